# The workbench's label and help for each key of a project file. The Arabic is model-written.
# `app.key.BLOCK.KEY` is for one block, named as its class in the schema without "Entry". `app.key.KEY` serves the rest.
# Likewise `app.choice.KEY.WORD` and `app.choice.WORD`. `app.choice.block.BLOCK` offers a block in place of a word.

# The whole file
app.key.calcdoc: {en: Format version, ar: إصدار صيغة الملف}
app.key.calcdoc.help:
  en: The version of the file's format, which is 1.
  ar: إصدار صيغة ملف المشروع، وقيمته 1.
app.key.project: {en: Particulars, ar: بيانات المشروع}
app.key.project.help:
  en: They go on the cover, and at the head of each page.
  ar: تظهر على الغلاف وفي رأس كل صفحة.
app.key.code: {en: Design code, ar: كود التصميم}
app.key.code.help:
  en: The code and edition to which everything is checked.
  ar: الكود وإصداره، وعليه تجري كل المراجعات.
app.key.units: {en: Units, ar: الوحدات}
app.key.units.help:
  en: The units that are printed, and the edition whose constants apply. Any value may be typed in other units.
  ar: وحدات الطباعة، وبها تتحدد ثوابت الكود. يمكن إدخال أي قيمة بوحدة أخرى.
app.key.language: {en: Language of the report, ar: لغة التقرير}
app.key.language.help:
  en: The report may be in one language or in both.
  ar: يصدر التقرير بلغة واحدة أو باللغتين معاً.
app.key.options: {en: Choices of method, ar: خيارات الحساب}
app.key.options.help: {en: What the codes leave to the engineer., ar: ما يتركه الكود لتقدير المهندس.}
app.key.report: {en: Look of the report, ar: شكل التقرير}
app.key.report.help:
  en: Paper, Arabic terms, and your firm's colours.
  ar: مقاس الورق والمصطلحات العربية وألوان مكتبك.
app.key.confirmations: {en: Confirmed rules, ar: القواعد المطابقة}
app.key.confirmations.help:
  en: The workbook in which your firm has confirmed the rules.
  ar: جدول البيانات الذي سجل فيه مكتبك مطابقة القواعد.
app.key.design: {en: Automatic design, ar: التصميم التلقائي}
app.key.design.help:
  en: What may be used when the bars are chosen for you.
  ar: ما يسمح باستعماله عند اختيار التسليح تلقائياً.
app.key.materials: {en: Materials, ar: المواد}
app.key.materials.help:
  en: Concretes and steels, each with a name.
  ar: أنواع الخرسانة والصلب، ولكل منها اسم.
  levant: أنواع البيتون والفولاذ، ولكل منها اسم.
app.key.sections: {en: Sections, ar: القطاعات, levant: المقاطع}
app.key.sections.help:
  en: Cross-sections, each with a name.
  ar: قطاعات الأعمدة، ولكل منها اسم.
  levant: مقاطع الأعمدة، ولكل منها اسم.
app.key.load_cases: {en: Load cases, ar: حالات التحميل}
app.key.load_cases.help:
  en: Give each case a short name, such as D, L or W, and its kind.
  ar: أعط كل حالة اسماً قصيراً مثل D أو L أو W، وحدد نوعها.
app.key.ProjectFile.combinations: {en: Load combinations, ar: تراكيب الأحمال}
app.key.ProjectFile.combinations.help:
  en: A standard set, or your own expressions such as 1.2D + 1.6L. The sign ± gives both directions.
  ar: مجموعة قياسية، أو تراكيب تكتبها مثل 1.2D + 1.6L. والإشارة ± تعطي الاتجاهين.
app.key.ProjectFile.seismic: {en: Earthquake design, ar: التصميم الزلزالي}
app.key.ProjectFile.seismic.help:
  en: Asks for the design of columns and joints for earthquakes.
  ar: لطلب تصميم الأعمدة والعقد لمقاومة الزلازل.
app.key.storeys: {en: Storeys, ar: الأدوار, levant: الطوابق}
app.key.storeys.help: {en: From the bottom up., ar: من الأسفل إلى الأعلى.}
app.key.columns: {en: Columns, ar: الأعمدة}
app.key.columns.help:
  en: The columns that are typed in, each with a name.
  ar: الأعمدة المدخلة يدوياً، ولكل منها اسم.
app.key.model: {en: Analysis model, ar: النموذج الإنشائي}
app.key.model.help:
  en: An ETABS or SAP2000 model, which gives whatever you do not type.
  ar: نموذج من ETABS أو SAP2000، يؤخذ منه كل ما لم تدخله.
app.key.forces: {en: Table of forces, ar: جدول القوى}
app.key.forces.help:
  en: Forces exported from an analysis program, and rules for the columns in them.
  ar: القوى المصدرة من برنامج التحليل، وقواعد أعمدتها.
app.key.bracing: {en: Bracing by walls, ar: التقييد بحوائط القص, levant: التقييد بجدران القص}
app.key.bracing.help:
  en: The building and its walls, for the bracing index of ECP 203.
  ar: المبنى وحوائط القص فيه، لحساب معامل التقييد في ECP 203.
  levant: المبنى وجدران القص فيه، لحساب معامل التقييد في ECP 203.
app.key.p_delta: {en: P-delta analysis, ar: تحليل الدرجة الثانية}
app.key.p_delta.help:
  en: Asks for each storey's stability coefficient and second-order drift.
  ar: لطلب معامل الاتزان وإزاحة الدرجة الثانية لجميع الأدوار.
  levant: لطلب معامل الاتزان وإزاحة الدرجة الثانية لجميع الطوابق.
app.key.sizing: {en: Preliminary sizes, ar: الأبعاد الأولية}
app.key.sizing.help:
  en: Columns to size for an axial load alone.
  ar: أعمدة تقدر أبعادها من الحمل المحوري وحده.

# Particulars
app.key.en: {en: English, ar: بالإنجليزية}
app.key.en.help:
  en: The text in English. If one language is left empty, the other serves for both.
  ar: النص بالإنجليزية. إن تركت إحدى اللغتين فارغة استعملت الأخرى.
app.key.ar: {en: Arabic, ar: بالعربية}
app.key.ar.help:
  en: The text in Arabic. If one language is left empty, the other serves for both.
  ar: النص بالعربية. إن تركت إحدى اللغتين فارغة استعملت الأخرى.
app.key.Particulars.name: {en: Project name, ar: اسم المشروع}
app.key.Particulars.name.help: {en: As it should stand on the cover., ar: كما يظهر على الغلاف.}
app.key.number: {en: Job number, ar: رقم المشروع}
app.key.number.help: {en: Your firm's number for the job., ar: رقم المشروع في مكتبك.}
app.key.client: {en: Client, ar: المالك}
app.key.client.help: {en: The owner or client., ar: المالك أو صاحب العمل.}
app.key.location: {en: Site, ar: الموقع}
app.key.location.help: {en: The address or plot., ar: العنوان أو رقم القطعة.}
app.key.firm: {en: Engineering office, ar: المكتب الهندسي}
app.key.firm.help: {en: The firm that issues the report., ar: المكتب الذي يصدر التقرير.}
app.key.Firm.name: {en: Name, ar: الاسم}
app.key.Firm.name.help: {en: The firm's name., ar: اسم المكتب.}
app.key.logo: {en: Logo, ar: الشعار}
app.key.logo.help:
  en: A PNG, JPEG or SVG file.
  ar: ملف بصيغة PNG أو JPEG أو SVG.
app.key.revisions: {en: Revisions, ar: الإصدارات}
app.key.revisions.help:
  en: The oldest first. The last is the current one.
  ar: الأقدم أولاً، والأخير هو الإصدار الحالي.
app.key.notes: {en: Notes, ar: ملاحظات}
app.key.notes.help:
  en: Your own notes, which the report prints.
  ar: ملاحظاتك التي تطبع في التقرير.
app.key.id: {en: Revision, ar: الإصدار}
app.key.id.help: {en: Its letter or number., ar: حرف الإصدار أو رقمه.}
app.key.date: {en: Date, ar: التاريخ}
app.key.date.help:
  en: The year first, as in 2026-03-31.
  ar: السنة أولاً، مثل 2026-03-31.
app.key.description: {en: Description, ar: الوصف}
app.key.description.help: {en: What changed., ar: ما تغير في هذا الإصدار.}
app.key.prepared: {en: Prepared by, ar: إعداد}
app.key.prepared.help: {en: Who prepared it., ar: من أعد هذا الإصدار.}
app.key.checked: {en: Checked by, ar: مراجعة}
app.key.checked.help: {en: Who checked it., ar: من راجع هذا الإصدار.}
app.key.approved: {en: Approved by, ar: اعتماد}
app.key.approved.help: {en: Who approved it., ar: من اعتمد هذا الإصدار.}

# Options and look
app.key.stiffness: {en: Stiffness EI, ar: الجساءة EI, levant: الصلابة EI}
app.key.stiffness.help:
  en: The formula for a column's flexural stiffness.
  ar: صيغة حساب جساءة العمود.
  levant: صيغة حساب صلابة العمود.
app.key.sway_magnifier: {en: Sway magnifier, ar: تكبير عزوم الإزاحة}
app.key.sway_magnifier.help:
  en: How the moments that sway causes are magnified.
  ar: طريقة تكبير العزوم الناتجة عن الإزاحة الجانبية.
app.key.gyration: {en: Radius of gyration, ar: نصف قطر القصور الذاتي, levant: نصف قطر العطالة}
app.key.gyration.help:
  en: From the section itself, or as 0.3h and 0.25D.
  ar: من القطاع نفسه، أو بالتقريب 0.3h و 0.25D.
  levant: من المقطع نفسه، أو بالتقريب 0.3h و 0.25D.
app.key.moment_signs: {en: Signs of moments, ar: إشارات العزوم}
app.key.moment_signs.help:
  en: As in a moment diagram, equal signs mean single curvature. With member-end signs, each typed bottom moment is reversed.
  ar: بإشارات مخطط العزوم يعني اتفاق الإشارتين انحناء مفرداً. وبإشارات طرفي العنصر تعكس إشارة كل عزم سفلي مدخل.
app.key.second_order_limit: {en: Second-order limit, ar: حد الدرجة الثانية}
app.key.second_order_limit.help:
  en: Where the limit on second-order moments is judged.
  ar: موضع مراجعة حد عزوم الدرجة الثانية.
app.key.paper: {en: Paper, ar: الورق}
app.key.paper.help: {en: The size of the pages., ar: مقاس الصفحات.}
app.key.arabic_terms: {en: Arabic terms, ar: المصطلحات العربية}
app.key.arabic_terms.help:
  en: The regional terms of the report and of this page.
  ar: المصطلحات الإقليمية في التقرير وفي هذه الصفحة.
app.key.colour: {en: Colour, ar: اللون}
app.key.colour.help:
  en: 'Of headings and rules, such as #1f3a5f.'
  ar: 'لون العناوين والخطوط، مثل #1f3a5f.'
app.key.tint: {en: Tint, ar: لون الخلفية}
app.key.tint.help: {en: The pale colour behind the heads of tables., ar: اللون الفاتح خلف رؤوس الجداول.}
app.key.stylesheet: {en: Style sheet, ar: ملف التنسيق}
app.key.stylesheet.help:
  en: A CSS file that is applied after the report's own.
  ar: ملف CSS يطبق بعد تنسيق التقرير.
app.key.templates: {en: Templates, ar: القوالب}
app.key.templates.help:
  en: A folder of templates that replace blocks of the report.
  ar: مجلد قوالب تحل محل أجزاء من التقرير.
app.key.bar_sizes: {en: Bar sizes, ar: أقطار الأسياخ, levant: أقطار القضبان}
app.key.bar_sizes.help:
  en: Those that may be chosen, with commas between them.
  ar: الأقطار المسموح باختيارها، وبينها فواصل.
app.key.tie_sizes: {en: Tie sizes, ar: أقطار الكانات, levant: أقطار الأساور}
app.key.tie_sizes.help:
  en: Those that may be chosen, with commas between them.
  ar: الأقطار المسموح باختيارها، وبينها فواصل.
app.key.types: {en: Most types, ar: أكبر عدد للنماذج}
app.key.types.help:
  en: Groups the columns whose bars are automatic into at most this many types.
  ar: تجمع الأعمدة ذات التسليح التلقائي في نماذج لا تزيد على هذا العدد.
app.key.extra_steel: {en: Extra steel, ar: الزيادة في التسليح}
app.key.extra_steel.help:
  en: Groups them into as few types as this much more steel allows, such as 10 %.
  ar: تجمع في أقل عدد من النماذج تسمح به هذه الزيادة، مثل 10 %.

# Materials
app.key.fc: {en: Strength f'c, ar: المقاومة f'c}
app.key.fc.help:
  en: The concrete's specified cylinder strength, for ACI 318.
  ar: مقاومة الأسطوانة المحددة للخرسانة، في ACI 318.
  levant: مقاومة الأسطوانة المحددة للبيتون، في ACI 318.
app.key.fcu: {en: Strength fcu, ar: المقاومة fcu}
app.key.fcu.help:
  en: The concrete's characteristic cube strength, for ECP 203.
  ar: مقاومة المكعب المميزة للخرسانة، في ECP 203.
  levant: مقاومة المكعب المميزة للبيتون، في ECP 203.
app.key.fck: {en: Strength fck, ar: المقاومة fck}
app.key.fck.help:
  en: The concrete's characteristic cylinder strength.
  ar: مقاومة الأسطوانة المميزة للخرسانة.
  levant: مقاومة الأسطوانة المميزة للبيتون.
app.key.Ec: {en: Modulus Ec, ar: معامل المرونة Ec}
app.key.Ec.help:
  en: The concrete's modulus, in place of the code's formula.
  ar: معامل مرونة الخرسانة، بدلاً من صيغة الكود.
  levant: معامل مرونة البيتون، بدلاً من صيغة الكود.
app.key.density: {en: Density, ar: الكثافة}
app.key.density.help:
  en: The concrete's density or unit weight, from which its modulus follows.
  ar: كثافة الخرسانة أو الوزن الحجمي، لحساب معامل المرونة.
  levant: كثافة البيتون أو الوزن الحجمي، لحساب معامل المرونة.
app.key.aggregate: {en: Aggregate, ar: مقاس الركام, levant: مقاس الحصويات}
app.key.aggregate.help: {en: The largest size of aggregate., ar: أكبر مقاس للركام.}
app.key.fy: {en: Yield strength fy, ar: إجهاد الخضوع fy, levant: حد السيلان fy}
app.key.fy.help:
  en: It makes the material a steel.
  ar: بإدخاله تعد المادة صلب تسليح.
  levant: بإدخاله تعد المادة فولاذ تسليح.
app.key.Es: {en: Modulus Es, ar: معامل المرونة Es}
app.key.Es.help: {en: The steel's modulus., ar: معامل مرونة صلب التسليح., levant: معامل مرونة فولاذ التسليح.}

# Sections
app.key.shape: {en: Shape, ar: الشكل}
app.key.shape.help:
  en: A rectangle, a circle, or any polygon.
  ar: مستطيل أو دائرة أو أي مضلع.
app.key.Section.b: {en: Width b, ar: العرض b}
app.key.Section.b.help: {en: The side along x., ar: الضلع الموازي للمحور x.}
app.key.Section.h: {en: Depth h, ar: العمق h}
app.key.Section.h.help:
  en: The side along y, which Mx bends.
  ar: الضلع الموازي للمحور y، وهو العمق المقاوم للعزم Mx.
app.key.diameter: {en: Diameter, ar: القطر}
app.key.diameter.help: {en: The column's outer diameter., ar: القطر الخارجي للعمود.}
app.key.points: {en: Corners, ar: الرؤوس}
app.key.points.help:
  en: The polygon's corners, in order.
  ar: رؤوس المضلع بالترتيب.
app.key.holes: {en: Holes, ar: الفتحات}
app.key.holes.help: {en: Each is a list of corners., ar: لكل فتحة قائمة برؤوسها.}
app.key.concrete: {en: Concrete, ar: الخرسانة, levant: البيتون}
app.key.concrete.help:
  en: One of the concretes under Materials.
  ar: أحد أنواع الخرسانة في صفحة المواد.
  levant: أحد أنواع البيتون في صفحة المواد.
app.key.steel: {en: Steel, ar: الصلب, levant: الفولاذ}
app.key.steel.help:
  en: One of the steels under Materials.
  ar: أحد أنواع الصلب في صفحة المواد.
  levant: أحد أنواع الفولاذ في صفحة المواد.
app.key.tie_steel: {en: Steel of ties, ar: صلب الكانات, levant: فولاذ الأساور}
app.key.tie_steel.help:
  en: Where it differs from that of the bars.
  ar: إن اختلف عن صلب الأسياخ.
  levant: إن اختلف عن فولاذ القضبان.
app.key.cover: {en: Cover, ar: الغطاء, levant: سماكة التغطية}
app.key.cover.help:
  en: The clear cover to the ties.
  ar: الغطاء الصافي حتى الكانات.
  levant: سماكة التغطية الصافية حتى الأساور.
app.key.bars: {en: Bars, ar: الأسياخ, levant: القضبان}
app.key.bars.help:
  en: The longitudinal bars. Automatic ones are chosen afresh at every change.
  ar: التسليح الطولي. والتلقائي منه يعاد اختياره عند كل تعديل.
app.key.ties: {en: Ties, ar: الكانات, levant: الأساور}
app.key.ties.help:
  en: The transverse steel. Automatic ties are chosen afresh at every change.
  ar: التسليح العرضي. والتلقائي منه يعاد اختياره عند كل تعديل.
app.key.spiral: {en: Spiral, ar: تسليح حلزوني}
app.key.spiral.help:
  en: A spiral in place of ties.
  ar: تسليح حلزوني بدلاً من الكانات.
  levant: تسليح حلزوني بدلاً من الأساور.
app.key.lap: {en: Lap length, ar: طول الوصلة}
app.key.lap.help: {en: The lap length provided., ar: طول وصلة التراكب المنفذ.}
app.key.splices: {en: Splices, ar: الوصلات}
app.key.splices.help: {en: How the bars are joined., ar: طريقة وصل الأسياخ., levant: طريقة وصل القضبان.}
app.key.lap_at: {en: Laps at, ar: موضع الوصلات}
app.key.lap_at.help:
  en: Where the bars lap, in earthquake design.
  ar: موضع وصلات الأسياخ في التصميم الزلزالي.
  levant: موضع وصلات القضبان في التصميم الزلزالي.
app.key.exposure: {en: Exposure, ar: التعرض}
app.key.exposure.help:
  en: What the cover must protect against.
  ar: الظروف التي يحمي منها الغطاء.
  levant: الظروف التي تحمي منها سماكة التغطية.
app.key.size: {en: Size, ar: القطر}
app.key.size.help:
  en: A diameter, or a US bar such as No. 8.
  ar: القطر، أو رقم أمريكي مثل No. 8.
app.key.along_b: {en: Bars along b, ar: العدد على b}
app.key.along_b.help:
  en: The bars on one face of side b, corners included.
  ar: عدد الأسياخ على وجه واحد طوله b، مع الركنين.
  levant: عدد القضبان على وجه واحد طوله b، مع الركنين.
app.key.along_h: {en: Bars along h, ar: العدد على h}
app.key.along_h.help:
  en: The bars on one face of side h, corners included.
  ar: عدد الأسياخ على وجه واحد طوله h، مع الركنين.
  levant: عدد القضبان على وجه واحد طوله h، مع الركنين.
app.key.corner_size: {en: Corner size, ar: قطر الأركان}
app.key.corner_size.help:
  en: The size of the four corner bars, where it differs.
  ar: قطر أسياخ الأركان الأربعة، إن اختلف.
  levant: قطر قضبان الأركان الأربعة، إن اختلف.
app.key.Bars.count: {en: Number of bars, ar: عدد الأسياخ, levant: عدد القضبان}
app.key.Bars.count.help:
  en: Round the circle, the first on the y axis.
  ar: على محيط الدائرة، وأولها على المحور y.
app.key.Bars.edge: {en: Edge to centre, ar: البعد إلى المركز}
app.key.Bars.edge.help:
  en: From the face to the centre of a bar. It overrides the cover.
  ar: من الوجه إلى مركز السيخ، ويقدم على الغطاء.
  levant: من الوجه إلى مركز القضيب، ويقدم على سماكة التغطية.
app.key.at: {en: Bars at points, ar: إحداثيات الأسياخ, levant: إحداثيات القضبان}
app.key.at.help:
  en: From the centre of a rectangle or circle, or in a polygon's own coordinates.
  ar: من مركز المستطيل أو الدائرة، أو بإحداثيات المضلع نفسه.
app.key.x: {en: 'x', ar: 'x'}
app.key.x.help: {en: The coordinate along x., ar: الإحداثي على المحور x.}
app.key.y: {en: 'y', ar: 'y'}
app.key.y.help: {en: The coordinate along y., ar: الإحداثي على المحور y.}
app.key.spacing: {en: Spacing, ar: التباعد}
app.key.spacing.help:
  en: Along the column, centre to centre.
  ar: على طول العمود، من المركز إلى المركز.
app.key.end_spacing: {en: Spacing at ends, ar: التباعد عند الطرفين}
app.key.end_spacing.help:
  en: The closer spacing within the end zones, in earthquake design.
  ar: التباعد في منطقتي التكثيف، في التصميم الزلزالي.
app.key.legs_b: {en: Legs on b, ar: الفروع على b}
app.key.legs_b.help: {en: The legs that end on a face of side b., ar: عدد الفروع المنتهية عند وجه طوله b.}
app.key.legs_h: {en: Legs on h, ar: الفروع على h}
app.key.legs_h.help: {en: The legs that end on a face of side h., ar: عدد الفروع المنتهية عند وجه طوله h.}
app.key.pitch: {en: Pitch, ar: الخطوة}
app.key.pitch.help:
  en: Of the spiral, centre to centre.
  ar: خطوة الحلزون، من المركز إلى المركز.

# Loads
app.key.kind: {en: Kind, ar: النوع}
app.key.kind.help: {en: The kind of load., ar: نوع الحمل.}
app.key.LoadCase.sustained: {en: Sustained share, ar: النسبة الدائمة}
app.key.LoadCase.sustained.help:
  en: 'The share that stays on the column: by default 1 for dead load and earth pressure, else 0.'
  ar: 'نسبة ما يبقى على العمود: تفرض 1 للحمل الميت وضغط التربة، وصفراً لغيرهما.'
app.key.one_of: {en: Group, ar: المجموعة}
app.key.one_of.help:
  en: A name shared by cases that act one at a time, such as patterns of live load.
  ar: اسم مشترك لحالات لا تؤثر معاً، مثل توزيعات الحمل الحي.
app.key.LoadCase.along: {en: Direction, ar: الاتجاه}
app.key.LoadCase.along.help: {en: An earthquake's direction., ar: اتجاه الزلزال.}
app.key.unsigned: {en: Without signs, ar: بلا إشارات}
app.key.unsigned.help:
  en: Whether an earthquake's forces lack signs, as a spectrum's do.
  ar: هل قوى الزلزال بلا إشارات، كما في التحليل الطيفي.
app.key.standard: {en: Standard set, ar: المجموعة القياسية}
app.key.standard.help: {en: The standard whose combinations are used., ar: المواصفة التي تؤخذ منها التراكيب.}
app.key.live_factor: {en: Live-load factor, ar: معامل الحمل الحي}
app.key.live_factor.help:
  en: 'ASCE and ACI: on live load that accompanies another load. ECP: its share with an earthquake.'
  ar: 'في ASCE و ACI: معامل الحمل الحي المصاحب لحمل آخر. وفي ECP: نسبته مع الزلزال.'
app.key.P: {en: P, ar: P}
app.key.P.help: {en: The axial force. Compression is positive., ar: القوة المحورية، والضغط موجب.}
app.key.Mx: {en: Mx, ar: Mx}
app.key.Mx.help:
  en: The moment about x. Positive compresses the +y face, so equal signs mean single curvature.
  ar: العزم حول x. الموجب يضغط الوجه +y، واتفاق الإشارتين يعني انحناء مفرداً.
app.key.My: {en: My, ar: My}
app.key.My.help:
  en: The moment about y. Positive compresses the +x face, so equal signs mean single curvature.
  ar: العزم حول y. الموجب يضغط الوجه +x، واتفاق الإشارتين يعني انحناء مفرداً.
app.key.Vx: {en: Vx, ar: Vx}
app.key.Vx.help:
  en: The shear along x. By default it follows from the end moments My.
  ar: القص في اتجاه x. إن ترك حسب من عزمي الطرفين My.
app.key.Vy: {en: Vy, ar: Vy}
app.key.Vy.help:
  en: The shear along y. By default it follows from the end moments Mx.
  ar: القص في اتجاه y. إن ترك حسب من عزمي الطرفين Mx.
app.key.FactoredLoad.sustained: {en: P sustained, ar: P الدائم}
app.key.FactoredLoad.sustained.help:
  en: The sustained part of P. By default, all of it.
  ar: الجزء الدائم من P. إن ترك عد كله دائماً.
app.key.Mx_sway: {en: Mx sway, ar: Mx للإزاحة}
app.key.Mx_sway.help: {en: The part of Mx that sway causes., ar: جزء Mx الناتج عن الإزاحة الجانبية.}
app.key.My_sway: {en: My sway, ar: My للإزاحة}
app.key.My_sway.help: {en: The part of My that sway causes., ar: جزء My الناتج عن الإزاحة الجانبية.}
app.key.Ends.top: {en: top, ar: علوي}
app.key.Ends.top.help: {en: The moment at the top., ar: العزم عند الطرف العلوي.}
app.key.Ends.bottom: {en: bottom, ar: سفلي}
app.key.Ends.bottom.help: {en: The moment at the bottom., ar: العزم عند الطرف السفلي.}
app.key.middle: {en: middle, ar: أوسط}
app.key.middle.help:
  en: The greatest moment between the ends, where load acts there.
  ar: أكبر عزم بين الطرفين، إن أثر بينهما حمل.

# Columns
app.key.Column.storey: {en: Storey, ar: الدور, levant: الطابق}
app.key.Column.storey.help:
  en: A column that cannot buckle about either axis needs none.
  ar: لا يلزم لعمود ممنوع من الانبعاج حول المحورين.
  levant: لا يلزم لعمود ممنوع من التحنيب حول المحورين.
app.key.section: {en: Section, ar: القطاع, levant: المقطع}
app.key.section.help:
  en: One of those under Sections.
  ar: أحد القطاعات المعرفة في المشروع.
  levant: أحد المقاطع المعرفة في المشروع.
app.key.Column.count: {en: Columns like it, ar: عدد الأعمدة}
app.key.Column.count.help:
  en: The number of such columns in the storey, for its stability.
  ar: عدد الأعمدة المماثلة في الدور، لحساب اتزانه.
  levant: عدد الأعمدة المماثلة في الطابق، لحساب اتزانه.
app.key.position: {en: Position, ar: الموضع}
app.key.position.help: {en: Its place in plan., ar: موضع العمود في المسقط.}
app.key.about_x: {en: Bending about x, ar: الانحناء حول x, levant: الانعطاف حول x}
app.key.about_x.help:
  en: The column's length and ends in the plane in which Mx bends it.
  ar: طول العمود وحالة طرفيه في مستوى العزم Mx.
app.key.about_y: {en: Bending about y, ar: الانحناء حول y, levant: الانعطاف حول y}
app.key.about_y.help:
  en: The column's length and ends in the plane in which My bends it.
  ar: طول العمود وحالة طرفيه في مستوى العزم My.
app.key.Column.loads: {en: Loads by case, ar: أحمال التشغيل}
app.key.Column.loads.help:
  en: Unfactored. Compression is positive.
  ar: لكل حالة تحميل، بلا معاملات. الضغط موجب.
app.key.Column.factored_loads: {en: Factored loads, ar: الأحمال القصوى}
app.key.Column.factored_loads.help:
  en: A row for each combination. Compression is positive.
  ar: صف لكل تركيب أحمال. الضغط موجب.
app.key.tributary: {en: Tributary floors, ar: مساحة التحميل}
app.key.tributary.help:
  en: Floors whose weight gives an axial force.
  ar: الأسقف التي تحسب من وزنها قوة محورية.
app.key.live_reduction: {en: Live-load reduction, ar: تخفيض الحمل الحي}
app.key.live_reduction.help:
  en: Multiplies the axial force of the live load cases.
  ar: معامل تضرب فيه القوة المحورية لحالات الحمل الحي.
app.key.floor_concrete: {en: Concrete of the floor, ar: خرسانة السقف, levant: بيتون السقف}
app.key.floor_concrete.help:
  en: The floor that the column passes through, where it is weaker.
  ar: السقف الذي يخترقه العمود، إن قلت مقاومته.
app.key.Column.seismic: {en: In an earthquake, ar: في الزلزال}
app.key.Column.seismic.help:
  en: What sets this column apart from the rest.
  ar: ما يختلف فيه هذا العمود عن غيره.
app.key.FloorConcrete.concrete: {en: Concrete, ar: الخرسانة, levant: البيتون}
app.key.FloorConcrete.concrete.help:
  en: The floor's. By default, the weakest of the beams'.
  ar: خرسانة السقف. إن لم تحدد فالأضعف في الكمرات.
  levant: بيتون السقف. إن لم يحدد فالأضعف في الجوائز.
app.key.treatment: {en: Treatment, ar: المعالجة}
app.key.treatment.help:
  en: How the column's load passes the weaker floor.
  ar: كيف ينتقل حمل العمود عبر السقف الأضعف.
app.key.clear_height: {en: Clear height, ar: الارتفاع الصافي}
app.key.clear_height.help:
  en: The unsupported length for bending about this axis.
  ar: الطول غير المسنود للانحناء حول هذا المحور.
  levant: الطول غير المسنود للانعطاف حول هذا المحور.
app.key.Framing.length: {en: Length, ar: الطول}
app.key.Framing.length.help:
  en: Between joint centres about this axis, where that is not the storey's height.
  ar: بين مركزي العقدتين لهذا المحور، إن اختلف عن ارتفاع الدور.
  levant: بين مركزي العقدتين لهذا المحور، إن اختلف عن ارتفاع الطابق.
app.key.top: {en: Top end, ar: الطرف العلوي}
app.key.top.help: {en: How the top is held against turning., ar: حالة تثبيت الطرف العلوي ضد الدوران.}
app.key.bottom: {en: Bottom end, ar: الطرف السفلي}
app.key.bottom.help: {en: How the bottom is held against turning., ar: حالة تثبيت الطرف السفلي ضد الدوران.}
app.key.k: {en: Own factor k, ar: معامل الطول k}
app.key.k.help:
  en: Your own effective length factors, in place of the ends.
  ar: معاملا الطول الفعال من حسابك، بدلاً من وصف الطرفين.
app.key.transverse_load: {en: Load between ends, ar: حمل بين الطرفين}
app.key.transverse_load.help:
  en: Whether load acts between the ends, which sets Cm to 1.
  ar: هل يؤثر حمل عرضي بين الطرفين، فيؤخذ Cm مساوياً 1.
app.key.braced:
  en: k, braced
  ar: k مع التقييد
app.key.braced.help: {en: 'With sway prevented: at least 0.5.', ar: مع منع الإزاحة الجانبية، ولا يقل عن 0.5.}
app.key.sway:
  en: k, sway
  ar: k مع الإزاحة
app.key.sway.help: {en: 'With sway: at least 1.', ar: مع الإزاحة الجانبية، ولا يقل عن 1.}
app.key.psi: {en: Stiffness ratio ψ, ar: نسبة الجساءة ψ, levant: نسبة الصلابة ψ}
app.key.psi.help:
  en: Of the columns to the beams at the joint, in place of the members.
  ar: نسبة الأعمدة إلى الكمرات عند العقدة، بدلاً من وصف العناصر.
  levant: نسبة الأعمدة إلى الجوائز عند العقدة، بدلاً من وصف العناصر.
app.key.adjoining: {en: Column beyond, ar: العمود المتصل}
app.key.adjoining.help:
  en: The column beyond the joint, if there is one.
  ar: العمود التالي بعد العقدة، إن وجد.
app.key.End.beams: {en: Beams, ar: الكمرات, levant: الجوائز}
app.key.End.beams.help:
  en: Those that restrain this bending.
  ar: الكمرات التي تقاوم دوران العقدة في هذا المستوى.
  levant: الجوائز التي تقاوم دوران العقدة في هذا المستوى.
app.key.column: {en: Column by name, ar: اسم العمود}
app.key.column.help:
  en: One of the project's columns, which gives its section, length and forces.
  ar: أحد أعمدة المشروع، ويؤخذ منه القطاع والطول والقوى.
  levant: أحد أعمدة المشروع، ويؤخذ منه المقطع والطول والقوى.
app.key.Adjoining.length: {en: Length, ar: الطول}
app.key.Adjoining.length.help: {en: Between joint centres., ar: بين مركزي العقدتين.}
app.key.b: {en: Width, ar: العرض}
app.key.b.help: {en: The width of the beam's web., ar: عرض جذع الكمرة., levant: عرض جذع الجائز.}
app.key.h: {en: Depth, ar: العمق}
app.key.h.help: {en: The beam's overall depth., ar: العمق الكلي للكمرة., levant: العمق الكلي للجائز.}
app.key.span: {en: Span, ar: البحر, levant: المجاز}
app.key.span.help: {en: Between joint centres., ar: بين مركزي العقدتين.}
app.key.Beam.concrete: {en: Concrete, ar: الخرسانة, levant: البيتون}
app.key.Beam.concrete.help:
  en: By default, the column's.
  ar: إن لم تحدد فخرسانة العمود.
  levant: إن لم يحدد فبيتون العمود.
app.key.flange_factor: {en: Flange factor, ar: معامل الشفة}
app.key.flange_factor.help:
  en: Multiplies the web's inertia, for the slab that acts with it.
  ar: يضرب فيه عزم القصور الذاتي للجذع، لمشاركة البلاطة.
  levant: يضرب فيه عزم العطالة للجذع، لمشاركة البلاطة.
app.key.Beam.count: {en: Number, ar: العدد}
app.key.Beam.count.help:
  en: The number of such beams at the joint.
  ar: عدد الكمرات المماثلة عند العقدة.
  levant: عدد الجوائز المماثلة عند العقدة.

# Storeys
app.key.Storey.height: {en: Height, ar: الارتفاع}
app.key.Storey.height.help: {en: Between joint centres., ar: بين مركزي العقدتين.}
app.key.Storey.loads: {en: Total load by case, ar: الحمل الكلي لكل حالة}
app.key.Storey.loads.help:
  en: The whole vertical load on the storey. One that may sway needs it.
  ar: الحمل الرأسي الكلي على الدور، ويلزم إن احتمل الإزاحة الجانبية.
  levant: الحمل الرأسي الكلي على الطابق، ويلزم إن احتمل الإزاحة الجانبية.
app.key.Storey.factored_loads: {en: Total factored load, ar: الحمل الأقصى الكلي}
app.key.Storey.factored_loads.help:
  en: The whole factored vertical load, by combination.
  ar: الحمل الرأسي الأقصى الكلي، لكل تركيب أحمال.
app.key.weight: {en: Seismic weight, ar: الوزن الزلزالي}
app.key.weight.help:
  en: 'For TBDY: that of this storey and all above it.'
  ar: 'في TBDY: وزن هذا الدور وكل ما فوقه.'
  levant: 'في TBDY: وزن هذا الطابق وكل ما فوقه.'
app.key.Storey.along_x: {en: Sway along x, ar: الإزاحة في اتجاه x}
app.key.Storey.along_x.help:
  en: It magnifies My. Give your own word, or a shear and its drift.
  ar: تكبر العزم My. حدد الحالة، أو أدخل قوة القص وإزاحتها.
app.key.Storey.along_y: {en: Sway along y, ar: الإزاحة في اتجاه y}
app.key.Storey.along_y.help:
  en: It magnifies Mx. Give your own word, or a shear and its drift.
  ar: تكبر العزم Mx. حدد الحالة، أو أدخل قوة القص وإزاحتها.
app.key.Lateral.frame: {en: Frame, ar: الإطار}
app.key.Lateral.frame.help:
  en: Your own word for the storey.
  ar: حالة الدور بتقديرك.
  levant: حالة الطابق بتقديرك.
app.key.shear: {en: Storey shear, ar: قص الدور, levant: قص الطابق}
app.key.shear.help: {en: From one first-order analysis., ar: من تحليل واحد من الدرجة الأولى.}
app.key.drift: {en: Drift, ar: الإزاحة النسبية}
app.key.drift.help:
  en: The storey's own drift under that shear.
  ar: إزاحة الدور وحده تحت قوة القص هذه.
  levant: إزاحة الطابق وحده تحت قوة القص هذه.
app.key.estimate: {en: Estimated drift, ar: إزاحة تقديرية}
app.key.estimate.help:
  en: Finds the drift from the listed columns and their beams.
  ar: تقدر الإزاحة من الأعمدة المدخلة ومن الكمرات المتصلة بها.
  levant: تقدر الإزاحة من الأعمدة المدخلة ومن الجوائز المتصلة بها.
app.key.critical_load: {en: Critical load, ar: الحمل الحرج}
app.key.critical_load.help:
  en: The sum of the columns' critical loads, if you have it.
  ar: مجموع الأحمال الحرجة للأعمدة، إن توفر لديك.
app.key.sustained_shear: {en: Sustained shear, ar: القص الدائم}
app.key.sustained_shear.help: {en: The lasting part of the shear., ar: الجزء الدائم من قوة القص.}
app.key.bracing_stiffness: {en: Bracing stiffness, ar: جساءة التقييد, levant: صلابة التقييد}
app.key.bracing_stiffness.help:
  en: The lateral stiffness of the walls and braces alone.
  ar: للعناصر المقيدة وحدها، قوة لكل وحدة إزاحة.
app.key.Bracing.height: {en: Building's height, ar: ارتفاع المبنى}
app.key.Bracing.height.help: {en: Above its foundation., ar: من فوق الأساسات.}
app.key.Bracing.storeys: {en: Storeys, ar: عدد الأدوار, levant: عدد الطوابق}
app.key.Bracing.storeys.help:
  en: The number of storeys.
  ar: عدد الأدوار في المبنى كله.
  levant: عدد الطوابق في المبنى كله.
app.key.Bracing.load: {en: Service load, ar: حمل التشغيل}
app.key.Bracing.load.help: {en: That of the whole building., ar: حمل التشغيل للمبنى كله.}
app.key.Bracing.walls: {en: Shear walls, ar: حوائط القص, levant: جدران القص}
app.key.Bracing.walls.help: {en: Those that brace the building., ar: العناصر التي تقيد المبنى جانبياً.}
app.key.thickness: {en: Thickness, ar: السمك}
app.key.thickness.help: {en: The wall's thickness., ar: سمك حائط القص., levant: سمك جدار القص.}
app.key.Wall.length: {en: Length, ar: الطول}
app.key.Wall.length.help: {en: In plan., ar: الطول في المسقط.}
app.key.Wall.along: {en: Direction, ar: الاتجاه}
app.key.Wall.along.help: {en: That of its length., ar: اتجاه طوله في المسقط.}
app.key.Wall.count: {en: Number, ar: العدد}
app.key.Wall.count.help: {en: The number of such walls., ar: عدد العناصر المماثلة.}
app.key.PDelta.load: {en: Vertical load, ar: الحمل الرأسي}
app.key.PDelta.load.help:
  en: An expression such as D + 0.25L, or a combination's name.
  ar: تركيب مثل D + 0.25L، أو اسم أحد التراكيب.
app.key.Cd: {en: Amplification Cd, ar: معامل التكبير Cd}
app.key.Cd.help: {en: The deflection amplification factor., ar: معامل تكبير الإزاحة.}
app.key.beta: {en: Ratio β, ar: النسبة β}
app.key.beta.help: {en: Of the shear demand to the shear capacity., ar: نسبة قوة القص إلى مقاومة القص.}

# Tributary floors and sizing
app.key.floors: {en: Floors, ar: عدد الأسقف}
app.key.floors.help: {en: The number of floors carried., ar: عدد الأسقف التي يحملها العمود.}
app.key.allowance: {en: Allowance, ar: معامل الزيادة}
app.key.allowance.help: {en: A factor for own weight and continuity., ar: معامل للوزن الذاتي والاستمرارية.}
app.key.area: {en: Area, ar: المساحة}
app.key.area.help: {en: That carried on one floor., ar: المساحة المحمولة في السقف الواحد.}
app.key.slab: {en: Slab, ar: سمك البلاطة}
app.key.slab.help: {en: The slab's thickness., ar: سمك بلاطة السقف.}
app.key.finishes: {en: Finishes, ar: التشطيبات}
app.key.finishes.help: {en: Superimposed dead load per area., ar: الحمل الميت الإضافي لوحدة المساحة.}
app.key.live: {en: Live load, ar: الحمل الحي}
app.key.live.help: {en: Per area., ar: لوحدة المساحة.}
app.key.Tributary.beams: {en: Beams carried, ar: الكمرات المحمولة, levant: الجوائز المحمولة}
app.key.Tributary.beams.help: {en: On one floor., ar: في السقف الواحد.}
app.key.Tributary.walls: {en: Walls carried, ar: القواطع المحمولة}
app.key.Tributary.walls.help: {en: On one floor., ar: في السقف الواحد.}
app.key.dead_force: {en: Further dead load, ar: حمل ميت إضافي}
app.key.dead_force.help: {en: A force on each floor., ar: قوة عند كل سقف.}
app.key.live_force: {en: Further live load, ar: حمل حي إضافي}
app.key.live_force.help: {en: A force on each floor., ar: قوة عند كل سقف.}
app.key.unit_weight: {en: Unit weight, ar: الوزن الحجمي}
app.key.unit_weight.help:
  en: Of the slab and beams. By default, that of ordinary reinforced concrete.
  ar: للبلاطة والكمرات. إن ترك أخذت القيمة المعتادة.
  levant: للبلاطة والجوائز. إن ترك أخذت القيمة المعتادة.
app.key.dead_case: {en: Dead-load case, ar: حالة الحمل الميت}
app.key.dead_case.help:
  en: The case that takes the dead load, if there are several.
  ar: الحالة التي يضاف إليها الحمل الميت، إن تعددت.
app.key.live_case: {en: Live-load case, ar: حالة الحمل الحي}
app.key.live_case.help:
  en: The case that takes the live load, if there are several.
  ar: الحالة التي يضاف إليها الحمل الحي، إن تعددت.
app.key.length: {en: Length, ar: الطول}
app.key.length.help:
  en: The length that the column carries on one floor.
  ar: الطول الذي يحمله العمود في السقف الواحد.
app.key.CarriedWall.load: {en: Weight, ar: الوزن}
app.key.CarriedWall.load.help: {en: Per length of wall., ar: لوحدة الطول.}
app.key.steel_ratio: {en: Steel ratio, ar: نسبة التسليح}
app.key.steel_ratio.help:
  en: The ratio chosen, such as 1 %.
  ar: النسبة المختارة، مثل 1 %.
app.key.Sizing.P: {en: Factored load P, ar: الحمل الأقصى P}
app.key.Sizing.P.help: {en: The factored axial load., ar: الحمل المحوري الأقصى.}
app.key.Sizing.b: {en: Fixed side, ar: الضلع الثابت}
app.key.Sizing.b.help:
  en: One side, if it is fixed. By default the column is square.
  ar: أحد الضلعين إن لزم تثبيته، وإلا فالعمود مربع.
app.key.step: {en: Step, ar: التقريب}
app.key.step.help:
  en: Sides are rounded up to a multiple of this.
  ar: تقرب الأضلاع بالزيادة إلى مضاعف لهذا الطول.

# Models and tables of forces
app.key.Model.file: {en: Model file, ar: ملف النموذج}
app.key.Model.file.help:
  en: An .e2k or .s2k file, or a workbook of the model's tables.
  ar: ملف e2k أو s2k، أو جدول بيانات فيه جداول النموذج.
app.key.Model.along_x: {en: Along the model's X, ar: في اتجاه X للنموذج}
app.key.Model.along_x.help:
  en: Whether the storeys are braced or sway.
  ar: هل الأدوار مقيدة أم غير مقيدة.
  levant: هل الطوابق مقيدة أم غير مقيدة.
app.key.Model.along_y: {en: Along the model's Y, ar: في اتجاه Y للنموذج}
app.key.Model.along_y.help:
  en: Whether the storeys are braced or sway.
  ar: هل الأدوار مقيدة أم غير مقيدة.
  levant: هل الطوابق مقيدة أم غير مقيدة.
app.key.Model.frame: {en: In both directions, ar: في الاتجاهين}
app.key.Model.frame.help:
  en: Whether the storeys are braced or sway.
  ar: هل الأدوار مقيدة أم غير مقيدة.
  levant: هل الطوابق مقيدة أم غير مقيدة.
app.key.Model.combinations: {en: Combinations, ar: التراكيب}
app.key.Model.combinations.help:
  en: The model's combinations to check, in place of those that it flags.
  ar: تراكيب النموذج المطلوب مراجعتها، بدلاً من المحددة فيه.
app.key.Forces.file: {en: File of forces, ar: ملف القوى}
app.key.Forces.file.help:
  en: XLSX, CSV or SAP2000 text. After a new analysis, choose the new export here.
  ar: ملف XLSX أو CSV أو نص من SAP2000. بعد كل تحليل جديد اختر ملفه من هنا.
app.key.sheet: {en: Sheet, ar: الورقة}
app.key.sheet.help:
  en: The sheet of forces, where a workbook has several.
  ar: ورقة القوى، إن تعددت الأوراق في الملف.
app.key.Forces.units: {en: Units of the table, ar: وحدات الجدول}
app.key.Forces.units.help:
  en: For tables that give none, such as kN, m.
  ar: للجداول التي لا تذكر وحداتها، مثل kN, m.
app.key.force: {en: Force, ar: القوة}
app.key.force.help: {en: The unit of forces., ar: وحدة القوى.}
app.key.TableUnits.length: {en: Length, ar: الطول}
app.key.TableUnits.length.help: {en: The unit of stations and other lengths., ar: وحدة المواضع وسائر الأطوال.}
app.key.moment: {en: Moment, ar: العزم}
app.key.moment.help:
  en: The unit of moments. By default, the other two multiplied.
  ar: وحدة العزوم. إن تركت فحاصل ضرب الوحدتين.
app.key.headers: {en: Headers, ar: رؤوس الجدول}
app.key.headers.help:
  en: The table's own header for each of calcdoc's that it lacks, such as Axial for P.
  ar: ما يقابل في الجدول كل رأس ناقص، مثل Axial مقابل P.
app.key.second_order: {en: From a P-delta analysis, ar: من تحليل الدرجة الثانية}
app.key.second_order.help:
  en: Whether the forces already hold the effects of sway.
  ar: هل تشمل القوى تأثيرات الإزاحة الجانبية.
app.key.global_x: {en: The model's X is, ar: المحور X للنموذج}
app.key.global_x.help:
  en: The project's axis along which the model's X runs. With y, the default, M3 is Mx.
  ar: محور المشروع الموازي للمحور X في النموذج. مع y، وهو المفترض، يكون M3 هو Mx.
app.key.Forces.combinations: {en: Factored combinations, ar: التراكيب القصوى}
app.key.Forces.combinations.help:
  en: The table's combinations to check, in place of its load cases.
  ar: تراكيب الجدول المطلوب مراجعتها، بدلاً من حالات التحميل.
app.key.skip_cases: {en: Cases left out, ar: الحالات المستبعدة}
app.key.skip_cases.help:
  en: The reason for leaving out each case or combination.
  ar: سبب استبعاد كل حالة أو تركيب.
app.key.storey_loads: {en: Storey totals, ar: أحمال الأدوار, levant: أحمال الطوابق}
app.key.storey_loads.help:
  en: Where each storey's total load comes from. The sum of its columns is right only if no wall carries load.
  ar: مصدر الحمل الكلي للأدوار. لا يصح مجموع الأعمدة إلا إن حملت وحدها كل الحمل.
  levant: مصدر الحمل الكلي للطوابق. لا يصح مجموع الأعمدة إلا إن حملت وحدها كل الحمل.
app.key.drift_cases: {en: Cases for drift, ar: حالات الإزاحة}
app.key.drift_cases.help:
  en: The lateral cases whose storey shears and drifts the workbook gives.
  ar: الحالات الجانبية التي يعطي الملف لها قص الأدوار وإزاحاتها.
  levant: الحالات الجانبية التي يعطي الملف لها قص الطوابق وإزاحاتها.
app.key.Forces.columns: {en: Rules for columns, ar: قواعد الأعمدة}
app.key.Forces.columns.help:
  en: They give columns their sections and framing. A later rule overrides an earlier one.
  ar: تحدد قطاعات الأعمدة وحالة أطرافها. والقاعدة اللاحقة تقدم على السابقة.
  levant: تحدد مقاطع الأعمدة وحالة أطرافها. والقاعدة اللاحقة تقدم على السابقة.
app.key.storey: {en: Storeys, ar: الأدوار, levant: الطوابق}
app.key.storey.help:
  en: 'Names, patterns such as L*, or ranges such as L1..L3. By default, all.'
  ar: 'أسماء، أو أنماط مثل L*، أو مدى مثل L1..L3. إن تركت فالكل.'
app.key.label: {en: Labels, ar: أسماء الأعمدة}
app.key.label.help:
  en: 'Names, patterns such as C*, or ranges such as C1..C9. By default, all.'
  ar: 'أسماء، أو أنماط مثل C*، أو مدى مثل C1..C9. إن تركت فالكل.'
app.key.angle: {en: Angle, ar: الزاوية}
app.key.angle.help:
  en: That of the local axes in the analysis model, in degrees.
  ar: زاوية المحاور المحلية في النموذج، بالدرجات.
app.key.drawn: {en: Drawn, ar: اتجاه الرسم}
app.key.drawn.help:
  en: Which way the stations run. By default, the columns' own weight shows it.
  ar: اتجاه تتابع المواضع. إن ترك استدل عليه من الوزن الذاتي.
app.key.skip: {en: Reason to leave out, ar: سبب الاستبعاد}
app.key.skip.help:
  en: The columns are then not checked, and the report says so.
  ar: لا تراجع هذه الأعمدة، ويذكر التقرير ذلك.

# Earthquakes
app.key.frame: {en: Class of frame, ar: صنف الإطار}
app.key.frame.help:
  en: As the code classes it, for both directions or for each.
  ar: بتصنيف الكود، للاتجاهين معاً أو لكل منهما.
app.key.along_x: {en: Along x, ar: في اتجاه x}
app.key.along_x.help:
  en: The frames along x, which bend a column about y.
  ar: الإطارات في اتجاه x، وعزومها حول y.
app.key.along_y: {en: Along y, ar: في اتجاه y}
app.key.along_y.help:
  en: The frames along y, which bend a column about x.
  ar: الإطارات في اتجاه y، وعزومها حول x.
app.key.SDS: {en: SDS, ar: SDS}
app.key.SDS.help:
  en: The design acceleration at short periods, in g. It gives the vertical component.
  ar: التسارع التصميمي للأزمنة القصيرة نسبة إلى g، ومنه تحسب المركبة الرأسية.
app.key.vertical: {en: Vertical component, ar: المركبة الرأسية}
app.key.vertical.help:
  en: As a factor on the dead load, in place of SDS.
  ar: معامل للحمل الميت، بدلاً من SDS.
app.key.redundancy: {en: Redundancy ρ, ar: معامل الفائضية ρ}
app.key.redundancy.help:
  en: The redundancy factor, for ACI 318.
  ar: معامل الفائضية الإنشائية، في ACI 318.
app.key.overstrength: {en: Overstrength, ar: المقاومة الزائدة}
app.key.overstrength.help:
  en: 'The overstrength factor: Ω0, or TBDY''s D.'
  ar: معامل المقاومة الزائدة Ω0، أو D في TBDY.
app.key.R: {en: Behaviour factor R, ar: معامل السلوك R}
app.key.R.help:
  en: The behaviour factor, for TBDY.
  ar: معامل سلوك المنشأ، في TBDY.
app.key.category: {en: Design category, ar: الفئة الزلزالية}
app.key.category.help:
  en: The seismic design category, for ACI 318.
  ar: فئة التصميم الزلزالي، في ACI 318.
app.key.orthogonal: {en: Other direction, ar: الاتجاه الآخر}
app.key.orthogonal.help:
  en: The share of the other direction's earthquake that a standard set adds.
  ar: نسبة ما تضيفه المجموعة القياسية من زلزال الاتجاه الآخر.
app.key.Seismic.combinations: {en: Combinations with earthquake, ar: تراكيب الزلزال}
app.key.Seismic.combinations.help:
  en: The factored loads that hold an earthquake, by name or pattern.
  ar: الأحمال القصوى التي تشمل زلزالاً، بأسمائها أو بأنماط.
app.key.all_columns: {en: All columns listed, ar: كل الأعمدة مدخلة}
app.key.all_columns.help:
  en: 'For TBDY: whether every column of each storey is in the project.'
  ar: 'في TBDY: هل يشمل المشروع جميع أعمدة الأدوار.'
  levant: 'في TBDY: هل يشمل المشروع جميع أعمدة الطوابق.'
app.key.Seismic.beams: {en: Rules for beams, ar: قواعد الكمرات, levant: قواعد الجوائز}
app.key.Seismic.beams.help:
  en: They give beams their steel. A later rule overrides an earlier one.
  ar: تحدد تسليح الكمرات. والقاعدة اللاحقة تقدم على السابقة.
  levant: تحدد تسليح الجوائز. والقاعدة اللاحقة تقدم على السابقة.
app.key.Seismic.columns: {en: Rules for columns, ar: قواعد الأعمدة}
app.key.Seismic.columns.help:
  en: They set some columns apart, such as those outside the lateral system.
  ar: لتمييز بعض الأعمدة، مثل غير المقاومة للأحمال الجانبية.
app.key.top_steel: {en: Top steel, ar: التسليح العلوي}
app.key.top_steel.help:
  en: 'At the joint''s face: an area with its unit, or bars such as 4Ø22.'
  ar: 'عند وجه العقدة: مساحة مع وحدتها، أو أسياخ مثل 4Ø22.'
  levant: 'عند وجه العقدة: مساحة مع وحدتها، أو قضبان مثل 4Ø22.'
app.key.bottom_steel: {en: Bottom steel, ar: التسليح السفلي}
app.key.bottom_steel.help:
  en: 'At the joint''s face: an area with its unit, or bars such as 3Ø22.'
  ar: 'عند وجه العقدة: مساحة مع وحدتها، أو أسياخ مثل 3Ø22.'
  levant: 'عند وجه العقدة: مساحة مع وحدتها، أو قضبان مثل 3Ø22.'
app.key.slab_steel: {en: Slab steel, ar: تسليح البلاطة}
app.key.slab_steel.help:
  en: The slab's bars that act with the top steel.
  ar: أسياخ البلاطة العاملة مع التسليح العلوي.
  levant: قضبان البلاطة العاملة مع التسليح العلوي.
app.key.bar_size: {en: Largest bar, ar: أكبر قطر}
app.key.bar_size.help: {en: Where the steel is given as an area., ar: يلزم إن أدخل التسليح مساحة.}
app.key.BeamSteelKeys.steel: {en: Steel, ar: الصلب, levant: الفولاذ}
app.key.BeamSteelKeys.steel.help:
  en: That of the beam's bars. By default, the column's.
  ar: صلب أسياخ الكمرة. إن ترك فصلب العمود.
  levant: فولاذ قضبان الجائز. إن ترك ففولاذ العمود.
app.key.edge: {en: Edge to centre, ar: البعد إلى المركز}
app.key.edge.help:
  en: From the top and bottom faces to the bars' centre.
  ar: من الوجهين العلوي والسفلي إلى مركز الأسياخ.
  levant: من الوجهين العلوي والسفلي إلى مركز القضبان.
app.key.offset: {en: Offset, ar: الترحيل}
app.key.offset.help:
  en: From the beam's axis to the column's.
  ar: من محور الكمرة إلى محور العمود.
  levant: من محور الجائز إلى محور العمود.
app.key.flange_width: {en: Flange width, ar: عرض الشفة}
app.key.flange_width.help:
  en: The width of slab that acts with the beam in compression.
  ar: عرض البلاطة العامل مع الكمرة في الضغط.
  levant: عرض البلاطة العامل مع الجائز في الضغط.
app.key.hooked: {en: Bars end in joint, ar: تنتهي في العقدة}
app.key.hooked.help:
  en: Whether the bars end in the joint. By default, only a lone beam's do.
  ar: هل تنتهي الأسياخ في العقدة. يفترض ذلك عند الأطراف فقط.
  levant: هل تنتهي القضبان في العقدة. يفترض ذلك عند الأطراف فقط.
app.key.BeamRule.storey: {en: Storeys, ar: الأدوار, levant: الطوابق}
app.key.BeamRule.storey.help:
  en: Those at whose top the beams lie, by name, pattern or range.
  ar: الأدوار التي تقع الكمرات في أعلاها، بأسماء أو أنماط أو مدى.
  levant: الطوابق التي تقع الجوائز في أعلاها، بأسماء أو أنماط أو مدى.
app.key.BeamRule.label: {en: Columns beneath, ar: الأعمدة تحتها}
app.key.BeamRule.label.help:
  en: The columns beneath the joints, by label or name.
  ar: أسماء الأعمدة الواقعة تحت العقد.
app.key.BeamRule.along: {en: Direction, ar: الاتجاه}
app.key.BeamRule.along.help:
  en: That in which the beams run.
  ar: اتجاه امتداد الكمرات.
  levant: اتجاه امتداد الجوائز.
app.key.BeamRule.b: {en: Only of width, ar: ذات العرض}
app.key.BeamRule.b.help:
  en: The rule covers only beams of this width.
  ar: تقتصر القاعدة على الكمرات بهذا العرض.
  levant: تقتصر القاعدة على الجوائز بهذا العرض.
app.key.BeamRule.h: {en: Only of depth, ar: ذات العمق}
app.key.BeamRule.h.help:
  en: The rule covers only beams of this depth.
  ar: تقتصر القاعدة على الكمرات بهذا العمق.
  levant: تقتصر القاعدة على الجوائز بهذا العمق.
app.key.under_wall: {en: Under a wall, ar: تحت حائط قص, levant: تحت جدار قص}
app.key.under_wall.help:
  en: Whether it carries a wall that stops above it.
  ar: هل يحمل العمود حائط قص ينتهي فوقه.
  levant: هل يحمل العمود جدار قص ينتهي فوقه.
app.key.free_height: {en: Free height, ar: الارتفاع الحر}
app.key.free_height.help:
  en: 'Of a short column: the height that walls or spandrels leave free.'
  ar: 'للعمود القصير: الارتفاع الذي تتركه القواطع حراً.'
app.key.within_strength: {en: Within its strength, ar: ضمن مقاومته}
app.key.within_strength.help:
  en: 'Outside the lateral system: whether you have shown that the design drift leaves it within its strength.'
  ar: 'لعمود خارج النظام الجانبي: هل أثبت أن الإزاحة التصميمية لا تتجاوز به مقاومته.'
app.key.Mn_hogging: {en: Hogging strength Mn, ar: مقاومة العزم السالب Mn}
app.key.Mn_hogging.help:
  en: The beam's strength with its top in tension, in place of that of its bars.
  ar: مقاومة الكمرة والشد في أعلاها، بدلاً من حسابها من تسليحها.
  levant: مقاومة الجائز والشد في أعلاه، بدلاً من حسابها من تسليحه.
app.key.Mn_sagging: {en: Sagging strength Mn, ar: مقاومة العزم الموجب Mn}
app.key.Mn_sagging.help:
  en: The beam's strength with its bottom in tension.
  ar: مقاومة الكمرة والشد في أسفلها.
  levant: مقاومة الجائز والشد في أسفله.
app.key.Mpr_hogging: {en: Hogging Mpr, ar: المحتمل السالب Mpr}
app.key.Mpr_hogging.help:
  en: 'ACI 318: the beam''s probable strength with its top in tension.'
  ar: 'في الكود الأمريكي: مقاومة العزم المحتملة والشد في الأعلى.'
app.key.Mpr_sagging: {en: Sagging Mpr, ar: المحتمل الموجب Mpr}
app.key.Mpr_sagging.help:
  en: 'ACI 318: the beam''s probable strength with its bottom in tension.'
  ar: 'في الكود الأمريكي: مقاومة العزم المحتملة والشد في الأسفل.'
app.key.side: {en: Side, ar: الجهة}
app.key.side.help:
  en: 'For earthquakes: left or right of the column. Two beams lie opposite each other unless you say.'
  ar: 'للزلازل: يسار العمود أو يمينه. وتعد الكمرتان متقابلتين ما لم تحدد.'
  levant: 'للزلازل: يسار العمود أو يمينه. ويعد الجائزان متقابلين ما لم تحدد.'
app.key.beam_table: {en: Table of beams, ar: جدول الكمرات, levant: جدول الجوائز}
app.key.beam_table.help:
  en: A CSV or Excel file whose rows are further rules for beams.
  ar: ملف CSV أو Excel، كل صف فيه قاعدة إضافية للكمرات.
  levant: ملف CSV أو Excel، كل صف فيه قاعدة إضافية للجوائز.

# Eurocode
app.key.annex: {en: National annex, ar: الملحق الوطني}
app.key.annex.help:
  en: Eurocode's national values. Choose a set, or change some of its values.
  ar: القيم الوطنية للكود الأوروبي. اختر مجموعة منها، أو عدل بعض قيمها.
app.key.Annex.base: {en: Based on, ar: الملحق الأساس}
app.key.Annex.base.help:
  en: The annex whose other values hold.
  ar: الملحق الذي تؤخذ منه بقية القيم.
app.key.gamma_c: {en: Concrete γc, ar: معامل الخرسانة γc, levant: عامل البيتون γc}
app.key.gamma_c.help:
  en: The partial factor of concrete.
  ar: معامل الأمان الجزئي للخرسانة.
  levant: عامل الأمان الجزئي للبيتون.
app.key.gamma_s: {en: Steel γs, ar: معامل الصلب γs, levant: عامل الفولاذ γs}
app.key.gamma_s.help:
  en: The partial factor of steel.
  ar: معامل الأمان الجزئي لصلب التسليح.
  levant: عامل الأمان الجزئي لفولاذ التسليح.
app.key.gamma_cE: {en: Modulus γcE, ar: معامل المرونة γcE}
app.key.gamma_cE.help:
  en: The partial factor of the concrete's modulus.
  ar: معامل الأمان الجزئي لمعاير مرونة الخرسانة.
  levant: عامل الأمان الجزئي لعامل مرونة البيتون.
app.key.alpha_cc: {en: Compression αcc, ar: للضغط αcc}
app.key.alpha_cc.help:
  en: The factor on the concrete's strength in compression and bending.
  ar: معامل مقاومة الخرسانة في الضغط والانحناء.
  levant: عامل مقاومة البيتون في الضغط والانعطاف.
app.key.alpha_cc_shear: {en: Shear αcc, ar: للقص αcc}
app.key.alpha_cc_shear.help:
  en: The same factor in shear. The recommended annex takes that for compression.
  ar: المعامل نفسه في القص. وفي القيم الموصى بها يساوي معامل الضغط.
app.key.alpha_ct: {en: Tension αct, ar: للشد αct}
app.key.alpha_ct.help:
  en: The factor on the concrete's tensile strength.
  ar: معامل مقاومة الخرسانة للشد.
  levant: عامل مقاومة البيتون للشد.
app.key.theta_0: {en: Inclination θ0, ar: الميل الأساسي θ0}
app.key.theta_0.help:
  en: The basic inclination for imperfections, such as 0.005.
  ar: الميل الأساسي لعيوب التنفيذ، مثل 0.005.
app.key.least_imperfection: {en: Least imperfection, ar: أقل لامركزية للعيوب}
app.key.least_imperfection.help:
  en: The least eccentricity that an imperfection gives.
  ar: أقل لامركزية تؤخذ لعيوب التنفيذ.
app.key.Annex.k_1: {en: Building's k1, ar: معامل المبنى k1}
app.key.Annex.k_1.help:
  en: The factor in the criterion for second-order effects in the whole building.
  ar: معامل شرط إهمال تأثيرات الدرجة الثانية في المبنى كله.
app.key.shear_fck: {en: Most fck in shear, ar: أقصى fck للقص}
app.key.shear_fck.help:
  en: The greatest strength of concrete that counts in shear.
  ar: أكبر مقاومة مميزة تدخل في حساب القص.
app.key.least_bar: {en: Least bar, ar: أقل قطر}
app.key.least_bar.help:
  en: The least diameter of a longitudinal bar.
  ar: أقل قطر للتسليح الطولي.
app.key.cover_deviation: {en: Cover allowance, ar: سماحية الغطاء, levant: سماحية التغطية}
app.key.cover_deviation.help:
  en: The allowance for deviation that is added to the least cover.
  ar: سماحية التنفيذ التي تضاف إلى أقل غطاء.
app.key.structural_class: {en: Structural class, ar: الفئة الإنشائية}
app.key.structural_class.help:
  en: 'For cover, before any relief for strong concrete: 4 for 50 years, and 6 for 100.'
  ar: 'لحساب الغطاء، قبل أي تخفيض للمقاومة العالية: 4 لعمر 50 سنة، و6 لعمر 100 سنة.'
app.key.durability_cover: {en: Cover for durability, ar: غطاء الديمومة}
app.key.durability_cover.help:
  en: The least cover before the allowance, for each exposure class, such as XC1.
  ar: أقل غطاء قبل السماحية، لكل فئة تعرض، مثل XC1.
app.key.creep: {en: Creep coefficient, ar: معامل الزحف}
app.key.creep.help:
  en: The final creep coefficient, or the humidity and age from which Eurocode finds it.
  ar: معامل الزحف النهائي، أو الرطوبة والعمر ليحسب منهما وفق الكود الأوروبي.
app.key.humidity: {en: Relative humidity, ar: الرطوبة النسبية}
app.key.humidity.help:
  en: That of the air, such as 50 %.
  ar: رطوبة الهواء المحيط، مثل 50 %.
app.key.Creep.age: {en: 'Age at loading, days', ar: عمر التحميل بالأيام}
app.key.Creep.age.help:
  en: The concrete's age when it is loaded.
  ar: عمر الخرسانة عند بدء تحميلها.
  levant: عمر البيتون عند بدء تحميله.
app.key.cement: {en: Cement class, ar: فئة الأسمنت}
app.key.cement.help:
  en: S is slow, N normal and R rapid.
  ar: الفئة S بطيئة التصلد، وN عادية، وR سريعة.
app.key.effective_creep: {en: Effective creep φef, ar: الزحف الفعال φef}
app.key.effective_creep.help:
  en: The effective creep ratio, in place of working it out from the concrete and the loads.
  ar: نسبة الزحف الفعالة، بدلاً من حسابها من معامل الزحف والأحمال.
app.key.imperfection: {en: Imperfection ei, ar: لامركزية العيوب ei}
app.key.imperfection.help:
  en: Your own eccentricity for the imperfection, in place of Eurocode's.
  ar: لامركزية عيوب التنفيذ كما تحددها، بدلاً من قيمة الكود الأوروبي.
app.key.curvature_factor: {en: Curvature factor c, ar: معامل التقوس c}
app.key.curvature_factor.help:
  en: Your own factor for the shape of the curvature, in Eurocode's nominal curvature.
  ar: معامل توزيع التقوس كما تحدده، في طريقة التقوس الاسمي.
app.key.flexibility: {en: Flexibility k, ar: ليونة الطرف k}
app.key.flexibility.help:
  en: Eurocode's k1 or k2, in place of the members at the joint.
  ar: قيمة k1 أو k2 في الكود الأوروبي، بدلاً من عناصر العقدة.
app.key.Options.second_order: {en: Second-order method, ar: طريقة الدرجة الثانية}
app.key.Options.second_order.help:
  en: Eurocode's method for a slender column. Under another code, the general method adds a second opinion.
  ar: طريقة الكود الأوروبي لحساب العمود النحيف. ومع الأكواد الأخرى تضيف الطريقة العامة تحققاً ثانياً.

# Choices
app.choice.true: {en: 'Yes', ar: نعم}
app.choice.false: {en: 'No', ar: لا}
app.choice.auto: {en: Automatic, ar: تلقائي}
app.choice.from_table: {en: From the table, ar: من الجدول}
app.choice.sum_of_columns: {en: Sum of the columns, ar: مجموع الأعمدة}
app.choice.units.SI:
  en: 'SI: kN, mm, MPa'
  ar: 'الدولية: كيلونيوتن، مم'
app.choice.units.MKS:
  en: 'MKS: tf, cm, kgf/cm²'
  ar: 'المترية: طن، سم'
app.choice.units.US:
  en: 'US: kip, in, ksi'
  ar: 'الأمريكية: كيب، بوصة'
app.choice.en: {en: English, ar: الإنجليزية}
app.choice.ar: {en: Arabic, ar: العربية}
app.choice.both: {en: Arabic and English, ar: العربية والإنجليزية}
app.choice.egypt_gulf: {en: Egypt and the Gulf, ar: مصر والخليج}
app.choice.levant: {en: The Levant, ar: بلاد الشام}
app.choice.stiffness.reinforced: {en: 'With the bars: 0.2EcIg + EsIse', ar: 'مع التسليح: 0.2EcIg + EsIse'}
app.choice.stiffness.gross: {en: 'Concrete alone: 0.4EcIg', ar: 'دون التسليح: 0.4EcIg'}
app.choice.refined:
  en: Refined, from the loads
  ar: مدققة بحسب الأحمال
app.choice.critical_load: {en: From the critical loads, ar: من الأحمال الحرجة}
app.choice.stability_index: {en: From the stability index, ar: من معامل الاتزان}
app.choice.second_order_forces: {en: Already in the end moments, ar: مشمول في عزوم الأطراف}
app.choice.exact: {en: Exact, ar: دقيق}
app.choice.approximate: {en: Approximate, ar: تقريبي}
app.choice.diagram: {en: As in a moment diagram, ar: إشارات مخطط العزوم}
app.choice.member_end: {en: Member-end signs, ar: إشارات طرفي العنصر}
app.choice.larger_end:
  en: Greatest moments, with a warning
  ar: أكبر العزوم، مع التنبيه
app.choice.each_end: {en: Each end, ar: كل طرف}
app.choice.peak: {en: Greatest moments, ar: أكبر العزوم}
app.choice.rectangle: {en: Rectangle, ar: مستطيل}
app.choice.circle: {en: Circle, ar: دائرة}
app.choice.polygon: {en: Polygon, ar: مضلع}
app.choice.lapped: {en: Lapped at one level, ar: تراكب في منسوب واحد}
app.choice.staggered: {en: Staggered, ar: تراكب تبادلي}
app.choice.couplers: {en: Couplers, ar: وصلات ميكانيكية}
app.choice.middle: {en: Mid-height, ar: منتصف الارتفاع}
app.choice.bottom: {en: Bottom, ar: أسفل العمود}
app.choice.indoor: {en: Indoor, ar: داخلي}
app.choice.outdoor: {en: Outdoor, ar: خارجي}
app.choice.wet: {en: In water or soil, ar: في الماء أو التربة}
app.choice.corrosive: {en: Corrosive, ar: وسط يسبب الصدأ}
app.choice.against_ground: {en: Cast against ground, ar: صب على التربة مباشرة}
app.choice.dead: {en: Dead, ar: ميت}
app.choice.live: {en: Live, ar: حي}
app.choice.roof_live: {en: Roof live, ar: حي على السطح}
app.choice.snow: {en: Snow, ar: ثلوج}
app.choice.rain: {en: Rain, ar: أمطار}
app.choice.wind: {en: Wind, ar: رياح}
app.choice.earthquake: {en: Earthquake, ar: زلزال}
app.choice.earth_pressure: {en: Earth pressure, ar: ضغط تربة}
app.choice.temperature: {en: Temperature, ar: حرارة}
app.choice.interior: {en: Interior, ar: داخلي}
app.choice.edge: {en: Edge, ar: طرفي}
app.choice.corner: {en: Corner, ar: ركني}
app.choice.restrained: {en: Cannot buckle, ar: ممنوع من الانبعاج, levant: ممنوع من التحنيب}
app.choice.not_checked: {en: Not checked, ar: لا يراجع}
app.choice.fixed: {en: Fixed, ar: مثبت كلياً}
app.choice.pinned: {en: Pinned, ar: مفصلي}
app.choice.free: {en: Free, ar: حر}
app.choice.partly_fixed: {en: Partly fixed, ar: مثبت جزئياً}
app.choice.braced: {en: Braced, ar: مقيد}
app.choice.sway: {en: Sway, ar: غير مقيد}
app.choice.cracked: {en: Cracked sections, ar: بقطاعات متشرخة, levant: بمقاطع متشرخة}
app.choice.gross: {en: Gross sections, ar: بقطاعات كاملة, levant: بمقاطع كاملة}
app.choice.puddled: {en: Column's concrete in the floor, ar: صب السقف بخلطة العمود}
app.choice.dowels: {en: Dowels, ar: أشاير}
app.choice.confined: {en: Confined on four sides, ar: محصور من أربع جهات}
app.choice.none: {en: 'None', ar: بلا معالجة}
app.choice.upwards: {en: Upwards, ar: إلى أعلى}
app.choice.downwards: {en: Downwards, ar: إلى أسفل}
app.choice.special: {en: Special (ACI), ar: خاص (ACI)}
app.choice.intermediate: {en: Intermediate (ACI), ar: متوسط (ACI)}
app.choice.ordinary: {en: Ordinary (ACI), ar: عادي (ACI)}
app.choice.gravity: {en: Gravity only (ACI), ar: للأحمال الرأسية (ACI)}
app.choice.high: {en: High ductility (TBDY), ar: ممطولية عالية (TBDY)}
app.choice.adequate: {en: Adequate ductility (ECP), ar: ممطولية كافية (ECP)}
app.choice.limited: {en: Limited ductility, ar: ممطولية محدودة}
app.choice.left: {en: Left, ar: يسار}
app.choice.right: {en: Right, ar: يمين}
app.choice.recommended: {en: Recommended values, ar: القيم الموصى بها}
app.choice.nominal_curvature: {en: Nominal curvature, ar: التقوس الاسمي}
app.choice.nominal_stiffness: {en: Nominal stiffness, ar: الجساءة الاسمية, levant: الصلابة الاسمية}
app.choice.general: {en: General method, ar: الطريقة العامة}
app.choice.block: {en: In detail…, ar: بالتفصيل…}
app.choice.block.Bars: {en: As given, ar: كما أحدده}
app.choice.block.Ties: {en: As given, ar: كما أحدده}
app.choice.block.Spiral: {en: As given, ar: كما أحدده}
app.choice.block.Framing: {en: By its length and ends, ar: بطوله وحالة طرفيه}
app.choice.block.End: {en: By its joint, ar: بعناصر العقدة}
app.choice.block.Adjoining: {en: As given, ar: كما أحدده}
app.choice.block.Lateral: {en: By shear and drift, ar: بالقص والإزاحة}
app.choice.block.StandardSet:
  en: A standard set, with options…
  ar: مجموعة قياسية مع خياراتها…
app.choice.block.FrameClasses: {en: One for each direction, ar: لكل اتجاه صنف}
app.choice.block.names: {en: My own expressions, ar: تراكيب أكتبها بنفسي}
app.choice.block.Annex: {en: With values of my own…, ar: بقيم أحددها…}
app.choice.block.Creep: {en: From humidity and age, ar: من الرطوبة والعمر}
