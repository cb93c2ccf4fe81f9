import pytest

from reading.books import read_folder


@pytest.fixture
def read(tmp_path_factory):
    """Saves {file name: text or bytes} in a new folder and reads it."""

    def save_and_read(files, **options):
        folder = tmp_path_factory.mktemp("book")
        for name, content in files.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_folder(folder, **options)

    return save_and_read
