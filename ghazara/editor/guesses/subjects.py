"""What a question is about: its topic, and a title for it."""

import re

from ghazara.editor.guesses.meanings import PIPE, phrases
from ghazara.editor.guesses.passage import Passage
from hydraulics.problems import TOPICS
from hydraulics.text import NO_TEXT, Text

# The first that fits is taken, so what is more particular comes first.
_SUBJECTS = [
    (phrases(words), topic, title or TOPICS[topic])
    for words, topic, title in (
        ("hardy|loop|network|هاردي|حلق[ةت]|شبك[ةت]",
         "networks", Text("A pipe network", "شبكة أنابيب")),
        ("three (?:reservoir|tank)|ثلاث خزانات|خزانات ثلاث",
         "networks", Text("Three reservoirs", "الخزانات الثلاثة")),
        ("hammer|مطرقة|صدمة مائية", "", Text("Water hammer", "المطرقة المائية")),
        ("pump|مضخ|طلمب", "pumps", Text("A pump", "مضخة")),
        ("s[iy]phon|سيفون", "grade-lines", Text("A siphon", "سيفون")),
        ("(?:energy|gradient|grade) line|خط (?:طاقة|قدرة|ميل|بيزومتري)", "grade-lines", NO_TEXT),
        ("parallel|توازي|متوازي|على تفرع", "parallel", NO_TEXT),
        ("branch(?:es|ing)?|splits?|divides|[يت]تفرع|فرعين",
         "parallel", Text("Branching pipes", "أنابيب متفرعة")),
        ("series|تسلسل|(?:موصول|متصل|مربوط|وصل|أنبوب|ماسور|أنابيب|مواسير) على توالي|متتالي",
         "series", NO_TEXT),
        ("jump|قفزة", "", Text("A hydraulic jump", "قفزة مائية")),
        ("weir|notch|هدار", "", Text("A weir", "هدار")),
        ("channel|canal|flume|قناة|ترعة", "", Text("An open channel", "قناة مكشوفة")),
        ("venturi(?:meter)?|في?نتور|فنشور", "", Text("A Venturi meter", "مقياس فنتوري")),
        ("orifice|فتحة", "", Text("An orifice", "فتحة")),
        ("gate(?! valve)|بوابة", "", Text("A gate", "بوابة")),
        ("jet|نفث|بثق", "", Text("A jet", "نفث")),
    )
]  # fmt: skip
_LOCAL = phrases(
    "sudden(?:ly)?|enlarge(?:ment)?|contraction|valve|elbow|bend"
    "|مفاجئ|فجأة|فجائي|توسع|تضيق|صمام|محبس|كوع"
)
_FRICTION = phrases(
    "friction|roughness|darcy|hazen|reynolds|laminar|viscosity|λ|f ?=|احتكاك|خشون|هازن|رينولد|لزوج"
)
_ASKED = re.compile(
    r"\b(?:find|calculate|determine|compute|estimate|what (?:is|are|will be)"
    r"|[وف]?(?:احسب|اوجد|جد|حدد|عين)|(?:ال)?مطلوب:? (?:حساب|ايجاد|تحديد|تعيين)"
    r"|ما (?:هو|هي|مقدار))\b"
    r"[: \n]*(?:\(?\w[).-] ?)?",
    re.IGNORECASE,
)
_WORDS = re.compile(r"(?:[^\W\d]{2,}|a\b|A\b|['-](?=\w)| ){1,60}")
_CUT = re.compile(
    r"\b(?:if|when|and|that|which|for|with|so|using|assuming|neglecting|[وف]?اذا|عندما|علما|ثم|التي"
    r"|الذي|مع|باهمال)\b| و(?=ال)",
    re.IGNORECASE,
)
_LOOSE_END = re.compile(
    r"(?: (?:of|the|an?|in|at|to|by|is|are|has|from|through|between"
    r"|point|section|خلال|في|من|الي|علي|عند|بين))+$"
)


def subject_of(passage: Passage, language: str, keys: list[str]) -> tuple[str, str]:
    """The topic and the title of a statement. `keys` are the meanings of its quantities."""
    text = passage.folded
    topic, subject = next(
        ((topic, title) for words, topic, title in _SUBJECTS if words.search(text)), ("", NO_TEXT)
    )
    if not subject and ("diameter" in keys or PIPE.search(text)):
        if keys.count("diameter") > 1 and keys.count("length") + keys.count("part") > 1:
            topic = "series"
        elif _LOCAL.search(text) and "length" not in keys:
            topic = "local-losses"
        elif _FRICTION.search(text):
            topic = "friction"
        subject = TOPICS.get(topic, NO_TEXT)
    asked = _ASKED.search(text)
    wanted = _phrase(passage, asked.end()) if asked else ""
    title = ": ".join(filter(None, (subject[language], wanted)))
    title = title or _phrase(passage, 0)
    return topic, title[:1].upper() + title[1:]


def _phrase(passage: Passage, start: int) -> str:
    """A few words from here, as they were written, up to the first number or clause."""
    found = _WORDS.match(passage.folded, start)
    words = " ".join(_CUT.split(found[0])[0].split(" ")[:6]).rstrip() if found else ""
    end = start + len(_LOOSE_END.sub("", words))
    phrase = passage.text[passage.place(start) : passage.place(end)]
    return "".join(each for each in phrase if not each.isnumeric()).strip()
