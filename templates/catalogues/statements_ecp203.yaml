# ECP 203: what the rule book says where a rule is unclear without words. Model-written, in both languages.
# Rewording the English lapses the confirmations of its rule.

ecp.own.strength.check.statement:
  en: 'Plane sections stay plane. The concrete crushes at a strain of 0.003, and at 0.002 in uniform compression; a section wholly in compression pivots between the two. It takes no tension, and a uniform $0.67 f_{cu} / \gamma_c$ over a depth $0.8 c$, less the area of the bars there. Steel is elastic up to $f_y / \gamma_s$ and then plastic. $\gamma_c$ and $\gamma_s$ follow the demand''s $e/t$, and the axial formula caps the axial force. $U$ is the demand over the strength, along the ray from the origin through $(P_u, M_x, M_y)$.'
  ar: 'يبقى القطاع مستويا. ويبلغ الانفعال الأقصى للخرسانة 0.003، وفي الضغط المنتظم 0.002، ويتدرج بينهما إذا كان القطاع كله مضغوطا. ويهمل شد الخرسانة، ويؤخذ ضغطها منتظما بقيمة $0.67 f_{cu} / \gamma_c$ على عمق $0.8 c$ بعد طرح مساحة الأسياخ فيه. والتسليح مرن حتى $f_y / \gamma_s$ ثم لدن. ويتبع المعاملان $\gamma_c$ و $\gamma_s$ النسبة $e/t$، ولا تتجاوز القوة المحورية ما تعطيه معادلة الضغط المحوري. والنسبة $U$ هي المطلوب على المقاومة، على الشعاع المار من نقطة الأصل بالنقطة $(P_u, M_x, M_y)$.'
  levant: 'يبقى المقطع مستويا. ويبلغ التشوه النسبي الأقصى للبيتون 0.003، وفي الضغط المنتظم 0.002، ويتدرج بينهما إذا كان المقطع كله مضغوطا. ويهمل شد البيتون، ويؤخذ ضغطه منتظما بقيمة $0.67 f_{cu} / \gamma_c$ على عمق $0.8 c$ بعد طرح مساحة القضبان فيه. والتسليح مرن حتى $f_y / \gamma_s$ ثم لدن. ويتبع العاملان $\gamma_c$ و $\gamma_s$ النسبة $e/t$، ولا تتجاوز القوة المحورية ما تعطيه معادلة الضغط المحوري. والنسبة $U$ هي المطلوب على المقاومة، على الشعاع المار من نقطة الأصل بالنقطة $(P_u, M_x, M_y)$.'
ecp.concrete_factor.statement:
  en: 'It applies in compression, with $e/t$ taken as at least 0.05. From 0.5 upwards the factor is 1.5.'
  ar: 'يطبق في الضغط، ولا تؤخذ $e/t$ أقل من 0.05. وابتداء من 0.5 يكون المعامل 1.5.'
  levant: 'يطبق في الضغط، ولا تؤخذ $e/t$ أقل من 0.05. وابتداء من 0.5 يكون العامل 1.5.'
ecp.steel_factor.statement:
  en: 'It applies in compression, with $e/t$ taken as at least 0.05. From 0.5 upwards the factor is 1.15.'
  ar: 'يطبق في الضغط، ولا تؤخذ $e/t$ أقل من 0.05. وابتداء من 0.5 يكون المعامل 1.15.'
  levant: 'يطبق في الضغط، ولا تؤخذ $e/t$ أقل من 0.05. وابتداء من 0.5 يكون العامل 1.15.'
ecp.least_eccentricity.statement:
  en: 'A demand with a smaller $e/t$ takes the factors at 0.05.'
  ar: 'إذا قلت $e/t$ عن 0.05 أخذت المعاملات عند هذه القيمة.'
  levant: 'إذا قلت $e/t$ عن 0.05 أخذت العاملات عند هذه القيمة.'
ecp.relative_eccentricity.statement:
  en: 'The root is for moments about both axes, and the simple ratio for a moment about one.'
  ar: 'صيغة الجذر لعزمين حول المحورين، والنسبة البسيطة لعزم حول محور واحد.'
ecp.own.strength.block_force.statement:
  en: 'The stress is that of the block with the demand''s own $\gamma_c$, which is at least 1.5.'
  ar: 'الإجهاد هو إجهاد المستطيل المكافئ بقيمة $\gamma_c$ الخاصة بهذه القوى، وهي لا تقل عن 1.5.'
ecp.capped_yield.statement:
  en: 'Stronger ties count in shear as 400 MPa (4000 kgf/cm²).'
  ar: 'تحسب الكانات الأقوى في القص بإجهاد $400\,\mathrm{MPa}\ (4000\,\mathrm{kgf/cm^2})$.'
  levant: 'تحسب الأساور الأقوى في القص بإجهاد $400\,\mathrm{MPa}\ (4000\,\mathrm{kgf/cm^2})$.'
ecp.shear_stress.statement:
  en: 'A circle has $b_w = D$ and $d = 0.8 D$. In any other section, $d$ reaches the centroid of the bars that lie beyond 2/3 of its depth, for the worse sign of moment.'
  ar: 'للدائرة $b_w = D$ و $d = 0.8 D$. وفي غيرها يقاس $d$ إلى مركز الأسياخ الواقعة بعد $2/3$ من العمق، لأسوأ إشارتي العزم.'
  levant: 'للدائرة $b_w = D$ و $d = 0.8 D$. وفي غيرها يقاس $d$ إلى مركز القضبان الواقعة بعد $2/3$ من العمق، لأسوأ إشارتي العزم.'
ecp.own.shear.check.statement:
  en: 'Each direction is checked alone. A warning is given where both pass and their ratios add up to more than 1.5.'
  ar: 'يفحص كل اتجاه وحده. ويصدر تنبيه إذا تحقق الاتجاهان وتجاوز مجموع نسبتيهما 1.5.'
ecp.own.shear.minimum_check.statement:
  en: 'It is asked for only where $q_u$ exceeds $q_{cu}$.'
  ar: 'لا يطلب إلا إذا تجاوز $q_u$ القيمة $q_{cu}$.'
ecp.is_wall.statement:
  en: 'The long side is held against 5 times the least dimension.'
  ar: 'يقارن الضلع الطويل بأصغر بعد مضروبا في 5.'
ecp.least_side.statement:
  en: 'Materials are left as not checked outside ordinary grades: $f_{cu}$ under 20 MPa (200 kgf/cm²) or over 60 MPa, steel over 420 MPa, or a density under 2100 kg/m³.'
  ar: 'لا تفحص المواد الخارجة عن الرتب المعتادة، أي إذا قلت $f_{cu}$ عن $20\,\mathrm{MPa}\ (200\,\mathrm{kgf/cm^2})$ أو زادت على $60\,\mathrm{MPa}$، أو زاد إجهاد الخضوع على $420\,\mathrm{MPa}$، أو قلت الكثافة عن $2100\,\mathrm{kg/m^3}$.'
  levant: 'لا تفحص المواد الخارجة عن الرتب المعتادة، أي إذا قلت $f_{cu}$ عن $20\,\mathrm{MPa}\ (200\,\mathrm{kgf/cm^2})$ أو زادت على $60\,\mathrm{MPa}$، أو زاد إجهاد السيلان على $420\,\mathrm{MPa}$، أو قلت الكثافة عن $2100\,\mathrm{kg/m^3}$.'
ecp.low_building_limit.statement:
  en: 'It holds for fewer than 4 storeys.'
  ar: 'يسري إذا كان عدد الأدوار أقل من 4.'
  levant: 'يسري إذا كان عدد الطوابق أقل من 4.'
ecp.tall_building_limit.statement:
  en: 'It holds for 4 storeys or more.'
  ar: 'يسري إذا كان عدد الأدوار 4 أو أكثر.'
  levant: 'يسري إذا كان عدد الطوابق 4 أو أكثر.'
ecp.within_minimum.statement:
  en: 'The moment is $M_{tot}$ about a slender axis, and $M_2$ about a short one.'
  ar: 'العزم هو $M_{tot}$ حول المحور النحيف، و $M_2$ حول المحور القصير.'
ecp.slender_braced.statement:
  en: 'A rectangle is judged by $\lambda_t$ or $\lambda_b$, with the side in the plane of buckling; a circle by $\lambda_D$; and a polygon by $\lambda_i$.'
  ar: 'يحكم على المستطيل بالنسبة $\lambda_t$ أو $\lambda_b$ حسب الضلع الواقع في مستوى الانبعاج، وعلى الدائرة بالنسبة $\lambda_D$، وعلى المضلع بالنسبة $\lambda_i$.'
  levant: 'يحكم على المستطيل بالنسبة $\lambda_t$ أو $\lambda_b$ حسب الضلع الواقع في مستوى التحنيب، وعلى الدائرة بالنسبة $\lambda_D$، وعلى المضلع بالنسبة $\lambda_i$.'
ecp.slender_unbraced.statement:
  en: 'A cantilever counts as unbraced in any storey. A rectangle is judged by $\lambda_t$ or $\lambda_b$, a circle by $\lambda_D$, and a polygon by $\lambda_i$.'
  ar: 'يعد العمود الكابولي غير مقيد دائما. ويحكم على المستطيل بالنسبة $\lambda_t$ أو $\lambda_b$، وعلى الدائرة بالنسبة $\lambda_D$، وعلى المضلع بالنسبة $\lambda_i$.'
ecp.greatest_slenderness.statement:
  en: 'A rectangle may reach 30 if braced and 23 if not; a circle 25 and 18; and a polygon, by its radius of gyration, 100 and 70.'
  ar: 'الحد للمستطيل 30 إذا كان مقيدا و 23 إن لم يكن، وللدائرة 25 و 18، وللمضلع بدلالة $\lambda_i$ هو 100 و 70.'
ecp.braced_table.statement:
  en: 'The end cases are 1 fixed, 2 partly fixed and 3 hinged, in either order. $K_{11} = 0.75$, $K_{12} = 0.8$, $K_{13} = 0.9$, $K_{22} = 0.85$, $K_{23} = 0.95$ and $K_{33} = 1$.'
  ar: 'حالات الطرف هي 1 مثبت و 2 مثبت جزئيا و 3 مفصلي، بأي ترتيب. والقيم هي $K_{11} = 0.75$ و $K_{12} = 0.8$ و $K_{13} = 0.9$ و $K_{22} = 0.85$ و $K_{23} = 0.95$ و $K_{33} = 1$.'
ecp.unbraced_table.statement:
  en: 'The end cases are 1 fixed, 2 partly fixed, 3 hinged and 4 free, in either order. $K_{11} = 1.2$, $K_{12} = 1.3$, $K_{13} = 1.6$, $K_{14} = 2.2$, $K_{22} = 1.5$ and $K_{23} = 1.8$. Any other pair is refused.'
  ar: 'حالات الطرف هي 1 مثبت و 2 مثبت جزئيا و 3 مفصلي و 4 حر، بأي ترتيب. والقيم هي $K_{11} = 1.2$ و $K_{12} = 1.3$ و $K_{13} = 1.6$ و $K_{14} = 2.2$ و $K_{22} = 1.5$ و $K_{23} = 1.8$. ويرفض أي زوج آخر.'
ecp.buckling_length.statement:
  en: '$H_o$ is the clear height. Only for a storey''s critical load, a column with a hinge takes $K$ as at least 2, which statics asks.'
  ar: 'الارتفاع $H_o$ هو الصافي. وفي حساب الحمل الحرج للدور فقط لا يؤخذ $K$ أقل من 2 للعمود ذي المفصل، كما تقتضي الاستاتيكا.'
  levant: 'الارتفاع $H_o$ هو الصافي. وفي حساب الحمل الحرج للطابق فقط لا يؤخذ $K$ أقل من 2 للعمود ذي المفصل، كما تقتضي الاستاتيكا.'
ecp.deep_beams.statement:
  en: 'The shallowest beam at the joint is held against the column''s side in the plane of buckling, or its diameter.'
  ar: 'يقارن أقل عمق للكمرات عند العقدة بضلع العمود في مستوى الانبعاج أو بقطره.'
  levant: 'يقارن أقل عمق للجوائز عند العقدة بضلع العمود في مستوى التحنيب أو بقطره.'
ecp.deflection.statement:
  en: 'A rectangle takes its side in the plane of buckling, a circle its diameter, and a polygon $\lambda_i$ with its overall depth.'
  ar: 'يؤخذ للمستطيل ضلعه في مستوى الانبعاج، وللدائرة قطرها، وللمضلع $\lambda_i$ مع عمقه الكلي.'
  levant: 'يؤخذ للمستطيل ضلعه في مستوى التحنيب، وللدائرة قطرها، وللمضلع $\lambda_i$ مع عمقه الكلي.'
ecp.initial_moment.statement:
  en: '$M_2$ is the larger end moment, and is positive. $M_1$ is positive in single curvature and negative in double curvature.'
  ar: 'العزم $M_2$ هو الأكبر من عزمي الطرفين، وهو موجب. والعزم $M_1$ موجب في الانحناء المفرد وسالب في المزدوج.'
ecp.left_out.statement:
  en: 'A deflection above 2 times the first average is left out, once.'
  ar: 'تستبعد مرة واحدة كل إزاحة تتجاوز ضعف المتوسط الأول.'
ecp.equivalent_moment.statement:
  en: 'The form about $x$ applies where $M_x / a''$ exceeds $M_y / b''$, and otherwise that about $y$. $a''$ and $b''$ reach the centroid of the bars beyond 2/3 of each side.'
  ar: 'تطبق صيغة المحور $x$ إذا تجاوز $M_x / a''$ القيمة $M_y / b''$، وإلا فصيغة المحور $y$. ويقاس $a''$ و $b''$ إلى مركز الأسياخ الواقعة بعد $2/3$ من كل ضلع.'
  levant: 'تطبق صيغة المحور $x$ إذا تجاوز $M_x / a''$ القيمة $M_y / b''$، وإلا فصيغة المحور $y$. ويقاس $a''$ و $b''$ إلى مركز القضبان الواقعة بعد $2/3$ من كل ضلع.'
ecp.tie_length.statement:
  en: 'The form with $D_k$ is for bars on one ring. A rectangle adds up its legs, each as long as the side less 2 covers and one tie diameter.'
  ar: 'صيغة $D_k$ للأسياخ الموزعة على حلقة واحدة. وفي المستطيل تجمع أطوال الأفرع، وطول كل فرع هو الضلع ناقصا الغطاء من الجهتين وقطر الفرع.'
  levant: 'صيغة $D_k$ للقضبان الموزعة على حلقة واحدة. وفي المستطيل تجمع أطوال الأفرع، وطول كل فرع هو الضلع ناقصا الغطاء من الجهتين وقطر الفرع.'
ecp.own.detailing.crowded_laps.statement:
  en: 'Where the project names no splice, twice the steel ratio is held against 8 %.'
  ar: 'إذا لم يذكر المشروع نوع الوصلات قورن ضعف نسبة التسليح بالحد 8 بالمئة.'
ecp.least_short_ratio.statement:
  en: 'It is 0.8 %. The formula applies only to a tied column within the minimum eccentricity in every combination.'
  ar: 'النسبة 0.8 بالمئة. ولا تطبق المعادلة إلا على عمود ذي كانات يبقى ضمن اللامركزية الدنيا في كل التراكيب.'
  levant: 'النسبة 0.8 بالمئة. ولا تطبق المعادلة إلا على عمود ذي أساور يبقى ضمن اللامركزية الدنيا في كل التراكيب.'
ecp.least_slender_ratio.statement:
  en: 'The greater slenderness of the two axes counts. The form with $\lambda_b$ is a rectangle''s, and that with $\lambda_i$ any other section''s.'
  ar: 'تؤخذ النحافة الكبرى من المحورين. وصيغة $\lambda_b$ للمستطيل، وصيغة $\lambda_i$ لغيره.'
ecp.own.detailing.bar_count.statement:
  en: '6 in a circle, and 4 in any other section.'
  ar: 'ستة في الدائرة، وأربعة في غيرها.'
ecp.own.detailing.legs.statement:
  en: 'On a face with more than 2 bars, the corners are held, and no bar may lie more than 150 mm from a held one, between centres. The legs needed follow from that.'
  ar: 'في الوجه الذي فيه أكثر من سيخين يربط الركنان، ولا يبعد سيخ عن سيخ مربوط أكثر من $150\,\mathrm{mm}$ بين المركزين. ومن ذلك يحسب عدد الأفرع اللازم.'
  levant: 'في الوجه الذي فيه أكثر من قضيبين يربط الركنان، ولا يبعد قضيب عن قضيب مربوط أكثر من $150\,\mathrm{mm}$ بين المركزين. ومن ذلك يحسب عدد الأفرع اللازم.'
ecp.bars_far_apart.statement:
  en: 'It is judged on each face that has more than 2 bars, between the centres of neighbours.'
  ar: 'يحكم بذلك في كل وجه فيه أكثر من سيخين، بالمسافة بين مركزي المتجاورين.'
  levant: 'يحكم بذلك في كل وجه فيه أكثر من قضيبين، بالمسافة بين مركزي المتجاورين.'
ecp.corner_bars_only.statement:
  en: 'A side of the section that has only its 2 corner bars may be no longer than this.'
  ar: 'لا يتجاوز هذا الطول ضلع القطاع الذي ليس فيه إلا سيخا الركنين.'
  levant: 'لا يتجاوز هذا الطول ضلع المقطع الذي ليس فيه إلا قضيبا الركنين.'
ecp.own.detailing.cover.statement:
  en: 'For $f_{cu}$ above 25 MPa (250 kgf/cm²) it is 20 mm indoors, 25 mm in weather, 30 mm in water or soil or against the ground, and 40 mm in corrosive surroundings. Weaker concrete needs 5 mm more.'
  ar: 'إذا تجاوزت $f_{cu}$ القيمة $25\,\mathrm{MPa}\ (250\,\mathrm{kgf/cm^2})$ فالغطاء $20\,\mathrm{mm}$ داخل المبنى، و $25\,\mathrm{mm}$ مع العوامل الجوية، و $30\,\mathrm{mm}$ مع الماء أو التربة أو الصب عليها، و $40\,\mathrm{mm}$ في الوسط المسبب للصدأ. ويزاد $5\,\mathrm{mm}$ للمقاومة الأقل.'
ecp.own.detailing.cover_to_bars.statement:
  en: 'It is at least the diameter of the largest bar.'
  ar: 'لا يقل عن قطر أكبر سيخ.'
  levant: 'لا يقل عن قطر أكبر قضيب.'
ecp.own.seismic.lap_fit.statement:
  en: 'With adequate ductility, the lap that the project gives must fit within the middle 0.5 of the lesser clear height.'
  ar: 'مع الممطولية الكافية يجب أن تقع الوصلة المعطاة في الجزء الأوسط بطول 0.5 من الارتفاع الصافي الأصغر.'
ecp.own.seismic.lap_too_long.statement:
  en: 'The room for a lap is 0.5 of the lesser clear height.'
  ar: 'الطول المتاح للوصلة 0.5 من الارتفاع الصافي الأصغر.'
ecp.rigidity.statement:
  en: 'It serves only for the critical load of a storey that gives no drift.'
  ar: 'لا تستخدم إلا في الحمل الحرج للدور إذا لم تعط إزاحته.'
  levant: 'لا تستخدم إلا في الحمل الحرج للطابق إذا لم تعط إزاحته.'
ecp.own.gravity.stable.statement:
  en: 'An unbraced storey is checked in each combination, and so is a braced one whose drift gives a ratio above 0.1. Its critical load is that of its drift, or else the columns'' sum, and $\beta_g$ is the sustained share of its load. If the listed columns carry under 0.9 of the load, they stand for the whole storey only while they would hold it with a magnifier of 2.5 at most.'
  ar: 'يفحص الدور غير المقيد في كل تركيب، وكذلك المقيد إذا أعطت إزاحته نسبة فوق 0.1. وحمله الحرج من إزاحته، وإلا فمن مجموع الأعمدة، و $\beta_g$ نسبة الجزء الدائم من حمله. وإذا حملت الأعمدة المذكورة أقل من 0.9 من الحمل فلا تمثله كله إلا إذا كفت لحمله بمعامل تكبير لا يتجاوز 2.5.'
  levant: 'يفحص الطابق غير المقيد في كل تركيب، وكذلك المقيد إذا أعطت إزاحته نسبة فوق 0.1. وحمله الحرج من إزاحته، وإلا فمن مجموع الأعمدة، و $\beta_g$ نسبة الجزء الدائم من حمله. وإذا حملت الأعمدة المذكورة أقل من 0.9 من الحمل فلا تمثله كله إلا إذا كفت لحمله بعامل تكبير لا يتجاوز 2.5.'
ecp.deflection_with_leaning.statement:
  en: 'It applies where pin-ended columns lean on the others, so that $f_L$ exceeds 1.'
  ar: 'تطبق إذا استندت أعمدة مفصلية الطرفين على غيرها فتجاوز $f_L$ الواحد.'
ecp.own.seismic.end_spacing_limit.statement:
  en: '$n_d$ is 6 from $f_y$ of 500 MPa (5000 kgf/cm²), and 8 below it.'
  ar: 'العدد $n_d$ يساوي 6 إذا بلغ $f_y$ القيمة $500\,\mathrm{MPa}\ (5000\,\mathrm{kgf/cm^2})$، ويساوي 8 لما دونها.'
