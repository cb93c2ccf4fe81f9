"""Dates, numbers, flags and words: what is read, what is left unread, and what stops the run."""

import math
from datetime import date

import pytest

from reading.books import as_text, trade_rows

NEW_YEARS_EVE = date(2027, 12, 31)


@pytest.fixture
def column(read):
    def read_column(name, texts, separator=",", **options):
        text = as_text(trade_rows(**{name: texts}), delimiter=separator)
        return read({"trades.csv": text}, **options)

    return read_column


def test_date_spellings(column):
    texts = [
        *("2027-12-31", "2027/12/31", "20271231", "31/12/2027", "31-12-2027", "31. 12. 2027"),
        *("31-Dec-2027", "31-DEC-27", "31Dec2027", "31st December 2027", "Dec 31, 2027", "46752"),
        *("46752.75", "2027-12-31 00:00:00", "2027-12-31T23:59:59Z", "31/12/2027 9:05 "),
    ]
    assert column("end_date", texts).values("end_date") == [NEW_YEARS_EVE] * len(texts)


def test_what_is_no_date_keeps_its_text(column):
    texts = ["soon", "2027-02-30", "31/02/2027", "2027", "5", "21183", "Dec-27", "31-Dec-98"]
    texts += ["2027-12-31 25:00", "12:30", "2027-12-31x", "0000-00-00", "31122027"]
    book = column("end_date", texts)
    assert book.values("end_date") == [None] * len(texts)
    assert book.values("end_date__text") == texts


def test_many_different_dates_keep_their_rows(column):
    days = [date.fromordinal(740_000 + 7 * n) for n in range(200)]
    book = column("end_date", [*(f"{day:%m/%d/%Y}" for day in days), "", "never"])
    assert book.values("end_date") == [*days, None, None]
    assert book.values("end_date__text") == [None] * 201 + ["never"]


@pytest.mark.parametrize(
    ("name", "texts", "options", "values"),
    [
        ("end_date", ["01/02/2027", "13/02/2027"], {}, [date(2027, 2, 1), date(2027, 2, 13)]),
        ("end_date", ["01/02/2027", "02/13/2027"], {}, [date(2027, 1, 2), date(2027, 2, 13)]),
        ("end_date", ["05/05/2027"], {}, [date(2027, 5, 5)]),
        ("end_date", ["31/12/45"], {}, [date(2045, 12, 31)]),
        ("end_date", ["01/02/2027"], {"date_order": "month_first"}, [date(2027, 1, 2)]),
        ("end_date", ["31/12/27"], {"date_order": "day_first"}, [NEW_YEARS_EVE]),
        ("end_date", ["12/31/2027"], {"date_order": "day_first"}, [NEW_YEARS_EVE]),
        ("end_date", ["31/12/2027", "1/13/27"], {"date_order": "day_first"}, [NEW_YEARS_EVE, None]),
        ("notional", ["1,234", "0.5"], {}, [1234, 0.5]),
        ("notional", ["1,234", "0,5"], {}, [1.234, 0.5]),
        ("notional", ["1,234", "1,234,567", "12,34,567"], {}, [1234, 1234567, 1234567]),
        ("notional", ["1.234", "1.234.567"], {}, [1234, 1234567]),
        ("notional", ["0,234", "1234,567"], {}, [0.234, 1234.567]),
        ("notional", ["1.234"], {}, [1.234]),
        ("notional", ["1.234", "0.5"], {"separator": ";"}, [1.234, 0.5]),
        ("notional", ["1,234"], {"decimal_mark": "point"}, [1234]),
        ("notional", ["1,234"], {"decimal_mark": "comma"}, [1.234]),
        ("notional", ["1.234"], {"decimal_mark": "comma", "separator": ";"}, [1234]),
        ("notional", ["0.85"], {"decimal_mark": "comma"}, [0.85]),
        ("notional", ["1.5", "2,5"], {"decimal_mark": "point"}, [1.5, None]),
        ("notional", ["(2,5%)", "1,5E3", "- 7", ",5"], {}, [-0.025, 1500, -7, 0.5]),
    ],
)
def test_the_column_or_the_setting_settles_the_format(column, name, texts, options, values):
    book = column(name, texts, **options)
    assert book.faults == []
    assert book.values(name) == values


@pytest.mark.parametrize(
    ("name", "texts", "options", "cause", "line"),
    [
        ("end_date", ["2027-12-31", "01/02/2027"], {}, "ambiguous", "3"),
        ("end_date", ["27/12/31"], {}, "year first or last", "2"),
        ("end_date", ["13/02/2027", "02/13/2027"], {}, "mixes formats", "3"),
        ("end_date", ["1/2/2027", "2/13/2027"], {"date_order": "day_first"}, "contradicts", "3"),
        ("notional", ["5", "1,234"], {}, "ambiguous", "3"),
        ("notional", ["1.234", "(1,234)"], {}, "ambiguous", "3"),
        ("notional", ["1.234"], {"separator": ";"}, "ambiguous", "2"),
        ("notional", ["1.5", "2,5"], {}, "mixes formats", "3"),
        ("notional", ["1.234", "0.5"], {"decimal_mark": "comma"}, "contradicts", "3"),
        ("notional", ["1.275"], {"decimal_mark": "comma"}, "contradicts", "2"),
    ],
)
def test_an_open_format_names_the_value_and_the_setting(column, name, texts, options, cause, line):
    book = column(name, texts, **options)
    fault = book.fault
    assert (fault["code"], fault["field_name"], fault["row_key"]) == ("CCR103", name, line)
    assert fault["actual_value"] == texts[-1]
    assert cause in fault["detail"]
    assert ("saccr_date_order" if name == "end_date" else "saccr_decimal_mark") in fault["detail"]
    assert (book.values(name), book.values(f"{name}__text")) == ([None] * len(texts), texts)


@pytest.mark.parametrize(
    ("columns", "options", "value"),
    [
        ({"notional": "1.000", "mtm_value": "2,5"}, {}, 1000),
        ({"notional": "1,000", "mtm_value": "2,5"}, {}, 1),
        ({"notional": "1,000", "mtm_value": "2.5"}, {}, 1000),
        ({"notional": "1,000", "mtm_value": "2.5"}, {"decimal_mark": "comma"}, None),
        ({"notional": "1.000", "mtm_value": "2.5", "market_price": "2,5"}, {}, None),
        ({"end_date": "01/02/2027", "start_date": "12/31/2026"}, {}, date(2027, 1, 2)),
        ({"end_date": "31/12/27", "start_date": "30/06/2026"}, {}, NEW_YEARS_EVE),
        ({"end_date": "01/02/2027", "start_date": "12/31/2026"}, {"date_order": "day_first"}, None),
        (
            {"end_date": "1/2/2027", "start_date": "1/13/2026", "maturity_date": "13/1/2027"},
            {},
            None,
        ),
    ],
)
def test_other_columns_settle_a_format_unless_they_disagree(read, columns, options, value):
    name, cells = next(iter(columns)), {name: [cell] for name, cell in columns.items()}
    book = read({"trades.tsv": as_text(trade_rows(**cells), delimiter="\t")}, **options)
    assert book.values(name) == [value]
    assert [(f["code"], f["field_name"]) for f in book.faults] == [("CCR103", name)] * (not value)


def test_what_is_no_number_keeps_its_text(column):
    texts = ["n/a", "#N/A", "-", "1,23,4", "12 34", "1.2.3", "(5", "-5-", "(-5)", "1_000", "0x10"]
    texts += ["$5", "5m", "about 5", "%", "1e", "--5"]
    book = column("notional", texts)
    assert book.values("notional") == [None] * len(texts)
    assert book.values("notional__text") == texts


def test_non_finite_numbers_pass_on_to_the_checks(column):
    nan, *infinite = column("notional", ["NaN", "inf", "-Infinity", "1e999"]).values("notional")
    assert math.isnan(nan)
    assert infinite == [math.inf, -math.inf, math.inf]


def test_buy_and_sell_give_the_direction_of_options_only(read):
    words = ["Long", "SHORT", "Buy", " sell", "Buy", "sell"]
    rows = trade_rows(is_long=words, option_type=["", "", "call", "P", "", " "])
    book = read({"trades.csv": as_text(rows)})
    assert book.values("is_long") == [True, False, True, False, None, None]
    assert book.values("is_long__text") == [None, None, None, None, "Buy", "sell"]


def test_an_unreadable_flag_keeps_its_text_beside_the_default(column):
    book = column("is_legally_enforceable", ["long", "-1", "2", "", "0.0"])
    assert book.values("is_legally_enforceable") == [True, True, True, True, False]
    assert book.values("is_legally_enforceable__text") == ["long", "-1", "2", None, None]


def test_the_usual_names_of_asset_classes(column):
    book = column("asset_class", ["IR", "Rates", "Interest-Rate", "FX", "F/X", " Weather "])
    assert book.values("asset_class") == [*["interest_rate"] * 3, "fx", "fx", "Weather"]


def test_a_sign_is_part_of_a_grade(read):
    rows = [["counterparty_reference", "entity_type", "scra_grade", "cqs"]]
    rows += [["C", "bank", grade, "3.0"] for grade in ("a+", "a", "A-")]
    book = read({"counterparties.csv": as_text(rows)})
    assert book.values("scra_grade", "counterparties") == ["A+", "A", "A-"]
    assert book.values("cqs", "counterparties") == ["3"] * 3


def test_ids_stay_text(column):
    ids = ["007", "1e5", "1.0", "None", "NA", "true", "2027-12-31", "x'); drop table t; --", "取引"]
    assert column("trade_id", ids).values("trade_id") == ids


def test_decimal_commas_in_another_file_put_a_lone_point_in_doubt(read):
    files = {
        "trades.tsv": as_text(trade_rows(notional=["250.000"]), delimiter="\t"),
        "fx_rates.csv": "currency_from,currency_to,rate\nGBP,USD,1.275\n",
    }
    assert read(files).values("notional") == [250]
    files["counterparties.tsv"] = "counterparty_reference\tentity_type\tpd\nC\tbank\t0,02\n"
    fault = read(files).fault
    assert (fault["code"], fault["field_name"]) == ("CCR103", "notional")
    del files["fx_rates.csv"]
    assert read(files, decimal_mark="comma").values("notional") == [250_000]


@pytest.mark.parametrize("heading", ["Option shift (%)", "Notional $", "unpaid_premium (€)"])
def test_a_unit_in_a_heading_is_never_dropped(column, heading):
    fault = column(heading, ["0.5"]).fault
    assert (fault["code"], fault["actual_value"]) == ("CCR101", heading)
