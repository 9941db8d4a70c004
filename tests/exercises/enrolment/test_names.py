import pytest

from exercises.enrolment.names import NameIndex, resemble

ALIKE = [
    ("أحمد عبد الله", "احمد عبدالله"),
    ("فاطمة الزهراء", "فاطمه  الزهراء"),
    ("محمد أحمد علي حسن", "محمد علي"),
    ("سارة بنت خالد العتيبي", "سارة خالد عتيبي"),
    ("Nour, Sam", "SAM NOUR"),
    ("José Núñez", "Jose Nunez"),
    ("Mohamed Hassan", "Muhammad Hasan"),
    ("Ahmed El Sayed", "Ahmad Sayyed"),
    ("Layla", "ليلى الوراق"),
    ("Omar Khaled", "عمر خالد"),
    ("Abdullah Hussein", "عبد الله حسين"),
    ("Fatima Mahmoud", "فاطمة محمود"),
]
UNLIKE = [
    ("محمد علي", "محمود علي"),
    ("محمد علي", "علي محمد"),
    ("أحمد حسن", "أحمد حسين"),
    ("عبد الله عمر", "عبد الرحمن عمر"),
    ("محمد أحمد علي", "أحمد علي"),
    ("Hassan Ali", "Hussein Ali"),
    ("Omar Nour", "Amir Nour"),
    ("Mohamed Ali", "محمود علي"),
    ("Mahmoud Ali", "محمد علي"),
    ("Hassan", "حسين"),
    ("Hussein", "حسن"),
    ("Student 1", "Student 11"),
    ("Student a1", "Student aa1"),
    ("Ali", "--"),
]


@pytest.mark.parametrize("names", ALIKE + UNLIKE)
def test_a_respelling_resembles_a_name_and_a_near_name_does_not(names):
    for one, other in (names, names[::-1]):
        assert resemble(one, other) is (names in ALIKE)
        assert NameIndex([(one, 1)]).resembling(other) == [1] * (names in ALIKE)
