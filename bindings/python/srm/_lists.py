"""Batches of numbers, tuples and lists, with no need of NumPy. _arrays.py has the same public functions."""
from __future__ import annotations

from array import array

from ._fields import Field, Packed, in_unit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def read(name: str, value: Any, field: Field) -> Packed:
    shape: tuple[int, ...] = ()
    items = [value]
    while items and _is_sequence(items[0]):
        shape += (len(items[0]),)
        if not all(_is_sequence(item) and len(item) == shape[-1] for item in items):
            raise ValueError(f"The elements of {name} differ in length.")
        items = [inner for item in items for inner in item]
    try:
        data = array("d", items)
    except TypeError as cause:
        raise TypeError(f"{name} must hold numbers: {cause}.") from None

    leading = field.leading(name, shape)
    if len(leading) > 1:
        raise ValueError(f"The shape of {name} is {shape}; a batch of several dimensions must be a NumPy array.")
    if field.is_point and shape[-1] == 2:
        data = array("d", [number for x, y in zip(data[::2], data[1::2]) for number in (x, y, 0)])
    if field.units:
        data = array("d", [number * field.units[i % field.width] for i, number in enumerate(data)])
    return Packed(data, leading)


def broadcast(shapes: list[tuple[int, ...]]) -> tuple[int, ...]:
    lengths = {shape for shape in shapes if shape not in ((), (1,))}
    if len(lengths) > 1:
        raise ValueError(f"The arguments differ in length: {' and '.join(str(n) for n, in sorted(lengths))}.")
    return lengths.pop() if lengths else max(shapes)


def interleave(parts: list[tuple[Packed, Field]], shape: tuple[int, ...]) -> Any:
    width = sum(field.width for _, field in parts)
    records = empty(parts[0][1].code, shape, width)
    start = 0
    for packed, field in parts:
        data = packed.data if packed.shape == shape else packed.data * shape[0]
        for i in range(field.width):
            records[start + i::width] = data[i::field.width]
        start += field.width
    return records


def empty(code: str, shape: tuple[int, ...], width: int) -> Any:
    return array(code, [0]) * (width * (shape[0] if shape else 1))


def address(records: Any) -> int:
    return int(records.buffer_info()[0])


def extract(records: Any, shape: tuple[int, ...], width: int, start: int, field: Field) -> Any:
    columns = [records[start + i::width].tolist() for i in range(field.width)]
    if field.units:
        columns = [[in_unit(number, unit) for number in column] for column, unit in zip(columns, field.units)]
    elements = [number for element in zip(*columns) for number in element]
    for length in reversed(field.shape):
        elements = [tuple(elements[i:i + length]) for i in range(0, len(elements), length)]
    if field.code == "B" and field.shape:
        elements = [bytes(element).partition(b"\0")[0].decode() for element in elements]
    return elements if shape else elements[0]


def _is_sequence(value: Any) -> bool:
    return hasattr(value, "__len__") and hasattr(value, "__getitem__") and not isinstance(value, (str, bytes, dict))
