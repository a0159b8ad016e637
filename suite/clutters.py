"""Pack a clutter of your own, given two oracles, by Matsuoka's scheme."""

from tightcut.solvers.packing.own_oracles import pack

__all__ = ["pack"]
