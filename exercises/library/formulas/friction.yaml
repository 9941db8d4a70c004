- title: {en: Darcy-Weisbach equation, ar: معادلة دارسي-وايسباخ}
  equations: [hf = lam*(L/D)*(V^2/(2*g)), V = 4*Q/(pi*D^2)]
  note:
    en: It holds for laminar and turbulent flow alike, in a pipe that runs full.
    ar: تصح في الجريان الصفحي والمضطرب على السواء، ما دام الأنبوب ممتلئًا.
- title: {en: "Darcy or Fanning?", ar: دارسي أم فانينغ؟}
  equations: [lam = 4*f, hf = 4*f*(L/D)*(V^2/(2*g))]
  note:
    en: Some books write $f$ for Darcy’s factor too. See which one the problem names, or the loss will be wrong by a factor of four.
    ar: ترمز بعض الكتب إلى معامل دارسي أيضًا بالحرف $f$. تحقّق أيَّ المعاملين تعطي المسألة، فالخلط بينهما يضرب الفاقد في أربعة أو يقسمه عليها.
- title: {en: Reynolds number, ar: عدد رينولدز}
  equations: [Re = V*D/nu]
  note:
    en: The flow is laminar up to 2000 and turbulent from 4000. No law holds between them; there we take $lam$ on the straight line that joins its two end values.
    ar: الجريان صفحي حتى 2000، ومضطرب ابتداءً من 4000. ولا يصح بينهما قانون، فنأخذ $lam$ هناك من المستقيم الواصل بين قيمتيه عند الحدّين.
- title: {en: Laminar flow, ar: الجريان الصفحي}
  equations: [lam = 64/Re, hf = 32*nu*L*V/(g*D^2)]
  note:
    en: The roughness plays no part, and the loss is proportional to the velocity.
    ar: لا أثر للخشونة هنا، والفاقد يتناسب طردًا مع السرعة.
- title: {en: "Turbulent flow: Colebrook-White", ar: "الجريان المضطرب: معادلة كولبروك-وايت"}
  equations: ["1/sqrt(lam) = -(2*log10(eps/(3.7*D) + 2.51/(Re*sqrt(lam))))"]
  note:
    en: Put $lam = 0.02$ on the right, work out a new value, and repeat until it settles. The Moody diagram is a plot of this equation.
    ar: عوّض $lam = 0.02$ في الطرف الأيمن واحسب قيمة جديدة، ثم كرّر حتى تستقر. ومخطط مودي رسم لهذه المعادلة.
- title: {en: Hazen-Williams equation, ar: معادلة هازن-ويليامز}
  equations: [hf = 10.67*L*Q^1.852/(C^1.852*D^4.871)]
  note:
    en: An empirical law for water at ordinary temperatures. Its constant is for metres and seconds only.
    ar: علاقة تجريبية للماء في درجات الحرارة العادية، ولا يصح ثابتها إلا بالمتر والثانية.
