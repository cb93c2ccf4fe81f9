import os

import pytest

pytest.register_assert_rewrite("support", "rules.harness", "reading.value_cases")


def pytest_configure(config):
    """Child processes import the same saccr as the tests, and none of the user's settings."""
    source = str(config.rootpath / "scripts")
    paths = [source, os.environ.get("PYTHONPATH")]
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
    os.environ.pop("SACCR_DATABASE", None)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A file's tests share their books, so they go to one process, unless they name a group."""
    for item in items:
        if not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(item.module.__name__))
