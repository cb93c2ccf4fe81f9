"""The shape of the dbt graph, with every feature switched on."""

import re

import pytest

from saccr.manual.manifest import folder_of, nodes_of, whole_manifest

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("manifest")]

PUBLICATION = "model.saccr.saccr_publication"
SETTINGS = "model.saccr.saccr_settings"


@pytest.fixture(scope="module")
def models():
    return nodes_of("model")


def parents(node):
    return set(node["depends_on"]["nodes"])


def reached_from(start, direction):
    found, waiting = {start}, [start]
    while waiting:
        new = set(whole_manifest()[direction][waiting.pop()]) - found
        found |= new
        waiting += new
    return found


def stage(model):
    return folder_of(model).partition("_")[2]


def is_published_view(model):
    return model["config"]["materialized"] == "view" and PUBLICATION in parents(model)


def test_each_folder_has_a_number_of_its_own(models):
    folders = sorted(set(map(folder_of, models.values())))
    assert [name for name in folders if not re.fullmatch(r"\d\d_[a-z_]+", name)] == []
    assert len({name[:2] for name in folders}) == len(folders), folders


def test_a_model_reads_only_its_own_folder_and_earlier_ones(models):
    backwards = [
        f"{model['path']} reads {models[parent]['path']}"
        for model in models.values()
        for parent in parents(model) & models.keys()
        if folder_of(models[parent]) > folder_of(model)
    ]
    assert backwards == []


def test_the_published_relations_alone_are_public_and_under_contract(models):
    # They are those in the target's own schema.
    published = {key for key, model in models.items() if model["config"]["schema"] is None}
    assert "model.saccr.saccr_totals" in published
    assert {key for key, model in models.items() if model["access"] == "public"} == published
    assert {key for key, model in models.items() if model["contract"]["enforced"]} == published
    for key in published:
        columns = models[key]["columns"]
        assert columns, key
        assert [name for name, column in columns.items() if not column["data_type"]] == [], key


def test_the_publishing_step_waits_for_every_working_model(models):
    working = {
        key
        for key, model in models.items()
        if not is_published_view(model) and stage(model) != "comparison"
    }
    assert working - reached_from(PUBLICATION, "parent_map") == set()


def test_the_publishing_step_waits_for_every_seed():
    """Or `+saccr_totals` would leave out one that the commands read."""
    assert nodes_of("seed").keys() - reached_from(PUBLICATION, "parent_map") == set()


def test_every_model_descends_from_the_settings(models):
    assert models.keys() - reached_from(SETTINGS, "child_map") == set()


def test_a_guard_reads_only_parents_of_the_publishing_step(models):
    """Only then does `dbt build` run the guard before that step."""
    guards = nodes_of("test").values()
    assert guards
    for guard in guards:
        assert parents(guard), guard["name"]
        assert parents(guard) - parents(models[PUBLICATION]) == set(), guard["name"]
