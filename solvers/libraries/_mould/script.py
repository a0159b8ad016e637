"""From an adapter and a test to a script of a few lines, which fails unless the test is passed."""

import ast
from collections import Counter
from collections.abc import Sequence

from tightcut.solvers.libraries._mould.library import HANG_SECONDS, Test
from tightcut.solvers.libraries._mould.specialising import specialised
from tightcut.solvers.libraries._mould.syntax import (
    blocks_of,
    bound_in,
    changed_by,
    free_in,
    literal,
    names_in,
    renamed,
)

_PASS = "raise SystemExit"
_OPPOSITES: dict[type[ast.cmpop], type[ast.cmpop]] = {
    ast.Eq: ast.NotEq,
    ast.Is: ast.IsNot,
    ast.In: ast.NotIn,
}
_OPPOSITES |= {second: first for first, second in _OPPOSITES.items()}


def script(source: str, test: Test) -> str:
    """`source` is an excerpt, with its `untimed` blocks."""
    module = ast.parse(f"import faulthandler\nimport math\n{source}").body
    body = _ended(specialised(module, test.instance), test, is_last=True)
    if test.only_ends:  # what follows the library's last call is of no interest
        while len(body) > 1 and getattr(body[-1], "is_aside", False):
            body.pop()
    body = _without_needless(body)
    if test.may_hang:
        body[:0] = ast.parse(f"faulthandler.dump_traceback_later({HANG_SECONDS}, exit=True)").body
    needed, kept = set().union(*map(free_in, body)), list[ast.stmt]()
    for statement in reversed(module[:-1]):
        if bound_in(statement) & needed - {"untimed"}:
            kept.insert(0, _Timeless().visit(statement))
            needed |= free_in(statement)
    _tidy(body, reserved=set().union(*map(bound_in, kept)))
    imports = [ast.unparse(s) for s in kept if isinstance(s, ast.Import | ast.ImportFrom)]
    parts = [*kept[len(imports) :], _Timeless().visit(ast.Module(body, []))]
    story = "".join(f"# {line}".rstrip() + "\n" for line in test.story)
    return story + "\n\n".join([_merged(imports), *map(_text, parts)]) + "\n"


def _merged(imports: Sequence[str]) -> str:
    names: dict[str, list[str]] = {}
    for line in sorted(set(imports), key=lambda line: (line[0] == "f", line)):
        opening, _, name = line.partition(" import ")
        names.setdefault(opening, []).extend(filter(None, [name]))
    return "\n".join(" import ".join(filter(None, [k, ", ".join(v)])) for k, v in names.items())


def _text(node: ast.AST) -> str:
    """`unparse` puts a lone generator in two pairs of brackets."""
    text = ast.unparse(ast.fix_missing_locations(node))
    for inner in (ast.unparse(each) for each in ast.walk(node) if type(each) is ast.GeneratorExp):
        text = text.replace(f"({inner})", inner)
    return text


class _Timeless(ast.NodeTransformer):
    def visit_With(self, node: ast.With) -> object:
        self.generic_visit(node)
        return node.body if ast.unparse(node.items[0]) == "untimed()" else node


def _ended(block: Sequence[ast.stmt], test: Test, *, is_last: bool) -> list[ast.stmt]:
    """Turn each `return` into the test of what it returns."""
    result: list[ast.stmt] = []
    for statement in block:
        is_end = is_last and statement is block[-1]
        if isinstance(statement, ast.Return) and statement.value is not None:
            new = ast.parse(_demands(statement.value, test) + f"\n{_PASS}" * (not is_end)).body
            new = new[:1] if new and isinstance(new[0], ast.Raise) else new
            for each in new:
                vars(each)["is_aside"] = vars(statement)["is_aside"]
            result += new
            continue
        if not isinstance(statement, ast.FunctionDef | ast.ClassDef):
            stays_last = is_end and isinstance(statement, ast.If | ast.Try)
            for inner in blocks_of(statement):
                is_followed = (
                    isinstance(statement, ast.Try) and inner is statement.body and statement.orelse
                )
                ends = stays_last and not is_followed
                inner[:] = _ended(inner, test, is_last=ends) or [ast.Pass()]
        result += _plainer(statement)
    return result


def _demands(reply: ast.expr, test: Test) -> str:
    match reply:
        case ast.BinOp(ast.Dict() as first, ast.BitOr(), ast.Dict() as second):
            reply = ast.Dict(first.keys + second.keys, first.values + second.values)
    if isinstance(reply, ast.Dict) and all(isinstance(key, ast.Constant) for key in reply.keys):
        parts = zip(reply.keys, map(ast.unparse, reply.values), strict=True)
        opening, fields = "", {getattr(key, "value", ""): text for key, text in parts}
        status = fields.get("status", "'optimal'" if "value" in fields else "'feasible'")
    else:
        opening, status = f"answer = {ast.unparse(reply)}\n", "answer.get('status')"
        fields = {"value": "answer.get('value', math.nan)", "solution": "answer['solution']"}
    is_plain = status.strip("'").isalpha()
    if status == "'unsupported'" or (test.only_ends and not is_plain):
        return opening
    if is_plain and status != repr(test.status):
        return f"raise AssertionError({f'it answers {status[1:-1]}, not {test.status}'!r})"
    if test.only_ends:
        return "\n".join(f"{name} = {text}" for name, text in fields.items() if "(" in text)
    demand = ast.unparse(ast.parse(f"assert ({status}) == {test.status!r}"))  # brackets if needed
    lines = [demand] * (test.value is None and not is_plain)
    if test.value is not None:
        value = fields.get("value", "math.nan")
        if not value.isidentifier():
            lines, value = [f"value = {value}"], "value"
        near = f"math.isclose({value}, {literal(float(test.value))}, abs_tol=1e-9)"
        lines.append(f"assert {f'{value} == {test.value}' if test.is_exact else near}, {value}")
    if test.wrong_output is not None and "solution" in fields:
        lines.append(_refusal(fields["solution"], test.wrong_output.get("solution")))
    return opening + "\n".join(lines)


def _refusal(source: str, wrong: object) -> str:
    """Return the demand that a solution be not the wrong one. A lone field is named alone."""
    solution = ast.parse(source, mode="eval").body
    if isinstance(solution, ast.Dict) and isinstance(wrong, dict) and len(wrong) == 1:
        source, (wrong,) = ast.unparse(solution.values[0]), wrong.values()
    return f"assert ({source}) != {literal(wrong)}, 'the wrong solution described above'"


def _plainer(statement: ast.stmt) -> list[ast.stmt]:
    """Where an exception is the wrong answer, let the library say it in its own words."""
    match statement:
        case ast.Try(body, handlers, orelse, []) if all(map(_fails, handlers)):
            return [*body, *orelse]
        case ast.If(test, [ast.Raise(ast.Call(ast.Name("AssertionError"), [message]))], []):
            demand = ast.Assert(_negation(test), message)
            vars(demand)["is_aside"] = vars(statement)["is_aside"]
            return [demand]
    return [statement]


def _fails(handler: ast.ExceptHandler) -> bool:
    return isinstance(handler.body[-1], ast.Raise) and _PASS not in ast.unparse(handler)


def _negation(test: ast.expr) -> ast.expr:
    match test:
        case ast.UnaryOp(ast.Not(), operand):
            return operand
        case ast.Compare(left, [relation], right) if type(relation) in _OPPOSITES:
            return ast.Compare(left, [_OPPOSITES[type(relation)]()], right)
    return ast.UnaryOp(ast.Not(), test)


def _without_needless(block: Sequence[ast.stmt]) -> list[ast.stmt]:
    """Drop what nothing reads: any literal, and the conversions after the library's last call."""
    kept: list[ast.stmt] = []
    needed, is_late = set[str](), True
    for statement in reversed(block):
        nodes, is_aside = list(ast.walk(statement)), getattr(statement, "is_aside", False)
        is_test = any(isinstance(node, ast.Raise | ast.Assert) for node in nodes)
        is_late = is_late and (is_aside or is_test or not any(map(_is_call, nodes)))
        has_effects = any(isinstance(node, ast.Expr) for node in nodes)
        touched = names_in(statement) if has_effects else changed_by(statement)
        is_lazy = isinstance(getattr(statement, "value", None), ast.GeneratorExp)
        is_literal = isinstance(statement, ast.Assign) and (
            is_lazy or not any(map(_is_call, nodes))
        )
        is_overwritten = bool(kept) and _is_blank(statement) and _replaces(kept[0], touched)
        if is_overwritten:
            continue
        if is_test or touched & needed or not (is_literal or (is_late and is_aside)):
            kept.insert(0, statement)
            needed -= bound_in(statement) if isinstance(statement, ast.Assign) else set()
            needed |= free_in(statement)
    read = set().union(*map(free_in, kept))
    for inner in (
        b
        for s in kept
        for node in ast.walk(s)
        if isinstance(node, ast.stmt)
        for b in blocks_of(node)
    ):
        inner[:] = [s for s in inner if not _is_data(s) or changed_by(s) & read] or [ast.Pass()]
    return kept


def _tidy(body: list[ast.stmt], reserved: set[str]) -> None:
    """Give each thing one name, the shortest, or none if it is a literal that is used once."""
    for statement in list(body):
        nodes = [node for each in body for node in ast.walk(each)]
        uses = Counter(node.id for node in nodes if isinstance(node, ast.Name))
        place = body.index(statement)
        before, after = (ast.Module(part, []) for part in (body[:place], body[place + 1 :]))
        match statement:
            case ast.Assign([ast.Name(new)], ast.Name(old)) if old in bound_in(before):
                if old not in names_in(after) and new not in names_in(before):
                    renamed(before, {old: new})
                    body.remove(statement)
            case ast.Assign([ast.Name(name)], data) if uses[name] == 2 and _is_data(statement):
                if any(_put_in(later, name, data) for later in after.body):
                    body.remove(statement)
    for name in sorted(bound_in(whole := ast.Module(body, [])), key=len):
        short = name.rstrip("_")
        for new in (short, f"{short}2") if short and short != name else ():
            if new not in names_in(whole) | reserved:
                renamed(whole, {name: new})
                break


def _put_in(statement: ast.stmt, name: str, data: ast.expr) -> bool:
    """Write the data in, if it is what a loop runs over, or the argument of a lone call."""
    if isinstance(statement, ast.For) and getattr(statement.iter, "id", "") == name:
        statement.iter = data
        return True
    call = statement.value if isinstance(statement, ast.Assign | ast.Expr) else None
    for place, argument in (
        enumerate(arguments := getattr(call, "args", [])) if _is_call(call) else ()
    ):
        if getattr(argument, "id", "") == name:
            arguments[place] = data
            return True
    return False


def _is_call(node: object) -> bool:
    return isinstance(node, ast.Call)


def _is_blank(statement: ast.stmt) -> bool:
    """Whether it is like `graph = nx.Graph()`."""
    return isinstance(statement, ast.Assign) and ast.unparse(statement).partition("(")[2] == ")"


def _replaces(statement: ast.stmt, names: set[str]) -> bool:
    return isinstance(statement, ast.Assign) and names <= bound_in(statement) - free_in(statement)


def _is_data(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.Assign) and free_in(statement.value) <= {"math", "set"}
