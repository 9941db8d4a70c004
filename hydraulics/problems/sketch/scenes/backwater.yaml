order: 73
title: {en: Backwater curve, ar: منحنى الرفع}
description:
  en: Water flows from the left down a sloping channel, and deepens towards a weir at its end.
  ar: يجري الماء من اليسار في قناة مائلة، ويزداد عمقه كلما اقترب من هدار في نهايتها.
origin: {en: the bed just before the weir, ar: القاع قُبيل الهدار}
presumes: {en: This scene always shows the water deepening above its normal depth., ar: يُظهر هذا المشهد الماء دائمًا أعمق من عمقه الطبيعي ومتزايد العمق.}
sizes:
  end_depth: {en: Depth at the weir, ar: العمق عند الهدار, unit: m, typical: 3, usual: y0 yw y2 yd}
  depth: {en: Depth upstream, ar: العمق عند المقطع البعيد, unit: m, typical: 0.7*end_depth, usual: y1 y yu}
  normal_depth: {en: Normal depth, ar: العمق الطبيعي, unit: m, usual: yn}
  length: {en: Distance between them, ar: المسافة بين المقطعين, unit: m, usual: L x dx}
  slope: {en: Slope of the bed, ar: ميل القاع, unit: "", usual: S0 S i So}
  discharge: {en: Discharge, ar: الغزارة, usual: Q q}
unit: end_depth
proportions:
  a: [depth/unit, 0.6, 0.85]
  n: 0.42
  k: 0.17
  top: a + 2.6*k
shapes:
  - {kind: water, points: "-3.1, 3.1*k; -3.1, top + (top - 1)/2.8; -2.6, top; curve(-1.2, 1); 0, 1; curve(0.65, 1); 0.85, -0.85*k; 0.6, -0.6*k"}
  - {kind: surface, points: "-3.1, top + (top - 1)/2.8; -2.6, top; curve(-1.2, 1); 0, 1; curve(0.65, 1); 0.85, -0.85*k"}
  - {kind: solid, points: "0.2, -0.2*k; 0.2, 0.72; curve(0.5, 0.8); 0.7, -0.7*k"}
  - {kind: ground, points: "-3.1, 3.1*k; 1, -k"}
  - {kind: dashed, points: "-3.1, n + 3.1*k; -1, n + k", when: normal_depth_shown > 0}
  - {kind: height, points: "0, 0; 0, 1", shows: end_depth}
  - {kind: height, points: "-2.6, 2.6*k; -2.6, top", shows: depth}
  - {kind: height, points: "-1.3, 1.3*k; -1.3, n + 1.3*k", shows: normal_depth}
  - {kind: length, points: "-2.6, 2.6*k - 0.08; 0, -0.08; 0, -0.42", shows: length}
  - {kind: label, points: "-1.8, 0", shows: slope}
  - {kind: flow, points: "-1.5, 1.25; -0.8, 1.25", shows: discharge}
