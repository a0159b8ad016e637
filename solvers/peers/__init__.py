"""Other libraries' matching routines, which are optional extras. None gives a proof."""
