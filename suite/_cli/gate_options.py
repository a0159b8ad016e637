"""What `compare` and `race` share: their thresholds, and the forms of their output."""

import logging
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tightcut._compare.findings import Comparison, Thresholds

log = logging.getLogger(__name__)

_INSTRUCTIONS, _MEMORY = 1.01, 1.25


def add_gate_options(parser: ArgumentParser, time: float) -> None:
    parser.set_defaults(usual_threshold=time)
    parser.add_argument(
        "--threshold",
        type=_ratio,
        metavar="R",
        help=f"slowdown to let pass (default {time} in time, {_INSTRUCTIONS} in instructions)",
    )
    parser.add_argument(
        "--memory-threshold",
        type=_ratio,
        default=_MEMORY,
        metavar="R",
        help=f"rise in memory to let pass (default {_MEMORY})",
    )
    add = parser.add_mutually_exclusive_group().add_argument
    add("--json", action="store_true", help="print the result as JSON")
    add("--markdown", action="store_true", help="print it as a comment for a pull request")


def thresholds(arguments: Namespace) -> "Thresholds":
    from tightcut._compare.findings import Thresholds

    given = arguments.threshold
    time = given or arguments.usual_threshold
    return Thresholds(time, given or _INSTRUCTIONS, arguments.memory_threshold)


def deliver(comparison: "Comparison", arguments: Namespace, folder: Path | None) -> int:
    """Print the result, save it if there is a folder, and return the exit status."""
    from tightcut._compare.output import as_json, as_lines, as_markdown, save

    found = comparison.to_dict()
    for warning in comparison.warnings:
        log.warning("warning: %s", warning)
    if arguments.json:
        print(as_json(found))
    else:
        print(*(as_markdown if arguments.markdown else as_lines)(found), sep="\n")
    if folder is not None:
        log.info("wrote %s", save(found, folder))
    return int(not found["passed"])


def _ratio(text: str) -> float:
    with suppress(ValueError):
        if 1 <= float(text) < 1e9:
            return float(text)
    raise ArgumentTypeError(f"expected a ratio of 1 or more, not {text!r}")
