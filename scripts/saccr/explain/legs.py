"""A set's trade legs: their stored measures in either run, and the book's values behind them."""

from dataclasses import dataclass
from datetime import date

from saccr.explain.book import BookTrades
from saccr.explain.products import read_making
from saccr.explain.source import Source
from saccr.explain.steps import Row
from saccr.results.opening import WORK

# The published views hold the run that decided. Here each leg meets the stored maturity factor of
# either run. A pattern in columns() lets a file of release 0.1.0 lack some.
_BOTH_RUNS = f"""
    with legs as (
        select * exclude (sub_set, maturity_factor, effective_notional)
        from {WORK}.saccr_decided_trades where netting_set_id = $1
    ),
    joined as (
        select legs.*, periods.margin_agreement_id,
            if(sets.is_divided, cast(coalesce(periods.mpor_days, 0) as int), null)
                as margined_sub_set,
            cast(null as int) as unmargined_sub_set,
            coalesce(
                if(sets.is_divided, periods.maturity_factor, sets.margined_maturity_factor),
                legs.unmargined_maturity_factor
            ) as uncapped_maturity_factor
        from legs
        inner join {WORK}.saccr_exposure_values as sets using (netting_set_key)
        left join {WORK}.saccr_margin_periods as periods
            on legs.netting_set_key = periods.netting_set_key and not legs.is_outside_margin
            and coalesce(legs.own_agreement_id, sets.margin_agreement_id)
                = periods.margin_agreement_id
    ),
    capped as (
        select *, least(*columns('^(uncapped|most)_maturity_factor$')) as margined_maturity_factor
        from joined
    )
    select *,
        supervisory_delta * adjusted_notional * margined_maturity_factor as margined_position,
        supervisory_delta * adjusted_notional * unmargined_maturity_factor as unmargined_position
    from capped
"""
_DRIVER_COLUMNS = (
    "option_volatility|is_pair_reversed|direction|currency|currency_leg2|mtm_currency|subclass"
    "|coefficient|supervisory_factor|original_exposure_factor|correlation"
    "|(leg[12]|mtm|unit)_rate|stated_asset_class"
)
_LEGS = f"""
    select * from ({_BOTH_RUNS})
    inner join (
        select profile_key, columns('^({_DRIVER_COLUMNS})$') from {WORK}.saccr_risk_drivers
    ) using (profile_key)
    where $2 is null or trade_id in (select unnest(cast($2 as varchar[])))
    order by trade_id, regexp_replace(leg_id, '#.*', ''), start_years, leg_id
"""
_OTHER_RUN = f"""
    with positions as (
        select {{run}}_sub_set as sub_set_mpor_days, risk_factor_key,
            if(asset_class = 'interest_rate', maturity_bucket, null) as maturity_bucket,
            sum({{run}}_position) as effective_notional
        from ({_BOTH_RUNS}) group by all
    ),
    kinds as (
        select asset_class, any_value(aggregation) as aggregation
        from saccr_risk_factors where netting_set_id = $1 group by all
    )
    select positions.*, asset_class, hedging_set, risk_factor, subclass, supervisory_factor,
        correlation, coefficient, aggregation,
        supervisory_factor * effective_notional as weighted_position,
        sum(correlation * weighted_position) over hedged as systematic_component,
        sum((1 - correlation ** 2) * weighted_position ** 2) over hedged as idiosyncratic_component
    from positions
    inner join {WORK}.saccr_risk_drivers on positions.risk_factor_key = profile_key
    inner join kinds using (asset_class)
    window hedged as (partition by hedging_set_key, sub_set_mpor_days)
"""
_DECIDING_RUN = "select * from saccr_risk_factors where netting_set_id = $1"
_FACTOR_ORDER = """
    order by asset_class, hedging_set, sub_set_mpor_days, maturity_bucket,
        abs(weighted_position) desc, risk_factor
"""


def net_positions(source: Source, figures: Row, run: str) -> list[Row]:
    """The rows of saccr_risk_factors, for either run."""
    has_decided = figures["is_margined_run"] == (run == "margined")
    query = _DECIDING_RUN if has_decided else _OTHER_RUN.format(run=run)
    return source.rows(f"from ({query}) {_FACTOR_ORDER}", figures["netting_set_id"])


@dataclass(frozen=True)
class Period:
    """As the book gives it: a date, or else years. `term` is the book's name for it."""

    term: str
    day: date | None
    years: float | None


@dataclass(frozen=True)
class Leg:
    measures: Row
    given: Row | None
    """Its row of the book, if that can be had."""
    made: Row | None
    """What a product made of that row."""

    @property
    def is_remade(self) -> bool:
        return self.made is not None and self.made["period"] is not None

    @property
    def carries_value(self) -> bool:
        """Of the legs that are made from one row, only one does."""
        return self.made is None or self.made["carries_value"] is not False

    def sizes(self) -> Row | None:
        """The amounts that the size is taken from, each in its own currency."""
        if self.given is None:
            return None
        names = ("notional", "notional_leg2", "number_of_units", "market_price")
        sizes = {name: self.given[name] for name in names}
        if self.made and self.is_remade:
            sizes["notional"] = self.made["leg_notional"]
            sizes["notional_leg2"] = self.made["leg_notional_leg2"]
            sizes["number_of_units"] = self.made["leg_units"]
        by_units = (sizes["number_of_units"], sizes["market_price"], self.measures["unit_rate"])
        unused = names[2:] if None in by_units else names[:2]
        return sizes | dict.fromkeys(unused)

    def strike(self) -> float | None:
        """On the pair as it was booked."""
        strike: float | None = self.given["option_strike"] if self.given else None
        return self.made["leg_strike"] if self.made and self.is_remade else strike

    def period(self, name: str) -> Period | None:
        """`name` is start, end, maturity, option_expiry or next_reset."""
        if self.given is None or (self.made and self.made["period"] and name != "next_reset"):
            return None
        terms = [name, "maturity"] if name == "end" else [name]
        if self.made and self.is_remade:
            terms = [self.made.get(f"{name}_term", name)]
        for term in terms:
            day, years = self.given.get(f"{term}_date"), self.given.get(f"{term}_years")
            if day is not None or years is not None:
                return Period(term, day if years is None else None, years)
        return None


def read_legs(
    source: Source, set_id: str, trade_ids: list[str] | None, book: BookTrades | None
) -> list[Leg]:
    """Of the trades named, or of all. A product's row is stored, so it needs no book."""
    rows = source.rows(_LEGS, set_id, trade_ids)
    making = read_making(source, list({row["trade_id"] for row in rows}))
    wanted = {row["trade_id"] for row in rows if (row["trade_id"], row["leg_id"]) not in making}
    found = book.rows(list(wanted)) if book is not None and wanted else []
    given = {(row["trade_id"], row["leg_id"]): row for row in found} | making
    return [
        Leg(row, given.get(key := (row["trade_id"], row["leg_id"])), making.get(key))
        for row in rows
    ]


def book_notes(legs: list[Leg], book: BookTrades | None) -> list[str]:
    if all(leg.given for leg in legs):
        return []
    reason = (book.note if book is not None else None) or "The book was not read."
    return [f"{reason} So trades start from the run's own notional, value and periods in years."]
