from dataclasses import replace
from xml.etree import ElementTree

import pytest

from hydraulics.problems import Curve, Table, Variant, faults, worked_solution
from hydraulics.text import Text

TITLE = Text("<b>Title</b>", "<b>عنوان</b>")


def exhibit(problem, **sections):
    problem = replace(problem, **sections)
    assert faults(problem) == []
    first, last = worked_solution(Variant(problem, {"H": 10, "D": 0.3}), "en")
    assert first.exhibits_html == ""
    return ElementTree.fromstring(last.exhibits_html)


def test_a_table_evaluates_and_sums_its_cells(pipe):
    cells = " | $H$ | {D}\n<a> | H | 1/0\nb | -H/4 |\nΣ | Σ |"
    table = exhibit(pipe, tables=(Table("Q", TITLE, cells),))
    assert table.findtext("caption") == TITLE.en
    assert [["".join(cell.itertext()) for cell in row] for row in table.iter("tr")] == [
        ["", "H", "300\u00a0mm"],
        ["<a>", "10", "—"],
        ["b", "−2.5", ""],
        ["Σ", "7.5", ""],
    ]


def test_the_marked_point_lies_on_its_curve(pipe):
    figure = exhibit(pipe, curves=(Curve(TITLE, "H", "Q", "sqrt(H/K)"),))
    dot = figure.find(".//circle")
    points = [pair.split(",") for pair in figure.find(".//polyline").get("points").split()]
    nearest = min(points, key=lambda point: abs(float(point[0]) - float(dot.get("cx"))))
    assert float(nearest[1]) == pytest.approx(float(dot.get("cy")), abs=2)
    assert TITLE.en in "".join(figure.find("figcaption").itertext())


@pytest.mark.parametrize("formula", ["1/0", "sqrt(-H)", "0"])
def test_a_curve_with_no_values_still_has_its_axes(pipe, formula):
    figure = exhibit(pipe, curves=(Curve(TITLE, "H", "Q", formula),))
    assert "nan" not in ElementTree.tostring(figure, encoding="unicode")
    assert "Q (L/s)" in "".join(figure.itertext())


@pytest.mark.parametrize(
    ("sections", "field"),
    [
        ({"tables": (Table("Z", TITLE, "a | b\nc | H"),)}, "step"),
        ({"tables": (Table("Q", TITLE, "a | b\nc"),)}, "cells"),
        ({"tables": (Table("Q", TITLE, "a | b\nc | Z"),)}, "cells"),
        ({"tables": (Table("Q", TITLE, "a | {Z}\nc | H"),)}, "cells"),
        ({"curves": (Curve(TITLE, "Z", "Q", "H"),)}, "x"),
        ({"curves": (Curve(TITLE, "Q", "H", "H"),)}, "y"),
        ({"curves": (Curve(TITLE, "H", "Q", "flow(1)"),)}, "formula"),
    ],
)
def test_a_bad_exhibit_names_its_field(pipe, sections, field):
    assert [fault.field for fault in faults(replace(pipe, **sections))] == [field]
