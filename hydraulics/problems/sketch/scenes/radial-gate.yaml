order: 21
title: {en: Radial gate, ar: بوابة قطاعية}
description:
  en: A gate shaped as an arc of a circle rests on the bed and holds back water on its left. Two arms join it to its pivot, O.
  ar: بوابة على شكل قوس من دائرة تستند إلى القاع وتحجز الماء على يسارها، ويصلها ذراعان بمحور دورانها O.
origin: {en: the bed under the pivot, ar: القاع تحت محور الدوران}
sizes:
  radius: {en: Radius, ar: نصف القطر, unit: m, typical: 5, usual: R r}
  angle: {en: Angle between the arms, ar: الزاوية بين الذراعين, unit: rad, typical: 0.8, usual: theta alpha}
  depth: {en: Depth of the water, ar: عمق الماء, unit: m, typical: "radius*(0.7 if depth_shown > 0 else sin(min(angle, pi/2)))", usual: H h y}
  pivot: {en: Height of the pivot (at the surface if empty), ar: ارتفاع المحور (عند السطح إن تُرك فارغًا), unit: m, typical: depth, usual: z a zO}
unit: radius
proportions:
  # The radius, the depth and the angle fix one another, so an asked one would be drawn to scale.
  asked: angle_shown - angle_known + radius_shown - radius_known
  h: [0.7 if asked > 0 else depth/unit, 0.35, 1.9]
  z: [h*pivot/depth, "max(0.15, h - 0.95)", 1]
  low: pi + asin(z)
  high: pi - asin(h - z)
  foot: cos(low)
shapes:
  - {kind: water, points: "-1.9, h; arc(0, z, 1, high, low); -1.9, 0"}
  - {kind: surface, points: "-1.9, h; cos(high), h"}
  - {kind: ground, points: "-1.9, 0; 0.42, 0"}
  - {kind: gate, points: "arc(0, z, 1, high, low)"}
  - {kind: wall, points: "cos(high), h; 0, z"}
  - {kind: wall, points: "0, z; foot, 0", shows: radius}
  - {kind: hinge, points: "0, z", label: {en: O}}
  - {kind: angle, points: "0, z; 0.3*cos(high), z + 0.3*sin(high); cos(low), 0", shows: angle}
  - {kind: height, points: "-1.82, 0; -1.82, h", shows: depth}
  - {kind: height, points: "0, z; 0.3, 0; 0.3, 0", shows: pivot}
