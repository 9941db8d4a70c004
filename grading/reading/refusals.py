"""What a student is told when an answer cannot be read."""

from hydraulics.text import InputError, Text


class TwoReadingsError(InputError):
    """The text can mean two things. `choices` spells each one so that it cannot."""

    def __init__(self, first: str, second: str) -> None:
        super().__init__(_TWO_READINGS.format(first=first, second=second))
        self.choices = (first, second)


def quoted(typed: str) -> str:
    """A piece of the answer, short and free of what JSON or PostgreSQL would reject."""
    safe = "".join(each if each.isprintable() else "\ufffd" for each in typed[:30])
    return safe + "…" if len(typed) > 30 else safe


_TWO_READINGS = Text(
    "This can be read in two ways. Do you mean {first} or {second}?",
    "تحتمل هذه الإجابة قراءتين. هل تقصد {first} أم {second}؟",
)
TOO_LONG = Text(
    "This answer is too long. The limit is {limit} characters.",
    "الإجابة طويلة جدًا. الحد الأقصى لعدد الأحرف هو {limit}.",
)
NO_NUMBER = Text(
    "No number could be read here. Type one in digits, such as 2.5 or 2.5e-3.",
    "تعذّرت قراءة عدد هنا. اكتب عددًا بالأرقام، مثل \u20662.5\u2069 أو \u20662.5e-3\u2069.",
)
ONE_NUMBER = Text(
    "Type one number only, not a list or a range.",
    "اكتب عددًا واحدًا فقط، لا عدة أعداد ولا مجالًا.",
)
ARITHMETIC = Text(
    "Type the result as one number, not a calculation or a range. "
    "A power of ten is written 2.5e-3 or 2.5×10^-3.",
    "اكتب الناتج عددًا واحدًا، لا عملية حسابية ولا مجالًا. "
    "تُكتب قوة العشرة هكذا: \u20662.5e-3\u2069 أو \u20662.5×10^-3\u2069.",
)
UNFINISHED = Text(
    "This gives a power, a multiple or a function of the quantity. Type the quantity itself.",
    "هذه قيمة قوة للكمية أو مضاعف لها أو دالة فيها. أكمل الحساب واكتب قيمة الكمية نفسها.",
)
SEPARATORS = Text(
    "The signs between the digits are unclear. Use one decimal sign and no grouping, as in 1234.5.",
    "الفواصل بين الأرقام غير واضحة. استخدم فاصلة عشرية واحدة دون فواصل للآلاف، "
    "مثل \u20661234.5\u2069.",
)
MINUS_LAST = Text(
    "Put a minus sign just before the digits that it belongs to, as in -2.5 or 2.5e-3.",
    "اكتب إشارة السالب قبل الأرقام التي تخصّها مباشرة، مثل \u2066-2.5\u2069 أو \u20662.5e-3\u2069.",
)
ZERO_DENOMINATOR = Text("A fraction cannot have zero below the line.", "لا يكون مقام الكسر صفرًا.")
OUT_OF_RANGE = Text(
    "This number is too large or too small to work with. Check the power of ten.",
    "هذا العدد أكبر أو أصغر من أن يُحسب. راجع قوة العشرة.",
)
HIDDEN_CHARACTER = Text(
    "This answer holds a hidden character that may change its meaning. Clear it and type it again.",
    "في الإجابة رمز خفي قد يغيّر معناها. امسحها ثم اكتبها من جديد.",
)
MIXED_ZERO = Text(
    "An Arabic zero among Western digits looks like a decimal point. Use one set of digits.",
    "الصفر «٠» بين أرقام من نوع آخر يشبه الفاصلة العشرية. استخدم نوعًا واحدًا من الأرقام.",
)
UNKNOWN_UNIT = Text("“{typed}” is not a unit that can be read.", "تعذّرت قراءة الوحدة «{typed}».")
TWO_UNITS = Text(
    "This answer has two different units. Give only one.",
    "في الإجابة وحدتان مختلفتان. اكتب وحدة واحدة فقط.",
)
WRONG_KIND = Text(
    "“{typed}” is a unit of {kind}, but this answer is {wanted}.",
    "«{typed}» وحدة {kind}، والمطلوب هنا {wanted}.",
)
OTHER_KIND = Text(
    "“{typed}” does not fit: this answer is {wanted}.",
    "الوحدة «{typed}» لا تناسب هذه الإجابة، فالمطلوب هنا {wanted}.",
)
NO_FIT = Text("“{typed}” does not fit this answer.", "الوحدة «{typed}» لا تناسب هذه الإجابة.")
SIXTY = Text(
    "The minutes and seconds of an angle must each be less than 60.",
    "يجب أن يقلّ كلٌّ من دقائق الزاوية وثوانيها عن 60.",
)
DECIMALS_LAST = Text(
    "Only the last part of an angle may have decimals, as in 15.2° or 15°12.5′.",
    "لا يكون الكسر العشري إلا في الجزء الأخير من الزاوية، "
    "مثل \u206615.2°\u2069 أو \u206615°12.5′\u2069.",
)
PI_IN_RADIANS = Text(
    "A multiple of π is an angle in radians. Type it with rad, or with no unit.",
    "مضاعفات π زوايا بالراديان. اكتب بعدها rad، أو اتركها بلا وحدة.",
)
USE_UNIT = Text(
    "Give the answer in {symbol}.",
    "اكتب الإجابة بوحدة {symbol}.",
)
USE_DEGREES = Text("Give the answer in degrees.", "اكتب الإجابة بالدرجات.")
USE_NO_UNIT = Text("Type the number alone.", "اكتب العدد وحده.")
TURNS_OR_RADIANS = Text(
    "It is unclear whether this unit counts turns or radians. Write rev/s, rpm or rad/s.",
    "لا يتضح هل تعدّ هذه الوحدة الدورات أم الراديانات. اكتب rev/s أو rpm أو rad/s.",
)
MILLI_OR_MEGA = Text(
    "It is unclear whether this unit is milli or mega. Write its name in full, or use another.",
    "لا يتضح هل المقصود بالوحدة «ميلي» أم «ميغا». اكتب اسمها كاملًا أو استخدم وحدة أخرى.",
)
