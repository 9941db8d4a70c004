- title: {en: The two lines, ar: الخطان}
  equations: [Y = z + p/(rho*g), E = Y + V^2/(2*g)]
  note:
    en: The hydraulic gradient line lies one velocity head below the total energy line. In a tank, both lie on the water surface.
    ar: يقع خط الميل الهيدروليكي تحت خط الطاقة الكلية بمقدار ضاغط السرعة. وفي الخزان ينطبق الخطان على سطح الماء.
- title: {en: Bernoulli equation with losses, ar: معادلة برنولي مع الفواقد}
  equations: [E1 = E2 + h]
  note:
    en: The water flows from section 1 to section 2, and $h$ is all that is lost between them. Only a pump raises the energy line.
    ar: يجري الماء من المقطع 1 إلى المقطع 2، و$h$ مجموع الفواقد بينهما. ولا يرتفع خط الطاقة إلا عند مضخة.
- title: {en: Along a pipe, ar: على طول الأنبوب}
  equations: [S = hf/L = (lam/D)*(V^2/(2*g))]
  note:
    en: Both lines fall in parallel, more steeply in a narrower pipe. If Fanning’s factor is given, $lam = 4*f$.
    ar: ينحدر الخطان متوازيين، ويشتد انحدارهما في الأنبوب الأضيق. وإذا أُعطي معامل فانينغ فإن $lam = 4*f$.
- title: {en: At a fitting, ar: عند الفاقد المحلي}
  equations: [E1 - E2 = k*(V^2/(2*g))]
  note:
    en: The energy line drops in one step. At a sudden enlargement the hydraulic line rises all the same, because the velocity head falls by more than the loss.
    ar: يهبط خط الطاقة دفعة واحدة. ومع ذلك يرتفع خط الميل الهيدروليكي عند التوسع المفاجئ، لأن ضاغط السرعة ينقص بأكثر من الفاقد.
- title: {en: Pressure from the line, ar: حساب الضغط من الخط}
  equations: [p = rho*g*(Y - z)]
  note:
    en: Where the pipe lies above the hydraulic line, as at a siphon’s summit, the pressure is below atmospheric. At a free outlet the line meets the pipe’s axis.
    ar: حيث يعلو الأنبوب خط الميل الهيدروليكي، كما في قمة السيفون، يكون الضغط دون الضغط الجوي. وعند التصريف الحر إلى الجو يلتقي الخط بمحور الأنبوب.
