"""A plot as PNG, for documents that cannot hold SVG."""

from io import BytesIO

from anchorcheck.show.html.symbols import label_pieces
from anchorcheck.show.plots.description import COLOURS, DASHES, INK, LIMIT_COLOUR, Plot


def plot_png(plot: Plot) -> bytes:
    """16 by 8 cm, at 200 dots an inch."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(6.3, 3.15), dpi=200, layout="constrained")
    axes = figure.subplots()
    for position, line in enumerate(plot.lines):
        colour, dashes = COLOURS[position % len(COLOURS)], DASHES[position % len(DASHES)]
        axes.plot(*zip(*line.points, strict=True), color=colour, dashes=dashes, lw=1, label=_typeset(line.label))
    for position, level in enumerate(plot.levels):
        colour, dashes = (LIMIT_COLOUR, DASHES[3]) if level.is_limit else (INK, DASHES[position % 3])
        axes.axhline(level.height, color=colour, dashes=dashes, lw=1, label=_typeset(f"{level.label} = {level.amount}"))
    for markers in plot.markers:
        shape, face = ("D", "white") if markers.hollow else ("o", INK)
        axes.plot(*zip(*markers.points, strict=True), shape, mec=INK, mfc=face, ms=4, label=_typeset(markers.label))
    for axis, drawn in ((plot.x, axes.xaxis), (plot.y, axes.yaxis)):
        drawn.set_ticks([place for place, _ in axis.ticks], [words for _, words in axis.ticks])
        drawn.set_label_text(_typeset(axis.label))
    axes.set(xlim=(plot.x.low, plot.x.high), ylim=(plot.y.low, plot.y.high))
    axes.grid(color="#e1e5e8", lw=0.5)
    figure.legend(loc="outside right upper", frameon=False)
    image = BytesIO()
    figure.savefig(image, format="png", metadata={"Software": None})
    return image.getvalue()


def _typeset(words: str) -> str:
    return "".join(
        piece.base.replace("$", r"\$") + _index("^", piece.above) + _index("_", piece.below)
        for piece in label_pieces(words)
    )


def _index(sign: str, words: str) -> str:
    plain = "".join(letter for letter in words if letter not in "$\\{}%#")
    return rf"${{}}{sign}{{\mathdefault{{{plain}}}}}$" if plain else ""
