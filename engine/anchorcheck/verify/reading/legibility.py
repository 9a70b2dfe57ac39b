"""What print can surely be read: dark type, of a usual size and face, on a light ground."""

import re

_LEAST_POINTS, _MOST_POINTS = 6, 36
_LIGHTEST_INK, _DARKEST_GROUND = 0.45, 0.7
_SIGN_FONTS = re.compile("symbol|dings|dingbat|marlett|mt extra|mdl2|icons|barcode|blank|outlook|specialty", re.I)


def _brightness(colour: str) -> float | None:
    from PIL import ImageColor

    try:
        red, green, blue, *alpha = ImageColor.getrgb(colour)
    except ValueError:
        return None
    return None if alpha and alpha != [255] else (0.299 * red + 0.587 * green + 0.114 * blue) / 255


def is_ink(colour: str) -> bool:
    brightness = _brightness(colour)
    return brightness is not None and brightness <= _LIGHTEST_INK


def is_ground(colour: str) -> bool:
    brightness = _brightness(colour)
    return brightness is not None and brightness >= _DARKEST_GROUND


def is_text_size(points: float) -> bool:
    return _LEAST_POINTS <= points <= _MOST_POINTS


def is_text_font(name: str) -> bool:
    return not _SIGN_FONTS.search(name)
