# TS 500. The Arabic is model-written.
ts.concrete_strength:
  en: Characteristic cylinder strength
  ar: المقاومة الأسطوانية المميزة
ts.steel_strength:
  en: Characteristic yield strength
  ar: إجهاد الخضوع المميز
  levant: حد السيلان المميز
ts.concrete_design_strength:
  en: Design compressive strength
  ar: مقاومة الضغط التصميمية
ts.tensile_design_strength:
  en: Design tensile strength
  ar: مقاومة الشد التصميمية
ts.steel_design_strength:
  en: Design yield strength
  ar: إجهاد الخضوع التصميمي
  levant: حد السيلان التصميمي
ts.block_ratio:
  en: Stress block factor
  ar: معامل عمق مستطيل الإجهادات
  levant: عامل عمق مستطيل الإجهادات
ts.weakest_concrete:
  en: Weakest concrete class covered, C16
  ar: أدنى رتبة خرسانة يشملها الكود، C16
  levant: أدنى رتبة بيتون يشملها الكود، C16
ts.weakest_concrete.remedy:
  en: Use stronger concrete.
  ar: ارفع مقاومة الخرسانة.
  levant: ارفع مقاومة البيتون.
ts.strongest_concrete:
  en: Strongest concrete class covered, C50
  ar: أعلى رتبة خرسانة يشملها الكود، C50
  levant: أعلى رتبة بيتون يشملها الكود، C50
ts.strongest_concrete.remedy:
  en: Design with a strength of no more than 50 MPa.
  ar: صمم بمقاومة لا تتجاوز 50 MPa.
ts.strongest_steel:
  en: Strongest steel class covered, S500
  ar: أعلى رتبة صلب يشملها الكود، S500
  levant: أعلى رتبة فولاذ يشملها الكود، S500
ts.strongest_steel.remedy:
  en: Design with a yield strength of no more than 500 MPa.
  ar: صمم بإجهاد خضوع لا يتجاوز 500 MPa.
  levant: صمم بحد سيلان لا يتجاوز 500 MPa.

# Effective length
ts.beam_stiffness:
  en: Bending stiffness of a cracked beam
  ar: جساءة الكمرة بعد التشرخ
  levant: صلابة الجائز بعد التشقق
ts.ratios_in_order:
  en: Stiffness ratios of the ends, the smaller first
  ar: نسبتا الجساءة عند الطرفين، الصغرى أولاً
  levant: نسبتا الصلابة عند الطرفين، الصغرى أولاً
ts.braced_factor:
  en: Effective length factor, braced
  ar: معامل الطول الفعال للعمود المقيد جانبياً
  levant: عامل الطول الفعال للعمود المسند جانبياً
ts.braced_hinged_factor:
  en: Effective length factor, braced, with one end hinged
  ar: معامل الطول الفعال للعمود المقيد جانبياً وأحد طرفيه مفصلي
  levant: عامل الطول الفعال للعمود المسند جانبياً وأحد طرفيه مفصلي
ts.both_ends_hinged:
  en: Effective length factor, braced, with both ends hinged
  ar: معامل الطول الفعال للعمود المقيد جانبياً وطرفاه مفصليان
  levant: عامل الطول الفعال للعمود المسند جانبياً وطرفاه مفصليان
ts.unit_length_factor:
  en: 'Effective length factor, braced: taken as 1, as none is given'
  ar: 'معامل الطول الفعال للعمود المقيد جانبياً: يؤخذ 1 لعدم تحديده'
  levant: 'عامل الطول الفعال للعمود المسند جانبياً: يؤخذ 1 لعدم تحديده'
ts.mean_ratio:
  en: Mean stiffness ratio
  ar: متوسط نسبتي الجساءة
  levant: متوسط نسبتي الصلابة
ts.stiff_joints.yes:
  en: The formula for stiff joints applies
  ar: تطبق معادلة العقد الجاسئة
  levant: تطبق معادلة العقد الصلبة
ts.stiff_joints.no:
  en: The formula for flexible joints applies
  ar: تطبق معادلة العقد المرنة
ts.sway_factor:
  en: Effective length factor, sway
  ar: معامل الطول الفعال للعمود غير المقيد جانبياً
  levant: عامل الطول الفعال للعمود المنزاح جانبياً
ts.sway_hinged_factor:
  en: Effective length factor, sway, with one end free to turn
  ar: معامل الطول الفعال للعمود غير المقيد جانبياً وأحد طرفيه حر الدوران
  levant: عامل الطول الفعال للعمود المنزاح جانبياً وأحد طرفيه حر الدوران
ts.effective_length:
  en: Effective length
  ar: طول الانبعاج
  levant: طول التحنيب
ts.cantilever:
  en: The braced storey does not hold this column, which has a free end or its own $k$ for sway. It is treated as a cantilever, free to sway by itself.
  ar: لا يمسك الدور المقيد هذا العمود، فله طرف حر أو قيمة $k$ معطاة للانزياح. لذلك يعامل ككابولي ينزاح وحده.
  levant: لا يمسك الطابق المسند هذا العمود، فله طرف حر أو قيمة $k$ معطاة للانزياح. لذلك يعامل كظفر ينزاح وحده.
ts.free_end_in_sway_storey:
  en: The free end is taken to sway with the storey.
  ar: تم اعتبار الطرف الحر منزاحاً مع الدور.
  levant: تم اعتبار الطرف الحر منزاحاً مع الطابق.
ts.greatest_slenderness:
  en: Greatest slenderness for the magnifier method
  ar: أكبر نحافة تسمح بطريقة تكبير العزوم
ts.greatest_slenderness.remedy:
  en: Enlarge the section, shorten the column or brace it. Otherwise it needs a full second-order analysis, which is outside this report.
  ar: زد أبعاد القطاع أو قلل طول العمود أو قيده جانبياً، وإلا لزم تحليل كامل من الدرجة الثانية، وهو خارج نطاق هذا التقرير.
  levant: زد أبعاد المقطع أو قلل طول العمود أو اسنده جانبياً، وإلا لزم تحليل كامل من الدرجة الثانية، وهو خارج نطاق هذا التقرير.

# Magnification
ts.first_order_moment:
  en: First-order moment
  ar: عزم الدرجة الأولى
ts.single_curvature:
  en: End moments, in single curvature
  ar: عزما الطرفين، والانحناء مفرد
  levant: عزما الطرفين، والانحناء باتجاه واحد
ts.double_curvature:
  en: End moments, in double curvature
  ar: عزما الطرفين، والانحناء مزدوج
  levant: عزما الطرفين، والانحناء باتجاهين
ts.end_ratio:
  en: Ratio of the end moments
  ar: نسبة عزمي الطرفين
ts.larger_end_moment:
  en: Larger first-order end moment
  ar: أكبر عزمي الطرفين من الدرجة الأولى
ts.no_minimum_moment:
  en: There is no compression, and so no minimum moment
  ar: لا توجد قوة ضغط، فلا يطبق عزم أدنى
ts.creep_ratio:
  en: Creep ratio
  ar: نسبة الزحف
ts.sway_creep_ratio:
  en: 'Creep ratio: the sustained share of the storey''s shear'
  ar: 'نسبة الزحف: نسبة الجزء الدائم من قص الدور'
  levant: 'نسبة الزحف: نسبة الجزء المستديم من قص الطابق'
ts.rigidity:
  en: Effective flexural stiffness
  ar: الجساءة الفعالة
  levant: الصلابة الفعالة
ts.stable:
  en: Stability of the column
  ar: استقرار العمود
ts.stable.remedy:
  en: The column buckles. Enlarge the section, shorten the column, or stiffen its joints.
  ar: يتعرض العمود للانبعاج. زد أبعاد القطاع أو قلل طول العمود أو زد جساءة العقد.
  levant: يتعرض العمود للتحنيب. زد أبعاد المقطع أو قلل طول العمود أو زد صلابة العقد.
ts.sway_moment_factor:
  en: Moment factor of a column free to sway
  ar: معامل العزم للعمود غير المقيد جانبياً
  levant: عامل العزم للعمود المنزاح جانبياً
ts.magnifier:
  en: Moment magnifier of the column
  ar: معامل تكبير العزم للعمود
  levant: عامل تكبير العزم للعمود
ts.moment_after_sway:
  en: End moment with sway
  ar: عزم الطرف بعد تكبيره بمعامل الدور
  levant: عزم الطرف بعد تكبيره بعامل الطابق
ts.product_limit:
  en: Slenderness above which the two magnifiers are multiplied
  ar: النحافة التي يضرب فوقها معاملا التكبير
  levant: النحافة التي يضرب فوقها عاملا التكبير
ts.multiply.yes:
  en: The two magnifiers are multiplied
  ar: يؤخذ حاصل ضرب معاملي التكبير
  levant: يؤخذ حاصل ضرب عاملي التكبير
ts.multiply.no:
  en: The larger of the two magnifiers applies
  ar: يؤخذ أكبر معاملي التكبير
  levant: يؤخذ أكبر عاملي التكبير
ts.combined_magnifier:
  en: Magnifier for the design moment
  ar: معامل تكبير العزم التصميمي
  levant: عامل تكبير العزم التصميمي
ts.outside_method:
  en: The column is outside the scope of the magnifier method, so no design moment is found.
  ar: العمود خارج نطاق طريقة تكبير العزوم، فلم يحسب العزم التصميمي.
ts.storey_past_limit:
  en: The storey's load is past its limit in this combination, so no design moment is found.
  ar: حمل الدور يتجاوز الحد المسموح في هذا التركيب، فلم يحسب العزم التصميمي.
  levant: حمولة الطابق تتجاوز الحد المسموح في هذا التركيب، فلم يحسب العزم التصميمي.
ts.no_storey_magnifier:
  en: The storey's total load is not given, so $\beta_{s}$ is missing from the design moment and the strength found does not count.
  ar: مجموع أحمال الدور غير معطى، فلم يدخل $\beta_{s}$ في العزم التصميمي ولا يعتد بنتيجة المقاومة.
  levant: مجموع حمولات الطابق غير معطى، فلم يدخل $\beta_{s}$ في العزم التصميمي ولا يعتد بنتيجة المقاومة.

# Storeys
ts.stability_index:
  en: Stability index
  ar: معامل الاتزان
  levant: دليل الاستقرار
ts.sways.yes:
  en: The storey sways, by its greatest stability index
  ar: الدور غير مقيد جانبياً، حسب أكبر قيمة لمعامل الاتزان
  levant: الطابق منزاح جانبياً، حسب أكبر قيمة لدليل الاستقرار
ts.sways.no:
  en: Even its greatest stability index lets the storey count as braced
  ar: أكبر قيمة لمعامل الاتزان تسمح باعتبار الدور غير قابل للانزياح
  levant: أكبر قيمة لدليل الاستقرار تسمح باعتبار الطابق غير قابل للانزياح
ts.bracing_stiffness_unused:
  en: TS 500 sets no limit on the stiffness of the bracing, so the value given does not class the storey.
  ar: لا يضع TS 500 حداً لجساءة عناصر التقييد، فلا تستخدم القيمة المعطاة في تصنيف الدور.
  levant: لا يضع TS 500 حداً لصلابة عناصر السند، فلا تستخدم القيمة المعطاة في تصنيف الطابق.
ts.storey_limit:
  en: Limit on the storey's load
  ar: الحد الأقصى لحمل الدور
  levant: الحد الأقصى لحمولة الطابق
ts.storey_limit.remedy:
  en: Enlarge the storey's columns, stiffen its beams, or brace it. Check that the project lists all its columns.
  ar: زد أبعاد أعمدة الدور أو زد جساءة الكمرات أو قيده جانبياً، وتأكد من إدراج جميع أعمدته في المشروع.
  levant: زد أبعاد أعمدة الطابق أو زد صلابة الجوائز أو اسنده جانبياً، وتأكد من إدراج جميع أعمدته في المشروع.
ts.storey_limit_unknown:
  en: The storey sways, but its total load or its framed columns are not given, so $\Sigma N_{d} \le 0.45\,\Sigma N_{k}$ is not checked.
  ar: الدور غير مقيد جانبياً، ولم يعط مجموع أحماله أو أعمدته بشروط أطرافها، فلم يتم التحقق من الشرط $\Sigma N_{d} \le 0.45\,\Sigma N_{k}$.
  levant: الطابق منزاح جانبياً، ولم يعط مجموع أحماله أو أعمدته بشروط أطرافها، فلم يتم التحقق من الشرط $\Sigma N_{d} \le 0.45\,\Sigma N_{k}$.
ts.storey_limit_untested:
  en: The storey's total load is not given for {combinations}, so its limit is not checked in them.
  ar: لم يعط مجموع أحمال الدور للتراكيب {combinations}، فلم يتم التحقق من حده فيها.
  levant: لم يعط مجموع حمولات الطابق للتراكيب {combinations}، فلم يتم التحقق من حده فيها.
ts.storey_magnifier:
  en: Moment magnifier of the storey
  ar: معامل تكبير العزوم للدور
  levant: عامل تكبير العزوم للطابق
ts.beams_take_moments:
  en: The beams must be designed for the magnified end moments of the columns. That is outside this report.
  ar: يجب تصميم الكمرات على عزوم أطراف الأعمدة المكبرة، وهذا خارج نطاق هذا التقرير.
  levant: يجب تصميم الجوائز على عزوم أطراف الأعمدة المكبرة، وهذا خارج نطاق هذا التقرير.

# Strength
ts.axial_limit:
  en: Greatest axial force allowed
  ar: أقصى قوة محورية مسموحة
ts.tension_strength:
  en: Design strength in tension
  ar: المقاومة التصميمية للشد
ts.concentric_strength:
  en: Design strength in uniform compression
  ar: المقاومة التصميمية للضغط المركزي
ts.strength_on_ray:
  en: Design strength on the load's ray
  ar: المقاومة التصميمية في اتجاه القوى المؤثرة
ts.area_for_strength:
  en: Area for strength in uniform compression
  ar: المساحة اللازمة لمقاومة الضغط المركزي
ts.area_for_limit:
  en: Area for the axial limit
  ar: المساحة اللازمة لتحقيق حد القوة المحورية
ts.area_needed:
  en: Concrete area needed
  ar: مساحة الخرسانة المطلوبة
  levant: مساحة البيتون اللازمة

# Shear
ts.cracking_shear:
  en: Shear at diagonal cracking
  ar: قوة القص عند التشرخ القطري
  levant: قوة القص عند التشقق القطري
ts.cracking_shear_in_tension:
  en: Shear at diagonal cracking, with axial tension
  ar: قوة القص عند التشرخ القطري مع شد محوري
  levant: قوة القص عند التشقق القطري مع شد محوري
ts.greatest_shear:
  en: Greatest shear allowed on the section
  ar: أقصى قوة قص مسموحة على القطاع
  levant: أقصى قوة قص مسموحة على المقطع
ts.web_crushing:
  en: Crushing of the concrete in shear
  ar: تهشم الخرسانة بالقص
  levant: تهشم البيتون بالقص
ts.web_crushing.remedy:
  en: Enlarge the section, or use stronger concrete. More ties will not help.
  ar: زد أبعاد القطاع أو ارفع مقاومة الخرسانة، فزيادة الكانات لا تفيد.
  levant: زد أبعاد المقطع أو ارفع مقاومة البيتون، فزيادة الأساور لا تفيد.
ts.cracks_in_shear.yes:
  en: The section cracks diagonally, so ties must cross every crack
  ar: يتشرخ القطاع قطرياً، فيجب أن تعبر الكانات كل شرخ
  levant: يتشقق المقطع قطرياً، فيجب أن تعبر الأساور كل شق
ts.cracks_in_shear.no:
  en: The section does not crack diagonally
  ar: لا يتشرخ القطاع قطرياً
  levant: لا يتشقق المقطع قطرياً
ts.heavy_shear.yes:
  en: The shear is heavy, so the spacing limit is halved
  ar: القص كبير، فيخفض حد المسافة إلى النصف
ts.heavy_shear.no:
  en: The usual spacing limit applies
  ar: يطبق حد المسافة المعتاد
ts.shear_spacing:
  en: Spacing of ties that carry shear
  ar: تباعد الكانات المقاومة للقص
  levant: تباعد الأساور المقاومة للقص
ts.shear_spacing.remedy:
  en: Set the ties closer.
  ar: قلل تباعد الكانات.
  levant: قلل تباعد الأساور.

# Detailing
ts.section_and_materials:
  en: Section size and materials
  ar: أبعاد القطاع والمواد
  levant: أبعاد المقطع والمواد
ts.least_side:
  en: Least side of the section
  ar: أقل بعد للقطاع
  levant: أقل بعد للمقطع
ts.least_side.remedy:
  en: Enlarge the section.
  ar: زد أبعاد القطاع.
  levant: زد أبعاد المقطع.
ts.least_diameter:
  en: Least diameter of the section
  ar: أقل قطر للقطاع
  levant: أقل قطر للمقطع
ts.least_diameter.remedy:
  en: Enlarge the section.
  ar: زد أبعاد القطاع.
  levant: زد أبعاد المقطع.
ts.least_thickness:
  en: Least thickness of a leg or wall of the section
  ar: أقل سمك لأجزاء القطاع
  levant: أقل سماكة لأجزاء المقطع
ts.least_thickness.remedy:
  en: Thicken the thinnest part.
  ar: زد سمك أنحف جزء.
ts.least_bar:
  en: Least bar diameter
  ar: أقل قطر للأسياخ
  levant: أقل قطر للقضبان
ts.least_bar.remedy:
  en: Use larger bars.
  ar: زد قطر الأسياخ.
  levant: زد قطر القضبان.
ts.least_tie:
  en: Least tie diameter
  ar: أقل قطر للكانات
  levant: أقل قطر للأساور
ts.held_bars:
  en: Distance between bars that ties hold
  ar: المسافة بين الأسياخ المربوطة بالكانات
  levant: المسافة بين القضبان المربوطة بالأساور
ts.held_bars.remedy:
  en: Add cross-ties, and bars for them to hold.
  ar: أضف كانات داخلية وأسياخاً تربط بها.
  levant: أضف أساور داخلية وقضباناً تربط بها.
ts.no_laps:
  en: Bars over 30 mm may not be lapped. Use mechanical or welded splices.
  ar: لا يسمح بوصل أسياخ يزيد قطرها على 30 mm بالتراكب. استخدم وصلات ميكانيكية أو ملحومة.
  levant: لا يسمح بوصل قضبان يزيد قطرها على 30 mm بالتراكب. استخدم وصلات ميكانيكية أو ملحومة.
ts.plain_bars:
  en: Steel of this strength may be plain bar, whose laps are not checked.
  ar: قد يكون التسليح بهذه المقاومة أملس، ولم يتم التحقق من طول وصلاته.
ts.anchorage:
  en: Anchorage length of a ribbed bar
  ar: طول التماسك لسيخ ذي نتوءات
  levant: طول الإرساء لقضيب محلزن
ts.close_bars:
  en: The cover is under one bar diameter, or the clear spacing under 1.5
  ar: الغطاء أقل من قطر السيخ، أو المسافة الصافية أقل من 1.5 من قطره
  levant: التغطية أقل من قطر القضيب، أو المسافة الصافية أقل من 1.5 من قطره
ts.spaced_bars:
  en: Cover and spacing call for no increase
  ar: الغطاء والتباعد لا يستلزمان زيادة الطول
  levant: التغطية والتباعد لا يستلزمان زيادة الطول
ts.lap_in_compression:
  en: 'Lap factor: the whole section stays in compression'
  ar: 'معامل الوصلة: يبقى القطاع مضغوطاً بالكامل'
  levant: 'عامل الوصلة: يبقى المقطع مضغوطاً بالكامل'
ts.lap_in_bending:
  en: 'Lap factor: the moments can put bars in tension'
  ar: 'معامل الوصلة: قد تسبب العزوم شداً في الأسياخ'
  levant: 'عامل الوصلة: قد تسبب العزوم شداً في القضبان'
ts.lap_in_tension:
  en: 'Lap factor: the column carries axial tension'
  ar: 'معامل الوصلة: يتعرض العمود لشد محوري'
  levant: 'عامل الوصلة: يتعرض العمود لشد محوري'

# Readings
ts.reading.design_strengths:
  en: The material factors are 1.5 for concrete cast in place and 1.15 for steel. Design strengths are not rounded to the tabulated values, and $k_{1}$ is interpolated between classes.
  ar: معامل أمان المادة 1.5 للخرسانة المصبوبة في الموقع و 1.15 للتسليح. ولا تقرب المقاومات التصميمية إلى قيم الجداول، ويحسب $k_{1}$ بالتناسب بين الرتب.
  levant: عامل أمان المادة 1.5 للبيتون المصبوب في المكان و 1.15 للتسليح. ولا تقرب المقاومات التصميمية إلى قيم الجداول، ويحسب $k_{1}$ بالتناسب بين الرتب.
ts.reading.storey_class:
  en: The drift given is taken to come from uncracked sections. $\phi$ is found for each combination with a lateral case, or for every combination if none has one, and the storey sways if any value exceeds 0.05.
  ar: تعتبر الإزاحة المعطاة محسوبة بقطاعات غير متشرخة. ويحسب $\phi$ لكل تركيب فيه حمل جانبي، أو لجميع التراكيب إن لم يوجد، ويعد الدور قابلاً للانزياح إذا تجاوزت أي قيمة 0.05.
  levant: يعتبر الانزياح المعطى محسوباً بمقاطع غير متشرخة. ويحسب $\phi$ لكل تركيب فيه حمولة جانبية، أو لجميع التراكيب إن لم يوجد، ويعد الطابق قابلاً للانزياح إذا تجاوزت أي قيمة 0.05.
ts.reading.free_end:
  en: TS 500 does not define a free end. It is taken as the hinged end of a column free to sway, with the limit 22 and $C_{m} = 1$.
  ar: لا يعرف TS 500 الطرف الحر، فتم اعتباره طرفاً مفصلياً لعمود غير مقيد جانبياً، مع الحد 22 و $C_{m} = 1$.
  levant: لا يعرف TS 500 الطرف الحر، فتم اعتباره طرفاً مفصلياً لعمود منزاح جانبياً، مع الحد 22 و $C_{m} = 1$.
ts.reading.minimum_moment:
  en: The minimum moment applies to every column in compression, short or slender, and about a restrained axis too. It is applied before magnifying, about one axis at a time.
  ar: يطبق العزم الأدنى على كل عمود مضغوط، قصيراً كان أو نحيفاً، وحول المحور الممنوع من الانبعاج أيضاً. ويطبق قبل التكبير وحول محور واحد في كل مرة.
  levant: يطبق العزم الأدنى على كل عمود مضغوط، قصيراً كان أو نحيفاً، وحول المحور الممنوع من التحنيب أيضاً. ويطبق قبل التكبير وحول محور واحد في كل مرة.
ts.reading.braced_magnifier:
  en: '$C_{m}$ keeps the real ratio of the end moments when the minimum moment governs, and $R_{m}$ stays within 0 and 1.'
  ar: يحسب $C_{m}$ من النسبة الفعلية لعزمي الطرفين وإن حكم العزم الأدنى، وتبقى $R_{m}$ بين 0 و 1.
ts.reading.sway_moments:
  en: In a sway storey the slenderness limit is 22, and $\beta$ and $\beta_{s}$ both use the sway $k$ and the storey's $R_{m}$. They magnify the whole moment of a slender column in every combination, gravity included.
  ar: في الدور غير المقيد جانبياً حد النحافة 22، ويحسب $\beta$ و $\beta_{s}$ بقيمة $k$ لحالة الانزياح وبنسبة $R_{m}$ للدور، ويكبر بهما كامل عزم العمود النحيف في جميع التراكيب، ومنها تراكيب الأحمال الرأسية.
  levant: في الطابق المنزاح جانبياً حد النحافة 22، ويحسب $\beta$ و $\beta_{s}$ بقيمة $k$ لحالة الانزياح وبنسبة $R_{m}$ للطابق، ويكبر بهما كامل عزم العمود النحيف في جميع التراكيب، ومنها تراكيب الحمولات الشاقولية.
ts.reading.product_rule:
  en: Whether $\beta$ is multiplied by $\beta_{s}$ is judged with the clear length.
  ar: يحكم على ضرب $\beta$ في $\beta_{s}$ بالطول الصافي للعمود.
ts.reading.shear:
  en: Shear is checked in each direction alone, with the less compressive axial force. A shear found from end moments is magnified by $\beta_{s}$ with them. Where $V_{d} > V_{cr}$, the beams' limit $s \le 0.5\,d$ is applied too.
  ar: يتم التحقق من القص في كل اتجاه على حدة مع قوة الضغط الأقل. والقص المحسوب من عزمي الطرفين يكبر معهما بالمعامل $\beta_{s}$. وحيث $V_{d} > V_{cr}$ يطبق أيضاً حد الكمرات $s \le 0.5\,d$.
  levant: يتم التحقق من القص في كل اتجاه على حدة مع قوة الضغط الأقل. والقص المحسوب من عزمي الطرفين يكبر معهما بالعامل $\beta_{s}$. وحيث $V_{d} > V_{cr}$ يطبق أيضاً حد الجوائز $s \le 0.5\,d$.
ts.reading.polygons:
  en: A hollow polygon has the least thickness of a box, one with a re-entrant corner that of an I, T or L, and any other the least side of a rectangle.
  ar: يطبق على المضلع المفرغ أقل سمك للقطاع الصندوقي، وعلى المضلع ذي الزاوية الداخلة أقل سمك لقطاعات I و T و L، وعلى غيرهما أقل بعد للمستطيل.
  levant: يطبق على المضلع المفرغ أقل سماكة للمقطع الصندوقي، وعلى المضلع ذي الزاوية الداخلة أقل سماكة لمقاطع I و T و L، وعلى غيرهما أقل بعد للمستطيل.
ts.reading.least_steel:
  en: The least steel ratio is 1 %. The lower ratio allowed in an oversized section is not used.
  ar: أقل نسبة تسليح هي 1 %، ولا تستخدم النسبة الأقل المسموحة للقطاعات الأكبر من اللازم.
  levant: أقل نسبة تسليح هي 1 %، ولا تستخدم النسبة الأقل المسموحة للمقاطع الأكبر من اللازم.
ts.reading.spiral:
  en: A spiral is checked as circular ties, and adds nothing to the axial strength.
  ar: يتم التحقق من الحلزون كما يتم التحقق من الكانات الدائرية، ولا يحتسب له أثر في المقاومة المحورية.
  levant: يتم التحقق من الحلزون كما يتم التحقق من الأساور الدائرية، ولا يحتسب له أثر في المقاومة المحورية.
ts.reading.held_bars:
  en: The 300 mm between bars that ties hold is measured between their centres.
  ar: تقاس مسافة 300 mm بين الأسياخ المربوطة بالكانات من المحور إلى المحور.
  levant: تقاس مسافة 300 mm بين القضبان المربوطة بالأساور من المحور إلى المحور.
ts.reading.laps:
  en: Laps are for the largest bar, ribbed and straight, with all bars lapped at one level. A tension lap is used if the gross section has tension anywhere.
  ar: تحسب الوصلات لأكبر سيخ، مستقيم وذي نتوءات، مع وصل جميع الأسياخ في منسوب واحد. وتستخدم وصلة الشد إذا ظهر شد في أي موضع من القطاع الكامل.
  levant: تحسب وصلات التراكب لأكبر قضيب، مستقيم وذي نتوءات، مع وصل جميع القضبان في منسوب واحد. وتستخدم وصلة الشد إذا ظهر شد في أي موضع من المقطع الكامل.

# Symbols
ts.symbol.A_c:
  en: Gross area of the section
  ar: المساحة الكلية للقطاع
  levant: المساحة الكلية للمقطع
ts.symbol.A_c_1:
  en: Area that strength needs
  ar: المساحة اللازمة للمقاومة
ts.symbol.A_c_2:
  en: Area that the axial limit needs
  ar: المساحة اللازمة لحد القوة المحورية
ts.symbol.a_h:
  en: Distance between bars that ties hold
  ar: المسافة بين الأسياخ المربوطة بالكانات
  levant: المسافة بين القضبان المربوطة بالأساور
ts.symbol.A_sw:
  en: Area of the tie legs in one spacing
  ar: مساحة أفرع الكانات في تباعد واحد
  levant: مساحة فروع الأساور في تباعد واحد
ts.symbol.A_sw_min:
  en: Least area of the tie legs
  ar: أقل مساحة لأفرع الكانات
  levant: أقل مساحة لفروع الأساور
ts.symbol.alpha:
  en: Stiffness ratio of a joint
  ar: نسبة الجساءة عند العقدة
  levant: نسبة الصلابة عند العقدة
ts.symbol.alpha_0:
  en: Lap length over anchorage length
  ar: معامل الوصلة
  levant: عامل الوصلة
ts.symbol.alpha_1:
  en: Smaller stiffness ratio of the two ends
  ar: نسبة الجساءة الصغرى عند الطرفين
  levant: نسبة الصلابة الصغرى عند الطرفين
ts.symbol.alpha_2:
  en: Larger stiffness ratio of the two ends
  ar: نسبة الجساءة الكبرى عند الطرفين
  levant: نسبة الصلابة الكبرى عند الطرفين
ts.symbol.alpha_A:
  en: Stiffness ratio at the top
  ar: نسبة الجساءة عند الطرف العلوي
  levant: نسبة الصلابة عند الطرف العلوي
ts.symbol.alpha_B:
  en: Stiffness ratio at the bottom
  ar: نسبة الجساءة عند الطرف السفلي
  levant: نسبة الصلابة عند الطرف السفلي
ts.symbol.alpha_m:
  en: Mean stiffness ratio
  ar: متوسط نسبتي الجساءة
  levant: متوسط نسبتي الصلابة
ts.symbol.beta:
  en: Moment magnifier of a column
  ar: معامل تكبير العزم للعمود
  levant: عامل تكبير العزم للعمود
ts.symbol.beta_d:
  en: Magnifier for the design moment in a sway storey
  ar: معامل تكبير العزم التصميمي في الدور غير المقيد جانبياً
  levant: عامل تكبير العزم التصميمي في الطابق المنزاح جانبياً
ts.symbol.beta_s:
  en: Moment magnifier of a storey
  ar: معامل تكبير العزوم للدور
  levant: عامل تكبير العزوم للطابق
ts.symbol.Delta_i:
  en: First-order storey drift
  ar: إزاحة الدور من الدرجة الأولى
  levant: انزياح الطابق من الدرجة الأولى
ts.symbol.epsilon_yd:
  en: Design yield strain
  ar: انفعال الخضوع التصميمي
  levant: تشوه السيلان التصميمي
ts.symbol.f_cd:
  en: Design compressive strength of concrete
  ar: مقاومة الضغط التصميمية للخرسانة
  levant: مقاومة الضغط التصميمية للبيتون
ts.symbol.f_ck:
  en: Characteristic cylinder strength of concrete
  ar: المقاومة الأسطوانية المميزة للخرسانة
  levant: المقاومة الأسطوانية المميزة للبيتون
ts.symbol.f_ctd:
  en: Design tensile strength of concrete
  ar: مقاومة الشد التصميمية للخرسانة
  levant: مقاومة الشد التصميمية للبيتون
ts.symbol.f_yd:
  en: Design yield strength of the bars
  ar: إجهاد الخضوع التصميمي للأسياخ
  levant: حد السيلان التصميمي للقضبان
ts.symbol.f_yk:
  en: Characteristic yield strength of the bars
  ar: إجهاد الخضوع المميز للأسياخ
  levant: حد السيلان المميز للقضبان
ts.symbol.f_ywd:
  en: Design yield strength of the ties
  ar: إجهاد الخضوع التصميمي للكانات
  levant: حد السيلان التصميمي للأساور
ts.symbol.f_ywk:
  en: Characteristic yield strength of the ties
  ar: إجهاد الخضوع المميز للكانات
  levant: حد السيلان المميز للأساور
ts.symbol.i:
  en: Radius of gyration
  ar: نصف قطر القصور الذاتي
  levant: نصف قطر العطالة
ts.symbol.I_c:
  en: Gross moment of inertia
  ar: عزم القصور الذاتي للقطاع الكامل
  levant: عزم العطالة للمقطع الكامل
ts.symbol.I_s:
  en: Moment of inertia of the bars
  ar: عزم القصور الذاتي للأسياخ
  levant: عزم العطالة للقضبان
ts.symbol.k_1:
  en: Stress block depth over neutral axis depth
  ar: نسبة عمق مستطيل الإجهادات إلى عمق محور التعادل
  levant: نسبة عمق مستطيل الإجهادات إلى عمق المحور المحايد
ts.symbol.k_c:
  en: Increase for thin cover or close bars
  ar: معامل الزيادة لقلة الغطاء أو تقارب الأسياخ
  levant: عامل الزيادة لقلة التغطية أو تقارب القضبان
ts.symbol.l_bd:
  en: Anchorage length
  ar: طول التماسك
  levant: طول الإرساء
ts.symbol.l_i:
  en: Height of the storey between joint centres
  ar: ارتفاع الدور بين مركزي العقدتين
  levant: ارتفاع الطابق بين مركزي العقدتين
ts.symbol.l_k:
  en: Effective length
  ar: طول الانبعاج
  levant: طول التحنيب
ts.symbol.l_n:
  en: Clear height
  ar: الارتفاع الصافي
  levant: الطول الحر
ts.symbol.M_0:
  en: First-order end moment
  ar: عزم الطرف من الدرجة الأولى
ts.symbol.M_d:
  en: Design moment
  ar: العزم التصميمي
ts.symbol.N:
  en: Axial force, compression positive
  ar: القوة المحورية، والضغط موجب
ts.symbol.N_d:
  en: Design axial force
  ar: القوة المحورية التصميمية
ts.symbol.N_gd:
  en: Sustained part of the design axial force
  ar: الجزء الدائم من القوة المحورية التصميمية
  levant: الجزء المستديم من القوة المحورية التصميمية
ts.symbol.N_k:
  en: Buckling load of a column
  ar: حمل انبعاج العمود
  levant: حمولة تحنيب العمود
ts.symbol.N_max:
  en: Greatest axial force allowed
  ar: أقصى قوة محورية مسموحة
ts.symbol.N_r:
  en: Design axial strength
  ar: المقاومة المحورية التصميمية
ts.symbol.phi:
  en: Stability index
  ar: معامل الاتزان
  levant: دليل الاستقرار
ts.symbol.phi_max:
  en: Diameter of the largest bar
  ar: قطر أكبر سيخ
  levant: قطر أكبر قضيب
ts.symbol.phi_min:
  en: Diameter of the smallest bar
  ar: قطر أصغر سيخ
  levant: قطر أصغر قضيب
ts.symbol.phi_w:
  en: Diameter of a tie
  ar: قطر الكانة
  levant: قطر الإسوارة
ts.symbol.phi_w_min:
  en: Least diameter of a tie
  ar: أقل قطر للكانة
  levant: أقل قطر للإسوارة
ts.symbol.R_m:
  en: Creep ratio
  ar: نسبة الزحف
ts.symbol.rho_t:
  en: Steel ratio
  ar: نسبة التسليح
ts.symbol.sum_N_d:
  en: Total design axial force of a storey
  ar: مجموع القوى المحورية التصميمية في الدور
  levant: مجموع القوى المحورية التصميمية في الطابق
ts.symbol.sum_N_k:
  en: Buckling load of a storey
  ar: حمل انبعاج الدور
  levant: حمولة تحنيب الطابق
ts.symbol.V_cr:
  en: Shear at diagonal cracking
  ar: قوة القص عند التشرخ القطري
  levant: قوة القص عند التشقق القطري
ts.symbol.V_d:
  en: Design shear
  ar: قوة القص التصميمية
ts.symbol.V_fi:
  en: Storey shear that causes the drift
  ar: قص الدور المسبب للإزاحة
  levant: قص الطابق المسبب للانزياح
ts.symbol.V_max:
  en: Greatest shear allowed on the section
  ar: أقصى قوة قص مسموحة على القطاع
  levant: أقصى قوة قص مسموحة على المقطع
ts.symbol.V_r:
  en: Design shear strength
  ar: مقاومة القص التصميمية
ts.symbol.V_w:
  en: Shear carried by the ties
  ar: القص الذي تتحمله الكانات
  levant: القص الذي تتحمله الأساور
ts.combinations.unconfirmed:
  en: "Only $1.4G + 1.6Q$ was confirmed, in a secondary source. The rules with wind, earthquake or temperature are unconfirmed, and the earthquake combinations of TBDY 2018 are not included."
  ar: "لم يتأكد إلا التركيب $1.4G + 1.6Q$ من مصدر ثانوي. تراكيب الرياح والزلازل والحرارة غير مؤكدة، ولا تشمل المجموعة تراكيب الزلازل في TBDY 2018."
