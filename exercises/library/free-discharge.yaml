format: 1
slug: free-discharge
topic: grade-lines
level: 2
title:
  en: Free discharge through a sudden enlargement
  ar: تصريف حر إلى الجو عبر توسع مفاجئ
statement:
  en: >
    A horizontal pipeline leaves a tank whose surface is {H=} above its axis. The first pipe, with
    {L1=} and {D1=}, opens suddenly into a second, with {L2=} and {D2=}, which discharges into the air.

    Fanning's friction factor is {f=} in both, so a pipe loses $4*f*L*V^2/(2*g*D)$. The entrance
    loses $0.5*(V1^2/(2*g))$ and the enlargement $(V1 - V2)^2/(2*g)$, where $V1$ and $V2$ are the
    velocities in the two pipes.

    Find the discharge and the four losses. Then draw the total energy line and the hydraulic
    gradient line, with heights measured from the axis.
    Take g = 9.81 m/s².
  ar: >
    يخرج خط أنابيب أفقي من خزان يرتفع سطح الماء فيه {H=} عن محور الخط. طول الأنبوب الأول {L1=} وقطره
    {D1=}، ويتوسع توسعًا مفاجئًا إلى أنبوب ثانٍ طوله {L2=} وقطره {D2=} يصرّف الماء تصريفًا حرًا إلى الجو.

    معامل احتكاك فانينغ في الأنبوبين {f=}، أي إن فاقد الاحتكاك في الأنبوب $4*f*L*V^2/(2*g*D)$.
    الفاقد في المدخل $0.5*(V1^2/(2*g))$، وفي التوسع المفاجئ $(V1 - V2)^2/(2*g)$، حيث $V1$ السرعة في
    الأنبوب الأول و$V2$ السرعة في الثاني.

    احسب الغزارة والفواقد الأربعة، ثم ارسم خط الطاقة الكلية وخط الميل الهيدروليكي، على أن تُقاس
    الارتفاعات من محور الخط.
    خذ g = 9.81 m/s².
givens:
  - name: H
    label: {en: Height of the surface above the axis, ar: ارتفاع سطح الماء عن المحور}
    unit: m
    low: 3
    high: 12
    step: 0.5
  - name: L1
    label: {en: Length of the first pipe, ar: طول الأنبوب الأول}
    unit: m
    values: [20, 24, 25, 28, 30, 35, 40, 45, 50, 55, 60]
  - name: D1
    label: {en: Diameter of the first pipe, ar: قطر الأنبوب الأول}
    unit: mm
    # Narrower pipes have areas that three decimals put up to 2% out, as 0.018 m² for 150 mm.
    values: [250, 300, 350, 400]
  - name: L2
    label: {en: Length of the second pipe, ar: طول الأنبوب الثاني}
    unit: m
    values: [15, 18, 20, 25, 30, 35, 40, 45, 50, 60]
  - name: D2
    label: {en: Diameter of the second pipe, ar: قطر الأنبوب الثاني}
    unit: mm
    values: [350, 400, 450, 500, 600]
  - name: f
    label: {en: Fanning friction factor, ar: معامل احتكاك فانينغ}
    low: 0.005
    high: 0.01
    step: 0.001
nodes:
  - {name: A, kind: tank, level: H, elevation: 0}
  - {name: _C, elevation: 0}
  - {name: _B, kind: outlet, level: 0}
pipes:
  - {name: 1, start: A, end: _C, length: L1, diameter: D1, law: fanning, friction: f, k_start: 0.5, k_end: (1 - D1^2/D2^2)^2}
  - {name: 2, start: _C, end: _B, length: L2, diameter: D2, law: fanning, friction: f}
steps:
  - name: V2
    label: {en: Velocity in the second pipe, ar: السرعة في الأنبوب الثاني}
    unit: m/s
    note:
      en: >-
        Bernoulli's equation from the surface to the jet gives $H = V2^2/(2*g) + hi + hf1 + he + hf2$.
        By continuity $V1 = V2*(D2/D1)^2$, so every term is a multiple of $V2^2/(2*g)$.
      ar: >-
        تعطي معادلة برنولي بين سطح الماء والمخرج $H = V2^2/(2*g) + hi + hf1 + he + hf2$.
        ومن معادلة الاستمرارية $V1 = V2*(D2/D1)^2$، فيُكتب كل حد بدلالة $V2^2/(2*g)$.
    formula: sqrt(2*g*H/(1 + (0.5 + 4*f*L1/D1)*(D2/D1)^4 + ((D2/D1)^2 - 1)^2 + 4*f*L2/D2))
    equals: velocity(2)
  - name: V1
    label: {en: Velocity in the first pipe, ar: السرعة في الأنبوب الأول}
    unit: m/s
    formula: V2*(D2/D1)^2
    equals: velocity(1)
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: m3/s
    role: asked
    formula: V2*(pi*D2^2/4)
    equals: flow(2)
  - name: hi
    label: {en: Entrance loss, ar: الفاقد في المدخل}
    unit: m
    role: asked
    formula: 0.5*(V1^2/(2*g))
    equals: head(A) - tel_start(1)
  - name: hf1
    label: {en: Friction loss in the first pipe, ar: فاقد الاحتكاك في الأنبوب الأول}
    unit: m
    role: asked
    formula: 4*f*L1*V1^2/(2*g*D1)
    equals: tel_start(1) - tel_end(1)
  - name: he
    label: {en: Loss at the enlargement, ar: الفاقد في التوسع المفاجئ}
    unit: m
    role: asked
    formula: (V1 - V2)^2/(2*g)
    equals: tel_end(1) - tel_start(2)
  - name: hf2
    label: {en: Friction loss in the second pipe, ar: فاقد الاحتكاك في الأنبوب الثاني}
    unit: m
    role: asked
    formula: 4*f*L2*V2^2/(2*g*D2)
    equals: tel_start(2) - tel_end(2)
    floor: 0.02*hf2  # the areas may be rounded too, and their ratio is squared
  - name: tel_entrance
    symbol: E_a
    label: {en: Energy line just inside the entrance, ar: خط الطاقة بعد المدخل مباشرة}
    unit: m
    role: drawn
    note:
      en: The energy line starts at the water surface and falls by each loss in turn.
      ar: يبدأ خط الطاقة الكلية من سطح الماء، ثم يهبط بمقدار كل فاقد على الترتيب.
    formula: H - hi
    equals: tel_start(1)
    signed: true
    floor: 0.01*H
  - name: tel_before
    symbol: E_b
    label: {en: Energy line just before the enlargement, ar: خط الطاقة قبل التوسع مباشرة}
    unit: m
    role: drawn
    formula: tel_entrance - hf1
    equals: tel_end(1)
    signed: true
    floor: 0.01*H
  - name: tel_after
    symbol: E_c
    label: {en: Energy line just after the enlargement, ar: خط الطاقة بعد التوسع مباشرة}
    unit: m
    role: drawn
    formula: tel_before - he
    equals: tel_start(2)
    signed: true
    floor: 0.01*H
  - name: tel_outlet
    symbol: E_d
    label: {en: Energy line at the outlet, ar: خط الطاقة عند المخرج}
    unit: m
    role: drawn
    note:
      en: What is left is the velocity head of the jet.
      ar: ما يتبقى هو ضاغط سرعة الماء الخارج.
    formula: tel_after - hf2
    equals: tel_end(2)
    signed: true
    floor: 0.01*H
  - name: hgl_entrance
    symbol: y_a
    label: {en: Hydraulic gradient line just inside the entrance, ar: خط الميل الهيدروليكي بعد المدخل مباشرة}
    unit: m
    role: drawn
    note:
      en: The hydraulic gradient line lies one velocity head below the energy line.
      ar: يقع خط الميل الهيدروليكي تحت خط الطاقة الكلية بمقدار ضاغط السرعة.
    formula: tel_entrance - V1^2/(2*g)
    equals: hgl_start(1)
    signed: true
    floor: 0.01*H
  - name: hgl_before
    symbol: y_b
    label: {en: Hydraulic gradient line just before the enlargement, ar: خط الميل الهيدروليكي قبل التوسع مباشرة}
    unit: m
    role: drawn
    formula: tel_before - V1^2/(2*g)
    equals: hgl_end(1)
    signed: true
    floor: 0.01*H
  - name: hgl_after
    symbol: y_c
    label: {en: Hydraulic gradient line just after the enlargement, ar: خط الميل الهيدروليكي بعد التوسع مباشرة}
    unit: m
    role: drawn
    note:
      en: The water slows down in the wider pipe, so the pressure rises although energy is lost.
      ar: يتباطأ الماء في الأنبوب الأوسع، فيرتفع الضغط على الرغم من فقد الطاقة.
    formula: tel_after - V2^2/(2*g)
    equals: hgl_start(2)
    signed: true
    floor: 0.01*H
  - name: hgl_outlet
    symbol: y_d
    label: {en: Hydraulic gradient line at the outlet, ar: خط الميل الهيدروليكي عند المخرج}
    unit: m
    role: drawn
    note:
      en: The jet is at atmospheric pressure, so the line ends on the axis.
      ar: الضغط عند المخرج هو الضغط الجوي، فينتهي الخط على محور الأنبوب.
    formula: tel_outlet - V2^2/(2*g)
    equals: hgl_end(2)
    signed: true
    floor: 0.01*H
conditions:
  - 1.3*D1 <= D2 <= 2*D1
  - 1.5 <= V1 <= 5.5
  - hi + he >= 0.13*H
  # Below these, three decimals of hf2, or three figures of V2, are too coarse for what follows.
  - hf2 >= 0.1
  - V2 >= 1.5
mistakes:
  - name: fanning-as-darcy
    feedback:
      en: You seem to have used f as if it were Darcy's λ. This f is Fanning's, so the friction loss has a factor of 4.
      ar: يبدو أنك استعملت معامل فانينغ كأنه معامل دارسي. مع معامل فانينغ يُضرب فاقد الاحتكاك في 4.
    formulas:
      - V2 = sqrt(2*g*H/(1 + (0.5 + f*L1/D1)*(D2/D1)^4 + ((D2/D1)^2 - 1)^2 + f*L2/D2))
      - hf1 = f*L1*V1^2/(2*g*D1)
      - hf2 = f*L2*V2^2/(2*g*D2)
  - name: no-local-losses
    feedback:
      en: You seem to have left out the local losses. The entrance and the enlargement each take a share of the head.
      ar: يبدو أنك أهملت الفواقد المحلية. يستهلك كل من المدخل والتوسع المفاجئ جزءًا من الضاغط.
    formulas:
      - V2 = sqrt(2*g*H/(1 + 4*f*L1/D1*(D2/D1)^4 + 4*f*L2/D2))
      - hi = 0
      - he = 0
  - name: friction-alone
    feedback:
      en: You seem to have spent the whole head on friction. The local losses and the velocity head of the jet take their share too.
      ar: يبدو أنك جعلت الضاغط كله لفواقد الاحتكاك، وللفواقد المحلية ولضاغط السرعة عند المخرج نصيب منه أيضًا.
    formulas:
      - V2 = sqrt(2*g*H/(4*f*L1/D1*(D2/D1)^4 + 4*f*L2/D2))
      - hi = 0
      - he = 0
  - name: diameter-ratio
    feedback:
      en: You seem to have related the velocities by the ratio of the diameters. Continuity takes the ratio of the areas.
      ar: يبدو أنك ربطت السرعتين بنسبة القطرين، ومعادلة الاستمرارية تربطهما بنسبة مساحتي المقطعين.
    formulas:
      - V2 = sqrt(2*g*H/(1 + (0.5 + 4*f*L1/D1)*(D2/D1)^2 + (D2/D1 - 1)^2 + 4*f*L2/D2))
      - V1 = V2*D2/D1
  - name: wrong-area
    feedback:
      en: You seem to have multiplied the velocity in the second pipe by the area of the first. Take both from the same pipe.
      ar: يبدو أنك ضربت السرعة في الأنبوب الثاني بمساحة مقطع الأنبوب الأول. خذ السرعة والمساحة من الأنبوب نفسه.
    formulas:
      - Q = V2*pi*D1^2/4
  - name: lines-swapped
    feedback:
      en: You seem to have swapped the two lines. The energy line is the upper one, and the hydraulic gradient line lies a velocity head below it.
      ar: يبدو أنك بدّلت بين الخطين. خط الطاقة الكلية هو الأعلى، وخط الميل الهيدروليكي تحته بمقدار ضاغط السرعة.
    formulas:
      - tel_entrance = H - hi - V1^2/(2*g)
      - tel_after = H - hi - hf1 - he - V2^2/(2*g)
      - hgl_entrance = tel_entrance + V1^2/(2*g)
      - hgl_before = tel_before + V1^2/(2*g)
      - hgl_after = tel_after + V2^2/(2*g)
      - hgl_outlet = tel_outlet + V2^2/(2*g)
