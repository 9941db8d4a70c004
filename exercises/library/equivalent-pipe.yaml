format: 1
slug: equivalent-pipe
topic: series
level: 1
title:
  en: The equivalent of three pipes in series
  ar: الأنبوب المكافئ لثلاثة أنابيب على التسلسل
statement:
  en: >
    Tanks A and B, whose water levels differ by {H=}, are joined by three pipes in series: the first
    with {L1=} and {D1=}, the second with {L2=} and {D2=}, and the third with {L3=} and {D3=}. They
    are to be replaced by one uniform pipe of the same total length, which carries the same
    discharge with the same loss.

    Darcy's friction factor is {lam=} in all the pipes, old and new. Neglect the local losses.

    Find the diameter of this equivalent pipe, without rounding it to a commercial size, and the
    discharge.
    Take g = 9.81 m/s².
  ar: >
    تصل بين الخزانين A وB، وفرق المنسوب بينهما {H=}، ثلاثة أنابيب موصولة على التسلسل: طول الأول {L1=}
    وقطره {D1=}، وطول الثاني {L2=} وقطره {D2=}، وطول الثالث {L3=} وقطره {D3=}. يُراد أن يحلّ محلها
    أنبوب واحد ثابت القطر، طوله مجموع أطوالها، وينقل الغزارة نفسها بفاقد الضاغط نفسه.

    معامل احتكاك دارسي في الأنابيب الثلاثة وفي الأنبوب الجديد {lam=}. أهمل الفواقد المحلية.

    احسب قطر هذا الأنبوب المكافئ دون تقريبه إلى قطر تجاري، ثم احسب الغزارة.
    خذ g = 9.81 m/s².
givens:
  - name: H
    label: {en: Difference in water level, ar: فرق المنسوب}
    unit: m
    low: 8
    high: 40
    step: 1
  - name: L1
    label: {en: Length of the first pipe, ar: طول الأنبوب الأول}
    unit: m
    low: 400
    high: 1800
    step: 100
  - name: D1
    label: {en: Diameter of the first pipe, ar: قطر الأنبوب الأول}
    unit: mm
    values: [400, 450, 500, 600]
  - name: L2
    label: {en: Length of the second pipe, ar: طول الأنبوب الثاني}
    unit: m
    low: 300
    high: 1500
    step: 100
  - name: D2
    label: {en: Diameter of the second pipe, ar: قطر الأنبوب الثاني}
    unit: mm
    values: [300, 350, 400, 450]
  - name: L3
    label: {en: Length of the third pipe, ar: طول الأنبوب الثالث}
    unit: m
    low: 200
    high: 1000
    step: 100
  - name: D3
    label: {en: Diameter of the third pipe, ar: قطر الأنبوب الثالث}
    unit: mm
    values: [250, 300, 350]
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    low: 0.016
    high: 0.036
    step: 0.002
nodes:
  - {name: A, kind: tank, level: H}
  - {name: _C}
  - {name: _D}
  - {name: B, kind: tank, level: 0}
pipes:
  - {name: 1, start: A, end: _C, length: L1, diameter: D1, friction: lam}
  - {name: 2, start: _C, end: _D, length: L2, diameter: D2, friction: lam}
  - {name: 3, start: _D, end: B, length: L3, diameter: D3, friction: lam}
steps:
  - name: K1
    label: {en: Resistance of the first pipe, ar: ثابت مقاومة الأنبوب الأول}
    unit: s2/m5
    note:
      en: Each pipe loses $h = K*Q^2$.
      ar: فاقد الضاغط في كل أنبوب $h = K*Q^2$.
    formula: K0*(lam*L1/D1^5)
  - name: K2
    label: {en: Resistance of the second pipe, ar: ثابت مقاومة الأنبوب الثاني}
    unit: s2/m5
    formula: K0*(lam*L2/D2^5)
  - name: K3
    label: {en: Resistance of the third pipe, ar: ثابت مقاومة الأنبوب الثالث}
    unit: s2/m5
    formula: K0*(lam*L3/D3^5)
  - name: Ke
    label: {en: Resistance of the equivalent pipe, ar: ثابت مقاومة الأنبوب المكافئ}
    unit: s2/m5
    note:
      en: In series the pipes carry the same discharge and their losses add, so their resistances add.
      ar: في الوصل على التسلسل تمر الغزارة نفسها في الأنابيب كلها وتُجمع فواقدها، فتُجمع ثوابت مقاومتها.
    formula: K1 + K2 + K3
    equals: H/flow(1)^2
  - name: Le
    label: {en: Length of the equivalent pipe, ar: طول الأنبوب المكافئ}
    unit: m
    formula: L1 + L2 + L3
  - name: De
    label: {en: Diameter of the equivalent pipe, ar: قطر الأنبوب المكافئ}
    unit: m
    role: asked
    note:
      en: One pipe must have this same resistance, $Ke = K0*(lam*Le/De^5)$. Solve for its diameter.
      ar: يجب أن يكون للأنبوب الواحد ثابت المقاومة نفسه، أي $Ke = K0*(lam*Le/De^5)$، ومنه نحسب قطره.
    formula: (K0*lam*Le/Ke)^(1/5)
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: m3/s
    role: asked
    note:
      en: Friction uses up the whole difference in level.
      ar: يستهلك الاحتكاك فرق المنسوب كله.
    formula: sqrt(H/Ke)
    equals: flow(1)
conditions:
  - D1 > D2 > D3
  - Q >= 0.08
  - Q/(pi*D1^2/4) >= 0.5
  - Q/(pi*D3^2/4) <= 3.5
mistakes:
  - name: mean-diameter
    feedback:
      en: You seem to have averaged the three diameters. The loss goes with the fifth power of the diameter, so the narrowest pipe counts for far more than the others.
      ar: يبدو أنك أخذت المتوسط الحسابي للأقطار الثلاثة. الفاقد يتناسب عكسًا مع الأس الخامس للقطر، فأثر الأنبوب الأضيق أكبر بكثير من أثر غيره.
    formulas:
      - Ke = K0*lam*(L1 + L2 + L3)/((D1 + D2 + D3)/3)^5
  - name: length-weighted-diameter
    feedback:
      en: You seem to have averaged the diameters in proportion to the lengths. It is the resistances that add, so work out each pipe's first.
      ar: يبدو أنك أخذت متوسط الأقطار موزونًا بالأطوال. الذي يُجمع هو ثوابت المقاومة، فاحسب ثابت كل أنبوب أولًا.
    formulas:
      - Ke = K0*lam*(L1 + L2 + L3)^6/(L1*D1 + L2*D2 + L3*D3)^5
  - name: series-as-parallel
    feedback:
      en: You seem to have combined the pipes as if they were in parallel. They are in series, and the same water passes through each in turn.
      ar: يبدو أنك عاملت الأنابيب كأنها موصولة على التوازي، وهي على التسلسل يمر الماء نفسه فيها واحدًا بعد آخر.
    formulas:
      - Ke = 1/(1/sqrt(K1) + 1/sqrt(K2) + 1/sqrt(K3))^2
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - K1 = K0*4*lam*L1/D1^5
      - K2 = K0*4*lam*L2/D2^5
      - K3 = K0*4*lam*L3/D3^5
      - De = (K0*4*lam*Le/Ke)^(1/5)
  - name: no-square-root
    feedback:
      en: You seem to have stopped at Q². The loss goes with the square of the discharge, so take the square root.
      ar: يبدو أنك توقفت عند مربع الغزارة. الفاقد يتناسب مع مربع الغزارة، فلا بد من أخذ الجذر التربيعي.
    formulas:
      - Q = H/Ke
