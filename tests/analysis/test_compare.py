"""`saccr compare`, of two runs and with another system."""

import math

import pytest

from analysis.books import book
from processes import EXAMPLE_BOOK
from rules import rows
from saccr.results.opening import open_result

pytestmark = pytest.mark.xdist_group("example_file")


def causes(row, figure):
    prefix = f"{figure}_from_"
    return {
        key.removeprefix(prefix): value
        for key, value in row.items()
        if key.startswith(prefix) and value
    }


def assert_nothing_is_left_over(printed, *files):
    found = printed("compare", *files, "--json")
    for figure in ("ead", "rwa"):
        for row in [found["totals"], *found["exposures"]]:
            change = pytest.approx(row[f"{figure}_change"], abs=1e-6)
            assert sum(causes(row, figure).values()) == change
        totals = []
        for file in files:
            with open_result(file) as connection:
                totals += connection.sql(f"select {figure} from saccr_totals").fetchall()[0]
        listed = sum(row[f"{figure}_change"] for row in found["exposures"])
        assert listed == pytest.approx(totals[1] - totals[0])


def test_nothing_is_left_over(printed, files):
    assert_nothing_is_left_over(printed, *files)


@pytest.mark.slow
@pytest.mark.parametrize(
    "settings", [{"date": "2027-03-31"}, {"regime": "eu_crr3", "method": "simplified"}]
)
def test_nothing_is_left_over_in_the_example_book(printed, result_file, example_file, settings):
    assert_nothing_is_left_over(printed, example_file, result_file(EXAMPLE_BOOK, **settings))


@pytest.mark.slow
def test_a_file_does_not_differ_from_itself(printed, example_file):
    found = printed("compare", example_file, example_file, "--json")
    assert found["exposures"] == found["trades"] == []


@pytest.fixture(scope="module")
def files(result_file):
    def side(value, cqs, *more):
        return book(
            rows.party("corporate"),
            rows.party("corporate", "firm", counterparty_type="non_financial"),
            rows.party("sovereign", "state", cqs=cqs),
            *(rows.netting_set(name) for name in ("gain", "loss", "dealt")),
            rows.netting_set("alpha", counterparty_reference="firm"),
            rows.netting_set("weight", counterparty_reference="state"),
            rows.forward(netting_set_id="gain", mtm_value=value),
            rows.forward(netting_set_id="loss", mtm_value=-value),
            *(rows.forward(netting_set_id=name) for name in ("alpha", "weight")),
            *more,
        )

    first = side(
        0,
        2,
        rows.forward(trade_id="old", netting_set_id="dealt"),
        rows.netting_set("split", is_legally_enforceable=False),
        *(rows.forward(trade_id=name, netting_set_id="split") for name in "ab"),
    )
    second = side(
        100,
        3,
        rows.equity(trade_id="young", netting_set_id="dealt"),
        rows.netting_set("split"),
        *(rows.forward(trade_id=name, netting_set_id="split") for name in "ab"),
    )
    return result_file(first), result_file(second, regime="uk_basel31")


def test_each_cause_is_named(printed, files):
    found = printed("compare", *files, "--json")
    by_set = {row["netting_set_id"]: row for row in found["exposures"]}
    multiplier = 0.05 + 0.95 * math.exp(-100 / (1.9 * 400))
    expected = {
        "gain": {"replacement_cost": 140},
        "loss": {"multiplier": 560 * (multiplier - 1)},
        "dealt": {"addon_fx": -560, "addon_equity": 1.4 * 3_200},
        "alpha": {"alpha": -0.4 * 400},
        "weight": {"risk_weight": 560 * (0.5 - 0.2)},
        "split": {"addon_fx": 1_120},
        "split__split__a": {"addon_fx": -560},
        "split__split__b": {"addon_fx": -560},
    }
    assert by_set.keys() == expected.keys()
    for name, parts in expected.items():
        assert causes(by_set[name], "rwa") == pytest.approx(parts)
    assert (by_set["split"]["presence"], by_set["split__split__a"]["presence"]) == ("new", "gone")
    statuses = {trade["trade_id"]: trade["status"] for trade in found["trades"]}
    assert statuses == {"young": "new", "old": "gone", "a": "moved", "b": "moved"}
    assert "young" in printed("compare", *files)


@pytest.mark.slow
def test_a_change_outside_the_formula_is_named_by_its_kind(printed, result_file):
    def side(size):
        return book(
            rows.party("corporate"),
            rows.party("ccp", "house"),
            *(rows.netting_set(name) for name in ("@", "loan")),
            rows.equity(is_specific_wwr=True, jump_to_default_exposure=size),
            rows.given(2 * size, netting_set_id="loan"),
            rows.fund(ccp_reference="house", prefunded_amount=3 * size),
            rows.failed_dvp(46, current_market_value=1_000 + 4 * size),
        )

    files = [result_file(side(size)) for size in (10, 20)]
    totals = printed("compare", *files, "--json")["totals"]
    expected = {"override": 10, "securities_financing": 20, "default_fund": 30, "failed_trade": 40}
    assert causes(totals, "ead") == pytest.approx(expected)
    expected |= {"default_fund": 12.5 * 30, "failed_trade": 12.5 * 40}
    assert causes(totals, "rwa") == pytest.approx(expected)
    assert "securities financing" in printed("compare", *files)


@pytest.mark.slow
def test_what_is_in_quarantine_is_neither_new_nor_gone(printed, result_file):
    def side(sign, *more):
        return book(
            rows.party("corporate"),
            rows.netting_set(is_legally_enforceable=False),
            *(rows.netting_set(name) for name in ("loan", "sound")),
            rows.forward(trade_id="forward", notional=sign * 10_000),
            rows.given(sign * 20, trade_id="loan", netting_set_id="loan"),
            rows.failed_dvp(sign * 46),
            *more,
        )

    whole = result_file(side(1, rows.forward(trade_id="old", netting_set_id="sound")))
    broken = result_file(side(-1), on_error="quarantine")
    for files, sign, status in (((whole, broken), -1, "gone"), ((broken, whole), 1, "new")):
        found = printed("compare", *files, "--json")
        expected = {"addon_fx": sign * 560, "quarantine": sign * (560 + 20 + 100)}
        assert causes(found["totals"], "ead") == pytest.approx(expected)
        statuses = {trade["trade_id"]: trade["status"] for trade in found["trades"]}
        assert statuses == {"old": status, "forward": "quarantined", "loan": "quarantined"}
    assert "ccr__@__split__forward (quarantined)" in printed("compare", whole, broken)


@pytest.mark.parametrize(
    ("flags", "differing"),
    [
        ([], {"gain", "loss"}),
        (["--tolerance", "5"], {"loss"}),
        (["--tolerance", "1%"], {"loss"}),
        (["--tolerance", "0.1%", "--tolerance", "50"], set()),
    ],
)
def test_breaks_above_a_tolerance(printed, files, tmp_path, flags, differing):
    # Here each set has 560, and `split` is two such sets.
    other = tmp_path / "vendor.csv"
    other.write_text(
        "Netting Set ID;EAD;desk\ngain;562,5;x\nloss;600;x\ndealt;560;x\nalpha;560;x\n"
        "split;1120;x\n007;1;x\n"
    )
    breaks = printed("compare", files[0], other, "--json", *flags)["breaks"]
    expected = dict.fromkeys(differing, "differs") | {"weight": "only_here", "007": "only_there"}
    assert {row["netting_set_id"]: row["status"] for row in breaks} == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("netting_set_id,amount\na,1\n", "ead"),
        ("netting_set_id,ead\na,1\nb,much\n", 'row 3, ead: found "much"'),
        ("netting_set_id,ead\na,1\na,2\n", "more than once"),
        ("netting_set_id,ead\na,\n", "a blank"),
        ("netting_set_id,ead\na,inf\n", "ead: found"),
        ("", "vendor.csv"),
    ],
)
def test_a_faulty_list_is_refused(printed, files, tmp_path, content, message):
    (tmp_path / "vendor.csv").write_text(content)
    assert message in printed("compare", files[0], tmp_path / "vendor.csv", status=1)


@pytest.mark.slow
def test_two_currencies_are_not_compared(printed, files, result_file):
    dollars = result_file(
        book(rows.party("corporate"), rows.netting_set(), rows.swap()), currency="USD"
    )
    assert "GBP and USD" in printed("compare", files[0], dollars, status=2)


def test_wrong_calls(printed, files):
    assert "no file" in printed("compare", files[0], "absent.csv", status=2)
    assert "another system" in printed("compare", *files, "--tolerance", "1", status=2)
    assert "0 or more" in printed("compare", files[0], "a.csv", "--tolerance", "nan", status=2)
