order: 76
title: {en: Hydraulic jump, ar: قفزة مائية}
description:
  en: A shallow stream from the left rises through a turbulent roller to a greater depth, on a level bed.
  ar: تيار ضحل قادم من اليسار يرتفع عبر دوامة مضطربة إلى عمق أكبر، فوق قاع أفقي.
origin: {en: the bed at the toe of the jump, ar: القاع عند بداية القفزة}
presumes: {en: This scene always shows a jump., ar: يُظهر هذا المشهد قفزة مائية دائمًا.}
sizes:
  depth: {en: Depth before the jump, ar: العمق قبل القفزة, unit: m, typical: 0.4, usual: y1 h1}
  end_depth: {en: Depth after the jump, ar: العمق بعد القفزة, unit: m, typical: 3.5*depth, usual: y2 h2}
  length: {en: Length of the jump, ar: طول القفزة, unit: m, usual: Lj L}
  discharge: {en: Discharge, ar: الغزارة, usual: Q q V1}
unit: end_depth
proportions:
  a: [depth/unit if depth_known > 0 else 0.29, 0.16, 0.7]
  d: 1 - a
shapes:
  - {kind: water, points: "-1.4, 0; -1.4, a; 0, a; curve(0.1, a + 0.3*d); curve(0.35, a + 0.25*d); curve(0.5, a + 0.65*d); curve(0.8, a + 0.55*d); curve(1, a + 0.95*d); curve(1.3, a + 0.85*d); curve(1.5, 1); 1.8, 1; 3.1, 1; 3.1, 0"}
  - {kind: surface, points: "-1.4, a; 0, a; curve(0.1, a + 0.3*d); curve(0.35, a + 0.25*d); curve(0.5, a + 0.65*d); curve(0.8, a + 0.55*d); curve(1, a + 0.95*d); curve(1.3, a + 0.85*d); curve(1.5, 1); 1.8, 1"}
  - {kind: surface, points: "3.1, 1; 1.8, 1"}
  - {kind: ground, points: "-1.4, 0; 3.1, 0"}
  - {kind: flow, points: "arc(0.62, a + 0.5*d - 0.2, 0.13, -2.2, 2.9)"}
  - {kind: flow, points: "arc(1.15, a + 0.85*d - 0.26, 0.16, -2.2, 2.9)"}
  - {kind: height, points: "-0.7, 0; -0.7, a", shows: depth}
  - {kind: height, points: "1.9, 0; 1.9, 1", shows: end_depth}
  - {kind: length, points: "0, -0.08; 1.8, -0.08; 0, -0.32", shows: length}
  - {kind: flow, points: "-1.3, a + 0.7; -0.5, a + 0.7", shows: discharge}
