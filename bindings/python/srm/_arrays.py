"""Batches of NumPy arrays and pandas columns. _lists.py has the same functions."""
from __future__ import annotations

import sys
from typing import Any

import numpy

from ._fields import Field, Packed


def numbers(name: str, value: Any) -> Any:
    """Gives an array, without a copy if it can. A missing or masked value becomes NaN, which is a bad point."""
    if isinstance(value, numpy.ma.MaskedArray):
        value = numpy.where(value.mask, numpy.nan, value.data)
    array = numpy.asarray(value)
    if array.dtype == object and _is_pandas(value) and all(kind.kind in "fiu" for kind in _dtypes(value)):
        array = value.astype(float).to_numpy()
    if array.dtype.kind not in "fiu":
        raise TypeError(f"{name} must hold real numbers, but its type is {array.dtype}.")
    return array


def read(name: str, value: Any, field: Field) -> Packed:
    array = numbers(name, value).astype(float, copy=False)
    leading = field.leading(name, array.shape)
    if field.is_point and array.shape[-1] == 2:
        array = numpy.concatenate([array, numpy.zeros((*leading, 1))], axis=-1)
    array = array.reshape(*leading, field.width)
    return Packed(array * field.units if field.units else array, leading)


def broadcast(shapes: list[tuple[int, ...]]) -> tuple[int, ...]:
    return tuple(numpy.broadcast_shapes(*shapes))


def interleave(parts: list[tuple[Packed, Field]], shape: tuple[int, ...]) -> Any:
    arrays = [numpy.broadcast_to(numpy.asarray(packed.data).reshape(*packed.shape, field.width), (*shape, field.width))
              for packed, field in parts]
    return numpy.require(arrays[0] if len(arrays) == 1 else numpy.concatenate(arrays, axis=-1), None, ["C", "A"])


def empty(code: str, shape: tuple[int, ...], width: int) -> Any:
    return numpy.empty((*shape, width), code)


def address(records: Any) -> int:
    return int(records.ctypes.data)


def extract(records: Any, shape: tuple[int, ...], width: int, start: int, field: Field) -> Any:
    array = records[..., start:start + field.width]
    if field.units:
        array /= field.units
    if field.code == "B" and field.shape:
        # The bytes after a text's end may be anything.
        array = array * numpy.logical_and.accumulate(array != 0, axis=-1)
        return array.view(f"S{field.width}").reshape(shape).astype(str)[()]
    return array.reshape((*shape, *field.shape))[()]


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
    if result.ndim == 2 and len(field.shape) == 1:
        return sys.modules["pandas"].DataFrame(result, index, list(field.names), copy=False)
    return result


def targets(out: Any) -> list[Any]:
    """The arrays of an out= that has one for each component."""
    arrays = list(out)
    if len(arrays) not in (2, 3) or not all(_is_writable(array) for array in arrays):
        raise TypeError("out must be two or three writable NumPy arrays of floats.")
    return arrays


def target_columns(out: Any) -> list[Any]:
    """The columns of an out= that holds whole points."""
    if not _is_writable(out) or out.shape[-1:] not in ((2,), (3,)):
        raise TypeError("out must be a writable NumPy array of floats, with 2 or 3 for each point.")
    return [out[..., i] for i in range(out.shape[-1])]


def copy_to(out: Any, results: list[Any]) -> Any:
    """results is the points, or their three components."""
    is_points = len(results) == 1
    components: Any = numpy.moveaxis(numpy.asarray(results[0]), -1, 0) if is_points else results
    for array, component in zip(target_columns(out) if is_points else targets(out), components):
        numpy.copyto(array, component)
    return out


def _is_writable(array: Any) -> bool:
    return isinstance(array, numpy.ndarray) and array.dtype.kind == "f" and array.flags.writeable


def _is_pandas(value: Any) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, (pandas.Series, pandas.DataFrame))


def _dtypes(value: Any) -> Any:
    return value.dtypes if value.ndim == 2 else [value.dtype]
