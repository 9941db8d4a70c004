order: 70
title: {en: Channel section, ar: مقطع قناة}
description:
  en: The cross-section of an open channel with straight sides, with water in it.
  ar: مقطع عرضي في قناة مكشوفة مستقيمة الجوانب، وفيها ماء.
origin: {en: the middle of the bed, ar: منتصف القاع}
sizes:
  width: {en: Width of the bed (0 for a triangle), ar: عرض القاع (صفر للمقطع المثلثي), unit: m, typical: 3, usual: b B}
  depth: {en: Depth, ar: العمق, unit: m, typical: 0.45*width if width > 0 else 1, usual: y yn y0 h yc d}
  side_slope: {en: "Side slope, horizontal to 1 (upright if empty)", ar: الميل الجانبي، أفقي إلى 1 (رأسي إن تُرك فارغًا), unit: "", typical: 1 if side_slope_shown > 0 or width <= 0 else 0, usual: m z}
  roughness: {en: Roughness, ar: الخشونة, usual: n C}
unit: depth
proportions:
  # An unknown width keeps one proportion to the depth.
  b: [width/unit/2 if width_known > 0 else 1.1, 0.35 if width > 0 else 0, 2.2]
  m: [side_slope, 0.2 if side_slope > 0 or width <= 0 else 0, 3]
  T: b + m
  bank: b + 1.3*m
  gap: 0.12*max(bank, 1.6)
shapes:
  - {kind: water, points: "-T, 1; -b, 0; b, 0; T, 1"}
  - {kind: surface, points: "-T, 1; T, 1"}
  - {kind: ground, points: "-bank - gap, 1.3; -bank, 1.3; -b, 0; b, 0; bank, 1.3; bank + gap, 1.3"}
  - {kind: height, points: "-0.5*b, 0; -0.5*b, 1", shows: depth}
  - {kind: length, points: "-b, -0.3*gap; b, -0.3*gap; 0, -1.4*gap", shows: width}
  - {kind: line, points: "b + 0.25*m + gap*(0.6 + 0.4*m), 0.25; b + 0.95*m + gap*(0.6 + 0.4*m), 0.25", shows: side_slope, when: side_slope_shown > 0}
  - {kind: line, points: "b + 0.95*m + gap*(0.6 + 0.4*m), 0.25; b + 0.95*m + gap*(0.6 + 0.4*m), 0.95", label: {en: "1"}, when: side_slope_shown > 0}
  - {kind: line, points: "b + 0.25*m + gap*(0.6 + 0.4*m), 0.25; b + 0.95*m + gap*(0.6 + 0.4*m), 0.95", when: side_slope_shown > 0}
  - {kind: label, points: "-b - 1.2*m, 1.2; -b - 1.2*m + 0.7*gap, 1.3 + 0.5*gap", shows: roughness}
