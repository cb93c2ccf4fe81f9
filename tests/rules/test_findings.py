"""Warnings, how far quarantine reaches, and what stops a run."""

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
from support import calculate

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


def book_of(*rows, rates=FX_RATES):
    return rows_to_book(rows, "A") | {"fx_rates": rates}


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


def test_a_row_with_no_id_is_named_by_its_line():
    result = calculate(book_of(swap(), swap(trade_id="")), on_error="quarantine")
    assert errors(result, "field_name") == {("trade_id",)}
    assert result.one("saccr_input_errors")["row_key"].endswith("3")
    assert result.rows("saccr_exposures") == []
    assert result.one("saccr_run")["is_complete"] is False


@pytest.mark.parametrize(
    "rates",
    [
        [{"currency_from": "USD", "currency_to": "GBP", "rate": 0}],
        [{"currency_from": "USD", "currency_to": "GBP", "rate": rate} for rate in (0.7, 0.8)],
        [
            {"currency_from": "USD", "currency_to": "GBP", "rate": 0.8},
            {"currency_from": "GBP", "currency_to": "USD", "rate": 0.8},
        ],
    ],
    ids=["zero", "repeated", "both ways and at odds"],
)
def test_a_bad_rate_takes_the_sets_that_need_it(rates):
    book = book_of(forward(), netting_set("@b"), swap(netting_set_id="@b"), rates=rates)
    result = calculate(book, on_error="quarantine")
    assert ("fx_rates",) in errors(result, "table_name")
    assert result.one("saccr_exposures")["exposure_reference"] == "ccr__Ab"


DOUBTFUL = book_of(
    equity(is_specific_wwr=True),
    *(netting_set("@b", ccp_reference="@ccp"), qccp("@ccp")),
    forward(netting_set_id="@b", is_client_cleared=True),
    *neighbour("@c", has_general_wwr_flag=True),
)


def test_strict_stops_on_figures_that_may_be_too_low():
    assert calculate(DOUBTFUL).one("saccr_run")["is_complete"] is True
    result = calculate(DOUBTFUL, strict=True)
    assert result.stopped
    assert errors(result, "code") == {("CCR012",), ("CCR013",)}


def test_strict_under_quarantine_withholds_only_those_figures():
    result = calculate(DOUBTFUL, strict=True, on_error="quarantine")
    assert result.one("saccr_exposures")["exposure_reference"] == "ccr__Ac"


def test_amounts_with_no_currency_give_one_finding_per_table():
    result = calculate(book_of(swap(), swap(), swap(mtm_currency="GBP"), failed_dvp(5)))
    findings = result.rows("saccr_diagnostics", code="CCR020")
    counts = {row["table_name"]: row["actual_value"] for row in findings}
    assert counts == {"trades": "blank in 2 row(s)", "failed_trades": "blank in 1 row(s)"}


def test_bad_settings_stop_the_run_even_under_quarantine():
    settings = {"regime": "basel2", "method": "cem", "reporting_date": "2026-02-30"}
    result = calculate(book_of(swap()), on_error="quarantine", **settings)
    assert result.stopped
    assert errors(result, "code", "actual_value") == {("CCR106", v) for v in settings.values()}


@pytest.mark.parametrize(
    ("date", "regime"), [("2026-12-31", "uk_crr"), ("2027-01-01", "uk_basel31")]
)
def test_an_empty_book_gives_empty_results_under_the_rules_of_the_day(tmp_path, date, regime):
    for table in declared_tables().values():
        (tmp_path / f"{table.name}.csv").write_text(",".join(table.columns) + "\n")
    result = calculate(tmp_path, reporting_date=date)
    run, totals = result.one("saccr_run"), result.one("saccr_totals")
    assert (run["regime"], run["is_complete"]) == (regime, True)
    assert (totals["ead"], totals["rwa"]) == (0, 0)
    for relation in ("trades", "hedging_sets", "netting_sets", "exposures", "diagnostics"):
        assert result.rows(f"saccr_{relation}") == []
