# Words that every design code shares. The Arabic is model-written.
axis.about_x:
  en: about $x$
  ar: حول المحور $x$
axis.about_y:
  en: about $y$
  ar: حول المحور $y$
axis.about_both:
  en: about $x$ and about $y$
  ar: حول $x$ وحول $y$
axis.along_x:
  en: along $x$
  ar: في اتجاه $x$
axis.along_y:
  en: along $y$
  ar: في اتجاه $y$
axis.at_end:
  en: '{axis}, {end}'
  ar: '{axis}، {end}'
end.top:
  en: top
  ar: الطرف العلوي
end.bottom:
  en: bottom
  ar: الطرف السفلي
end.both:
  en: both ends
  ar: الطرفان
table.column:
  en: Column
  ar: العمود
table.combination:
  en: Comb.
  ar: التركيب
table.load_case:
  en: Load case
  ar: حالة التحميل
table.storey:
  en: Storey
  ar: الدور
  levant: الطابق
table.sum:
  en: Sum
  ar: المجموع
table.all_checks:
  en: Its checks
  ar: اشتراطاته
table.fails_in:
  en: Fails in
  ar: غير آمن في
table.verdict:
  en: Verdict
  ar: النتيجة
column.named:
  en: column {name}
  ar: العمود {name}
combination.named:
  en: combination {name}
  ar: التركيب {name}
section.named:
  en: section {name}
  ar: القطاع {name}
  levant: المقطع {name}
storey.named:
  en: storey {name}
  ar: الدور {name}
  levant: الطابق {name}

# The names of checks
check.strength:
  en: Strength
  ar: المقاومة
check.stability:
  en: Stability
  ar: الاستقرار
check.second_order_limit:
  en: Second-order limit
  ar: حد عزوم الدرجة الثانية
check.shear:
  en: Shear
  ar: القص
check.steel_ratio:
  en: Steel ratio
  ar: نسبة التسليح
check.bar_count:
  en: Number of bars
  ar: عدد الأسياخ
  levant: عدد القضبان
check.bar_size:
  en: Bar size
  ar: قطر الأسياخ
  levant: قطر القضبان
check.bar_spacing:
  en: Bar spacing
  ar: التباعد بين الأسياخ
  levant: التباعد بين القضبان
check.cover:
  en: Cover
  ar: الغطاء الخرساني
  levant: سماكة التغطية
check.materials:
  en: Material limits
  ar: حدود المواد
check.dimensions:
  en: Section size
  ar: أبعاد القطاع
  levant: أبعاد المقطع
check.ties:
  en: Ties or spiral
  ar: التسليح العرضي
check.lap_length:
  en: Lap length
  ar: طول الوصلة
  levant: طول التراكب
check.about_x:
  en: Bending about $x$
  ar: العزوم حول المحور $x$
check.about_y:
  en: Bending about $y$
  ar: العزوم حول المحور $y$
check.about:
  en: '{check} {axis}'
  ar: '{check} {axis}'
check.gravity_stability:
  en: Sidesway buckling under gravity
  ar: الانبعاج الجانبي تحت الأحمال الرأسية
  levant: التحنيب الجانبي تحت الحمولات الشاقولية
check.steel_at_laps:
  en: Steel at laps
  ar: التسليح عند الوصلات
  levant: التسليح عند التراكب
check.floor_concrete:
  en: Concrete of the floor
  ar: خرسانة السقف
  levant: بيتون السقف
check.stability_coefficient:
  en: Stability coefficient
  ar: معامل الاتزان
  levant: دليل الاستقرار
check.p_delta:
  en: P-Δ convergence
  ar: تقارب تحليل P-Δ
check.seismic_detailing:
  en: Seismic detailing
  ar: التفاصيل الزلزالية
check.columns:
  en: Columns
  ar: الأعمدة
scope.seismic:
  en: The project has an earthquake case. Seismic detailing and capacity design are outside this report and must be checked separately.
  ar: يتضمن المشروع حالة تحميل زلزالية. التفاصيل الزلزالية والتصميم بالسعة خارج نطاق هذا التقرير ويجب التحقق منهما على حدة.
scope.no_columns:
  en: No column has loads, so no column is checked.
  ar: لا يوجد عمود محمل، لذلك لم يتم التحقق من أي عمود.

# Warnings
caution.restrained_in_sway:
  en: Column {column} is declared restrained in a direction in which storey {storey} sways, so its moments are not magnified.
  ar: العمود {column} معرف بأنه ممنوع من الانبعاج في اتجاه ينزاح فيه الدور {storey}، لذلك لم يتم تكبير عزومه.
  levant: العمود {column} معرف بأنه ممنوع من التحنيب في اتجاه ينزاح فيه الطابق {storey}، لذلك لم يتم تكبير عزومه.
caution.combinations_absent:
  en: Column {column} has no factored loads for {combinations}, and is not checked in them.
  ar: لا توجد للعمود {column} أحمال في التراكيب {combinations}، ولم يتم التحقق منه فيها.
caution.storey_total_low:
  en: In {combination}, the listed columns of storey {storey} carry {listed}, more than the storey's total of {total}. A total that is too low understates sway effects.
  ar: في التركيب {combination} تحمل أعمدة الدور {storey} المدرجة {listed}، وهذا أكبر من مجموع أحمال الدور {total}. المجموع الناقص يقلل تأثيرات الانزياح الجانبي.
  levant: في التركيب {combination} تحمل أعمدة الطابق {storey} المدرجة {listed}، وهذا أكبر من مجموع حمولات الطابق {total}. المجموع الناقص يقلل تأثيرات الانزياح الجانبي.
caution.own_k_counts_as_stiffness:
  en: Column {column} has a sway $k$ near 1, so it counts as fixed at both ends and stiffens storey {storey}. If it is pin-ended, give both its ends as pinned.
  ar: للعمود {column} قيمة $k$ قريبة من 1 في حالة الانزياح، فيعد مثبت الطرفين ويزيد جساءة الدور {storey}. فإن كان مفصلي الطرفين فعرف طرفيه بأنهما مفصليان.
  levant: للعمود {column} قيمة $k$ قريبة من 1 في حالة الانزياح، فيعد مثبت الطرفين ويزيد صلابة الطابق {storey}. فإن كان مفصلي الطرفين فعرف طرفيه بأنهما مفصليان.
caution.legs_without_bars:
  en: Section {section} gives {given} tie legs in {key_name}, but only {legs} have bars to hold them. Only those are counted.
  ar: للقطاع {section} عدد {given} من أفرع الكانات في {key_name}، وليس منها إلا {legs} تمسكها أسياخ، فلا يحسب غيرها.
  levant: للمقطع {section} عدد {given} من أفرع الأساور في {key_name}، وليس منها إلا {legs} تمسكها قضبان، فلا يحسب غيرها.
caution.cases_cancel:
  en: In column {column}, load cases {first} and {second} relieve each other, and are combined only together. If either can act alone, give them one group under one_of, or write those combinations.
  ar: في العمود {column} تخفف كل من حالتي التحميل {first} و {second} أثر الأخرى، ولا تردان في التراكيب إلا معاً. فإن أمكن أن تؤثر إحداهما وحدها فاجعلهما مجموعة واحدة بالمفتاح one_of أو اكتب تلك التراكيب.
caution.two_shears:
  en: In {combinations}, column {column} is near its shear strength in both directions at once. The code checks each alone, but their ratios add up to more than 1.5, the limit of ACI 318-19.
  ar: في التراكيب {combinations} يقترب العمود {column} من مقاومته للقص في الاتجاهين معاً. يتحقق الكود من كل اتجاه وحده، لكن مجموع النسبتين يتجاوز 1.5 وهو حد ACI 318-19.
caution.no_middle_moment:
  en: Column {column} carries load between its ends, and gives no middle moment {axis}. Its strength holds only if no moment between the ends exceeds the larger end moment.
  ar: يحمل العمود {column} أحمالاً بين طرفيه ولم يعط عزمه الأوسط {axis}. فلا يصح التحقق من مقاومته إلا إذا لم يتجاوز أي عزم بين الطرفين أكبر عزميهما.
  levant: يحمل العمود {column} حمولات بين طرفيه ولم يعط عزمه الأوسط {axis}. فلا يصح التحقق من مقاومته إلا إذا لم يتجاوز أي عزم بين الطرفين أكبر عزميهما.

# Materials and sections
material.concrete:
  en: Concrete {name}
  ar: الخرسانة {name}
  levant: البيتون {name}
material.steel:
  en: Reinforcing steel {name}
  ar: صلب التسليح {name}
  levant: فولاذ التسليح {name}
material.cylinder_strength:
  en: Specified cylinder strength
  ar: المقاومة الأسطوانية المميزة
material.yield_strength:
  en: Yield strength
  ar: إجهاد الخضوع
  levant: حد السيلان
material.concrete_modulus:
  en: Modulus of elasticity of the concrete
  ar: معامل مرونة الخرسانة
  levant: عامل مرونة البيتون
material.steel_modulus:
  en: Modulus of elasticity of the steel
  ar: معامل مرونة الصلب
  levant: عامل مرونة الفولاذ
material.given_modulus:
  en: Modulus of elasticity, as given by the engineer
  ar: معامل المرونة كما حدده المهندس
  levant: عامل المرونة كما حدده المهندس
material.yield_strain:
  en: Yield strain
  ar: انفعال الخضوع
  levant: تشوه السيلان
section.gross_area:
  en: Gross area
  ar: المساحة الكلية للقطاع
  levant: المساحة الكلية للمقطع
section.steel_area:
  en: Area of the longitudinal bars
  ar: مساحة التسليح الطولي
section.steel_ratio:
  en: Steel ratio
  ar: نسبة التسليح
section.gross_inertia:
  en: Gross moment of inertia
  ar: عزم القصور الذاتي للقطاع الكامل
  levant: عزم العطالة للمقطع الكامل
section.least_inertia:
  en: Least principal moment of inertia, as $x$ and $y$ are not principal axes
  ar: عزم القصور الذاتي الرئيسي الأصغر، لأن $x$ و $y$ ليسا محورين رئيسيين
  levant: عزم العطالة الرئيسي الأصغر، لأن $x$ و $y$ ليسا محورين رئيسيين
section.steel_inertia:
  en: Moment of inertia of the bars
  ar: عزم القصور الذاتي للأسياخ
  levant: عزم العطالة للقضبان
section.least_steel_inertia:
  en: Least principal moment of inertia of the bars
  ar: عزم القصور الذاتي الرئيسي الأصغر للأسياخ
  levant: عزم العطالة الرئيسي الأصغر للقضبان
section.gyration:
  en: Radius of gyration
  ar: نصف قطر القصور الذاتي
  levant: نصف قطر العطالة

# A column's chapter
column.drawings:
  en: Drawings
  ar: الرسومات
column.loads:
  en: Loads
  ar: الأحمال
column.effective_length:
  en: Effective length {axis}
  ar: الطول الفعال {axis}
column.governing_combination:
  en: Combination {name}, which governs strength
  ar: التركيب {name}، الحاكم للمقاومة
  levant: التركيب {name}، الأخطر للمقاومة
column.failing_combination:
  en: 'Combination {name}, which fails: {check}'
  ar: 'التركيب {name}، غير آمن: {check}'
column.close_combination:
  en: 'Combination {name}, close to failing: {check}'
  ar: 'التركيب {name}، قريب من الحد: {check}'
column.factored_loads:
  en: Factored loads
  ar: الأحمال القصوى
  levant: الحمولات المصعدة
column.second_order:
  en: Slenderness and second-order effects {axis}
  ar: النحافة وتأثيرات الدرجة الثانية {axis}
column.strength:
  en: Strength of the section
  ar: مقاومة القطاع
  levant: قدرة تحمل المقطع
column.all_combinations:
  en: All combinations
  ar: جميع التراكيب
column.results_about:
  en: Results {axis}
  ar: النتائج {axis}
column.results_together:
  en: 'Worst points: $U = P / P_{\mathrm{ray}} = M / M_{\mathrm{ray}}$'
  ar: 'أحرج النقاط: $U = P / P_{\mathrm{ray}} = M / M_{\mathrm{ray}}$'
column.shear:
  en: Shear, in combination {name}
  ar: القص، في التركيب {name}
column.detailing:
  en: Detailing
  ar: تفاصيل التسليح
column.unloaded:
  en: The column has no loads. It only adds its stiffness to the storey.
  ar: العمود غير محمل، وتدخل الجساءة الخاصة به في حساب الدور فقط.
  levant: العمود غير محمل، وتدخل صلابته في حساب الطابق فقط.
column.strength_needs_length:
  en: Its strength rests on that length, so it is not checked either.
  ar: تعتمد مقاومته على هذا الطول، فلم يتم التحقق منها أيضاً.
column.excluded_x:
  en: Bending and buckling about $x$ are excluded by the engineer.
  ar: استثنى المهندس العزوم والانبعاج حول المحور $x$.
  levant: استثنى المهندس العزوم والتحنيب حول المحور $x$.
column.excluded_y:
  en: Bending and buckling about $y$ are excluded by the engineer.
  ar: استثنى المهندس العزوم والانبعاج حول المحور $y$.
  levant: استثنى المهندس العزوم والتحنيب حول المحور $y$.
loads.by_case:
  en: Loads by case, before factoring
  ar: أحمال التشغيل لكل حالة تحميل
  levant: حمولات الاستثمار لكل حالة تحميل
loads.by_case_and_combined:
  en: Load cases, and the combinations worked below
  ar: حالات التحميل، والتراكيب المحسوبة أدناه
loads.combined:
  en: Comb. {name}
  ar: تركيب {name}
loads.factored:
  en: Factored first-order loads
  ar: الأحمال القصوى من تحليل الدرجة الأولى
  levant: الحمولات المصعدة من تحليل الدرجة الأولى
loads.axial:
  en: Factored axial force
  ar: الحمل المحوري الأقصى
  levant: القوة المحورية المصعدة
loads.sustained:
  en: Sustained part of the axial force
  ar: الجزء الدائم من الحمل المحوري
  levant: الجزء المستديم من القوة المحورية
loads.moment:
  en: Factored moment
  ar: العزم الأقصى
  levant: العزم المصعد
loads.non_sway_moment:
  en: Moment from loads that cause no sway
  ar: عزم الأحمال غير المسببة للانزياح
loads.sway_moment:
  en: Moment from loads that cause sway
  ar: عزم الأحمال المسببة للانزياح
loads.given_axial:
  en: Factored axial force, as given
  ar: الحمل المحوري الأقصى كما أعطي
  levant: القوة المحورية المصعدة كما أعطيت
loads.given_moments:
  en: Factored end moments, as given
  ar: عزما الطرفين الأقصيان كما أعطيا
  levant: عزما الطرفين المصعدان كما أعطيا
loads.reduced_live:
  en: Live load, reduced by the engineer's factor
  ar: الحمل الحي بعد تخفيضه بمعامل المهندس
  levant: الحمولة الحية بعد تخفيضها بعامل المهندس

# Joints
frame.adjoining:
  en: adjoining column, section {section}
  ar: العمود المتصل، القطاع {section}
  levant: العمود المتصل، المقطع {section}
frame.column_stiffness:
  en: Bending stiffness of the column
  ar: جساءة العمود
  levant: صلابة العمود
frame.beam_inertia:
  en: Moment of inertia of a beam
  ar: عزم القصور الذاتي للكمرة
  levant: عزم العطالة للجائز
frame.beam_stiffness:
  en: Bending stiffness of a beam
  ar: جساءة الكمرة
  levant: صلابة الجائز
frame.columns_at_joint:
  en: Columns at the joint
  ar: مجموع جساءات الأعمدة عند العقدة
  levant: مجموع صلابات الأعمدة عند العقدة
frame.beams_at_joint:
  en: Beams at the joint
  ar: مجموع جساءات الكمرات عند العقدة
  levant: مجموع صلابات الجوائز عند العقدة
frame.stiffness_ratio:
  en: Joint's stiffness ratio
  ar: نسبة الجساءة عند العقدة
  levant: نسبة الصلابة عند العقدة
frame.given_ratio:
  en: Stiffness ratio, as given by the engineer
  ar: نسبة الجساءة كما حددها المهندس
  levant: نسبة الصلابة كما حددها المهندس
frame.no_beams:
  en: No beam restrains the joint
  ar: لا توجد كمرات تمنع دوران العقدة
  levant: لا توجد جوائز تمنع دوران العقدة
frame.fixed_end:
  en: Fixed end
  ar: تثبيت كلي
  levant: وثاقة تامة
frame.pinned_end:
  en: Pinned end
  ar: طرف مفصلي
  levant: مفصل
frame.free_end:
  en: Free end
  ar: طرف حر
frame.own_braced_factor:
  en: 'Effective length factor, braced: the engineer''s own value'
  ar: 'معامل الطول الفعال للعمود المقيد جانبياً: قيمة حددها المهندس'
  levant: 'عامل الطول الفعال للعمود المسند جانبياً: قيمة حددها المهندس'
frame.own_sway_factor:
  en: 'Effective length factor, sway: the engineer''s own value'
  ar: 'معامل الطول الفعال للعمود غير المقيد جانبياً: قيمة حددها المهندس'
  levant: 'عامل الطول الفعال للعمود المنزاح جانبياً: قيمة حددها المهندس'
frame.own_cantilever_factor:
  en: 'Effective length factor of a cantilever: the engineer''s own value'
  ar: 'معامل الطول الفعال للكابولي: القيمة التي أعطاها المهندس'
  levant: 'عامل الطول الفعال للظفر: القيمة التي أعطاها المهندس'

# Slenderness
slenderness.ratio:
  en: Slenderness ratio
  ar: نسبة النحافة
slenderness.limit:
  en: Slenderness limit, braced
  ar: حد النحافة للعمود المقيد جانبياً
  levant: حد النحافة للعمود المسند جانبياً
slenderness.slender.yes:
  en: The column is slender
  ar: العمود نحيف
slenderness.slender.no:
  en: Short, so slenderness is neglected
  ar: العمود قصير، ويهمل تأثير النحافة
slenderness.no_end_moments:
  en: With no end moments, the column counts as in single curvature
  ar: لانعدام عزمي الطرفين يعتبر العمود في انحناء مفرد
  levant: لانعدام عزمي الطرفين يعتبر انحناء العمود باتجاه واحد
slenderness.bowed:
  en: With load between its ends, the column counts as in single curvature
  ar: مع وجود أحمال بين الطرفين يعد العمود منحنياً باتجاه واحد
  levant: مع وجود حمولات بين الطرفين يعد العمود منحنياً باتجاه واحد
slenderness.critical_load:
  en: Critical buckling load
  ar: حمل الانبعاج الحرج
  levant: حمولة التحنيب الحرجة
slenderness.moment_factor:
  en: Equivalent uniform moment factor
  ar: معامل العزم المنتظم المكافئ
  levant: عامل العزم المنتظم المكافئ
slenderness.transverse_load:
  en: Moment factor with load between the ends
  ar: معامل العزم مع وجود أحمال بين الطرفين
  levant: عامل العزم مع وجود حمولات بين الطرفين
slenderness.magnifier:
  en: Moment magnifier along the length
  ar: معامل تكبير العزم على طول العمود
  levant: عامل تكبير العزم على طول العمود
slenderness.minimum_eccentricity:
  en: Minimum eccentricity
  ar: الحد الأدنى للامركزية
  levant: اللامركزية الدنيا
slenderness.minimum_moment:
  en: Minimum moment
  ar: العزم الأدنى
slenderness.design_moment:
  en: Design moment
  ar: العزم التصميمي
slenderness.in_tension:
  en: The column is not in compression, so it cannot buckle and is not magnified along its length.
  ar: العمود غير مضغوط، فلا يتعرض للانبعاج ولا يكبر العزم على طوله.
  levant: العمود غير مضغوط، فلا يتعرض للتحنيب ولا يكبر العزم على طوله.
slenderness.restrained:
  en: The engineer declares the column restrained against buckling about this axis.
  ar: حدد المهندس أن العمود ممنوع من الانبعاج حول هذا المحور.
  levant: حدد المهندس أن العمود ممنوع من التحنيب حول هذا المحور.
slenderness.mechanism:
  en: Neither end resists rotation and the column is free to sway, so it is a mechanism. Restrain an end, or brace the storey.
  ar: لا يقاوم أي من الطرفين الدوران والعمود حر الانزياح، فهو غير مستقر. ثبت أحد الطرفين أو قيد الدور جانبياً.
  levant: لا يقاوم أي من الطرفين الدوران والعمود حر الانزياح، فهو غير مستقر. ثبت أحد الطرفين أو اسند الطابق جانبياً.
slenderness.storey_unstable:
  en: The storey is unstable in this combination, so the column's second-order moments have no bound.
  ar: الدور غير مستقر في هذا التركيب، فعزوم الدرجة الثانية في العمود غير محدودة.
  levant: الطابق غير مستقر في هذا التركيب، فعزوم الدرجة الثانية في العمود غير محدودة.
slenderness.unbounded:
  en: The column buckles, so its second-order moment has no bound. Enlarge the section or shorten the column.
  ar: يتعرض العمود للانبعاج، فعزم الدرجة الثانية غير محدود. زد أبعاد القطاع أو قلل طول العمود.
  levant: يتعرض العمود للتحنيب، فعزم الدرجة الثانية غير محدود. زد أبعاد المقطع أو قلل طول العمود.

# Storeys
storey.along_x:
  en: Sway along $x$
  ar: الانزياح الجانبي في اتجاه $x$
storey.along_y:
  en: Sway along $y$
  ar: الانزياح الجانبي في اتجاه $y$
storey.total_load:
  en: Total factored load on the storey
  ar: مجموع الأحمال القصوى على الدور
  levant: مجموع الحمولات المصعدة على الطابق
storey.and_alike:
  en: '{name} and {count} alike'
  ar: '{name} و{count} مثله'
storey.declared_braced:
  en: The engineer declares the storey braced in this direction.
  ar: حدد المهندس أن الدور مقيد جانبياً في هذا الاتجاه.
  levant: حدد المهندس أن الطابق مسند جانبياً في هذا الاتجاه.
storey.declared_sway:
  en: The engineer declares the storey free to sway in this direction.
  ar: حدد المهندس أن الدور غير مقيد جانبياً في هذا الاتجاه.
  levant: حدد المهندس أن الطابق منزاح جانبياً في هذا الاتجاه.
storey.taken_as_sway:
  en: Nothing shows that the storey is braced, so it is taken as free to sway.
  ar: لا يوجد ما يثبت تقييد الدور، لذلك تم اعتباره غير مقيد جانبياً.
  levant: لا يوجد ما يثبت أن الطابق مسند، لذلك تم اعتباره منزاحاً جانبياً.
storey.index_overrides:
  en: The storey would otherwise count as braced, but its stability index governs.
  ar: كان الدور سيعد غير قابل للانزياح، لكن معامل الاتزان هو الحاكم.
  levant: كان الطابق سيعد غير قابل للانزياح، لكن دليل الاستقرار هو الحاكم.
storey.given_critical_load:
  en: Critical load of the storey, as given by the engineer
  ar: الحمل الحرج للدور كما حدده المهندس
  levant: الحمولة الحرجة للطابق كما حددها المهندس
storey.critical_loads:
  en: Critical loads of the columns that resist sway
  ar: الأحمال الحرجة للأعمدة المقاومة للانزياح
  levant: الحمولات الحرجة للأعمدة المقاومة للانزياح
storey.all_combinations:
  en: The storey in each combination
  ar: الدور في كل تركيب
  levant: الطابق في كل تركيب
stability.along_x:
  en: Stability coefficient and P-Δ along $x$
  ar: معامل الاتزان وتأثير P-Δ في اتجاه $x$
  levant: معامل الاستقرار وتأثير P-Δ باتجاه $x$
stability.along_y:
  en: Stability coefficient and P-Δ along $y$
  ar: معامل الاتزان وتأثير P-Δ في اتجاه $y$
  levant: معامل الاستقرار وتأثير P-Δ باتجاه $y$
stability.elastic_drifts:
  en: The drifts are elastic, so $C_{d}$ and the importance factor cancel out of $\theta$.
  ar: الإزاحات مرنة، لذلك يختصر $C_{d}$ ومعامل الأهمية من $\theta$.
  levant: الانزياحات مرنة، لذلك يختصر $C_{d}$ وعامل الأهمية من $\theta$.
stability.load:
  en: Vertical load at and above the storey
  ar: مجموع الأحمال الرأسية عند الدور وفوقه
  levant: مجموع الحمولات الشاقولية عند الطابق وفوقه
stability.coefficient:
  en: Stability coefficient
  ar: معامل الاتزان
  levant: معامل الاستقرار
stability.greatest_coefficient:
  en: Greatest stability coefficient allowed
  ar: أقصى قيمة مسموحة لمعامل الاتزان
  levant: أقصى قيمة مسموحة لمعامل الاستقرار
stability.p_delta_matters.yes:
  en: P-Δ effects must be included in the design
  ar: يجب إدخال تأثير P-Δ في التصميم
stability.p_delta_matters.no:
  en: P-Δ effects may be neglected
  ar: يجوز إهمال تأثير P-Δ
stability.check:
  en: Limit on the stability coefficient
  ar: حد معامل الاتزان
  levant: حد معامل الاستقرار
stability.check.remedy:
  en: Stiffen the storey, or brace it.
  ar: زد جساءة الدور أو قيده جانبياً.
  levant: زد صلابة الطابق أو اسنده جانبياً.
stability.converges:
  en: Convergence of the P-Δ iteration
  ar: تقارب دورات تحليل P-Δ
stability.converges.remedy:
  en: The storey is unstable. Stiffen it, or brace it.
  ar: الدور غير مستقر. زد الجساءة أو قيده جانبياً.
  levant: الطابق غير مستقر. زد الصلابة أو اسنده جانبياً.
stability.no_drift:
  en: The storey gives no shear and drift in this direction, so its stability coefficient is not known.
  ar: لم تعط قوة القص والإزاحة للدور في هذا الاتجاه، فلم يحسب $\theta$.
  levant: لم تعط قوة القص والانزياح للطابق في هذا الاتجاه، فلم يحسب $\theta$.
stability.table:
  en: Stability of each storey
  ar: استقرار كل دور
  levant: استقرار كل طابق
stability.method:
  en: Each cycle adds the shear $P_{x} \Delta / h_{sx}$ from the drifts of the cycle before. The amplified values are reported here; they do not change the columns' input moments.
  ar: تضيف كل دورة قوة القص $P_{x} \Delta / h_{sx}$ الناتجة عن إزاحات الدورة السابقة. القيم المكبرة معروضة هنا ولا تغير العزوم المدخلة للأعمدة.
stability.cycles:
  en: Cycles of the P-Δ iteration
  ar: دورات تحليل P-Δ
stability.cycle:
  en: Cycle
  ar: الدورة
stability.added_shear:
  en: Added shear
  ar: القص الإضافي
stability.sway_force:
  en: Sway force
  ar: القوة الجانبية المكافئة
stability.shear:
  en: Storey shear
  ar: قص الدور
  levant: قص الطابق
stability.drift:
  en: Storey drift
  ar: إزاحة الدور
  levant: انزياح الطابق
stability.displacement:
  en: Floor displacement
  ar: الإزاحة الكلية
  levant: الانزياح الكلي
stability.converged:
  en: The iteration converges in {cycles} cycles.
  ar: يتقارب الحل، وعدد الدورات {cycles}.
stability.extrapolated:
  en: The iteration converges slowly, so cycle {cycles} starts from its limit, $\Delta_{e}/(1 - \theta)$.
  ar: يتقارب الحل ببطء، لذلك تبدأ الدورة {cycles} من نهايته $\Delta_{e}/(1 - \theta)$.
stability.diverged:
  en: The drifts grow without bound; the first {cycles} cycles are shown.
  ar: تتزايد الإزاحات بلا حد؛ وعدد الدورات المعروضة {cycles}.

# Strength
demand.table:
  en: Points at which strength is checked
  ar: نقاط التحقق من المقاومة
demand.place:
  en: Point
  ar: النقطة
demand.top:
  en: Top end
  ar: الطرف العلوي
demand.bottom:
  en: Bottom end
  ar: الطرف السفلي
demand.top_least_axial:
  en: Top end, lesser axial force
  ar: الطرف العلوي مع القوة المحورية الصغرى
demand.bottom_least_axial:
  en: Bottom end, lesser axial force
  ar: الطرف السفلي مع القوة المحورية الصغرى
demand.magnified:
  en: Along the length
  ar: على طول العمود
demand.middle:
  en: Between the ends
  ar: بين الطرفين
demand.middle_least_axial:
  en: Between the ends, lesser axial force
  ar: بين الطرفين، مع القوة المحورية الصغرى
demand.minimum_x:
  en: Minimum about $x$
  ar: العزم الأدنى حول $x$
demand.minimum_y:
  en: Minimum about $y$
  ar: العزم الأدنى حول $y$
demand.minimum_x_turned:
  en: Minimum about $x'$
  ar: الحد الأدنى حول $x'$
demand.minimum_y_turned:
  en: Minimum about $y'$
  ar: الحد الأدنى حول $y'$
strength.governing_demand:
  en: 'Governing point: {place}.'
  ar: 'النقطة الحاكمة: {place}.'
strength.neutral_axis:
  en: Neutral axis, by iteration
  ar: محور التعادل على شعاع الحمل، بالتكرار
  levant: المحور المحايد على شعاع الحمولة، بالتقريب المتتالي
strength.block_depth:
  en: Depth of the stress block
  ar: عمق مستطيل الإجهادات المكافئ
strength.block_stress:
  en: Stress on the block
  ar: إجهاد المستطيل المكافئ
strength.block_area:
  en: Area of the block
  ar: مساحة المنطقة المضغوطة
strength.block_force:
  en: Force in the concrete
  ar: قوة الضغط في الخرسانة
  levant: قوة الضغط في البيتون
strength.equilibrium:
  en: Equilibrium of the section
  ar: اتزان القطاع
  levant: توازن المقطع
strength.equilibrium_key:
  en: Compression is positive. A layer's force is $F_{i} = A_{i} f_{i} - A_{d} f_{b}$, and moments are about the centroid.
  ar: الضغط موجب. قوة الصف $F_{i} = A_{i} f_{i} - A_{d} f_{b}$، والعزوم حول مركز الثقل.
strength.part:
  en: Part
  ar: العنصر
strength.concrete:
  en: Concrete
  ar: الخرسانة
  levant: البيتون
strength.bars:
  en: '{count} × {size}'
  ar: '{count} × {size}'
strength.nominal:
  en: Nominal strength on the load's ray
  ar: المقاومة الاسمية في اتجاه القوى المؤثرة
strength.resultant_moment:
  en: Resultant moment
  ar: العزم المحصل
strength.design_axial:
  en: Design axial strength
  ar: المقاومة المحورية التصميمية
strength.design_moment:
  en: Design moment strength
  ar: مقاومة العزم التصميمية
strength.axial_ratio:
  en: Utilisation
  ar: معامل الاستغلال
  levant: نسبة الاستثمار
strength.moment_ratio:
  en: Utilisation
  ar: معامل الاستغلال
  levant: نسبة الاستثمار
strength.along_ray:
  en: along the ray
  ar: في اتجاه القوى المؤثرة
strength.against_cap:
  en: against the axial cap
  ar: بالنسبة للحد الأقصى للحمل المحوري
strength.concentric:
  en: The load is concentric, so the axial limit governs.
  ar: القوة مركزية، فالحد الأقصى للضغط المحوري هو الحاكم.
strength.check:
  en: Strength under axial force and bending
  ar: المقاومة تحت القوة المحورية والعزوم
strength.check.remedy:
  en: Add steel, enlarge the section, or use stronger concrete.
  ar: زد التسليح أو زد أبعاد القطاع أو ارفع مقاومة الخرسانة.
  levant: زد التسليح أو زد أبعاد المقطع أو ارفع مقاومة البيتون.
strength.unstable:
  en: The column fails its stability check and has no design moment, so its strength cannot pass. Mend that first.
  ar: لا يحقق العمود شرط الاستقرار وليس له عزم تصميمي، فلا يمكن قبول مقاومته. عالج الاستقرار أولاً.
strength.not_converged:
  en: The solver found no strength along this demand's ray, so the column cannot be passed. Check the layout of the bars.
  ar: لم يتقارب حل المقاومة في اتجاه هذه القوى، فلا يمكن قبول العمود. راجع توزيع الأسياخ.
  levant: لم يتقارب حل المقاومة في اتجاه هذه القوى، فلا يمكن قبول العمود. راجع توزيع القضبان.
control.zero_tension:
  en: No tension
  ar: انعدام الشد
control.balanced:
  en: Balanced
  ar: الحالة المتوازنة
control.pure_bending:
  en: Pure bending
  ar: عزم صاف
control.pure_tension:
  en: Pure tension
  ar: شد صاف
reading.demands:
  en: Strength is checked for each end's pair of moments; for the magnified larger moments together; and with the minimum moment about one axis at a time. An unsymmetrical section takes a magnified or minimum moment with the worse sign.
  ar: يتم التحقق من المقاومة عند كل طرف بعزميه، ثم بالعزمين الأكبرين المكبرين معاً، ثم بالعزم الأدنى حول محور واحد في كل مرة. وفي القطاع غير المتماثل يؤخذ العزم المكبر أو الأدنى بالإشارة الأسوأ.
  levant: يتم التحقق من المقاومة عند كل طرف بعزميه، ثم بالعزمين الأكبرين المكبرين معاً، ثم بالعزم الأدنى حول محور واحد في كل مرة. وفي المقطع غير المتماثل يؤخذ العزم المكبر أو الأدنى بالإشارة الأسوأ.
reading.utilisation:
  en: Utilisation is the demand over the design strength along the demand's own ray through the origin, within the axial cap. Nothing is rounded before a comparison.
  ar: معامل الاستغلال هو نسبة القوى المؤثرة إلى المقاومة التصميمية على الخط الواصل بينها وبين نقطة الأصل، ضمن الحد الأقصى للضغط المحوري. ولا تقرب أي قيمة قبل المقارنة.
  levant: نسبة الاستثمار هي نسبة القوى المؤثرة إلى قدرة التحمل التصميمية على الخط الواصل بينها وبين المبدأ، ضمن الحد الأقصى للضغط المحوري. ولا تقرب أي قيمة قبل المقارنة.
reading.bars_displace_concrete:
  en: Bars displace the concrete that they occupy.
  ar: تطرح مساحة الأسياخ من مساحة الخرسانة في منطقة الضغط.
  levant: تطرح مساحة القضبان من مساحة البيتون في منطقة الضغط.
reading.no_end_moments:
  en: When both end moments are zero, the column counts as in single curvature.
  ar: عند انعدام عزمي الطرفين يعتبر العمود في انحناء مفرد.
  levant: عند انعدام عزمي الطرفين يعتبر انحناء العمود باتجاه واحد.
reading.tension_not_magnified:
  en: A column in tension is not magnified along its length.
  ar: لا يكبر العزم على طول العمود المشدود.
reading.listed_columns:
  en: The storey's critical load counts only the columns that the project lists with their framing.
  ar: يدخل في الحمل الحرج للدور الأعمدة المدرجة في المشروع مع شروط أطرافها فقط.
  levant: يدخل في الحمولة الحرجة للطابق الأعمدة المدرجة في المشروع مع شروط أطرافها فقط.
reading.live_reduction:
  en: The engineer's reduction of live load applies to the column's axial force. Its moments and the storey's totals are not reduced.
  ar: يطبق تخفيض المهندس للأحمال الحية على القوة المحورية للعمود، ولا تخفض عزومه ولا مجاميع أحمال الدور.
  levant: يطبق تخفيض المهندس للحمولات الحية على القوة المحورية للعمود، ولا تخفض عزومه ولا مجاميع حمولات الطابق.

# Shear
shear.along_x:
  en: Resistance along $x$
  ar: المقاومة في اتجاه $x$
shear.along_y:
  en: Resistance along $y$
  ar: المقاومة في اتجاه $y$
shear.together:
  en: Both directions together
  ar: الاتجاهان معاً
shear.of_resultant:
  en: Resistance to the resultant
  ar: مقاومة محصلة القص
shear.resultant:
  en: Resultant shear, as a round column has no axes
  ar: محصلة القص، إذ ليس للعمود الدائري محاور
shear.with_span_load:
  en: Shear with the load between the ends, taken as uniform
  ar: القص مع الأحمال بين الطرفين بفرضها منتظمة التوزيع
  levant: القص مع الحمولات بين الطرفين بفرضها منتظمة التوزيع
shear.least_by_statics:
  en: Shear that the moments call for, as the shear given is less
  ar: القص الذي تقتضيه العزوم، لأن القص المعطى أقل منه
shear.unknown_between_ends:
  en: Load acts between the ends, so the moments cannot tell the shear. Give {shear} with that load.
  ar: تؤثر أحمال بين الطرفين، فلا تكفي العزوم لمعرفة القص. أعط {shear} مع تلك الأحمال.
  levant: تؤثر حمولات بين الطرفين، فلا تكفي العزوم لمعرفة القص. أعط {shear} مع تلك الحمولات.
shear.no_length:
  en: The column has no storey, so its moments cannot tell the shear. Give {shear}, or its storey.
  ar: ليس للعمود دور محدد، فلا تكفي عزومه لمعرفة القص. أعط {shear} أو حدد دوره.
  levant: ليس للعمود طابق محدد، فلا تكفي عزومه لمعرفة القص. أعط {shear} أو حدد طابقه.
shear.none:
  en: The column carries no shear.
  ar: لا يتعرض العمود لقوى قص.
shear.given:
  en: Factored shear, as given
  ar: قوة القص القصوى كما أعطيت
  levant: قوة القص المصعدة كما أعطيت
shear.from_moments:
  en: Shear from end moments
  ar: قوة القص من عزمي الطرفين
shear.rectangle_web:
  en: Width, and depth to the centroid of the tension steel
  ar: العرض والعمق حتى مركز تسليح الشد
shear.circle_web:
  en: Width and effective depth of a circle, $D$ and $0.8 D$
  ar: العرض والعمق الفعال للدائرة، $D$ و $0.8 D$
  levant: العرض والارتفاع الفعال للدائرة، $D$ و $0.8 D$
shear.polygon_web:
  en: Least width between the outer bars, and least depth to the centroid of the tension steel
  ar: أقل عرض بين الأسياخ الخارجية، وأقل عمق حتى مركز تسليح الشد
  levant: أقل عرض بين القضبان الخارجية، وأقل عمق حتى مركز تسليح الشد
shear.tie_area:
  en: Area of the tie legs
  ar: مساحة أفرع الكانات
  levant: مساحة فروع الأساور
shear.concrete:
  en: Shear carried by the concrete
  ar: مقاومة الخرسانة للقص
  levant: مقاومة البيتون للقص
shear.steel:
  en: Shear carried by the ties
  ar: مقاومة الكانات للقص
  levant: مقاومة الأساور للقص
shear.design_strength:
  en: Design shear strength
  ar: مقاومة القص التصميمية
shear.minimum_steel:
  en: Minimum shear steel
  ar: الحد الأدنى لتسليح القص
shear.check:
  en: Shear strength
  ar: مقاومة القص
shear.check.remedy:
  en: Use closer or larger ties, add legs, or enlarge the section.
  ar: قلل تباعد الكانات أو زد قطرها أو زد أفرعها أو زد أبعاد القطاع.
  levant: قلل تباعد الأساور أو زد قطرها أو زد فروعها أو زد أبعاد المقطع.
shear.minimum_check:
  en: Minimum shear steel
  ar: الحد الأدنى لتسليح القص
shear.minimum_check.remedy:
  en: Use closer or larger ties, or add legs.
  ar: قلل تباعد الكانات أو زد قطرها أو زد أفرعها.
  levant: قلل تباعد الأساور أو زد قطرها أو زد فروعها.

# Detailing
detailing.bars:
  en: Longitudinal bars
  ar: التسليح الطولي
detailing.ties:
  en: Ties
  ar: الكانات
  levant: الأساور
detailing.spiral:
  en: Spiral
  ar: التسليح الحلزوني
detailing.laps:
  en: Laps
  ar: الوصلات
  levant: وصلات التراكب
detailing.face_b:
  en: faces of side $b$
  ar: وجها الضلع $b$
detailing.face_h:
  en: faces of side $h$
  ar: وجها الضلع $h$
detailing.least_steel:
  en: Minimum steel ratio
  ar: الحد الأدنى لنسبة التسليح
detailing.least_steel.remedy:
  en: Add bars, or use larger ones.
  ar: زد عدد الأسياخ أو زد قطرها.
  levant: زد عدد القضبان أو زد قطرها.
detailing.most_steel:
  en: Maximum steel ratio
  ar: الحد الأقصى لنسبة التسليح
detailing.most_steel.remedy:
  en: Enlarge the section, or use less steel.
  ar: زد أبعاد القطاع أو قلل التسليح.
  levant: زد أبعاد المقطع أو قلل التسليح.
detailing.bar_count:
  en: Least number of bars
  ar: الحد الأدنى لعدد الأسياخ
  levant: الحد الأدنى لعدد القضبان
detailing.bar_count.remedy:
  en: Add bars.
  ar: زد عدد الأسياخ.
  levant: زد عدد القضبان.
detailing.usual_aggregate:
  en: Largest aggregate, assumed as none is given
  ar: المقاس الأكبر للركام، مفترض لعدم تحديده
  levant: القطر الأكبر للحصويات، مفترض لعدم تحديده
detailing.least_gap:
  en: Least clear distance between bars
  ar: أقل مسافة صافية بين الأسياخ
  levant: أقل مسافة صافية بين القضبان
detailing.bar_gap:
  en: Clear distance between bars
  ar: المسافة الصافية بين الأسياخ
  levant: المسافة الصافية بين القضبان
detailing.bar_gap.remedy:
  en: Use fewer and larger bars, or enlarge the section.
  ar: قلل عدد الأسياخ وزد قطرها، أو زد أبعاد القطاع.
  levant: قلل عدد القضبان وزد قطرها، أو زد أبعاد المقطع.
detailing.tie_spacing_limit:
  en: Greatest tie spacing
  ar: أكبر تباعد مسموح بين الكانات
  levant: أكبر تباعد مسموح بين الأساور
detailing.tie_spacing:
  en: Tie spacing
  ar: تباعد الكانات
  levant: تباعد الأساور
detailing.tie_spacing.remedy:
  en: Set the ties closer.
  ar: قلل تباعد الكانات.
  levant: قلل تباعد الأساور.
detailing.tie_size:
  en: Tie size
  ar: قطر الكانات
  levant: قطر الأساور
detailing.tie_size.remedy:
  en: Use larger ties.
  ar: زد قطر الكانات.
  levant: زد قطر الأساور.
detailing.spiral_size:
  en: Size of the spiral bar
  ar: قطر سيخ الحلزون
  levant: قطر قضيب الحلزون
detailing.spiral_size.remedy:
  en: Use a larger spiral bar.
  ar: زد قطر سيخ الحلزون.
  levant: زد قطر قضيب الحلزون.
detailing.legs:
  en: Tie legs that hold the bars
  ar: أفرع الكانات اللازمة لربط الأسياخ
  levant: فروع الأساور اللازمة لربط القضبان
detailing.legs.remedy:
  en: Add cross-ties, or set the bars closer.
  ar: أضف كانات داخلية أو قلل المسافة بين الأسياخ.
  levant: أضف أساور داخلية أو قلل المسافة بين القضبان.
detailing.tie_layout_unknown:
  en: The bars are at given points and the tie layout is not known, so their lateral support is not checked.
  ar: الأسياخ في مواضع محددة وشكل الكانات غير معروف، فلم يتم التحقق من ربطها جانبياً.
  levant: القضبان في مواضع محددة وشكل الأساور غير معروف، فلم يتم التحقق من ربطها جانبياً.
detailing.lap_needed:
  en: Lap length needed
  ar: طول الوصلة اللازم
  levant: طول التراكب اللازم
detailing.lap_check:
  en: Lap length
  ar: طول الوصلة
  levant: طول التراكب
detailing.lap_check.remedy:
  en: Lengthen the laps, or use smaller bars or couplers.
  ar: زد طول الوصلة أو قلل قطر الأسياخ أو استخدم وصلات ميكانيكية.
  levant: زد طول التراكب أو قلل قطر القضبان أو استخدم وصلات ميكانيكية.
detailing.lap_for_drawings:
  en: The project gives no lap length. The drawings must show at least {length}.
  ar: لم يحدد طول الوصلة في المشروع. يجب ألا يقل في المخططات عن {length}.
  levant: لم يحدد طول التراكب في المشروع. يجب ألا يقل في المخططات عن {length}.
detailing.steel_at_laps:
  en: Steel ratio at the laps
  ar: نسبة التسليح عند الوصلات
  levant: نسبة التسليح عند التراكب
detailing.most_steel_at_laps:
  en: Maximum steel ratio at laps
  ar: أقصى نسبة تسليح عند الوصلات
  levant: أقصى نسبة تسليح عند التراكب
detailing.most_steel_at_laps.remedy:
  en: Stagger the laps, use couplers, or enlarge the section.
  ar: اجعل الوصلات تبادلية أو استخدم وصلات ميكانيكية أو زد أبعاد القطاع.
  levant: اجعل الوصلات تبادلية أو استخدم وصلات ميكانيكية أو زد أبعاد المقطع.
detailing.crowded_laps:
  en: Laps at one level would give {ratio} of steel, above the limit of {limit}, and the section does not say how its bars are spliced. Give splices as staggered or couplers.
  ar: وصل الأسياخ كلها في منسوب واحد يرفع نسبة التسليح إلى {ratio} والحد {limit}، ولم تحدد طريقة الوصل. حدد بالمفتاح splices وصلات تبادلية أو ميكانيكية.
  levant: وصل القضبان كلها في منسوب واحد يرفع نسبة التسليح إلى {ratio} والحد {limit}، ولم تحدد طريقة الوصل. حدد بالمفتاح splices وصلات تبادلية أو ميكانيكية.
detailing.couplers:
  en: The bars are joined by couplers, and are not lapped.
  ar: توصل الأسياخ بوصلات ميكانيكية دون تراكب.
  levant: توصل القضبان بوصلات ميكانيكية دون تراكب.
detailing.cover:
  en: Clear cover to the ties
  ar: الغطاء الصافي حتى الكانات
  levant: سماكة التغطية حتى الأساور
detailing.cover.remedy:
  en: Increase the cover.
  ar: زد سمك الغطاء.
  levant: زد سماكة التغطية.
detailing.cover_to_bars:
  en: Clear cover to the main bars
  ar: الغطاء الصافي حتى الأسياخ الطولية
  levant: سماكة التغطية حتى القضبان الطولية
detailing.cover_to_bars.remedy:
  en: Increase the cover.
  ar: زد سمك الغطاء.
  levant: زد سماكة التغطية.
detailing.cover_unknown:
  en: For a column {exposure}, the code may ask for more cover than is checked here.
  ar: قد يطلب الكود غطاء أكبر مما تم التحقق منه هنا لعمود {exposure}.
  levant: قد يطلب الكود سماكة تغطية أكبر مما تم التحقق منه هنا لعمود {exposure}.
exposure.indoor:
  en: indoors
  ar: داخل المبنى
exposure.outdoor:
  en: exposed to weather
  ar: معرض للعوامل الجوية
exposure.wet:
  en: in water or soil
  ar: ملامس للماء أو التربة
exposure.corrosive:
  en: in corrosive surroundings
  ar: في وسط مسبب للصدأ
exposure.against_ground:
  en: cast against the ground
  ar: مصبوب على التربة مباشرة

# Captions
figure.section:
  en: Section {name}
  ar: القطاع {name}
  levant: المقطع {name}
figure.elevation:
  en: Elevation and moments {axis}, combination {name}
  ar: المسقط الرأسي والعزوم {axis}، التركيب {name}
  levant: المسقط الشاقولي والعزوم {axis}، التركيب {name}
figure.braced_chart:
  en: Alignment chart, braced frame
  ar: مخطط الطول الفعال لإطار مقيد جانبياً
  levant: مخطط الطول الفعال لإطار مسند جانبياً
figure.sway_chart:
  en: Alignment chart, sway frame
  ar: مخطط الطول الفعال لإطار غير مقيد جانبياً
  levant: مخطط الطول الفعال لإطار منزاح جانبياً
figure.stress_block:
  en: The section at its strength
  ar: القطاع عند بلوغ مقاومته
  levant: المقطع عند بلوغ مقاومته
figure.interaction:
  en: Interaction diagram {axis}
  ar: مخطط التفاعل {axis}
  levant: مخطط الترابط {axis}
figure.interaction_resultant:
  en: Interaction diagram, resultant moment
  ar: مخطط التفاعل للعزم المحصل
  levant: مخطط الترابط للعزم المحصل
figure.about:
  en: '{title}, {axis}'
  ar: '{title}، {axis}'
figure.contour:
  en: Moment contour at the axial force of {name}
  ar: منحنى العزمين عند القوة المحورية للتركيب {name}
figure.surface:
  en: Design strength surface
  ar: سطح المقاومة التصميمية
figure.design_chart:
  en: Non-dimensional design chart
  ar: مخطط التصميم اللابعدي
figure.drift_profile:
  en: Drift and stability over the height
  ar: الإزاحة والاستقرار على ارتفاع المبنى
  levant: الانزياح والاستقرار على ارتفاع المبنى
# What a drift, a P-delta analysis or a table of forces reveals
shear.given_and_from_moments:
  en: Shear given, plus that from sway and from the end moments of other loads
  ar: القص المعطى مضافاً إليه قص الانزياح وعزوم أطراف باقي الأحمال
storey.bounded:
  en: Stability of the storey, by its own drift
  ar: استقرار الدور حسب انزياحه
  levant: استقرار الطابق حسب انزياحه
storey.bounded.remedy:
  en: The storey buckles sideways. Stiffen it, or brace it.
  ar: يتعرض الدور للانبعاج الجانبي. زد الجساءة أو أضف عناصر تمنع الانزياح.
  levant: يتعرض الطابق للتحنيب الجانبي. زد الصلابة أو أضف عناصر تمنع الانزياح.
storey.softer_by_drift:
  en: By its drift, storey {storey} sways much more in {combinations} than its critical load implies, so the drift gives its magnifier there. Check the drift and the columns' restraints.
  ar: يدل انزياح الدور {storey} على تكبير للعزوم في التراكيب {combinations} أكبر كثيراً مما يعطيه مجموع الأحمال الحرجة، فأخذ معامل التكبير فيها من الانزياح. راجع الانزياح وشروط أطراف الأعمدة.
  levant: يدل انزياح الطابق {storey} على تكبير للعزوم في التراكيب {combinations} أكبر كثيراً مما يعطيه مجموع الحمولات الحرجة، فأخذ عامل التكبير فيها من الانزياح. راجع الانزياح وشروط أطراف الأعمدة.
storey.drift_ratio:
  en: Second-order over first-order storey moment, by the drift
  ar: نسبة عزم الدرجة الثانية للدور إلى عزم الدرجة الأولى، من الانزياح
  levant: نسبة عزم الدرجة الثانية للطابق إلى عزم الدرجة الأولى، من الانزياح
storey.magnifier_by_drift:
  en: Magnifier of the storey, by its drift
  ar: معامل تكبير الدور من انزياحه
  levant: عامل تكبير الطابق من انزياحه
storey.moment_with_magnifier:
  en: End moment with sway
  ar: عزم الطرف مع معامل تكبير الدور
  levant: عزم الطرف مع عامل تكبير الطابق
stability.not_included:
  en: P-Δ effects must be included, but the design code gives none to some columns ({count}, such as {column}). Their moments must already hold them.
  ar: يجب إدخال تأثير P-Δ، لكن طريقة الكود لا تضيفه إلى بعض الأعمدة (عددها {count}، منها {column}). يجب أن تتضمنه عزومها المدخلة.
check.p_delta_moments:
  en: P-Δ effects on the columns
  ar: تأثير P-Δ على الأعمدة
check.torsion:
  en: Torsion
  ar: عزم الالتواء
  levant: عزم الفتل
scope.torsion:
  en: The table of forces holds torsion, which is not checked.
  ar: يتضمن جدول القوى عزوم التواء لم يتم التحقق منها.
  levant: يتضمن جدول القوى عزوم فتل لم يتم التحقق منها.
scope.skipped_columns:
  en: The engineer left out some members of the table of forces. They are not checked.
  ar: استثنى المهندس بعض عناصر جدول القوى، ولم يتم التحقق منها.
scope.seismic_unknown:
  en: The table's combinations may hold an earthquake. Seismic detailing is outside this report.
  ar: قد تتضمن تراكيب الجدول حالة زلزالية. التفاصيل الزلزالية خارج نطاق هذا التقرير.
check.load_cases:
  en: Load cases
  ar: حالات التحميل
shear.added_by_sway:
  en: Difference of the end moments that sway adds
  ar: فرق عزمي الطرفين الناتج عن الانزياح
shear.difference:
  en: Difference of the end moments that no given shear covers
  ar: فرق عزمي الطرفين الذي لا يشمله القص المعطى
