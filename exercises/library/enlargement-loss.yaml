format: 1
slug: enlargement-loss
topic: local-losses
level: 2
title:
  en: Loss and pressure rise at a sudden enlargement
  ar: الفاقد وارتفاع الضغط في توسع مفاجئ
statement:
  en: >
    A horizontal pipeline carries {Q=} of water from a tank. On the way it widens suddenly from
    {D1=} to {D2=}. The gauge pressure just before the enlargement is {p1=}.

    The enlargement loses $(V1 - V2)^2/(2*g)$, where $V1$ and $V2$ are the velocities before and
    after it. Neglect friction over its short length. The density of water is {rho=}.

    Find the head lost, the rise in pressure across the enlargement, and the gauge pressure just
    after it, where the flow fills the pipe again.
    Take g = 9.81 m/s².
  ar: >
    ينقل خط أنابيب أفقي غزارة {Q=} من خزان ماء، ويتوسع في طريقه توسعًا مفاجئًا من القطر {D1=} إلى
    القطر {D2=}. الضغط النسبي قبل التوسع مباشرة {p1=}.

    الفاقد في التوسع المفاجئ $(V1 - V2)^2/(2*g)$، حيث $V1$ السرعة قبله و$V2$ السرعة بعده. أهمل الاحتكاك في
    منطقة التوسع لقصرها. كثافة الماء {rho=}.

    احسب فاقد الضاغط، ومقدار ارتفاع الضغط عبر التوسع، والضغط النسبي بعده مباشرة، حيث يعود الجريان
    فيملأ المقطع.
    خذ g = 9.81 m/s².
givens:
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: L/s
    low: 180
    high: 900
    step: 10
  - name: D1
    label: {en: Diameter of the first pipe, ar: قطر الأنبوب الأول}
    unit: mm
    values: [300, 350, 400, 450, 500]
  - name: D2
    label: {en: Diameter of the second pipe, ar: قطر الأنبوب الثاني}
    unit: mm
    values: [450, 500, 600, 700, 800, 900]
  - name: p1
    label: {en: Gauge pressure just before the enlargement, ar: الضغط النسبي قبل التوسع مباشرة}
    unit: kPa
    low: 20
    high: 120
    step: 5
  - name: rho
    label: {en: Density of water, ar: كثافة الماء}
    unit: kg/m3
    values: [1000]
# The tank stands at the level that leaves the stated pressure at the end of the first pipe.
nodes:
  - {name: _A, kind: tank, level: p1/(rho*g) + K0*Q^2*(1/D1^4 + 0.02*2/D1^5), elevation: 0}
  - {name: _C, elevation: 0}
  - {name: _B, demand: Q, elevation: 0}
pipes:
  - {name: 1, start: _A, end: _C, length: 2, diameter: D1, friction: 0.02, k_end: (1 - D1^2/D2^2)^2}
  - {name: 2, start: _C, end: _B, length: 2, diameter: D2, friction: 0.02}
steps:
  - name: A1
    label: {en: Area of the first pipe, ar: مساحة مقطع الأنبوب الأول}
    unit: m2
    formula: pi*D1^2/4
  - name: A2
    label: {en: Area of the second pipe, ar: مساحة مقطع الأنبوب الثاني}
    unit: m2
    formula: pi*D2^2/4
  - name: V1
    label: {en: Velocity in the first pipe, ar: السرعة في الأنبوب الأول}
    unit: m/s
    note:
      en: Take the discharge in cubic metres per second. Continuity then gives the velocity.
      ar: نحوّل الغزارة إلى متر مكعب في الثانية، ثم نحسب السرعة من معادلة الاستمرارية.
    formula: Q/A1
    equals: velocity(1)
  - name: V2
    label: {en: Velocity in the second pipe, ar: السرعة في الأنبوب الثاني}
    unit: m/s
    formula: Q/A2
    equals: velocity(2)
  - name: he
    label: {en: Loss at the enlargement, ar: الفاقد في التوسع المفاجئ}
    unit: m
    role: asked
    note:
      en: The fast stream loses head in eddies as it mixes with the slower water ahead.
      ar: يفقد التيار السريع جزءًا من ضاغطه في الدوامات حين يختلط بالماء الأبطأ أمامه.
    formula: (V1 - V2)^2/(2*g)
    equals: tel_end(1) - tel_start(2)
  - name: hv1
    label: {en: Velocity head in the first pipe, ar: ضاغط السرعة في الأنبوب الأول}
    unit: m
    formula: V1^2/(2*g)
  - name: hv2
    label: {en: Velocity head in the second pipe, ar: ضاغط السرعة في الأنبوب الثاني}
    unit: m
    formula: V2^2/(2*g)
  - name: hp
    symbol: Δh
    label: {en: Rise in pressure head, ar: ارتفاع ضاغط الضغط}
    unit: m
    note:
      en: The axis is level, so Bernoulli's equation gives $p1/(rho*g) + hv1 = p2/(rho*g) + hv2 + he$. The velocity head falls by more than is lost, and the rest becomes pressure head.
      ar: المحور أفقي، فتعطي معادلة برنولي $p1/(rho*g) + hv1 = p2/(rho*g) + hv2 + he$. ينقص ضاغط السرعة بأكثر من الفاقد، ويتحول الفرق إلى ضاغط ضغط.
    formula: hv1 - hv2 - he
    equals: hgl_start(2) - hgl_end(1)
  - name: dp
    symbol: Δp
    label: {en: Rise in pressure, ar: ارتفاع الضغط}
    unit: kPa
    role: asked
    formula: rho*g*hp
  - name: p2
    label: {en: Gauge pressure just after the enlargement, ar: الضغط النسبي بعد التوسع مباشرة}
    unit: kPa
    role: asked
    formula: p1 + dp
    equals: rho*g*hgl_start(2)
conditions:
  - 1.3*D1 <= D2 <= 2.25*D1
  - 2.5 <= V1 <= 5
mistakes:
  - name: difference-of-squares
    feedback:
      en: You seem to have taken the difference of the two velocity heads as the loss. Subtract the velocities first, and then square.
      ar: يبدو أنك جعلت الفاقد فرق ضاغطي السرعة. اطرح السرعتين أولًا، ثم ربّع الفرق.
    formulas:
      - he = (V1^2 - V2^2)/(2*g)
  - name: loss-left-out
    feedback:
      en: You seem to have left the loss out of Bernoulli's equation. Only part of the fall in velocity head comes back as pressure.
      ar: يبدو أنك أسقطت الفاقد من معادلة برنولي. لا يتحول إلى ضغط إلا جزء من النقص في ضاغط السرعة.
    formulas:
      - hp = hv1 - hv2
  - name: loss-on-wrong-side
    feedback:
      en: You seem to have put the loss on the wrong side of Bernoulli's equation. The total head is lower after the enlargement than before it.
      ar: يبدو أنك وضعت الفاقد في الطرف الخطأ من معادلة برنولي. الضاغط الكلي بعد التوسع أقل منه قبله.
    formulas:
      - hp = hv1 - hv2 + he
  - name: diameter-ratio
    feedback:
      en: You seem to have related the velocities by the ratio of the diameters. Continuity takes the ratio of the areas.
      ar: يبدو أنك ربطت السرعتين بنسبة القطرين، ومعادلة الاستمرارية تربطهما بنسبة مساحتي المقطعين.
    formulas:
      - V2 = V1*D1/D2
