order: 60
title: {en: Jet on a flat plate, ar: نفث على صفيحة مستوية}
description:
  en: A jet from a nozzle on the left strikes a flat plate, and spreads along it both ways.
  ar: نفث يخرج من فوهة على اليسار فيصدم صفيحة مستوية، وينتشر عليها في الاتجاهين.
origin: {en: where the axis of the jet meets the plate, ar: ملتقى محور النفث بالصفيحة}
sizes:
  diameter: {en: Diameter of the jet, ar: قطر النفث, unit: m, typical: 0.05, usual: d D}
  angle: {en: Angle between jet and plate (square if empty), ar: الزاوية بين النفث والصفيحة (قائمة إن تُركت فارغة), unit: rad, typical: pi/3 if angle_shown > 0 else pi/2, usual: theta alpha}
  velocity: {en: Velocity of the jet, ar: سرعة النفث, unit: m/s, usual: V v V1}
  speed: {en: Speed of the plate, ar: سرعة الصفيحة, unit: m/s, usual: u U}
  force: {en: Force that holds the plate, ar: القوة التي تمسك الصفيحة, unit: N, usual: F Fn R}
unit: diameter
proportions:
  t: [angle, 0.45, pi/2]
  c: cos(t)
  s: sin(t)
  # The middle of each sheet of water, which lies against the plate.
  ox: -0.32*s
  oy: 0.32*c
  hit: -0.32/s
shapes:
  - {kind: jet, points: "-7, 0.24; hit - 2, 0.24; curve(hit + 0.25*c/s, 0.25); ox + 1.6*c, oy + 1.6*s; ox + 4*c, oy + 4*s", width: 0.5}
  - {kind: jet, points: "-7, -0.24; hit - 2.6, -0.24; curve(hit - 0.25*c/s, -0.25); ox - 1.8*c, oy - 1.8*s; ox - 4*c, oy - 4*s", width: 0.5}
  - {kind: water, points: "hit - 2.7, 0.08; hit - 1.2, 0.1; hit - 0.3 + 0.4*c, 0.5*s; ox + 1.4*c, oy + 1.4*s; 1.4*c, 1.4*s; -1.6*c, -1.6*s; ox - 1.6*c, oy - 1.6*s; hit - 0.4 - 0.6*c, -0.5*s; hit - 1.4, -0.1; hit - 2.7, -0.08"}
  - {kind: water, points: "-9, 0.95; -8.2, 0.95; -7, 0.5; -7, -0.5; -8.2, -0.95; -9, -0.95"}
  - {kind: wall, points: "-9, 0.95; -8.2, 0.95; -7, 0.52"}
  - {kind: wall, points: "-9, -0.95; -8.2, -0.95; -7, -0.52"}
  - {kind: gate, points: "-3.6*c, -3.6*s; 3.6*c, 3.6*s"}
  - {kind: flow, points: "-6.2, 1; -4.2, 1", shows: velocity}
  - {kind: label, points: "-6.5, -0.5; -6.5, -1.5", shows: diameter}
  - {kind: line, points: "0, 0; 2.6, 0", when: angle_shown > 0}
  - {kind: angle, points: "0, 0; 2, 0; 3*c, 3*s", shows: angle}
  - {kind: arrow, points: "2.4*s - 0.9*c, -2.4*c - 0.9*s; 0.1*s - 0.9*c, -0.1*c - 0.9*s", shows: force}
  - {kind: arrow, points: "3.1*c + 0.6, 3.1*s; 3.1*c + 2.4, 3.1*s", shows: speed}
