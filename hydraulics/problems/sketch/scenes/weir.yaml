order: 57
title: {en: Broad-crested weir, ar: هدار عريض الحافة}
description:
  en: Water flows from the left over a long, level crest, and falls beyond it.
  ar: يجري الماء من اليسار فوق حافة أفقية عريضة، ثم يسقط بعدها.
origin: {en: the foot of the upstream face, ar: أسفل الوجه الأمامي للهدار}
sizes:
  head: {en: Head over the crest, ar: الضاغط فوق الحافة, unit: m, typical: 0.5, usual: H h H1}
  sill: {en: Height of the crest, ar: ارتفاع الحافة عن القاع, unit: m, typical: 1.2*head, usual: P p Z}
  length: {en: Length of the crest along the flow, ar: طول الحافة باتجاه الجريان, unit: m, typical: 3*head, usual: Lc Lw}
  depth: {en: Depth over the crest, ar: العمق فوق الحافة, unit: m, usual: yc hc}
  discharge: {en: Discharge, ar: الغزارة, usual: Q q}
unit: head
proportions:
  p: [sill/unit, 0.8, 2]
  L: [length/unit, 2.4, 3.4]
  top: p + 1
  y: p + 0.55
shapes:
  - {kind: water, points: "-2.8, 0; -2.8, top; -0.8, top; curve(-0.1, top); curve(0.5, y); 1.3, y; L - 0.4, y; curve(L + 0.45, y); curve(L + 0.9, 0.35); L + 1.7, 0.35; L + 1.7, 0"}
  - {kind: surface, points: "-2.8, top; -0.8, top; curve(-0.1, top); curve(0.5, y); 1.3, y; L - 0.4, y; curve(L + 0.45, y); curve(L + 0.9, 0.35); L + 1.7, 0.35"}
  - {kind: solid, points: "0, 0; 0, p - 0.2; curve(0, p); 0.2, p; L, p; L, 0"}
  - {kind: ground, points: "-2.8, 0; L + 1.7, 0"}
  - {kind: height, points: "0.1, p; -0.8, top; -0.8, 0", shows: head}
  - {kind: height, points: "0.1, p; -0.8, 0; -0.8, 0", shows: sill}
  - {kind: height, points: "L/2, p; L/2, y", shows: depth}
  - {kind: length, points: "0, -0.1; L, -0.1; 0, -0.5", shows: length}
  - {kind: flow, points: "-2.4, top + 0.5; -1.4, top + 0.5", shows: discharge}
