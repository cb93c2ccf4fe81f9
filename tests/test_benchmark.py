"""The benchmark's book is the one it claims to be, and its verdicts follow from its figures."""

import duckdb
import pytest

from benchmark import book, report
from benchmark.book import BookSpec, write_book
from benchmark.runs import Usage
from benchmark.targets import targets

TRADES = 50_000


def written(folder, spec):
    """Write a book in several chunks, and return a function that queries it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(book, "CHUNK_ROWS", spec.trades // 3)
        write_book(folder, spec)
    connection = duckdb.connect()
    for path in folder.iterdir():
        read = connection.read_csv if path.suffix == ".csv" else connection.read_parquet
        read(str(path)).create_view(path.stem)
    return lambda query: connection.sql(query).fetchall()


@pytest.fixture(scope="module")
def dealer(tmp_path_factory):
    return written(tmp_path_factory.mktemp("dealer") / "book", BookSpec(TRADES))


def test_the_seed_decides_every_file(tmp_path):
    def files(name, seed):
        write_book(tmp_path / name, BookSpec(1000, seed=seed))
        return {path.name: path.read_bytes() for path in (tmp_path / name).iterdir()}

    first = files("first", seed=1)
    assert first == files("again", seed=1)
    assert first["trades.parquet"] != files("other", seed=2)["trades.parquet"]


def test_trades_come_in_a_dealers_shares(dealer):
    shares = dict(dealer(f"select asset_class, count(*) / {TRADES} from trades group by all"))
    expected = {"interest_rate": 0.5, "fx": 0.25, "credit": 0.1, "equity": 0.1, "commodity": 0.05}
    assert shares == pytest.approx(expected, abs=0.005)
    [(trades, options, currencies, names)] = dealer(
        """select count(distinct trade_id), count(option_type), count(distinct currency),
        count(distinct reference_entity) from trades"""
    )
    assert (trades, currencies, names) == (TRADES, 6, 500)
    assert options / TRADES == pytest.approx(0.15, abs=0.005)


def test_sets_are_skewed_margined_and_mostly_enforceable(dealer):
    assert dealer(
        """select count(*), count(margin_agreement_id), count_if(not is_legally_enforceable)
        from netting_sets"""
    ) == [(1000, 600, 20)]
    assert dealer("select distinct netting_set_id from collateral order by 1") == dealer(
        "select netting_set_id from netting_sets where margin_agreement_id is not null order by 1"
    )
    sizes = sorted(n for (n,) in dealer("select count(*) from trades group by netting_set_id"))
    assert len(sizes) == 1000
    assert sum(sizes[-100:]) > 0.6 * TRADES


def test_csv_holds_the_same_trades_as_parquet(dealer, tmp_path):
    from_csv = written(tmp_path / "book", BookSpec(TRADES, file_type="csv"))
    query = "select * from trades order by trade_id offset 49000"
    assert from_csv(query) == dealer(query)


@pytest.mark.parametrize(
    ("variant", "query", "expected"),
    [
        ("unenforceable", "select count_if(not is_legally_enforceable) from netting_sets", 20),
        ("one_set", "select count(distinct netting_set_id) from trades", 1),
        ("errors", "select count_if(notional < 0) from trades", 1000),
    ],
)
def test_variants(tmp_path, variant, query, expected):
    assert written(tmp_path / "book", BookSpec(1000, variant))(query) == [(expected,)]


@pytest.mark.parametrize(
    ("walls", "gigabytes", "verdict"),
    [([6, 5, 60], 1, "met"), ([7, 1, 8], 1, "missed"), ([6], 3, "missed"), ([], 1, "FAILED")],
)
def test_a_verdict_rests_on_median_time_and_memory(walls, gigabytes, verdict):
    target = targets()["10m"]
    samples = {target.baseline: [Usage(wall=10, cpu=20, gigabytes=2)]}
    if walls:
        samples[target.run] = [Usage(wall, wall, gigabytes) for wall in walls]
    assert report.targets_table({"10m": target}, samples).split()[-2] == verdict


@pytest.mark.parametrize(("size", "verdict"), [(0.69, "met"), (0.71, "missed")])
def test_the_file_is_judged_by_its_own_size(size, verdict):
    target = targets()["file"]
    samples = {target.run: [Usage(wall=1, cpu=1, gigabytes=2, file_gigabytes=size)]}
    assert report.targets_table({"file": target}, samples).split()[-2] == verdict
