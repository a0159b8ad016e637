"""The `tightcut` command: dispatch, and one line for each error."""

import argparse
import io
import logging
import os
import pkgutil
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from typing import Any, NoReturn

import tightcut
from tightcut._cli import commands
from tightcut.problems.errors import InputError, Unsupported, unknown
from tightcut.problems.graph import printable

_ABOUT = "Benchmark and verify min–max graph algorithms. Start with `tightcut run`."
_EXIT_STATUS = (
    "Exit status: 0 all is well; 1 a wrong answer, a crash or a regression; 2 bad input or usage."
)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {printable(message)} (see {self.prog} --help)\n")


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        print(f"tightcut {tightcut.__version__}")
        parser.exit()


def main(words: Sequence[str] | None = None) -> int:
    for output in (sys.stdout, sys.stderr):
        if isinstance(output, io.TextIOWrapper):
            output.reconfigure(errors="backslashreplace")
    try:
        arguments = _parse(sys.argv[1:] if words is None else words)
        with _notes_on_stderr():
            _resolve_problems(arguments)
            status: int = arguments.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        return _fail(str(error))
    except Unsupported as refusal:
        return _fail(f"unsupported: {refusal}")
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141  # as if by SIGPIPE: the verdict was not delivered, so this is not 0
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    except MemoryError:
        return _fail("there is not enough memory for this instance")
    except KeyboardInterrupt:
        _fail("interrupted")
        return 130
    return status


def _parse(words: Sequence[str]) -> argparse.Namespace:
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    if words and not words[0].startswith("-"):
        if words[0] not in names:
            raise unknown("command", words[0], names)
        names = [words[0]]
    parser = _Parser(prog="tightcut", description=_ABOUT, epilog=_EXIT_STATUS)
    parser.add_argument("--version", action=_Version, nargs=0, help="print the version")
    subparsers = parser.add_subparsers(metavar="COMMAND", required=True)
    for name in names:
        module = import_module(f"{commands.__name__}.{name}")
        description = module.__doc__ or ""
        command = subparsers.add_parser(
            name,
            help=description.splitlines()[0],
            description=description,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    if not words:
        parser.print_help(sys.stderr)
        parser.exit(2)
    return parser.parse_args(words)


def _resolve_problems(arguments: argparse.Namespace) -> None:
    """Load the user's own problems, so that every command sees names alone."""
    if named := getattr(arguments, "problem", None):
        from tightcut._own.naming import resolve_problem

        is_one = isinstance(named, str)
        arguments.problem = resolve_problem(named) if is_one else list(map(resolve_problem, named))


class _Notes(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        kind = "note" if record.levelno < logging.WARNING else "tightcut"
        _say(f"{kind}: {printable(record.getMessage())}")


@contextmanager
def _notes_on_stderr() -> Iterator[None]:
    log, handler = logging.getLogger("tightcut"), _Notes()
    level = log.level
    log.addHandler(handler)
    log.setLevel(logging.INFO)
    try:
        yield
    finally:
        log.removeHandler(handler)
        log.setLevel(level)


def _fail(message: str) -> int:
    _say(f"tightcut: {printable(message)}")
    return 2


def _say(line: str) -> None:
    """A full disk under stderr changes no exit status."""
    try:
        print(line, file=sys.stderr, flush=True)
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())
