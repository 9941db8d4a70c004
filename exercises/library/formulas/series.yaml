- title: {en: The resistance of one pipe, ar: ثابت مقاومة الأنبوب}
  equations: [h = K*Q^2, K = K0*(lam*L/D^5 + sum_k/D^4)]
  note:
    en: The constant is $8/(g*pi^2)$. Count each local loss with the pipe whose velocity it goes with. If Fanning’s factor is given, $lam = 4*f$.
    ar: العدد الثابت هو $8/(g*pi^2)$. يُحسب كل فاقد محلي مع الأنبوب الذي يُنسب إلى سرعته. وإذا أُعطي معامل فانينغ فإن $lam = 4*f$.
- title: {en: "One discharge, and the losses add", ar: الغزارة واحدة والفواقد تُجمع}
  equations: [Q = Q1 = Q2, h = h1 + h2, Ke = K1 + K2]
  note:
    en: Each further pipe adds its own term.
    ar: يضيف كل أنبوب آخر حدَّه إلى المجموع.
- title: {en: Between two tanks, ar: الجريان بين خزانين}
  equations: [H = Ke*Q^2, Q = sqrt(H/Ke)]
  note:
    en: The losses use up the whole difference in level. They include the entrance, $k = 0.5$, and the exit, $k = 1$, unless the problem neglects them.
    ar: تستهلك الفواقد فرق المنسوب كله، ومنها فاقد المدخل $k = 0.5$ وفاقد المخرج $k = 1$، ما لم تهملهما المسألة.
- title: {en: The equivalent pipe, ar: الأنبوب المكافئ}
  equations: [Le/De^5 = L1/D1^5 + L2/D2^5]
  note:
    en: It loses the same head at the same discharge. This short form needs one $lam$ throughout and no local losses; otherwise equate its $K$ to $Ke$.
    ar: هو أنبوب يفقد الضاغط نفسه عند الغزارة نفسها. تشترط هذه الصيغة المختصرة تساوي $lam$ في الأنابيب كلها وإهمال الفواقد المحلية، وإلا فاجعل ثابت مقاومته مساويًا $Ke$.
