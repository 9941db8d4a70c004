format: 1
slug: two-tanks-lines
topic: grade-lines
level: 2
title:
  en: The energy and hydraulic gradient lines between two tanks
  ar: خط الطاقة وخط الميل الهيدروليكي بين خزانين
statement:
  en: >
    A horizontal pipeline joins two large open tanks. The surface is {HA=} above its axis in tank A,
    and {HB=} above it in tank B. The first pipe, with {L1=} and {D1=}, leaves A and narrows
    suddenly into the second, with {L2=} and {D2=}, which ends in B.

    Darcy's friction factor is {lam=} in both. Count the local losses: the loss coefficient is 0.5
    at the entrance, on the velocity head in the first pipe; {kc=} at the contraction and 1 at the
    exit, both on that in the second.

    Find the discharge. Then draw the total energy line and the hydraulic gradient line, from just
    inside the entrance to just before the exit, with heights measured from the axis.
    Take g = 9.81 m/s².
  ar: >
    يصل خط أنابيب أفقي بين خزانين كبيرين مكشوفين، يرتفع سطح الماء عن محوره في الخزان A بمقدار {HA=}،
    وفي الخزان B بمقدار {HB=}. يخرج من الخزان A أنبوب طوله {L1=} وقطره {D1=}، ويتضيق تضيقًا مفاجئًا
    إلى أنبوب ثانٍ طوله {L2=} وقطره {D2=} يصبّ في الخزان B.

    معامل احتكاك دارسي في الأنبوبين {lam=}. خذ الفواقد المحلية في الحسبان: معامل الفاقد 0.5 في
    المدخل منسوبًا إلى ضاغط السرعة في الأنبوب الأول؛ وفي التضيق {kc=} وفي المخرج 1، وكلاهما منسوب
    إلى ضاغط السرعة في الأنبوب الثاني.

    احسب الغزارة، ثم ارسم خط الطاقة الكلية وخط الميل الهيدروليكي من بعد المدخل مباشرة إلى ما قبل
    المخرج مباشرة، على أن تُقاس الارتفاعات من محور الخط.
    خذ g = 9.81 m/s².
givens:
  - name: HA
    label: {en: Height of the surface in A above the axis, ar: ارتفاع سطح الماء في الخزان A عن المحور}
    unit: m
    low: 3.5
    high: 7
    step: 0.25
  - name: HB
    label: {en: Height of the surface in B above the axis, ar: ارتفاع سطح الماء في الخزان B عن المحور}
    unit: m
    low: 1
    high: 2.5
    step: 0.25
  - name: L1
    label: {en: Length of the first pipe, ar: طول الأنبوب الأول}
    unit: m
    low: 25
    high: 60
    step: 5
  - name: D1
    label: {en: Diameter of the first pipe, ar: قطر الأنبوب الأول}
    unit: mm
    values: [400, 450, 500]
  - name: L2
    label: {en: Length of the second pipe, ar: طول الأنبوب الثاني}
    unit: m
    low: 15
    high: 40
    step: 5
  - name: D2
    label: {en: Diameter of the second pipe, ar: قطر الأنبوب الثاني}
    unit: mm
    values: [300, 350]
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    low: 0.016
    high: 0.036
    step: 0.002
  - name: kc
    label: {en: Loss coefficient of the contraction, ar: معامل الفاقد في التضيق المفاجئ}
    low: 0.15
    high: 0.3
    step: 0.05
nodes:
  - {name: A, kind: tank, level: HA, elevation: 0}
  - {name: _C, elevation: 0}
  - {name: B, kind: tank, level: HB, elevation: 0}
pipes:
  - {name: 1, start: A, end: _C, length: L1, diameter: D1, friction: lam, k_start: 0.5}
  - {name: 2, start: _C, end: B, length: L2, diameter: D2, friction: lam, k_start: kc, k_end: 1}
steps:
  - name: K1
    label: {en: Resistance of the first pipe, ar: ثابت مقاومة الأنبوب الأول}
    unit: s2/m5
    note:
      en: Each pipe loses $h = K*Q^2$, with the local losses that are on its own velocity head. The first takes the entrance.
      ar: فاقد الضاغط في كل أنبوب $h = K*Q^2$، ويشمل الفواقد المحلية المنسوبة إلى ضاغط السرعة فيه. للأنبوب الأول فاقد المدخل.
    formula: K0*(lam*L1/D1^5 + 0.5/D1^4)
  - name: K2
    label: {en: Resistance of the second pipe, ar: ثابت مقاومة الأنبوب الثاني}
    unit: s2/m5
    note:
      en: The second takes the contraction and the exit.
      ar: للأنبوب الثاني فاقدا التضيق والمخرج.
    formula: K0*(lam*L2/D2^5 + (kc + 1)/D2^4)
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: m3/s
    role: asked
    note:
      en: In series the resistances add, and the losses use up the whole difference in level.
      ar: في الوصل على التسلسل يُجمع ثابتا المقاومة، وتستهلك الفواقد فرق المنسوب كله.
    formula: sqrt((HA - HB)/(K1 + K2))
    equals: flow(1)
  - name: A1
    label: {en: Area of the first pipe, ar: مساحة مقطع الأنبوب الأول}
    unit: m2
    formula: pi*D1^2/4
  - name: A2
    label: {en: Area of the second pipe, ar: مساحة مقطع الأنبوب الثاني}
    unit: m2
    formula: pi*D2^2/4
  - name: V1
    label: {en: Velocity in the first pipe, ar: السرعة في الأنبوب الأول}
    unit: m/s
    formula: Q/A1
    equals: velocity(1)
  - name: V2
    label: {en: Velocity in the second pipe, ar: السرعة في الأنبوب الثاني}
    unit: m/s
    formula: Q/A2
    equals: velocity(2)
  - name: hv1
    label: {en: Velocity head in the first pipe, ar: ضاغط السرعة في الأنبوب الأول}
    unit: m
    formula: V1^2/(2*g)
  - name: hv2
    label: {en: Velocity head in the second pipe, ar: ضاغط السرعة في الأنبوب الثاني}
    unit: m
    formula: V2^2/(2*g)
  - name: hi
    label: {en: Entrance loss, ar: الفاقد في المدخل}
    unit: m
    formula: 0.5*hv1
    equals: head(A) - tel_start(1)
  - name: hf1
    label: {en: Friction loss in the first pipe, ar: فاقد الاحتكاك في الأنبوب الأول}
    unit: m
    formula: lam*(L1/D1)*hv1
    equals: tel_start(1) - tel_end(1)
  - name: hc
    label: {en: Loss at the contraction, ar: الفاقد في التضيق المفاجئ}
    unit: m
    formula: kc*hv2
    equals: tel_end(1) - tel_start(2)
  - name: hf2
    label: {en: Friction loss in the second pipe, ar: فاقد الاحتكاك في الأنبوب الثاني}
    unit: m
    formula: lam*(L2/D2)*hv2
    equals: tel_start(2) - tel_end(2)
  - name: ho
    label: {en: Exit loss, ar: الفاقد في المخرج}
    unit: m
    formula: hv2
    equals: tel_end(2) - head(B)
  - name: tel_entrance
    symbol: E_a
    label: {en: Energy line just inside the entrance, ar: خط الطاقة بعد المدخل مباشرة}
    unit: m
    role: drawn
    note:
      en: The energy line starts at the surface in A and falls by each loss in turn.
      ar: يبدأ خط الطاقة الكلية من سطح الماء في الخزان A، ثم يهبط بمقدار كل فاقد على الترتيب.
    formula: HA - hi
    equals: tel_start(1)
    signed: true
    floor: 0.01*HA
  - name: tel_before
    symbol: E_b
    label: {en: Energy line just before the contraction, ar: خط الطاقة قبل التضيق مباشرة}
    unit: m
    role: drawn
    formula: tel_entrance - hf1
    equals: tel_end(1)
    signed: true
    floor: 0.01*HA
  - name: tel_after
    symbol: E_c
    label: {en: Energy line just after the contraction, ar: خط الطاقة بعد التضيق مباشرة}
    unit: m
    role: drawn
    formula: tel_before - hc
    equals: tel_start(2)
    signed: true
    floor: 0.01*HA
  - name: tel_exit
    symbol: E_d
    label: {en: Energy line just before the exit, ar: خط الطاقة قبل المخرج مباشرة}
    unit: m
    role: drawn
    note:
      en: The exit loses one velocity head, so the line arrives that far above the surface in B. As a check, $tel_after - hf2$ gives the same height.
      ar: يُفقد في المخرج ضاغط السرعة كله، فيصل الخط أعلى من سطح الماء في الخزان B بهذا المقدار. للتحقق، يعطي $tel_after - hf2$ الارتفاع نفسه.
    formula: HB + ho
    equals: tel_end(2)
    signed: true
    floor: 0.01*HA
  - name: hgl_entrance
    symbol: y_a
    label: {en: Hydraulic gradient line just inside the entrance, ar: خط الميل الهيدروليكي بعد المدخل مباشرة}
    unit: m
    role: drawn
    note:
      en: The hydraulic gradient line lies one velocity head below the energy line.
      ar: يقع خط الميل الهيدروليكي تحت خط الطاقة الكلية بمقدار ضاغط السرعة.
    formula: tel_entrance - hv1
    equals: hgl_start(1)
    signed: true
    floor: 0.01*HA
  - name: hgl_before
    symbol: y_b
    label: {en: Hydraulic gradient line just before the contraction, ar: خط الميل الهيدروليكي قبل التضيق مباشرة}
    unit: m
    role: drawn
    formula: tel_before - hv1
    equals: hgl_end(1)
    signed: true
    floor: 0.01*HA
  - name: hgl_after
    symbol: y_c
    label: {en: Hydraulic gradient line just after the contraction, ar: خط الميل الهيدروليكي بعد التضيق مباشرة}
    unit: m
    role: drawn
    note:
      en: The water speeds up in the narrower pipe, so the two lines move apart.
      ar: تزداد سرعة الماء في الأنبوب الأضيق، فيتباعد الخطان.
    formula: tel_after - hv2
    equals: hgl_start(2)
    signed: true
    floor: 0.01*HA
  - name: hgl_exit
    symbol: y_d
    label: {en: Hydraulic gradient line just before the exit, ar: خط الميل الهيدروليكي قبل المخرج مباشرة}
    unit: m
    role: drawn
    note:
      en: The hydraulic gradient line ends on the surface in B.
      ar: ينتهي خط الميل الهيدروليكي عند سطح الماء في الخزان B.
    formula: tel_exit - hv2
    equals: hgl_end(2)
    signed: true
    floor: 0.01*HA
conditions:
  - 1.2*D2 <= D1 <= 1.5*D2
  - abs(kc - 0.5*(1 - (D2/D1)^2)) <= 0.06  # a believable coefficient for this ratio of areas
  - 2.5 <= V2 <= 5.2
  - hv1 >= 0.05*HA  # or the two lines are too close to draw apart
mistakes:
  - name: no-local-losses
    feedback:
      en: You seem to have left out the local losses. In short pipes the entrance, the contraction and the exit all matter.
      ar: يبدو أنك أهملت الفواقد المحلية. في الأنابيب القصيرة يكون لفواقد المدخل والتضيق والمخرج أثر واضح.
    formulas:
      - K1 = K0*lam*L1/D1^5
      - K2 = K0*lam*L2/D2^5
      - hi = 0
      - hc = 0
      - ho = 0
  - name: exit-left-out
    feedback:
      en: You seem to have left out the exit loss. The water loses its velocity head as it comes to rest in the lower tank.
      ar: يبدو أنك أهملت الفاقد في المخرج. يفقد الماء ضاغط سرعته حين يسكن في الخزان السفلي.
    formulas:
      - K2 = K0*(lam*L2/D2^5 + kc/D2^4)
      - ho = 0
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - K1 = K0*(4*lam*L1/D1^5 + 0.5/D1^4)
      - K2 = K0*(4*lam*L2/D2^5 + (kc + 1)/D2^4)
      - hf1 = 4*lam*L1/D1*hv1
      - hf2 = 4*lam*L2/D2*hv2
  - name: same-gap
    feedback:
      en: You seem to have kept the same gap between the lines all along. The gap is the velocity head, which changes with the diameter.
      ar: يبدو أنك أبقيت البعد بين الخطين ثابتًا على طول الخط. هذا البعد هو ضاغط السرعة، وهو يتغير بتغير القطر.
    formulas:
      - hgl_after = tel_after - hv1
      - hgl_exit = tel_exit - hv1
  - name: lines-swapped
    feedback:
      en: You seem to have swapped the two lines. The energy line is the upper one, and the hydraulic gradient line lies a velocity head below it.
      ar: يبدو أنك بدّلت بين الخطين. خط الطاقة الكلية هو الأعلى، وخط الميل الهيدروليكي تحته بمقدار ضاغط السرعة.
    formulas:
      - tel_entrance = HA - hi - hv1
      - tel_after = HA - hi - hf1 - hc - hv2
      - tel_exit = HB
      - hgl_entrance = tel_entrance + hv1
      - hgl_before = tel_before + hv1
      - hgl_after = tel_after + hv2
      - hgl_exit = tel_exit + hv2
