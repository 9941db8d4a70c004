"""What an author is told of each field and section of a problem."""

from hydraulics.problems.entries import Caption, Heading, shown
from hydraulics.problems.picture import records as picture
from hydraulics.problems.sketch import records as sketch
from hydraulics.text import Text

# fmt: off
_NAME = Text("Name", "الاسم")
_FORMULA = Text("Formula", "الصيغة")
_LABEL = Text("Label", "الوصف")
_TITLE = Text("Title", "العنوان")
_UNIT = Text("Unit", "الوحدة")
_A_STEP = Text("The name of a step.", "اسم إحدى الخطوات.")
_A_QUANTITY = Text("The name of a given or a step.", "اسم معطى أو خطوة.")
_REPLACES = Text("Replaces the calculated tolerance.", "يحل محل هامش الخطأ المحسوب.")
_QUANTITY_NAME = shown(_NAME, Text("As formulas write it: Latin letters and digits, such as D1.",
                                   "كما يُكتب في الصيغ: حروف لاتينية وأرقام، مثل D1."))
_UNIT_HELP = Text("How it is shown, such as mm or m3/s.", "وحدة العرض، مثل mm أو m3/s.")
_SYMBOL = Caption(Text("Symbol", "الرمز"),
                  Text("How it is printed, such as λ_1. Empty uses the name.",
                       "الرمز المطبوع، مثل λ_1. إن تُرك فارغًا استُعمل الاسم."))
_ENDS = {
    "start": shown(Text("From", "من"),
                   Text("The name of a node.", "اسم خزان أو نقطة تفرع أو مخرج.")),
    "end": shown(Text("To", "إلى"),
                 Text("Flow counts as positive towards it.", "تُعدّ الغزارة موجبة نحوها.")),
}

HEADINGS = {
    "givens": Heading(
        Text("Givens", "المعطيات"), Text("Given", "المعطى"), Text("Add a given", "أضف معطى"),
        Text("Each student gets their own values, from a range, a list or a formula.",
             "لكل طالب قيمه الخاصة، تُسحب من مجال أو من قائمة أو تُحسب بصيغة.")),
    "steps": Heading(
        Text("Solution", "الحل"), Text("Step", "الخطوة"), Text("Add a line", "أضف سطرًا"),
        Text("A line for each step, as on the board. Work in SI, and tick what is asked.",
             "سطر لكل خطوة كما على السبورة. اعمل بالوحدات الدولية، وحدّد المطلوب.")),
    "conditions": Heading(
        Text("Conditions", "الشروط"), Text("Condition", "الشرط"),
        Text("Add a condition", "أضف شرطًا"),
        Text("Numbers that break a condition are never given to a student.",
             "لا يُعطى الطالب أرقامًا تخالف أحد هذه الشروط.")),
    "mistakes": Heading(
        Text("Common mistakes", "الأخطاء الشائعة"), Text("Mistake", "الخطأ الشائع"),
        Text("Add a mistake", "أضف خطأ شائعًا"),
        Text("A student whose answer matches a wrong method gets its feedback.",
             "إذا وافقت إجابة الطالب طريقة خاطئة ظهرت له ملاحظتها.")),
    "nodes": Heading(
        Text("Tanks and junctions", "الخزانات ونقاط التفرع"), Text("Node", "العقدة"),
        Text("Add a node", "أضف عقدة"),
        Text("A name that starts with _ is not shown in the figure.",
             "لا يظهر في الشكل الاسم الذي يبدأ بالرمز _.")),
    "pipes": Heading(
        Text("Pipes", "الأنابيب"), Text("Pipe", "الأنبوب"), Text("Add a pipe", "أضف أنبوبًا"),
        Text("Sizes are formulas, in SI. Each k is a local loss, on that pipe’s velocity head.",
             "الأبعاد صيغ بالوحدات الدولية، وk معامل الفاقد المحلي منسوبًا إلى سرعة الأنبوب نفسه.")),
    "pumps": Heading(
        Text("Pumps", "المضخات"), Text("Pump", "المضخة"), Text("Add a pump", "أضف مضخة"),
        Text("A pump adds the head a + bQ + cQ².", "ضاغط المضخة يساوي \u2066a + bQ + cQ²\u2069.")),
    "dimensions": Heading(
        Text("Dimension lines", "خطوط الأبعاد"), Text("Dimension line", "خط الأبعاد"),
        Text("Add a dimension line", "أضف خط أبعاد"),
        Text("Extra dimension lines in the figure, between two nodes.",
             "خطوط أبعاد إضافية في الشكل، كل منها بين عقدتين.")),
    **sketch.HEADINGS,
    **picture.HEADINGS,
    "tables": Heading(
        Text("Tables", "الجداول"), Text("Table", "الجدول"), Text("Add a table", "أضف جدولًا"),
        Text("Tables in the worked solution, such as the rounds of an iteration.",
             "جداول تظهر في الحل، مثل دورات الحساب التكراري.")),
    "curves": Heading(
        Text("Curves", "المنحنيات"), Text("Curve", "المنحنى"), Text("Add a curve", "أضف منحنى"),
        Text("Curves in the worked solution. Those with the same axes share a plot.",
             "منحنيات تظهر في الحل. تُرسم المنحنيات المشتركة في المحورين معًا.")),
}

# By section; "" holds the problem's own fields.
CAPTIONS: dict[str, dict[str, Caption]] = {
    "": {
        "statement": shown(Text("Question", "نص المسألة")),
        "title": shown(_TITLE),
        "topic": shown(Text("Topic", "الموضوع")),
        "level": shown(Text("Difficulty", "مستوى الصعوبة")),
        "listed": shown(
            Text("In the practice library", "في مكتبة التدريب"),
            Text("Untick it for an exam problem: only assignments will then show it. "
                 "This takes effect at once.",
                 "ألغِ التحديد لمسألة امتحان، فلا تظهر إلا في الواجبات. ويسري ذلك فورًا.")),
        "slug": Caption(
            Text("Short name", "الاسم المختصر"),
            Text("Used in addresses and files. Fixed once published.",
                 "يُستعمل في الروابط والملفات، ولا يتغير بعد النشر.")),
        "viscosity": Caption(
            Text("Kinematic viscosity", "اللزوجة الحركية"),
            Text("A formula, for pipes with a roughness. Leave it empty for water.",
                 "صيغة تلزم للأنابيب المعطاة خشونتها. اتركها فارغة للماء.")),
        "scene": sketch.SCENE,
        "plain": Caption(
            Text("Plain printing", "طباعة مبسّطة"),
            Text("The question has no tables or lists, and the solution is worked in SI whatever "
                 "the units, as in a file of format 1.",
                 "لا جداول ولا قوائم في نص المسألة، ويُعرض الحل بالوحدات الدولية أيًّا كانت وحدات "
                 "المعطيات، كما في ملفات الصيغة 1.")),
        "topic_title": Caption(Text("The topic’s title", "عنوان الموضوع")),
        "topic_sheet": Caption(Text("The topic’s formula sheet", "ورقة قوانين الموضوع")),
        **picture.OWN_CAPTIONS,
    },
    **sketch.CAPTIONS,
    **picture.CAPTIONS,
    "givens": {
        "name": _QUANTITY_NAME,
        "label": shown(_LABEL),
        "unit": shown(_UNIT, _UNIT_HELP),
        "low": shown(Text("From", "من"), Text("The lowest value.", "أصغر قيمة.")),
        "high": shown(Text("To", "إلى"), Text("The highest value.", "أكبر قيمة.")),
        "step": shown(Text("By", "الزيادة"),
                      Text("From one value to the next.", "بين قيمة والتي تليها.")),
        "values": shown(Text("Or one of", "أو إحدى القيم"),
                        Text("Values with spaces between them.", "قيم تفصل بينها مسافات.")),
        "book": Caption(Text("Value in the book", "القيمة في الكتاب"),
                        Text("For the check case, in the given’s unit.",
                             "لحالة التحقق، بوحدة المعطى.")),
        "formula": Caption(Text("Or a formula", "أو صيغة"),
                           Text("Of earlier givens, in SI.",
                                "بدلالة المعطيات السابقة، بالوحدات الدولية.")),
        "symbol": _SYMBOL,
    },
    "steps": {
        "name": _QUANTITY_NAME,
        "formula": shown(_FORMULA),
        "label": Caption(_LABEL),
        "unit": Caption(_UNIT, _UNIT_HELP),
        "symbol": _SYMBOL,
        "marks": Caption(Text("Marks", "الدرجة"),
                         Text("Its weight among the asked steps.", "وزنها بين الخطوات المطلوبة.")),
        "part": Caption(Text("Begins a part", "نص فقرة جديدة"),
                        Text("The sentence of a part (a), (b) or (c), which starts at this step.",
                             "نص الفقرة (أ) أو (ب) أو (ج) التي تبدأ عند هذه الخطوة.")),
        "choices": Caption(Text("Options", "الخيارات")),
        "book": Caption(Text("The book’s answer", "جواب الكتاب"),
                        Text("It is marked on the book’s numbers, to check your steps.",
                             "يُصحَّح على أرقام الكتاب للتحقق من خطواتك.")),
        "equals": Caption(
            Text("Checked against", "صيغة التحقق"),
            Text("Another route to this step: the solver’s flow(1), or a law from the guide.",
                 "طريق آخر إلى قيمة هذه الخطوة: كمية من حل الشبكة مثل \u2066flow(1)\u2069، أو "
                 "قانون من الدليل.")),
        "note": Caption(Text("Explanation", "الشرح"),
                        Text("Printed before this step in the worked solution.",
                             "يُطبع قبل هذه الخطوة في الحل.")),
        "hint": Caption(Text("Hint", "تلميح"),
                        Text("Offered beside this step’s box, in practice only.",
                             "يُعرض بجانب خانة هذه الخطوة في التدريب فقط.")),
        "role": Caption(
            Text("Role", "الدور"),
            Text("Asked and drawn steps carry the marks.",
                 "الدرجة على الخطوات المطلوبة حسابًا أو رسمًا."),
            options={"working": Text("Working", "خطوة وسيطة"), "asked": Text("Asked", "مطلوبة"),
                     "drawn": Text("Drawn", "مطلوبة رسمًا")}),
        "floor": Caption(Text("Least tolerance", "أدنى هامش خطأ"),
                         Text("A formula, for answers near zero.",
                              "صيغة تلزم للإجابات القريبة من الصفر.")),
        "spread": Caption(Text("Spread, per cent", "خطأ القراءة، بالمئة"),
                          Text("For a value read from a chart or an approximate formula.",
                               "لقيمة تُقرأ من مخطط أو تُحسب بصيغة تقريبية.")),
        "relative_tolerance": Caption(Text("Tolerance, per cent", "هامش الخطأ، بالمئة"), _REPLACES),
        "absolute_tolerance": Caption(Text("Tolerance, in the unit", "هامش الخطأ، بالوحدة"),
                                      _REPLACES),
        "signed": Caption(Text("May be zero or negative", "قد تكون صفرًا أو سالبة")),
    },
    "options": {
        "label": shown(Text("Option {n}", "الخيار {n}")),
        "when": shown(Text("Option {n} is right when", "يصح الخيار {n} عندما"),
                      Text("A comparison, such as Fr < 1.", "مقارنة، مثل \u2066Fr < 1\u2069.")),
        "name": Caption(Text("Short name of option {n}", "الاسم المختصر للخيار {n}"),
                        Text("For the API, and for mistakes.", "لواجهة البرمجة وللأخطاء الشائعة.")),
    },
    "conditions": {"formula": shown(Text("Condition", "الشرط"))},
    "mistakes": {
        "formulas": shown(Text("Wrong formulas", "الصيغ الخاطئة"),
                          Text("One a line: a step’s name, then =, then the wrong formula.",
                               "في كل سطر: اسم خطوة، ثم علامة =، ثم الصيغة الخاطئة.")),
        "feedback": shown(Text("Feedback", "الملاحظة للطالب")),
        "name": Caption(Text("Short name", "الاسم المختصر"),
                        Text("For the statistics and the API.", "للإحصاءات ولواجهة البرمجة.")),
        "when": Caption(Text("Only when", "فقط عندما"),
                        Text("A condition under which this is a mistake.",
                             "الشرط الذي تُعدّ عنده هذه الطريقة خطأ.")),
    },
    "nodes": {
        "name": shown(_NAME),
        "kind": shown(Text("Kind", "النوع"), tank=Text("Tank", "خزان"),
                      junction=Text("Junction", "نقطة تفرع"),
                      outlet=Text("Free outlet", "تصريف حر إلى الجو")),
        "level": shown(Text("Level", "المنسوب"),
                       Text("Of a tank’s surface, or an outlet’s axis.",
                            "منسوب سطح الماء في الخزان، أو منسوب محور المخرج.")),
        "demand": Caption(Text("Flow drawn off", "الغزارة المسحوبة"),
                          Text("What leaves a junction.", "ما يُسحب من نقطة التفرع.")),
        "elevation": Caption(Text("Level of the pipe’s axis", "منسوب محور الأنبوب"),
                             Text("For pressures and grade lines.",
                                  "لحساب الضغوط وخطّي الطاقة والميل الهيدروليكي.")),
        "x": Caption(Text("Place in the figure, rightwards", "الموضع في الشكل نحو اليمين")),
        "y": Caption(Text("Place in the figure, upwards", "الموضع في الشكل نحو الأعلى")),
    },
    "pipes": {
        "name": shown(_NAME),
        **_ENDS,
        "length": shown(Text("Length", "الطول")),
        "diameter": shown(Text("Diameter", "القطر")),
        "friction": shown(Text("Friction", "الاحتكاك"),
                          Text("Darcy’s λ, unless you choose another law.",
                               "معامل دارسي، ما لم تختر قانونًا آخر.")),
        "k_start": shown(Text("k at the start", "المعامل k في البداية"),
                         Text("The local loss coefficient, on this pipe’s velocity.",
                              "معامل الفاقد المحلي، منسوبًا إلى السرعة في هذا الأنبوب.")),
        "k_end": shown(Text("k at the end", "المعامل k في النهاية"),
                       Text("The local loss coefficient, without a free outlet’s velocity head.",
                            "معامل الفاقد المحلي، دون ضاغط السرعة عند التصريف الحر إلى الجو.")),
        "law": Caption(
            Text("Friction given as", "يُعطى الاحتكاك بدلالة"),
            options={"darcy": Text("Darcy factor λ", "معامل دارسي λ"),
                     "fanning": Text("Fanning factor f", "معامل فانينغ f"),
                     "roughness": Text("Absolute roughness", "الخشونة المطلقة"),
                     "hazen_williams": Text("Hazen-Williams C", "معامل هازن-ويليامز C")}),
    },
    "pumps": {
        "name": shown(_NAME),
        **_ENDS,
        "a": shown(Text("Coefficient a", "المعامل a")),
        "b": shown(Text("Coefficient b", "المعامل b")),
        "c": shown(Text("Coefficient c", "المعامل c")),
    },
    "dimensions": {
        "name": shown(Text("Shows", "يعرض"), _A_QUANTITY),
        **_ENDS,
        "vertical": shown(Text("Vertical", "رأسي")),
    },
    "tables": {
        "step": shown(Text("Printed with the step", "يُطبع مع الخطوة"), _A_STEP),
        "title": shown(_TITLE),
        "cells": shown(
            Text("Cells", "الخانات"),
            Text("A row on each line, with | between cells. The first row and column are "
                 "headings; the rest are formulas, or Σ for the sum above.",
                 "صف في كل سطر، ويفصل الرمز | بين الخانات. الصف الأول والعمود الأول للعناوين، "
                 "وبقية الخانات صيغ، أو الرمز Σ لمجموع ما فوقه.")),
    },
    "curves": {
        "label": shown(_LABEL),
        "x": shown(Text("Horizontal axis", "المحور الأفقي"), _A_QUANTITY),
        "y": shown(Text("Vertical axis", "المحور الرأسي"), _A_STEP),
        "formula": shown(_FORMULA),
    },
}
# fmt: on
