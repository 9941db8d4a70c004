format: 1
slug: hazen-williams
topic: friction
level: 2
title:
  en: A main when new and when aged, by Hazen-Williams
  ar: أنبوب جديد ثم متقادم بمعادلة هازن-ويليامز
statement:
  en: >
    A water main with {L=} and {D=} joins tanks A and B, whose water levels differ by {H=}. Its
    Hazen-Williams coefficient is {C1=} when it is new, and falls to {C2=} after years of service,
    with no change in its diameter.

    Use the SI form of the equation, $hf = 10.67*L*Q^1.852*C^(-1.852)*D^(-4.871)$, with the loss, the
    length and the diameter in metres and the discharge in cubic metres per second. Neglect the
    local losses.

    Find the discharge of the new main, and the difference in level that the aged main would need
    to carry that same discharge.
    Take g = 9.81 m/s².
  ar: >
    يصل أنبوب مياه طوله {L=} وقطره {D=} بين الخزانين A وB، وفرق المنسوب بينهما {H=}. معامل هازن-ويليامز
    للأنبوب وهو جديد {C1=}، وينخفض بعد سنوات من الخدمة إلى {C2=} دون أن يتغير قطره.

    استعمل المعادلة بصيغتها في الوحدات الدولية $hf = 10.67*L*Q^1.852*C^(-1.852)*D^(-4.871)$، حيث الفاقد
    والطول والقطر بالمتر، والغزارة بالمتر المكعب في الثانية. أهمل الفواقد المحلية.

    احسب الغزارة في الأنبوب وهو جديد، ثم فرق المنسوب اللازم لينقل الغزارة نفسها بعد تقادمه.
    خذ g = 9.81 m/s².
givens:
  - name: H
    label: {en: Difference in water level, ar: فرق المنسوب}
    unit: m
    low: 5
    high: 30
    step: 1
  - name: L
    label: {en: Length of the main, ar: طول الأنبوب}
    unit: m
    low: 800
    high: 4000
    step: 100
  - name: D
    label: {en: Diameter of the main, ar: قطر الأنبوب}
    unit: mm
    values: [250, 300, 350, 400, 450, 500, 600]
  - name: C1
    label: {en: Hazen-Williams coefficient when new, ar: معامل هازن-ويليامز للأنبوب الجديد}
    low: 120
    high: 140
    step: 5
  - name: C2
    label: {en: Hazen-Williams coefficient when aged, ar: معامل هازن-ويليامز للأنبوب المتقادم}
    low: 80
    high: 110
    step: 5
nodes:
  - {name: A, kind: tank, level: H}
  - {name: B, kind: tank, level: 0}
pipes:
  - {name: 1, start: A, end: B, length: L, diameter: D, law: hazen_williams, friction: C1}
steps:
  - name: r1
    label: {en: "Resistance of the new main, in SI units", ar: ثابت مقاومة الأنبوب وهو جديد بالوحدات الدولية}
    note:
      en: Gather all but the discharge into one constant, so that $hf = r*Q^1.852$.
      ar: نجمع كل ما عدا الغزارة في ثابت واحد، فتصبح المعادلة $hf = r*Q^1.852$.
    formula: 10.67*L/(C1^1.852*D^4.871)
  - name: Q
    label: {en: Discharge of the new main, ar: الغزارة في الأنبوب وهو جديد}
    unit: m3/s
    role: asked
    note:
      en: Friction uses up the whole difference in level.
      ar: يستهلك الاحتكاك فرق المنسوب كله.
    formula: (H/r1)^(1/1.852)
    equals: flow(1)
  - name: r2
    label: {en: "Resistance of the aged main, in SI units", ar: ثابت مقاومة الأنبوب المتقادم بالوحدات الدولية}
    note:
      en: A rougher pipe has a smaller coefficient, and so a greater resistance.
      ar: كلما ازدادت خشونة الأنبوب صغر معامله وكبر ثابت مقاومته.
    formula: 10.67*L/(C2^1.852*D^4.871)
  - name: H2
    label: {en: Difference in level that the aged main needs, ar: فرق المنسوب اللازم بعد التقادم}
    unit: m
    role: asked
    note:
      en: As a check, the same pipe at the same discharge gives $H2/H = (C1/C2)^1.852$.
      ar: للتحقق، ما دام الأنبوب والغزارة لم يتغيرا فإن $H2/H = (C1/C2)^1.852$.
    formula: r2*Q^1.852
    equals: r2*flow(1)^1.852
conditions:
  - C1 - C2 >= 20
  - Q >= 0.06
  # The equation is not trusted at higher velocities.
  - 0.8 <= Q/(pi*D^2/4) <= 3
mistakes:
  - name: square-law
    feedback:
      en: You seem to have taken the loss to go with Q², as in the Darcy-Weisbach equation. Hazen-Williams has its own power of the discharge.
      ar: يبدو أنك جعلت الفاقد متناسبًا مع مربع الغزارة كما في معادلة دارسي-وايسباخ، وللغزارة في معادلة هازن-ويليامز أس مختلف.
    formulas:
      - Q = sqrt(H/r1)
      - H2 = r2*Q^2
  - name: no-root
    feedback:
      en: You seem to have stopped at the discharge raised to the power 1.852. Undo that power to find the discharge itself.
      ar: يبدو أنك توقفت عند الغزارة مرفوعة إلى الأس 1.852. ارفع الناتج إلى مقلوب هذا الأس لتحصل على الغزارة نفسها.
    formulas:
      - Q = H/r1
      - H2 = r2*Q
  - name: coefficient-not-raised
    feedback:
      en: You seem to have scaled the head by the plain ratio of the two coefficients. The coefficient is raised to a power in the equation.
      ar: يبدو أنك ضربت فرق المنسوب في نسبة المعاملين كما هي، والمعامل في المعادلة مرفوع إلى أس.
    formulas:
      - H2 = H*C1/C2
  - name: coefficients-swapped
    feedback:
      en: You seem to have turned the ratio of the coefficients upside down. A smaller coefficient means a rougher pipe, which needs more head.
      ar: يبدو أنك قلبت نسبة المعاملين. المعامل الأصغر يعني أنبوبًا أخشن يحتاج إلى ضاغط أكبر.
    formulas:
      - H2 = H*(C2/C1)^1.852
