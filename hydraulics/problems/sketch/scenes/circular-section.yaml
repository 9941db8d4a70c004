order: 71
title: {en: Part-full pipe, ar: مقطع دائري ممتلئ جزئيًا}
description:
  en: The cross-section of a circular pipe that is partly full of water.
  ar: مقطع عرضي في أنبوب دائري ممتلئ جزئيًا بالماء.
origin: {en: the lowest point of the pipe, ar: أخفض نقطة في الأنبوب}
sizes:
  diameter: {en: Diameter, ar: القطر, unit: m, typical: 1, usual: D d}
  depth: {en: Depth, ar: العمق, unit: m, typical: 0.36*diameter, usual: y yn h d}
  angle: {en: Angle of the wetted arc at the centre, ar: الزاوية المركزية للقوس المبلول, unit: rad, usual: theta phi alpha}
unit: diameter
proportions:
  # A labelled angle could be measured, so it is then only under or over a half turn.
  y: [depth/unit if angle_shown < 1 else (0.27 if depth < unit/2 else 0.72), 0.08, 0.97]
  t: acos(1 - 2*y)
  x: sin(t)/2
shapes:
  - {kind: water, points: "arc(0, 0.5, 0.5, -pi/2 - t, t - pi/2)"}
  - {kind: surface, points: "-x, y; x, y"}
  - {kind: wall, points: "arc(0, 0.5, 0.5, 0, 2*pi)"}
  - {kind: dashed, points: "-x, y; 0, 0.5; x, y", when: angle_shown > 0}
  - {kind: line, points: "arc(0, 0.5, 0.1, -pi/2 - t, t - pi/2)", when: angle_shown > 0}
  - {kind: label, points: "0, 0.4; 0, 0.38", shows: angle}
  - {kind: height, points: "-0.1, 0; -0.1, 1; -0.58, 0", shows: diameter}
  - {kind: height, points: "0.1, 0; x, y; 0.58, 0", shows: depth}
