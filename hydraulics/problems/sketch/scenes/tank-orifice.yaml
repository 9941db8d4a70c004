order: 50
title: {en: Tank with an orifice, ar: خزان بفتحة جانبية}
description:
  en: A jet leaves an orifice in the side of an open tank horizontally, and falls in a curve.
  ar: نفث يخرج أفقيًا من فتحة في جدار خزان مكشوف، ثم يهبط في مسار منحنٍ.
origin: {en: the centre of the orifice, ar: مركز الفتحة}
sizes:
  head: {en: Head over the orifice, ar: الضاغط فوق الفتحة, unit: m, typical: 2, usual: H h}
  diameter: {en: Diameter of the orifice, ar: قطر الفتحة, unit: m, typical: 0.07*head, usual: d d0 D}
  run: {en: Horizontal run of the jet, ar: المدى الأفقي للنفث, unit: m, typical: head, usual: x X}
  fall: {en: Fall of the jet, ar: هبوط النفث, unit: m, typical: 0.45*head, usual: y Y}
  discharge: {en: Discharge, ar: الغزارة, unit: m3/s, usual: Q}
unit: head
proportions:
  e: [diameter/unit/2, 0.028, 0.08]
  X: [run/unit, 0.8, 1.3]
  Y: [fall/unit, 0.3, 0.7]
shapes:
  - {kind: water, points: "-0.95, 1; -0.95, -0.36; 0, -0.36; 0, 1"}
  - {kind: surface, points: "-0.95, 1; 0, 1"}
  - {kind: jet, points: "0, 0; curve(X/2, 0); X, -Y", width: 1.6*e}
  - {kind: wall, points: "-0.95, 1.12; -0.95, -0.36; 0, -0.36; 0, -e"}
  - {kind: wall, points: "0, e; 0, 1.12"}
  - {kind: height, points: "0, 0; -0.2, 1; -0.2, 0", shows: head}
  - {kind: label, points: "-0.01, -e; -0.14, -0.16", shows: diameter}
  - {kind: length, points: "0, 0.22; X, -Y; 0, 0.22", shows: run}
  - {kind: height, points: "0.35*X, 0; X, -Y; X + 0.14, 0", shows: fall}
  - {kind: label, points: "0.75*X, -0.5625*Y - e; 0.62*X, -0.5625*Y - 0.2", shows: discharge}
