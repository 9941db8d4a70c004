"""Decides what each quantity of a question is, and what to call it."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import count

from ghazara.editor.guesses import cues
from ghazara.editor.guesses.meanings import (
    LENGTH,
    PIPE,
    Meaning,
    general_meaning,
    meanings,
    phrases,
)
from ghazara.editor.guesses.numerals import Quantity
from ghazara.editor.guesses.passage import MASK
from ghazara.editor.guesses.quantities import LISTED, are_alike
from ghazara.editor.guesses.rows import headings
from ghazara.editor.guesses.symbols import RESERVED, meaning_of

_OWNERS = {
    "diameter": PIPE,
    "opening": phrases("orifice|nozzle|throat|hole|mouthpiece|فتح|فوه|عنق|اختناق|ثقب"),
    "jet": phrases("jet|نفث|بثق"),
    "vessel": phrases("tank|vessel|cylinder|خزان|وعاء"),
    "body": phrases(
        "gate(?! valve)|shaft|disc|sphere|ball|drop(?:let)?(?= of| has)|bubble|piston|buoy"
        "|impeller|runner|بوابة|قرص|كرة|قطرة(?= ماء)|فقاعة|مكبس|مروحة|دافعة|أسطوانة|عمود"
    ),
}
_NEXT_WORDS = re.compile(r"(?:[ -](?!(?:and|is|to|in|at|of|from|with|the|an?)\b)[a-z]+){1,4}")
_ARTICLE = re.compile(r"\b(?:an?|the) $", re.IGNORECASE)
_ANOTHER = phrases(
    "second|third|other|then|to|while|downstream|after|ثاني|ثالث|آخر|أخرى|ثم|إلى|بعد|سفلي"
    r"|(?-i:[B-D2-4])(?= )"
)
_LEVELS = phrases("level|surface|منسوب|مناسيب")
_CENTROID = phrases("centroid|its cent(?:re|er)|cent(?:re|er) of (?:area|gravity)|مركز(?:ها?| ثقل)")
_TOP = phrases("(?:top|upper) edge|حافة (?:عليا|علوية)")
_HUMP = phrases("hump|step|عتبة|نتوء")
_LAWS = {
    "darcy": phrases("darcy|moody|colebrook|دارسي|مودي"),
    "fanning": phrases("fanning|فاني?ن[غجك]|4 ?f ?L\\w*"),
    "hazen-williams": phrases(meanings()["hazen-williams"].before),
    "chezy": phrases(meanings()["chezy"].before),
}


def meanings_of(found: Sequence[Quantity], text: str) -> list[Meaning]:
    """One for each quantity of a folded text."""
    told = list(_each_told(found, text))
    # One word may serve a list, from either end: "lengths 15 m and 45 m", "15 m and 45 m long".
    pairs = [(n, n + 1) for n in range(len(found) - 1)]
    for source, target in pairs + [pair[::-1] for pair in reversed(pairs)]:
        first, second = found[min(source, target)], found[max(source, target)]
        is_list = LISTED.fullmatch(text, first.end, second.start) and are_alike(first, second)
        if is_list and told[target] is None:
            told[target] = told[source]
    has_pipes = PIPE.search(text) is not None
    decided: list[Meaning] = []
    for place, (quantity, meaning) in enumerate(zip(found, told, strict=True)):
        # "The first is 15 m long and the second 45 m."
        earlier = (
            decided[n]
            for n in reversed(range(max(place - 4, 0), place))
            if quantity.measure == LENGTH and are_alike(found[n], quantity)
            if _ANOTHER.search(text, found[place - 1].end, quantity.start)
            if ". " not in text[found[n].end : quantity.start]
        )
        decided.append(meaning or next(earlier, None) or _by_size(quantity, has_pipes))
    return _refined(found, decided, text, has_pipes)


def _each_told(found: Sequence[Quantity], text: str) -> Iterator[Meaning | None]:
    used = 0  # the words up to here have told an earlier quantity
    unused = ""
    for quantity, following in zip(found, [*found[1:], None], strict=False):
        since = text[max(used, quantity.start - cues.REACH) : quantity.start]
        before = (unused + since)[-cues.REACH :].rpartition(MASK)[2]
        after = text[quantity.end : following.start if following else None][: cues.REACH]
        if (heading := headings(text, quantity.start)) is not None:
            before = f"{heading[-cues.REACH :]} ".replace(MASK, "")
        # In "the loss in a 100 mm pipe is 6 m", the first words are waiting for the last number.
        is_adjective = _ARTICLE.search(before[-5:])
        meaning, length = _told(quantity, "" if is_adjective else before, after)
        if meaning and meaning.key == "diameter":
            meaning = _diameter_of(quantity, before, after[length:])
        yield meaning
        used, unused = quantity.end + length, before if is_adjective else ""


def _owner(words: str) -> str | None:
    """The last thing named that has a diameter."""
    named = ((each.start(), key) for key, said in _OWNERS.items() for each in said.finditer(words))
    return max(named, default=(0, None))[1]


def _diameter_of(quantity: Quantity, before: str, after: str) -> Meaning:
    """Only a pipe comes in commercial sizes."""
    following = _NEXT_WORDS.match(after)
    key = (following and _owner(following[0])) or _owner(cues.sentence(before)) or "diameter"
    return meanings()["diameter" if key == "vessel" and quantity.value < 0.8 else key]


def _told(quantity: Quantity, before: str, after: str) -> tuple[Meaning | None, int]:
    """What its own words and symbol say, and how many characters after it they take."""
    if quantity.meaning:
        return quantity.meaning, 0
    measure = quantity.measure
    near, far = cues.adjacent(before, measure), cues.before(before, measure)
    if quantity.name:
        own = meaning_of(quantity.name, measure)[0]
        stem = quantity.name.rstrip("0123456789_").lower()
        agrees = far and stem in (name.lower() for name in far.names)
        if meaning := (far if agrees else near or own or far):
            return meaning, 0
    if cue := cues.after(after, measure, "after"):
        if "apart" in after[: cue.end] and _LEVELS.search(before[-50:]):
            return meanings()["difference"], cue.end  # their levels are 9 m apart
        # "At a depth of 2 m below the surface" is told twice, and better the first time.
        is_weak = cue.meaning.key in ("height", "depth", "distance", "part", "head")
        if near and is_weak and not (near.key == "height" and cue.meaning.key == "head"):
            return near, 0
        return cue.meaning, cue.end
    if near:
        return near, 0
    cue = cues.after(after, measure, "noun")
    # "15 m length of 200 mm pipe" tells the first number, but "15 m diameter of 200 mm" does not.
    is_next = cue and re.fullmatch(r" ?(?:of|is|=|:) ?", after[cue.end :])
    if cue and not (is_next and cue.meaning.key != "length"):
        return cue.meaning, cue.end
    if measure == LENGTH and (following := _NEXT_WORDS.match(after)) and _owner(following[0]):
        return _by_size(quantity, has_pipes=True), 0
    return far, 0


def _by_size(quantity: Quantity, has_pipes: bool) -> Meaning:
    measure, size = quantity.measure, max(each.value for each in quantity.readings)
    if measure == LENGTH and has_pipes and 0.005 <= size <= 1.5:
        return meanings()["diameter"]
    if measure == meanings()["unit-discharge"].measure and size > 0.02:
        return meanings()["unit-discharge"]  # no liquid of the course is so viscous
    return general_meaning(quantity.unit)


def _refined(
    found: Sequence[Quantity], decided: list[Meaning], text: str, has_pipes: bool
) -> list[Meaning]:
    """What only the whole question can tell."""
    known = meanings()
    laws = {key for key, words in _LAWS.items() if words.search(text)}
    keys = [meaning.key for meaning in decided]
    lengths = [n for n, key in enumerate(keys) if key == "length"]
    parts = [found[n].value for n, key in enumerate(keys) if key == "part"]
    if not lengths and "total-length" not in keys and keys.count("distance") == 1 and has_pipes:
        keys[keys.index("distance")] = "length"  # how far the pipe has to go
    is_whole = len(lengths) == 1 and parts and lengths[0] < keys.index("part")
    if is_whole and found[lengths[0]].value > max(parts):
        keys[lengths[0]] = "total-length"
    for place, quantity in enumerate(found):
        since = found[place - 1].end if place else 0
        if keys[place] == "depth" and _CENTROID.search(cues.sentence(text[since : quantity.start])):
            keys[place] = "centroid-depth"
        elif keys[place] == "depth" and _TOP.search(cues.sentence(text[since : quantity.start])):
            keys[place] = "top-depth"
        elif keys[place] == "height" and _HUMP.search(text[since : quantity.end + 15][-45:]):
            keys[place] = "hump"
        elif keys[place] == "force-per-length" and abs(quantity.value) < 1:
            keys[place] = "surface-tension"
        elif keys[place] == "height" and "suction-lift" in keys:
            keys[place] = "delivery-head"
        elif keys[place] == "friction":
            # Books that use 4f put Darcy's name to it too, so the size has the last word.
            is_darcy = "darcy" in laws or not quantity.name
            if "fanning" in laws:
                keys[place] = "fanning"
            elif is_darcy and quantity.number > 0.01:
                keys[place] = "darcy"
        elif keys[place] == "coefficient" and "chezy" in laws:
            keys[place] = "chezy"
        elif keys[place] == "coefficient" and ("hazen-williams" in laws or quantity.number >= 90):
            keys[place] = "hazen-williams"
    return [known.get(key, meaning) for key, meaning in zip(keys, decided, strict=True)]


def _stems(found: Sequence[tuple[Quantity, Meaning]]) -> Iterator[str]:
    """A time and a thickness are not t1 and t2, if one of them has another symbol."""
    kinds = {quantity.name: quantity.measure for quantity, _ in found}
    for quantity, meaning in sorted(found, key=lambda each: len(each[1].names)):
        if not quantity.name:
            kinds.setdefault(meaning.names[0], meaning.measure)
    for quantity, meaning in found:
        free = (n for n in meaning.names if kinds.get(n, meaning.measure) == meaning.measure)
        yield quantity.name or next(free, meaning.names[0])


def names_for(found: Sequence[tuple[Quantity, Meaning]], taken: Collection[str]) -> list[str]:
    """A free name for each: its written symbol or its meaning's, numbered if that is shared."""
    stems = list(_stems(found))
    written = Counter(quantity.name for quantity, _ in found)
    used = {*taken, *RESERVED}
    own = {name for name, times in written.items() if name and times == 1} - used
    used |= own
    shared = Counter(stems)
    names = []
    for (quantity, _), stem in zip(found, stems, strict=True):
        if quantity.name in own:
            names.append(stem)
            continue
        name = stem
        if shared[stem] > 1 or stem in used or f"{stem}1" in used:
            joint = "_" if stem[-1].isdigit() else ""
            first = 2 if stem in taken else 1
            name = next(n for i in count(first) if (n := f"{stem}{joint}{i}") not in used)
        used.add(name)
        names.append(name)
    return names
