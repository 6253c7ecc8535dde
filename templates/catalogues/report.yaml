# The cover and the pages
report.title:
  en: Structural calculation report
  ar: نوتة حسابية إنشائية
  levant: مذكرة حسابية إنشائية
report.subject.columns:
  en: Design of reinforced concrete columns
  ar: تصميم الأعمدة الخرسانية المسلحة
  levant: تصميم الأعمدة البيتونية المسلحة
report.subject.stability:
  en: Lateral stability of the building
  ar: الاتزان الجانبي للمبنى
  levant: الاستقرار الجانبي للمبنى
report.project_number:
  en: Project number
  ar: رقم المشروع
report.client:
  en: Client
  ar: المالك
report.location:
  en: Location
  ar: الموقع
report.code:
  en: Design code
  ar: الكود المعتمد
report.units:
  en: Unit edition
  ar: نظام الوحدات
report.units.SI:
  en: SI (kN, mm, MPa)
  ar: الدولي (kN, mm, MPa)
report.units.MKS:
  en: MKS (tf, cm, kgf/cm²)
  ar: المتري (tf, cm, kgf/cm²)
report.units.US:
  en: US customary (kip, in, ksi)
  ar: الأمريكي (kip, in, ksi)
report.revision:
  en: Rev.
  ar: الإصدار
report.date:
  en: Date
  ar: التاريخ
report.description:
  en: Description
  ar: الوصف
report.role.prepared:
  en: Prepared by
  ar: إعداد
report.role.checked:
  en: Checked by
  ar: مراجعة
  levant: تدقيق
report.role.approved:
  en: Approved by
  ar: اعتماد
  levant: تصديق
report.signature:
  en: Signature and stamp
  ar: التوقيع والختم
  levant: التوقيع والخاتم
report.contents:
  en: Contents
  ar: المحتويات
report.foot.revision:
  en: Rev.
  ar: الإصدار
report.foot.hash:
  en: Input
  ar: المدخلات
report.page.n:
  en: Page
  ar: صفحة
report.page.m:
  en: of
  ar: من
report.lettered:
  en: Appendix {letter}
  ar: الملحق {letter}
report.draft:
  en: DRAFT
  ar: مسودة
report.draft.warning:
  en: DRAFT – not for submission
  ar: مسودة غير صالحة للتقديم

# Entries
report.figure:
  en: Figure {number}
  ar: شكل {number}
report.table:
  en: Table {number}
  ar: جدول {number}
report.written_in:
  en: 'units: {units}'
  ar: 'الوحدات: {units}'
report.remedy:
  en: Remedy
  ar: المعالجة
report.status.pass:
  en: Pass
  ar: آمن
report.status.fail:
  en: FAIL
  ar: غير آمن
report.status.not_checked:
  en: Not checked
  ar: لم يراجع

# The summary
report.summary:
  en: Summary
  ar: الملخص
report.overall.pass:
  en: Passes every check
  ar: آمن في جميع الاشتراطات
report.overall.pass_with_omissions:
  en: Passes every check that was made
  ar: آمن في كل ما تمت مراجعته
report.overall.incomplete:
  en: No check fails, but an essential check could not be made
  ar: 'لم تكتمل المراجعة: لا مخالفات، لكن تعذرت مراجعة بند أساسي'
report.overall.fail:
  en: FAILS one or more checks
  ar: غير آمن في اشتراط أو أكثر
report.overall.not_checked:
  en: Nothing was checked
  ar: لم يراجع أي اشتراط
report.count.failed:
  en: 'Failed: {count}'
  ar: 'غير آمن: {count}'
report.count.omitted:
  en: 'Not checked: {count}'
  ar: 'لم يراجع: {count}'
report.count.warnings:
  en: 'Warnings: {count}'
  ar: 'تنبيهات: {count}'
report.greatest_utilisation:
  en: Greatest utilisation of strength
  ar: أكبر استغلال للمقاومة
  levant: أكبر استثمار للمقاومة
report.columns:
  en: Columns
  ar: الأعمدة
report.section:
  en: Section
  ar: القطاع
  levant: المقطع
report.bars:
  en: Bars
  ar: الأسياخ
  levant: القضبان
report.ties:
  en: Ties
  ar: الكانات
  levant: الأساور
ties.spaced:
  en: '{size} @ {spacing}'
  ar: '{size} @ {spacing}'
ties.in_a_metre:
  en: '{size} @ {spacing}'
  ar: '{size} @ {spacing}'
ecp.own.ties.in_a_metre:
  en: '{size} @ {spacing}'
  ar: '{counted}/م'
report.utilisation:
  en: Utilisation
  ar: معامل الاستغلال
  levant: نسبة الاستثمار
report.deciding:
  en: Worst check
  ar: البند الحاكم
report.unstable:
  en: Unstable
  ar: غير متزن
  levant: غير مستقر
report.failures:
  en: Failed checks
  ar: البنود غير الآمنة
report.omissions:
  en: Not checked
  ar: ما لم تتم مراجعته
report.warnings:
  en: Warnings
  ar: تنبيهات
report.not_covered:
  en: What this report does not cover
  ar: ما لا يشمله هذا التقرير
report.not_covered.text:
  en: '{joints}, torsion, fire resistance, crack width, and the beams, slabs and foundations. The forces are taken as given: the frame analysis is not checked.'
  ar: '{joints}، واللي، ومقاومة الحريق، وعرض الشروخ، والكمرات والبلاطات والأساسات. وتؤخذ القوى كما أعطيت دون التحقق من التحليل الإنشائي.'
  levant: '{joints}، والفتل، ومقاومة الحريق، وعرض الشقوق، والجوائز والبلاطات والأساسات. وتؤخذ القوى كما أعطيت دون التحقق من التحليل الإنشائي.'
report.not_covered.joints:
  en: Beam-column joints
  ar: عقد الكمرات مع الأعمدة
  levant: عقد الجوائز مع الأعمدة
report.not_covered.with_earthquakes:
  en: Beam-column joints beyond the seismic checks listed
  ar: عقد الكمرات مع الأعمدة فيما عدا اشتراطات الزلازل المذكورة
  levant: عقد الجوائز مع الأعمدة فيما عدا اشتراطات الزلازل المذكورة
report.storeys:
  en: Storeys
  ar: الأدوار
  levant: الطوابق
report.height:
  en: Height
  ar: الارتفاع
report.sways:
  en: Sway
  ar: غير مقيد جانبياً
  levant: منزاح جانبياً
report.braced:
  en: Braced
  ar: مقيد جانبياً
  levant: مسند جانبياً
report.coefficient:
  en: Stability coefficient {axis}
  ar: معامل الاتزان {axis}
  levant: دليل الاستقرار {axis}
report.p_delta:
  en: P-Δ effects {axis}
  ar: تأثير P-Δ {axis}
report.p_delta.yes:
  en: Must be included
  ar: يجب أخذه بالحسبان
report.p_delta.no:
  en: May be neglected
  ar: يجوز إهماله
report.also_in:
  en: also in
  ar: وكذلك في
report.and_more:
  en: and {count} more
  ar: وغيرها بعدد {count}
report.more_failing:
  en: Of those not shown, {count} fail too.
  ar: ومن التراكيب غير المعروضة {count} غير آمنة أيضاً.

# The design basis
report.basis:
  en: Design basis
  ar: أسس التصميم
report.basis.text:
  en: The calculation follows {code}. Results are in {units}, with the constants of the {edition} system where the code has them. A clause in the margin belongs to this code unless another is named.
  ar: تتبع الحسابات الكود {code} بثوابت نظام الوحدات {edition}، والنتائج بوحدات {units}. وأرقام البنود في الهامش من هذا الكود ما لم يذكر غيره.
report.materials:
  en: Materials
  ar: المواد
report.sections:
  en: Sections
  ar: القطاعات
  levant: المقاطع
report.concrete:
  en: Concrete
  ar: الخرسانة
  levant: البيتون
report.steel:
  en: Steel
  ar: الصلب
  levant: الفولاذ
report.loading:
  en: Load cases and combinations
  ar: حالات التحميل وتراكيب الأحمال
report.kind:
  en: Kind
  ar: النوع
report.sustained:
  en: Sustained share
  ar: الجزء الدائم
  levant: الجزء المستديم
report.factors:
  en: Factors
  ar: معاملات الأحمال
  levant: عوامل الأحمال
report.kind.dead:
  en: Dead load
  ar: أحمال ميتة
  levant: حمولات ميتة
report.kind.live:
  en: Live load
  ar: أحمال حية
  levant: حمولات حية
report.kind.roof_live:
  en: Roof live load
  ar: أحمال حية على السطح
  levant: حمولات حية على السطح
report.kind.snow:
  en: Snow
  ar: أحمال الثلج
  levant: حمولة الثلج
report.kind.rain:
  en: Rain
  ar: أحمال المطر
  levant: حمولة المطر
report.kind.wind:
  en: Wind
  ar: أحمال الرياح
  levant: حمولة الرياح
report.kind.earthquake:
  en: Earthquake
  ar: أحمال الزلازل
  levant: حمولة الزلازل
report.kind.earth_pressure:
  en: Earth pressure
  ar: ضغط التربة
report.kind.temperature:
  en: Temperature
  ar: تغير درجة الحرارة
report.signs:
  en: Sign convention
  ar: اصطلاح الإشارات
report.signs.text:
  en: Side $b$ lies along $x$ and side $h$ along $y$. $M_x$ bends the depth $h$ and goes with sway and shear along $y$. Moments are taken about the centroid of the gross section.
  ar: يقع الضلع $b$ في اتجاه $x$ والضلع $h$ في اتجاه $y$. يعمل العزم $M_x$ على العمق $h$ ويرافقه الانزياح والقص في اتجاه $y$. وتؤخذ العزوم حول مركز ثقل القطاع الكامل.
  levant: يقع الضلع $b$ في اتجاه $x$ والضلع $h$ في اتجاه $y$. يعمل العزم $M_x$ على العمق $h$ ويرافقه الانزياح والقص في اتجاه $y$. وتؤخذ العزوم حول مركز ثقل المقطع الكامل.
report.signs.senses:
  en: Compression is positive. $M_x$ goes with sway and shear along y, and is positive when it compresses the +y face; likewise $M_y$ and x. Moments are about the gross centroid, and end moments of one sign give single curvature.
  ar: الضغط موجب. يرافق العزم $M_x$ الانزياح والقص في اتجاه y، وهو موجب إذا ضغط الوجه +y، وكذلك $M_y$ مع x. وتؤخذ العزوم حول مركز ثقل القطاع الكامل، وعزما الطرفين المتفقان في الإشارة يعطيان انحناءً مفرداً.
  levant: الضغط موجب. يرافق العزم $M_x$ الانزياح والقص في اتجاه y، وهو موجب إذا ضغط الوجه +y، وكذلك $M_y$ مع x. وتؤخذ العزوم حول مركز ثقل المقطع الكامل، وعزما الطرفين المتفقان في الإشارة يعطيان انحناءً مفرداً.
report.options:
  en: Options
  ar: خيارات الحساب
report.option:
  en: Option
  ar: الخيار
report.meaning:
  en: Meaning
  ar: المعنى
report.readings:
  en: How the code is read
  ar: تفسير بنود الكود
report.unused:
  en: Inputs that were not used
  ar: مدخلات لم تستخدم
report.unused.key:
  en: Key
  ar: المفتاح
report.unused.value:
  en: Value
  ar: القيمة
report.unused.reason:
  en: Why
  ar: السبب
report.unused.more:
  en: There are {count} more. The JSON result lists them all.
  ar: وهناك {count} غيرها، وتذكرها نتيجة JSON كلها.
report.notes:
  en: Project notes
  ar: ملاحظات المشروع
option.stiffness.reinforced:
  en: Flexural stiffness counts the concrete section and its bars
  ar: تحسب جساءة الانحناء من القطاع الخرساني وأسياخه
  levant: تحسب صلابة الانعطاف من المقطع البيتوني وقضبانه
option.stiffness.gross:
  en: Flexural stiffness comes from the gross section alone
  ar: تحسب جساءة الانحناء من القطاع الكامل وحده
  levant: تحسب صلابة الانعطاف من المقطع الكامل وحده
option.stiffness.refined:
  en: Flexural stiffness follows the steel ratio and the forces
  ar: تحسب جساءة الانحناء تبعاً لنسبة التسليح والقوى المؤثرة
  levant: تحسب صلابة الانعطاف تبعاً لنسبة التسليح والقوى المؤثرة
option.sway_magnifier.critical_load:
  en: Sway is magnified from the storey's critical load
  ar: يتم تكبير عزوم الانزياح من الحمل الحرج للدور
  levant: يتم تكبير عزوم الانزياح من الحمولة الحرجة للطابق
option.sway_magnifier.stability_index:
  en: Sway is magnified from the stability index
  ar: يتم تكبير عزوم الانزياح من معامل الاتزان
  levant: يتم تكبير عزوم الانزياح من دليل الاستقرار
option.sway_magnifier.second_order_forces:
  en: The end moments given already include the effects of sway
  ar: عزوم الأطراف المعطاة تشمل تأثير الانزياح
option.gyration.exact:
  en: The radius of gyration is worked out from the section
  ar: يحسب نصف قطر القصور الذاتي من خواص القطاع
  levant: يحسب نصف قطر العطالة من خواص المقطع
option.gyration.approximate:
  en: The radius of gyration is $0.3 h$, or $0.25 D$ for a circle
  ar: نصف قطر القصور الذاتي $0.3 h$، وللدائرة $0.25 D$
  levant: نصف قطر العطالة $0.3 h$، وللدائرة $0.25 D$
option.moment_signs.diagram:
  en: Moments are given with the signs of the moment diagram
  ar: العزوم معطاة بإشارات مخطط العزوم
option.moment_signs.member_end:
  en: Moments are given as member-end forces; bottom moments are shown here with their signs reversed
  ar: العزوم معطاة كقوى عند طرفي العنصر، وتظهر العزوم السفلية هنا بإشارة معكوسة
option.second_order_limit.each_end:
  en: The limit on second-order moments is judged at each end
  ar: يتم التحقق من حد عزوم الدرجة الثانية عند كل طرف
option.second_order_limit.peak:
  en: The limit on second-order moments is judged on the greatest moments
  ar: يتم التحقق من حد عزوم الدرجة الثانية عند أكبر العزوم
option.second_order_limit.larger_end:
  en: The limit on second-order moments is judged on the greatest moments, with a warning for the lesser end
  ar: يحكم على حد عزوم الدرجة الثانية بأكبر العزوم، مع تنبيه للطرف الأصغر

# Chapters of working, and a column's inputs
report.chapter.project:
  en: Project
  ar: المشروع
report.chapter.building:
  en: The building
  ar: المبنى
report.chapter.storey:
  en: Storey {name}
  ar: الدور {name}
  levant: الطابق {name}
report.chapter.section:
  en: Section {name}
  ar: القطاع {name}
  levant: المقطع {name}
report.chapter.design:
  en: Design of section {name}
  ar: تصميم القطاع {name}
  levant: تصميم المقطع {name}
report.chapter.column:
  en: Column {name}
  ar: العمود {name}
report.inputs:
  en: Inputs
  ar: المعطيات
report.storey_and_height:
  en: Storey, and its height between joints
  ar: الدور وارتفاعه بين العقد
  levant: الطابق وارتفاعه بين العقد
report.count:
  en: Number of such columns
  ar: عدد الأعمدة المماثلة
report.position:
  en: Position
  ar: موقع العمود
report.position.interior:
  en: Interior
  ar: داخلي
  levant: وسطي
report.position.edge:
  en: Edge
  ar: طرفي
report.position.corner:
  en: Corner
  ar: ركني
report.polygon:
  en: polygon
  ar: مضلع
report.hollow:
  en: hollow
  ar: مجوف
report.spiral:
  en: spiral
  ar: حلزون
report.legs:
  en: Tie legs on a face of side $b$, and of side $h$
  ar: أفرع الكانات على الضلع $b$ ثم الضلع $h$
  levant: فروع الأساور على الضلع $b$ ثم الضلع $h$
report.cover:
  en: Clear cover to the ties
  ar: الغطاء الخرساني حتى الكانات
  levant: سماكة التغطية حتى الأساور
report.edge:
  en: Face to bar centre
  ar: البعد من الوجه إلى مركز السيخ
  levant: البعد من الوجه إلى مركز القضيب
report.lap_given:
  en: Lap length provided
  ar: طول الوصلة الفعلي
  levant: طول التراكب الفعلي
report.splices:
  en: Splices
  ar: وصل الأسياخ
  levant: وصل القضبان
report.splices.lapped:
  en: Lapped at one level
  ar: بالتراكب في منسوب واحد
report.splices.staggered:
  en: Lapped, half at a time
  ar: بالتراكب التبادلي، نصفها في كل منسوب
report.splices.couplers:
  en: Couplers
  ar: بوصلات ميكانيكية
report.exposure:
  en: Exposure
  ar: ظروف التعرض
report.live_reduction:
  en: Reduction of live load
  ar: تخفيض الأحمال الحية
  levant: تخفيض الحمولات الحية
report.treatment.puddled:
  en: the column's concrete is placed in the floor
  ar: تصب خرسانة العمود في السقف
  levant: يصب بيتون العمود في السقف
report.treatment.dowels:
  en: dowels and spirals in the joint
  ar: أشاير وكانات حلزونية في العقدة
  levant: تشاريك وتسليح حلزوني في العقدة
report.treatment.confined:
  en: the joint is confined on four sides
  ar: العقدة محصورة من جهاتها الأربع
report.treatment.none:
  en: nothing is added in the joint
  ar: لا يضاف شيء في العقدة
report.buckling:
  en: Buckling {axis}
  ar: الانبعاج {axis}
  levant: التحنيب {axis}
report.restraint.restrained:
  en: Restrained
  ar: ممنوع
report.restraint.not_checked:
  en: Not checked
  ar: لم يراجع
report.clear_height:
  en: Clear height {axis}
  ar: الارتفاع الصافي {axis}
  levant: الطول الحر {axis}
report.length:
  en: Length between joint centres {axis}
  ar: الطول بين مركزي العقدتين {axis}
report.both_ends:
  en: Both ends {axis}
  ar: الطرفان {axis}
report.top:
  en: Top {axis}
  ar: الطرف العلوي {axis}
report.bottom:
  en: Bottom {axis}
  ar: الطرف السفلي {axis}
report.adjoining:
  en: adjoining column
  ar: العمود المتصل
report.beams:
  en: beams
  ar: الكمرات
  levant: الجوائز
report.adjoining_and_beams:
  en: column; beams
  ar: العمود؛ الكمرات
  levant: العمود؛ الجوائز
report.own_k_braced:
  en: Engineer's own factor {axis}, braced
  ar: معامل الطول المعطى {axis}، مقيد جانبياً
  levant: عامل الطول المعطى {axis}، مسند جانبياً
report.own_k_sway:
  en: Engineer's own factor {axis}, sway
  ar: معامل الطول المعطى {axis}، غير مقيد جانبياً
  levant: عامل الطول المعطى {axis}، منزاح جانبياً
report.transverse_load:
  en: Load between the ends, bending {axis}
  ar: حمل عرضي بين الطرفين {axis}
report.present:
  en: 'Yes'
  ar: موجود
report.outline:
  en: Outline
  ar: المحيط
report.hole:
  en: Hole {number}
  ar: الفتحة {number}
report.polygon_points:
  en: Corners of the section, whose centroid is at $x$ = {x}, $y$ = {y}
  ar: رؤوس القطاع، ومركز ثقله عند $x$ = {x}، $y$ = {y}
  levant: رؤوس المقطع، ومركز ثقله عند $x$ = {x}، $y$ = {y}
report.bar:
  en: Bar
  ar: السيخ
  levant: القضيب
report.bar_positions:
  en: Positions of the bars
  ar: مواضع الأسياخ
  levant: مواضع القضبان
report.check:
  en: Check
  ar: الاشتراط
report.clause:
  en: Clause
  ar: البند
report.cited.equation:
  en: Eq.
  ar: معادلة
report.cited.section:
  en: Sec.
  ar: فصل
report.cited.table:
  en: Table
  ar: جدول
report.ratio:
  en: Ratio
  ar: النسبة

# The appendix
report.appendix:
  en: Appendix
  ar: الملحق
report.appendix.inner:
  en: Symbols, sources and record
  ar: الرموز والمصادر وبيانات التوثيق
report.symbols:
  en: Symbols
  ar: الرموز
report.symbols.others:
  en: A symbol that a step or a check gives is named by that line's title. These are the others.
  ar: الرمز الذي تعطيه خطوة أو اشتراط يعرفه عنوان سطره. وهذه بقية الرموز.
report.rule:
  en: Rule
  ar: القاعدة
report.record:
  en: Record
  ar: بيانات التوثيق
report.program:
  en: Program
  ar: البرنامج
report.input_hash:
  en: Input hash, SHA-256
  ar: بصمة المدخلات

# What stands between the parts of a line
report.join.space: {en: ' ', ar: ' '}
report.join.comma: {en: ', ', ar: '، '}
report.join.semicolon: {en: '; ', ar: '؛ '}
report.join.colon: {en: ': ', ar: ': '}
report.join.stop: {en: '. ', ar: '. '}
report.join.dash: {en: ' – ', ar: ' – '}
report.join.dot: {en: ' · ', ar: ' · '}
