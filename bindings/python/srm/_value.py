"""Equality, hashing, printing and pickling, all from the named arguments that make an object."""
from __future__ import annotations

from ._library import Error

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

PICKLE_FORMAT = 1


class Value:
    """An immutable object. A pickle holds the format's number and _state(): text and numbers, never a C record."""

    def _state(self) -> dict[str, Any]:
        raise NotImplementedError

    def _restore(self, **state: Any) -> None:
        type(self).__init__(self, **state)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return bool(self._state() == other._state())

    def __hash__(self) -> int:
        return hash(frozenset(self._state().items()))

    def __getstate__(self) -> tuple[int, dict[str, Any]]:
        return PICKLE_FORMAT, self._state()

    def __setstate__(self, state: tuple[int, dict[str, Any]]) -> None:
        if state[0] != PICKLE_FORMAT:
            raise Error(f"This pickle has format {state[0]}, which needs a newer srm; this one reads {PICKLE_FORMAT}.")
        self._restore(**state[1])
