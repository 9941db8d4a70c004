"""The formula language, explained to an author: each word with an example."""

from hydraulics.problems.formulas.angles import TRIGONOMETRY
from hydraulics.problems.formulas.functions import CONSTANTS, FIRST_FUNCTIONS, Solved
from hydraulics.problems.formulas.integrals import INTEGRAL
from hydraulics.problems.formulas.interpolation import INTERP
from hydraulics.problems.formulas.laws import LAWS
from hydraulics.problems.formulas.records import Word
from hydraulics.text import Text

# fmt: off
_SIGNS = [
    Word("*", "lam*L/D + 1.5", Text("Write every product with *.", "اكتب كل عملية ضرب بالرمز *.")),
    Word("^", "D^5", Text("A power.", "الرفع إلى قوة.")),
    Word("and", "1 <= V <= 3 and H > 2",
         Text("A condition. Join comparisons with and, or.",
              "شرط. تُربط المقارنات بالكلمتين and وor.")),
    Word("if", "64/Re if Re < 2000 else 0.02",
         Text("One of two values, by a condition.", "إحدى قيمتين بحسب شرط.")),
    Word("[]", "interp(Q, 0, 40, 20[L/s], 38)",
         Text("A number with its unit. Without one, a number is in SI.",
              "عدد مع وحدته. والعدد المجرد بالوحدات الدولية.")),
    Word("°", "theta < 60° and T > 20°C",
         Text("An angle or a temperature with its unit. Without it, they are radians and kelvin.",
              "زاوية أو درجة حرارة بوحدتها. وإن لم تُكتب الوحدة فهما بالراديان وبالكلفن.")),
]
# fmt: on
GLOSSARY: dict[Text, list[Word]] = {
    Text("Arithmetic and conditions", "الحساب والشروط"): _SIGNS,
    Text("Constants", "الثوابت"): list(CONSTANTS.values()),
    Text("Functions", "الدوال"): [
        *(f for f in FIRST_FUNCTIONS.values() if not isinstance(f, Solved)),
        INTERP,
        INTEGRAL,
    ],
    Text("Trigonometry", "الدوال المثلثية"): list(TRIGONOMETRY),
    Text("From the solver", "من حل الشبكة"): [
        f for f in FIRST_FUNCTIONS.values() if isinstance(f, Solved)
    ],
    Text("Laws that check a step by another route", "قوانين تتحقق من الخطوة بطريق آخر"): list(LAWS),
}
