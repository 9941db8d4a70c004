"""The formula language, explained to an author: each word with an example."""

from typing import NamedTuple

from hydraulics.text import Text

__all__ = ["GLOSSARY", "Entry"]


class Entry(NamedTuple):
    example: str
    meaning: Text


def _entries(*rows: tuple[str, str, str]) -> tuple[Entry, ...]:
    return tuple(Entry(example, Text(en, ar)) for example, en, ar in rows)


# fmt: off
GLOSSARY: dict[Text, tuple[Entry, ...]] = {
    Text("Arithmetic and conditions", "الحساب والشروط"): _entries(
        ("lam*L/D + 1.5", "Write every product with *.", "اكتب كل عملية ضرب بالرمز *."),
        ("D^5", "A power.", "الرفع إلى قوة."),
        ("1 <= V <= 3 and H > 2", "A condition. Join comparisons with and, or.",
         "شرط. تُربط المقارنات بالكلمتين and وor."),
        ("64/Re if Re < 2000 else 0.02", "One of two values, by a condition.",
         "إحدى قيمتين بحسب شرط."),
    ),
    Text("Constants", "الثوابت"): _entries(
        ("V^2/(2*g)", "g is 9.81 m/s².", "g تسارع الجاذبية، وقيمته 9.81."),
        ("pi*D^2/4", "pi is π.", "pi هو العدد π."),
        ("K0*lam*L/D^5", "K0 is the 0.0826 of the pipe resistance constant, unrounded.",
         "K0 هو العدد 0.0826 في ثابت مقاومة الأنبوب، دون تقريب."),
    ),
    Text("Functions", "الدوال"): _entries(
        ("sqrt(2*g*H)", "The square root.", "الجذر التربيعي."),
        ("abs(z1 - z2)", "The size, without its sign.", "القيمة المطلقة."),
        ("sign(z1 - z2)", "1 if positive, −1 if negative, 0 for zero.",
         "الإشارة: واحد للموجب، وسالب واحد للسالب، وصفر للصفر."),
        ("ln(H1/H2)", "The natural logarithm of a pure number.",
         "اللوغاريتم الطبيعي لعدد بلا وحدة."),
        ("log10(3.7*D/eps)", "The logarithm to base 10.", "اللوغاريتم العشري."),
        ("exp(-t/T)", "e to this power.", "العدد e مرفوعًا إلى هذه القوة."),
        ("min(D1, D2)", "The smallest of two or more values.", "الصغرى من قيمتين أو أكثر."),
        ("max(V1, V2)", "The largest of two or more values.", "الكبرى من قيمتين أو أكثر."),
        ("colebrook(Re, eps/D)",
         "Darcy’s friction factor from the Reynolds number and the relative roughness, "
         "laminar flow included.",
         "معامل احتكاك دارسي من عدد رينولدز والخشونة النسبية، ويشمل الجريان الصفحي."),
        ("next_size(D, 0.1, 0.15, 0.2)", "The smallest listed size that is at least D.",
         "أصغر قياس في القائمة لا يقل عن D."),
        ("root(x, K*x^2 = H, 0, 5)", "The x between 0 and 5 that satisfies the equation.",
         "قيمة x الواقعة بين 0 و5 التي تحقق المعادلة."),
    ),
    Text("From the solver", "من حل الشبكة"): _entries(
        ("flow(1)", "The discharge of pipe or pump 1.", "الغزارة في الأنبوب أو المضخة 1."),
        ("velocity(1)", "The mean velocity in pipe 1.", "السرعة المتوسطة في الأنبوب 1."),
        ("head(J)", "The head at node J.", "الضاغط عند العقدة J."),
        ("pressure(J)", "The gauge pressure at junction J.", "الضغط النسبي عند نقطة التفرع J."),
        ("tel_start(1)", "The total energy line just inside the start of pipe 1.",
         "منسوب خط الطاقة الكلية بُعيد بداية الأنبوب 1."),
        ("tel_end(1)", "The total energy line just before its end.",
         "منسوب خط الطاقة الكلية قُبيل نهايته."),
        ("hgl_start(1)", "The hydraulic gradient line just inside the start of pipe 1.",
         "منسوب خط الميل الهيدروليكي بُعيد بداية الأنبوب 1."),
        ("hgl_end(1)", "The hydraulic gradient line just before its end.",
         "منسوب خط الميل الهيدروليكي قُبيل نهايته."),
    ),
}
# fmt: on
