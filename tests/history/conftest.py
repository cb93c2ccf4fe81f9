import pytest

pytest.register_assert_rewrite("history.kept")

from analysis.conftest import printed  # noqa: E402, F401
from history.kept import Kept  # noqa: E402


@pytest.fixture
def kept(file):
    kept = Kept()
    kept.note(file)
    return kept
