"""IRB weights (Art. 151 to 162) and the output floor."""

import pytest

from rules.formulas import irb_weight
from rules.harness import (
    BCBS,
    EU_CRR3,
    FX_RATES,
    MERGED,
    UK_BASEL31,
    UK_CRR,
    By,
    Case,
    each,
    published,
    rows_to_book,
    under,
)
from rules.rows import (
    agreement,
    equity,
    forward,
    given,
    margined_set,
    netting_set,
    party,
    received,
    swap,
)
from support import calculate, one_quick, rules_in_force


def foundation(entity_type="corporate", **fields):
    return party(entity_type, **{"approach": "foundation_irb", "pd": 0.01} | fields)


def advanced(entity_type="corporate", **fields):
    terms = {
        "approach": "advanced_irb",
        "lgd": 0.3,
        "counterparty_type": "non_financial",
        "annual_sales": 100e6,
    }
    return foundation(entity_type, **terms | fields)


def modelled(pd=0.01, lgd=0.45, maturity=2.5, **adjustments):
    """The weight in each regime, from arguments that may differ by regime."""
    arguments = {"pd": pd, "lgd": lgd, "maturity": maturity} | adjustments
    weights = {
        regime: scalar * irb_weight(**{k: under(regime, v) for k, v in arguments.items()})
        for regime, scalar in {"uk_crr": 1.06, "uk_basel31": 1, "eu_crr3": 1, "bcbs": 1}.items()
    }
    return By(None, **weights)


def irb(name, counterparty, weight, claims=None, **expected):
    terms = {"effective_maturity": 2.5} | (claims or {})
    rows = forward(), netting_set(**terms), counterparty
    return Case(f"IRB, {name}", *rows, risk_weight=weight, **expected)


def euro_sales(millions):
    return {"annual_sales": millions * 1e6, "annual_sales_currency": "EUR"}


CORPORATE_LGD = By(0.4, uk_crr=0.45)

PARAMETERS = [
    irb("financial", foundation(), modelled(), lgd=0.45, approach="foundation_irb"),
    irb("pension fund", foundation(counterparty_type="pension"), modelled()),
    irb(
        "non-financial", foundation(counterparty_type="non_financial"), modelled(lgd=CORPORATE_LGD)
    ),
    irb("subordinated", foundation(), modelled(lgd=0.75), {"is_subordinated": True}),
    irb("own LGD unused in foundation", foundation(lgd=0.1), modelled()),
    irb("PD under both floors", foundation(pd=0.0002), modelled(By(0.0005, uk_crr=0.0003))),
    irb("PD between the floors", foundation(pd=0.0004), modelled(By(0.0005, uk_crr=0.0004))),
    irb("PD over both floors", foundation("institution", cqs=1, pd=0.0006), modelled(0.0006)),
    irb(
        "a sovereign has no PD floor",
        foundation("sovereign", pd=0.0001, counterparty_type="non_financial"),
        modelled(0.0001),
        runs=[UK_CRR, EU_CRR3, BCBS],
    ),
    irb("sovereign PD of nothing", foundation("sovereign", pd=0), 0, runs=[UK_CRR, EU_CRR3, BCBS]),
    irb(
        "a region's PD floor",
        foundation("regional_government", pd=0.0001),
        modelled(0.0003),
        runs=[EU_CRR3],
    ),
    *[
        irb(
            f"own LGD of {lgd} for a {kind}",
            advanced(kind, lgd=lgd),
            modelled(lgd=By(lgd, eu_crr3=floored)),
            runs=[UK_CRR, EU_CRR3],
        )
        for kind in ["regional_government", "public_sector_entity"]
        for lgd, floored in [(0.049, 0.05), (0.051, 0.051)]
    ],
    irb(
        "large financial, typed as non-financial",
        foundation(is_large_financial=True, counterparty_type="non_financial"),
        modelled(lgd=CORPORATE_LGD, correlation_scale=1.25),
        warnings=["CCR023"],
    ),
    irb("large financial", foundation(is_large_financial=True), modelled(correlation_scale=1.25)),
    irb("own LGD", advanced(), modelled(lgd=0.3), lgd=0.3, approach="advanced_irb", warnings=[]),
    irb("own LGD under its floor", advanced(lgd=0.24), modelled(lgd=By(0.25, uk_crr=0.24))),
    irb("own LGD, subordinated", advanced(), modelled(lgd=0.3), {"is_subordinated": True}),
    # The UK's band is GBP 4.4m to 44m; the others' EUR 5m to 50m is GBP 4m to 40m here.
    *[
        irb(
            f"sales of {millions}m",
            advanced(annual_sales=millions * 1e6),
            modelled(lgd=0.3, size_relief=By(0.04 * relief, uk_basel31=0.04 * uk_relief)),
        )
        for millions, relief, uk_relief in [
            (1, 1, 1),
            (4.4, 1 - 0.4 / 36, 1),
            (22, 0.5, 22 / 39.6),
            (40, 0, 4 / 39.6),
            (45, 0, 0),
        ]
    ],
    irb(
        "size relief is for corporates",
        foundation("institution", cqs=1, **euro_sales(5)),
        modelled(),
    ),
    irb(
        "size relief comes before the financial scale",
        foundation(is_large_financial=True, **euro_sales(1)),
        modelled(size_relief=0.04, correlation_scale=1.25),
    ),
    irb("foundation in default", foundation(is_defaulted=True, pd=None), 0),
    irb("own LGD in default", advanced(is_defaulted=True, elbe=0.2), 12.5 * (0.3 - 0.2)),
    irb("loss estimate over the LGD", advanced(is_defaulted=True, elbe=0.4), 0),
    irb("a PD of one is default", advanced(pd=1, elbe=0.2), 12.5 * (0.3 - 0.2)),
    Case(
        "IRB, specific wrong-way",
        equity(is_specific_wwr=True, jump_to_default_exposure=100),
        netting_set(effective_maturity=2.5),
        advanced(),
        others={"@__wwr__@t1": {"lgd": 1, "risk_weight": modelled(lgd=1)}},
    ),
    Case(
        "IRB with the SME factor",
        forward(),
        netting_set(effective_maturity=2.5),
        advanced(is_sme=True, sme_total_owed=1e6, **euro_sales(50)),
        rwa=By(
            560 * 0.7619 * irb_weight(0.01, 0.3, 2.5),
            uk_crr=560 * 0.7619 * 1.06 * irb_weight(0.01, 0.3, 2.5),
        ),
        runs=[UK_CRR, EU_CRR3],
    ),
]


@each(PARAMETERS)
def test_irb_parameters(case, run):
    case.check(run)


def falls_back(*regimes):
    """Expectations for own LGD of 30% that these regimes refuse."""
    return {
        "approach": By("advanced_irb", **dict.fromkeys(regimes, "foundation_irb")),
        "warnings": By([], **dict.fromkeys(regimes, ("CCR041",))),
    }


NEWER = ("uk_basel31", "eu_crr3", "bcbs")
OWN_OR_45 = modelled(lgd=By(0.45, uk_crr=0.3))

LIMITS = [
    irb(
        "own LGD for a bank",
        advanced("institution", cqs=1, counterparty_type="financial"),
        OWN_OR_45,
        **falls_back(*NEWER),
    ),
    irb(
        "own LGD for a fund", advanced(counterparty_type="pension"), OWN_OR_45, **falls_back(*NEWER)
    ),
    *[
        irb(
            f"own LGD for a development bank, listed {is_listed}",
            advanced("development_bank", is_zero_weight_body=is_listed),
            modelled(lgd=0.3) if is_listed else OWN_OR_45,
            runs=[UK_CRR, EU_CRR3, BCBS],
        )
        for is_listed in (True, False)
    ],
    # EUR 500m is GBP 400m here, and the UK's limit is GBP 440m.
    *[
        irb(
            f"own LGD at sales of {millions}m",
            advanced(annual_sales=millions * 1e6),
            modelled(lgd=By(0.3, **dict.fromkeys(barred, 0.4))),
            **falls_back(*barred),
        )
        for millions, barred in [(400, ()), (401, NEWER[1:]), (440, NEWER[1:]), (441, NEWER)]
    ],
    irb(
        "a sovereign in the UK from 2027",
        foundation("sovereign", cqs=2),
        0.2,
        approach="standardised",
        warnings=["CCR041"],
        runs=[UK_BASEL31],
    ),
    *[
        irb(
            f"a {kind} in the UK from 2027",
            foundation(kind, cqs=3),
            0.5,
            approach="standardised",
            warnings=["CCR041"],
            runs=[UK_BASEL31],
        )
        for kind in ["regional_government", "public_sector_entity", "development_bank"]
    ],
    irb("a QCCP", foundation("ccp", is_qccp=True), 0.02),
    irb("another CCP", foundation("ccp", cqs=2), 0.5, approach="standardised"),
]


@each(LIMITS)
def test_who_may_use_irb(case, run):
    case.check(run)


def maturity(name, years, *rows):
    return Case(
        f"IRB maturity, {name}", advanced(), *rows, risk_weight=modelled(lgd=0.3, maturity=years)
    )


def margined(years, **claims):
    return forward(maturity_years=years), agreement(), margined_set(**claims)


def financing(kind):
    return given(100, transaction_type=kind), received(50, transaction_type=kind)


DAY = 1 / 365.25

MATURITIES = [
    maturity(
        "weighted by notional",
        (10_000 * 2 + 30_000 * 4) / 40_000,
        swap(),
        swap(maturity_years=4, notional=37_500, currency="EUR", is_long=False),
    ),
    maturity("under a year", 1, forward(maturity_years=0.9)),
    maturity("over a year", 1.1, forward(maturity_years=1.1)),
    maturity("over five years", 5, forward(maturity_years=5.1)),
    maturity("capped after averaging", 4.5, swap(maturity_years=1), swap(maturity_years=8)),
    maturity("margined, no claim", 1, *margined(0.5)),
    maturity("collateralised", 0.5, *margined(0.5, maturity_floor="collateralised")),
    maturity("collateralised floor", 10 * DAY, *margined(0.01, maturity_floor="collateralised")),
    maturity("daily floor", By(DAY, bcbs=10 * DAY), *margined(0.001, maturity_floor="daily")),
    maturity("supplied", 3, forward(), netting_set(effective_maturity=3)),
    maturity("supplied over five", 5, forward(), netting_set(effective_maturity=7)),
    maturity("supplied under one", 1, forward(), netting_set(effective_maturity=0.5)),
    maturity("supplied, margined", 0.5, *margined(2, effective_maturity=0.5)),
    maturity("supplied as nothing", By(DAY, bcbs=10 * DAY), *margined(2, effective_maturity=0)),
    maturity("supplied for a repo", 0.1, *financing("repo"), netting_set(effective_maturity=0.1)),
    maturity(
        "supplied for an overnight repo",
        By(DAY, bcbs=5 * DAY),
        *financing("repo"),
        netting_set(effective_maturity=0.001),
    ),
    maturity("with CVA capital", By(1, uk_crr=2), forward(), netting_set(bears_cva_capital=True)),
    Case(
        "IRB maturity, foundation",
        foundation(),
        forward(maturity_years=4),
        risk_weight=modelled(maturity=By(2.5, uk_basel31=4)),
    ),
    Case(
        "IRB maturity, foundation repo",
        foundation(),
        *financing("repo"),
        risk_weight=modelled(maturity=0.5),
        runs=[UK_CRR, EU_CRR3, BCBS],
    ),
]


@each(MATURITIES)
def test_irb_maturity(case, run):
    case.check(run)


STANDARDISED_TWINS = [
    irb("beside its rating", foundation(cqs=2), modelled(), rwa_standardised=280),
    irb("beside its default", foundation(is_defaulted=True), 0, rwa_standardised=840),
    irb(
        "beside investment grade",
        foundation(pd=0.005, is_investment_grade=True),
        modelled(0.005),
        rwa_standardised=By(560 * 0.65, uk_crr=560),
    ),
    irb(
        "beside investment grade, PD too high for the EU",
        foundation(pd=0.0051, is_investment_grade=True),
        modelled(0.0051),
        rwa_standardised=560,
        runs=[EU_CRR3],
    ),
]


@each(STANDARDISED_TWINS)
def test_standardised_rwa_beside_the_modelled(case, run):
    case.check(run)


@pytest.mark.parametrize(
    ("regime", "date", "factor"),
    [
        ("uk_crr", "2026-12-31", None),
        ("eu_crr3", "2025-12-31", 0.5),
        ("eu_crr3", "2026-01-01", 0.55),
        ("eu_crr3", "2027-06-30", 0.6),
        ("eu_crr3", "2028-06-30", 0.65),
        ("eu_crr3", "2029-12-31", 0.7),
        ("eu_crr3", "2030-01-01", 0.725),
        ("bcbs", "2026-06-30", 0.65),
        ("bcbs", "2027-12-31", 0.7),
        ("bcbs", "2028-01-01", 0.725),
    ],
)
def test_output_floor_by_year(regime, date, factor):
    # The rule book gives a regime with no floor the factor 0.
    assert rules_in_force(regime, date)["output_floor_factor"] == (factor or 0)


@MERGED
@pytest.mark.parametrize(
    ("run", "factor"), [(UK_CRR, None), (UK_BASEL31, 0.6), (EU_CRR3, 0.55), (BCBS, 0.65)], ids=str
)
def test_a_floor_that_does_not_bind_is_published_and_changes_nothing(run, factor):
    _, _, totals = published(run)
    assert totals["output_floor_factor"] == factor
    assert totals["rwa_floored"] == totals["rwa"] > (factor or 0) * totals["rwa_standardised"]


@pytest.mark.parametrize(
    ("regime", "date", "factor"),
    [
        ("bcbs", "2028-01-01", 0.725),
        *one_quick(
            ("eu_crr3", "2027-06-30", 0.6),
            ("eu_crr3", "2026-01-01", 0.55),
            ("uk_crr", "2026-12-31", None),
        ),
    ],
)
def test_the_output_floor_of_the_year_is_applied(regime, date, factor):
    # The modelled weight is about 58%: the floor starts to bind at 60%.
    rows = [forward(), foundation(cqs=4, pd=0.0033)]
    book = rows_to_book(rows, "A") | {"fx_rates": FX_RATES}
    totals = calculate(book, regime=regime, reporting_date=date).one("saccr_totals")
    rwa = 560 * under(regime, modelled(0.0033))
    assert totals["output_floor_factor"] == factor
    assert totals["rwa_standardised"] == pytest.approx(560)
    assert totals["rwa"] == pytest.approx(rwa)
    assert totals["rwa_floored"] == pytest.approx(max(rwa, 560 * (factor or 0)))
