format: 1
slug: colebrook-flow
topic: friction
level: 2
title:
  en: Discharge through a rough pipe
  ar: الغزارة في أنبوب خشن
statement:
  en: >
    A pipe with {L=}, {D=} and absolute roughness {eps=} joins tanks A and B, whose water levels differ
    by {H=}. The kinematic viscosity of the water is {nu=}. Neglect the local losses.

    Take Darcy's friction factor from Moody's chart or from the Colebrook-White equation,
    $1/sqrt(lam) = -2*log10(eps/(3.7*D) + 2.51/(Re*sqrt(lam)))$.

    Find the mean velocity and the discharge.
    Take g = 9.81 m/s².
  ar: >
    يصل أنبوب طوله {L=} وقطره {D=} وخشونته المطلقة {eps=} بين الخزانين A وB، وفرق المنسوب بينهما {H=}.
    اللزوجة الحركية للماء {nu=}. أهمل الفواقد المحلية.

    أوجد معامل احتكاك دارسي من مخطط مودي أو من معادلة كولبروك-وايت
    $1/sqrt(lam) = -2*log10(eps/(3.7*D) + 2.51/(Re*sqrt(lam)))$.

    احسب السرعة المتوسطة والغزارة.
    خذ g = 9.81 m/s².
givens:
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
  - name: D
    label: {en: Diameter of the pipe, ar: قطر الأنبوب}
    unit: mm
    values: [250, 300, 350, 400, 450, 500, 600]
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
  - name: rr
    symbol: ε_r
    label: {en: Relative roughness, ar: الخشونة النسبية}
    note:
      en: The roughness and the diameter must be in the same unit.
      ar: يجب أن تكون الخشونة والقطر بالوحدة نفسها.
    formula: eps/D
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    note:
      en: >-
        Friction takes the whole head, so $V = sqrt(2*g*D*H/(lam*L))$. But $lam$ depends on
        $Re = V*D/nu$, and so on the velocity itself. Start from $lam = 0.02$, find the velocity and
        the Reynolds number, take a new factor from the chart or the equation, and repeat until it settles.
      ar: >-
        يستهلك الاحتكاك الضاغط كله، فتكون $V = sqrt(2*g*D*H/(lam*L))$. لكن $lam$ يتوقف على
        $Re = V*D/nu$، أي على السرعة نفسها. نبدأ بالقيمة $lam = 0.02$، فنحسب السرعة وعدد رينولدز، ثم نأخذ
        معاملًا جديدًا من المخطط أو المعادلة، ونكرر ذلك حتى تستقر قيمته.
    formula: root(lam, lam = colebrook((D/nu)*sqrt(2*g*D*H/(lam*L)), rr), 0.005, 0.1)
    spread: 3
  - name: V
    label: {en: Mean velocity, ar: السرعة المتوسطة}
    unit: m/s
    role: asked
    formula: sqrt(2*g*D*H/(lam*L))
    equals: velocity(1)
  - name: Re
    label: {en: Reynolds number, ar: عدد رينولدز}
    note:
      en: The Colebrook-White equation holds for turbulent flow, so check that this is above 4000.
      ar: تصح معادلة كولبروك-وايت في الجريان المضطرب، فنتحقق من أن عدد رينولدز أكبر من 4000.
    formula: V*D/nu
  - name: A
    label: {en: Cross-sectional area, ar: مساحة المقطع}
    unit: m2
    formula: pi*D^2/4
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: m3/s
    role: asked
    formula: V*A
    equals: flow(1)
    relative_tolerance: 5  # the chart's error and every rounding, all at their worst, come to more
conditions:
  - 1 <= V <= 3.5
  - Q >= 0.08
mistakes:
  - name: smooth-pipe
    feedback:
      en: You seem to have treated the pipe as smooth. Its relative roughness raises the friction factor.
      ar: يبدو أنك عاملت الأنبوب على أنه أملس، وخشونته النسبية تزيد معامل الاحتكاك.
    formulas:
      - lam = 1/(2*log10(2.51*nu/(D*sqrt(2*g*D*H/L))))^2
  - name: natural-logarithm
    feedback:
      en: You seem to have used the natural logarithm. The one in the Colebrook-White equation is to base 10.
      ar: يبدو أنك استعملت اللوغاريتم الطبيعي، واللوغاريتم في معادلة كولبروك-وايت عشري.
    formulas:
      - lam = 1/(2*ln(rr/3.7 + 2.51*nu/(D*sqrt(2*g*D*H/L))))^2
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - V = sqrt(2*g*D*H/(4*lam*L))
  - name: no-square-root
    feedback:
      en: You seem to have stopped at the square of the velocity. Take the square root.
      ar: يبدو أنك توقفت عند مربع السرعة. خذ الجذر التربيعي.
    formulas:
      - V = 2*g*D*H/(lam*L)
