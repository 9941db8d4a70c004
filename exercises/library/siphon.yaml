format: 1
slug: siphon
topic: grade-lines
level: 2
title:
  en: A siphon and the pressure at its summit
  ar: السيفون والضغط عند قمته
statement:
  en: >
    A siphon of diameter {D=} draws water from tank A and discharges it into the air at B, {H=} below
    the tank's surface. Its summit S is {hs=} above that surface. The pipe runs {L1=} from the entrance
    to S, and {L2=} from S to B.

    Darcy's friction factor is {lam=}. The entrance loses $ki*(V^2/(2*g))$, with {ki=}; neglect the losses
    in the bends. The water has density {rho=} and vapour pressure {pv=} (absolute), and atmospheric
    pressure is {patm=}.

    Find the discharge, the gauge pressure at S (negative if below atmospheric), and the margin by
    which the absolute pressure at S exceeds the vapour pressure.
    Take g = 9.81 m/s².
  ar: >
    يسحب سيفون قطره {D=} الماء من الخزان A ويصرّفه تصريفًا حرًا إلى الجو عند النقطة B، التي تنخفض {H=} عن
    سطح الماء في الخزان. ترتفع قمة السيفون S عن هذا السطح {hs=}. طول الأنبوب من المدخل إلى القمة {L1=}،
    ومن القمة إلى المخرج {L2=}.

    معامل احتكاك دارسي {lam=}. الفاقد في المدخل $ki*(V^2/(2*g))$ حيث {ki=}، وتُهمل الفواقد في الأكواع.
    كثافة الماء {rho=}، وضغط بخاره المطلق {pv=}، والضغط الجوي {patm=}.

    احسب الغزارة، والضغط النسبي عند القمة (وهو سالب إذا كان دون الضغط الجوي)، ومقدار زيادة الضغط المطلق
    عند القمة على ضغط البخار.
    خذ g = 9.81 m/s².
givens:
  - name: H
    label: {en: Depth of the outlet below the surface, ar: انخفاض المخرج عن سطح الماء}
    unit: m
    low: 2
    high: 8
    step: 0.5
  - name: hs
    label: {en: Height of the summit above the surface, ar: ارتفاع القمة عن سطح الماء}
    unit: m
    low: 1.5
    high: 4.5
    step: 0.5
  - name: D
    label: {en: Diameter of the pipe, ar: قطر الأنبوب}
    unit: mm
    values: [200, 250, 300, 350]
  - name: L1
    label: {en: Length up to the summit, ar: طول الأنبوب حتى القمة}
    unit: m
    low: 10
    high: 30
    step: 2
  - name: L2
    label: {en: Length beyond the summit, ar: طول الأنبوب بعد القمة}
    unit: m
    low: 20
    high: 70
    step: 5
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    low: 0.018
    high: 0.032
    step: 0.002
  - name: ki
    label: {en: Entrance loss coefficient, ar: معامل الفاقد في المدخل}
    values: [0.8, 1]
  - name: rho
    label: {en: Density of the water, ar: كثافة الماء}
    unit: kg/m3
    values: [1000]
  - name: pv
    label: {en: Vapour pressure, ar: ضغط البخار}
    unit: kPa
    values: [2.3]
  - name: patm
    label: {en: Atmospheric pressure, ar: الضغط الجوي}
    unit: kPa
    values: [101.3]
nodes:
  - {name: A, kind: tank, level: H, x: 0, y: 1.6}
  - {name: S, elevation: H + hs, x: 3, y: 4}
  - {name: B, kind: outlet, level: 0, x: 6, y: 0}
pipes:
  - {name: 1, start: A, end: S, length: L1, diameter: D, friction: lam, k_start: ki}
  - {name: 2, start: S, end: B, length: L2, diameter: D, friction: lam}
dimensions:
  - {name: hs, start: A, end: S, vertical: true}
steps:
  - name: V
    label: {en: Mean velocity, ar: السرعة المتوسطة}
    unit: m/s
    note:
      en: >-
        By Bernoulli's equation from the surface to the jet, $H$ is spent on the velocity head of the jet,
        the entrance and friction. The height of the summit does not come into it.
      ar: >-
        من معادلة برنولي بين سطح الماء والمخرج، يتوزع الضاغط $H$ على ضاغط السرعة عند المخرج والفاقد في
        المدخل وفاقد الاحتكاك، ولا أثر لارتفاع القمة في ذلك.
    formula: sqrt(2*g*H/(1 + ki + lam*(L1 + L2)/D))
    equals: velocity(1)
  - name: A
    label: {en: Cross-sectional area, ar: مساحة المقطع}
    unit: m2
    formula: pi*D^2/4
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: m3/s
    role: asked
    formula: V*A
    equals: flow(2)
  - name: hv
    label: {en: Velocity head, ar: ضاغط السرعة}
    unit: m
    formula: V^2/(2*g)
  - name: hL
    label: {en: Head lost up to the summit, ar: فاقد الضاغط حتى القمة}
    unit: m
    formula: (ki + lam*L1/D)*hv
    equals: head(A) - head(S)
  - name: hp
    label: {en: Pressure head at the summit, ar: ضاغط الضغط عند القمة}
    unit: m
    note:
      en: >-
        Now apply Bernoulli's equation from the surface to the summit. The water has risen, gained speed
        and lost head, all at the expense of its pressure.
      ar: >-
        نطبّق الآن معادلة برنولي بين سطح الماء والقمة. لقد ارتفع الماء واكتسب سرعة وفقد جزءًا من ضاغطه،
        وذلك كله على حساب ضغطه.
    formula: -(hs + hv + hL)
    equals: hgl_end(1) - (H + hs)
    signed: true
  - name: pS
    label: {en: Gauge pressure at the summit, ar: الضغط النسبي عند القمة}
    unit: kPa
    role: asked
    formula: rho*g*hp
    signed: true
  - name: margin
    symbol: Δp
    label: {en: Margin above the vapour pressure, ar: زيادة الضغط المطلق على ضغط البخار}
    unit: kPa
    role: asked
    note:
      en: The absolute pressure is $patm + pS$. While it stays above the vapour pressure, the water does not boil and the siphon runs full.
      ar: الضغط المطلق هو $patm + pS$. وما دام أعلى من ضغط البخار فلا يحدث التكهف، ويبقى السيفون ممتلئًا.
    formula: patm + pS - pv
    floor: 0.02*abs(pS)  # it inherits the error of the gauge pressure
conditions:
  - 2 <= V <= 4.5
  # Dissolved air comes out of the water well before it boils.
  - hp >= -7
  - L1 >= 2*hs + 4 and L2 >= max(L1, 2*(H + hs))
mistakes:
  - name: no-velocity-head-at-summit
    feedback:
      en: You seem to have left out the velocity head at the summit. The water is at rest in the tank but moving at S.
      ar: يبدو أنك أهملت ضاغط السرعة عند القمة. الماء ساكن في الخزان، لكنه متحرك عند القمة.
    formulas:
      - hp = -(hs + hL)
  - name: hydrostatic-summit
    feedback:
      en: You seem to have found the pressure from the height alone, as if the water were at rest. The velocity head and the losses count too.
      ar: يبدو أنك حسبت الضغط من الارتفاع وحده كأن الماء ساكن، ولضاغط السرعة وللفواقد أثر فيه أيضًا.
    formulas:
      - hp = -hs
  - name: whole-length-to-summit
    feedback:
      en: You seem to have used the whole length for the loss up to the summit. Only the pipe before S counts there.
      ar: يبدو أنك حسبت الفاقد حتى القمة بطول الأنبوب كله، والذي يدخل فيه هو الجزء الواقع قبل القمة فقط.
    formulas:
      - hL = (ki + lam*(L1 + L2)/D)*hv
  - name: absolute-for-gauge
    feedback:
      en: You seem to have given the absolute pressure. Gauge pressure is measured from atmospheric pressure.
      ar: يبدو أنك كتبت الضغط المطلق، والمطلوب هو الضغط النسبي، ويُقاس ابتداءً من الضغط الجوي.
    formulas:
      - pS = patm + rho*g*hp
      - margin = pS - pv
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - V = sqrt(2*g*H/(1 + ki + 4*lam*(L1 + L2)/D))
      - hL = (ki + 4*lam*L1/D)*hv
