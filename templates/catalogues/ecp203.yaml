# Materials
ecp.cube_strength:
  en: Characteristic cube strength
  ar: المقاومة المميزة للمكعب
ecp.unusual_concrete:
  en: The cube strength lies outside {least} to {most}. Confirm that the code covers this concrete.
  ar: مقاومة المكعب خارج المدى من {least} إلى {most}. يلزم التأكد من أن الكود يشمل هذه الخرسانة.
  levant: مقاومة المكعب خارج المدى من {least} إلى {most}. يلزم التأكد من أن الكود يشمل هذا البيتون.
ecp.lightweight_concrete:
  en: The concrete is lightweight, but the rules applied are those for concrete of normal weight.
  ar: الخرسانة خفيفة الوزن، والقواعد المطبقة تخص الخرسانة عادية الوزن.
  levant: البيتون خفيف الوزن، والقواعد المطبقة تخص البيتون عادي الوزن.
ecp.unusual_steel:
  en: 'A yield strength is above {most}, and is used as given. The code may limit the yield strength of a column''s steel to that value: confirm it.'
  ar: إجهاد الخضوع أكبر من {most}، وقد استخدم كما هو. وقد يحد الكود إجهاد خضوع تسليح الأعمدة بهذه القيمة، فيلزم التأكد من ذلك.
  levant: حد السيلان أكبر من {most}، وقد استخدم كما هو. وقد يحد الكود حد سيلان تسليح الأعمدة بهذه القيمة، فيلزم التأكد من ذلك.

# Bracing and storeys
ecp.bracing:
  en: Bracing of the building
  ar: التقييد الجانبي للمبنى
  levant: السند الجانبي للمبنى
ecp.building:
  en: Height above the foundation, number of storeys, and total service load
  ar: الارتفاع فوق الأساسات، وعدد الأدوار، ومجموع أحمال التشغيل
  levant: الارتفاع فوق الأساسات، وعدد الطوابق، ومجموع حمولات الاستثمار
ecp.low_building_limit:
  en: Limit of the bracing index, under four storeys
  ar: حد معامل التقييد لأقل من أربعة أدوار
  levant: حد عامل السند لأقل من أربعة طوابق
ecp.tall_building_limit:
  en: Limit of the bracing index, four storeys or more
  ar: حد معامل التقييد لأربعة أدوار فأكثر
  levant: حد عامل السند لأربعة طوابق فأكثر
ecp.walls:
  en: Walls {direction}
  ar: الحوائط {direction}
  levant: الجدران {direction}
ecp.wall_inertia:
  en: Moment of inertia of a wall
  ar: عزم القصور الذاتي للحائط
  levant: عزم العطالة للجدار
ecp.walls_inertia:
  en: Moment of inertia of all the walls
  ar: مجموع عزوم القصور الذاتي للحوائط
  levant: مجموع عزوم العطالة للجدران
ecp.bracing_index:
  en: Bracing index
  ar: معامل التقييد
  levant: عامل السند
ecp.no_walls:
  en: No wall runs in this direction, so the building is unbraced in it.
  ar: لا توجد حوائط في هذا الاتجاه، فالمبنى غير مقيد جانبياً فيه.
  levant: لا توجد جدران في هذا الاتجاه، فالمبنى منزاح جانبياً فيه.
ecp.building_braced.yes:
  en: The building is braced in this direction
  ar: المبنى مقيد جانبياً في هذا الاتجاه
  levant: المبنى مسند جانبياً في هذا الاتجاه
ecp.building_braced.no:
  en: The building is unbraced in this direction
  ar: المبنى غير مقيد جانبياً في هذا الاتجاه
  levant: المبنى منزاح جانبياً في هذا الاتجاه
ecp.braced_by_index:
  en: The storey is braced in this direction, by the bracing index $\alpha$.
  ar: الدور مقيد جانبياً في هذا الاتجاه طبقاً لمعامل التقييد $\alpha$.
  levant: الطابق مسند جانبياً في هذا الاتجاه وفق عامل السند $\alpha$.
ecp.unbraced_by_index:
  en: The storey is unbraced in this direction, by the bracing index $\alpha$.
  ar: الدور غير مقيد جانبياً في هذا الاتجاه طبقاً لمعامل التقييد $\alpha$.
  levant: الطابق منزاح جانبياً في هذا الاتجاه وفق عامل السند $\alpha$.
ecp.declared_unbraced:
  en: The engineer declares the storey unbraced in this direction.
  ar: حدد المهندس أن الدور غير مقيد جانبياً في هذا الاتجاه.
  levant: حدد المهندس أن الطابق منزاح جانبياً في هذا الاتجاه.
ecp.overrides_index:
  en: The bracing index $\alpha$ says otherwise; the engineer's word is followed.
  ar: يدل معامل التقييد $\alpha$ على خلاف ذلك، وقد أخذ بما حدده المهندس.
  levant: يدل عامل السند $\alpha$ على خلاف ذلك، وقد أخذ بما حدده المهندس.
ecp.taken_as_unbraced:
  en: The code judges bracing by walls, not by drift. No walls are given, so the storey is taken as unbraced.
  ar: يحكم الكود على التقييد بالحوائط لا بالإزاحة. ولم تعط حوائط، فيعتبر الدور غير مقيد جانبياً.
  levant: يحكم الكود على السند بالجدران لا بالانزياح. ولم تعط جدران، فيعتبر الطابق منزاحاً جانبياً.
ecp.caution.declared_braced:
  en: Storey {storey} is declared braced {direction}, although the bracing index makes the building unbraced.
  ar: ورد في المشروع أن الدور {storey} مقيد جانبياً {direction}، مع أن معامل التقييد يدل على أن المبنى غير مقيد.
  levant: ورد في المشروع أن الطابق {storey} مسند جانبياً {direction}، مع أن عامل السند يدل على أن المبنى منزاح.
ecp.caution.taken_as_unbraced:
  en: Storey {storey} is taken as unbraced {direction}, because the Egyptian code does not class a storey by its drift. If it is braced, declare that or give the walls.
  ar: تم اعتبار الدور {storey} غير مقيد جانبياً {direction}، لأن الكود المصري لا يصنف الدور بإزاحته. فإن كان مقيداً فحدد ذلك أو أدخل الحوائط.
  levant: تم اعتبار الطابق {storey} منزاحاً جانبياً {direction}، لأن الكود المصري لا يصنف الطابق بانزياحه. فإن كان مسنداً فحدد ذلك أو أدخل الجدران.
ecp.caution.soft_by_drift:
  en: Storey {storey} is taken as braced {direction}, but by its own drift sway adds more than a tenth to its moments.
  ar: يعد الدور {storey} مقيداً {direction}، لكن انزياحه يدل على زيادة في عزومه تتجاوز العشر.
  levant: يعد الطابق {storey} مقيداً {direction}، لكن انزياحه يدل على زيادة في عزومه تتجاوز العشر.
ecp.caution.unread:
  en: The Egyptian code makes no use of {key_name}, so it changes nothing in the columns' checks.
  ar: لا يستخدم الكود المصري {key_name}، فلا أثر له في التحقق من الأعمدة.
ecp.deflections:
  en: Buckling deflections of the storey's columns
  ar: إزاحات الانبعاج لأعمدة الدور
  levant: انزياحات التحنيب لأعمدة الطابق
ecp.depth_in_plane:
  en: Side in the plane
  ar: البعد في مستوى الانبعاج
  levant: البعد في مستوى التحنيب
ecp.deflections_key:
  en: With $t$ the side or diameter in the plane of buckling, $\lambda = H_{e}/t$ and $\delta = \lambda^{2}\,t/2000$.
  ar: إذا كان $t$ الضلع أو القطر في مستوى الانبعاج، فإن $\lambda = H_{e}/t$ و $\delta = \lambda^{2}\,t/2000$.
  levant: إذا كان $t$ الضلع أو القطر في مستوى التحنيب، فإن $\lambda = H_{e}/t$ و $\delta = \lambda^{2}\,t/2000$.
ecp.deflections_key_polygon:
  en: With $t$ the depth in the plane of buckling, $\delta = \lambda^{2}\,t/2000$ for a rectangle or circle, and $\delta = \lambda_{i}^{2}\,t/30000$ for a polygon.
  ar: إذا كان $t$ البعد في مستوى الانبعاج، فإن $\delta = \lambda^{2}\,t/2000$ للمستطيل والدائرة، و $\delta = \lambda_{i}^{2}\,t/30000$ للمضلع.
  levant: إذا كان $t$ البعد في مستوى التحنيب، فإن $\delta = \lambda^{2}\,t/2000$ للمستطيل والدائرة، و $\delta = \lambda_{i}^{2}\,t/30000$ للمضلع.
ecp.mean_deflection:
  en: Average deflection of the storey
  ar: متوسط إزاحة أعمدة الدور
  levant: متوسط انزياح أعمدة الطابق
ecp.left_out:
  en: For {columns}, {deflection} is more than twice the average, so the average is taken again without it.
  ar: في {columns} تزيد القيمة {deflection} على ضعف المتوسط، فيعاد حساب المتوسط بدونها.
ecp.beams_take_moments:
  en: The beams and foundations that restrain a slender column must also resist its additional moment. They are outside this report.
  ar: يجب أن تقاوم الكمرات والأساسات المتصلة بالعمود النحيف عزمه الإضافي أيضاً، وهي خارج نطاق هذا التقرير.
  levant: يجب أن تقاوم الجوائز والأساسات المتصلة بالعمود النحيف عزمه الإضافي أيضاً، وهي خارج نطاق هذا التقرير.
ecp.leaning_factor:
  en: Load of all the columns over that of those which resist sway
  ar: نسبة أحمال الأعمدة كلها إلى أحمال الأعمدة المقاومة للانزياح
  levant: نسبة حمولات الأعمدة كلها إلى حمولات الأعمدة المقاومة للانزياح
ecp.deflection_with_leaning:
  en: Average deflection, raised for the columns that lean
  ar: متوسط الإزاحة بعد زيادته لأجل الأعمدة المفصلية المستندة
ecp.rigidity:
  en: Effective flexural stiffness
  ar: جساءة الانحناء الفعالة
  levant: صلابة الانعطاف الفعالة
ecp.storey_critical_load:
  en: Critical load of the listed columns together
  ar: الحمل الحرج للأعمدة المذكورة مجتمعة
  levant: الحمولة الحرجة للأعمدة المذكورة مجتمعة
ecp.storey_magnifier:
  en: Magnifier of a storey with leaning columns
  ar: معامل تكبير دور فيه أعمدة مستندة
  levant: عامل تكبير طابق فيه أعمدة مستندة
ecp.drift_without_total:
  en: The storey gives a drift but not its total load, so only the listed columns' load is set against that drift. Give the total.
  ar: أعطي انزياح الدور دون مجموع أحماله، فلم يقارن بهذا الانزياح إلا أحمال الأعمدة المذكورة. أعط المجموع.
  levant: أعطي انزياح الطابق دون مجموع حمولاته، فلم يقارن بهذا الانزياح إلا حمولات الأعمدة المذكورة. أعط المجموع.

# Buckling length and slenderness
ecp.fixed_end:
  en: 'End condition, {end}: fixed, case 1.'
  ar: '{end}: تثبيت كلي، الحالة 1.'
  levant: '{end}: وثاقة تامة، الحالة 1.'
ecp.partly_fixed_end:
  en: 'End condition, {end}: partly fixed, case 2.'
  ar: '{end}: تثبيت جزئي، الحالة 2.'
  levant: '{end}: وثاقة جزئية، الحالة 2.'
ecp.pinned_end:
  en: 'End condition, {end}: hinged, case 3.'
  ar: '{end}: مفصل، الحالة 3.'
ecp.free_end:
  en: 'End condition, {end}: free, case 4.'
  ar: '{end}: حر، الحالة 4.'
ecp.deep_beams.yes:
  en: 'The beams are at least as deep as the column: fixed, case 1'
  ar: 'عمق الكمرات لا يقل عن بعد العمود: تثبيت كلي، الحالة 1'
  levant: 'ارتفاع الجوائز لا يقل عن بعد العمود: وثاقة تامة، الحالة 1'
ecp.deep_beams.no:
  en: 'A beam is shallower than the column: partly fixed, case 2'
  ar: 'عمق الكمرة أقل من بعد العمود: تثبيت جزئي، الحالة 2'
  levant: 'ارتفاع الجائز أقل من بعد العمود: وثاقة جزئية، الحالة 2'
ecp.braced_table:
  en: 'Buckling length factor, braced: case {top} at the top and case {bottom} at the bottom'
  ar: 'معامل طول الانبعاج لعمود مقيد: الحالة {top} من أعلى والحالة {bottom} من أسفل'
  levant: 'عامل طول التحنيب لعمود مسند: الحالة {top} من أعلى والحالة {bottom} من أسفل'
ecp.unbraced_table:
  en: 'Buckling length factor, unbraced: case {top} at the top and case {bottom} at the bottom'
  ar: 'معامل طول الانبعاج لعمود غير مقيد: الحالة {top} من أعلى والحالة {bottom} من أسفل'
  levant: 'عامل طول التحنيب لعمود منزاح: الحالة {top} من أعلى والحالة {bottom} من أسفل'
ecp.braced_factor:
  en: Buckling length factor, braced
  ar: معامل طول الانبعاج لعمود مقيد
  levant: عامل طول التحنيب لعمود مسند
ecp.unbraced_factor:
  en: Buckling length factor, unbraced
  ar: معامل طول الانبعاج لعمود غير مقيد
  levant: عامل طول التحنيب لعمود منزاح
ecp.own_braced_factor:
  en: 'Buckling length factor, braced: the engineer''s own value'
  ar: معامل طول الانبعاج لعمود مقيد، كما حدده المهندس
  levant: عامل طول التحنيب لعمود مسند، كما حدده المهندس
ecp.own_unbraced_factor:
  en: 'Buckling length factor, unbraced: the engineer''s own value'
  ar: معامل طول الانبعاج لعمود غير مقيد، كما حدده المهندس
  levant: عامل طول التحنيب لعمود منزاح، كما حدده المهندس
ecp.unit_factor:
  en: 'Buckling length factor, braced: the greatest in the table, as none is given'
  ar: 'معامل طول الانبعاج لعمود مقيد: أكبر قيم الجدول لعدم تحديده'
  levant: 'عامل طول التحنيب لعمود مسند: أكبر قيم الجدول لعدم تحديده'
ecp.buckling_length:
  en: Buckling length
  ar: طول الانبعاج
  levant: طول التحنيب
ecp.slender_braced.yes:
  en: The braced column is slender
  ar: العمود المقيد نحيف
  levant: العمود المسند نحيف
ecp.slender_braced.no:
  en: The braced column is short
  ar: العمود المقيد قصير
  levant: العمود المسند قصير
ecp.slender_unbraced.yes:
  en: The unbraced column is slender
  ar: العمود غير المقيد نحيف
  levant: العمود المنزاح نحيف
ecp.slender_unbraced.no:
  en: The unbraced column is short
  ar: العمود غير المقيد قصير
  levant: العمود المنزاح قصير
ecp.greatest_slenderness:
  en: Maximum slenderness
  ar: الحد الأقصى لنسبة النحافة
ecp.greatest_slenderness.remedy:
  en: Enlarge the section in the plane of buckling, shorten the clear height, restrain the ends, or brace the storey.
  ar: زد بعد القطاع في مستوى الانبعاج، أو قلل الارتفاع الصافي، أو ثبت الطرفين، أو قيد الدور جانبياً.
  levant: زد بعد المقطع في مستوى التحنيب، أو قلل الطول الحر، أو أوثق الطرفين، أو اسند الطابق جانبياً.
ecp.deflection:
  en: Buckling deflection
  ar: الإزاحة الناتجة عن الانبعاج
  levant: الانزياح الناتج عن التحنيب
ecp.cantilever:
  en: The braced storey does not hold this column, which has a free end or its own $K$ for sway. It is treated as unbraced, with its own deflection.
  ar: لا يمسك الدور المقيد هذا العمود، فله طرف حر أو قيمة $K$ معطاة للانزياح. لذلك يعامل كعمود غير مقيد بإزاحته هو.
  levant: لا يمسك الطابق المسند هذا العمود، فله طرف حر أو قيمة $K$ معطاة للانزياح. لذلك يعامل كعمود غير مسند بإزاحته هو.

# Moments
ecp.too_slender:
  en: The slenderness is above the code's maximum, so the method of additional moments does not apply.
  ar: نسبة النحافة أكبر من الحد الأقصى في الكود، فلا تنطبق طريقة العزوم الإضافية.
ecp.not_compressed:
  en: The column is not in compression, so it takes no additional moment and no minimum eccentricity.
  ar: العمود غير معرض للضغط، فلا يؤخذ عزم إضافي ولا حد أدنى للامركزية.
ecp.short_axis:
  en: The column is short about this axis, so it takes no additional moment.
  ar: العمود قصير حول هذا المحور، فلا يؤخذ عزم إضافي.
ecp.cantilever_deflection:
  en: Deflection of a cantilever, which the floor does not hold
  ar: إزاحة العمود الكابولي الذي لا يمسكه السقف
  levant: انزياح العمود الظفري الذي لا يمسكه السقف
ecp.added_moment:
  en: Additional moment from buckling
  ar: العزم الإضافي الناتج عن الانبعاج
  levant: العزم الإضافي الناتج عن التحنيب
ecp.single_curvature:
  en: End moments, in single curvature
  ar: عزما الطرفين، انحناء مفرد
  levant: عزما الطرفين، انحناء باتجاه واحد
ecp.double_curvature:
  en: End moments, in double curvature
  ar: عزما الطرفين، انحناء مزدوج
  levant: عزما الطرفين، انحناء باتجاهين
ecp.initial_moment:
  en: Initial moment near mid-height
  ar: العزم الابتدائي قرب منتصف الارتفاع
ecp.no_end_moments:
  en: 'Total moment: the additional moment alone, as the ends have none'
  ar: 'العزم الكلي: العزم الإضافي وحده لعدم وجود عزوم عند الطرفين'
ecp.braced_moment:
  en: Total moment of a braced column
  ar: العزم الكلي للعمود المقيد
  levant: العزم الكلي للعمود المسند
ecp.unbraced_moment:
  en: Total moment of an unbraced column
  ar: العزم الكلي للعمود غير المقيد
  levant: العزم الكلي للعمود المنزاح
ecp.bowed_moment:
  en: Total moment with load between the ends
  ar: العزم الكلي مع وجود أحمال بين الطرفين
  levant: العزم الكلي مع وجود حمولات بين الطرفين
ecp.storey_governs:
  en: 'Total moment: that by the storey''s own drift, which is greater'
  ar: 'العزم الكلي: المحسوب من انزياح الدور لأنه الأكبر'
  levant: 'العزم الكلي: المحسوب من انزياح الطابق لأنه الأكبر'
ecp.within_minimum.yes:
  en: The moment is within the minimum eccentricity, and is neglected beside the other axis's
  ar: العزم ضمن الحد الأدنى للامركزية، فيهمل مع عزم المحور الآخر
ecp.within_minimum.no:
  en: The moment exceeds that of the minimum eccentricity
  ar: العزم أكبر من عزم الحد الأدنى للامركزية
demand.within_minimum:
  en: Axial load
  ar: الحمل المحوري
  levant: القوة المحورية
demand.with_added_moment:
  en: With additional moment
  ar: مع العزم الإضافي

# Strength
ecp.tied_capacity:
  en: Axial capacity of a tied column
  ar: أقصى حمل محوري لعمود بكانات منفصلة
  levant: قدرة التحمل المحورية لعمود بأساور
ecp.required_area:
  en: Concrete area that the axial load requires
  ar: مساحة الخرسانة المطلوبة للحمل المحوري
  levant: مساحة البيتون اللازمة للقوة المحورية
ecp.core_diameter:
  en: Diameter of the core, to the centre line of the tie or spiral
  ar: قطر قلب القطاع حتى محور الكانة
  levant: قطر نواة المقطع حتى محور الإسوارة
ecp.core_area:
  en: Area of the core
  ar: مساحة قلب القطاع
  levant: مساحة نواة المقطع
ecp.spiral_volume:
  en: Volume of the spiral for a unit length of column
  ar: حجم الكانة الحلزونية لوحدة الطول من العمود
  levant: حجم التسليح الحلزوني لواحدة الطول من العمود
ecp.core_capacity:
  en: Capacity of the confined core
  ar: مقاومة القلب المحصور بالكانة الحلزونية
  levant: قدرة تحمل النواة المطوقة
ecp.whole_capacity:
  en: Capacity of the whole section
  ar: مقاومة القطاع كاملاً
  levant: قدرة تحمل المقطع كاملاً
ecp.spiral_capacity:
  en: Axial capacity of a spiral column
  ar: أقصى حمل محوري لعمود بكانات حلزونية
  levant: قدرة التحمل المحورية لعمود بتسليح حلزوني
ecp.axial_formula_applies:
  en: This point lies within the minimum eccentricity about both axes, so the axial formula gives its strength.
  ar: تقع هذه النقطة ضمن الحد الأدنى للامركزية حول المحورين، فتحسب مقاومتها بمعادلة الضغط المحوري.
ecp.no_forces:
  en: The column carries no axial force and no moment.
  ar: لا يحمل العمود قوة محورية ولا عزماً.
ecp.against_axial_formula:
  en: against the axial formula
  ar: بمعادلة الضغط المحوري
ecp.relative_eccentricity:
  en: Eccentricity over the depth in the plane of bending
  ar: نسبة اللامركزية إلى البعد في مستوى الانحناء
  levant: نسبة اللامركزية إلى البعد في مستوى الانعطاف
ecp.least_eccentricity:
  en: Least eccentricity at which the factors are taken
  ar: أقل لامركزية تحسب عندها المعاملات
  levant: أقل لامركزية تحسب عندها العوامل
ecp.mostly_bending.yes:
  en: The eccentricity is large, so the factors keep their basic values
  ar: اللامركزية كبيرة، فتبقى المعاملات بقيمها الأساسية
  levant: اللامركزية كبيرة، فتبقى العوامل بقيمها الأساسية
ecp.mostly_bending.no:
  en: The eccentricity is small, so the factors are raised
  ar: اللامركزية صغيرة، فتزاد المعاملات
  levant: اللامركزية صغيرة، فتزاد العوامل
ecp.concrete_factor:
  en: Reduction factor of the concrete
  ar: معامل خفض مقاومة الخرسانة
  levant: عامل خفض مقاومة البيتون
ecp.steel_factor:
  en: Reduction factor of the steel
  ar: معامل خفض مقاومة الصلب
  levant: عامل خفض مقاومة الفولاذ
ecp.basic_factors:
  en: Strength reduction factors
  ar: معاملا خفض المقاومة
  levant: عاملا خفض المقاومة
ecp.factors_without_compression:
  en: Strength reduction factors in bending and tension
  ar: معاملا خفض المقاومة في الانحناء والشد
  levant: عاملا خفض المقاومة في الانعطاف والشد
ecp.design_yield:
  en: Design yield stress of the steel
  ar: إجهاد الخضوع التصميمي للصلب
  levant: حد السيلان التصميمي للفولاذ
ecp.tension_strength:
  en: Strength in axial tension
  ar: مقاومة الشد المحوري
ecp.ray_strength:
  en: Design strength at that eccentricity
  ar: المقاومة التصميمية عند اللامركزية نفسها
ecp.beta_method:
  en: For comparison, the code's $\beta$ method follows, with the moments as magnitudes. The verdict rests on the true surface above.
  ar: للمقارنة، فيما يلي طريقة المعامل $\beta$ في الكود بالقيم المطلقة للعزوم. أما الحكم فيستند إلى سطح المقاومة الفعلي أعلاه.
  levant: للمقارنة، فيما يلي طريقة العامل $\beta$ في الكود بالقيم المطلقة للعزوم. أما الحكم فيستند إلى سطح المقاومة الفعلي أعلاه.
ecp.beta_not_applicable:
  en: The code's $\beta$ method is not shown, as it needs equal steel on the four faces.
  ar: لا تعرض طريقة المعامل $\beta$ في الكود لأنها تشترط تساوي التسليح على الأوجه الأربعة.
  levant: لا تعرض طريقة العامل $\beta$ في الكود لأنها تشترط تساوي التسليح على الأوجه الأربعة.
ecp.effective_depths:
  en: Effective depths for bending about $x$ and about $y$
  ar: العمق الفعال للعزم حول $x$ وحول $y$
  levant: الارتفاع الفعال للعزم حول $x$ وحول $y$
ecp.load_level:
  en: Level of the axial load
  ar: مستوى الحمل المحوري
  levant: مستوى القوة المحورية
ecp.beta:
  en: Factor on the lesser moment
  ar: معامل العزم الأصغر
  levant: عامل العزم الأصغر
ecp.x_leads.yes:
  en: Bending about $x$ governs
  ar: العزم حول $x$ هو الحاكم
ecp.x_leads.no:
  en: Bending about $y$ governs
  ar: العزم حول $y$ هو الحاكم
ecp.equivalent_moment:
  en: Equivalent moment about one axis
  ar: العزم المكافئ حول محور واحد
ecp.beta_utilisation:
  en: Utilisation under the equivalent moment, for comparison only
  ar: معامل الاستغلال تحت العزم المكافئ، للمقارنة فقط
  levant: نسبة الاستثمار تحت العزم المكافئ، للمقارنة فقط

# Shear
ecp.shear_factors:
  en: Strength reduction factors in shear
  ar: معاملا خفض المقاومة في القص
  levant: عاملا خفض المقاومة في القص
ecp.shear_stress:
  en: Ultimate shear stress
  ar: إجهاد القص الأقصى
  levant: إجهاد القص المصعد
ecp.compression_factor:
  en: Gain from axial compression
  ar: معامل الزيادة بسبب الضغط المحوري
  levant: عامل الزيادة بسبب الضغط المحوري
ecp.tension_factor:
  en: Loss from axial tension
  ar: معامل النقص بسبب الشد المحوري
  levant: عامل النقص بسبب الشد المحوري
ecp.concrete_shear:
  en: Shear strength of the concrete
  ar: مقاومة الخرسانة للقص
  levant: مقاومة البيتون للقص
ecp.greatest_shear:
  en: Greatest shear stress allowed
  ar: الحد الأقصى المسموح به لإجهاد القص
ecp.capped_yield:
  en: Yield strength of the ties, at the most that shear may use
  ar: إجهاد خضوع الكانات، بأقصى قيمة مسموح بها في القص
  levant: حد سيلان الأساور، بأقصى قيمة مسموح بها في القص
ecp.steel_shear:
  en: Shear stress carried by the ties
  ar: إجهاد القص الذي تقاومه الكانات
  levant: إجهاد القص الذي تقاومه الأساور
ecp.needs_ties.yes:
  en: The ties must carry the shear, with half the concrete's strength
  ar: تقاوم الكانات القص مع نصف مقاومة الخرسانة
  levant: تقاوم الأساور القص مع نصف مقاومة البيتون
ecp.needs_ties.no:
  en: The concrete alone carries the shear
  ar: تكفي الخرسانة وحدها لمقاومة القص
  levant: يكفي البيتون وحده لمقاومة القص
ecp.shear_resistance:
  en: Shear strength of the section
  ar: مقاومة القطاع للقص
  levant: مقاومة المقطع للقص
ecp.shear_section:
  en: Size of the section for shear
  ar: كفاية أبعاد القطاع للقص
  levant: كفاية أبعاد المقطع للقص
ecp.shear_section.remedy:
  en: 'Enlarge the section or use stronger concrete: more ties will not help.'
  ar: زد أبعاد القطاع أو مقاومة الخرسانة، فزيادة الكانات لا تفيد.
  levant: زد أبعاد المقطع أو مقاومة البيتون، فزيادة الأساور لا تفيد.

# Detailing
ecp.least_short_ratio:
  en: Minimum steel ratio of a short column
  ar: أدنى نسبة تسليح للعمود القصير
ecp.least_slender_ratio:
  en: Minimum steel ratio of a slender column
  ar: أدنى نسبة تسليح للعمود النحيف
ecp.least_spiral_column_ratio:
  en: Minimum steel ratio of a spiral column
  ar: أدنى نسبة تسليح لعمود بكانات حلزونية
  levant: أدنى نسبة تسليح لعمود بتسليح حلزوني
ecp.circle_slenderness:
  en: Slenderness by the radius of gyration, $0.25 D$
  ar: نسبة النحافة بنصف قطر القصور الذاتي $0.25 D$
  levant: نسبة النحافة بنصف قطر العطالة $0.25 D$
ecp.greatest_ratio.interior:
  en: Maximum steel ratio of an interior column
  ar: أقصى نسبة تسليح لعمود داخلي
  levant: أقصى نسبة تسليح لعمود وسطي
ecp.greatest_ratio.edge:
  en: Maximum steel ratio of an edge column
  ar: أقصى نسبة تسليح لعمود طرفي
ecp.greatest_ratio.corner:
  en: Maximum steel ratio of a corner column
  ar: أقصى نسبة تسليح لعمود ركني
ecp.greatest_ratio.unknown:
  en: 'Maximum steel ratio: that of an interior column, the lowest, as no position is given'
  ar: 'أقصى نسبة تسليح: نسبة العمود الداخلي، وهي الأقل، لعدم تحديد موقعه'
  levant: 'أقصى نسبة تسليح: نسبة العمود الوسطي، وهي الأقل، لعدم تحديد موقعه'
ecp.bar_size:
  en: Least bar size
  ar: أقل قطر للأسياخ
  levant: أقل قطر للقضبان
ecp.bar_size.remedy:
  en: Use larger bars.
  ar: استخدم أسياخاً أكبر قطراً.
  levant: استخدم قضباناً أكبر قطراً.
ecp.bar_spacing:
  en: Greatest distance between bars
  ar: أكبر مسافة بين الأسياخ
  levant: أكبر مسافة بين القضبان
ecp.bar_spacing.remedy:
  en: Add bars along the faces.
  ar: أضف أسياخاً على أوجه القطاع.
  levant: أضف قضباناً على أوجه المقطع.
ecp.corner_bars_only:
  en: Longest side that may have corner bars alone
  ar: أطول ضلع يجوز الاكتفاء فيه بأسياخ الأركان
  levant: أطول ضلع يجوز الاكتفاء فيه بقضبان الأركان
ecp.corner_bars_only.remedy:
  en: Add a bar between the corners.
  ar: أضف سيخاً بين الركنين.
  levant: أضف قضيباً بين الركنين.
ecp.spacing_unknown:
  en: The bars are at given points, so the greatest distance between neighbours is not checked.
  ar: الأسياخ معطاة بإحداثياتها، فلم يتم التحقق من أكبر مسافة بين المتجاور منها.
  levant: القضبان معطاة بإحداثياتها، فلم يتم التحقق من أكبر مسافة بين المتجاور منها.
ecp.least_tie:
  en: Least tie size
  ar: أقل قطر للكانات
  levant: أقل قطر للأساور
ecp.tie_length:
  en: Length of one set of ties on its centre line, without hooks
  ar: طول طقم الكانات على محوره، بدون الخطافات
  levant: طول مجموعة الأساور على محورها، بدون العكفات
ecp.tie_ratio:
  en: Volume of the ties over that of the concrete
  ar: نسبة حجم الكانات إلى حجم الخرسانة
  levant: نسبة حجم الأساور إلى حجم البيتون
ecp.tie_volume:
  en: Minimum volume of ties
  ar: الحد الأدنى لحجم الكانات
  levant: الحد الأدنى لحجم الأساور
ecp.tie_volume.remedy:
  en: Use closer or larger ties, or add legs.
  ar: قلل تباعد الكانات أو زد قطرها أو عدد فروعها.
  levant: قلل تباعد الأساور أو زد قطرها أو عدد فروعها.
ecp.tie_volume_unknown:
  en: The tie layout is not known, so the volume of the ties is not checked.
  ar: شكل الكانات غير معروف، فلم يتم التحقق من حجمها.
  levant: شكل الأساور غير معروف، فلم يتم التحقق من حجمها.
ecp.face_t:
  en: faces of side $t$
  ar: وجها الضلع $t$
ecp.bars_far_apart.yes:
  en: The bars are far apart, so a tie leg must hold each
  ar: الأسياخ متباعدة، فيجب ربط كل سيخ بفرع كانة
  levant: القضبان متباعدة، فيجب ربط كل قضيب بفرع إسوارة
ecp.bars_far_apart.no:
  en: A bar within this distance of a held bar needs no leg of its own
  ar: لا يحتاج السيخ إلى فرع كانة إذا لم يبعد عن سيخ مربوط أكثر من هذه المسافة
  levant: لا يحتاج القضيب إلى فرع إسوارة إذا لم يبعد عن قضيب مربوط أكثر من هذه المسافة
ecp.spiral_ratio:
  en: Volume of the spiral over that of the core
  ar: نسبة حجم الكانة الحلزونية إلى حجم القلب
  levant: نسبة حجم التسليح الحلزوني إلى حجم النواة
ecp.least_spiral_ratio:
  en: Least ratio of the spiral
  ar: أدنى نسبة للكانة الحلزونية
  levant: أدنى نسبة للتسليح الحلزوني
ecp.spiral_check:
  en: Volume of the spiral
  ar: حجم الكانة الحلزونية
  levant: حجم التسليح الحلزوني
ecp.spiral_check.remedy:
  en: Use a smaller pitch or a larger spiral bar.
  ar: قلل خطوة الحلزون أو زد قطر سيخه.
  levant: قلل خطوة الحلزون أو زد قطر قضيبه.
ecp.least_pitch:
  en: Least pitch
  ar: أقل خطوة للحلزون
ecp.least_pitch.remedy:
  en: Use a larger spiral bar at a wider pitch.
  ar: زد قطر سيخ الحلزون وخطوته.
  levant: زد قطر قضيب الحلزون وخطوته.
ecp.greatest_pitch:
  en: Greatest pitch
  ar: أكبر خطوة للحلزون
ecp.greatest_pitch.remedy:
  en: Use a smaller pitch.
  ar: قلل خطوة الحلزون.
ecp.size_cover_laps:
  en: Size, cover and laps
  ar: الأبعاد والغطاء والوصلات
  levant: الأبعاد والتغطية والتراكب
ecp.least_side:
  en: Least side or diameter
  ar: أقل ضلع أو قطر
ecp.least_side.remedy:
  en: Enlarge the section.
  ar: زد أبعاد القطاع.
  levant: زد أبعاد المقطع.
ecp.is_wall:
  en: The section is more than five times as long as it is thick, so the code counts it as a wall. It is checked here as a column; the rules for walls are not.
  ar: يزيد طول القطاع على خمسة أمثال سمكه، فيعده الكود حائطاً. وقد تم التحقق منه هنا كعمود، دون اشتراطات الحوائط.
  levant: يزيد طول المقطع على خمسة أمثال سماكته، فيعده الكود جداراً. وقد تم التحقق منه هنا كعمود، دون اشتراطات الجدران.
ecp.laps_not_checked:
  en: Lap and anchorage lengths are not calculated under this code.
  ar: لا تحسب أطوال الوصلات والتماسك في هذا الكود هنا.
  levant: لا تحسب أطوال التراكب والإرساء في هذا الكود هنا.

# Readings
ecp.reading.walls:
  en: The bracing index counts walls only, each uncracked and in its own plane. They are taken to be tied to the foundation and placed symmetrically.
  ar: يدخل في معامل التقييد الحوائط وحدها، كل منها بقطاعه غير المشرخ وفي مستواه. ويفترض أنها متصلة بالأساسات وموزعة بتماثل.
  levant: يدخل في عامل السند الجدران وحدها، كل منها بمقطعه غير المتشقق وفي مستواه. ويفترض أنها متصلة بالأساسات وموزعة بتناظر.
ecp.reading.end_cases:
  en: A joint is fixed when its shallowest beam is at least as deep as the column in the plane of buckling, and partly fixed otherwise.
  ar: يعد الطرف مثبتاً كلياً إذا لم يقل عمق أقل كمراته عن بعد العمود في مستوى الانبعاج، وإلا فهو مثبت جزئياً.
  levant: يعد الطرف موثوقاً وثاقة تامة إذا لم يقل ارتفاع أقل جوائزه عن بعد العمود في مستوى التحنيب، وإلا فوثاقته جزئية.
ecp.reading.stiffness_ratios:
  en: Where an end is given by its stiffness ratio, $K$ comes from the code's formulas in place of its tables. A fixed end then counts as $1$ and a hinge as $10$.
  ar: إذا أعطي الطرف بنسبة جساءته، يحسب $K$ من معادلات الكود بدلاً من جداوله، وتؤخذ النسبة $1$ للطرف المثبت و $10$ للمفصل.
  levant: إذا أعطي الطرف بنسبة صلابته، يحسب $K$ من معادلات الكود بدلاً من جداوله، وتؤخذ النسبة $1$ للطرف الموثوق و $10$ للمفصل.
ecp.reading.polygons:
  en: A polygon's slenderness is $H_{e}/i$ with its exact radius of gyration. Its overall depth stands for $t$.
  ar: نسبة النحافة للقطاع المضلع هي $H_{e}/i$ بنصف قطر القصور الذاتي الدقيق، ويؤخذ $t$ مساوياً لبعده الكلي.
  levant: نسبة النحافة للمقطع المضلع هي $H_{e}/i$ بنصف قطر العطالة الدقيق، ويؤخذ $t$ مساوياً لبعده الكلي.
ecp.reading.mean_deflection:
  en: The average $\delta_{av}$ covers every column that the project lists with its framing, by its count, whether short or slender, loaded or not. Values above twice the average are left out once.
  ar: يشمل المتوسط $\delta_{av}$ كل عمود أورده المشروع مع حالتي طرفيه، بعدده، قصيراً كان أو نحيفاً، محملاً أو غير محمل. وتستبعد القيم التي تزيد على ضعف المتوسط مرة واحدة.
ecp.reading.unbraced_moment:
  en: In an unbraced storey, a slender column adds $P_{u}\,\delta_{av}$ to its larger end moment in every combination, whichever loads cause that moment. A short column adds nothing.
  ar: في الدور غير المقيد جانبياً، يضاف $P_{u}\,\delta_{av}$ إلى أكبر عزمي طرفي العمود النحيف في كل حالات التحميل، أياً كان مصدر ذلك العزم. ولا يضاف شيء للعمود القصير.
  levant: في الطابق المنزاح جانبياً، يضاف $P_{u}\,\delta_{av}$ إلى أكبر عزمي طرفي العمود النحيف في كل حالات التحميل، أياً كان مصدر ذلك العزم. ولا يضاف شيء للعمود القصير.
ecp.reading.braced_moment:
  en: In a braced column, $M_{1}$ is negative in double curvature when $M_{i}$ is found, and a magnitude when half the additional moment is added to it.
  ar: في العمود المقيد جانبياً، يؤخذ $M_{1}$ سالباً في الانحناء المزدوج عند حساب $M_{i}$، وبقيمته المطلقة عند إضافة نصف العزم الإضافي إليه.
  levant: في العمود المسند جانبياً، يؤخذ $M_{1}$ سالباً في الانحناء المزدوج عند حساب $M_{i}$، وبقيمته المطلقة عند إضافة نصف العزم الإضافي إليه.
ecp.reading.demands:
  en: Strength is checked for each end's pair of moments and, in a slender column, for both total moments together. An axis within its minimum eccentricity is left out of those pairs, and its minimum moment is checked alone. An unsymmetrical section takes these moments with the worse sign.
  ar: يتم التحقق من المقاومة لعزمي كل طرف، وفي العمود النحيف للعزمين الكليين معاً. ويهمل من ذلك عزم المحور الواقع ضمن الحد الأدنى للامركزية، ويتم التحقق من عزمه الأدنى منفرداً. وتؤخذ هذه العزوم بالإشارة الأسوأ في القطاع غير المتماثل.
  levant: يتم التحقق من المقاومة لعزمي كل طرف، وفي العمود النحيف للعزمين الكليين معاً. ويهمل من ذلك عزم المحور الواقع ضمن الحد الأدنى للامركزية، ويتم التحقق من عزمه الأدنى منفرداً. وتؤخذ هذه العزوم بالإشارة الأسوأ في المقطع غير المتماثل.
ecp.reading.axial_formula:
  en: The axial formula uses the gross area. It alone gives the strength of a short, symmetrical column within the minimum eccentricity about both axes, and it caps the axial force of every other.
  ar: تستخدم المساحة الكلية في معادلة الضغط المحوري. وهي وحدها تعطي مقاومة العمود القصير المتماثل الواقع ضمن الحد الأدنى للامركزية حول المحورين، وتمثل الحد الأقصى للقوة المحورية في غيره.
ecp.reading.core:
  en: A spiral's core is measured to the centre line of the spiral bar.
  ar: يقاس قلب القطاع حتى محور سيخ الكانة الحلزونية.
  levant: تقاس نواة المقطع حتى محور قضيب الحلزون.
ecp.reading.material_factors:
  en: '$\gamma_{c}$ and $\gamma_{s}$ are taken at the demand''s own $e/t$, kept within $0.05$ and $0.5$. In biaxial bending the two axes'' ratios add as vectors. Without compression the factors are $1.5$ and $1.15$.'
  ar: يؤخذ $\gamma_{c}$ و $\gamma_{s}$ عند النسبة $e/t$ للقوى المؤثرة، محصورة بين $0.05$ و $0.5$. وفي حالة العزوم حول محورين تجمع نسبتا المحورين جمعاً اتجاهياً. وعند انعدام الضغط يكون المعاملان $1.5$ و $1.15$.
  levant: يؤخذ $\gamma_{c}$ و $\gamma_{s}$ عند النسبة $e/t$ للقوى المؤثرة، محصورة بين $0.05$ و $0.5$. وفي حالة العزوم حول محورين تجمع نسبتا المحورين جمعاً اتجاهياً. وعند انعدام الضغط يكون العاملان $1.5$ و $1.15$.
ecp.reading.moment_capacity:
  en: 'The tables'' $M_{r}$ is found by strain compatibility at $P_{u}$, about one axis alone, with the factors of the design moment. It is for information: the utilisation gives the verdict.'
  ar: تحسب $M_{r}$ في الجداول بتوافق الانفعالات عند $P_{u}$ حول محور واحد، وبمعاملات العزم التصميمي. وهي للعلم فقط، والحكم لمعامل الاستغلال.
  levant: تحسب $M_{r}$ في الجداول بتوافق التشوهات عند $P_{u}$ حول محور واحد، وبعوامل العزم التصميمي. وهي للعلم فقط، والحكم لنسبة الاستثمار.
ecp.reading.shear:
  en: Shear gains what the storey's own drift adds, and is checked in each direction alone. A round column takes the resultant.
  ar: يزاد القص بما يضيفه انزياح الدور، ويتحقق منه في كل اتجاه وحده، ويأخذ العمود الدائري المحصلة.
  levant: يزاد القص بما يضيفه انزياح الطابق، ويتحقق منه في كل اتجاه وحده، ويأخذ العمود الدائري المحصلة.
ecp.reading.drift:
  en: 'The code does not use a storey''s drift, but statics does: the storey must not buckle by it, and no slender column takes less than the moment that it gives.'
  ar: 'لا يستخدم الكود انزياح الدور لكن الاتزان يقتضيه: فيجب ألا يدل على انبعاج الدور، ولا يأخذ عمود نحيف عزماً أقل مما ينتج عنه.'
  levant: 'لا يستخدم الكود انزياح الطابق لكن الاتزان يقتضيه: فيجب ألا يدل على تحنيب الطابق، ولا يأخذ عمود نحيف عزماً أقل مما ينتج عنه.'
ecp.reading.cover:
  en: The least cover is taken from the 2020 edition, as that of 2007 is not known. Durability or fire may ask for more.
  ar: أخذ أقل غطاء من إصدار 2020 لأن قيم إصدار 2007 غير معلومة، وقد تتطلب الديمومة أو مقاومة الحريق أكثر منه.
  levant: أخذت أقل سماكة تغطية من إصدار 2020 لأن قيم إصدار 2007 غير معلومة، وقد تتطلب الديمومة أو مقاومة الحريق أكثر منها.
ecp.reading.least_steel:
  en: Minimum steel is taken on the actual area. Only a short tied column under axial load in every combination takes $0.8\,\%$ of the required area instead, and never less than $0.6\,\%$ of the actual.
  ar: يحسب الحد الأدنى للتسليح من المساحة الفعلية. ويستثنى العمود القصير ذو الكانات المنفصلة المحمل محورياً في كل حالات التحميل، فيؤخذ له $0.8\,\%$ من المساحة المطلوبة وبما لا يقل عن $0.6\,\%$ من الفعلية.
  levant: يحسب الحد الأدنى للتسليح من المساحة الفعلية. ويستثنى العمود القصير ذو الأساور المنفصلة المحمل محورياً في كل حالات التحميل، فيؤخذ له $0.8\,\%$ من المساحة المطلوبة وبما لا يقل عن $0.6\,\%$ من الفعلية.

# Symbols
ecp.symbol.a_prime:
  en: Effective depth for bending about $x$
  ar: العمق الفعال للعزم حول $x$
  levant: الارتفاع الفعال للعزم حول $x$
ecp.symbol.A_c:
  en: Gross area of the concrete
  ar: المساحة الكلية للقطاع الخرساني
  levant: المساحة الكلية للمقطع البيتوني
ecp.symbol.A_c_req:
  en: Concrete area required
  ar: مساحة الخرسانة المطلوبة
  levant: مساحة البيتون المطلوبة
ecp.symbol.A_k:
  en: Area of the core
  ar: مساحة قلب القطاع
  levant: مساحة نواة المقطع
ecp.symbol.A_sc:
  en: Area of the longitudinal bars
  ar: مساحة التسليح الطولي
ecp.symbol.A_sp:
  en: Area of the spiral bar
  ar: مساحة سيخ الحلزون
  levant: مساحة قضيب الحلزون
ecp.symbol.A_st:
  en: Area of the tie legs that resist shear
  ar: مساحة فروع الكانات المقاومة للقص
  levant: مساحة فروع الأساور المقاومة للقص
ecp.symbol.A_st_min:
  en: Minimum area of tie legs
  ar: أدنى مساحة لفروع الكانات
  levant: أدنى مساحة لفروع الأساور
ecp.symbol.alpha:
  en: Bracing index
  ar: معامل التقييد
  levant: عامل السند
ecp.symbol.alpha_1:
  en: Stiffness ratio at the top
  ar: نسبة الجساءة عند الطرف العلوي
  levant: نسبة الصلابة عند الطرف العلوي
ecp.symbol.alpha_2:
  en: Stiffness ratio at the bottom
  ar: نسبة الجساءة عند الطرف السفلي
  levant: نسبة الصلابة عند الطرف السفلي
ecp.symbol.alpha_max:
  en: Limit of the bracing index
  ar: حد معامل التقييد
  levant: حد عامل السند
ecp.symbol.b_k:
  en: Length of a tie leg along $x$
  ar: طول فرع الكانة في اتجاه $x$
  levant: طول فرع الإسوارة في اتجاه $x$
ecp.symbol.b_prime:
  en: Effective depth for bending about $y$
  ar: العمق الفعال للعزم حول $y$
  levant: الارتفاع الفعال للعزم حول $y$
ecp.symbol.beta:
  en: Factor on the lesser moment in biaxial bending
  ar: معامل العزم الأصغر في حالة العزوم حول محورين
  levant: عامل العزم الأصغر في حالة العزوم حول محورين
ecp.symbol.D_k:
  en: Diameter of the core
  ar: قطر قلب القطاع
  levant: قطر نواة المقطع
ecp.symbol.delta:
  en: Buckling deflection
  ar: الإزاحة الناتجة عن الانبعاج
  levant: الانزياح الناتج عن التحنيب
ecp.symbol.delta_av:
  en: Average deflection of a storey's columns
  ar: متوسط إزاحة أعمدة الدور
  levant: متوسط انزياح أعمدة الطابق
ecp.symbol.delta_c:
  en: Factor on shear strength for compression
  ar: معامل مقاومة القص في وجود ضغط
  levant: عامل مقاومة القص في وجود ضغط
ecp.symbol.delta_max:
  en: Deflection of a cantilever
  ar: إزاحة العمود الكابولي
  levant: انزياح العمود الظفري
ecp.symbol.delta_L:
  en: Average deflection, raised for leaning columns
  ar: متوسط الإزاحة بعد زيادته لأجل الأعمدة المستندة
ecp.symbol.f_L:
  en: Factor for leaning columns
  ar: معامل الأعمدة المستندة
  levant: عامل الأعمدة المستندة
ecp.symbol.sum_P_L:
  en: Load on the leaning columns
  ar: أحمال الأعمدة المستندة
  levant: حمولات الأعمدة المستندة
ecp.symbol.sum_P_F:
  en: Load on the columns that resist sway
  ar: أحمال الأعمدة المقاومة للانزياح
  levant: حمولات الأعمدة المقاومة للانزياح
ecp.symbol.Q_ux:
  en: Ultimate shear along $x$
  ar: القص الأقصى في اتجاه $x$
ecp.symbol.Q_uy:
  en: Ultimate shear along $y$
  ar: القص الأقصى في اتجاه $y$
ecp.symbol.delta_t:
  en: Factor on shear strength for tension
  ar: معامل مقاومة القص في وجود شد
  levant: عامل مقاومة القص في وجود شد
ecp.symbol.e_t:
  en: Eccentricity over depth
  ar: نسبة اللامركزية إلى بعد القطاع
  levant: نسبة اللامركزية إلى بعد المقطع
ecp.symbol.f_cu:
  en: Characteristic cube strength
  ar: المقاومة المميزة للمكعب
ecp.symbol.f_s_max:
  en: Design yield stress
  ar: إجهاد الخضوع التصميمي
  levant: حد السيلان التصميمي
ecp.symbol.f_yp:
  en: Yield strength of the spiral
  ar: إجهاد خضوع الحلزون
  levant: حد سيلان الحلزون
ecp.symbol.f_yst:
  en: Yield strength of the ties
  ar: إجهاد خضوع الكانات
  levant: حد سيلان الأساور
ecp.symbol.gamma_c:
  en: Strength reduction factor of concrete
  ar: معامل خفض مقاومة الخرسانة
  levant: عامل خفض مقاومة البيتون
ecp.symbol.gamma_s:
  en: Strength reduction factor of steel
  ar: معامل خفض مقاومة الصلب
  levant: عامل خفض مقاومة الفولاذ
ecp.symbol.H_b:
  en: Height of the building above the foundation
  ar: ارتفاع المبنى فوق الأساسات
ecp.symbol.H_e:
  en: Buckling length
  ar: طول الانبعاج
  levant: طول التحنيب
ecp.symbol.H_o:
  en: Clear height
  ar: الارتفاع الصافي
  levant: الطول الحر
ecp.symbol.i:
  en: Radius of gyration
  ar: نصف قطر القصور الذاتي
  levant: نصف قطر العطالة
ecp.symbol.I_w:
  en: Moment of inertia of a wall
  ar: عزم القصور الذاتي للحائط
  levant: عزم العطالة للجدار
ecp.symbol.K:
  en: Buckling length factor
  ar: معامل طول الانبعاج
  levant: عامل طول التحنيب
ecp.symbol.L_st:
  en: Length of one set of ties
  ar: طول طقم الكانات
  levant: طول مجموعة الأساور
ecp.symbol.L_w:
  en: Length of a wall
  ar: طول الحائط
  levant: طول الجدار
ecp.symbol.lambda_:
  en: Slenderness ratio
  ar: نسبة النحافة
ecp.symbol.lambda_b:
  en: Slenderness on the side $b$
  ar: نسبة النحافة في اتجاه الضلع $b$
ecp.symbol.lambda_D:
  en: Slenderness on the diameter
  ar: نسبة النحافة منسوبة إلى القطر
ecp.symbol.lambda_i:
  en: Slenderness on the radius of gyration
  ar: نسبة النحافة منسوبة إلى نصف قطر القصور الذاتي
  levant: نسبة النحافة منسوبة إلى نصف قطر العطالة
ecp.symbol.lambda_max:
  en: Maximum slenderness
  ar: الحد الأقصى لنسبة النحافة
ecp.symbol.lambda_t:
  en: Slenderness on the side $t$
  ar: نسبة النحافة في اتجاه الضلع $t$
ecp.symbol.M_add:
  en: Additional moment
  ar: العزم الإضافي
ecp.symbol.M_des:
  en: Design moment
  ar: العزم التصميمي
ecp.symbol.M_i:
  en: Initial moment near mid-height
  ar: العزم الابتدائي قرب منتصف الارتفاع
ecp.symbol.M_prime_x:
  en: Equivalent moment about $x$
  ar: العزم المكافئ حول $x$
ecp.symbol.M_prime_y:
  en: Equivalent moment about $y$
  ar: العزم المكافئ حول $y$
ecp.symbol.M_tot:
  en: Largest moment with the additional moment
  ar: أكبر عزم شاملاً العزم الإضافي
ecp.symbol.mu:
  en: Steel ratio
  ar: نسبة التسليح
ecp.symbol.mu_0:
  en: Steel ratio at which the required area is found
  ar: نسبة التسليح التي تحسب عندها المساحة المطلوبة
ecp.symbol.mu_max:
  en: Maximum steel ratio
  ar: أقصى نسبة تسليح
ecp.symbol.mu_min:
  en: Minimum steel ratio
  ar: أدنى نسبة تسليح
ecp.symbol.mu_sp:
  en: Volumetric ratio of the spiral
  ar: النسبة الحجمية للحلزون
ecp.symbol.mu_sp_min:
  en: Least volumetric ratio of the spiral
  ar: أدنى نسبة حجمية للحلزون
ecp.symbol.mu_st:
  en: Volumetric ratio of the ties
  ar: النسبة الحجمية للكانات
  levant: النسبة الحجمية للأساور
ecp.symbol.N:
  en: Total service load of the building
  ar: مجموع أحمال التشغيل للمبنى
  levant: مجموع حمولات الاستثمار للمبنى
ecp.symbol.n_1:
  en: Number of tie legs along $y$
  ar: عدد فروع الكانات في اتجاه $y$
  levant: عدد فروع الأساور في اتجاه $y$
ecp.symbol.n_2:
  en: Number of tie legs along $x$
  ar: عدد فروع الكانات في اتجاه $x$
  levant: عدد فروع الأساور في اتجاه $x$
ecp.symbol.n_s:
  en: Number of storeys
  ar: عدد الأدوار
  levant: عدد الطوابق
ecp.symbol.p:
  en: Pitch of the spiral
  ar: خطوة الحلزون
ecp.symbol.P_u_1:
  en: Capacity of the confined core
  ar: مقاومة القلب المحصور
  levant: قدرة تحمل النواة المطوقة
ecp.symbol.P_u_2:
  en: Capacity of the whole section
  ar: مقاومة القطاع كاملاً
  levant: مقاومة المقطع كاملاً
ecp.symbol.P_u_max:
  en: Capacity by the axial formula
  ar: أقصى حمل بمعادلة الضغط المحوري
  levant: قدرة التحمل بمعادلة الضغط المحوري
ecp.symbol.phi_max:
  en: Diameter of the largest bar
  ar: قطر أكبر سيخ
  levant: قطر أكبر قضيب
ecp.symbol.phi_min:
  en: Diameter of the smallest bar
  ar: قطر أصغر سيخ
  levant: قطر أصغر قضيب
ecp.symbol.phi_st:
  en: Diameter of the tie or spiral bar
  ar: قطر سيخ الكانة أو الحلزون
  levant: قطر قضيب الإسوارة أو الحلزون
ecp.symbol.phi_st_min:
  en: Least diameter of a tie
  ar: أقل قطر للكانة
  levant: أقل قطر للإسوارة
ecp.symbol.q_cu:
  en: Shear strength of the concrete
  ar: مقاومة الخرسانة للقص
  levant: مقاومة البيتون للقص
ecp.symbol.q_r:
  en: Shear strength of the section
  ar: مقاومة القطاع للقص
  levant: مقاومة المقطع للقص
ecp.symbol.q_su:
  en: Shear stress carried by the ties
  ar: إجهاد القص الذي تقاومه الكانات
  levant: إجهاد القص الذي تقاومه الأساور
ecp.symbol.Q_u:
  en: Ultimate shear force
  ar: قوة القص القصوى
  levant: قوة القص المصعدة
ecp.symbol.q_u:
  en: Ultimate shear stress
  ar: إجهاد القص الأقصى
  levant: إجهاد القص المصعد
ecp.symbol.q_u_max:
  en: Greatest shear stress allowed
  ar: الحد الأقصى لإجهاد القص
ecp.symbol.R_b:
  en: Level of the axial load
  ar: مستوى الحمل المحوري
  levant: مستوى القوة المحورية
ecp.symbol.s_b:
  en: Distance between the centres of neighbouring bars
  ar: المسافة بين محوري سيخين متجاورين
  levant: المسافة بين محوري قضيبين متجاورين
ecp.symbol.sum_delta:
  en: Sum of the columns' deflections
  ar: مجموع إزاحات الأعمدة
  levant: مجموع انزياحات الأعمدة
ecp.symbol.sum_I:
  en: Moment of inertia of the walls in one direction
  ar: مجموع عزوم القصور الذاتي للحوائط في اتجاه واحد
  levant: مجموع عزوم العطالة للجدران في اتجاه واحد
ecp.symbol.t:
  en: Side of the section along $y$, which the project file calls h
  ar: ضلع القطاع في اتجاه $y$، ورمزه في ملف المشروع h
  levant: ضلع المقطع في اتجاه $y$، ورمزه في ملف المشروع h
ecp.symbol.t_b:
  en: Depth of the shallowest beam at a joint
  ar: عمق أقل الكمرات عند الطرف
  levant: ارتفاع أقل الجوائز عند الطرف
ecp.symbol.t_k:
  en: Length of a tie leg along $y$
  ar: طول فرع الكانة في اتجاه $y$
  levant: طول فرع الإسوارة في اتجاه $y$
ecp.symbol.T_r:
  en: Strength in axial tension
  ar: مقاومة الشد المحوري
ecp.symbol.T_u:
  en: Ultimate axial tension
  ar: قوة الشد القصوى
  levant: قوة الشد المصعدة
ecp.symbol.t_w:
  en: Thickness of a wall
  ar: سمك الحائط
  levant: سماكة الجدار
ecp.symbol.U_beta:
  en: Utilisation by the $\beta$ method
  ar: معامل الاستغلال بطريقة $\beta$
  levant: نسبة الاستثمار بطريقة $\beta$
ecp.symbol.V_sp:
  en: Volume of the spiral for a unit length
  ar: حجم الحلزون لوحدة الطول
ecp.symbol.zeta:
  en: Distance between the outer bars over the depth
  ar: نسبة المسافة بين الأسياخ الطرفية إلى بعد القطاع
  levant: نسبة المسافة بين القضبان الطرفية إلى بعد المقطع
# In place of the shared wording
ecp.own.column.effective_length:
  en: Buckling length {axis}
  ar: طول الانبعاج {axis}
  levant: طول التحنيب {axis}
ecp.own.column.second_order:
  en: Additional and design moments {axis}
  ar: العزم الإضافي والعزم التصميمي {axis}
ecp.own.drawing.sway:
  en: Unbraced
  ar: غير مقيد جانبياً
  levant: منزاح جانبياً
ecp.own.report.sways:
  en: Unbraced
  ar: غير مقيد جانبياً
  levant: منزاح جانبياً
ecp.own.storey.along_x:
  en: Bracing along $x$
  ar: التقييد الجانبي في اتجاه $x$
  levant: السند الجانبي في اتجاه $x$
ecp.own.storey.along_y:
  en: Bracing along $y$
  ar: التقييد الجانبي في اتجاه $y$
  levant: السند الجانبي في اتجاه $y$
ecp.combinations.live_factor:
  en: "A share of {factor} of the live load acts with the earthquake. The share is 0.25 for dwellings, 0.5 for public buildings and 1 for stores; the last two values are unconfirmed."
  ar: "تؤثر مع الزلزال نسبة {factor} من الحمل الحي. النسبة 0.25 للمباني السكنية و0.5 للمباني العامة و1 للمخازن، والقيمتان الأخيرتان غير مؤكدتين."
  levant: "تؤثر مع الزلزال نسبة {factor} من الحمولة الحية. النسبة 0.25 للأبنية السكنية و0.5 للأبنية العامة و1 للمستودعات، والقيمتان الأخيرتان غير مؤكدتين."
ecp.combinations.unconfirmed:
  en: "The factors were compared with secondary sources, not with the code itself. The rule $0.9D + 1.6L$ is unconfirmed. The alternative $1.5(D + L)$ is not used."
  ar: "قورنت المعاملات بمصادر ثانوية، لا بنص الكود نفسه. التركيب $0.9D + 1.6L$ غير مؤكد. لم يستخدم التركيب البديل $1.5(D + L)$."
  levant: "قورنت العوامل بمصادر ثانوية، لا بنص الكود نفسه. التركيب $0.9D + 1.6L$ غير مؤكد. لم يستخدم التركيب البديل $1.5(D + L)$."
ecp.uncracked_shear:
  en: "Shear strength of uncracked concrete"
  ar: "مقاومة الخرسانة غير المشرخة للقص"
  levant: "مقاومة البيتون غير المتشقق للقص"
ecp.cracked_shear:
  en: "Shear strength of cracked concrete"
  ar: "مقاومة الخرسانة المشرخة للقص"
  levant: "مقاومة البيتون المتشقق للقص"
ecp.symbol.q_cr:
  en: "Shear strength of cracked concrete"
  ar: "مقاومة الخرسانة المشرخة للقص"
  levant: "مقاومة البيتون المتشقق للقص"
ecp.bond_stress:
  en: "Ultimate bond stress"
  ar: "إجهاد التماسك الأقصى"
  levant: "إجهاد التلاحم الأقصى"
ecp.symbol.f_bu:
  en: "Ultimate bond stress"
  ar: "إجهاد التماسك الأقصى"
  levant: "إجهاد التلاحم الأقصى"
ecp.anchorage:
  en: "Development length in tension"
  ar: "طول التماسك في الشد"
  levant: "طول الإرساء في الشد"
ecp.symbol.L_d:
  en: "Development length in tension"
  ar: "طول التماسك في الشد"
  levant: "طول الإرساء في الشد"
ecp.cracks_in_shear.yes:
  en: "The ties must carry the shear, with the cracked concrete"
  ar: "تقاوم الكانات القص مع الخرسانة المشرخة"
  levant: "تقاوم الأساور القص مع البيتون المتشقق"
ecp.cracks_in_shear.no:
  en: "The concrete alone carries the shear"
  ar: "تكفي الخرسانة وحدها لمقاومة القص"
  levant: "يكفي البيتون وحده لمقاومة القص"
ecp.size_cover:
  en: "Size and cover"
  ar: "الأبعاد والغطاء"
  levant: "الأبعاد والتغطية"
ecp.reading.uncracked_shear:
  en: "Compression raises only the cracked concrete's shear strength, by a factor known from the 2025 edition. Tension lowers the uncracked strength too."
  ar: "يزيد الضغط مقاومة الخرسانة المشرخة للقص وحدها، بمعامل معروف من إصدار 2025. ويخفض الشد مقاومة الخرسانة غير المشرخة أيضاً."
  levant: "يزيد الضغط مقاومة البيتون المتشقق للقص وحدها، بعامل معروف من إصدار 2025. ويخفض الشد مقاومة البيتون غير المتشقق أيضاً."
ecp.reading.least_ties:
  en: "The least ties for shear are asked of any column that carries shear. Steel of up to 280 MPa is taken as plain."
  ar: "يطلب الحد الأدنى لكانات القص في كل عمود معرض للقص. ويعد الصلب أملس إذا لم يزد إجهاد خضوعه على 280 ميجاباسكال."
  levant: "يطلب الحد الأدنى لأساور القص في كل عمود معرض للقص. ويعد الفولاذ أملس إذا لم يزد حد سيلانه على 280 ميجاباسكال."
ecp.reading.own_cover:
  en: "The least cover is that for the class of exposure. Durability or fire may ask for more."
  ar: "أخذ أقل غطاء حسب قسم التعرض، وقد تتطلب الديمومة أو مقاومة الحريق أكثر منه."
  levant: "أخذت أقل تغطية حسب قسم التعرض، وقد تتطلب الديمومة أو مقاومة الحريق أكثر منها."
ecp.reading.laps:
  en: "Every lap is taken as a tension lap of the largest bar, straight and ribbed. No reduction is taken for compression, staggering or spare steel."
  ar: "تحسب كل وصلة على أنها وصلة شد لأكبر سيخ، مستقيم وذي نتوءات، دون تخفيض للضغط أو لتبادل الوصلات أو لزيادة التسليح."
  levant: "تحسب كل وصلة على أنها وصلة شد لأكبر قضيب، مستقيم وذي نتوءات، دون تخفيض للضغط أو لتبادل الوصلات أو لزيادة التسليح."
ecp.plain_laps:
  en: "Steel this mild is taken as plain, and the laps of plain bars are not calculated."
  ar: "يعد هذا الصلب الطري أملس، ولا تحسب وصلات الأسياخ الملساء."
  levant: "يعد هذا الفولاذ الطري أملس، ولا تحسب وصلات القضبان الملساء."
ecp.large_laps:
  en: "The code may forbid laps in bars over 28 mm: confirm it, or use couplers."
  ar: "قد يمنع الكود وصل الأسياخ التي يزيد قطرها على 28 مم بالتراكب، فيلزم التأكد من ذلك أو استخدام وصلات ميكانيكية."
  levant: "قد يمنع الكود وصل القضبان التي يزيد قطرها على 28 مم بالتراكب، فيلزم التأكد من ذلك أو استخدام وصلات ميكانيكية."
ecp.weak_for_steel:
  en: "With steel this strong the code prefers a cube strength of at least {least}: confirm the weaker concrete."
  ar: "يفضل الكود مع هذه الرتبة من الصلب ألا تقل مقاومة المكعب عن {least}، فيلزم التأكد من قبول الخرسانة الأضعف."
  levant: "يفضل الكود مع هذه الرتبة من الفولاذ ألا تقل مقاومة المكعب عن {least}، فيلزم التأكد من قبول البيتون الأضعف."
ecp.caution.wide_web:
  en: In {combinations}, the ties of column {column} carry shear across a width of 400 mm or more. A beam that wide needs four legs, at most 250 mm apart, which it lacks. Whether the rule holds for columns was not checked.
  ar: في التراكيب {combinations} تقاوم كانات العمود {column} القص في عرض لا يقل عن 400 مم. تحتاج الكمرة بهذا العرض إلى أربعة فروع لا تزيد المسافة بينها على 250 مم، وهذا غير متوفر فيه. ولم يتحقق من سريان القاعدة على الأعمدة.
  levant: في التراكيب {combinations} تقاوم أساور العمود {column} القص في عرض لا يقل عن 400 مم. يحتاج الجائز بهذا العرض إلى أربعة فروع لا تزيد المسافة بينها على 250 مم، وهذا غير متوفر فيه. ولم يتحقق من سريان القاعدة على الأعمدة.
