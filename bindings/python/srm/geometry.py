"""Straight distances, local tangent frames, and what a projection does at a point."""
from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

from ._batch import run
from ._fields import COUNT, VECTOR, In, Out, angle, number
from ._frame import WGS_84, Frame, frame_of

if TYPE_CHECKING:
    from ._batch import Errors

__all__ = ["PointFactors", "TangentFrame", "euclidean_distance", "map_azimuth", "map_factors", "tangent_frame"]


class PointFactors(NamedTuple):
    """Length on the map over length on the ellipsoid, and the angle from true north to map north, clockwise."""

    meridian_distortion: Any
    parallel_distortion: Any
    convergence: Any


class TangentFrame(NamedTuple):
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


def tangent_frame(points: Any, *, frame: Frame | str = WGS_84, radians: bool = False,
                  errors: Errors = "raise") -> TangentFrame:
    """The local tangent frame at each point: in a geodetic frame, east, north and up."""
    frame = frame_of(frame)
    return TangentFrame(*run("srm_tangent_frames", frame._handle, COUNT,
                             In(("points", points, frame._point(radians))), Out(*[VECTOR] * 4), errors=errors))


def map_factors(map: Frame | str, points: Any, *, frame: Frame | str = WGS_84, radians: bool = False,
                errors: Errors = "raise") -> PointFactors:
    """A projection's distortion and convergence at each point. Points of the map itself need it as frame= too."""
    map, frame = frame_of(map), frame_of(frame)
    factors = Out(number("meridian_distortion"), number("parallel_distortion"), angle("convergence", radians))
    return PointFactors(*run("srm_map_factors", map._handle, frame._handle, COUNT,
                             In(("points", points, frame._point(radians))), factors, errors=errors))


def map_azimuth(start: Any, end: Any, *, frame: Frame | str, radians: bool = False, errors: Errors = "raise") -> Any:
    """The direction of the straight line between points of a projected frame, clockwise from map north."""
    frame = frame_of(frame)
    point = frame._point(radians)
    return run("srm_map_azimuths", frame._handle, COUNT, In(("start", start, point)), In(("end", end, point)),
               Out(angle("azimuth", radians)), errors=errors)[0]
