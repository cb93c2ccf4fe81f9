"""Which warnings a run refuses, and what it does then."""

import pytest

from processes import dbt_build, published
from rules.harness import FX_RATES, rows_to_book
from rules.rows import collateral, forward, netting_set, option, swap
from saccr.errors import InputErrors, WrongCall
from saccr.results.finding_codes import banners, finding_codes
from support import REPORTING_DATE, calculate, one_quick, write_book

SOUND = [netting_set("@b", has_general_wwr_flag=True), forward(netting_set_id="@b")]
NO_END = swap(start_years=2, **option(expiry=2))
UNREAD_COLUMN = forward(desk="rates")
HARMLESS = forward(unpaid_premium=1)
# Only the calculation finds that this margin is held against an unmargined set.
STRAY_MARGIN = [forward(), collateral(margin_type="variation")]


def play(*rows, **settings):
    return calculate(rows_to_book([*rows, *SOUND], "A") | {"fx_rates": FX_RATES}, **settings)


def refused(result):
    assert isinstance(result.error, InputErrors), result.error
    assert not result.sql("from duckdb_columns() where table_name = 'saccr_totals'")
    codes = {error["code"] for error in result.error.errors}
    assert all(code in str(result.error) for code in codes)
    assert codes == {row["code"] for row in result.rows("saccr_input_errors")}
    return codes


@pytest.mark.parametrize(
    ("fail_on", "codes"),
    one_quick(
        ("ccr020, Understated", {"CCR020", "CCR051", "CCR104"}),
        (["CCR011"], {"CCR011"}),
        ("understated", {"CCR051", "CCR104"}),
    ),
)
def test_it_refuses_what_is_named_and_no_more(fail_on, codes):
    assert refused(play(NO_END, UNREAD_COLUMN, HARMLESS, fail_on=fail_on)) == codes


@pytest.mark.slow
@pytest.mark.parametrize("fail_on", ["understated", []])
def test_a_harmless_warning_passes(fail_on):
    result = play(HARMLESS, fail_on=fail_on)
    assert result.one("saccr_diagnostics", code="CCR022")["severity"] == "WARNING"


def test_quarantine_withholds_the_set_of_a_refused_warning_and_not_that_of_a_harmless_one():
    harmless = forward(unpaid_premium=1, netting_set_id="@b")
    result = play(NO_END, harmless, fail_on="understated", on_error="quarantine")
    assert result.one("saccr_diagnostics", code="CCR022")["severity"] == "WARNING"
    assert result.one("saccr_exposures")["exposure_reference"] == "ccr__Ab"
    assert result.one("saccr_run")["is_complete"] is False


def test_a_refused_warning_with_no_set_stops_under_quarantine():
    assert refused(play(UNREAD_COLUMN, fail_on="understated", on_error="quarantine")) == {"CCR104"}


@pytest.mark.parametrize(
    ("fail_on", "on_error"), one_quick(("understated", "quarantine"), ("CCR033", "stop"))
)
def test_a_warning_of_the_calculation_stops_the_run(fail_on, on_error):
    assert refused(play(*STRAY_MARGIN, fail_on=fail_on, on_error=on_error)) == {"CCR033"}


@pytest.mark.slow
def test_dbt_names_a_refused_warning_of_the_calculation_and_publishes_nothing(tmp_path):
    write_book(tmp_path / "book", rows_to_book(STRAY_MARGIN, "A") | {"fx_rates": FX_RATES})
    settings = {"book": "book", "reporting_date": REPORTING_DATE, "fail_on": ["CCR001", "CCR033"]}
    built = dbt_build(tmp_path, "out.duckdb", **settings)
    assert built.returncode == 1
    assert "CCR033 collateral, row Ac1" in built.stdout
    assert "saccr_totals" not in published(tmp_path / "out.duckdb")


def test_an_unknown_code_or_day_count_is_a_wrong_setting():
    error = play(fail_on=["CCR011", "CCR999", "understate"], day_count="30_360").error
    assert isinstance(error, WrongCall)
    assert all(word in str(error) for word in ("--fail-on", "CCR999", "'understate'", "30_360"))


def test_every_code_that_may_understate_has_a_banner():
    for row in finding_codes():
        assert (row["may_understate"] == "true") == bool(row["banner"]), row["code"]
    assert banners([("CCR022", "unpaid_premium"), ("CCR001", None)]) == []
    assert banners([("CCR022", "currency_leg2")]) == [
        "The figures may be too low: a value in the book was not used (CCR022)."
    ]
