order: 22
title: {en: Gravity dam, ar: سد ثقلي}
description:
  en: A dam stands on level ground, with water against its vertical face on the left. Its heel is A and its toe is B.
  ar: سد قائم على أرض أفقية، والماء يضغط على وجهه الرأسي من اليسار. طرف قاعدته الأمامي A والخلفي B.
origin: {en: "the heel, A", ar: طرف القاعدة A}
sizes:
  depth: {en: Depth of the water, ar: عمق الماء, unit: m, typical: 20, usual: h H y}
  height: {en: Height of the dam, ar: ارتفاع السد, unit: m, typical: 1.12*depth, usual: Hd H}
  crest: {en: Width of the crest, ar: عرض القمة, unit: m, typical: 0.2*height, usual: a b t}
  base: {en: Width of the base, ar: عرض القاعدة, unit: m, typical: "max(0.75*height, 1.5*crest)", usual: B b L}
  tailwater: {en: Depth downstream (dry if empty), ar: عمق الماء خلف السد (لا ماء إن تُرك فارغًا), unit: m, typical: 0.25*depth*tailwater_shown, usual: h2 ht yt}
  force: {en: Force of the water, ar: قوة ضغط الماء, unit: N, usual: F P Fh}
  material: {en: Density of the dam, ar: كثافة مادة السد, usual: rhoc rho_c sc rhos rhom gammac}
unit: height
proportions:
  h: [depth/unit, 0.35, 1]
  b: [base/unit, 0.3, 1]
  a: [b*crest/base, 0.08 if crest > 0 else 0, b]
  t: [tailwater/unit, 0.14 if tailwater > 0 else 0, 0.9*h]
  face: b - (b - a)*t
  right: b + (0.62 if t > 0 else 0.3)
shapes:
  - {kind: water, points: "-0.85, 0; -0.85, h; 0, h; 0, 0"}
  - {kind: surface, points: "0, h; -0.85, h"}
  - {kind: water, points: "b, 0; face, t; right, t; right, 0", when: t > 0}
  - {kind: surface, points: "face, t; right, t", when: t > 0}
  - {kind: solid, points: "0, 0; 0, 1; a, 1; b, 0"}
  - {kind: ground, points: "-0.85, 0; right, 0"}
  - {kind: label, points: "-0.08, -0.13", label: {en: A}}
  - {kind: label, points: "b + 0.08, -0.13", label: {en: B}}
  - {kind: height, points: "-0.78, 0; -0.78, h", shows: depth}
  - {kind: height, points: "a, 1; right - 0.04, 0; right - 0.04, 0", shows: height}
  - {kind: height, points: "b + 0.04, 0; b + 0.04, t", shows: tailwater}
  - {kind: length, points: "0, 1; a, 1; 0, 1.1", shows: crest}
  - {kind: length, points: "0, -0.03; b, -0.03; 0, -0.25", shows: base}
  - {kind: arrow, points: "-0.36, 0.16*h; -0.01, 0.16*h", shows: force}
  - {kind: label, points: "0.4*a, 0.92; -0.16, 1.06", shows: material}
