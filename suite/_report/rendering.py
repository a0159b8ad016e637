"""The templates. Everything they print is escaped, so labels and reasons stay text."""

import colorsys
from base64 import b64encode
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from tightcut.problems.graph import printable

PALETTE = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6b4fa0", "#555555")
"""Mostly Okabe and Ito's, which colour-blind readers can tell apart."""

_TEMPLATES = Path(__file__).parent / "templates"
_GOLDEN = 0.618033988749895


def colour(index: int) -> str:
    """Beyond the palette, each hue falls into the widest gap that the earlier ones leave."""
    if index < len(PALETTE):
        return PALETTE[index]
    light, saturation = ((0.35, 0.8), (0.62, 0.75), (0.48, 0.45))[index % 3]
    parts = colorsys.hls_to_rgb(index * _GOLDEN % 1, light, saturation)
    return "#" + "".join(f"{round(255 * part):02x}" for part in parts)


def duration(seconds: float) -> str:
    for unit, name in ((1, "s"), (1e-3, "ms")):
        if seconds >= 0.9995 * unit:
            return f"{float(f'{seconds / unit:.3g}'):g} {name}"
    return f"{float(f'{seconds * 1e6:.3g}'):g} µs"


def render(template: str, **context: Any) -> str:
    return _environment().get_template(template).render(context)


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=lambda value: printable(value) if type(value) is str and value else value,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["duration"] = duration
    environment.globals["scripts_for"] = _scripts_for
    return environment


def _scripts_for(body: str) -> dict[str, Markup]:
    """Return the page's scripts by their hashes. The browser is told to run no others."""
    scripts = [(_TEMPLATES / "page.js").read_text(encoding="utf-8")]
    if 'class="plot"' in body:
        from plotly.offline import get_plotlyjs

        scripts.insert(0, get_plotlyjs())
    return {b64encode(sha256(text.encode()).digest()).decode(): Markup(text) for text in scripts}
