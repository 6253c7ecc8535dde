# The nonlinear analysis of a member: what ends the loading, and its figures.
member.limit.instability: {en: Instability, ar: فقد الاستقرار}
member.limit.concrete_strain: {en: Concrete's strain limit, ar: حد انفعال الخرسانة, levant: حد تشوه البيتون}
member.limit.steel_strain: {en: Steel's strain limit, ar: حد انفعال الصلب, levant: حد تشوه الفولاذ}
member.limit.section_peak: {en: Section's peak strength, ar: ذروة مقاومة القطاع, levant: ذروة مقاومة المقطع}
member.limit.not_converged: {en: Did not converge, ar: لم يتقارب الحل}

member.figure.load_deflection:
  en: Load against deflection, up to the limit
  ar: منحنى الحمل والإزاحة حتى بلوغ الحد
  levant: منحني الحمولة والانزياح حتى بلوغ الحد
member.figure.deflected_shape:
  en: Deflected shape and moments of the equivalent column
  ar: الشكل المنحني للعمود المكافئ وعزومه
member.figure.critical_section:
  en: The critical section at the limit
  ar: القطاع الحرج عند بلوغ الحد
  levant: المقطع الحرج عند بلوغ الحد

member.drawing.load_factor: {en: Load factor, ar: معامل الحمل, levant: عامل الحمولة}
member.drawing.deflection: {en: Deflection, ar: الإزاحة, levant: الانزياح}
member.drawing.design_load: {en: Design load, ar: الحمل التصميمي, levant: الحمولة التصميمية}
member.drawing.first_order: {en: First order with imperfection, ar: الدرجة الأولى مع عيوب التنفيذ}
member.drawing.critical_section: {en: Critical section, ar: القطاع الحرج, levant: المقطع الحرج}
member.drawing.pinned: {en: "About {axis}: pin-ended", ar: "حول {axis}: مفصلي الطرفين"}
member.drawing.cantilever: {en: "About {axis}: cantilever", ar: "حول {axis}: كابولي", levant: "حول {axis}: ظفر"}
member.drawing.restrained: {en: "About {axis}: restrained", ar: "حول {axis}: مقيد"}

demand.member:
  en: 'The whole member'
  ar: 'العمود كاملا'
member.equilibrium:
  en: 'Equilibrium of the critical section at the limit'
  ar: 'اتزان القطاع الحرج عند بلوغ الحد'
  levant: 'اتزان المقطع الحرج عند بلوغ الحد'
member.equilibrium_key:
  en: 'Compression is positive. The concrete''s areas are those that carry the same force at its peak stress.'
  ar: 'الضغط موجب. ومساحات الخرسانة هي التي تحمل القوة نفسها عند ذروة الإجهاد.'
  levant: 'الضغط موجب. ومساحات البيتون هي التي تحمل القوة نفسها عند ذروة الإجهاد.'
member.first_limit:
  en: 'First limit reached: {limit}'
  ar: 'أول حد يبلغه العمود: {limit}'
member.under_load:
  en: 'The critical section under the design load'
  ar: 'القطاع الحرج تحت الحمل التصميمي'
  levant: 'المقطع الحرج تحت الحمل التصميمي'
member.governs:
  en: 'The whole member''s utilisation is the greater, and governs.'
  ar: 'نسبة استغلال العمود كاملا هي الأكبر، وهي الحاكمة.'
  levant: 'نسبة استثمار العمود كاملا هي الأكبر، وهي الحاكمة.'
opinion.title:
  en: 'Second opinion by nonlinear analysis, in combination {name}'
  ar: 'رأي ثان بالتحليل اللاخطي، في التركيب {name}'
opinion.not_compliance:
  en: 'This is information only. It is not a check to the design code, and changes no verdict.'
  ar: 'هذا للعلم فقط. فليس تحققا وفق كود التصميم، ولا يغير أي حكم.'
opinion.assumptions:
  en: 'The column is analysed alone, with the code''s effective lengths and first-order moments. Concrete takes no tension, and rises on a parabola to the stress of the code''s block. Unless given, creep is twice the sustained share, and the imperfection is the effective length over 400.'
  ar: 'يحلل العمود وحده بالأطوال الفعالة في الكود وعزوم الدرجة الأولى. ويهمل شد الخرسانة، ويرتفع الضغط على قطع مكافئ حتى إجهاد مستطيل الكود. وما لم يحددا، فالزحف ضعف نسبة الجزء الدائم، وعيوب التنفيذ هي الطول الفعال مقسوما على 400.'
  levant: 'يحلل العمود وحده بالأطوال الفعالة في الكود وعزوم الدرجة الأولى. ويهمل شد البيتون، ويرتفع الضغط على قطع مكافئ حتى إجهاد مستطيل الكود. وما لم يحددا، فالزحف ضعف نسبة الجزء الدائم، وعيوب التنفيذ هي الطول الفعال مقسوما على 400.'
opinion.own_sway:
  en: 'The column sways under its own load alone. What it takes from weaker or leaning columns of its storey is left out, so only the code''s check covers that.'
  ar: 'ينزاح العمود تحت حمله وحده. ولا يدخل في التحليل ما ينتقل إليه من أعمدة الدور الأضعف أو المتكئة، فلا يغطيه إلا تحقق الكود.'
  levant: 'ينزاح العمود تحت حمولته وحدها. ولا يدخل في التحليل ما ينتقل إليه من أعمدة الطابق الأضعف أو المتكئة، فلا يغطيه إلا تحقق الكود.'
opinion.sway_in_forces:
  en: 'The end moments given already hold the storey''s sway, so the column is analysed as braced.'
  ar: 'عزوم الطرفين المعطاة تشمل انزياح الدور، فيحلل العمود مقيدا.'
  levant: 'عزوم الطرفين المعطاة تشمل انزياح الطابق، فيحلل العمود مسندا جانبيا.'
opinion.concrete:
  en: 'Concrete assumed, before creep'
  ar: 'الخرسانة المفترضة، قبل الزحف'
  levant: 'البيتون المفترض، قبل الزحف'
opinion.creep:
  en: 'Creep, which multiplies those strains by $1 + \phi_{ef}$'
  ar: 'الزحف، وبه يضرب هذان الانفعالان في $1 + \phi_{ef}$'
  levant: 'الزحف، وبه يضرب هذان التشوهان في $1 + \phi_{ef}$'
opinion.steel:
  en: 'Steel assumed, elastic and then plastic'
  ar: 'الصلب المفترض، مرن ثم لدن'
  levant: 'الفولاذ المفترض، مرن ثم لدن'
opinion.held:
  en: 'Buckling {axis} is not analysed.'
  ar: 'لا يحلل الانبعاج {axis}.'
  levant: 'لا يحلل التحنيب {axis}.'
opinion.not_converged:
  en: 'The analysis did not converge in {combinations}, and gives no opinion there.'
  ar: 'لم يتقارب الحل في {combinations}، فلا رأي للتحليل فيها.'
opinion.factor:
  en: '$\phi$'
  ar: '$\phi$'
unused.nothing_slender:
  en: 'No column is slender and in compression, so none has a second opinion.'
  ar: 'ليس في المشروع عمود نحيف مضغوط، فلا رأي ثانيا لأي عمود.'
opinion.lengths:
  en: 'Effective length and imperfection'
  ar: 'الطول الفعال وعيوب التنفيذ'
opinion.reduced:
  en: 'The analysis is nominal. The table of utilisations divides its $U_m$ by the code''s $\phi$ at the eccentricity of the first-order forces.'
  ar: 'التحليل بالمقاومات الاسمية. ويقسم جدول نسب الاستغلال قيمة $U_m$ على معامل الكود $\phi$ عند لامركزية قوى الدرجة الأولى.'
  levant: 'التحليل بالمقاومات الاسمية. ويقسم جدول نسب الاستثمار قيمة $U_m$ على عامل الكود $\phi$ عند لامركزية قوى الدرجة الأولى.'
opinion.table:
  en: 'Utilisations, for information'
  ar: 'نسب الاستغلال، للعلم'
  levant: 'نسب الاستثمار، للعلم'
opinion.by_code:
  en: 'By the code'
  ar: 'وفق الكود'
opinion.by_analysis:
  en: 'By the analysis'
  ar: 'وفق التحليل'
opinion.limit:
  en: 'First limit'
  ar: 'أول حد'
opinion.caution:
  en: 'Column {column} has the strength that the code asks in {combinations}, but the second opinion does not confirm it. No verdict changes.'
  ar: 'يحقق العمود {column} مقاومة الكود في {combinations}، لكن الرأي الثاني لا يؤكدها. ولا يتغير أي حكم.'
symbol.lambda_P:
  en: 'Factor on the load at the member''s limit'
  ar: 'معامل الحمل عند حد العمود'
  levant: 'عامل الحمل عند حد العمود'
symbol.U_m:
  en: 'Utilisation of the whole member'
  ar: 'نسبة استغلال العمود كاملا'
  levant: 'نسبة استثمار العمود كاملا'
symbol.l_0:
  en: 'Effective length'
  ar: 'طول الانبعاج'
  levant: 'طول التحنيب'
symbol.e_i:
  en: 'Eccentricity from the imperfection'
  ar: 'لامركزية عيوب التنفيذ'
symbol.e_2:
  en: 'Second-order deflection'
  ar: 'إزاحة الدرجة الثانية'
symbol.phi_ef:
  en: 'Effective creep ratio'
  ar: 'نسبة الزحف الفعالة'
symbol.P_lim:
  en: 'Axial force at the member''s limit'
  ar: 'القوة المحورية عند حد العمود'
symbol.f_peak:
  en: 'Peak stress of the concrete'
  ar: 'ذروة إجهاد الخرسانة'
  levant: 'ذروة إجهاد البيتون'
symbol.f_steel:
  en: 'Yield stress in the analysis'
  ar: 'إجهاد الخضوع في التحليل'
  levant: 'حد السيلان في التحليل'
symbol.epsilon_peak:
  en: 'Strain at the peak stress'
  ar: 'الانفعال عند ذروة الإجهاد'
  levant: 'التشوه عند ذروة الإجهاد'
symbol.epsilon_lim:
  en: 'Ultimate strain, before creep'
  ar: 'الانفعال الأقصى قبل الزحف'
  levant: 'التشوه الأقصى قبل الزحف'
