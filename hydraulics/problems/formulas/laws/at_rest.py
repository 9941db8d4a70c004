"""The laws of a liquid's properties, of hydrostatics and of floating bodies."""

from hydraulics import buoyancy, hydrostatics, properties
from hydraulics.hydrostatics import (
    arc_thrust,
    circle_thrust,
    gravity_dam,
    plane_thrust,
    wall_thrust,
)
from hydraulics.problems.formulas.laws.record import ANGLE, DENSITY, PURE, Law, field_of
from hydraulics.text import Text

_PLANE = (DENSITY, "m", "m", "m", "m", ANGLE)
_CIRCLE = (DENSITY, "m", "m", ANGLE)
_ARC = (DENSITY, "m", "m", "m", ANGLE, ANGLE)
_DAM = (DENSITY, DENSITY, "m", "m", "m", "m", PURE)
_COLUMN = (DENSITY, "m")

# fmt: off
LAWS = (
    Law("water_density", "water_density(T)",
        Text("The density of water at a temperature between freezing and boiling.",
             "كثافة الماء عند درجة حرارة بين التجمد والغليان."),
        properties.water_density, ("K",), DENSITY),
    Law("water_dynamic_viscosity", "water_dynamic_viscosity(T)",
        Text("The dynamic viscosity of water at that temperature.",
             "اللزوجة الديناميكية للماء عند تلك الدرجة."),
        properties.water_dynamic_viscosity, ("K",), "Pa.s"),
    Law("water_vapour_pressure", "water_vapour_pressure(T)",
        Text("The absolute vapour pressure of water at that temperature.",
             "الضغط المطلق لبخار الماء المشبع عند تلك الدرجة."),
        properties.water_vapour_pressure, ("K",), "Pa"),
    Law("viscous_shear", "viscous_shear(mu, V, y)",
        Text("The shear stress in a film of thickness y, one of whose faces slides at V.",
             "إجهاد القص في طبقة سائل سماكتها y ينزلق أحد وجهيها بسرعة V."),
        properties.viscous_shear, ("Pa.s", "m/s", "m"), "Pa"),
    Law("capillary_rise", "capillary_rise(rho, sigma, theta, d)",
        Text("The rise in a tube of diameter d, with contact angle theta. A fall is negative.",
             "الارتفاع الشعري في أنبوب قطره d بزاوية تماس theta. والانخفاض سالب."),
        properties.capillary_rise, (DENSITY, "N/m", ANGLE, "m"), "m"),
    Law("volume_change", "volume_change(K, Vol, dp)",
        Text("The change in a volume of bulk modulus K as its pressure rises by dp. "
             "Shrinking is negative.",
             "تغير حجم سائل معامل مرونته الحجمية K حين يزيد ضغطه بمقدار dp. والنقصان سالب."),
        properties.volume_change, ("Pa", "m3", "Pa"), "m3"),
    Law("sound_speed", "sound_speed(rho, K)",
        Text("The speed of a pressure wave in a liquid, or in a rigid pipe.",
             "سرعة موجة الضغط في السائل، أو في أنبوب غير مرن."),
        properties.sound_speed, (DENSITY, "Pa"), "m/s"),
    Law("column_pressure", "column_pressure(rho1, h1, rho2, h2)",
        Text("The pressure gained through one or more columns of liquid, as in a manometer. "
             "A height is positive going down, and negative going up.",
             "زيادة الضغط عبر عمود من سائل أو أكثر، كما في المانومتر. "
             "الارتفاع موجب نزولًا وسالب صعودًا."),
        hydrostatics.column_pressure, (), "Pa", _COLUMN),
    Law("manometer_head", "manometer_head(x, sm/s)",
        Text("The difference in head that a U-tube shows by a reading x. The ratio is the gauge "
             "liquid’s density over the flowing one’s.",
             "فرق الضاغط الذي تدل عليه القراءة x في مانومتر تفاضلي. "
             "والنسبة هي كثافة سائل المانومتر إلى كثافة المائع الجاري."),
        lambda reading, ratio: hydrostatics.manometer_head(reading, 1.0, ratio), ("m", PURE), "m"),
    Law("plane_force", "plane_force(rho, b1, b2, a, h0, theta)",
        Text("The force on a flat gate, b1 wide at its top and b2 at its bottom. It runs a down a "
             "slope of theta to the horizontal, from the depth h0.",
             "القوة على بوابة مستوية عرضها b1 في أعلاها وb2 في أسفلها، وطولها a، "
             "وحافتها العليا على عمق h0، وتميل عن الأفق بزاوية theta."),
        field_of(plane_thrust, "force"), _PLANE, "N", costly=True),
    Law("plane_centre_depth", "plane_centre_depth(rho, b1, b2, a, h0, theta)",
        Text("The depth of that gate’s centre of pressure.", "عمق مركز الضغط على تلك البوابة."),
        field_of(plane_thrust, "depth"), _PLANE, "m", costly=True),
    Law("circle_force", "circle_force(rho, D, h0, theta)",
        Text("The force on a flat round gate whose highest point is at the depth h0.",
             "القوة على بوابة دائرية مستوية، أعلى نقطة فيها على عمق h0."),
        field_of(circle_thrust, "force"), _CIRCLE, "N", costly=True),
    Law("circle_centre_depth", "circle_centre_depth(rho, D, h0, theta)",
        Text("The depth of the round gate’s centre of pressure.",
             "عمق مركز الضغط على البوابة الدائرية."),
        field_of(circle_thrust, "depth"), _CIRCLE, "m", costly=True),
    Law("wall_force", "wall_force(b, p0, rho1, h1, rho2, h2)",
        Text("The force on an upright wall of width b behind one or more layers, listed from the "
             "top, with a gauge pressure p0 above them.",
             "القوة على جدار رأسي عرضه b خلفه طبقة سائل أو أكثر، مرتبة من الأعلى، "
             "وفوقها ضغط نسبي p0."),
        field_of(wall_thrust, "force"), ("m", "Pa"), "N", _COLUMN, costly=True),
    Law("wall_centre_height", "wall_centre_height(b, p0, rho1, h1, rho2, h2)",
        Text("The height of that force above the wall’s base.",
             "ارتفاع خط تأثير تلك القوة عن قاعدة الجدار."),
        field_of(wall_thrust, "height"), ("m", "Pa"), "m", _COLUMN, costly=True),
    Law("arc_force_x", "arc_force_x(rho, b, R, hc, phi1, phi2)",
        Text("The horizontal force on a curved gate whose axis is at the depth hc. Its top and "
             "bottom radii are phi1 and phi2 below the horizontal; above it they are negative.",
             "القوة الأفقية على بوابة قوسية محورها على عمق hc. يميل نصف قطرها الأعلى تحت الأفق "
             "بزاوية phi1 والأسفل بزاوية phi2، والزاوية فوق الأفق سالبة."),
        field_of(arc_thrust, "horizontal"), _ARC, "N", costly=True),
    Law("arc_force_y", "arc_force_y(rho, b, R, hc, phi1, phi2)",
        Text("The vertical force on that gate: upward with the liquid on its convex side, and "
             "downward with it on the other.",
             "القوة الرأسية على تلك البوابة: إلى الأعلى إن كان السائل في جهتها المحدبة، "
             "وإلى الأسفل إن كان في المقعرة."),
        field_of(arc_thrust, "vertical"), _ARC, "N", costly=True),
    Law("dam_overturning_factor", "dam_overturning_factor(rho, rhoc, a, B, H, h, k)",
        Text("The safety against overturning of a dam of density rhoc, with an upright wet face, "
             "crest a, base B and height H. It holds a depth h, with the share k of full uplift.",
             "معامل الأمان ضد الانقلاب لسد كثافته rhoc ووجهه المبلول رأسي، عرض قمته a وعرض "
             "قاعدته B وارتفاعه H. يحجز ماء عمقه h، وتؤثر فيه النسبة k من ضغط الرفع الكامل."),
        field_of(gravity_dam, "overturning"), _DAM, PURE, costly=True),
    Law("dam_sliding_factor", "dam_sliding_factor(rho, rhoc, a, B, H, h, k, mu)",
        Text("That dam’s safety against sliding, with a coefficient of friction mu.",
             "معامل الأمان ضد الانزلاق لذلك السد، بمعامل احتكاك mu."),
        field_of(gravity_dam, "sliding"), (*_DAM, PURE), PURE, costly=True),
    Law("dam_toe_distance", "dam_toe_distance(rho, rhoc, a, B, H, h, k)",
        Text("How far from that dam’s downstream toe the resultant cuts its base.",
             "بُعد نقطة تقاطع المحصلة مع قاعدة ذلك السد عن طرفها البعيد عن الماء."),
        field_of(gravity_dam, "resultant"), _DAM, "m", costly=True),
    Law("floating_draught", "floating_draught(rho, M, A)",
        Text("The draught of a body with upright sides, of mass M and plan area A.",
             "غاطس جسم طافٍ رأسي الجوانب، كتلته M ومساحة مسقطه الأفقي A."),
        buoyancy.floating_draught, (DENSITY, "kg", "m2"), "m"),
    Law("box_metacentric_height", "box_metacentric_height(b, d, KG)",
        Text("The metacentric height of a box of width b and draught d, with its centre of "
             "gravity KG above its bottom. It is negative if the box is unstable.",
             "الارتفاع الميتاسنتري لصندوق طافٍ عرضه b وغاطسه d، يعلو مركز ثقله عن قاعه بمقدار KG. "
             "وهو سالب إن كان التوازن غير مستقر."),
        buoyancy.box_metacentric_height, ("m", "m", "m"), "m", costly=True),
    Law("cylinder_metacentric_height", "cylinder_metacentric_height(D, d, KG)",
        Text("The metacentric height of an upright cylinder of diameter D.",
             "الارتفاع الميتاسنتري لأسطوانة طافية رأسية المحور قطرها D."),
        buoyancy.cylinder_metacentric_height, ("m", "m", "m"), "m", costly=True),
)
# fmt: on
