"""saccr_trade_contributions, saccr_risk_factors and saccr_collateral."""

import random
import re
from collections import Counter

import pytest

from analysis.books import book
from rules import rows
from rules.random_book import random_book
from saccr.reading.declarations import declared_tables
from saccr.results.opening import open_result
from support import calculate, one_quick

RUNS = {
    "uk_basel31": {"regime": "uk_basel31"},
    "bcbs": {"regime": "bcbs"},
    "simplified": {"method": "simplified"},
    "oem": {"method": "oem"},
}
SIZES = (
    *("notional", "notional_leg2", "number_of_units"),
    *("mtm_value", "jump_to_default_exposure", "unpaid_premium"),
)
BUMP = 1e-5

UNBALANCED_SETS = """
    select netting_set_id
    from saccr_netting_sets as sets
    inner join saccr_exposures as exposures on netting_set_id = source_netting_set_id
    left join (
        select netting_set_id, sum(ead_contribution) as ead, sum(rwa_contribution) as rwa,
            count(*) as row_count, count(ead_contribution + rwa_contribution) as figures,
            count(distinct trade_id) as trades
        from saccr_trade_contributions group by all
    ) as parts using (netting_set_id)
    where not coalesce(
        abs(parts.ead - ead_ccr) <= 1e-6 + 1e-9 * ead_ccr
        and abs(parts.rwa - exposures.rwa) <= 1e-6 + 1e-9 * exposures.rwa
        and trades = trade_count and row_count = trade_count + 1 and figures = row_count,
        false
    )
"""


def bumped_copy(tables, mark, trade_ids, scale):
    """The book with some trades scaled, and a mark before every id."""
    trades = [
        trade | {size: trade[size] * scale for size in SIZES if size in trade}
        if trade["trade_id"] in trade_ids
        else trade
        for trade in tables["trades"]
    ]
    copy = {"fx_rates": []}
    for name, held in (tables | {"trades": trades}).items():
        ids = [
            key for key, column in declared_tables()[name].columns.items() if column.type == "id"
        ]
        marked = [row | {key: f"{mark}{row[key]}" for key in ids if key in row} for row in held]
        copy.setdefault(name, marked)
    return copy


def in_copy(set_id, mark):
    """A set that a gate made is named after two ids."""
    return re.sub(r"^|__[a-z]+__", rf"\g<0>{mark}", set_id)


@pytest.fixture(scope="module")
def plain():
    return random_book(6, counterparties=250)


@pytest.fixture(scope="module")
def bumped_ids(plain):
    """Counterparties do not affect each other, so one copy bumps a trade of each."""
    parties = {
        row["netting_set_id"]: row["counterparty_reference"] for row in plain["netting_sets"]
    }
    trades = random.Random(0).sample(plain["trades"], len(plain["trades"]))
    return set({parties[row["netting_set_id"]]: row["trade_id"] for row in trades}.values())


@pytest.fixture(scope="module")
def tables(plain, bumped_ids):
    up = bumped_copy(plain, "up ", bumped_ids, 1 + BUMP)
    down = bumped_copy(plain, "down ", bumped_ids, 1 - BUMP)
    return {name: plain[name] + up[name] + down[name] for name in plain}


@pytest.fixture(scope="module", params=one_quick(*RUNS))
def run(request, tables):
    return RUNS[request.param], calculate(tables, **RUNS[request.param])


def test_contributions_add_up_in_a_random_book(run):
    assert run[1].sql(UNBALANCED_SETS) == []


@pytest.mark.xdist_group("example_file")
def test_contributions_add_up_for_every_basis_with_no_udf(example_file):
    with open_result(example_file) as client:
        assert len(client.sql("select distinct ead_basis from saccr_netting_sets").fetchall()) == 8
        assert client.sql(UNBALANCED_SETS).fetchall() == []


def test_contributions_agree_with_bump_and_rerun(run, bumped_ids):
    settings, result = run
    sets = {row["netting_set_id"]: row for row in result.rows("saccr_netting_sets")}
    parts = result.rows("saccr_trade_contributions")
    chosen = [row for row in parts if row["trade_id"] in bumped_ids]
    assert len(chosen) == len(bumped_ids)
    divided = {
        row["netting_set_id"] for row in result.rows("saccr_risk_factors", sub_set_mpor_days=0)
    }
    checked = Counter()
    for part in chosen:
        name = part["netting_set_id"]
        ead, up, down = (sets[in_copy(name, mark)]["ead_ccr"] for mark in ("", "up ", "down "))
        right, left = (up - ead) / BUMP, (ead - down) / BUMP
        if right == pytest.approx(left, rel=1e-2, abs=1e-9 * ead):
            slope = pytest.approx((left + right) / 2, rel=1e-5, abs=1e-8 * ead + 1e-6)
            assert part["ead_contribution"] == slope, sets[name]
            checked["divided" if name in divided else sets[name]["ead_basis"]] += 1
    assert checked.total() > 0.95 * len(chosen)
    if settings.get("method") != "oem":
        assert checked.keys() >= {"unmargined", "margined", "capped", "shared_agreement", "divided"}


def test_risk_factors_add_up_to_their_hedging_sets_and_trades(run):
    compared = run[1].sql("""
        select addon, shares, net, positions
        from saccr_hedging_sets
        full join (
            select netting_set_id, asset_class, hedging_set,
                sum(addon_contribution) as shares, sum(effective_notional) as net
            from saccr_risk_factors group by all
        ) using (netting_set_id, asset_class, hedging_set)
        full join (
            select netting_set_id, asset_class, hedging_set, sum(effective_notional) as positions
            from saccr_trades group by all
        ) using (netting_set_id, asset_class, hedging_set)
    """)
    addons, shares, nets, positions = zip(*compared, strict=True)
    assert shares == pytest.approx(addons, rel=1e-9, abs=1e-6)
    assert nets == pytest.approx(positions, rel=1e-9, abs=1e-6)


def test_collateral_adds_up_to_each_sets(run, tables):
    assert len(run[1].rows("saccr_collateral")) == len(tables["collateral"])
    compared = run[1].sql("""
        select c_net, sum(adjusted_value)
        from saccr_netting_sets inner join saccr_collateral using (netting_set_id)
        where ead_basis <> 'shared_agreement' and not is_pooled
            and saccr_collateral.netting_set_id not in (
                select netting_set_id from saccr_collateral_values where is_shared
            )
        group by netting_set_id, c_net
    """)
    nets, sums = zip(*compared, strict=True)
    assert sums == pytest.approx(nets, rel=1e-9, abs=1e-6)


PENNIES = {"over": ((100_000.1, 200_000.2), 300_000.3), "under": ((100_000.2, 0.4), 100_000.6)}


def back_to_back():
    yield rows.netting_set("matched")
    for is_long in (True, False):
        for size in range(16, 40):
            terms = {"notional": 1_000_000 * size, "maturity_years": size / 3, "is_long": is_long}
            yield rows.swap(netting_set_id="matched", **terms)


def margined_to_the_penny():
    for name, (values, margin) in PENNIES.items():
        yield rows.netting_set(name, margin_agreement_id=name)
        yield rows.agreement(name)
        yield rows.variation_margin(margin, netting_set_id=name)
        for value in values:
            yield rows.forward(trade_id=str(value), netting_set_id=name, mtm_value=value)


@pytest.fixture(scope="module")
def worked():
    return calculate(
        book(
            rows.party("corporate"),
            *(rows.netting_set(name) for name in ("hedged", "flat", "empty", "names")),
            rows.forward(trade_id="long", netting_set_id="hedged", mtm_value=100),
            rows.forward(trade_id="hedge", netting_set_id="hedged", notional=2_500, is_long=False),
            rows.collateral(50, netting_set_id="hedged", collateral_id="dollars", currency="USD"),
            rows.forward(trade_id="there", netting_set_id="flat", mtm_value=30),
            rows.forward(trade_id="back", netting_set_id="flat", mtm_value=-10, is_long=False),
            rows.collateral(100, netting_set_id="empty", is_posted=True),
            rows.equity(netting_set_id="names", reference_entity="A"),
            rows.equity(netting_set_id="names", reference_entity="B", is_long=False),
            *back_to_back(),
            *margined_to_the_penny(),
        )
    )


@pytest.mark.parametrize(
    ("netting_set", "expected"),
    [
        # Add-ons of 400 and -100. Foreign cash loses 8% x sqrt(250 / 10), so 50 counts as 30.
        ("hedged", {"long": 1.4 * (100 + 400), "hedge": 1.4 * -100, None: 1.4 * -30}),
        ("flat", {"there": 1.4 * 30, "back": 1.4 * -10, None: 0}),
        ("empty", {None: 1.4 * 100}),
    ],
)
def test_worked_contributions(worked, netting_set, expected):
    parts = worked.rows("saccr_trade_contributions", netting_set_id=netting_set)
    assert {row["trade_id"]: row["ead_contribution"] for row in parts} == pytest.approx(expected)


def test_trades_dealt_back_to_back_contribute_nothing_whatever_the_rounding(worked):
    parts = worked.rows("saccr_trade_contributions", netting_set_id="matched")
    assert {row["ead_contribution"] for row in parts} == {0}


@pytest.mark.parametrize("name", PENNIES)
def test_a_set_margined_to_the_penny_allocates_its_addon_alone(worked, name):
    values, margin = PENNIES[name]
    assert sum(values) != margin
    parts = worked.rows("saccr_trade_contributions", netting_set_id=name)
    expected = pytest.approx({str(values[0]): 168, str(values[1]): 168, None: 0}, abs=1e-6)
    assert {row["trade_id"]: row["ead_contribution"] for row in parts} == expected


def test_a_worked_name_and_haircut(worked):
    name = worked.one("saccr_risk_factors", risk_factor="B")
    assert name["weighted_position"] == pytest.approx(-0.32 * 10_000)
    assert name["addon_contribution"] == pytest.approx((2 * 0.75 * 3_200**2) ** 0.5 / 2)
    item = worked.one("saccr_collateral", collateral_id="dollars")
    assert (item["haircut"], item["adjusted_value"]) == pytest.approx((0.4, 30))
