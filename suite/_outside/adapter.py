"""The way to an outside solver and back."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from tightcut._outside.answer import unreadable
from tightcut._outside.channels import Channel, Reply
from tightcut._outside.reply import read_reply
from tightcut.problems.answer import Answer
from tightcut.problems.errors import InputError
from tightcut.problems.instance import Instance
from tightcut.solvers.declaration import Declaration
from tightcut.solvers.stopwatch import running_lap


@dataclass(frozen=True, kw_only=True)
class Adapter(ABC):
    """Only `run` is timed."""

    declaration: Declaration
    is_text: ClassVar[bool] = False

    @abstractmethod
    def convert(self, instance: Instance) -> Any:
        """Return the request for an instance."""

    @abstractmethod
    def run(self, request: Any, instance: Instance) -> Any: ...

    def parse(self, output: Any, instance: Instance) -> Any:
        return output

    def answer(self, output: Any, instance: Instance) -> Answer:
        """Read the output of `run`. Raise Unsupported if it is a refusal."""
        try:
            raw = self.parse(output, instance)
            return read_reply(raw, instance, self.declaration.tolerance, is_text=self.is_text)
        except InputError as error:
            return unreadable(error)


@dataclass(frozen=True, kw_only=True)
class Remote(Adapter):
    """A solver in a process that stays running, and so takes requests in batches."""

    channel: Channel

    @abstractmethod
    def ask(self, requests: Sequence[Any]) -> Iterator[Reply | Exception]:
        """Yield what came of each, up to the first that ends the process."""

    def run(self, request: Any, instance: Instance) -> Any:
        (reply,) = self.ask([request])
        if isinstance(reply, Exception):
            raise reply
        lap = running_lap()
        lap.stated, lap.stated_cpu = reply.seconds, reply.cpu_seconds
        return reply.output
