"""Warnings, how far quarantine reaches, and what stops a run."""

from collections import defaultdict

import pytest

from rules.harness import FX_RATES, UK_CRR, By, Case, Run, each, rows_to_book
from rules.rows import (
    agreement,
    cds,
    collateral,
    commodity,
    equity,
    failed_dvp,
    forward,
    fund,
    given,
    margined_set,
    netting_set,
    option,
    party,
    qccp,
    swap,
    variation_margin,
)
from saccr.reading.declarations import declared_tables
from support import calculate, one_quick, rules_in_force

WARNINGS = [
    Case("nothing to say", forward(), ead_ccr=560, warnings=[]),
    Case(
        "expired option",
        equity(**option("call", 2, 1, -0.1)),
        ead_ccr=1.4 * 3_200,
        warnings=["CCR021"],
    ),
    Case(
        "a jump-to-default amount with no flag",
        forward(jump_to_default_exposure=9),
        ead_ccr=560,
        warnings=["CCR022"],
    ),
    Case(
        "one commodity under two types",
        commodity("energy", "@x"),
        commodity("metals", "@x", is_long=False),
        addon_aggregate=3_600,
        warnings=["CCR023"],
    ),
    Case("a metal is told of", forward(currency="XAG"), others={"@": {}}, warnings=["CCR024"]),
    Case(
        "a basis between two currencies",
        swap(currency="USD", currency_leg2="GBP", basis_pair="SOFR/SONIA"),
        ead_ccr=560,
        warnings=["CCR022"],
    ),
    Case(
        "one basis under two factors",
        commodity("energy", "@gas", basis_pair="@gas/@power"),
        commodity("electricity", "@power", basis_pair="@power/@gas"),
        others={"@": {}},
        warnings=["CCR023"],
    ),
    Case("a factor on a share", equity(reference_factor=0.01), ead_ccr=4_480, warnings=["CCR022"]),
    Case(
        "a bank outside the financial sector",
        *(forward(), party("institution", cqs=1, is_financial_sector=False)),
        ead_ccr=560,
        warnings=["CCR023"],
    ),
    Case(
        "an SME that is too large",
        forward(),
        party("corporate", is_sme=True, annual_sales=1e8),
        risk_weight=1,
        warnings=["CCR042"],
    ),
    Case(
        "margin that the simplified method has no rule for",
        *(forward(), margined_set(), agreement()),
        ead_ccr=1.4 * 0.42 * 400,
        warnings=["CCR044"],
        runs=[Run("uk_crr", method="simplified")],
    ),
    Case(
        "both client and member",
        forward(is_client_cleared=True),
        netting_set(is_facing_client=True),
        risk_weight=0.2,
        warnings=["CCR023"],
    ),
    Case(
        "collateral held where netting fails",
        forward(mtm_value=100),
        netting_set(is_legally_enforceable=False),
        collateral(),
        others={"@": None, "@__split__@t1": {"ead_ccr": 700}},
        warnings=["CCR001", "CCR031"],
    ),
    Case(
        "variation margin with no agreement",
        forward(mtm_value=100),
        variation_margin(),
        ead_ccr=560,
        warnings=["CCR033"],
    ),
    Case(
        "a claim that the regime lacks",
        forward(),
        party("individual", is_regulatory_retail=True),
        ead_ccr=560,
        warnings=By(["CCR042"], uk_crr=[], eu_crr3=[]),
    ),
    Case(
        "a claim for the wrong class",
        forward(),
        party("corporate", is_zero_weight_body=True),
        risk_weight=1,
        warnings=["CCR042"],
    ),
    Case(
        "a relief whose conditions fail",
        cds(is_long=False, notional=0, unpaid_premium=0),
        forward(),
        ead_ccr=560,
        warnings=["CCR043"],
    ),
]


@each(WARNINGS)
def test_warning(case, run):
    case.check(run)


BAD = forward(notional=-1)
STANDS = {"ead_ccr": 560}


def reach(name, *rows, error=("CCR112", "notional"), **others):
    """`@` is in error; each keyword says what becomes of the id `@<keyword>`."""
    expected = {"@": None} | {f"@{key}": figures for key, figures in others.items()}
    return Case(f"quarantine, {name}", *rows, error=error, others=expected, runs=[UK_CRR])


def neighbour(set_id="@b", **fields):
    return netting_set(set_id, **fields), forward(netting_set_id=set_id)


QUARANTINE = [
    reach("spares the counterparty's other set", BAD, *neighbour(), b=STANDS),
    Case(
        "quarantine, takes carved-out trades too",
        BAD,
        forward(is_legally_enforceable=False),
        forward(is_specific_wwr=True),
        error=("CCR112", "notional"),
        others={"@": None, "@__split__@t2": None, "@__wwr__@t3": None},
    ),
    reach(
        "follows a shared agreement",
        *(BAD, margined_set(), agreement()),
        *neighbour(margin_agreement_id="@csa"),
        *neighbour("@c"),
        b=None,
        c=STANDS,
    ),
    reach(
        "follows incurred CVA",
        *(BAD, party("corporate", incurred_cva=1), *neighbour()),
        failed_dvp(5, failed_trade_id="@fail"),
        b=None,
        fail={"rwa": 100},
    ),
    reach("follows a CCP cap to the fund", BAD, qccp(), fund(), fund=None),
    reach(
        "follows a CCP cap from one fund to another",
        *(qccp(), fund("@", k_ccp=-1), fund()),
        error=("CCR112", "k_ccp"),
        fund=None,
    ),
    reach(
        "follows a bad counterparty",
        *(party("corporate", cqs=9), forward(), failed_dvp(5, failed_trade_id="@fail")),
        *(netting_set("@repo"), given(1, netting_set_id="@repo")),
        error=("CCR113", "cqs"),
        fail=None,
        repo=None,
    ),
    reach(
        "follows a bad CCP to its clients",
        *(forward(is_client_cleared=True), netting_set(ccp_reference="@ccp"), qccp("@ccp", cqs=9)),
        error=("CCR113", "cqs"),
    ),
    reach(
        "follows a trade's own agreement",
        *(forward(), forward(margin_agreement_id="@csa"), agreement(margin_threshold=-1)),
        error=("CCR112", "margin_threshold"),
    ),
    reach(
        "follows collateral held under an agreement",
        *(forward(), margined_set(), agreement(), *neighbour(margin_agreement_id="@csa")),
        collateral(-1, netting_set_id=None, margin_agreement_id="@csa"),
        error=("CCR112", "market_value"),
        b=None,
    ),
    reach(
        "takes both sets of a repeated trade",
        *(forward(trade_id="@x"), netting_set("@b"), forward(trade_id="@x", netting_set_id="@b")),
        error=("CCR114", "trade_id"),
        b=None,
    ),
    reach(
        "takes both sets that disagree on a name",
        *(cds(), netting_set("@b"), cds(reference_cqs=1, netting_set_id="@b")),
        error=("CCR117", "reference_cqs"),
        b=None,
    ),
]


@each(QUARANTINE)
def test_quarantine_reaches_what_depends_on_the_error(case, run):
    case.check(run)


def book_of(*rows):
    return rows_to_book(rows, "A") | {"fx_rates": FX_RATES}


def errors(result, *columns):
    return {tuple(row[name] for name in columns) for row in result.rows("saccr_input_errors")}


def test_stop_reports_every_error_with_its_place():
    result = calculate(book_of(BAD, party("alien"), collateral(kind="art")))
    assert result.stopped
    assert errors(result, "table_name", "row_key", "field_name", "actual_value") == {
        ("trades", "At1", "notional", "-1.0"),
        ("counterparties", "A", "entity_type", "alien"),
        ("collateral", "Ac1", "collateral_type", "art"),
    }
    assert "At1" in str(result.error)


def quote(currency_from, currency_to, rate):
    return {"currency_from": currency_from, "currency_to": currency_to, "rate": rate}


BAD_RATES = {
    "USD": [quote("USD", "GBP", 0)],
    "EUR": [quote("EUR", "GBP", 0.7), quote("EUR", "GBP", 0.8)],
    "CHF": [quote("CHF", "GBP", 0.8), quote("GBP", "CHF", 0.8)],
}
WRITTEN_DOWN = party("institution", cqs=1, incurred_cva=10)
# Each has a set `@` that the fault must take. These faults name no case, so they have a book apart.
NAMELESS_FAULTS = {
    "a trade with no id": [swap(), swap(trade_id="")],
    "an agreement shared with no id": [swap(), agreement(), margined_set(), margined_set(None)],
    "incurred CVA shared with no id": [swap(), WRITTEN_DOWN, netting_set(None)],
    **{f"a bad rate for {currency}": [forward(currency=currency)] for currency in BAD_RATES},
}


@pytest.fixture(scope="module")
def faulty():
    book = defaultdict(list, fx_rates=[rate for rates in BAD_RATES.values() for rate in rates])
    for name, rows in (NAMELESS_FAULTS | {"sound": [swap()]}).items():
        for table, table_rows in rows_to_book(rows, name).items():
            book[table] += table_rows
    return calculate(dict(book), on_error="quarantine")


def test_a_row_with_no_id_is_named_by_its_line(faulty):
    error = faulty.one("saccr_input_errors", netting_set_id="a trade with no id")
    assert error["field_name"] == "trade_id"
    assert error["row_key"].endswith("3")
    sets = faulty.rows("saccr_input_errors", table_name="netting_sets")
    assert [row["field_name"] for row in sets] == ["netting_set_id"] * 2


@pytest.mark.parametrize("currency", BAD_RATES)
def test_a_rate_that_is_zero_repeated_or_at_odds_with_its_inverse_is_an_error(faulty, currency):
    found = faulty.rows("saccr_input_errors", table_name="fx_rates")
    assert any(currency in row["row_key"] for row in found)


def test_a_missing_id_or_a_bad_rate_takes_the_sets_that_depend_on_it(faulty):
    assert faulty.one("saccr_netting_sets")["netting_set_id"] == "sound"
    assert faulty.one("saccr_exposures")["exposure_reference"] == "ccr__sound"
    assert faulty.one("saccr_run")["is_complete"] is False


DOUBTFUL = (
    equity(is_specific_wwr=True),
    *(netting_set("@b", ccp_reference="@ccp"), qccp("@ccp")),
    forward(netting_set_id="@b", is_client_cleared=True),
    *neighbour("@c", has_general_wwr_flag=True),
)


@pytest.fixture(scope="module")
def lenient():
    return calculate(book_of(*DOUBTFUL, swap(mtm_currency="GBP"), failed_dvp(5)))


def test_strict_stops_on_figures_that_may_be_too_low(lenient):
    assert lenient.one("saccr_run")["is_complete"] is True
    result = calculate(book_of(*DOUBTFUL), strict=True)
    assert result.stopped
    assert errors(result, "code") == {("CCR012",), ("CCR013",)}


def test_strict_under_quarantine_withholds_only_those_figures():
    result = calculate(book_of(*DOUBTFUL), strict=True, on_error="quarantine")
    assert result.one("saccr_exposures")["exposure_reference"] == "ccr__Ac"


def test_amounts_with_no_currency_give_one_finding_per_table(lenient):
    findings = lenient.rows("saccr_diagnostics", code="CCR020")
    counts = {row["table_name"]: row["actual_value"] for row in findings}
    assert counts == {"trades": "blank in 3 row(s)", "failed_trades": "blank in 1 row(s)"}


def test_bad_settings_stop_the_run_even_under_quarantine():
    settings = {"regime": "basel2", "method": "cem", "reporting_date": "2026-02-30"}
    result = calculate(book_of(swap()), on_error="quarantine", **settings)
    assert result.stopped
    assert errors(result, "code", "actual_value") == {("CCR106", v) for v in settings.values()}


DEFAULT_REGIMES = [("2027-01-01", "uk_basel31"), ("2026-12-31", "uk_crr")]


@pytest.mark.parametrize(("date", "regime"), DEFAULT_REGIMES)
def test_the_default_regime_is_the_uks_of_the_day(date, regime):
    assert rules_in_force(None, date)["regime"] == regime


@pytest.mark.parametrize(("date", "regime"), one_quick(*DEFAULT_REGIMES))
def test_an_empty_book_gives_empty_results_under_the_rules_of_the_day(tmp_path, date, regime):
    for table in declared_tables().values():
        (tmp_path / f"{table.name}.csv").write_text(",".join(table.columns) + "\n")
    result = calculate(tmp_path, reporting_date=date)
    run, totals = result.one("saccr_run"), result.one("saccr_totals")
    assert (run["regime"], run["is_complete"]) == (regime, True)
    assert (totals["ead"], totals["rwa"]) == (0, 0)
    for relation in ("trades", "hedging_sets", "netting_sets", "exposures", "diagnostics"):
        assert result.rows(f"saccr_{relation}") == []
