order: 75
title: {en: Sluice gate, ar: بوابة رافعة}
description:
  en: Deep water on the left passes under a raised vertical gate, and leaves as a shallow stream.
  ar: ماء عميق على اليسار يمر تحت بوابة رأسية مرفوعة، ويخرج تيارًا ضحلًا.
origin: {en: the bed under the gate, ar: القاع تحت البوابة}
presumes: {en: This scene always shows a free and shallow stream beyond the gate., ar: يُظهر هذا المشهد دائمًا تيارًا حرًا ضحلًا بعد البوابة.}
sizes:
  depth: {en: Depth upstream, ar: العمق قبل البوابة, unit: m, typical: 2, usual: y1 H h1}
  end_depth: {en: Depth downstream, ar: العمق بعد البوابة, unit: m, typical: 0.2*depth, usual: y2 h2}
  opening: {en: Opening, ar: فتحة البوابة, unit: m, typical: 1.5*end_depth, usual: a w yg}
  force: {en: Force on the gate, ar: القوة المؤثرة في البوابة, usual: F R}
  discharge: {en: Discharge, ar: الغزارة, usual: Q q}
unit: depth
proportions:
  a: [opening/unit, 0.22, 0.65]
  y: [end_depth/unit if end_depth_known > 0 else 0.7*a, 0.13, 0.9*a]
shapes:
  - {kind: water, points: "-1.4, 0; -1.4, 1; 0, 1; 0, a; curve(0.1, y); 0.5, y; 1.4, y; 1.4, 0"}
  - {kind: surface, points: "-1.4, 1; 0, 1"}
  - {kind: surface, points: "0, a; curve(0.1, y); 0.5, y; 1.4, y"}
  - {kind: ground, points: "-1.4, 0; 1.4, 0"}
  - {kind: gate, points: "0, a; 0, 1.2"}
  - {kind: height, points: "-1.28, 0; -1.28, 1", shows: depth}
  - {kind: height, points: "0, a; -0.14, 0; -0.14, 0", shows: opening}
  - {kind: height, points: "0.8, 0; 0.8, y", shows: end_depth}
  - {kind: arrow, points: "0.03, 0.5 + a/2; 0.45, 0.5 + a/2", shows: force}
  - {kind: flow, points: "-1, 1.2; -0.5, 1.2", shows: discharge}
