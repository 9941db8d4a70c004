"""The wheel holds everything that the site needs outside the checkout."""

import gettext
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parent.parent
PACKAGES = {"exercises", "ghazara", "grading", "hydraulics"}


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = str(tmp_path_factory.mktemp("wheel"))
    [path] = WheelBuilder(str(ROOT)).build(directory=folder, versions=["standard"])
    with zipfile.ZipFile(path) as archive:
        yield archive


def test_it_has_the_code_pages_fonts_and_problems(wheel):
    wanted = {
        path.relative_to(ROOT).as_posix()
        for package in PACKAGES
        for path in (ROOT / package).rglob("*")
        if path.suffix in (".py", ".html", ".css", ".js", ".svg", ".woff2", ".txt", ".yaml")
    }
    assert "exercises/library/series-tanks.yaml" in wanted
    assert wanted - set(wheel.namelist()) == set()


def test_it_has_nothing_else_at_the_top(wheel):
    assert {name.split("/")[0] for name in wheel.namelist() if ".dist-info" not in name} == PACKAGES


def test_its_arabic_is_compiled(wheel):
    with wheel.open("ghazara/locale/ar/LC_MESSAGES/django.mo") as file:
        assert gettext.GNUTranslations(file).gettext("API key") == "مفتاح الواجهة البرمجية"
