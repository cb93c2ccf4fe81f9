"""The sheets of a securities financing set, by the comprehensive method."""

from saccr.explain.kept import haircut_choice, liquidation_parameter
from saccr.explain.source import Source
from saccr.explain.steps import Row
from saccr.results.opening import WORK
from saccr.set_workbook.grid import Cell, Column, Formula, Line, Steps, Table, spans
from saccr.set_workbook.margin import period_cells, period_columns, scaled_haircut, value_cells
from saccr.set_workbook.rates import Rates

_POSITIONS = f"""
    select *,
        case
            when collateral_type in ('cash', 'gold') then collateral_type
            else coalesce('security ' || security_id, 'position ' || position_id)
        end as security
    from {WORK}.saccr_financing_positions where netting_set_id = ?
    order by security, liquidation_days, position_id
"""


def _columns(source: Source, home: str) -> list[Column]:
    scaled = source.article("haircut_base_days")
    return [
        Column("id", "Position"),
        Column("trade", "Trade"),
        Column("security", "Nets as"),
        Column("kind", "What chose its haircut"),
        Column("sign", "Given (1) or received (-1)", "count"),
        Column("eligible", "Recognised (1) or not (0)", "count"),
        Column("currency", "Currency"),
        Column("stated", "Market value, as given", "amount"),
        Column("market", f"Market value, {home}", "amount"),
        *period_columns(source, "Liquidation period T", "repo_liquidation_days"),
        Column("table", "Table haircut", "factor", scaled),
        Column("haircut", "Haircut H", "factor", scaled, True),
        Column("fx", "Currency haircut Hfx", "factor", source.article("currency_haircut")),
        Column("share", "Share that counts", "factor", source.article("sft_net_weight")),
        Column("net", "Net given", "amount", is_checked=True),
        Column("adjusted", "After haircuts", "amount", source.article("single_financing")),
    ]


def _position(source: Source, table: Table, position: Row, group: range, rates: Rates) -> Row:
    is_given, days = position["is_given"], position["liquidation_days"]
    is_recognised = bool(position.get("is_recognised", position["is_counted"]))
    haircut = scaled_haircut(source, "[table]", "[days]", is_given)
    fx = scaled_haircut(source, "currency_haircut", "[days]", False)
    row: dict[str, Cell] = {
        "id": position["position_id"],
        "trade": position["trade_id"],
        "security": position["security"],
        "kind": haircut_choice(position),
        "sign": 1 if is_given else -1,
        "eligible": int(is_recognised),
        "currency": position["currency"],
        **value_cells(rates, position),
        "days": days,
        "table": position["table_haircut"],
        "haircut": Formula(haircut, position["asset_haircut"]),
        "fx": Formula(fx, position["currency_haircut"]),
        "net": Formula("[sign]*[market]*[share]", position["net_given"]),
    }
    if "floor_days" in position:
        row |= period_cells(position, liquidation_parameter(source, position), days)
    share = "[eligible]"
    if position["is_netted"] and not position.get("is_recognised", True):
        signs, flags, values = (table.span(key, group) for key in ("sign", "eligible", "market"))
        left, barred = f"SUMPRODUCT({signs},{flags},{values})", f"SUMPRODUCT(1-{flags},{values})"
        share = f"IF({left}<=0,0,IF({barred}<={left},1,{left}/{barred}))"
    row["share"] = Formula(share, position.get("counted_share", int(is_recognised)))
    if not position["is_netted"]:
        kept = (
            "MAX(1-[haircut]-[fx],0)"
            if position["differs_from_currency_given"]
            else "(1-[haircut])"
        )
        row["adjusted"] = Formula("[net]*" + ("(1+[haircut])" if is_given else kept))
    return row


def _securities(source: Source, table: Table, positions: list[Row], groups: list[range]) -> Table:
    cited = source.article("sft_net_weight")
    securities = Table(
        "Securities",
        "The net position in each security.",
        [
            Column("security", "Security"),
            Column("net", "Net given", "amount", cited),
            Column("haircut", "Haircut H", "factor", cited),
            Column("counts", "Counts towards N", "count", source.article("sft_small_group_share")),
        ],
    )
    groups = [rows for rows in groups if positions[rows[0]]["collateral_type"] != "cash"]
    nets = securities.span("net", range(len(groups)))
    largest = f"MAX(MAX({nets}),-MIN({nets}))"
    counts = f"IF({largest}=0,1,IF(ROUND(ABS([net])/{largest},12)>=sft_small_group_share,1,0))"
    for rows in groups:
        own = positions[rows.start : rows.stop]
        net, haircut = (
            sum(row["net_given"] for row in own),
            max(row["asset_haircut"] for row in own),
        )
        securities.rows.append(
            {
                "security": own[0]["security"],
                "net": Formula(f"SUM({table.span('net', rows)})", net),
                "haircut": Formula(f"MAX({table.span('haircut', rows)})", haircut),
                "counts": Formula(counts),
            }
        )
    return securities


def _currencies(source: Source, table: Table, positions: list[Row]) -> Table:
    cited = source.article("sft_net_weight")
    columns = [
        Column("currency", "Currency"),
        Column("net", "Net given", "amount", cited),
        Column("fx", "Currency haircut Hfx", "factor", cited),
    ]
    currencies = Table("Currencies", "The net position in each foreign currency.", columns)
    is_own = f"({table.span('currency')}=[currency])"
    for code in sorted(
        {row["currency"] for row in positions} - {positions[0]["settlement_currency"]}
    ):
        own = [row for row in positions if row["currency"] == code]
        net, fx = sum(row["net_given"] for row in own), max(row["currency_haircut"] for row in own)
        currencies.rows.append(
            {
                "currency": code,
                "net": Formula(f"SUMPRODUCT({is_own}*{table.span('net')})", net),
                "fx": Formula(f"SUMPRODUCT(MAX({is_own}*{table.span('fx')}))", fx),
            }
        )
    return currencies


def _netted(source: Source, figures: Row, table: Table, by: Table, foreign: Table) -> list[Line]:
    net, haircut = by.span("net"), by.span("haircut")
    fx = f"SUMPRODUCT(ABS({foreign.span('net')})*{foreign.span('fx')})"
    cited = source.article("sft_net_weight")
    terms = [
        ("net_given", "All that is given, less all received", f"SUM({table.span('net')})"),
        ("net_haircut", "Net haircut", f"ABS(SUMPRODUCT({net}*{haircut}))"),
        ("gross_haircut", "Gross haircut", f"SUMPRODUCT(ABS({net})*{haircut})"),
    ]
    count = Formula(f"MAX(SUM({by.span('counts')}),1)", figures["group_count"] or 1)
    return [
        *(
            Line(name, label, Formula(text, figures[name] or 0), article=cited)
            for name, label, text in terms
        ),
        Line("group_count", "Securities that count, N", count, "count", cited),
        Line(
            "fx_haircut",
            "Currency haircut",
            Formula(fx, figures["currency_haircut"] or 0),
            article=cited,
        ),
    ]


def financing_sheets(source: Source, figures: Row, rates: Rates) -> list[Steps | Table]:
    positions = source.rows(_POSITIONS, figures["netting_set_id"])
    purpose = "Each position with its haircuts. What the bank has received is negative."
    table = Table("Positions", purpose, _columns(source, rates.home))
    groups = list(spans([(row["security"], row["liquidation_days"]) for row in positions]).values())
    table.rows = [
        _position(source, table, positions[place], rows, rates) for rows in groups for place in rows
    ]
    tables, note = [table], None
    if figures["is_netted"]:
        tables += [
            _securities(source, table, positions, groups),
            _currencies(source, table, positions),
        ]
        lines, cited = _netted(source, figures, *tables), source.article("sft_net_weight")
        text = (
            "MAX(net_given+sft_net_weight*net_haircut+sft_gross_weight*gross_haircut"
            "/IF(sft_diversifies=1,SQRT(group_count),1)+fx_haircut,0)"
        )
    else:
        total = Formula(f"SUM({table.span('adjusted')})", figures["adjusted_net_given"])
        text, cited = "MAX(adjusted_net_given,0)", source.article("single_financing")
        lines = [Line("adjusted_net_given", "Net given, after haircuts", total, article=cited)]
    if figures["is_agency_cleared"]:
        text, cited = "0", source.article("agency_cleared")
        note = "Cleared for a client whom the bank need not make whole."
    ead = Formula(text, figures["exposure_value"])
    lines.append(Line("ead", "Exposure value, EAD", ead, article=cited, note=note))
    return [Steps("Exposure", "The comprehensive method. No alpha applies.", [*lines]), *tables]
