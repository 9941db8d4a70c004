"""The laws of jets and bends, of pumps and turbines, of water hammer and of models."""

from hydraulics import momentum, pumps, similitude, water_hammer
from hydraulics.problems.formulas.laws.record import ANGLE, DENSITY, FLOW, PURE, Law, field_of
from hydraulics.text import Text

_JET = (DENSITY, "m2", "m/s", "m/s", ANGLE)
_BEND = (DENSITY, FLOW, "m", "m", "Pa", "Pa", ANGLE)
_ELASTIC_PIPE = (DENSITY, "Pa", "m", "m", "Pa")

# fmt: off
LAWS = (
    Law("plate_force", "plate_force(rho, a, V, u, theta)",
        Text("The normal force of a jet of area a on a flat plate at theta to it, which moves "
             "along the jet at u.",
             "القوة العمودية لنفث مساحته a على صفيحة مستوية تميل عنه بزاوية theta، "
             "وتتحرك في اتجاهه بسرعة u."),
        momentum.plate_force, _JET, "N"),
    Law("vane_force_x", "vane_force_x(rho, a, V, u, theta, k)",
        Text("The force along a jet on one vane that moves at u and turns it by theta. The jet "
             "keeps the share k of its relative speed.",
             "القوة في اتجاه النفث على ريشة واحدة تتحرك بسرعة u وتحرفه بزاوية theta. "
             "ويحتفظ النفث بالنسبة k من سرعته النسبية."),
        field_of(momentum.vane_force, "x"), (*_JET, PURE), "N"),
    Law("vane_force_y", "vane_force_y(rho, a, V, u, theta, k)",
        Text("The force on that vane across the jet, away from the turn.",
             "القوة على تلك الريشة عموديًا على النفث، بعكس جهة انحرافه."),
        field_of(momentum.vane_force, "y"), (*_JET, PURE), "N"),
    Law("bend_force_x", "bend_force_x(rho, Q, D1, D2, p1, p2, theta)",
        Text("The force along the inflow on a level bend that turns by theta, with gauge "
             "pressures. A nozzle is a bend with no turn.",
             "القوة في اتجاه الدخول على كوع أفقي يحرف الجريان بزاوية theta، والضغطان نسبيان. "
             "والفوهة كوع زاويته صفر."),
        field_of(momentum.bend_force, "x"), _BEND, "N"),
    Law("bend_force_y", "bend_force_y(rho, Q, D1, D2, p1, p2, theta)",
        Text("The force on that bend across the inflow, away from the turn.",
             "القوة على ذلك الكوع عموديًا على اتجاه الدخول، بعكس جهة الانحراف."),
        field_of(momentum.bend_force, "y"), _BEND, "N"),
    Law("bend_force", "bend_force(rho, Q, D1, D2, p1, p2, theta)",
        Text("The resultant force on that bend.", "محصلة القوى على ذلك الكوع."),
        field_of(momentum.bend_force, "resultant"), _BEND, "N"),
    Law("pelton_power", "pelton_power(rho, Q, V, u, theta, k)",
        Text("The power that a jet gives a wheel whose buckets move at u and turn it by theta.",
             "القدرة التي يعطيها النفث لدولاب بلتون، تتحرك دلاؤه بسرعة u وتحرفه بزاوية theta."),
        momentum.pelton_power, (DENSITY, FLOW, "m/s", "m/s", ANGLE, PURE), "W"),
    Law("pump_power", "pump_power(rho, Q, H, eta)",
        Text("The power at the shaft of a pump of efficiency eta.",
             "القدرة على محور مضخة كفاءتها eta."),
        pumps.pump_power, (DENSITY, FLOW, "m", PURE), "W"),
    Law("operating_flow", "operating_flow(Hs, K, ns, np, Q1, H1, Q2, H2)",
        Text("The discharge of like pumps, ns in series and np in parallel, against a lift Hs and "
             "a resistance K. Two or more points of one pump’s curve follow, by rising discharge.",
             "غزارة مضخات متماثلة، عددها ns على التسلسل وnp على التوازي، مع رفع ساكن Hs وثابت "
             "مقاومة K. تلي ذلك نقطتان أو أكثر من منحنى المضخة الواحدة، بترتيب تزايد الغزارة."),
        field_of(pumps.operating_point, "flow"), ("m", "s2/m5", PURE, PURE), FLOW, (FLOW, "m"),
        fewest_pairs=2),
    Law("affinity_flow", "affinity_flow(Q1, N2/N1, D2/D1)",
        Text("The discharge of a similar pump, from the ratios of its speed and its size.",
             "غزارة مضخة مشابهة، من نسبة سرعتي الدوران ونسبة القطرين."),
        pumps.affinity_flow, (FLOW, PURE, PURE), FLOW),
    Law("affinity_head", "affinity_head(H1, N2/N1, D2/D1)",
        Text("The head of that similar pump.", "ضاغط تلك المضخة المشابهة."),
        pumps.affinity_head, ("m", PURE, PURE), "m"),
    Law("affinity_power", "affinity_power(P1, N2/N1, D2/D1)",
        Text("The power of that similar pump.", "قدرة تلك المضخة المشابهة."),
        pumps.affinity_power, ("W", PURE, PURE), "W"),
    Law("npsh_available", "npsh_available(rho, pa, pv, z, hL)",
        Text("The NPSH at a pump z above its sump, after a suction loss hL. The pressures are "
             "absolute.",
             "ضاغط السحب الموجب الصافي المتاح لمضخة تعلو سطح حوضها بمقدار z، بعد فاقد سحب hL. "
             "والضغطان مطلقان."),
        pumps.npsh_available, (DENSITY, "Pa", "Pa", "m", "m"), "m"),
    Law("wave_speed", "wave_speed(rho, K, D, e, E)",
        Text("The speed of a pressure wave in a pipe whose wall has thickness e and modulus E.",
             "سرعة موجة الضغط في أنبوب سماكة جداره e ومعامل مرونته E."),
        water_hammer.wave_speed, _ELASTIC_PIPE, "m/s"),
    Law("hammer_rise", "hammer_rise(rho, K, D, e, E, V)",
        Text("The rise in pressure in that pipe when a velocity V is stopped suddenly.",
             "زيادة الضغط في ذلك الأنبوب حين يوقَف فجأة جريان سرعته V."),
        water_hammer.hammer_rise, (*_ELASTIC_PIPE, "m/s"), "Pa"),
    Law("froude_scale", "froude_scale(Lr, 0, 3, -1)",
        Text("The scale of a quantity in a Froude model of length scale Lr, in the same liquid. "
             "Its powers of mass, length and time follow: here, a discharge’s.",
             "مقياس كمية في نموذج فرود مقياس أطواله Lr، بالسائل نفسه. "
             "تليه أسس الكتلة والطول والزمن في تلك الكمية، وهي هنا الغزارة."),
        similitude.froude_scale, (PURE, PURE, PURE, PURE), PURE),
)
# fmt: on
