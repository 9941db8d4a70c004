order: 72
title: {en: Channel profile, ar: مقطع طولي في قناة}
description:
  en: A reach of open channel seen from the side, with the flow from left to right. Where the surface is not given, it is dashed.
  ar: جزء من قناة مكشوفة يُرى من الجانب، والجريان من اليسار إلى اليمين. ويُرسم السطح متقطعًا حيث لا يكون معطى.
origin: {en: the bed at the upstream section, ar: القاع عند المقطع الأول}
sizes:
  depth: {en: Depth upstream, ar: العمق عند المقطع الأول, unit: m, typical: 1.5, usual: y1 y y0 h}
  end_depth: {en: Depth downstream, ar: العمق عند المقطع الثاني, unit: m, typical: depth, usual: y2}
  length: {en: Distance between them, ar: المسافة بين المقطعين, unit: m, usual: L x dx}
  slope: {en: Slope of the bed, ar: ميل القاع, unit: "", typical: 0.001, usual: S0 S i So, signed: true}
  discharge: {en: Discharge, ar: الغزارة, usual: Q q}
unit: max(depth, end_depth) if depth_known > 0 else end_depth
proportions:
  a: [depth/unit if depth_known > 0 else 1, 0.45, 1]
  b: [end_depth/unit, 0.45, 1]
  # Every falling bed is drawn alike, whether it is mild or steep.
  k: 0.06*sign(slope)
  L: 3.2
  rise: (b - a)/L - k
  given: depth_known*end_depth_known
shapes:
  - {kind: water, points: "-0.5, 0.5*k; -0.5, a - 0.5*rise; L + 0.5, a + (L + 0.5)*rise; L + 0.5, -(L + 0.5)*k"}
  - {kind: surface, points: "-0.5, a - 0.5*rise; L + 0.5, a + (L + 0.5)*rise", when: given > 0}
  - {kind: dashed, points: "-0.5, a - 0.5*rise; L + 0.5, a + (L + 0.5)*rise", when: given < 1}
  - {kind: ground, points: "-0.5, 0.5*k; L + 0.5, -(L + 0.5)*k"}
  - {kind: height, points: "0, 0; 0, a", shows: depth}
  - {kind: height, points: "L, -L*k; L, b - L*k", shows: end_depth}
  - {kind: length, points: "0, -0.08; L, -L*k - 0.08; 0, -0.62 - L*max(k, 0)", shows: length}
  - {kind: label, points: "L/2, -L*k/2 - 0.27", shows: slope}
  - {kind: flow, points: "1.2, a + 1.2*rise + 0.2; 2, a + 2*rise + 0.2", shows: discharge}
