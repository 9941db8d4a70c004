import pytest

from ghazara.editor.guesses.meanings import meanings
from ghazara.editor.guesses.symbols import given_for, label_for
from hydraulics.problems import Given
from hydraulics.text import NO_TEXT, Text


@pytest.mark.parametrize(
    ("name", "unit", "label"),
    [
        ("A1", "m2", "Area 1"),
        ("V2", "m/s", "Velocity 2"),
        ("V", "m3", "Volume"),
        ("Q", None, "Discharge"),
        ("Q", "not a unit", "Discharge"),
        ("Q_pump", "L/s", "Discharge"),
        ("Qmax", "L/s", "Discharge (maximum)"),
        ("Re", "", "Reynolds number"),
        ("h_f1", "m", "Friction loss 1"),
        ("hi", "m", "Entrance loss"),
        ("he", "m", "Local loss"),
        ("zA", "m", "Level A"),
        ("K1", "s2/m5", "Pipe resistance constant 1"),
        ("K1", "", "Local loss coefficient 1"),
        ("Ke", "s2/m5", "Resistance constant of the equivalent pipe"),
        ("P", "kW", "Power"),
        ("P", "kPa", "Pressure"),
        ("P", "m", "Wetted perimeter"),
        ("yc", "m", "Critical depth"),
        ("Fr1", "", "Froude number 1"),
        ("Q", "kPa", "Pressure"),
        ("anything", "m/s", "Velocity"),
    ],
)
def test_a_symbol_and_its_unit_give_the_label(name, unit, label):
    assert label_for(name, unit).en == label
    assert label_for(name, unit).ar


def test_labels_are_in_arabic_too():
    assert label_for("hf2", "m") == Text("Friction loss 2", "فاقد الاحتكاك 2")


@pytest.mark.parametrize(("name", "unit"), [("ratio", None), ("ratio", ""), ("", None), ("Q", "")])
def test_nothing_is_said_of_what_is_unknown(name, unit):
    assert label_for(name, unit) == NO_TEXT


def test_a_common_symbol_brings_its_usual_values():
    diameter, length, hazen = given_for("D2"), given_for("L"), given_for("C")
    assert (diameter.name, diameter.unit, diameter.values) == ("D2", "mm", (150, 200, 250, 300))
    assert (length.unit, length.low, length.high) == ("m", 200, 800)
    assert (hazen.label.en, hazen.low) == ("Hazen-Williams coefficient", 100)
    assert given_for("ratio") == Given("ratio", NO_TEXT)


def test_every_common_symbol_makes_a_given_that_can_be_drawn():
    for name in {name for meaning in meanings().values() for name in meaning.names}:
        given = given_for(name)
        assert given.values or given.low < given.high, name
