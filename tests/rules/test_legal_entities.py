"""A scope gives the figures of a book that holds its business alone."""

from functools import cache

import pytest

from rules.harness import FX_RATES, rows_to_book
from rules.rows import (
    agreement,
    collateral,
    failed_dvp,
    forward,
    fund,
    given,
    netting_set,
    party,
    qccp,
    received,
)
from saccr.errors import GuardFailed, WrongCall
from saccr.player import load_plan, play
from saccr.results.summary import read_summary
from support import calculate, one_quick

PARTIES = [
    party("institution", "client", cqs=2),
    party("corporate", "debtor", cqs=3, incurred_cva=100),
    qccp("ccp"),
    *(party("institution", f"our {name}", cqs=1, legal_entity=name) for name in "ABC"),
]


def dealing(member, counterparty, *trades, **terms):
    name = f"{member}-{counterparty}"
    stated = netting_set(name, counterparty_reference=counterparty, legal_entity=member, **terms)
    rows = trades or [forward()]
    return [stated, *((table, row | {"netting_set_id": name}) for table, row in rows)]


def outside(member, size):
    """A member's business with third parties, of every kind."""
    csa, owner = f"csa {member}", {"legal_entity": member}
    repo = {"trade_id": f"repo {member}", "transaction_type": "repo"}
    return [
        *dealing(member, "client", forward(notional=size), margin_agreement_id=csa),
        agreement(csa),
        collateral(size / 100, netting_set_id=None, margin_agreement_id=csa),
        *dealing(member, "ccp", forward(notional=size)),
        fund(f"fund {member}", ccp_reference="ccp", k_ccp=size * 2, **owner),
        failed_dvp(20, failed_trade_id=f"late {member}", counterparty_reference="client", **owner),
        netting_set(f"repos {member}", counterparty_reference="client", **owner),
        given(size, netting_set_id=f"repos {member}", **repo),
        received(size / 2, netting_set_id=f"repos {member}", **repo),
        forward(
            trade_id=f"lone {member}", netting_set_id=None, counterparty_reference="client", **owner
        ),
    ]


A, B = [*outside("A", 10_000), *dealing("A", "debtor")], outside("B", 30_000)
A_WITH_B, B_WITH_A, A_WITH_C = dealing("A", "our B"), dealing("B", "our A"), dealing("A", "our C")
C = dealing("C", "client")
GROUP = [*A, *B, *C, *A_WITH_B, *B_WITH_A, *A_WITH_C]


def run(rows, **settings):
    return calculate(rows_to_book([*PARTIES, *rows], "x") | {"fx_rates": FX_RATES}, **settings)


@cache
def group(scope):
    return run(GROUP, legal_entities=scope, reports=True)


@cache
def written_down(scope):
    """Incurred CVA is given on the counterparty `debtor`, and on each set of `client`."""
    rows = [*dealing("A", "debtor"), *dealing("B", "debtor"), *dealing("C", "ccp")]
    rows += [*dealing("A", "client", incurred_cva=30), *dealing("B", "client", incurred_cva=70)]
    rows += [party("institution", "payer", cqs=1)]
    rows += [
        failed_dvp(20, failed_trade_id=member, counterparty_reference="payer", legal_entity=member)
        for member in "AB"
    ]
    return run(rows, legal_entities=scope)


def figures(result):
    exposures = result.sql("select exposure_reference, drawn_amount, rwa from saccr_exposures")
    cells = result.sql(
        "select concat_ws(' ', template, sheet, row_code, column_code), value, 0 from saccr_returns"
    )
    return {(key, place): pair[place] for key, *pair in exposures + cells for place in (0, 1)}


@pytest.mark.parametrize(
    ("scope", "business"),
    one_quick(
        ("B,A", [*A, *B, *A_WITH_C]),
        ("A", [*A, *A_WITH_B, *A_WITH_C]),
        ("B", [*B, *B_WITH_A]),
        (None, [*A, *B, *C]),
    ),
)
def test_a_scope_is_the_book_of_its_business(scope, business):
    unnamed = [(table, row | {"legal_entity": None}) for table, row in business]
    assert figures(group(scope)) == pytest.approx(figures(run(unnamed, reports=True)))
    assert group(scope).one("saccr_run")["is_complete"]


def test_what_is_left_out_is_listed_and_the_summary_shows_the_scope():
    result = group("B,A")
    assert result.sql("select row_key, reason, trade_rows from saccr_left_out order by 1") == [
        ("A-our B", "between_members", 1),
        ("B-our A", "between_members", 1),
        ("C-client", "other_member", 1),
    ]
    assert "\n  Scope     A,B\n" in str(read_summary(result.connection, "file"))
    assert "Scope" not in str(read_summary(written_down(None).connection, "file"))


def test_the_guard_fails_where_the_scope_is_not_kept():
    result = written_down("A")
    [(table,)] = result.sql(
        "select table_name from duckdb_tables() where table_name like 'saccr_bookings%'"
    )
    update = f"update {table} set reason = {{}} where table_name = 'failed_trades'"
    try:
        for reason in ("null", "'other_member'"):
            result.sql(update.format(reason))
            with pytest.raises(GuardFailed):
                play(result.connection, [load_plan().steps["saccr_scope_is_kept"]], {})
    finally:
        result.sql(update.format("case when legal_entity = 'B' then 'other_member' end"))
    play(result.connection, [load_plan().steps["saccr_scope_is_kept"]], {})


@pytest.mark.parametrize(("rows", "scope"), one_quick((GROUP, "A,b"), ([forward()], "A")))
def test_an_unknown_member_is_a_wrong_call(rows, scope):
    error = run(rows, legal_entities=scope, on_error="quarantine").error
    assert isinstance(error, WrongCall)
    assert f"found '{scope[-1]}'; expected all" in str(error)


def found(result, relation="saccr_diagnostics"):
    rows = result.rows(relation)
    return {(row["code"], row["table_name"], row["row_key"]) for row in rows if row["row_key"]}


def test_a_booking_in_doubt_is_an_error_in_every_scope_and_another_members_slip_is_none():
    rows = [
        *dealing("A", "client"),
        *dealing("A", "debtor", incurred_cva=1),  # The counterparty gives incurred CVA too.
        *dealing(None, "client"),
        forward(trade_id="lone", netting_set_id=None, counterparty_reference="client"),
        failed_dvp(9, failed_trade_id="late", counterparty_reference="client"),
        *dealing("B", "ccp", forward(trade_id="astray", legal_entity="C")),
        *dealing("B", "debtor", margin_agreement_id="both"),
        *dealing("C", "debtor", margin_agreement_id="both"),
        agreement("both"),
        *dealing("B,C", "ccp"),
        *dealing("B", "client", forward(notional=-1), margin_agreement_id="bad"),
        agreement("bad", margin_threshold=-1),
        collateral(-1, netting_set_id=None, margin_agreement_id="bad"),
        fund("bad", ccp_reference="ccp", prefunded_amount=-1, legal_entity="B"),
        *(
            netting_set("twice", counterparty_reference="client", legal_entity=name)
            for name in "AB"
        ),
    ]
    result = run(rows, legal_entities="A", on_error="quarantine")
    assert found(result) == {
        ("CCR122", "netting_sets", "None-client"),
        ("CCR122", "trades", "lone"),
        ("CCR122", "failed_trades", "late"),
        ("CCR122", "trades", "astray"),
        ("CCR122", "margin_agreements", "both"),
        ("CCR122", "netting_sets", "B,C-ccp"),
        ("CCR114", "netting_sets", "twice"),
        ("CCR117", "counterparties", "debtor"),
    }
    withheld = {row["row_key"] for row in result.rows("saccr_quarantined")}
    assert withheld == {"None-client", "client__trade__lone", "late", "twice", "A-debtor"}
    assert result.one("saccr_totals")["ead"] == pytest.approx(560)


def test_a_member_that_books_nothing_or_deals_with_itself_is_not_left_out_in_silence():
    rows = [*dealing("A", "our B"), *dealing("A", "our A")]
    result = run([*rows, *dealing("A", "client"), *dealing("C", "client")])
    assert found(result) == {("CCR023", "counterparties", name) for name in ("our A", "our B")}
    assert result.one("saccr_totals")["ead"] == pytest.approx(2 * 560)


def test_a_member_is_doubted_where_no_set_names_its_own():
    unbooked = run(dealing(None, "our B"))
    assert {code for code, _, _ in found(unbooked)} == {"CCR022"}
    assert unbooked.one("saccr_totals")["ead"] == pytest.approx(560)


def test_a_member_in_scope_that_is_spelt_otherwise_is_an_error():
    rows = [row for member in "AaBC" for row in dealing(member, "client")]
    result = run(rows, legal_entities="A", on_error="quarantine")
    assert found(result) == {("CCR122", "netting_sets", "a-client")}
    assert result.one("saccr_run")["is_complete"] is False


def test_two_spellings_are_no_error_where_the_scope_has_both_or_neither():
    rows = [row for member in "AaBbC" for row in dealing(member, "client")]
    result = run(rows, legal_entities="A,a", until=["saccr_input_gate"])
    assert not result.stopped, result.error
    assert found(result, "saccr_input_findings") == set()


@pytest.mark.parametrize(("scope", "debtor", "client"), [("A", 560, 530), (None, 1020, 1020)])
def test_incurred_cva_is_deducted_once(scope, debtor, client):
    result = written_down(scope)
    eads = dict(result.sql("select counterparty_reference, ead from saccr_counterparties"))
    assert (eads["debtor"], eads["client"]) == pytest.approx((debtor, client))
    assert found(result) == ({("CCR026", "counterparties", "debtor")} if scope else set())
