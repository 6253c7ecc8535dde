# The workbook's sheets and heads. The English ones are released: programs read them.
export.sheet.schedule: {en: Schedule, ar: جدول الأعمدة}
export.sheet.results: {en: Results, ar: النتائج}
export.sheet.findings: {en: Findings, ar: الملاحظات}
export.sheet.combinations: {en: Combinations, ar: التراكيب}
export.sheet.quantities: {en: Quantities, ar: الكميات}
export.sheet.bar_list: {en: Bar list, ar: تفريد التسليح}
export.sheet.notes: {en: Notes, ar: طريقة الحصر}
export.column: {en: Column, ar: العمود}
export.mark: {en: Mark, ar: الرمز}
export.storey: {en: Storey, ar: الدور, levant: الطابق}
export.section: {en: Section, ar: القطاع, levant: المقطع}
export.count: {en: Count, ar: العدد}
export.shape: {en: Shape, ar: الشكل}
export.b: {en: b, ar: b}
export.h: {en: h, ar: h}
export.concrete: {en: Concrete, ar: الخرسانة, levant: البيتون}
export.steel: {en: Steel, ar: صلب التسليح, levant: فولاذ التسليح}
export.bars: {en: Bars, ar: الأسياخ, levant: القضبان}
export.steel_area: {en: As, ar: As}
export.steel_ratio: {en: Steel ratio, ar: نسبة التسليح}
export.tie_type: {en: Tie type, ar: نوع الكانات, levant: نوع الأساور}
export.tie_size: {en: Tie size, ar: قطر الكانات, levant: قطر الأساور}
export.tie_spacing: {en: Tie spacing, ar: مسافة الكانات, levant: تباعد الأساور}
export.legs_b: {en: Legs on b, ar: الأفرع على b, levant: الفروع على b}
export.legs_h: {en: Legs on h, ar: الأفرع على h, levant: الفروع على h}
export.cover: {en: Cover, ar: الغطاء, levant: التغطية}
export.lap_needed: {en: Lap needed, ar: طول الوصلة المطلوب, levant: طول التراكب اللازم}
export.type: {en: Type, ar: النموذج}
export.bars_b: {en: Bars on b, ar: الأسياخ على b, levant: القضبان على b}
export.bars_h: {en: Bars on h, ar: الأسياخ على h, levant: القضبان على h}
export.tie_steel: {en: Tie steel, ar: صلب الكانات, levant: فولاذ الأساور}
export.end_spacing: {en: End spacing, ar: مسافة كانات الطرفين, levant: تباعد أساور الطرفين}
export.top_zone: {en: Top end zone, ar: منطقة التكثيف العلوية}
export.bottom_zone: {en: Bottom end zone, ar: منطقة التكثيف السفلية}
export.joint_spacing: {en: Joint spacing, ar: مسافة كانات العقدة, levant: تباعد أساور العقدة}
export.lap: {en: Lap drawn, ar: طول الوصلة المرسوم, levant: طول التراكب المرسوم}
export.lap_start: {en: Lap starts at, ar: بداية الوصلة, levant: بداية التراكب}
export.lap_spacing: {en: Spacing at lap, ar: مسافة كانات الوصلة, levant: تباعد أساور التراكب}
export.base: {en: Base level, ar: المنسوب السفلي}
export.top: {en: Top level, ar: المنسوب العلوي}
export.governing: {en: Governing, ar: الحالة الحاكمة, levant: التركيب الأخطر}
export.axial: {en: Pu, ar: Pu}
export.moment_x: {en: Mx design, ar: العزم التصميمي Mx}
export.moment_y: {en: My design, ar: العزم التصميمي My}
export.shear_x: {en: Vx, ar: Vx}
export.shear_y: {en: Vy, ar: Vy}
export.utilisation: {en: Utilisation, ar: معامل الاستغلال, levant: نسبة الاستثمار}
export.status: {en: Status, ar: النتيجة}
export.failed: {en: Failed checks, ar: غير محقق في}
export.not_checked: {en: Not checked, ar: لم يراجع}
export.project_status: {en: Project status, ar: نتيجة المشروع}
export.scope: {en: Scope, ar: النطاق}
export.name: {en: Name, ar: الاسم}
export.check: {en: Check, ar: التحقق}
export.ratio: {en: Ratio, ar: النسبة}
export.cause: {en: Cause, ar: السبب}
export.combination: {en: Combination, ar: التركيب}
export.columns: {en: Columns, ar: عدد الأعمدة}
export.all_steel: {en: All steel, ar: مجموع التسليح}
export.steel_rate: {en: Steel rate, ar: معدل التسليح}
export.number: {en: Bar mark, ar: رقم القطعة}
export.piece: {en: Piece, ar: القطعة}
export.size: {en: Size, ar: القطر}
export.side_a: {en: Outside A, ar: البعد الخارجي A}
export.side_b: {en: Outside B, ar: البعد الخارجي B}
export.tail: {en: Hook tail, ar: طرف الخطاف, levant: طرف العكفة}
export.cut_length: {en: Cut length, ar: طول القطع, levant: طول القص}
export.each: {en: In each column, ar: العدد في العمود}
export.pieces: {en: Pieces, ar: العدد الكلي}
export.total_length: {en: Total length, ar: الطول الكلي}
export.mass: {en: Mass, ar: الوزن}
export.remarks: {en: Remarks on the type, ar: ملاحظات على النموذج}
export.note: {en: Note, ar: ملاحظة}
export.word.rectangle: {en: rectangle, ar: مستطيل}
export.word.circle: {en: circle, ar: دائري}
export.word.polygon: {en: polygon, ar: مضلع}
export.word.ties: {en: ties, ar: كانات, levant: أساور}
export.word.spiral: {en: spiral, ar: حلزون}
export.word.pass: {en: pass, ar: آمن}
export.word.fail: {en: fail, ar: غير آمن}
export.word.not_checked: {en: not_checked, ar: لم يراجع}
export.word.warning: {en: warning, ar: تنبيه}
export.word.project: {en: project, ar: المشروع}
export.word.storey: {en: storey, ar: دور, levant: طابق}
export.word.section: {en: section, ar: قطاع, levant: مقطع}
export.word.column: {en: column, ar: عمود}
