format: 1
slug: three-reservoirs
topic: networks
level: 3
title:
  en: Three reservoirs
  ar: مسألة الخزانات الثلاثة
statement:
  en: >
    The surfaces of reservoirs A, B and C stand at {zA=}, {zB=} and {zC=} above one datum. Three pipes
    join them to a junction J: pipe 1 joins A, with {L1=} and {D1=}; pipe 2 joins B, with {L2=} and
    {D2=}; and pipe 3 joins C, with {L3=} and {D3=}.

    Darcy's friction factor is {lam=} in all three pipes. Neglect the local losses and the velocity heads.

    Find the head at J above the datum, to the nearest 0.1 m, and the discharge in each pipe. Give
    $Q2$ with its sign: positive if the water flows from J to B, and negative if it flows from B to J.
    Give the other two as positive numbers.
    Take g = 9.81 m/s².
  ar: >
    مناسيب سطح الماء في الخزانات A وB وC هي {zA=} و{zB=} و{zC=} فوق مستوى مقارنة واحد. تصل الخزانات
    بنقطة التفرع J ثلاثة أنابيب: الأنبوب 1 للخزان A وطوله {L1=} وقطره {D1=}، والأنبوب 2 للخزان B وطوله
    {L2=} وقطره {D2=}، والأنبوب 3 للخزان C وطوله {L3=} وقطره {D3=}.

    معامل احتكاك دارسي في الأنابيب الثلاثة {lam=}. أهمل الفواقد المحلية وضواغط السرعة.

    احسب الضاغط عند J فوق مستوى المقارنة لأقرب عُشر متر، والغزارة في كل أنبوب. اكتب $Q2$ بإشارتها: موجبة
    إذا جرى الماء من J إلى B، وسالبة إذا جرى من B إلى J. واكتب الغزارتين الأخريين موجبتين.
    خذ g = 9.81 m/s².
givens:
  - name: zA
    label: {en: Level of reservoir A, ar: منسوب الخزان A}
    unit: m
    low: 75
    high: 98
    step: 1
  - name: zB
    label: {en: Level of reservoir B, ar: منسوب الخزان B}
    unit: m
    low: 52
    high: 74
    step: 1
  - name: zC
    label: {en: Level of reservoir C, ar: منسوب الخزان C}
    unit: m
    low: 28
    high: 50
    step: 1
  - name: L1
    label: {en: Length of pipe 1, ar: طول الأنبوب 1}
    unit: m
    low: 600
    high: 2400
    step: 100
  - name: D1
    label: {en: Diameter of pipe 1, ar: قطر الأنبوب 1}
    unit: mm
    values: [300, 350, 400, 450]
  - name: L2
    label: {en: Length of pipe 2, ar: طول الأنبوب 2}
    unit: m
    low: 600
    high: 2400
    step: 100
  - name: D2
    label: {en: Diameter of pipe 2, ar: قطر الأنبوب 2}
    unit: mm
    values: [250, 300, 350]
  - name: L3
    label: {en: Length of pipe 3, ar: طول الأنبوب 3}
    unit: m
    low: 600
    high: 2400
    step: 100
  - name: D3
    label: {en: Diameter of pipe 3, ar: قطر الأنبوب 3}
    unit: mm
    values: [300, 350, 400, 450]
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    low: 0.016
    high: 0.03
    step: 0.002
nodes:
  - {name: A, kind: tank, level: zA}
  - {name: B, kind: tank, level: zB}
  - {name: C, kind: tank, level: zC}
  - {name: J}
pipes:
  - {name: 1, start: A, end: J, length: L1, diameter: D1, friction: lam}
  - {name: 2, start: J, end: B, length: L2, diameter: D2, friction: lam}
  - {name: 3, start: J, end: C, length: L3, diameter: D3, friction: lam}
steps:
  - name: K1
    label: {en: Resistance of pipe 1, ar: ثابت مقاومة الأنبوب 1}
    unit: s2/m5
    note:
      en: Each pipe loses $h = K*Q^2$.
      ar: فاقد الضاغط في كل أنبوب $h = K*Q^2$.
    formula: K0*(lam*L1/D1^5)
  - name: K2
    label: {en: Resistance of pipe 2, ar: ثابت مقاومة الأنبوب 2}
    unit: s2/m5
    formula: K0*(lam*L2/D2^5)
  - name: K3
    label: {en: Resistance of pipe 3, ar: ثابت مقاومة الأنبوب 3}
    unit: s2/m5
    formula: K0*(lam*L3/D3^5)
  - name: surplus
    symbol: ΔQ
    label: {en: Surplus at J in the first trial, ar: فائض الغزارة عند J في التجربة الأولى}
    unit: m3/s
    note:
      en: >-
        First try $HJ = zB$, so that pipe 2 carries nothing. If A then brings more than C takes, the
        true head is higher and B is being filled. If it brings less, the head is lower and B is draining.
      ar: >-
        نجرّب أولًا $HJ = zB$، فينعدم الجريان في الأنبوب 2. فإن زاد الوارد من A على الذاهب إلى C كان الضاغط
        الحقيقي أعلى ودخل الماء إلى الخزان B، وإن نقص عنه كان الضاغط أدنى وخرج الماء من الخزان B.
    formula: sqrt((zA - zB)/K1) - sqrt((zB - zC)/K3)
    signed: true
  - name: HJ
    label: {en: Head at the junction, ar: الضاغط عند نقطة التفرع}
    unit: m
    role: asked
    note:
      en: Try other heads on that side of $zB$ until continuity holds at the junction, $Q1 = Q2 + Q3$.
      ar: نجرّب قيمًا أخرى للضاغط في تلك الجهة من $zB$ حتى تتحقق معادلة الاستمرارية عند نقطة التفرع $Q1 = Q2 + Q3$.
    formula: root(HJ, sqrt((zA - HJ)/K1) = sign(HJ - zB)*sqrt(abs(HJ - zB)/K2) + sqrt((HJ - zC)/K3), zC, zA)
    equals: head(J)
    # A share of the head would depend on the datum, so the band is in metres.
    absolute_tolerance: 0.3
    spread: 0.15  # the trials stop about 0.1 m short
  - name: Q1
    label: {en: Discharge in pipe 1, ar: الغزارة في الأنبوب 1}
    unit: m3/s
    role: asked
    formula: sqrt((zA - HJ)/K1)
    equals: flow(1)
  - name: Q2
    label: {en: Discharge in pipe 2 (positive towards B), ar: الغزارة في الأنبوب 2 (موجبة نحو B)}
    unit: m3/s
    role: asked
    note:
      en: Water flows from the higher head to the lower, which gives the sign.
      ar: يجري الماء من الضاغط الأعلى إلى الأدنى، ومن ذلك تتحدد الإشارة.
    formula: sign(HJ - zB)*sqrt(abs(HJ - zB)/K2)
    equals: flow(2)
    signed: true
    floor: 0.04*abs(Q2)  # it may be found as the difference of the other two
  - name: Q3
    label: {en: Discharge in pipe 3, ar: الغزارة في الأنبوب 3}
    unit: m3/s
    role: asked
    note:
      en: As a check, $Q2 + Q3$ comes to $Q1$.
      ar: للتحقق، يجب أن يساوي المجموع $Q2 + Q3$ الغزارة $Q1$.
    formula: sqrt((HJ - zC)/K3)
    equals: flow(3)
conditions:
  - min(zA - zB, zB - zC) >= 10
  # Nearer than this, a small error in the head is a large one in Q2.
  - abs(HJ - zB) >= 4
  - abs(Q2) >= max(Q1, Q3)/4
  - 0.5 <= Q1/(pi*D1^2/4) <= 3.5
  - 0.5 <= abs(Q2)/(pi*D2^2/4) <= 3.5
  - 0.5 <= Q3/(pi*D3^2/4) <= 3.5
mistakes:
  - name: middle-reservoir-ignored
    feedback:
      en: You seem to have put pipes 1 and 3 in series. Pipe 2 carries water too, so their discharges differ.
      ar: يبدو أنك عاملت الأنبوبين 1 و3 كأنهما على التسلسل. الماء يجري في الأنبوب 2 أيضًا، فغزارتاهما مختلفتان.
    formulas:
      - HJ = zA - (zA - zC)*K1/(K1 + K3)
  - name: first-trial-kept
    feedback:
      en: You seem to have taken the head at J as the level of B. That is only a first trial; go on until the flows at J balance.
      ar: يبدو أنك جعلت الضاغط عند J مساويًا لمنسوب الخزان B. هذه تجربة أولى فحسب، فتابع حتى تتوازن الغزارات عند نقطة التفرع.
    formulas:
      - HJ = zB
      - Q2 = surplus
  - name: mean-level
    feedback:
      en: You seem to have taken the head at J as the mean of the three levels. It depends on the pipes too, and comes from continuity.
      ar: يبدو أنك جعلت الضاغط عند J متوسط المناسيب الثلاثة. هذا الضاغط يتوقف على الأنابيب أيضًا، ويُحسب من معادلة الاستمرارية.
    formulas:
      - HJ = (zA + zB + zC)/3
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - K1 = K0*4*lam*L1/D1^5
      - K2 = K0*4*lam*L2/D2^5
      - K3 = K0*4*lam*L3/D3^5
