"""Types for command-line values."""

import math
from argparse import ArgumentTypeError


def positive_integer(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 19 and int(text) > 0):
        raise ArgumentTypeError(f"expected a positive whole number, not {text!r}")
    return int(text)


def positive_integers(text: str) -> list[int]:
    return [positive_integer(part.strip()) for part in text.split(",")]


def positive_seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds < math.inf:
        raise ArgumentTypeError(f"expected a positive number of seconds, not {text!r}")
    return seconds


def assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise ArgumentTypeError(f"expected NAME=VALUE, not {text!r}")
    return name, value
