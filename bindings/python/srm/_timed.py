"""Packs an instant for each element of a batch."""
from __future__ import annotations

import math
from array import array

from . import _native
from ._batch import elements, is_array
from ._fields import Field, Packed
from ._time import Instant

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._time import LeapSeconds

INSTANT = Field((2,), code="q")
MISSING = _native.srm_instant(0, math.nan)
DAY = 86400
UNIX_TIME_OF_1972 = 63072000


def pack_instants(times: Any, ut1_minus_utc: float, leap_seconds: LeapSeconds) -> Packed:
    if is_array(times) and times.dtype.kind == "M":
        return _pack_datetime64(times, leap_seconds)
    shape, each = elements(times)
    records = [bytes(MISSING if _is_missing(time) else
                     Instant(time, ut1_minus_utc=ut1_minus_utc, leap_seconds=leap_seconds)._record) for time in each]
    return Packed(array("q", b"".join(records)), shape, times)


def _is_missing(time: Any) -> bool:
    return time is None or type(time).__name__ in ("NAType", "MaskedConstant") or time != time


def _pack_datetime64(original: Any, leap_seconds: LeapSeconds) -> Packed:
    """Since 1972 UTC keeps step with TAI through each day, so the library is asked once a day and not once a point."""
    import numpy
    times = numpy.asarray(getattr(original, "values", original))
    is_known = ~(numpy.isnat(times) | (original.mask if isinstance(original, numpy.ma.MaskedArray) else False))
    whole = times[is_known].astype("datetime64[s]")
    seconds, fraction = whole.astype("q"), (times[is_known] - whole) / numpy.timedelta64(1, "s")
    is_modern = seconds >= UNIX_TIME_OF_1972
    days, day_of = numpy.unique(seconds[is_modern] // DAY * DAY, return_inverse=True)
    offsets = [Instant.from_unix_time(day, leap_seconds=leap_seconds).to_tai()[0] - day for day in days.tolist()]
    seconds[is_modern] += numpy.array(offsets, "q")[day_of]
    for i in numpy.flatnonzero(~is_modern):
        seconds[i], fraction[i] = Instant.from_unix_time(int(seconds[i]), fraction[i]).to_tai()

    records = numpy.zeros((*times.shape, 2), "q")
    records.view(float)[..., 1] = math.nan
    records[is_known] = numpy.stack([seconds, fraction.view("q")], axis=-1)
    return Packed(records, times.shape, original)
