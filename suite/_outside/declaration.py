"""Where the runner still looks for it."""

from tightcut.solvers.declaration import Declaration

__all__ = ["Declaration"]
