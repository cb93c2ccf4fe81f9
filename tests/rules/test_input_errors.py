"""Each kind of bad value is named, and whatever it touches gets no figure."""

from collections import defaultdict
from itertools import cycle

from rules.harness import EU_CRR3, FX_RATES, Case, each, rows_to_book
from rules.rows import (
    agreement,
    cds,
    collateral,
    commodity,
    debt,
    equity,
    failed_dvp,
    forward,
    free_delivery,
    fund,
    given,
    margined_set,
    netting_set,
    option,
    party,
    qccp,
    received,
    swap,
    trade,
)
from saccr.reading.declarations import declared_tables
from support import calculate

MISSING, UNREADABLE, OUT_OF_RANGE, NOT_ALLOWED = "CCR110", "CCR111", "CCR112", "CCR113"
REPEATED, DANGLING, NO_RATE, CONTRADICTION = "CCR114", "CCR115", "CCR116", "CCR117"


def refused(name, code, field, *rows, subject="@"):
    return Case(
        f"error, {name}", *rows, error=(code, field), others={subject: None}, runs=[EU_CRR3]
    )


IRB = {"approach": "advanced_irb", "counterparty_type": "non_financial", "annual_sales": 1e8}

# A valid book for each table. Its first row is the one to spoil; `@` then has no figure.
VALID = {
    "trades": [forward(notional_leg2=1), forward()],
    "netting_sets": [netting_set(), forward()],
    "counterparties": [party("corporate", pd=0.1, lgd=0.3, **IRB), forward()],
    "margin_agreements": [agreement(), margined_set(), forward()],
    "collateral": [collateral(), forward()],
    "sft_positions": [given(100), received(100)],
    "default_fund_contributions": [fund("@"), qccp()],
    "failed_trades": [failed_dvp(5)],
}


def bad_values(column):
    """What the column's declaration rules out."""
    if column.required and column.type != "id":
        yield None, MISSING
    if column.type in ("number", "integer", "date", "flag"):
        yield "soon", UNREADABLE
    if column.type in ("number", "integer"):
        yield "NaN", OUT_OF_RANGE
        yield "inf", OUT_OF_RANGE
    if column.type == "integer":
        yield 1.5, OUT_OF_RANGE
    if column.min is not None:
        yield column.min - 1, OUT_OF_RANGE
    if column.max is not None:
        yield column.max + 1, OUT_OF_RANGE
    if column.type in ("choice", "rating") and column.name != "reference_cqs":
        yield "Z9", NOT_ALLOWED
    if column.type == "currency" and column.name not in ("local_currency", "settlement_currency"):
        yield "ZAR", NO_RATE
        yield "GBX", NOT_ALLOWED if column.name == "currency_leg2" else NO_RATE
    if column.type == "currency":
        yield "EURUSD", NOT_ALLOWED
    if column.name in ("local_currency", "settlement_currency"):
        yield "GBX", NOT_ALLOWED


DECLARED = [
    refused(
        f"{table} {column.name} {value}",
        code,
        column.name,
        (table, first[1] | {column.name: value}),
        *rest,
    )
    for table, (first, *rest) in VALID.items()
    for column in declared_tables()[table].columns.values()
    for value, code in bad_values(column)
] + [
    Case(f"unspoilt {table}", *rows, others={"@": {}}, runs=[EU_CRR3])
    for table, rows in VALID.items()
]


@each(DECLARED)
def test_every_declared_rule_is_enforced(case, run):
    case.check(run)


NAMES = [
    (table, column.name)
    for table in VALID
    for column in declared_tables()[table].columns.values()
    if column.type in ("id", "text")
]
SPREADSHEET_ERRORS = ["#N/A", "#REF!", "#DIV/0!", "#NAME?", "#NV", "#BEZUG!", "#N/A N/A", "####"]


def test_a_spreadsheet_error_is_no_name_or_id_in_any_table():
    book = defaultdict(list, fx_rates=FX_RATES)
    for number, ((table, column), value) in enumerate(zip(NAMES, cycle(SPREADSHEET_ERRORS))):
        first, *rest = VALID[table]
        spoilt = rows_to_book([(table, first[1] | {column: value}), *rest], f"case{number}")
        for name, rows in spoilt.items():
            book[name] += rows
    book["counterparties"].append({"counterparty_reference": "#12", "name": "#1 Best!"})
    found = calculate(dict(book)).rows("saccr_input_errors", code="CCR121")
    assert {(row["table_name"], row["field_name"]) for row in found} == set(NAMES)
    assert {row["actual_value"] for row in found} == set(SPREADSHEET_ERRORS)


def bad_trade(name, code, field, row):
    """Beside a good trade, which must not give the set a figure."""
    return refused(name, code, field, row, forward())


def legs(**second):
    return forward(trade_id="@x", leg_id="a"), forward(trade_id="@x", leg_id="b", **second)


DATE = "2030-01-31"
POOL = {"netting_set_id": None, "margin_agreement_id": "@csa"}

INCOMPLETE = [
    bad_trade("no size", MISSING, "notional", swap(notional=None)),
    bad_trade("units and no price", MISSING, "notional", equity(notional=None, number_of_units=5)),
    bad_trade("no maturity", MISSING, "maturity_date", swap(maturity_years=None)),
    bad_trade("one FX leg", MISSING, "currency_leg2", forward(currency_leg2=None)),
    *[
        bad_trade(f"option with no {field}", MISSING, field, swap(**option() | {field: None}))
        for field in ("option_type", "option_strike", "option_underlying_price")
    ],
    bad_trade("option with no expiry", MISSING, "option_expiry_date", swap(**option(expiry=None))),
    bad_trade("half a tranche", MISSING, "cdo_detachment", cds(cdo_attachment=0.1)),
    bad_trade("credit with no name", MISSING, "reference_entity", cds(reference_entity=None)),
    bad_trade("equity with no name", MISSING, "reference_entity", equity(reference_entity=None)),
    bad_trade("other risk with no name", MISSING, "reference_entity", trade("other")),
    bad_trade("ungraded index", MISSING, "reference_cqs", cds(is_index=True, reference_cqs=None)),
    bad_trade("commodity with no type", MISSING, "commodity_type", commodity(None)),
    bad_trade("commodity with no name", MISSING, "commodity_reference", commodity(reference=None)),
    refused(
        "margined with no agreement",
        MISSING,
        "margin_agreement_id",
        forward(),
        netting_set(is_margined=True),
    ),
    refused(
        "bond with no maturity",
        MISSING,
        "residual_maturity_years",
        forward(),
        collateral(1, "other_debt", **debt(1, None)),
    ),
    refused(
        "lent bond with no maturity",
        MISSING,
        "residual_maturity_years",
        given(1, "other_debt", **debt(1, None)),
    ),
    refused("IRB with no PD", MISSING, "pd", forward(), party("corporate", lgd=0.3, **IRB)),
    refused("no own LGD", MISSING, "lgd", forward(), party("corporate", pd=0.1, **IRB)),
    refused(
        "no loss estimate",
        MISSING,
        "elbe",
        forward(),
        party("corporate", lgd=0.3, is_defaulted=True, **IRB),
    ),
    *[
        refused(f"QCCP with no {field}", MISSING, field, qccp(), fund("@", **{field: None}))
        for field in ("k_ccp", "df_ccp", "df_cm")
    ],
    *[
        refused(f"DvP with no {field}", MISSING, field, failed_dvp(5, **{field: None}))
        for field in ("is_buyer", "agreed_settlement_price", "current_market_value")
    ],
    refused(
        "nothing transferred",
        MISSING,
        "value_transferred",
        free_delivery(5, value_transferred=None),
    ),
]


@each(INCOMPLETE)
def test_a_value_that_the_row_needs_is_missing(case, run):
    case.check(run)


KEYS = [
    *[
        refused(f"repeated {field}", REPEATED, field, *[row] * 2, *rest)
        for field, row, rest in [
            ("trade_id", forward(trade_id="@x"), []),
            ("netting_set_id", netting_set(), [forward()]),
            ("counterparty_reference", party("corporate"), [forward()]),
            ("margin_agreement_id", agreement(), [margined_set(), forward()]),
            ("collateral_id", collateral(collateral_id="@x"), [forward()]),
            ("position_id", given(1, position_id="@x"), []),
            ("contribution_id", fund("@"), [qccp()]),
            ("failed_trade_id", failed_dvp(5), []),
        ]
    ],
    *[
        refused(f"{row[0]} {field} leads nowhere", DANGLING, field, row, *rest, subject=subject)
        for field, row, rest, subject in [
            ("netting_set_id", forward(netting_set_id="@no"), [], "@no"),
            ("margin_agreement_id", forward(margin_agreement_id="@no"), [], "@"),
            ("counterparty_reference", netting_set(counterparty_reference="@no"), [forward()], "@"),
            ("margin_agreement_id", margined_set(), [forward()], "@"),
            (
                "ccp_reference",
                netting_set(ccp_reference="@no"),
                [forward(is_client_cleared=True)],
                "@",
            ),
            ("netting_set_id", collateral(netting_set_id="@no"), [], "@no"),
            ("margin_agreement_id", collateral(**POOL), [], "@"),
            ("netting_set_id", given(1, netting_set_id="@no"), [], "@no"),
            ("ccp_reference", fund("@", ccp_reference="@no"), [], "@"),
            ("counterparty_reference", failed_dvp(5, counterparty_reference="@no"), [], "@"),
        ]
    ],
    refused(
        "a made-up id is taken",
        "CCR120",
        "netting_set_id",
        forward(is_legally_enforceable=False),
        netting_set("@__split__@t1"),
    ),
]


@each(KEYS)
def test_ids_and_references(case, run):
    case.check(run)


def contradiction(name, field, *rows):
    return refused(name, CONTRADICTION, field, *rows)


CONTRADICTIONS = [
    contradiction("two maturities", "maturity_date", swap(maturity_date=DATE)),
    contradiction("two starts", "start_date", swap(start_date="2020-01-31", start_years=0)),
    contradiction("two ends", "end_date", swap(end_date=DATE, end_years=3)),
    contradiction("two expiries", "option_expiry_date", swap(option_expiry_date=DATE, **option())),
    contradiction("start after end", "start_years", swap(start_years=3)),
    contradiction("one currency twice", "currency_leg2", forward(currency_leg2="USD")),
    contradiction("empty tranche", "cdo_detachment", cds(cdo_attachment=0.1, cdo_detachment=0.1)),
    contradiction("equity tranche", "cdo_attachment", equity(cdo_attachment=0, cdo_detachment=0.1)),
    contradiction("inflation on FX", "is_inflation", forward(is_inflation=True)),
    contradiction("basis and volatility", "basis_pair", swap(basis_pair="A/B", is_volatility=True)),
    contradiction("two steps for a name", "reference_cqs", cds(), cds(reference_cqs=4)),
    contradiction("a factor for one name", "reference_factor", cds(reference_factor=0.01)),
    contradiction(
        "two factors for a basket",
        "reference_factor",
        *(cds(is_index=True, reference_factor=factor) for factor in (0.01, 0.02)),
    ),
    contradiction("both index and name", "is_index", equity(), equity(is_index=True)),
    contradiction(
        "legs in two sets", "netting_set_id", *legs(netting_set_id="@b"), netting_set("@b")
    ),
    contradiction(
        "partly client-cleared", "is_client_cleared", forward(), forward(is_client_cleared=True)
    ),
    contradiction(
        "CCP on a bilateral set",
        "ccp_reference",
        forward(),
        netting_set(ccp_reference="@ccp"),
        qccp("@ccp"),
    ),
    contradiction(
        "agency with no CCP",
        "is_agency_cleared",
        party("corporate"),
        forward(),
        netting_set(is_agency_cleared=True),
    ),
    contradiction("derivatives and financing", "netting_set_id", forward(), given(1)),
    contradiction(
        "an agreement with two counterparties",
        "margin_agreement_id",
        *(forward(), margined_set(), agreement()),
        *(margined_set("@b", counterparty_reference="@b"), party("corporate", "@b")),
    ),
    contradiction(
        "one security with two ratings",
        "security_id",
        given(1, "other_debt", security_id="@x", **debt(1, 2)),
        received(1, "other_debt", security_id="@x", **debt(3, 2)),
    ),
    contradiction("more than the whole fund", "df_cm", qccp(), fund("@", df_cm=99)),
    refused("no rating", NOT_ALLOWED, "reference_cqs", cds(reference_cqs="Z9")),
    refused("no pair", NOT_ALLOWED, "basis_pair", swap(basis_pair="SONIA")),
    refused("a repo among derivatives", "CCR119", "transaction_type", swap(transaction_type="sft")),
    refused(
        "shift too small",
        "CCR118",
        "option_strike",
        swap(option_shift=0.01, **option("put", 1, -0.01)),
    ),
    refused("no shift formula", "CCR118", "option_underlying_price", equity(**option(price=0))),
]


@each(CONTRADICTIONS)
def test_values_that_cannot_stand_together(case, run):
    case.check(run)
