"""saccr installs from a wheel and from a git URL, and does its job outside the checkout.

To stay quick and off the network, each new environment borrows its dependencies from this one.
"""

import ast
import json
import os
import shutil
import sys
import sysconfig
import tomllib
import venv
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import saccr
from processes import call, run_arguments
from support import CASES, ROOT

pytestmark = pytest.mark.slow

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
OFFLINE = ("--no-index", "--no-build-isolation")
BASEL_EADS = {569, 381, 5406, 936, 1879}


def succeed(*command, **options):
    done = call(*command, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


class Environment:
    """A new virtual environment that cannot see the checkout."""

    def __init__(self, folder):
        self.folder = folder
        venv.create(folder / "venv")
        places = sysconfig.get_paths("venv", {"base": folder / "venv", "platbase": folder / "venv"})
        self.bin = Path(places["scripts"])
        self.packages = Path(places["purelib"])
        (self.packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))

    def run(self, program, *arguments, cwd=None):
        clean = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        clean["SACCR_CACHE"] = str(self.folder.parent / "cache-of-installs")
        return succeed(self.bin / program, *arguments, cwd=cwd or self.folder, env=clean)

    def pip(self, *arguments):
        return self.run("python", "-m", "pip", *arguments, *OFFLINE)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the project's files as they now stand."""
    folder = tmp_path_factory.mktemp("repository")
    ignored = [line.rstrip("/") for line in (ROOT / ".gitignore").read_text().split()]
    shutil.copytree(
        ROOT, folder, ignore=shutil.ignore_patterns(".git", *ignored), dirs_exist_ok=True
    )
    git = ("git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "--message", "Snapshot"]):
        succeed(*git, *step)
    return folder


def test_a_wheel_reproduces_the_basel_examples(repository, tmp_path):
    environment = Environment(tmp_path)
    environment.pip("wheel", "--no-deps", repository)
    environment.pip("install", *tmp_path.glob("saccr-*.whl"))
    installed = sorted(environment.packages.glob("saccr/dbt_project/**/*"))

    shutil.copytree(CASES / "basel_examples" / "book", tmp_path / "book")
    flags = ("--regime", "bcbs", "--currency", "USD")
    environment.run("saccr", *run_arguments("book", "out.duckdb", *flags))
    with saccr.open_result(tmp_path / "out.duckdb") as result:
        eads = result.sql("select round(ead_ccr) from saccr_netting_sets").fetchall()
    assert {ead for (ead,) in eads} >= BASEL_EADS
    assert sorted(environment.packages.glob("saccr/dbt_project/**/*")) == installed != []


def test_a_git_install_runs_the_command_and_plain_dbt_build(repository, tmp_path):
    environment = Environment(tmp_path)
    environment.pip("install", f"git+{repository.as_uri()}")
    environment.run("saccr", "init", "book")
    assert (tmp_path / "book" / "trades.csv").exists()

    clone = tmp_path / "clone"
    succeed("git", "clone", repository, clone)
    arguments = run_arguments(clone / "examples" / "book", "out.duckdb", "--json")
    ead = json.loads(environment.run("saccr", *arguments))["ead"]
    assert f"GBP {ead:,.2f}" in environment.run("python", "-m", "dbt.cli.main", "build", cwd=clone)


def test_every_import_is_a_declared_dependency():
    modules = set()
    for file in (ROOT / "scripts" / "saccr").rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Import):
                modules |= {alias.name.split(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                modules.add(node.module.split(".")[0])
    declared = {canonicalize_name(Requirement(line).name) for line in PROJECT["dependencies"]}
    providers = packages_distributions()
    for module in modules - sys.stdlib_module_names - {"saccr"}:
        assert declared & set(map(canonicalize_name, providers[module])), module


def test_the_lock_files_pin_every_requirement():
    pins = {}
    for file in (ROOT / "requirements").glob("*.txt"):
        for pin in map(Requirement, file.read_text().splitlines()):
            [exact] = pin.specifier
            assert (exact.operator, pin.url) == ("==", None)
            pins[canonicalize_name(pin.name)] = exact.version
    extras = [line for extra in PROJECT["optional-dependencies"].values() for line in extra]
    for wanted in map(Requirement, PROJECT["dependencies"] + extras):
        assert pins[canonicalize_name(wanted.name)] in wanted.specifier
