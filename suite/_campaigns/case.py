"""One instance of a campaign, small enough to send to a worker that builds it."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from tightcut.generators.family import Recipe
from tightcut.problems.formats.loading import load
from tightcut.problems.instance import Instance


@dataclass(frozen=True)
class SavedInstance:
    path: str
    problem: str
    name: str
    digest: str
    """Of its content, so that a resumed run notices an edited file."""
    options: Mapping[str, Any] = field(default_factory=dict)

    def build(self) -> Instance:
        return load(self.path, self.problem, **self.options)


@dataclass(frozen=True)
class Case:
    source: Recipe | SavedInstance
    solvers: tuple[str, ...] = ()
    """Empty for every installed solver."""
    with_lp: bool = True
    is_for_timing: bool = True
    """If so, kernels are compiled at every size."""
    drops_after_timeout: bool = False
    """Whether a solver that ran out of time or memory is spared the family's larger sizes."""

    @property
    def key(self) -> tuple[str, str]:
        return self.source.problem, self.source.name

    def identity(self) -> dict[str, Any]:
        """Return the fields of a record that say how to get the instance again."""
        source = self.source
        shared = {"problem": source.problem, "instance": source.name}
        if isinstance(source, SavedInstance):
            return shared | {"family": "file", "file": source.path, "options": dict(source.options)}
        return shared | {
            "family": source.family,
            "size": source.size,
            "seed": source.seed,
            "weights": source.weights,
            "options": dict(source.options),
        }


def digest(instance: Instance) -> str:
    """Return a hash of everything in an instance but its name."""
    data = instance.to_dict()
    data.pop("name", None)
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:16]
