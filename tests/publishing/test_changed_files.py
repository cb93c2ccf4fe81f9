"""A Parquet file that is replaced in mid-run gives no figures."""

import shutil

import duckdb
import pytest

import saccr
from saccr.player import play
from saccr.running import run as running

pytestmark = pytest.mark.slow


@pytest.fixture
def parquet_book(books, tmp_path):
    """The first night's book, and beside it the second night's trades."""
    (tmp_path / "parquet").mkdir()
    files = {path: f"parquet/{path.stem}.parquet" for path in (books / "first").iterdir()}
    for source, name in (files | {books / "second" / "trades.csv": "later.parquet"}).items():
        duckdb.read_csv(str(source)).to_parquet(str(tmp_path / name))
    return tmp_path / "parquet"


def test_saccr_run(parquet_book, tmp_path, monkeypatch):
    def play_and_replace(connection, steps, inputs, _):
        def on_step(step, *_):
            if step.name == "saccr_total_capital":
                shutil.copy(tmp_path / "later.parquet", parquet_book / "trades.parquet")

        play(connection, steps, inputs, on_step)

    monkeypatch.setattr(running, "play", play_and_replace)
    with pytest.raises(saccr.SaccrError, match=r"trades\.parquet changed during the run"):
        saccr.run(parquet_book, date="2026-09-30", out=tmp_path / "out.duckdb")
    assert not (tmp_path / "out.duckdb").exists()


@pytest.mark.parametrize("plugins", ["[{module: saccr.plugin}]", "[]"])
def test_dbt_build(host, parquet_book, tmp_path, plugins):
    profile = f"{{type: duckdb, path: warehouse.duckdb, plugins: {plugins}}}"
    host.write("profiles.yml", f"bank: {{target: prod, outputs: {{prod: {profile}}}}}")
    replace = f"copy (from '{tmp_path}/later.parquet') to '{parquet_book}/trades.parquet'"
    [model] = host.package.rglob("saccr_total_capital.sql")
    hook = {model.parent.name: {model.stem: {"+post-hook": replace}}}
    host.configure(vars={"saccr_book": str(parquet_book)}, models={"saccr": hook})
    assert "trades.parquet changed during the run" in host.fails("build")
