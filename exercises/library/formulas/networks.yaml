- title: {en: In each pipe, ar: في كل أنبوب}
  equations: [h = K*Q*abs(Q), K = K0*(lam*L/D^5 + sum_k/D^4)]
  note:
    en: Choose a direction for each pipe. A negative discharge runs the other way, and its loss is negative too. If Fanning’s factor is given, $lam = 4*f$.
    ar: افرض اتجاهًا لكل أنبوب؛ فالغزارة السالبة تجري بعكسه، ويكون فاقدها سالبًا أيضًا. وإذا أُعطي معامل فانينغ فإن $lam = 4*f$.
- title: {en: At each junction, ar: عند كل نقطة تفرع}
  equations: [sum_in = q]
  note:
    en: What flows in flows out, and all the pipes that meet there share one head.
    ar: ما يدخل إلى النقطة يخرج منها، والضاغط عندها واحد لكل الأنابيب الملتقية فيها.
- title: {en: Three reservoirs, ar: الخزانات الثلاثة}
  equations: [abs(Q) = sqrt(abs(Z - HJ)/K)]
  note:
    en: A tank feeds the junction if $Z > HJ$. Try $HJ$ at the middle tank’s level first; if more then arrives than leaves, $HJ$ is higher and that tank fills. Adjust it until the discharges balance.
    ar: يغذّي الخزان نقطة التفرع إذا كان $Z > HJ$. جرّب أولًا $HJ$ مساويًا منسوب الخزان الأوسط؛ فإن زاد الداخل على الخارج فالضاغط أعلى من ذلك والماء يجري إلى هذا الخزان. ثم عدّله حتى تتوازن الغزارات.
- title: {en: "Loops: the Hardy Cross method", ar: "الحلقات: طريقة هاردي كروس"}
  equations: [dQ = -(sum_h/(n*sum_slope))]
  note:
    en: Start from discharges that balance at every junction. Add $dQ$ clockwise to each pipe of its loop; a shared pipe takes both loops’ corrections, each in its own loop’s direction. Repeat until $sum_h$ is nearly zero. For Darcy-Weisbach $n = 2$, and for Hazen-Williams $n = 1.852$.
    ar: ابدأ بغزارات متوازنة عند كل نقطة تفرع. أضف $dQ$ باتجاه عقارب الساعة إلى كل أنبوب في الحلقة، ويأخذ الأنبوب المشترك تصحيحَي الحلقتين، كلًّا باتجاه حلقته. كرّر حتى يقترب $sum_h$ من الصفر. في معادلة دارسي-وايسباخ $n = 2$، وفي معادلة هازن-ويليامز $n = 1.852$.
