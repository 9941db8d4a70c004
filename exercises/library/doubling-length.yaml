format: 1
slug: doubling-length
topic: parallel
level: 3
title:
  en: The length of a line that must be doubled
  ar: طول الأنبوب الموازي اللازم لبلوغ غزارة مطلوبة
statement:
  en: >
    One pipe, with {L=} and {D=}, joins tanks A and B, whose water levels differ by {H=}. The discharge
    must rise to {Qnew=} with the water levels as they are. To do this, a second pipe of the same
    diameter is to be laid beside the last part of the line, from a junction at C to tank B.

    Darcy's friction factor is {lam=} in both pipes. Neglect the local losses.

    Find the discharge before the change, and the length $x$ of the new pipe.
    Take g = 9.81 m/s².
  ar: >
    يصل أنبوب طوله {L=} وقطره {D=} بين الخزانين A وB، وفرق المنسوب بينهما {H=}. يُراد زيادة الغزارة إلى
    {Qnew=} دون تغيير المنسوبين، وذلك بمدّ أنبوب ثانٍ بالقطر نفسه على التوازي مع الجزء الأخير من الخط،
    يتفرع منه عند النقطة C وينتهي في الخزان B.

    معامل احتكاك دارسي في الأنبوبين {lam=}. أهمل الفواقد المحلية.

    احسب الغزارة قبل التعديل، ثم طول الأنبوب الجديد $x$.
    خذ g = 9.81 m/s².
givens:
  - name: H
    label: {en: Difference in water level, ar: فرق المنسوب}
    unit: m
    low: 12
    high: 36
    step: 1
  - name: L
    label: {en: Length of the old pipe, ar: طول الأنبوب القديم}
    unit: m
    low: 1500
    high: 3500
    step: 100
  - name: D
    label: {en: Diameter of both pipes, ar: قطر كل من الأنبوبين}
    unit: mm
    values: [350, 400, 450, 500]
  - name: Qnew
    symbol: Q′
    label: {en: Discharge wanted, ar: الغزارة المطلوبة}
    unit: m3/s
    low: 0.16
    high: 0.56
    step: 0.01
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
  - {name: 1, start: A, end: C, length: L - x, diameter: D, friction: lam}
  - {name: 2, start: C, end: B, length: x, diameter: D, friction: lam}
  - {name: 3, start: C, end: B, length: x, diameter: D, friction: lam}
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
  - name: Ke
    label: {en: Resistance of the new equivalent pipe, ar: ثابت مقاومة الأنبوب المكافئ بعد التعديل}
    unit: s2/m5
    note:
      en: The same difference in level must now drive the larger discharge.
      ar: على فرق المنسوب نفسه أن يدفع الآن الغزارة الأكبر.
    formula: H/Qnew^2
    equals: H/flow(1)^2
  - name: share
    symbol: n
    label: {en: Share of the line that is doubled, ar: نسبة الجزء المزدوج إلى طول الخط}
    note:
      en: Let $share = x/L$. Each pipe after C carries half the discharge, so that stretch keeps only a quarter of its resistance. With the single stretch in series, $Ke = (1 - share)*K + share*K/4$.
      ar: نضع $share = x/L$. يحمل كل من الأنبوبين بعد النقطة C نصف الغزارة، فينخفض ثابت مقاومة هذا الجزء إلى الربع. وبإضافة الجزء المفرد الموصول معه على التسلسل يكون $Ke = (1 - share)*K + share*K/4$.
    formula: (4/3)*(1 - Ke/K)
  - name: x
    label: {en: Length of the new pipe, ar: طول الأنبوب الجديد}
    unit: m
    role: asked
    formula: share*L
    floor: 0.015*L  # by way of the velocities, the area is rounded too
conditions:
  # A smaller rise magnifies rounding, and no length can more than double the discharge.
  - 1.2*Q <= Qnew <= 1.75*Q
  - Q/(pi*D^2/4) >= 0.8
  - Qnew/(pi*D^2/4) <= 3.5
mistakes:
  - name: parallel-as-resistors
    feedback:
      en: You seem to have combined the two pipes like electrical resistors. The loss goes with Q², so it is the values of 1/√K that add.
      ar: يبدو أنك عاملت الأنبوبين معاملة المقاومات الكهربائية. الفاقد يتناسب مع مربع الغزارة، فالذي يُجمع هو مقلوب الجذر التربيعي لثابت المقاومة.
    formulas:
      - share = 2*(1 - Ke/K)
  - name: lengths-swapped
    feedback:
      en: You seem to have found the single stretch from A to C. The new pipe runs along the rest of the line, from C to B.
      ar: يبدو أنك حسبت طول الجزء المفرد من A إلى C، والأنبوب الجديد يمتد على باقي الخط من C إلى B.
    formulas:
      - x = (1 - share)*L
  - name: pair-left-out
    feedback:
      en: You seem to have spent the whole head on the single stretch. The two pipes after C lose less than one did, but they still lose head.
      ar: يبدو أنك جعلت الضاغط كله للجزء المفرد. الفاقد في الأنبوبين بعد النقطة C أقل مما كان، لكنه لا ينعدم.
    formulas:
      - share = 1 - Ke/K
  - name: loss-in-proportion
    feedback:
      en: You seem to have taken the loss as proportional to the discharge. It goes with the square of the discharge.
      ar: يبدو أنك جعلت الفاقد متناسبًا مع الغزارة، وهو يتناسب مع مربعها.
    formulas:
      - Ke = K*Q/Qnew
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - K = K0*4*lam*L/D^5
