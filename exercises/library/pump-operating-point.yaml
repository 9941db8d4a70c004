format: 1
slug: pump-operating-point
topic: pumps
level: 2
title:
  en: A pump's operating point and power
  ar: نقطة تشغيل مضخة وقدرتها
statement:
  en: >
    A pump lifts water, of density {rho=}, from tank A to tank B, whose surface is {Hs=} higher. The
    pipe has {L=}, {D=} and Darcy's {lam=}. Its local loss coefficients, the entrance and the exit
    included, add up to {k=}.

    The pump gives the head $Hp = H0 - c*Q^2$, where {H0=} and {c=}. Its efficiency is {eta=}.

    Find the discharge and the pump's head at the operating point, and the power at its shaft.
    Take g = 9.81 m/s².
  ar: >
    ترفع مضخة ماءً كثافته {rho=} من الخزان A إلى الخزان B الذي يعلو سطحُه سطحَ الأول بمقدار {Hs=}. طول
    الأنبوب {L=} وقطره {D=} ومعامل احتكاك دارسي فيه {lam=}، ومجموع معاملات الفواقد المحلية، بما فيها
    المدخل والمخرج، {k=}.

    يُعطى ضاغط المضخة بالعلاقة $Hp = H0 - c*Q^2$، حيث {H0=} و{c=}، وكفاءتها {eta=}.

    احسب الغزارة وضاغط المضخة عند نقطة التشغيل، ثم القدرة اللازمة على محور المضخة.
    خذ g = 9.81 m/s².
givens:
  - name: Hs
    label: {en: Static lift, ar: ارتفاع الرفع السكوني}
    unit: m
    low: 10
    high: 36
    step: 2
  - name: L
    label: {en: Length of the pipe, ar: طول الأنبوب}
    unit: m
    low: 150
    high: 600
    step: 50
  - name: D
    label: {en: Diameter of the pipe, ar: قطر الأنبوب}
    unit: mm
    values: [200, 250, 300]
  - name: lam
    label: {en: Darcy friction factor, ar: معامل احتكاك دارسي}
    low: 0.016
    high: 0.028
    step: 0.002
  - name: k
    symbol: Σk
    label: {en: Sum of the local loss coefficients, ar: مجموع معاملات الفواقد المحلية}
    low: 6
    high: 15
    step: 1
  - name: H0
    label: {en: Head of the pump at no flow, ar: ضاغط المضخة عند انعدام الغزارة}
    unit: m
    low: 25
    high: 70
    step: 5
  - name: c
    label: {en: Coefficient of the pump curve, ar: معامل منحنى المضخة}
    unit: s2/m5
    values: [300, 400, 500, 600, 800, 1000, 1200, 1500]
  - name: eta
    label: {en: Efficiency of the pump, ar: كفاءة المضخة}
    unit: "%"
    low: 66
    high: 84
    step: 2
  - name: rho
    label: {en: Density of water, ar: كثافة الماء}
    unit: kg/m3
    values: [1000]
nodes:
  - {name: A, kind: tank, level: 0}
  - {name: _J}
  - {name: B, kind: tank, level: Hs}
pumps:
  - {name: P, start: A, end: _J, a: H0, c: -c}
pipes:
  - {name: 1, start: _J, end: B, length: L, diameter: D, friction: lam, k_end: k}
steps:
  - name: K
    label: {en: Resistance of the pipe, ar: ثابت مقاومة الأنبوب}
    unit: s2/m5
    note:
      en: To pass a discharge $Q$ the system needs the head $Hs + K*Q^2$, the lift and the losses together.
      ar: يحتاج النظام لتمرير غزارة $Q$ إلى ضاغط قدره $Hs + K*Q^2$، أي ارتفاع الرفع والفواقد معًا.
    formula: K0*(lam*L/D^5 + k/D^4)
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: m3/s
    role: asked
    note:
      en: At the operating point the pump gives just what the system needs, so $H0 - c*Q^2 = Hs + K*Q^2$.
      ar: عند نقطة التشغيل تعطي المضخة ما يحتاج إليه النظام تمامًا، أي $H0 - c*Q^2 = Hs + K*Q^2$.
    formula: sqrt((H0 - Hs)/(c + K))
    equals: flow(P)
  - name: Hp
    label: {en: Head of the pump, ar: ضاغط المضخة}
    unit: m
    role: asked
    note:
      en: The operating point is where the two curves cross. Either one gives the head.
      ar: نقطة التشغيل هي نقطة تقاطع المنحنيين، ويُحسب الضاغط من أيٍّ منهما.
    formula: Hs + K*Q^2
    equals: head(_J) - head(A)
  - name: Pw
    label: {en: Power given to the water, ar: القدرة المعطاة للماء}
    unit: kW
    formula: rho*g*Q*Hp
  - name: P
    label: {en: Power at the shaft, ar: القدرة على محور المضخة}
    unit: kW
    role: asked
    note:
      en: The shaft supplies that, and what is lost inside the pump as well.
      ar: يقدّم المحور هذه القدرة، ومعها ما يُفقد داخل المضخة.
    formula: Pw/eta
curves:
  - {label: {en: Pump curve, ar: منحنى المضخة}, x: Q, y: Hp, formula: H0 - c*Q^2}
  - {label: {en: System curve, ar: منحنى النظام}, x: Q, y: Hp, formula: Hs + K*Q^2}
conditions:
  - 0.55*H0 <= Hp <= 0.88*H0
  - 1 <= Q/(pi*D^2/4) <= 3.2
mistakes:
  - name: lift-left-out
    feedback:
      en: You seem to have left out the static lift. The pump must raise the water to the upper tank as well as make up the losses.
      ar: يبدو أنك أهملت ارتفاع الرفع السكوني. على المضخة أن ترفع الماء إلى الخزان العلوي، لا أن تعوّض الفواقد فحسب.
    formulas:
      - Q = sqrt(H0/(c + K))
      - Hp = K*Q^2
  - name: constant-pump-head
    feedback:
      en: You seem to have kept the pump's head at its value for no flow. The head falls as the discharge grows.
      ar: يبدو أنك ثبّتّ ضاغط المضخة عند قيمته في حال انعدام الغزارة، وهو يتناقص كلما زادت الغزارة.
    formulas:
      - Q = sqrt((H0 - Hs)/K)
  - name: losses-left-out
    feedback:
      en: You seem to have left out the losses in the pipe. The pump works against them as well as against the lift.
      ar: يبدو أنك أهملت الفواقد في الأنبوب. تعمل المضخة للتغلب عليها وعلى ارتفاع الرفع معًا.
    formulas:
      - K = 0
  - name: times-efficiency
    feedback:
      en: You seem to have multiplied by the efficiency. The shaft supplies more power than the water receives.
      ar: يبدو أنك ضربت في الكفاءة. القدرة على المحور أكبر من القدرة التي يتلقاها الماء.
    formulas:
      - P = Pw*eta
  - name: efficiency-left-out
    feedback:
      en: This seems to be the power that the water receives. Allow for the efficiency to find the power at the shaft.
      ar: يبدو أن هذه هي القدرة التي يتلقاها الماء. أدخل الكفاءة في الحساب لتحصل على القدرة على المحور.
    formulas:
      - P = Pw
