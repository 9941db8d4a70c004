format: 1
slug: darcy-loss
topic: friction
level: 1
title:
  en: The friction loss in one pipe
  ar: فاقد الاحتكاك في أنبوب واحد
statement:
  en: >
    A pipe with {L=} and {D=} runs full from tank A to point B, where water is drawn off at a
    steady {Q=}.

    Darcy's friction factor is {lam=}. Neglect the local losses.

    Find the mean velocity in the pipe, and the head lost to friction between A and B.
    Take g = 9.81 m/s².
  ar: >
    يجري الماء من الخزان A إلى النقطة B في أنبوب ممتلئ طوله {L=} وقطره {D=}، ويُسحب عند B بغزارة ثابتة
    قدرها {Q=}.

    معامل احتكاك دارسي {lam=}. أهمل الفواقد المحلية.

    احسب السرعة المتوسطة في الأنبوب، وفاقد الاحتكاك بين A وB.
    خذ g = 9.81 m/s².
givens:
  - name: L
    label: {en: Length of the pipe, ar: طول الأنبوب}
    unit: m
    low: 200
    high: 2000
    step: 50
  - name: D
    label: {en: Diameter of the pipe, ar: قطر الأنبوب}
    unit: mm
    values: [250, 300, 350, 400, 450, 500, 600]
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: L/s
    low: 60
    high: 600
    step: 10
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    low: 0.016
    high: 0.036
    step: 0.002
nodes:
  - {name: A, kind: tank, level: 0}
  - {name: B, demand: Q}
pipes:
  - {name: 1, start: A, end: B, length: L, diameter: D, friction: lam}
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
    role: asked
    note:
      en: By continuity, $Q = V*A$.
      ar: من معادلة الاستمرارية $Q = V*A$.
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
      en: By the Darcy-Weisbach equation, the pipe loses $lam*(L/D)$ velocity heads.
      ar: بحسب معادلة دارسي-وايسباخ، فاقد الاحتكاك هو ضاغط السرعة مضروبًا في $lam*(L/D)$.
    formula: lam*(L/D)*hv
    equals: head(A) - head(B)
conditions:
  - 1 <= V <= 3
  - 1 <= hf <= 40
mistakes:
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - hf = 4*lam*(L/D)*hv
  - name: diameter-as-radius
    feedback:
      en: You seem to have used the diameter as if it were the radius when you found the area.
      ar: يبدو أنك استعملت القطر مكان نصف القطر عند حساب مساحة المقطع.
    formulas:
      - A = pi*D^2
  - name: velocity-not-squared
    feedback:
      en: You seem not to have squared the velocity. The velocity head, and so the loss, goes with its square.
      ar: يبدو أنك لم تربّع السرعة. ضاغط السرعة يتناسب مع مربعها، وكذلك الفاقد.
    formulas:
      - hv = V/(2*g)
  - name: no-half-in-velocity-head
    feedback:
      en: You seem to have divided the square of the velocity by g alone. The velocity head has 2g below the line.
      ar: يبدو أنك قسمت مربع السرعة على تسارع الجاذبية وحده، والصحيح أن يُقسم على ضعفه.
    formulas:
      - hv = V^2/g
