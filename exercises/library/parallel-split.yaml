format: 1
slug: parallel-split
topic: parallel
level: 1
title:
  en: How a discharge splits between two parallel pipes
  ar: توزّع الغزارة بين أنبوبين على التوازي
statement:
  en: >
    Two pipes leave tank A and meet again at B, where a discharge of {Q=} is drawn off. The first
    has {L1=}, {D1=} and {lam1=}; the second has {L2=}, {D2=} and {lam2=}.

    The friction factors are Darcy's. Neglect the local losses.

    Find the discharge in each pipe, and the head lost between A and B.
    Take g = 9.81 m/s².
  ar: >
    يخرج من الخزان A أنبوبان يلتقيان عند النقطة B، حيث تُسحب غزارة قدرها {Q=}. طول الأنبوب الأول {L1=}
    وقطره {D1=} ومعامل احتكاكه {lam1=}، وطول الثاني {L2=} وقطره {D2=} ومعامل احتكاكه {lam2=}.

    معاملا الاحتكاك بتعريف دارسي. أهمل الفواقد المحلية.

    احسب الغزارة في كل من الأنبوبين، وفاقد الضاغط بين A وB.
    خذ g = 9.81 m/s².
givens:
  - name: Q
    label: {en: Total discharge, ar: الغزارة الكلية}
    unit: m3/s
    low: 0.2
    high: 0.9
    step: 0.02
  - name: L1
    label: {en: Length of the first pipe, ar: طول الأنبوب الأول}
    unit: m
    low: 400
    high: 2000
    step: 100
  - name: D1
    label: {en: Diameter of the first pipe, ar: قطر الأنبوب الأول}
    unit: mm
    values: [300, 350, 400, 450, 500]
  - name: lam1
    label: {en: Darcy friction factor of the first pipe, ar: معامل احتكاك دارسي للأنبوب الأول}
    low: 0.016
    high: 0.032
    step: 0.002
  - name: L2
    label: {en: Length of the second pipe, ar: طول الأنبوب الثاني}
    unit: m
    low: 400
    high: 2000
    step: 100
  - name: D2
    label: {en: Diameter of the second pipe, ar: قطر الأنبوب الثاني}
    unit: mm
    values: [250, 300, 350, 400]
  - name: lam2
    label: {en: Darcy friction factor of the second pipe, ar: معامل احتكاك دارسي للأنبوب الثاني}
    low: 0.016
    high: 0.032
    step: 0.002
nodes:
  - {name: A, kind: tank, level: 0}
  - {name: B, demand: Q}
pipes:
  - {name: 1, start: A, end: B, length: L1, diameter: D1, friction: lam1}
  - {name: 2, start: A, end: B, length: L2, diameter: D2, friction: lam2}
steps:
  - name: K1
    label: {en: Resistance of the first pipe, ar: ثابت مقاومة الأنبوب الأول}
    unit: s2/m5
    note:
      en: Each pipe loses $h = K*Q^2$, with its own discharge.
      ar: فاقد الضاغط في كل أنبوب $h = K*Q^2$، محسوبًا بالغزارة التي تمر فيه.
    formula: K0*(lam1*L1/D1^5)
  - name: K2
    label: {en: Resistance of the second pipe, ar: ثابت مقاومة الأنبوب الثاني}
    unit: s2/m5
    formula: K0*(lam2*L2/D2^5)
  - name: ratio
    symbol: n
    label: {en: Ratio of the first discharge to the second, ar: نسبة غزارة الأنبوب الأول إلى غزارة الثاني}
    note:
      en: The pipes share both their ends, so they lose the same head, $K1*Q1^2 = K2*Q2^2$. That fixes the ratio $ratio = Q1/Q2$.
      ar: للأنبوبين البداية نفسها والنهاية نفسها، فالفاقد فيهما واحد، أي $K1*Q1^2 = K2*Q2^2$، ومنه تتحدد النسبة $ratio = Q1/Q2$.
    formula: sqrt(K2/K1)
    equals: flow(1)/flow(2)
  # Either discharge may be found as Q less the other; the floor allows for that rounding.
  - name: Q2
    label: {en: Discharge in the second pipe, ar: الغزارة في الأنبوب الثاني}
    unit: m3/s
    role: asked
    note:
      en: By continuity, $Q1 + Q2 = Q$.
      ar: من معادلة الاستمرارية $Q1 + Q2 = Q$.
    formula: Q/(1 + ratio)
    equals: flow(2)
    floor: min(0.001 + 0.004*Q, 0.025*Q2)
  - name: Q1
    label: {en: Discharge in the first pipe, ar: الغزارة في الأنبوب الأول}
    unit: m3/s
    role: asked
    formula: Q - Q2
    equals: flow(1)
  - name: hf
    label: {en: Head lost between A and B, ar: فاقد الضاغط بين A وB}
    unit: m
    role: asked
    note:
      en: Either pipe gives the loss. As a check, $K2*Q2^2$ comes to the same.
      ar: يُحسب الفاقد من أي من الأنبوبين. وللتحقق، يجب أن يعطي $K2*Q2^2$ القيمة نفسها.
    formula: K1*Q1^2
    equals: head(A) - head(B)
    floor: 0.03*hf
conditions:
  - D1 > D2
  - 1 < ratio <= 3.5
  - Q2 >= 0.06
  - 2 <= hf <= 35
  - 0.5 <= Q1/(pi*D1^2/4) <= 3.5
  - 0.5 <= Q2/(pi*D2^2/4) <= 3.5
mistakes:
  - name: equal-split
    feedback:
      en: You seem to have split the discharge equally. The pipes share the same loss, and the one that resists less carries more.
      ar: يبدو أنك قسمت الغزارة بالتساوي. المتساوي في الأنبوبين هو الفاقد، والأنبوب الأقل مقاومة يحمل غزارة أكبر.
    formulas:
      - ratio = 1
  - name: split-by-area
    feedback:
      en: You seem to have split the discharge in the ratio of the areas, as if the velocities were equal. It is the losses that are equal.
      ar: يبدو أنك قسمت الغزارة بنسبة مساحتي المقطعين كأن السرعتين متساويتان، والمتساوي في الأنبوبين هو الفاقد.
    formulas:
      - ratio = (D1/D2)^2
  - name: parallel-as-resistors
    feedback:
      en: You seem to have split the discharge as a current splits between electrical resistors. The loss goes with Q², so the ratio needs a square root.
      ar: يبدو أنك وزّعت الغزارة كما يتوزع التيار بين مقاومتين كهربائيتين. الفاقد يتناسب مع مربع الغزارة، فلا بد من أخذ الجذر التربيعي للنسبة.
    formulas:
      - ratio = K2/K1
  - name: losses-added
    feedback:
      en: You seem to have added the losses of the two pipes. Water passes through one or the other, so the loss from A to B is that of either pipe alone.
      ar: يبدو أنك جمعت فاقدي الأنبوبين. الماء يمر في أحدهما أو في الآخر، فالفاقد بين الطرفين هو فاقد أنبوب واحد منهما.
    formulas:
      - hf = K1*Q1^2 + K2*Q2^2
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - K1 = K0*4*lam1*L1/D1^5
      - K2 = K0*4*lam2*L2/D2^5
