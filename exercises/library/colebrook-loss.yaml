format: 1
slug: colebrook-loss
topic: friction
level: 1
title:
  en: Friction loss in a rough pipe
  ar: فاقد الاحتكاك في أنبوب خشن
statement:
  en: >
    A pipe with {L=}, {D=} and absolute roughness {eps=} carries {Q=} of water from tank A to tank B.
    The kinematic viscosity is {nu=}. Neglect the local losses, so that the whole difference in
    level is lost to friction.

    Take Darcy's friction factor from Moody's chart or from the Colebrook-White equation,
    $1/sqrt(lam) = -2*log10(eps/(3.7*D) + 2.51/(Re*sqrt(lam)))$.

    Find the Reynolds number, the friction factor to three significant figures, and the friction loss.
    Take g = 9.81 m/s².
  ar: >
    ينقل أنبوب طوله {L=} وقطره {D=} وخشونته المطلقة {eps=} الماء من الخزان A إلى الخزان B بغزارة {Q=}.
    اللزوجة الحركية للماء {nu=}. أهمل الفواقد المحلية، فيكون فرق المنسوب كله فاقد احتكاك.

    أوجد معامل احتكاك دارسي من مخطط مودي أو من معادلة كولبروك-وايت
    $1/sqrt(lam) = -2*log10(eps/(3.7*D) + 2.51/(Re*sqrt(lam)))$.

    احسب عدد رينولدز، ومعامل الاحتكاك بثلاثة أرقام معنوية، وفاقد الاحتكاك.
    خذ g = 9.81 m/s².
givens:
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: L/s
    low: 60
    high: 600
    step: 10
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
  - {name: A, kind: tank, level: hf}
  - {name: B, kind: tank, level: 0}
pipes:
  - {name: 1, start: A, end: B, length: L, diameter: D, law: roughness, friction: eps}
viscosity: nu
steps:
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
    role: asked
    formula: V*D/nu
  - name: rr
    symbol: ε_r
    label: {en: Relative roughness, ar: الخشونة النسبية}
    note:
      en: The roughness and the diameter must be in the same unit.
      ar: يجب أن تكون الخشونة والقطر بالوحدة نفسها.
    formula: eps/D
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    role: asked
    note:
      en: >-
        The Reynolds number is far above 4000, so the flow is turbulent. Put $lam = 0.02$ in the
        right-hand side, work out a better value from the left, and repeat until it settles.
      ar: >-
        عدد رينولدز أكبر بكثير من 4000، فالجريان مضطرب. نعوّض $lam = 0.02$ في الطرف الأيمن، ونحسب من
        الطرف الأيسر قيمة أدق، ونكرر ذلك حتى تستقر القيمة.
    formula: root(lam, 1/sqrt(lam) = -(2*log10(rr/3.7 + 2.51/(Re*sqrt(lam)))), 0.005, 0.1)
    spread: 3
    relative_tolerance: 4  # three figures are asked for, so the band need not allow for 0.019
  - name: hv
    label: {en: Velocity head, ar: ضاغط السرعة}
    unit: m
    formula: V^2/(2*g)
  - name: hf
    label: {en: Friction loss, ar: فاقد الاحتكاك}
    unit: m
    role: asked
    note:
      en: The Darcy-Weisbach equation gives the loss.
      ar: نحسب الفاقد من معادلة دارسي-وايسباخ.
    formula: lam*(L/D)*hv
    relative_tolerance: 5
conditions:
  - 1.1 <= V <= 3.5
  - 2 <= hf <= 50
mistakes:
  - name: smooth-pipe
    feedback:
      en: You seem to have treated the pipe as smooth. Its relative roughness raises the friction factor.
      ar: يبدو أنك عاملت الأنبوب على أنه أملس، وخشونته النسبية تزيد معامل الاحتكاك.
    formulas:
      - lam = colebrook(Re, 0)
  - name: natural-logarithm
    feedback:
      en: You seem to have used the natural logarithm. The one in the Colebrook-White equation is to base 10.
      ar: يبدو أنك استعملت اللوغاريتم الطبيعي، واللوغاريتم في معادلة كولبروك-وايت عشري.
    formulas:
      - lam = root(lam, 1/sqrt(lam) = -2*ln(rr/3.7 + 2.51/(Re*sqrt(lam))), 0.001, 0.02)
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - hf = 4*lam*(L/D)*hv
  - name: laminar-formula
    feedback:
      en: You seem to have used 64/Re. That holds for laminar flow only; look at your Reynolds number again.
      ar: يبدو أنك استعملت علاقة الجريان الصفحي لمعامل الاحتكاك. راجع عدد رينولدز لتعرف نوع الجريان.
    formulas:
      - lam = 64/Re
  - name: velocity-not-squared
    feedback:
      en: You seem to have left the velocity unsquared in the velocity head.
      ar: يبدو أنك لم تربّع السرعة عند حساب ضاغط السرعة.
    formulas:
      - hv = V/(2*g)
