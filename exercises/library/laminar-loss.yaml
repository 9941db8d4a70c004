format: 1
slug: laminar-loss
topic: friction
level: 1
title:
  en: Reynolds number and the laminar loss in an oil line
  ar: عدد رينولدز وفاقد الجريان الصفحي في أنبوب زيت
statement:
  en: >
    Oil of relative density {s=} and dynamic viscosity {mu=} flows from tank A along a horizontal pipe
    with {L=} and {D=}. It is drawn off at the far end, B, at a steady {Q=}.

    Take the flow as fully developed along the whole pipe, and as laminar if the Reynolds number,
    based on the diameter, is below 2000. The density of water is {rho_w=}. Neglect the local losses.

    Find the Reynolds number, the friction loss in metres of oil, and the drop in pressure between
    the two ends of the pipe.
    Take g = 9.81 m/s².
  ar: >
    يجري زيت كثافته النسبية {s=} ولزوجته الديناميكية {mu=} من الخزان A في أنبوب أفقي طوله {L=} وقطره {D=}،
    ويُسحب عند نهايته B بغزارة ثابتة قدرها {Q=}.

    افترض أن الجريان مكتمل التطور على طول الأنبوب، وأنه صفحي إذا كان عدد رينولدز، محسوبًا على أساس
    القطر، أقل من 2000. كثافة الماء {rho_w=}. أهمل الفواقد المحلية.

    احسب عدد رينولدز، وفاقد الاحتكاك مقدّرًا بأمتار من عمود الزيت، وهبوط الضغط بين طرفي الأنبوب.
    خذ g = 9.81 m/s².
givens:
  - name: s
    label: {en: Relative density of the oil, ar: الكثافة النسبية للزيت}
    low: 0.84
    high: 0.91
    step: 0.01
  - name: rho_w
    label: {en: Density of water, ar: كثافة الماء}
    unit: kg/m3
    values: [1000]
  - name: mu
    label: {en: Dynamic viscosity of the oil, ar: اللزوجة الديناميكية للزيت}
    unit: Pa·s
    low: 0.06
    high: 0.25
    step: 0.01
  - name: L
    label: {en: Length of the pipe, ar: طول الأنبوب}
    unit: m
    low: 40
    high: 300
    step: 10
  - name: D
    label: {en: Diameter of the pipe, ar: قطر الأنبوب}
    unit: mm
    values: [75, 80, 90, 100]
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: L/s
    low: 4
    high: 14
    step: 0.5
viscosity: mu/rho
nodes:
  - {name: A, kind: tank, level: 0}
  - {name: B, demand: Q}
pipes:
  # Roughness has no effect on laminar flow.
  - {name: 1, start: A, end: B, length: L, diameter: D, law: roughness, friction: 0}
steps:
  - name: A
    label: {en: Cross-sectional area, ar: مساحة المقطع}
    unit: m2
    note:
      en: Work in metres, and in cubic metres per second.
      ar: نحوّل القطر إلى المتر، والغزارة إلى المتر المكعب في الثانية.
    formula: pi*D^2/4
  - name: V
    label: {en: Mean velocity, ar: السرعة المتوسطة}
    unit: m/s
    formula: Q/A
    equals: velocity(1)
  - name: rho
    label: {en: Density of the oil, ar: كثافة الزيت}
    unit: kg/m3
    formula: s*rho_w
  - name: Re
    label: {en: Reynolds number, ar: عدد رينولدز}
    role: asked
    formula: rho*V*D/mu
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    note:
      en: The Reynolds number is below 2000, so the flow is laminar and the roughness of the wall plays no part.
      ar: عدد رينولدز أقل من 2000، فالجريان صفحي ولا أثر لخشونة الجدار فيه.
    formula: 64/Re
  - name: hv
    label: {en: Velocity head, ar: ضاغط السرعة}
    unit: m
    formula: V^2/(2*g)
  - name: hf
    label: {en: "Friction loss, in metres of oil", ar: فاقد الاحتكاك بأمتار من عمود الزيت}
    unit: m
    role: asked
    note:
      en: The Darcy-Weisbach equation holds for laminar flow too. The Hagen-Poiseuille law, $hf = 32*mu*L*V/(rho*g*D^2)$, gives the same loss.
      ar: تصح معادلة دارسي-وايسباخ في الجريان الصفحي أيضًا، ويعطي قانون هاغن-بوازوي $hf = 32*mu*L*V/(rho*g*D^2)$ الفاقد نفسه.
    formula: lam*(L/D)*hv
    equals: head(A) - head(B)
  - name: dp
    symbol: Δp
    label: {en: Drop in pressure, ar: هبوط الضغط}
    unit: kPa
    role: asked
    note:
      en: The pipe is level and the velocity does not change along it, so the whole loss shows as a drop in pressure.
      ar: الأنبوب أفقي والسرعة ثابتة على طوله، فيظهر الفاقد كله هبوطًا في الضغط.
    formula: rho*g*hf
    equals: rho*g*(hgl_start(1) - hgl_end(1))
conditions:
  - 200 <= Re <= 1800
  - 0.8 <= V <= 2.5
  - 2 <= hf <= 25
mistakes:
  - name: fanning-as-darcy
    feedback:
      en: You seem to have used 16/Re as if it were Darcy's λ. That is Fanning's f, which needs a factor of 4 in the friction loss.
      ar: يبدو أنك حسبت معامل فانينغ للجريان الصفحي واستعملته كأنه معامل دارسي. مع معامل فانينغ يُضرب فاقد الاحتكاك في 4.
    formulas:
      - lam = 16/Re
  - name: dynamic-as-kinematic
    feedback:
      en: You seem to have left the density out of the Reynolds number. The viscosity given is the dynamic one, not the kinematic.
      ar: يبدو أنك أسقطت الكثافة من عدد رينولدز. اللزوجة المعطاة هي اللزوجة الديناميكية لا الحركية.
    formulas:
      - Re = V*D/mu
  - name: radius-in-reynolds
    feedback:
      en: You seem to have put the radius in the Reynolds number. For a pipe it is based on the diameter.
      ar: يبدو أنك حسبت عدد رينولدز بنصف القطر، وهو يُحسب في الأنابيب بالقطر.
    formulas:
      - Re = rho*V*(D/2)/mu
  - name: turbulent-formula
    feedback:
      en: You seem to have used Blasius's formula, which is for turbulent flow. Let the Reynolds number decide which law applies.
      ar: يبدو أنك استعملت علاقة بلازيوس، وهي للجريان المضطرب. حدّد نوع الجريان من عدد رينولدز قبل أن تختار العلاقة.
    formulas:
      - lam = 0.316/Re^0.25
  - name: density-of-water
    feedback:
      en: You seem to have turned the head into a pressure with the density of water. The head is in metres of oil.
      ar: يبدو أنك حوّلت الفاقد إلى ضغط بكثافة الماء، والفاقد هنا مقدّر بأمتار من عمود الزيت.
    formulas:
      - dp = rho_w*g*hf
