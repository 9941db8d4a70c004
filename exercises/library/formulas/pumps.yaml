- title: {en: The system curve, ar: منحنى النظام}
  equations: [Hp = Hs + K*Q^2, K = K0*(lam*L/D^5 + sum_k/D^4)]
  note:
    en: The pump must lift the water and make up the losses. Add the $K$ of the suction and delivery pipes. If Fanning’s factor is given, $lam = 4*f$.
    ar: على المضخة أن ترفع الماء وأن تعوّض الفواقد. اجمع ثابتَي المقاومة لأنبوبَي السحب والدفع. وإذا أُعطي معامل فانينغ فإن $lam = 4*f$.
- title: {en: The pump’s curve, ar: منحنى المضخة}
  equations: [Hp = a - b*Q^2]
  note:
    en: This is its usual form. Identical pumps in series add their heads at one discharge; in parallel they add their discharges at one head.
    ar: هذه صورته الشائعة. في المضخات المتماثلة الموصولة على التسلسل تُجمع الضواغط عند الغزارة نفسها، وعلى التوازي تُجمع الغزارات عند الضاغط نفسه.
- title: {en: The operating point, ar: نقطة التشغيل}
  equations: [Q = sqrt((a - Hs)/(b + K))]
  note:
    en: The pump runs where the two curves cross. It delivers only if $a > Hs$.
    ar: تعمل المضخة عند تقاطع المنحنيين، ولا تدفع الماء إلا إذا كان $a > Hs$.
- title: {en: Power and efficiency, ar: القدرة والكفاءة}
  equations: [Pw = rho*g*Q*Hp, P = Pw/eta]
  note:
    en: The result is in watts; divide by 1000 for kilowatts. The shaft always takes more than the water gains.
    ar: الناتج بالواط، ويُقسم على 1000 للتحويل إلى الكيلوواط. والقدرة على المحور أكبر دائمًا مما يكتسبه الماء.
