import os

import pytest

pytest.register_assert_rewrite("support", "rules.harness")


def pytest_configure(config):
    """Child processes import the same saccr as the tests, and none of the user's settings."""
    source = str(config.rootpath / "scripts")
    paths = [source, os.environ.get("PYTHONPATH")]
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
    os.environ.pop("SACCR_DATABASE", None)
