- title: {en: Continuity, ar: معادلة الاستمرارية}
  equations: [Q = A1*V1 = A2*V2, A = pi*D^2/4]
  note:
    en: Section 1 is upstream and section 2 downstream. Half the diameter means four times the velocity.
    ar: المقطع 1 قبل تغيّر القطر والمقطع 2 بعده. إذا نقص القطر إلى نصفه صارت السرعة أربعة أمثالها.
- title: {en: Any fitting, ar: الفاقد المحلي عمومًا}
  equations: [h = k*(V^2/(2*g))]
  note:
    en: A sharp entrance from a tank has $k = 0.5$, and an exit into a tank has $k = 1$. For a valve or an elbow, the problem gives $k$.
    ar: في المدخل الحاد من خزان $k = 0.5$، وفي المخرج إلى خزان $k = 1$. أما معامل الصمام أو الكوع فيُعطى في نص المسألة.
- title: {en: Sudden enlargement, ar: التوسع المفاجئ}
  equations: [h = (V1 - V2)^2/(2*g), k = (1 - A1/A2)^2]
  note:
    en: This $k$ goes with $V1$, the velocity in the narrow pipe. The ratio of the areas is the square of the ratio of the diameters.
    ar: يُستعمل هذا المعامل مع $V1$، أي السرعة في الأنبوب الضيق. ونسبة المساحتين هي مربع نسبة القطرين.
- title: {en: Sudden contraction, ar: التضيق المفاجئ}
  equations: [h = k*(V2^2/(2*g)), k = 0.5*(1 - A2/A1)]
  note:
    en: The narrow pipe’s velocity is used again, and here it is $V2$. Books differ on this $k$, so use the problem’s own where it gives one.
    ar: تُستعمل هنا أيضًا السرعة في الأنبوب الضيق، وهي $V2$. وتختلف المراجع في هذا المعامل، فاعتمد ما تعطيه المسألة إن ذكرته.
