"""Leverage exposure. `held` has V 100 and an add-on of 30, or 100 unmargined, with TH + MTA 25."""

from functools import partial
from math import exp

import pytest

from measures.books import OTHER_CCP, QCCP, REGIMES, in_legs, second_set, work_out
from measures.shared_book import SHARED, Part, whole
from rules.harness import By, under
from rules.rows import (
    agreement,
    cds,
    collateral,
    debt,
    forward,
    given,
    margined_set,
    netting_set,
    option,
    party,
    qccp,
    received,
    variation_margin,
)

pytestmark = SHARED

BOND = {"kind": "sovereign_debt", **debt(1, 2)}
CASH = variation_margin(90, is_leverage_eligible=True)


def held(*rows, value=100, terms=None, **fields):
    csa = agreement(minimum_transfer_amount=25, **terms or {})
    return [margined_set(**fields), csa, forward(notional=2500, mtm_value=value), *rows]


def facing(ccp, **initial):
    """The bank's own period of ten days keeps the add-on at 30."""
    rows = variation_margin(90), collateral(60, **initial)
    return held(*rows, terms={"mpor_days": 10}, is_facing_client=True, ccp_reference=ccp)


def repo(trade, cash, bonds, lends_cash, **fields):
    pays, gets = (given, received) if lends_cash else (received, given)
    terms = {"trade_id": f"@{trade}", "transaction_type": "repo"}
    return [pays(cash, **terms | fields), gets(bonds, **BOND, **terms)]


def two_repos(first=None, second=None):
    lent = repo("a", 100, 104, True, cash_netting_group=first)
    return [*lent, *repo("b", 200, 210, False, cash_netting_group=second)]


def multiplier(surplus, addon):
    return 0.05 + 0.95 * exp(surplus / (1.9 * addon))


CASES = {
    "cash": (By(77, bcbs=56), [*held(CASH, collateral(60)), QCCP, OTHER_CCP]),
    "bonds": (182, held(variation_margin(90, is_leverage_eligible=True, **BOND))),
    "not vouched for": (182, held(variation_margin(90))),
    "segregated": (182, held(variation_margin(90, is_leverage_eligible=True, is_segregated=True))),
    "segregated at a qccp": (
        By(77, bcbs=56),
        [qccp(), *held(variation_margin(90, is_leverage_eligible=True, is_segregated=True))],
    ),
    "weekly": (
        1.4 * (100 + 150 * (14 / 250) ** 0.5),
        held(CASH, terms={"remargining_frequency_days": 5}),
    ),
    "no haircut": (
        1.4 * (40 + 30),
        held(variation_margin(60, is_leverage_eligible=True, currency="USD")),
    ),
    "posted cash": (1.4 * (50 + 30), held(variation_margin(150, is_posted=True), value=-100)),
    "posted, not vouched for": (
        By(77, bcbs=42),
        held(variation_margin(150, is_posted=True, is_leverage_eligible=False), value=-100),
    ),
    "posted initial": (
        By(1.4 * (25 + 40 + 30), bcbs=42),
        held(collateral(40, is_posted=True), value=0),
    ),
    "capped": (
        By(140, bcbs=42),
        [margined_set(), agreement(margin_threshold=1000), forward(notional=2500)],
    ),
    "client": (1.4 * 30 * multiplier(-50, 30), facing("QCCP", is_segregated=True)),
    "client, unsegregated": (77, facing("QCCP")),
    "client elsewhere": (182, facing("CCP", is_segregated=True)),
    "under water": (140, [forward(notional=2500, mtm_value=-500), collateral(1000)]),
    "agency": (0, [qccp(), netting_set(is_agency_cleared=True), forward()]),
    "agency elsewhere": (560, [party("ccp"), netting_set(is_agency_cleared=True), forward()]),
    "intragroup": (By(560, eu_crr3=0), [party("institution", is_intragroup=True), forward()]),
    "wrong way": (
        560,
        [forward(trade_id="@t", is_specific_wwr=True, jump_to_default_exposure=9000)],
    ),
    "firm": (
        By(560, uk_basel31=400),
        [
            party("corporate", counterparty_type="non_financial", incurred_cva=100),
            netting_set(alpha_addon_base=100),
            forward(),
        ],
    ),
    # A paid-up sold call, so deep in the money that its delta is 1.
    "sold option": (
        560,
        [forward(is_long=False, mtm_value=-5, unpaid_premium=0, **option(strike=1e-3))],
    ),
    # One RC of 300 - 100 for both sets, and unmargined add-ons of 400 each.
    "shared": (
        1.4 * (200 + 800),
        [
            *(margined_set(), agreement(), forward(mtm_value=300)),
            *second_set(forward(mtm_value=-50), margin_agreement_id="@csa"),
            variation_margin(100, is_leverage_eligible=True),
            collateral(500),
        ],
    ),
    "repos": (106, two_repos()),
    "repos apart": (110, [netting_set(is_legally_enforceable=False), *two_repos()]),
    "one date": (6, two_repos("june", "june")),
    "two dates": (106, two_repos("june", "july")),
    "partly netted": (
        60,
        [
            *repo("a", 100, 104, True, cash_netting_group="june"),
            *second_set(*repo("b", 40, 40, False, cash_netting_group="june")),
        ],
    ),
    "lone loan": (100, [netting_set(is_legally_enforceable=False), *repo("a", 100, 80, True)]),
    "netted loan": (120, repo("a", 100, 80, True)),
    "agent": (20, [netting_set(is_indemnifying_agent=True), *repo("a", 100, 80, True)]),
}


def sold(notional=1000, **fields):
    return cds(**{"is_long": False, "notional": notional, "credit_offset_group": "g"} | fields)


def bought(notional=600, **fields):
    return sold(notional, is_long=True, **fields)


def tranche(attachment, detachment):
    return {"is_index": True, "cdo_attachment": attachment, "cdo_detachment": detachment}


def step(day, notional):
    return "notional_schedules", {"trade_id": "@t", "from_date": day, "notional": notional}


SPREAD = option(price=0.01, strike=0.01) | {"start_years": 1, "end_years": 2}
# What protection adds.
PROTECTION = {
    "offset": (390, [sold(mtm_value=-30), bought(mtm_value=20)]),
    # LEV30's own example: a value of -10 takes 10 off the notional, and one of +5 nothing.
    "at a loss": (990, [sold(mtm_value=-10)]),
    "at a gain": (1000, [sold(mtm_value=5)]),
    "bought at a loss": (400, [sold(), bought(mtm_value=-20)]),
    "more bought": (0, [sold(), bought(5000)]),
    "no group": (1000, [sold(credit_offset_group=None), bought(credit_offset_group=None)]),
    "other group": (1000, [sold(), bought(credit_offset_group="h")]),
    "other name": (1000, [sold(), bought(reference_entity="@other")]),
    "shorter": (1000, [sold(), bought(maturity_years=1.99)]),
    "ladder": (
        700,
        [
            sold(maturity_years=5),
            bought(300, maturity_years=6),
            bought(900, maturity_years=3),
            sold(800),
        ],
    ),
    "other set": (400, [sold(), *second_set(bought())]),
    "wrong-way seller": (1000, [sold(), bought(is_specific_wwr=True, jump_to_default_exposure=0)]),
    "for a client": (
        1000,
        [sold(), *second_set(bought(), counterparty_reference="QCCP", is_agency_cleared=True)],
    ),
    "sold payer": (1000, [sold(**SPREAD)]),
    "sold receiver": (0, [sold(**SPREAD | {"option_type": "put"})]),
    "bought option": (1000, [sold(), bought(**SPREAD)]),
    "from a client": (
        1000,
        [
            sold(),
            *second_set(bought(), is_facing_client=True, ccp_reference="QCCP"),
            netting_set("@3", counterparty_reference="QCCP", is_agency_cleared=True),
            sold(600, netting_set_id="@3"),
        ],
    ),
    "from a client, nothing exempt": (
        400,
        [sold(), *second_set(bought(), is_facing_client=True, ccp_reference="QCCP")],
    ),
    "same tranche": (400, [sold(**tranche(0, 0.03)), bought(**tranche(0, 0.03))]),
    "senior tranche": (1000, [sold(**tranche(0, 0.03)), bought(**tranche(0.12, 0.22))]),
    "legs side by side": (2000, in_legs(sold(maturity_years=1), sold())),
    "legs in turn": (1000, in_legs(sold(maturity_years=1), sold(start_years=1))),
    "two tranches": (2000, in_legs(sold(**tranche(0, 0.03)), sold(**tranche(0.03, 0.06)))),
    "bought leg ends early": (900, [sold(), *in_legs(bought(maturity_years=1), bought(100))]),
    "bought legs in turn": (
        400,
        [sold(), *in_legs(bought(maturity_years=1), bought(start_years=1))],
    ),
    "amortising": (1000, [sold(trade_id="@t"), step("2027-09-30", 100)]),
    "amortised in part": (
        700,
        [sold(trade_id="@t"), step("2026-03-31", 700), step("2027-09-30", 100)],
    ),
}


BOOK = Part("leverage", {name: rows for name, (_, rows) in (CASES | PROTECTION).items()})


def sum_of(run, relation, name, figure):
    rows = f"{relation} where counterparty_reference = '{name}'"
    [(value,)] = run.sql(f"select sum({figure}) from {rows}")
    return value


def total(regime, name, figure="exposure"):
    return sum_of(whole(regime), "saccr_leverage_exposures", BOOK.prefix + name, figure)


@pytest.mark.parametrize("regime", REGIMES)
@pytest.mark.parametrize("name", CASES)
def test_exposure(name, regime):
    assert total(regime, name) == pytest.approx(under(regime, CASES[name][0]))


@pytest.mark.parametrize("name", PROTECTION)
def test_written_protection(name):
    for regime in REGIMES:
        extra = total(regime, name, "exposure - replacement_cost - potential_exposure")
        assert extra == pytest.approx(PROTECTION[name][0], abs=1e-9)


def test_parts_are_shown_gross_and_add_up():
    assert total("eu_crr3", "client") == pytest.approx(18.70, abs=0.005)
    assert total("eu_crr3", "offset", "protection_written") == 970
    assert total("eu_crr3", "offset", "protection_offset") == 580
    assert total("eu_crr3", "agency", "exempt_exposure") == pytest.approx(560)
    run = whole("eu_crr3")
    parts = sum(row["exposure"] for row in run.rows("saccr_leverage_exposures"))
    assert run.one("saccr_leverage_totals")["exposure"] == pytest.approx(parts, rel=1e-12)


def test_margin_that_is_vouched_for_in_vain_draws_a_finding():
    assert {key for key, _ in BOOK.found("eu_crr3", "CCR082")} == {
        "bondsc1",
        "segregatedc1",
        "weeklyc1",
    }


@pytest.mark.parametrize("method", ["simplified", "oem"])
def test_the_simpler_methods_give_no_credit_for_margin(method):
    terms = {"is_emir_margined": True}
    book = {
        "high": held(CASH, terms=terms),
        "low": held(CASH, value=0, terms=terms),
        "sold": [sold()],
        "legs": PROTECTION["bought leg ends early"][1],
    }
    figure = partial(sum_of, work_out(book, method=method), "saccr_leverage_sets")
    assert figure("high", "exposure") == pytest.approx(1.4 * (100 + 42))
    assert figure("low", "exposure") == pytest.approx(1.4 * (25 + 42))
    assert figure("sold", "protection_written") == 1000
    assert figure("legs", "protection_offset") == 0
