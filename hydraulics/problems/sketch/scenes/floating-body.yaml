order: 30
title: {en: Floating body, ar: جسم طافٍ}
description:
  en: A body with upright sides floats level in a liquid, partly below the surface.
  ar: جسم جوانبه رأسية يطفو مستويًا في سائل، وجزء منه تحت السطح.
origin: {en: the middle of the base, ar: منتصف قاعدة الجسم}
sizes:
  width: {en: Width or diameter, ar: العرض أو القطر, unit: m, typical: 3, usual: D B b}
  height: {en: Height, ar: الارتفاع, unit: m, typical: 0.6*width, usual: H h}
  draught: {en: Draught, ar: الغاطس, unit: m, typical: 0.55*height, usual: d T y hs}
  centre: {en: Height of the centre of gravity, ar: ارتفاع مركز الثقل, unit: m, typical: 0.7*height, usual: KG zG hG OG}
  body: {en: Density or weight of the body, ar: كثافة الجسم أو وزنه, usual: s W M rhob rhos}
  liquid: {en: Density of the liquid, ar: كثافة السائل, usual: rho rhow gamma}
unit: max(width, height)
proportions:
  b: [width/unit/2, 0.22, 0.5]
  h: [height/unit, 0.45, 1]
  d: [h*draught/height, 0.15*h, 0.92*h]
  c: [h*centre/height, 0.15*h, 1.4*h]
  top: max(h, c + 0.06*centre_shown)
  side: b + 0.8
shapes:
  - {kind: water, points: "-side, d; -side, -0.26; side, -0.26; side, d"}
  - {kind: surface, points: "side, d; b, d"}
  - {kind: surface, points: "-side, d; -b, d"}
  - {kind: solid, points: "-b, 0; -b, h; b, h; b, 0", shows: body}
  - {kind: length, points: "-b, h; b, h; 0, top + 0.11", shows: width}
  - {kind: height, points: "-b, 0; -b, h; -b - 0.11, 0", shows: height}
  - {kind: height, points: "b, 0; b + 0.1, d; b + 0.1, 0", shows: draught}
  - {kind: point, points: "-0.5*b, c", label: {en: G}, when: centre_shown > 0}
  - {kind: height, points: "-0.5*b, c; -0.5*b, 0", shows: centre}
  - {kind: label, points: "0, -0.14", shows: liquid}
