"""The formulas that need the normal distribution or run as Arrow UDFs.

Each has a SQL twin in macros/formulas, for engines that cannot load them. They are pure, and
take every regulatory number as an argument.
"""

import math
from collections.abc import Callable
from statistics import NormalDist

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyConnection
from duckdb.func import PythonUDFType
from duckdb.sqltypes import DOUBLE
from numpy.typing import NDArray


def _floats(*columns: pa.ChunkedArray) -> list[NDArray[np.float64]]:
    return [column.to_numpy() for column in columns]


def _cdf(x: NDArray[np.float64]) -> NDArray[np.float64]:
    """The C library's erfc, value by value. Importing SciPy takes longer than a million calls."""
    return np.fromiter(map(math.erfc, (-x / math.sqrt(2)).tolist()), np.float64, len(x)) / 2


def option_delta(
    call_put: pa.ChunkedArray,
    price: pa.ChunkedArray,
    strike: pa.ChunkedArray,
    years: pa.ChunkedArray,
    volatility: pa.ChunkedArray,
) -> pa.Array:
    """Delta of a bought option (Art. 279a(1)(a)); call_put is 1 or -1, and P and K are shifted."""
    kind, p, k, t, sigma = _floats(call_put, price, strike, years, volatility)
    spread = sigma * np.sqrt(np.maximum(t, 0))
    with np.errstate(divide="ignore", invalid="ignore"):
        # A difference of logarithms would lose digits near the money.
        moneyness = np.log(np.where(k > 0, p / k, np.nan))
        # At expiry d is infinite, or 0 at the money: the limit of the delta.
        d = np.where(moneyness == 0, 0, moneyness / spread) + spread / 2
    return pa.array(kind * _cdf(kind * d))


def pfe_multiplier(
    surplus: pa.ChunkedArray, addon: pa.ChunkedArray, floor: pa.ChunkedArray
) -> pa.Array:
    """The multiplier (Art. 278(3)); surplus is market value less collateral."""
    z, a, f = _floats(surplus, addon, floor)
    with np.errstate(all="ignore"):
        reduced = f + (1 - f) * np.exp(z / (2 * (1 - f) * a))
    return pa.array(np.where((z >= 0) | (a == 0), 1, np.minimum(reduced, 1)))


def normal_cdf(x: pa.ChunkedArray) -> pa.Array:
    return pa.array(_cdf(x.to_numpy()))


def normal_quantile(probability: pa.ChunkedArray) -> pa.Array:
    inverse, limits = NormalDist().inv_cdf, {0.0: -math.inf, 1.0: math.inf}
    return pa.array(
        [inverse(p) if 0 < p < 1 else limits.get(p, math.nan) for p in probability.to_pylist()],
        pa.float64(),
    )


def register(connection: DuckDBPyConnection) -> None:
    functions: list[Callable[..., pa.Array]] = [
        option_delta,
        pfe_multiplier,
        normal_cdf,
        normal_quantile,
    ]
    for function in functions:
        connection.create_function(
            f"saccr_{function.__name__}",
            function,
            [DOUBLE] * function.__code__.co_argcount,
            DOUBLE,
            type=PythonUDFType.ARROW,
        )
