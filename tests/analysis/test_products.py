"""`explain` and `what-if` on trades in a bank's terms."""

import pytest

from analysis.books import book
from analysis.test_explain import redo, steps_of
from analysis.test_what_if import assert_equals_full_rerun, what_if  # noqa: F401
from rules import rows
from rules.test_legal_entities import GROUP, PARTIES
from rules.test_products import LONE, cap, digital, product, step
from saccr.explain import explain
from saccr.results.opening import open_result
from support import CASES

pytestmark = pytest.mark.slow


@pytest.mark.xdist_group("example_file")
@pytest.mark.parametrize("regime", ["eu_crr3", "bcbs"])
def test_explain_shows_how_each_leg_was_made(result_file, regime):
    with open_result(result_file(CASES / "products" / "book", regime=regime)) as connection:
        names = connection.sql("select netting_set_id from saccr_netting_sets").fetchall()
        steps = {name: steps_of(explain(connection, name)) for (name,) in names}
    for found in steps.values():
        for one in found:
            if one.working:
                assert redo(one.working) == pytest.approx(one.value, rel=1e-6, abs=2e-3), one

    def values(set_id, name):
        return [one.value for one in steps[set_id] if one.name == name]

    assert values("cap", "Start S") == [0.5, 1, 1.5]
    assert values("digital", "Strike") == [95, 105]
    assert len(values("digital", "Capped MF")) == (2 if regime == "bcbs" else 0)
    assert values("cash_swaption", "Maturity M") == [0.5]
    assert values("amortising", "Mean notional") == [pytest.approx(5200, abs=1)]
    assert values("geared", "Notional in GBP") == [30_000]
    assert values("second_to_default", "Attachment A") == [0.2]
    assert values("bond_future", "Direction") == [-1]


def test_what_if_takes_products_schedules_and_trades_with_no_set(what_if):  # noqa: F811
    tables = book(
        rows.party("institution", cqs=1, incurred_cva=300),
        rows.netting_set(),
        rows.swap(trade_id="@t1", maturity_years=9),
        step("2028-01-01", 100),
        rows.forward(**LONE, trade_id="@lone"),
        rows.party("corporate", "other"),
        rows.swap(trade_id="held", netting_set_id=None, counterparty_reference="other"),
    )
    additions = {
        "trades": [
            cap(trade_id="cap")[1],
            digital(trade_id="bet", **LONE)[1],
        ],
        "notional_schedules": [
            step("2027-06-30", 50, trade_id=name)[1] for name in ("cap", "held")
        ],
    }
    assert_equals_full_rerun(what_if(tables, additions, "--json"), tables, additions)


def test_what_if_sees_a_products_name_clash_with_another_counterpartys(what_if):  # noqa: F811
    tables = book(
        rows.equity(reference_entity="Acme", is_index=True),
        rows.party("corporate", "new"),
        rows.party("corporate"),
        rows.netting_set(),
    )
    deal = product("equity_swap", trade_id="new", reference_entity="ACME", **LONE)[1]
    additions = {"trades": [deal | {"counterparty_reference": "new"}]}
    assert "is_index" in what_if(tables, additions, status=1)


def test_what_if_keeps_to_the_scope(what_if):  # noqa: F811
    tables = book(*PARTIES, *GROUP)
    deals = [rows.forward(trade_id=name, netting_set_id=name)[1] for name in ("A-our B", "A-our C")]
    change = what_if(tables, {"trades": deals}, "--json", "--legal-entities", "A,B")
    assert [row["netting_set_id"] for row in change["exposures"]] == ["A-our C"]
    assert change["left_out"] == [
        {"netting_set_id": "A-our B", "legal_entity": "A", "reason": "between_members"}
    ]
    assert_equals_full_rerun(change, tables, {"trades": deals}, legal_entities="A,B")
