order: 80
title: {en: Pump between two tanks, ar: مضخة بين خزانين}
description:
  en: A pump draws water from a tank on the left, and delivers it to a higher tank on the right.
  ar: مضخة تسحب الماء من خزان على اليسار، وتدفعه إلى خزان أعلى على اليمين.
origin: {en: the lower surface under the pump, ar: منسوب السطح السفلي تحت المضخة}
sizes:
  lift: {en: Static lift, ar: الرفع الساكن, unit: m, typical: 20, usual: Hs H dz Hst z}
  suction: {en: Height of the pump over the lower surface, ar: ارتفاع المضخة فوق السطح السفلي, unit: m, typical: 0.3*lift, usual: hs zs z1, signed: true}
  suction_length: {en: Length of the suction pipe, ar: طول أنبوب السحب, unit: m, usual: Ls L1}
  suction_diameter: {en: Diameter of the suction pipe, ar: قطر أنبوب السحب, unit: m, usual: Ds D1}
  length: {en: Length of the delivery pipe, ar: طول أنبوب الدفع, unit: m, usual: L Ld L2}
  diameter: {en: Diameter of the delivery pipe, ar: قطر أنبوب الدفع, unit: m, usual: D Dd D2}
  discharge: {en: Discharge, ar: الغزارة, unit: m3/s, usual: Q}
unit: lift
proportions:
  up: [suction/unit, 0.26, 0.5]
  z: -0.2 if suction < 0 else up
  w: 0.05
shapes:
  - {kind: water, points: "-0.85, 0; -0.85, -0.32; -0.32, -0.32; -0.32, 0"}
  - {kind: surface, points: "-0.85, 0; -0.32, 0"}
  - {kind: wall, points: "-0.85, 0.08; -0.85, -0.32; -0.32, -0.32; -0.32, 0.08"}
  - {kind: water, points: "0.3, 1; 0.3, 0.74; 0.8, 0.74; 0.8, 1"}
  - {kind: surface, points: "0.3, 1; 0.8, 1"}
  - {kind: wall, points: "0.3, 1.08; 0.3, 0.74; 0.8, 0.74; 0.8, 1.08"}
  - {kind: tube, points: "-0.5, -0.2; -0.5, z; 0, z", width: w, when: z > 0}
  - {kind: tube, points: "-0.32, z; 0, z", width: w, when: z < 0}
  - {kind: tube, points: "0, z; 0.45, z; 0.45, 0.74", width: w}
  - {kind: pump, points: "0, z; 0.1, z"}
  - {kind: flow, points: "0.17, z; 0.35, z"}
  - {kind: height, points: "-0.32, 0; 0.8, 1; 0.92, 0", shows: lift}
  - {kind: height, points: "-0.32, 0; -0.2, z; -0.2, 0", shows: suction}
  - {kind: label, points: "-0.42, z; -0.5, z + 0.12", shows: suction_length, when: z > 0}
  - {kind: label, points: "-0.42, z; -0.5, z + 0.12", shows: suction_diameter, when: z > 0}
  - {kind: label, points: "-0.26, z - w/2; -0.2, -0.42", shows: suction_length, when: z < 0}
  - {kind: label, points: "-0.26, z - w/2; -0.2, -0.42", shows: suction_diameter, when: z < 0}
  - {kind: label, points: "0.43, 0.66; 0.2, 0.72", shows: length}
  - {kind: label, points: "0.43, 0.66; 0.2, 0.72", shows: diameter}
  - {kind: label, points: "0.45, z - 0.12", shows: discharge}
