order: 56
title: {en: Rectangular notch, ar: هدار مستطيل}
description:
  en: A plate with a rectangular notch, seen from downstream, with water standing above the crest.
  ar: صفيحة فيها فتحة مستطيلة تُرى من جهة المصب، والماء يعلو حافتها.
origin: {en: the middle of the crest, ar: منتصف الحافة}
sizes:
  width: {en: Width of the notch, ar: عرض الهدار, unit: m, typical: 1, usual: b L B}
  head: {en: Head over the crest, ar: الضاغط فوق الحافة, unit: m, typical: 0.35*width, usual: H h}
  sill: {en: Height of the crest, ar: ارتفاع الحافة عن القاع, unit: m, typical: 0.35*width, usual: P p Z}
  channel: {en: Width of the channel, ar: عرض القناة, unit: m, typical: 1.6*width, usual: B W}
unit: width
proportions:
  h: [head/unit, 0.2, 0.9]
  p: [sill/unit, 0.2, 0.8]
  side: [channel/unit/2, 0.62 if channel > width else 0.5, 1]
  top: h + 0.16
shapes:
  - {kind: water, points: "-0.5, h; -0.5, 0; 0.5, 0; 0.5, h"}
  - {kind: surface, points: "-0.5, h; 0.5, h"}
  - {kind: solid, points: "-side, -p; -side, top; -0.5, top; -0.5, 0; 0.5, 0; 0.5, top; side, top; side, -p"}
  - {kind: ground, points: "-side - 0.1, -p; side + 0.24, -p"}
  - {kind: length, points: "-0.5, top; 0.5, top; 0, top + 0.1", shows: width}
  - {kind: height, points: "0.5, 0; 0.5, h; side + 0.14, 0", shows: head}
  - {kind: height, points: "0.5, 0; side + 0.14, -p; side + 0.14, 0", shows: sill}
  - {kind: length, points: "-side, -p - 0.03; side, -p - 0.03; 0, -p - 0.16", shows: channel}
