"""The lists that the workbook has a sheet for."""

from dataclasses import dataclass

from saccr.report.exposure_names import NAMED_EXPOSURES
from saccr.report.trend import MOVEMENT, TREND


@dataclass(frozen=True)
class Listing:
    name: str
    relation: str
    order: str
    about: str
    is_in_words: bool = False


# For people: few columns, under headings in words.
READINGS = [
    Listing(
        "By counterparty",
        """(
            select
                coalesce(name, counterparty_reference) as counterparty, counterparty_reference,
                entity_type, ead, rwa, rwa_standardised, is_complete
            from saccr_counterparties
        )""",
        "ead desc, counterparty_reference",
        "EAD and RWA of each counterparty, the largest first.",
        is_in_words=True,
    ),
    Listing(
        "By exposure",
        f"""(
            select
                counterparty, label as netting_set_or_item, risk_type, ead_basis, rc, pfe_addon,
                incurred_cva, drawn_amount, risk_weight, supporting_factor, rwa
            from {NAMED_EXPOSURES}
            left join saccr_netting_sets on netting_set_id = source_netting_set_id
        )""",
        "drawn_amount desc, counterparty, netting_set_or_item",
        "Each netting set, default fund and failed trade, through to its RWA.",
        is_in_words=True,
    ),
    Listing(
        "Margin and cap",
        f"""(
            select
                counterparty, label as netting_set_id, mpor_days, margin_threshold,
                minimum_transfer_amount, v_net, c_net, nica, ead_margined, ead_unmargined as cap,
                ead_basis, ead_ccr
            from {NAMED_EXPOSURES}
            inner join saccr_netting_sets on netting_set_id = source_netting_set_id
            where is_margined
        )""",
        "ead_ccr desc, netting_set_id",
        "The terms, collateral and cap of each margined set of derivatives.",
        is_in_words=True,
    ),
    Listing(
        "Findings by kind",
        """(
            select code as finding, code as finding_code, severity, regulatory_reference,
                count(*) as count
            from saccr_diagnostics group by all
        )""",
        "severity, finding_code",
        "How many errors and warnings there are of each kind.",
        is_in_words=True,
    ),
]

# For programs too: each relation whole, under its own column names.
RELATIONS = [
    Listing(*listing)
    for listing in (
        (
            "Counterparties",
            "saccr_counterparties",
            "ead desc, counterparty_reference",
            "Each counterparty that has an exposure.",
        ),
        (
            "Exposures",
            "saccr_exposures",
            "drawn_amount desc, exposure_reference",
            "Everything that bears capital, with its class and weight.",
        ),
        (
            "Netting sets",
            "saccr_netting_sets",
            "ead_ccr desc, netting_set_id",
            "Each set of derivatives, margined and unmargined.",
        ),
        (
            "Hedging sets",
            "saccr_hedging_sets",
            "netting_set_id, asset_class, hedging_set",
            "The add-on of each hedging set.",
        ),
        (
            "Trades",
            "saccr_trades",
            "abs(effective_notional) desc, trade_id, leg_id",
            "Each trade leg, from notional to effective notional.",
        ),
        (
            "Collateral",
            "saccr_collateral",
            "netting_set_id, collateral_id",
            "Each item of collateral, with its haircuts.",
        ),
        ("CVA", "saccr_cva_totals", "capital", "CVA capital."),
        (
            "CVA counterparties",
            "saccr_cva_counterparties",
            "capital_contribution desc, counterparty_reference",
            "Each counterparty's part of CVA capital.",
        ),
        (
            "CVA netting sets",
            "saccr_cva_netting_sets",
            "counterparty_reference, netting_set_id",
            "Which sets bear CVA capital.",
        ),
        ("CVA hedges", "saccr_cva_hedges", "hedge_id", "Which hedges count, and for how much."),
        (
            "Leverage",
            "saccr_leverage_exposures",
            "exposure desc, exposure_reference",
            "Each set's part of the leverage exposure.",
        ),
        (
            "Large exposures",
            "saccr_large_exposures",
            "exposure desc, group_id",
            "Each group of connected clients against Tier 1.",
        ),
        ("Size tests", "saccr_size_test", "size", "Which simpler methods the book's size allows."),
        ("Findings", "saccr_diagnostics", "severity, code, message", "Every error and warning."),
        ("Quarantined", "saccr_quarantined", "table_name, row_key", "What errors kept out."),
        ("Inputs", "saccr_inputs", "table_name", "The files that were read."),
        (
            "Wrong-way risk",
            "saccr_wrong_way_risk",
            "wrong_way_type desc, ead desc, netting_set_id",
            "The sets with specific or general wrong-way risk.",
        ),
        (
            "Reconciliation",
            "saccr_returns_reconciliation",
            "line_number",
            "Where the returns hold each part of the total.",
        ),
        ("Trend", TREND, "reporting_date", "EAD and RWA by date."),
        (
            "Movement",
            MOVEMENT,
            "abs(rwa_change) desc, counterparty_reference",
            "Each counterparty's change since the run before.",
        ),
    )
]
