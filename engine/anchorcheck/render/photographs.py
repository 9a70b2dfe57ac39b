"""A case's photographs and drawings, made fit for a page."""

import warnings
from io import BytesIO

from anchorcheck.render.document import Photograph

_FORMATS = ("JPEG", "PNG", "GIF", "BMP", "TIFF", "WEBP")
_MOST_PIXELS = 1600
_MOST_PNG_BYTES = 400_000
_FIGURE = (150, 105)  # width and height
_MM_PER_PIXEL = 25.4 / 96


def photograph(data: bytes, room: tuple[float, float] = _FIGURE) -> Photograph | None:
    """Upright, scaled down, and without the camera's notes. None unless `data` is a usable image."""
    from PIL import Image, ImageOps

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            source = Image.open(BytesIO(data), formats=_FORMATS)
            source.draft("RGB", (_MOST_PIXELS, _MOST_PIXELS))
            image = ImageOps.exif_transpose(source) or source
            if image.mode.startswith("I;16"):
                image = image.convert("I").point(lambda level: level / 256).convert("L")
            image = image.convert("RGBA")
            image.thumbnail((_MOST_PIXELS, _MOST_PIXELS))
    except Exception:  # the decoders raise errors of many sorts on damaged files
        return None
    page = Image.new("RGB", image.size, "white")
    page.paste(image, mask=image)
    scale = min(_MM_PER_PIXEL, room[0] / page.width, room[1] / page.height)
    size = (page.width * scale, page.height * scale)
    if source.format != "JPEG":  # a drawing keeps its sharp lines
        page.save(lossless := BytesIO(), "PNG")
        if lossless.tell() <= _MOST_PNG_BYTES:
            return Photograph(lossless.getvalue(), "image/png", *size)
    page.save(lossy := BytesIO(), "JPEG", quality=85)
    return Photograph(lossy.getvalue(), "image/jpeg", *size)
