"""Each doubt is drawn by its slip, and not by the sound rows that lie nearest to it."""

from collections import defaultdict
from functools import cache

import pytest

from benchmark.book import BookSpec, write_book
from rules.harness import EVERY_REGIME, FX_RATES, rows_to_book
from rules.rows import (
    agreement,
    cds,
    collateral,
    commodity,
    debt,
    equity,
    forward,
    given,
    margined_set,
    netting_set,
    option,
    party,
    received,
    swap,
)
from support import calculate

REGIMES = [run.regime for run in EVERY_REGIME]
DOUBTS = {f"CCR0{number}" for number in range(50, 70)}
IRB = {"approach": "foundation_irb", "counterparty_type": "non_financial", "annual_sales": 1e8}


def swaption(price=0.04, strike=0.035, expiry=5, **fields):
    terms = {"start_years": 5, "maturity_years": 15} | option("call", price, strike, expiry)
    return swap(**terms | fields)


def yen_option(price, strike=None, **fields):
    """Spot is 200 yen to the dollar."""
    return forward(currency_leg2="JPY", **option("call", price, strike or price) | fields)


def euro_option(price, expiry=1):
    """Spot is 0.8 pounds to the euro."""
    return forward(currency="EUR", maturity_years=expiry, **option("put", price, price, expiry))


def dated(**dates):
    return swap(maturity_years=None, **{"maturity_date": "2030-01-31"} | dates)


def repo(lent, held, kind="other_debt", **fields):
    terms = debt(1, 7) if kind.endswith("debt") else {}
    common = {"transaction_type": "repo"}
    return given(lent, **common | fields), received(held, kind, **common, **terms)


def only(regime, code):
    return {regime: code}


def unless_eu(code, eu=None):
    return dict.fromkeys(REGIMES, code) | {"eu_crr3": eu}


# Name: (the code that it draws, by regime where that matters; its rows).
CASES = {
    "swaption": (None, [swaption()]),
    "swaption with no start": ("CCR050", [swaption(start_years=None)]),
    "swaption with a past start": ("CCR050", [swaption(start_years=-1)]),
    "short option that starts now": (None, [swaption(expiry=0.5, start_years=None)]),
    "swaption with no end": ("CCR051", [swaption(maturity_years=5)]),
    "swaption that ends on settlement": ("CCR051", [swaption(maturity_years=5.006)]),
    "cash-settled swaption": (None, [swaption(maturity_years=5, end_years=15)]),
    "caplet": (None, [swaption(maturity_years=5.25)]),
    "swaption with neither": (
        "CCR051",
        [swaption(expiry=0.5, start_years=None, maturity_years=0.5)],
    ),
    "credit option with neither": ("CCR051", [cds(**option(expiry=2))]),
    "FRA with no end": ("CCR051", [dated(start_date="2030-01-31")]),
    "forward swap of a week": (None, [dated(start_date="2030-01-24")]),
    "share option to its maturity": (None, [equity(start_years=2, **option(expiry=2))]),
    "strike in percent": ("CCR052", [swaption(strike=3.5)]),
    "price in basis points": ("CCR052", [swaption(price=400)]),
    "floor at one basis point": (None, [swaption(strike=0.0001)]),
    "high rates": (None, [swaption(price=0.45, strike=0.3)]),
    "bond option": (None, [swaption(price=98, strike=100)]),
    "strike in pence": ("CCR052", [equity(**option("put", 12, 900))]),
    "far put": (None, [equity(**option("put", 100, 10))]),
    "spread option": (None, [commodity(basis_pair="A/B", **option("call", 0.1, 5))]),
    "yen strike inverted": ("CCR052", [yen_option(200, 0.005)]),
    "yen quote inverted": ("CCR053", [yen_option(0.005)]),
    "yen option": (None, [yen_option(190)]),
    "option on FX volatility": (None, [yen_option(0.1, is_volatility=True)]),
    "euro quote inverted": ("CCR053", [euro_option(1.25)]),
    "euro forward past parity": (None, [euro_option(1.05, expiry=20)]),
    "end of time": ("CCR054", [dated(maturity_date="9999-12-31")]),
    "end of the century": ("CCR054", [dated(end_date="2099-12-31")]),
    "epoch as maturity": ("CCR054", [dated(maturity_date="1970-01-01")]),
    "day zero as start": ("CCR054", [dated(start_date="1900-01-01")]),
    "999 years": ("CCR054", [swap(maturity_years=999)]),
    "old and long": (None, [dated(start_date="1998-03-02", maturity_date="2098-03-02")]),
    "matured last week": (None, [dated(maturity_date="2027-03-24")]),
    "PD in percent": ("CCR055", [swap(), party("corporate", cqs="A", pd=0.06, **IRB)]),
    "PD of one percent": ("CCR055", [swap(), party("corporate", cqs="BB", pd=1, **IRB)]),
    "PD of a weak name": (None, [swap(), party("corporate", cqs="B", pd=0.06, **IRB)]),
    "in default": (None, [swap(), party("corporate", cqs=4, pd=1, is_defaulted=True, **IRB)]),
    "weight in percent": ("CCR055", [swap(), party("institution", cqs=1, risk_weight=10)]),
    "own weight": (None, [swap(), party("institution", cqs=1, risk_weight=1.5)]),
    "domestic leg alone": ("CCR056", [forward(currency="GBP", currency_leg2="USD")]),
    "both legs": (None, [forward(currency="GBP", currency_leg2="USD", notional_leg2=1e4)]),
    "two shifts": (
        unless_eu("CCR057", "CCR058"),
        [swaption(currency="EUR", option_shift=shift) for shift in (0.01, 0.02)],
    ),
    "a shift and a blank": ("CCR057", [equity(option_shift=s, **option()) for s in (1, None)]),
    "one shift": (only("eu_crr3", "CCR058"), [swaption(currency="USD", option_shift=0.01)] * 2),
    "the formula's shift": (None, [swaption(strike=-0.002, currency="JPY", option_shift=0.003)]),
    "no name": ("CCR059", [equity(reference_entity="n/a")]),
    "a ticker": (None, [equity(reference_entity="NAB")]),
    **{
        f"the name {word}": ("CCR059", [equity(reference_entity=word)])
        for word in ("NA", "n.a", "NIL", "0", "Not  available")
    },
    "swaption from its trade date": (
        "CCR051",
        [swaption(1, 1, 1, start_years=-1, maturity_years=1)],
    ),
    "credit option from today": ("CCR051", [cds(start_years=0, **option(expiry=2))]),
    "swaption that ends a week on": ("CCR051", [swaption(maturity_years=5.02)]),
    "caplet of a month": (None, [swaption(maturity_years=5 + 28 / 365)]),
    "low strike in percent": ("CCR052", [swaption(strike=0.75)]),
    "low rate and strike": ("CCR052", [swaption(price=0.002, strike=0.2)]),
    "far cap": (None, [swaption(price=0.01, strike=0.12)]),
    "long euro quote inverted": ("CCR053", [euro_option(1.25, expiry=25)]),
    "two shifts, two spellings": (
        "CCR057",
        [equity(reference_entity=f"@{'  '[:n]}B", option_shift=n, **option()) for n in (1, 2)],
    ),
    "assessed": (None, [swap(), party("corporate", is_investment_grade=True)]),
    "not assessed": (only("uk_basel31", "CCR060"), [swap(), party("corporate")]),
    "small, not assessed": (None, [swap(), party("corporate", is_sme=True)]),
    "foreign loan": (
        only("uk_basel31", "CCR062"),
        [party("individual"), *repo(100, 200, currency="USD")],
    ),
    "home loan": (None, [party("individual"), *repo(100, 200)]),
    "loan in own currency": (
        None,
        [party("individual", local_currency="USD"), *repo(100, 200, currency="USD")],
    ),
    "unrated name": (only("eu_crr3", "CCR063"), [cds(reference_cqs=None)]),
    "capped beside fixed": (
        only("eu_crr3", "CCR064"),
        [swap(), netting_set(bears_cva_capital=True), party("corporate", cqs=3, pd=0.002, **IRB)],
    ),
    "capped, standardised": (None, [swap(), netting_set(bears_cva_capital=True)]),
    "margin loan alone": ("CCR065", [given(100), received(200)]),
    "unmargined loan": (None, [given(100), received(200), netting_set(is_margined=False)]),
    "margin loan": (None, [given(100), received(200), margined_set(), agreement()]),
    # A seven-year corporate bond has a floor of 3%.
    "below the floor": (only("bcbs", "CCR066"), [party("corporate", cqs=3), *repo(100, 102.9)]),
    "at the floor": (None, [party("corporate", cqs=3), *repo(100, 103)]),
    "below it, to a bank": (None, repo(100, 100)),
    "against gilts": (None, [party("corporate", cqs=3), *repo(100, 99, "sovereign_debt")]),
}


def findings(book, regime="uk_basel31", date="2027-03-31"):
    settings = {"regime": regime, "reporting_date": date, "on_error": "quarantine"}
    result = calculate(book, until=["saccr_input_findings"], **settings)
    return [row for row in result.rows("saccr_input_findings") if row["code"] in DOUBTS]


@cache
def drawn(regime):
    book = defaultdict(list, fx_rates=FX_RATES)
    for name, (_, rows) in CASES.items():
        for table, table_rows in rows_to_book(rows, f"[{name}]").items():
            book[table] += table_rows
    return findings(dict(book), regime)


@pytest.mark.parametrize("regime", REGIMES)
@pytest.mark.parametrize("name", CASES)
def test_a_row_draws_its_doubt_and_no_other(name, regime):
    code = CASES[name][0]
    code = code.get(regime) if isinstance(code, dict) else code
    found = {row["code"] for row in drawn(regime) if f"[{name}]" in (row["row_key"] or "")}
    assert found == ({code} if code else set())


def codes(*rows, regime="uk_basel31"):
    return {row["code"] for row in findings(rows_to_book(rows, "A"), regime)}


PENSION = swap(), agreement(), party("corporate", counterparty_type="pension")


def named(word):
    return swap(netting_set_id=word), netting_set(word), agreement(word)


def test_a_book_that_lacks_its_add_on_and_its_collateral():
    assert codes(*PENSION, margined_set()) == {"CCR061", "CCR067"}
    assert codes(*PENSION, margined_set(alpha_addon_base=0), collateral()) == set()


def test_a_trades_own_agreement_needs_collateral_and_an_id_must_be_a_name():
    # The pension fund draws nothing, since this regime has no add-on.
    rows = *PENSION, swap(margin_agreement_id="@csa"), *named("N/A")
    assert codes(*rows, regime="uk_crr") == {"CCR059", "CCR067"}


def test_an_unused_agreement_the_id_0_and_an_unrated_name_without_irb_are_no_doubts():
    assert codes(*named("0"), cds(reference_cqs=None), regime="eu_crr3") == set()


def test_the_cap_is_no_doubt_where_every_maturity_is_calculated():
    capped = netting_set(bears_cva_capital=True, effective_maturity=2)
    assert codes(swap(), capped, party("corporate", pd=0.002, **IRB), regime="eu_crr3") == set()


@pytest.mark.slow
@pytest.mark.parametrize("regime", REGIMES)
def test_the_benchmark_draws_no_doubt(tmp_path, regime):
    write_book(tmp_path / "book", BookSpec(5_000))
    assert findings(tmp_path / "book", regime, "2026-09-30") == []
