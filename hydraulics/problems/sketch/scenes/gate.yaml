order: 20
title: {en: Plane gate, ar: بوابة مستوية}
description:
  en: A plane gate, hinged along its top edge, is set in a wall that holds back water on its left.
  ar: بوابة مستوية مفصلها عند حافتها العليا، في جدار يحجز الماء على يساره.
origin: {en: the top edge of the gate, ar: الحافة العليا للبوابة}
sizes:
  length: {en: Length down the slope, ar: الطول على امتداد الميل, unit: m, typical: 2, usual: a L l}
  depth: {en: Depth of the top edge, ar: عمق الحافة العليا, unit: m, typical: 0.6*length, usual: h0 h1 h d}
  angle: {en: Angle to the horizontal (vertical if empty), ar: زاوية الميل عن الأفق (رأسية إن تُركت فارغة), unit: rad, typical: pi/3 if angle_shown > 0 else pi/2, usual: theta alpha}
  force: {en: Force of the water, ar: قوة ضغط الماء, unit: N, usual: F P R}
  centre: {en: Depth of the centre of pressure, ar: عمق مركز الضغط, unit: m, usual: hp hcp yp}
  liquid: {en: Density, ar: الكثافة, usual: rho s gamma}
unit: length
proportions:
  t: [angle, 0.35, 2.6]
  c: cos(t)
  s: sin(t)
  h: [depth/unit, 0.2 if depth > 0 else 0, 1.6]
  T: max(h + s, 1)
  left: -max(c, 0) - 1.25*T
  # The force is drawn lower than a centre of pressure can ever be.
  px: -0.76*c
  py: -0.76*s
shapes:
  - {kind: water, points: "left, h; 0, h; 0, 0; -c, -s; left, -s", shows: liquid}
  - {kind: surface, points: "left, h; 0, h"}
  - {kind: ground, points: "left, -s; -c, -s"}
  - {kind: ground, points: "0, 0; 0, h + 0.12*T"}
  - {kind: gate, points: "0, 0; -c, -s"}
  - {kind: hinge, points: "0, 0"}
  - {kind: arrow, points: "px - 0.3*T*s, py + 0.3*T*c; px - 0.02*s, py + 0.02*c", shows: force}
  - {kind: height, points: "px, py; left + 0.08*T, h; left + 0.08*T, 0", shows: centre}
  - {kind: height, points: "0, 0; -0.12*T, h; -0.12*T, 0", shows: depth}
  - {kind: dimension, points: "0, 0; -c, -s; 0.14*T*s, -0.14*T*c", shows: length}
  - {kind: dashed, points: "0.34*T, 0; 0, 0; 0.34*T*c, 0.34*T*s", when: angle_shown > 0}
  - {kind: angle, points: "0, 0; 0.3*T, 0; c, s", shows: angle}
