order: 61
title: {en: Jet on a curved vane, ar: نفث على ريشة منحنية}
description:
  en: A jet from a nozzle on the left meets a curved vane smoothly, and is turned upwards by it.
  ar: نفث يخرج من فوهة على اليسار فيلاقي ريشة منحنية مماسًا لها، فتحرفه نحو الأعلى.
origin: {en: where the axis of the jet enters the vane, ar: موضع دخول محور النفث إلى الريشة}
sizes:
  diameter: {en: Diameter of the jet, ar: قطر النفث, unit: m, typical: 0.05, usual: d D}
  angle: {en: Angle through which the jet is turned, ar: زاوية انحراف النفث, unit: rad, typical: 1.1, usual: theta beta alpha}
  velocity: {en: Velocity of the jet, ar: سرعة النفث, unit: m/s, usual: V v V1}
  speed: {en: Speed of the vane, ar: سرعة الريشة, unit: m/s, usual: u U}
  force: {en: Force along the jet, ar: القوة باتجاه النفث, unit: N, usual: Fx F}
unit: diameter
proportions:
  t: [angle, 0.35, pi]
  c: cos(t)
  s: sin(t)
  R: [4.5/t, 2.6, 8]
  ex: R*s
  ey: R - R*c
  tx: ex + 3*c
  ty: ey + 3*s
shapes:
  - {kind: jet, points: "-6.5, 0; arc(0, R, R, -pi/2, t - pi/2); tx, ty", width: 1}
  - {kind: water, points: "-8.5, 0.95; -7.7, 0.95; -6.5, 0.5; -6.5, -0.5; -7.7, -0.95; -8.5, -0.95"}
  - {kind: wall, points: "-8.5, 0.95; -7.7, 0.95; -6.5, 0.52"}
  - {kind: wall, points: "-8.5, -0.95; -7.7, -0.95; -6.5, -0.52"}
  - {kind: gate, points: "arc(0, R, R + 0.6, -pi/2, t - pi/2)"}
  - {kind: flow, points: "-5.6, 1; -3.6, 1", shows: velocity}
  - {kind: label, points: "-6, -0.5; -6, -1.4", shows: diameter}
  - {kind: flow, points: "tx, ty; tx + 2.2*c, ty + 2.2*s"}
  - {kind: dashed, points: "tx, ty; tx + 2.6, ty", when: angle_shown > 0 and t < 2.4}
  - {kind: angle, points: "tx, ty; tx + 1.6, ty; tx + 2*c, ty + 2*s", shows: angle, when: t < 2.4}
  - {kind: dashed, points: "ex + 0.6*s, ey - 0.6*c; ex + 0.6*s + 2.6, ey - 0.6*c", when: angle_shown > 0 and t >= 2.4}
  - {kind: angle, points: "ex + 0.6*s, ey - 0.6*c; ex + 3, ey - 0.6*c; tx + 0.6*s, ty - 0.6*c", shows: angle, when: t >= 2.4}
  - {kind: arrow, points: "-0.5, -1.5; 1.8, -1.5", shows: speed}
  - {kind: arrow, points: "(R + 0.7)*sin(t/2), R - (R + 0.7)*cos(t/2); (R + 0.7)*sin(t/2) + 2.4, R - (R + 0.7)*cos(t/2)", shows: force}
