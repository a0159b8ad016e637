"""Questions about Python's syntax trees, for cutting adapters out and down."""

import ast
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

_N = TypeVar("_N", bound=ast.AST)

_SCOPES = (ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_MUTATORS = frozenset(
    {"add", "append", "clear", "discard", "extend", "insert", "pop", "popitem", "remove"}
    | {"reverse", "setdefault", "sort", "update"}
)


def literal(data: Any) -> str:
    """Like `repr`, but an infinity can be run too. Raise ValueError for all but plain data."""
    if type(data) is dict:
        return "{" + ", ".join(f"{literal(k)}: {literal(v)}" for k, v in data.items()) + "}"
    if type(data) in (list, tuple, set):
        items = ", ".join(map(literal, data))
        forms: dict[type, str] = {list: f"[{items}]", tuple: f"({items}{',' * (len(data) == 1)})"}
        return forms.get(type(data), f"{{{items}}}" if data else "set()")
    if type(data) is float:
        return repr(data).replace("inf", "math.inf").replace("nan", "math.nan")
    if data is None or type(data) in (bool, int, str):
        return repr(data)
    raise ValueError(f"a {type(data).__name__} has no literal")


def names_in(node: ast.AST) -> set[str]:
    return {each.id for each in ast.walk(node) if isinstance(each, ast.Name)}


def bound_in(node: ast.AST) -> set[str]:
    """Return the names that it binds in the scope where it stands."""
    match node:
        case ast.FunctionDef(name=name) | ast.ClassDef(name=name) | ast.Name(name, ast.Store()):
            return {name}
        case ast.alias():
            return {node.asname or node.name.partition(".")[0]}
    inner = () if isinstance(node, _SCOPES) else map(bound_in, ast.iter_child_nodes(node))
    caught = [node.name] if isinstance(node, ast.ExceptHandler) and node.name else []
    return set(caught).union(*inner)


def free_in(node: ast.AST) -> set[str]:
    """Return the names that it reads from the scope where it stands."""
    if isinstance(node, ast.Name):
        return set() if isinstance(node.ctx, ast.Store) else {node.id}
    read = set().union(*map(free_in, ast.iter_child_nodes(node)))
    if isinstance(node, ast.AugAssign):
        return read | names_in(node.target)
    if not isinstance(node, (ast.FunctionDef, *_SCOPES)):
        return read
    own = set().union(*map(bound_in, ast.iter_child_nodes(node)))
    if isinstance(node, ast.FunctionDef | ast.Lambda):
        return read - own - {each.arg for each in ast.walk(node.args) if isinstance(each, ast.arg)}
    return (read - own) | free_in(node.generators[0].iter)


def changed_by(node: ast.AST, values: Mapping[str, Any] | None = None) -> set[str]:
    """Return the names that it binds, and those whose lists or dicts it may edit.

    A function may edit an argument that is among the lists and dicts of `values`, if it is empty.
    """
    changed = bound_in(node)
    for each in ast.walk(node):
        match each:
            case ast.Subscript(ctx=ast.Store() | ast.Del()) | ast.Attribute(ctx=ast.Store()):
                changed |= names_in(each.value)
            case ast.Call(ast.Attribute(owner, method)) if method in _MUTATORS:
                changed |= names_in(owner)
            case ast.Call() if values:
                given = [
                    getattr(x, "id", "")
                    for x in [*each.args, *(k.value for k in each.keywords if k.arg)]
                ]
                changed.update(name for name in given if values.get(name) in ([], {}, set()))
    return changed


def blocks_of(node: ast.AST) -> Iterator[list[ast.stmt]]:
    """Yield the lists of statements that stand directly in a statement."""
    for owner in [node, *getattr(node, "handlers", ())]:
        yield from filter(None, (getattr(owner, k, None) for k in ("body", "orelse", "finalbody")))


def renamed(node: _N, new_names: Mapping[str, str]) -> _N:
    """Edit it in place."""
    for each in ast.walk(node):
        if isinstance(each, ast.Name):
            each.id = new_names.get(each.id, each.id)
        elif isinstance(each, ast.arg):
            each.arg = new_names.get(each.arg, each.arg)
        elif isinstance(each, ast.ExceptHandler | ast.FunctionDef | ast.ClassDef) and each.name:
            each.name = new_names.get(each.name, each.name)
    return node
