format: 1
slug: hardy-cross
topic: networks
level: 3
title:
  en: Two loops by Hardy Cross's method
  ar: شبكة من حلقتين بطريقة هاردي كروس
statement:
  en: >
    A tank feeds a network at A, and water is drawn off at B, C and D: {qB=}, {qC=} and {qD=}. Darcy's
    friction factor is {lam=} in every pipe. Neglect the local losses.

    A discharge is positive from the first letter of its pipe to the second. The pipes are AB
    ({L1=}, {D1=}), BD ({L2=}, {D2=}), AD ({L3=}, {D3=}), BC ({L4=}, {D4=}) and DC ({L5=}, {D5=}).

    Use Hardy Cross's method, starting from {a1=}, {a2=}, {a3=}, {a4=} and {a5=}, in the same order.
    Loop I is ABD and loop II is BCD, and a correction is positive clockwise: from A to B in loop I,
    and from B to C in loop II. In each round, find both corrections before you apply either.

    Find the first correction of each loop, and the five discharges after two rounds, each with its sign.
    Take g = 9.81 m/s².
  ar: >
    يغذّي خزان شبكةً عند العقدة A، ويُسحب الماء منها عند العقد B وC وD بالغزارات {qB=} و{qC=} و{qD=}.
    معامل احتكاك دارسي في الأنابيب كلها {lam=}. أهمل الفواقد المحلية.

    تُعدّ الغزارة موجبة إذا جرى الماء من الحرف الأول في اسم الأنبوب إلى الثاني. الأنبوب AB طوله
    {L1=} وقطره {D1=}، والأنبوب BD طوله {L2=} وقطره {D2=}، والأنبوب AD طوله {L3=} وقطره {D3=}،
    والأنبوب BC طوله {L4=} وقطره {D4=}، والأنبوب DC طوله {L5=} وقطره {D5=}.

    استعمل طريقة هاردي كروس بدءًا من الغزارات المفروضة {a1=} و{a2=} و{a3=} و{a4=} و{a5=}، بالترتيب
    نفسه. الحلقة I هي ABD والحلقة II هي BCD، والتصحيح موجب مع عقارب الساعة، أي من A إلى B في الحلقة
    I، ومن B إلى C في الحلقة II. في كل دورة احسب التصحيحين كليهما قبل تطبيق أيٍّ منهما.

    احسب التصحيح الأول لكل حلقة، ثم الغزارات الخمس بعد دورتين، واكتب كل قيمة بإشارتها.
    خذ g = 9.81 m/s².
givens:
  - name: L1
    label: {en: Length of AB, ar: طول الأنبوب AB}
    unit: m
    low: 400
    high: 1000
    step: 100
  - name: D1
    label: {en: Diameter of AB, ar: قطر الأنبوب AB}
    unit: mm
    values: [350, 400]
  - name: L2
    label: {en: Length of BD, ar: طول الأنبوب BD}
    unit: m
    low: 400
    high: 1000
    step: 100
  - name: D2
    label: {en: Diameter of BD, ar: قطر الأنبوب BD}
    unit: mm
    values: [250]
  - name: L3
    label: {en: Length of AD, ar: طول الأنبوب AD}
    unit: m
    low: 400
    high: 1000
    step: 100
  - name: D3
    label: {en: Diameter of AD, ar: قطر الأنبوب AD}
    unit: mm
    values: [350, 400]
  - name: L4
    label: {en: Length of BC, ar: طول الأنبوب BC}
    unit: m
    low: 400
    high: 1000
    step: 100
  - name: D4
    label: {en: Diameter of BC, ar: قطر الأنبوب BC}
    unit: mm
    values: [250, 300]
  - name: L5
    label: {en: Length of DC, ar: طول الأنبوب DC}
    unit: m
    low: 400
    high: 1000
    step: 100
  - name: D5
    label: {en: Diameter of DC, ar: قطر الأنبوب DC}
    unit: mm
    values: [200, 250]
  - name: qB
    label: {en: Demand at B, ar: الغزارة المسحوبة عند B}
    unit: L/s
    low: 30
    high: 60
    step: 10
  - name: qC
    label: {en: Demand at C, ar: الغزارة المسحوبة عند C}
    unit: L/s
    low: 120
    high: 180
    step: 10
  - name: qD
    label: {en: Demand at D, ar: الغزارة المسحوبة عند D}
    unit: L/s
    low: 50
    high: 100
    step: 10
  - name: a1
    symbol: Q_1a
    label: {en: First guess for AB, ar: الغزارة المفروضة في AB}
    unit: L/s
    formula: (qB + qC + qD)/2
  - name: a2
    symbol: Q_2a
    label: {en: First guess for BD, ar: الغزارة المفروضة في BD}
    unit: L/s
    values: [10, 20]
  - name: a3
    symbol: Q_3a
    label: {en: First guess for AD, ar: الغزارة المفروضة في AD}
    unit: L/s
    formula: qB + qC + qD - a1
  - name: a4
    symbol: Q_4a
    label: {en: First guess for BC, ar: الغزارة المفروضة في BC}
    unit: L/s
    formula: a1 - a2 - qB
  - name: a5
    symbol: Q_5a
    label: {en: First guess for DC, ar: الغزارة المفروضة في DC}
    unit: L/s
    formula: a2 + a3 - qD
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    low: 0.018
    high: 0.026
    step: 0.002
nodes:
  - {name: _R, kind: tank, level: 50, x: -0.35, y: 1}
  - {name: A, x: 0, y: 1}
  - {name: B, demand: qB, x: 1.4, y: 1}
  - {name: C, demand: qC, x: 1.4, y: 0}
  - {name: D, demand: qD, x: 0, y: 0}
pipes:
  - {name: 0, start: _R, end: A, length: 10, diameter: 0.45, friction: lam}
  - {name: 1, start: A, end: B, length: L1, diameter: D1, friction: lam}
  - {name: 2, start: B, end: D, length: L2, diameter: D2, friction: lam}
  - {name: 3, start: A, end: D, length: L3, diameter: D3, friction: lam}
  - {name: 4, start: B, end: C, length: L4, diameter: D4, friction: lam}
  - {name: 5, start: D, end: C, length: L5, diameter: D5, friction: lam}
steps:
  - name: K1
    label: {en: Resistance of AB, ar: ثابت مقاومة الأنبوب AB}
    unit: s2/m5
    note:
      en: Each pipe loses $h = K*Q*abs(Q)$, which takes the sign of its flow.
      ar: فاقد الضاغط في كل أنبوب $h = K*Q*abs(Q)$، وإشارته إشارة الغزارة.
    formula: K0*(lam*L1/D1^5)
  - name: K2
    label: {en: Resistance of BD, ar: ثابت مقاومة الأنبوب BD}
    unit: s2/m5
    formula: K0*(lam*L2/D2^5)
  - name: K3
    label: {en: Resistance of AD, ar: ثابت مقاومة الأنبوب AD}
    unit: s2/m5
    formula: K0*(lam*L3/D3^5)
  - name: K4
    label: {en: Resistance of BC, ar: ثابت مقاومة الأنبوب BC}
    unit: s2/m5
    formula: K0*(lam*L4/D4^5)
  - name: K5
    label: {en: Resistance of DC, ar: ثابت مقاومة الأنبوب DC}
    unit: s2/m5
    formula: K0*(lam*L5/D5^5)
  - name: dI
    symbol: Δ_I
    label: {en: First correction of loop I, ar: التصحيح الأول للحلقة I}
    unit: L/s
    signed: true
    role: asked
    floor: 0.0006
    note:
      en: Around a loop the losses must add up to zero. Count clockwise flows as positive, and divide what is left over by the sum of the last column, changing its sign.
      ar: يجب أن ينعدم مجموع الفواقد حول الحلقة. نعدّ الجريان مع عقارب الساعة موجبًا، ونقسم مجموع الفواقد على مجموع العمود الأخير ونعكس الإشارة.
    formula: -((K1*a1*abs(a1) + K2*a2*abs(a2) - K3*a3*abs(a3))/(2*(K1*abs(a1) + K2*abs(a2) + K3*abs(a3))))
  - name: dII
    symbol: Δ_II
    label: {en: First correction of loop II, ar: التصحيح الأول للحلقة II}
    unit: L/s
    signed: true
    role: asked
    floor: 0.0006
    formula: -((K4*a4*abs(a4) - K5*a5*abs(a5) - K2*a2*abs(a2))/(2*(K4*abs(a4) + K5*abs(a5) + K2*abs(a2))))
  - name: b1
    symbol: Q_1b
    label: {en: Discharge in AB after the first round, ar: الغزارة في AB بعد الدورة الأولى}
    unit: L/s
    signed: true
    formula: a1 + dI
  - name: b2
    symbol: Q_2b
    label: {en: Discharge in BD after the first round, ar: الغزارة في BD بعد الدورة الأولى}
    unit: L/s
    signed: true
    note:
      en: BD lies in both loops, so it takes both corrections. It runs anticlockwise in loop II.
      ar: يقع الأنبوب BD في الحلقتين، فيأخذ التصحيحين معًا، واتجاهه في الحلقة II عكس عقارب الساعة.
    formula: a2 + dI - dII
  - name: b3
    symbol: Q_3b
    label: {en: Discharge in AD after the first round, ar: الغزارة في AD بعد الدورة الأولى}
    unit: L/s
    signed: true
    formula: a3 - dI
  - name: b4
    symbol: Q_4b
    label: {en: Discharge in BC after the first round, ar: الغزارة في BC بعد الدورة الأولى}
    unit: L/s
    signed: true
    formula: a4 + dII
  - name: b5
    symbol: Q_5b
    label: {en: Discharge in DC after the first round, ar: الغزارة في DC بعد الدورة الأولى}
    unit: L/s
    signed: true
    formula: a5 - dII
  - name: eI
    symbol: Δ′_I
    label: {en: Second correction of loop I, ar: التصحيح الثاني للحلقة I}
    unit: L/s
    signed: true
    floor: 0.0006
    formula: -((K1*b1*abs(b1) + K2*b2*abs(b2) - K3*b3*abs(b3))/(2*(K1*abs(b1) + K2*abs(b2) + K3*abs(b3))))
  - name: eII
    symbol: Δ′_II
    label: {en: Second correction of loop II, ar: التصحيح الثاني للحلقة II}
    unit: L/s
    signed: true
    floor: 0.0006
    formula: -((K4*b4*abs(b4) - K5*b5*abs(b5) - K2*b2*abs(b2))/(2*(K4*abs(b4) + K5*abs(b5) + K2*abs(b2))))
  - name: Q1
    label: {en: Discharge in AB, ar: الغزارة في الأنبوب AB}
    role: asked
    equals: flow(1)
    floor: 0.002
    unit: L/s
    signed: true
    note:
      en: These discharges are within a litre a second of those that further rounds would reach.
      ar: لا تبعد هذه الغزارات أكثر من لتر في الثانية عمّا تنتهي إليه الدورات التالية.
    formula: b1 + eI
  - name: Q2
    label: {en: Discharge in BD, ar: الغزارة في الأنبوب BD}
    role: asked
    equals: flow(2)
    floor: 0.002
    unit: L/s
    signed: true
    formula: b2 + eI - eII
  - name: Q3
    label: {en: Discharge in AD, ar: الغزارة في الأنبوب AD}
    role: asked
    equals: flow(3)
    floor: 0.002
    unit: L/s
    signed: true
    formula: b3 - eI
  - name: Q4
    label: {en: Discharge in BC, ar: الغزارة في الأنبوب BC}
    role: asked
    equals: flow(4)
    floor: 0.002
    unit: L/s
    signed: true
    formula: b4 + eII
  - name: Q5
    label: {en: Discharge in DC, ar: الغزارة في الأنبوب DC}
    role: asked
    equals: flow(5)
    floor: 0.002
    unit: L/s
    signed: true
    formula: b5 - eII
tables:
  - step: dI
    title: {en: "Round 1, loop I", ar: الدورة الأولى، الحلقة I}
    cells: |
      | $K$ (s²/m⁵) | $Q$ (m³/s) | $h$ (m) | $2*h/Q$ (s/m²)
      AB | K1 | a1 | K1*a1*abs(a1) | 2*K1*abs(a1)
      BD | K2 | a2 | K2*a2*abs(a2) | 2*K2*abs(a2)
      DA | K3 | -a3 | -K3*a3*abs(a3) | 2*K3*abs(a3)
      Σ | | | Σ | Σ
  - step: dII
    title: {en: "Round 1, loop II", ar: الدورة الأولى، الحلقة II}
    cells: |
      | $K$ (s²/m⁵) | $Q$ (m³/s) | $h$ (m) | $2*h/Q$ (s/m²)
      BC | K4 | a4 | K4*a4*abs(a4) | 2*K4*abs(a4)
      CD | K5 | -a5 | -K5*a5*abs(a5) | 2*K5*abs(a5)
      DB | K2 | -a2 | -K2*a2*abs(a2) | 2*K2*abs(a2)
      Σ | | | Σ | Σ
  - step: eI
    title: {en: "Round 2, loop I", ar: الدورة الثانية، الحلقة I}
    cells: |
      | $K$ (s²/m⁵) | $Q$ (m³/s) | $h$ (m) | $2*h/Q$ (s/m²)
      AB | K1 | b1 | K1*b1*abs(b1) | 2*K1*abs(b1)
      BD | K2 | b2 | K2*b2*abs(b2) | 2*K2*abs(b2)
      DA | K3 | -b3 | -K3*b3*abs(b3) | 2*K3*abs(b3)
      Σ | | | Σ | Σ
  - step: eII
    title: {en: "Round 2, loop II", ar: الدورة الثانية، الحلقة II}
    cells: |
      | $K$ (s²/m⁵) | $Q$ (m³/s) | $h$ (m) | $2*h/Q$ (s/m²)
      BC | K4 | b4 | K4*b4*abs(b4) | 2*K4*abs(b4)
      CD | K5 | -b5 | -K5*b5*abs(b5) | 2*K5*abs(b5)
      DB | K2 | -b2 | -K2*b2*abs(b2) | 2*K2*abs(b2)
      Σ | | | Σ | Σ
conditions:
  - min(abs(dI), abs(dII)) >= 0.004
  - max(abs(Q1 - flow(1)), abs(Q2 - flow(2)), abs(Q4 - flow(4))) < 0.0009
  - abs(Q2)/(pi*D2^2/4) >= 0.3
  - min(Q4/D4^2, Q5/D5^2)/(pi/4) >= 0.5
  - max(Q1/D1^2, Q3/D3^2, Q4/D4^2, Q5/D5^2)/(pi/4) <= 2.5
mistakes:
  - name: no-factor-two
    feedback:
      en: You seem to have left the 2 out of the correction's denominator. It comes from differentiating the square of the discharge.
      ar: يبدو أنك أسقطت العدد 2 من مقام التصحيح، وهو ناتج عن اشتقاق مربع الغزارة.
    formulas:
      - dI = -(K1*a1*abs(a1) + K2*a2*abs(a2) - K3*a3*abs(a3))/(K1*abs(a1) + K2*abs(a2) + K3*abs(a3))
      - dII = -(K4*a4*abs(a4) - K5*a5*abs(a5) - K2*a2*abs(a2))/(K4*abs(a4) + K5*abs(a5) + K2*abs(a2))
      - eI = -(K1*b1*abs(b1) + K2*b2*abs(b2) - K3*b3*abs(b3))/(K1*abs(b1) + K2*abs(b2) + K3*abs(b3))
      - eII = -(K4*b4*abs(b4) - K5*b5*abs(b5) - K2*b2*abs(b2))/(K4*abs(b4) + K5*abs(b5) + K2*abs(b2))
  - name: correction-reversed
    feedback:
      en: Your correction seems to run the wrong way. It must oppose the loss that is left over around the loop.
      ar: يبدو أن إشارة تصحيحك معكوسة. يجب أن يعاكس التصحيح مجموع الفواقد المتبقي حول الحلقة.
    formulas:
      - dI = (K1*a1*abs(a1) + K2*a2*abs(a2) - K3*a3*abs(a3))/(2*(K1*abs(a1) + K2*abs(a2) + K3*abs(a3)))
      - dII = (K4*a4*abs(a4) - K5*a5*abs(a5) - K2*a2*abs(a2))/(2*(K4*abs(a4) + K5*abs(a5) + K2*abs(a2)))
      - eI = (K1*b1*abs(b1) + K2*b2*abs(b2) - K3*b3*abs(b3))/(2*(K1*abs(b1) + K2*abs(b2) + K3*abs(b3)))
      - eII = (K4*b4*abs(b4) - K5*b5*abs(b5) - K2*b2*abs(b2))/(2*(K4*abs(b4) + K5*abs(b5) + K2*abs(b2)))
  - name: directions-ignored
    feedback:
      en: You seem to have added all the losses as positive. A pipe whose flow runs anticlockwise counts against the others.
      ar: يبدو أنك جمعت الفواقد كلها بإشارة موجبة. فاقد الأنبوب الذي يجري فيه الماء عكس عقارب الساعة سالب.
    formulas:
      - dI = -(K1*a1*abs(a1) + K2*a2*abs(a2) + K3*a3*abs(a3))/(2*(K1*abs(a1) + K2*abs(a2) + K3*abs(a3)))
      - dII = -(K4*a4*abs(a4) + K5*a5*abs(a5) + K2*a2*abs(a2))/(2*(K4*abs(a4) + K5*abs(a5) + K2*abs(a2)))
      - eI = -(K1*b1*abs(b1) + K2*b2*abs(b2) + K3*b3*abs(b3))/(2*(K1*abs(b1) + K2*abs(b2) + K3*abs(b3)))
      - eII = -(K4*b4*abs(b4) + K5*b5*abs(b5) + K2*b2*abs(b2))/(2*(K4*abs(b4) + K5*abs(b5) + K2*abs(b2)))
  - name: shared-pipe-once
    feedback:
      en: You seem to have corrected the shared pipe for one loop only. It takes the corrections of both.
      ar: يبدو أنك صحّحت الأنبوب المشترك بتصحيح حلقة واحدة، وهو يأخذ تصحيحي الحلقتين معًا.
    formulas:
      - b2 = a2 + dI
      - Q2 = b2 + eI
