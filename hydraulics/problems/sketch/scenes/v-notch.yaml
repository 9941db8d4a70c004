order: 55
title: {en: V-notch, ar: هدار مثلثي}
description:
  en: A plate with a triangular notch, seen from downstream, with water standing above the vertex.
  ar: صفيحة فيها فتحة مثلثية تُرى من جهة المصب، والماء يعلو رأس المثلث.
origin: {en: the vertex, ar: رأس المثلث}
sizes:
  head: {en: Head over the vertex, ar: الضاغط فوق الرأس, unit: m, typical: 0.3, usual: H h}
  angle: {en: Whole angle, ar: زاوية الرأس كاملة, unit: rad, typical: 1.3, usual: theta alpha}
  sill: {en: Height of the vertex, ar: ارتفاع الرأس عن القاع, unit: m, typical: 0.5*head, usual: P p Z}
unit: head
proportions:
  t: [angle/2, 0.17, 1.1]
  m: tan(t)
  p: [sill/unit, 0.35, 1.2]
  side: 1.3*m + 0.5
shapes:
  - {kind: water, points: "-m, 1; 0, 0; m, 1"}
  - {kind: surface, points: "-m, 1; m, 1"}
  - {kind: solid, points: "-side, -p; -side, 1.3; -1.3*m, 1.3; 0, 0; 1.3*m, 1.3; side, 1.3; side, -p"}
  - {kind: ground, points: "-side - 0.2, -p; side + 0.45, -p"}
  - {kind: angle, points: "0, 0; 0.6*sin(t), 0.6*cos(t); -m, 1", shows: angle}
  - {kind: height, points: "0, 0; m, 1; side + 0.25, 0", shows: head}
  - {kind: height, points: "0, 0; side + 0.25, -p; side + 0.25, 0", shows: sill}
