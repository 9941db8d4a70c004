"""The formula language, explained to an author: each word with an example."""

from hydraulics.problems.formulas.functions import CONSTANTS, FUNCTIONS, Solved, Word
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
]
# fmt: on
GLOSSARY: dict[Text, list[Word]] = {
    Text("Arithmetic and conditions", "الحساب والشروط"): _SIGNS,
    Text("Constants", "الثوابت"): list(CONSTANTS.values()),
    Text("Functions", "الدوال"): [f for f in FUNCTIONS.values() if not isinstance(f, Solved)],
    Text("From the solver", "من حل الشبكة"): [
        f for f in FUNCTIONS.values() if isinstance(f, Solved)
    ],
}
