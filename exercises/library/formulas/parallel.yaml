- title: {en: The resistance of one branch, ar: ثابت مقاومة الفرع}
  equations: [h = K*Q^2, K = K0*(lam*L/D^5 + sum_k/D^4)]
  note:
    en: The constant is $8/(g*pi^2)$. Without local losses the second term drops out. If Fanning’s factor is given, $lam = 4*f$.
    ar: العدد الثابت هو $8/(g*pi^2)$. يسقط الحد الثاني عند إهمال الفواقد المحلية. وإذا أُعطي معامل فانينغ فإن $lam = 4*f$.
- title: {en: "One loss, and the discharges add", ar: الفاقد واحد والغزارات تُجمع}
  equations: [h = h1 = h2, Q = Q1 + Q2, 1/sqrt(Kp) = 1/sqrt(K1) + 1/sqrt(K2)]
  note:
    en: Mind the square roots, which electrical resistors do not have. Two equal branches together have a quarter of the resistance of one.
    ar: انتبه إلى الجذور التربيعية، فالفروع لا تُجمع كالمقاومات الكهربائية. ومقاومة فرعين متماثلين معًا ربع مقاومة أحدهما.
- title: {en: How the discharge divides, ar: توزّع الغزارة على الفرعين}
  equations: [Q1 = sqrt(h/K1), Q1/Q2 = sqrt(K2/K1)]
  note:
    en: Find the common loss first, from $h = Kp*Q^2$. The branch with less resistance carries more.
    ar: احسب الفاقد المشترك أولًا من $h = Kp*Q^2$. والفرع الأقل مقاومة يحمل الغزارة الأكبر.
- title: {en: A main and its branches, ar: أنبوب رئيسي يليه فرعان}
  equations: [Ke = Km + Kp, Q = sqrt(H/Ke)]
  note:
    en: The pair acts as one pipe in series with the main. A line that is doubled over part of its length is solved in the same way.
    ar: يُعامل الفرعان كأنبوب واحد موصول على التسلسل مع الأنبوب الرئيسي. وبالطريقة نفسها يُحل الخط الذي مُدّ أنبوب ثانٍ بجوار جزء منه.
