order: 51
title: {en: Draining tank, ar: تفريغ خزان}
description:
  en: An open tank drains through an orifice in its floor. A dashed line marks the level to which it falls.
  ar: خزان مكشوف يُفرَّغ من فتحة في قاعه، والخط المتقطع هو المنسوب الذي يهبط إليه الماء.
origin: {en: the centre of the orifice, ar: مركز الفتحة}
sizes:
  head: {en: Head at first, ar: الضاغط الابتدائي, unit: m, typical: 3, usual: H1 h1 H H0}
  final_head: {en: Head at the end, ar: الضاغط النهائي, unit: m, typical: 0.4*head, usual: H2 h2}
  width: {en: Diameter or width of the tank, ar: قطر الخزان أو عرضه, unit: m, typical: 0.9*head, usual: D B L}
  diameter: {en: Diameter of the orifice, ar: قطر الفتحة, unit: m, typical: 0.06*head, usual: d d0}
unit: head
proportions:
  b: [width/unit/2, 0.3, 0.6]
  h: [final_head/unit, 0.14 if final_head > 0 else 0, 0.86]
  e: [diameter/unit/2, 0.022, 0.07]
shapes:
  - {kind: water, points: "-b, 1; -b, 0; b, 0; b, 1"}
  - {kind: surface, points: "-b, 1; b, 1"}
  - {kind: jet, points: "0, 0; 0, -0.26", width: 1.6*e}
  - {kind: wall, points: "-b, 1.1; -b, 0; -e, 0"}
  - {kind: wall, points: "e, 0; b, 0; b, 1.1"}
  - {kind: dashed, points: "-b, h; b, h", when: final_head_shown > 0}
  - {kind: length, points: "-b, 1.1; b, 1.1; 0, 1.18", shows: width}
  - {kind: height, points: "-b, 0; -b, 1; -b - 0.12, 0", shows: head}
  - {kind: height, points: "b, 0; b, h; b + 0.12, 0", shows: final_head}
  - {kind: label, points: "-e, -0.01; -e - 0.12, -0.1", shows: diameter}
