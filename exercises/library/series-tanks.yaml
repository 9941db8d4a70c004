format: 1
slug: series-tanks
topic: series
level: 1
title:
  en: Two pipes in series between two tanks
  ar: أنبوبان على التسلسل بين خزانين
statement:
  en: >
    Water flows from tank A to tank B, whose water levels differ by {H=}, through two pipes in series.
    The first has {L1=}, {D1=} and {lam1=}. It opens suddenly into the second, which has {L2=},
    {D2=} and {lam2=}. The friction factors are Darcy's.

    Count the local losses: the loss coefficient is 0.5 at the entrance and $(1 - A1/A2)^2$ at the
    enlargement, both on the velocity head in the first pipe, and 1 at the exit, on that in the
    second. Here $A1$ and $A2$ are the cross-sectional areas of the two pipes.

    Find the discharge.
    Take g = 9.81 m/s².
  ar: >
    يجري الماء من الخزان A إلى الخزان B عبر أنبوبين موصولين على التسلسل، وفرق المنسوب بين الخزانين {H=}.
    طول الأنبوب الأول {L1=} وقطره {D1=} ومعامل احتكاكه {lam1=}، ويتوسع توسعًا مفاجئًا إلى الأنبوب
    الثاني الذي طوله {L2=} وقطره {D2=} ومعامل احتكاكه {lam2=}. معاملا الاحتكاك بتعريف دارسي.

    خذ الفواقد المحلية في الحسبان: معامل الفاقد 0.5 في المدخل و$(1 - A1/A2)^2$ في التوسع المفاجئ،
    وكلاهما منسوب إلى ضاغط السرعة في الأنبوب الأول، و1 في المخرج منسوبًا إلى ضاغط السرعة في الأنبوب
    الثاني. ويرمز $A1$ و$A2$ إلى مساحتي مقطعي الأنبوبين.

    احسب الغزارة.
    خذ g = 9.81 m/s².
givens:
  - name: H
    label: {en: Difference in water level, ar: فرق المنسوب}
    unit: m
    low: 2
    high: 9
    step: 0.5
  - name: L1
    label: {en: Length of the first pipe, ar: طول الأنبوب الأول}
    unit: m
    values: [8, 10, 12, 14, 15, 16, 18, 20, 25]
  - name: D1
    label: {en: Diameter of the first pipe, ar: قطر الأنبوب الأول}
    unit: mm
    # Narrower pipes have areas that three decimals put up to 2% out, as 0.018 m² for 150 mm.
    values: [250, 300, 350, 400, 450]
  - name: lam1
    label: {en: Darcy friction factor of the first pipe, ar: معامل احتكاك دارسي للأنبوب الأول}
    low: 0.016
    high: 0.04
    step: 0.002
  - name: L2
    label: {en: Length of the second pipe, ar: طول الأنبوب الثاني}
    unit: m
    low: 15
    high: 60
    step: 5
  - name: D2
    label: {en: Diameter of the second pipe, ar: قطر الأنبوب الثاني}
    unit: mm
    values: [350, 400, 450, 500, 600, 700]
  - name: lam2
    label: {en: Darcy friction factor of the second pipe, ar: معامل احتكاك دارسي للأنبوب الثاني}
    low: 0.016
    high: 0.04
    step: 0.002
nodes:
  - {name: A, kind: tank, level: H}
  - {name: _C}
  - {name: B, kind: tank, level: 0}
pipes:
  - {name: 1, start: A, end: _C, length: L1, diameter: D1, friction: lam1, k_start: 0.5, k_end: (1 - D1^2/D2^2)^2}
  - {name: 2, start: _C, end: B, length: L2, diameter: D2, friction: lam2, k_end: 1}
steps:
  - name: k_enlargement
    symbol: k
    label: {en: Loss coefficient of the enlargement, ar: معامل الفاقد في التوسع المفاجئ}
    note:
      en: The areas are in the ratio of the squares of the diameters.
      ar: نسبة مساحتي المقطعين تساوي مربع نسبة القطرين.
    formula: (1 - (D1/D2)^2)^2
  - name: Ke
    label: {en: Resistance of the equivalent pipe, ar: ثابت مقاومة الأنبوب المكافئ}
    unit: s2/m5
    note:
      en: Each pipe loses $h = K*Q^2$. In series both carry the same discharge, so their resistances add.
      ar: فاقد الضاغط في كل أنبوب $h = K*Q^2$. وفي الوصل على التسلسل تمر الغزارة نفسها في الأنبوبين، فيُجمع ثابتا المقاومة.
    formula: K0*(lam1*L1/D1^5 + (0.5 + k_enlargement)/D1^4 + lam2*L2/D2^5 + 1/D2^4)
  - name: Q
    label: {en: Discharge, ar: الغزارة}
    unit: m3/s
    role: asked
    note:
      en: The losses use up the whole difference in level.
      ar: تستهلك الفواقد فرق المنسوب كله.
    formula: sqrt(H/Ke)
    equals: flow(1)
conditions:
  - 1.2*D1 <= D2 <= 2.5*D1
  - 1 <= Q/(pi*D1^2/4) <= 5.5
mistakes:
  - name: no-local-losses
    feedback:
      en: You seem to have left out the local losses. In short pipes the entrance, the enlargement and the exit all matter.
      ar: يبدو أنك أهملت الفواقد المحلية. في الأنابيب القصيرة يكون لفواقد المدخل والتوسع والمخرج أثر واضح.
    formulas:
      - Ke = K0*(lam1*L1/D1^5 + lam2*L2/D2^5)
  - name: local-losses-over-d5
    feedback:
      en: You seem to have divided the local loss coefficients by D⁵. Only the friction term has D⁵; they go over D⁴.
      ar: يبدو أنك قسمت معاملات الفواقد المحلية على القطر مرفوعًا إلى الأس الخامس. هذا الأس لحدّ الاحتكاك وحده، أما الفواقد المحلية فلها الأس الرابع.
    formulas:
      - Ke = K0*((lam1*L1 + 0.5 + k_enlargement)/D1^5 + (lam2*L2 + 1)/D2^5)
  - name: friction-times-four
    feedback:
      en: You seem to have multiplied λ by 4. That 4 belongs with Fanning's f; Darcy's λ is used as it is.
      ar: يبدو أنك ضربت معامل الاحتكاك في 4. هذا الضرب خاص بمعامل فانينغ، أما معامل دارسي فيُستعمل كما هو.
    formulas:
      - Ke = K0*(4*lam1*L1/D1^5 + (0.5 + k_enlargement)/D1^4 + 4*lam2*L2/D2^5 + 1/D2^4)
  - name: diameter-ratio
    feedback:
      en: You seem to have used the ratio of the diameters at the enlargement. It takes the ratio of the areas.
      ar: يبدو أنك استعملت نسبة القطرين في فاقد التوسع المفاجئ، والصحيح نسبة مساحتي المقطعين.
    formulas:
      - k_enlargement = (1 - D1/D2)^2
  - name: no-square-root
    feedback:
      en: You seem to have stopped at Q². The loss goes with the square of the discharge, so take the square root.
      ar: يبدو أنك توقفت عند مربع الغزارة. الفاقد يتناسب مع مربع الغزارة، فلا بد من أخذ الجذر التربيعي.
    formulas:
      - Q = H/Ke
