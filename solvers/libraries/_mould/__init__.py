"""All that a library's file needs to import."""

from typing import Any, TypeAlias

from tightcut.solvers.declaration import declare
from tightcut.solvers.libraries._mould.call import calls, program
from tightcut.solvers.libraries._mould.cpp import CppLibrary
from tightcut.solvers.libraries._mould.java import JavaLibrary
from tightcut.solvers.libraries._mould.python import PythonLibrary
from tightcut.solvers.stopwatch import untimed

__all__ = [
    "CppLibrary",
    "Data",
    "JavaLibrary",
    "PythonLibrary",
    "calls",
    "declare",
    "program",
    "untimed",
]

Data: TypeAlias = dict[str, Any]
"""An instance's fields, or a reply."""
