"""The words that units are made of, in English, Arabic, French and Persian.

Sizes come from hydraulics.units.
"""

from collections.abc import Iterator

from grading.reading.sizes import ONE, TURN, Size, sized
from hydraulics.units import unit

# Hamza, the dots of a last letter and Persian letter shapes are all typed either way.
LETTERS = str.maketrans("أإآٱةىیکئگپμΜéèÉÈ", "ااااهييكيغبuueeEE")

# Short forms and irregular plurals, taken as they stand.
_SHORT = {
    "m": "m masl mt mts mtr mtrs م أمتار",
    "µm": "um",
    "mm": "mm mms مم ملم",
    "cm": "cm cms سم سانت",
    "dm": "dm دسم",
    "km": "km kms كم كلم",
    "in": "in ins inches \" ''",
    "ft": "ft feet foot ' أقدام",
    "yd": "yd yds",
    "mi": "mi أميال",
    "ha": "ha",
    "L": "l lt lts ltr ltrs lit ل ألتار",
    "mL": "cc مل",
    "gal": "gal gals usgal",
    "s": "s sec secs ث ثا ثوان ثواني",
    "min": "min mins د دق دقائق",
    "h": "h hr hrs س سا",
    "d": "d أيام",
    "kg": "kg kgs كغ كغم كلغ كج كجم",
    "g": "g gm gr غ غم جم",
    "t": "t أطنان",
    "lb": "lb lbs lbm أرطال",
    "m/s": "mps",
    "ft/s": "fps",
    "km/h": "kph kmh kmph",
    "mph": "mph",
    "m³/h": "cmh",
    "m³/d": "cmd",
    "L/s": "lps",
    "L/min": "lpm",
    "L/h": "lph",
    "L/d": "lpd",
    "ML/d": "mld",
    "cfs": "cfs",
    "ft³/min": "cfm",
    "gpm": "gpm usgpm",
    "mgd": "mgd",
    "Pa": "pa با",
    "kPa": "kpa kpag كبا",
    "GPa": "gpa",
    "bar": "barg",
    "mbar": "mbar",
    "atm": "atm",
    "psi": "psi psig",
    "psf": "psf",
    "kgf/cm²": "ksc",
    "W": "w",
    "kW": "kw",
    "hp": "hp bhp horsepower أحصنة",
    "J": "j",
    "kJ": "kj",
    "kWh": "kwh",
    "lb/ft³": "pcf",
    "St": "st",
    "cSt": "cst",
    "P": "p",
    "cP": "cp",
    "N": "n ن",
    "kN": "kn كن",
    "kgf": "kgf",
    "lbf": "lbf",
}
# Nouns, which also have regular plurals and duals. The metric ones take a prefix.
_METRIC_NOUNS = {
    "m": "metre meter متر",
    "L": "litre liter لتر ليتر",
    "s": "second seconde ثانية",
    "g": "gram gramme غرام جرام",
    "Pa": "pascal باسكال بسكال",
    "bar": "bar بار",
    "W": "watt واط وات",
    "J": "joule جول",
    "N": "newton نيوتن نيوطن",
    "St": "stoke ستوك ستوكس",
    "P": "poise بواز بويز",
}
_OTHER_NOUNS = {
    "µm": "micron ميكرون مايكرون",
    "cm": "سنتمتر سانتمتر",
    "mm": "ملمتر",
    "in": "inch pouce بوصة إنش إنج اینچ",
    "ft": "pied قدم فوت",
    "yd": "yard ياردة",
    "mi": "mile ميل",
    "ha": "hectare هكتار",
    "m³": "cum cbm",
    "m²": "sqm",
    "mL": "مللتر",
    "gal": "gallon غالون جالون",
    "min": "minute دقيقة",
    "h": "hour heure ساعة ساعت",
    "d": "day jour يوم روز",
    "t": "tonne طن",
    "lb": "pound رطل باوند",
    "slug": "slug سلغ سلج",
    "m³/s": "cumec",
    "cfs": "cusec",
    "atm": "atmosphere",
    "mmHg": "torr",
    "hp": "حصان",
}
_PREFIX_NAMES = {
    1e-6: "micro ميكرو مايكرو مكرو",
    1e-3: "milli mili ملي ميلي مللي ميللي",
    1e-2: "centi سنتي سانتي",
    1e-1: "deci ديسي",
    1e3: "kilo كيلو ك",
    1e6: "mega ميغا ميجا ميكا",
    1e9: "giga غيغا جيجا",
}
PREFIXES = {name: scale for scale, names in _PREFIX_NAMES.items() for name in names.split()}


def _forms(noun: str) -> Iterator[str]:
    yield noun
    if noun.isascii():
        yield noun + "s"
    elif noun.endswith("ه"):
        yield from (noun[:-1] + ending for ending in ("تان", "تين", "ات"))
    else:
        yield from (noun + ending for ending in ("ا", "ان", "ين", "ات"))


def _words() -> Iterator[tuple[str, Size]]:
    for symbol, nouns in _METRIC_NOUNS.items():
        for noun in nouns.translate(LETTERS).split():
            for prefix, scale in {"": 1.0, **PREFIXES}.items():
                size = sized(symbol, scale)
                yield from ((prefix + form, size) for form in _forms(noun))
    for symbol, nouns in _OTHER_NOUNS.items():
        for noun in nouns.translate(LETTERS).split():
            yield from ((form, sized(symbol)) for form in _forms(noun))
    for symbol, words in _SHORT.items():
        yield from ((word, sized(symbol)) for word in words.translate(LETTERS).split())
    yield "gph", sized("gpm", 1 / 60)
    yield "gpd", sized("mgd", 1e-6)
    yield "hpa", sized("Pa", 100)
    yield "kl", sized("L", 1000)
    yield "impgal", sized("L", 4.54609)
    for word in ("metrichp", "ch", "cv", "cheval", "chevaux"):
        yield word, sized("W", 75 * unit("kgf").factor)


# The words that came with format 2.
_LATER_SHORT = {
    "°": "° deg degs",
    "rad": "rad rads rd راد",
    "K": "k degk",
    "°C": "c degc",
    "°F": "degf",
    "Hz": "hz hertz هرتز هيرتز",
    "rpm": "rpm rpms",
    "rev/s": "rps",
    "GN": "gn",
    "tf": "tf",
    "dyn": "dyn",
    "lbf·ft": "ftlb ftlbs ftlbf lbft lbfft",
    "lbf·in": "inlb inlbs lbin",
    "kip·ft": "kipft ftkip",
    "tf·m": "tfm",
    "kg·K": "kgk",
}
_LATER_NOUNS = {
    "°": "degree degre درجة",
    "rad": "radian راديان",
    "kip": "kip كيب",
    "dyn": "dyne داين",
}


def _later_words() -> Iterator[tuple[str, Size]]:
    for symbol, words in _LATER_SHORT.items():
        yield from ((word, sized(symbol)) for word in words.split())
    for symbol, nouns in _LATER_NOUNS.items():
        for noun in nouns.translate(LETTERS).split():
            yield from ((form, sized(symbol)) for form in _forms(noun))
    for noun in ("rev", "revolution", "rotation", "turn", "tour", "tr", "دوره", "لفه"):
        yield from ((form, TURN) for form in _forms(noun))


LATER_WORDS = dict(_later_words())
WORDS = LATER_WORDS | dict(_words())

# What a length is a column of. These only ever follow a unit.
LIQUIDS = {"water": ONE, "head": ONE, "hg": sized("mmHg").times(sized("mm"), -1)}

# Tried when the first meaning is not the kind of quantity that is wanted.
SECOND_MEANINGS = {
    "water": sized("kgf").times(sized("L"), -1),
    "cms": sized("m³/s"),
    "pcf": sized("lbf/ft³"),
    "j": sized("d"),  # jour
    **dict.fromkeys(("t", "tonne", "tonnes", "طن"), sized("kgf", 1000)),
    **dict.fromkeys(("lb", "lbs", "pound", "pounds", "رطل", "باوند"), sized("lbf")),
}

# The symbols whose first letter is milli or mega by its case alone.
MILLI_OR_MEGA = {"mpa": "pascal", "mw": "watt", "ml": "litre", "mn": "newton", "mj": "joule"}

PER = frozenset(("/", "\\", "per", "par", "a", "بر", "در", "في", "لكل", "كل", "علي"))
POWER_BEFORE = {"square": 2, "sq": 2, "cubic": 3, "cu": 3}
POWER_AFTER = {
    **dict.fromkeys(
        ("squared", "square", "carre", "carres", "تربيع", *_forms("مربع"), *_forms("مربعه")), 2
    ),
    **dict.fromkeys(("cubed", "cube", "cubes", "تكعيب", *_forms("مكعب"), *_forms("مكعبه")), 3),
}

# Symbols typed with no gap: the power in ms-1 belongs to the s alone.
RUN_TOGETHER = {
    "ms": "m s", "ls": "l s", "fts": "ft s", "mh": "m h", "lmin": "l min", "kgm": "kg m",
    "kgs": "kg s", "gcm": "g cm", "nm": "n m", "knm": "kn m", "nmm": "n mm", "ns": "n s",
    "nsm": "n s m", "pas": "pa s", "sm": "s m", "cuft": "cu ft", "sqft": "sq ft", "mmhg": "mm hg",
    "cmhg": "cm hg", "inhg": "in hg", "mwc": "m water", "mmwc": "mm water", "mwg": "m water",
}  # fmt: skip

# Phrases that stand for one word, as patterns over text with its Arabic letters folded.
PHRASES = (
    (r"(?:of )?(?:h[2₂]o|\b(?:water(?: column| gauge)?|w\.?c)\b)", " water "),
    (r"\b(?:من )?(?:عمود )?(?:ال)?(?:ماء?|مياه|مايي)\b", " water "),
    (r"\b(?:of )?mercury\b|\b(?:من )?(?:عمود )?(?:ال)?زيبقي?\b", " hg "),
    (r"\bm\.? ?c\.?e\b", "m water"),  # mètre de colonne d'eau
    (r"\bof (?=head\b|hg\b)|\(gau?ge\)|\bgau?ge\b", " "),
    (r"(?:(?<=pa)|(?<=bar)|(?<=psi))(?: ?\(g\)| g$)", ""),
    (r"(?<= )(?:a\.?m?\.?s\.?l|above (?:datum|sea level))$", ""),
    (r"(?<=/) ?(?-i:mn)$", "min"),
    (r"\bk (pa|w|n)\b", r"k\1"),
    (r"^ك[ ./]{1,2}و$", "kw"),
    (r"^سا?نتي$", "cm"),
    (r"(?<=3)ps$", "/s"),
    (r"\b(?:kg|kilograms?)[ -]force\b|\b(?:كغم?|كجم|كيلو ?[غج]رام)[ .](?:قوه|ثقلي?|ق)\b", "kgf"),
    (r"\b(?:lbs?|pounds?)[ -]force\b|\b(?:رطل|باوند) قوه\b", "lbf"),
    # A kilogram on a square centimetre is always a weight.
    (r"\b(?:kg|كغم?|كجم)(?= ?/ ?(?:cm|سم)\^?2)", "kgf"),
    (r"\b(?:imp(?:erial)?|uk)\.? gal(?:lon)?s?\b", "impgal"),
    (r"\bu\.?s\.? (?=gal|gpm)", ""),
    (r"\b([غج]الون) امريكي\b", r"\1"),
    (r"\bmetric (?:hp|horse ?power)\b|\bحصان متري\b", "metrichp"),
    (r"\bhorse power\b|\bh\.p\b|\bحصان ميكانيكي\b", "hp"),
    (r"\bضغط جوي\b", "atm"),
    (r"\b(mpa)s\b", r"\1 s"),
)

_DEGREE = r"(?:°|\bdeg(?:ree?)?s?\.?|\b(?:ال|بال)?درج(?:ه|ات|تان|تين))"
_PER_LENGTH = r"(?:/|\bper|كل) ?(?:m|met(?:re|er)|ft|foot|م|متر|قدم)"
LATER_PHRASES = (
    (r"^o(?= ?[cfk]?$)|\u030a", "°"),
    (rf"(?:{_DEGREE} ?)?\b(?:celsius|centigrade|(?:ال)?م[يو]{{1,2}}ويه?|سي?لي?[زس]يوس)\b", " degc"),
    (rf"(?:{_DEGREE} ?)?\b(?:fahrenheit|ف[اه]{{1,2}}رن?ها?يت|ف)\b|^f$", " degf"),
    (rf"(?:{_DEGREE} ?)?\b(?:kelvins?|كي?لفي?ن|مطلقه)\b|^ك$", " degk"),
    (rf"{_DEGREE} ?([cfk])\b|\b([cfk]) ?°", r" deg\1\2"),
    (rf"{_DEGREE} ?[مس]\b|\b[مس] ?°", " degc"),
    (r"\b(?:درجه )?نصف قطريه\b|\bزاويه نصف قطريه\b", "rad"),
    (r"\br\.? ?p\.? ?m\b|\br ?/ ?min\b", "rpm"),
    (r"\br\.p\.s\b", "rps"),
    (r"\b(rad|rev)(s|min)(?=\^?-1)", r"\1 \2"),
    (r"\b(mn)m\b", r"\1 m"),
    (r"\b(?:t|tonnes?)[ -]force\b|\bطن[ .](?:قوه|ثقلي?)\b", "tf"),
    (rf"({_PER_LENGTH}) (?:(?:of )?(?:width|run|length)|(?:من )?(?:ال)?عرض|طولي)$", r"\1"),
    (r"√ ?([^\W\d_]+)", r" \1^0.5"),
    (r"\^?½", "^(1/2)"),
    (r"\^?⅓", "^(1/3)"),
    (r" اس ?(?=[-(0-9])", "^"),
)
# Of a rate only. Anywhere else it is minutes over minutes.
TURNS_A_MINUTE = r"د ?[/.\\] ?(?:د|دق|دقيقه)"

# Ratios, which are whole units and never part of a longer one.
RATIOS = {
    spelling.translate(LETTERS): sized(symbol)
    for symbol, spellings in {
        "%": "%,percent,per cent,pct,pour cent,درصد,"
        "بالمئة,بالمائة,بالمية,في المئة,في المائة,في المية",
        "‰": "‰,per mille,permille,per mil,بالألف,في الألف",
        "": "-,dimensionless,unitless,no unit,no units,بلا وحدة,بدون وحدة,لا بعدي",
    }.items()
    for spelling in spellings.split(",")
}
