format: 1
slug: colebrook-diameter
topic: friction
level: 3
title:
  en: Choosing the diameter of a rough pipe
  ar: اختيار قطر أنبوب خشن
statement:
  en: >
    A pipe with {L=} and absolute roughness {eps=} is to carry {Q=} of water from tank A to tank B,
    whose water levels differ by {H=}. The kinematic viscosity is {nu=}. Neglect the local losses.

    Take Darcy's friction factor from Moody's chart or from the Colebrook-White equation,
    $1/sqrt(lam) = -2*log10(eps/(3.7*D) + 2.51/(Re*sqrt(lam)))$.

    Find the diameter that carries exactly this discharge. Then choose the smallest commercial size
    that will do: the inside diameters on sale run from 150 to 600 millimetres, in steps of 50.
    Take g = 9.81 m/s².
  ar: >
    يُراد نقل الماء بغزارة {Q=} من الخزان A إلى الخزان B، وفرق المنسوب بينهما {H=}، في أنبوب طوله {L=}
    وخشونته المطلقة {eps=}. اللزوجة الحركية للماء {nu=}. أهمل الفواقد المحلية.

    أوجد معامل احتكاك دارسي من مخطط مودي أو من معادلة كولبروك-وايت
    $1/sqrt(lam) = -2*log10(eps/(3.7*D) + 2.51/(Re*sqrt(lam)))$.

    احسب القطر الذي يمرّر هذه الغزارة تمامًا، ثم اختر أصغر قطر تجاري يفي بالغرض، علمًا بأن الأقطار
    الداخلية المتوفرة تتدرج من 150 إلى 600 مليمتر، بفارق 50 مليمترًا بين القطر والذي يليه.
    خذ g = 9.81 m/s².
givens:
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: L/s
    low: 40
    high: 400
    step: 10
  - name: H
    label: {en: Difference in water level, ar: فرق المنسوب}
    unit: m
    low: 4
    high: 40
    step: 1
  - name: L
    label: {en: Length of the pipe, ar: طول الأنبوب}
    unit: m
    low: 400
    high: 3000
    step: 50
  - name: eps
    label: {en: Absolute roughness, ar: الخشونة المطلقة}
    unit: mm
    values: [0.1, 0.12, 0.15, 0.2, 0.26, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.5]
  - name: nu
    label: {en: Kinematic viscosity, ar: اللزوجة الحركية}
    unit: m2/s
    values: [1.0e-6, 1.14e-6, 1.31e-6]
nodes:
  - {name: A, kind: tank, level: H}
  - {name: B, kind: tank, level: 0}
pipes:
  - {name: 1, start: A, end: B, length: L, diameter: D, law: roughness, friction: eps}
viscosity: nu
steps:
  - name: D
    label: {en: Diameter needed, ar: القطر اللازم}
    unit: mm
    role: asked
    note:
      en: >-
        Friction takes the whole head. The Reynolds number and the relative roughness both depend on
        the diameter, so solve by trial: start from $lam = 0.02$, find $D = (K0*lam*L*Q^2/H)^(1/5)$,
        take a new factor for that diameter, and repeat until it settles.
      ar: >-
        يستهلك الاحتكاك الضاغط كله. ولأن عدد رينولدز والخشونة النسبية يتوقفان على القطر، نحل بالتجريب:
        نبدأ بالقيمة $lam = 0.02$، ونحسب $D = (K0*lam*L*Q^2/H)^(1/5)$، ثم نوجد معامل الاحتكاك الموافق
        لهذا القطر، ونكرر ذلك حتى يستقر القطر.
    formula: root(D, H = K0*colebrook(4*Q/(pi*D*nu), eps/D)*(L*Q^2/D^5), 0.1, 0.8)
    spread: 1.1  # a fifth of the friction factor's: 3% from the chart and 2.5% from rounding
  - name: A
    label: {en: Cross-sectional area, ar: مساحة المقطع}
    unit: m2
    formula: pi*D^2/4
  - name: V
    label: {en: Mean velocity, ar: السرعة المتوسطة}
    unit: m/s
    formula: Q/A
    equals: velocity(1)
  - name: Re
    label: {en: Reynolds number, ar: عدد رينولدز}
    formula: V*D/nu
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    note:
      en: This is the factor of the last trial. As a check, $lam*(L/D)*(V^2/(2*g))$ comes to $H$.
      ar: هذا هو معامل الاحتكاك في التجربة الأخيرة. للتحقق، يجب أن يساوي الفاقد $lam*(L/D)*(V^2/(2*g))$ فرق المنسوب $H$.
    formula: colebrook(Re, eps/D)
    spread: 3
  - name: Dc
    label: {en: Commercial diameter, ar: القطر التجاري}
    unit: mm
    role: asked
    note:
      en: A narrower pipe would carry too little, so take the next size up, even if the one below is nearer.
      ar: الأنبوب الأضيق لا يمرّر الغزارة المطلوبة، فنختار القطر التجاري الأكبر مباشرة، ولو كان الأصغر أقرب.
    formula: next_size(D, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6)
    absolute_tolerance: 1
conditions:
  - 0.8 <= V <= 3.5
  # No honest value of D lies on the other side of a commercial size.
  - D >= 0.2 and Dc - 0.05 < 0.97*D and 1.03*D < Dc
mistakes:
  - name: size-rounded-down
    feedback:
      en: You seem to have taken the size below the diameter needed. That pipe would carry less than is required.
      ar: يبدو أنك اخترت قطرًا تجاريًا أصغر من القطر اللازم، وهذا الأنبوب يمرّر غزارة أقل من المطلوبة.
    formulas:
      - Dc = next_size(D - 0.05, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6)
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - D = root(D, H = K0*4*colebrook(4*Q/(pi*D*nu), eps/D)*L*Q^2/D^5, 0.1, 0.8)
  - name: smooth-pipe
    feedback:
      en: You seem to have treated the pipe as smooth. Its relative roughness raises the friction factor.
      ar: يبدو أنك عاملت الأنبوب على أنه أملس، وخشونته النسبية تزيد معامل الاحتكاك.
    formulas:
      - D = root(D, H = K0*colebrook(4*Q/(pi*D*nu), 0)*L*Q^2/D^5, 0.1, 0.8)
