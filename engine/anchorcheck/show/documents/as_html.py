"""A document as one HTML file."""

from base64 import b64encode

from markupsafe import Markup

from anchorcheck.show.documents import model
from anchorcheck.show.documents.model import Document, Photograph, Rich
from anchorcheck.show.html.environment import render
from anchorcheck.show.plots.svg import plot_svg

_RUNS = {
    "plain": Markup("{}"),
    "italic": Markup("<i>{}</i>"),
    "sub": Markup("<sub>{}</sub>"),
    "sup": Markup("<sup>{}</sup>"),
    "blank": Markup('<span class="blank">{}</span>'),
}


def html_bytes(document: Document) -> bytes:
    return render(
        "documents/document.html",
        document.lang,
        document=document,
        margins=(model.MARGIN_TOP, model.MARGIN_RIGHT, model.MARGIN_BOTTOM, model.MARGIN_LEFT),
        width=model.text_width(document.landscape),
        sort=lambda block: type(block).__name__,
        rich=_rich,
        flat=model.flat,
        css_string=_css_string,
        data_url=_data_url,
        plot_svg=plot_svg,
    ).encode()


def _rich(content: Rich) -> Markup:
    return Markup().join(_RUNS[run.style].format(run.text) for run in content)


def _css_string(text: str) -> Markup:
    """Only letters and digits stand for themselves, so that no text can end the string or the style sheet."""
    return Markup('"' + "".join(one if one.isalnum() else f"\\{ord(one):06x}" for one in text) + '"')


def _data_url(picture: Photograph) -> str:
    return f"data:{picture.media_type};base64,{b64encode(picture.data).decode()}"
