order: 62
title: {en: Reducing bend or nozzle, ar: كوع متناقص القطر أو فوهة}
description:
  en: A pipe seen from above. Water enters at section 1 on the left, and leaves by section 2.
  ar: أنبوب يُرى من الأعلى، يدخله الماء عند المقطع 1 على اليسار ويخرج من المقطع 2.
origin: {en: the centre of section 1, ar: مركز المقطع 1}
sizes:
  inlet: {en: Diameter of the inlet, ar: قطر المدخل, unit: m, typical: 0.3, usual: D1 D d1}
  outlet: {en: Diameter of the outlet, ar: قطر المخرج, unit: m, typical: 0.65*inlet, usual: D2 d d2}
  angle: {en: Deflection (straight if empty), ar: زاوية الانحراف (مستقيم إن تُركت فارغة), unit: rad, typical: 0.9*angle_shown, usual: theta alpha beta}
  inlet_pressure: {en: Pressure at the inlet, ar: الضغط عند المدخل, unit: Pa, usual: p1 p}
  outlet_pressure: {en: Pressure at the outlet, ar: الضغط عند المخرج, unit: Pa, usual: p2}
  discharge: {en: Discharge, ar: الغزارة, unit: m3/s, usual: Q}
unit: max(inlet, outlet)
proportions:
  a: [inlet/unit/2, 0.17, 0.5]
  e: [outlet/unit/2, 0.17, 0.5]
  t: [angle, 0.2 if angle > 0 else 0, pi]
  c: cos(t)
  s: sin(t)
  # The axis is an arc of this length, and each wall is two curves beside it.
  L: max(1.9, 1.25*t)
  R: L/max(t, 0.0001)
  ex: R*s if t > 0 else L
  ey: R - R*c
  k: L/4 if t < 0.01 else R*tan(t/4)
  ki: k*(1 - (a + e)/2/R)
  ko: k*(1 + (a + e)/2/R)
  ix: ex - e*s
  iy: ey + e*c
  ox: ex + e*s
  oy: ey - e*c
  tx: ex + 1.3*c
  ty: ey + 1.3*s
  vx: tx + 0.1*c + (e*s if t > 1.7 else 0)
  vy: ty + 0.1*s - (e*c if t > 1.7 else 0)
shapes:
  - {kind: water, points: "-1.5, a; 0, a; curve(ki, a); curve(ix - ki*c, iy - ki*s); ix, iy; ix + 1.3*c, iy + 1.3*s; ox + 1.3*c, oy + 1.3*s; ox, oy; curve(ox - ko*c, oy - ko*s); curve(ko, -a); 0, -a; -1.5, -a"}
  - {kind: wall, points: "-1.5, a; 0, a; curve(ki, a); curve(ix - ki*c, iy - ki*s); ix, iy; ix + 1.3*c, iy + 1.3*s"}
  - {kind: wall, points: "-1.5, -a; 0, -a; curve(ko, -a); curve(ox - ko*c, oy - ko*s); ox, oy; ox + 1.3*c, oy + 1.3*s"}
  - {kind: dashed, points: "0, -a - 0.12; 0, a + 0.12"}
  - {kind: dashed, points: "ix - 0.12*s, iy + 0.12*c; ox + 0.12*s, oy - 0.12*c"}
  - {kind: label, points: "0, -a - 0.33", label: {en: "1"}}
  - {kind: label, points: "ox + 0.33*s, oy - 0.33*c", label: {en: "2"}}
  - {kind: flow, points: "-2.3, 0; -1.55, 0", shows: discharge}
  - {kind: flow, points: "tx, ty; tx + 0.9*c, ty + 0.9*s"}
  - {kind: height, points: "-1.1, -a; -1.1, a"}
  - {kind: label, points: "-1.1, -a; -1.1, -a - 0.15", shows: inlet}
  - {kind: dimension, points: "ix + 0.9*c, iy + 0.9*s; ox + 0.9*c, oy + 0.9*s"}
  - {kind: label, points: "ox + 0.9*c, oy + 0.9*s; ox + 0.9*c + 0.4*s, oy + 0.9*s - 0.4*c", shows: outlet}
  - {kind: gauge, points: "-0.45, a; -0.45, a + 0.4", shows: inlet_pressure}
  - {kind: gauge, points: "ix + 0.4*c, iy + 0.4*s; ix + 0.4*c - 0.4*s, iy + 0.4*s + 0.4*c", shows: outlet_pressure}
  - {kind: dashed, points: "vx, vy; vx + 1, vy", when: angle_shown > 0}
  - {kind: dashed, points: "vx, vy; vx + 0.8*c, vy + 0.8*s", when: angle_shown > 0 and t > 1.7}
  - {kind: angle, points: "vx, vy; vx + 0.6, vy; vx + c, vy + s", shows: angle}
