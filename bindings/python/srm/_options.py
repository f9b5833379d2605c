"""The named options of a transform: their plain form, which is compared, printed and pickled, and their C record."""
from __future__ import annotations

import ctypes

from . import _native
from ._geoid import Geoid
from ._library import angle_unit, code_of, encode, integer
from ._time import instant_of, leap_second_records, leap_second_tuples

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

DEFAULTS: dict[str, Any] = {
    "radians": False, "threads": 1, "source_axes": "STANDARD", "target_axes": "STANDARD", "source_geoid": None,
    "target_geoid": None, "instant": None, "ut1_minus_utc": 0.0, "polar_motion_arcsec": (0.0, 0.0), "leap_seconds": (),
    "rotation_report": "IAU_2015", "body_offset": None,
}
LABELS = {"source_axes": "SRM_AXES_", "target_axes": "SRM_AXES_", "rotation_report": "SRM_ROTATION_REPORT_"}


def chosen(**options: Any) -> dict[str, Any]:
    """Puts the options in one spelling, and leaves out those at their defaults."""
    plain: dict[str, Any] = {}
    leap_seconds = leap_second_tuples(options["leap_seconds"])
    for name, value in options.items():
        if value is None and DEFAULTS[name] is None:
            continue
        if name in LABELS:
            value = encode(value).decode().upper()
        elif name.endswith("_geoid"):
            value = value if isinstance(value, Geoid) else Geoid(value)
        elif name == "instant":
            value = instant_of(value, leap_seconds)
        elif name == "leap_seconds":
            value = leap_seconds
        elif name == "polar_motion_arcsec":
            value = _floats(name, value, 2)
        elif name == "body_offset":
            position, velocity = value
            value = _floats(name, position, 3), _floats(name, velocity, 3)
        else:
            value = integer(value) if name == "threads" else type(DEFAULTS[name])(value)
        if value != DEFAULTS[name]:
            plain[name] = value
    return plain


def reverse(options: dict[str, Any]) -> dict[str, Any]:
    """The options of the inverse."""
    other_side = {"source": "target", "target": "source"}
    swapped = {other_side.get(name[:6], name[:6]) + name[6:]: value for name, value in options.items()}
    if "body_offset" in options:
        swapped["body_offset"] = [[-number for number in vector] for vector in options["body_offset"]]
    return swapped


def record_of(options: dict[str, Any]) -> Any:
    """ctypes keeps alive whatever the record points to."""
    record = _native.srm_transform_options(ctypes.sizeof(_native.srm_transform_options))
    for name, value in options.items():
        if name in LABELS:
            setattr(record, name, code_of(LABELS[name], value))
        elif name.endswith("_geoid"):
            setattr(record, name, value._handle._as_parameter_)
        elif name == "instant":
            record.instant = ctypes.pointer(value._record)
        elif name == "leap_seconds":
            record.leap_seconds, record.leap_second_count = leap_second_records(value), len(value)
        elif name == "polar_motion_arcsec":
            record.polar_motion_x_arcsec, record.polar_motion_y_arcsec = value
        elif name == "body_offset":
            record.body_offset = ctypes.pointer(_native.srm_state((value[0],), value[1]))
        elif name == "ut1_minus_utc":
            record.ut1_minus_utc = value
        elif name == "threads":
            if value < 1:
                raise ValueError(f"threads is {value}, but must be at least 1.")
            record.thread_count = value
    record.angle_unit = angle_unit("radians" in options)
    return record


def _floats(name: str, values: Any, count: int) -> tuple[float, ...]:
    numbers = tuple(map(float, values))
    if len(numbers) != count:
        raise ValueError(f"{name} needs {count} numbers where it has {len(numbers)}.")
    return numbers
