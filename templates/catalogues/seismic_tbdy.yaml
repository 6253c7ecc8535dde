# TBDY 2018, with TS 500. The Arabic is model-written.
ts.seismic.vertical_spectrum:
  en: 'Not checked: in design classes 1 and 2, inclined columns, columns on beams, spans from 20 m and cantilevers from 5 m need a vertical spectrum in the analysis.'
  ar: 'لم يتم التحقق: في فئتي التصميم 1 و 2 يلزم طيف رأسي في التحليل للأعمدة المائلة والمزروعة، وللبحور من 20 م والكوابيل من 5 م.'
  levant: 'لم يتم التحقق: في فئتي التصميم 1 و 2 يلزم طيف رأسي في التحليل للأعمدة المائلة والمزروعة، وللمجازات من 20 م والأظفار من 5 م.'
ts.seismic.coefficient:
  en: Stability coefficient
  ar: معامل الاستقرار
ts.seismic.coefficients:
  en: Stability coefficients {direction}
  ar: معاملات الاستقرار {direction}
ts.seismic.coefficient_limit:
  en: Limit below which second-order effects are ignored
  ar: الحد الذي تهمل دونه تأثيرات الدرجة الثانية
ts.seismic.second_order_factor:
  en: Factor on the earthquake in all storeys
  ar: معامل تكبير الزلزال في جميع الأدوار
  levant: معامل تكبير الزلزال في جميع الطوابق
ts.seismic.second_order.yes:
  en: Second-order effects enlarge the earthquake
  ar: تكبر تأثيرات الدرجة الثانية قوى الزلزال
ts.seismic.second_order.no:
  en: Second-order effects add nothing to the earthquake
  ar: لا تضيف تأثيرات الدرجة الثانية شيئا إلى الزلزال
ts.seismic.factor_applied:
  en: The earthquake's forces take a factor of {factor}.
  ar: تضرب قوى الزلزال في {factor}.
ts.seismic.no_storey_data:
  en: For the earthquake's second-order effects {direction}, each storey needs its 'weight' or 'loads', and a 'shear' and 'drift'.
  ar: لتأثيرات الدرجة الثانية للزلزال {direction} يلزم لكل واحد من الأدوار weight أو loads، مع shear و drift.
  levant: لتأثيرات الدرجة الثانية للزلزال {direction} يلزم لكل واحد من الطوابق weight أو loads، مع shear و drift.
ts.seismic.no_factors:
  en: The limit on second-order effects {direction} needs 'R' and 'overstrength' under 'seismic'.
  ar: يحتاج حد تأثيرات الدرجة الثانية {direction} إلى R و overstrength ضمن seismic.
ts.seismic.axial_limit:
  en: Greatest axial force in an earthquake
  ar: أقصى قوة محورية في الزلزال
ts.seismic.axial:
  en: Axial force in an earthquake
  ar: القوة المحورية في الزلزال
ts.seismic.axial.remedy:
  en: Enlarge the section, or use a stronger concrete.
  ar: زد أبعاد القطاع أو ارفع رتبة الخرسانة.
  levant: زد أبعاد المقطع أو ارفع رتبة البيتون.
ts.seismic.least_yield:
  en: Grade of the steel
  ar: رتبة التسليح
ts.seismic.least_yield.remedy:
  en: Use B420C or B500C, for the ties too.
  ar: استخدم B420C أو B500C، وللكانات أيضا.
  levant: استخدم B420C أو B500C، وللأساور أيضا.
ts.seismic.least_bar:
  en: Smallest bar
  ar: أصغر قطر للأسياخ
  levant: أصغر قطر للقضبان
ts.seismic.least_bar.remedy:
  en: Use bars of 14 mm or more.
  ar: استخدم قطر 14 مم أو أكبر.
ts.seismic.strong_concrete:
  en: TBDY allows up to C80 with the stress block of EN 1992-1-1. That is not used here, so the limit of C50 in TS 500 stands.
  ar: يسمح TBDY حتى الرتبة C80 مع مستطيل إجهادات EN 1992-1-1، وهو غير مستعمل هنا، فيبقى حد الرتبة C50 في TS 500 ساريا.
ts.seismic.ductile_bars:
  en: The bars must be B420C or B500C, or S420 within the code's limits.
  ar: يجب أن تكون الأسياخ من B420C أو B500C، أو S420 ضمن حدود الكود.
  levant: يجب أن تكون القضبان من B420C أو B500C، أو S420 ضمن حدود الكود.
ts.seismic.under_wall:
  en: A wall may not stand on columns.
  ar: لا يجوز أن يرتكز حائط قص على أعمدة.
  levant: لا يجوز أن يرتكز جدار قص على أعمدة.
ts.seismic.cantilever_zone:
  en: End zone at a cantilever's base
  ar: منطقة التكثيف عند قاعدة العمود الكابولي
  levant: منطقة التكثيف عند قاعدة العمود الظفري
ts.seismic.pitch_limit:
  en: Greatest pitch of the spiral
  ar: أقصى خطوة للحلزون
ts.seismic.lap_spacing_limit:
  en: Greatest spacing along the lap
  ar: أقصى تباعد على طول التراكب
ts.seismic.hoop_side:
  en: Between the centres of the outer legs
  ar: المسافة بين محوري الفرعين الخارجيين
ts.seismic.ring_provided:
  en: Volumetric ratio provided
  ar: النسبة الحجمية المتوفرة
ts.seismic.half:
  en: Limited ductility needs half the amount
  ar: يكفي نصف الكمية في الممطولية المحدودة
  levant: يكفي نصف الكمية في المطاوعة المحدودة
ts.seismic.two_thirds.yes:
  en: The axial force is light, so two thirds of the hoops will do
  ar: القوة المحورية صغيرة، فيكفي ثلثا كمية الكانات
  levant: القوة المحورية صغيرة، فيكفي ثلثا كمية الأساور
ts.seismic.two_thirds.no:
  en: The whole amount of hoops is needed
  ar: تلزم كمية الكانات كاملة
  levant: تلزم كمية الأساور كاملة
ts.seismic.hoop_size:
  en: Size of the hoops
  ar: قطر الكانات
  levant: قطر الأساور
ts.seismic.hoop_size.remedy:
  en: Use hoops of 8 mm or more.
  ar: استخدم قطر 8 مم أو أكبر.
ts.seismic.leg_spacing:
  en: Distance between legs
  ar: المسافة بين الأفرع
ts.seismic.leg_spacing.remedy:
  en: Add legs, or use larger hoops.
  ar: زد الأفرع أو قطر الكانات.
  levant: زد الأفرع أو قطر الأساور.
ts.seismic.least_spacing:
  en: Least spacing in the end zones
  ar: أدنى تباعد في منطقتي التكثيف
ts.seismic.least_spacing.remedy:
  en: Use larger hoops or more legs, further apart.
  ar: زد قطر الكانات أو أفرعها وباعد بينها.
  levant: زد قطر الأساور أو أفرعها وباعد بينها.
ts.seismic.hooks:
  en: Hoops and crossties have one size and spacing, and hooks of 135° with tails of 6 diameters and 80 mm.
  ar: للكانات والشناكل قطر وتباعد واحد، وخطافات بزاوية 135° بطرف لا يقل عن 6 أمثال القطر و 80 مم.
  levant: للأساور والشناكل قطر وتباعد واحد، وعكفات بزاوية 135° بطرف لا يقل عن 6 أمثال القطر و 80 مم.
ts.seismic.hoops_continue:
  en: The end zone's hoops run through the joint at {spacing}, and {depth} into a foundation.
  ar: تستمر كانات منطقة التكثيف خلال العقدة بتباعد {spacing}، وداخل الأساس بعمق {depth}.
  levant: تستمر أساور منطقة التكثيف خلال العقدة بتباعد {spacing}، وداخل الأساس بعمق {depth}.
ts.seismic.hinge_moment:
  en: Moment at a hinge
  ar: العزم عند المفصل اللدن
ts.seismic.amplified_shear:
  en: Shear with the earthquake times $D$
  ar: القص مع الزلزال مضروبا في $D$
ts.seismic.greatest_shear:
  en: Greatest shear on the section
  ar: أقصى قص على القطاع
  levant: أقصى قص على المقطع
ts.seismic.shear_section:
  en: Section's limit on shear
  ar: حد القطاع في القص
  levant: حد المقطع في القص
ts.seismic.shear_section.remedy:
  en: Enlarge the section, or use a stronger concrete.
  ar: زد أبعاد القطاع أو ارفع رتبة الخرسانة.
  levant: زد أبعاد المقطع أو ارفع رتبة البيتون.
ts.seismic.confined:
  en: Beams confine all four faces
  ar: تطوق الكمرات الأوجه الأربعة
  levant: تطوق الجوائز الأوجه الأربعة
ts.seismic.unconfined:
  en: The joint is not confined on all four faces
  ar: العقدة غير مطوقة من الأوجه الأربعة
ts.seismic.roof_joint:
  en: Not required where no column continues above.
  ar: غير مطلوب إذا لم يستمر العمود إلى أعلى.
ts.seismic.light_columns:
  en: Not required where the columns are lightly loaded.
  ar: غير مطلوب إذا كانت الأعمدة خفيفة الحمل.
ts.seismic.weak_allowed:
  en: The beams are the stronger here, which the storey allows with {share}.
  ar: الكمرات هنا هي الأقوى، ويسمح الدور بذلك لأن {share}.
  levant: الجوائز هنا هي الأقوى، ويسمح الطابق بذلك لأن {share}.
ts.seismic.share:
  en: Share of the shear that strong columns carry
  ar: نصيب الأعمدة القوية من القص
ts.seismic.least_share:
  en: Share of strong columns
  ar: نصيب الأعمدة القوية
ts.seismic.least_share.remedy:
  en: Strengthen more columns, or design all frames for limited ductility.
  ar: قو أعمدة أكثر، أو صمم جميع الإطارات بممطولية محدودة.
  levant: قو أعمدة أكثر، أو صمم جميع الإطارات بمطاوعة محدودة.
ts.seismic.no_share:
  en: Some weak joints may be allowed, but that needs the earthquake shear of every column of the storey. List them all, and set 'all_columns' under 'seismic'.
  ar: قد يسمح ببعض العقد الضعيفة، ويلزم لذلك قص الزلزال في كل أعمدة الدور. أدرجها كلها واضبط all_columns ضمن seismic.
  levant: قد يسمح ببعض العقد الضعيفة، ويلزم لذلك قص الزلزال في كل أعمدة الطابق. أدرجها كلها واضبط all_columns ضمن seismic.
ts.seismic.beside_weak:
  en: Strength with the moments divided by $\alpha_{i}$
  ar: المقاومة مع قسمة العزوم على $\alpha_{i}$
ts.seismic.beside_weak.remedy:
  en: Add bars, or strengthen the storey's weak columns.
  ar: زد التسليح، أو قو الأعمدة الضعيفة في الدور.
  levant: زد التسليح، أو قو الأعمدة الضعيفة في الطابق.
ts.seismic.reading.confinement:
  en: The core's area reaches the outside of the hoops, and its side their centres. The two thirds follow the greatest seismic axial force, and are not compounded with the half.
  ar: تقاس مساحة اللب إلى خارج الكانات، وضلعه إلى محاورها. ويحكم الثلثين أكبر قوة محورية في الزلازل، ولا يجمعان مع النصف.
  levant: تقاس مساحة اللب إلى خارج الأساور، وضلعه إلى محاورها. ويحكم الثلثين أكبر قوة محورية في الزلازل، ولا يجمعان مع النصف.
ts.seismic.reading.laps:
  en: A lap has the length of TS 500 and is centred at mid-height. The middle third must hold one anchorage length of it.
  ar: طول التراكب وفق TS 500 ومركزه في منتصف الارتفاع، ويجب أن يتسع الثلث الأوسط لطول تثبيت واحد منه.
ts.seismic.reading.shear:
  en: The beams limit an end moment only where the columns are the stronger. The shear from the hinges counts wholly as the earthquake's, and the concrete takes the least axial force. The limit of TS 500 on crushing is kept.
  ar: لا تحد الكمرات من عزم الطرف إلا إذا كانت الأعمدة أقوى. ويعد القص الناتج عن المفاصل كله من الزلزال، وتحسب مساهمة الخرسانة بأقل قوة محورية. ويبقى حد الانسحاق في TS 500 ساريا.
  levant: لا تحد الجوائز من عزم الطرف إلا إذا كانت الأعمدة أقوى. ويعد القص الناتج عن المفاصل كله من الزلزال، وتحسب مساهمة البيتون بأقل قوة محورية. ويبقى حد الانسحاق في TS 500 ساريا.
ts.seismic.reading.joints:
  en: A joint has this column's section, a circle counting as the square of its area, and the weakest concrete that meets there. A column's shear is taken off only where both columns' are known.
  ar: يؤخذ للعقدة قطاع هذا العمود، والدائرة كمربع يساويها في المساحة، مع أدنى مقاومة للخرسانة عندها. ولا يطرح قص العمود إلا إذا عرف قص العمودين.
  levant: يؤخذ للعقدة مقطع هذا العمود، والدائرة كمربع يساويها في المساحة، مع أدنى مقاومة للبيتون عندها. ولا يطرح قص العمود إلا إذا عرف قص العمودين.
ts.seismic.reading.second_order:
  en: '$\theta$ takes the storey''s drift and shear as given. Where its seismic weight is not given, its whole gravity load stands for it. The magnifiers of TS 500 apply as well.'
  ar: يحسب $\theta$ من إزاحة الدور وقصه كما أعطيا. وإذا لم يذكر وزنه الزلزالي أخذ كامل حمله الرأسي. وتطبق معاملات التكبير في TS 500 أيضا.
  levant: يحسب $\theta$ من إزاحة الطابق وقصه كما أعطيا. وإذا لم يذكر وزنه الزلزالي أخذ كامل حمله الرأسي. وتطبق معاملات التكبير في TS 500 أيضا.
