"""The `saccr` command: finds the subcommand, and turns each failure into a plain message."""

import argparse
import atexit
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from saccr.commands import COMMANDS
from saccr.commands.output import print_json, printable
from saccr.common.project import project_version
from saccr.errors import InputErrors, SaccrError, WrongCall

_EXIT_STATUS = """exit status:
  0 done, 1 the input has errors, 2 a wrong call,
  3 could not finish (a full disk, a file in use), 130 interrupted"""
_INTERRUPTED = 130
_BROKEN_PIPE = 141


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise WrongCall(f"{message}\nSee `{self.prog} --help`.")


def _parser(chosen: str | None) -> argparse.ArgumentParser:
    """Only the chosen command's module is imported."""
    parser = _Parser(
        prog="saccr",
        description="Take a derivatives book to SA-CCR exposure (EAD) and RWA.",
        epilog=f"To try it: saccr init my_book\n\n{_EXIT_STATUS}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"saccr {project_version()}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, purpose in COMMANDS.items():
        # An abbreviated flag in a user's job would break when a later flag shares its start.
        command = commands.add_parser(
            name, help=purpose, allow_abbrev=False, formatter_class=parser.formatter_class
        )
        if name == chosen:
            module = import_module(f"saccr.commands.{name.replace('-', '_')}")
            command.description, command.epilog = module.__doc__, _EXIT_STATUS
            command.set_defaults(execute=module.execute)
            module.add_arguments(command)
    return parser


def _execute(arguments: list[str]) -> int:
    parsed = _parser(arguments[0] if arguments else None).parse_args(arguments or ["--help"])
    from saccr.common.machine_failures import plain_failures

    with plain_failures():
        status = parsed.execute(parsed)
    return status or 0


def _report(error: SaccrError, as_json: bool) -> None:
    print(f"saccr: {printable(str(error))}", file=sys.stderr)
    if as_json:
        report: dict[str, object] = {"error": str(error), "exit_status": error.exit_status}
        if isinstance(error, InputErrors):
            report |= {"error_count": error.count, "errors": error.errors}
        print_json(report)


def _set_up_process() -> None:
    # A scheduler's polite stop tidies up as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # A scheduler may start us with these closed.
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open("w"))  # noqa: SIM115
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    # NumPy's unused threads and Python's collections during imports and at exit slow a small run.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    if argv is None:
        _set_up_process()
    try:
        try:
            return _execute(arguments)
        except SaccrError as error:
            _report(error, "--json" in arguments)
            return error.exit_status
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        print("saccr: interrupted.", file=sys.stderr)
        return _INTERRUPTED
    except OSError as error:
        # What could not be printed would fail again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return _BROKEN_PIPE
        print(f"saccr: cannot print the outcome: {error}", file=sys.stderr)
        return SaccrError.exit_status
    except Exception as error:
        # A defect of ours keeps its traceback, but must not exit as if the input had errors.
        sys.excepthook(type(error), error, error.__traceback__)
        return SaccrError.exit_status
