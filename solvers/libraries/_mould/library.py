"""What is known of a library, whatever its language."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, ClassVar

from tightcut.problems.numbers import Number
from tightcut.solvers.libraries._mould.call import Call

HANG_SECONDS = 2
"""After this long, a reproducer gives a call up."""


@dataclass(frozen=True, kw_only=True)
class Test:
    """What a reproducer feeds the library, and what it demands."""

    story: Sequence[str]
    """The lines of its opening comment."""
    instance: Mapping[str, Any]
    """As the adapter gets it."""
    status: str
    value: Number | None
    is_exact: bool
    """Whether no rounding can enter the value."""
    may_hang: bool = False
    only_ends: bool = False
    """It is enough that the library's calls come to an end, which makes a shorter script."""
    wrong_output: Any = None
    """The reply to refuse, if it has the right status and value but a bad solution."""


@dataclass(frozen=True, kw_only=True)
class Library(ABC):
    install: str
    """The command that installs it."""
    left_out: Mapping[str, str] = field(default_factory=dict)
    """Its functions that seem to solve one of our problems, and why each has no adapter."""
    name: str = ""
    calls: tuple[Call, ...] = ()
    """This and the name are filled in from its file."""

    suffix: ClassVar[str]
    """Of a reproducer."""

    @abstractmethod
    def version(self) -> str | None:
        """Return None if it is not installed. The library itself is not loaded."""

    @abstractmethod
    def reproducer(self, call: Call, test: Test, file_name: str) -> str:
        """Return a program that needs only the library, and fails unless the test is passed."""

    @abstractmethod
    def command_for(self, reproducer: Path, python: str) -> list[str]:
        """Return what runs a reproducer, after building it if need be."""
