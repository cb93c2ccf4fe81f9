"""No number of a walk comes from nowhere: each is the book's, the rule book's or a step's."""

import pytest

from analysis.books import book
from rules import rows

IRB = {"approach": "advanced_irb", "pd": 0.01, "lgd": 0.1, "counterparty_type": "non_financial"}
TABLES = book(
    ("fx_rates", {"currency_from": "EUR", "currency_to": "GBP", "rate": 0.8}),
    ("fx_rates", {"currency_from": "EUR", "currency_to": "JPY", "rate": 200}),
    rows.party("corporate", **IRB, annual_sales=2e7, annual_sales_currency="USD"),
    rows.netting_set(alpha_addon_base=1_000),
    rows.swap(notional=300, maturity_years=None, maturity_date="2032-03-31"),
    rows.swap(notional=100, maturity_years=2, **rows.option(price=0.02, strike=0.0004)),
    rows.forward(
        currency="JPY",
        notional=50_000,
        maturity_years=1,
        currency_leg2="GBP",
        notional_leg2=200,
        **rows.option(price=0.004, strike=0.005),
    ),
    rows.collateral(100, "gold", is_posted=True),
    rows.qccp("house"),
    rows.fund("fund", ccp_reference="house"),
    rows.failed_dvp(20, failed_trade_id="late"),
    rows.agreement(),
    rows.margined_set("up", counterparty_reference="house"),
    rows.margined_set("down", counterparty_reference="house"),
    rows.swap(netting_set_id="up", mtm_value=70),
    rows.swap(netting_set_id="down", mtm_value=-30),
    rows.netting_set("repos", effective_maturity=1),
    rows.given(1_000, "gold", netting_set_id="repos"),
    rows.given(50, "main_index_equity", netting_set_id="repos"),
)
PHRASES = {
    "eu_crr3": {
        "@": [
            # 5.002 years away, and yet in bucket 2.
            "bucket 3 has E above 5 [Art. 280a(3)]. For an end that is a date, those bounds are "
            "2028-03-31 and 2032-03-31.",
            "= max(0.001 - 1 * min(0.02, 0.0004), 0) = 0.0006",
            "= 1 / 0.005 = 200 The book has a call on the other pair.",
            "vol is that for fx.",
            "The JPY rate is crossed through EUR: 0.005 * 0.8 = 0.004.",
            # What is posted has no cap, though its haircut is just 100%.
            "= (0.2 + 0) * sqrt(250 / 10) = 1 T is 250 business days, whatever the trades' "
            "maturity. Value,",
            "= max(0.1, 0.25) = 0.25",
            "= 20,000,000.00 * 1 / 0.8 = 25,000,000.00 From USD to EUR.",
            "(300.00 * 5.0020534 + 100.00 * 2 + 200.00 * 1) / (300.00 + 100.00 + 200.00)",
            "From the weights for corporate, unrated.",
        ],
        "up": ["The values are: up 70.00; down -30.00."],
        "repos": ["n = 1 The securities whose net amount is at least 10% of the largest."],
        "fund": ["K_CCP"],
        "late": ["20 working days past due"],
    },
    "uk_basel31": {"@": ["The counterparty is non-financial", "= 0.6 * 1,000.00 = 600.00"]},
    "bcbs": {
        "@": ["Bucket 1 has E below 1"],
        "up": ["Risk weight RW = 0.02 [CRE54.7, 54.14]"],
        "fund": ["weight * min(share, 1) [CRE54.36]"],
        "late": ["k * factor [CRE70]"],
    },
}


@pytest.mark.slow
@pytest.mark.parametrize("regime", list(PHRASES))
def test_the_walk_says_where_each_number_came_from(result_file, printed, regime):
    file = result_file(TABLES, date="2027-03-31", regime=regime)
    for name, phrases in PHRASES[regime].items():
        text = " ".join(printed("explain", file, name).split())
        assert [phrase for phrase in phrases if phrase not in text] == [], text
