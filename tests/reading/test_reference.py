from support import ROOT

from saccr.reading.reference import reference


def test_the_column_reference_is_current():
    page = (ROOT / "docs" / "inputs.md").read_text(encoding="utf-8")
    assert page == reference(), "Run: python -m saccr.reading.reference > docs/inputs.md"
