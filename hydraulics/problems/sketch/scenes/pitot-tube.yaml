order: 41
title: {en: Pitot tube, ar: أنبوب بيتو}
description:
  en: A bent tube faces the flow on the axis of a pipe. A U-tube below the pipe joins it to a tapping in the wall.
  ar: أنبوب معقوف يواجه الجريان عند محور الأنبوب، وتحته مانومتر يصله بفتحة في الجدار.
origin: {en: the mouth of the tube, ar: فوهة أنبوب بيتو}
sizes:
  diameter: {en: Diameter of the pipe, ar: قطر الأنبوب, unit: m, typical: 0.2, usual: D d}
  reading: {en: Reading of the manometer, ar: قراءة المانومتر, unit: m, typical: 0.6*diameter, usual: x h R hm}
  velocity: {en: Velocity, ar: السرعة, unit: m/s, usual: V v u}
  liquid: {en: Density in the pipe, ar: كثافة السائل الجاري, usual: s rho}
  gauge_liquid: {en: Density of the gauge liquid, ar: كثافة سائل القياس, usual: sm rhom rho_m}
unit: diameter
proportions:
  x: [reading/unit, 0.25, 0.8]
  low: -0.85 - x
  w: 0.1
shapes:
  - {kind: water, points: "-2, 0.5; 2.1, 0.5; 2.1, -0.5; -2, -0.5"}
  - {kind: wall, points: "-2, 0.5; 2.1, 0.5"}
  - {kind: wall, points: "-2, -0.5; 2.1, -0.5"}
  - {kind: tube, points: "0, 0; arc(0.4, -0.2, 0.2, pi/2, 0); arc(0.2, low - 0.1, 0.4, 0, -pi); -0.2, -0.5", width: w}
  - {kind: mercury, points: "0.6, low; arc(0.2, low - 0.1, 0.4, 0, -pi); -0.2, -0.85", width: w}
  - {kind: dashed, points: "-0.1, low; 0.5, low"}
  - {kind: flow, points: "-1.3, 0; -0.4, 0", shows: velocity}
  - {kind: height, points: "1.95, -0.5; 1.95, 0.5", shows: diameter}
  - {kind: height, points: "-0.25, low; -0.25, -0.85; -0.55, 0", shows: reading}
  - {kind: label, points: "-1.3, -0.28", shows: liquid}
  - {kind: label, points: "0.52, low - 0.34; 0.85, low - 0.42", shows: gauge_liquid}
