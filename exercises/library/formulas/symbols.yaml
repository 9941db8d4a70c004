# In the order in which a sheet lists them. A symbol of several characters prints upright, so the
# letters in one are Unicode's mathematical italics.
Q: {unit: m3/s, en: Discharge, ar: الغزارة}
V: {unit: m/s, en: Mean velocity, ar: السرعة المتوسطة}
A: {unit: m2, en: Cross-sectional area, ar: مساحة المقطع}
D: {unit: m, en: Inside diameter, ar: القطر الداخلي}
De: {unit: m, en: Diameter of the equivalent pipe, ar: قطر الأنبوب المكافئ}
L: {unit: m, en: Length of the pipe, ar: طول الأنبوب}
Le: {unit: m, en: Length of the equivalent pipe, ar: طول الأنبوب المكافئ}
H: {unit: m, en: Difference in water level between the tanks, ar: فرق المنسوب بين الخزانين}
Hs: {unit: m, en: "Static lift: delivery level less suction level", ar: "الرفع الساكن: منسوب خزان الدفع ناقصًا منسوب خزان السحب"}
Hp: {unit: m, en: Pump head, ar: ضاغط المضخة}
HJ: {unit: m, en: Head at the junction, ar: الضاغط عند نقطة التفرع}
E: {unit: m, en: Height of the total energy line, ar: ارتفاع خط الطاقة الكلية}
Y: {unit: m, en: Height of the hydraulic gradient line, ar: ارتفاع خط الميل الهيدروليكي}
Z: {unit: m, en: Water level in a tank, ar: منسوب الماء في الخزان}
z: {unit: m, en: Elevation of the pipe’s axis, ar: منسوب محور الأنبوب}
p: {unit: Pa, en: Gauge pressure, ar: الضغط النسبي}
h: {unit: m, en: Head loss, ar: فاقد الضاغط}
hf: {unit: m, en: Friction loss, ar: فاقد الاحتكاك}
S: {en: Friction loss per unit length, ar: فاقد الاحتكاك في وحدة الطول}
k: {en: Local loss coefficient, ar: معامل الفاقد المحلي}
sum_k: {symbol: Σ𝑘, en: Sum of a pipe’s local loss coefficients, ar: مجموع معاملات الفواقد المحلية في الأنبوب}
K: {unit: s2/m5, en: Pipe resistance constant, ar: ثابت مقاومة الأنبوب}
Ke: {unit: s2/m5, en: Resistance constant of the equivalent pipe, ar: ثابت مقاومة الأنبوب المكافئ}
Kp: {unit: s2/m5, en: Resistance constant of the parallel pair, ar: ثابت مقاومة الفرعين المتوازيين معًا}
Km: {unit: s2/m5, en: Resistance constant of the main, ar: ثابت مقاومة الأنبوب الرئيسي}
lam: {en: Darcy’s friction factor, ar: معامل احتكاك دارسي}
f: {en: Fanning’s friction factor, ar: معامل احتكاك فانينغ}
Re: {en: Reynolds number, ar: عدد رينولدز}
eps: {unit: m, en: Absolute roughness, ar: الخشونة المطلقة}
C: {en: Hazen-Williams coefficient, ar: معامل هازن-ويليامز}
a: {unit: m, en: Pump head at zero discharge, ar: ضاغط المضخة عند انعدام الغزارة}
b: {unit: s2/m5, en: Constant of the pump’s curve, ar: ثابت منحنى المضخة}
Pw: {unit: W, en: Power given to the water, ar: القدرة التي يكتسبها الماء}
P: {unit: W, en: Power at the pump’s shaft, ar: القدرة على محور المضخة}
eta: {en: "Efficiency, as a fraction", ar: الكفاءة، بصورة كسر عشري}
q: {unit: m3/s, en: Demand drawn off at the junction, ar: الغزارة المسحوبة من نقطة التفرع}
sum_in: {symbol: Σ𝑄, unit: m3/s, en: "Sum of the pipes’ discharges, positive towards the junction", ar: مجموع غزارات الأنابيب، والموجب منها ما يتجه إلى نقطة التفرع}
sum_h: {symbol: Σℎ, unit: m, en: "Sum of the losses round a loop, positive clockwise", ar: مجموع الفواقد حول الحلقة، والموجب منها ما وافق عقارب الساعة}
sum_slope: {symbol: Σ|ℎ/𝑄|, unit: s/m2, en: "Sum round the loop of each loss over its discharge, without signs", ar: مجموع نسب الفاقد إلى الغزارة في أنابيب الحلقة، دون إشارات}
dQ: {symbol: Δ𝑄, unit: m3/s, en: Correction to the loop’s discharges, ar: تصحيح غزارات الحلقة}
n: {en: Power of the discharge in the loss law, ar: أس الغزارة في قانون الفاقد}
nu: {unit: m2/s, en: Kinematic viscosity, ar: اللزوجة الحركية}
rho: {unit: kg/m3, en: "Density, 1000 for water", ar: الكثافة، وهي 1000 للماء}
g: {unit: m/s2, en: "Gravitational acceleration, 9.81", ar: تسارع الجاذبية، وقيمته 9.81}
