# Rules that every code shares: what the rule book says where a rule is unclear without words. Model-written, in both languages.
# Rewording the English lapses the confirmations of its rule.

rules.standard_set.statement:
  en: 'Dead load is $D$, live load $L$, roof live load $L_r$, snow $S$, rain $R$, wind $W$, earthquake $E$, temperature $T$ and earth pressure $H$. Loads parted by a bar act one at a time. The first load after $D$ must be present, and each later one is taken both present and absent. Wind, earthquake and temperature cases act singly, with both signs. $f_L$ is the project''s factor on accompanying live load, with the default and the least value shown.'
  ar: 'الحمل الميت $D$ والحي $L$ وحمل السطح الحي $L_r$ والثلج $S$ والمطر $R$ والرياح $W$ والزلزال $E$ والحرارة $T$ وضغط التربة $H$. الأحمال التي يفصلها خط رأسي يؤثر واحد منها في كل مرة. أول حمل بعد الميت لازم، وما بعده يؤخذ موجودا وغائبا. وتؤثر كل حالة رياح أو زلزال أو حرارة منفردة وبالإشارتين. والمعامل $f_L$ للحمل الحي المرافق يحدده المشروع، وقيمته الافتراضية والدنيا مبينتان.'
  levant: 'الحمل الميت $D$ والحي $L$ وحمل السطح الحي $L_r$ والثلج $S$ والمطر $R$ والرياح $W$ والزلزال $E$ والحرارة $T$ وضغط التربة $H$. الأحمال التي يفصلها خط رأسي يؤثر واحد منها في كل مرة. أول حمل بعد الميت لازم، وما بعده يؤخذ موجودا وغائبا. وتؤثر كل حالة رياح أو زلزال أو حرارة منفردة وبالإشارتين. والعامل $f_L$ للحمل الحي المرافق يحدده المشروع، وقيمته الافتراضية والدنيا مبينتان.'
rules.seismic_set.statement:
  en: 'These replace the ordinary combinations in a project that is designed for earthquakes, and are read in the same way.'
  ar: 'تحل هذه التراكيب محل التراكيب العادية في المشروع المصمم للزلازل، وتقرأ بالطريقة نفسها.'
rules.seismic_additions.statement:
  en: 'In a standard set, each earthquake case $E_1$ acts in full with a share $k_E$ of each case $E_2$ across it, with all signs. The default share and the least allowed are shown. The vertical component $E_v$ is added to a dead load whose factor is 1 or more, and taken from one whose factor is less. A project may give the vertical factor or the redundancy factor $\rho$ itself.'
  ar: 'في التراكيب القياسية تؤثر كل حالة زلزال $E_1$ كاملة مع نسبة $k_E$ من كل حالة $E_2$ عمودية عليها، وبكل الإشارات، والنسبة الافتراضية والدنيا مبينتان. وتضاف المركبة الرأسية $E_v$ إلى الحمل الميت إذا كان معامله 1 أو أكثر، وتطرح منه إذا كان أقل. وللمشروع أن يحدد بنفسه معامل المركبة الرأسية ومعامل الوفرة $\rho$.'
  levant: 'في التراكيب القياسية تؤثر كل حالة زلزال $E_1$ كاملة مع نسبة $k_E$ من كل حالة $E_2$ عمودية عليها، وبكل الإشارات، والنسبة الافتراضية والدنيا مبينتان. وتضاف المركبة الرأسية $E_v$ إلى الحمل الميت إذا كان عامله 1 أو أكثر، وتطرح منه إذا كان أقل. وللمشروع أن يحدد بنفسه عامل المركبة الرأسية وعامل الوفرة $\rho$.'
aci.own.rules.seismic_additions.statement:
  en: 'In a standard set, each earthquake case $E_1$ acts in full with a share $k_E$ of each case $E_2$ across it, with all signs. The vertical component $E_v$ is added to a dead load whose factor is 1 or more, and taken from one whose factor is less. Unless the project gives it, $\rho$ is 1.3 in categories D to F and 1 below them. With no category it is 1.3 if any frame is special or outside the lateral system.'
  ar: 'في التراكيب القياسية تؤثر كل حالة زلزال $E_1$ كاملة مع نسبة $k_E$ من كل حالة $E_2$ عمودية عليها، وبكل الإشارات. وتضاف المركبة الرأسية $E_v$ إلى الحمل الميت إذا كان معامله 1 أو أكثر، وتطرح منه إذا كان أقل. وما لم يحدده المشروع فالمعامل $\rho$ يساوي 1.3 في الفئات من D إلى F ويساوي 1 فيما دونها. وإذا لم تذكر الفئة فهو 1.3 متى وجد إطار خاص أو إطار خارج جملة مقاومة الزلازل.'
  levant: 'في التراكيب القياسية تؤثر كل حالة زلزال $E_1$ كاملة مع نسبة $k_E$ من كل حالة $E_2$ عمودية عليها، وبكل الإشارات. وتضاف المركبة الرأسية $E_v$ إلى الحمل الميت إذا كان عامله 1 أو أكثر، وتطرح منه إذا كان أقل. وما لم يحدده المشروع فالعامل $\rho$ يساوي 1.3 في الفئات من D إلى F ويساوي 1 فيما دونها. وإذا لم تذكر الفئة فهو 1.3 متى وجد إطار خاص أو إطار خارج جملة مقاومة الزلازل.'
gravity.stable.statement:
  en: 'A storey that can sway is checked in each combination. Its critical load is the lesser of the columns'' sum and the one that its drift gives, and $\beta_g$ is the sustained share of its load. If the listed columns carry under 0.9 of the storey''s load, they stand for the whole storey only while they would hold it with a magnifier of 2.5 at most.'
  ar: 'يفحص الدور غير المقيد في كل تركيب. وحمله الحرج هو الأقل من مجموع أحمال الأعمدة الحرجة والحمل المستنتج من إزاحته، و $\beta_g$ نسبة الجزء الدائم من حمله. وإذا حملت الأعمدة المذكورة أقل من 0.9 من حمله فلا تمثله كله إلا إذا كفت لحمله بمعامل تكبير لا يتجاوز 2.5.'
  levant: 'يفحص الطابق غير المقيد في كل تركيب. وحمله الحرج هو الأقل من مجموع أحمال الأعمدة الحرجة والحمل المستنتج من إزاحته، و $\beta_g$ نسبة الجزء الدائم من حمله. وإذا حملت الأعمدة المذكورة أقل من 0.9 من حمله فلا تمثله كله إلا إذا كفت لحمله بعامل تكبير لا يتجاوز 2.5.'
gravity.magnifier.statement:
  en: 'It is found for a storey whose load is under 0.75 of its critical load. Above 2.5 it gives a warning, and no failure.'
  ar: 'يحسب إذا قل حمل الدور عن 0.75 من حمله الحرج. وإذا تجاوز 2.5 صدر تنبيه ولم يعد العمود غير آمن.'
  levant: 'يحسب إذا قل حمل الطابق عن 0.75 من حمله الحرج. وإذا تجاوز 2.5 صدر تنبيه ولم يعد العمود غير محقق.'
bracing.bounded.statement:
  en: 'The bracing alone must keep the storey from buckling. This is shown where the ratio exceeds 0.05; up to 0.05 the bracing counts as stiff enough.'
  ar: 'يجب أن تمنع عناصر التقييد وحدها انبعاج الدور. ويعرض هذا الشرط إذا تجاوزت النسبة 0.05، وحتى هذه القيمة تعد عناصر التقييد كافية.'
  levant: 'يجب أن تمنع عناصر التقييد وحدها تحنيب الطابق. ويعرض هذا الشرط إذا تجاوزت النسبة 0.05، وحتى هذه القيمة تعد عناصر التقييد كافية.'
bracing.stiff_enough.statement:
  en: 'Up to 0.05, the bracing''s stiffness lets the storey count as braced.'
  ar: 'حتى النسبة 0.05 تكفي جساءة عناصر التقييد ليعد الدور مقيدا.'
  levant: 'حتى النسبة 0.05 تكفي قساوة عناصر التقييد ليعد الطابق مقيدا.'
between_ends.governs.statement:
  en: 'The design moment of the column as a braced one is held against that with sway, and the greater is used.'
  ar: 'يقارن العزم التصميمي للعمود باعتباره مقيدا بعزمه مع الإزاحة الجانبية، ويؤخذ الأكبر.'
detailing.steel_at_laps.statement:
  en: '$p_{lap}$ is the share of the bars that are lapped at one level: 1, or 0.5 if the laps are staggered.'
  ar: 'الرمز $p_{lap}$ نسبة الأسياخ الموصولة عند منسوب واحد، وهي 1، أو 0.5 إذا كانت الوصلات متبادلة.'
  levant: 'الرمز $p_{lap}$ نسبة القضبان الموصولة عند منسوب واحد، وهي 1، أو 0.5 إذا كانت الوصلات متبادلة.'
detailing.crowded_laps.statement:
  en: 'Where the project names no splice, twice the steel ratio is held against the limit at laps.'
  ar: 'إذا لم يذكر المشروع نوع الوصلات قورن ضعف نسبة التسليح بالحد المسموح عند الوصلات.'
detailing.lap_check.statement:
  en: 'The lap that the project gives is held against the one needed. If it gives none, the length needed is stated for the drawings.'
  ar: 'يقارن طول الوصلة المعطى في المشروع بالطول اللازم. وإذا لم يعط ذكر الطول اللازم لينقل إلى اللوحات.'
detailing.least_gap.statement:
  en: 'The bar is the largest in the section. The size of aggregate shown is taken where the project gives none.'
  ar: 'القطر هو قطر أكبر سيخ في القطاع. ويؤخذ مقاس الركام المبين إذا لم يحدده المشروع.'
  levant: 'القطر هو قطر أكبر قضيب في المقطع. ويؤخذ مقاس الركام المبين إذا لم يحدده المشروع.'
detailing.tie_spacing_limit.statement:
  en: 'The main bar is the smallest in the section.'
  ar: 'قطر التسليح الطولي هو قطر أصغر سيخ في القطاع.'
  levant: 'قطر التسليح الطولي هو قطر أصغر قضيب في المقطع.'
estimate.beam_restraint.statement:
  en: 'For an estimated drift, beams take 0.35 of their gross stiffness, or all of it if the project asks for gross sections.'
  ar: 'عند تقدير الإزاحة يؤخذ 0.35 من جساءة الكمرات الكلية، أو كلها إذا طلب المشروع ذلك.'
  levant: 'عند تقدير الإزاحة يؤخذ 0.35 من قساوة الجوائز الكلية، أو كلها إذا طلب المشروع ذلك.'
estimate.fixed_stiffness.statement:
  en: 'For an estimated drift, columns take 0.7 of their gross stiffness, or all of it if the project asks for gross sections.'
  ar: 'عند تقدير الإزاحة يؤخذ 0.7 من جساءة الأعمدة الكلية، أو كلها إذا طلب المشروع ذلك.'
  levant: 'عند تقدير الإزاحة يؤخذ 0.7 من قساوة الأعمدة الكلية، أو كلها إذا طلب المشروع ذلك.'
estimate.column_stiffness.statement:
  en: 'The form with one $\psi$ is for a column with one end free to turn, and the other for one held at both ends.'
  ar: 'الصيغة ذات $\psi$ الواحدة لعمود أحد طرفيه حر الدوران، والأخرى لعمود مقيد الطرفين.'
floor.check.statement:
  en: 'Where the floor is too weak, the section is checked under its end forces with the floor''s concrete, or with the confined strength for an interior column that is declared confined.'
  ar: 'إذا كانت مقاومة السقف ضعيفة فحص القطاع تحت قوى طرفيه بمقاومة خرسانة السقف، أو بالمقاومة المحصورة إذا كان العمود داخليا ونص المشروع على حصره.'
  levant: 'إذا كانت مقاومة السقف ضعيفة فحص المقطع تحت قوى طرفيه بمقاومة بيتون السقف، أو بالمقاومة المحصورة إذا كان العمود داخليا ونص المشروع على حصره.'
further.with_magnifier.statement:
  en: 'Where the code''s method leaves the storey''s magnifier out, strength is checked again with the sway moments magnified. A column whose utilisation would stay under 0.5 is not checked again.'
  ar: 'إذا أغفلت طريقة الكود معامل تكبير الدور أعيد فحص المقاومة بعزوم الإزاحة مكبرة. ولا يعاد الفحص إذا بقيت نسبة الاستغلال دون 0.5.'
  levant: 'إذا أغفلت طريقة الكود عامل تكبير الطابق أعيد فحص المقاومة بعزوم الإزاحة مكبرة. ولا يعاد الفحص إذا بقيت نسبة الاستثمار دون 0.5.'
further.without_sway.statement:
  en: 'Where sway relieves an end moment, the column must also hold as a braced one. A column whose utilisation would stay under 0.5 is not checked again.'
  ar: 'إذا خففت الإزاحة الجانبية عزم أحد الطرفين وجب أن يتحمل العمود باعتباره مقيدا أيضا. ولا يعاد الفحص إذا بقيت نسبة الاستغلال دون 0.5.'
  levant: 'إذا خففت الإزاحة الجانبية عزم أحد الطرفين وجب أن يتحمل العمود باعتباره مقيدا أيضا. ولا يعاد الفحص إذا بقيت نسبة الاستثمار دون 0.5.'
further.swayed_minimum.statement:
  en: 'In a storey that sways, a slender column that is pinned at its top, or whose own sway $k$ is 2 or more, takes its minimum moment times the storey''s magnifier under gravity.'
  ar: 'في الدور غير المقيد يضرب العزم الأدنى في معامل التكبير تحت الأحمال الرأسية، للعمود النحيف إذا كان أعلاه مفصليا أو كان معامله $k$ المعطى 2 أو أكثر.'
  levant: 'في الطابق غير المقيد يضرب العزم الأدنى في عامل التكبير تحت الأحمال الرأسية، للعمود النحيف إذا كان أعلاه مفصليا أو كان عامله $k$ المعطى 2 أو أكثر.'
section.gross_area.statement:
  en: 'The form with $b$ and $h$ is a rectangle''s, and that with $D$ a circle''s. A polygon''s area is found from its outline.'
  ar: 'صيغة $b$ و $h$ للمستطيل وصيغة $D$ للدائرة. وتحسب مساحة المضلع من محيطه.'
section.gross_inertia.statement:
  en: 'The form with $b$ and $h$ is a rectangle''s, with $h$ in the plane of bending, and that with $D$ a circle''s. A polygon''s is found from its outline.'
  ar: 'صيغة $b$ و $h$ للمستطيل، والبعد $h$ في مستوى الانحناء، وصيغة $D$ للدائرة. وقيمة المضلع تحسب من محيطه.'
  levant: 'صيغة $b$ و $h$ للمستطيل، والبعد $h$ في مستوى الانعطاف، وصيغة $D$ للدائرة. وقيمة المضلع تحسب من محيطه.'
section.gyration.statement:
  en: 'The exact root is used, unless the code has a short form for a rectangle or a circle and the project asks for it.'
  ar: 'يستخدم الجذر الدقيق، إلا إذا كانت في الكود صيغة تقريبية للمستطيل أو الدائرة وطلبها المشروع.'
shear.tie_area.statement:
  en: '$n_t$ counts the legs that run along the shear. A circular tie or a spiral counts as 2.'
  ar: 'العدد $n_t$ هو عدد الأفرع في اتجاه القص، ويؤخذ 2 للكانات الدائرية والحلزون.'
  levant: 'العدد $n_t$ هو عدد الأفرع في اتجاه القص، ويؤخذ 2 للأساور الدائرية والحلزون.'
shear.least_by_statics.statement:
  en: 'It replaces a typed shear that is under 0.95 of it. The shears of an imported table stand.'
  ar: 'تحل هذه القيمة محل القص المكتوب إذا قل عن 0.95 منها. أما قوى القص المستوردة من جدول فتبقى كما هي.'
seismic.lap_fit.statement:
  en: 'The length shown must fit about mid-height of the lesser clear height. If it does not, a column fails where its bars are said to be lapped or are chosen by calcdoc, and is otherwise not checked.'
  ar: 'يجب أن يتسع منتصف الارتفاع الصافي الأصغر للطول المبين. وإن لم يتسع فالعمود غير آمن إذا نص المشروع على الوصلات أو اختار البرنامج التسليح، وإلا لم يفحص.'
  levant: 'يجب أن يتسع منتصف الارتفاع الصافي الأصغر للطول المبين. وإن لم يتسع فالعمود غير محقق إذا نص المشروع على الوصلات أو اختار البرنامج التسليح، وإلا لم يفحص.'
seismic.lap_too_long.statement:
  en: 'This is said where the lap does not fit at mid-height, and the project does not say how its bars are joined.'
  ar: 'يذكر هذا إذا لم يتسع منتصف الارتفاع للوصلة ولم يبين المشروع طريقة وصل الأسياخ.'
  levant: 'يذكر هذا إذا لم يتسع منتصف الارتفاع للوصلة ولم يبين المشروع طريقة وصل القضبان.'
seismic.hoop_amount.statement:
  en: 'A circle''s hoops are checked by their volumetric ratio. A rectangle''s are checked by the area of their legs, in each direction.'
  ar: 'تفحص الكانات الدائرية بنسبتها الحجمية، وكانات المستطيل بمساحة أفرعها في كل اتجاه.'
  levant: 'تفحص الأساور الدائرية بنسبتها الحجمية، وأساور المستطيل بمساحة أفرعها في كل اتجاه.'
seismic.hinge_shear.statement:
  en: 'The end moments are the greatest that the column''s ends, or its beams, can develop. A free end has none.'
  ar: 'عزما الطرفين هما أكبر ما يمكن أن يتولد في طرفي العمود أو في الكمرات. ولا عزم عند الطرف الحر.'
  levant: 'عزما الطرفين هما أكبر ما يمكن أن يتولد في طرفي العمود أو في الجوائز. ولا عزم عند الطرف الحر.'
seismic.no_beam_steel.statement:
  en: 'Without the beams'' steel the check is reported as not made, unless it is waived.'
  ar: 'إذا لم يعرف تسليح الكمرات ذكر أن الفحص لم يجر، ما لم يكن معفى منه.'
  levant: 'إذا لم يعرف تسليح الجوائز ذكر أن الفحص لم يجر، ما لم يكن معفى منه.'
seismic.no_joint.statement:
  en: 'Without the joint''s beams the check is reported as not made, unless it is waived.'
  ar: 'إذا لم تعرف كمرات العقدة ذكر أن الفحص لم يجر، ما لم يكن معفى منه.'
  levant: 'إذا لم تعرف جوائز العقدة ذكر أن الفحص لم يجر، ما لم يكن معفى منه.'
seismic.no_forces_beyond.statement:
  en: 'This is said where the column alone falls short of 1.2 times the beams'' strength, and the check is not waived.'
  ar: 'يذكر هذا إذا لم يبلغ العمود وحده 1.2 من مقاومة الكمرات ولم يكن معفى من الفحص.'
  levant: 'يذكر هذا إذا لم يبلغ العمود وحده 1.2 من مقاومة الجوائز ولم يكن معفى من الفحص.'
