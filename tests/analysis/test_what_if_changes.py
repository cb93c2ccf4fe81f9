"""Unwinds and amendments in `saccr what-if`, against a full run of a book edited to match."""

import csv
import datetime
import math
from copy import deepcopy

import openpyxl
import pytest

from analysis.books import book
from analysis.test_what_if import assert_moves_match
from measures.books import hedge, merged, worth
from measures.test_commands import BEFORE, FLAGS
from processes import EXAMPLE_BOOK
from reading.extracts import ROWS, STATIC, deals, mapping, save
from rules import rows
from rules.test_products import LONE, cap, digital, step
from saccr import InputErrors, WrongCall
from saccr.player import connect, load_plan
from saccr.running.settings import Settings
from saccr.what_if import Edit, run_what_if
from saccr.what_if import what_if as what_if_on
from support import REPORTING_DATE, calculate, read_book, write_book

HEADINGS = "action,table,id,leg_id,column,value"


@pytest.fixture
def what_if(printed, tmp_path):
    def call(tables, *words, status=0):
        held = write_book(tmp_path / "book", tables) if isinstance(tables, dict) else tables
        return printed("what-if", held, "--date", REPORTING_DATE, *words, status=status)

    return call


def edit(tables, table, where, **values):
    """Gives the rows that match new values, or with none takes them out."""
    matching = [row for row in tables[table] if where.items() <= row.items()]
    assert matching
    for row in matching:
        row.update(values)
    if not values:
        tables[table] = [row for row in tables[table] if row not in matching]


@pytest.mark.slow
def test_a_mix_of_changes_and_new_trades_in_the_example_book(what_if, tmp_path):
    before = read_book(EXAMPLE_BOOK)
    after = deepcopy(before)
    edit(after, "trades", {"trade_id": "XCS-10023"})
    edit(after, "trades", {"netting_set_id": "KESTRELLE-FX"})
    edit(after, "trades", {"trade_id": "IRS-10014"}, notional=3e7, mtm_value=-1679006.75 * 0.6)
    edit(after, "trades", {"trade_id": "IRS-11941"}, maturity_date=None, maturity_years=7)
    edit(after, "trades", {"trade_id": "IRS-11954"}, netting_set_id="GALDORA-FX", is_long=False)
    edit(after, "sft_positions", {"trade_id": "SBL-10021"})
    edit(after, "collateral", {"collateral_id": "COL-114"})
    edit(after, "collateral", {"collateral_id": "COL-101"}, market_value=1e6)
    edit(after, "margin_agreements", {"margin_agreement_id": "IVERNE-CSA"}, margin_threshold=2e6)
    edit(after, "margin_agreements", {"margin_agreement_id": "CALLOWAY-CSA"}, dispute_count=None)
    edit(after, "netting_sets", {"margin_agreement_id": "HARLOWE-CSA"}, is_illiquid=True)
    harlowe = [s["netting_set_id"] for s in after["netting_sets"] if s["is_illiquid"] is True]
    new = {
        "trades": [rows.swap(trade_id="new", netting_set_id="BRENNHOF-ISDA", notional=5e7)[1]],
        "collateral": [rows.collateral(3e5, collateral_id="new", netting_set_id="GALDORA-FX")[1]],
    }
    for name, added in new.items():
        after[name] += added
    listed = tmp_path / "my changes.csv"
    listed.write_text(
        f"{HEADINGS}\n"
        "unwind,trades,SBL-10021,,,\n"
        "Set,Margin Agreements,IVERNE-CSA,,Margin Threshold,2e6\n"
        "clear,margin_agreements,CALLOWAY-CSA,,dispute_count,\n"
        + "".join(f"set,netting_sets,{name},,is_illiquid,yes\n" for name in harlowe)
    )
    words = """
        --unwind XCS-10023 --unwind-set KESTRELLE-FX --unwind-part IRS-10014 40%
        --set trades IRS-11941 maturity_years=7
        --set trades IRS-11954 netting_set_id=GALDORA-FX is_long=short
        --remove collateral COL-114 --set collateral COL-101 market_value=1,000,000 --json
    """
    change = what_if(
        EXAMPLE_BOOK, write_book(tmp_path / "new", new), "--changes", listed, *words.split()
    )
    assert_moves_match(change, before, after)
    assert change["new_trade_count"] == 1
    # Incurred CVA is spread anew over a set that no change names.
    assert "KESTRELLE-FUEL" in {row["netting_set_id"] for row in change["exposures"]}


@pytest.mark.slow
def test_products_schedules_legs_and_trades_with_no_set(what_if, tmp_path):
    before = book(
        rows.party("corporate"),
        rows.netting_set(),
        rows.swap(trade_id="@t1", maturity_years=9, mtm_value=80),
        step("2028-01-01", 4000),
        rows.swap(trade_id="gone", currency="USD"),
        step("2027-01-01", 100, trade_id="gone"),
        rows.swap(trade_id="flat", maturity_years=4),
        step("2027-01-01", 100, trade_id="flat"),
        cap(trade_id="cap"),
        digital(trade_id="bet", **LONE, digital_payoff=800),
        rows.forward(trade_id="lone", **LONE),
        rows.forward(trade_id="two", notional_leg2=12_000),
        rows.equity(trade_id="two", leg_id="b", notional=None, number_of_units=8, market_price=90),
        rows.forward(trade_id="again"),
        # The only use of the name, so its old and new ratings never meet.
        rows.cds(trade_id="cds"),
    )
    after = deepcopy(before)
    edit(after, "trades", {"trade_id": "@t1"}, notional=2500, mtm_value=20)
    edit(after, "notional_schedules", {"trade_id": "@t1"}, notional=1000)
    for table, name in (("trades", "gone"), ("notional_schedules", "gone")):
        edit(after, table, {"trade_id": name})
    edit(after, "notional_schedules", {"trade_id": "flat"})
    edit(after, "trades", {"trade_id": "cap"}, side="sell")
    edit(after, "trades", {"trade_id": "bet"}, digital_payoff=400)
    edit(after, "trades", {"trade_id": "lone"}, netting_set_id="@")
    edit(after, "trades", {"trade_id": "two", "asset_class": "fx"}, mtm_value=-30)
    edit(after, "trades", {"leg_id": "b"}, number_of_units=6)
    edit(after, "trades", {"trade_id": "again"}, notional=70)
    edit(after, "trades", {"trade_id": "cds"}, reference_cqs=6)
    new = write_book(tmp_path / "new", {"trades": [rows.forward(trade_id="again", notional=70)[1]]})
    words = """
        --unwind-part @t1 0.75 --unwind gone --remove notional_schedules flat
        --set trades cap side=sell --unwind-part bet 50% --set trades lone netting_set_id=@
        --set trades two mtm_value=-30 --leg - --unwind-part two 25% --leg b --unwind again
        --set trades cds reference_cqs=6 --json --regime bcbs
    """
    assert_moves_match(what_if(before, new, *words.split()), before, after, regime="bcbs")


@pytest.fixture(scope="module")
def small():
    return book(
        *(rows.party("corporate", name) for name in ("@", "other", "broker")),
        rows.qccp("ccp"),
        rows.margined_set(),
        rows.margined_set("twin"),
        rows.agreement(),
        rows.agreement("far csa"),
        rows.netting_set("far", counterparty_reference="other", margin_agreement_id="far csa"),
        rows.netting_set(
            "cleared",
            counterparty_reference="broker",
            ccp_reference="ccp",
            **dict.fromkeys(("has_segregation", "has_portability", "has_legal_opinion"), True),
        ),
        rows.forward(trade_id="one", mtm_value=50),
        rows.forward(trade_id="legs", leg_id="a", netting_set_id="twin"),
        rows.cds(trade_id="legs", leg_id="b", netting_set_id="twin", maturity_years=3),
        rows.cds(trade_id="other", netting_set_id="far"),
        rows.forward(trade_id="cleared", netting_set_id="cleared", is_client_cleared=True),
        rows.variation_margin(
            50, collateral_id="vm", netting_set_id=None, margin_agreement_id="@csa"
        ),
    )


@pytest.mark.slow
def test_a_shared_agreement_and_a_ccp_move_sets_that_are_not_named(what_if, small):
    after = deepcopy(small)
    edit(after, "margin_agreements", {"margin_agreement_id": "@csa"}, mpor_days=40)
    edit(after, "collateral", {"collateral_id": "vm"}, market_value=20)
    edit(after, "counterparties", {"counterparty_reference": "ccp"}, is_qccp=False)
    edit(after, "netting_sets", {"netting_set_id": "far"}, is_margined=False)
    words = """
        --set margin_agreements @csa mpor_days=40 --set collateral vm market_value=20
        --clear counterparties ccp is_qccp --set netting_sets far is_margined=false --json
    """
    change = what_if(small, *words.split())
    assert_moves_match(change, small, after)
    assert "cleared" in {row["netting_set_id"] for row in change["exposures"] if row["rwa_change"]}


@pytest.fixture
def held(tmp_path):
    tables = book(rows.party("corporate"), rows.margined_set(), rows.agreement(), rows.forward())
    return write_book(tmp_path / "book", tables)


@pytest.mark.slow
def test_the_last_trade_can_be_unwound(held):
    all_gone = run_what_if(held, date=REPORTING_DATE, changes=Edit("unwind", "trades", "T0"))
    assert all_gone.totals["rwa_change"] == pytest.approx(-168)


def test_figures_by_arithmetic_from_python_and_a_workbook(held, tmp_path):
    sheet = (workbook := openpyxl.Workbook()).active
    sheet.append(HEADINGS.split(","))
    sheet.append(["unwind", "trades", "T0", None, None, 0.25])
    sheet.append(["set", "trades", "T0", None, "maturity_date", datetime.date(2030, 1, 1)])
    workbook.save(tmp_path / "list.xlsx")
    changes = [
        tmp_path / "list.xlsx",
        Edit("set", "margin_agreements", "@csa", "margin_threshold", 10.125),
        Edit("set", "margin_agreements", "@csa", "minimum_transfer_amount", "2,5"),
        Edit("set", "margin_agreements", "@csa", "remargining_frequency_days", 5),
    ]
    totals = run_what_if(held, date=REPORTING_DATE, changes=changes, decimal_mark="comma").totals
    # RC is TH + MTA. The add-on is 4% of the notional left, at a margin period of 10 + 5 - 1 days.
    assert totals["ead_before"] == pytest.approx(168)
    assert totals["ead_after"] == pytest.approx(1.4 * (12.625 + 300 * 1.5 * math.sqrt(14 / 250)))
    with pytest.raises(InputErrors, match="no row with the trade_id"):
        run_what_if(held, date=REPORTING_DATE, changes=[Edit("unwind", "trades", "T9")])
    with pytest.raises(WrongCall, match="on_error"):
        run_what_if(held, date=REPORTING_DATE, changes=changes, on_error="quarantine")


@pytest.mark.slow
def test_a_faulty_new_trade_is_no_saving_whatever_the_settings(tmp_path):
    tables = book(rows.party("corporate"), rows.netting_set(), rows.forward())
    held = write_book(tmp_path / "book", tables)
    new = write_book(tmp_path / "new", book(rows.forward(trade_id="new", notional=-1)))
    settings = Settings(reporting_date=REPORTING_DATE, on_error="quarantine")
    with connect() as connection, pytest.raises(InputErrors, match="row new, notional"):
        what_if_on(connection, load_plan(), held, new / "trades.csv", settings)


@pytest.mark.slow
def test_the_text_repeats_each_change_and_lists_a_set_that_does_not_move(what_if, small):
    words = ["--set", "margin_agreements", "far csa", "mpor_days=5", "--unwind-part", "one", "0.1"]
    text = what_if(small, *words, "--set", "trades", "cleared", "notional_leg2=7")
    assert "margin_agreements far csa: mpor_days from blank to 5" in text
    assert "trades one: 10% unwound" in text
    assert "ccr__far" in text
    assert "notional stays 10,000" in text
    assert "The value of @ moves, but the variation margin" in text


REFUSED = {
    "unwind,trades,nobody,,,": 'no row with the trade_id "nobody"',
    "unwind,netting_sets,nowhere,,,": 'no trade in a netting set "nowhere"',
    "unwind,trades,legs,c,,": 'no leg "c". The legs are a, b',
    "unwind,trades,other,,,40": '"40" cannot be unwound',
    "unwind,trades,other,,,0": '"0" cannot be unwound',
    "unwind,trades,other,,notional,": "name no column",
    "amend,trades,one,,notional,1": '"amend" is no action',
    "set,fx_rates,USD,,rate,2": 'cannot set in "fx_rates"',
    "set,trades,one,,notionl,1": 'no column "notionl". The nearest is notional',
    "set,netting_sets,@,,margin_threshold,1": "a column of margin_agreements",
    "set,trades,one,,trade_id,two": "keeps its id",
    "set,trades,other,,notional,": "use clear",
    "set,trades,other,,is_index,NULL": "use clear",
    "set,trades,other,,notional,lots": '"lots" cannot be read as a number',
    "set,trades,other,,notional,1e4": "10,000 already",
    "clear,margin_agreements,@csa,,dispute_count,": "0 already",
    "clear,trades,other,,notional,5": 'takes no value, but "5"',
    "set,trades,legs,,mtm_value,5": "name the leg that takes 5",
    "set,trades,legs,,maturity_years,5": "name the leg that takes 5",
    "set,collateral,vm,a,market_value,5": "has no legs",
    "remove,collateral,vm,,,": None,
    "set,collateral,vm,,market_value,7": 'set "7" clashes with the remove of collateral, row vm',
    "unwind,trades,one,,,50%": None,
    "unwind,netting_sets,@,,,": 'clashes with the unwind "50%" of trades, row one',
    "set,trades,one,,mtm_value,3": 'clashes with the unwind "50%"',
    "set,netting_sets,far,,is_illiquid,true": None,
    "clear,netting_sets,far,,is_illiquid,": 'clashes with the set "true"',
}


def test_every_mistake_is_listed_with_its_line(what_if, small, tmp_path):
    listed, saved = tmp_path / "c.csv", tmp_path / "errors.csv"
    listed.write_text("\n".join([HEADINGS, *REFUSED, ""]))
    errors = what_if(small, "--changes", listed, "--errors", saved, "--json", status=1)["errors"]
    by_line = {int(e["message"].partition("line ")[2].partition(")")[0]): e for e in errors}
    for line, (text, expected) in enumerate(REFUSED.items(), 2):
        assert (line in by_line) == (expected is not None), text
        if expected:
            _, table, row, _, column, _ = text.split(",")
            error = by_line[line]
            assert expected in error["message"]
            assert error["message"].startswith(f"{table}, row {row}")
            assert error["field_name"] == (column or None)
    with saved.open(encoding="utf-8") as file:
        written = list(csv.DictReader(file))
    assert len(written) == len(errors)
    assert list(written[0]) == list(calculate(small | {"trades": []}).rows("saccr_input_errors")[0])


@pytest.mark.slow
def test_the_changed_book_gets_the_errors_of_a_full_run(what_if, small):
    after = deepcopy(small)
    edit(after, "trades", {"trade_id": "legs", "leg_id": "b"}, reference_cqs=6)
    edit(after, "trades", {"trade_id": "one"}, notional=-1, mtm_value=None)
    edit(after, "counterparties", {"counterparty_reference": "ccp"})
    words = """
        --set trades legs reference_cqs=6 --leg b --set trades one notional=-1
        --clear trades one mtm_value --remove counterparties ccp --json
    """
    outcome = what_if(small, *words.split(), status=1)
    assert outcome["error"].startswith("With the changes, the book has")
    errors = outcome["errors"]
    assert {error["code"] for error in errors} == {"CCR110", "CCR112", "CCR115", "CCR117"}
    full = calculate(after, ["saccr_input_errors"]).rows("saccr_input_errors")
    assert {error["message"] for error in errors} == {error["message"] for error in full}


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("", "nothing to try"),
        ("--leg a", "after the change"),
        ("--set trades one notional", "COLUMN=VALUE"),
        ("--changes none.csv", "no file none.csv"),
    ],
)
def test_wrong_calls(what_if, small, words, message):
    assert message in what_if(small, *words.split(), status=2)


def test_what_is_half_read_or_put_back_is_refused(what_if, small, tmp_path):
    listed = tmp_path / "c.csv"
    listed.write_text("action,table,id,share\nunwind,trades,one,40%\n")
    assert "share, which is unknown" in what_if(small, "--changes", listed, status=1)
    same = write_book(tmp_path / "new", {"collateral": small["collateral"]})
    assert "nothing would change" in what_if(small, same, "--remove", "collateral", "vm", status=1)


@pytest.mark.slow
def test_a_scope_of_legal_entities(what_if):
    before = book(
        *(rows.party("corporate", name) for name in "xyz"),
        *(
            row
            for name, member in zip("xyz", "AAB", strict=True)
            for row in (
                rows.netting_set(name, counterparty_reference=name, legal_entity=member),
                rows.forward(trade_id=name, netting_set_id=name),
            )
        ),
    )
    words = "--set netting_sets x legal_entity=B --unwind z --legal-entities A --json"
    change = what_if(before, *words.split())
    assert change["totals"]["ead_change"] == pytest.approx(-560)
    assert [row["netting_set_id"] for row in change["left_out"]] == ["x", "z"]


@pytest.mark.slow
def test_a_mapped_book_takes_our_names_and_units_and_keeps_its_control_total(what_if, tmp_path):
    save(tmp_path, {"m.yml": mapping(mtm_value="{from: MTM, scale: 1000}")})
    held = save(tmp_path / "own", {**STATIC, "deals.csv": deals() + "TRAILER,2\n"})
    words = "--mapping", tmp_path / "m.yml", "--unwind", "2", "--set", "trades", "1", "mtm_value=7"
    change = what_if(held, *words, "--json")
    assert change["changes"][1]["before"] == 12_500
    duration = (1 - math.exp(-0.05 * 1643 / 365.25)) / 0.05
    assert change["totals"]["ead_after"] == pytest.approx(1.4 * (7 + 0.005 * 1e6 * duration))
    save(held, {"deals.csv": deals(ROWS[0]) + "TRAILER,2\n"})
    # The file is cut short, which is why the trade is not found.
    errors = what_if(held, *words, "--json", status=1)["errors"]
    assert {error["code"] for error in errors} == {"CCR107"}


@pytest.mark.slow
def test_measures_are_those_of_the_whole_edited_book(what_if, printed, result_file):
    before = merged(BEFORE | {"a": [*BEFORE["a"], worth(30), hedge("same_name", 100, 2)]})
    after = deepcopy(before)
    trade, protection = before["trades"][0]["trade_id"], before["cva_hedges"][0]["hedge_id"]
    edit(after, "trades", {"trade_id": trade})
    edit(after, "cva_hedges", {"hedge_id": protection}, notional=10)
    words = "--unwind", trade, "--set", "cva_hedges", protection, "notional=10"
    found = what_if(before, *words, *FLAGS, "--json")["measures"]
    settings = {"regime": "eu_crr3", "cva": True, "leverage": True, "tier1": 1000}
    files = [result_file(side, total_assets=1e6, **settings) for side in (before, after)]
    expected = printed("compare", *files, "--json")["measures"]
    assert any(row["change"] for row in expected["figures"])
    assert found["figures"] == [pytest.approx(row) for row in expected["figures"]]
