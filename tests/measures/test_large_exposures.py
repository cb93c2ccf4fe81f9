"""Groups against a Tier 1 of GBP 320m, which is EUR 400m."""

import pytest

from measures.books import QCCP, REGIMES, second_set, warned, work_out, worth
from measures.shared_book import SHARED, TIER1, Part
from rules.harness import By, under
from rules.rows import free_delivery, fund, given, netting_set, party, qccp, received

pytestmark = SHARED

M = 1e6
SAFE = {"has_segregation": True, "has_portability": True, "has_legal_opinion": True}


def owes(amount, kind="corporate", **fields):
    return [party(kind, **fields), worth(amount)]


def pair(first, second, amounts):
    members = [
        party(first, connected_group_id="@"),
        party(second, "@child", connected_group_id="@"),
    ]
    return [
        *members,
        worth(amounts[0]),
        *second_set(worth(amounts[1]), counterparty_reference="@child"),
    ]


def client(**fields):
    return [netting_set(ccp_reference="QCCP", **fields), worth(200 * M, is_client_cleared=True)]


def example(kind):
    """Derivatives of EUR 70m and 45m, and repos of 10m."""
    terms = {"netting_set_id": "@repo", "transaction_type": "repo"}
    repos = [netting_set("@repo"), given(9 * M, **terms), received(M, **terms)]
    return [*pair(kind, kind, (56 * M, 36 * M)), *repos]


ONLY_BASEL = By(False, bcbs=True)
# Whether each group is in breach.
CASES = {
    "almost large": (False, [*owes(32 * M - 1), QCCP]),
    "just large": (False, owes(32 * M)),
    "at the limit": (False, owes(80 * M)),
    "over the limit": (True, owes(80 * M + 1)),
    "written down": (True, owes(81 * M, incurred_cva=5 * M)),
    "firms": (True, example("corporate")),
    "banks": (ONLY_BASEL, example("institution")),
    "bank at EUR 150m": (ONLY_BASEL, owes(120 * M, "institution")),
    "bank over EUR 150m": (By(False, eu_crr3=True, bcbs=True), owes(120 * M + 1, "institution")),
    "bank at GBP 130m": (By(False, eu_crr3=True, bcbs=True), owes(130 * M, "institution")),
    "bank over GBP 130m": (True, owes(130 * M + 1, "institution")),
    "mixed": (ONLY_BASEL, pair("institution", "corporate", (M, 80 * M))),
    "mixed, firm over": (True, pair("institution", "corporate", (M, 80 * M + 1))),
    "g-sii at 15%": (False, owes(48 * M, "institution", is_gsii=True)),
    "g-sii over 15%": (False, owes(48 * M + 1, "institution", is_gsii=True)),
    "state": (False, owes(260 * M, "sovereign", cqs=1)),
    "smaller state": (False, owes(240 * M - 1, "sovereign", cqs=1)),
    "irb state": (False, owes(240 * M, "sovereign", cqs=1, approach="foundation_irb", pd=0.01)),
    "weak state": (By(True, bcbs=False), owes(200 * M, "sovereign", cqs=2)),
    "listed body": (ONLY_BASEL, owes(200 * M, "development_bank", is_zero_weight_body=True)),
    "region": (True, owes(200 * M, "regional_government", sovereign_cqs=1)),
    "region as state": (
        False,
        owes(200 * M, "regional_government", sovereign_cqs=1, is_treated_as_sovereign=True),
    ),
    "firm at 0%": (True, owes(200 * M, risk_weight=0)),
    "intragroup": (False, owes(200 * M, is_intragroup=True)),
    "waived": (False, owes(200 * M, is_limit_exempt=True)),
    "member": (False, [qccp(), worth(200 * M), fund(prefunded_amount=90 * M, df_cm=900 * M)]),
    "other ccp": (True, [party("ccp"), worth(M), fund(prefunded_amount=80 * M)]),
    "protected": (False, client(**SAFE)),
    "joint default": (False, client(**SAFE, has_joint_default_protection=False)),
    "unassessed": (True, client()),
    "failed": (True, [*owes(80 * M), free_delivery(3)]),
}
BOOK = {name: rows for name, (_, rows) in CASES.items()}
PART = Part("limits", BOOK)


def published(regime):
    return PART.by_id(regime, "saccr_large_exposures", "group_id")


def groups(regime, flag):
    return {name for name, row in published(regime).items() if row[flag]}


def breaches(run):
    return {row["group_id"] for row in run.rows("saccr_limit_groups", is_breach=True)}


@pytest.mark.parametrize("regime", REGIMES)
def test_breaches(regime):
    expected = {name for name, (breach, _) in CASES.items() if under(regime, breach)}
    assert groups(regime, "is_breach") == expected
    assert {key for key, _ in PART.found(regime, "CCR081")} == expected


@pytest.mark.parametrize("regime", REGIMES)
def test_large_from_a_tenth_even_if_exempt(regime):
    assert groups(regime, "is_large") == CASES.keys() - {"almost large"}
    assert {"state", "member", "waived"} <= groups(regime, "is_exempt")
    assert not groups(regime, "is_exempt") & groups(regime, "is_breach")


def test_the_amount_that_a_consolidated_return_lists():
    flag = "reaches_reportable_amount"
    assert groups("eu_crr3", flag) == {"state", "irb state", "member"}
    assert groups("uk_crr", flag) == {"state", "member"}
    assert groups("bcbs", flag) == set()


def test_the_worked_example():
    row = published("eu_crr3")["firms"]
    assert (row["share_of_tier1"], row["counterparty_count"]) == (pytest.approx(0.3125), 2)
    assert "never compliance" in row["caveat"]


@pytest.mark.slow
def test_the_limit_between_gsiis_touches_no_other_group():
    run = work_out(BOOK, tier1=TIER1, is_gsii=True)
    assert breaches(run) - groups("eu_crr3", "is_breach") == {"g-sii over 15%"}


def test_the_limit_for_an_institution_stops_at_tier_1_and_that_between_gsiis_at_15_per_cent():
    book = {"at": owes(50 * M, "institution"), "over": owes(50 * M + 1, "institution")}
    book["g-sii at"] = owes(7.5 * M, "institution", is_gsii=True)
    book["g-sii over"] = owes(7.5 * M + 1, "institution", is_gsii=True)
    chain = [
        party("corporate", connected_group_id="top"),
        party("corporate", "@b", connected_group_id="@"),
    ]
    run = work_out(book | {"middle": chain}, tier1=50 * M, is_gsii=True)
    assert breaches(run) == {"over", "g-sii over"}
    assert warned(run, "CCR023") == {("middle", "connected_group_id")}
