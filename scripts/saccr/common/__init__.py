"""What every other package needs: paths, the dbt project, SQL text and plain failures."""
