"""Securities financing (Art. 220, 223) and failed trades (Art. 378, 379)."""

from math import sqrt

from rules.harness import By, Case, each
from rules.rows import (
    agreement,
    debt,
    failed_dvp,
    free_delivery,
    given,
    margined_set,
    netting_set,
    party,
    qccp,
    received,
)


def bond(name=None, years=7, **fields):
    """A ten-day haircut of 4%, or 2% at two years."""
    return {"kind": "sovereign_debt", "security_id": name, **debt(1, years)} | fields


def netted(name, exposure, *rows, **expected):
    return Case(f"SFT, {name}", *rows, drawn_amount=exposure, **expected)


def lent_bond(kind):
    return given(100, transaction_type=kind, **bond()), received(100, transaction_type=kind)


def new_formula(net, gross, count):
    return 0.4 * net + 0.6 * gross / sqrt(count)


NETTED = [
    netted("cash alone", 30, given(100), received(70), risk_type="CCR_SFT", rwa=6),
    netted("over-collateralised", 0, given(100), received(105, **bond())),
    netted("margin loan", 4, *lent_bond("margin_loan")),
    netted("repo", 4 * sqrt(0.5), *lent_bond("repo")),
    netted("securities lending", 4 * sqrt(0.5), *lent_bond("securities_lending")),
    netted("illiquid repo", 4 * sqrt(2), *lent_bond("repo"), netting_set(is_illiquid=True)),
    netted(
        "repo margined weekly",
        4 * sqrt(0.9),
        *lent_bond("repo"),
        margined_set(),
        agreement(remargining_frequency_days=5),
    ),
    netted("disputed repo", 4, *lent_bond("repo"), margined_set(), agreement(dispute_count=3)),
    netted(
        "one security nets",
        0.04 * 40,
        given(100, **bond("@A")),
        received(100),
        given(60, trade_id="@back"),
        received(60, trade_id="@back", **bond("@A")),
    ),
    netted(
        "unnamed securities do not net",
        By(new_formula(0, 8, 2), uk_crr=8),
        given(100, **bond()),
        received(100, **bond()),
    ),
    *[
        netted(
            f"a second security of {size}",
            By(new_formula(4 - 0.02 * size, 4 + 0.02 * size, count), uk_crr=4 + 0.02 * size),
            given(100, **bond("@A")),
            received(size, **bond("@B", 2)),
            received(100 - size),
        )
        for size, count in [(9.9, 1), (10, 2)]
    ],
    netted(
        "a tenth that binary fractions miss",
        By(new_formula(0.528, 0.528, 2), uk_crr=0.528),
        given(12, **bond("@A")),
        given(1.2, **bond("@B")),
        received(13.2),
    ),
    netted(
        "the cash leg names the security",
        4,
        given(100, security_id="@A"),
        received(100, **bond("@A")),
        warnings=[],
    ),
    netted(
        "a security with another step in another set",
        4,
        given(100),
        received(100, **bond("@A")),
        netting_set("@b"),
        received(1, trade_id="@b", netting_set_id="@b", **bond("@A", issuer_cqs=2)),
        warnings=["CCR023"],
    ),
    Case(
        "SFT, a leg with no set takes its trade's set with it",
        given(1_000, netting_set_id=None),
        received(100),
        error=("CCR110", "netting_set_id"),
        others={"@": None},
    ),
    netted("gold nets by type", 0, given(100, "gold"), received(100, "gold")),
    netted("foreign cash", 20 + 0.08 * 80, given(100), received(100, currency="EUR")),
    netted(
        "a foreign currency nets",
        10 + 0.04 * 100 + 0.08 * 10,
        given(100, currency="USD", **bond()),
        received(90, currency="USD"),
    ),
    netted(
        "settled in dollars",
        8,
        given(100, currency="USD"),
        received(100),
        netting_set(settlement_currency="USD"),
    ),
    netted(
        "listed equity received",
        By(30, uk_crr=25),
        given(100),
        received(100, "other_listed_equity"),
    ),
    netted("ineligible received", 100, given(100), received(100, "other"), warnings=["CCR030"]),
    netted("ineligible lent", By(30, uk_crr=25), given(100, "other"), received(100)),
    netted(
        "as a protected client",
        4,
        *lent_bond("margin_loan"),
        qccp("@ccp"),
        netting_set(
            ccp_reference="@ccp", has_segregation=True, has_portability=True, has_legal_opinion=True
        ),
        rwa=0.08,
    ),
    netted(
        "trading-book repo takes junk",
        By(100 * 0.3 * sqrt(0.5), uk_crr=25 * sqrt(0.5)),
        given(100, transaction_type="repo"),
        received(100, "other_debt", transaction_type="repo", **debt(5, 2)),
        netting_set(is_trading_book=True),
    ),
    netted(
        "a repo beside a margin loan",
        By(4 * sqrt(0.5), bcbs=4),
        *lent_bond("repo"),
        given(0, trade_id="@loan"),
    ),
    netted(
        "one security at two liquidation periods",
        By(new_formula(4 - sqrt(8), 4 + sqrt(8), 2), uk_crr=4 + sqrt(8), bcbs=0),
        given(100, transaction_type="repo", **bond("@A")),
        received(100, trade_id="@loan", **bond("@A")),
    ),
    netted("at a QCCP", 4, *lent_bond("margin_loan"), qccp(), rwa=0.08),
]


@each(NETTED)
def test_netted_financing(case, run):
    case.check(run)


UNNETTED = [
    Case(
        "SFT, trade by trade",
        netting_set(is_legally_enforceable=False),
        given(100, trade_id="@a", **bond("@A")),
        received(90, trade_id="@a", currency="USD", **bond("@B", 2)),
        given(50, trade_id="@b"),
        received(100, trade_id="@b", **bond("@A")),
        others={
            "@": None,
            "@__split__@a": {"drawn_amount": 100 * 1.04 - 90 * (1 - 0.02 - 0.08)},
            "@__split__@b": {"drawn_amount": 0},
        },
        warnings=["CCR001"],
    ),
    Case(
        "SFT, unnetted and all in dollars",
        netting_set(is_legally_enforceable=False),
        given(100, currency="USD"),
        received(100, currency="USD", **bond()),
        others={"@__split__@sft": {"drawn_amount": 4}},
    ),
]


@each(UNNETTED)
def test_financing_without_a_netting_agreement(case, run):
    case.check(run)


DVP_LADDER = {0: 0, 4: 0, 5: 0.08, 15: 0.08, 16: 0.5, 30: 0.5, 31: 0.75, 45: 0.75, 46: 1, 999: 1}

FAILED = [
    *[
        Case(f"DvP at {days} days", failed_dvp(days), rwa=12.5 * factor * 100)
        for days, factor in DVP_LADDER.items()
    ],
    Case("DvP, buyer gains", failed_dvp(46, current_market_value=900), rwa=0, drawn_amount=0),
    Case("DvP, seller gains", failed_dvp(46, is_buyer=False), rwa=0),
    Case(
        "DvP, seller loses in euros",
        failed_dvp(16, is_buyer=False, current_market_value=900, currency="EUR"),
        drawn_amount=80,
        rwa=500,
        rwa_standardised=500,
        risk_type="SETTLEMENT",
    ),
    Case("free delivery not yet due", free_delivery(0), rwa=0.2 * 1_040),
    Case("free delivery at 4 days", free_delivery(4, currency="EUR"), rwa=0.2 * 832),
    Case("free delivery at 5 days", free_delivery(5), rwa=12.5 * 1_040, rwa_standardised=13_000),
    Case("free delivery at par", free_delivery(5, current_positive_exposure=None), rwa=12_500),
    Case(
        "free delivery to an IRB counterparty",
        free_delivery(1),
        party("corporate", cqs=2, approach="foundation_irb", pd=0.2),
        rwa=0.5 * 1_040,
    ),
    *[
        Case(
            f"free delivery in {currency} to an unrated bank",
            free_delivery(1, currency=currency),
            party("institution", scra_grade="A", sovereign_cqs=3, local_currency="USD"),
            rwa=By(weight * 1_040, uk_crr=1_040),
        )
        for currency, weight in [("USD", 0.4), ("GBP", 0.5), (None, 0.5)]
    ],
    Case("free delivery to a QCCP", free_delivery(1), qccp(cqs=1), rwa=0.2 * 1_040),
]


@each(FAILED)
def test_failed_trade(case, run):
    case.check(run)
