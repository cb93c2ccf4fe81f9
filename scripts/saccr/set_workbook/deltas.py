"""The columns of the trades sheet that lead to the supervisory delta."""

from saccr.explain.legs import Leg
from saccr.explain.source import Source
from saccr.set_workbook.grid import Cell, Column, Formula

# At expiry, or at a price of nothing, the delta is the formula's limit. Below nothing it has no
# value, and a run refuses the trade.
_OPTION = (
    "[sign]*[type]*IF(AND([option_expiry]>0,{P}+[shift]>0,{K}+[shift]>0),"
    "NORMSDIST([type]*(LN(({P}+[shift])/({K}+[shift]))+[volatility]^2*[option_expiry]/2)"
    "/([volatility]*SQRT([option_expiry]))),"
    "IF(MIN({P},{K})+[shift]<0,NA(),(1+[type]*SIGN({P}-{K}))/2))"
)
_TRANCHE = (
    "[sign]*tranche_numerator/((1+tranche_slope*[attachment])*(1+tranche_slope*[detachment]))"
)
_SHIFTS = {
    "interest_rate": "MAX(rate_shift_threshold-rate_shift_multiple*MIN([price],[strike]),0)",
    "commodity": "MAX(-commodity_shift_multiple*MIN([price],[strike]),0)",
}


def delta_columns(source: Source) -> list[Column]:
    option, tranche = source.article("option_delta"), source.article("tranche_numerator")
    linear = source.method_article("linear_delta")
    return [
        Column("sign", "Long or bought (1), short or sold (-1)", "count", linear),
        Column("type", "Call (1) or put (-1), on the hedging set's pair", "count", option),
        Column("price", "Underlying price P", "factor"),
        Column("strike", "Strike K", "factor"),
        Column("shift", "Shift", "factor", source.article("rate_shift_threshold")),
        Column("volatility", "Supervisory volatility", "factor", option),
        Column("attachment", "Attachment A", "factor", tranche),
        Column("detachment", "Detachment D", "factor", tranche),
        Column("delta", "Delta", "factor", option if source.method == "sa_ccr" else linear),
    ]


def _option(leg: Leg, sign: float) -> dict[str, Cell]:
    measures, given = leg.measures, leg.given
    row: dict[str, Cell] = {
        "sign": sign,
        "type": measures["call_put"],
        "price": measures["option_price"],
        "strike": measures["option_strike"],
        "shift": measures["option_shift"],
        "volatility": measures["option_volatility"],
    }
    terms = {"P": "[price]", "K": "[strike]"}
    if given and measures["is_pair_reversed"]:
        row |= {"price": given["option_underlying_price"], "strike": leg.strike()}
        terms = {"P": "1/[price]", "K": "1/[strike]"}
    shift = _SHIFTS.get(measures.get("stated_asset_class") or measures["asset_class"])
    if given and given["option_shift"] is None and shift:
        row["shift"] = Formula(shift, measures["option_shift"])
    return row | {"delta": Formula(_OPTION.format(**terms), measures["supervisory_delta"])}


def delta_cells(source: Source, leg: Leg, is_joined: bool) -> dict[str, Cell]:
    measures, delta = leg.measures, leg.measures["supervisory_delta"]
    sign = measures["direction"] * measures.get("leg_sign", 1)
    if is_joined or sign == 0:
        return {"delta": delta}
    if source.method == "oem":
        return {"delta": Formula("1", delta)}
    if measures["call_put"] is not None:
        bought = -sign if measures["is_pair_reversed"] else sign
        if source.method == "simplified":
            formula = Formula("[sign]*[type]", delta)
            return {"sign": bought, "type": measures["call_put"], "delta": formula}
        strike = measures["option_strike"]
        if strike is None or strike + measures["option_shift"] == 0:
            return {"delta": delta, "note": "Struck at 0: the delta is the formula's limit."}
        return _option(leg, bought)
    if measures["cdo_attachment"] is not None and source.method == "sa_ccr":
        points = {
            "attachment": measures["cdo_attachment"],
            "detachment": measures["cdo_detachment"],
        }
        return {"sign": sign, **points, "delta": Formula(_TRANCHE, delta)}
    row: dict[str, Cell] = {"sign": sign, "delta": Formula("[sign]", delta)}
    if (measures["direction"] > 0) != measures["is_long"]:
        row["note"] = "Its pair is the other way round from the hedging set's, and so is its sign."
    return row
