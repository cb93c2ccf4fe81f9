import shutil

import pytest

pytest.register_assert_rewrite("publishing.host", "history.kept")

from publishing.host import Host, write_nights  # noqa: E402


@pytest.fixture(scope="session")
def books(tmp_path_factory):
    folder = tmp_path_factory.mktemp("books")
    write_nights(folder)
    return folder


@pytest.fixture(scope="session")
def first_night(books, tmp_path_factory):
    host = Host(tmp_path_factory.mktemp("first_night"), books).create()
    host.receive("first")
    host.succeeds("build", night="first")
    host.shows("first")
    shutil.copytree(host.folder / "target", host.folder / "production")
    # Each test then starts from a project that is parsed already.
    host.succeeds("parse")
    host.receive("second")
    return host


@pytest.fixture
def host(first_night, tmp_path):
    """The first night is published, and the second night's book has come."""
    return Host(shutil.copytree(first_night.folder, tmp_path / "bank"), first_night.books)
