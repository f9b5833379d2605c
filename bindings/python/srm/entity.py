"""Whole entities, in the forms that simulators keep them in. Each field may hold one value or a batch."""
from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from ._batch import run
from ._fields import COUNT, QUATERNION, VECTOR, Field, In, Out, number

if TYPE_CHECKING:
    from ._batch import Errors
    from ._transform import Transform

__all__ = ["DisState", "GeodeticState", "State", "convert"]


class State(NamedTuple):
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


_Form = TypeVar("_Form", State, DisState, GeodeticState)
_EXPORTS: dict[tuple[type, type], str] = {
    (State, State): "srm_transform_entities",
    (DisState, State): "srm_transform_dis_to_entities",
    (State, DisState): "srm_transform_entities_to_dis",
    (DisState, GeodeticState): "srm_transform_dis_to_geodetic_states",
    (GeodeticState, DisState): "srm_transform_geodetic_states_to_dis",
}


def convert(transform: Transform, state: State | DisState | GeodeticState, form: type[_Form], *,
            errors: Errors = "raise") -> _Form:
    """Takes entities from the transform's source frame to its target, in the form that is asked for.

    A State converts to a State, and a DisState to and from either of the others.
    """
    if (type(state), form) not in _EXPORTS:
        pairs = ", ".join(f"{source.__name__} to {target.__name__}" for source, target in _EXPORTS)
        raise TypeError(f"The conversions are {pairs}.")
    given = In(*zip(state._fields, state, _fields(state._fields, transform._in)))
    wanted = Out(*_fields(form._fields, transform._out))
    return form(*run(_EXPORTS[type(state), form], transform._handle, COUNT, given, wanted, None, errors=errors))


def _fields(names: tuple[str, ...], position: Field) -> list[Field]:
    known = {"position": position, "velocity": VECTOR, "acceleration": VECTOR, "orientation": QUATERNION}
    return [known.get(name) or number(name) for name in names]
