import pytest

from exercises.rosters import MAX_BYTES, Student, read_roster
from hydraulics.text import InputError

OMAR, HUDA = ("عمر الحداد", "0041207"), ("هدى عبد الله النجار", "0041208")
HEADER = "Name,Student ID\n"
BODY = "عمر الحداد,0041207\nهدى عبد الله النجار,0041208\n"


def read(text, encoding="utf-8"):
    return [(s.name, s.number) for s in read_roster(text.encode(encoding)).students]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1256"])
@pytest.mark.parametrize(("separator", "ending"), [(",", "\n"), (";", "\r\n"), ("\t", "\r")])
def test_encodings_and_separators(encoding, separator, ending):
    text = (HEADER + BODY).replace(",", separator).replace("\n", ending)
    assert read(text, encoding) == [OMAR, HUDA]


def test_the_two_code_pages_are_told_apart():
    assert read(HEADER + "Íñigo Åström,71", "cp1252") == [("Íñigo Åström", "71")]
    assert read(HEADER + "Léa Noël,71\nعمر,72", "cp1256") == [("Léa Noël", "71"), ("عمر", "72")]


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\n" + (HEADER + BODY).replace(",", ";"),
        "جامعة الوادي\nقائمة الطلاب, الفصل الأول\n\n" + HEADER + BODY,
        "Students\n" + HEADER + BODY,
        "Name,Dr Salem\nCourse code,110401\n" + HEADER + BODY,
        HEADER + BODY + "Total,2\n",
        HEADER + BODY + ",2\n",
        HEADER + BODY + "عدد الطلاب: 2\nتوقيع أستاذ المقرر,........\n",
        HEADER + BODY + "\nد. سالم البنا\n",
        HEADER + BODY + "Printed 2026-03-01 09:00\n",
        HEADER + BODY.replace("\n", "\n\nجامعة الوادي\n" + HEADER, 1),
        HEADER + BODY + BODY,
        HEADER + 'عمر الحداد,="0041207"\n"هدى عبد الله النجار" ,\'0041208',
        HEADER + "\u200fعمر\xa0 الحـــداد ,\u200e٠٠٤١٢٠٧\nهدى عبد الله النجار,۰۰۴۱۲۰۸",
        HEADER + '"الحداد, عمر",0041207\n"هدى عبد الله\nالنجار",0041208',
        ",Name,,ID\n,,,\n,عمر الحداد,,0041207\n\n,هدى عبد الله النجار,,0041208",
        "م,الإســم,الرقم\n1,عمر الحداد,0041207\n2,هدى عبد الله النجار,0041208",
        "الاسم,اللقب,رقم القيد\nعمر,الحداد,0041207\nهدى عبد الله,النجار,0041208",
        "Nom;Prénom;N° étudiant\nالحداد;عمر;0041207\nالنجار;هدى عبد الله;0041208",
        "الاسم,اسم الأب,الجد,العائلة,ID\nعمر,,,الحداد,0041207\nهدى,عبد الله,,النجار,0041208",
        "ID,الاسم,,\n,الأول,الأب,العائلة\n0041207,عمر,,الحداد\n0041208,هدى,عبد الله,النجار",
        "اسم الطالب/ة,الرقم الجامعى\n" + BODY,
        "Student's name / الاسم,Student #\n" + BODY,
        "StudentName,student_id\n" + BODY,
        BODY,
        "قائمة الطلاب\n" + BODY,
        "1;0041207;عمر الحداد\n2;0041208;هدى عبد الله النجار",
    ],
)
def test_an_ordinary_list_gives_the_same_students_as_a_clean_one(text):
    assert read(text) == [OMAR, HUDA]


@pytest.mark.parametrize("header", ["م", "#", "No.", "الرقم", "ID"])
def test_a_serial_is_not_a_student_number(header):
    assert read(f"{header},Name\n1,Sami Page\n2,Page Dean") == [
        ("Sami Page", None),
        ("Page Dean", None),
    ]


def test_skipped_merged_and_bare_rows_are_noted():
    roster = read_roster(f"{HEADER}{BODY}عمر الحداد,0041207\nLéa Noël,\nTotal,3".encode())
    assert roster.students[-1] == Student("Léa Noël")
    assert [note.en[:6] for note in roster.notes] == ["Row 4:", "Row 5:", "Row 6:"]


@pytest.mark.parametrize(
    "header",
    [
        'First name,Last name,"ID number",Email address,Groups',
        "الاسْم الأوّل,الاسم الأخير,رقم المُعرَّف,عنوان البريد الإلكتروني,المؤسسة",
        "Prénom,Nom de famille,Numéro d’identification,Adresse de courriel,Total du cours (Brut)",
    ],
)
def test_moodle(header):
    roster = read_roster(f"{header}\nLéa,Noël,071,lea@example.org,-".encode())
    columns = {"First Name": "Léa", "Last Name": "Noël"}
    assert roster.students == (Student("Léa Noël", "071", "lea@example.org", None, columns),)
    assert roster.source == "moodle"


def test_canvas():
    keys = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]
    roster = read_roster(
        f"{','.join(keys)},Quiz (7)\n,,,,,Manual Posting\n  Points Possible,,,,,5\n"
        '"Noël, Léa",31,071,lnoel,A,4\n"Student, Test",39,,9c1f,A,'.encode()
    )
    columns = dict(zip(keys, ["Noël, Léa", "31", "071", "lnoel", "A"], strict=True))
    assert roster.students == (Student("Léa Noël", "071", None, "lnoel", columns),)
    assert roster.source == "canvas"


def test_canvas_with_its_columns_moved():
    text = 'SIS User ID,ID,Section,Student\n,,,Points Possible\n071,31,A,"Noël, Léa"'
    assert read(text) == [("Léa Noël", "071")]


def test_a_student_is_not_taken_for_a_footer():
    assert read("Group,Name,Student ID\nGroup A,Sami Nour,71") == [("Sami Nour", "71")]
    assert read("Last Name,First Name,Username\nالمدرس,سامي,sami") == [("سامي المدرس", None)]


def test_blackboard():
    roster = read_roster(
        "Last Name\tFirst Name\tUsername\tStudent ID\tAvailability\nNoël\tLéa\tlnoel\t\tYes\n"
        "Banna_PreviewUser\tSalem\tsbanna_previewuser\t\tYes".encode("utf-16")
    )
    columns = {"First Name": "Léa", "Last Name": "Noël"}
    assert roster.students == (Student("Léa Noël", None, None, "lnoel", columns),)
    assert roster.source == "blackboard"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (HEADER + "Sami Nour,2.02E+09", "Row 2: Excel has rounded"),
        (HEADER + BODY + "Sami Nour,0041207", "Row 4: The student number 0041207 .* row 2"),
        (HEADER + BODY + ",0041209", "Row 4: .* no name"),
        (HEADER + "???? ?????,0041209", "Row 2: .* lost its letters"),
        (HEADER + "عمر".encode().decode("cp1256") + ",0041209", "Row 2: .* lost its letters"),
        (HEADER + "Nour, Sami,0041209", "Row 2: There are more cells"),
        (HEADER + BODY + "Sami Nour;0041209", "Row 4: .* one separator"),
        (HEADER + '"Sami Nour,71\n' + BODY, "Row 2: A quotation mark"),
        (HEADER + BODY + "Student ID,Name\n71,Sami Nour", "Row 4: A second table"),
        (HEADER + "0041209,Sami Nour", "Row 2: .* not a name"),
        ("Name,Email\nSami Nour,sami@", "Row 2: .* not an e-mail"),
        ("Name,Student ID,Student No\nSami Nour,71,72", "Row 1: .* mean the same"),
        ("Name,No.\nSami Nour,0041209", "Row 1: .* may hold student numbers"),
        ("Last name,Student ID\nNour,71", "Row 1: .* part of the name"),
        ("Name,Group\nSami Nour,A\nSami Nour,B", "Row 3: .* one student or two"),
        ("Sami,Nour,0041209", "No header"),
        ("Sami Nour,0041209,0041210", "No header"),
        (HEADER + "Sami Nour,01/03/2026", "Row 2: .* not a student number"),
        ((HEADER + BODY).encode() + b"L\xe9a,71", "Line 4: .* encoding"),
        (HEADER + "Sami\x00 Nour,71", "Line 2: .* damaged"),
        (HEADER, "no students"),
        ("", "no students"),
        ((HEADER + BODY).encode("iso-8859-6"), "encoding"),
        ((HEADER + "Иван Петров,71").encode("cp1251"), "Line 2: .* encoding"),
        ((HEADER + "Léa Noël,71").encode("mac-roman"), "Line 2: .* encoding"),
        ((HEADER + BODY).encode() + "سامي,71".encode("cp1256"), "encoding"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "old Excel"),
        (b"%PDF-1.7", "PDF"),
        (b"<html><table>", "web page"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "not a class list"),
    ],
)
def test_a_refusal_names_its_cause(content, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        read_roster(content if isinstance(content, bytes) else content.encode())
    assert refusal.value.text.ar != refusal.value.text.en


def test_limits():
    with pytest.raises(InputError, match="larger than"):
        read_roster(b" " * (MAX_BYTES + 1))
    with pytest.raises(InputError, match="more than 20000 rows"):
        read(HEADER + "Sami Nour,71\n" * 20_000)
