"""Whatever picture an author has, decoded and written again as a small, plain WebP."""

import re
import threading
import warnings
from contextlib import suppress
from io import BytesIO
from typing import TYPE_CHECKING

from hydraulics.problems.picture.content import Embedded
from hydraulics.text import InputError, Text

if TYPE_CHECKING:  # Pillow is imported where it is used, so that most processes never load it
    from PIL.Image import Image

MAX_BYTES = 20_000_000
MAX_PIXELS = 25_000_000
MAX_JPEG_PIXELS = 65_000_000  # unless it is progressive, a JPEG is scaled down as it is decoded
KEPT_BYTES = 120_000
KEPT_SIDE = 1280  # pixels

_FORMATS = ("PNG", "JPEG", "WEBP", "GIF")
_QUALITIES = (80, 55)
_SHRINK = 0.8
_FEW_COLOURS = 2048  # of a drawing, which may be smaller without loss than with

_EMPTY = Text("The picture’s file is empty.", "ملف الصورة فارغ.")
TOO_LARGE = Text(
    "A picture may have at most {n} MB. Crop it, or take a screenshot of it.",
    "لا يزيد حجم الصورة على {n} ميغابايت. قصّها، أو خذ لها لقطة شاشة.",
).format(n=MAX_BYTES // 10**6)
_TOO_MANY_PIXELS = Text(
    "This picture has more than {n} megapixels. Crop it, or take a screenshot of it.",
    "في هذه الصورة أكثر من {n} ميغابكسل. قصّها، أو خذ لها لقطة شاشة.",
)
_DAMAGED = Text(
    "This picture is damaged or incomplete. Save or download it again, or take a screenshot of it.",
    "هذه الصورة تالفة أو ناقصة. احفظها أو نزّلها من جديد، أو خذ لها لقطة شاشة.",
)
_PDF = Text(
    "This is a PDF. Open it, take a screenshot of the figure, and use that.",
    "هذا ملف PDF. افتحه، وخذ لقطة شاشة للشكل، واستعملها.",
)
_SVG = Text(
    "An SVG drawing cannot be used. Export it as PNG, or take a screenshot of it.",
    "لا يمكن استعمال رسم بصيغة SVG. صدّره بصيغة PNG، أو خذ له لقطة شاشة.",
)
_HEIC = Text(
    "A HEIC or AVIF photo cannot be used. Export it as JPEG, or take a screenshot of it.",
    "لا يمكن استعمال صورة بصيغة HEIC أو AVIF. صدّرها بصيغة JPEG، أو خذ لها لقطة شاشة.",
)
_OTHER = Text(
    "This is not a PNG, JPEG, WebP or GIF picture. Save it as one, or take a screenshot of it.",
    "هذه ليست صورة بصيغة PNG أو JPEG أو WebP أو GIF. احفظها بإحداها، أو خذ لها لقطة شاشة.",
)
_OURS = re.compile(rb"\x89PNG|\xff\xd8|GIF8|RIFF....WEBP", re.DOTALL)
_FOREIGN = (
    (re.compile(rb"%PDF"), _PDF),
    (re.compile(rb"....ftyp(?:hei|hev|mif|msf|avi)", re.DOTALL), _HEIC),
    (re.compile(rb".{0,2000}?<svg", re.DOTALL), _SVG),
)

_one_at_a_time = threading.Lock()  # a large picture takes a few hundred megabytes to decode


def rewritten(content: bytes) -> Embedded:
    """Upright, on white, with no metadata, and within the kept limits. Raises InputError.

    A picture that is all of that already comes back as it is, so that it never degrades.
    """
    if len(content) > MAX_BYTES:
        raise InputError(TOO_LARGE)
    if not _OURS.match(content):
        reason = next((said for begins, said in _FOREIGN if begins.match(content)), _OTHER)
        raise InputError(reason if content else _EMPTY)
    with _one_at_a_time:
        image = _decoded(content)
        is_small = len(content) <= KEPT_BYTES and max(image.size) <= KEPT_SIDE
        if is_small and _is_bare_webp(content) and not image.has_transparency_data:
            return Embedded.of(content, image.size)
        return _written(_on_white(image), KEPT_SIDE, KEPT_BYTES)


def lightened(picture: Embedded, side: int, most_bytes: int) -> Embedded:
    """A smaller copy of a picture that has been rewritten, unless it is light enough."""
    if len(picture.content) <= most_bytes:
        return picture
    with _one_at_a_time:
        return _written(_decoded(picture.content), side, most_bytes)


def _decoded(content: bytes) -> "Image":
    from PIL import Image, ImageOps

    with warnings.catch_warnings(action="ignore"):  # of odd metadata, and of sizes refused here
        try:
            image = Image.open(BytesIO(content), formats=_FORMATS)  # which reads only the header
            scales = image.format in ("JPEG", "MPO") and not image.info.get("progressive")
            most = MAX_JPEG_PIXELS if scales else MAX_PIXELS
            if image.width * image.height > most:
                raise InputError(_TOO_MANY_PIXELS.format(n=most // 10**6))
            share = min(KEPT_SIDE / max(image.size), 1)
            image.draft(None, (int(image.width * share) or 1, int(image.height * share) or 1))
            image.load()
            if image.mode == "P" and image.palette is None:
                raise InputError(_DAMAGED)
        except InputError:
            raise
        except Image.DecompressionBombError:
            raise InputError(_TOO_MANY_PIXELS.format(n=MAX_JPEG_PIXELS // 10**6)) from None
        except Exception:  # each decoder has errors of its own for a broken file
            raise InputError(_DAMAGED) from None
        with suppress(Exception):  # likewise for broken metadata, which spoils no pixel
            ImageOps.exif_transpose(image, in_place=True)
    return image


def _is_bare_webp(content: bytes) -> bool:
    """Whether it is one chunk of pixels, which leaves no room for metadata or a second frame."""
    length = int.from_bytes(content[16:20], "little")
    return content[8:16] in (b"WEBPVP8 ", b"WEBPVP8L") and len(content) == 20 + length + length % 2


def _on_white(image: "Image") -> "Image":
    from PIL import Image

    if image.mode.startswith("I"):  # 16 bits of grey, which converting would clip to white
        image = image.point(lambda value: value / 257).convert("L")
    if image.has_transparency_data:
        layer = image if image.mode == "RGBA" else image.convert("RGBA")
        image = Image.new("RGB", layer.size, "white")
        image.paste(layer, mask=layer)
    return image if image.mode == "RGB" else image.convert("RGB")


def _written(image: "Image", side: float, most_bytes: int) -> Embedded:
    from PIL import Image

    image.info = {}
    while True:
        image.thumbnail((side, side), Image.Resampling.LANCZOS)
        is_drawing = image.getcolors(_FEW_COLOURS) is not None
        exact = [_webp(image, lossless=True, quality=50)] if is_drawing else []
        for quality in _QUALITIES:
            content = min([*exact, _webp(image, lossless=False, quality=quality)], key=len)
            if len(content) <= most_bytes:
                return Embedded.of(content, image.size)
        side = max(image.size) * _SHRINK


def _webp(image: "Image", *, lossless: bool, quality: int) -> bytes:
    file = BytesIO()
    image.save(file, "WEBP", lossless=lossless, quality=quality)
    return file.getvalue()
