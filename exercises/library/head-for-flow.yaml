format: 1
slug: head-for-flow
topic: friction
level: 1
title:
  en: The head needed for a given discharge
  ar: فرق المنسوب اللازم لغزارة معلومة
statement:
  en: >
    A pipe with {L=} and {D=} is to carry {Q=} of water by gravity from tank A to tank B. Both tanks
    are large and open, and both ends of the pipe are submerged.

    Darcy's friction factor is {lam=}. Count the local losses: the loss coefficient is 0.5 at the
    entrance and 1 at the exit, both on the velocity head in the pipe.

    Find the friction loss, and the difference in level that is needed between the two surfaces.
    Take g = 9.81 m/s².
  ar: >
    يُراد نقل غزارة {Q=} بالجاذبية من الخزان A إلى الخزان B عبر أنبوب طوله {L=} وقطره {D=}. الخزانان
    كبيران مكشوفان، وطرفا الأنبوب مغموران بالماء.

    معامل احتكاك دارسي {lam=}. خذ الفواقد المحلية في الحسبان: معامل الفاقد 0.5 في المدخل و1 في
    المخرج، وكلاهما منسوب إلى ضاغط السرعة في الأنبوب.

    احسب فاقد الاحتكاك، وفرق المنسوب اللازم بين سطحي الماء في الخزانين.
    خذ g = 9.81 m/s².
givens:
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: L/s
    low: 100
    high: 700
    step: 10
  - name: L
    label: {en: Length of the pipe, ar: طول الأنبوب}
    unit: m
    low: 30
    high: 150
    step: 5
  - name: D
    label: {en: Diameter of the pipe, ar: قطر الأنبوب}
    unit: mm
    values: [250, 300, 350, 400, 450, 500]
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    low: 0.016
    high: 0.036
    step: 0.002
nodes:
  - {name: A, kind: tank, level: H}
  - {name: B, kind: tank, level: 0}
pipes:
  - {name: 1, start: A, end: B, length: L, diameter: D, friction: lam, k_start: 0.5, k_end: 1}
steps:
  - name: A
    label: {en: Area of the pipe, ar: مساحة مقطع الأنبوب}
    unit: m2
    formula: pi*D^2/4
  - name: V
    label: {en: Mean velocity, ar: السرعة المتوسطة}
    unit: m/s
    note:
      en: Take the discharge in cubic metres per second. Continuity then gives the velocity.
      ar: نحوّل الغزارة إلى متر مكعب في الثانية، ثم نحسب السرعة من معادلة الاستمرارية.
    formula: Q/A
    equals: velocity(1)
  - name: hv
    label: {en: Velocity head, ar: ضاغط السرعة}
    unit: m
    formula: V^2/(2*g)
  - name: hf
    label: {en: Friction loss, ar: فاقد الاحتكاك}
    unit: m
    role: asked
    note:
      en: The Darcy-Weisbach equation gives the loss along the pipe.
      ar: تعطي معادلة دارسي-وايسباخ الفاقد على طول الأنبوب.
    formula: lam*(L/D)*hv
    equals: tel_start(1) - tel_end(1)
  - name: hi
    label: {en: Entrance loss, ar: الفاقد في المدخل}
    unit: m
    formula: 0.5*hv
    equals: head(A) - tel_start(1)
  - name: ho
    label: {en: Exit loss, ar: الفاقد في المخرج}
    unit: m
    note:
      en: The whole velocity head is lost in the lower tank.
      ar: يتبدد ضاغط السرعة كله في الخزان السفلي.
    formula: hv
    equals: tel_end(1) - head(B)
  - name: H
    label: {en: Difference in water level, ar: فرق المنسوب}
    unit: m
    role: asked
    note:
      en: Both surfaces are at rest and at atmospheric pressure, so the difference in level is the sum of the losses.
      ar: سطحا الماء ساكنان وضغطهما هو الضغط الجوي، ففرق المنسوب يساوي مجموع الفواقد.
    formula: hi + hf + ho
conditions:
  - 1.5 <= V <= 4
mistakes:
  - name: no-local-losses
    feedback:
      en: You seem to have left out the local losses. In short pipes the entrance and the exit both matter.
      ar: يبدو أنك أهملت الفواقد المحلية. في الأنابيب القصيرة يكون لفاقدي المدخل والمخرج أثر واضح.
    formulas:
      - hi = 0
      - ho = 0
  - name: exit-left-out
    feedback:
      en: You seem to have left out the exit loss. The water loses its velocity head as it comes to rest in the lower tank.
      ar: يبدو أنك أهملت الفاقد في المخرج. يفقد الماء ضاغط سرعته حين يسكن في الخزان السفلي.
    formulas:
      - ho = 0
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - hf = 4*lam*L/D*hv
  - name: velocity-not-squared
    feedback:
      en: You seem not to have squared the velocity. The velocity head goes with its square.
      ar: يبدو أنك لم تربّع السرعة، وضاغط السرعة يتناسب مع مربعها.
    formulas:
      - hv = V/(2*g)
