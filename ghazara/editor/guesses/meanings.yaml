# What a quantity can be. `meanings.py` explains the fields. Where rows share a name, the first of
# the right dimension labels that symbol, so the general row comes before the particular ones.
# A row with no label takes that of its first name on the formula sheets.

# Lengths
length:
  {names: L l, unit: m, en: Length, ar: الطول, usual: [200, 800, 50], likely: [5, 300000],
   before: "length|طول|أطوال|يمتد", after: "long|طولا", noun: "(?:in )?length"}
part:
  {names: L, unit: m, en: Length, ar: الطول,
   before: "(?:first|last|next|remaining|final)(?= $)|(?<!ال)(?:أول|آخر)(?= $)", after: "الأولى|الأخيرة|الباقية|المتبقية"}
total-length:
  {names: Lt, unit: m, usual: [800, 1600, 100], en: Total length, ar: الطول الكلي, vary: 0.15,
   before: "(?:total|overall) length|طول (?:كلي|إجمالي)"}
equivalent-length: {names: Le Leq, unit: m, usual: [400, 1200, 100], before: "equivalent length|طول مكافئ"}
diameter:
  {names: D d, unit: mm, en: Diameter, ar: القطر, values: [150, 200, 250, 300], order: bore,
   before: "diameter|dia|diam|bore|قطر|أقطار|[øφ⌀]", after: "قطرا|across(?! (?:the|an?|it))",
   noun: "(?:in )?(?:(?:internal|inside|inner) )?(?:diameter|dia|diam|bore|[øφ⌀])"}
equivalent-diameter: {names: De Deq, unit: mm, usual: [200, 400, 50]}
opening: {names: d, unit: mm, en: Diameter of the opening, ar: قطر الفتحة, vary: 0.2, order: bore, before: throat, after: throat}
jet: {names: d, unit: mm, en: Diameter of the jet, ar: قطر النفث, vary: 0.2, order: bore}
body: {names: D d, unit: mm, usual: [200, 400, 50], en: Diameter, ar: القطر}
vessel: {names: Dt, unit: m, usual: [2, 4, 0.5], en: Diameter of the tank, ar: قطر الخزان}
radius: {names: r, unit: m, usual: [0.5, 1.5, 0.1], en: Radius, ar: نصف القطر, before: "radius|نصف قطر", noun: "(?:in )?radius"}
hydraulic-radius:
  {names: Rh R, unit: m, usual: [0.5, 1.5, 0.1], en: Hydraulic radius, ar: نصف القطر الهيدروليكي,
   before: "hydraulic (?:radius|mean depth)|نصف قطر هيدروليكي"}
hydraulic-diameter: {names: Dh, unit: m, usual: [0.2, 0.6, 0.1], en: Hydraulic diameter, ar: القطر الهيدروليكي}
head:
  {names: H h, unit: m, en: Head, ar: الضاغط, usual: [6, 20, 1], order: upward,
   before: "head|under(?= $)|ضاغط|حمولة|شحنة|(?:fall|drop|lower)(?:s|ed)? (?:\\w+ ){0,4}from(?= $)|(?:[يت]نخفض|[يت]هبط|انخفاض|هبوط)(?: \\w+){0,4} من(?= $)", noun: "(?:of )?head",
   after: "(?:above|over) (?:the|its) (?:\\w+ )?(?:cent(?:re|er)\\w*|axis|outlet|orifice|crest|sill|pipe)|(?:فوق|عن) (?:محور|مركز|مخرج|فتحة|عتبة)"}
difference:
  {names: H dH dh dz dZ, unit: m, en: Difference in level, ar: فرق المنسوب, usual: [6, 20, 1], order: upward,
   before: "difference (?:\\w+ ){0,6}(?:level|elevation|height|head|surface)|(?:level|elevation|head|height) difference|differ(?:ing)?|(?:drop|fall|(?:vertical )?distance|height) between (?:\\w+ ){0,4}(?:surface|level)|vertical distance|(?:total|available) (?:drop|fall)|(?:مسافة|بعد|ارتفاع)(?: \\w+)? بين (?:سطح|منسوب|مستو)|مسافة (?:شاقولي|رأسي|عمودي)|انخفاض|difference|(?:higher|lower|above|below) [^,.]{0,50}by|(?:فرق|فارق|اختلاف|يختلف)(?: \\w+){0,3} (?:منسوب|مناسيب|مستو|ارتفاع|سطح)|فرق|فارق|(?:أعلى|أخفض|أدنى|أوطأ|[يت]علو|[يت]نخفض|[يت]رتفع|[يت]زيد|[يت]قل) [^،.]{0,50}(?:بمقدار|بمسافة|بارتفاع|\\bب)(?= ?$)",
   after: "higher|lower|(?:above|below) (?:that|the other|(?:the )?(?:\\w+ ){0,4}(?:tank|reservoir|second|first|lower|upper)|(?-i:[A-Z]))|(?:فوق|تحت|عن)(?: \\w+){0,3} خزان",
   noun: "(?:level |head )?difference"}
level:
  {names: z Z, unit: m, en: Level, ar: المنسوب, usual: [20, 40, 1], likely: [0, 4000], order: level,
   before: "level|elevation|el|elev|(?:surface)s? (?:is |are |stands? )?at|منسوب|مناسيب|مستوى",
   after: "above (?:the |a |one )?(?:\\w+ )?(?:datum|sea level)|a\\.?o\\.?d|(?:فوق|عن) (?:مستوى (?:مقارنة|مرجع|إسناد)|(?:مستوى )?سطح بحر)"}
lift:
  {names: Hs Hst, unit: m, en: Static lift, ar: الرفع الساكن, usual: [10, 24, 2], order: upward,
   before: "static (?:lift|head)|lift(?:ed)?|(?:رفع|ضاغط) (?:ساكن|سكوني|ستاتيكي|استاتيكي)|ارتفاع رفع"}
suction-lift:
  {names: hs, unit: m, usual: [2, 5, 0.5], en: Suction lift, ar: ارتفاع السحب,
   before: "suction (?:lift|head)|(?:ارتفاع|ضاغط) (?:سحب|مص|امتصاص)", after: "below the (?:\\w+ ){0,4}pump|(?:تحت|أسفل)(?: محور)? مضخة"}
delivery-head:
  {names: hd Hd, unit: m, usual: [15, 30, 1], en: Delivery head, ar: ارتفاع الدفع,
   before: "delivery (?:lift|head)|(?:ارتفاع|ضاغط) (?:دفع|طرد)"}
suction-loss: {names: hfs hLs, unit: m, usual: [0.5, 2, 0.1], en: Loss in the suction pipe, ar: الفاقد في أنبوب السحب}
delivery-loss: {names: hfd hLd, unit: m, usual: [2, 8, 0.5], en: Loss in the delivery pipe, ar: الفاقد في أنبوب الدفع}
system-head: {names: Hsys, unit: m, usual: [20, 40, 2], en: Head that the system needs, ar: الضاغط الذي يتطلبه النظام}
pump-head:
  {names: Hp hp Hm, unit: m, usual: [30, 50, 2], order: upward,
   before: "(?:pump|manometric) head|head (?:of|added by) the pump|pump (?:adds|gives|develops|supplies)(?: a head)?|ضاغط (?:مضخة|مانومتري)"}
shut-off-head:
  {names: H0, unit: m, en: Head at zero discharge, ar: الضاغط عند انعدام الغزارة, usual: [40, 60, 5],
   order: upward, before: "shut-?off head"}
junction-head: {names: HJ Hj, unit: m, usual: [20, 40, 1]}
loss:
  {names: hL hl HL, unit: m, en: Head loss, ar: فاقد الضاغط, usual: [2, 8, 0.5],
   before: "head los[st]|loss(?:es)?(?: of head)?|loses?|(?:فاقد|فواقد|ضياع|فقد|خسارة|خسائر)(?: (?:في )?(?:ال)?(?:ضاغط|حمولة|شحنة))?",
   noun: "(?:of )?head loss"}
friction-loss:
  {names: hf Hf, unit: m, usual: [2, 8, 0.5],
   before: "friction(?:al)? (?:head )?loss(?:es)?|(?:head los[st]|loss of head) (?:due to|to|by|in) friction|(?:فاقد|فواقد|ضياع|فقد) (?:(?:بال)?احتكاك|طولي)"}
entrance-loss: {names: hi hen hent hin, unit: m, usual: [0.1, 0.5, 0.05], en: Entrance loss, ar: الفاقد في مدخل الأنبوب}
exit-loss: {names: ho hex hexit hout, unit: m, usual: [0.1, 0.5, 0.05], en: Exit loss, ar: الفاقد في مخرج الأنبوب}
# he is an enlargement's in one book, an entrance's or an exit's in another.
local-loss: {names: he hm hk, unit: m, usual: [0.1, 0.5, 0.05], en: Local loss, ar: الفاقد المحلي}
contraction-loss: {names: hcon, unit: m, usual: [0.1, 0.5, 0.05], en: Loss at the contraction, ar: فاقد التضيق}
velocity-head: {names: hv Hv, unit: m, usual: [0.1, 0.5, 0.05], en: Velocity head, ar: ضاغط السرعة, before: "velocity head|ضاغط (?:سرعة|حركي)"}
pressure-head: {names: hpr, unit: m, usual: [10, 30, 1], en: Pressure head, ar: ضاغط الضغط, before: "pressure(?: head)?|ضغط"}
atmospheric-head:
  {names: Ha Hatm hatm, unit: m, en: Atmospheric pressure head, ar: ضاغط الضغط الجوي, values: [10.3], vary: 0,
   before: "(?:atmospheric|barometric) (?:pressure head|pressure|head)|(?:ضاغط )?ضغط جوي"}
energy-line: {names: tel TEL EGL, unit: m, usual: [10, 30, 1], en: Height of the total energy line, ar: ارتفاع خط الطاقة الكلية}
gradient-line: {names: hgl HGL, unit: m, usual: [10, 30, 1], en: Height of the hydraulic gradient line, ar: ارتفاع خط الميل الهيدروليكي}
suction-head: {names: NPSH npsh, unit: m, usual: [2, 5, 0.5], en: Net positive suction head, ar: ضاغط السحب الموجب الصافي, before: npsh}
available-suction: {names: NPSHa NPSHA NPSHav, unit: m, usual: [3, 8, 0.5], en: Available net positive suction head, ar: ضاغط السحب الموجب الصافي المتاح}
required-suction: {names: NPSHr NPSHR NPSHreq, unit: m, usual: [2, 5, 0.5], en: Required net positive suction head, ar: ضاغط السحب الموجب الصافي المطلوب}
vapour-head:
  {names: hvap Hvap, unit: m, usual: [0.2, 0.4, 0.05], en: Vapour pressure head, ar: ضاغط ضغط البخار, vary: 0,
   before: "vapou?r (?:pressure head|pressure|head)|(?:ضاغط )?ضغط بخار"}
height:
  {names: h, unit: m, usual: [2, 6, 0.5], en: Height, ar: الارتفاع, order: upward,
   before: "height|ارتفاع|علو(?!ي)|[يت]رتفع|[يت]علو", after: "high|tall|above|ارتفاعا|فوق", noun: "(?:in )?height"}
reading:
  {names: hm, unit: mm, usual: [100, 300, 20], en: Reading of the manometer, ar: قراءة المانومتر,
   before: "deflection|reading|manometer (?:\\w+ ){0,6}(?:reads|shows|difference)|قراءة|انحراف|مانومتر(?: \\w+){0,3} فرق|فرق(?: \\w+){0,3} زئبق|difference (?:\\w+ ){0,4}mercury(?: level)?",
   after: "of mercury|(?:on|in) (?:the|its|a) (?:\\w+ )?manometer|(?:من )?زئبق"}
depth:
  {names: y, unit: m, en: Depth, ar: العمق, usual: [0.8, 2, 0.1], order: upward,
   before: "depth|عمق|أعماق", after: "deep|below|under(?! a (?:head|pressure))|beneath|عمقا|تحت(?! (?:ال)?(?:ضاغط|ضغط|شحن))|أسفل", noun: "(?:in )?depth"}
top-depth: {names: h0, unit: m, usual: [1, 3, 0.5], en: Depth of the top edge, ar: عمق الحافة العليا}
hump: {names: dz, unit: m, usual: [0.1, 0.3, 0.05], en: Rise of the bed, ar: ارتفاع العتبة}
critical-depth: {names: yc ycr hcr dcr, unit: m, usual: [0.5, 1.2, 0.1], en: Critical depth, ar: العمق الحرج, before: "critical depth|عمق حرج"}
normal-depth: {names: yn hn dn, unit: m, usual: [0.8, 2, 0.1], en: Normal depth, ar: العمق الطبيعي, before: "normal depth|عمق (?:طبيعي|نظامي)"}
mean-depth: {names: ym yh, unit: m, usual: [0.8, 2, 0.1], en: Hydraulic mean depth, ar: العمق الهيدروليكي}
depth-change: {names: dy, unit: m, usual: [0.1, 0.5, 0.05], en: Change in depth, ar: تغير العمق}
jump-height: {names: hj, unit: m, usual: [0.5, 2, 0.1], en: Height of the jump, ar: ارتفاع القفزة}
jump-length: {names: Lj, unit: m, usual: [4, 12, 1], en: Length of the jump, ar: طول القفزة}
fall:
  {names: yj, unit: m, usual: [0.3, 0.8, 0.05], en: Fall of the jet, ar: هبوط النفث,
   before: "jet (?:falls|drops)|[يت](?:هبط|سقط) (?:نفث|بثق)"}
centroid-depth:
  {names: hc hG hg hcg hbar, unit: m, usual: [2, 5, 0.5], en: Depth of the centroid, ar: عمق مركز الثقل,
   order: upward}
centroid: {names: yG yg ycg ybar, unit: m, usual: [2, 5, 0.5], en: Position of the centroid, ar: موضع مركز الثقل}
pressure-centre: {names: hcp ycp yp yR hR zcp, unit: m, usual: [2, 5, 0.5], en: Position of the centre of pressure, ar: موضع مركز الضغط}
energy-head: {names: E, unit: m, usual: [2, 4, 0.2], en: Energy head, ar: ضاغط الطاقة}
specific-energy: {names: E Es, unit: m, usual: [2, 4, 0.2], en: Specific energy, ar: الطاقة النوعية, before: "specific energy|طاقة نوعية"}
least-energy: {names: Emin Ec, unit: m, usual: [1, 2, 0.1], en: Least specific energy, ar: الطاقة النوعية الصغرى}
energy-loss: {names: dE EL, unit: m, usual: [0.5, 2, 0.1], en: Loss of energy head, ar: فاقد الطاقة}
metacentric-height: {names: GM, unit: m, usual: [0.5, 1.5, 0.1], en: Metacentric height, ar: الارتفاع الميتاسنتري, before: "metacentric height|ارتفاع (?:ميتاسنتري|مركز بيني)"}
metacentric-radius: {names: BM MB, unit: m, usual: [1, 3, 0.1], en: Metacentric radius, ar: نصف القطر الميتاسنتري}
centres-apart: {names: BG GB, unit: m, usual: [0.5, 1.5, 0.1], en: Distance between the centres of buoyancy and gravity, ar: البعد بين مركز الطفو ومركز الثقل}
buoyancy-centre: {names: KB OB, unit: m, usual: [0.5, 1.5, 0.1], en: Height of the centre of buoyancy, ar: ارتفاع مركز الطفو}
gravity-centre: {names: KG OG, unit: m, usual: [1, 3, 0.1], en: Height of the centre of gravity, ar: ارتفاع مركز الثقل}
draught:
  {names: dr, unit: m, usual: [1, 2, 0.1], en: Draught, ar: الغاطس,
   before: "draught|draft|غاطس", noun: "draught|draft"}
width:
  {names: b B, rare: W, unit: m, en: Width, ar: العرض, usual: [2, 5, 0.5],
   before: "width|breadth|beam|عرض", after: "wide|broad|in (?:the )?beam|عرضا", noun: "(?:in )?width"}
top-width: {names: T, unit: m, usual: [4, 8, 0.5], en: Width of the water surface, ar: عرض سطح الماء}
thickness: {names: t tw, unit: mm, usual: [6, 12, 1], en: Thickness, ar: السماكة, before: "thickness|سماك|سمك|ثخان", after: thick}
roughness:
  {names: eps e ks k, unit: mm, values: [0.05, 0.1, 0.15, 0.25], before: "roughness(?: height)?|خشون|ارتفاع (?:خشونة|نتوءات)", noun: roughness}
distance:
  {names: x dx dL, unit: m, usual: [50, 150, 10], en: Distance, ar: المسافة, before: "distance|(?:moved|shifted)(?= $)|مسافة|على بعد|[يت]بعد",
   after: "from|apart|away|downstream|upstream"}

# Flow
discharge:
  {names: Q q, unit: L/s, usual: [40, 120, 5], likely: [0.0001, 900], order: flow}
demand: {names: q, unit: L/s, usual: [10, 40, 5], en: Discharge drawn off, ar: الغزارة المسحوبة, before: "demand|drawn? off|withdrawn|[يت]سحب|مسحوب|استهلاك", after: "is (?:drawn|withdrawn|taken) "}
correction: {names: dQ, unit: L/s, usual: [2, 10, 1], en: Change in discharge, ar: تغير الغزارة}
velocity: {names: V v U u, unit: m/s, en: Velocity, ar: السرعة, usual: [1, 3, 0.1], order: speed}
critical-velocity: {names: Vcr vcr, unit: m/s, usual: [1, 3, 0.1], en: Critical velocity, ar: السرعة الحرجة}
jet-velocity: {names: Vj vj Vjet, unit: m/s, usual: [10, 30, 1], en: Velocity of the jet, ar: سرعة النفث}
wave-speed:
  {names: c a, unit: m/s, en: Speed of the wave, ar: سرعة الموجة, usual: [900, 1300, 50], vary: 0.15,
   before: "wave|celerity|sound|موجة|صوت"}
area: {names: A a, unit: m2, en: Area, ar: المساحة, usual: [0.5, 2, 0.1], likely: [0.0001, 1.0e+6], order: area}
opening-area: {names: Ao ao Aor, unit: cm2, usual: [10, 40, 2], en: Area of the opening, ar: مساحة الفتحة}
volume: {names: Vol vol, rare: V W, likely: [0.001, 1.0e+7], unit: m3, en: Volume, ar: الحجم, usual: [10, 40, 2]}
displaced: {names: Vdisp Vsub, rare: Vd, unit: m3, usual: [10, 40, 2], en: Displaced volume, ar: الحجم المزاح}
time: {names: t T, unit: s, en: Time, ar: الزمن, usual: [20, 60, 5], likely: [0.1, 1.0e+6]}
closing-time:
  {names: tc Tc, unit: s, en: Time of closure, ar: زمن الإغلاق, usual: [2, 10, 1],
   before: "(?:closed?|shut)(?: \\w+)? (?:in|over|within)|clos(?:ure|ing) time|time of clos(?:ure|ing)|زمن (?:إغلاق|غلق|قفل)|[أي]غلق"}
pressure: {names: p P, unit: kPa, en: Pressure, ar: الضغط, usual: [100, 300, 10], order: pressure}
pressure-difference:
  {names: dp dP, unit: kPa, en: Pressure difference, ar: فرق الضغط, usual: [20, 60, 5],
   before: "pressure (?:drop|difference|loss|rise|(?:fall|drop|rise|increase|decrease)s? by)|[يت](?:نخفض|هبط|زداد|رتفع) ضغط بمقدار|(?:drop|difference|loss|rise) (?:in|of) pressure|(?:فرق|هبوط|انخفاض|فاقد) (?:في )?ضغط"}
absolute-pressure: {names: pabs Pabs, unit: kPa, usual: [150, 350, 10], en: Absolute pressure, ar: الضغط المطلق}
gauge-pressure: {names: pg pgauge, unit: kPa, usual: [100, 300, 10], en: Gauge pressure, ar: الضغط النسبي}
atmosphere:
  {names: patm Patm, unit: kPa, en: Atmospheric pressure, ar: الضغط الجوي, values: [101.3], vary: 0,
   before: "(?:atmospheric|barometric) pressure|ضغط جوي"}
vapour: {names: pv Pv pvap, unit: kPa, en: Vapour pressure, ar: ضغط البخار, values: [2.34], vary: 0, before: "vapou?r pressure|ضغط (?:بخار|تبخر)"}
stress: {names: tau, unit: Pa, usual: [5, 20, 1], en: Shear stress, ar: إجهاد القص, before: "shear(?: stress)?|إجهاد"}
normal-stress: {names: stress, rare: sigma, unit: MPa, usual: [60, 120, 10], en: Stress, ar: الإجهاد}
power: {names: P, rare: N, unit: kW, en: Power, ar: القدرة, usual: [10, 40, 2], likely: [50, 5.0e+8]}
perimeter: {names: P, rare: Pw p, unit: m, usual: [4, 8, 0.5], en: Wetted perimeter, ar: المحيط المبلول, before: "perimeter|محيط"}
water-power: {names: Pw Ph Phyd, unit: kW, usual: [10, 40, 2], en: Power of the water, ar: قدرة الماء}
shaft-power: {names: Psh Pshaft, rare: Ps, unit: kW, usual: [10, 40, 2], en: Power at the shaft, ar: القدرة على المحور}
input-power: {names: Pin, unit: kW, usual: [10, 40, 2], en: Input power, ar: قدرة الدخل}
output-power: {names: Pout, unit: kW, usual: [10, 40, 2], en: Output power, ar: قدرة الخرج}
force: {names: F R P, unit: kN, en: Force, ar: القوة, usual: [5, 20, 1], likely: [1, 1.0e+8]}
horizontal-force: {names: FH Fh, rare: PH Ph RH, unit: kN, usual: [5, 20, 1], en: Horizontal force, ar: القوة الأفقية}
vertical-force: {names: FV Fv, rare: PV Pv RV, unit: kN, usual: [5, 20, 1], en: Vertical force, ar: القوة الرأسية}
x-force: {names: Fx Rx, unit: kN, usual: [5, 20, 1], en: Force along x, ar: القوة باتجاه المحور x}
y-force: {names: Fy Ry, unit: kN, usual: [5, 20, 1], en: Force along y, ar: القوة باتجاه المحور y}
resultant: {names: FR, rare: Fr, unit: kN, usual: [5, 20, 1], en: Resultant force, ar: القوة المحصلة}
weight: {names: W, likely: [1, 1.0e+9], unit: kN, usual: [5, 20, 1], en: Weight, ar: الوزن, before: "weigh(?:t|ing)?|وزن|[يت]زن"}
buoyancy: {names: Fb FB Fup, unit: kN, usual: [5, 20, 1], en: Buoyant force, ar: قوة الطفو}
resistance: {names: K r R k, unit: s2/m5, usual: [200, 800, 50]}
equivalent-resistance: {names: Ke Keq, unit: s2/m5, usual: [200, 800, 50]}
pump-constant: {names: c, unit: s2/m5, en: Constant of the pump’s curve, ar: ثابت منحنى المضخة, usual: [400, 1000, 100]}

# The fluid
density:
  {names: rho, unit: kg/m3, en: Density, ar: الكثافة, values: [1000], vary: 0.06, fences: [1000],
   fixed: [[990, 1035], [13500, 13600], [1.1, 1.3]]}
specific-weight:
  {names: gamma w, unit: kN/m3, en: Specific weight, ar: الوزن النوعي, values: [9.81], vary: 0.06, fences: [9810],
   fixed: [[9700, 10150], [132000, 136000]]}
kinematic-viscosity: {names: nu, rare: v, likely: [1.0e-7, 0.01], unit: m2/s, values: [1.0e-6], fixed: [[3.0e-7, 1.8e-6]]}
unit-discharge:
  {names: q, unit: m3/s/m, en: Discharge per unit width, ar: الغزارة في وحدة العرض, usual: [1, 4, 0.25],
   before: "discharge|flow rate|per (?:unit|metre|meter) width|غزارة|تصريف|تصرف"}
dynamic-viscosity: {names: mu, likely: [1.0e-5, 20], unit: Pa·s, en: Dynamic viscosity, ar: اللزوجة الديناميكية, values: [0.001], fixed: [[3.0e-4, 1.8e-3]]}
modulus:
  {names: E, unit: GPa, values: [200], en: Modulus of elasticity, ar: معامل المرونة, vary: 0,
   before: "modulus|معامل (?:مرونة|يونغ)"}
bulk-modulus:
  {names: K Ev, unit: GPa, values: [2.2], en: Bulk modulus, ar: معامل المرونة الحجمي, vary: 0,
   before: "bulk modulus|معامل (?:مرونة (?:حجمي|ماء|سائل)|انضغاط)"}
temperature:
  {names: T, rare: t theta, unit: °C, en: Temperature, ar: درجة الحرارة, usual: [10, 30, 5], likely: [150, 1000],
   fences: [273.15, 373.15]}
force-per-length: {names: Fw, rare: F w P, unit: kN/m, usual: [50, 200, 10], en: Force per unit length, ar: القوة لوحدة الطول}
surface-tension:
  {names: sigma, unit: N/m, values: [0.073], vary: 0, en: Surface tension, ar: التوتر السطحي,
   before: "surface tension|(?:توتر|شد) سطحي"}
gas-constant: {names: R, unit: J/(kg·K), values: [287], vary: 0, en: Gas constant, ar: ثابت الغاز}
mass: {names: m M, likely: [0.1, 1.0e+8], unit: kg, usual: [100, 500, 50], en: Mass, ar: الكتلة}
mass-flow: {names: mdot, unit: kg/s, usual: [20, 80, 5], en: Mass flow, ar: التدفق الكتلي}
moment: {names: M, unit: kN·m, usual: [10, 50, 5], en: Moment, ar: العزم}
torque: {names: T, unit: N·m, usual: [100, 500, 50], en: Torque, ar: عزم الدوران, before: "torque|عزم (?:دوران|فتل|لي)"}
energy: {names: E W, unit: kJ, usual: [100, 500, 50], en: Energy, ar: الطاقة}
second-moment:
  {names: I IG Ig Ic Icg Ixx Ix Iyy I0, unit: m4, usual: [1, 4, 0.5], en: Second moment of area, ar: عزم العطالة}
acceleration: {names: a, unit: m/s2, usual: [1, 4, 0.5], en: Acceleration, ar: التسارع}

# Angles and rotation
angle:
  {names: theta alpha beta phi, unit: °, en: Angle, ar: الزاوية, usual: [30, 60, 5],
   fences: [1.5707963267949, 3.1415926535898]}
inclination:
  {names: theta, unit: °, en: Inclination, ar: زاوية الميل, usual: [30, 60, 5], fences: [1.5707963267949],
   before: "inclin(?:ed|ation)|slop(?:e|ing)|[يت]ميل|مائل|ميل", after: "(?:to|with|from|above) the (?:horizontal|vertical)|(?:مع|عن|على) (?:أفق|شاقول|رأس)"}
deflection:
  {names: theta, unit: °, en: Angle of deflection, ar: زاوية الانحراف, usual: [30, 60, 5],
   fences: [1.5707963267949, 3.1415926535898], before: "deflect(?:ed|ion)?|turn(?:ed)?|[يت]ن?حرف|انحراف", noun: "(?:\\w+ )?(?:bend|elbow)"}
notch-angle:
  {names: theta, unit: °, en: Angle of the notch, ar: زاوية رأس الهدار, usual: [60, 120, 15], fences: [2.6],
   before: "notch|weir|هدار", noun: "v[- ]notch|(?:triangular )?(?:notch|weir)"}
contact-angle:
  {names: theta, unit: °, en: Angle of contact, ar: زاوية التماس, values: [0], vary: 0,
   before: "contact|زاوية (?:تماس|تلامس)"}
heel: {names: theta, unit: °, en: Angle of heel, ar: زاوية الميلان, usual: [2, 6, 0.5], before: "heel|tilt|list"}
rotation:
  {names: N, rare: n, unit: rpm, en: Speed of rotation, ar: سرعة الدوران, usual: [900, 1800, 50], likely: [0.1, 1000],
   order: rotation}
angular-velocity: {names: omega, rare: w, unit: rad/s, en: Angular velocity, ar: السرعة الزاوية, usual: [50, 150, 10]}

# Pure numbers
darcy: {names: lam, usual: [0.016, 0.03, 0.002], within: [0.004, 0.2]}
friction:
  {names: f, en: Friction factor, ar: معامل الاحتكاك, usual: [0.004, 0.008, 0.0005], within: [0.001, 0.2],
   before: "friction(?:al)? (?:factor|co-?efficient)|co-?efficient of friction|darcy(?:['’]s)?|fanning(?:['’]s)?|معامل (?:احتكاك|دارسي|فانينغ|فاننج)"}
fanning: {names: f, within: [0.001, 0.05]}
coefficient: {names: C, en: Coefficient, ar: المعامل, vary: 0.15, fences: [1]}
pitot-coefficient:
  {names: C, en: Coefficient of the Pitot tube, ar: معامل أنبوب بيتو, vary: 0.03, fences: [1], within: [0.8, 1],
   before: "(?:tube|pitot) co-?efficient|co-?efficient of the (?:pitot|tube)|معامل أنبوب"}
hazen-williams:
  {names: C CHW Chw, en: Hazen-Williams coefficient, ar: معامل هازن-ويليامز, usual: [100, 140, 10], vary: 0.15,
   within: [50, 160], fences: [155], before: "ha[sz]en|هاي?زي?ن|هيزن"}
chezy: {names: C, full_unit: m^(1/2)/s, en: Chézy’s coefficient, ar: معامل شيزي, vary: 0.15, within: [15, 120], before: "ch[eé]zy|شيزي|تشيزي"}
manning:
  {names: n, full_unit: s/m^(1/3), en: Manning’s coefficient, ar: معامل مانينغ, usual: [0.012, 0.02, 0.001], vary: 0.2, within: [0.008, 0.2],
   before: "manning|roughness coefficient|ماني?ن[غجك]|معامل خشونة"}
loss-coefficient:
  {names: k K zeta xi KL ki ko kc ke kv kb, usual: [0.5, 3, 0.5], within: [0.01, 200],
   before: "loss co-?efficient|معامل (?:فاقد|فواقد|فقد|ضياع|خسار)"}
loss-coefficients:
  {names: sum_k sum_K, en: Sum of the local loss coefficients, ar: مجموع معاملات الفواقد المحلية, usual: [4, 12, 1], within: [0.1, 500],
   before: "(?:sum of|total) (?:\\w+ ){0,3}co-?efficient|co-?efficients (?:add up to|total|sum to)|مجموع معامل"}
discharge-coefficient:
  {names: Cd CD cd Cq, en: Coefficient of discharge, ar: معامل الغزارة, usual: [0.6, 0.65, 0.01], vary: 0.05, fences: [1], within: [0.3, 1],
   before: "(?-i:C_?d)|co-?efficient of discharge|(?:discharge|meter) co-?efficient|معامل (?:غزار|تصريف|تصرف|تدفق)"}
velocity-coefficient:
  {names: Cv cv, en: Coefficient of velocity, ar: معامل السرعة, usual: [0.95, 0.99, 0.01], vary: 0.03, fences: [1], within: [0.5, 1],
   before: "co-?efficient of velocity|velocity co-?efficient|معامل سرعة"}
contraction-coefficient:
  {names: Cc cc, en: Coefficient of contraction, ar: معامل الانكماش, usual: [0.6, 0.66, 0.01], vary: 0.05, fences: [1], within: [0.4, 1],
   before: "co-?efficient of contraction|contraction co-?efficient|معامل (?:انكماش|تضيق|تقلص|انضغاط|تخصر)"}
specific-gravity:
  {names: SG sg RD s, en: Specific gravity, ar: الكثافة النسبية, usual: [0.8, 0.95, 0.01], vary: 0.08, fences: [1], within: [0.4, 22],
   fixed: [[13.5, 13.6], [1, 1.035]],
   before: "specific gravity|relative density|sp\\.? ?gr|s\\.g|كثاف (?:نسبية|نوعية)|(?:وزن|ثقل) نوعي"}
efficiency:
  {names: eta, unit: "%", en: Efficiency, ar: الكفاءة, usual: [65, 85, 5], vary: 0.12, fences: [1], within: [0.2, 1],
   before: "efficienc(?:y|ies)|كفاء|مردود", after: efficient, noun: efficiency}
slope:
  {names: S0 S So i J, rare: I, en: Slope, ar: الميل, usual: [0.0005, 0.002, 0.0001], within: [0.00001, 0.2],
   before: "slop(?:e|ing)|gradient|ميل|انحدار", noun: "slope|grade"}
friction-slope: {names: Sf Se, usual: [0.0005, 0.002, 0.0001], en: Slope of the energy line, ar: ميل خط الطاقة}
critical-slope: {names: Sc Scr, usual: [0.002, 0.006, 0.0005], en: Critical slope, ar: الميل الحرج}
side-slope:
  {names: m ms, usual: [1, 2, 0.5], en: Side slope, ar: الميل الجانبي,
   rare: z, within: [0.25, 6], before: "side slope|ميل (?:جوانب|جانبي)|ميول جانبي"}
run:
  {names: nS, usual: [500, 2000, 100], within: [2, 100000], en: Run for a fall of 1, ar: المسافة الأفقية لكل وحدة هبوط}
scale: {names: Lr, usual: [10, 40, 5], within: [2, 5000], en: Scale (prototype to model), ar: المقياس (الأصل إلى النموذج)}
weber: {names: We, usual: [50, 200, 10], en: Weber number, ar: عدد ويبر}
mach: {names: Ma, usual: [0.2, 0.8, 0.1], fences: [1], en: Mach number, ar: عدد ماخ}
drag-coefficient:
  {names: Cdrag, usual: [0.4, 1.2, 0.1], vary: 0.15, within: [0.005, 3], en: Drag coefficient, ar: معامل الإعاقة,
   before: "drag co-?efficient|co-?efficient of drag|معامل (?:إعاقة|جر|كبح)"}
specific-speed: {names: Ns Nq, usual: [20, 80, 5], en: Specific speed, ar: السرعة النوعية}
reynolds:
  {names: Re, usual: [50000, 200000, 10000], fences: [2000, 4000], within: [10, 1.0e+9], before: "reynolds|رينولد[زس]?"}
froude: {names: Fr, rare: F, en: Froude number, ar: عدد فرود, usual: [2, 6, 0.5], fences: [1], within: [0.01, 30], before: "froude|فرود"}
relative-roughness:
  {names: rr, usual: [0.0005, 0.002, 0.0001], en: Relative roughness, ar: الخشونة النسبية, within: [0.000001, 0.1],
   before: "relative roughness|خشون نسبية|(?:[εe]|ks?) ?/ ?d"}
increase:
  {names: increase, unit: "%", usual: [20, 40, 5], en: Increase, ar: نسبة الزيادة, within: [0, 0],
   before: "increased?|rise|raised?|زياد|[يت]زيد|[يت]زداد|رفع", after: "more|greater|higher", noun: increase}
share: {names: share, unit: "%", usual: [20, 80, 10], en: Percentage, ar: النسبة المئوية, fences: [1]}
