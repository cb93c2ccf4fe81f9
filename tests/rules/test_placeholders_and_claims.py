"""Words that name nothing must not net, and a claim must agree with the rest of the book."""

from math import sqrt

from rules.harness import BCBS, EU_CRR3, UK_BASEL31, UK_CRR, Case, Run, each
from rules.rows import commodity, forward, given, netting_set, option, party, received, swap

SIMPLER = [Run("eu_crr3", method=method) for method in ("simplified", "oem")]
OWN, SHORT = {"is_own_currency_funded": True}, {"is_short_term": True}


def lent(security_id):
    terms = {"transaction_type": "securities_lending", "security_id": security_id}
    return [side(10_000, "main_index_equity", **terms) for side in (given, received)]


def own_currency(name, run, warnings, trade, **terms):
    rows = party("sovereign", cqs=5), netting_set(**OWN, **terms), trade
    return Case(name, *rows, runs=[run], warnings=warnings, risk_weight=0)


def public_body(currency, weight, warnings):
    rows = party("public_sector_entity", sovereign_cqs=5), swap(maturity_years=0.2)
    terms = netting_set(settlement_currency=currency, **SHORT)
    name = f"a public body that settles in {currency}"
    return Case(name, *rows, terms, runs=[UK_BASEL31], warnings=warnings, risk_weight=weight)


def two_legs(first_start, weight):
    spans = [(first_start, 0.04), (0.04, 0.2)]
    legs = [swap(trade_id="@t", leg_id=s, start_years=s, maturity_years=m) for s, m in spans]
    rows = party("bank", cqs=3), netting_set(**SHORT), *legs
    return Case(f"two legs from {first_start}", *rows, runs=[EU_CRR3, BCBS], risk_weight=weight)


def strip(make, strike):
    return [
        make(trade_id="@t", leg_id=n, start_years=n / 12, maturity_years=(n + 1) / 12, **fields)
        for n in range(1, 12)
        for fields in [option("call", strike, strike, n / 12)]
    ]


CASES = [
    *(
        Case(
            f"the basis {word}",
            swap(basis_pair=word),
            error=("CCR113", "basis_pair"),
            runs=[UK_CRR],
        )
        for word in ("N/A", "n / a", "SONIA/none")
    ),
    Case(
        "a basis of two letters", swap(basis_pair="N/B"), runs=[UK_CRR], warnings=[], trade_count=1
    ),
    *(
        Case(
            f"the security {word}",
            *lent(word),
            runs=[UK_CRR],
            warnings=["CCR022"],
            drawn_amount=20_000 * 0.15 * sqrt(0.5),
        )
        for word in ("N/A", "-", "NA", "None")
    ),
    Case("one security both ways", *lent("@isin"), runs=[UK_CRR], warnings=[], drawn_amount=0),
    Case(
        "gold against silver",
        forward(currency="XAG", currency_leg2="XAU"),
        runs=[UK_CRR],
        warnings=["CCR023", "CCR024"],
        trade_count=1,
    ),
    Case(
        "silver against dollars",
        forward(currency="XAG", currency_leg2="USD"),
        runs=[UK_CRR],
        warnings=["CCR024"],
        trade_count=1,
    ),
    own_currency("own currency, all in dollars", UK_CRR, ["CCR023"], swap(currency="USD")),
    own_currency("own currency, against sterling", UK_CRR, [], forward()),
    own_currency(
        "own currency, as settled", UK_CRR, [], swap(currency="USD"), settlement_currency="GBP"
    ),
    own_currency(
        "own currency of a third country", EU_CRR3, ["CCR023"], swap(), settlement_currency="TRY"
    ),
    own_currency("own currency of a member state", EU_CRR3, [], swap(), settlement_currency="PLN"),
    public_body("TRY", 1, ["CCR042"]),
    public_body("GBP", 0.2, []),
    two_legs(-0.2, 0.5),
    two_legs(-0.04, 0.2),
    Case(
        "a strip of oil calls",
        *strip(commodity, 80),
        runs=SIMPLER,
        warnings=["CCR045"],
        trade_count=1,
    ),
    Case("a strip of caplets", *strip(swap, 0.03), runs=SIMPLER, warnings=[], trade_count=1),
]


@each(CASES)
def test_case(case, run):
    case.check(run)
