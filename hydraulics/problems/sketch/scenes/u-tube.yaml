order: 10
title: {en: U-tube manometer, ar: مانومتر بسيط}
description:
  en: A U-tube joins a pipe, A, on the left. Its right limb is open to the air, and its bend holds a heavier liquid.
  ar: أنبوب على شكل حرف U موصول بالأنبوب A على اليسار، وفرعه الأيمن مفتوح إلى الجو، وفي أسفله سائل أثقل.
origin: {en: where the liquids meet in the left limb, ar: ملتقى السائلين في الفرع الأيسر}
sizes:
  depth: {en: Depth of the interface below A, ar: عمق السطح الفاصل تحت A, unit: m, typical: 0.3, usual: a y z h1}
  reading: {en: Rise of the open limb over the interface, ar: ارتفاع السائل في الفرع المفتوح فوق السطح الفاصل, unit: m, typical: 0.7*depth, usual: x h R h2 hm, signed: true}
  pressure: {en: Pressure at A, ar: الضغط عند A, unit: Pa, usual: pA p p1}
  liquid: {en: Density in the pipe, ar: كثافة سائل الأنبوب, usual: s rho s1 rho1}
  gauge_liquid: {en: Density of the gauge liquid, ar: كثافة سائل القياس, usual: sm rhom rho_m s2 rho2}
unit: max(depth, abs(reading))
proportions:
  a: [depth/unit, 0.45, 1]
  size: [abs(reading)/unit, 0.2, 1]
  x: -size if reading < 0 else size
  low: min(x, 0) - 0.12
  top: max(a, x) + 0.2
  T: max(a, x) - low
  w: 0.075*T
  r: 0.24*T
shapes:
  - {kind: tube, points: "-0.5*T, a; arc(-w, a - w, w, pi/2, 0); arc(r, low, r, pi, 2*pi); 2*r, top", width: w}
  - {kind: tube, points: "-0.5*T, a", width: 0.26*T}
  - {kind: mercury, points: "0, 0; arc(r, low, r, pi, 2*pi); 2*r, x", width: w}
  - {kind: air, points: "2*r, x; 2*r, top + 0.01", width: w}
  - {kind: point, points: "-0.5*T, a"}
  - {kind: label, points: "-0.5*T, a + 0.22*T", label: {en: A}}
  - {kind: dashed, points: "w, 0; 2*r - w, 0"}
  - {kind: height, points: "-w/2, 0; -0.25*T, a; -0.25*T, 0", shows: depth}
  - {kind: height, points: "2*r + w/2, 0; 2*r + w/2, x; 2*r + 0.18*T, 0", shows: reading}
  - {kind: label, points: "-0.57*T, a - 0.06*T; -0.68*T, a - 0.13*T", shows: pressure}
  - {kind: label, points: "-0.57*T, a - 0.06*T; -0.68*T, a - 0.13*T", shows: liquid}
  - {kind: label, points: "0.2*r, low - 0.6*r; -0.4*r, low - 0.8*r", shows: gauge_liquid}
