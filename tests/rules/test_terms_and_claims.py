"""Terms that outlive a gate, and claims that the book itself disproves."""

from math import sqrt

from rules.formulas import irb_weight
from rules.harness import BCBS, EU_CRR3, UK_BASEL31, By, Case, Run, each
from rules.rows import (
    agreement,
    collateral,
    debt,
    forward,
    given,
    margined_set,
    netting_set,
    party,
    qccp,
    received,
    variation_margin,
)

REPO = {"transaction_type": "repo"}
JUNK = {"kind": "other_debt", "security_id": "@junk", **debt(5, 2)}


def against_shares(days, **by_regime):
    """What is lost on 100 of main index shares."""

    def haircut(regime):
        return (15 if regime == "uk_crr" else 20) * sqrt(by_regime.get(regime, days) / 10)

    return By(haircut("any"), uk_crr=haircut("uk_crr"), bcbs=haircut("bcbs"))


def lending(**fields):
    return given(100, **fields), received(100, "main_index_equity", **fields)


FINANCING = [
    *[
        Case(
            f"a repo that loses netting keeps its {name}",
            *lending(**REPO),
            margined_set(is_legally_enforceable=False),
            agreement(**terms),
            others={"@__split__@sft": {"drawn_amount": against_shares(days)}},
        )
        for name, terms, days in [
            ("daily margin", {}, 5),
            ("interval", {"remargining_frequency_days": 20}, 24),
            ("disputes", {"dispute_count": 3}, 10),
            ("own period", {"mpor_days": 40}, 40),
        ]
    ],
    Case(
        "a daily margin loan",
        *lending(),
        margined_set(),
        agreement(),
        drawn_amount=against_shares(10),
    ),
    Case(
        "a loan margined every other day",
        *lending(),
        margined_set(),
        agreement(remargining_frequency_days=2),
        drawn_amount=against_shares(21, bcbs=11),
    ),
    Case(
        "a loan with no margin",
        *lending(),
        netting_set(is_margined=False),
        drawn_amount=against_shares(20, bcbs=10),
    ),
    Case(
        "more junk lent than borrowed",
        given(100, **JUNK),
        received(60, **JUNK),
        drawn_amount=By(40 * 1.3, uk_crr=40 * 1.25),
    ),
    Case(
        "more junk borrowed than lent",
        given(60, **JUNK),
        received(100, **JUNK),
        given(10),
        drawn_amount=10,
    ),
    Case(
        "other junk borrowed than lent",
        given(100, **JUNK),
        received(60, **JUNK | {"security_id": "@else"}),
        drawn_amount=By(130, uk_crr=125),
    ),
    Case(
        "junk lent and borrowed with no netting",
        given(100, **JUNK),
        received(60, **JUNK),
        netting_set(is_legally_enforceable=False),
        others={"@__split__@sft": {"drawn_amount": By(130, uk_crr=125)}},
    ),
    Case(
        "a repo of a commodity in the trading book",
        given(100, **REPO),
        received(100, "commodity", **REPO),
        netting_set(is_trading_book=True),
        drawn_amount=By(30, uk_crr=25, bcbs=30 * sqrt(0.5)),
    ),
    Case(
        "a repo of a commodity outside it",
        given(100, **REPO),
        received(100, "commodity", **REPO),
        drawn_amount=100,
    ),
]


@each(FINANCING)
def test_financing(case, run):
    case.check(run)


PROTECTED = {"has_segregation": True, "has_portability": True, "has_legal_opinion": True}


def large(name, days, is_client_cleared=False, **terms):
    return Case(
        f"over 5,000 trades last quarter, {name}",
        forward(is_client_cleared=is_client_cleared),
        qccp("@ccp"),
        margined_set(had_over_5000_trades=True, **terms),
        agreement(),
        runs=[EU_CRR3],
        mpor_days=days,
    )


AGREEMENTS = [
    large("bilateral", 20),
    large("facing a client", 5, is_facing_client=True),
    large("facing a client, and illiquid", 20, is_facing_client=True, is_illiquid=True),
    large("a protected client", 5, True, ccp_reference="@ccp", **PROTECTED),
    large("an unprotected client", 20, True, ccp_reference="@ccp", has_segregation=False),
    Case(
        "an agreement that an empty set names too",
        forward(netting_set_id="@z", mtm_value=200),
        margined_set("@z"),
        margined_set(),
        agreement(minimum_transfer_amount=50),
        variation_margin(200, netting_set_id=None, margin_agreement_id="@csa"),
        ead_ccr=0,
        others={"@z": {"ead_basis": "margined", "ead_ccr": 1.4 * (50 + 120)}},
    ),
    Case(
        "an empty set takes no part of a shared cost",
        *[forward(netting_set_id=name) for name in ("@y", "@z")],
        *[margined_set(name) for name in ("@", "@y", "@z")],
        agreement(),
        variation_margin(100, netting_set_id=None, margin_agreement_id="@csa", is_posted=True),
        ead_ccr=0,
        others={"@z": {"ead_basis": "shared_agreement", "ead_ccr": 1.4 * (50 + 400)}},
    ),
    Case(
        "an empty set has no threshold to lose",
        margined_set(),
        agreement(margin_threshold=50, is_emir_margined=True),
        runs=[Run("uk_crr", method="oem")],
        ead_ccr=0,
    ),
]


@each(AGREEMENTS)
def test_agreements(case, run):
    case.check(run)


def weighed(name, weight, counterparty, trade=None, **terms):
    trade = forward(maturity_years=0.1, **trade or {})
    return Case(name, counterparty, netting_set(**terms), trade, risk_weight=weight)


SHORT, OWN = {"is_short_term": True}, {"is_own_currency_funded": True}
LONG_AGO = {"start_years": -0.2}

WEIGHTS = [
    weighed(
        "an investment grade SME",
        By(1, uk_basel31=0.85, bcbs=0.65),
        party("corporate", is_sme=True, is_investment_grade=True),
    ),
    weighed(
        "a sovereign funded in dollars",
        By(0, uk_crr=1, uk_basel31=1),
        party("sovereign", cqs=5),
        settlement_currency="USD",
        **OWN,
    ),
    weighed("a sovereign funded in sterling", 0, party("sovereign", cqs=5), **OWN),
    weighed(
        "a region funded in dollars",
        By(0.5, eu_crr3=0.2),
        party("regional_government", cqs=3, local_currency="USD"),
        settlement_currency="USD",
        **OWN,
    ),
    weighed(
        "a foreign public body, short-term",
        By(0.2, uk_basel31=0.5, bcbs=0.5),
        party("public_sector_entity", cqs=3, local_currency="USD"),
        **SHORT,
    ),
    weighed(
        "a British public body, short-term",
        By(0.2, bcbs=0.5),
        party("public_sector_entity", cqs=3, local_currency="GBP"),
        **SHORT,
    ),
    weighed(
        "an unrated central bank", By(1, uk_basel31=0.2), party("central_bank", sovereign_cqs=2)
    ),
    weighed("a rated central bank", 0.5, party("central_bank", cqs=3, sovereign_cqs=2)),
    weighed(
        "a bank, dealt for 92 days",
        0.2,
        party("bank", cqs=3),
        {"start_years": 0.1 - 92 / 365.25},
        **SHORT,
    ),
    weighed(
        "a bank, dealt for 93 days",
        By(0.5, uk_crr=0.2),
        party("bank", cqs=3),
        {"start_years": 0.1 - 93 / 365.25},
        **SHORT,
    ),
    weighed(
        "an unrated bank, dealt long ago",
        By(0.4, uk_crr=1),
        party("bank", scra_grade="A"),
        LONG_AGO,
        **SHORT,
    ),
    weighed("a public body, dealt long ago", 0.5, party("pse", cqs=3), LONG_AGO, **SHORT),
    Case(
        "a sovereign funded in dollars is told why",
        party("sovereign", cqs=5),
        forward(),
        netting_set(settlement_currency="USD", **OWN),
        warnings=By(["CCR042"], eu_crr3=["CCR023"], bcbs=[]),
        ead_ccr=560,
    ),
]


@each(WEIGHTS)
def test_standardised_claims(case, run):
    case.check(run)


def modelled(kind="corporate", **fields):
    terms = {"approach": "advanced_irb", "pd": 0.01, "lgd": 0.3, "annual_sales": 1e8}
    return party(kind, **terms | fields)


def floor(name, claim, years, interval=1, trade=None, **terms):
    return Case(
        f"the floor {claim}, {name}",
        modelled(counterparty_type="non_financial"),
        forward(maturity_years=0.1, **trade or {}),
        margined_set(maturity_floor=claim, **terms),
        agreement(remargining_frequency_days=interval),
        runs=[EU_CRR3, BCBS],
        warnings=By(["CCR042"] * (years[0] == 1), bcbs=["CCR042"] * (years[1] == 1)),
        risk_weight=By(irb_weight(0.01, 0.3, years[0]), bcbs=irb_weight(0.01, 0.3, years[1])),
    )


def with_lgd(name, counterparty, lgd, runs):
    return Case(
        name,
        counterparty,
        forward(),
        netting_set(effective_maturity=2),
        runs=runs,
        risk_weight=irb_weight(0.01, lgd, 2),
    )


NEW_RULES = [UK_BASEL31, EU_CRR3, BCBS]

IRB = [
    floor("margined daily", "daily", (0.1, 0.1)),
    floor("margined weekly", "daily", (1, 1), interval=5),
    floor("only the bank posts", "daily", (1, 1), is_margined=False),
    floor("a trade outside margin", "daily", (1, 1), trade={"is_margined": False}),
    floor("margined weekly", "collateralised", (0.1, 1), interval=5),
    floor("no margin or collateral", "collateralised", (1, 1), is_margined=False),
    Case(
        "the floor collateralised, with collateral and no margin",
        modelled(counterparty_type="non_financial"),
        forward(maturity_years=0.1),
        netting_set(maturity_floor="collateralised"),
        collateral(),
        runs=[EU_CRR3],
        risk_weight=irb_weight(0.01, 0.3, 0.1),
    ),
    floor("the bank's own maturity, weekly", None, (1, 1), interval=5, effective_maturity=0.1),
    with_lgd("a public body under Basel", modelled("pse"), 0.45, [BCBS]),
    with_lgd("a region under Basel", modelled("regional_government"), 0.45, [BCBS]),
    with_lgd("a public body in the EU", modelled("pse"), 0.3, [EU_CRR3]),
    with_lgd(
        "a public body that is a sovereign",
        modelled("pse", is_treated_as_sovereign=True),
        0.3,
        [BCBS],
    ),
    with_lgd("a pension scheme", modelled(counterparty_type="pension"), 0.45, NEW_RULES),
    with_lgd(
        "a pension scheme outside the financial sector",
        modelled(counterparty_type="pension", is_financial_sector=False),
        0.3,
        NEW_RULES,
    ),
    with_lgd(
        "a non-financial counterparty inside it",
        modelled(counterparty_type="non_financial", is_financial_sector=True),
        0.45,
        NEW_RULES,
    ),
    with_lgd(
        "a bank said to be outside it", modelled("bank", is_financial_sector=False), 0.45, NEW_RULES
    ),
]


@each(IRB)
def test_irb_claims(case, run):
    case.check(run)
