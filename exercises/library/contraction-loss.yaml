format: 1
slug: contraction-loss
topic: local-losses
level: 2
title:
  en: Loss and pressure drop at a sudden contraction
  ar: الفاقد وهبوط الضغط في تضيق مفاجئ
statement:
  en: >
    A horizontal pipeline carries {Q=} of water from a tank. On the way it narrows suddenly from
    {D1=} to {D2=}. The gauge pressure just before the contraction is {p1=}.

    The coefficient of contraction is {Cc=}, and the loss coefficient is $(1/Cc - 1)^2$, on the
    velocity head in the narrower pipe. Neglect friction over the short length of the contraction.
    The density of water is {rho=}.

    Find the head lost, the drop in pressure across the contraction, and the gauge pressure just
    after it, where the flow fills the pipe again.
    Take g = 9.81 m/s².
  ar: >
    ينقل خط أنابيب أفقي غزارة {Q=} من خزان ماء، ويتضيق في طريقه تضيقًا مفاجئًا من القطر {D1=} إلى
    القطر {D2=}. الضغط النسبي قبل التضيق مباشرة {p1=}.

    معامل الانكماش {Cc=}، ومعامل الفاقد $(1/Cc - 1)^2$ منسوبًا إلى ضاغط السرعة في الأنبوب الأضيق.
    أهمل الاحتكاك في منطقة التضيق لقصرها. كثافة الماء {rho=}.

    احسب فاقد الضاغط، ومقدار هبوط الضغط عبر التضيق، والضغط النسبي بعده مباشرة، حيث يعود الجريان
    فيملأ المقطع.
    خذ g = 9.81 m/s².
givens:
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: L/s
    low: 180
    high: 800
    step: 10
  - name: D1
    label: {en: Diameter of the first pipe, ar: قطر الأنبوب الأول}
    unit: mm
    values: [450, 500, 600, 700, 800]
  - name: D2
    label: {en: Diameter of the second pipe, ar: قطر الأنبوب الثاني}
    unit: mm
    values: [300, 350, 400, 450]
  - name: p1
    label: {en: Gauge pressure just before the contraction, ar: الضغط النسبي قبل التضيق مباشرة}
    unit: kPa
    low: 40
    high: 150
    step: 5
  - name: Cc
    label: {en: Coefficient of contraction, ar: معامل الانكماش}
    low: 0.62
    high: 0.67
    step: 0.01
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
  - {name: 1, start: _A, end: _C, length: 2, diameter: D1, friction: 0.02}
  - {name: 2, start: _C, end: _B, length: 2, diameter: D2, friction: 0.02, k_start: (1/Cc - 1)^2}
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
  - name: hv1
    label: {en: Velocity head in the first pipe, ar: ضاغط السرعة في الأنبوب الأول}
    unit: m
    formula: V1^2/(2*g)
  - name: hv2
    label: {en: Velocity head in the second pipe, ar: ضاغط السرعة في الأنبوب الثاني}
    unit: m
    formula: V2^2/(2*g)
  - name: kc
    label: {en: Loss coefficient of the contraction, ar: معامل الفاقد في التضيق المفاجئ}
    note:
      en: The stream shrinks to an area $Cc*A2$ and then spreads to fill the pipe. The head is lost as it spreads, as in a sudden enlargement.
      ar: ينكمش التيار إلى مقطع مساحته $Cc*A2$، ثم يتسع حتى يملأ الأنبوب. ويحدث الفاقد في أثناء اتساعه، كما في التوسع المفاجئ.
    formula: (1/Cc - 1)^2
  - name: hc
    label: {en: Loss at the contraction, ar: الفاقد في التضيق المفاجئ}
    unit: m
    role: asked
    formula: kc*hv2
    equals: tel_end(1) - tel_start(2)
  - name: hp
    symbol: Δh
    label: {en: Drop in pressure head, ar: هبوط ضاغط الضغط}
    unit: m
    note:
      en: The axis is level, so Bernoulli's equation gives $p1/(rho*g) + hv1 = p2/(rho*g) + hv2 + hc$. The pressure falls both to speed the water up and to cover the loss.
      ar: المحور أفقي، فتعطي معادلة برنولي $p1/(rho*g) + hv1 = p2/(rho*g) + hv2 + hc$. يهبط الضغط لسببين هما زيادة السرعة والفاقد.
    formula: hv2 - hv1 + hc
    equals: hgl_end(1) - hgl_start(2)
  - name: dp
    symbol: Δp
    label: {en: Drop in pressure, ar: هبوط الضغط}
    unit: kPa
    role: asked
    formula: rho*g*hp
  - name: p2
    label: {en: Gauge pressure just after the contraction, ar: الضغط النسبي بعد التضيق مباشرة}
    unit: kPa
    role: asked
    formula: p1 - dp
    equals: rho*g*hgl_start(2)
conditions:
  - 1.4*D2 <= D1 <= 2.4*D2
  - 2.5 <= V2 <= 5
  - abs(Cc - (0.63 + 0.37*(A2/A1)^3)) <= 0.025  # near Weisbach's value for this ratio of areas
mistakes:
  - name: wrong-velocity
    feedback:
      en: You seem to have taken the loss at the contraction on the velocity in the wider pipe. It goes with the velocity in the narrower one.
      ar: يبدو أنك نسبت فاقد التضيق إلى السرعة في الأنبوب الأوسع، وهو يُنسب إلى السرعة في الأنبوب الأضيق.
    formulas:
      - hc = kc*hv1
  - name: coefficient-not-squared
    feedback:
      en: You seem not to have squared the bracket in the loss coefficient.
      ar: يبدو أنك لم تربّع ما بين القوسين في معامل الفاقد.
    formulas:
      - kc = 1/Cc - 1
  - name: velocity-head-left-out
    feedback:
      en: You seem to have put the whole drop in pressure down to the loss. The pressure also falls because the water speeds up.
      ar: يبدو أنك أرجعت هبوط الضغط كله إلى الفاقد، والضغط يهبط أيضًا لأن سرعة الماء تزداد.
    formulas:
      - hp = hc
  - name: loss-left-out
    feedback:
      en: You seem to have left the loss out of Bernoulli's equation. It lowers the pressure further.
      ar: يبدو أنك أسقطت الفاقد من معادلة برنولي، وهو يزيد هبوط الضغط.
    formulas:
      - hp = hv2 - hv1
