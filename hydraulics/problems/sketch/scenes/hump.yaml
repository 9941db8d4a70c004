order: 74
title: {en: Hump in a channel, ar: عتبة في قاع قناة}
description:
  en: Water flows from the left over a smooth rise in the bed of a channel. Where the surface is not given, it is dashed.
  ar: يجري الماء من اليسار فوق ارتفاع انسيابي في قاع قناة. ويُرسم السطح متقطعًا حيث لا يكون معطى.
origin: {en: the bed under the middle of the hump, ar: القاع تحت منتصف العتبة}
sizes:
  depth: {en: Depth upstream, ar: العمق قبل العتبة, unit: m, typical: 1.5, usual: y1 y h1}
  rise: {en: Height of the hump, ar: ارتفاع العتبة, unit: m, typical: 0.25*depth, usual: dz z Z dzmax}
  crest_depth: {en: Depth over the hump, ar: العمق فوق العتبة, unit: m, typical: depth - rise, usual: y2 h2 yc}
  discharge: {en: Discharge, ar: الغزارة, usual: q Q}
unit: depth
proportions:
  z: [rise/unit, 0.14, 0.5]
  # Level, unless it is given: whether it dips or rises is the lesson.
  given: depth_known*rise_known*crest_depth_known
  y: [(rise + crest_depth)/unit if given > 0 else 1, z + 0.25, 1.6]
shapes:
  - {kind: water, points: "-2.2, 0; -2.2, 1; -1, 1; curve(-0.8, 1); curve(-0.6, y); -0.4, y; 0.4, y; curve(0.6, y); curve(0.8, 1); 1, 1; 1.6, 1; 1.6, 0"}
  - {kind: surface, points: "-2.2, 1; -1, 1", when: given < 1}
  - {kind: surface, points: "-2.2, 1; -1, 1; curve(-0.8, 1); curve(-0.6, y); -0.4, y; 0.4, y; curve(0.6, y); curve(0.8, 1); 1, 1; 1.6, 1", when: given > 0}
  - {kind: dashed, points: "-1, 1; 1.6, 1", when: given < 1}
  - {kind: solid, points: "-1, 0; curve(-0.8, 0); curve(-0.6, z); -0.4, z; 0.4, z; curve(0.6, z); curve(0.8, 0); 1, 0"}
  - {kind: ground, points: "-2.2, 0; 1.6, 0"}
  - {kind: height, points: "-2.05, 0; -2.05, 1", shows: depth}
  - {kind: height, points: "-0.1, z; -0.1, y", shows: crest_depth}
  - {kind: height, points: "0.45, z; 1.1, 0; 1.1, 0", shows: rise}
  - {kind: flow, points: "-1.8, 1.2; -1.1, 1.2", shows: discharge}
