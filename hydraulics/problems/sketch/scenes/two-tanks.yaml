order: 52
title: {en: Two tanks joined by an orifice, ar: خزانان تصل بينهما فتحة}
description:
  en: Two open tanks share a wall, with a drowned orifice near its foot. The water stands higher in the left one.
  ar: خزانان مكشوفان بينهما جدار مشترك في أسفله فتحة مغمورة، والماء في الأيسر أعلى.
origin: {en: the lower surface at the shared wall, ar: السطح الأخفض عند الجدار المشترك}
sizes:
  head: {en: Difference in level, ar: فرق المنسوب, unit: m, typical: 2, usual: H1 H h h1}
  diameter: {en: Diameter of the orifice, ar: قطر الفتحة, unit: m, typical: 0.1*head, usual: d d0}
  left_area: {en: Area of the higher tank, ar: مساحة الخزان الأعلى, unit: m2, typical: 6, usual: A1 A}
  right_area: {en: Area of the lower tank, ar: مساحة الخزان الأخفض, unit: m2, typical: left_area, usual: A2}
unit: head
proportions:
  e: [diameter/unit/2, 0.05, 0.14]
  a: [3.2*left_area/(left_area + right_area) if left_area_known > 0 else 1.6, 1.2, 2]
  b: 3.2 - a
shapes:
  - {kind: water, points: "-a, 1; 0, 1; 0, 0; b, 0; b, -1; -a, -1"}
  - {kind: surface, points: "-a, 1; 0, 1"}
  - {kind: surface, points: "b, 0; 0, 0"}
  - {kind: wall, points: "-a, 1.2; -a, -1; b, -1; b, 1.2"}
  - {kind: wall, points: "0, 1.2; 0, e - 0.6"}
  - {kind: wall, points: "0, -e - 0.6; 0, -1"}
  - {kind: flow, points: "-0.28, -0.6; 0.32, -0.6"}
  - {kind: height, points: "0, 1; 0.2, 0; 0.2, 0", shows: head}
  - {kind: label, points: "-0.01, e - 0.6; -0.2, -0.25", shows: diameter}
  - {kind: label, points: "-a/2, -1.2", shows: left_area}
  - {kind: label, points: "b/2, -1.2", shows: right_area}
