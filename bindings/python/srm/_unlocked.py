"""Calls the library without the GIL, and makes a fork wait for such calls.

If a thread is inside the library at a fork, the child's engine waits for it for ever at its first collection. Every
other call keeps the GIL, which a fork needs too.
"""
from __future__ import annotations

import ctypes
import os
from _thread import RLock  # type: ignore[attr-defined]

from ._library import PATH

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

LIBRARY = ctypes.CDLL(PATH)

# The locks are re-entrant, since a signal handler may fork or convert.
_entrance = RLock()
_calls: set[Any] = set()


def call_unlocked(function: Any, *arguments: Any) -> int:
    """Gives the status of an export of LIBRARY."""
    running = RLock()
    with running:
        try:
            with _entrance:
                _calls.add(running)
            return int(function(*arguments))
        finally:
            _calls.discard(running)


def _wait_for_calls() -> None:
    _entrance.acquire()
    for running in list(_calls):
        with running:
            pass


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_wait_for_calls, after_in_parent=_entrance.release, after_in_child=_entrance.release)
