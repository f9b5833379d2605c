"""Converts NumPy arrays where they lie."""
from __future__ import annotations

from typing import Any

import numpy

from . import _arrays, _native
from ._batch import element_error
from ._fields import Field, number
from ._library import Handle, export
from ._unlocked import LIBRARY, call_unlocked

# NumPy hands over a whole float64 array that has one stride. Any other passes through buffers of this many points.
BUFFERED_POINTS = 1 << 15
ITERATION: Any = ["external_loop", "buffered", "grow_inner", "zerosize_ok", "copy_if_overlap"]
INPUT = ["readonly", "overlap_assume_elementwise"]
OUTPUT = ["writeonly", "overlap_assume_elementwise", "no_broadcast"]


def convert(handle: Handle, values: list[Any], field: Field, out: Any, errors: str) -> Any:
    """values is the points, or their three components. field is a point of the target."""
    if len(values) == 1:
        return _convert_points(handle, values[0], field, out, errors)
    return _convert_components(handle, values, field, out, errors)


def _convert_components(handle: Handle, values: list[Any], field: Field, out: Any, errors: str) -> Any:
    index = _arrays.index_of(values)
    inputs = [_arrays.numbers(name, value) for name, value in zip("xyz", values)]
    if out is not None:
        _convert(handle, inputs, _arrays.targets(out), errors)
        return out
    results = numpy.empty((3, *numpy.broadcast(*inputs).shape))
    _convert(handle, inputs, [results[i, ...] for i in range(3)], errors)
    return tuple(_arrays.label(result, number(name), index) for result, name in zip(results, field.names))


def _convert_points(handle: Handle, points: Any, field: Field, out: Any, errors: str) -> Any:
    array = _arrays.numbers("points", points)
    leading = field.leading("points", array.shape)
    results = numpy.empty((*leading, 3)) if out is None else out
    outputs = _arrays.target_columns(results)
    columns = array.reshape(0, 3) if array.shape == (0,) else array
    _convert(handle, [columns[..., i] for i in range(columns.shape[-1])], outputs, errors)
    return _arrays.label(results, field, _arrays.index_of([points])) if out is None else out


def _convert(handle: Handle, inputs: list[Any], outputs: list[Any], errors: str) -> None:
    operands = inputs + outputs
    flags: Any = [INPUT] * len(inputs) + [OUTPUT] * len(outputs)
    function = export("srm_transform_points_strided", LIBRARY)
    first_error, done = None, 0
    with numpy.nditer(operands, ITERATION, flags, [float] * len(operands), order="C", casting="same_kind",
                      buffersize=BUFFERED_POINTS) as chunks:
        for chunk in chunks:
            status = call_unlocked(function, handle, len(chunk[0]),
                                   _columns(_native.srm_input_column, chunk[:len(inputs)]),
                                   _columns(_native.srm_output_column, chunk[len(inputs):]), None)
            error = element_error(status, outputs[0].shape, done)
            first_error = first_error or error
            done += len(chunk[0])
    if first_error and errors == "raise":
        raise first_error


def _columns(record: Any, arrays: Any) -> Any:
    pointer = record._fields_[0][1]
    return (record * 3)(*[(array.ctypes.data_as(pointer), array.strides[0]) for array in arrays])
