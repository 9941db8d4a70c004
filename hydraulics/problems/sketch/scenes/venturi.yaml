order: 40
title: {en: Venturi meter, ar: مقياس فنتوري}
description:
  en: A level pipe narrows to a throat and widens again. A U-tube below it joins the inlet, 1, to the throat, 2.
  ar: أنبوب أفقي يضيق حتى العنق ثم يتسع، وتحته مانومتر يصل المدخل 1 بالعنق 2.
origin: {en: the centre of the throat, ar: مركز العنق}
sizes:
  inlet: {en: Diameter of the inlet, ar: قطر المدخل, unit: m, typical: 0.2, usual: D1 D d1}
  throat: {en: Diameter of the throat, ar: قطر العنق, unit: m, typical: 0.5*inlet, usual: D2 d d2}
  reading: {en: Reading of the manometer, ar: قراءة المانومتر, unit: m, typical: 0.8*inlet, usual: x h R hm}
  discharge: {en: Discharge, ar: الغزارة, unit: m3/s, usual: Q}
  gauge_liquid: {en: Density of the gauge liquid, ar: كثافة سائل القياس, usual: sm rhom rho_m}
unit: inlet
proportions:
  e: [throat/unit/2, 0.13, 0.42]
  x: [reading/unit, 0.35, 1.1]
  low: -1 - x
  w: 0.15
shapes:
  - {kind: water, points: "-2.7, 0.5; -1.3, 0.5; -0.3, e; 0.3, e; 2.2, 0.5; 2.7, 0.5; 2.7, -0.5; 2.2, -0.5; 0.3, -e; -0.3, -e; -1.3, -0.5; -2.7, -0.5"}
  - {kind: wall, points: "-2.7, 0.5; -1.3, 0.5; -0.3, e; 0.3, e; 2.2, 0.5; 2.7, 0.5"}
  - {kind: wall, points: "-2.7, -0.5; -1.3, -0.5; -0.3, -e; 0.3, -e; 2.2, -0.5; 2.7, -0.5"}
  - {kind: tube, points: "-1.7, -0.5; arc(-1.4, low - 0.15, 0.3, pi, 1.5*pi); arc(-0.3, low - 0.15, 0.3, 1.5*pi, 2*pi); 0, -e", width: w}
  - {kind: mercury, points: "-1.7, low; arc(-1.4, low - 0.15, 0.3, pi, 1.5*pi); arc(-0.3, low - 0.15, 0.3, 1.5*pi, 2*pi); 0, -1", width: w}
  - {kind: dashed, points: "-1.55, low; -0.15, low"}
  - {kind: flow, points: "1.7, 0; 2.5, 0"}
  - {kind: label, points: "-1.7, 0", label: {en: "1"}}
  - {kind: label, points: "0.55, 0", label: {en: "2"}}
  - {kind: height, points: "-2.25, -0.5; -2.25, 0.5"}
  - {kind: height, points: "0, -e; 0, e"}
  - {kind: label, points: "-2.25, 0.5; -2.25, 0.66", shows: inlet}
  - {kind: label, points: "0, e; 0, 0.66", shows: throat}
  - {kind: height, points: "w/2, low; w/2, -1; 0.45, 0", shows: reading}
  - {kind: label, points: "2.1, -0.85", shows: discharge}
  - {kind: label, points: "-0.85, low - 0.45; -0.85, low - 0.65", shows: gauge_liquid}
