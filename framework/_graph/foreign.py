"""Recognises other libraries' objects without importing any library."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeAlias, TypeGuard

if TYPE_CHECKING:
    from numpy.typing import NDArray

Array: TypeAlias = "NDArray[Any]"
# These libraries publish no types.
SparseMatrix: TypeAlias = Any
Table: TypeAlias = Any  # A DataFrame of pandas or polars, or an Arrow table.
Column: TypeAlias = Any  # One of their columns.

_CACHED_ITEMS = 1 << 15


def comes_from(data: object, module: str, *names: str) -> bool:
    """Say whether `data` is an instance of one of the named classes of a module."""
    # Whoever made the object has imported its library already.
    library = sys.modules.get(module)
    if library is not None:
        for name in names:
            if isinstance(data, getattr(library, name, ())):
                return True
    return False


def is_array(data: object) -> TypeGuard[Array]:
    return isinstance(data, getattr(sys.modules.get("numpy"), "ndarray", ()))


def is_sparse(data: object) -> bool:
    return comes_from(data, "scipy.sparse", "sparray", "spmatrix")


def is_table(data: object) -> bool:
    return (
        comes_from(data, "pandas", "DataFrame")
        or comes_from(data, "polars", "DataFrame", "LazyFrame")
        or comes_from(data, "pyarrow", "Table", "RecordBatch")
    )


def is_arrow_column(data: object) -> bool:
    return comes_from(data, "pyarrow", "Array", "ChunkedArray")


def is_column(data: object) -> bool:
    is_series = comes_from(data, "pandas", "Series") or comes_from(data, "polars", "Series")
    return is_series or is_arrow_column(data)


def items_of(column: Column) -> list[Any]:
    """Return a column as Python's own objects. Iterating over Arrow's would give its scalars."""
    items: list[Any] = column.to_pylist() if is_arrow_column(column) else column.to_list()
    return items


def plain_array(column: Column) -> Array | None:
    """Return a column of ints or floats as a NumPy array, or None if that would change a value."""
    if comes_from(column, "pandas", "Series"):
        is_plain = comes_from(column.dtype, "numpy", "dtype") and column.dtype.kind in "biuf"
    elif is_arrow_column(column):
        types = sys.modules["pyarrow"].types
        is_number = types.is_integer(column.type) or types.is_floating(column.type)
        is_plain = is_number and not column.null_count
    else:
        is_number = re.fullmatch(r"U?Int(8|16|32|64)|Float(32|64)", str(column.dtype)) is not None
        is_plain = is_number and not column.null_count()
    try:
        array: Array | None = column.to_numpy() if is_plain else None
    except ImportError:  # polars and Arrow work without NumPy.
        return None
    return array


def copy_with_extremes(source: Array, target: Array) -> tuple[Any, Any]:
    """Copy a flat array that is not empty. Return its least and greatest items, or NaN twice.

    It goes a chunk at a time, so that the second and third look at an item find it in the cache.
    """
    least = greatest = source[0].item()
    for start in range(0, len(source), _CACHED_ITEMS):
        chunk = source[start : start + _CACHED_ITEMS]
        target[start : start + _CACHED_ITEMS] = chunk
        low, high = chunk.min().item(), chunk.max().item()
        if low != low:
            return low, low
        least, greatest = min(least, low), max(greatest, high)
    return least, greatest


def unboxed(values: Iterable[Any]) -> Iterable[Any]:
    """Return a NumPy or Arrow array as Python's own objects, and anything else as it is."""
    if type(values) in (tuple, range, list):
        return values
    if is_array(values):
        return names_in(values)
    return items_of(values) if is_arrow_column(values) else values


def is_missing_name(value: object) -> bool:
    """Say whether this is NaN, NaT or `pandas.NA`."""
    try:
        return bool(value != value)
    except TypeError:  # pandas.NA has no truth.
        return True


def names_in(array: Array) -> list[Any]:
    """Return the items of a NumPy array as Python's own objects, where Python has such."""
    if array.dtype.names and array.ndim == 1:
        return list(zip(*(names_in(array[field]) for field in array.dtype.names), strict=True))
    items: list[Any] = array.tolist()
    if array.dtype.kind not in "mM":
        return items
    if (array != array).any():  # `tolist` makes it None.
        raise ValueError("the array holds NaT, which names no vertex")
    if array.ndim == 2:
        return list(zip(*map(names_in, array.T), strict=True))
    # `tolist` makes an int of a time that `datetime` cannot hold, such as any in nanoseconds.
    return [own if type(item) is int else item for item, own in zip(items, array, strict=True)]
