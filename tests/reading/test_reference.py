from saccr.manual.inputs import reference
from support import ROOT


def test_the_column_reference_is_current():
    page = (ROOT / "docs" / "inputs.md").read_text(encoding="utf-8")
    assert page == reference(), "Run: python -m saccr.manual.inputs > docs/inputs.md"
