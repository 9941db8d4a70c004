"""What an author is told about a fault in a problem."""

from collections.abc import Iterator

from hydraulics.text import Text

Found = Iterator[tuple[str, Text]]  # the field of a row, and what is wrong with it

REQUIRED = Text("This field is required.", "هذا الحقل مطلوب.")
TOO_LONG = Text("Use at most {n} characters.", "الحد الأقصى لعدد الأحرف هو {n}.")
TOO_MANY = Text(
    "A problem has at most {n} rows under “{section}”.",
    "الحد الأقصى لعدد الصفوف في «{section}» هو {n}.",
)
SLUG = Text(
    "Use up to 50 Latin letters, digits and hyphens.",
    "استعمل حروفًا لاتينية وأرقامًا وشرطات، حتى 50 حرفًا.",
)
CHOICE = Text("Choose one of: {choices}.", "اختر واحدًا من: {choices}.")
NAME = Text(
    "A name is a Latin letter followed by letters, digits or _, at most 30 in all.",
    "الاسم حرف لاتيني تتبعه حروف أو أرقام أو الرمز _، ولا يزيد على 30 حرفًا.",
)
PART_NAME = Text(
    "Use a whole number, or up to 20 Latin letters, digits and _ that begin with a letter.",
    "استعمل عددًا صحيحًا، أو حتى 20 من الحروف اللاتينية والأرقام والرمز _ على أن تبدأ بحرف.",
)
RESERVED = Text(
    "“{name}” has its own meaning in formulas. Choose another name.",
    "للاسم «{name}» معنى خاص في الصيغ. اختر اسمًا آخر.",
)
REPEATED = Text("The name “{name}” is used twice.", "الاسم «{name}» مستعمل مرتين.")
UNKNOWN_NAME = Text(
    "“{name}” is neither a given nor a step.", "الاسم «{name}» ليس من المعطيات ولا من الخطوات."
)
TOO_EARLY = Text(
    "“{name}” is not known yet at this point.", "قيمة «{name}» غير معروفة بعد عند هذا الموضع."
)
NEEDS_TEST = Text("Write a comparison, such as {example}.", "اكتب مقارنة، مثل {example}.").format(
    example="V < 5"
)
NEEDS_NUMBER = Text(
    "This must give a number, not a comparison.", "يجب أن تعطي هذه الصيغة عددًا لا مقارنة."
)
ARGUMENTS = Text(
    "“{name}” has the wrong number of values in its brackets.",
    "عدد القيم بين قوسي «{name}» غير صحيح.",
)
ROOT = Text(
    "Write a root as {form}, once in a formula, with no solved quantity inside it.",
    "اكتب الجذر على الصورة {form}، مرة واحدة في الصيغة، ودون كمية من حل الشبكة داخله.",
).format(form="root(x, left = right, low, high)")
NO_SOLVER = Text(
    "“{name}” comes from the solver, and cannot be used here.",
    "قيمة «{name}» تأتي من حل الشبكة، ولا يمكن استعمالها هنا.",
)
SYSTEM_NOT_READY = Text(
    "The system cannot be solved here, because it is sized by “{name}”, which comes later.",
    "لا يمكن حل الشبكة هنا، لأن أبعادها تعتمد على «{name}» الذي يُحسب لاحقًا.",
)
UNKNOWN_PART = Text(
    "The system has no part “{part}” for {name}.",
    "ليس في الشبكة جزء باسم «{part}» يصلح للدالة {name}.",
)
UNKNOWN_NODE = Text("There is no node “{name}”.", "لا توجد عقدة باسم «{name}».")
SAME_NODE = Text("The two ends must be different nodes.", "يجب أن يكون الطرفان عقدتين مختلفتين.")
LONELY_NODE = Text("Nothing is joined to this node.", "لا يتصل بهذه العقدة أي أنبوب أو مضخة.")
UNKNOWN_STEP = Text("There is no step “{name}”.", "لا توجد خطوة باسم «{name}».")
NOT_A_GIVEN = Text(
    "The placeholder “{name}” is not a given.", "موضع القيمة «{name}» ليس من المعطيات."
)
ONE_LANGUAGE = Text(
    "The placeholder “{name}” is in the other language but missing here.",
    "موضع القيمة «{name}» موجود في اللغة الأخرى وناقص هنا.",
)
ONE_SOURCE = Text(
    "Give just one of these: a range with its step, a list of values, or a formula.",
    "حدّد واحدًا فقط مما يلي: مدى مع مقدار الزيادة، أو قائمة قيم، أو صيغة.",
)
BACKWARDS = Text("This cannot be below the lowest value.", "لا يجوز أن يقل هذا عن أصغر قيمة.")
POSITIVE = Text("This must be above zero.", "يجب أن يكون هذا أكبر من الصفر.")
NOT_NEGATIVE = Text("This cannot be negative.", "لا يجوز أن يكون هذا سالبًا.")
TOO_FINE = Text("This gives more than a million values.", "يعطي هذا المقدار أكثر من مليون قيمة.")
NOTHING_ASKED = Text("No step is asked of the student yet.", "لا توجد بعد خطوة مطلوبة من الطالب.")
NOT_A_POINT = Text(
    "A drawn step must equal one point of a line, such as {example}.",
    "يجب أن تساوي الخطوة المرسومة نقطة من أحد الخطين، مثل {example}.",
).format(example="tel_start(1)")

KIND = Text("{kind} ({unit})", "{kind} ({unit})")
PURE_NUMBER = Text("a pure number", "عدد بلا وحدة")
WRONG_DIMENSION = Text(
    "This formula gives {found}, where {wanted} is wanted.",
    "ناتج هذه الصيغة {found}، والمطلوب {wanted}.",
)
ADDS_UNLIKE = Text(
    "This formula adds or subtracts unlike things: {first} and {second}.",
    "في هذه الصيغة جمع أو طرح لكميتين مختلفتي الأبعاد: {first} مع {second}.",
)
COMPARES_UNLIKE = Text(
    "This formula compares unlike things: {first} and {second}.",
    "في هذه الصيغة مقارنة بين كميتين مختلفتي الأبعاد: {first} مع {second}.",
)
CHOOSES_UNLIKE = Text(
    "This formula gives {first} in one case and {second} in the other.",
    "ناتج هذه الصيغة {first} في إحدى الحالتين، وفي الأخرى {second}.",
)
POWER_NOT_PURE = Text(
    "An exponent must be a pure number, but this one is {found}.",
    "يجب أن يكون الأس عددًا بلا وحدة، وهو هنا {found}.",
)
NEEDS_PURE = Text(
    "“{name}” takes a pure number, but is given {found}.",
    "تأخذ الدالة «{name}» عددًا بلا وحدة، وما بين قوسيها هنا {found}.",
)
UNBALANCED = Text(
    "The equation for “{name}” adds or equates unlike things, whatever its unit may be.",
    "في معادلة «{name}» جمع أو مساواة بين كميات مختلفة الأبعاد، أيًّا كانت وحدته.",
)
PLAIN_NUMBER = Text(
    "If a plain number here stands for a quantity, write g for gravity, or make it a given with "
    "one value and its unit. Formulas work in SI, so convert no units.",
    "إن كان أحد الأعداد هنا يمثّل كمية لها وحدة، فاكتب g لتسارع الجاذبية، أو اجعله معطًى بقيمة "
    "واحدة مع وحدته. والصيغ تعمل بالوحدات الدولية، فلا تحوّل الوحدات.",
)
EMPIRICAL = Text(
    "Look for a missing factor, such as g, under the root. If a number or a coefficient hides a "
    "unit, add givens of value 1 to carry it: Chézy’s law is {example}, with m1 in m and v1 in "
    "m/s.",
    "ابحث تحت الجذر عن عامل ناقص مثل g. وإن كان في عدد أو معامل وحدة ضمنية، فأضف معطيات قيمتها 1 "
    "تحملها: تُكتب معادلة شيزي {example}، حيث m1 بالمتر وv1 بالمتر في الثانية.",
).format(example="C*sqrt(R*S/m1)*v1")
