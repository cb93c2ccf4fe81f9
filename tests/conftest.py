import gc
import os

import pytest

pytest.register_assert_rewrite("support", "rules.harness", "reading.value_cases")

_PLANS = ([], ["reports"], ["history"], ["cva", "leverage", "reports", "tier1", "total_assets"])
_MOST_OF_THE_SUITE = 1000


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


def pytest_collection_finish(session):
    """The processes share out the compiling, or all would start on the same plan at once."""
    from saccr.player import load_plan

    gc.freeze()
    worker = getattr(session.config, "workerinput", None)
    if worker and len(session.items) > _MOST_OF_THE_SUITE:
        number = int(worker["workerid"].removeprefix("gw"))
        for switches in _PLANS[number :: worker["workercount"]]:
            load_plan(switches)
