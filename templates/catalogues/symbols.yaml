# The list of symbols. A code gives its own meaning for one at PREFIX.symbol.NAME. The Arabic is model-written.
symbol.a:
  en: Depth of the stress block
  ar: عمق مستطيل الإجهادات
symbol.A_cc:
  en: Area of the stress block
  ar: مساحة المنطقة المضغوطة
symbol.A_ch:
  en: Area of the core, to the outside of the spiral
  ar: مساحة القطاع داخل الحد الخارجي للحلزون
  levant: مساحة المقطع داخل الحد الخارجي للحلزون
symbol.A_d:
  en: Concrete that the bars displace in the block
  ar: ما تشغله الأسياخ من المنطقة المضغوطة
  levant: ما تشغله القضبان من المنطقة المضغوطة
symbol.A_g:
  en: Gross area of the section
  ar: المساحة الكلية للقطاع
  levant: المساحة الكلية للمقطع
symbol.A_i:
  en: Area of a layer
  ar: مساحة الصف
symbol.A_s:
  en: Area of the bars in the furthest third of the depth
  ar: مساحة الأسياخ في الثلث الأبعد من القطاع
  levant: مساحة القضبان في الثلث الأبعد من المقطع
symbol.A_st:
  en: Area of the longitudinal bars
  ar: مساحة التسليح الطولي
symbol.A_t:
  en: Area of one tie leg
  ar: مساحة فرع واحد من الكانات
  levant: مساحة فرع واحد من الأساور
symbol.A_v:
  en: Area of shear steel in one spacing
  ar: مساحة تسليح القص في تباعد واحد
symbol.A_v_min:
  en: Minimum area of shear steel
  ar: الحد الأدنى لمساحة تسليح القص
symbol.b:
  en: Side of the section along $x$
  ar: بعد القطاع في اتجاه $x$
  levant: بعد المقطع في اتجاه $x$
symbol.b_min:
  en: Least dimension of the section
  ar: أصغر بعد للقطاع
  levant: أصغر بعد للمقطع
symbol.b_w:
  en: Width of the web
  ar: عرض العصب
  levant: عرض الجسد
symbol.beta_1:
  en: Stress block depth over neutral axis depth
  ar: نسبة عمق مستطيل الإجهادات إلى عمق محور التعادل
  levant: نسبة عمق مستطيل الإجهادات إلى عمق المحور المحايد
symbol.beta_dns:
  en: Sustained share of the axial force
  ar: نسبة الجزء الدائم من القوة المحورية
  levant: نسبة الجزء المستديم من القوة المحورية
symbol.beta_ds:
  en: Sustained share of the storey's shear
  ar: نسبة الجزء الدائم من قص الدور
  levant: نسبة الجزء المستديم من قص الطابق
symbol.beta_v:
  en: Storey shear demand over capacity
  ar: نسبة قص الدور إلى مقاومته
  levant: نسبة قص الطابق إلى مقاومته
symbol.c:
  en: Depth of the neutral axis
  ar: عمق محور التعادل
  levant: عمق المحور المحايد
symbol.C_c:
  en: Force in the concrete
  ar: قوة الضغط في الخرسانة
  levant: قوة الضغط في البيتون
symbol.c_b:
  en: Lesser of a bar's edge distance and half its spacing
  ar: الأصغر من بعد مركز السيخ عن الوجه ونصف التباعد
  levant: الأصغر من بعد مركز القضيب عن الوجه ونصف التباعد
symbol.c_c:
  en: Clear cover
  ar: الغطاء الخرساني الصافي
  levant: سماكة التغطية الصافية
symbol.C_d:
  en: Deflection amplification factor
  ar: معامل تكبير الإزاحة
  levant: عامل تكبير الانزياح
symbol.C_m:
  en: Equivalent uniform moment factor
  ar: معامل العزم المنتظم المكافئ
  levant: عامل العزم المنتظم المكافئ
symbol.D:
  en: Diameter of the section
  ar: قطر القطاع
  levant: قطر المقطع
symbol.d:
  en: Effective depth
  ar: العمق الفعال
  levant: الارتفاع الفعال
symbol.d_agg:
  en: Largest size of aggregate
  ar: المقاس الأكبر للركام
  levant: القطر الأكبر للحصويات
symbol.d_b:
  en: Diameter of a bar
  ar: قطر السيخ
  levant: قطر القضيب
symbol.D_ch:
  en: Diameter of the core
  ar: القطر الخارجي للحلزون
symbol.d_i:
  en: Depth of a layer from the most compressed fibre
  ar: بعد الصف عن أقصى ليف مضغوط
symbol.d_t:
  en: Depth of the furthest bar
  ar: بعد أبعد سيخ عن أقصى ليف مضغوط
  levant: بعد أبعد قضيب عن أقصى ليف مضغوط
symbol.d_tie:
  en: Diameter of a tie or spiral bar
  ar: قطر سيخ التسليح العرضي
  levant: قطر قضيب التسليح العرضي
symbol.delta:
  en: Moment magnifier along the length
  ar: معامل تكبير العزم على طول العمود
  levant: عامل تكبير العزم على طول العمود
symbol.delta_s:
  en: Sway magnifier
  ar: معامل تكبير عزوم الانزياح
  levant: عامل تكبير عزوم الانزياح
symbol.Delta_e:
  en: Elastic first-order storey drift
  ar: الإزاحة النسبية المرنة للدور
  levant: الانزياح النسبي المرن للطابق
symbol.Delta_II:
  en: Second-order storey drift
  ar: إزاحة الدور من الدرجة الثانية
  levant: انزياح الطابق من الدرجة الثانية
symbol.Delta_o:
  en: First-order storey drift
  ar: إزاحة الدور من الدرجة الأولى
  levant: انزياح الطابق من الدرجة الأولى
symbol.E_c:
  en: Modulus of elasticity of concrete
  ar: معامل مرونة الخرسانة
  levant: عامل مرونة البيتون
symbol.e_min:
  en: Minimum eccentricity
  ar: الحد الأدنى للامركزية
  levant: اللامركزية الدنيا
symbol.E_s:
  en: Modulus of elasticity of steel
  ar: معامل مرونة الصلب
  levant: عامل مرونة الفولاذ
symbol.EI:
  en: Effective flexural stiffness
  ar: الجساءة الفعالة
  levant: الصلابة الفعالة
symbol.epsilon_i:
  en: Strain of a layer
  ar: انفعال الصف
  levant: تشوه الصف
symbol.epsilon_t:
  en: Net tensile strain of the furthest bar
  ar: انفعال الشد في أبعد سيخ
  levant: تشوه الشد في أبعد قضيب
symbol.epsilon_tc:
  en: Strain from which tension controls
  ar: الانفعال الذي يبدأ عنده تحكم الشد
  levant: التشوه النسبي الذي يبدأ عنده تحكم الشد
symbol.epsilon_ty:
  en: Yield strain
  ar: انفعال الخضوع
  levant: تشوه السيلان
symbol.eta:
  en: Effective share of the gross inertia
  ar: النسبة الفعالة من عزم القصور الذاتي
  levant: النسبة الفعالة من عزم العطالة
symbol.f_b:
  en: Stress on the block
  ar: إجهاد المستطيل المكافئ
symbol.F_i:
  en: Force of a layer
  ar: قوة الصف
symbol.f_i:
  en: Stress of a layer
  ar: إجهاد الصف
symbol.f_prime_c:
  en: Specified cylinder strength of concrete
  ar: المقاومة الأسطوانية المميزة للخرسانة
  levant: المقاومة الأسطوانية المميزة للبيتون
symbol.f_T:
  en: Factor on a beam web's inertia for its flanges
  ar: معامل زيادة عزم القصور الذاتي للكمرة بتأثير البلاطة
  levant: عامل زيادة عزم العطالة للجائز بتأثير البلاطة
symbol.f_y:
  en: Yield strength of the bars
  ar: إجهاد الخضوع للتسليح الطولي
  levant: حد السيلان للتسليح الطولي
symbol.f_yt:
  en: Yield strength of the ties
  ar: إجهاد الخضوع للتسليح العرضي
  levant: حد السيلان للتسليح العرضي
symbol.h:
  en: Side of the section along $y$
  ar: بعد القطاع في اتجاه $y$
  levant: بعد المقطع في اتجاه $y$
symbol.h_b:
  en: Depth of a beam
  ar: عمق الكمرة
  levant: ارتفاع الجائز
symbol.h_sx:
  en: Height of the storey
  ar: ارتفاع الدور
  levant: ارتفاع الطابق
symbol.I_b:
  en: Moment of inertia of a beam
  ar: عزم القصور الذاتي للكمرة
  levant: عزم العطالة للجائز
symbol.I_e:
  en: Effective moment of inertia
  ar: عزم القصور الذاتي الفعال
  levant: عزم العطالة الفعال
symbol.I_g:
  en: Gross moment of inertia
  ar: عزم القصور الذاتي للقطاع الكامل
  levant: عزم العطالة للمقطع الكامل
symbol.I_se:
  en: Moment of inertia of the bars
  ar: عزم القصور الذاتي للأسياخ
  levant: عزم العطالة للقضبان
symbol.k:
  en: Effective length factor
  ar: معامل الطول الفعال
  levant: عامل الطول الفعال
symbol.K_b:
  en: Bending stiffness of a beam
  ar: جساءة الكمرة
  levant: صلابة الجائز
symbol.k_b:
  en: Confinement term
  ar: حد الإحاطة
symbol.K_br:
  en: Lateral stiffness of the bracing
  ar: الجساءة الجانبية لعناصر التقييد
  levant: الصلابة الجانبية لعناصر السند
symbol.K_c:
  en: Bending stiffness of a column
  ar: جساءة العمود
  levant: صلابة العمود
symbol.K_col:
  en: Lateral stiffness of a column
  ar: الجساءة الجانبية للعمود
  levant: الصلابة الجانبية للعمود
symbol.l_b:
  en: Span of a beam
  ar: بحر الكمرة
  levant: مجاز الجائز
symbol.l_c:
  en: Length of a column between joint centres
  ar: طول العمود بين مركزي العقدتين
symbol.l_d:
  en: Development length
  ar: طول التماسك
  levant: طول الإرساء
symbol.l_lap:
  en: Lap length needed
  ar: طول الوصلة اللازم
  levant: طول التراكب اللازم
symbol.l_sc:
  en: Compression lap
  ar: طول وصلة الضغط
symbol.l_st:
  en: Tension lap
  ar: طول وصلة الشد
symbol.l_u:
  en: Clear height
  ar: الارتفاع الصافي
  levant: الطول الحر
symbol.lambda_:
  en: Lightweight concrete factor
  ar: معامل الخرسانة الخفيفة
  levant: عامل البيتون الخفيف
symbol.lambda_s:
  en: Size effect factor
  ar: معامل تأثير الحجم
  levant: عامل تأثير الحجم
symbol.M:
  en: Bending moment
  ar: عزم الانحناء
  levant: عزم الانعطاف
symbol.M_1:
  en: Smaller end moment
  ar: عزم الطرف الأصغر
symbol.M_2:
  en: Larger end moment
  ar: عزم الطرف الأكبر
symbol.M_bot:
  en: Moment at the bottom
  ar: العزم عند الطرف السفلي
symbol.M_c:
  en: Design moment
  ar: العزم التصميمي
symbol.M_I:
  en: First-order moment
  ar: عزم الدرجة الأولى
symbol.M_min:
  en: Minimum moment
  ar: العزم الأدنى
symbol.M_n:
  en: Nominal moment strength
  ar: مقاومة العزم الاسمية
symbol.M_ns:
  en: Moment from loads that cause no sway
  ar: عزم الأحمال غير المسببة للانزياح
symbol.M_r:
  en: Design moment strength
  ar: مقاومة العزم التصميمية
symbol.M_cap:
  en: Moment strength about this axis alone, at this axial force
  ar: مقاومة العزم حول هذا المحور وحده عند هذه القوة المحورية
symbol.M_ray:
  en: Moment strength on the load's ray, within the axial limit
  ar: مقاومة العزم على شعاع الحمل، ضمن الحد المحوري
symbol.P_ray:
  en: Axial strength on the load's ray, within the axial limit
  ar: المقاومة المحورية على شعاع الحمل، ضمن الحد المحوري
symbol.M_s:
  en: Moment from loads that cause sway
  ar: عزم الأحمال المسببة للانزياح
symbol.M_top:
  en: Moment at the top
  ar: العزم عند الطرف العلوي
symbol.M_u:
  en: Factored moment
  ar: العزم الأقصى
  levant: العزم المصعد
symbol.M_x:
  en: Moment about $x$
  ar: العزم حول $x$
symbol.M_x_bot:
  en: Moment about $x$ at the bottom
  ar: العزم حول $x$ عند الطرف السفلي
symbol.M_x_top:
  en: Moment about $x$ at the top
  ar: العزم حول $x$ عند الطرف العلوي
symbol.M_y:
  en: Moment about $y$
  ar: العزم حول $y$
symbol.M_y_bot:
  en: Moment about $y$ at the bottom
  ar: العزم حول $y$ عند الطرف السفلي
symbol.M_y_top:
  en: Moment about $y$ at the top
  ar: العزم حول $y$ عند الطرف العلوي
symbol.n:
  en: Number of like members
  ar: عدد العناصر المتماثلة
symbol.n_b:
  en: Number of bars
  ar: عدد الأسياخ
  levant: عدد القضبان
symbol.n_t:
  en: Number of tie legs
  ar: عدد أفرع الكانات
  levant: عدد فروع الأساور
symbol.N_u:
  en: Axial force acting with the shear
  ar: القوة المحورية المصاحبة للقص
symbol.P:
  en: Axial force, compression positive
  ar: القوة المحورية، والضغط موجب
symbol.P_c:
  en: Critical buckling load
  ar: حمل الانبعاج الحرج
  levant: حمولة التحنيب الحرجة
symbol.P_n:
  en: Nominal axial strength
  ar: المقاومة المحورية الاسمية
symbol.P_nt:
  en: Nominal strength in tension
  ar: المقاومة الاسمية للشد
symbol.P_o:
  en: Nominal axial strength at zero eccentricity
  ar: المقاومة الاسمية للضغط المركزي
symbol.P_other:
  en: Axial force at the less compressed end
  ar: القوة المحورية عند الطرف الأقل ضغطاً
symbol.P_r:
  en: Design axial strength
  ar: المقاومة المحورية التصميمية
symbol.P_sus:
  en: Sustained part of the axial force
  ar: الجزء الدائم من القوة المحورية
  levant: الجزء المستديم من القوة المحورية
symbol.P_u:
  en: Factored axial force
  ar: الحمل المحوري الأقصى
  levant: القوة المحورية المصعدة
symbol.P_x:
  en: Vertical load at and above a storey
  ar: مجموع الأحمال الرأسية عند الدور وفوقه
  levant: مجموع الحمولات الشاقولية عند الطابق وفوقه
symbol.phi:
  en: Strength reduction factor
  ar: معامل تخفيض المقاومة
  levant: عامل خفض المقاومة
symbol.phi_c:
  en: Strength reduction factor in compression
  ar: معامل تخفيض المقاومة في الضغط
  levant: عامل خفض المقاومة في الضغط
symbol.phi_M_n:
  en: Design moment strength
  ar: مقاومة العزم التصميمية
symbol.phi_P_n:
  en: Design axial strength
  ar: المقاومة المحورية التصميمية
symbol.phi_P_n_max:
  en: Greatest design axial strength
  ar: الحد الأقصى للمقاومة المحورية التصميمية
symbol.phi_V_n:
  en: Design shear strength
  ar: مقاومة القص التصميمية
symbol.phi_V_nx:
  en: Design shear strength along $x$
  ar: مقاومة القص التصميمية في اتجاه $x$
symbol.phi_V_ny:
  en: Design shear strength along $y$
  ar: مقاومة القص التصميمية في اتجاه $y$
symbol.psi:
  en: Stiffness ratio of a joint
  ar: نسبة الجساءة عند العقدة
  levant: نسبة الصلابة عند العقدة
symbol.psi_A:
  en: Stiffness ratio at the top
  ar: نسبة الجساءة عند الطرف العلوي
  levant: نسبة الصلابة عند الطرف العلوي
symbol.psi_B:
  en: Stiffness ratio at the bottom
  ar: نسبة الجساءة عند الطرف السفلي
  levant: نسبة الصلابة عند الطرف السفلي
symbol.psi_g:
  en: Steel grade factor
  ar: معامل رتبة الصلب
  levant: عامل رتبة الفولاذ
symbol.psi_s:
  en: Bar size factor
  ar: معامل قطر السيخ
  levant: عامل قطر القضيب
symbol.Q:
  en: Stability index
  ar: معامل الاتزان
  levant: دليل الاستقرار
symbol.R:
  en: Second- over first-order moment
  ar: نسبة عزم الدرجة الثانية إلى عزم الدرجة الأولى
symbol.r:
  en: Radius of gyration
  ar: نصف قطر القصور الذاتي
  levant: نصف قطر العطالة
symbol.rho:
  en: Steel ratio
  ar: نسبة التسليح
symbol.rho_s:
  en: Volumetric ratio of the spiral
  ar: النسبة الحجمية للحلزون
symbol.rho_s_min:
  en: Least volumetric ratio of the spiral
  ar: الحد الأدنى للنسبة الحجمية للحلزون
symbol.rho_w:
  en: Ratio of the tension steel
  ar: نسبة تسليح الشد
symbol.s:
  en: Spacing of ties, or pitch
  ar: تباعد الكانات أو خطوة الحلزون
  levant: تباعد الأساور أو خطوة الحلزون
symbol.s_clear:
  en: Clear distance
  ar: المسافة الصافية
symbol.s_max:
  en: Greatest spacing
  ar: أكبر تباعد مسموح
symbol.s_min:
  en: Least clear distance
  ar: أقل مسافة صافية مسموحة
symbol.sum_K_b:
  en: Stiffness of the beams at a joint
  ar: مجموع جساءات الكمرات عند العقدة
  levant: مجموع صلابات الجوائز عند العقدة
symbol.sum_K_c:
  en: Stiffness of the columns at a joint
  ar: مجموع جساءات الأعمدة عند العقدة
  levant: مجموع صلابات الأعمدة عند العقدة
symbol.sum_K_col:
  en: Lateral stiffness of a storey's columns
  ar: الجساءة الجانبية لأعمدة الدور
  levant: الصلابة الجانبية لأعمدة الطابق
symbol.sum_P_c:
  en: Critical load of a storey
  ar: الحمل الحرج للدور
  levant: الحمولة الحرجة للطابق
symbol.sum_P_u:
  en: Total factored load on a storey
  ar: مجموع الأحمال القصوى على الدور
  levant: مجموع الحمولات المصعدة على الطابق
symbol.theta:
  en: Stability coefficient
  ar: معامل الاتزان
  levant: معامل الاستقرار
symbol.theta_max:
  en: Greatest stability coefficient
  ar: أقصى قيمة لمعامل الاتزان
  levant: أقصى قيمة لمعامل الاستقرار
symbol.theta_NA:
  en: Angle of the neutral axis from $x$
  ar: زاوية ميل محور التعادل عن $x$
  levant: زاوية ميل المحور المحايد عن $x$
symbol.U:
  en: Utilisation
  ar: معامل الاستغلال
  levant: نسبة الاستثمار
symbol.U_v:
  en: Sum of the shear ratios
  ar: مجموع نسبتي القص
symbol.V_0:
  en: Shear as given
  ar: قوة القص المعطاة
symbol.V_1:
  en: 'Shear without the column''s own deflection'
  ar: 'القص دون انحراف العمود نفسه'
symbol.V_2:
  en: 'Shear from the column''s deflection'
  ar: 'القص الناتج عن انحراف العمود'
symbol.V_1_r:
  en: 'Resultant shear without the deflection'
  ar: 'محصلة القص دون الانحراف'
symbol.V_2_r:
  en: 'Resultant shear from the deflection'
  ar: 'محصلة القص الناتج عن الانحراف'
symbol.V_1_x:
  en: 'Shear along $x$ without the deflection'
  ar: 'القص في اتجاه $x$ دون الانحراف'
symbol.V_1_y:
  en: 'Shear along $y$ without the deflection'
  ar: 'القص في اتجاه $y$ دون الانحراف'
symbol.V_2_x:
  en: 'Shear from the deflection along one axis'
  ar: 'القص الناتج عن الانحراف في اتجاه أحد المحورين'
symbol.V_2_y:
  en: 'Shear from the deflection along the other axis'
  ar: 'القص الناتج عن الانحراف في اتجاه المحور الآخر'
symbol.M_defl:
  en: 'Moment that deflection adds, beyond the storey''s magnifier'
  ar: 'العزم الذي يضيفه الانحراف فوق معامل تكبير الدور'
  levant: 'العزم الذي يضيفه الانحراف فوق عامل تكبير الطابق'
symbol.l_defl:
  en: 'Effective length, at most twice the clear height'
  ar: 'الطول الفعال، بحد أقصى ضعف الارتفاع الصافي'
symbol.v_a:
  en: Basic shear stress of concrete
  ar: إجهاد القص الأساسي للخرسانة
  levant: إجهاد القص الأساسي للبيتون
symbol.v_b:
  en: Shear stress of concrete, by its steel ratio
  ar: إجهاد قص الخرسانة بدلالة نسبة التسليح
  levant: إجهاد قص البيتون بدلالة نسبة التسليح
symbol.V_c:
  en: Shear carried by the concrete
  ar: مقاومة الخرسانة للقص
  levant: مقاومة البيتون للقص
symbol.v_c:
  en: Shear stress of concrete
  ar: إجهاد قص الخرسانة
  levant: إجهاد قص البيتون
symbol.V_II:
  en: Second-order storey shear
  ar: قص الدور من الدرجة الثانية
  levant: قص الطابق من الدرجة الثانية
symbol.v_max:
  en: Greatest shear stress of concrete
  ar: أقصى إجهاد قص للخرسانة
  levant: أقصى إجهاد قص للبيتون
symbol.v_N:
  en: Shear stress added by the axial force
  ar: إجهاد القص المضاف بالقوة المحورية
symbol.V_s:
  en: Shear carried by the ties
  ar: مقاومة الكانات للقص
  levant: مقاومة الأساور للقص
symbol.V_s_max:
  en: Most shear that ties may carry
  ar: أقصى قص يسمح بتحميله للكانات
  levant: أقصى قص يسمح بتحميله للأساور
symbol.V_s_req:
  en: Shear that the ties must carry
  ar: القص المطلوب من الكانات
  levant: القص المطلوب من الأساور
symbol.V_u:
  en: Factored shear
  ar: قوة القص القصوى
  levant: قوة القص المصعدة
symbol.V_us:
  en: Storey shear that causes the drift
  ar: قص الدور المسبب للانزياح
  levant: قص الطابق المسبب للانزياح
symbol.V_ux:
  en: Factored shear along $x$
  ar: قوة القص في اتجاه $x$
symbol.V_uy:
  en: Factored shear along $y$
  ar: قوة القص في اتجاه $y$
symbol.V_x:
  en: Storey shear
  ar: قص الدور
  levant: قص الطابق
symbol.V_x_0:
  en: Shear along $x$, as given
  ar: قوة القص المعطاة في اتجاه $x$
symbol.V_y_0:
  en: Shear along $y$, as given
  ar: قوة القص المعطاة في اتجاه $y$
symbol.w_c:
  en: Density of concrete
  ar: كثافة الخرسانة
  levant: كثافة البيتون
symbol.x:
  en: Distance from the centroid along $x$
  ar: البعد عن مركز الثقل في اتجاه $x$
symbol.y:
  en: Distance from the centroid along $y$
  ar: البعد عن مركز الثقل في اتجاه $y$
symbol.A_b:
  en: Area of one bar
  ar: مساحة السيخ الواحد
  levant: مساحة القضيب الواحد
symbol.I_i:
  en: Moment of inertia of a layer of bars
  ar: عزم القصور الذاتي لصف من الأسياخ
  levant: عزم العطالة لصف من القضبان
symbol.Delta_M:
  en: Difference of the end moments
  ar: فرق عزمي الطرفين
symbol.M_top_I:
  en: First-order moment at the top
  ar: عزم الدرجة الأولى عند الطرف العلوي
symbol.M_bot_I:
  en: First-order moment at the bottom
  ar: عزم الدرجة الأولى عند الطرف السفلي
symbol.M_f:
  en: Moment that load between the ends adds at mid-height
  ar: العزم الذي تضيفه الأحمال بين الطرفين في منتصف الارتفاع
  levant: العزم الذي تضيفه الحمولات بين الطرفين في منتصف الارتفاع
symbol.M_mid:
  en: Moment between the ends
  ar: العزم بين الطرفين
symbol.M_x_mid:
  en: Moment about $x$ between the ends
  ar: العزم حول $x$ بين الطرفين
symbol.M_y_mid:
  en: Moment about $y$ between the ends
  ar: العزم حول $y$ بين الطرفين
symbol.M_braced:
  en: Design moment with the ends held against sway
  ar: العزم التصميمي مع منع انزياح الطرفين
symbol.M_sway:
  en: Design moment in the sway storey
  ar: العزم التصميمي في الدور المنزاح
  levant: العزم التصميمي في الطابق المنزاح
symbol.sum_P_g:
  en: Vertical load on the storey
  ar: الأحمال الرأسية على الدور
  levant: الحمولات الشاقولية على الطابق
symbol.sum_P_c0:
  en: Critical load of the storey, without creep
  ar: الحمل الحرج للدور دون الزحف
  levant: الحمولة الحرجة للطابق دون الزحف
symbol.sum_P_cg:
  en: Critical load of the storey, with creep
  ar: الحمل الحرج للدور مع الزحف
  levant: الحمولة الحرجة للطابق مع الزحف
symbol.beta_g:
  en: Sustained share of the storey's vertical load
  ar: النسبة الدائمة من أحمال الدور
  levant: النسبة الدائمة من حمولات الطابق
symbol.delta_g:
  en: Magnifier of sway under the lasting vertical load
  ar: معامل تكبير الانزياح تحت الأحمال الدائمة
  levant: عامل تكبير الانزياح تحت الحمولات الدائمة
symbol.theta_p:
  en: Angle of the turned axes
  ar: زاوية المحورين المدارين
symbol.f_col:
  en: Strength of the column's concrete
  ar: مقاومة خرسانة العمود
  levant: مقاومة بيتون العمود
symbol.f_floor:
  en: Strength of the floor's concrete
  ar: مقاومة خرسانة السقف
  levant: مقاومة بيتون السقف
symbol.f_joint:
  en: Strength that counts in the joint
  ar: المقاومة المعتبرة في العقدة
symbol.rho_lap:
  en: Steel ratio at the laps
  ar: نسبة التسليح عند الوصلات
  levant: نسبة التسليح عند التراكب
symbol.p_lap:
  en: Share of the bars that lap at one level
  ar: نسبة الأسياخ الموصولة في منسوب واحد
  levant: نسبة القضبان الموصولة في منسوب واحد
symbol.c_l:
  en: Clear cover to the main bars
  ar: الغطاء الصافي حتى الأسياخ الطولية
  levant: سماكة التغطية حتى القضبان الطولية
symbol.A_e:
  en: Reduced effective area
  ar: المساحة الفعالة المخفضة
symbol.k_L:
  en: Reduction factor of the live load
  ar: معامل تخفيض الأحمال الحية
  levant: عامل تخفيض الحمولات الحية
symbol.P_L:
  en: Axial force of a live load case, before reduction
  ar: القوة المحورية لحالة أحمال حية قبل التخفيض
  levant: القوة المحورية لحالة حمولات حية قبل التخفيض
symbol.M_g:
  en: Gravity moment at the base that causes sway
  ar: عزم القاعدة من الأحمال الرأسية المسبب للانزياح
  levant: عزم القاعدة من الحمولات الشاقولية المسبب للانزياح
symbol.M_ns_top:
  en: Gravity moment at the top
  ar: عزم الأحمال الرأسية عند الطرف العلوي
  levant: عزم الحمولات الشاقولية عند الطرف العلوي
symbol.M_ns_bot:
  en: Gravity moment at the bottom
  ar: عزم الأحمال الرأسية عند الطرف السفلي
  levant: عزم الحمولات الشاقولية عند الطرف السفلي
symbol.M_bot_s:
  en: Base moment with the sway that lateral load causes
  ar: عزم القاعدة مع الانزياح الناتج عن الأحمال الجانبية
  levant: عزم القاعدة مع الانزياح الناتج عن الحمولات الجانبية
