"""What people call the columns of an edge list."""

import re
from collections import Counter
from collections.abc import Sequence

from tightcut.problems.formats.table import squeezed

Pair = tuple[int, int]


def _set_of(text: str) -> frozenset[str]:
    return frozenset(text.split())


_TAILS = _set_of(
    "source src from tail start origin orig u i init von de desde origen 始点 起点"
    " upstream anfang départ inicio"
)
_HEADS = _set_of(
    "target tgt dst dest destination to head end sink v j term nach vers hasta destino ziel 終点"
    " downstream ende arrivée fin"
)
_VERTEX = r"(?:node|vertex|vert|endpoint|point|station|city|junction|bus|knoten|end|id|name|n|v)"
_ONE_OF_A_PAIR = re.compile(rf"({_VERTEX}(?:id)?)([012ab])(?:id)?")
_AFFIX = re.compile(rf"^(?:node|vertex)|{_VERTEX}?(?:id)?$")
_SIDE_WORDS = (
    _TAILS - {"u", "i", "de"} | _set_of("f fr o begin beg upstream up us departure dep pickup"),
    _HEADS - {"v", "j"} | _set_of("t d finish stop downstream down dn ds arrival arr dropoff"),
)
"""Words that name an end when both columns go on alike: `From Bus` and `To Bus`."""
_RUN_TOGETHER = re.compile(r"(from|to|start|end|[ftod])(node|bus|jnct|junction|zone|lat|lon|x|y)")
_TWIN_WORDS = (_set_of("1 a left first parent one"), _set_of("2 b right second child two"))
_AXES = (_set_of("x lon lng long longitude easting"), _set_of("y lat latitude northing"))
_HEIGHTS = _set_of("z alt altitude elev elevation")
_NO_PLACES = _set_of("date day year hour timestamp at measure mp milepost offset degree port")
_WEIGHTS = _set_of(
    "weight weights wt wgt w length len leng distance dist cost costs capacity cap value price time"
    " duration minutes seconds km miles metres meters bandwidth"
    " länge laenge gewicht kosten entfernung longueur poids coût coste distancia peso 距離 重み"
)
_BOOKKEEPING = _set_of(
    "id key index idx no nr number row osmid fid label name type kind required oneway directed"
    " reversed year date timestamp color colour unnamed0 edge link arc segment seg optional"
    " suid uid uuid guid gid oid eid objectid rowid linkid edgeid arcid segid segmentid wayid"
    " num serial seq code ref zip postcode class category layer twoway bidirectional"
)
_ATTRIBUTES = _set_of("lanes speed maxspeed speedlimit width diameter grade slope toll voltage")
"""Numbers that describe an edge. One may be its weight, but none is an end."""
_NUMBERS_OF_A_ROW = {
    "bound": _set_of("bound bounds upper upperbound ub limit u"),
    "capacity": _set_of("capacity capacities cap upper upperbound ub max limit kapazität"),
    "cost": _set_of("cost costs unitcost price weight kosten"),
    "lower": _set_of("lower lowerbound low lb min minimum minflow"),
}


def _words(name: str) -> list[str]:
    """Split "travelTime2 (min)" into travel, time, 2 and min."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name[:200])
    return re.findall(r"[^\W\d_]+|\d+", spaced.casefold())


def is_weight_name(name: str) -> bool:
    return squeezed(name) in _WEIGHTS


def mentions_weight(name: str) -> bool:
    return not _WEIGHTS.isdisjoint(_words(name))


def is_attribute(name: str) -> bool:
    return not _ATTRIBUTES.isdisjoint(_words(name))


def is_serial(names: Sequence[str]) -> bool:
    """Say whether a program numbered the columns, as in V1, V2, V3, V4. That tells nothing."""
    stems = Counter(re.sub(r"[0-9]+$", "", name) for name in names if name[-1:].isdigit())
    return len(stems) == 1 and stems.total() == sum(map(bool, names)) > 3


def is_bookkeeping(name: str) -> bool:
    """Say whether a column, though it may hold numbers, is by its name no weight."""
    last = [word for word in _words(name) if not word.isdigit()][-1:]
    is_id = last in (["id"], ["fid"], ["no"], ["nr"], ["index"], ["code"])
    return not name or squeezed(name) in _BOOKKEEPING or is_id


def columns_for(number: str, names: Sequence[str]) -> list[int]:
    """Return the columns that are named for one of a row's numbers, such as its `bound`."""
    word = number.partition(" ")[0]
    known = _NUMBERS_OF_A_ROW.get(word, {squeezed(number)})
    exact = [column for column, name in enumerate(names) if squeezed(name) in known]
    return exact or [column for column, name in enumerate(names) if word in _words(name)]


def end_pairs(names: Sequence[str]) -> list[Pair]:
    """Return the pairs of columns whose names say most plainly that they are the two ends."""
    plain = [squeezed(name[:200]) for name in names]
    for stems in (plain, [_AFFIX.sub("", name) or name for name in plain]):
        tails = [column for column, stem in enumerate(stems) if stem in _TAILS]
        heads = [column for column, stem in enumerate(stems) if stem in _HEADS]
        if tails and heads:
            return [(tail, head) for tail in tails[:3] for head in heads[:3]]
    numbered: dict[str, list[tuple[str, int]]] = {}
    for column, name in enumerate(plain):
        if match := _ONE_OF_A_PAIR.fullmatch(name):
            numbered.setdefault(match[1], []).append((match[2], column))
    pairs = [(min(pair)[1], max(pair)[1]) for pair in numbered.values() if len(pair) == 2]
    return pairs or sided_pairs(names)


def sided_pairs(names: Sequence[str]) -> list[Pair]:
    """Return pairs such as `From Bus` and `To Bus`, or `FNODE_` and `TNODE_`."""
    return [pair for stem, pair in _pairs(names, _SIDE_WORDS).items() if stem and _is_place(stem)]


def twin_pairs(names: Sequence[str]) -> list[Pair]:
    """Return pairs such as `A` and `B`, or `Stadt1` and `Stadt2`, which may be ends or not."""
    return [pair for stem, pair in _pairs(names, _TWIN_WORDS).items() if _is_place(stem)]


def coordinate_pairs(names: Sequence[str]) -> list[Pair]:
    """Return the columns of the two ends for each axis, as in `x1,y1,x2,y2`; or none."""
    pairs = _pairs(names, _TWIN_WORDS) | _pairs(names, (frozenset("0"), frozenset("1")))
    pairs |= _pairs(names, _SIDE_WORDS)
    x, y, z = (
        [pair for stem, pair in pairs.items() if not axis.isdisjoint(stem)]
        for axis in (*_AXES, _HEIGHTS)
    )
    return [*x, *y, *z[:1]] if len(x) == len(y) == 1 else []


def coordinates(names: Sequence[str]) -> list[int]:
    """Return the columns that are named for an axis, if both axes have one."""
    x, y = (
        [column for column, name in enumerate(names) if not axis.isdisjoint(_parts(name))]
        for axis in _AXES
    )
    return x + y if x and y else []


def _parts(name: str) -> list[str]:
    words = _words(name)
    together = _RUN_TOGETHER.match(words[0]) if words else None
    if together and words[0][together.end() :] in ("", "id", "no"):
        return [*together.groups(), *words[1:]]
    return words


def _pairs(names: Sequence[str], sides: Sequence[frozenset[str]]) -> dict[tuple[str, ...], Pair]:
    """Return the pairs of names that differ in one word for the side, by their other words."""
    found: dict[tuple[str, ...], tuple[list[int], list[int]]] = {}
    for column, name in enumerate(names):
        words = _parts(name)
        for position, word in enumerate(words):
            for side in (0, 1):
                if word in sides[side]:
                    stem = (*words[:position], *words[position + 1 :])
                    found.setdefault(stem, ([], []))[side].append(column)
    return {stem: (u[0], v[0]) for stem, (u, v) in found.items() if len(u) == len(v) == 1}


def _is_place(stem: Sequence[str]) -> bool:
    return all(words.isdisjoint(stem) for words in (_WEIGHTS, _NO_PLACES, _HEIGHTS, *_AXES))
