"""Bad settings and rows, quarantine, the guards, and the switches."""

from functools import cache

import pytest

from measures.books import ALL_FOUR, hedge, measure, merged, second_set, worth
from measures.guards import assert_guard_catches
from rules.rows import forward, given, netting_set, party
from saccr.player import INPUT_GATE, load_plan
from support import calculate

PLAIN = {"bank": [forward()]}
OPENING = {"cva_opening_capital": 10, "cva_opening_capital_old_scope": 5}


def errors(result):
    return {
        (row["code"], row["row_key"], row["field_name"])
        for row in result.rows("saccr_input_errors")
    }


@pytest.mark.parametrize(
    ("regime", "settings", "wrong"),
    [
        (
            "eu_crr3",
            {"tier1": "1,000", "total_assets": 0, "cva_method": "advanced", "is_gsii": "perhaps"},
            {"tier1", "total_assets", "cva_method", "is_gsii"},
        ),
        (
            "bcbs",
            {"tier1": "nan", "total_assets": "inf", **OPENING},
            {"tier1", "total_assets", "cva_opening_capital"},
        ),
        (
            "uk_crr",
            {"cva_method": "simplified", "cva_opening_capital_old_scope": 1},
            {"cva_method", "cva_opening_capital"},
        ),
        ("uk_basel31", {"cva_opening_capital": 10}, {"cva_opening_capital_old_scope"}),
        ("uk_basel31", OPENING | {"cva_opening_capital": 4}, {"cva_opening_capital_old_scope"}),
        ("uk_basel31", OPENING | {"reporting_date": "2030-01-01"}, {"cva_opening_capital"}),
        pytest.param("basel", {}, {"regime"}, marks=pytest.mark.slow),
    ],
)
def test_a_bad_setting_stops_even_a_run_in_quarantine(regime, settings, wrong):
    result = measure(
        PLAIN, regime, may_stop=True, until=[INPUT_GATE], on_error="quarantine", **settings
    )
    assert result.stopped
    assert errors(result) == {("CCR106", None, f"saccr_{name}") for name in wrong}


@pytest.mark.slow
def test_a_cva_setting_needs_cva():
    result = calculate(merged(PLAIN), [INPUT_GATE], cva_method="simplified")
    assert errors(result) == {("CCR106", None, "saccr_cva_method")}


def without_the_euro(regime):
    book = merged(PLAIN)
    book["fx_rates"] = book["fx_rates"][:1]
    return calculate(book, regime=regime, reports=True, **ALL_FOUR)


def test_thresholds_in_euros_need_a_rate():
    assert "EUR" in str(without_the_euro("eu_crr3").error)


@pytest.mark.slow
def test_a_regime_without_such_thresholds_needs_none():
    assert not without_the_euro("bcbs").stopped


BAD_HEDGES = {
    "unknown": (
        "CCR115",
        "counterparty_reference",
        hedge("related", 1, 1, counterparty_reference="?"),
    ),
    "nameless": (
        "CCR110",
        "counterparty_reference",
        hedge("related", 1, 1, counterparty_reference=None),
    ),
    "named index": (
        "CCR117",
        "counterparty_reference",
        hedge("index", 1, 1, counterparty_reference="@", index_weight=0.03),
    ),
    "weightless": ("CCR110", "index_weight", hedge("index", 1, 1)),
    "per cent": ("CCR112", "index_weight", hedge("index", 1, 1, index_weight=3)),
    "weighted name": ("CCR117", "index_weight", hedge("related", 1, 1, index_weight=0.03)),
    "endless": ("CCR110", "maturity_date", hedge("related", 1, None)),
    "two ends": ("CCR117", "maturity_years", hedge("related", 1, 1, maturity_date="2030-01-01")),
    "sold": ("CCR112", "notional", hedge("related", -1, 1)),
    "cousin": ("CCR113", "relation", hedge("cousin", 1, 1)),
    "no rate": ("CCR116", "currency", hedge("related", 1, 1, currency="SEK")),
    "no rating": ("CCR113", "reference_cqs", hedge("related", 1, 1, reference_cqs="IG")),
}


def test_a_bad_hedge_is_left_out_and_costs_no_other_figure():
    book = {name: [forward(), row] for name, (*_, row) in BAD_HEDGES.items()}
    book["twice"] = [forward(), hedge("related", 1, 1), hedge("related", 2, 1)]
    result = measure(book, on_error="quarantine")
    expected = {(code, f"{name}hedge", field) for name, (code, field, _) in BAD_HEDGES.items()}
    assert errors(result) == expected | {("CCR114", "twicehedge", "hedge_id")}
    assert result.rows("saccr_cva_hedges") == []
    assert len(result.rows("saccr_quarantined", table_name="cva_hedges")) == len(book)
    assert len(result.rows("saccr_counterparties", is_complete=True)) == len(book)
    assert not result.one("saccr_cva_totals")["is_complete"]


def test_whatever_lacks_a_set_is_marked_incomplete():
    book = {
        "sound": [worth(140)],
        "half": [worth(140), *second_set(forward(notional="many"))],
        "parent": [party("corporate", connected_group_id="group"), worth(140)],
        "child": [party("corporate", connected_group_id="group", cva_cqs="good"), worth(140)],
        "loan": [netting_set(bears_cva_capital=True), given(100)],
    }
    result = measure(book, on_error="quarantine")
    assert {field for *_, field in errors(result)} == {"notional", "cva_cqs", "cva_maturity"}
    groups = dict(result.sql("select group_id, is_complete from saccr_large_exposures"))
    assert groups == {"sound": True, "half": False, "group": False, "loan": False}
    names = dict(
        result.sql("select counterparty_reference, is_complete from saccr_cva_counterparties")
    )
    assert names == {"sound": True, "half": False, "parent": True}
    for relation in ("cva_totals", "leverage_totals", "size_test", "measures"):
        assert {row["is_complete"] for row in result.rows(f"saccr_{relation}")} == {False}


@pytest.mark.slow
def test_a_book_with_nothing_to_measure_gives_zeros():
    result = measure(
        {"lost": [forward(notional="many"), hedge("index", 1, 1, index_weight=0.03)]},
        on_error="quarantine",
    )
    figures = result.sql("select distinct value from saccr_measures where unit <> 'flag'")
    assert figures == [(0,)]


@pytest.fixture(scope="module")
def one_member():
    def member(name, ead):
        index = hedge("index", 10, 1, index_weight=0.03, legal_entity=name)
        return [netting_set(legal_entity=name), worth(ead), index]

    return measure({"a": member("BANK", 140), "b": member("BROKER", 280)}, legal_entities="BANK")


def test_the_measures_keep_to_the_scope_of_legal_entities(one_member):
    assert one_member.sql("select hedge_id from saccr_cva_hedges") == [("ahedge",)]
    assert one_member.one("saccr_cva_totals")["ead"] == pytest.approx(140)
    assert one_member.one("saccr_leverage_totals")["exposure"] == pytest.approx(140)
    assert one_member.one("saccr_large_exposures")["group_id"] == "a"
    assert one_member.one("saccr_size_test")["size"] == pytest.approx(96)


@pytest.mark.parametrize(
    ("guard", "model", "damage"),
    [
        ("saccr_cva_adds_up", "saccr_cva_contributions", "update {} set capital_contribution = 1"),
        ("saccr_leverage_holds_every_set", "saccr_leverage_sets", "update {} set sft_addon = null"),
        ("saccr_limits_hold_every_exposure", "saccr_limit_groups", "delete from {}"),
        (
            "saccr_size_test_counts_every_trade",
            "saccr_business_size",
            "update {} set trade_count = 0",
        ),
    ],
)
def test_each_guard_can_fail(one_member, guard, model, damage):
    assert_guard_catches(one_member, guard, model, damage)


ONE_SET = {"bank": [worth(140)]}


@cache
def all_together():
    return measure(ONE_SET)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("switch", "measure_name"),
    [
        ("cva", "cva"),
        ("leverage", "leverage"),
        ("tier1", "large_exposures"),
        ("total_assets", "size_test"),
    ],
)
def test_each_measure_works_alone(switch, measure_name):
    """Slow, since dbt compiles the project for each."""
    alone = calculate(merged(ONE_SET), regime="eu_crr3", **{switch: ALL_FOUR[switch]})
    together = all_together().rows("saccr_measures", measure=measure_name)
    assert together
    assert sorted(map(str, alone.rows("saccr_measures"))) == sorted(map(str, together))


def test_a_plain_run_has_no_step_of_any_measure():
    words = (
        "saccr_cva",
        "check_cva",
        "cva_hedges",
        "leverage",
        "limit",
        "large",
        "size",
        "saccr_measure",
    )
    assert [name for name in load_plan().steps if any(word in name for word in words)] == [
        "saccr_book_cva_hedges"
    ]
