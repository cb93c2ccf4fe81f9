import pytest

pytest.register_assert_rewrite("history.kept")

from analysis.conftest import printed  # noqa: E402, F401
