"""`saccr explain`: a calculator, given the printed numbers, must reach the printed results."""

import math
import re
from statistics import NormalDist

import pytest

from analysis.books import book
from rules import rows
from rules.random_book import random_book
from saccr.explain import explain
from saccr.explain.book import BookTrades
from saccr.results.opening import open_result
from support import CASES, one_quick

pytestmark = pytest.mark.xdist_group("example_file")

IN_EUROS = {"currency": "EUR", "date": "2027-03-31"}
CALCULATOR = {
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "N": NormalDist().cdf,
    "G": NormalDist().inv_cdf,
}
EXPOSURES = """
    select exposure_reference as name, exposures.rwa,
        row_number() over (partition by risk_type, ead_basis order by name) as place
    from saccr_exposures as exposures
    left join saccr_netting_sets on source_netting_set_id = netting_set_id
"""


def redo(working):
    return eval(re.sub(r"(?<=\d),(?=\d)", "", working).replace("^", "**"), CALCULATOR)


def steps_of(found):
    sections = [section for walk in found.walks for section in walk.sections]
    return [step for section in sections for group in section.groups for step in group.steps]


def assert_steps_can_be_redone(file, which="true", regime=None):
    """`which` picks the exposures, by `place` among those of their kind."""
    with open_result(file) as connection, BookTrades(connection, file) as trades:
        exposures = connection.sql(f"select name, rwa from ({EXPOSURES}) where {which}").fetchall()
        assert exposures
        for name, rwa in exposures:
            steps = steps_of(explain(connection, name, book=trades))
            assert [step.value for step in steps if step.name == "RWA"] == [rwa]
            for step in steps:
                if step.working:
                    # Operands are printed to eight digits, and a difference may cancel most.
                    rounding = 2e-7 * min(max(map(abs, step.operands.values())), 1e5)
                    expected = pytest.approx(step.value, rel=1e-6, abs=rounding)
                    assert redo(step.working) == expected, (name, step)
                if regime == "bcbs":
                    assert "Art." not in (step.article or ""), step


@pytest.mark.parametrize("which", one_quick("place = 1", "place > 1"))
def test_every_step_of_the_example_book_can_be_redone(example_file, which):
    assert_steps_can_be_redone(example_file, which)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("source", "settings"),
    [
        (CASES / "instruments" / "book", {}),
        (CASES / "capital" / "book", {"regime": "uk_basel31", "date": "2027-03-31"}),
        (CASES / "exposure_rules" / "book", {"regime": "eu_crr3", **IN_EUROS}),
        (CASES / "exposure_rules" / "book", {"regime": "bcbs", **IN_EUROS}),
        (CASES / "simpler_methods_with_legs" / "book", {"method": "simplified", **IN_EUROS}),
        (CASES / "simpler_methods_with_legs" / "book", {"method": "oem", **IN_EUROS}),
        (1, {"regime": "uk_basel31"}),
        (2, {"regime": "bcbs"}),
        (3, {"method": "simplified", "regime": "eu_crr3"}),
        (4, {"method": "oem"}),
    ],
    ids=[
        *("instruments", "capital", "rules-eu", "rules-bcbs", "legs", "legs-oem"),
        *("uk_basel31", "bcbs", "simplified", "oem"),
    ],
)
def test_every_step_can_be_redone(result_file, source, settings):
    file = result_file(random_book(source, 8) if isinstance(source, int) else source, **settings)
    assert_steps_can_be_redone(file, regime=settings.get("regime"))


@pytest.mark.parametrize(
    ("name", "phrases"),
    one_quick(
        ("DUFRESNAY-ISDA", ["The cap binds.", "[Art. 274(3)]", "[Art. 275(2)]"]),
        ("DUFRESNAY-CDS", ["capped at its unpaid premium", "[Art. 274(7)]"]),
        ("PENHALE-OPTIONS", ["only sold options", "[Art. 274(5)]"]),
        ("THAMES-CLIENTS", ["need not make whole"]),
        ("IVERNE-RATES", ["RC of the whole agreement", "[Art. 275(3)]", "of an unmargined set"]),
        ("ALDERMOOR-ISDA", ["IRS-11918: interest rate, GBP, bucket 3, unmargined sub-set"]),
        ("ROOKWOOD-ISDA__wwr__EQO-10076", ["The wrong-way gate", "jump-to-default", "CCR010"]),
        ("GALDORA-FX", ["The gates made 4 netting sets", "The legal gate", "CCR001"]),
        ("BRENNHOF-GMSLA", ["comprehensive method", "Capital: foundation IRB"]),
        ("df__THAMES-RATES", ["Art. 308", "K_CCP / (DF_CCP + DF_CM)", "The cap does not bind."]),
    ),
)
def test_it_says_what_bound(printed, example_file, name, phrases):
    text = " ".join(printed("explain", example_file, name).split())
    assert [phrase for phrase in phrases if phrase not in text] == []


def test_a_trade_says_where_it_nets_and_how_it_got_its_sign_and_size(printed, awkward_file):
    basis, cross = (
        " ".join(printed("explain", awkward_file, "two", "--trade", trade).split())
        for trade in ("basis", "cross")
    )
    assert "basis: interest rate, GBP in GBP basis A/B, bucket 2" in basis
    assert "sign changes" not in basis
    assert "Delta = -1 [Art. 279a(1)(c)] Booked long, but" in cross
    assert "the larger of the USD amount at 1 and the EUR amount at 0.9." in cross


@pytest.mark.slow
def test_it_says_where_a_booking_was_read_another_way(printed, result_file):
    file = result_file(CASES / "exposure_rules" / "book", regime="eu_crr3", **IN_EUROS)
    for name, phrase in [
        ("metal_as_currency", "commodity, silver in metals, booked as fx"),
        ("zero_strike", "Struck at 0"),
        ("weekly_margin_loan", "secured lending"),
        ("lent_and_borrowed", "as far as the same security is given"),
        ("daily_floor_weekly_margin", "not margined daily"),
    ]:
        assert phrase in " ".join(printed("explain", file, name).split())


@pytest.mark.slow
def test_the_original_exposure_method_says_why_a_set_is_margined_or_not(printed, result_file):
    tables = book(
        rows.party("corporate"),
        rows.netting_set("futures"),
        rows.forward(netting_set_id="futures", is_exchange_traded=True),
        rows.margined_set(),
        rows.agreement(is_emir_margined=False),
        rows.forward(),
        rows.collateral(),
    )
    file = result_file(tables, method="oem")
    futures, bilateral = (
        " ".join(printed("explain", file, name).split()) for name in ("futures", "@")
    )
    assert "This one qualifies" in futures
    assert "the set is unmargined" not in futures
    assert "This one does not qualify" in bilateral
    assert "none of it enters" in bilateral


@pytest.fixture(scope="module")
def awkward_file(result_file):
    many = [rows.equity(reference_entity=f"name {n}", notional=n + 1) for n in range(2_000)]
    tables = book(
        rows.party("corporate"),
        rows.netting_set(),
        *many,
        ("fx_rates", {"currency_from": "EUR", "currency_to": "GBP", "rate": 0.9}),
        rows.netting_set("two"),
        rows.swap(trade_id="basis", netting_set_id="two", basis_pair="A/B"),
        rows.forward(
            trade_id="cross", netting_set_id="two", currency_leg2="EUR", notional_leg2=9_000
        ),
        rows.netting_set("it's\x1b[2J"),
        rows.forward(netting_set_id="it's\x1b[2J"),
        rows.netting_set("bad"),
        rows.forward(netting_set_id="bad", notional=-1),
        rows.failed_dvp(-1, failed_trade_id="late"),
    )
    return result_file(tables, on_error="quarantine")


def test_a_large_set_stays_short_and_says_what_it_leaves_out(printed, awkward_file):
    text = printed("explain", awkward_file, "@")
    assert len(text.splitlines()) < 150
    assert "1,990 smaller trades" in text
    assert "1,990 smaller names" in text
    assert "T1999:" in text
    assert "T7:" not in text
    assert "T7:" in printed("explain", awkward_file, "@", "--trade", "T7")


def test_json_and_text_for_an_awkward_id(printed, awkward_file):
    assert printed("explain", awkward_file, "it's\x1b[2J", "--json")["ead"] == pytest.approx(560)
    assert "\x1b" not in printed("explain", awkward_file, "it's\x1b[2J")


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["bad"], 1, "quarantine"),
        (["ccr__bad"], 1, "notional"),
        (["settlement__late"], 1, "working_days_past_due"),
        (["it's"], 2, "The nearest"),
        (["@", "--trade", "T2002"], 2, "no derivative trade"),
        (["@", "--top", "0"], 2, "a whole number"),
    ],
)
def test_mistakes(printed, awkward_file, arguments, status, message):
    assert message in printed("explain", awkward_file, *arguments, status=status)
