import json
from base64 import b64encode, encodebytes
from textwrap import indent

import pytest

from hydraulics.problems import dump, from_dict, to_dict
from hydraulics.problems.files import MAX_BYTES, MAX_WITH_PICTURE, outline, read_bytes
from hydraulics.problems.picture.decoding import KEPT_BYTES
from hydraulics.text import InputError
from tests.pictures import PICTURED, SCREENSHOT, noise, saved
from tests.problems import FLOW

PHOTO = saved(noise(700, 500), "JPEG", quality=95)
PLAIN = b64encode(SCREENSHOT).decode()


def file_with(picture):
    return f"{outline(PICTURED)}picture: {picture}\n"


def block(content):
    return "|\n" + indent(encodebytes(content).decode(), "  ")


def refusal(text):
    with pytest.raises(InputError) as caught:
        read_bytes(text.encode())
    return caught.value.text.en


@pytest.mark.parametrize("content", [SCREENSHOT, PHOTO], ids=["drawing", "photo"])
def test_a_file_comes_back_byte_for_byte(content):
    problem = read_bytes(file_with(block(content)).encode())
    text = dump(problem)
    assert text.startswith("format: 2\n")
    assert read_bytes(text.encode()) == problem
    assert dump(read_bytes(text.encode())) == text
    assert from_dict(to_dict(problem)).picture.content == problem.picture.content


def test_a_problem_with_no_picture_is_written_as_it_always_was():
    assert dump(FLOW).startswith("format: 1\n")
    assert "picture" not in dump(FLOW)


@pytest.mark.parametrize(
    "written",
    [PLAIN, PLAIN.rstrip("="), f'"data:image/png;base64,{PLAIN}"', f"!!binary {block(SCREENSHOT)}"],
    ids=["plain", "unpadded", "data address", "binary"],
)
def test_a_picture_put_in_by_hand_is_rewritten_like_an_upload(written):
    assert read_bytes(file_with(written).encode()) == PICTURED


@pytest.mark.parametrize(
    "content",
    [
        file_with(block(PHOTO)).encode(),
        file_with(block(PHOTO)).replace("\n", "\r\n").encode("utf-16"),
        file_with(f"!!binary {block(PHOTO)}").encode(),
        file_with(f">-\n  data:image/jpeg;base64,{b64encode(PHOTO).decode()}").encode(),
        json.dumps(to_dict(PICTURED) | {"picture": encodebytes(PHOTO).decode()}).encode(),
    ],
    ids=["block", "windows", "binary", "data address", "json"],
)
def test_only_its_picture_takes_a_file_past_the_plain_limit(content):
    assert len(content) > MAX_BYTES
    assert len(read_bytes(content).picture.content) <= KEPT_BYTES


@pytest.mark.parametrize(
    "text",
    [
        dump(PICTURED) + "#" * MAX_BYTES,
        dump(FLOW) + "# picture: " + "A" * MAX_BYTES,
        dump(PICTURED) + "\n" * MAX_BYTES,
    ],
    ids=["beside a picture", "no picture", "empty lines"],
)
def test_the_rest_of_a_file_keeps_the_plain_limit(text):
    assert "at most 200000 bytes" in refusal(text)


def test_a_file_with_a_picture_has_a_limit_too():
    assert "at most 8 MB" in refusal(file_with("A" * MAX_WITH_PICTURE))


@pytest.mark.parametrize(
    ("written", "words"),
    [
        ("tank.png", "not its name"),
        ("https://example.org/tank", "not its name"),
        ("خزان", "not its name"),
        (PICTURED.picture, "not its name"),
        ("AAAAA", "base 64 is incomplete"),
        (PLAIN[:400], "damaged or incomplete"),
        (b64encode(b"<svg/>").decode(), "Export it as PNG"),
        ("{file: tank.png}", "expected text"),
    ],
    ids=range(8),
)
def test_a_picture_that_cannot_be_read_is_the_files_one_fault(written, words):
    said = refusal(file_with(written))
    assert (said.startswith("picture: "), words in said) == (True, True)
    assert "labels" not in said
