"""What a question is about: its topic, and a title for it.

A title is made of set phrases only. Words cut out of the question seldom read as one.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ghazara.editor.guesses.meanings import PIPE, phrases
from ghazara.editor.guesses.terms import in_terms_of
from hydraulics.text import NO_TEXT, Text


class _Subject(NamedTuple):
    words: re.Pattern[str]
    topic: str
    title: Text
    place: Text = NO_TEXT  # it follows what is asked, to make a better title
    asks: str = ""  # those of _WANTED that read well before the place


_SERIES = _Subject(
    phrases(
        "series|end to end|compound pipe|followed by|تسلسل|متتالي|يليه"
        "|(?:موصول|متصل|مربوط|وصل|أنبوب|ماسور|أنابيب|مواسير) على توالي"
    ),
    "series", Text("Pipes in series", "أنابيب على التسلسل"),
    Text("through pipes in series", "في أنابيب على التسلسل"), "discharge loss",
)  # fmt: skip
_ONE_PIPE = _Subject(
    PIPE, "friction", Text("Flow in a pipe", "الجريان في أنبوب"), Text("in a pipe", "في أنبوب"),
    "discharge velocity loss drop pressure reynolds friction",
)  # fmt: skip
_PROPERTIES = Text("Properties of a fluid", "خواص المائع")
_FORCE = "force|thrust|قوة"
_BEND = "bend|elbow|reducer|on the nozzle|كوع|انحناء|على فوهة"
# In each list the first that fits is taken, so what is more particular comes first.
_SYSTEMS = (
    _Subject(phrases("prototype|scale model|model (?:of|is|test)|similitude|similarity"
                     "|(?:to|at) a scale|نموذج|تشابه"),
             "similitude", Text("A model and its prototype", "النموذج والأصل")),
    _Subject(phrases("hardy|loop|network|هاردي|حلقة|شبكة"),
             "networks", Text("A pipe network", "شبكة أنابيب")),
    _Subject(phrases("three (?:reservoir|tank)|ثلاث خزانات|خزانات ثلاث"),
             "networks", Text("Three reservoirs", "الخزانات الثلاثة")),
    _Subject(phrases(r"hammer|valve .{0,80}(?:shuts?|close[ds]) (?:in|sudden\w*|instant\w*)"
                     r"|(?:sudden|instant|rapid)\w* (?:valve )?clos(?:ure|ed)"
                     "|pressure wave|surge tank"
                     "|مطرقة|صدمة مائية|[أيإ]غلا?ق (?:صمام|محبس|مفاجئ)|موجة ضغط"),
             "water-hammer", Text("Water hammer", "المطرقة المائية")),
    _Subject(phrases("pump|مضخ|طلمب"), "pumps", Text("A pumping system", "نظام ضخ"),
             Text("of a pumping system", "في نظام ضخ"), "power discharge"),
    _Subject(phrases("turbine|عنفة|توربين"), "pumps", Text("A turbine", "عنفة مائية")),
    _Subject(phrases("s[iy]phon|سيفون"),
             "grade-lines", Text("Flow in a siphon", "الجريان في سيفون"),
             Text("in a siphon", "في سيفون"), "discharge velocity pressure"),
    _Subject(phrases("venturi(?:meter)?|في?نتور|فنشور"),
             "bernoulli", Text("A Venturi meter", "مقياس فنتوري"),
             Text("through a Venturi meter", "عبر مقياس فنتوري"), "discharge"),
    _Subject(phrases("pitot|بيتو"), "bernoulli", Text("A Pitot tube", "أنبوب بيتو")),
    _Subject(phrases(f"(?:{_FORCE}).{{0,80}}(?:{_BEND})|(?:{_BEND}).{{0,400}}(?:{_FORCE})"),
             "momentum", Text("The force on a bend or a nozzle", "القوة المؤثرة على كوع أو فوهة")),
    _Subject(phrases("capillar(?:y|ity)|surface tension|شعري|(?:توتر|شد) سطحي"),
             "fluid-properties", Text("Surface tension", "التوتر السطحي")),
)  # fmt: skip
_LAYOUTS = (
    _Subject(phrases("(?:energy|gradient|grade) line|خط (?:طاقة|قدرة|ميل|بيزومتري)"), "grade-lines",
             Text("Energy and hydraulic gradient lines", "خط الطاقة وخط الميل الهيدروليكي")),
    _Subject(phrases("parallel|side by side|(?:beside|alongside) (?:it|the first)"
                     "|توازي|متوازي|على تفرع|جنبا إلى جنب"),
             "parallel", Text("Pipes in parallel", "أنابيب على التوازي"),
             Text("through pipes in parallel", "في أنابيب على التوازي"), "discharge loss"),
    _Subject(phrases("branch(?:es|ing)?|splits?|divides|[يت]تفرع|فرعين"),
             "parallel", Text("Branching pipes", "أنابيب متفرعة"),
             Text("in branching pipes", "في أنابيب متفرعة"), "discharge loss"),
    _SERIES,
)  # fmt: skip
_FITTINGS = (
    _Subject(phrases(r"(?:sudden|abrupt)(?:ly)? (?:enlarg|expan|widen)\w*"
                     r"|(?:enlarge|expand|widen)s (?:sudden|abrupt)ly"
                     "|[يت]?(?:توسع|تسع|اتساع)(?: \\w+){0,2} (?:مفاجئ|فجأة|فجائي)"),
             "local-losses", Text("A sudden enlargement", "التوسع المفاجئ"),
             Text("at a sudden enlargement", "عند توسع مفاجئ"), "loss"),
    _Subject(phrases("sudden(?:ly)?|enlargement|contraction|valve|elbow|bend|(?:local|minor) losses"
                     "|مفاجئ|فجأة|فجائي|توسع|تضيق|صمام|محبس|كوع|أكواع"),
             "local-losses", Text("Local losses in a pipe", "الفواقد المحلية في أنبوب")),
)  # fmt: skip
_OTHERS = (
    _Subject(phrases("jump|قفزة"), "open-channels", Text("A hydraulic jump", "القفزة المائية")),
    _Subject(phrases("weir|notch|هدار"),
             "orifices-and-weirs", Text("Flow over a weir", "الجريان فوق هدار"),
             Text("over a weir", "فوق هدار"), "discharge"),
    _Subject(phrases("channel|canal|flume|sewer|river|manning|ch[eé]zy|(?:half|part(?:ly)?)[ -]full"
                     "|قناة|ترعة|نهر|صرف صحي|ماني?ن[غجك]|شيزي"),
             "open-channels", Text("Flow in an open channel", "الجريان في قناة مكشوفة"),
             Text("in an open channel", "في قناة مكشوفة"), "discharge velocity normal critical"),
    _Subject(phrases("emptie[ds]|to empty|emptying|تفريغ|إفراغ"),
             "orifices-and-weirs", Text("Emptying a tank", "تفريغ خزان")),
    _Subject(phrases("(?:jet|نفث|بثق).{0,200}(?:plate|vane|wall|صفيحة|لوح|ريشة|جدار)"),
             "momentum", Text("The force of a jet", "قوة النفث")),
    _Subject(phrases("orifice|فتحة|فوهة"),
             "orifices-and-weirs", Text("Flow through an orifice", "الجريان عبر فتحة"),
             Text("through an orifice", "عبر فتحة"), "discharge velocity"),
    _Subject(phrases("gate(?! valve)|بوابة"), "hydrostatics", Text("A gate", "بوابة"),
             Text("on a gate", "على بوابة"), "force"),
    _Subject(phrases("jet|نفث|بثق"), "bernoulli", Text("A jet", "النفث")),
    _Subject(phrases("manometer|مانومتر"), "hydrostatics", Text("A manometer", "المانومتر")),
    _Subject(phrases("float(?:ing)?|buoyan(?:t|cy)|barge|pontoon|metacent(?:re|er|ric)|upthrust"
                     "|[يت]?طفو|طافي?|عائم|ميتاسنتري|أرخميدس"),
             "buoyancy", Text("A floating body", "جسم طافٍ")),
    _Subject(phrases("dam|cent(?:re|er) of pressure|hydrostatic|سد|مركز ضغط|هيدروستاتيكي"),
             "hydrostatics", Text("The force of still water", "قوة ضغط الماء الساكن")),
    _Subject(phrases("bernoulli|برنولي"),
             "bernoulli", Text("Bernoulli’s equation", "معادلة برنولي")),
)  # fmt: skip
# These words turn up in every chapter, so they decide only where nothing else does.
_AT_REST = (
    _Subject(phrases("viscosity|viscous|shear|لزوجة|إجهاد قص"),
             "fluid-properties", Text("Viscosity", "اللزوجة")),
    _Subject(phrases("bulk modulus|compress(?:ed|ibility)|معامل (?:مرونة|انضغاط)"),
             "fluid-properties", Text("Compressibility", "قابلية الانضغاط")),
    _Subject(phrases("(?:find|calculate|determine) (?:the|its) density|gas constant|ثابت غاز"),
             "fluid-properties", _PROPERTIES),
    _Subject(phrases("pressure|ضغط"),
             "hydrostatics", Text("Pressure in a liquid", "الضغط في سائل")),
    _Subject(phrases("density|specific (?:weight|gravity)|كثافة|وزن نوعي"),
             "fluid-properties", _PROPERTIES),
)  # fmt: skip
_WANTED = {
    key: (phrases(words), Text(en, ar))
    for key, words, en, ar in (
        ("discharge", "discharge|flow(?: ?rate)?|rate of flow|Q|غزارة|تدفق|تصريف|تصرف|معدل جريان",
         "Discharge", "الغزارة"),
        ("velocity", "velocity(?! head)|speed|V|سرعة", "Velocity", "السرعة"),
        ("loss", "(?:head |friction )?los(?:s|t|ses)|h_?[fL]|فاقد|فواقد|ضياع|فقد",
         "Head loss", "فاقد الضاغط"),
        ("drop", "pressure (?:drop|difference|loss)|(?:هبوط|فرق|انخفاض) ضغط",
         "Pressure drop", "هبوط الضغط"),
        ("pressure", "pressure|ضغط", "Pressure", "الضغط"),
        ("reynolds", "reynolds|Re|(?:عدد|رقم) رينولدز", "Reynolds number", "عدد رينولدز"),
        ("friction", "friction factor|معامل احتكاك", "Friction factor", "معامل الاحتكاك"),
        ("power", "power|قدرة|استطاعة", "Power", "القدرة"),
        ("force", "force|thrust|قوة", "Force", "القوة المؤثرة"),
        ("normal", "normal depth|عمق (?:طبيعي|نظامي)", "Normal depth", "العمق الطبيعي"),
        ("critical", "critical depth|عمق حرج", "Critical depth", "العمق الحرج"),
    )
}  # fmt: skip
_ASKED = re.compile(
    r"\b(?:find|calculate|determine|compute|estimate|obtain|what(?: is| are| will be)?"
    r"|[وف]?(?:احسب|اوجد|جد|حدد|عين)|(?:ال)?مطلوب:? (?:حساب|ايجاد|تحديد|تعيين)"
    r"|ف?ما(?: هو| هي| مقدار)?)\b"
    r"[: \n]*(?:\(?\w[).-] ?)?(?:(?:the|its|mean|average|total|قيمه|مقدار) )*",
    re.IGNORECASE,
)
# PIPE also has words that need not mean one: the line of action, a U-tube.
_SURELY_PIPE = phrases("pipe(?:line|work)?|main|penstock|hose|أنبوب|أنابيب|ماسور|مواسير|قسطل")
_SEVERAL = phrases("(?:two|three|both) pipe|(?:second|other) pipe|(?:أنبوب|ماسورت)(?:ان|ين)")
_ROUND = phrases("gate(?! valve)|cylinder|sphere|disc|plate|piston|بوابة|أسطوانة|كرة|صفيحة|مكبس")
_FRICTIONS = {"friction", "darcy", "fanning", "hazen-williams", "roughness", "friction-loss"}


def is_about_pipes(text: str, keys: Sequence[str]) -> bool:
    """`text` is folded, and `keys` are the meanings of its quantities."""
    is_implied = "diameter" in keys or (keys.count("pressure") > 1 and keys.count("level") > 1)
    return bool(_SURELY_PIPE.search(text) or (is_implied and not _ROUND.search(text)))


def subject_of(text: str, language: str, keys: Sequence[str]) -> tuple[str, str]:
    """The topic and the title of a folded statement. Either is empty if nothing fits."""
    piped = _of_pipes(text, keys) if is_about_pipes(text, keys) else None
    # A pipeline stays the subject though it ends in a jet or a channel.
    is_pipeline = {"diameter", "length"} <= set(keys) or piped in _LAYOUTS
    other = None if piped and is_pipeline else _first(_OTHERS, text)
    if not (subject := _first(_SYSTEMS, text) or other or piped or _first(_AT_REST, text)):
        return "", ""
    return subject.topic, _title(subject, text)[language]


def _first(subjects: Sequence[_Subject], text: str) -> _Subject | None:
    return next((subject for subject in subjects if subject.words.search(text)), None)


def _of_pipes(text: str, keys: Sequence[str]) -> _Subject:
    if layout := _first(_LAYOUTS, text):
        return layout
    lengths = sum(key in ("length", "part", "total-length") for key in keys)
    if (lengths and keys.count("diameter") > 1) or _SEVERAL.search(text):
        return _SERIES
    if lengths or _FRICTIONS.intersection(keys):
        return _ONE_PIPE
    if fitting := _first(_FITTINGS, text):
        return fitting
    is_bernoulli = {"pressure", "level", "reading"}.intersection(keys)
    return _ONE_PIPE._replace(topic="bernoulli") if is_bernoulli else _ONE_PIPE


def _title(subject: _Subject, text: str) -> Text:
    for asked in _ASKED.finditer(text):
        for words, wanted in (_WANTED[key] for key in subject.asks.split()):
            if words.match(text, asked.end()):
                return in_terms_of(wanted, text, asked.end()).then(subject.place)
    return subject.title
