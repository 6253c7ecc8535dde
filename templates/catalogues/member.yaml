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
