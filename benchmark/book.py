"""Writes a seeded dealer's book. Run it as `python -m benchmark.book FOLDER TRADES`."""

import argparse
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
import pyarrow.parquet as pq

from benchmark import market
from benchmark.columns import Flags, Integers, Numbers, ids, labels, only
from benchmark.trades import draw_trades, with_caps

SCALED_VARIANTS = ("dealer", "unenforceable", "one_set", "errors")
VARIANTS = (*SCALED_VARIANTS, "caps")
TRADES_PER_SET = 50
SETS_PER_COUNTERPARTY = 2
MARGINED_SHARE = 0.6
ONE_UNENFORCEABLE_IN = 50
CHUNK_ROWS = 500_000
ROW_GROUP_ROWS = 125_000


@dataclass(frozen=True)
class BookSpec:
    """Everything that decides a book's contents."""

    trades: int
    variant: str = "dealer"
    file_type: str = "parquet"
    seed: int = 1

    @property
    def name(self) -> str:
        """A folder name, such as 10m or 1m_csv, that shows what differs from the defaults."""
        millions, rest = divmod(self.trades, 1_000_000)
        parts = [str(self.trades) if rest else f"{millions}m", self.variant, self.file_type]
        parts.append(f"seed{self.seed}")
        return "_".join(part for part in parts if part not in ("dealer", "parquet", "seed1"))


@dataclass(frozen=True)
class NettingSets:
    """One entry per netting set, by its number."""

    trade_share: Numbers
    is_enforceable: Flags
    is_margined: Flags


def write_book(folder: Path, spec: BookSpec) -> None:
    """Write every table, holding one chunk of trades in memory at a time."""
    folder.mkdir(parents=True)
    rng = np.random.default_rng(spec.seed)
    sets = _draw_sets(rng, spec)
    count = len(sets.trade_share)
    values = np.zeros(count)

    def trade_chunks() -> Iterator[pa.Table]:
        for numbers, set_numbers in _assign_trades(rng, spec.trades, sets):
            chunk = draw_trades(rng, numbers, set_numbers)
            chunk = with_caps(chunk) if spec.variant == "caps" else chunk
            values[:] += np.bincount(set_numbers, chunk["mtm_value"].to_numpy(), count)
            yield _with_negative_notionals(chunk) if spec.variant == "errors" else chunk

    _write(folder / f"trades.{spec.file_type}", trade_chunks())
    counterparties = max(1, count // SETS_PER_COUNTERPARTY)
    margined = np.flatnonzero(sets.is_margined)
    tables = {
        "netting_sets": _netting_sets(rng, sets, counterparties),
        "counterparties": _counterparties(rng, counterparties),
        "margin_agreements": _margin_agreements(rng, margined),
        "collateral": _collateral(rng, margined, values[margined]),
        "fx_rates": market.fx_rates(),
    }
    for name, table in tables.items():
        _write(folder / f"{name}.{spec.file_type}", iter([table]))


def _draw_sets(rng: np.random.Generator, spec: BookSpec) -> NettingSets:
    count = 1 if spec.variant == "one_set" else max(1, spec.trades // TRADES_PER_SET)
    weights = rng.lognormal(0, 2, count)
    # Spread by size, or one huge set would decide how many trades are split out.
    size_rank = np.argsort(np.argsort(-weights))
    is_enforceable = size_rank % ONE_UNENFORCEABLE_IN != ONE_UNENFORCEABLE_IN // 2
    return NettingSets(
        trade_share=weights / weights.sum(),
        is_enforceable=is_enforceable & (spec.variant != "unenforceable"),
        is_margined=rng.permutation(count) < MARGINED_SHARE * count,
    )


def _assign_trades(
    rng: np.random.Generator, trades: int, sets: NettingSets
) -> Iterator[tuple[Integers, Integers]]:
    """Trade numbers and their sets, in booking order: a set's trades are not next to each other."""
    count = len(sets.trade_share)
    first_trades = rng.permutation(count)
    for start in range(0, trades, CHUNK_ROWS):
        numbers = np.arange(start, min(start + CHUNK_ROWS, trades))
        set_numbers = rng.choice(count, len(numbers), p=sets.trade_share)
        # The book opens with one trade in each set, so that none is empty.
        opening = first_trades[start : start + CHUNK_ROWS]
        set_numbers[: len(opening)] = opening
        yield numbers, set_numbers


def _with_negative_notionals(trades: pa.Table) -> pa.Table:
    negative = pc.negate(pc.coalesce(trades["notional"], trades["number_of_units"]))
    return trades.set_column(trades.column_names.index("notional"), "notional", negative)


def _netting_sets(rng: np.random.Generator, sets: NettingSets, counterparties: int) -> pa.Table:
    numbers = np.arange(len(sets.trade_share))
    return pa.table(
        {
            "netting_set_id": ids("NS", numbers),
            "counterparty_reference": ids("CP", rng.permutation(numbers) % counterparties),
            "is_legally_enforceable": sets.is_enforceable,
            "margin_agreement_id": pc.if_else(sets.is_margined, ids("CSA", numbers), None),
            "alpha_addon_base": np.zeros(len(numbers)),
        }
    )


def _counterparties(rng: np.random.Generator, count: int) -> pa.Table:
    kind = rng.choice(4, count, p=[0.35, 0.25, 0.35, 0.05])
    entity_types = ["institution", "corporate", "corporate", "sovereign"]
    sectors = ["financial", "financial", "non_financial", "non_financial"]
    return pa.table(
        {
            "counterparty_reference": ids("CP", np.arange(count)),
            "name": ids("Counterparty", np.arange(count)),
            "entity_type": labels(entity_types, kind),
            "counterparty_type": labels(sectors, kind),
            "cqs": rng.choice(np.arange(1, 7), count, p=[0.15, 0.3, 0.3, 0.15, 0.07, 0.03]),
        }
    )


def _margin_agreements(rng: np.random.Generator, sets: Integers) -> pa.Table:
    count = len(sets)
    return pa.table(
        {
            "margin_agreement_id": ids("CSA", sets),
            "margin_threshold": rng.choice([0, 1e6, 1e7], count, p=[0.8, 0.15, 0.05]),
            "minimum_transfer_amount": rng.choice([1e5, 2.5e5, 5e5], count),
            "currency": pa.repeat("GBP", count),
            "remargining_frequency_days": rng.choice([1, 5], count, p=[0.9, 0.1]),
        }
    )


def _collateral(rng: np.random.Generator, sets: Integers, values: Numbers) -> pa.Table:
    """For each set, cash that follows its value and a bond held as independent collateral."""
    count = 2 * len(sets)
    kind = np.arange(count) % 2
    is_bond = kind == 1
    value = values.repeat(2)
    pounds = np.abs(value) * np.where(is_bond, 0.2, 1) * rng.uniform(0.85, 1.05, count)
    currency = rng.choice(3, count, p=[0.6, 0.25, 0.15])
    return pa.table(
        {
            "collateral_id": ids("COL", np.arange(count)),
            "netting_set_id": ids("NS", sets.repeat(2)),
            "margin_type": labels(["variation", "independent"], kind),
            "collateral_type": labels(["cash", "sovereign_debt"], kind),
            "market_value": (pounds / market.POUNDS_PER_UNIT[currency]).round(2),
            "currency": labels(market.CURRENCIES, currency),
            "is_posted": ~is_bond & (value < 0),
            "issuer_cqs": only(is_bond, rng.integers(1, 4, count)),
            "residual_maturity_years": only(is_bond, rng.uniform(0.5, 20, count).round(2)),
        }
    )


def _write(path: Path, chunks: Iterator[pa.Table]) -> None:
    first = next(chunks)
    if path.suffix == ".csv":
        unquoted = pyarrow.csv.WriteOptions(quoting_style="none", quoting_header="none")
        writer = pyarrow.csv.CSVWriter(path, first.schema, write_options=unquoted)
    else:
        writer = pq.ParquetWriter(path, first.schema)
    with writer:
        writer.write_table(first, ROW_GROUP_ROWS)
        for chunk in chunks:
            writer.write_table(chunk, ROW_GROUP_ROWS)


def main() -> None:
    """Write one book from the command line."""
    parser = argparse.ArgumentParser(prog="python -m benchmark.book", description=__doc__)
    parser.add_argument("folder", type=Path, help="a folder that does not exist yet")
    parser.add_argument("trades", type=int)
    parser.add_argument("--variant", choices=VARIANTS, default=BookSpec.variant)
    parser.add_argument("--file-type", choices=["parquet", "csv"], default=BookSpec.file_type)
    parser.add_argument("--seed", type=int, default=BookSpec.seed)
    args = parser.parse_args()
    if args.trades < 1:
        parser.error("a book needs at least one trade")
    if args.folder.exists():
        parser.error(f"{args.folder} already exists")
    write_book(args.folder, BookSpec(args.trades, args.variant, args.file_type, args.seed))


if __name__ == "__main__":
    main()
