"""Which sets bear CVA capital, at what weight and maturity."""

import pytest

from measures.books import OTHER_CCP, QCCP, REGIMES, discounted, hedge
from measures.shared_book import SHARED, Part
from rules.rows import (
    agreement,
    forward,
    given,
    margined_set,
    netting_set,
    party,
    qccp,
    received,
    variation_margin,
)

pytestmark = SHARED

SAFE = {"has_segregation": True, "has_portability": True, "has_legal_opinion": True}
FIRM = party("corporate", counterparty_type="non_financial")
IRB = party("corporate", approach="foundation_irb", pd=0.01)
REPO = [given(100, transaction_type="repo"), received(90, transaction_type="repo")]
CRR = {"uk_crr", "uk_basel31", "eu_crr3"}


def client(ccp="QCCP", **fields):
    return [netting_set(ccp_reference=ccp, **fields), forward(is_client_cleared=True)]


def exempt(ground, who=FIRM, **fields):
    return [who, netting_set(cva_exemption=ground, **fields), forward()]


# The regimes under which each bears no capital.
SCOPE = {
    "bilateral": (set(), [forward(), QCCP, OTHER_CCP]),
    "member": (set(REGIMES), [qccp(), forward()]),
    "member that asks": (set(REGIMES), [qccp(), netting_set(bears_cva_capital=True), forward()]),
    "other ccp": (set(), [party("ccp"), forward()]),
    "protected": (set(REGIMES), client(**SAFE)),
    "joint default": (set(REGIMES), client(**SAFE, has_joint_default_protection=False)),
    "unassessed": (CRR, client()),
    "unprotected": (CRR, client(has_segregation=False)),
    "client elsewhere": (set(), client("CCP", **SAFE)),
    "facing": (CRR, [netting_set(is_facing_client=True, ccp_reference="QCCP"), forward()]),
    "facing, unnamed": (CRR, [netting_set(is_facing_client=True), forward()]),
    "facing elsewhere": (
        set(),
        [netting_set(is_facing_client=True, ccp_reference="CCP"), forward()],
    ),
    "listed": ({"uk_crr", "eu_crr3"}, [forward(is_exchange_traded=True)]),
    "partly listed": (set(), [forward(is_exchange_traded=True), forward()]),
    "firm": (set(), [FIRM, forward()]),
    "small firm": (CRR, exempt("non_financial")),
    "foreign firm": (CRR, exempt("non_financial_third_country")),
    "group": (CRR, exempt("intragroup")),
    "scheme": (CRR, exempt("pension", party("corporate", counterparty_type="pension"))),
    "state": (CRR, exempt("sovereign", party("sovereign"))),
    "no state": (CRR, exempt("sovereign")),
    "brought back": (set(), exempt("non_financial", bears_cva_capital=True)),
    "repo": (set(REGIMES), REPO),
    "material repo": (set(), [netting_set(bears_cva_capital=True, cva_maturity=2), *REPO]),
    "irb": (set(), [IRB, netting_set(bears_cva_capital=True, effective_maturity=2), forward()]),
    "irb, cleared": (set(REGIMES), [IRB, *client(**SAFE, bears_cva_capital=True)]),
}

DAILY = [agreement(), variation_margin()]
MATURITIES = {
    "short": (1, [forward(maturity_years=0.25)]),
    "long": (25, [forward(maturity_years=10), forward(maturity_years=30, notional=30_000)]),
    "irb maturity": (8, [netting_set(effective_maturity=3), forward(maturity_years=8)]),
    "own maturity": (7, [netting_set(cva_maturity=7), forward(maturity_years=8)]),
    "unclaimed floor": (1, [margined_set(), *DAILY, forward(maturity_years=0.25)]),
    "unsecured": (1, [netting_set(maturity_floor="collateralised"), forward(maturity_years=0.25)]),
    "collateralised": (
        10 / 365.25,
        [margined_set(maturity_floor="collateralised"), *DAILY, forward(maturity_years=0.01)],
    ),
    "short repo": (
        5 / 365.25,
        [
            netting_set(bears_cva_capital=True, cva_maturity=0, maturity_floor="collateralised"),
            *REPO,
        ],
    ),
    "legs": (
        4,
        [
            *(forward(trade_id="@strip", leg_id=n, maturity_years=n) for n in (1, 2, 6)),
            forward(maturity_years=2),
        ],
    ),
}

# Under uk_crr, uk_basel31, eu_crr3 and bcbs, in per cent.
WEIGHTS = {
    "sovereign": ((1, 0.5, 0.5, 0.5), party("sovereign", cqs=3)),
    "weak sovereign": ((2, 2, 2, 2), party("sovereign", cqs=4)),
    "region": ((0.7, 1, 1, 1), party("regional_government", cqs=1)),
    "public body": ((1, 4, 4, 4), party("public_sector_entity")),
    "listed bank": (
        (0.7, 0.5, 0.5, 0.5),
        party("development_bank", cqs=1, is_zero_weight_body=True),
    ),
    "other bank": ((0.7, 0.5, 5, 0.5), party("development_bank", cqs=1)),
    "weak bank": ((10, 12, 12, 12), party("institution", cqs=6)),
    "pension": ((0.8, 3.5, 5, 5), party("corporate", cqs=2, counterparty_type="pension")),
    "weak pension": ((3, 8.5, 12, 12), party("corporate", cqs=5, counterparty_type="pension")),
    "mapped": ((0.8, 5, 5, 5), party("corporate", cva_cqs="A")),
    **{
        f"{sector} {step}": ((old, new, new, new), party("corporate", cqs=step, cva_sector=sector))
        for sector, pair in {
            "industry": (3, 7),
            "consumer": (3, 8.5),
            "technology": (2, 5.5),
            "health": (1.5, 5),
            "other": (5, 12),
        }.items()
        for step, old, new in zip((3, 4), (1, 2), pair, strict=True)
    },
}


BOOK = Part(
    "cva",
    {name: rows for name, (_, rows) in (SCOPE | MATURITIES).items()}
    | {name: [who, forward()] for name, (_, who) in WEIGHTS.items()},
)


def sets(regime):
    return BOOK.by_id(regime, "saccr_cva_netting_sets", "netting_set_id")


def counterparties(regime):
    return BOOK.by_id(regime, "saccr_cva_counterparties", "counterparty_reference")


@pytest.mark.parametrize("regime", REGIMES)
def test_scope(regime):
    left_out = {name for name, row in sets(regime).items() if row["treatment"] != "covered"}
    assert left_out == {name for name, (regimes, _) in SCOPE.items() if regime in regimes}
    assert counterparties(regime).keys() == sets(regime).keys() - left_out


@pytest.mark.parametrize("regime", REGIMES)
def test_weights(regime):
    rows = counterparties(regime)
    expected = {name: each[REGIMES.index(regime)] for name, (each, _) in WEIGHTS.items()}
    assert {name: 100 * rows[name]["risk_weight"] for name in WEIGHTS} == pytest.approx(expected)


@pytest.mark.parametrize("name", MATURITIES)
def test_maturity(name):
    years = MATURITIES[name][0]
    row = sets("eu_crr3")[name]
    assert row["maturity"] == pytest.approx(years)
    assert row["scva"] == pytest.approx(0.05 / 1.4 * row["ead"] * discounted(years))
    assert sets("uk_crr")[name]["maturity"] == pytest.approx(max(years, 1))


LONG = forward(trade_id="@t", maturity_years=20)
APART = netting_set(cva_maturity=3, is_legally_enforceable=False)
WRONG_WAY = forward(trade_id="@t", maturity_years=20, is_specific_wwr=True)
CARVED_OUT = Part(
    "carved out",
    {
        "a": [netting_set(cva_maturity=3), forward(), WRONG_WAY],
        "b": [APART, forward(trade_id="@u"), LONG],
        "c": [APART, LONG],
    },
)


def test_a_carved_out_trade_has_its_own_maturity():
    rows = CARVED_OUT.by_id("eu_crr3", "saccr_cva_netting_sets", "netting_set_id")
    assert {name: row["maturity"] for name, row in rows.items()} == pytest.approx(
        {"a": 3, "a__wwr__at": 20, "b__split__bu": 2, "b__split__bt": 20, "c__split__ct": 3}
    )


def test_doubts_are_voiced():
    def doubts(regime):
        return {each for each in BOOK.found(regime, "CCR023") if each[1] != "ccp_reference"}

    assert BOOK.found("eu_crr3", "CCR083") == {("facing, unnamed", "ccp_reference")}
    assert doubts("eu_crr3") == {("no state", "cva_exemption")}
    assert doubts("uk_crr") == {("no state", "cva_exemption"), ("irb", "cva_cqs")}
    assert BOOK.found("eu_crr3", "CCR082") == set()
    assert BOOK.found("bcbs", "CCR082") == {(None, "cva_exemption")}


MAKER = [party("corporate", counterparty_type="non_financial", cva_sector="industry"), forward()]
SECTOR_HEDGES = Part(
    "sector hedges",
    {
        sector: [*MAKER, hedge("same_sector", 300, 5, reference_sector=sector)]
        for sector in ("industry", "financial")
    },
)


def test_a_hedge_that_claims_a_sector_other_than_its_own_is_doubted():
    assert SECTOR_HEDGES.found("eu_crr3", "CCR023") == {("financialhedge", "reference_sector")}
