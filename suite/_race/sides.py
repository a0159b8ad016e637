"""One side of a race: a solver as it is here, or as a git revision has it."""

import logging
import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from tightcut._outside.commands import COMMAND
from tightcut._outside.solver import UNDER, find_python, under
from tightcut._runner.attempt import CHORE_SECONDS
from tightcut._runner.lane import Lane
from tightcut._runner.sandbox import Launch, Sandbox
from tightcut.problems.errors import InputError, located, quote

log = logging.getLogger(__name__)

_REVISION = re.compile(r"git\[([^\]]*)\]:(.*)", re.DOTALL)


@dataclass(frozen=True)
class Checkout:
    """A clone of the repository that holds the current folder. That one is only read."""

    repository: Path
    root: Path

    def twin(self, path: Path) -> Path:
        return self.root / path.relative_to(self.repository)

    def launch(self) -> Launch:
        """Put the revision's modules before those of the working tree and of an installed copy."""
        searched = [Path.cwd(), self.repository, self.repository / "src", *map(Path, sys.path)]
        ours = (folder.resolve() for folder in searched)
        twins = dict.fromkeys(str(self.twin(folder)) for folder in ours if self.holds(folder))
        inherited = filter(None, [os.environ.get("PYTHONPATH")])
        return Launch({"PYTHONPATH": os.pathsep.join([*twins, *inherited])}, (), (), list(twins))

    def holds(self, path: Path) -> bool:
        """Whether it is of the working tree, and not of an environment that is kept there."""
        homes = (Path(sysconfig.get_path(name)).resolve() for name in ("purelib", "stdlib"))
        return path.is_relative_to(self.repository) and not any(map(path.is_relative_to, homes))


@dataclass(frozen=True)
class Side:
    title: str
    solver: str
    checkout: Checkout | None = None

    @property
    def folder(self) -> Path:
        return Path.cwd() if self.checkout is None else self.checkout.twin(Path.cwd())

    def lane(self, launch: Launch) -> Lane:
        own = Launch() if self.checkout is None else self.checkout.launch()
        return Lane(str(self.folder), own.then(launch))

    def require_its_own_code(self, sandbox: Sandbox) -> None:
        """Code from the working tree would race against itself, and always be the same."""
        if self.checkout is None or COMMAND.fullmatch(self.solver) or UNDER.fullmatch(self.solver):
            return
        files = sandbox.call(CHORE_SECONDS, _imported_files)
        if stray := next(filter(self.checkout.holds, files), None):
            raise InputError(f"{self.title} imports {stray} from the working tree; try --build")
        home = self.solver.rpartition(":")[0]
        if not home.endswith(".py") and not any(
            f.is_relative_to(self.checkout.root) for f in files
        ):
            raise InputError(f"{self.title}: the revision has no module {home}")


@contextmanager
def side_named(name: str, build: str | None) -> Iterator[Side]:
    match = _REVISION.fullmatch(name)
    if match is None:
        yield Side(name, name)
        return
    with TemporaryDirectory(prefix="tightcut-", ignore_cleanup_errors=True) as scratch:
        with located(name):
            checkout = _check_out(match[1], Path(scratch).resolve())
            if build is not None:
                _build(build, checkout.twin(Path.cwd()))
            solver = _in_checkout(match[2], checkout)
        yield Side(name, solver, checkout)


def _check_out(revision: str, scratch: Path) -> Checkout:
    repository = Path(_git("rev-parse", "--show-toplevel")).resolve()
    try:
        commit = _git("rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}")
    except InputError:
        raise InputError(f"{repository} has no revision {quote(revision)}") from None
    checkout = Checkout(repository, scratch / repository.name)
    _git("clone", "--quiet", "--shared", "--no-checkout", repository, checkout.root)
    # A shallow repository is copied, not shared, and the copy has only its branches.
    _git("-C", checkout.root, "fetch", "--quiet", "--update-shallow", repository, commit)
    _git("-C", checkout.root, "checkout", "--quiet", "--detach", commit)
    checkout.twin(Path.cwd()).mkdir(parents=True, exist_ok=True)
    return checkout


def _git(*words: str | Path) -> str:
    """A hook's variables would turn a command in the clone on the user's own repository."""
    if shutil.which("git") is None:
        raise InputError("git is not installed")
    aimed = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE")
    environment = {name: text for name, text in os.environ.items() if name not in aimed}
    done = subprocess.run(["git", *words], capture_output=True, text=True, env=environment)
    if done.returncode:
        raise InputError(f"git failed: {''.join(done.stderr.strip().splitlines()[-1:])}")
    return done.stdout.strip()


def _build(command: str, folder: Path) -> None:
    done = subprocess.run(command, shell=True, cwd=folder, stdin=subprocess.DEVNULL, stdout=2)
    if done.returncode:
        raise InputError(f"--build ended with status {done.returncode}")


def _in_checkout(solver: str, checkout: Checkout) -> str:
    """Return the solver's name as seen from the checkout. An interpreter stays where it is."""
    if match := UNDER.fullmatch(solver):
        return under(find_python(match[1]), _in_checkout(match[2], checkout))
    folder = checkout.twin(Path.cwd())
    solver = solver.replace(f"{checkout.repository}/", f"{checkout.root}/")
    if match := COMMAND.fullmatch(solver):
        if not any(_is_in(checkout.root, folder / word) for word in _words(match[2])):
            raise InputError("the command names no file of the revision; does it need --build?")
    elif ":" not in solver:
        raise InputError("a revision needs a solver of yours, such as file.py:function")
    elif (file := solver.rpartition(":")[0]).endswith(".py"):
        wanted = (folder / file).resolve()
        if not wanted.is_relative_to(checkout.root):  # it is outside the repository
            return f"{Path(file).expanduser().resolve()}{solver.removeprefix(file)}"
        present = checkout.repository / wanted.relative_to(checkout.root)
        if not wanted.exists() and present.is_file():
            log.info("the revision has no %s, so it gets that of the working tree", file)
            wanted.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(present, wanted)
    return solver


def _words(command: str) -> list[str]:
    try:
        return shlex.split(command)
    except ValueError as error:
        raise InputError(f"the command cannot be split into words: {error}") from None


def _is_in(root: Path, path: Path) -> bool:
    return os.path.exists(path) and path.resolve().is_relative_to(root)  # noqa: PTH110


def _imported_files() -> list[Path]:
    modules = (each for name, each in list(sys.modules.items()) if not name.startswith("tightcut"))
    files = (getattr(module, "__dict__", {}).get("__file__") for module in modules)
    return [Path(file).resolve() for file in files if isinstance(file, str) and "/" in file]
