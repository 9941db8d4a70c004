format: 1
slug: doubling-gain
topic: parallel
level: 2
title:
  en: The gain from doubling part of a line
  ar: زيادة الغزارة بمدّ أنبوب موازٍ لجزء من الخط
statement:
  en: >
    One pipe, with {L=} and {D=}, joins tanks A and B, whose water levels differ by {H=}. A second pipe
    of the same diameter is then laid beside its last {L2=}, from a junction at C to tank B. The
    water levels do not change.

    Darcy's friction factor is {lam=} in both pipes. Neglect the local losses.

    Find the discharge from A to B before and after the change, and the gain as a percentage of
    the original discharge.
    Take g = 9.81 m/s².
  ar: >
    يصل أنبوب طوله {L=} وقطره {D=} بين الخزانين A وB، وفرق المنسوب بينهما {H=}. مُدّ على التوازي مع
    جزئه الأخير أنبوب ثانٍ بالقطر نفسه، طوله {L2=}، يتفرع منه عند النقطة C وينتهي في الخزان B،
    وبقي المنسوبان على حالهما.

    معامل احتكاك دارسي في الأنبوبين {lam=}. أهمل الفواقد المحلية.

    احسب الغزارة المارة من A إلى B قبل التعديل وبعده، ثم النسبة المئوية لزيادتها على الغزارة الأصلية.
    خذ g = 9.81 m/s².
givens:
  - name: H
    label: {en: Difference in water level, ar: فرق المنسوب}
    unit: m
    low: 8
    high: 40
    step: 1
  - name: L
    label: {en: Length of the old pipe, ar: طول الأنبوب القديم}
    unit: m
    low: 1000
    high: 4000
    step: 100
  - name: D
    label: {en: Diameter of both pipes, ar: قطر كل من الأنبوبين}
    unit: mm
    values: [300, 350, 400, 450, 500, 600]
  - name: L2
    label: {en: Length that is doubled, ar: طول الجزء المزدوج}
    unit: m
    low: 700
    high: 2800
    step: 100
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    low: 0.016
    high: 0.036
    step: 0.002
nodes:
  - {name: A, kind: tank, level: H}
  - {name: C}
  - {name: B, kind: tank, level: 0}
pipes:
  - {name: 1, start: A, end: C, length: L - L2, diameter: D, friction: lam}
  - {name: 2, start: C, end: B, length: L2, diameter: D, friction: lam}
  - {name: 3, start: C, end: B, length: L2, diameter: D, friction: lam}
dimensions:
  - {name: L, start: A, end: B}
steps:
  - name: K
    label: {en: Resistance of the old pipe, ar: ثابت مقاومة الأنبوب القديم}
    unit: s2/m5
    note:
      en: A pipe loses $h = K*Q^2$. Begin with the old pipe alone.
      ar: فاقد الضاغط في الأنبوب $h = K*Q^2$. نبدأ بالأنبوب القديم وحده.
    formula: K0*(lam*L/D^5)
  - name: Q
    label: {en: Discharge before the change, ar: الغزارة قبل التعديل}
    unit: m3/s
    role: asked
    formula: sqrt(H/K)
  - name: K1
    label: {en: Resistance from A to C, ar: ثابت المقاومة من A إلى C}
    unit: s2/m5
    formula: K0*(lam*(L - L2)/D^5)
  - name: K2
    label: {en: Resistance of each pipe after C, ar: ثابت مقاومة كل من الأنبوبين بعد C}
    unit: s2/m5
    formula: K0*(lam*L2/D^5)
  - name: Kp
    label: {en: Resistance of the parallel pair, ar: ثابت مقاومة الأنبوبين المتوازيين معًا}
    unit: s2/m5
    note:
      en: The two pipes after C are alike, so each carries half the discharge. Half the discharge loses a quarter of the head.
      ar: الأنبوبان بعد النقطة C متماثلان، فيحمل كل منهما نصف الغزارة، وبنصف الغزارة ينخفض الفاقد إلى الربع.
    formula: K2/4
  - name: Ke
    label: {en: Resistance of the new equivalent pipe, ar: ثابت مقاومة الأنبوب المكافئ بعد التعديل}
    unit: s2/m5
    note:
      en: The pair is in series with the stretch from A to C.
      ar: الأنبوبان المتوازيان موصولان على التسلسل مع الجزء الممتد من A إلى C.
    formula: K1 + Kp
  - name: Qnew
    symbol: Q′
    label: {en: Discharge after the change, ar: الغزارة بعد التعديل}
    unit: m3/s
    role: asked
    formula: sqrt(H/Ke)
    equals: flow(1)
  - name: gain
    symbol: p
    label: {en: Gain in the discharge, ar: نسبة زيادة الغزارة}
    unit: "%"
    role: asked
    note:
      en: The gain is measured against the original discharge.
      ar: تُنسب الزيادة إلى الغزارة الأصلية.
    formula: (Qnew - Q)/Q
    equals: flow(1)/Q - 1
    floor: 0.013  # the velocities and the ratio of the discharges may be rounded too
conditions:
  - 0.5*L < L2 <= 0.8*L
  - Q >= 0.1
  - Q/(pi*D^2/4) >= 0.8
  - Qnew/(pi*D^2/4) <= 3.5
mistakes:
  - name: parallel-as-resistors
    feedback:
      en: You seem to have combined the two pipes like electrical resistors. The loss goes with Q², so it is the values of 1/√K that add.
      ar: يبدو أنك عاملت الأنبوبين معاملة المقاومات الكهربائية. الفاقد يتناسب مع مربع الغزارة، فالذي يُجمع هو مقلوب الجذر التربيعي لثابت المقاومة.
    formulas:
      - Kp = K2/2
  - name: parallel-as-series
    feedback:
      en: You seem to have added the resistances of the two pipes after C, as if they were in series. They are in parallel.
      ar: يبدو أنك جمعت ثابتي مقاومة الأنبوبين بعد النقطة C كأنهما على التسلسل، وهما موصولان على التوازي.
    formulas:
      - Kp = 2*K2
  - name: single-stretch-left-out
    feedback:
      en: You seem to have left out the stretch from A to C. It carries the whole discharge, and loses head before the water reaches the pair.
      ar: يبدو أنك أهملت الجزء الممتد من A إلى C، وهو يحمل الغزارة كلها ويُفقد فيه جزء من الضاغط قبل أن يصل الماء إلى الأنبوبين.
    formulas:
      - Ke = Kp
  - name: lengths-swapped
    feedback:
      en: You seem to have swapped the two lengths. L₂ is the doubled stretch after C; the rest of the line is single.
      ar: يبدو أنك بدّلت بين الطولين. الطول المعطى للأنبوب الثاني هو طول الجزء المزدوج بعد النقطة C، وباقي الخط مفرد.
    formulas:
      - K1 = K0*lam*L2/D^5
      - K2 = K0*lam*(L - L2)/D^5
  - name: gain-on-new-discharge
    feedback:
      en: You seem to have divided the increase by the new discharge. A gain is measured against the original one.
      ar: يبدو أنك قسمت الزيادة على الغزارة الجديدة، والصحيح أن تُنسب إلى الغزارة الأصلية.
    formulas:
      - gain = (Qnew - Q)/Qnew
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - K = K0*4*lam*L/D^5
      - K1 = K0*4*lam*(L - L2)/D^5
      - K2 = K0*4*lam*L2/D^5
