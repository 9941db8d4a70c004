format: 1
slug: entrance-loss
topic: local-losses
level: 1
title:
  en: The loss at a pipe entrance
  ar: الفاقد في مدخل الأنبوب
statement:
  en: >
    A horizontal pipe with {D=} draws {Q=} of water from a large open tank, whose surface is {H=}
    above the axis of the pipe.

    The loss coefficient of the entrance is {k=}, on the velocity head in the pipe. Neglect friction
    over the short length of the entrance.

    Find the head lost at the entrance, and the gauge pressure head on the axis just after it, where
    the flow fills the pipe again.
    Take g = 9.81 m/s².
  ar: >
    يخرج أنبوب أفقي قطره {D=} من خزان كبير مكشوف يرتفع سطح الماء فيه {H=} عن محور الأنبوب، وتمر فيه
    غزارة {Q=}.

    معامل الفاقد في المدخل {k=}، وهو منسوب إلى ضاغط السرعة في الأنبوب. أهمل الاحتكاك في منطقة المدخل
    لقصرها.

    احسب فاقد الضاغط في المدخل، وضاغط الضغط النسبي على المحور بعد المدخل مباشرة، حيث يعود الجريان
    فيملأ المقطع.
    خذ g = 9.81 m/s².
givens:
  - name: H
    label: {en: Height of the surface above the axis, ar: ارتفاع سطح الماء عن المحور}
    unit: m
    low: 1.5
    high: 6
    step: 0.25
  - name: D
    label: {en: Diameter of the pipe, ar: قطر الأنبوب}
    unit: mm
    values: [250, 300, 350, 400, 450, 500, 600]
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: L/s
    low: 120
    high: 900
    step: 10
  - name: k
    label: {en: Loss coefficient of the entrance, ar: معامل الفاقد في المدخل}
    values: [0.4, 0.45, 0.5, 0.55, 0.6]
nodes:
  - {name: _A, kind: tank, level: H, elevation: 0}
  - {name: _B, demand: Q, elevation: 0}
# The pipe has no length, so that the solver counts the local loss alone.
pipes:
  - {name: 1, start: _A, end: _B, length: 0, diameter: D, friction: 0.02, k_start: k}
dimensions:
  - {name: H, start: _A, end: _B, vertical: true}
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
  - name: hi
    label: {en: Entrance loss, ar: الفاقد في المدخل}
    unit: m
    role: asked
    note:
      en: The stream narrows as it enters, and loses head in eddies as it spreads again.
      ar: ينكمش التيار عند دخوله الأنبوب، ثم يفقد جزءًا من ضاغطه في الدوامات حين يتسع من جديد.
    formula: k*hv
    equals: head(_A) - tel_start(1)
  - name: hp
    label: {en: Pressure head just after the entrance, ar: ضاغط الضغط بعد المدخل مباشرة}
    unit: m
    role: asked
    note:
      en: The surface is at rest and at atmospheric pressure, so Bernoulli's equation from there into the pipe gives $H = hp + hv + hi$.
      ar: سطح الماء ساكن وضغطه هو الضغط الجوي، فتعطي معادلة برنولي بينه وبين مقطع الأنبوب $H = hp + hv + hi$.
    formula: H - hv - hi
    equals: hgl_start(1)
conditions:
  - 2.2 <= V <= 5
  - hp >= 0.75
mistakes:
  - name: coefficient-left-out
    feedback:
      en: You seem to have lost the whole velocity head, as at an exit. An entrance loses only the share of it that its coefficient gives.
      ar: يبدو أنك جعلت الفاقد ضاغط السرعة كله كما في المخرج. لا يُفقد في المدخل إلا جزء منه يحدده معامل الفاقد.
    formulas:
      - hi = hv
  - name: velocity-head-left-out
    feedback:
      en: You seem to have taken only the loss from the depth. Part of the head has also become velocity head.
      ar: يبدو أنك طرحت الفاقد وحده من ارتفاع الماء، وقد تحوّل جزء آخر من الضاغط إلى ضاغط سرعة.
    formulas:
      - hp = H - hi
  - name: velocity-not-squared
    feedback:
      en: You seem not to have squared the velocity. The velocity head goes with its square.
      ar: يبدو أنك لم تربّع السرعة، وضاغط السرعة يتناسب مع مربعها.
    formulas:
      - hv = V/(2*g)
  - name: diameter-as-radius
    feedback:
      en: You seem to have taken the diameter for the radius in the area of the pipe.
      ar: يبدو أنك استعملت القطر مكان نصف القطر في حساب مساحة المقطع.
    formulas:
      - A = pi*D^2
