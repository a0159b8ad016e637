"""An answer that rests on an exhaustive search."""

from tightcut.problems.answer import Answer


class SearchedAnswer(Answer):
    """A `feasible` answer whose solver searched everything, and found no better value.

    No certificate can show that, so the mark is a class, which no file or outside solver can give.
    """
