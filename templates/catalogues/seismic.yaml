# Design for earthquakes: what all codes share. The Arabic is model-written. The Arabic is model-written.
notice.redundancy_assumed:
  en: "The redundancy factor is taken as {factor}. Give 'redundancy' under 'seismic' if less is justified."
  ar: "أخذ معامل التكرارية مساويا {factor}. اذكر redundancy ضمن seismic إذا جاز أقل من ذلك."
combinations.unsigned:
  en: "The forces of {cases} have no signs. The axial force and each bending act with either sign, in double curvature."
  ar: "قوى الحالات {cases} بلا إشارات. تؤخذ القوة المحورية وكل من العزمين بالإشارتين، وبانحناء مزدوج."
combinations.seismic:
  en: "Each earthquake case is multiplied by {redundancy}, and acts with {orthogonal} of the other direction's, with all signs. The vertical component adds {vertical} to the factor on dead load, or takes it away."
  ar: "تضرب كل حالة زلزال في {redundancy}، وتؤثر مع {orthogonal} من زلزال الاتجاه الآخر بجميع الإشارات. وتضيف المركبة الرأسية {vertical} إلى معامل الحمل الميت أو تطرحها منه."
check.confinement:
  en: Confinement
  ar: التطويق
check.strong_column:
  en: Strong column
  ar: العمود القوي
check.capacity_shear:
  en: Shear at hinging
  ar: القص عند تكون المفاصل
check.joint_shear:
  en: Joint shear
  ar: قص العقدة
check.joint_anchorage:
  en: Beam bars in the joint
  ar: أسياخ الكمرات داخل العقدة
  levant: قضبان الجوائز داخل العقدة
check.bond:
  en: Bond of the bars
  ar: تماسك الأسياخ
  levant: تماسك القضبان
check.axial_limit:
  en: Axial limit in earthquakes
  ar: حد القوة المحورية في الزلازل
check.frame_class:
  en: Class of frame
  ar: صنف الإطار
check.seismic_loads:
  en: Earthquake loads
  ar: أحمال الزلازل
check.seismic_second_order:
  en: Second-order effects of the earthquake
  ar: تأثيرات الدرجة الثانية للزلزال
notice.all_loads_seismic:
  en: Every factored load is taken to hold an earthquake. List those that do as 'combinations' under 'seismic'.
  ar: اعتبرت جميع الأحمال المصعدة متضمنة للزلزال. اذكر ما يتضمنه منها في combinations ضمن seismic.
combinations.second_order:
  en: For second-order effects, the earthquake is multiplied by {along_x} along $x$ and by {along_y} along $y$. The factors above include this.
  ar: لتأثيرات الدرجة الثانية يضرب الزلزال في {along_x} في اتجاه $x$ وفي {along_y} في اتجاه $y$. والمعاملات أعلاه تتضمن ذلك.
unused.not_seismic:
  en: The project has no 'seismic' block.
  ar: لا يتضمن المشروع بند seismic.
unused.steel_not_seismic:
  en: The beams' steel counts only in a project with a 'seismic' block.
  ar: لا يحتسب تسليح الكمرات إلا في مشروع يتضمن بند seismic.
  levant: لا يحتسب تسليح الجوائز إلا في مشروع يتضمن بند seismic.
unused.own_combinations:
  en: Only a standard set of combinations takes it.
  ar: لا تستعمله إلا مجموعة تراكيب قياسية.
unused.not_this_frame:
  en: No rule of this class of frame reads it.
  ar: لا تستعمله أي قاعدة لهذا الصنف من الإطارات.
seismic.title:
  en: Earthquakes
  ar: الزلازل
seismic.frames:
  en: 'Class of the frames along $x$: {along_x}. Along $y$: {along_y}.'
  ar: 'صنف الإطارات في اتجاه $x$: {along_x}. وفي اتجاه $y$: {along_y}.'
seismic.category:
  en: The seismic design category is {category}.
  ar: فئة التصميم الزلزالي هي {category}.
seismic.factors:
  en: Factors given
  ar: المعاملات المعطاة
seismic.scope:
  en: Columns and their joints are checked. The beams' own detailing, walls, floors as diaphragms, drift limits and the earthquake analysis are not.
  ar: يتم التحقق من الأعمدة وعقدها. ولا يشمل ذلك تفاصيل الكمرات نفسها ولا الحوائط ولا عمل البلاطات كأغشية ولا حدود الإزاحة ولا التحليل الزلزالي.
  levant: يتم التحقق من الأعمدة وعقدها. ولا يشمل ذلك تفاصيل الجوائز نفسها ولا الجدران ولا عمل البلاطات كأغشية ولا حدود الإزاحة ولا التحليل الزلزالي.
seismic.frame.special:
  en: special moment frame
  ar: إطار عزوم خاص
seismic.frame.intermediate:
  en: intermediate moment frame
  ar: إطار عزوم متوسط
seismic.frame.ordinary:
  en: ordinary moment frame
  ar: إطار عزوم عادي
seismic.frame.gravity:
  en: outside the lateral system
  ar: خارج جملة مقاومة الزلازل
seismic.frame.high:
  en: high ductility
  ar: ممطولية عالية
  levant: مطاوعة عالية
seismic.frame.adequate:
  en: adequate ductility
  ar: ممطولية كافية
  levant: مطاوعة كافية
seismic.frame.limited:
  en: limited ductility
  ar: ممطولية محدودة
  levant: مطاوعة محدودة
seismic.column_frame:
  en: 'Earthquake: {frame}'
  ar: 'الزلازل: {frame}'
seismic.column_frames:
  en: 'Earthquake: {about_x} about $x$, {about_y} about $y$'
  ar: 'الزلازل: {about_x} حول $x$، و{about_y} حول $y$'
seismic.weak_columns:
  en: Weak columns in storey {storey}
  ar: الأعمدة الضعيفة في الدور {storey}
  levant: الأعمدة الضعيفة في الطابق {storey}
seismic.other_rules:
  en: 'Further rules that are met: {count}. Their greatest ratio is {ratio}. The full report lists them.'
  ar: 'شروط أخرى متحققة: {count}، وأكبر نسبة فيها {ratio}. وهي مفصلة في التقرير الكامل.'
seismic.storey:
  en: Storey
  ar: الدور
  levant: الطابق
seismic.limits:
  en: Materials, size and steel
  ar: المواد والأبعاد والتسليح
seismic.hoops:
  en: Hoops and laps
  ar: الكانات ووصلات التراكب
  levant: الأساور ووصلات التراكب
seismic.joint_at:
  en: 'Joint: {place}'
  ar: 'العقدة: {place}'
seismic.shear_about:
  en: Shear at hinging, bending {axis}
  ar: القص عند تكون المفاصل، للعزم {axis}
seismic.enlarged_forces:
  en: Strength under enlarged forces
  ar: المقاومة تحت القوى المكبرة
seismic.figure.hoops:
  en: End zones, lap and hoops
  ar: مناطق التكثيف والتراكب والكانات
  levant: مناطق التكثيف والتراكب والأساور
seismic.figure.joint:
  en: Forces on the joint ({place})
  ar: القوى على العقدة ({place})
seismic.axial_range:
  en: Axial force in an earthquake
  ar: القوة المحورية في تراكيب الزلازل
seismic.core_side:
  en: Side of the core
  ar: ضلع اللب المطوق
seismic.core_area:
  en: Area of the core
  ar: مساحة اللب المطوق
seismic.side_ratio:
  en: Ratio of the sides
  ar: نسبة الضلعين
seismic.share:
  en: This column's share of the beams' moment
  ar: نصيب هذا العمود من عزم الكمرات
  levant: نصيب هذا العمود من عزم الجوائز
seismic.end_moment:
  en: End moment that the beams can deliver
  ar: عزم الطرف الذي تستطيع الكمرات نقله
  levant: عزم الطرف الذي تستطيع الجوائز نقله
seismic.hinge_shear:
  en: Shear from the end moments
  ar: القص من عزمي الطرفين
seismic.equivalent_side:
  en: Side of the square of equal area
  ar: ضلع المربع المساوي في المساحة
seismic.joint_width:
  en: Effective width of the joint
  ar: العرض الفعال للعقدة
seismic.bars_pull:
  en: Pull of the beam's bars
  ar: قوة الشد في أسياخ الكمرة
  levant: قوة الشد في قضبان الجائز
seismic.column_shear:
  en: Shear in the column
  ar: القص في العمود
seismic.joint_shear:
  en: Shear across the joint
  ar: قوة القص في العقدة
seismic.joint_strength:
  en: Strength of the joint
  ar: مقاومة العقدة
seismic.beam_sum:
  en: Strength of the beams, hogging and sagging
  ar: مقاومة الكمرات للعزمين السالب والموجب
  levant: مقاومة الجوائز للعزمين السالب والموجب
seismic.probable_beam_sum:
  en: Probable strength of the beams, hogging and sagging
  ar: المقاومة المحتملة للكمرات للعزمين السالب والموجب
  levant: المقاومة المحتملة للجوائز للعزمين السالب والموجب
seismic.least_own:
  en: Least strength of this column
  ar: أقل مقاومة لهذا العمود
seismic.least_beyond:
  en: Least strength of the column beyond
  ar: أقل مقاومة للعمود المجاور
seismic.column_sum:
  en: Strength of the columns
  ar: مقاومة العمودين
seismic.greatest_moment:
  en: Greatest strength within the range of axial force
  ar: أكبر مقاومة ضمن مدى القوة المحورية
seismic.probable_moment:
  en: Greatest probable strength within the range of axial force
  ar: أكبر مقاومة محتملة ضمن مدى القوة المحورية
seismic.end_zone:
  en: Length of the end zone
  ar: طول منطقة التكثيف
seismic.end_spacing_limit:
  en: Greatest spacing in the end zones
  ar: أقصى تباعد في منطقتي التكثيف
seismic.middle_spacing_limit:
  en: Greatest spacing between the end zones
  ar: أقصى تباعد بين منطقتي التكثيف
seismic.hoop_ratio:
  en: Ratio of hoops for confinement
  ar: نسبة الكانات اللازمة للتطويق
  levant: نسبة الأساور اللازمة للتطويق
seismic.required_ratio:
  en: Ratio required
  ar: النسبة المطلوبة
seismic.hoop_area:
  en: Area of legs required
  ar: مساحة الأفرع المطلوبة
seismic.design_shear:
  en: Design shear
  ar: قوة القص التصميمية
seismic.light_load.yes:
  en: The axial force is light, so the concrete takes no shear in the end zones
  ar: القوة المحورية صغيرة، فتهمل مساهمة الخرسانة في القص في منطقتي التكثيف
  levant: القوة المحورية صغيرة، فتهمل مساهمة البيتون في القص في منطقتي التكثيف
seismic.light_load.no:
  en: The concrete's shear counts in the end zones
  ar: تحتسب مساهمة الخرسانة في القص في منطقتي التكثيف
  levant: تحتسب مساهمة البيتون في القص في منطقتي التكثيف
seismic.least_concrete:
  en: Least concrete strength
  ar: أقل مقاومة للخرسانة
  levant: أقل مقاومة للبيتون
seismic.least_concrete.remedy:
  en: Use a stronger concrete.
  ar: ارفع رتبة الخرسانة.
  levant: ارفع رتبة البيتون.
seismic.greatest_yield:
  en: Greatest yield strength
  ar: أقصى إجهاد خضوع
  levant: أقصى إجهاد سيلان
seismic.greatest_yield.remedy:
  en: Use a steel of lower grade.
  ar: استخدم رتبة تسليح أدنى.
seismic.least_side:
  en: Least side
  ar: أصغر بعد
seismic.least_side.remedy:
  en: Enlarge the section.
  ar: زد أبعاد القطاع.
  levant: زد أبعاد المقطع.
seismic.least_side_ratio:
  en: Ratio of the sides
  ar: نسبة الضلعين
seismic.least_side_ratio.remedy:
  en: Widen the shorter side.
  ar: زد الضلع الأصغر.
seismic.least_steel:
  en: Least steel ratio
  ar: أدنى نسبة تسليح
seismic.least_steel.remedy:
  en: Add bars, or use larger ones.
  ar: زد عدد الأسياخ أو قطرها.
  levant: زد عدد القضبان أو قطرها.
seismic.most_steel:
  en: Greatest steel ratio
  ar: أقصى نسبة تسليح
seismic.most_steel.remedy:
  en: Enlarge the section, or use less steel.
  ar: زد أبعاد القطاع أو قلل التسليح.
  levant: زد أبعاد المقطع أو قلل التسليح.
seismic.bars_in_ring:
  en: Bars in a circle
  ar: عدد الأسياخ في الدائرة
  levant: عدد القضبان في الدائرة
seismic.bars_in_ring.remedy:
  en: Use at least six bars.
  ar: استخدم ستة أسياخ على الأقل.
  levant: استخدم ستة قضبان على الأقل.
seismic.hoop_amount:
  en: Hoops in the end zones
  ar: كمية الكانات في منطقتي التكثيف
  levant: كمية الأساور في منطقتي التكثيف
seismic.hoop_amount.remedy:
  en: Use closer or larger hoops in the end zones, or add legs.
  ar: قلل تباعد الكانات في منطقتي التكثيف أو زد قطرها أو أفرعها.
  levant: قلل تباعد الأساور في منطقتي التكثيف أو زد قطرها أو أفرعها.
seismic.end_spacing:
  en: Spacing in the end zones
  ar: التباعد في منطقتي التكثيف
seismic.end_spacing.remedy:
  en: Reduce the ties' 'end_spacing'. Where the end zones' rules hold throughout, reduce 'spacing'.
  ar: قلل end_spacing للكانات، أو spacing إذا شمل التكثيف كامل الارتفاع.
  levant: قلل end_spacing للأساور، أو spacing إذا شمل التكثيف كامل الارتفاع.
seismic.middle_spacing:
  en: Spacing between the end zones
  ar: التباعد بين منطقتي التكثيف
seismic.middle_spacing.remedy:
  en: Reduce the ties' 'spacing'.
  ar: قلل spacing للكانات.
  levant: قلل spacing للأساور.
seismic.lap_fit:
  en: Room for the lap
  ar: الطول المتاح للتراكب
seismic.lap_fit.remedy:
  en: 'Use smaller bars, or ''splices: couplers''.'
  ar: استخدم أسياخ بقطر أصغر أو وصلات ميكانيكية.
  levant: استخدم قضبان بقطر أصغر أو وصلات ميكانيكية.
seismic.strong_column:
  en: Columns stronger than beams
  ar: الأعمدة أقوى من الكمرات
  levant: الأعمدة أقوى من الجوائز
seismic.strong_column.remedy:
  en: Enlarge the columns or add bars to them, or lighten the beams' steel.
  ar: زد أبعاد الأعمدة أو تسليحها، أو قلل تسليح الكمرات.
  levant: زد أبعاد الأعمدة أو تسليحها، أو قلل تسليح الجوائز.
seismic.joint_check:
  en: Shear in the joint
  ar: القص في العقدة
seismic.joint_check.remedy:
  en: Enlarge the column, widen the beams, or use a stronger concrete or less steel in the beams.
  ar: زد أبعاد العمود أو عرض الكمرات، أو ارفع رتبة الخرسانة، أو قلل تسليح الكمرات.
  levant: زد أبعاد العمود أو عرض الجوائز، أو ارفع رتبة البيتون، أو قلل تسليح الجوائز.
seismic.shear_at_ends:
  en: Shear in the end zones
  ar: القص في منطقتي التكثيف
seismic.shear_at_ends.remedy:
  en: Use closer or larger hoops, or add legs. Beams' steel that is not given may limit the shear.
  ar: قلل تباعد الكانات أو زد قطرها أو أفرعها. وقد يحد من القص ذكر تسليح الكمرات إن لم يذكر.
  levant: قلل تباعد الأساور أو زد قطرها أو أفرعها. وقد يحد من القص ذكر تسليح الجوائز إن لم يذكر.
seismic.shear_between:
  en: Shear between the end zones
  ar: القص بين منطقتي التكثيف
seismic.shear_between.remedy:
  en: Reduce the ties' 'spacing', use larger ties, or add legs.
  ar: قلل spacing للكانات أو زد قطرها أو أفرعها.
  levant: قلل spacing للأساور أو زد قطرها أو أفرعها.
seismic.shear_throughout:
  en: Shear at hinging
  ar: القص عند تكون المفاصل
seismic.shear_throughout.remedy:
  en: Use closer or larger ties, or add legs.
  ar: قلل تباعد الكانات أو زد قطرها أو أفرعها.
  levant: قلل تباعد الأساور أو زد قطرها أو أفرعها.
seismic.hoops_throughout:
  en: The end zones' rules hold over the whole height.
  ar: تسري شروط منطقة التكثيف على كامل الارتفاع.
seismic.first_hoop:
  en: The first hoop lies within half a spacing of the joint's face.
  ar: يبدأ وضع الكانات على بعد لا يزيد على نصف التباعد من وجه العقدة.
  levant: يبدأ وضع الأساور على بعد لا يزيد على نصف التباعد من وجه العقدة.
seismic.couplers:
  en: The couplers must be of a class approved for earthquakes. This is not checked.
  ar: يجب أن تكون الوصلات الميكانيكية من صنف معتمد للزلازل، ولم يتم التحقق من ذلك.
seismic.lap_in_middle:
  en: Laps must lie within the middle {share} of the clear height. Their length is not checked against it.
  ar: يجب أن يقع التراكب ضمن {share} الوسطى من الارتفاع الصافي، ولم يتم التحقق من طوله مقابل ذلك.
seismic.lap_placed:
  en: The lap of {length} is centred at mid-height, with hoops at {spacing} along it.
  ar: يقع التراكب بطول {length} في منتصف الارتفاع، وتباعد الكانات على طوله {spacing}.
  levant: يقع التراكب بطول {length} في منتصف الارتفاع، وتباعد الأساور على طوله {spacing}.
seismic.lap_at_bottom:
  en: Bars may not be lapped at the bottom of this column. Lap them at mid-height.
  ar: لا يجوز التراكب عند أسفل هذا العمود. اجعله في منتصف الارتفاع.
seismic.lap_too_long:
  en: A lap needs {length}, but only {room} at mid-height may hold it. Say how the bars are joined, with 'splices'.
  ar: يحتاج التراكب إلى {length}، والمتاح له في منتصف الارتفاع {room} فقط. اذكر طريقة الوصل في splices.
seismic.polygon_hoops:
  en: A polygon's hoops have no known layout, so their amount and the bars that they hold are not checked.
  ar: توزيع الكانات في القطاع المضلع غير معروف، فلم يتم التحقق من كميتها ولا من الأسياخ التي تمسكها.
  levant: توزيع الأساور في المقطع المضلع غير معروف، فلم يتم التحقق من كميتها ولا من القضبان التي تمسكها.
seismic.unknown_hoops:
  en: Which bars the hoops hold is not known. Give the bars with 'along_b' and 'along_h', or as a 'count' in a circle.
  ar: الأسياخ التي تمسكها الكانات غير معروفة. عرفها بواسطة along_b و along_h، أو count في الدائرة.
  levant: القضبان التي تمسكها الأساور غير معروفة. عرفها بواسطة along_b و along_h، أو count في الدائرة.
seismic.no_height:
  en: The clear height is not known. Give this axis a 'clear_height' and its ends.
  ar: الارتفاع الصافي غير معروف. اذكر clear_height والطرفين لهذا المحور.
seismic.no_beam_steel:
  en: The beams' steel is not known. Give each its 'top_steel' and 'bottom_steel', or a rule in 'beams' under 'seismic'.
  ar: تسليح الكمرات غير معروف. اذكر top_steel و bottom_steel لكل منها، أو قاعدة في beams ضمن seismic.
  levant: تسليح الجوائز غير معروف. اذكر top_steel و bottom_steel لكل منها، أو قاعدة في beams ضمن seismic.
seismic.no_joint:
  en: The joint is not described. Give this end its 'beams', with their 'top_steel' and 'bottom_steel'.
  ar: العقدة غير موصوفة. اذكر beams لهذا الطرف مع top_steel و bottom_steel.
seismic.no_forces_beyond:
  en: This column alone is not enough, and the forces in the one beyond are not known. Name a loaded one as 'column' under 'adjoining'.
  ar: هذا العمود وحده لا يكفي، وقوى العمود المجاور غير معروفة. اذكر عمودا محملا في column ضمن adjoining.
seismic.polygon_joint:
  en: No rule gives the effective area of a polygon's joint.
  ar: لا توجد قاعدة للمساحة الفعالة لعقدة عمود مضلع.
seismic.no_joint_rule:
  en: This class of frame needs no check of the joint's shear.
  ar: لا يتطلب هذا الصنف من الإطارات التحقق من قص العقدة.
seismic.waived:
  en: Not required of a lightly loaded column with none above it.
  ar: غير مطلوب لعمود خفيف الحمل لا يعلوه عمود.
seismic.short_column:
  en: 'A short column: hinges form at both ends of its free height, and nothing lowers their shear.'
  ar: 'عمود قصير: يتكون مفصلان عند طرفي ارتفاعه الحر، ولا يخفض القص الناتج عنهما.'
seismic.no_overstrength_cut:
  en: With 'overstrength' under 'seismic', the design shear might be less.
  ar: قد تقل قوة القص التصميمية إذا ذكر overstrength ضمن seismic.
seismic.no_overstrength:
  en: The design shear needs 'overstrength' under 'seismic', and a combination that holds an earthquake.
  ar: تحتاج قوة القص التصميمية إلى overstrength ضمن seismic وإلى تركيب يتضمن الزلزال.
seismic.no_seismic_load:
  en: None of its combinations holds an earthquake, so all are used in their place. Add an earthquake case, or list them as 'combinations' under 'seismic'.
  ar: لا يتضمن أي من تراكيبه الزلزال، فاستعملت كلها بدلا من ذلك. أضف حالة زلزال، أو اذكرها في combinations ضمن seismic.
seismic.no_vertical:
  en: The combinations have no vertical component. Give 'SDS' or 'vertical' under 'seismic'.
  ar: لا تتضمن التراكيب مركبة رأسية. اذكر SDS أو vertical ضمن seismic.
seismic.no_directions:
  en: The two directions are not combined for every earthquake case. Give each its 'along', with at least one along x and one along y.
  ar: لم يجمع الاتجاهان لكل حالات الزلازل. اذكر along لكل حالة، مع حالة واحدة على الأقل في كل من x و y.
seismic.not_magnified:
  en: The earthquake must be magnified for second-order effects, and factored loads do not tell its part. Give 'loads' by case.
  ar: يجب تكبير الزلزال لتأثيرات الدرجة الثانية، والأحمال المصعدة لا تبين نصيبه. اذكر loads لكل حالة.
seismic.wall_needs_cases:
  en: A column under a discontinued wall must carry the earthquake with overstrength. Give 'overstrength', and 'loads' by case.
  ar: يجب أن يتحمل العمود الواقع تحت حائط غير مستمر الزلزال مكبرا بمعامل زيادة المقاومة. اذكر overstrength و loads لكل حالة.
  levant: يجب أن يتحمل العمود الواقع تحت جدار غير مستمر الزلزال مكبرا بمعامل زيادة المقاومة. اذكر overstrength و loads لكل حالة.
seismic.reading.beams:
  en: A beam's strength counts both layers of bars and any slab steel, and a flange only where its width is given. Of two senses of sway, the worse is taken.
  ar: تحتسب في مقاومة الكمرة طبقتا التسليح وتسليح البلاطة إن وجد، والشفة إذا ذكر عرضها فقط. ويؤخذ الأسوأ من اتجاهي الانزياح.
  levant: تحتسب في مقاومة الجائز طبقتا التسليح وتسليح البلاطة إن وجد، والشفة إذا ذكر عرضها فقط. ويؤخذ الأسوأ من اتجاهي الانزياح.
seismic.reading.strong_column:
  en: At a joint, each column has its least strength over the axial forces of all seismic combinations, about one axis at a time and with no reduction factor.
  ar: تؤخذ لكل عمود عند العقدة أقل مقاومة له ضمن القوى المحورية لجميع تراكيب الزلازل، حول كل محور على حدة ودون معامل تخفيض.
seismic.reading.share:
  en: Two columns share the beams' moment as they share the earthquake's. Where either's is not known, this column takes all. A footing, even one taken as pinned, limits nothing.
  ar: يقتسم العمودان عزم الكمرات بنسبة عزميهما من الزلزال، وإذا جهل أحدهما أخذه هذا العمود كله. ولا يحد الأساس من العزم وإن اعتبر مفصليا.
  levant: يقتسم العمودان عزم الجوائز بنسبة عزميهما من الزلزال، وإذا جهل أحدهما أخذه هذا العمود كله. ولا يحد الأساس من العزم وإن اعتبر مفصليا.
seismic.reading.overstrength:
  en: Overstrength multiplies the earthquake's part of the shear. In a factored load that part is not known, and the whole shear is multiplied.
  ar: يضرب نصيب الزلزال من القص في معامل زيادة المقاومة. وهذا النصيب غير معروف في الحمل المصعد، فيضرب القص كله.
seismic.reading.own_combinations:
  en: Combinations that are written out or imported are taken to include the vertical component, redundancy and the other direction already.
  ar: تعتبر التراكيب المكتوبة أو المستوردة متضمنة للمركبة الرأسية ومعامل التكرارية والاتجاه الآخر.
design.hoops:
  en: '{ties}, and at {spacing} in the end zones'
  ar: '{ties}، وبتباعد {spacing} في منطقتي التكثيف'
design.helps_neighbour:
  en: Its steel also serves another section's columns, which would otherwise fail in {cause}.
  ar: يخدم تسليحه أيضا أعمدة قطاع آخر، ولولاه لما تحققت في {cause}.
  levant: يخدم تسليحه أيضا أعمدة مقطع آخر، ولولاه لما تحققت في {cause}.
seismic.hoops_along_lap:
  en: Ties at laps
  ar: كانات التراكب
  levant: أساور التراكب
seismic.beam:
  en: Beam
  ar: الكمرة
  levant: الجائز
seismic.skew_joint:
  en: A beam meets the column at too great an angle for the code's effective width. The joint needs a calculation of its own.
  ar: تلتقي كمرة بالعمود بزاوية لا ينطبق عليها العرض الفعال في الكود، فتحتاج العقدة إلى حساب خاص.
  levant: يلتقي جائز بالعمود بزاوية لا ينطبق عليها العرض الفعال في الكود، فتحتاج العقدة إلى حساب خاص.
seismic.foot:
  en: Beneath the lap
  ar: أسفل التراكب
seismic.foot_bars:
  en: Beneath its lap, the column has the bars of the storey below, {bars}.
  ar: تسليح العمود أسفل التراكب هو تسليح الدور الأدنى، {bars}.
  levant: تسليح العمود أسفل التراكب هو تسليح الطابق الأدنى، {bars}.
seismic.foot_moment:
  en: At the foot, with {bars} from below
  ar: عند أسفل العمود، بالتسليح الصاعد {bars}
seismic.strength_at_foot:
  en: Strength with the bars from below
  ar: المقاومة بالتسليح الصاعد من أسفل
seismic.strength_at_foot.remedy:
  en: Give the column below at least this one's bars.
  ar: اجعل تسليح العمود الأدنى لا يقل عن تسليح هذا العمود.
seismic.unknown_foot:
  en: The bars from below are less steel, and their place beneath the lap is not known. Give the column below more 'bars'.
  ar: التسليح الصاعد من أسفل أقل، وموضعه أسفل التراكب غير معروف. زد bars في العمود الأدنى.
