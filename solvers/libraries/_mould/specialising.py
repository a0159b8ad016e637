"""Write one instance into an adapter, and work out all that does not need the library.

What is left is what a person would type: the graph as literals, and the library's calls. Nothing
of the library is run, so the statements mean the same for a version that has been mended.
"""

import ast
import builtins
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import nullcontext, suppress
from copy import deepcopy
from typing import Any

from tightcut.solvers.libraries._mould.syntax import (
    blocks_of,
    bound_in,
    changed_by,
    free_in,
    literal,
    names_in,
    renamed,
)

_BUILTINS = {k: v for k, v in vars(builtins).items() if k not in ("print", "open", "input", "id")}
_FIRST_RUN: dict[type, str] = {ast.For: "iter", ast.If: "test"}
_FIRST_RUN |= dict.fromkeys([ast.Assign, ast.Return, ast.Expr], "value")
"""The part of a statement that is evaluated once, before all else."""
_NOT_ALWAYS_RUN = (ast.Lambda, ast.IfExp, ast.BoolOp, ast.comprehension, ast.JoinedStr)
_COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


def specialised(module: Sequence[ast.stmt], instance: Mapping[str, Any]) -> list[ast.stmt]:
    """Return the body of the module's last function, given its argument.

    Helpers are written in where they can be. A statement that was `untimed` has `is_aside` set.
    """
    *rest, entry = deepcopy(list(module))
    assert isinstance(entry, ast.FunctionDef)
    given = ast.parse(f"{entry.args.args[0].arg} = {literal(dict(instance))}").body
    taken = set().union(*map(bound_in, [*rest, *given, *entry.body]))
    return _Specialiser(rest, taken).block([*given, *entry.body], {}, is_aside=False)


class _Specialiser:
    """`values` always holds the local variables whose contents are known at that point."""

    def __init__(self, definitions: Sequence[ast.stmt], taken: set[str]) -> None:
        self.helpers = {d.name: d for d in definitions if isinstance(d, ast.FunctionDef)}
        self.taken = taken
        self.pure: dict[str, Any] = {"math": __import__("math"), "untimed": nullcontext}
        """The global names that have nothing to do with the library."""
        for statement in definitions:
            if isinstance(statement, ast.Import | ast.ImportFrom):
                home = getattr(statement, "module", statement.names[0].name)
                is_pure = home.partition(".")[0] in sys.stdlib_module_names
            else:
                is_pure = free_in(statement) <= self.pure.keys() | _BUILTINS.keys()
            if is_pure:
                exec(ast.unparse(statement), self.pure)

    def block(
        self, statements: Sequence[ast.stmt], values: dict[str, Any], *, is_aside: bool
    ) -> list[ast.stmt]:
        left: list[ast.stmt] = []
        for statement in statements:
            for each in self._statement(statement, values, is_aside):
                vars(each).setdefault("is_aside", is_aside)
                left.append(ast.fix_missing_locations(each))
            if left and isinstance(left[-1], ast.Return | ast.Raise):
                break
        return left

    def _statement(self, node: ast.stmt, values: dict[str, Any], is_aside: bool) -> list[ast.stmt]:
        match node:
            case ast.With(items=[item]) if ast.unparse(item) == "untimed()":
                return self.block(node.body, values, is_aside=True)
            case ast.If():
                node.test = self._folded(node.test, values)
                if known := self._known(node.test, values):
                    chosen = node.body if known[0] else node.orelse
                    return self.block(chosen, values, is_aside=is_aside)
            case ast.Assign([ast.Tuple(targets)], ast.Tuple(parts)) if _can_split(targets, parts):
                singles = [ast.Assign([t], p) for t, p in zip(targets, parts, strict=True)]
                return self.block(singles, values, is_aside=is_aside)
            case ast.Assign() if (settled := self._settled(node, values)) is not None:
                return settled
        if (name := _FIRST_RUN.get(type(node))) and getattr(node, name) is not None:
            setattr(node, name, head := self._folded(getattr(node, name), values))
            if (first := self._with_a_helper_written_in(head, values, is_aside)) is not None:
                return first + self._statement(node, values, is_aside)
        if body := self._returned_helper(node):
            return self.block(body, values, is_aside=is_aside)
        for name in changed_by(node, values):
            values.pop(name, None)
        if not isinstance(node, ast.FunctionDef | ast.ClassDef):
            for block in blocks_of(node):
                block[:] = self.block(block, dict(values), is_aside=is_aside) or [ast.Pass()]
        return [node]

    def _returned_helper(self, node: ast.stmt) -> list[ast.stmt] | None:
        """Return the body of f in `return f(...)`, which may stand there with all its exits."""
        match node:
            case ast.Return(ast.Call(ast.Name(name)) as call) if name in self.helpers:
                return None if _yields(helper := self.helpers[name]) else self._body(helper, call)
        return None

    def _settled(self, node: ast.Assign, values: dict[str, Any]) -> list[ast.stmt] | None:
        """Return a literal for each variable that is assigned to, if they are all known."""
        scope, names = self.pure | deepcopy(values), sorted(bound_in(node))
        if free_in(node.value) <= scope.keys() | _BUILTINS.keys() and changed_by(node) == {*names}:
            with suppress(Exception):
                exec(ast.unparse(ast.fix_missing_locations(node)), scope)
                source = "\n".join(f"{name} = {literal(scope[name])}" for name in names)
                values |= {name: scope[name] for name in names}
                return ast.parse(source).body
        return None

    def _known(self, node: ast.expr, values: Mapping[str, Any]) -> list[Any]:
        """Return a list of the value, or else an empty one."""
        if free_in(node) <= self.pure.keys() | values.keys() | _BUILTINS.keys():
            with suppress(Exception):
                return [eval(ast.unparse(node), self.pure | deepcopy(dict(values)))]
        return []

    def _folded(self, node: Any, values: Mapping[str, Any]) -> Any:
        """Replace each part that is known by a literal. A list or a dict keeps its name."""
        is_read = isinstance(getattr(node, "ctx", ast.Load()), ast.Load)
        is_whole = isinstance(node, ast.expr) and not isinstance(node, ast.Starred | ast.Slice)
        if is_whole and is_read and free_in(node) & values.keys() and not changed_by(node):
            with suppress(ValueError):  # it is no plain data
                for value in self._known(node, values):
                    if isinstance(node, ast.Name) and isinstance(value, list | dict | set):
                        return node
                    return ast.parse(literal(value), mode="eval").body
        if isinstance(node, ast.IfExp) and (known := self._known(node.test, values)):
            return self._folded(node.body if known[0] else node.orelse, values)
        if isinstance(node, ast.Call):
            node.keywords = [new for old in node.keywords for new in self._spelt_out(old, values)]
        if isinstance(node, (ast.Lambda, *_COMPREHENSIONS)):
            inner = names_in(node) - free_in(node)
            values = {name: value for name, value in values.items() if name not in inner}
        for name, part in ast.iter_fields(node) if not isinstance(node, ast.JoinedStr) else ():
            if isinstance(part, ast.AST):
                setattr(node, name, self._folded(part, values))
            elif isinstance(part, list):
                part[:] = [self._folded(x, values) if isinstance(x, ast.AST) else x for x in part]
        return node

    def _spelt_out(self, keyword: ast.keyword, values: Mapping[str, Any]) -> list[ast.keyword]:
        """Turn `**options` into the options."""
        for options in self._known(keyword.value, values) if keyword.arg is None else ():
            with suppress(ValueError):
                sources = {name: literal(value) for name, value in options.items()}
                return [ast.keyword(k, ast.parse(v, mode="eval").body) for k, v in sources.items()]
        return [keyword]

    def _with_a_helper_written_in(
        self, expression: ast.expr, values: dict[str, Any], is_aside: bool
    ) -> list[ast.stmt] | None:
        """Put a helper's result in place of its call, and return the statements that lead to it."""
        for call in _calls_that_are_made(expression):
            helper = self.helpers.get(getattr(call.func, "id", ""))
            if helper is not None and (body := self._body(helper, call)):
                after = dict(values)
                *steps, last = self.block(body, after, is_aside=is_aside)
                exits = (n for s in steps for n in ast.walk(s) if isinstance(n, ast.Return))
                if not any(exits) and not _yields(helper):
                    is_result = isinstance(last, ast.Return)
                    result = getattr(last, "value", None) if is_result else None
                    if is_result or not any(isinstance(n, ast.Return) for n in ast.walk(last)):
                        values.clear()
                        values |= after
                        _become(call, result or ast.Constant(None))
                        return steps + [last] * (not is_result)
        return None

    def _body(self, helper: ast.FunctionDef, call: ast.Call) -> list[ast.stmt]:
        """Return the helper's statements, in names of their own, after those of its arguments."""
        if (arguments := _arguments(helper.args, call)) is None:
            return []
        assigned = set().union(*map(bound_in, helper.body))
        new_names, opening = {}, list[ast.stmt]()
        for name in [*arguments, *sorted(assigned - arguments.keys())]:
            given = getattr(arguments.get(name), "id", None)
            if given and name not in assigned and (given == name or given not in names_in(helper)):
                new_names[name] = given
                continue
            new = name
            while new in self.taken or (new != name and new in names_in(helper)):
                new += "_"
            self.taken.add(new_names.setdefault(name, new))
            if name in arguments:
                opening.append(ast.Assign([ast.Name(new, ast.Store())], deepcopy(arguments[name])))
        return opening + [renamed(deepcopy(statement), new_names) for statement in helper.body]


def _arguments(parameters: ast.arguments, call: ast.Call) -> dict[str, ast.expr] | None:
    names = [parameter.arg for parameter in parameters.args]
    given = dict(zip(reversed(names), reversed(parameters.defaults), strict=False))
    named = zip(parameters.kwonlyargs, parameters.kw_defaults, strict=True)
    given |= {parameter.arg: default for parameter, default in named if default}
    given |= zip(names, call.args, strict=False)
    given |= {keyword.arg or "**": keyword.value for keyword in call.keywords}
    names += [parameter.arg for parameter in parameters.kwonlyargs]
    if parameters.kwarg and "**" not in given:
        spare = [name for name in given if name not in names]
        names.append(parameters.kwarg.arg)
        given[names[-1]] = ast.Dict([*map(ast.Constant, spare)], [*map(given.pop, spare)])
    is_plain = not parameters.vararg and given.keys() == set(names)
    if is_plain and not any(isinstance(argument, ast.Starred) for argument in call.args):
        return {name: given[name] for name in names}
    return None


def _calls_that_are_made(node: ast.AST) -> Iterator[ast.Call]:
    """Yield those that run exactly once, the innermost first."""
    if not isinstance(node, _NOT_ALWAYS_RUN + _COMPREHENSIONS):
        for child in ast.iter_child_nodes(node):
            yield from _calls_that_are_made(child)
        if isinstance(node, ast.Call):
            yield node


def _can_split(targets: Sequence[ast.expr], parts: Sequence[ast.expr]) -> bool:
    written, read = (set().union(*map(names_in, side)) for side in (targets, parts))
    has_star = any(isinstance(node, ast.Starred) for node in [*targets, *parts])
    return len(targets) == len(parts) and written.isdisjoint(read) and not has_star


def _yields(helper: ast.FunctionDef) -> bool:
    return any(isinstance(node, ast.Yield | ast.YieldFrom) for node in ast.walk(helper))


def _become(node: ast.AST, other: ast.AST) -> None:
    node.__class__, node.__dict__ = type(other), dict(vars(other))
