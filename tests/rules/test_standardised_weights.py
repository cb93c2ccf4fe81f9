"""The standardised ladders (Art. 114 to 127), claimed weights and the SME factor."""

from rules.harness import BCBS, EU_CRR3, UK_CRR, By, Case, each, rows_to_book, under
from rules.rows import forward, netting_set, party, swap
from support import calculate

STEPS = (1, 2, 3, 4, 5, 6)


def weight(name, percent, entity_type, claims=None, expect=None, **fields):
    """`fields` go on the counterparty and `claims` on its netting set."""
    regimes = percent.by_regime if isinstance(percent, By) else {}
    fraction = By(under(None, percent) / 100, **{k: v / 100 for k, v in regimes.items()})
    return Case(
        f"weight, {entity_type} {name}",
        forward(maturity_years=0.2),
        netting_set(**claims or {}),
        party(entity_type, **fields),
        risk_weight=fraction,
        **expect or {},
    )


def ladder(entity_type, column, percents, name="", claims=None, fields=None, **by_regime):
    return [
        weight(
            f"{name} {column} {step}",
            By(percents[step - 1], **{k: row[step - 1] for k, row in by_regime.items()}),
            entity_type,
            claims,
            **{column: step} | (fields or {}),
        )
        for step in STEPS
    ]


SOVEREIGN = (0, 20, 50, 100, 100, 150)
BY_SOVEREIGN = (20, 50, 100, 100, 100, 150)
OLD_BANK = (20, 50, 50, 100, 100, 150)
NEW_BANK = (20, 30, 50, 100, 100, 150)
OLD_CORPORATE = (20, 50, 100, 100, 150, 150)
NEW_CORPORATE = (20, 50, 75, 100, 150, 150)
SHORT_TERM = {"is_short_term": True}
OWN_CURRENCY = {"is_own_currency_funded": True}

LADDERS = [
    *ladder("sovereign", "cqs", SOVEREIGN),
    *ladder("regional_government", "cqs", OLD_BANK),
    *ladder("public_sector_entity", "cqs", OLD_BANK),
    *ladder("regional_government", "sovereign_cqs", BY_SOVEREIGN, bcbs=(50,) * 6),
    *ladder("public_sector_entity", "sovereign_cqs", BY_SOVEREIGN, bcbs=(50,) * 6),
    *ladder("development_bank", "cqs", NEW_BANK, uk_crr=OLD_BANK),
    *ladder("development_bank", "sovereign_cqs", (50,) * 6, uk_crr=BY_SOVEREIGN),
    *ladder("institution", "cqs", NEW_BANK, uk_crr=OLD_BANK),
    *ladder(
        "institution", "sovereign_cqs", (75,) * 6, fields={"scra_grade": "B"}, uk_crr=BY_SOVEREIGN
    ),
    *ladder("corporate", "cqs", NEW_CORPORATE, uk_crr=OLD_CORPORATE),
    *ladder("corporate", "sovereign_cqs", (100,) * 6, uk_crr=(100,) * 5 + (150,)),
    *ladder("ccp", "cqs", NEW_CORPORATE, uk_crr=OLD_CORPORATE),
    *[
        weight(f"grade {grade}", By(percent, uk_crr=100), "institution", scra_grade=grade)
        for grade, percent in [("A+", 30), ("A", 40), ("B", 75), ("C", 150)]
    ],
    weight(
        "with no grade",
        By(150, uk_crr=100),
        "institution",
        expect={"warnings": By(["CCR040"], uk_crr=[])},
    ),
    weight("rated and graded", 20, "institution", cqs="AA-", scra_grade="C"),
    *[
        weight("unrated", percent, entity_type, expect={"exposure_class": exposure_class})
        for entity_type, percent, exposure_class in [
            ("sovereign", 100, "sovereign"),
            ("regional_government", By(100, bcbs=50), "regional_government"),
            ("public_sector_entity", By(100, bcbs=50), "public_sector_entity"),
            ("development_bank", By(50, uk_crr=100), "development_bank"),
            ("international_organisation", 0, "international_organisation"),
            ("corporate", 100, "corporate"),
            ("ccp", 100, "corporate"),
            ("individual", 100, "retail"),
        ]
    ],
    weight("in a weak state", By(100, uk_crr=150), "individual", sovereign_cqs=6),
    weight(
        "in default",
        150,
        "corporate",
        cqs=1,
        is_defaulted=True,
        expect={"exposure_class": "defaulted"},
    ),
]


@each(LADDERS)
def test_ladder(case, run):
    case.check(run)


WEAK_HOME = {"scra_grade": "A", "sovereign_cqs": 4}

CLAIMS = [
    *ladder("institution", "cqs", (20, 20, 20, 50, 50, 150), "short-term", SHORT_TERM),
    *[
        weight(
            f"short-term grade {grade}",
            By(percent, uk_crr=20),
            "institution",
            SHORT_TERM,
            scra_grade=grade,
        )
        for grade, percent in [("A+", 20), ("A", 20), ("B", 50), ("C", 150)]
    ],
    *[
        Case(
            f"weight, short-term claimed for a trade to {date}",
            forward(maturity_years=0.1),
            forward(maturity_years=None, maturity_date=date),
            netting_set(**SHORT_TERM, settlement_currency="USD"),
            party("institution", cqs=3, local_currency="GBP"),
            risk_weight=risk_weight,
            warnings=warnings,
            runs=[UK_CRR, EU_CRR3, BCBS],
        )
        for date, risk_weight, warnings in [
            ("2026-12-31", 0.2, []),
            ("2027-01-01", 0.5, ["CCR042"]),
        ]
    ],
    weight("short-term", By(20, bcbs=50), "public_sector_entity", SHORT_TERM, cqs=3),
    *[
        weight("has no short-term row", 100, entity_type, SHORT_TERM, cqs=4)
        for entity_type in ["regional_government", "development_bank", "corporate"]
    ],
    weight(
        "in its local currency",
        By(40, uk_crr=100),
        "institution",
        local_currency="GBP",
        **WEAK_HOME,
    ),
    weight("in another currency", 100, "institution", local_currency="USD", **WEAK_HOME),
    weight(
        "rated, in another currency", 20, "institution", local_currency="USD", cqs=1, **WEAK_HOME
    ),
    weight("in its own currency", 0, "sovereign", OWN_CURRENCY, cqs=3),
    weight("in its own currency", By(20, bcbs=50), "regional_government", OWN_CURRENCY, cqs=3),
    weight("in its stated currency", 0, "sovereign", OWN_CURRENCY, cqs=3, local_currency="GBP"),
    *[
        weight(
            "claimed as own currency, settled in another",
            50,
            kind,
            OWN_CURRENCY,
            {"warnings": ["CCR042"]},
            cqs=3,
            local_currency="EUR",
        )
        for kind in ["sovereign", "regional_government"]
    ],
    weight("has no own-currency row", 100, "corporate", OWN_CURRENCY, cqs=4),
    *[
        weight("as its sovereign", rate, kind, cqs=4, sovereign_cqs=2, is_treated_as_sovereign=True)
        for kind, rate in [
            ("regional_government", 20),
            ("public_sector_entity", By(20, uk_basel31=100)),
        ]
    ],
    weight(
        "as its sovereign, in its currency",
        0,
        "regional_government",
        OWN_CURRENCY,
        sovereign_cqs=2,
        is_treated_as_sovereign=True,
    ),
    weight("on the 0% list", 0, "development_bank", cqs=3, is_zero_weight_body=True),
    weight("on the 0% list", 0, "sovereign", is_zero_weight_body=True),
    weight("in the group", By(0, bcbs=100), "corporate", is_intragroup=True),
    weight("as retail", By(100, uk_crr=75, eu_crr3=75), "individual", is_regulatory_retail=True),
    weight(
        "SME as retail",
        By(85, uk_crr=75, eu_crr3=75),
        "corporate",
        is_sme=True,
        is_regulatory_retail=True,
    ),
    weight("unrated SME", By(85, uk_crr=100, eu_crr3=100), "corporate", is_sme=True),
    # EUR 50m is GBP 40m here, and the UK's limit from 2027 is GBP 44m.
    *[
        weight(f"SME with sales of {sales}", percent, "corporate", is_sme=True, annual_sales=sales)
        for sales, percent in [
            (40e6, By(100, uk_basel31=85, bcbs=85)),
            (44e6, By(100, uk_basel31=85)),
            (45e6, 100),
        ]
    ],
    weight("rated SME", 100, "corporate", is_sme=True, cqs=4),
    weight(
        "of investment grade",
        By(100, uk_basel31=65, bcbs=65),
        "corporate",
        is_investment_grade=True,
    ),
    weight(
        "below investment grade", By(100, uk_basel31=135), "corporate", is_investment_grade=False
    ),
    weight("rated, of investment grade", 100, "corporate", cqs=4, is_investment_grade=True),
    weight("provided for", 100, "corporate", is_defaulted=True, has_default_provisions=True),
    weight("defaulted, own currency", 150, "sovereign", OWN_CURRENCY, is_defaulted=True),
    weight("at the bank's own weight", 37, "corporate", cqs=1, risk_weight=0.37),
    weight("at an own weight of nothing", 0, "corporate", risk_weight=0),
]


@each(CLAIMS)
def test_claimed_weight(case, run):
    case.check(run)


def sme(name, factor, owed, **fields):
    """A corporate at 100%, so that RWA is 560 x the factor. EUR 2.5m is GBP 2m here."""
    terms = {"cqs": 4, "is_sme": True, "sme_total_owed": owed}
    rwa = By(560, uk_crr=560 * factor, eu_crr3=560 * factor)
    return Case(f"SME factor, {name}", forward(), party("corporate", **terms | fields), rwa=rwa)


SME_FACTOR = [
    sme("not claimed", 1, None),
    sme("nothing else owed", 0.7619, 0),
    sme("at the limit", 0.7619, 2_000_000),
    sme("over the limit", (0.7619 * 2 + 0.85 * 0.5) / 2.5, 2_500_000),
    sme("sales at the limit", 0.7619, 1, annual_sales=50e6, annual_sales_currency="EUR"),
    sme("sales over the limit", 1, 1, annual_sales=50.1e6, annual_sales_currency="EUR"),
    Case(
        "SME factor, claimed for a bank",
        forward(),
        party("institution", cqs=4, is_sme=True, sme_total_owed=1),
        rwa=560,
        warnings=["CCR042"],
    ),
    sme("in default", 1, 1, is_defaulted=True, has_default_provisions=True),
    Case(
        "SME factor, sales in a currency with no rate",
        forward(),
        party("corporate", is_sme=True, annual_sales=9e8, annual_sales_currency="CHF"),
        error=("CCR116", "annual_sales_currency"),
        others={"@": None},
    ),
]


@each(SME_FACTOR)
def test_sme_factor(case, run):
    case.check(run)


def test_an_sme_whose_sales_cannot_be_tested_gets_a_warning():
    book = rows_to_book([swap(), party("corporate", is_sme=True, annual_sales=9e8)], "A")
    result = calculate(book, regime="bcbs")
    assert result.one("saccr_exposures")["risk_weight"] == 0.85
    assert result.one("saccr_diagnostics", field_name="annual_sales")["code"] == "CCR022"
