# ACI 318. The Arabic is model-written.
aci.block_ratio:
  en: Stress block factor
  ar: معامل عمق مستطيل الإجهادات
  levant: عامل عمق مستطيل الإجهادات
aci.lightweight:
  en: Lightweight concrete factor
  ar: معامل الخرسانة الخفيفة
  levant: عامل البيتون الخفيف
aci.capped_concrete:
  en: Concrete strength, limited where its root is used
  ar: مقاومة الخرسانة بعد تحديد قيمة جذرها
  levant: مقاومة البيتون بعد تحديد قيمة جذرها
aci.capped_yield:
  en: Yield strength, limited for this use
  ar: إجهاد الخضوع بعد تحديده لهذا الاستخدام
  levant: حد السيلان بعد تحديده لهذا الاستخدام
aci.least_concrete:
  en: Least concrete strength
  ar: الحد الأدنى لمقاومة الخرسانة
  levant: الحد الأدنى لمقاومة البيتون
aci.least_concrete.remedy:
  en: Use stronger concrete.
  ar: ارفع مقاومة الخرسانة.
  levant: ارفع مقاومة البيتون.
aci.greatest_yield:
  en: Greatest yield strength for design
  ar: أقصى إجهاد خضوع مسموح في التصميم
  levant: أقصى حد سيلان مسموح في التصميم
aci.greatest_yield.remedy:
  en: Design with a yield strength within the limit.
  ar: صمم بقيمة $f_{y}$ لا تتجاوز الحد.

# Slenderness
aci.sway_length_factor:
  en: Length factor by the chart, sway
  ar: 'معامل الطول الفعال للعمود غير المقيد جانبياً: حل معادلة المخطط'
  levant: 'عامل الطول الفعال للعمود المنزاح جانبياً: حل معادلة المخطط'
aci.braced_length_factor:
  en: Length factor by the chart, braced
  ar: 'معامل الطول الفعال للعمود المقيد جانبياً: حل معادلة المخطط'
  levant: 'عامل الطول الفعال للعمود المسند جانبياً: حل معادلة المخطط'
aci.unit_length_factor:
  en: 'Effective length factor, braced: taken as 1, as none is given'
  ar: 'معامل الطول الفعال للعمود المقيد جانبياً: يؤخذ 1 لعدم تحديده'
  levant: 'عامل الطول الفعال للعمود المسند جانبياً: يؤخذ 1 لعدم تحديده'
aci.cantilever:
  en: The braced storey does not hold this column, which has a free end or its own $k$ for sway. It is treated as a cantilever, with that $k$ throughout.
  ar: لا يمسك الدور المقيد هذا العمود، فله طرف حر أو قيمة $k$ معطاة للانزياح. لذلك يعامل ككابولي وتستخدم تلك القيمة في جميع الخطوات.
  levant: لا يمسك الطابق المسند هذا العمود، فله طرف حر أو قيمة $k$ معطاة للانزياح. لذلك يعامل كظفر وتستخدم تلك القيمة في جميع الخطوات.
aci.cantilever_moment_factor:
  en: Moment factor of a cantilever
  ar: معامل العزم للكابولي
  levant: عامل العزم للظفر
aci.single_curvature:
  en: End moments, in single curvature
  ar: عزما الطرفين، والانحناء مفرد
  levant: عزما الطرفين، والانحناء باتجاه واحد
aci.double_curvature:
  en: End moments, in double curvature
  ar: عزما الطرفين، والانحناء مزدوج
  levant: عزما الطرفين، والانحناء باتجاهين
aci.end_ratio:
  en: Ratio of the end moments
  ar: نسبة عزمي الطرفين
aci.slenderness_neglected:
  en: The column is short, so slenderness is neglected.
  ar: العمود قصير، لذلك يهمل تأثير النحافة.
aci.sustained_ratio:
  en: Sustained load ratio
  ar: نسبة الحمل الدائم
  levant: نسبة الحمولة المستديمة
aci.sustained_shear_ratio:
  en: Sustained share of the storey's shear
  ar: نسبة الجزء الدائم من قص الدور
  levant: نسبة الجزء المستديم من قص الطابق
aci.rigidity:
  en: Effective flexural stiffness
  ar: الجساءة الفعالة
  levant: الصلابة الفعالة
aci.refined_share:
  en: Effective share of the gross inertia
  ar: النسبة الفعالة من عزم القصور الذاتي
  levant: النسبة الفعالة من عزم العطالة
aci.refined_inertia:
  en: Effective moment of inertia
  ar: عزم القصور الذاتي الفعال
  levant: عزم العطالة الفعال
aci.stable:
  en: Stability of the column
  ar: استقرار العمود
aci.stable.remedy:
  en: The column buckles. Enlarge the section, shorten the column, or stiffen its joints.
  ar: يتعرض العمود للانبعاج. زد أبعاد القطاع أو قلل طول العمود أو زد جساءة العقد.
  levant: يتعرض العمود للتحنيب. زد أبعاد المقطع أو قلل طول العمود أو زد صلابة العقد.
aci.stable_cantilever:
  en: Stability of the column as a cantilever
  ar: استقرار العمود ككابولي
  levant: استقرار العمود كظفر
aci.stable_cantilever.remedy:
  en: The column buckles. Enlarge the section, shorten the column, or hold its free end.
  ar: يتعرض العمود للانبعاج. زد أبعاد القطاع أو قلل طول العمود أو امنع حركة طرفه الحر.
  levant: يتعرض العمود للتحنيب. زد أبعاد المقطع أو قلل طول العمود أو امنع حركة طرفه الحر.
aci.storey_magnifier:
  en: Sway magnifier of the storey
  ar: معامل تكبير عزوم الانزياح للدور
  levant: عامل تكبير عزوم الانزياح للطابق
aci.moment_after_sway:
  en: End moment with sway
  ar: العزم مع الانزياح
aci.second_order_ratio:
  en: Second- over first-order moment
  ar: نسبة عزم الدرجة الثانية إلى الأولى
aci.second_order_limit:
  en: Limit on second-order moments
  ar: حد عزوم الدرجة الثانية
aci.second_order_limit.remedy:
  en: Stiffen the column or its storey, or brace the storey.
  ar: زد جساءة العمود أو الدور، أو قيد الدور جانبياً.
  levant: زد صلابة العمود أو الطابق، أو اسند الطابق جانبياً.
aci.caution.lesser_end:
  en: In {combinations}, the moment at the lesser end of column {column} grows by more than 1.4. Its greatest moment does not, so the limit is taken as met.
  ar: في التراكيب {combinations} يزداد عزم الطرف الأصغر للعمود {column} بأكثر من 1.4 ولا يزداد أكبر عزومه بهذا القدر، لذلك يعد الحد محققاً.
aci.first_order_unknown:
  en: The moments already include sway effects and their first-order values are not known, so the 1.4 limit is checked for magnification along the length only.
  ar: تتضمن العزوم تأثير الانزياح وقيمها من الدرجة الأولى غير معروفة، لذلك تم التحقق من الحد 1.4 للتكبير على طول العمود فقط.

# Storeys
aci.stability_index:
  en: Stability index
  ar: معامل الاتزان
  levant: دليل الاستقرار
aci.sways.yes:
  en: The storey sways, by its greatest stability index
  ar: الدور غير مقيد جانبياً، حسب أكبر قيمة لمعامل الاتزان
  levant: الطابق منزاح جانبياً، حسب أكبر قيمة لدليل الاستقرار
aci.sways.no:
  en: Even its greatest stability index lets the storey count as braced
  ar: أكبر قيمة لمعامل الاتزان تسمح باعتبار الدور غير قابل للانزياح
  levant: أكبر قيمة لدليل الاستقرار تسمح باعتبار الطابق غير قابل للانزياح
aci.lateral_stiffness:
  en: Gross lateral stiffness of a column
  ar: الجساءة الجانبية الكلية للعمود
  levant: الصلابة الجانبية الكلية للعمود
aci.columns_lateral_stiffness:
  en: Gross lateral stiffness of all the storey's columns
  ar: الجساءة الجانبية الكلية لجميع أعمدة الدور
  levant: الصلابة الجانبية الكلية لجميع أعمدة الطابق
aci.stiff_bracing.yes:
  en: The bracing is stiff enough to brace the columns
  ar: جساءة عناصر التقييد كافية لمنع انزياح الأعمدة
  levant: صلابة عناصر السند كافية لمنع انزياح الأعمدة
aci.stiff_bracing.no:
  en: The bracing is not stiff enough to brace the columns
  ar: جساءة عناصر التقييد غير كافية لمنع انزياح الأعمدة
  levant: صلابة عناصر السند غير كافية لمنع انزياح الأعمدة
aci.sway_magnifier:
  en: Sway magnifier
  ar: معامل تكبير عزوم الانزياح
  levant: عامل تكبير عزوم الانزياح
aci.stable_storey:
  en: Stability of the storey
  ar: استقرار الدور
  levant: استقرار الطابق
aci.stable_storey.remedy:
  en: The storey buckles sideways on the columns that are listed. If that is all of them, enlarge its columns, stiffen its beams, or brace it.
  ar: يتعرض الدور للانبعاج الجانبي بالأعمدة المدرجة. إن كانت هي جميع أعمدته فزد أبعادها أو زد جساءة الكمرات أو قيد الدور جانبياً.
  levant: يتعرض الطابق للتحنيب الجانبي بالأعمدة المدرجة. إن كانت هي جميع أعمدته فزد أبعادها أو زد صلابة الجوائز أو اسند الطابق جانبياً.
aci.index_applies:
  en: Limit of the stability index method
  ar: حد طريقة معامل الاتزان
  levant: حد طريقة دليل الاستقرار
aci.index_applies.remedy:
  en: Stiffen the storey, or magnify by its critical load or by a second-order analysis.
  ar: زد جساءة الدور، أو احسب تكبير العزوم بطريقة $\Sigma P_{c}$ أو بتحليل من الدرجة الثانية.
  levant: زد صلابة الطابق، أو احسب تكبير العزوم بطريقة $\Sigma P_{c}$ أو بتحليل من الدرجة الثانية.
aci.index_not_permitted:
  en: The moments were magnified by a method that is not permitted above $\delta_{s} = 1.5$, so the strength found does not count.
  ar: كبرت العزوم بطريقة غير مسموحة فوق $\delta_{s} = 1.5$، فلا يعتد بنتيجة المقاومة.
aci.second_order_forces:
  en: The end moments come from a second-order analysis and are not magnified for sway again.
  ar: عزوم الأطراف ناتجة عن تحليل من الدرجة الثانية، فلا تكبر للانزياح مرة أخرى.
aci.no_columns_for_critical_load:
  en: The project lists no framed column in this direction, so the storey's critical load is not found.
  ar: لا يدرج المشروع أعمدة بشروط أطرافها في هذا الاتجاه، فلم يحسب $\Sigma P_{c}$.
aci.beams_take_moments:
  en: The beams must be designed for the magnified end moments of the columns. That is outside this report.
  ar: يجب تصميم الكمرات على عزوم أطراف الأعمدة المكبرة، وهذا خارج نطاق هذا التقرير.
  levant: يجب تصميم الجوائز على عزوم أطراف الأعمدة المكبرة، وهذا خارج نطاق هذا التقرير.

# Strength
aci.tied_factor:
  en: Strength reduction factor in compression, tied column
  ar: معامل تخفيض المقاومة في الضغط لعمود ذي كانات
  levant: عامل خفض المقاومة في الضغط لعمود ذي أساور
aci.spiral_factor:
  en: Strength reduction factor in compression, spiral column
  ar: معامل تخفيض المقاومة في الضغط لعمود ذي تسليح حلزوني
  levant: عامل خفض المقاومة في الضغط لعمود ذي تسليح حلزوني
aci.squash_load:
  en: Nominal axial strength at zero eccentricity
  ar: المقاومة الاسمية للضغط المركزي
aci.axial_cap:
  en: Greatest design axial strength
  ar: الحد الأقصى للمقاومة المحورية التصميمية
aci.tension_strength:
  en: Nominal strength in tension
  ar: المقاومة الاسمية للشد
aci.tension_strain:
  en: Net tensile strain of the furthest bar
  ar: انفعال الشد في أبعد سيخ
  levant: تشوه الشد في أبعد قضيب
aci.tension_controlled_strain:
  en: Strain from which tension controls
  ar: الانفعال الذي يبدأ عنده تحكم الشد
  levant: التشوه النسبي الذي يبدأ عنده تحكم الشد
aci.compression_controlled.yes:
  en: Compression-controlled section
  ar: القطاع محكوم بالضغط
  levant: المقطع محكوم بالضغط
aci.compression_controlled.no:
  en: The furthest bar yields in tension
  ar: أبعد سيخ يبلغ الخضوع في الشد
  levant: أبعد قضيب يبلغ السيلان في الشد
aci.tension_controlled.yes:
  en: The section is tension-controlled
  ar: القطاع محكوم بالشد
  levant: المقطع محكوم بالشد
aci.tension_controlled.no:
  en: The section is in the transition zone
  ar: القطاع في المنطقة الانتقالية
  levant: المقطع في المنطقة الانتقالية
aci.reduction:
  en: Strength reduction factor
  ar: معامل تخفيض المقاومة
  levant: عامل خفض المقاومة
aci.control.tension_controlled:
  en: Tension controls
  ar: تحكم الشد

# Shear
aci.basic_shear_stress:
  en: Basic shear stress of the concrete
  ar: إجهاد القص الأساسي للخرسانة
  levant: إجهاد القص الأساسي للبيتون
aci.web_steel_ratio:
  en: Ratio of the tension steel
  ar: نسبة تسليح الشد
aci.size_effect:
  en: Size effect factor
  ar: معامل تأثير الحجم
  levant: عامل تأثير الحجم
aci.steel_ratio_shear_stress:
  en: Shear stress of the concrete, by its steel ratio
  ar: إجهاد قص الخرسانة بدلالة نسبة التسليح
  levant: إجهاد قص البيتون بدلالة نسبة التسليح
aci.concrete_shear_stress:
  en: Shear stress of the concrete
  ar: إجهاد قص الخرسانة
  levant: إجهاد قص البيتون
aci.greatest_shear_stress:
  en: Greatest shear stress of the concrete
  ar: أقصى إجهاد قص للخرسانة
  levant: أقصى إجهاد قص للبيتون
aci.axial_shear_stress:
  en: Effect of the axial force
  ar: تأثير القوة المحورية
aci.greatest_steel_shear:
  en: Most shear that ties may carry in this section
  ar: أقصى قص يسمح بتحميله للكانات في هذا القطاع
  levant: أقصى قص يسمح بتحميله للأساور في هذا المقطع
aci.steel_shear_needed:
  en: Shear that the ties must carry
  ar: القص المطلوب من الكانات
  levant: القص المطلوب من الأساور
aci.shear_spacing_limit:
  en: Greatest spacing of shear steel
  ar: أكبر تباعد لتسليح القص
aci.has_minimum_ties.yes:
  en: The ties reach the minimum, so no size effect applies
  ar: الكانات تبلغ الحد الأدنى، فلا يطبق تأثير الحجم
  levant: الأساور تبلغ الحد الأدنى، فلا يطبق تأثير الحجم
aci.has_minimum_ties.no:
  en: The ties are below the minimum, so the size effect applies
  ar: الكانات دون الحد الأدنى، فيطبق تأثير الحجم
  levant: الأساور دون الحد الأدنى، فيطبق تأثير الحجم
aci.ties_count.yes:
  en: The ties are close enough to carry shear
  ar: تباعد الكانات يسمح باحتسابها في القص
  levant: تباعد الأساور يسمح باحتسابها في القص
aci.ties_count.no:
  en: The ties are too far apart to be counted for shear
  ar: تباعد الكانات لا يسمح باحتسابها في القص
  levant: تباعد الأساور لا يسمح باحتسابها في القص
aci.needs_ties.yes:
  en: Shear steel is required
  ar: يلزم تسليح للقص
aci.needs_ties.no:
  en: No shear steel is required
  ar: لا يلزم تسليح للقص
aci.heavy_shear.yes:
  en: The shear is heavy, so the spacing limit is halved
  ar: القص كبير، فيخفض حد التباعد إلى النصف
aci.heavy_shear.no:
  en: The usual spacing limit applies
  ar: يطبق حد التباعد المعتاد
aci.shear_spacing:
  en: Spacing of shear steel
  ar: تباعد تسليح القص
aci.shear_spacing.remedy:
  en: Set the ties closer.
  ar: قلل تباعد الكانات.
  levant: قلل تباعد الأساور.
aci.shears_interact.yes:
  en: The two shears must be checked together
  ar: يجب التحقق من قوتي القص معاً
aci.shears_interact.no:
  en: The interaction of the two shears may be neglected
  ar: يجوز إهمال التأثير المشترك لقوتي القص
aci.shear_ratio_sum:
  en: Sum of the shear ratios
  ar: مجموع نسبتي القص
aci.biaxial_shear:
  en: Shear in both directions
  ar: القص في الاتجاهين
aci.biaxial_shear.remedy:
  en: Use closer or larger ties, or enlarge the section.
  ar: قلل تباعد الكانات أو زد قطرها أو زد أبعاد القطاع.
  levant: قلل تباعد الأساور أو زد قطرها أو زد أبعاد المقطع.

# Detailing
aci.tie_gap:
  en: Clear distance between ties, against the aggregate
  ar: المسافة الصافية بين الكانات بالنسبة لمقاس الركام
  levant: المسافة الصافية بين الأساور بالنسبة لقطر الحصويات
aci.tie_gap.remedy:
  en: Use larger ties further apart.
  ar: زد قطر الكانات وزد تباعدها.
  levant: زد قطر الأساور وزد تباعدها.
aci.reduced_area:
  en: Reduced effective area of an oversized column
  ar: المساحة الفعالة المخفضة لعمود زائد الأبعاد
aci.worst_on_reduced_area:
  en: Governing point on the reduced area, in combination {name}
  ar: النقطة الحاكمة على المساحة المخفضة، في التركيب {name}
aci.on_reduced_area:
  en: Strength on the reduced area
  ar: المقاومة على المساحة المخفضة
aci.on_reduced_area.remedy:
  en: Add bars, or use larger ones.
  ar: زد عدد الأسياخ أو أقطارها.
  levant: زد عدد القضبان أو أقطارها.
aci.reduced_area_too_weak:
  en: The reduced area cannot carry the load, so the whole area counts.
  ar: لا تكفي المساحة المخفضة لتحمل القوى، لذلك تحسب المساحة كلها.
aci.no_reduced_area:
  en: 'The project has an earthquake case, so no reduced area is used: special seismic frames may not have one.'
  ar: في المشروع حالة زلازل، لذلك لا تستخدم مساحة مخفضة، فلا يسمح بها في الإطارات الزلزالية الخاصة.
aci.bars_far_apart.yes:
  en: The bars are far apart, so every one must be held
  ar: الأسياخ متباعدة، فيجب ربط كل سيخ
  levant: القضبان متباعدة، فيجب ربط كل قضيب
aci.bars_far_apart.no:
  en: Holding every other bar is enough
  ar: يكفي ربط الأسياخ بالتناوب
  levant: يكفي ربط القضبان بالتناوب
aci.core_diameter:
  en: Diameter of the core
  ar: قطر قلب القطاع
  levant: قطر نواة المقطع
aci.core_area:
  en: Area of the core
  ar: مساحة قلب القطاع
  levant: مساحة نواة المقطع
aci.spiral_ratio:
  en: Volumetric ratio of the spiral
  ar: النسبة الحجمية للحلزون
aci.least_spiral_ratio:
  en: Least volumetric ratio
  ar: الحد الأدنى للنسبة الحجمية
aci.spiral_check:
  en: Amount of spiral steel
  ar: كمية التسليح الحلزوني
aci.spiral_check.remedy:
  en: Use a smaller pitch or a larger spiral bar.
  ar: قلل خطوة الحلزون أو زد قطر السيخ.
  levant: قلل خطوة الحلزون أو زد قطر القضيب.
aci.spiral_gap:
  en: Clear distance between turns
  ar: المسافة الصافية بين لفات الحلزون
aci.least_spiral_gap:
  en: Least clear distance between turns
  ar: أقل مسافة صافية بين اللفات
aci.open_spiral:
  en: Least pitch of the spiral
  ar: الحد الأدنى لخطوة الحلزون
aci.open_spiral.remedy:
  en: Use a larger spiral bar at a greater pitch.
  ar: زد قطر السيخ وزد الخطوة.
  levant: زد قطر القضيب وزد الخطوة.
aci.close_spiral:
  en: Greatest pitch of the spiral
  ar: الحد الأقصى لخطوة الحلزون
aci.close_spiral.remedy:
  en: Use a smaller pitch.
  ar: قلل خطوة الحلزون.
aci.no_laps:
  en: Bars of this size may not be lapped. Use mechanical or welded splices.
  ar: لا يسمح بوصل أسياخ بهذا القطر بالتراكب. استخدم وصلات ميكانيكية أو ملحومة.
  levant: لا يسمح بوصل قضبان بهذا القطر بالتراكب. استخدم وصلات ميكانيكية أو ملحومة.
aci.laps_in_tension:
  en: The moments can put bars in tension, so a Class B tension lap is needed.
  ar: قد تسبب العزوم شداً في الأسياخ، فتلزم وصلة شد من الفئة B.
  levant: قد تسبب العزوم شداً في القضبان، فتلزم وصلة شد من الفئة B.
aci.laps_in_compression:
  en: The whole section stays in compression in every combination.
  ar: يبقى القطاع مضغوطاً بالكامل في جميع التراكيب.
  levant: يبقى المقطع مضغوطاً بالكامل في جميع التراكيب.
aci.compression_lap:
  en: Compression lap
  ar: وصلة الضغط
aci.lap_in_weak_concrete:
  en: Compression lap, lengthened by a third in weak concrete
  ar: وصلة الضغط بعد زيادتها بالثلث لانخفاض مقاومة الخرسانة
  levant: وصلة الضغط بعد زيادتها بالثلث لانخفاض مقاومة البيتون
aci.confinement:
  en: Confinement term
  ar: حد الإحاطة
aci.development:
  en: Development length in tension
  ar: طول التماسك في الشد
  levant: طول الإرساء في الشد
aci.tension_lap:
  en: Class B tension lap
  ar: وصلة الشد من الفئة B

# Readings
aci.reading.exact_k:
  en: '$k$ is the exact root of the alignment chart''s equation, not a reading of the chart.'
  ar: قيمة $k$ هي الحل الدقيق لمعادلة مخطط الطول الفعال، وليست قراءة من المخطط.
aci.reading.storey_class:
  en: '$Q$ is found for each combination with a lateral case, or for every combination if none has one. The storey sways if any $Q$ exceeds 0.05.'
  ar: يحسب $Q$ لكل تركيب فيه حمل جانبي، أو لجميع التراكيب إن لم يوجد. ويعد الدور غير مقيد جانبياً إذا تجاوزت أي قيمة 0.05.
  levant: يحسب $Q$ لكل تركيب فيه حمولة جانبية، أو لجميع التراكيب إن لم يوجد. ويعد الطابق منزاحاً جانبياً إذا تجاوزت أي قيمة 0.05.
aci.reading.sway_slenderness:
  en: A column free to sway is judged with its sway $k$ and the limit 22 in every combination. $\delta_{s}$ applies to the sway moments only.
  ar: يتم تقييم نحافة العمود غير المقيد جانبياً بقيمة $k$ لحالة الانزياح وبالحد 22 في جميع التراكيب. ويطبق $\delta_{s}$ على عزوم الانزياح فقط.
  levant: يتم تقييم نحافة العمود المنزاح جانبياً بقيمة $k$ لحالة الانزياح وبالحد 22 في جميع التراكيب. ويطبق $\delta_{s}$ على عزوم الانزياح فقط.
aci.reading.short_column:
  en: A short column takes its first-order moments, with no magnifier and no minimum moment.
  ar: يصمم العمود القصير على عزوم الدرجة الأولى دون تكبير ودون عزم أدنى.
aci.reading.along_length:
  en: Magnification along the length uses the braced $k$ and the end moments after sway. $C_{m}$ keeps the real ratio when the minimum moment governs, and $\beta_{dns}$ stays within 0 and 1.
  ar: يحسب التكبير على طول العمود بقيمة $k$ لحالة منع الانزياح وبعزمي الطرفين بعد تكبير الانزياح. ويحسب $C_{m}$ من النسبة الفعلية وإن حكم العزم الأدنى، وتبقى $\beta_{dns}$ بين 0 و 1.
aci.reading.limit_at_each_end:
  en: The 1.4 limit is judged at each end, with the first- and second-order moments both raised to the minimum.
  ar: يطبق الحد 1.4 عند كل طرف، بعد رفع عزمي الدرجة الأولى والثانية إلى العزم الأدنى.
aci.reading.limit_at_peak:
  en: The 1.4 limit compares the largest first- and second-order moments, both raised to the minimum.
  ar: يطبق الحد 1.4 على أكبر عزم من الدرجة الثانية وأكبر عزم من الدرجة الأولى، بعد رفعهما إلى العزم الأدنى.
aci.reading.limit_at_larger_end:
  en: The 1.4 limit compares the largest first- and second-order moments, both raised to the minimum. An excess at the lesser end alone gives a warning.
  ar: يقارن الحد 1.4 بين أكبر عزمي الدرجتين الأولى والثانية بعد رفعهما إلى العزم الأدنى، والتجاوز عند الطرف الأصغر وحده يعطي تنبيهاً.
aci.reading.reduced_area:
  en: An oversized column may count only the area of which its bars are 1 %, and at least half its own. That concrete is spread evenly over the section; stiffness and shear use all of it. This is not allowed in special seismic frames.
  ar: يجوز في العمود الزائد الأبعاد ألا تحسب إلا المساحة التي يكون تسليحه 1 % منها، على ألا تقل عن نصف مساحته. وتوزع بانتظام على القطاع، وتستخدم المساحة كلها في الجساءة والقص. ولا يجوز ذلك في الإطارات الزلزالية الخاصة.
  levant: يجوز في العمود الزائد الأبعاد ألا تحسب إلا المساحة التي يكون تسليحه 1 % منها، على ألا تقل عن نصف مساحته. وتوزع بانتظام على المقطع، وتستخدم المساحة كلها في الصلابة والقص. ولا يجوز ذلك في الإطارات الزلزالية الخاصة.
aci.reading.larger_concrete_shear:
  en: Where either expression for $V_{c}$ is permitted, the larger is used.
  ar: حيث يسمح بأي من معادلتي $V_{c}$ تؤخذ القيمة الأكبر.
aci.reading.laps:
  en: Laps are for the largest bar, uncoated, with no credit for ties. A tension lap is used if the gross section has tension anywhere.
  ar: تحسب الوصلات لأكبر سيخ دون طلاء ودون احتساب أثر الكانات. وتستخدم وصلة الشد إذا ظهر شد في أي موضع من القطاع الكامل.
  levant: تحسب وصلات التراكب لأكبر قضيب دون طلاء ودون احتساب أثر الأساور. وتستخدم وصلة الشد إذا ظهر شد في أي موضع من المقطع الكامل.
# Cantilevers, bracing and strong steel
aci.free_end_in_sway_storey:
  en: Nothing holds the free end, so gravity moments make the column sway too. They take the cantilever's own magnifier.
  ar: لا يوجد ما يمسك الطرف الحر، فتسبب عزوم الأحمال الرأسية انزياح العمود أيضاً، وتكبر بمعامل تكبير الكابولي.
  levant: لا يوجد ما يمسك الطرف الحر، فتسبب عزوم الحمولات الشاقولية انزياح العمود أيضاً، وتكبر بعامل تكبير الظفر.
aci.cantilever_magnifier:
  en: Magnifier of the cantilever alone
  ar: معامل تكبير العزم للكابولي
  levant: عامل تكبير العزم للظفر
aci.without_creep:
  en: without creep
  ar: دون الزحف
aci.larger_sway_magnifier:
  en: 'Sway magnifier: the larger of the storey''s and the cantilever''s own'
  ar: 'معامل تكبير الانزياح: الأكبر من معامل الدور ومعامل الكابولي نفسه'
  levant: 'عامل تكبير الانزياح: الأكبر من عامل الطابق وعامل الظفر نفسه'
aci.symbol.delta_c:
  en: Magnifier of a cantilever's gravity moments
  ar: معامل تكبير عزوم الأحمال الرأسية للكابولي
  levant: عامل تكبير عزوم الحمولات الشاقولية للظفر
aci.few_columns_listed:
  en: Storey {storey} is braced by the twelve-times rule, but its listed columns carry under half of its load. The rule holds only if every column is listed.
  ar: تم اعتبار الدور {storey} غير قابل للانزياح بقاعدة الاثني عشر ضعفاً، لكن أعمدته المدرجة تحمل أقل من نصف أحماله. لا تصح القاعدة إلا بإدراج جميع الأعمدة.
  levant: تم اعتبار الطابق {storey} غير قابل للانزياح بقاعدة الاثني عشر ضعفاً، لكن أعمدته المدرجة تحمل أقل من نصف أحماله. لا تصح القاعدة إلا بإدراج جميع الأعمدة.
aci.ties_along_laps:
  en: Laps of steel this strong need ties that give $K_{tr} \ge 0.5\,d_{b}$ along them. Those ties are not checked.
  ar: يتطلب وصل أسياخ بهذه المقاومة كانات تحقق $K_{tr} \ge 0.5\,d_{b}$ على طول التراكب، ولم يتم التحقق منها.
  levant: يتطلب وصل قضبان بهذه المقاومة أساور تحقق $K_{tr} \ge 0.5\,d_{b}$ على طول التراكب، ولم يتم التحقق منها.
aci.combinations.live_factor:
  en: "Live load that accompanies roof load, wind or earthquake has the factor {factor}. A factor below 1 is not allowed for garages, places of assembly, or live loads over 4.8 kN/m²."
  ar: "معامل الحمل الحي المصاحب لحمل السطح أو الرياح أو الزلازل هو {factor}. لا يسمح بمعامل أقل من 1 في مواقف السيارات وأماكن التجمع، ولا إذا زاد الحمل الحي على 4.8 كيلونيوتن للمتر المربع."
  levant: "عامل الحمولة الحية المرافقة لحمولة السطح أو الرياح أو الزلازل هو {factor}. لا يسمح بعامل أقل من 1 في المرائب وأماكن التجمع، ولا إذا زادت الحمولة الحية على 4.8 كيلونيوتن للمتر المربع."
aci.combinations.unconfirmed:
  en: "The factors were compared with secondary sources, not with the standard itself."
  ar: "قورنت المعاملات بمصادر ثانوية، لا بنص المواصفة نفسه."
  levant: "قورنت العوامل بمصادر ثانوية، لا بنص المواصفة نفسه."
aci.light_load:
  en: "Axial force at which the limit on the reduction factor begins"
  ar: "القوة المحورية التي يبدأ عندها حد معامل التخفيض"
  levant: "القوة المحورية التي يبدأ عندها حد عامل التخفيض"
aci.symbol.P_n_low:
  en: "Axial force at which the limit on the reduction factor begins"
  ar: "القوة المحورية التي يبدأ عندها حد معامل التخفيض"
  levant: "القوة المحورية التي يبدأ عندها حد عامل التخفيض"
aci.balanced_depth:
  en: "Depth of the neutral axis in the balanced state"
  ar: "عمق محور التعادل في الحالة المتوازنة"
  levant: "عمق المحور المحايد في الحالة المتوازنة"
aci.symbol.c_bal:
  en: "Depth of the neutral axis in the balanced state"
  ar: "عمق محور التعادل في الحالة المتوازنة"
  levant: "عمق المحور المحايد في الحالة المتوازنة"
aci.balanced_load:
  en: "Nominal axial strength in the balanced state"
  ar: "المقاومة المحورية الاسمية في الحالة المتوازنة"
aci.symbol.P_n_bal:
  en: "Nominal axial strength in the balanced state"
  ar: "المقاومة المحورية الاسمية في الحالة المتوازنة"
aci.greatest_reduction:
  en: "Greatest reduction factor at this axial force"
  ar: "أقصى معامل تخفيض عند هذه القوة المحورية"
  levant: "أقصى عامل تخفيض عند هذه القوة المحورية"
aci.symbol.phi_lim:
  en: "Greatest reduction factor at this axial force"
  ar: "أقصى معامل تخفيض عند هذه القوة المحورية"
  levant: "أقصى عامل تخفيض عند هذه القوة المحورية"
aci.symbol.phi_t:
  en: "Strength reduction factor by the steel's strain"
  ar: "معامل تخفيض المقاومة حسب انفعال التسليح"
  levant: "عامل تخفيض المقاومة حسب تشوه التسليح"
aci.lesser_reduction:
  en: "Strength reduction factor, the lesser of the two"
  ar: "معامل تخفيض المقاومة، وهو أصغر القيمتين"
  levant: "عامل تخفيض المقاومة، وهو أصغر القيمتين"
aci.above_light_load.yes:
  en: "The axial force also limits the reduction factor"
  ar: "تحد القوة المحورية أيضاً من معامل التخفيض"
  levant: "تحد القوة المحورية أيضاً من عامل التخفيض"
aci.above_light_load.no:
  en: "The axial force is too light to limit the reduction factor"
  ar: "القوة المحورية أصغر من أن تحد من معامل التخفيض"
  levant: "القوة المحورية أصغر من أن تحد من عامل التخفيض"
aci.control.light_load:
  en: "Start of the limit on $\\phi$"
  ar: "بداية حد $\\phi$"
aci.reading.balanced_load:
  en: "The balanced load that limits $\\phi$ is found with the neutral axis at the angle that it has at the point checked."
  ar: "يحسب حمل الحالة المتوازنة الذي يحد من $\\phi$ ومحور التعادل على زاويته نفسها عند النقطة المدروسة."
  levant: "تحسب حمولة الحالة المتوازنة التي تحد من $\\phi$ والمحور المحايد على زاويته نفسها عند النقطة المدروسة."
aci.least_shear_stress:
  en: "Least shear stress of concrete"
  ar: "أدنى إجهاد قص للخرسانة"
  levant: "أدنى إجهاد قص للبيتون"
aci.symbol.v_min:
  en: "Least shear stress of concrete"
  ar: "أدنى إجهاد قص للخرسانة"
  levant: "أدنى إجهاد قص للبيتون"
aci.shear_depth:
  en: "Effective depth for shear strength"
  ar: "العمق الفعال لمقاومة القص"
aci.symbol.d_v:
  en: "Effective depth for shear strength"
  ar: "العمق الفعال لمقاومة القص"
aci.reading.shear_depth:
  en: "For its shear strength, a rectangle's effective depth is at least 0.8 of its side. The ties' spacing is limited by the real depth."
  ar: "لا يقل العمق الفعال للمستطيل في حساب مقاومة القص عن 0.8 من ضلعه، وتحدد المسافة بين الكانات بالعمق الحقيقي."
  levant: "لا يقل العمق الفعال للمستطيل في حساب مقاومة القص عن 0.8 من ضلعه، وتحدد المسافة بين الأساور بالعمق الحقيقي."
aci.end_moment_limit:
  en: "Second-order over first-order moment at the ends"
  ar: "نسبة عزم الدرجة الثانية إلى عزم الدرجة الأولى عند الطرفين"
aci.end_moment_limit.remedy:
  en: "Stiffen the storey against sway."
  ar: "زد جساءة الدور ضد الإزاحة الجانبية."
  levant: "زد صلابة الطابق ضد الانزياح الجانبي."
aci.reading.limit_on_end_moments:
  en: "This edition states the 1.4 limit for the end moments, so sway may not pass it at either end. It is kept for magnification between the ends too, which is the safer reading."
  ar: "ينص هذا الإصدار على الحد 1.4 لعزمي الطرفين، فلا يجوز أن تتجاوزه الإزاحة الجانبية عند أي منهما. وأبقي الحد على التكبير بين الطرفين أيضاً، وهو التفسير الأكثر أماناً."
  levant: "ينص هذا الإصدار على الحد 1.4 لعزمي الطرفين، فلا يجوز أن يتجاوزه الانزياح الجانبي عند أي منهما. وأبقي الحد على التكبير بين الطرفين أيضاً، وهو التفسير الأكثر أماناً."
aci.asce22.combinations.live_factor:
  en: "Live load that accompanies roof load, wind or earthquake has the factor {factor}. A factor below 1 is not allowed for garages, places of assembly, or live loads over 4.8 kN/m²."
  ar: "معامل الحمل الحي المصاحب لحمل السطح أو الرياح أو الزلازل هو {factor}. لا يسمح بمعامل أقل من 1 في مواقف السيارات وأماكن التجمع، ولا إذا زاد الحمل الحي على 4.8 كيلونيوتن للمتر المربع."
  levant: "عامل الحمولة الحية المصاحبة لحمولة السطح أو الرياح أو الزلازل هو {factor}. لا يسمح بعامل أقل من 1 في مواقف السيارات وأماكن التجمع، ولا إذا زادت الحمولة الحية على 4.8 كيلونيوتن للمتر المربع."
aci.asce22.combinations.unconfirmed:
  en: "The factors are those of Table 5.3.1 of ACI 318-25; ASCE 7-22 itself was not read. Any snow load must be at strength level: one from an earlier edition's map is too light for these factors."
  ar: "المعاملات مأخوذة من الجدول 5.3.1 في ACI 318-25 دون الرجوع إلى نص ASCE 7-22. ويجب أن يكون حمل الثلج، إن وجد، عند مستوى المقاومة، فالحمل المأخوذ من خرائط إصدار سابق أقل مما تفترضه هذه المعاملات."
  levant: "العوامل مأخوذة من الجدول 5.3.1 في ACI 318-25 دون الرجوع إلى نص ASCE 7-22. ويجب أن تكون حمولة الثلج، إن وجدت، عند مستوى المقاومة، فالحمولة المأخوذة من خرائط إصدار سابق أقل مما تفترضه هذه العوامل."
aci.sbc.combinations.live_factor:
  en: "Live load that accompanies roof load, wind or earthquake has the factor {factor}. A factor below 1 is not allowed for garages, places of assembly, or live loads over 5 kN/m²."
  ar: "معامل الحمل الحي المصاحب لحمل السطح أو الرياح أو الزلازل هو {factor}. لا يسمح بمعامل أقل من 1 في مواقف السيارات وأماكن التجمع، ولا إذا زاد الحمل الحي على 5 كيلونيوتن للمتر المربع."
  levant: "عامل الحمولة الحية المصاحبة لحمولة السطح أو الرياح أو الزلازل هو {factor}. لا يسمح بعامل أقل من 1 في مواقف السيارات وأماكن التجمع، ولا إذا زادت الحمولة الحية على 5 كيلونيوتن للمتر المربع."
aci.sbc.combinations.unconfirmed:
  en: "The factors come from another program's reading of SBC 301-2018. The lighter $1.2D + 1.6L$, which needs a special inspector, is not used. These combinations do not make this a calculation to SBC 304."
  ar: "المعاملات مأخوذة من قراءة برنامج آخر للكود SBC 301-2018. لم يستخدم التركيب الأخف $1.2D + 1.6L$ الذي يشترط تفتيشاً خاصاً. ولا تجعل هذه التراكيب الحساب مطابقاً للكود SBC 304."
  levant: "العوامل مأخوذة من قراءة برنامج آخر للكود SBC 301-2018. لم يستخدم التركيب الأخف $1.2D + 1.6L$ الذي يشترط تفتيشاً خاصاً. ولا تجعل هذه التراكيب الحساب مطابقاً للكود SBC 304."
aci.bond_by_ties:
  en: Ties against splitting along the bars
  ar: الكانات المقاومة للانفلاق على امتداد الأسياخ
  levant: الأساور المقاومة للانفلاق على امتداد القضبان
aci.bond_by_ties.remedy:
  en: Use closer or larger ties, or smaller bars.
  ar: قلل المسافة بين الكانات أو زد قطرها أو قلل قطر الأسياخ.
  levant: قلل المسافة بين الأساور أو زد قطرها أو قلل قطر القضبان.
