"""The currencies, names and commodities that the generated book trades."""

from datetime import date

import numpy as np
import pyarrow as pa

REPORTING_DATE = date(2026, 9, 30)

CURRENCIES = ["GBP", "USD", "EUR", "JPY", "CHF", "AUD"]
CURRENCY_SHARES = [0.2, 0.35, 0.25, 0.1, 0.05, 0.05]
POUNDS_PER_UNIT = np.array([1.0, 0.78, 0.86, 0.0052, 0.9, 0.51])

NAMES = [f"INDEX {n:02}" for n in range(20)] + [f"ISSUER {n:03} PLC" for n in range(480)]
NAME_IS_INDEX = np.array([name.startswith("INDEX") for name in NAMES])
NAME_CQS = np.resize(np.array([3, 2, 4, 3, 1, 5, 3, 2, 4, 6], dtype=np.int8), len(NAMES))
NAME_PRICES = np.linspace(5, 400, len(NAMES))

COMMODITY_TYPES = {
    "crude oil": "energy",
    "natural gas": "energy",
    "baseload power": "electricity",
    "copper": "metals",
    "aluminium": "metals",
    "wheat": "agricultural",
    "coffee": "agricultural",
    "dry freight": "other",
}


def fx_rates() -> pa.Table:
    """Each foreign currency against the pound."""
    return pa.table(
        {
            "currency_from": CURRENCIES[1:],
            "currency_to": ["GBP"] * len(CURRENCIES[1:]),
            "rate": POUNDS_PER_UNIT[1:],
        }
    )
