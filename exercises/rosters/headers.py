"""What the usual column headers mean, in English, Arabic and French."""

import re
from enum import Enum, auto
from functools import lru_cache

from exercises.rosters import cells
from exercises.rosters.records import Row

SEARCHED_ROWS = 60


class Role(Enum):
    FULL_NAME = auto()
    NAME = auto()  # the whole name, unless the columns beside it hold its other parts
    NOM = auto()  # likewise, but beside a first name it is the last
    ARABIC_NAME = auto()
    LATIN_NAME = auto()
    STUDENT = auto()
    FIRST = auto()
    SECOND = auto()
    THIRD = auto()
    FOURTH = auto()
    LAST = auto()
    NUMBER = auto()
    ID = auto()  # a student number, unless a plainer header says so or it counts the rows
    SERIAL = auto()
    EMAIL = auto()
    OTHER_EMAIL = auto()
    USERNAME = auto()
    SIS_USER = auto()
    SIS_LOGIN = auto()
    SECTION = auto()
    MOODLE = auto()
    BLACKBOARD = auto()


WHOLE_NAMES = (Role.FULL_NAME, Role.ARABIC_NAME, Role.NAME, Role.NOM, Role.STUDENT, Role.LATIN_NAME)
NAME_PARTS = (Role.FIRST, Role.SECOND, Role.THIRD, Role.FOURTH, Role.LAST)

_SPELLINGS = {
    Role.FULL_NAME: """full name, complete name, name in full, name and surname, name surname,
        first name last name, first name surname, first and last name, nom complet, nom et prénom,
        nom et prénoms, nom prénom, prénom et nom, prénom nom, الاسم الكامل, الاسم كاملا,
        الاسم بالكامل, الاسم الثلاثي, الاسم ثلاثيا, الاسم الرباعي, الاسم رباعيا, الاسم واللقب,
        اللقب والاسم, الاسم والنسب, الاسم والشهرة, الاسم والكنية, اسم ولقب""",
    Role.NAME: "name, names, display name, الاسم, الأسماء",
    Role.NOM: "nom, noms",
    Role.ARABIC_NAME: """arabic name, name arabic, name in arabic, name ar, الاسم العربي,
        الاسم بالعربي, الاسم بالعربية, الاسم باللغة العربية""",
    Role.LATIN_NAME: """english name, name english, name in english, name en, الاسم الإنجليزي,
        الاسم بالإنجليزي, الاسم بالإنجليزية, الاسم بالإنكليزية, الاسم باللغة الإنجليزية,
        الاسم باللاتينية""",
    Role.FIRST: """first name, first, given name, given names, forename, forenames, fname, prénom,
        prénoms, الاسم الأول, الأول, الاسم الشخصي""",
    Role.SECOND: """middle name, middle names, middle, middle initial, second name, father,
        father name, father's name, deuxième prénom, الاسم الثاني, الثاني, الاسم الأوسط, اسم الأب,
        الأب, اسم الوالد""",
    Role.THIRD: """third name, grandfather, grandfather name, grandfather's name, الاسم الثالث,
        الثالث, اسم الجد, الجد""",
    Role.FOURTH: "fourth name, الاسم الرابع, الرابع",
    Role.LAST: """last name, last, surname, family name, family, lname, nom de famille,
        الاسم الأخير, الأخير, اسم العائلة, العائلة, الاسم العائلي, اللقب, الكنية, الشهرة, النسب,
        النسبة, اسم الأسرة, القبيلة""",
    Role.NUMBER: """id number, id no, university id, university number, university no, uni id,
        university id number, academic number, academic no, academic id, registration number,
        registration no, registration id, reg no, matriculation number, matric number, matric no,
        enrolment number, enrollment number, enrolment no, enrollment no, matricule, code apogée,
        numéro d'identification, numéro d'inscription, n° d'inscription, الرقم الجامعي,
        رقم الجامعة, الرقم الأكاديمي, الرقم الدراسي, رقم القيد, رقم التسجيل, رقم المعرف,
        الرقم التعريفي, رقم التعريف, الرقم التدريبي, الكود الجامعي, رقم البطاقة الجامعية""",
    Role.ID: """id, number, code, sid, roll number, roll no, numéro, الرقم, المعرف, الكود,
        رقم الجلوس""",
    Role.SERIAL: """no, n, nr, num, sn, s no, sr, sr no, sl no, serial, serial no, serial number,
        seq, م, ت, ر ت, ر م, مسلسل, تسلسل, الرقم التسلسلي, الرقم المتسلسل, الرقم الترتيبي""",
    Role.EMAIL: """email, email address, email id, mail, university email, academic email, courriel,
        adresse de courriel, adresse courriel, adresse email, adresse mail, adresse électronique,
        البريد, البريد الإلكتروني, عنوان البريد, عنوان البريد الإلكتروني, البريد الجامعي,
        البريد الإلكتروني الجامعي, الإيميل, الإيميل الجامعي, الإميل""",
    Role.OTHER_EMAIL: "personal email, البريد الشخصي, البريد الإلكتروني الشخصي",
    Role.USERNAME: """username, user, login, login name, login id, user id, netid, identifiant,
        nom d'utilisateur, اسم المستخدم, اسم الدخول, معرف المستخدم""",
    Role.SIS_USER: "sis user id, sis id, معرف مستخدم sis, id utilisateur sis",
    Role.SIS_LOGIN: "sis login id, معرف تسجيل دخول sis, معرف دخول sis, id de connexion sis",
    Role.SECTION: "section, القسم, الشعبة",
    Role.MOODLE: """groups, groupes, المجموعات, last downloaded from this course,
        dernier téléchargement depuis ce cours, آخر تنزيل من هذا المقرر, id number, رقم المعرف,
        numéro d'identification, email address, عنوان البريد الإلكتروني, adresse de courriel""",
    Role.BLACKBOARD: """last access, availability, child course id, آخر وصول, الإتاحة, التوفر,
        dernier accès, disponibilité""",
}
# "Student name" is "name", "اسم الطالب" is "الاسم", and so on.
_STUDENT = re.compile("students?|std|etudiante?s?|طالبه?|طلاب|طلبه|طالبات|متدربه?")
_FILLERS = frozenset({"s", "e", "of", "the", "de", "d", "l", "du", "ه"})


def plain_words(text: str) -> list[str]:
    """Comparable words, with no Arabic article."""
    return [re.sub("^(?:ال)+(?=..)", "", word) for word in cells.words(text)]


def _key(words: list[str]) -> str:
    return "".join(word for word in words if word not in _FILLERS).replace("email", "mail")


def _keys(role: Role) -> frozenset[str]:
    return frozenset(_key(plain_words(spelling)) for spelling in _SPELLINGS[role].split(","))


# Read backwards, so that a spelling under two roles keeps the first.
_ROLES = {key: role for role in reversed(_SPELLINGS) for key in _keys(role)}
_MOODLE = _keys(Role.MOODLE)


@lru_cache(maxsize=4096)
def _role_of(header: str) -> Role | None:
    if header in ("#", "№"):
        return Role.SERIAL
    words = plain_words(header.replace("#", " no "))
    if role := _meaning(words):
        return role
    # The same header in two languages. Where they differ, the more exact one is listed first.
    arabic = _meaning([word for word in words if not word.isascii()])
    latin = _meaning([word for word in words if word.isascii()])
    return min(arabic, latin, key=lambda role: role.value) if arabic and latin else None


def _meaning(words: list[str]) -> Role | None:
    rest = [word for word in words if not _STUDENT.fullmatch(word)]
    key = _key(rest)
    if rest and key not in _ROLES:
        # Run together, as in StudentID.
        key = re.sub("^student|^std", "", key)
    if key == _key(words):
        return _ROLES.get(key)
    role = _ROLES.get(key) if key else Role.STUDENT
    return Role.NUMBER if role in (Role.ID, Role.SERIAL) else role


def roles_of(row: Row) -> dict[int, Role]:
    """The meaning of each of the row's cells that is a known header."""
    short = ((column, cell) for column, cell in enumerate(row.cells) if 0 < len(cell) < 80)
    return {column: role for column, cell in short if (role := _role_of(cell))}


def names_a_student(roles: dict[int, Role]) -> bool:
    return any(role in (*WHOLE_NAMES, Role.FIRST, Role.LAST) for role in roles.values())


def is_moodle(header: str) -> bool:
    return _key(plain_words(header)) in _MOODLE
