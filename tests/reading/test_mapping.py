"""A mapping turns a bank's files into the typed rows of our tables, or says what is wrong."""

import gzip
import hashlib
import zipfile
from datetime import UTC, date, datetime

import pyarrow as pa
import pytest

from reading.books import as_parquet, as_workbook, read_folder
from reading.extracts import HEADER, ROWS, STATIC, deals, mapping, read_mapped, save
from support import CASES

DAY = "2026-09-30"


@pytest.fixture
def mapped(tmp_path_factory):
    def read(files=None, text=None, **options):
        files = files if isinstance(files, dict) else {"deals.csv": files or deals()}
        return read_mapped(tmp_path_factory.mktemp("book"), files, text or mapping(), **options)

    return read


def details(read):
    return " | ".join(f"{fault['code']} {fault['detail']}" for fault in read.relations["faults"])


def test_a_header_of_stand_ins_is_told_from_titles_data_and_totals(read):
    header, row = "trade_id,counterparty_reference,product,mtm_value,currency", "1,C,fra,5,GBP"
    found = read({"trades.csv": deals(row, header=header, above=["Deals"], below=["Total,,,5,"])})
    assert (found.faults, found.values("product")) == ([], ["fra"])
    found = read({"trades.csv": deals(row, header=header, above=[row])})
    assert "looks like data but stands above the header" in found.fault["detail"]


def test_own_extract():
    case = CASES / "own_extract"
    read = read_folder(case / "book", mapping=str(case / "mapping.yml"), reporting_date=DAY)

    assert details(read) == ""
    assert read.values("trade_id") == ["1001", "1002", "1003", "1004"]
    assert read.values("source_line") == [4, 5, 6, 7]
    assert read.values("netting_set_id") == ["ISDA-01"] * 3 + [None]
    assert read.values("product") == ["swap", "swap", "fx_forward", "swap"]
    assert read.values("side") == ["pay_fixed", "receive_fixed", "buy", "pay_fixed"]
    assert read.values("currency") == ["GBP", "GBP", "EUR", "GBP"]
    assert read.values("currency_leg2") == [None, None, "USD", None]
    assert read.values("notional") == [10e6, 5e6, 2e6, 3e6]
    assert read.values("mtm_value") == [125_500, -1_250, 42_250, 18_750]
    assert read.values("mtm_currency") == ["GBP"] * 4
    assert read.values("maturity_date")[0] == date(2031, 3, 31)
    assert read.values("entity_type", "counterparties") == ["institution", "corporate"]
    assert read.values("is_legally_enforceable", "netting_sets") == [True]
    assert read.values("currency_from", "fx_rates") == ["EUR", "GBP"]
    digest = hashlib.sha256((case / "mapping.yml").read_bytes()).hexdigest()
    assert list(read.relations["files"][-1].values()) == ["mapping", "mapping.yml", None, digest]


def test_a_mapping_is_read_only_when_named(tmp_path):
    assert details(read_mapped(tmp_path, {"deals.csv": deals()}, mapping())) == ""
    assert "The book has no table trades" in details(read_folder(tmp_path))


def test_codes_stay_the_text_that_was_typed(mapped):
    codes = ["Y", "no", "007", "7", "1.10", "null", "on", "2026-01-01", ""]
    rows = [f"{n},N1,IRS,P,1,GBP,1,2031-03-31,{code}" for n, code in enumerate(codes)]
    values = "Y: no, no: 007, 007: 1.10, 7: ~, 1.10: e, null: f, on: 'null', 2026-01-01: h, '': i"
    text = mapping(leg_id=f"{{from: 007, values: {{{values}}}}}")
    read = mapped(deals(*rows, header=f"{HEADER},007"), text)
    assert read.values("leg_id") == ["no", "007", "1.10", None, "e", "f", None, "h", "i"]


def test_a_code_that_values_lacks_is_an_error_though_the_reader_knows_it(mapped):
    read = mapped(deals(*ROWS, *[ROWS[0].replace(",P,", ",long,")] * 2))
    assert read.fault["code"] == "CCR109"
    assert read.fault["detail"].startswith(
        'deals.csv, line 4 and 1 more, has the code "long" in Dir (is_long). mapping.yml, line 7,'
    )


def test_cells_and_headings_never_become_sql(mapped):
    cell, heading = "x'); select error('{{ 1 }}", 'It\'s "{0}"'
    quoted = '"It\'s ""{0}"""'
    text = mapping(
        leg_id="'It''s \"{0}\"'",
        reference_entity=f"\n      sql: |\n        upper({quoted}) -- as it's shown",
    )
    read = mapped(deals(f"{ROWS[0]},{cell}", header=f"{HEADER},{quoted}"), text)
    assert details(read) == "", heading
    assert (read.values("leg_id"), read.values("reference_entity")) == ([cell], [cell.upper()])


def test_blank_words_hold_for_headings_codes_and_sql(mapped):
    text = mapping(
        "file: deals.csv\nblank: ['-', n/a]",
        is_long="{from: Dir, values: {'+': long, '-': short}}",
        leg_id="{sql: 'coalesce(Nominal, ''none'')'}",
    )
    read = mapped(deals("1,-,n/a,-,1,GBP, n/a ,2031-03-31"), text)
    [row] = read.relations["trades"]
    assert [row[n] for n in ("netting_set_id", "asset_class", "notional", "notional__text")] == [
        None
    ] * 4
    assert (row["is_long"], row["leg_id"]) == (False, "none")


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (mapping().replace("trades:", "trade:"), 1, "nearest known name is trades"),
        (mapping("files: deals.csv"), 2, "nearest known name is file"),
        (mapping("file: *.csv"), 2, "not valid YAML"),
        (mapping("file: ../deals.csv"), 2, "within the book"),
        (mapping() + "    notional: MTM\n", 12, 'repeats "notional" of line 10'),
        (mapping(notionl="MTM"), 12, "nearest known name is notional"),
        (mapping(is_long="{from: Dir, values: {P: long, P: short}}"), 7, 'repeats "P"'),
        (mapping(is_long="{from: Dir, values: {P: pay}}"), 7, "one of true, false, long, short"),
        (mapping(is_long="{from: Dir, values: {P, R: short}}"), 7, "nothing for the code"),
        (mapping(asset_class="{value: swaps}"), 6, "one of interest_rate"),
        (mapping(currency="{from: Ccy, scale: 2}"), 9, "no number"),
        (mapping(mtm_value="{from: MTM, scale: 1,000}"), 8, '"000", which is unknown'),
        (mapping(mtm_value="{from: MTM, scale: 0}"), 8, "scale of 0"),
        (mapping(mtm_value="{from: MTM, scale: nan}"), 8, "plain number"),
        (mapping(mtm_value="{from: MTM, value: 1}"), 8, "exactly one"),
        (mapping(maturity_date="{value: 01/02/2030}"), 11, "as 2027-12-31"),
        (mapping(currency="{sql: 'left(Ccy'}"), 9, "faulty sql"),
        (mapping(currency="{sql: 'Ccy, Ccy'}"), 9, "not one expression"),
        (mapping(currency="{sql: 'lef(Ccy, 3)'}"), 9, "fails on deals.csv"),
        (mapping(notional="{sql: 'cast(Ccy as double)'}"), 10, "GBP"),
        (mapping(notional="{sql: 'sum(Nominal::double)'}"), 10, "fails on deals.csv"),
        (mapping(notional="Nominel"), 10, 'The nearest is "Nominal"'),
        (mapping(currency="{sql: '\"GBP\"'}"), 9, "single quotes mark text"),
        (mapping(mtm_value=None), 2, "without mtm_value"),
        (mapping("file: [deals.csv, more.csv]"), 2, "more.csv, which the book lacks"),
        (mapping("sheet: Deals"), 2, "a sheet Deals, which the book lacks"),
        (mapping(notional="TODO"), 10, "not finished"),
        ("# nothing\n", 1, "maps no table"),
    ],
)
def test_a_mistake_names_its_line(mapped, text, line, words):
    found = details(mapped(text=text))
    assert f"mapping.yml, line {line}, " in found
    assert words in found


def test_a_fault_of_the_mapping_itself_has_its_own_code(mapped):
    assert mapped(text=mapping(notional="TODO")).fault["code"] == "CCR108"


def test_units_are_accepted_only_with_a_scale(mapped):
    titled = deals(above=["Amounts in £'000"])
    one = {"mtm_value": "{from: MTM, scale: 1000}"}
    assert "line 10, gives notional no scale" in mapped(titled, mapping(**one)).fault["detail"]
    read = mapped(titled, mapping(**one, notional="{from: Nominal, scale: 1}"))
    assert (read.values("mtm_value"), read.values("notional")) == ([12500, -1250], [1e6, 5e5])


@pytest.mark.parametrize(
    "heading", ["MTM (000s)", "MTM £", "MTM_K", "MTM EURm", "MTM %", "MTM bps"]
)
def test_a_unit_in_a_heading(mapped, heading):
    file = deals(header=HEADER.replace("MTM", heading))
    assert "gives mtm_value no scale" in mapped(file, mapping(mtm_value=heading)).fault["detail"]
    read = mapped(file, mapping(mtm_value=f"{{from: {heading}, scale: -0.01}}"))
    assert read.values("mtm_value") == [-0.125, 0.0125]


def test_a_mapping_answers_what_a_sheets_name_says(mapped):
    files = {"d.xlsx": as_workbook(**{"June 2026 £k": [row.split(",") for row in deals().split()]})}
    found = details(mapped(files, mapping("file: d.xlsx"), reporting_date=DAY))
    assert "gives notional no scale" in found
    assert "is dated June 2026" in found
    scaled = {"mtm_value": "{from: MTM, scale: 1000}", "notional": "{from: Nominal, scale: 1}"}
    text = mapping("file: d.xlsx\ncheck_name_date: false", **scaled)
    assert mapped(files, text, reporting_date=DAY).values("mtm_value") == [12500, -1250]


def test_a_percentage_is_not_scaled_twice(mapped):
    text = mapping(mtm_value="{from: MTM, scale: 0.01}")
    assert "scale it again" in mapped(deals(ROWS[0].replace("12.5", "12.5%")), text).fault["detail"]


@pytest.mark.parametrize(
    ("last", "code"),
    [
        ("Total,,,,11.25,,1500000,", None),
        ("Total,,,,11250,,1500000,", "CCR107"),
        ("Total,,,,11.25,,1400000,", "CCR107"),
        ("TRL,2", None),
        ("TRL,3", "CCR107"),
    ],
)
def test_control_totals_are_of_the_figures_as_written(mapped, last, code):
    text = mapping(
        mtm_value="{from: MTM, scale: 1000, absolute: true}",
        notional="{sql: 'cast(Nominal as double) * 2'}",
    )
    read = mapped(deals(below=[last]), text)
    assert [fault["code"] for fault in read.faults] == [code] * bool(code)
    assert (read.values("mtm_value"), read.values("notional")) == ([12500, 1250], [2e6, 1e6])


def test_encodings_marks_and_date_orders(mapped):
    file = "Deal;ISDA;Class;Dir;MTM;Ccy;Сумма;Mat\n1;N1;IRS;P;1.234,5;GBP;2.000;01.02.2030\n"
    files = {"deals.csv": file.encode("cp1251")}
    text = mapping(notional="Сумма", option_strike="{value: 1.234}")
    assert "Mat (maturity_date) is ambiguous" in details(mapped(files, text, encoding="cp1251"))
    [row] = mapped(files, text, encoding="cp1251", date_order="day_first").relations["trades"]
    assert (row["mtm_value"], row["notional"], row["option_strike"]) == (1234.5, 2000, 1.234)
    assert row["maturity_date"] == date(2030, 2, 1)


def test_parts_of_any_form_make_one_table(mapped):
    late = datetime(2031, 3, 30, 23, 30, tzinfo=UTC)
    typed = dict(zip(HEADER.split(","), [[7.0], ["N1"], ["IRS"], [1.0], [2], ["GBP"], [3.5], 0]))  # noqa: B905
    typed["Mat"] = pa.array([late], pa.timestamp("us", "+09:00"))
    sheet = [["Report"], HEADER.split(","), [8, "N1", "IRS", 1, 1.234, "GBP", 5, date(2031, 3, 31)]]
    files = {
        "in/D_1.dat": deals(ROWS[0], below=["TRL,1"]).replace(",", "|"),
        "in/d_2.csv.gz": gzip.compress(deals(ROWS[1]).encode()),
        "in/D_3.parquet": as_parquet(typed),
        "in/D_4.xlsx": as_workbook(Any=sheet),
    }
    text = mapping("file: in/D_*", is_long="{from: Dir, values: {P: long, R: short, 1: long}}")
    read = mapped(files, text)
    assert details(read) == ""
    names = ("trade_id", "is_long", "mtm_value", "maturity_date")
    assert sorted(tuple(row[name] for name in names) for row in read.relations["trades"]) == [
        ("1", True, 12.5, date(2031, 3, 31)),
        ("2", False, -1.25, date(2028, 3, 31)),
        ("7", True, 2, date(2031, 3, 31)),
        ("8", True, 1.234, date(2031, 3, 31)),
    ]
    assert read.values("table_name", "files").count("trades") == 4


def test_another_days_file_is_no_part(mapped):
    files = {"D_20260930.csv": deals(), "D_20260929.csv": deals()}
    read = mapped(files, mapping("file: D_*.csv"), reporting_date=DAY)
    assert read.fault["detail"].startswith("D_20260929.csv is dated for another day")
    read = mapped(files, mapping("file: D_*.csv\ncheck_name_date: false"), reporting_date=DAY)
    assert len(read.relations["trades"]) == 4
    assert "is dated 29-Sep-26" in details(
        mapped(deals(above=["COB 29-Sep-26"]), reporting_date=DAY)
    )


def test_a_book_that_is_one_workbook_or_archive(tmp_path):
    sheets = {name[:-4]: [r.split(",") for r in text.split()] for name, text in STATIC.items()}
    workbook = as_workbook(Live=[r.split(",") for r in deals().split()], Notes=[["a"]], **sheets)
    save(tmp_path, {"b.xlsx": workbook, "x.yml": mapping("sheet: live"), "z.yml": mapping()})
    read = read_folder(tmp_path / "b.xlsx", mapping=str(tmp_path / "x.yml"))
    assert read.values("trade_id") == ["1", "2"]
    assert read.fault["detail"].startswith("b.xlsx (sheet Notes) is no known table")
    with zipfile.ZipFile(tmp_path / "b.zip", "w") as archive:
        for name, text in {**STATIC, "deals.csv": deals()}.items():
            archive.writestr(f"day/{name}", text)
    read = read_folder(tmp_path / "b.zip", mapping=str(tmp_path / "z.yml"))
    assert (details(read), read.values("trade_id")) == ("", ["1", "2"])


def test_headings_that_the_mapping_leaves_out(mapped):
    file = deals(
        f"{ROWS[0]},A,2030-01-01,Jo,Jo,0.04", header=f"{HEADER},Leg ID,End Date,By,By,Strike"
    )
    read = mapped(file, mapping(maturity_date="End Date"))
    assert (read.values("leg_id"), read.values("end_date")) == (["A"], [None])
    assert "Strike, which is not read. It may hold option_strike" in read.fault["detail"]
    read = mapped(file, mapping("file: deals.csv\nignore: [Str*, Leg ID]"))
    assert (details(read), read.values("leg_id")) == ("", [None])


def test_one_flat_file_serves_two_tables(mapped):
    sets = "netting_sets:\n  file: deals.csv\n  distinct: true\n  columns:\n"
    sets += "    netting_set_id: ISDA\n    counterparty_reference: {value: C1}\n"
    read = mapped(deals(below=["2 rows"]), mapping() + sets)
    assert read.values("netting_set_id", "netting_sets") == ["N1"]
    assert read.fault["detail"].startswith("netting_sets.csv is not read")


def test_renamed_parquet_is_read_in_place(mapped):
    columns = {
        name: [value] for name, value in zip(HEADER.split(","), ROWS[0].split(","), strict=True)
    }
    text = mapping(
        "file: d.parquet", asset_class="Class", is_long="Dir", mtm_value="{from: MTM, scale: 2}"
    )
    read = mapped({"d.parquet": as_parquet(columns)}, text)
    assert not read.queries["trades"].reads_scratch
    assert (read.values("mtm_value"), read.values("is_long__text")) == ([25], ["P"])
