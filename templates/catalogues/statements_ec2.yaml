# Eurocode 2: what the rule book says where a rule is unclear without words. Model-written, in both languages.
ec2.own.strength.check.statement:
  en: 'Plane sections stay plane. Concrete takes no tension, and follows the parabola and rectangle up to $\varepsilon_{cu2}$; a wholly compressed section pivots where the strain is $\varepsilon_{c2}$. Bars displace concrete, and are elastic up to $f_{yd}$. $U$ is the demand over the strength along its ray.'
  ar: 'يبقى القطاع مستويا. ويهمل شد الخرسانة، ويتبع الضغط القطع المكافئ والمستطيل حتى $\varepsilon_{cu2}$، ويدور القطاع المضغوط كله حول موضع الانفعال $\varepsilon_{c2}$. وتطرح مساحة الأسياخ، وهي مرنة حتى $f_{yd}$. والنسبة $U$ هي المطلوب على المقاومة على شعاعه.'
  levant: 'يبقى المقطع مستويا. ويهمل شد البيتون، ويتبع الضغط القطع المكافئ والمستطيل حتى $\varepsilon_{cu2}$، ويدور المقطع المضغوط كله حول موضع التشوه $\varepsilon_{c2}$. وتطرح مساحة القضبان، وهي مرنة حتى $f_{yd}$. والنسبة $U$ هي المطلوب على المقاومة على شعاعه.'
ec2.peak_strain.statement:
  en: 'The fixed value holds up to C50, and the formula above it.'
  ar: 'تسري القيمة الثابتة حتى C50، والمعادلة لما فوقها.'
ec2.ultimate_strain.statement:
  en: 'The fixed value holds up to C50, and the formula above it.'
  ar: 'تسري القيمة الثابتة حتى C50، والمعادلة لما فوقها.'
ec2.exponent.statement:
  en: 'The fixed value holds up to C50, and the formula above it.'
  ar: 'تسري القيمة الثابتة حتى C50، والمعادلة لما فوقها.'
ec2.humidity_factor.statement:
  en: 'The shorter form holds for a mean strength of up to 35 MPa.'
  ar: 'تسري الصيغة الأقصر لمتوسط مقاومة حتى 35 MPa.'
ec2.age_by_cement.statement:
  en: 'The exponent is −1, 0 and 1 for cements S, N and R.'
  ar: 'الأس هو −1 و0 و1 للأسمنت S وN وR.'
ec2.effective_creep.statement:
  en: 'By moments for loads by case. By axial forces for factored loads, or where there is no moment.'
  ar: 'بالعزوم للأحمال المعطاة بالحالات، وبالقوى المحورية للأحمال المصعدة أو عند انعدام العزم.'
ec2.bowed_ratio.statement:
  en: 'It holds with load between the ends, and where the imperfection''s moment reaches the larger analysed one.'
  ar: 'تسري مع الحمل بين الطرفين، وحين يبلغ عزم عيوب التنفيذ أكبر عزمي التحليل.'
ec2.curvature_factor.statement:
  en: '$r_{0}$ is 1 with load between the ends, or with no analysed moment. It is at least $1 - 10 M_{A} / M_{i}$.'
  ar: 'تؤخذ $r_{0}$ مساوية 1 مع الحمل بين الطرفين أو عند انعدام عزوم التحليل، ولا تقل عن $1 - 10 M_{A} / M_{i}$.'
ec2.second_order_moment.statement:
  en: 'The form with the equivalent moment is for a braced column without load between its ends.'
  ar: 'صيغة العزم المكافئ للعمود المقيد الذي لا حمل بين طرفيه.'
ec2.strut_slope.statement:
  en: 'It lies between 1 and 2.5, or 1.25 under tension in the UK annex.'
  ar: 'يقع بين 1 و2.5، أو 1.25 مع الشد في الملحق البريطاني.'
ec2.strut_share.statement:
  en: 'It applies above 0.6 of the design strength. Below that the factor is 1.'
  ar: 'يسري فوق 0.6 من المقاومة التصميمية، ودون ذلك يساوي 1.'
ec2.structural_class.statement:
  en: 'It is 4 unless given, and one lower from C30 for X0 and XC1, C35 for XC2 and XC3, C40 for XC4, XD1, XD2 and XS1, and C45 for the rest.'
  ar: 'هي 4 ما لم تحدد، وتنقص واحدا ابتداء من C30 للفئتين X0 وXC1، ومن C35 للفئتين XC2 وXC3، ومن C40 للفئات XC4 وXD1 وXD2 وXS1، ومن C45 للباقي.'
ec2.durability_cover.statement:
  en: 'In class 4, in mm: X0 10, XC1 15, XC2 and XC3 25, XC4 30, XD1 and XS1 35, XD2 and XS2 40, XD3 and XS3 45. Each class changes it by 5, and it is at least 10.'
  ar: 'في الفئة 4 بالملليمتر: X0 10، XC1 15، XC2 وXC3 25، XC4 30، XD1 وXS1 35، XD2 وXS2 40، XD3 وXS3 45. وتغيره كل فئة بمقدار 5، ولا يقل عن 10.'
ec2.bond_strength.statement:
  en: 'The reduced form is for bars above 32 mm. The concrete counts up to C60.'
  ar: 'الصيغة المخفضة للأسياخ فوق 32 mm. وتحتسب المقاومة حتى C60.'
  levant: 'الصيغة المخفضة للقضبان فوق 32 mm. وتحتسب المقاومة حتى C60.'
ec2.enough_lap_links.statement:
  en: 'It applies to bars of 20 mm and more.'
  ar: 'يسري على الأسياخ من قطر 20 mm فأكثر.'
  levant: 'يسري على القضبان من قطر 20 mm فأكثر.'
