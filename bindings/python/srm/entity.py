"""The forms that simulators keep entities in, for Transform.convert_entity. A field holds one value or a batch."""
from __future__ import annotations

from typing import Any, NamedTuple

__all__ = ["DisState", "EntityState", "GeodeticState"]


class EntityState(NamedTuple):
    """An entity in any frame. Its vectors and its quaternion (x, y, z, w) refer to the local tangent frame."""

    position: Any
    velocity: Any = (0, 0, 0)
    acceleration: Any = (0, 0, 0)
    orientation: Any = (0, 0, 0, 1)


class DisState(NamedTuple):
    """An entity as DIS (IEEE 1278.1) gives it: in geocentric axes, and with its angles always in radians."""

    position: Any
    velocity: Any = (0, 0, 0)
    acceleration: Any = (0, 0, 0)
    psi: Any = 0
    theta: Any = 0
    phi: Any = 0


class GeodeticState(NamedTuple):
    """An entity as its instruments see it: vectors are north, east and down, and angles in the transform's unit."""

    position: Any
    velocity: Any = (0, 0, 0)
    acceleration: Any = (0, 0, 0)
    heading: Any = 0
    pitch: Any = 0
    roll: Any = 0
