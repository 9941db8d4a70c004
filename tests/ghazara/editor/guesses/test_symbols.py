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
        ("hc", "m", "Depth of the centroid"),
        ("hG", "m", "Depth of the centroid"),
        ("FH", "kN", "Horizontal force"),
        ("BM", "m", "Metacentric radius"),
        ("IG", "m4", "Second moment of area"),
        ("I", "cm4", "Second moment of area"),
        ("theta", "deg", "Angle"),
        ("alpha2", "rad", "Angle 2"),
        ("T", "°C", "Temperature"),
        ("T", "N.m", "Torque"),
        ("M", "kN.m", "Moment"),
        ("E", "kJ", "Energy"),
        ("N", "rpm", "Speed of rotation"),
        ("omega", "rad/s", "Angular velocity"),
        ("q", "m2/s", "Discharge per unit width"),
        ("n", "s/m^(1/3)", "Manning’s coefficient"),
        ("C", "m^0.5/s", "Chézy’s coefficient"),
        ("sigma", "N/m", "Surface tension"),
        ("K", "GPa", "Bulk modulus"),
        ("GM", "m", "Metacentric height"),
        ("hm", "m", "Local loss"),
        ("hm", "cm", "Reading of the manometer"),
        ("Ao", "m2", "Area of the opening"),
        ("Sc", "", "Critical slope"),
        ("Lj", "m", "Length of the jump"),
        ("NPSHa", "m", "Available net positive suction head"),
        ("t", "s", "Time"),
        ("t", "mm", "Thickness"),
        ("V", None, "Velocity"),
        ("gain", "%", "Percentage"),
        ("anything", "m/s", "Velocity"),
    ],
)
def test_a_symbol_and_its_unit_give_the_label(name, unit, label):
    assert label_for(name, unit).en == label
    assert label_for(name, unit).ar


def test_labels_are_in_arabic_too():
    assert label_for("hf2", "m") == Text("Friction loss 2", "فاقد الاحتكاك 2")


@pytest.mark.parametrize(
    ("name", "unit"),
    [("ratio", None), ("ratio", ""), ("", None), ("Q", ""), ("I", ""), ("hb", "m")],
)
def test_nothing_is_said_of_what_is_unknown(name, unit):
    assert label_for(name, unit) == NO_TEXT


def test_a_common_symbol_brings_its_usual_values():
    diameter, length, hazen = given_for("D2"), given_for("L"), given_for("C")
    assert (diameter.name, diameter.unit, diameter.values) == ("D2", "mm", (150, 200, 250, 300))
    assert (length.unit, length.low, length.high) == ("m", 200, 800)
    assert (hazen.label.en, hazen.low) == ("Hazen-Williams coefficient", 100)
    assert given_for("ratio") == Given("ratio", NO_TEXT)


AMBIGUOUS = {"t", "T", "k", "K", "P", "q", "r", "R", "E", "W", "a", "c", "m", "M", "hm"}


@pytest.mark.parametrize("name", [*sorted(AMBIGUOUS), "t1", "P_max"])
def test_an_ambiguous_symbol_brings_nothing_until_its_unit_is_known(name):
    assert label_for(name, None) == label_for(name, "not a unit") == NO_TEXT
    assert given_for(name) == Given(name, NO_TEXT)


@pytest.mark.parametrize(
    ("name", "beside", "label"),
    [
        ("hc", ["hf1", "Q"], "Loss at the contraction"),
        ("hp", ["hc", "F"], "Position of the centre of pressure"),
        ("hp", ["eta"], "Pump head"),
        ("hp2", ["hv2"], "Pressure head 2"),
        ("hp", [], ""),
        ("hs", ["hd"], "Suction lift"),
        ("hs", ["H"], ""),
        ("E1", ["y1", "q"], "Specific energy 1"),
        ("E1", ["z1"], "Energy head 1"),
    ],
)
def test_the_other_symbols_tell_what_the_unit_cannot(name, beside, label):
    assert label_for(name, "m", beside).en == label


def test_every_other_common_symbol_makes_a_given_that_can_be_drawn():
    for name in {name for meaning in meanings().values() for name in meaning.names} - AMBIGUOUS:
        given = given_for(name)
        assert given.values or given.low < given.high, name
