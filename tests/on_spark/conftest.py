import pytest

pytest.register_assert_rewrite("on_spark.warehouse", "twins")


@pytest.fixture(scope="session")
def warehouse(tmp_path_factory):
    """Spark keeps its tables and catalog in the folder that its JVM started in."""
    from on_spark.books import MEASURES
    from on_spark.warehouse import Warehouse

    warehouse = Warehouse(tmp_path_factory.mktemp("spark"))
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(warehouse.folder)
        patch.setenv("SACCR_SPARK_MASTER", "local[2]")
        # The queries are many and short, so Java's optimising compiler would not pay.
        options = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=400m -XX:+UseParallelGC"
        patch.setenv("JAVA_TOOL_OPTIONS", options)
        assert warehouse.dbt("seed", reports=True, **MEASURES) == {}
    yield warehouse
    warehouse.session.stop()
