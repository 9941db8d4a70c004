format: 1
slug: branching-pipes
topic: parallel
level: 2
title:
  en: A main that splits into two branches
  ar: أنبوب رئيسي يتفرع إلى فرعين
statement:
  en: >
    The water levels of tanks A and B differ by {H=}. A main with {L1=} and {D1=} leaves A and
    splits at C into two branches that both end in B: branch 2, with {L2=} and {D2=}, and branch 3,
    with {L3=} and {D3=}.

    Darcy's friction factor is {lam=} in all three pipes. Neglect the local losses.

    Find the discharge in the main and in each branch.
    Take g = 9.81 m/s².
  ar: >
    فرق المنسوب بين الخزانين A وB هو {H=}. يخرج من الخزان A أنبوب رئيسي طوله {L1=} وقطره {D1=}،
    ويتفرع عند النقطة C إلى فرعين يصبّان في الخزان B: الفرع 2 وطوله {L2=} وقطره {D2=}، والفرع 3
    وطوله {L3=} وقطره {D3=}.

    معامل احتكاك دارسي في الأنابيب الثلاثة {lam=}. أهمل الفواقد المحلية.

    احسب الغزارة في الأنبوب الرئيسي وفي كل من الفرعين.
    خذ g = 9.81 m/s².
givens:
  - name: H
    label: {en: Difference in water level, ar: فرق المنسوب}
    unit: m
    low: 5
    high: 40
    step: 1
  - name: L1
    label: {en: Length of the main, ar: طول الأنبوب الرئيسي}
    unit: m
    low: 800
    high: 3500
    step: 100
  - name: D1
    label: {en: Diameter of the main, ar: قطر الأنبوب الرئيسي}
    unit: mm
    values: [350, 400, 450, 500, 600, 700]
  - name: L2
    label: {en: Length of branch 2, ar: طول الفرع 2}
    unit: m
    low: 800
    high: 3000
    step: 100
  - name: D2
    label: {en: Diameter of branch 2, ar: قطر الفرع 2}
    unit: mm
    values: [200, 250, 300, 350, 400]
  - name: L3
    label: {en: Length of branch 3, ar: طول الفرع 3}
    unit: m
    low: 800
    high: 3000
    step: 100
  - name: D3
    label: {en: Diameter of branch 3, ar: قطر الفرع 3}
    unit: mm
    values: [200, 250, 300, 350, 400]
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    low: 0.016
    high: 0.04
    step: 0.002
nodes:
  - {name: A, kind: tank, level: H}
  - {name: C}
  - {name: B, kind: tank, level: 0}
pipes:
  - {name: 1, start: A, end: C, length: L1, diameter: D1, friction: lam}
  - {name: 2, start: C, end: B, length: L2, diameter: D2, friction: lam}
  - {name: 3, start: C, end: B, length: L3, diameter: D3, friction: lam}
steps:
  - name: K1
    label: {en: Resistance of the main, ar: ثابت مقاومة الأنبوب الرئيسي}
    unit: s2/m5
    note:
      en: Each pipe loses $h = K*Q^2$.
      ar: فاقد الضاغط في كل أنبوب $h = K*Q^2$.
    formula: K0*(lam*L1/D1^5)
  - name: K2
    label: {en: Resistance of branch 2, ar: ثابت مقاومة الفرع 2}
    unit: s2/m5
    formula: K0*(lam*L2/D2^5)
  - name: K3
    label: {en: Resistance of branch 3, ar: ثابت مقاومة الفرع 3}
    unit: s2/m5
    formula: K0*(lam*L3/D3^5)
  - name: K4
    label: {en: Resistance of the two branches together, ar: ثابت مقاومة الفرعين معًا}
    unit: s2/m5
    note:
      en: The branches lose the same head and their discharges add, so their values of $1/sqrt(K)$ add.
      ar: الفاقد واحد في الفرعين وغزارتاهما تُجمعان، فتُجمع قيمتا $1/sqrt(K)$ لهما.
    formula: 1/(1/sqrt(K2) + 1/sqrt(K3))^2
  - name: Ke
    label: {en: Resistance of the equivalent pipe, ar: ثابت مقاومة الأنبوب المكافئ}
    unit: s2/m5
    note:
      en: The main is in series with the pair.
      ar: الأنبوب الرئيسي موصول على التسلسل مع الفرعين.
    formula: K1 + K4
  - name: Q1
    label: {en: Discharge in the main, ar: الغزارة في الأنبوب الرئيسي}
    unit: m3/s
    role: asked
    formula: sqrt(H/Ke)
    equals: flow(1)
  - name: hf1
    label: {en: Friction loss in the main, ar: فاقد الاحتكاك في الأنبوب الرئيسي}
    unit: m
    formula: K1*Q1^2
    equals: head(A) - head(C)
  - name: hf2
    label: {en: Friction loss in either branch, ar: فاقد الاحتكاك في كل من الفرعين}
    unit: m
    note:
      en: What the main leaves of the head drives both branches.
      ar: ما يتبقى من الضاغط بعد الأنبوب الرئيسي يدفع الماء في الفرعين كليهما.
    formula: H - hf1
    equals: head(C) - head(B)
  # Either branch may be found as Q1 less the other; the floors allow for those two roundings.
  - name: Q2
    label: {en: Discharge in branch 2, ar: الغزارة في الفرع 2}
    unit: m3/s
    role: asked
    formula: sqrt(hf2/K2)
    equals: flow(2)
    floor: min(0.001 + 0.004*Q1, 0.025*Q2)
  - name: Q3
    label: {en: Discharge in branch 3, ar: الغزارة في الفرع 3}
    unit: m3/s
    role: asked
    note:
      en: As a check, $Q2 + Q3$ comes to $Q1$.
      ar: للتحقق، يجب أن يساوي المجموع $Q2 + Q3$ الغزارة $Q1$.
    formula: sqrt(hf2/K3)
    equals: flow(3)
    floor: min(0.001 + 0.004*Q1, 0.025*Q3)
conditions:
  - D1 > max(D2, D3)
  - min(Q2, Q3) >= max(0.045, Q1/5)
  - 0.5 <= Q1/(pi*D1^2/4) <= 3
  - 0.5 <= Q2/(pi*D2^2/4) <= 3
  - 0.5 <= Q3/(pi*D3^2/4) <= 3
mistakes:
  - name: parallel-as-series
    feedback:
      en: You seem to have added the resistances of the branches, as if they were in series. They are in parallel.
      ar: يبدو أنك جمعت ثابتي مقاومة الفرعين كأنهما على التسلسل، وهما موصولان على التوازي.
    formulas:
      - K4 = K2 + K3
  - name: parallel-as-resistors
    feedback:
      en: You seem to have combined the branches like electrical resistors. The loss goes with Q², so it is the values of 1/√K that add.
      ar: يبدو أنك عاملت الفرعين معاملة المقاومات الكهربائية. الفاقد يتناسب مع مربع الغزارة، فالذي يُجمع هو مقلوب الجذر التربيعي لثابت المقاومة.
    formulas:
      - K4 = 1/(1/K2 + 1/K3)
  - name: main-left-out
    feedback:
      en: You seem to have left out the main. It loses head too, before the water reaches the branches.
      ar: يبدو أنك أهملت الأنبوب الرئيسي، وفيه يُفقد جزء من الضاغط قبل أن يصل الماء إلى الفرعين.
    formulas:
      - Ke = K4
      - hf1 = 0
  - name: equal-split
    feedback:
      en: You seem to have split the discharge equally. The branches share the same loss, and the one that resists less carries more.
      ar: يبدو أنك قسمت الغزارة بالتساوي. المتساوي في الفرعين هو الفاقد، والفرع الأقل مقاومة يحمل غزارة أكبر.
    formulas:
      - Q2 = Q1/2
      - Q3 = Q1/2
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - K1 = K0*4*lam*L1/D1^5
      - K2 = K0*4*lam*L2/D2^5
      - K3 = K0*4*lam*L3/D3^5
