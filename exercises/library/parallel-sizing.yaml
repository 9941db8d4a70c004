format: 1
slug: parallel-sizing
topic: parallel
level: 3
title:
  en: Sizing a parallel pipe to raise the discharge
  ar: قطر أنبوب موازٍ لزيادة الغزارة
statement:
  en: >
    One pipe, with {L=} and {D=}, joins tanks A and B, whose water levels differ by {H=}. Its
    discharge is to rise by {increase} with the water levels as they are. To do this, a second pipe
    is laid beside it from point C, which is {L1=} from A, all the way to B.

    Darcy's friction factor is {lam=} in both pipes. Neglect the local losses.

    Find the diameter of the new pipe.
    Take g = 9.81 m/s².
  ar: >
    يصل أنبوب طوله {L=} وقطره {D=} بين الخزانين A وB، وفرق المنسوب بينهما {H=}. يُراد زيادة الغزارة
    بنسبة {increase} دون تغيير المنسوبين، وذلك بمدّ أنبوب ثانٍ على التوازي معه يبدأ من النقطة C،
    التي تبعد {L1=} عن الخزان A، وينتهي في الخزان B.

    معامل احتكاك دارسي في الأنبوبين {lam=}. أهمل الفواقد المحلية.

    احسب قطر الأنبوب الجديد.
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
    low: 800
    high: 3000
    step: 100
  - name: D
    label: {en: Diameter of the old pipe, ar: قطر الأنبوب القديم}
    unit: mm
    values: [250, 300, 350, 400, 450, 500, 600]
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    low: 0.016
    high: 0.036
    step: 0.002
  - name: L1
    label: {en: Distance from A to C, ar: بُعد النقطة C عن الخزان A}
    unit: m
    low: 200
    high: 1500
    step: 50
  - name: increase
    symbol: p
    label: {en: Rise in the discharge, ar: نسبة زيادة الغزارة}
    unit: "%"
    low: 15
    high: 60
    step: 5
nodes:
  - {name: A, kind: tank, level: H}
  - {name: C}
  - {name: B, kind: tank, level: 0}
pipes:
  - {name: 1, start: A, end: C, length: L1, diameter: D, friction: lam}
  - {name: 2, start: C, end: B, length: L - L1, diameter: D, friction: lam}
  - {name: 3, start: C, end: B, length: L - L1, diameter: D3, friction: lam}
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
    formula: sqrt(H/K)
  - name: Qnew
    symbol: Q′
    label: {en: Discharge wanted, ar: الغزارة المطلوبة}
    unit: m3/s
    formula: (1 + increase)*Q
    equals: flow(1)
  - name: Ke
    label: {en: Resistance of the new equivalent pipe, ar: ثابت مقاومة الأنبوب المكافئ بعد التعديل}
    unit: s2/m5
    note:
      en: The same difference in level must now drive the larger discharge.
      ar: على فرق المنسوب نفسه أن يدفع الآن الغزارة الأكبر.
    formula: H/Qnew^2
  - name: K1
    label: {en: Resistance from A to C, ar: ثابت المقاومة من A إلى C}
    unit: s2/m5
    formula: K0*(lam*L1/D^5)
  - name: K4
    label: {en: Resistance of the parallel pair, ar: ثابت مقاومة الأنبوبين المتوازيين معًا}
    unit: s2/m5
    note:
      en: The pair is in series with the stretch from A to C.
      ar: الأنبوبان المتوازيان موصولان على التسلسل مع الجزء الممتد من A إلى C.
    formula: Ke - K1
  - name: K2
    label: {en: Resistance of the old pipe after C, ar: ثابت مقاومة الأنبوب القديم بعد C}
    unit: s2/m5
    formula: K0*(lam*(L - L1)/D^5)
  - name: K3
    label: {en: Resistance of the new pipe, ar: ثابت مقاومة الأنبوب الجديد}
    unit: s2/m5
    note:
      en: In parallel, $1/sqrt(K4) = 1/sqrt(K2) + 1/sqrt(K3)$.
      ar: في الوصل على التوازي $1/sqrt(K4) = 1/sqrt(K2) + 1/sqrt(K3)$.
    formula: 1/(1/sqrt(K4) - 1/sqrt(K2))^2
  - name: D3
    label: {en: Diameter of the new pipe, ar: قطر الأنبوب الجديد}
    unit: m
    role: asked
    formula: (K0*lam*(L - L1)/K3)^(1/5)
conditions:
  - L/6 <= L1 <= 2*L/3
  - K4 > 0
  - 0.5*D <= D3 <= 1.5*D
  - 0.8 <= Qnew/(pi*D^2/4) <= 3.5
mistakes:
  - name: lengths-swapped
    feedback:
      en: You seem to have swapped the two lengths. L₁ is the single stretch before C; the two pipes run side by side for the rest.
      ar: يبدو أنك بدّلت بين الطولين. البعد المعطى هو طول الجزء المفرد قبل النقطة C، والأنبوبان يتوازيان في ما تبقّى من الطول.
    formulas:
      - K1 = K0*lam*(L - L1)/D^5
      - K2 = K0*lam*L1/D^5
      - D3 = (K0*lam*L1/K3)^(1/5)
  - name: parallel-as-resistors
    feedback:
      en: You seem to have combined the two pipes like electrical resistors. The loss goes with Q², so it is the values of 1/√K that add.
      ar: يبدو أنك عاملت الأنبوبين معاملة المقاومات الكهربائية. الفاقد يتناسب مع مربع الغزارة، فالذي يُجمع هو مقلوب الجذر التربيعي لثابت المقاومة.
    formulas:
      - K3 = 1/(1/K4 - 1/K2)
  - name: old-pipe-ignored
    feedback:
      en: You seem to have sent all the water through the new pipe. The old pipe still carries its share after C.
      ar: يبدو أنك مرّرت الماء كله في الأنبوب الجديد، والأنبوب القديم يبقى حاملًا حصته من الغزارة بعد النقطة C.
    formulas:
      - K3 = K4
  - name: whole-length
    feedback:
      en: You seem to have given the new pipe the whole length. It runs only from C to B.
      ar: يبدو أنك أخذت الطول الكلي طولًا للأنبوب الجديد، وهو يمتد من النقطة C إلى الخزان B فقط.
    formulas:
      - D3 = (K0*lam*L/K3)^(1/5)
