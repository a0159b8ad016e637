"""Cut one adapter out of its module, as source that needs nothing but its library.

The excerpt is what runs, in any interpreter, and it is the body of a reproducer. It holds the
adapter under the name `solve`, with its arguments written in, and the helpers, constants and
imports that it mentions. Imports under `if TYPE_CHECKING:` count, which is how a library's file
can be listed without importing the library.
"""

import ast
import sys
from collections.abc import Callable, Mapping
from copy import deepcopy
from functools import cache
from pathlib import Path
from typing import Any

_SHARED = "tightcut.solvers.libraries"


def excerpt(
    adapter: Callable[..., Any], arguments: Mapping[str, Any], *, is_timed: bool
) -> tuple[list[str], list[str]]:
    """Return the imports and the definitions. Unless it `is_timed`, `untimed` is left out."""
    entry = deepcopy(_bindings(adapter.__module__)[adapter.__name__])
    assert isinstance(entry, ast.FunctionDef)
    names = [parameter.arg for parameter in entry.args.args[1:]]
    defaults = dict(zip(reversed(names), reversed(adapter.__defaults__ or ()), strict=False))
    entry.name, entry.decorator_list, entry.args.defaults = "solve", [], []
    del entry.args.args[1:]
    given = {**defaults, **arguments}
    if clash := (set(names) - set(given)) | (set(names) & _local_names(entry)):
        raise ValueError(f"{adapter.__name__} is not given, or assigns to, {', '.join(clash)}")
    gathering = _Gathering(is_timed)
    gathering.add(adapter.__module__, entry, {name: given[name] for name in names})
    return sorted(gathering.imports, key=lambda line: (line[0] == "f", line)), gathering.definitions


class _Gathering:
    def __init__(self, is_timed: bool) -> None:
        self.is_timed = is_timed
        self.imports: set[str] = set()
        self.definitions: list[str] = []
        self._taken: set[tuple[str, str]] = set()

    def add(self, module: str, statement: ast.stmt, constants: Mapping[str, Any]) -> None:
        """Add a definition, after all that it mentions."""
        statement = _Plainer(constants, self.is_timed).visit(statement)
        mentioned = {node.id for node in ast.walk(statement) if isinstance(node, ast.Name)}
        for name in sorted((mentioned - _local_names(statement)) & _bindings(module).keys()):
            self._bring(module, name)
        self.definitions.append(ast.unparse(ast.fix_missing_locations(statement)))

    def _bring(self, module: str, name: str) -> None:
        if (module, name) in self._taken:
            return
        self._taken.add((module, name))
        statement = _bindings(module)[name]
        if not isinstance(statement, ast.Import | ast.ImportFrom):
            if sum(taken == name and _defines(m, name) for m, taken in self._taken) > 1:
                raise ValueError(f"an adapter uses two helpers called {name}")
            self.add(module, deepcopy(statement), {})
        elif name == "untimed":
            self.imports.add("from tightcut.testing import untimed")
        elif (home := getattr(statement, "module", "")).startswith(_SHARED):
            self._bring(home, name)
        elif "tightcut" in ast.unparse(statement):
            raise ValueError(f"an adapter may not use tightcut's {name}, as {module} does")
        else:
            self.imports.add(ast.unparse(statement))


def _defines(module: str, name: str) -> bool:
    return not isinstance(_bindings(module)[name], ast.Import | ast.ImportFrom)


@cache
def _bindings(module: str) -> dict[str, ast.stmt]:
    """Return the statement that binds each global name. An import is cut down to that name."""
    statements = ast.parse(Path(sys.modules[module].__file__ or "").read_bytes()).body
    bound: dict[str, ast.stmt] = {}
    for statement in statements:
        if isinstance(statement, ast.If):
            statements += statement.body
        elif isinstance(statement, ast.FunctionDef | ast.ClassDef):
            bound[statement.name] = statement
        elif isinstance(statement, ast.Import | ast.ImportFrom):
            for alias in statement.names:
                single = bound[alias.asname or alias.name.partition(".")[0]] = deepcopy(statement)
                single.names = [alias]
        else:
            bound |= dict.fromkeys(_local_names(statement), statement)
    return bound


def _local_names(statement: ast.stmt) -> set[str]:
    names = set()
    for node in ast.walk(statement):
        if isinstance(node, ast.arg):
            names.add(node.arg)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names.add(node.id)
    return names


class _Plainer(ast.NodeTransformer):
    """Drops annotations, writes in the constants, and settles what they decide."""

    def __init__(self, constants: Mapping[str, Any], is_timed: bool) -> None:
        self.constants, self.is_timed = constants, is_timed

    def visit(self, node: ast.AST) -> Any:
        match node:
            case ast.Name(id=name) if name in self.constants:
                return ast.parse(repr(self.constants[name]), mode="eval").body
            case ast.arg():
                node.annotation = None
            case ast.FunctionDef():
                node.returns = None
                del node.body[: ast.get_docstring(node) is not None]
        return self._settled(self.generic_visit(node))

    def _settled(self, node: ast.AST) -> Any:
        match node:
            case ast.AnnAssign(target=target, value=value):
                return ast.Assign([target], value) if value else None
            case ast.With(items=[item]) if ast.unparse(item) == "untimed()" and not self.is_timed:
                return node.body
            case ast.Call(ast.Name("getattr"), [owner, ast.Constant(str(path))]):
                for step in path.split("."):
                    owner = ast.Attribute(owner, step, ast.Load())
                return owner
            case ast.BinOp(ast.Constant(int(1)), ast.Mult(), other):
                return other
            case ast.keyword(None, ast.Dict(keys, values)) if all(map(_is_word, keys)):
                names = [ast.literal_eval(key) for key in keys if key]
                return [ast.keyword(*pair) for pair in zip(names, values, strict=True)]
            case ast.If() | ast.IfExp() if _is_constant(node.test):
                return node.body if eval(ast.unparse(node.test)) else node.orelse
        return node


def _is_word(key: ast.expr | None) -> bool:
    return isinstance(key, ast.Constant) and str(key.value).isidentifier()


def _is_constant(test: ast.expr) -> bool:
    return not any(isinstance(node, ast.Name) for node in ast.walk(test))
