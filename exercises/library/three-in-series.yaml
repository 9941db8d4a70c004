format: 1
slug: three-in-series
topic: series
level: 2
title:
  en: Three pipes in series, with a contraction
  ar: ثلاثة أنابيب على التسلسل مع تضيق مفاجئ
statement:
  en: >
    Water flows from tank A to tank B, whose water levels differ by {H=}, through three pipes in series.
    The first, with {L1=} and {D1=}, narrows suddenly into the second, with {L2=} and {D2=}. This
    opens suddenly into the third, with {L3=} and {D3=}.

    Darcy's friction factor is {lam=} in all three. Count the local losses: the loss coefficient is
    0.5 at the entrance, on the velocity head in the first pipe; {kc=} at the contraction and
    $(1 - A2/A3)^2$ at the enlargement, both on that in the second; and 1 at the exit, on that in
    the third. Here $A2$ and $A3$ are the cross-sectional areas of the second and third pipes.

    Find the discharge, and the head lost at the contraction.
    Take g = 9.81 m/s².
  ar: >
    يجري الماء من الخزان A إلى الخزان B عبر ثلاثة أنابيب موصولة على التسلسل، وفرق المنسوب بين
    الخزانين {H=}. طول الأنبوب الأول {L1=} وقطره {D1=}، ويتضيق تضيقًا مفاجئًا إلى الأنبوب الثاني
    الذي طوله {L2=} وقطره {D2=}، ثم يتوسع هذا توسعًا مفاجئًا إلى الأنبوب الثالث الذي طوله {L3=}
    وقطره {D3=}.

    معامل احتكاك دارسي في الأنابيب الثلاثة {lam=}. خذ الفواقد المحلية في الحسبان: معامل الفاقد 0.5
    في المدخل منسوبًا إلى ضاغط السرعة في الأنبوب الأول؛ وفي التضيق {kc=} وفي التوسع $(1 - A2/A3)^2$،
    وكلاهما منسوب إلى ضاغط السرعة في الأنبوب الثاني؛ و1 في المخرج منسوبًا إلى ضاغط السرعة في الأنبوب
    الثالث. ويرمز $A2$ و$A3$ إلى مساحتي مقطعي الأنبوبين الثاني والثالث.

    احسب الغزارة، وفاقد الضاغط في التضيق المفاجئ.
    خذ g = 9.81 m/s².
givens:
  - name: H
    label: {en: Difference in water level, ar: فرق المنسوب}
    unit: m
    low: 2
    high: 8
    step: 0.5
  - name: L1
    label: {en: Length of the first pipe, ar: طول الأنبوب الأول}
    unit: m
    low: 20
    high: 80
    step: 5
  - name: D1
    label: {en: Diameter of the first pipe, ar: قطر الأنبوب الأول}
    unit: mm
    values: [400, 450, 500, 600]
  - name: L2
    label: {en: Length of the second pipe, ar: طول الأنبوب الثاني}
    unit: m
    low: 15
    high: 50
    step: 5
  - name: D2
    label: {en: Diameter of the second pipe, ar: قطر الأنبوب الثاني}
    unit: mm
    values: [250, 300, 350]
  - name: L3
    label: {en: Length of the third pipe, ar: طول الأنبوب الثالث}
    unit: m
    low: 20
    high: 80
    step: 5
  - name: D3
    label: {en: Diameter of the third pipe, ar: قطر الأنبوب الثالث}
    unit: mm
    values: [350, 400, 450, 500]
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    low: 0.016
    high: 0.036
    step: 0.002
  - name: kc
    label: {en: Loss coefficient of the contraction, ar: معامل الفاقد في التضيق المفاجئ}
    low: 0.2
    high: 0.35
    step: 0.05
nodes:
  - {name: A, kind: tank, level: H}
  - {name: _C}
  - {name: _D}
  - {name: B, kind: tank, level: 0}
pipes:
  - {name: 1, start: A, end: _C, length: L1, diameter: D1, friction: lam, k_start: 0.5}
  - {name: 2, start: _C, end: _D, length: L2, diameter: D2, friction: lam, k_start: kc, k_end: (1 - D2^2/D3^2)^2}
  - {name: 3, start: _D, end: B, length: L3, diameter: D3, friction: lam, k_end: 1}
steps:
  - name: k_enlargement
    symbol: k_e
    label: {en: Loss coefficient of the enlargement, ar: معامل الفاقد في التوسع المفاجئ}
    note:
      en: The areas are in the ratio of the squares of the diameters.
      ar: نسبة مساحتي المقطعين تساوي مربع نسبة القطرين.
    formula: (1 - (D2/D3)^2)^2
  - name: K1
    label: {en: Resistance of the first pipe, ar: ثابت مقاومة الأنبوب الأول}
    unit: s2/m5
    note:
      en: Each pipe loses $h = K*Q^2$, with the local losses that are on its own velocity head. The first takes the entrance.
      ar: فاقد الضاغط في كل أنبوب $h = K*Q^2$، ويشمل الفواقد المحلية المنسوبة إلى ضاغط السرعة فيه. للأنبوب الأول فاقد المدخل.
    formula: K0*(lam*L1/D1^5 + 0.5/D1^4)
  - name: K2
    label: {en: Resistance of the second pipe, ar: ثابت مقاومة الأنبوب الثاني}
    unit: s2/m5
    note:
      en: The second takes both the contraction and the enlargement.
      ar: للأنبوب الثاني فاقدا التضيق والتوسع معًا.
    formula: K0*(lam*L2/D2^5 + (kc + k_enlargement)/D2^4)
  - name: K3
    label: {en: Resistance of the third pipe, ar: ثابت مقاومة الأنبوب الثالث}
    unit: s2/m5
    note:
      en: The third takes the exit.
      ar: للأنبوب الثالث فاقد المخرج.
    formula: K0*(lam*L3/D3^5 + 1/D3^4)
  - name: Ke
    label: {en: Resistance of the equivalent pipe, ar: ثابت مقاومة الأنبوب المكافئ}
    unit: s2/m5
    note:
      en: In series every pipe carries the same discharge, so the resistances add.
      ar: في الوصل على التسلسل تمر الغزارة نفسها في كل أنبوب، فتُجمع ثوابت المقاومة.
    formula: K1 + K2 + K3
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: m3/s
    role: asked
    note:
      en: The losses use up the whole difference in level.
      ar: تستهلك الفواقد فرق المنسوب كله.
    formula: sqrt(H/Ke)
    equals: flow(1)
  - name: A2
    label: {en: Area of the second pipe, ar: مساحة مقطع الأنبوب الثاني}
    unit: m2
    formula: pi*D2^2/4
  - name: V2
    label: {en: Velocity in the second pipe, ar: السرعة في الأنبوب الثاني}
    unit: m/s
    formula: Q/A2
    equals: velocity(2)
  - name: hc
    label: {en: Loss at the contraction, ar: الفاقد في التضيق المفاجئ}
    unit: m
    role: asked
    formula: kc*(V2^2/(2*g))
    equals: tel_end(1) - tel_start(2)
conditions:
  - min(D1, D3) >= 1.25*D2
  - abs(kc - 0.5*(1 - (D2/D1)^2)) <= 0.06  # a believable coefficient for this ratio of areas
  - 2.5 <= V2 <= 5
mistakes:
  - name: no-local-losses
    feedback:
      en: You seem to have left out the local losses. In short pipes the entrance, the two changes of diameter and the exit all matter.
      ar: يبدو أنك أهملت الفواقد المحلية. في الأنابيب القصيرة يكون لفواقد المدخل والتضيق والتوسع والمخرج أثر واضح.
    formulas:
      - K1 = K0*lam*L1/D1^5
      - K2 = K0*lam*L2/D2^5
      - K3 = K0*lam*L3/D3^5
  - name: local-losses-over-d5
    feedback:
      en: You seem to have divided the local loss coefficients by D⁵. Only the friction term has D⁵; they go over D⁴.
      ar: يبدو أنك قسمت معاملات الفواقد المحلية على القطر مرفوعًا إلى الأس الخامس. هذا الأس لحدّ الاحتكاك وحده، أما الفواقد المحلية فلها الأس الرابع.
    formulas:
      - K1 = K0*(lam*L1 + 0.5)/D1^5
      - K2 = K0*(lam*L2 + kc + k_enlargement)/D2^5
      - K3 = K0*(lam*L3 + 1)/D3^5
  - name: wrong-velocity
    feedback:
      en: You seem to have taken the loss at the contraction on the velocity in the wider pipe. It goes with the velocity in the narrower one.
      ar: يبدو أنك نسبت فاقد التضيق إلى السرعة في الأنبوب الأوسع، وهو يُنسب إلى السرعة في الأنبوب الأضيق.
    formulas:
      - K2 = K0*(lam*L2/D2^5 + kc/D1^4 + k_enlargement/D2^4)
      - hc = K0*kc*Q^2/D1^4
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - K1 = K0*(4*lam*L1/D1^5 + 0.5/D1^4)
      - K2 = K0*(4*lam*L2/D2^5 + (kc + k_enlargement)/D2^4)
      - K3 = K0*(4*lam*L3/D3^5 + 1/D3^4)
  - name: no-square-root
    feedback:
      en: You seem to have stopped at Q². The loss goes with the square of the discharge, so take the square root.
      ar: يبدو أنك توقفت عند مربع الغزارة. الفاقد يتناسب مع مربع الغزارة، فلا بد من أخذ الجذر التربيعي.
    formulas:
      - Q = H/Ke
