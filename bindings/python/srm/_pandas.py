"""Reads and gives pandas' labels. It never imports pandas: a caller who has such objects already has."""
from __future__ import annotations

import sys

from ._fields import Field

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_OTHER_NAMES = {
    "longitude": "lon long lng x", "latitude": "lat y", "height": "alt altitude", "easting": "east e x",
    "northing": "north n y", "azimuth": "az bearing", "radius": "range", "elevation": "el elev",
    "x": "vx qx", "y": "vy qy", "z": "vz qz", "w": "qw",
}


def without_missing(value: Any) -> Any:
    """Puts NaN for pandas.NA, which would make NumPy see objects in place of numbers."""
    if not _is_pandas(value):
        return value
    types = value.dtypes if value.ndim == 2 else [value.dtype]
    is_nullable = any(hasattr(each, "na_value") for each in types)
    return value.astype(float) if is_nullable and all(each.kind in "fiu" for each in types) else value


def check_order(name: str, value: Any, field: Field) -> None:
    """Numbers are read by position, so labels that name them in another order, such as lat and lon, are refused."""
    if _is_pandas(value) and len(field.shape) == 1:
        _check_labels(name, list(value.axes[-1]), field)


def check_series(values: list[Any], field: Field) -> None:
    """The same for components that are given one by one."""
    if any(map(_is_pandas, values)):
        _check_labels("the arguments", [getattr(value, "name", "") for value in values], field)


def _check_labels(name: str, labels: list[Any], field: Field) -> None:
    import re
    for label, wanted in zip(labels, field.names):
        words = {word.lower() for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", str(label))}
        named = [each for each in field.names if words & {each, *_OTHER_NAMES.get(each, "").split()}]
        if named and wanted not in named:
            raise ValueError(f"The labels of {name} are {', '.join(map(str, labels))}, but the numbers are read in the "
                             f"order {', '.join(field.names)}; put them in that order, or pass arrays with no labels.")


def index_of(values: list[Any]) -> Any:
    """The index that the pandas objects among the arguments share, or None if there are none."""
    indexes = [value.index for value in values if _is_pandas(value)]
    if not all(index.equals(indexes[0]) for index in indexes[1:]):
        raise ValueError("The pandas arguments have different indexes; align them first.")
    return indexes[0] if indexes else None


def label(result: Any, field: Field, index: Any) -> Any:
    """Makes a result a pandas object, if it has a row for each label of the index."""
    if index is None or result.shape[:1] != (len(index),):
        return result
    if result.ndim == 1 and (not field.shape or field.code == "B"):
        return sys.modules["pandas"].Series(result, index, name=field.names[0] or None, copy=False)
    if result.ndim == 2 and len(field.shape) == 1 and field.code != "B":
        return sys.modules["pandas"].DataFrame(result, index, list(field.names), copy=False)
    return result


def _is_pandas(value: Any) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, (pandas.Series, pandas.DataFrame))
