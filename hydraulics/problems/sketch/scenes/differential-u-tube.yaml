order: 11
title: {en: Differential manometer, ar: مانومتر تفاضلي}
description:
  en: A U-tube joins two pipes, A on the left and B on the right. Its bend holds a heavier liquid.
  ar: أنبوب على شكل حرف U يصل الأنبوب A على اليسار بالأنبوب B على اليمين، وفي أسفله سائل أثقل.
origin: {en: where the liquids meet in the left limb, ar: ملتقى السائلين في الفرع الأيسر}
presumes: {en: The gauge liquid is always drawn lower on the side of A., ar: يُرسم سائل القياس دائمًا أخفض من جهة A.}
sizes:
  depth: {en: Depth of the left interface below A, ar: عمق السطح الفاصل الأيسر تحت A, unit: m, typical: 0.6, usual: a y h1 hA}
  reading: {en: Reading, ar: قراءة المانومتر, unit: m, typical: 0.4*depth, usual: x h R hm}
  right_depth: {en: Depth of the right interface below B, ar: عمق السطح الفاصل الأيمن تحت B, unit: m, typical: "0.45*depth if right_depth_shown > 0 else max(depth - reading, 0.4*depth)", usual: b h2 hB}
  liquid: {en: Density in A, ar: كثافة السائل في A, usual: s rho s1 sA rho1}
  right_liquid: {en: "Density in B, if it is another liquid", ar: كثافة السائل في B إن كان سائلًا آخر, usual: s2 sB rho2}
  gauge_liquid: {en: Density of the gauge liquid, ar: كثافة سائل القياس, usual: sm rhom rho_m}
unit: max(depth, reading + right_depth)
proportions:
  a: [depth/unit, 0.4, 1]
  x: [reading/unit, 0.14, 0.68]
  b: [(reading + right_depth)/unit, x + 0.32, 1]
  w: 0.06
  r: 0.17
shapes:
  - {kind: tube, points: "-0.4, a; arc(-w, a - w, w, pi/2, 0); arc(r, -0.08, r, pi, 2*pi); arc(2*r + w, b - w, w, pi, pi/2); 2*r + 0.4, b", width: w}
  - {kind: tube, points: "-0.4, a", width: 0.204}
  - {kind: tube, points: "2*r + 0.4, b", width: 0.204}
  - {kind: oil, points: "2*r, x; arc(2*r + w, b - w, w, pi, pi/2); 2*r + 0.4, b", width: w, when: right_liquid_shown > 0}
  - {kind: oil, points: "arc(2*r + 0.4, b, 0.102, 0, 2*pi)", when: right_liquid_shown > 0}
  - {kind: mercury, points: "0, 0; arc(r, -0.08, r, pi, 2*pi); 2*r, x", width: w}
  - {kind: point, points: "-0.4, a"}
  - {kind: label, points: "-0.4, a + 0.19", label: {en: A}}
  - {kind: point, points: "2*r + 0.4, b"}
  - {kind: label, points: "2*r + 0.4, b + 0.19", label: {en: B}}
  - {kind: dashed, points: "w, 0; 2*r - w, 0"}
  - {kind: height, points: "-w/2, 0; -0.2, a; -0.2, 0", shows: depth}
  - {kind: height, points: "2*r + w/2, 0; 2*r + w/2, x; 2*r + 0.2, 0", shows: reading}
  - {kind: height, points: "2*r + w/2, x; 2*r + 0.2, b; 2*r + 0.2, 0", shows: right_depth}
  - {kind: label, points: "-0.46, a - 0.05; -0.56, a - 0.12", shows: liquid}
  - {kind: label, points: "2*r + 0.46, b - 0.05; 2*r + 0.56, b - 0.12", shows: right_liquid}
  - {kind: label, points: "0.2*r, -0.08 - 0.6*r; -0.5*r, -0.08 - 0.8*r", shows: gauge_liquid}
