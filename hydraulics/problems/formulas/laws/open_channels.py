"""The laws of open channels. A section is a trapezoid's b and m, or a sewer's D."""

from collections.abc import Callable

from hydraulics import backwater, channels
from hydraulics.problems.formulas import Value
from hydraulics.problems.formulas.laws.record import DENSITY, FLOW, PURE, Law, field_of
from hydraulics.sections import Circle, Trapezoid
from hydraulics.text import Text

_SECTION = ("m", PURE)
_BED = ("?", PURE)  # Manning's n and the slope


def _in_trapezoid(law: Callable[..., Value]) -> Callable[..., Value]:
    return lambda width, side_slope, *values: law(Trapezoid(width, side_slope), *values)


def _in_circle(law: Callable[..., Value]) -> Callable[..., Value]:
    return lambda diameter, *values: law(Circle(diameter), *values)


# fmt: off
LAWS = (
    Law("manning_flow", "manning_flow(b, m, n, S0, y)",
        Text("The uniform discharge at the depth y, in a channel of bed width b whose sides slope "
             "m across to 1 up. A rectangle has no m, and a triangle no b: write 0.",
             "غزارة الجريان المنتظم عند العمق y في قناة عرض قاعها b وميل جوانبها m أفقيًا لكل "
             "واحد رأسيًا. اكتب صفرًا لميل الجوانب في المستطيل، ولعرض القاع في المثلث."),
        _in_trapezoid(channels.manning_flow), (*_SECTION, *_BED, "m"), FLOW),
    Law("normal_depth", "normal_depth(b, m, n, S0, Q)",
        Text("The normal depth in such a channel.", "العمق الطبيعي في مثل تلك القناة."),
        _in_trapezoid(channels.normal_depth), (*_SECTION, *_BED, FLOW), "m", costly=True),
    Law("best_depth", "best_depth(m, n, S0, Q)",
        Text("The depth of the best hydraulic section with this side slope.",
             "عمق المقطع الهيدروليكي الأمثل لهذا الميل من الجوانب."),
        field_of(channels.best_section, "depth"), (PURE, *_BED, FLOW), "m"),
    Law("best_width", "best_width(m, n, S0, Q)",
        Text("The bed width of that best section.", "عرض قاع ذلك المقطع الأمثل."),
        field_of(channels.best_section, "width"), (PURE, *_BED, FLOW), "m"),
    Law("sewer_flow", "sewer_flow(D, n, S0, y)",
        Text("The uniform discharge of a round pipe that is filled to the depth y.",
             "غزارة الجريان المنتظم في أنبوب دائري ممتلئ جزئيًا إلى العمق y."),
        _in_circle(channels.manning_flow), ("m", *_BED, "m"), FLOW),
    Law("sewer_normal_depth", "sewer_normal_depth(D, n, S0, Q)",
        Text("The normal depth in that pipe; the lower, if there are two.",
             "العمق الطبيعي في ذلك الأنبوب، وهو الأصغر إن كان له عمقان."),
        _in_circle(channels.normal_depth), ("m", *_BED, FLOW), "m", costly=True),
    Law("critical_depth", "critical_depth(b, m, Q)",
        Text("The critical depth in a channel.", "العمق الحرج في قناة."),
        _in_trapezoid(channels.critical_depth), (*_SECTION, FLOW), "m", costly=True),
    Law("froude_number", "froude_number(b, m, Q, y)",
        Text("The Froude number at the depth y.", "عدد فرود عند العمق y."),
        _in_trapezoid(channels.froude_number), (*_SECTION, FLOW, "m"), PURE),
    Law("specific_energy", "specific_energy(b, m, Q, y)",
        Text("The specific energy at the depth y.", "الطاقة النوعية عند العمق y."),
        _in_trapezoid(channels.specific_energy), (*_SECTION, FLOW, "m"), "m"),
    Law("alternate_depth", "alternate_depth(b, m, Q, y)",
        Text("The other depth that has the same specific energy as y.",
             "العمق المتبادل مع y، وله الطاقة النوعية نفسها."),
        _in_trapezoid(channels.alternate_depth), (*_SECTION, FLOW, "m"), "m", costly=True),
    Law("sequent_depth", "sequent_depth(b, m, Q, y)",
        Text("The depth at the other end of a hydraulic jump from y.",
             "العمق المرافق للعمق y في الطرف الآخر من القفزة المائية."),
        _in_trapezoid(channels.sequent_depth), (*_SECTION, FLOW, "m"), "m", costly=True),
    Law("jump_loss", "jump_loss(b, m, Q, y)",
        Text("The head lost in that jump.", "فاقد الضاغط في تلك القفزة."),
        _in_trapezoid(channels.jump_loss), (*_SECTION, FLOW, "m"), "m", costly=True),
    Law("hump_depth", "hump_depth(q, y1, dz)",
        Text("The depth over a hump of height dz in a rectangular channel, for a discharge q per "
             "unit width. It has no value if the flow is choked.",
             "العمق فوق عتبة ارتفاعها dz في قناة مستطيلة، غزارتها لوحدة العرض q. "
             "ولا قيمة له إن اختنق الجريان."),
        channels.hump_depth, ("m2/s", "m", "m"), "m", costly=True),
    Law("sluice_flow", "sluice_flow(y1, y2)",
        Text("The discharge per unit width under a sluice gate, from the depths before and after.",
             "الغزارة لوحدة العرض تحت بوابة منزلقة، من العمقين قبلها وبعدها."),
        channels.sluice_flow, ("m", "m"), "m2/s"),
    Law("sluice_force", "sluice_force(rho, y1, y2)",
        Text("The force on each unit of that gate’s width.",
             "القوة على وحدة العرض من تلك البوابة."),
        channels.sluice_force, (DENSITY, "m", "m"), "N/m"),
    Law("profile_length", "profile_length(b, m, n, S0, Q, y1, y2)",
        Text("The distance from the depth y1 to the depth y2 in gradually varied flow. It is "
             "negative if y2 lies upstream.",
             "المسافة من العمق y1 إلى العمق y2 في الجريان المتغير تدريجيًا. "
             "وهي سالبة إن كانت بعكس اتجاه الجريان."),
        _in_trapezoid(backwater.profile_length), (*_SECTION, *_BED, FLOW, "m", "m"), "m",
        costly=True),
    Law("profile_depth", "profile_depth(b, m, n, S0, Q, y1, x)",
        Text("The depth at a distance x downstream of the depth y1. Upstream, x is negative.",
             "العمق على بُعد x من العمق y1 في اتجاه الجريان. والبُعد بعكس اتجاهه سالب."),
        _in_trapezoid(backwater.profile_depth), (*_SECTION, *_BED, FLOW, "m", "m"), "m",
        costly=True),
)
# fmt: on
