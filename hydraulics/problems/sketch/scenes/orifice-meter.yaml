order: 42
title: {en: Orifice meter, ar: مقياس الفتحة}
description:
  en: A plate with a central hole stands across a level pipe. A U-tube below it joins the pipe before the plate to the pipe just after it.
  ar: صفيحة مثقوبة في مركزها تعترض أنبوبًا أفقيًا، وتحتها مانومتر يصل ما قبل الصفيحة بما بعدها مباشرة.
origin: {en: the centre of the orifice, ar: مركز الفتحة}
sizes:
  inlet: {en: Diameter of the pipe, ar: قطر الأنبوب, unit: m, typical: 0.2, usual: D D1 d1}
  throat: {en: Diameter of the orifice, ar: قطر الفتحة, unit: m, typical: 0.5*inlet, usual: d d0 D2 d2}
  reading: {en: Reading of the manometer, ar: قراءة المانومتر, unit: m, typical: 0.6*inlet, usual: x h R hm}
  discharge: {en: Discharge, ar: الغزارة, unit: m3/s, usual: Q}
  gauge_liquid: {en: Density of the gauge liquid, ar: كثافة سائل القياس, usual: sm rhom rho_m}
unit: inlet
proportions:
  e: [throat/unit/2, 0.15, 0.38]
  x: [reading/unit, 0.3, 0.9]
  low: -0.85 - x
  w: 0.12
shapes:
  - {kind: water, points: "-2.1, 0.5; 2.3, 0.5; 2.3, -0.5; -2.1, -0.5"}
  - {kind: wall, points: "-2.1, 0.5; 2.3, 0.5"}
  - {kind: wall, points: "-2.1, -0.5; 2.3, -0.5"}
  - {kind: gate, points: "0, e; 0, 0.62"}
  - {kind: gate, points: "0, -e; 0, -0.62"}
  - {kind: dashed, points: "0.04, e; curve(0.4, 0.5*e); curve(1.1, e); 2, 0.46"}
  - {kind: dashed, points: "0.04, -e; curve(0.4, -0.5*e); curve(1.1, -e); 2, -0.46"}
  - {kind: tube, points: "-1, -0.5; arc(-0.7, low - 0.12, 0.3, pi, 1.5*pi); arc(0.2, low - 0.12, 0.3, 1.5*pi, 2*pi); 0.5, -0.5", width: w}
  - {kind: mercury, points: "-1, low; arc(-0.7, low - 0.12, 0.3, pi, 1.5*pi); arc(0.2, low - 0.12, 0.3, 1.5*pi, 2*pi); 0.5, -0.85", width: w}
  - {kind: dashed, points: "-0.88, low; 0.38, low"}
  - {kind: flow, points: "1.3, 0; 2, 0"}
  - {kind: height, points: "-1.7, -0.5; -1.7, 0.5"}
  - {kind: height, points: "0, -e; 0, e; -0.22, 0"}
  - {kind: label, points: "-1.7, 0.5; -1.7, 0.72", shows: inlet}
  - {kind: label, points: "-0.22, e; -0.22, 0.72", shows: throat}
  - {kind: height, points: "0.5 + w/2, low; 0.5 + w/2, -0.85; 0.85, 0", shows: reading}
  - {kind: label, points: "1.6, 0.78", shows: discharge}
  - {kind: label, points: "-0.25, low - 0.42; -0.25, low - 0.6", shows: gauge_liquid}
