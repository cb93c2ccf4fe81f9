"""Trade measures and hedging-set add-ons (Art. 277 to 280f)."""

from math import sqrt

from rules.formulas import call_delta, duration
from rules.harness import BCBS, CRR, EU_CRR3, UK_BASEL31, UK_CRR, By, Case, each
from rules.rows import cds, commodity, equity, forward, option, swap, trade

SHORT = {"is_long": False}
INDEX = {"is_index": True}
VOLATILITY = {"is_volatility": True}

MEASURES = [
    *[
        Case(f"maturity of {years} years", forward(maturity_years=years), maturity_factor=factor)
        for years, factor in [(0.039, 0.2), (0.0441, 0.21), (0.81, 0.9), (1, 1), (1.01, 1)]
    ],
    Case(
        "maturity as a date",
        forward(maturity_years=None, maturity_date="2027-03-31"),
        maturity_factor=By(sqrt(182 / 365.25), uk_basel31=sqrt(89 / 365.25)),
    ),
    Case(
        "past maturity",
        swap(maturity_years=-0.1, mtm_value=7),
        supervisory_duration=0.04,
        ead_ccr=1.4 * (7 + 0.005 * 10_000 * 0.04 * 0.2),
        warnings=["CCR021"],
    ),
    Case("duration below its floor", swap(maturity_years=0.03), supervisory_duration=0.04),
    Case("duration above it", swap(maturity_years=0.05), supervisory_duration=duration(0.05)),
    Case("start in the past", swap(start_years=-3), supervisory_duration=duration(2)),
    Case("start has no floor", swap(start_years=0.01), supervisory_duration=duration(2, 0.01)),
    Case(
        "end after maturity",
        swap(maturity_years=0.25, start_years=0.25, end_years=10),
        effective_notional=10_000 * duration(10, 0.25) * 0.5,
    ),
    Case(
        "the foreign leg, though smaller", forward(notional_leg2=12_000), adjusted_notional=10_000
    ),
    Case(
        "the foreign leg, booked second",
        forward(currency="GBP", currency_leg2="JPY", notional_leg2=1_800_000),
        adjusted_notional=9_000,
    ),
    *[
        Case(
            f"the larger of two foreign legs, {euros}",
            forward(currency_leg2="EUR", notional_leg2=euros),
            adjusted_notional=larger,
        )
        for euros, larger in [(12_000, 10_000), (13_000, 10_400)]
    ],
    Case(
        "units and price win",
        equity(number_of_units=30, market_price=50, currency="EUR"),
        adjusted_notional=1_200,
    ),
    Case("value in another currency", swap(mtm_value=400, mtm_currency="JPY"), v_net=2),
    Case(
        "no add-on",
        forward(mtm_value=-50),
        forward(**SHORT),
        pfe_multiplier=1,
        pfe_addon=0,
        ead_ccr=0,
    ),
]


@each(MEASURES)
def test_trade_measures(case, run):
    case.check(run)


CALL = option("call", 1.1, 1, 0.5)
PUT = option("put", 1.1, 1, 0.5)


def delta(name, row, value, **keywords):
    return Case(f"delta, {name}", row, supervisory_delta=value, **keywords)


def at(volatility):
    return call_delta(1.1, 1, volatility, 0.5)


DELTAS = [
    delta("bought call", swap(**CALL), at(0.5)),
    delta("sold call", swap(**CALL, **SHORT), -at(0.5)),
    delta("bought put", swap(**PUT), at(0.5) - 1),
    delta("sold put", swap(**PUT, **SHORT), 1 - at(0.5)),
    delta("FX", forward(currency="GBP", currency_leg2="USD", **CALL), at(0.15)),
    delta("FX booked the other way", forward(**CALL), call_delta(1 / 1.1, 1, 0.15, 0.5) - 1),
    delta("single-name credit", cds(**CALL), at(1)),
    delta("credit index", cds(**CALL, **INDEX), at(0.8)),
    delta("share", equity(**CALL), at(1.2)),
    delta("equity index", equity(**CALL, **INDEX), at(0.75)),
    delta("electricity", commodity("electricity", "power", **CALL), at(1.5)),
    delta("other commodity", commodity(**CALL), at(0.7)),
    delta("other risk", trade("other", reference_entity="x", **CALL), at(1.5), runs=CRR),
    *[
        delta(f"expired {kind} at {price}", equity(**option(kind, price, 1, expiry)), limit)
        for kind, price, expiry, limit in [
            ("call", 1.1, 0, 1),
            ("call", 1, 0, 0.5),
            ("call", 0.9, -1, 0),
            ("put", 0.9, -1, -1),
        ]
    ],
    delta(
        "the bank's shift",
        swap(currency="JPY", option_shift=0.01, **option("call", -0.002, 0.001)),
        call_delta(0.008, 0.011, 0.5),
    ),
    delta("rate at 0.1%", swap(**option("call", 0.001, 0.002)), call_delta(1, 2, 0.5)),
    delta(
        "rate under 0.1%",
        swap(**option("call", 0.0005, 0.002)),
        By(call_delta(0.0005, 0.002, 0.5), eu_crr3=call_delta(0.001, 0.0025, 0.5)),
    ),
    delta(
        "negative strike",
        swap(**option("call", 0.001, -0.002)),
        call_delta(0.004, 0.001, 0.5),
        runs=[EU_CRR3],
    ),
    delta(
        "negative commodity price",
        commodity(**option("call", -10, 2)),
        call_delta(1, 13, 0.7),
        runs=[EU_CRR3],
    ),
    delta("tranche bought", cds(cdo_attachment=0, cdo_detachment=0.03, **INDEX), 15 / 1.42),
    delta(
        "tranche sold",
        cds(cdo_attachment=0.5, cdo_detachment=1, **INDEX, **SHORT),
        -15 / (8 * 15),
    ),
]


@each(DELTAS)
def test_supervisory_delta(case, run):
    case.check(run)


def addon(name, value, *rows, **keywords):
    return Case(f"add-on, {name}", *rows, addon_aggregate=value, **keywords)


def opposed_swaps(first_end, second_end, cross_term):
    """Add-on of a long and a short swap; the cross term is 2 within a bucket."""
    first, second = (50 * duration(end) for end in (first_end, second_end))
    return sqrt(first**2 + second**2 - cross_term * first * second)


def buckets(first, second, cross_term, under_bcbs=None):
    return addon(
        f"swaps ending at {first} and {second}",
        By(
            opposed_swaps(first, second, cross_term),
            bcbs=opposed_swaps(first, second, under_bcbs or cross_term),
        ),
        swap(end_years=first, maturity_years=30),
        swap(end_years=second, maturity_years=30, **SHORT),
    )


def opposed_names(size, correlation):
    """Equal and opposite add-ons on two names: only the idiosyncratic parts are left."""
    return size * sqrt(2 * (1 - correlation**2))


SWAP = 0.005 * 10_000 * duration(2)
CREDIT = 10_000 * duration(2)
CREDIT_FACTORS = {1: 0.0038, 2: 0.0042, 3: 0.0054, 4: 0.0106, 5: 0.016, 6: 0.06}
RATINGS = {"AA-": 1, "A+": 2, "A3": 2, "BBB-": 3, "Ba1": 4, "B-": 5, "CCC+": 6}

ADDONS = [
    buckets(0.99, 3, 1.4),
    buckets(1, 3, 1.4, under_bcbs=2),
    buckets(1.01, 3, 2),
    buckets(5, 3, 2),
    buckets(5.01, 3, 1.4),
    buckets(0.5, 8, 0.6),
    addon("two currencies", 2 * SWAP, swap(), swap(currency="USD", **SHORT)),
    addon("inflation", 2 * SWAP, swap(), swap(is_inflation=True, **SHORT)),
    addon("basis", 1.5 * SWAP, swap(), swap(basis_pair="A/B", **SHORT)),
    addon("basis both ways", 0, swap(basis_pair="A/B"), swap(basis_pair="B/A")),
    addon("two bases", SWAP, swap(basis_pair="A/B"), swap(basis_pair="A/C", **SHORT)),
    addon("rate volatility", 6 * SWAP, swap(), swap(**VOLATILITY, **SHORT)),
    addon("a pair both ways", 0, forward(), forward(currency="GBP", currency_leg2="USD")),
    addon("two pairs", 800, forward(), forward(currency_leg2="EUR", **SHORT)),
    addon(
        "FX volatility both ways",
        5 * 800,
        forward(**VOLATILITY),
        forward(currency="GBP", currency_leg2="USD", **VOLATILITY),
    ),
    *[
        addon(f"credit {grade}", CREDIT * CREDIT_FACTORS[step], cds(reference_cqs=grade))
        for grade, step in ({step: step for step in CREDIT_FACTORS} | RATINGS).items()
    ],
    *[
        addon(f"index {grade}", CREDIT * factor, cds(reference_cqs=grade, **INDEX))
        for grade, factor in [(3, 0.0038), ("IG", 0.0038), (4, 0.0106), ("SG", 0.0106)]
    ],
    addon("unrated name", CREDIT * 0.0054, cds(reference_cqs=None), runs=CRR),
    addon("one name in two cases", 0, cds(), cds(reference_entity="@NAME", **SHORT)),
    addon(
        "a sharp s in capitals",
        0,
        cds(reference_entity="@Straße é"),
        cds(reference_entity="@STRASSE É", **SHORT),
    ),
    addon(
        "one name with stray spaces",
        0,
        cds(reference_entity="@a\u00a0b\u2003"),
        cds(reference_entity="@a b", **SHORT),
    ),
    addon(
        "a ligature is not its letters",
        0.32 * 10_000 * sqrt(2 * (1 - 0.5**2)),
        equity(reference_entity="@\ufb01rm"),
        equity(reference_entity="@firm", **SHORT),
    ),
    addon(
        "two credit names",
        opposed_names(CREDIT * 0.0054, 0.5),
        cds(),
        cds(reference_entity="@other", **SHORT),
    ),
    addon(
        "a share and an index",
        sqrt((0.5 * 3_200 - 0.8 * 2_000) ** 2 + 0.75 * 3_200**2 + 0.36 * 2_000**2),
        equity(),
        equity(reference_entity="@index", **INDEX, **SHORT),
    ),
    addon(
        "volatility of two shares",
        By(5 * opposed_names(3_200, 0.5), uk_crr=5 * 6_400, uk_basel31=5 * 6_400),
        equity(**VOLATILITY),
        equity(reference_entity="@other", **VOLATILITY, **SHORT),
    ),
    addon("two fuels", opposed_names(1_800, 0.4), commodity(), commodity("energy", "gas", **SHORT)),
    addon(
        "electricity is energy",
        sqrt((0.4 * (1_800 - 4_000)) ** 2 + 0.84 * (1_800**2 + 4_000**2)),
        commodity(),
        commodity("electricity", "power", **SHORT),
    ),
    addon(
        "metals and crops",
        3_600,
        commodity("metals", "tin"),
        commodity("agricultural", "rye", **SHORT),
    ),
    addon(
        "climate",
        By(3_600, bcbs=opposed_names(1_800, 0.4)),
        commodity("climate", "rainfall"),
        commodity("other", "freight", **SHORT),
    ),
    addon(
        "commodity basis",
        1_800 + 900,
        commodity(),
        commodity(basis_pair="Brent/WTI", **SHORT),
    ),
    addon(
        "other risks net by driver",
        0.08 * (6_000 + 10_000),
        trade("other", reference_entity="x"),
        trade("other", reference_entity="x", notional=4_000, **SHORT),
        trade("other", reference_entity="y", **SHORT),
        runs=CRR,
    ),
]


@each(ADDONS)
def test_addon(case, run):
    case.check(run)


REFUSED_BY_REGIME = [
    Case(name, row, error=error, others={"@": None}, runs=runs)
    for name, row, error, runs in [
        (
            "Basel has no other risks",
            trade("other", reference_entity="x"),
            ("CCR119", "asset_class"),
            [BCBS],
        ),
        ("Basel has no unrated name", cds(reference_cqs=None), ("CCR110", "reference_cqs"), [BCBS]),
        (
            "only the EU has a shift formula",
            swap(**option("call", 0.01, -0.01)),
            ("CCR118", "option_strike"),
            [UK_CRR, UK_BASEL31, BCBS],
        ),
    ]
]


@each(REFUSED_BY_REGIME)
def test_what_a_regime_lacks_is_an_error(case, run):
    case.check(run)
