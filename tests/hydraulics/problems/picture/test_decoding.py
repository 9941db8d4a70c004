import random
import struct
import subprocess
import sys
import zlib

import numpy as np
import pytest
from PIL import ExifTags, Image, ImageFile

from hydraulics.problems.picture import decoding
from hydraulics.problems.picture.content import size_of
from hydraulics.problems.picture.decoding import KEPT_BYTES, KEPT_SIDE, lightened, rewritten
from hydraulics.text import InputError
from tests.pictures import SCREENSHOT, drawing, noise, opened, saved

KINDS = ["PNG", "JPEG", "WEBP", "GIF"]


def pixels(image):
    return np.asarray(image.convert("RGB"), float)


def refusal(content):
    with pytest.raises(InputError) as caught:
        rewritten(content)
    assert caught.value.text.ar != caught.value.text.en
    return caught.value.text.en


def png_of_size(width, height):
    header = b"IHDR" + struct.pack(">II", width, height) + SCREENSHOT[24:29]
    return SCREENSHOT[:12] + header + struct.pack(">I", zlib.crc32(header)) + SCREENSHOT[33:]


@pytest.mark.parametrize(
    ("kind", "mode"),
    [
        *((kind, "RGB") for kind in KINDS),
        *(("PNG", mode) for mode in ("1", "L", "LA", "P", "RGBA")),
        *(("JPEG", mode) for mode in ("L", "CMYK")),
    ],
)
def test_a_picture_looks_as_it_did_and_is_not_written_a_third_time(kind, mode):
    original = drawing().convert(mode, dither=Image.Dither.NONE)
    picture = rewritten(saved(original, kind))
    assert (opened(picture.content).format, size_of(picture)) == ("WEBP", (600, 400))
    assert np.abs(pixels(opened(picture.content)) - pixels(original)).mean() < 2
    assert rewritten(picture.content).content == picture.content


def test_sixteen_bits_of_grey_stay_grey():
    grey = Image.fromarray(np.full((40, 40), 100 * 257, np.uint16))
    assert pixels(opened(rewritten(saved(grey)).content)) == pytest.approx(100, abs=2)


def test_a_phones_photo_is_turned_upright_scaled_down_and_loses_its_metadata():
    photo, exif = Image.new("RGB", (8160, 6144), "white"), Image.Exif()
    photo.paste("red", (0, 0, 2000, 2000))
    exif[ExifTags.Base.Orientation], exif[ExifTags.Base.Make] = 6, "Telltale"
    picture = rewritten(saved(photo, "JPEG", exif=exif, comment="Telltale") + b"Telltale")
    upright = opened(picture.content)
    assert upright.size == size_of(picture) == (964, KEPT_SIDE)
    assert upright.getpixel((900, 50)) == pytest.approx((255, 0, 0), abs=5)
    assert b"Telltale" not in picture.content


@pytest.mark.parametrize(
    "content",
    [
        saved(drawing(), "WEBP", xmp=b"Telltale"),
        saved(drawing(), "WEBP", icc_profile=b"Telltale"),
        saved(drawing(), "WEBP") + b"Telltale",
        saved(drawing(), "JPEG", exif=b"Exif\0\0Telltale"),
    ],
    ids=["xmp", "profile", "trailer", "broken exif"],
)
def test_nothing_but_pixels_is_kept(content):
    assert b"Telltale" in content
    assert b"Telltale" not in rewritten(content).content


@pytest.mark.parametrize("kind", ["PNG", "GIF", "WEBP"])
def test_what_is_transparent_becomes_white(kind):
    ink = Image.new("RGBA", (60, 60), (0, 0, 0, 0))
    ink.paste((0, 0, 0, 255), (0, 0, 30, 60))
    flat = opened(rewritten(saved(ink, kind, lossless=True)).content)
    assert flat.mode == "RGB"
    assert (*flat.getpixel((5, 5)), *flat.getpixel((55, 5))) == pytest.approx(
        (0, 0, 0, 255, 255, 255), abs=3
    )


@pytest.mark.parametrize("kind", ["PNG", "GIF", "WEBP"])
def test_an_animation_gives_its_first_frame(kind):
    first, second = (Image.new("RGB", (40, 40), colour) for colour in ("black", "white"))
    still = opened(rewritten(saved(first, kind, save_all=True, append_images=[second])).content)
    assert (still.n_frames, pixels(still).max() < 5) == (1, True)


def test_the_worst_picture_still_suits_a_slow_line_and_can_be_made_lighter():
    picture = rewritten(saved(noise(), "JPEG", quality=95))
    assert len(picture.content) <= KEPT_BYTES
    assert len(lightened(picture, 900, 16_000).content) <= 16_000
    assert lightened(picture, 900, KEPT_BYTES) is picture


@pytest.mark.parametrize("kind", ["PNG", "JPEG"])
@pytest.mark.parametrize(
    ("size", "kept"), [((1, 1), (1, 1)), ((30_000, 1), (1280, 1)), ((2, 30_000), (1, 1280))]
)
def test_any_shape_will_do(kind, size, kept):
    assert size_of(rewritten(saved(Image.new("RGB", size), kind))) == kept


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (png_of_size(5001, 5000), "25 megapixels"),
        (png_of_size(10_000, 10_000), "25 megapixels"),
        (png_of_size(10**6, 10**6), "65 megapixels"),
        (saved(Image.new("L", (5001, 5000)), "JPEG", progressive=True), "25 megapixels"),
        (saved(Image.new("L", (9000, 7300)), "JPEG"), "65 megapixels"),
        (SCREENSHOT.ljust(decoding.MAX_BYTES + 1), "20 MB"),
    ],
    ids=range(6),
)
def test_what_is_past_a_limit_is_refused_undecoded(content, words, monkeypatch):
    monkeypatch.delattr(ImageFile.ImageFile, "load")
    assert words in refusal(content)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"%PDF-1.7\n", "This is a PDF"),
        (b'\xef\xbb\xbf<?xml version="1.0"?>\n<!-- drawn -->\n<svg/>', "Export it as PNG"),
        (b"\0\0\0\x18ftypheic\0\0\0\0", "Export it as JPEG"),
        (saved(drawing(), "BMP"), "Save it as one"),
        (saved(drawing(), "TIFF"), "Save it as one"),
        (b"PK\3\4", "Save it as one"),
        *((saved(noise(99, 99), kind)[:-2000], "incomplete") for kind in KINDS),
        *((saved(drawing(), kind)[:14], "incomplete") for kind in KINDS),
    ],
    ids=range(15),
)
def test_any_other_file_is_told_what_to_do(content, words):
    assert words in refusal(content)


def test_a_png_that_has_lost_its_palette_is_damaged():
    content = saved(drawing().convert("P"))
    start, end = (content.index(chunk) - 4 for chunk in (b"PLTE", b"IDAT"))
    assert "damaged" in refusal(content[:start] + content[end:])


def test_a_damaged_file_is_refused_or_rewritten_whole():
    chance, outcomes = random.Random(0), set()
    for _ in range(300):
        content = bytearray(saved(drawing(40, 30), chance.choice(KINDS)))
        for _ in range(chance.randint(1, 4)):
            content[chance.randrange(12, len(content))] = chance.randrange(256)
        try:
            picture = rewritten(bytes(content))
        except InputError:
            outcomes.add("refused")
        else:
            outcomes.add("kept")
            assert rewritten(picture.content) == picture
    assert outcomes == {"refused", "kept"}


def test_pillow_is_loaded_only_for_a_picture():
    code = "import sys, exercises.moodle, hydraulics.figure; sys.exit('PIL' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
