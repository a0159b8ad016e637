"""Apply mutmut's operators to a checker, and tell which mutants change only a message.

mutmut's own runner passes over decorated functions, module-level code and calls of `len` and
`isinstance`. The checkers have conditions in all of these, so the operators are applied here.
"""

import ast
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import libcst
from libcst.metadata import MetadataWrapper, PositionProvider
from mutmut.mutation.mutators import mutation_operators

from tightcut.certificates import checks

FOLDER = Path(checks.__file__).parent
_NO_CHECKERS = ("__init__", "_rough")
"""Numbers with a margin serve only to convict an answer in floats, and are tested with those."""
MODULES = sorted(path.stem for path in FOLDER.glob("*.py") if path.stem not in _NO_CHECKERS)
_MESSAGE_PARAMETERS = ("place", "reason", "premise", "name")


@dataclass(frozen=True)
class Mutant:
    module: str
    scope: str
    """The function or class around the change, or "" outside any."""
    lines: range
    """Of the statement that is changed."""
    change: str
    """The mutated code with what it replaces, free of line numbers."""
    source: str
    is_wording: bool

    @property
    def name(self):
        return f"{self.module}{self.scope and '.'}{self.scope}: {self.change}"


def source_of(module):
    return (FOLDER / f"{module}.py").read_text(encoding="utf-8")


def mutants_of(module):
    source = source_of(module)
    wrapper = MetadataWrapper(libcst.parse_module(source))
    spans, tree = wrapper.resolve(PositionProvider), ast.parse(source)
    starts = [0, 0, *(match.end() for match in re.finditer("\n", source))]
    for node in _mutable_nodes(wrapper.module):
        for changed in _changes(node):
            first, last = spans[node].start, spans[node].end
            start, end = starts[first.line] + first.column, starts[last.line] + last.column
            mutated = _spliced(source, start, end, node, changed, wrapper.module)
            yield _describe(module, source, mutated, tree, first.line)


def _changes(node):
    for kind, _, operator in mutation_operators:
        if isinstance(node, kind):
            yield from operator(node)


def _mutable_nodes(root):
    """Leave out what does not run while an answer is checked: types, imports and decorators."""
    stack = [root]
    while stack:
        node = stack.pop()
        is_alias = isinstance(node, libcst.AnnAssign) and (
            getattr(node.annotation.annotation, "value", None) == "TypeAlias"
        )
        if not is_alias and not isinstance(node, libcst.Annotation | libcst.Decorator):
            yield node
            stack.extend(reversed(node.children))


def _spliced(source, start, end, node, changed, module):
    """Return the source with one node replaced. Splicing text is far quicker than libcst is."""
    old, new = module.code_for_node(node), module.code_for_node(changed)
    at = source.find(old, max(0, start - len(old) + (end - start)), end + len(old))
    if at < 0 or at > start:
        return module.deep_replace(node, changed).code
    return source[:at] + new + source[at + len(old) :]


def _describe(module, source, mutated, tree, line):
    scopes, statement = [], tree
    while inner := [s for s in _substatements(statement) if s.lineno <= line <= s.end_lineno]:
        statement = inner[0]
        scopes += [statement.name] if isinstance(statement, ast.FunctionDef | ast.ClassDef) else []
    body = _substatements(statement)
    lines = range(statement.lineno, body[0].lineno if body else statement.end_lineno + 1)
    top = next(s for s in tree.body if s.lineno <= line <= s.end_lineno)
    old, new = (
        _lines_of(text, top, text.count("\n") - source.count("\n")) for text in (source, mutated)
    )
    is_wording = _meaning(old) == _meaning(new)
    return Mutant(module, ".".join(scopes), lines, _difference(old, new), mutated, is_wording)


def _substatements(node):
    return [s for s in ast.iter_child_nodes(node) if isinstance(s, ast.stmt | ast.ExceptHandler)]


def _lines_of(text, statement, extra):
    return "\n".join(text.split("\n")[statement.lineno - 1 : statement.end_lineno + extra])


def _difference(old, new):
    """Return, for example, "if load «> → >=» limit :", with a few tokens on either side."""
    a, b = (re.findall(r"\s*(?:\w+|[<>=!+*/^&|-]+|\S)", " ".join(t.split())) for t in (old, new))
    same = min(len(a), len(b))
    head = next((i for i in range(same) if a[i] != b[i]), same)
    tail = next((i for i in range(same - head) if a[~i] != b[~i]), same - head)
    was, now = ("".join(t[head : len(t) - tail]).strip() for t in (a, b))
    was = was if len(was) < 40 else f"{was[:25]}…{was[-12:]}"
    before, after = "".join(a[max(0, head - 6) : head]), "".join(a[len(a) - tail :][:5])
    return f"{before} «{was} → {now}»{after}".strip()


@cache
def _message_positions():
    """For each function and class of the checkers, the positions of its message parameters."""
    positions = {"Verdict": {1}, "_Step": {0}}
    for module in MODULES:
        for node in ast.walk(ast.parse(source_of(module))):
            functions = node.body if isinstance(node, ast.ClassDef) else [node]
            for function in functions:
                if isinstance(function, ast.FunctionDef) and (
                    function is node or function.name == "__init__"
                ):
                    names = [a.arg for a in function.args.args if a.arg != "self"]
                    found = {at for at, name in enumerate(names) if name in _MESSAGE_PARAMETERS}
                    positions[node.name] = positions.get(node.name, found) & found
    return positions


@cache
def _meaning(code):
    """Return the syntax tree of some code, without anything that only ends up in a message."""
    try:
        tree = ast.parse(code)
    except SyntaxError:
        return code
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            called = getattr(node.func, "id", getattr(node.func, "attr", None))
            for at in _message_positions().get(called, ()):
                if at < len(node.args) and not isinstance(node.args[at], ast.Starred):
                    node.args[at] = ast.Constant("")
    for function in ast.walk(tree):
        if isinstance(function, ast.FunctionDef):
            _blank_unused_locals(function)
    return ast.dump(tree)


def _blank_unused_locals(function):
    """With the messages gone, a name that nothing reads was there only for them."""
    names = [node for node in ast.walk(function) if isinstance(node, ast.Name)]
    read = {node.id for node in names if isinstance(node.ctx, ast.Load)}
    for node in ast.walk(function):
        if isinstance(node, ast.Assign) and _only_formats(node.value):
            targets = [n for target in node.targets for n in ast.walk(target)]
            if read.isdisjoint(n.id for n in targets if isinstance(n, ast.Name)):
                node.value = ast.Constant("")


def _only_formats(value):
    """A call such as `record` can reject, so it counts even if its result is unused."""
    called = {
        getattr(node.func, "id", getattr(node.func, "attr", None))
        for node in ast.walk(value)
        if isinstance(node, ast.Call)
    }
    return called <= {
        "vertex_name",
        "edge_name",
        "pair_name",
        "ratio",
        "map",
        "min",
        "set",
        "range",
        "index",
    }
