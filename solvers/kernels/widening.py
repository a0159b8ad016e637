"""Rewrite a kernel so that none of its arithmetic is done in 64 bits.

Numba gives literals, lengths and loop variables the type int64, so `1 << bit`, or a `step = 1` that
is doubled, would wrap round even among wide arrays. Here every operand of an operator that can
make a number larger, and every argument of a call, is widened first. An int64 then only ever holds
an exact copy of something. LLVM narrows again whatever is only used as an index.
"""

import ast
import builtins
import inspect
import textwrap
from collections.abc import Callable
from functools import cache
from typing import Any

from tightcut.solvers.kernels.interpreter import KERNELS
from tightcut.solvers.kernels.wide_numbers import narrow, widener

_WIDEN, _NARROW = "_widened_operand", "_narrowed_operand"
_GROWING = (ast.Add, ast.Sub, ast.Mult, ast.LShift, ast.Pow)


@cache
def widened(function: Callable[..., Any], bits: int) -> Callable[..., Any]:
    """Return a copy of the kernel, itself a kernel, that computes in `bits` bits.

    It calls such copies of the original's callees. Only Numba can run it.
    """
    lines, first_line = inspect.getsourcelines(function)
    module = ast.parse(textwrap.dedent("".join(lines)))
    ast.increment_lineno(module, first_line - 1)
    names = function.__globals__ | {_WIDEN: widener(bits), _NARROW: narrow}
    module = ast.fix_missing_locations(_Widening(names, bits).visit(module))
    defined: dict[str, Callable[..., Any]] = {}
    exec(compile(module, inspect.getfile(function), "exec"), names, defined)
    KERNELS[defined[function.__name__]] = KERNELS.get(function, False)
    return defined[function.__name__]


class _Widening(ast.NodeTransformer):
    def __init__(self, names: dict[str, Any], bits: int) -> None:
        self.names = names
        self.bits = bits

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        node.decorator_list = []
        node.body = [self.visit(statement) for statement in node.body]
        return node

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.op, _GROWING):
            node.left, node.right = _call(_WIDEN, node.left), _call(_WIDEN, node.right)
        return node

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.op, _GROWING):
            node.value = _call(_WIDEN, node.value)
        return node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        callee = self._named_by(node.func)
        if inspect.isfunction(callee) and callee in KERNELS:
            alias = f"_widened_{len(self.names)}"
            self.names[alias] = widened(callee, self.bits)
            node.func = ast.copy_location(ast.Name(alias, ast.Load()), node.func)
        is_counting = callee in (range, enumerate)
        node.args = [_call(_NARROW if is_counting else _WIDEN, value) for value in node.args]
        for keyword in node.keywords:
            keyword.value = _call(_NARROW if is_counting else _WIDEN, keyword.value)
        return node

    def visit_Slice(self, node: ast.Slice) -> ast.AST:
        self.generic_visit(node)
        bounds = node.lower, node.upper, node.step
        return ast.Slice(*(bound and _call(_NARROW, bound) for bound in bounds))

    def _named_by(self, node: ast.expr) -> Any:
        if isinstance(node, ast.Attribute):
            return getattr(self._named_by(node.value), node.attr, None)
        if isinstance(node, ast.Name):
            return self.names.get(node.id, getattr(builtins, node.id, None))
        return None


def _call(name: str, operand: ast.expr) -> ast.expr:
    if isinstance(operand, ast.Starred):
        return operand
    return ast.copy_location(ast.Call(ast.Name(name, ast.Load()), [operand], []), operand)
