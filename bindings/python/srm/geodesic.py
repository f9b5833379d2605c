"""Shortest lines on the ellipsoid of a frame. Azimuths run clockwise from true north, from 0 up to a full turn."""
from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

from ._batch import run
from ._fields import COUNT, In, Out, angle, number
from ._frame import WGS_84, Frame, frame_of
from ._library import integer

if TYPE_CHECKING:
    from ._batch import Errors

__all__ = ["Destination", "Geodesic", "direct", "inverse", "points"]


class Geodesic(NamedTuple):
    """The length of a geodesic, and the direction of travel at each end."""

    distance: Any
    start_azimuth: Any
    end_azimuth: Any


class Destination(NamedTuple):
    """The end of a geodesic, and the direction of travel there."""

    end: Any
    end_azimuth: Any


def inverse(start: Any, end: Any, *, frame: Frame | str = WGS_84, radians: bool = False,
            errors: Errors = "raise") -> Geodesic:
    """Finds the shortest line from each start to each end."""
    frame = frame_of(frame)
    point = frame._point(radians)
    line = Out(number("distance"), angle("start_azimuth", radians), angle("end_azimuth", radians))
    return Geodesic(*run("srm_geodesics_inverse", frame._handle, COUNT, In(("start", start, point)),
                         In(("end", end, point)), line, errors=errors))


def direct(start: Any, azimuth: Any, distance: Any, *, frame: Frame | str = WGS_84, radians: bool = False,
           errors: Errors = "raise") -> Destination:
    """Follows a geodesic from each start. The end has the height of the start."""
    frame = frame_of(frame)
    point = frame._point(radians)
    return Destination(*run("srm_geodesics_direct", frame._handle, COUNT, In(("start", start, point)),
                            In(("azimuth", azimuth, angle("", radians))), In(("distance", distance, number())),
                            Out(point), Out(angle("end_azimuth", radians)), errors=errors))


def points(start: Any, end: Any, count: int, *, frame: Frame | str = WGS_84, radians: bool = False) -> Any:
    """Spaces count points evenly along the shortest line between two, the ends included."""
    frame = frame_of(frame)
    point = frame._point(radians)
    return run("srm_geodesic_points", frame._handle, In(("start", start, point)), In(("end", end, point)), COUNT,
               Out(point), count=max(integer(count), 0))[0]
