"""Tells sums of money from factors by their columns' names, so that each kind has one style."""

import re
from functools import cache
from typing import Any

_AMOUNT = re.compile(
    r"""
    (.*_)?(ead|rwa|rc|nica|addon|notional|amount|value|exposure|position|contribution|premium)
    | (ead|rwa|rc|nica|addon|c|value|stated)_(?!slope|per_).*
    | .*_component | (leg_)?notional_leg2 | margin_threshold | v_net | shared_c_net | gains | losses
    | (.*_)?net_given | (net|gross)_haircut | incurred_cva | digital_payoff | alpha_addon_base
    | k_ccp | df_ccp | df_cm | agreed_settlement_price
    | capital | cash_(lent|netted) | amount_left | scva(_squares)? | snh | hma | ih | net_squares
    | k_(hedged|reduced) | protection_(offset|written) | replacement_cost | size | tier1
    | (sft|total)_assets | (simplified|oem)_limit
    | sales | sme_total_owed | sme_debt | sme_debt_threshold | irb_sales_(low|high)
    """,
    re.VERBOSE,
)


class Amount(float):
    """A sum of money, which is printed with two decimals."""

    __slots__ = ()


@cache
def _is_amount(column: str) -> bool:
    return _AMOUNT.fullmatch(column) is not None


def with_amounts(row: dict[str, Any]) -> dict[str, Any]:
    for column, value in row.items():
        if type(value) is float and _is_amount(column):
            row[column] = Amount(value)
    return row
