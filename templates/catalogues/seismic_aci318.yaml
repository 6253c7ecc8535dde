# Chapter 18 of ACI 318. The Arabic is model-written.
aci.seismic.category:
  en: The class '{frame}' is allowed only up to design category {highest}.
  ar: الصنف «{frame}» مسموح به حتى فئة التصميم {highest} فقط.
aci.seismic.no_category:
  en: The class '{frame}' is allowed only up to design category {highest}. Give 'category' under 'seismic'.
  ar: الصنف «{frame}» مسموح به حتى فئة التصميم {highest} فقط. اذكر category ضمن seismic.
aci.seismic.no_orthogonal:
  en: Less than 30 % of the other direction is added. From category C, some systems and columns need it all. Remove 'orthogonal', or confirm that none does.
  ar: يضاف أقل من 30 % من الاتجاه الآخر، وبعض الجمل والأعمدة تحتاجه كاملا ابتداء من الفئة C. احذف orthogonal أو تأكد من عدم الحاجة إليه.
aci.seismic.ductile_bars:
  en: The bars must be of a ductile grade, such as ASTM A706.
  ar: يجب أن تكون الأسياخ من رتبة عالية الممطولية مثل ASTM A706.
  levant: يجب أن تكون القضبان من رتبة عالية المطاوعة مثل ASTM A706.
aci.seismic.strength_exceeded:
  en: The design drift is taken to exceed its strength. If it does not, 'within_strength' eases the rules.
  ar: يفترض أن الإزاحة التصميمية تتجاوز مقاومته. وإن لم تتجاوزها فإن within_strength يخفف الشروط.
aci.seismic.lightweight:
  en: Greatest strength of lightweight concrete
  ar: أقصى مقاومة للخرسانة ذات الوزن الخفيف
  levant: أقصى مقاومة للبيتون ذي الوزن الخفيف
aci.seismic.lightweight.remedy:
  en: Use normal-weight concrete, or a lower strength.
  ar: استخدم الخرسانة ذات الوزن العادي أو مقاومة أدنى.
  levant: استخدم البيتون ذا الوزن العادي أو مقاومة أدنى.
aci.seismic.spacing_by_legs:
  en: Spacing that the held bars allow
  ar: التباعد الذي تسمح به الأسياخ الممسوكة
  levant: التباعد الذي تسمح به القضبان الممسوكة
aci.seismic.strength_factor:
  en: Factor for the concrete's strength
  ar: معامل مقاومة الخرسانة
  levant: معامل مقاومة البيتون
aci.seismic.held_bars_factor:
  en: Factor for the bars held
  ar: معامل الأسياخ الممسوكة
  levant: معامل القضبان الممسوكة
aci.seismic.ratio_under_load:
  en: Ratio of hoops for the axial force
  ar: نسبة الكانات اللازمة للقوة المحورية
  levant: نسبة الأساور اللازمة للقوة المحورية
aci.seismic.half_ratio:
  en: Half of the ratio is required
  ar: المطلوب نصف النسبة
aci.seismic.tie_index:
  en: Index of the ties across a split
  ar: دليل الكانات العابرة لمستوى الانفلاق
  levant: دليل الأساور العابرة لمستوى الانفلاق
aci.seismic.nominal_shear:
  en: Nominal shear strength
  ar: مقاومة القص الاسمية
aci.seismic.joint_stress:
  en: Shear stress that the joint can take
  ar: إجهاد القص الذي تتحمله العقدة
aci.seismic.hook_length:
  en: Development length of a hooked bar
  ar: طول تثبيت السيخ المعكوف
  levant: طول تثبيت القضيب المعكوف
aci.seismic.heavy_load.yes:
  en: The axial force is heavy, so every bar is held and more hoops may be needed
  ar: القوة المحورية كبيرة، فيمسك كل سيخ وقد تلزم كانات أكثر
  levant: القوة المحورية كبيرة، فيمسك كل قضيب وقد تلزم أساور أكثر
aci.seismic.heavy_load.no:
  en: The axial force adds nothing to the hoops
  ar: لا تزيد القوة المحورية من الكانات
  levant: لا تزيد القوة المحورية من الأساور
aci.seismic.strong_concrete.yes:
  en: With so strong a concrete, every bar is held and more hoops may be needed
  ar: مقاومة الخرسانة عالية، فيمسك كل سيخ وقد تلزم كانات أكثر
  levant: مقاومة البيتون عالية، فيمسك كل قضيب وقد تلزم أساور أكثر
aci.seismic.strong_concrete.no:
  en: The concrete's strength adds nothing to the hoops
  ar: لا تزيد مقاومة الخرسانة من الكانات
  levant: لا تزيد مقاومة البيتون من الأساور
aci.seismic.carries_wall.yes:
  en: The wall's load calls for the end zones' hoops throughout
  ar: يستوجب حمل الحائط تكثيف الكانات على كامل الارتفاع
  levant: يستوجب حمل الجدار تكثيف الأساور على كامل الارتفاع
aci.seismic.carries_wall.no:
  en: The wall's load calls for no more hoops
  ar: لا يستوجب حمل الحائط زيادة الكانات
  levant: لا يستوجب حمل الجدار زيادة الأساور
aci.seismic.heavy_gravity.yes:
  en: The load is heavy, so the end zones need confinement
  ar: الحمل كبير، فيلزم تطويق منطقتي التكثيف
aci.seismic.heavy_gravity.no:
  en: The load calls for no amount of confinement
  ar: لا يستوجب الحمل كمية محددة من التطويق
aci.seismic.squat.yes:
  en: The column is squat, so its shear at hinging is checked
  ar: العمود قصير، فيتم التحقق من القص عند تكون المفاصل
aci.seismic.squat.no:
  en: The column is not squat
  ar: العمود ليس قصيرا
aci.seismic.not_squat:
  en: Not required of an ordinary frame's column whose clear height exceeds five depths.
  ar: غير مطلوب لعمود في إطار عادي يزيد ارتفاعه الصافي على خمسة أمثال عمقه.
aci.seismic.brittle.yes:
  en: Shear would fail before bending, so $\phi = 0.60$
  ar: يسبق انهيار القص بلوغ مقاومة العزم، فيؤخذ $\phi = 0.60$
aci.seismic.brittle.no:
  en: Bending would yield before shear fails, so $\phi = 0.75$
  ar: يسبق بلوغ مقاومة العزم انهيار القص، فيؤخذ $\phi = 0.75$
aci.seismic.light_roof.yes:
  en: No column stands above, and the axial force is light
  ar: لا يعلوه عمود والقوة المحورية صغيرة
aci.seismic.light_roof.no:
  en: No column stands above, but the axial force is not light
  ar: لا يعلوه عمود لكن القوة المحورية ليست صغيرة
aci.seismic.held_spacing:
  en: Distance between held bars
  ar: المسافة بين الأسياخ الممسوكة
  levant: المسافة بين القضبان الممسوكة
aci.seismic.held_spacing.remedy:
  en: Add legs, and bars for them to hold.
  ar: زد الأفرع والأسياخ التي تمسكها.
  levant: زد الأفرع والقضبان التي تمسكها.
aci.seismic.every_bar_held:
  en: Every bar held
  ar: إمساك كل سيخ
  levant: إمساك كل قضيب
aci.seismic.every_bar_held.remedy:
  en: Give each bar of this face a leg.
  ar: اجعل لكل سيخ في هذا الوجه فرعا.
  levant: اجعل لكل قضيب في هذا الوجه فرعا.
aci.seismic.hoop_gap:
  en: Clear gap between hoops
  ar: المسافة الصافية بين الكانات
  levant: المسافة الصافية بين الأساور
aci.seismic.hoop_gap.remedy:
  en: Use larger hoops or more legs, further apart.
  ar: زد قطر الكانات أو أفرعها وباعد بينها.
  levant: زد قطر الأساور أو أفرعها وباعد بينها.
aci.seismic.tension_laps:
  en: This class of frame needs a Class B tension lap, whatever the loads.
  ar: يتطلب هذا الصنف من الإطارات وصلة شد من الفئة B مهما كانت الأحمال.
aci.seismic.bond:
  en: Bars develop within the height
  ar: تثبيت الأسياخ ضمن الارتفاع
  levant: تثبيت القضبان ضمن الارتفاع
aci.seismic.bond.remedy:
  en: Use smaller bars, or more ties.
  ar: استخدم أسياخ بقطر أصغر أو زد الكانات.
  levant: استخدم قضبان بقطر أصغر أو زد الأساور.
aci.seismic.spacing_throughout:
  en: Spacing over the whole height
  ar: التباعد على كامل الارتفاع
aci.seismic.spacing_throughout.remedy:
  en: Reduce the ties' 'spacing'.
  ar: قلل spacing للكانات.
  levant: قلل spacing للأساور.
aci.seismic.joint_depth:
  en: Joint's depth for the beam's
  ar: عمق العقدة مقابل عمق الكمرة
  levant: عمق العقدة مقابل عمق الجائز
aci.seismic.joint_depth.remedy:
  en: Deepen the column, or use a shallower beam.
  ar: زد عمق العمود أو قلل عمق الكمرة.
  levant: زد عمق العمود أو قلل عمق الجائز.
aci.seismic.passing_bars:
  en: Joint's depth for passing bars
  ar: عمق العقدة للأسياخ العابرة
  levant: عمق العقدة للقضبان العابرة
aci.seismic.passing_bars.remedy:
  en: Deepen the column, or use smaller bars in the beams.
  ar: زد عمق العمود أو قلل قطر أسياخ الكمرات.
  levant: زد عمق العمود أو قلل قطر قضبان الجوائز.
aci.seismic.hooked_bars:
  en: Hooked bars in the joint
  ar: الأسياخ المعكوفة في العقدة
  levant: القضبان المعكوفة في العقدة
aci.seismic.hooked_bars.remedy:
  en: Deepen the column, or use smaller bars in the beam.
  ar: زد عمق العمود أو قلل قطر أسياخ الكمرة.
  levant: زد عمق العمود أو قلل قطر قضبان الجائز.
aci.seismic.under_wall:
  en: Strength with overstrength, under a wall
  ar: المقاومة مع معامل زيادة المقاومة تحت حائط
  levant: المقاومة مع معامل زيادة المقاومة تحت جدار
aci.seismic.under_wall.remedy:
  en: Enlarge the section, or add bars.
  ar: زد أبعاد القطاع أو تسليحه.
  levant: زد أبعاد المقطع أو تسليحه.
aci.seismic.more_for_gravity:
  en: 'Column {column}: its hoops suit the seismic combinations, but would not if the axial force of a gravity combination were taken for confinement.'
  ar: 'العمود {column}: الكانات كافية لتراكيب الزلازل، ولا تكفي إذا حسب التطويق بالقوة المحورية لأحد تراكيب الأحمال الرأسية.'
  levant: 'العمود {column}: الأساور كافية لتراكيب الزلازل، ولا تكفي إذا حسب التطويق بالقوة المحورية لأحد تراكيب الأحمال الرأسية.'
aci.seismic.deep_cover:
  en: A cover this deep needs ties of its own, which are not checked.
  ar: يحتاج غطاء بهذا السمك إلى كانات خاصة به، ولم يتم التحقق منها.
  levant: يحتاج غطاء بهذا السمك إلى أساور خاصة به، ولم يتم التحقق منها.
aci.seismic.hoops_continue:
  en: The end zones' hoops have seismic hooks, and run through the joints. Under a wall they run a development length into it, and {depth} into a footing.
  ar: لكانات منطقة التكثيف خطافات زلزالية، وتستمر خلال العقد. وتحت حائط تمتد داخله بطول التثبيت، وداخل الأساس {depth}.
  levant: لأساور منطقة التكثيف عكفات زلزالية، وتستمر خلال العقد. وتحت جدار تمتد داخله بطول التثبيت، وداخل الأساس {depth}.
aci.seismic.spiral_exempt:
  en: A spiral takes the place of the end zones' hoops.
  ar: يغني الحلزون عن كانات منطقتي التكثيف.
  levant: يغني الحلزون عن أساور منطقتي التكثيف.
aci.seismic.ordinary_ties:
  en: An ordinary frame has no end zones. The ties run through the joints.
  ar: لا توجد مناطق تكثيف في الإطار العادي، وتستمر الكانات خلال العقد.
  levant: لا توجد مناطق تكثيف في الإطار العادي، وتستمر الأساور خلال العقد.
aci.seismic.deep_beam:
  en: A beam more than twice as deep as the column needs a strut-and-tie model of the joint.
  ar: إذا زاد عمق الكمرة على ضعف عمق العمود لزم للعقدة نموذج الضاغط والشداد.
  levant: إذا زاد عمق الجائز على ضعف عمق العمود لزم للعقدة نموذج الضاغط والشداد.
aci.seismic.joint_conditions:
  en: Of a continuous column, a continuous beam and confining cross beams, the joint has {count}.
  ar: 'يتحقق في العقدة {count} من الشروط الثلاثة: استمرار العمود، واستمرار الكمرة، والتطويق بالكمرات العرضية.'
  levant: 'يتحقق في العقدة {count} من الشروط الثلاثة: استمرار العمود، واستمرار الجائز، والتطويق بالجوائز العرضية.'
aci.seismic.joint_faces:
  en: Beams confine {count} of the joint's four faces.
  ar: تطوق الكمرات {count} من أوجه العقدة الأربعة.
  levant: تطوق الجوائز {count} من أوجه العقدة الأربعة.
aci.seismic.no_bar_size:
  en: A beam's largest bar is not known. Give its steel as bars, such as 4Ø22, or add 'bar_size'.
  ar: أكبر قطر في تسليح الكمرة غير معروف. اذكر التسليح بعدده وقطره، أو أضف bar_size.
  levant: أكبر قطر في تسليح الجائز غير معروف. اذكر التسليح بعدده وقطره، أو أضف bar_size.
aci.seismic.strong_in_lightweight:
  en: Bars above Grade 420 may not pass through a joint of lightweight concrete.
  ar: لا يجوز مرور أسياخ تزيد رتبتها على 420 خلال عقدة من الخرسانة ذات الوزن الخفيف.
  levant: لا يجوز مرور قضبان تزيد رتبتها على 420 خلال عقدة من البيتون ذي الوزن الخفيف.
aci.seismic.reading.confinement:
  en: Confinement takes the greatest axial force of the seismic combinations. The core reaches the outside of the hoops, and both directions are checked.
  ar: يحسب التطويق بأكبر قوة محورية في تراكيب الزلازل. ويقاس اللب إلى خارج الكانات، ويتم التحقق في الاتجاهين.
  levant: يحسب التطويق بأكبر قوة محورية في تراكيب الزلازل. ويقاس اللب إلى خارج الأساور، ويتم التحقق في الاتجاهين.
aci.seismic.reading.shear:
  en: Probable and nominal moments are found at $P_{n} = P_{u}$, and are the greatest over the seismic range. The shear from them counts wholly as the earthquake's, and the concrete takes the least axial force. $\phi = 0.60$ applies wherever the strength falls short of the shear at the nominal moments.
  ar: تحسب العزوم المحتملة والاسمية عند $P_{n} = P_{u}$ ويؤخذ أكبرها ضمن مدى الزلازل. ويعد القص الناتج عنها كله من الزلزال، وتحسب مساهمة الخرسانة بأقل قوة محورية. ويؤخذ $\phi = 0.60$ كلما قلت المقاومة عن القص المقابل للعزوم الاسمية.
  levant: تحسب العزوم المحتملة والاسمية عند $P_{n} = P_{u}$ ويؤخذ أكبرها ضمن مدى الزلازل. ويعد القص الناتج عنها كله من الزلزال، وتحسب مساهمة البيتون بأقل قوة محورية. ويؤخذ $\phi = 0.60$ كلما قلت المقاومة عن القص المقابل للعزوم الاسمية.
aci.seismic.reading.joints:
  en: A joint has this column's section, a circle counting as the square of its area, and the weakest concrete that meets there. The columns bend about their mid-heights, and a lone column's shear is not taken off. Stubs of beams and columns are given no credit.
  ar: يؤخذ للعقدة قطاع هذا العمود، والدائرة كمربع يساويها في المساحة، مع أدنى مقاومة للخرسانة عندها. وينعدم عزم الأعمدة في منتصف ارتفاعها، ولا يطرح قص العمود المنفرد. ولا تحتسب البروزات القصيرة من الكمرات والأعمدة.
  levant: يؤخذ للعقدة مقطع هذا العمود، والدائرة كمربع يساويها في المساحة، مع أدنى مقاومة للبيتون عندها. وينعدم عزم الأعمدة في منتصف ارتفاعها، ولا يطرح قص العمود المنفرد. ولا تحتسب البروزات القصيرة من الجوائز والأعمدة.
