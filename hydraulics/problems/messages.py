"""What an author is told about a fault in a problem."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from hydraulics.problems.definition import MAX_OPTIONS
from hydraulics.text import Text

Found = Iterator[tuple[str, Text]]  # the field of a row, and what is wrong with it
QUANTITIES = ("givens", "steps")  # the sections whose names formulas use


@dataclass(frozen=True, slots=True)
class Unresolved(Text):
    """Says that a name cannot be used where it stands. All that say so of one name become one."""

    name: str
    sections: tuple[str, ...]  # where such a name is defined
    choices: Collection[str]  # the names that could stand there


def unresolved(
    message: Text, name: str, sections: tuple[str, ...], choices: Collection[str] = ()
) -> Unresolved:
    return Unresolved(message.en, message.ar, name, sections, choices)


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
    "“{name}” is not known yet at this point. Its row must come before this one.",
    "تُحسب «{name}» في سطر لاحق، ويجب أن يسبق سطرُها هذا السطر.",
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
WRITE_AS = Text("Write it as {example}.", "تُكتب هكذا: {example}.")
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
NOT_A_GIVEN = Text("The placeholder “{name}” is not a given.", "لا يوجد معطى باسم «{name}».")
ONE_LANGUAGE = Text(
    "The placeholder “{name}” is in the other language but missing here.",
    "وردت قيمة «{name}» في نص اللغة الأخرى، ولم ترد في هذا النص.",
)
ONE_SOURCE = Text(
    "Give just one of these: a range with its step, a list of values, or a formula.",
    "حدّد واحدًا فقط مما يلي: مدى مع مقدار الزيادة، أو قائمة قيم، أو صيغة.",
)
BACKWARDS = Text("This cannot be below the lowest value.", "لا يجوز أن يقل هذا عن أصغر قيمة.")
POSITIVE = Text("This must be above zero.", "يجب أن يكون هذا أكبر من الصفر.")
NOT_NEGATIVE = Text("This cannot be negative.", "لا يجوز أن يكون هذا سالبًا.")
TOO_FINE = Text("This gives more than a million values.", "يعطي هذا المقدار أكثر من مليون قيمة.")
FEW_OPTIONS = Text(
    "A choice has 2 to {n} options.", "عدد الخيارات في سؤال الاختيار بين 2 و{n}."
).format(n=MAX_OPTIONS)
NOT_FOR_A_CHOICE = Text(
    "A choice is decided by its options’ conditions, so leave this empty.",
    "سؤال الاختيار تحسمه شروط خياراته، فاترك هذا الحقل فارغًا.",
)
NO_NUMBER = Text(
    "“{name}” is a choice, and has no number. Use the quantities that decide it.",
    "الخطوة «{name}» سؤال اختيار وليس لها قيمة عددية. استعمل الكميات التي تحسمه.",
)
SAME_OPTION = Text("Two options have this label.", "هذا النص مكرر في خيارين.")
MARKS = Text("Give from {least} to {most} marks.", "اكتب درجة بين {least} و{most}.")
EMPTY_PART = Text(
    "This part asks for nothing. Tick one of its steps, or remove its sentence.",
    "لا مطلوب في هذه الفقرة. حدّد إحدى خطواتها مطلوبةً، أو احذف نصها.",
)
TOO_COSTLY = Text(
    "A problem has at most {n} integrals and laws that iterate, those in its checks apart.",
    "لا يزيد عدد التكاملات والقوانين التكرارية في المسألة على {n}، سوى ما في حقول التحقق.",
)
TOO_MUCH_WORK = Text(
    "With this, the problem’s integrals and laws that iterate take too long, since each is worked "
    "out for every step and mistake. Use fewer, a shorter table, or givens in place of steps.",
    "بهذه الصيغة يطول حساب تكاملات المسألة وقوانينها التكرارية، إذ يُعاد كل منها مع كل خطوة وكل خطأ "
    "شائع. قلّل عددها، أو قصّر الجدول، أو استعمل فيها المعطيات بدل الخطوات.",
)
NOTHING_ASKED = Text("No step is asked of the student yet.", "لا توجد بعد خطوة مطلوبة من الطالب.")
NOT_A_POINT = Text(
    "A drawn step must equal one point of a line, such as {example}.",
    "يجب أن تساوي الخطوة المرسومة نقطة من أحد الخطين، مثل {example}.",
).format(example="tel_start(1)")
DID_YOU_MEAN = Text("Did you mean {names}?", "هل تقصد {names}؟")
ALSO_IN = Text("The same goes for {places}.", "وهو مستعمل أيضًا في {places}.")
MEANT_HERE = Text(
    "The name “{name}” is used in {places}, but nothing is called that. Did you mean it here?",
    "الاسم «{name}» مستعمل في {places}، ولا يوجد صف بهذا الاسم. هل تقصده هنا؟",
)
UNUSED = Text("Nothing uses “{name}”.", "الاسم «{name}» غير مستعمل في أي موضع.")

AND = Text("{first} and {last}", "{first} و{last}")
OR = Text("{first} or {last}", "{first} أو {last}")
COMMA = Text("{first}, {last}", "{first} و{last}")
MORE_PLACES = Text("{n} more", "مواضع أخرى عددها {n}")
STATEMENT = Text("the statement", "نص المسألة")
VISCOSITY = Text("the system’s viscosity", "اللزوجة في الشبكة")
ROWS = {
    "givens": Text("given {name}", "المعطى {name}"),
    "steps": Text("step {name}", "الخطوة {name}"),
    "conditions": Text("condition {name}", "الشرط {name}"),
    "mistakes": Text("mistake {name}", "الخطأ الشائع {name}"),
    "nodes": Text("node {name}", "العقدة {name}"),
    "pipes": Text("pipe {name}", "الأنبوب {name}"),
    "pumps": Text("pump {name}", "المضخة {name}"),
    "dimensions": Text("dimension line {name}", "خط البعد {name}"),
    "bindings": Text("size {name} of the scene", "البعد {name} في المشهد"),
    "sketch": Text("shape {name}", "الشكل {name}"),
    "labels": Text("label {name}", "التسمية {name}"),
    "tables": Text("table {name}", "الجدول {name}"),
    "curves": Text("curve {name}", "المنحنى {name}"),
}

AS_TYPED = Text("{text}", "{text}")
KIND = Text("{kind} ({unit})", "{kind} ({unit})")
QUANTITY_IN = Text("quantity in {unit}", "كمية بوحدة {unit}")
PURE_NUMBER = Text("a pure number", "عدد بلا وحدة")
WRONG_DIMENSION = Text(
    "This formula gives {found}, where {wanted} is wanted.",
    "ناتج هذه الصيغة {found}، والمطلوب {wanted}.",
)
USED_AS = Text(
    "“{name}” is used as {kind} in {places}, but {stated}.",
    "يُستعمل «{name}» في {places} على أنه {kind}، لكن {stated}.",
)
WORKED_OUT_AS = Text(
    "The formula of “{name}” gives {kind}, but {stated}.",
    "ناتج صيغة «{name}» {kind}، لكن {stated}.",
)
WORKED_OUT_AND_USED_AS = Text(
    "The formula of “{name}” gives {kind}, as is needed in {places}, but {stated}.",
    "ناتج صيغة «{name}» {kind}، وهو المطلوب في {places}، لكن {stated}.",
)
ITS_UNIT = Text("its unit is {unit}", "وحدته {unit}")
NO_UNIT = Text("it has no unit", "وحدته لم تُذكر")
OR_THE_FORMULA = Text(
    "If the unit is right, check the formula in {place}.",
    "إن كانت الوحدة صحيحة فراجع الصيغة في {place}.",
)
OR_A_UNIT = Text(
    "The fault may instead be in the unit of {names}.", "وقد يكون الخطأ في وحدة {names}."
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
    "If a plain number here stands for a quantity, write g for gravity, or give it its unit, as "
    "4[m]. Formulas work in SI, so convert no units.",
    "إن كان أحد الأعداد هنا يمثّل كمية لها وحدة، فاكتب g لتسارع الجاذبية، أو اكتبه مع وحدته "
    "هكذا: \u20664[m]\u2069. والصيغ تعمل بالوحدات الدولية، فلا تحوّل الوحدات.",
)
EMPIRICAL = Text(
    "Look for a missing factor, such as g, under the root. If a coefficient hides a unit, state "
    "it: in Chézy’s law, {example}, C is in {unit}.",
    "ابحث تحت الجذر عن عامل ناقص مثل g. وإن كانت لمعامل وحدة ضمنية فاذكرها: ففي معادلة شيزي "
    "{example} وحدة C هي {unit}.",
).format(example="C*sqrt(R*S)", unit="m^(1/2)/s")
