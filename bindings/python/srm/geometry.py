"""Straight distances, local tangent axes, and what a projection does at a point."""
from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

from ._batch import run
from ._fields import COUNT, VECTOR, In, Out, angle, number
from ._frame import WGS_84, Frame, frame_of

if TYPE_CHECKING:
    from ._batch import Errors

__all__ = ["MapFactors", "TangentAxes", "euclidean_distance", "map_azimuth", "map_factors", "tangent_axes"]


class MapFactors(NamedTuple):
    """Length on the map over length on the ellipsoid, and the angle from true north to map north, clockwise."""

    meridian_distortion: Any
    parallel_distortion: Any
    convergence: Any


class TangentAxes(NamedTuple):
    """An origin and three axes of length 1, in the Cartesian coordinates of the frame's ORM."""

    origin: Any
    x_axis: Any
    y_axis: Any
    z_axis: Any


def euclidean_distance(start: Any, end: Any, *, frame: Frame | str = WGS_84, end_frame: Frame | str | None = None,
                       radians: bool = False, errors: Errors = "raise") -> Any:
    """The length of the straight line through space. The ends may be in another frame than the starts."""
    frame, end_frame = frame_of(frame), frame_of(frame if end_frame is None else end_frame)
    return run("srm_euclidean_distances", frame._handle, end_frame._handle, COUNT,
               In(("start", start, frame._point(radians))), In(("end", end, end_frame._point(radians))),
               Out(number("distance")), errors=errors)[0]


def tangent_axes(points: Any, *, frame: Frame | str = WGS_84, radians: bool = False,
                 errors: Errors = "raise") -> TangentAxes:
    """The local tangent frame at each point: in a geodetic frame, east, north and up."""
    frame = frame_of(frame)
    return TangentAxes(*run("srm_tangent_frames", frame._handle, COUNT,
                            In(("points", points, frame._point(radians))), Out(*[VECTOR] * 4), errors=errors))


def map_factors(map: Frame | str, points: Any, *, frame: Frame | str | None = None, radians: bool = False,
                errors: Errors = "raise") -> MapFactors:
    """A projection's distortion and convergence at points of the map, or of another frame."""
    map, frame = frame_of(map), frame_of(map if frame is None else frame)
    factors = Out(number("meridian_distortion"), number("parallel_distortion"), angle("convergence", radians))
    return MapFactors(*run("srm_map_factors", map._handle, frame._handle, COUNT,
                           In(("points", points, frame._point(radians))), factors, errors=errors))


def map_azimuth(map: Frame | str, start: Any, end: Any, *, radians: bool = False, errors: Errors = "raise") -> Any:
    """The direction of the straight line between points of a map, clockwise from map north."""
    map = frame_of(map)
    point = map._point(radians)
    return run("srm_map_azimuths", map._handle, COUNT, In(("start", start, point)), In(("end", end, point)),
               Out(angle("azimuth", radians)), errors=errors)[0]
