"""The laws of meters, orifices and weirs."""

from hydraulics import meters, orifices, weirs
from hydraulics.problems.formulas.laws.record import ANGLE, DENSITY, FLOW, PURE, Law
from hydraulics.text import Text

# fmt: off
LAWS = (
    Law("downstream_pressure", "downstream_pressure(rho, Q, D1, D2, p1, dz, hL)",
        Text("The pressure at a pipe’s second section, which is dz higher, after a loss hL.",
             "الضغط في المقطع الثاني من أنبوب، وهو أعلى من الأول بمقدار dz، بعد فاقد hL."),
        meters.downstream_pressure, (DENSITY, FLOW, "m", "m", "Pa", "m", "m"), "Pa"),
    Law("meter_flow", "meter_flow(Cd, D1, D2, h)",
        Text("The discharge of a venturi or an orifice meter with throat D2, for a difference h "
             "in piezometric head.",
             "الغزارة في مقياس فنتوري أو مقياس ذي فتحة، قطر عنقه D2 وفرق الضاغط البيزومتري فيه h."),
        meters.meter_flow, (PURE, "m", "m", "m"), FLOW),
    Law("pitot_velocity", "pitot_velocity(C, h)",
        Text("The velocity at a pitot tube that shows a head h of the flowing fluid.",
             "السرعة عند أنبوب بيتو يدل على ضاغط h من المائع الجاري."),
        meters.pitot_velocity, (PURE, "m"), "m/s"),
    Law("orifice_flow", "orifice_flow(Cd, a, H)",
        Text("The discharge of a small orifice of area a under a head H.",
             "الغزارة من فتحة صغيرة مساحتها a تحت ضاغط H."),
        orifices.orifice_flow, (PURE, "m2", "m"), FLOW),
    Law("trajectory_velocity", "trajectory_velocity(x, y)",
        Text("The velocity of a level jet that runs x while it falls y.",
             "سرعة نفث أفقي يقطع مسافة x بينما يهبط مسافة y."),
        orifices.trajectory_velocity, ("m", "m"), "m/s"),
    Law("emptying_time", "emptying_time(Cd, a, A, H1, H2)",
        Text("The time for the head in a tank of area A to fall from H1 to H2, through an orifice "
             "of area a.",
             "زمن هبوط الضاغط من H1 إلى H2 في خزان مساحته A، يُفرَّغ من فتحة مساحتها a."),
        orifices.emptying_time, (PURE, "m2", "m2", "m", "m"), "s", costly=True),
    Law("levelling_time", "levelling_time(Cd, a, A1, A2, H1, H2)",
        Text("The time for the difference in level of two joined tanks to fall from H1 to H2.",
             "زمن تناقص فرق المنسوب من H1 إلى H2 بين خزانين تصل بينهما فتحة مغمورة."),
        orifices.levelling_time, (PURE, "m2", "m2", "m2", "m", "m"), "s", costly=True),
    Law("v_notch_flow", "v_notch_flow(Cd, theta, H, ha)",
        Text("The discharge of a V-notch of whole angle theta. ha is the approach velocity’s "
             "head, or 0.",
             "الغزارة فوق هدار مثلثي زاوية رأسه theta. وha ضاغط سرعة الاقتراب، أو صفر إن أُهمل."),
        weirs.v_notch_flow, (PURE, ANGLE, "m", "m"), FLOW, costly=True),
    Law("weir_flow", "weir_flow(Cd, b, H, ha)",
        Text("The discharge of a sharp-crested rectangular weir of effective width b.",
             "الغزارة فوق هدار مستطيل حاد الحافة عرضه الفعّال b."),
        weirs.weir_flow, (PURE, "m", "m", "m"), FLOW, costly=True),
    Law("weir_approach_head", "weir_approach_head(Cd, b, H, A)",
        Text("The ha on which trials settle for that weir, in a channel of wetted area A.",
             "ضاغط سرعة الاقتراب الذي تنتهي إليه المحاولات لذلك الهدار، في قناة مساحة جريانها A."),
        weirs.weir_approach_head, (PURE, "m", "m", "m2"), "m", costly=True),
    Law("broad_weir_flow", "broad_weir_flow(Cd, b, H, ha)",
        Text("The discharge of a broad-crested weir, with critical flow on its crest.",
             "الغزارة فوق هدار عريض الحافة، والجريان فوق حافته حرج."),
        weirs.broad_weir_flow, (PURE, "m", "m", "m"), FLOW),
)
# fmt: on
