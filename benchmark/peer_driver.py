"""Runs rwa-calc from Parquet to RWA. For the peer's own Python: it imports nothing of ours."""

import argparse
import sys
from datetime import date
from pathlib import Path

import polars as pl
from rwa_calc.contracts import bundles
from rwa_calc.contracts.config import CalculationConfig
from rwa_calc.contracts.edges import RAW_TABLE_EDGES, seal_lenient
from rwa_calc.engine.pipeline import PipelineOrchestrator

Tables = dict[str, pl.LazyFrame]


def calculate(tables: Tables, reporting_date: date) -> pl.DataFrame:
    """The peer's whole pipeline: EAD and RWA for each netting set."""
    data = bundles.RawDataBundle(
        **{
            name: RAW_TABLE_EDGES[name].empty_frame()
            for name in ("facilities", "loans", "facility_mappings")
        },
        **{
            name: seal_lenient(tables[name], RAW_TABLE_EDGES[name])[0]
            for name in ("counterparties", "ratings", "fx_rates")
        },
        ccr=bundles.RawCCRBundle(
            trades=bundles.TradeBundle(tables["trades"]),
            netting_sets=bundles.NettingSetBundle(tables["netting_sets"]),
            margin_agreements=bundles.MarginAgreementBundle(tables["margin_agreements"]),
            ccr_collateral=bundles.CCRCollateralBundle(tables["collateral"]),
        ),
    )
    config = CalculationConfig.crr(reporting_date, log_level="WARNING")
    result = PipelineOrchestrator().run_with_data(data, config)
    for error in result.errors:
        if error.severity.name != "WARNING":
            sys.exit(f"The peer reported {error.code}: {error.message}")
    return result.results.select("source_netting_set_id", "ead_final", "rwa_final").collect()


def run(tables: Tables, reporting_date: date) -> None:
    """Calculate the book, and fail unless every netting set comes back with figures."""
    results = calculate(tables, reporting_date)
    sets_after_split = pl.when("is_legally_enforceable").then(1).otherwise("number_of_trades")
    expected = tables["netting_sets"].select(sets_after_split.sum()).collect().item()
    with_figures = results.filter(
        pl.col("ead_final", "rwa_final").is_finite().pipe(pl.all_horizontal)
    )
    if not results.height == with_figures.height == expected:
        sys.exit(
            f"{expected} netting sets, {results.height} rows, {with_figures.height} with figures"
        )
    print(f"{expected} sets, EAD {results['ead_final'].sum()}, RWA {results['rwa_final'].sum()}")


def probe(tables: Tables, reporting_date: date) -> None:
    """Fail unless each class earns an add-on and each kind of option a delta of its own.

    The peer skips a trade that it cannot read without saying so, which would flatter its time.
    """
    kind = pl.concat_str(
        "asset_class",
        "option_type",
        "commodity_type",
        "credit_quality",
        "is_index",
        separator=" ",
        ignore_nulls=True,
    )
    samples = (
        tables["trades"]
        .head(100_000)
        .with_columns(trade_id=kind, mtm_value=0.0)
        .unique("trade_id", keep="first")
        .collect()
    )
    options = samples.filter(pl.col("option_type").is_not_null())
    linear_twins = options.with_columns(
        trade_id=pl.col("trade_id") + " as linear", option_strike=pl.lit(None, pl.Float64)
    )
    trades = pl.concat([samples, linear_twins]).with_columns(netting_set_id="trade_id").lazy()
    plain_set = tables["netting_sets"].filter("is_legally_enforceable", ~pl.col("is_margined"))
    sets = trades.select("netting_set_id").join(
        plain_set.head(1).drop("netting_set_id"), how="cross"
    )
    results = calculate(tables | {"trades": trades, "netting_sets": sets}, reporting_date)
    ead = dict(results.select("source_netting_set_id", "ead_final").iter_rows())
    skipped = [name for name in samples["trade_id"] if not (ead.get(name) or 0) > 0]
    skipped += [name for name in options["trade_id"] if ead[name] >= ead[f"{name} as linear"]]
    if skipped:
        sys.exit(f"The peer did not calculate: {', '.join(skipped)}")
    print(f"{samples.height} kinds of trade calculated, {options.height} of them options")


def main() -> None:
    """Run or probe the peer on a converted book."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("book", type=Path)
    parser.add_argument("date", type=date.fromisoformat)
    parser.add_argument("--probe", action="store_true", help="check what the peer calculates")
    args = parser.parse_args()
    tables = {path.stem: pl.scan_parquet(path) for path in args.book.glob("*.parquet")}
    (probe if args.probe else run)(tables, args.date)


if __name__ == "__main__":
    main()
