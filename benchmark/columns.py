"""Arrow columns from NumPy draws, with no Python loop over rows."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from benchmark.market import REPORTING_DATE

Flags = NDArray[np.bool_]
Integers = NDArray[np.int64]
Numbers = NDArray[np.float64]


def ids(prefix: str, numbers: Integers, width: int = 7) -> pa.Array:
    """Text ids such as NS-0000042."""
    digits = pc.ascii_lpad(pa.array(numbers).cast(pa.string()), width, "0")
    return pc.binary_join_element_wise(prefix, digits, "-")


def only(rows: Flags | None, values: object) -> pa.Array:
    """The values on the chosen rows and null on the rest; all of them if no rows are named."""
    return pa.array(values, mask=None if rows is None else ~rows)


def labels(choices: Sequence[str], picks: Integers, rows: Flags | None = None) -> pa.Array:
    """The label at each picked position."""
    return pa.array(choices).take(only(rows, picks))


def dates(days_ahead: Integers, rows: Flags | None = None) -> pa.Array:
    """Dates counted from the reporting date."""
    return only(rows, np.datetime64(REPORTING_DATE) + days_ahead.astype("timedelta64[D]"))
