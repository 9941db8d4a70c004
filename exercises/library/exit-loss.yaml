format: 1
slug: exit-loss
topic: local-losses
level: 1
title:
  en: The loss at a pipe exit
  ar: الفاقد في مخرج الأنبوب
statement:
  en: >
    A horizontal pipe with {D=} delivers {Q=} of water into a large open tank. Its end is submerged,
    with the axis {H=} below the surface.

    The water comes to rest in the tank, so the loss coefficient of the exit is 1, on the velocity
    head in the pipe. The density of water is {rho=}.

    Find the head lost at the exit, the power that this loss wastes, and the gauge pressure on the
    axis just inside the end of the pipe.
    Take g = 9.81 m/s².
  ar: >
    يصبّ أنبوب أفقي قطره {D=} غزارة {Q=} في خزان كبير مكشوف. مخرج الأنبوب مغمور، ومحوره على عمق {H=}
    تحت سطح الماء.

    يسكن الماء في الخزان، فمعامل الفاقد في المخرج يساوي 1 منسوبًا إلى ضاغط السرعة في الأنبوب. كثافة
    الماء {rho=}.

    احسب فاقد الضاغط في المخرج، والقدرة الضائعة بسببه، والضغط النسبي على محور الأنبوب قبل المخرج
    مباشرة.
    خذ g = 9.81 m/s².
givens:
  - name: D
    label: {en: Diameter of the pipe, ar: قطر الأنبوب}
    unit: mm
    values: [250, 300, 350, 400, 450, 500, 600]
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: L/s
    low: 100
    high: 900
    step: 5
  - name: H
    label: {en: Depth of the axis below the surface, ar: عمق المحور تحت سطح الماء}
    unit: m
    low: 1
    high: 4
    step: 0.2
  - name: rho
    label: {en: Density of water, ar: كثافة الماء}
    unit: kg/m3
    values: [1000]
nodes:
  - {name: _A, demand: -Q, elevation: 0}
  - {name: _B, kind: tank, level: H, elevation: 0}
# The pipe has no length, so that the solver counts the local loss alone.
pipes:
  - {name: 1, start: _A, end: _B, length: 0, diameter: D, friction: 0.02, k_end: 1}
dimensions:
  - {name: H, start: _B, end: _A, vertical: true}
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
  - name: ho
    label: {en: Exit loss, ar: الفاقد في المخرج}
    unit: m
    role: asked
    note:
      en: The jet spends its whole velocity head in stirring the tank.
      ar: يتبدد ضاغط السرعة كله في الدوامات التي يثيرها التيار في الخزان.
    formula: V^2/(2*g)
    equals: tel_end(1) - head(_B)
  - name: P
    label: {en: Power wasted, ar: القدرة الضائعة}
    unit: kW
    role: asked
    note:
      en: Head is energy per unit weight, and the weight that passes each second is $rho*g*Q$.
      ar: الضاغط طاقة لكل وحدة وزن، ووزن الماء المار في الثانية $rho*g*Q$.
    formula: rho*g*Q*ho
  - name: p
    label: {en: Gauge pressure just before the exit, ar: الضغط النسبي قبل المخرج مباشرة}
    unit: kPa
    role: asked
    note:
      en: Bernoulli's equation from the end of the pipe to the surface gives $p/(rho*g) + V^2/(2*g) = H + ho$. The loss cancels the velocity head, so the pressure is that of the still water outside.
      ar: تعطي معادلة برنولي بين نهاية الأنبوب وسطح الماء $p/(rho*g) + V^2/(2*g) = H + ho$. الفاقد يساوي ضاغط السرعة فيُختصران، ويبقى ضغط الماء الساكن حول المخرج.
    formula: rho*g*H
    equals: rho*g*hgl_end(1)
conditions:
  - 2 <= V <= 5
mistakes:
  - name: exit-as-entrance
    feedback:
      en: You seem to have used the coefficient of an entrance. At an exit none of the velocity head is recovered.
      ar: يبدو أنك استعملت معامل فاقد المدخل. في المخرج لا يُسترد شيء من ضاغط السرعة.
    formulas:
      - ho = 0.5*V^2/(2*g)
  - name: velocity-head-left-out
    feedback:
      en: You seem to have left the velocity head in the pipe out of Bernoulli's equation, and so turned the total head into pressure.
      ar: يبدو أنك أسقطت ضاغط السرعة في الأنبوب من معادلة برنولي، فحسبت الضغط من الضاغط الكلي.
    formulas:
      - p = rho*g*(H + ho)
  - name: power-without-g
    feedback:
      en: You seem to have multiplied the loss by the mass that passes each second. Head is energy per unit weight.
      ar: يبدو أنك ضربت الفاقد في كتلة الماء المار في الثانية، والضاغط طاقة لكل وحدة وزن.
    formulas:
      - P = rho*Q*ho
  - name: velocity-not-squared
    feedback:
      en: You seem not to have squared the velocity. The velocity head goes with its square.
      ar: يبدو أنك لم تربّع السرعة، وضاغط السرعة يتناسب مع مربعها.
    formulas:
      - ho = V/(2*g)
  - name: diameter-as-radius
    feedback:
      en: You seem to have taken the diameter for the radius in the area of the pipe.
      ar: يبدو أنك استعملت القطر مكان نصف القطر في حساب مساحة المقطع.
    formulas:
      - A = pi*D^2
