# The symbols of design for earthquakes. The Arabic is model-written.
symbol.A_core:
  en: Area of the core, to the outside of the hoops
  ar: مساحة اللب حتى خارج الكانات
  levant: مساحة اللب حتى خارج الأساور
symbol.A_sh:
  en: Area of the hoops' legs in one direction
  ar: مساحة أفرع الكانات في اتجاه واحد
  levant: مساحة أفرع الأساور في اتجاه واحد
symbol.A_sh_req:
  en: Area of legs that confinement requires
  ar: مساحة الأفرع اللازمة للتطويق
symbol.A_w:
  en: Area of the web
  ar: مساحة الجذع
symbol.alpha_i:
  en: Share of a storey's shear in its strong columns
  ar: نصيب الأعمدة القوية من قص الدور
  levant: نصيب الأعمدة القوية من قص الطابق
symbol.b_c:
  en: Side or diameter of the core
  ar: ضلع اللب أو قطره
symbol.b_col:
  en: Width of the column across the beams
  ar: عرض العمود عموديا على الكمرات
  levant: عرض العمود عموديا على الجوائز
symbol.b_j:
  en: Effective width of the joint
  ar: العرض الفعال للعقدة
ts.symbol.b_k:
  en: Distance between the outer legs
  ar: المسافة بين الفرعين الخارجيين
symbol.b_max:
  en: Greatest dimension of the section
  ar: أكبر أبعاد القطاع
  levant: أكبر أبعاد المقطع
symbol.beta_II:
  en: Factor on the earthquake for second-order effects
  ar: معامل تكبير الزلزال لتأثيرات الدرجة الثانية
symbol.D_o:
  en: Overstrength factor, which TBDY calls D
  ar: معامل زيادة المقاومة، ورمزه D في TBDY
symbol.e_b:
  en: Offset of a beam's axis from the column's
  ar: بعد محور الكمرة عن محور العمود
  levant: بعد محور الجائز عن محور العمود
symbol.gamma_j:
  en: Coefficient of the joint's strength
  ar: معامل مقاومة العقدة
symbol.h_i:
  en: Height of the storey
  ar: ارتفاع الدور
  levant: ارتفاع الطابق
symbol.h_j:
  en: Depth of the joint
  ar: عمق العقدة
symbol.h_x:
  en: Distance between held bars
  ar: المسافة بين الأسياخ الممسوكة
  levant: المسافة بين القضبان الممسوكة
symbol.k_f:
  en: Factor for the concrete's strength
  ar: معامل مقاومة الخرسانة
  levant: معامل مقاومة البيتون
symbol.k_h:
  en: Share of the amount of hoops that is required
  ar: النسبة المطلوبة من كمية الكانات
  levant: النسبة المطلوبة من كمية الأساور
symbol.k_n:
  en: Factor for the bars held
  ar: معامل الأسياخ الممسوكة
  levant: معامل القضبان الممسوكة
symbol.k_s:
  en: A column's share of the beams' moment
  ar: نصيب العمود من عزم الكمرات
  levant: نصيب العمود من عزم الجوائز
symbol.K_tr:
  en: Index of the ties across a split
  ar: دليل الكانات العابرة لمستوى الانفلاق
  levant: دليل الأساور العابرة لمستوى الانفلاق
symbol.k_y:
  en: Factor on the yield strength
  ar: معامل زيادة إجهاد الخضوع
  levant: معامل زيادة إجهاد السيلان
symbol.l_base:
  en: End zone at a cantilever's base
  ar: منطقة التكثيف عند قاعدة العمود الكابولي
  levant: منطقة التكثيف عند قاعدة العمود الظفري
symbol.l_dh:
  en: Development length of a hooked bar
  ar: طول تثبيت السيخ المعكوف
  levant: طول تثبيت القضيب المعكوف
symbol.l_o:
  en: Length of an end zone
  ar: طول منطقة التكثيف
symbol.l_other:
  en: Length of the column beyond the joint
  ar: طول العمود المجاور
symbol.M_nc:
  en: Nominal moment strength of a column at a joint
  ar: مقاومة العزم الاسمية للعمود عند العقدة
symbol.M_other:
  en: Earthquake's moment in the column beyond
  ar: عزم الزلزال في العمود المجاور
symbol.M_own:
  en: Earthquake's moment in this column
  ar: عزم الزلزال في هذا العمود
symbol.M_p:
  en: Moment at a hinge
  ar: العزم عند المفصل اللدن
symbol.M_pr:
  en: Probable moment strength
  ar: مقاومة العزم المحتملة
symbol.M_rc:
  en: Moment strength of a column at a joint
  ar: مقاومة العزم للعمود عند العقدة
symbol.n_d:
  en: Multiple of a bar's diameter
  ar: مضاعف قطر السيخ
  levant: مضاعف قطر القضيب
symbol.n_l:
  en: Number of bars held
  ar: عدد الأسياخ الممسوكة
  levant: عدد القضبان الممسوكة
symbol.N_d_least:
  en: Least axial force in an earthquake
  ar: أقل قوة محورية في الزلزال
symbol.N_d_most:
  en: Greatest axial force in an earthquake
  ar: أكبر قوة محورية في الزلزال
symbol.Omega_0:
  en: Overstrength factor
  ar: معامل زيادة المقاومة
symbol.P_u_least:
  en: Least axial force in an earthquake
  ar: أقل قوة محورية في الزلزال
symbol.P_u_most:
  en: Greatest axial force in an earthquake
  ar: أكبر قوة محورية في الزلزال
symbol.r_b:
  en: Shorter side over the longer
  ar: الضلع الأصغر مقسوما على الأكبر
symbol.R_b:
  en: Behaviour factor, which TBDY calls R
  ar: معامل السلوك، ورمزه R في TBDY
symbol.rho_1:
  en: Ratio of hoops by the core's size
  ar: نسبة الكانات حسب أبعاد اللب
  levant: نسبة الأساور حسب أبعاد اللب
symbol.rho_2:
  en: Ratio of hoops by the axial force
  ar: نسبة الكانات حسب القوة المحورية
  levant: نسبة الأساور حسب القوة المحورية
symbol.rho_req:
  en: Ratio of hoops required
  ar: نسبة الكانات المطلوبة
  levant: نسبة الأساور المطلوبة
symbol.S_DS:
  en: Design acceleration at short periods, in g
  ar: التسارع التصميمي عند الأزمنة القصيرة بوحدة g
symbol.s_end:
  en: Spacing of the hoops in the end zones
  ar: تباعد الكانات في منطقتي التكثيف
  levant: تباعد الأساور في منطقتي التكثيف
symbol.s_o:
  en: A limit on the spacing in the end zones
  ar: حد للتباعد في منطقتي التكثيف
symbol.sum_M_nb:
  en: Sum of the beams' nominal strengths
  ar: مجموع المقاومات الاسمية للكمرات
  levant: مجموع المقاومات الاسمية للجوائز
symbol.sum_M_nc:
  en: Sum of the columns' nominal strengths
  ar: مجموع المقاومات الاسمية للأعمدة
symbol.sum_M_p:
  en: Sum of the beams' moments at hinges
  ar: مجموع عزوم الكمرات عند المفاصل اللدنة
  levant: مجموع عزوم الجوائز عند المفاصل اللدنة
symbol.sum_M_pr:
  en: Sum of the beams' probable strengths
  ar: مجموع المقاومات المحتملة للكمرات
  levant: مجموع المقاومات المحتملة للجوائز
symbol.sum_M_rb:
  en: Sum of the beams' strengths
  ar: مجموع مقاومات الكمرات
  levant: مجموع مقاومات الجوائز
symbol.sum_M_rc:
  en: Sum of the columns' strengths
  ar: مجموع مقاومات الأعمدة
symbol.sum_W:
  en: Seismic weight of a storey and all above it
  ar: الوزن الزلزالي لما يحمله الدور
  levant: الوزن الزلزالي لما يحمله الطابق
symbol.T_bot:
  en: Pull of a beam's bottom bars
  ar: قوة الشد في الأسياخ السفلية للكمرة
  levant: قوة الشد في القضبان السفلية للجائز
symbol.T_top:
  en: Pull of a beam's top bars
  ar: قوة الشد في الأسياخ العلوية للكمرة
  levant: قوة الشد في القضبان العلوية للجائز
symbol.theta_lim:
  en: Limit on the stability coefficient
  ar: حد معامل الاستقرار
symbol.V_col:
  en: Shear in the column at a joint
  ar: قص العمود عند العقدة
symbol.V_D:
  en: Shear with the earthquake times the overstrength factor
  ar: القص مع الزلزال مضروبا في معامل زيادة المقاومة
symbol.V_e:
  en: Design shear in an earthquake
  ar: قوة القص التصميمية في الزلزال
symbol.V_i:
  en: Shear of the storey
  ar: قص الدور
  levant: قص الطابق
symbol.V_ik:
  en: Earthquake shear of all a storey's columns
  ar: قص الزلزال في كل أعمدة الدور
  levant: قص الزلزال في كل أعمدة الطابق
symbol.V_is:
  en: Earthquake shear of a storey's strong columns
  ar: قص الزلزال في أعمدة الدور القوية
  levant: قص الزلزال في أعمدة الطابق القوية
symbol.V_j:
  en: Shear across a joint
  ar: قوة القص في العقدة
symbol.v_j:
  en: Shear stress that a joint can take
  ar: إجهاد القص الذي تتحمله العقدة
symbol.V_Mn:
  en: Shear at the nominal moments
  ar: القص المقابل للعزوم الاسمية
symbol.V_n:
  en: Nominal shear strength
  ar: مقاومة القص الاسمية
symbol.V_Omega:
  en: Shear with the earthquake times the overstrength factor
  ar: القص مع الزلزال مضروبا في معامل زيادة المقاومة
symbol.V_p:
  en: Shear from the hinges at the ends
  ar: القص الناتج عن مفصلي الطرفين
symbol.A_s_top:
  en: A beam's top steel, with the slab's
  ar: التسليح العلوي للكمرة مع تسليح البلاطة
  levant: التسليح العلوي للجائز مع تسليح البلاطة
symbol.A_s_bot:
  en: A beam's bottom steel
  ar: التسليح السفلي للكمرة
  levant: التسليح السفلي للجائز
symbol.M_n_hog:
  en: A beam's given strength in hogging
  ar: المقاومة المعطاة للكمرة في العزم السالب
  levant: المقاومة المعطاة للجائز في العزم السالب
symbol.M_n_sag:
  en: A beam's given strength in sagging
  ar: المقاومة المعطاة للكمرة في العزم الموجب
  levant: المقاومة المعطاة للجائز في العزم الموجب
symbol.M_foot:
  en: Moment strength at the foot, with the bars from below
  ar: مقاومة العزم عند أسفل العمود بالتسليح الصاعد
