# Errors and the terminal's lines in Arabic, keyed by their English. The Arabic is model-written.
# {0} is kept as it is, {0+} is a phrase or a list to translate, and {0*} may be one word of ar-words.yaml.
# ~ marks text that is never shown as a message. `python -m calcdoc.messages.missing` prints what is missing here.

# api/exports.py
"a workbook":
  "مصنف Excel"
"This cannot be exported":
  "لا يمكن تصدير هذا"
"Give what calculate() returns":
  "مرر ما تعيده calculate()"
"The lap does not fit its place in {0}":
  "الوصلة لا يتسع لها موضعها في {0+}"
"Below the lap there is less steel than was checked in {0}. Give the storey below more":
  "التسليح تحت الوصلة أقل مما تم التحقق منه في {0+}. زد تسليح الدور الأسفل"

# api/reports.py
"an HTML page":
  "صفحة HTML"
"Give what calculate() returns or a Worksheet, and chapters of Worksheets":
  "مرر ما تعيده calculate() أو Worksheet، وفصولا من النوع Worksheet"
"This cannot be reported":
  "لا يمكن إعداد تقرير بهذا"
"A report for each column has no place for your own chapters":
  "التقرير المستقل لكل عمود لا مكان فيه لفصولك الخاصة"
"Build them apart":
  "أنشئها منفصلة"
"Give a project too, or drop the option":
  "اذكر مشروعا أيضا، أو احذف هذا الخيار"
"Worksheets alone have no columns or revisions to compare":
  "أوراق الحساب وحدها ليس فيها أعمدة ولا إصدارات للمقارنة"

# api/results.py
"calculate takes a Project":
  "الدالة calculate تأخذ Project"
"Call calcdoc.load or calcdoc.Project first":
  "استدع calcdoc.load أو calcdoc.Project أولا"

# api/rules.py
"rule book":
  "دفتر القواعد"
"This has no rule book":
  "ليس لهذا دفتر قواعد"
"Give a code's name, or what calculate() returns":
  "اذكر اسم كود، أو ما تعيده calculate()"
"Name a new file, and carry its findings over with --confirmations {0}":
  "اختر ملفا جديدا، وانقل إليه نتائج المراجعة بالخيار --confirmations {0}"
"this workbook may hold someone's findings, so it is never replaced":
  "قد يحوي هذا المصنف نتائج مراجعة، فلا يستبدل أبدا"
"{0} is not a unit system":
  "{0} ليس نظام وحدات"
"Use {0}":
  "استخدم {0+}"
"{0} is not an edition of a code":
  "{0} ليس إصدارا من كود"
"Leave the units out, or ask for the whole of \"{0}\"":
  "لا تذكر الوحدات، أو اطلب الكود \"{0}\" كاملا"
"the project uses the {0} constants":
  "المشروع يستخدم ثوابت {0}"

# api/worksheet.py
"Use SI, MKS or US":
  "استخدم SI أو MKS أو US"
"A heading cannot have the level {0}":
  "لا يصح أن يكون مستوى العنوان {0}"
"Use 1, 2 or 3":
  "استخدم 1 أو 2 أو 3"
"Put @formula above its def, and write sheet.step(name, a, b), not sheet.step(name(a, b))":
  "ضع @formula فوق تعريفها، واكتب sheet.step(name, a, b) بدلا من sheet.step(name(a, b))"
"{0} is not a formula":
  "{0} ليست معادلة"
"{0} is not a relation":
  "{0} ليست علاقة مقارنة"
"Use \"<=\", \"<\", \">=\" or \">\"":
  "استخدم \"<=\" أو \"<\" أو \">=\" أو \">\""
"The table's heads, rows and units do not match":
  "عناوين الجدول وصفوفه ووحداته غير متطابقة"
"Give each row one cell for each head":
  "ضع في كل صف خلية لكل عنوان"
"<calcdoc.Worksheet {0} pass>": ~
"<calcdoc.Worksheet {0} fail>": ~
"The cover is not a mapping or a Project":
  "الغلاف ليس قاموسا ولا Project"
"Write it like {\"number\": \"001\"}":
  "اكتبه على مثال {\"number\": \"001\"}"
"The column in {0} holds only text":
  "عمود الجدول الذي وحدته {0} لا يحوي إلا نصا"
"Give its cells as quantity(\"450 mm\")":
  "اكتب خلاياه على مثال quantity(\"450 mm\")"

# app/actions/starting.py
"The table has only modal results":
  "ليس في الجدول إلا نتائج أنماط الاهتزاز"
"Export the load cases or combinations":
  "صدر حالات التحميل أو التراكيب"

# app/forms/references.py
"load case":
  "حالة تحميل"

# app/forms/shapes.py
"a {0} with its unit":
  "قيمة {0*} مع وحدتها"
"a bar size":
  "مقاس سيخ"
"the name of a": ~

# app/routes.py
"{0}; style-src 'unsafe-inline'; frame-ancestors 'self'; sandbox allow-same-origin": ~
"Open the whole address that 'calcdoc app' printed":
  "افتح العنوان كاملا كما طبعه الأمر 'calcdoc app'"
"The workbench answers only its own page":
  "منصة العمل لا ترد إلا على صفحتها"

# app/screens/parts.py
"not found":
  "غير موجود"

# app/serving.py
"calcdoc answers only at its own address":
  "لا يرد calcdoc إلا على عنوانه"
"Port {0} is in use or not allowed ({1})":
  "المنفذ {0} مشغول أو غير مسموح به ({1+})"
"Choose another with --port, or leave --port out":
  "اختر غيره بالخيار --port، أو احذف هذا الخيار"

# app/workbench.py
"There is no such project or folder":
  "لا يوجد مشروع أو مجلد بهذا الاسم"
"Check its name, or leave it out":
  "راجع اسمه، أو لا تذكره"

# app/worker.py
"Then try again":
  "ثم أعد المحاولة"
"A fault in calcdoc itself: {0}":
  "خلل في calcdoc نفسه: {0}"
"Run 'calcdoc build' for details, and report it":
  "نفذ 'calcdoc build' لترى التفاصيل، وأبلغ عن الخلل"

# checks/seismic/frame.py
"column {0} has no loads":
  "العمود {0} ليس له أحمال"

# checks/storeys/drift_estimate.py
"the stiffness of storey {0} is estimated, and needs this column's end restraints":
  "جساءة الدور {0} تقديرية، وتحتاج إلى حالة طرفي هذا العمود"
"Give each end as fixed, pinned, {psi} or {beams}, or give the storey's drift":
  "اذكر كل طرف بإحدى الصيغ fixed أو pinned أو {psi} أو {beams}، أو اذكر إزاحة الدور"
"no listed column resists sway in this direction":
  "لا يوجد عمود مدرج يقاوم الإزاحة في هذا الاتجاه"
"List the storey's columns, or give its drift":
  "أدرج أعمدة الدور، أو اذكر إزاحته"

# checks/storeys/p_delta.py
"p_delta needs storeys with a shear and a drift, and none has them":
  "يحتاج p_delta إلى أدوار لها قص وإزاحة، ولا يوجد دور كذلك"
"Add `along_x: {shear: ..., drift: ...}`":
  "أضف `along_x: {shear: ..., drift: ...}`"
"p_delta needs this storey's downward load under {0}":
  "يحتاج p_delta إلى الحمل الرأسي لهذا الدور تحت {0}"
"Add its `loads` by case":
  "أضف أحماله `loads` لكل حالة تحميل"

# cli/application.py
"Check that the folder exists, and that the file is neither read-only nor open in another program":
  "تأكد أن المجلد موجود، وأن الملف ليس للقراءة فقط ولا مفتوحا في برنامج آخر"
"Free some space, or write to another drive":
  "أفرغ بعض المساحة، أو اكتب في قرص آخر"
"A file stands where a folder is needed: choose another name":
  "يوجد ملف حيث يلزم مجلد: اختر اسما آخر"
"calcdoc {0}": ~
"a fault in calcdoc itself: {0}. Set CALCDOC_DEBUG=1 for details, and report it":
  "خلل في calcdoc نفسه: {0}. اضبط CALCDOC_DEBUG=1 لترى التفاصيل، وأبلغ عنه"

# cli/calculating.py
"and {0} more of the kind {1}. `calcdoc export` lists all":
  "وتنبيهات أخرى عددها {0} من النوع {1}. الأمر `calcdoc export` يسردها كلها"
"FAIL ({0} failed)":
  "غير محقق (عدد التحققات غير المحققة {0})"
"no check was made":
  "لم يجر أي تحقق"
"Wrote {0}: {1}, {2} not checked":
  "تمت كتابة {0}: {1*}، وعدد ما لم يتم التحقق منه {2}"
"Wrote {0}: {1}":
  "تمت كتابة {0}: {1*}"

# cli/commands/app.py
"The workbench saves its work in {0}. Leave this window open; Ctrl-C stops it":
  "منصة العمل تحفظ عملها في {0}. اترك هذه النافذة مفتوحة؛ وللإيقاف اضغط Ctrl-C"

# cli/commands/build.py
"name a project file, or a script with --python":
  "اذكر ملف مشروع، أو برنامجا بالخيار --python"
"a script is run only with --python {0}":
  "لا يشغل البرنامج إلا بالخيار --python {0}"

# cli/commands/design.py
"a project's name ends in .yaml":
  "اسم ملف المشروع ينتهي بالامتداد .yaml"
"the project reads this file; choose another name":
  "المشروع يقرأ هذا الملف؛ اختر اسما آخر"
"Wrote {0}":
  "تمت كتابة {0}"
"{0}: the files that the project names are not found from this folder. Copy them there":
  "{0}: الملفات التي يذكرها المشروع لا توجد انطلاقا من هذا المجلد. انسخها إليه"
"no section has `auto` bars or ties, so the project is written unchanged":
  "لا يوجد قطاع أسياخه أو كاناته `auto`، فكتب المشروع دون تغيير"
"nothing passes, so it stays auto":
  "لا يوجد تسليح محقق، فيبقى auto"
"{0}; steel {1}":
  "{0}؛ نسبة التسليح {1}"
"{0}, required {1}":
  "{0+}، والمطلوب {1}"
"Section {0}: {1}":
  "القطاع {0}: {1+}"
"{0} to": ~
"{0} in {1}":
  "{0} في {1}"
"Type {0} ({1}): {2}":
  "النموذج {0} ({1+}): {2+}"
"Steel in all columns: {0} {1}":
  "حديد جميع الأعمدة: {0} {1}"

# cli/commands/diff.py
"chapters that were calculated in Python are not compared":
  "الفصول المحسوبة في Python لا تقارن"
"Nothing changed":
  "لم يتغير شيء"
"Inputs: no change":
  "المدخلات: لا تغيير"
"{0} (and {1} more columns, none by more)":
  "{0+} (وأعمدة أخرى عددها {1}، لم يتغير أي منها بأكثر من ذلك)"
"and {0} more; --json lists them all":
  "و {0} غيرها؛ الخيار --json يسردها كلها"
"Results: no change":
  "النتائج: لا تغيير"
"and {0} more, {1} of them verdicts; --json lists them all":
  "و {0} غيرها، منها {1} في النتيجة؛ الخيار --json يسردها كلها"

# cli/commands/export.py
"use en, ar, both or project":
  "استخدم en أو ar أو both أو project"

# cli/commands/extract.py
"Extracted {0}":
  "تم استخراج {0}"

# cli/commands/import_.py
"{0} is not a new pair of headers":
  "{0} ليس زوجا جديدا من العناوين"
"Give each once, like P=Axial":
  "اذكر كل عنوان مرة واحدة، مثل P=Axial"
"modal results":
  "نتائج أنماط الاهتزاز"
"repeated headers or remarks":
  "عناوين مكررة أو ملاحظات"
"Skipped {0} rows of {1}":
  "تم تخطي صفوف عددها {0} هي {1+}"
"Read {0} rows. Columns: {1}. Cases and combinations: {2}.{3}":
  "الصفوف المقروءة: {0}. الأعمدة: {1}. الحالات والتراكيب: {2}.{3+}"
"the table is not in UTF-8, and was read as {0}. Check its names":
  "الجدول ليس بترميز UTF-8، وقرئ بترميز {0}. راجع الأسماء فيه"
"the spreadsheet has turned some names into dates, such as {0}":
  "حول برنامج الجداول بعض الأسماء إلى تواريخ، مثل {0}"
"these headers are not known, and not read: {0}":
  "هذه العناوين غير معروفة ولم تقرأ: {0}"
"the table gives other units of its own, and those are used: {0}":
  "يذكر الجدول وحدات أخرى خاصة به، وهي المستخدمة: {0}"
"{0} exists, and is left as it is. Choose another folder; to update a project, replace its table":
  "{0} موجود وترك كما هو. اختر مجلدا آخر؛ ولتحديث مشروع استبدل جدوله"
"Two of the files have one name. Rename one":
  "لملفين اسم واحد. غير اسم أحدهما"
"{0} exists, and is another file. Choose another folder":
  "{0} موجود وهو ملف آخر. اختر مجلدا آخر"
"Wrote {0}, with {1} gaps to fill in. 'calcdoc check' lists them":
  "تمت كتابة {0}، وفيه فراغات يلزم ملؤها عددها {1}. الأمر 'calcdoc check' يسردها"
"some cells are read as fractions, such as {0}":
  "قرئت بعض الخلايا كسورا، ومنها {0}"

# cli/commands/init.py
"This exists, and is left as it is":
  "هذا موجود وترك كما هو"
"Name a new file":
  "اختر اسم ملف جديد"
"Wrote {0}. To see its report as you edit it: calcdoc preview {1}":
  "تمت كتابة {0}. لترى تقريره أثناء تحريره: calcdoc preview {1}"

# cli/commands/preview.py
"There is no such file":
  "لا يوجد ملف بهذا الاسم"
"Check its name, or start a project with 'calcdoc init'":
  "راجع اسمه، أو ابدأ مشروعا بالأمر 'calcdoc init'"
"Showing {0}. Save it to renew the page; Ctrl-C stops":
  "يعرض الآن {0}. احفظه لتتجدد الصفحة؛ وللإيقاف اضغط Ctrl-C"

# cli/commands/rules.py
"name one project file or one code: {0}":
  "اذكر ملف مشروع واحدا أو كودا واحدا: {0+}"
"name the code, and give this file as --confirmations {0}":
  "اذكر الكود، ومرر هذا الملف بالخيار --confirmations {0}"
"recover the report's project with `calcdoc extract` first":
  "استخرج مشروع التقرير أولا بالأمر `calcdoc extract`"
"Keeping {0} as it is, and carrying its findings over":
  "يبقى {0} كما هو، وتنقل منه نتائج المراجعة"
"{0} rules of {1} ({2}){3}":
  "عدد القواعد {0} من {1} ({2}){3*}"
"{0} of {1} validation examples agree":
  "يتفق {0} من أصل {1} من أمثلة التحقق"
"Wrote {0}: {1}; {2}":
  "تمت كتابة {0+}: {1+}؛ {2+}"
"{0} and": ~
"this installation of calcdoc does not reproduce {0}":
  "هذه النسخة المثبتة من calcdoc لا تعطي نتائج {0}"

# cli/commands/schema.py
"this would replace a project; end the name in .json":
  "سيستبدل هذا ملف مشروع؛ اجعل الاسم ينتهي بالامتداد .json"

# cli/commands/sign.py
"An appendix has no stamp boxes, so the signature is invisible":
  "ليس في الملحق خانات للختم، فالتوقيع غير ظاهر"
"Wrote {0}: signed as {1}.{2}":
  "تمت كتابة {0}: موقعا بصفة {1*}.{2+}"
"The signed report cannot be written there":
  "لا يمكن كتابة التقرير الموقع هناك"
"Name a .pdf file in a folder that exists":
  "اذكر ملف PDF في مجلد موجود"
"The signed report would overwrite your key or seal":
  "سيكتب التقرير الموقع فوق مفتاحك أو ختمك"
"Give it another name":
  "اختر له اسما آخر"
"Give either --key, or --pkcs11 with any --token and --certificate":
  "اذكر إما --key وإما --pkcs11 مع ما يلزم من --token و --certificate"
"One key is needed":
  "يلزم مفتاح واحد"
"Run `pip install \"pyhanko[pkcs11]\"`, or install calcdoc with its extra pkcs11":
  "نفذ `pip install \"pyhanko[pkcs11]\"`، أو ثبت calcdoc مع الإضافة pkcs11"
"Signing with a token needs a package that is not installed":
  "التوقيع بوحدة التوقيع يحتاج إلى حزمة غير مثبتة"
"There is no terminal at which to ask for the {0}":
  "لا توجد طرفية لطلب {0*}"
"Set {0}":
  "اضبط {0}"

# cli/commands/verify.py
"The folder holds no PDF":
  "ليس في المجلد ملف PDF"
"Name a folder of reports":
  "اذكر مجلد تقارير"
"Verify this file alone with CALCDOC_DEBUG=1, and report it":
  "تحقق من هذا الملف وحده مع CALCDOC_DEBUG=1، وأبلغ عن الخلل"
"a fault in calcdoc itself: {0}. {1}":
  "خلل في calcdoc نفسه: {0}. {1+}"

# cli/languages.py
"use en or ar":
  "استخدم en أو ar"

# cli/long_work.py
"Reading the project":
  "قراءة المشروع"
"Choosing bars":
  "اختيار التسليح"
"Checking columns":
  "التحقق من الأعمدة"
"Setting pages":
  "تنسيق الصفحات"
"Writing reports":
  "كتابة التقارير"
"Writing the workbook":
  "كتابة المصنف"

# cli/preview/live.py
"The report is being prepared":
  "يجري إعداد التقرير"
"It will appear here":
  "سيظهر هنا"

# cli/record_text.py
"not checked":
  "لم يتم التحقق منه"
"not signed":
  "غير موقع"
"The record is sound":
  "السجل سليم"
"The record is NOT FULLY VERIFIED: no fault was found, but not everything could be checked":
  "لم يكتمل التحقق من السجل: لم يظهر خلل، لكن تعذر فحص كل شيء"
"The record is NOT SOUND":
  "السجل غير سليم"
"removed (was {0})":
  "حذف (وكان {0+})"
"Is this what was signed? {0}":
  "هل هذا ما تم توقيعه؟ {0*}"
"Does this release reproduce it? {0}":
  "هل يعطي هذا الإصدار التقرير نفسه؟ {0*}"
"results only":
  "النتائج فقط"
"not confirmed":
  "لم يتأكد"
"Signatures: none found":
  "التوقيعات: لا يوجد"
"Signature {0}: not signed":
  "توقيع {0*}: غير موقع"
"Document time-stamp: {0}":
  "الختم الزمني للمستند: {0*}"
"{0}, by {1}":
  "{0}، من {1}"
"intact, trusted":
  "سليم وموثوق"
"Signature {0}: {1}":
  "توقيع {0*}: {1*}"
"licence {0}":
  "رقم القيد {0}"
"The signer states: {0}":
  "يذكر الموقع: {0+}"
"Versions: others made it":
  "الإصدارات: أنشأته إصدارات أخرى"
"{0} {1} (here {2})":
  "{0} {1} (وهنا {2})"
"It does not name {0} of the versions that this release records":
  "لا يذكر {0} من الإصدارات التي يسجلها هذا الإصدار"
"From the report to this release:":
  "من التقرير إلى هذا الإصدار:"
"{0}, at a ratio of {1}":
  "{0}، بنسبة {1}"
"Do not rely on the report for these. Run 'calcdoc extract' and 'calcdoc check', and issue it again":
  "لا تعتمد على التقرير في هذه. نفذ 'calcdoc extract' ثم 'calcdoc check'، وأصدره من جديد"
"NOT RECHECKED: section {0}. This release chooses other bars; type in the report's, and check them":
  "لم يعد التحقق من القطاع {0}. هذا الإصدار يختار أسياخا أخرى؛ اكتب أسياخ التقرير وتحقق منها"
"The calculation has FAILED checks":
  "في الحساب تحققات غير محققة"
"The attached project fails no check":
  "المشروع المرفق لا يخفق في أي تحقق"
"The report is a DRAFT":
  "التقرير مسودة"
"Every signer is trusted":
  "جميع الموقعين موثوقون"
"Do not rely on this copy or sign it. Ask its author for the original":
  "لا تعتمد على هذه النسخة ولا توقعها. اطلب الأصل من معدها"
"A signer is not trusted, so the names above are not proved":
  "أحد الموقعين غير موثوق، فالأسماء أعلاه غير مثبتة"
"To prove a name, get the certificate from the signer or its issuer, and give it with --trust":
  "لإثبات اسم احصل على الشهادة من الموقع أو من جهة إصدارها، ومررها بالخيار --trust"
"It is not signed, so nothing shows who made it and no certificate can vouch for it":
  "التقرير غير موقع، فلا شيء يبين من أعده ولا شهادة تضمنه"
"it is what was signed under the name of {0}. 'calcdoc verify --trust' proves a name":
  "هذا ما تم توقيعه باسم {0}. الأمر 'calcdoc verify --trust' يثبت الاسم"
"Not compared: it says that other versions made it":
  "لم تجر المقارنة: يذكر أن إصدارات أخرى أنشأته"
"{0}. Read them before you sign":
  "{0+}. اقرأها قبل أن توقع"
"{0}. 'calcdoc verify' says how":
  "{0+}. الأمر 'calcdoc verify' يبين الفرق"
"none fails":
  "لا إخفاق"
"As signed":
  "كما وقع"
"{0} and {1} more":
  "{0+} و {1} غيرها"
"PASSED THEN, FAILS NOW: {0}{1}, in {2}":
  "كان محققا وهو الآن غير محقق: {0}{1+}، في {2}"

# cli/summary.py
"bold red": ~
"Storeys {0} sway":
  "الأدوار {0+} غير مقيدة جانبيا"
"Storey {0} sways":
  "الدور {0} غير مقيد جانبيا"
"{0} along {1}":
  "{0+} في اتجاه {1}"
"{0} columns, {1} failing. --json and `calcdoc export` list each":
  "عدد الأعمدة {0}، وغير المحقق منها {1}. الخيار --json والأمر `calcdoc export` يسردانها كلها"
"nothing was checked":
  "لم يتم التحقق من شيء"
"in the combinations {0}":
  "في التراكيب {0+}"

# cli/terminal.py
"no check fails, but some columns are not shown to carry their load":
  "لا يوجد تحقق غير محقق، لكن لم يثبت أن بعض الأعمدة تتحمل أحمالها"

# cli/windows.py
"{0} matches {1} files; name one":
  "{0} يطابق ملفات عددها {1}؛ اذكر واحدا"

# codes/acceptance.py
"{0} does not use {1}, the {2} strength":
  "الكود {0} لا يستخدم {1}، وهي المقاومة {2+}"
"Give {0}, the {1} strength":
  "اذكر {0}، وهي المقاومة {1+}"
"Write indoor, outdoor, wet, corrosive or against_ground":
  "اكتب indoor أو outdoor أو wet أو corrosive أو against_ground"
"{0} has no exposure classes":
  "ليس في {0} فئات تعرض"
"{0} does not use a flexibility":
  "لا يستعمل {0} ليونة الطرف"
"Give the end's `psi` or its `beams`":
  "اذكر `psi` للطرف أو كمراته `beams`"
"{0}. The number changes too: a cylinder has about 0.8 of a cube's strength":
  "{0+}. ويتغير الرقم أيضا: فمقاومة الأسطوانة نحو 0.8 من مقاومة المكعب"

# codes/aci318/code.py
"Give `{psi: ...}`, or the `beams` at the joint":
  "اذكر `{psi: ...}`، أو الكمرات `beams` عند الوصلة"

# codes/aci318/storey.py
"bracing_stiffness is compared with the columns, and there are none":
  "تقارن bracing_stiffness بجساءة الأعمدة، ولا توجد أعمدة"
"List them all":
  "أدرجها كلها"
"`sway_magnifier: stability_index` needs the storey's shear and drift":
  "يحتاج `sway_magnifier: stability_index` إلى قص الدور وإزاحته"
"Give `{shear: ..., drift: ...}`, or use `sway_magnifier: critical_load`":
  "اذكر `{shear: ..., drift: ...}`، أو استخدم `sway_magnifier: critical_load`"

# codes/common/storeys.py
"along_{0} is missing, and column {1} needs it to buckle about {2}":
  "المفتاح along_{0} ناقص، ويحتاج إليه العمود {1} لحساب انبعاجه حول {2}"
"Add `along_{0}: braced`, `sway`, or the `shear` and `drift` of a first-order analysis":
  "أضف `along_{0}: braced` أو `sway`، أو القص `shear` والإزاحة `drift` من تحليل من الدرجة الأولى"
"its sway depends on its total vertical load, which is not given for {0}":
  "إزاحة الدور تتوقف على حمله الرأسي الكلي، وهو غير مذكور في {0}"
"Add the storey's `loads` by case, or its `factored_loads` by combination":
  "أضف أحمال الدور `loads` لكل حالة تحميل، أو أحماله القصوى `factored_loads` لكل تركيب"
"storey {0} sways along {1}, but the part of M{2} that sway causes is not known in {3}":
  "الدور {0} غير مقيد في اتجاه {1}، لكن الجزء الناتج عن الإزاحة من M{2} غير معروف في {3}"
"Export load cases, or set `second_order: true` if the analysis included P-delta":
  "صدر حالات التحميل، أو اكتب `second_order: true` إن شمل التحليل أثر P-delta"
"Add `M{0}_sway` (0 for gravity alone), give `loads` by case, or set `sway_magnifier: second_order_forces` if the moments come from a second-order analysis":
  "أضف `M{0}_sway` (صفر للأحمال الرأسية وحدها)، أو اذكر `loads` لكل حالة، أو اكتب `sway_magnifier: second_order_forces` إن كانت العزوم من تحليل من الدرجة الثانية"
"load case {0} is lateral and sustained, which lowers the stiffness of a sway storey":
  "حالة التحميل {0} جانبية ودائمة، وهذا يخفض جساءة الدور غير المقيد"
"Give the storey's `shear` and, of that, its `sustained_shear` (0 if none)":
  "اذكر قص الدور `shear` والجزء الدائم منه `sustained_shear` (صفر إن لم يوجد)"

# codes/common/suitability.py
"{0} has no {1} end":
  "ليس في الكود {0} طرف من النوع {1}"
"Remove it, and class each storey with `along_x` and `along_y`":
  "احذفه، وصنف كل دور بالمفتاحين `along_x` و `along_y`"
"{0} has no bracing index for a whole building":
  "ليس في الكود {0} معامل تقييد للمبنى كله"

# codes/common/sway.py
"storey {0} sways along {1}, and k has no sway value":
  "الدور {0} غير مقيد في اتجاه {1}، وليس للمعامل k قيمة للحالة غير المقيدة"
"Add `sway:` to k, or give the ends":
  "أضف `sway:` إلى k، أو اذكر حالة الطرفين"

# codes/ec2/__init__.py
"Eurocode 2": ~
"Eurocode 2-2004": ~

# codes/ec2/suitability.py
"Give its `{flexibility: ...}`, or the `beams` at the joint":
  "اذكر ليونته `{flexibility: ...}`، أو الكمرات `beams` عند العقدة"
"the Eurocode rules used here are for normal-weight concrete, of at least 2000 kg/m³":
  "قواعد الكود الأوروبي المستعملة هنا للخرسانة عادية الوزن، التي لا تقل كثافتها عن 2000 kg/m³"
"this concrete's design modulus is too low for its strength, so the general method has no curve":
  "معامل المرونة التصميمي لهذه الخرسانة أقل مما يناسب مقاومتها، فلا منحنى لها في الطريقة العامة"
"Check `Ec` and the annex's factors, or choose another `second_order`":
  "راجع `Ec` ومعاملات الملحق، أو اختر طريقة أخرى في `second_order`"

# codes/ecp203/clauses.py
"Table 4-13": ~

# codes/ecp203/length_factor.py
"the storey is unbraced, and k has no sway value":
  "الدور غير مقيد، وليس للمعامل k قيمة للحالة غير المقيدة"
"ECP 203 finds K from two stiffness ratios or from two end cases, and these ends are one of each":
  "يحدد ECP 203 المعامل K من نسبتي جساءة أو من حالتي طرفين، وهنا طرف من كل نوع"
"Beside `{psi}` give `{psi}`, `fixed` or `pinned`; or replace it by an end case":
  "مع `{psi}` اذكر `{psi}` أو `fixed` أو `pinned`؛ أو استبدل بها حالة طرف"
"partly fixed":
  "مثبت جزئيا"
"{0} at the top and {1} at the bottom":
  "{0*} من أعلى و{1*} من أسفل"
"ECP 203 gives no K for a cantilever that is {0}":
  "لا يعطي ECP 203 قيمة K لكابولي {0+}"
"Fix its base, or restrain its tip":
  "ثبت قاعدته، أو قيد طرفه"
"a column that is {0} is a mechanism":
  "العمود غير مستقر وهو {0+}"
"Fix an end":
  "ثبت أحد طرفيه"

# codes/ecp203/storey.py
"Add `along_{0}: braced` or `sway`, or give the building's walls under `bracing`":
  "أضف `along_{0}: braced` أو `sway`، أو اذكر حوائط المبنى تحت `bracing`"

# codes/registry.py
"{0} or": ~

# codes/ts500/suitability.py
"Give its α as `{psi: ...}`, or the `beams` at the joint":
  "اذكر قيمة α بالصيغة `{psi: ...}`، أو الكمرات `beams` عند الوصلة"
"TS 500 has no refined stiffness":
  "ليس في TS 500 الجساءة refined"
"Use `reinforced` or `gross`":
  "استخدم `reinforced` أو `gross`"
"TS 500 magnifies first-order moments, and finds βs from the storey's buckling load alone":
  "يكبر TS 500 عزوم الدرجة الأولى، ويحسب βs من حمل انبعاج الدور وحده"
"Export the forces of a first-order analysis":
  "صدر قوى تحليل من الدرجة الأولى"
"Remove the option, and give first-order moments":
  "احذف الخيار، واذكر عزوم الدرجة الأولى"
"TS 500 has no limit on the ratio of second- to first-order moments":
  "ليس في TS 500 حد لنسبة عزوم الدرجة الثانية إلى عزوم الدرجة الأولى"
"Remove the option":
  "احذف الخيار"
"the TS 500 rules used here are for normal-weight concrete, of at least 2000 kg/m³":
  "قواعد TS 500 المستخدمة هنا للخرسانة عادية الوزن، وكثافتها لا تقل عن 2000 kg/m³"
"Use normal-weight concrete":
  "استخدم خرسانة عادية الوزن"

# design/reinforcement/all_sections.py
"no tie of the sizes allowed fits outside the bars":
  "لا توجد كانة من الأقطار المسموحة يتسع لها المكان خارج الأسياخ"
"Move the bars inwards":
  "حرك الأسياخ إلى الداخل"
"no bars of the sizes allowed fit inside the cover":
  "لا توجد أسياخ من الأقطار المسموحة يتسع لها المكان داخل الغطاء"
"Enlarge the section, reduce the cover, or give the bars yourself":
  "كبر القطاع، أو قلل الغطاء، أو اذكر الأسياخ بنفسك"

# design/sizing.py
"no combination holds the cases of this load":
  "لا يوجد تركيب يشمل حالات هذا الحمل"
"Add one that has them":
  "أضف تركيبا يشملها"

# files.py
"the {0} is {1}":
  "صيغة {0*} هي {1*}"
"End its name in {0}":
  "اجعل اسمه ينتهي بالامتداد {0+}"
"the {0} would overwrite one of its own inputs":
  "سيكتب {0*} فوق أحد مدخلاته"
"a report for each column needs a folder, not a file":
  "التقرير المستقل لكل عمود يحتاج إلى مجلد لا إلى ملف"
"Name a folder":
  "اذكر مجلدا"
"Move it away, or choose another name":
  "انقله، أو اختر اسما آخر"
"this is a folder":
  "هذا مجلد"
"this is a signed PDF, whose signatures would be lost":
  "هذا ملف PDF موقع، وستضيع توقيعاته"
"its folder does not exist":
  "مجلده غير موجود"
"Create the folder, or name another":
  "أنشئ المجلد، أو اذكر غيره"

# importing/columns/cases.py
"No combination in the table of forces matches {0}":
  "لا يوجد في جدول القوى تركيب يطابق {0}"
"Export the combinations":
  "صدر التراكيب"
"The table has {0}, which the project neither uses nor skips":
  "في الجدول {0+}، والمشروع لا يستخدم ذلك ولا يستثنيه"
"Name each under 'load_cases' if it is unfactored, under 'forces.combinations' if it is factored, or under 'forces.skip_cases' with a reason":
  "اذكر كلا منها تحت 'load_cases' إن كان حمل تشغيل، أو تحت 'forces.combinations' إن كان حملا أقصى، أو تحت 'forces.skip_cases' مع السبب"
"Export it too, or spell it as the table does, or remove it":
  "صدرها أيضا، أو اكتبها كما في الجدول، أو احذفها"
"The table of forces has no case {0}":
  "ليس في جدول القوى الحالة {0}"
"No case of the table is used":
  "لا تستخدم أي حالة من الجدول"
"Add 'load_cases' or 'forces.combinations'":
  "أضف 'load_cases' أو 'forces.combinations'"
"The table gives sustained or sway parts, which only factored combinations have":
  "يذكر الجدول أجزاء دائمة أو ناتجة عن الإزاحة، وهي لا تكون إلا لتراكيب الأحمال القصوى"
"Remove them, or name its rows under 'forces.combinations'":
  "احذفها، أو اذكر صفوفه تحت 'forces.combinations'"

# importing/columns/completing_storeys.py
"Export it too; or write sum_of_columns, if no wall carries load":
  "صدره أيضا؛ أو اكتب sum_of_columns إن لم يوجد حائط حامل"
"The file has no table 'Story Forces'":
  "ليس في الملف الجدول 'Story Forces'"
"'Story Forces' has no Bottom row for {0}":
  "ليس في 'Story Forces' صف Bottom يخص {0+}"
"Export it for every case and storey, or type those storeys' loads":
  "صدره لكل حالة ولكل دور، أو اكتب أحمال تلك الأدوار"
"The file has no table '{0}'":
  "ليس في الملف الجدول '{0}'"
"Export it too":
  "صدره أيضا"
"No case that matches {0} has a storey shear and a drift in one direction":
  "لا توجد حالة تطابق {0} ولها قص دور وإزاحة في اتجاه واحد"
"Name a lateral case that both storey tables have":
  "اذكر حالة جانبية موجودة في جدولي الأدوار كليهما"

# importing/columns/gathering_loads.py
"Column {0} has a moment about {1} in {2}, but its 'about_{3}' is not_checked":
  "على العمود {0} عزم حول {1} في {2}، لكن قيمة 'about_{3}' له هي not_checked"
"Describe 'about_{0}' in its rule, or make it restrained":
  "صف 'about_{0}' في قاعدته، أو اجعله restrained"
"The steps of the cases in {0} make more than {1} loads":
  "خطوات الحالات في {0} تعطي أحمالا يزيد عددها على {1}"
"Export those cases as envelopes":
  "صدر تلك الحالات مغلفات"
"With their steps and signs, the columns have more than {0} loads to check":
  "بخطواتها وإشاراتها يزيد عدد أحمال الأعمدة المطلوب التحقق منها على {0}"
"Split the building into several projects":
  "قسم المبنى إلى عدة مشاريع"

# importing/columns/importer.py
"The table's combinations do not tell their live load apart":
  "تراكيب الجدول لا تفصل الحمل الحي عن غيره"
"Remove it, or export the load cases":
  "احذفه، أو صدر حالات التحميل"
"A plain table is in the project's own axes":
  "الجدول البسيط يتبع محاور المشروع نفسه"
"Remove this key":
  "احذف هذا المفتاح"
"Storey {0} differs along x and y, so it matters which of them is the model's X":
  "الدور {0} يختلف في الاتجاهين x و y، فيلزم تحديد أيهما المحور X في النموذج"
"Write 'global_x: y' if M3 is to be Mx, with h the section's Depth; or 'global_x: x' if the project's axes are the model's, so that M3 is My and b is the Depth":
  "اكتب 'global_x: y' إن كان M3 هو Mx و h هو Depth للقطاع؛ أو 'global_x: x' إن كانت محاور المشروع هي محاور النموذج، فيكون M3 هو My و b هو Depth"

# importing/columns/lengths.py
"The clear height of {0} is more than the height of the storey":
  "الارتفاع الصافي في {0+} أكبر من ارتفاع الدور"
"Correct one of the two; or, for a column that passes a floor, give the axis its 'length'":
  "صحح إحدى القيمتين؛ وللعمود الذي يتجاوز سقفا اذكر 'length' لهذا المحور"
"Add 'clear_height' to it, or type one here":
  "أضف إليه 'clear_height'، أو اكتب الارتفاع هنا"
"The table has no clear heights":
  "ليس في الجدول ارتفاعات صافية"

# importing/columns/orientation.py
"Give each its 'angle' in a rule, with a section that is described as it stands in plan":
  "اذكر لكل منها زاويته 'angle' في قاعدة، مع قطاع موصوف كما يقع في المسقط"
"The analysis model turns {0}":
  "النموذج الإنشائي يدير {0+}"

# importing/columns/rules.py
"{0} more":
  "{0} غيرها"
"The rule gives both 'skip' and 'section'":
  "القاعدة تذكر 'skip' و 'section' معا"
"Keep one of the two":
  "أبق أحدهما"
"To check one all the same, describe a section, and name it in a rule under 'forces.columns'":
  "للتحقق من أحدها رغم ذلك صف قطاعا، واذكره في قاعدة تحت 'forces.columns'"
"No member of the table is a concrete column of a plain shape":
  "ليس في الجدول عمود خرساني بشكل بسيط"
"Every column of the table is skipped":
  "جميع أعمدة الجدول مستثناة"
"Give some a section, or remove 'forces'":
  "اذكر قطاعا لبعضها، أو احذف 'forces'"
"No column has both this storey and this label":
  "لا يوجد عمود له هذا الدور وهذا الاسم معا"
"Correct the rule, or remove it":
  "صحح القاعدة أو احذفها"
"No {0} in the table of forces matches {1}":
  "لا يوجد في جدول القوى {0*} يطابق {1}"
"The table has no storeys, so a rule's 'storey' must name the one that its columns are in":
  "ليس في الجدول أدوار، فيلزم أن يحدد 'storey' في القاعدة الدور الذي تقع فيه أعمدتها"
"Add 'storeys'":
  "أضف 'storeys'"
"The table of forces has columns in {0}, which 'storeys' does not list":
  "في جدول القوى أعمدة في {0+}، وذلك غير مدرج في 'storeys'"
"Add each storey, or leave its columns out with a rule that has 'skip'":
  "أضف كل دور، أو استثن أعمدته بقاعدة فيها 'skip'"
"No rule gives a storey to {0}":
  "لا توجد قاعدة تحدد دور {0+}"
"Add a rule with their 'label' and their 'storey', or with 'skip' and a reason":
  "أضف قاعدة فيها 'label' و 'storey' لها، أو فيها 'skip' مع السبب"
"Add it to a rule that covers them, or leave them out with 'skip' and a reason":
  "أضفه إلى قاعدة تشملها، أو استثنها بالمفتاح 'skip' مع السبب"
"No rule gives '{0}' to {1}":
  "لا توجد قاعدة تحدد '{0}' للأعمدة {1+}"

# importing/columns/source_files.py
"The file is listed twice":
  "الملف مدرج مرتين"
"Remove one of the two":
  "احذف أحدهما"
"One header of the table is named twice":
  "أحد عناوين الجدول مذكور مرتين"
"Give each one meaning":
  "اجعل لكل عنوان معنى واحدا"

# importing/models/blocks.py
"{0} turned": ~
"{0} mm": ~

# importing/models/formats/etabs_records.py
"Export the model again":
  "صدر النموذج من جديد"
"{0} has no value":
  "{0} بلا قيمة"
"{0} is not a number":
  "{0} ليس رقما"
"{0} has no factor":
  "{0} بلا معامل"
"The {0} record lacks a name, has an unclosed quote, or is far too long":
  "السجل {0} بلا اسم، أو فيه علامة اقتباس غير مغلقة، أو طويل جدا"
"This cannot be a name":
  "لا يصلح هذا اسما"
"Use 1 to {0} printable characters":
  "استخدم من 1 إلى {0} من الحروف القابلة للطباعة"

# importing/models/formats/etabs_text.py
"The model is cut short: it has no END":
  "النموذج مبتور: ليس فيه END"
"The model does not give its units of force and length":
  "النموذج لا يذكر وحدتي القوة والطول"
"Export the model in other units":
  "صدر النموذج بوحدات أخرى"
"The model has no storeys":
  "ليس في النموذج أدوار"
"The last storey is the base, and needs its ELEV":
  "الدور الأخير هو القاعدة، ويلزمه المنسوب ELEV"
"The model has several towers":
  "في النموذج عدة أبراج"
"Export each tower as a model of its own":
  "صدر كل برج نموذجا مستقلا"
"Its HEIGHT is missing, or is not positive":
  "ارتفاعه HEIGHT ناقص أو غير موجب"
"A side is missing, or is not positive":
  "أحد الأضلاع ناقص أو غير موجب"
"{0} bars":
  "أسياخ {0}"
"{0} ties":
  "كانات {0}"
"No {0} has this name":
  "لا يوجد {0} بهذا الاسم"
"The record is cut short":
  "السجل مبتور"
"No STORY has this name":
  "لا يوجد STORY بهذا الاسم"
"No POINT is named {0}":
  "لا يوجد POINT باسم {0}"
"It reaches below the base or above the top storey":
  "يمتد تحت القاعدة أو فوق الدور الأعلى"
"No FRAMESECTION is named {0}":
  "لا يوجد FRAMESECTION باسم {0}"
"It lacks some of its corners, or has more than {0}":
  "تنقصه بعض أركانه، أو يزيد عددها على {0}"
"from area": ~
"from shell": ~

# importing/models/formats/model_files.py
"Export the model as text (.e2k or .s2k), or its tables to Excel":
  "صدر النموذج نصا (.e2k أو .s2k)، أو صدر جداوله إلى Excel"
"This file is a whole model, and others are listed with it":
  "هذا الملف نموذج كامل، وقد أدرجت معه ملفات أخرى"
"Name it alone":
  "اذكره وحده"
"floors and walls":
  "الأسقف والحوائط"
"cases and combinations":
  "الحالات والتراكيب"
"The model has no members":
  "ليس في النموذج عناصر"
"Export the whole model, and with it {0}":
  "صدر النموذج كاملا، ومعه {0+}"

# importing/models/formats/model_tables.py
"The row has no number for its {0}":
  "ليس في الصف رقم للحقل {0}"
"Export the model again, with all its tables":
  "صدر النموذج من جديد بجميع جداوله"
"{0} cannot be a name":
  "لا يصلح {0} اسما"

# importing/models/formats/tabled_geometry.py
"No joint is named {0}":
  "لا توجد عقدة باسم {0}"
"The member has no name or no storey":
  "العنصر بلا اسم أو بلا دور"
"'Story Definitions' has no storey {0}":
  "ليس في 'Story Definitions' الدور {0}"
"No point is named {0}, or it lies below the base":
  "لا توجد نقطة باسم {0}، أو هي تحت القاعدة"
"No section is assigned to {0}":
  "لم يخصص قطاع للعنصر {0}"
"The area has more than {0} corners":
  "يزيد عدد أركان السطح على {0}"
"Divide it":
  "قسمه"
"The joint is in a coordinate system of its own":
  "العقدة في نظام إحداثيات خاص بها"
"Export GlobalX, GlobalY and GlobalZ too":
  "صدر GlobalX و GlobalY و GlobalZ أيضا"
"{0} does not say how many storeys lower the I end lies":
  "{0} لا يذكر كم دورا ينخفض الطرف I"
"Export the objects' connectivity":
  "صدر جداول اتصال العناصر"

# importing/models/formats/tabled_model.py
"Export every table of the model's definition, or the model as .e2k or .s2k":
  "صدر جميع جداول تعريف النموذج، أو صدر النموذج بصيغة .e2k أو .s2k"
"The model's tables lack {0}":
  "ينقص جداول النموذج {0+}"

# importing/models/frame/derivation.py
"The model has no columns":
  "ليس في النموذج أعمدة"
"Export the whole model":
  "صدر النموذج كاملا"

# importing/models/frame/joints.py
"Member {0} is over {1} m long":
  "يزيد طول العنصر {0} على {1} م"
"Check its coordinates and the model's units":
  "راجع إحداثياته ووحدات النموذج"
"A joint lies absurdly far from the origin":
  "إحدى العقد بعيدة عن نقطة الأصل بعدا غير معقول"
"Check the model's coordinates and units":
  "راجع إحداثيات النموذج ووحداته"
"More than {0} members meet at a joint of {1}":
  "يلتقي أكثر من {0} من العناصر في إحدى عقد {1}"
"Remove those that are drawn twice":
  "احذف ما رسم مرتين"

# importing/models/frame/nearby.py
"The model's parts are far too large, or crowd together far too closely":
  "أجزاء النموذج كبيرة جدا، أو متزاحمة جدا"
"Check its units and its coordinates":
  "راجع وحداته وإحداثياته"

# importing/models/lengths.py
"The clear height is more than the length of {0} in the model":
  "الارتفاع الصافي أكبر من طول {0+} في النموذج"
"Correct it, or give the axis its 'length'":
  "صححه، أو اذكر 'length' لهذا المحور"

# importing/models/limits.py
"The model has more than {0} {1}":
  "يزيد عدد {1*} في النموذج على {0}"
"Split it into several models":
  "قسمه إلى عدة نماذج"

# importing/models/linking.py
"The model gives each column's angle and direction":
  "النموذج يحدد زاوية كل عمود واتجاهه"
"With a model, the project's axes are the model's":
  "مع وجود نموذج تكون محاور المشروع هي محاوره"
"No combination in the model matches {0}":
  "لا يوجد في النموذج تركيب يطابق {0}"
"Add 'combinations', such as a standard set, or name the table's own under 'forces.combinations'":
  "أضف 'combinations'، كمجموعة قياسية مثلا، أو اذكر تراكيب الجدول تحت 'forces.combinations'"
"The model has no load combinations to check":
  "ليس في النموذج تراكيب أحمال للتحقق منها"
"{0}, and lacks their cases {1}":
  "{0}، وتنقصه حالاتها {1+}"
"Export the load cases or those combinations, or name others under 'model.combinations'":
  "صدر حالات التحميل أو تلك التراكيب، أو اذكر غيرها تحت 'model.combinations'"
"The table has none of the model's combinations for strength{0}":
  "ليس في الجدول أي من تراكيب المقاومة التي في النموذج{0+}"

# importing/models/loads.py
"names {0}, which is no case or combination of the model":
  "يذكر {0}، وهو ليس حالة ولا تركيبا في النموذج"
"contains itself, or nests over {0} deep":
  "يحتوي نفسه، أو يتداخل بعمق يزيد على {0}"
"is of the type {0}, which is not known":
  "من النوع {0}، وهو غير معروف"
"The combination {0} {1}":
  "التركيب {0} {1+}"
"Correct it in the model":
  "صححه في النموذج"

# importing/models/matching.py
"Export the model and its forces from one analysis":
  "صدر النموذج وقواه من تحليل واحد"
"A plain table is in the project's own axes, and cannot be joined to a model":
  "الجدول البسيط يتبع محاور المشروع نفسه، ولا يمكن ربطه بنموذج"
"Export the program's own table of forces, or remove 'model'":
  "صدر جدول القوى من البرنامج نفسه، أو احذف 'model'"
"The model and the forces do not belong together":
  "النموذج والقوى غير متوافقين"
"the table has {0}, which the model lacks":
  "في الجدول {0+}، وذلك غير موجود في النموذج"
"the table has the cases {0}, which the model lacks":
  "في الجدول الحالات {0+}، وهي غير موجودة في النموذج"
"{0} is {1} mm high in the table and {2} mm in the model":
  "ارتفاع {0} في الجدول {1} مم وفي النموذج {2} مم"
"{0} is at {1}° in the table and {2}° in the model":
  "زاوية {0} في الجدول {1}° وفي النموذج {2}°"
"{0} has another section in the table than the model's {1}":
  "قطاع {0} في الجدول غير قطاعه في النموذج {1}"
"the table's {0} is not what the model's factors make of its cases":
  "قيم {0} في الجدول لا تساوي ما تعطيه معاملات النموذج من حالاته"
"The table has too few stations for the part {0} of a member that passes a floor":
  "محطات الجدول لا تكفي للجزء {0} من عنصر يتجاوز سقفا"
"Export stations on both sides of each floor, or divide the member there":
  "صدر محطات على جانبي كل سقف، أو قسم العنصر عنده"
"the stations of {0} run past their length in the model":
  "محطات {0+} تتجاوز طولها في النموذج"
"the stations of {0} stop well short of their beams in the model":
  "محطات {0+} تنتهي قبل كمراتها في النموذج بمسافة كبيرة"

# importing/schema.py
"a header":
  "عنوان عمود في الجدول"
"a unit of {0}":
  "وحدة {0*}"
"The unit of forces":
  "وحدة القوى"
"The unit of stations and other lengths":
  "وحدة المحطات وسائر الأطوال"
"The unit of moments. By default, the two multiplied":
  "وحدة العزوم. وهي افتراضيا حاصل ضرب الوحدتين"
"units such as kN, m":
  "وحدات مثل kN, m"
"The storeys that the rule covers, by name, pattern or range. By default, all":
  "الأدوار التي تشملها القاعدة، بالاسم أو النمط أو المدى. وهي افتراضيا جميع الأدوار"
"The labels that the rule covers, by name, pattern or range. By default, all":
  "أسماء الأعمدة التي تشملها القاعدة، بالاسم أو النمط أو المدى. وهي افتراضيا جميع الأعمدة"
"The name of their section, as it stands in plan":
  "اسم قطاعها كما يقع في المسقط"
"Bending about x: {clear_height, top, bottom}, restrained or not_checked":
  "الانحناء حول x: إما {clear_height, top, bottom} أو restrained أو not_checked"
"Bending about y: {clear_height, top, bottom}, restrained or not_checked":
  "الانحناء حول y: إما {clear_height, top, bottom} أو restrained أو not_checked"
"Their place in plan":
  "موقعها في المسقط"
"Multiplies the axial force of their live load cases":
  "يضرب في القوة المحورية لحالات الحمل الحي عليها"
"The floor that they pass through, where it is weaker":
  "السقف الذي تمر خلاله، إن كان أضعف منها"
"The angle of their local axes in the analysis model, in degrees":
  "زاوية محاورها المحلية في النموذج الإنشائي، بالدرجات"
"Whether their stations run upwards or downwards. By default, their own weight shows it":
  "اتجاه محطاتها صعودا أو نزولا. ويعرف افتراضيا من وزنها الذاتي"
"The reason for which they are left out":
  "سبب استثنائها"
"The model: .e2k, .$et, .s2k, .$2k or a workbook, by its path from the project's folder. It may be a list":
  "النموذج: ملف .e2k أو .$et أو .s2k أو .$2k أو مصنف، بمساره من مجلد المشروع. ويجوز أن يكون قائمة"
"Whether the storeys are braced or sway along the model's X":
  "هل الأدوار مقيدة أو غير مقيدة في اتجاه X للنموذج"
"Whether the storeys are braced or sway along the model's Y":
  "هل الأدوار مقيدة أو غير مقيدة في اتجاه Y للنموذج"
"Whether the storeys are braced or sway, in both directions":
  "هل الأدوار مقيدة أو غير مقيدة، في الاتجاهين"
"The model's combinations to check, in place of those that it flags":
  "تراكيب النموذج المطلوب التحقق منها، بدلا من التي يحددها هو"
"The table of forces: XLSX, CSV or SAP2000 text, by its path from the project's folder. It may be a list":
  "جدول القوى: ملف XLSX أو CSV أو نص SAP2000، بمساره من مجلد المشروع. ويجوز أن يكون قائمة"
"The sheet of forces, where a workbook has several":
  "ورقة القوى، إن كان في المصنف عدة أوراق"
"The units of tables that give none: kN, m or {force, length, moment}":
  "وحدات الجداول التي لا تذكر وحداتها: kN, m أو {force, length, moment}"
"The table's own header for each of calcdoc's that it lacks, like P: Axial":
  "عنوان الجدول المقابل لكل عنوان ينقصه من عناوين calcdoc، مثل P: Axial"
"Whether the forces come from a P-delta analysis: true or false":
  "هل القوى من تحليل P-delta: إما true أو false"
"ETABS and SAP2000: the project's axis along which the model's X runs. With y, the default, M3 is Mx":
  "في ETABS و SAP2000: محور المشروع الذي يوازيه المحور X للنموذج. ومع y، وهو الافتراضي، يكون M3 هو Mx"
"The table's factored combinations to check, in place of its load cases":
  "تراكيب الأحمال القصوى المطلوب التحقق منها في الجدول، بدلا من حالات تحميله"
"The reason for leaving out each case or combination, by name or pattern":
  "سبب استثناء كل حالة أو تركيب، بالاسم أو النمط"
"Takes each storey's total load from the workbook's Story Forces, or from the sum of its columns":
  "يأخذ الحمل الكلي لكل دور من جدول Story Forces في المصنف، أو من مجموع أعمدته"
"The lateral cases whose storey shears and drifts the workbook gives":
  "الحالات الجانبية التي يعطي المصنف قص الأدوار وإزاحاتها تحتها"
"The rules that give columns their sections and framing. A later rule overrides an earlier one, key by key":
  "القواعد التي تحدد قطاعات الأعمدة وتقييدها. والقاعدة اللاحقة تغلب السابقة مفتاحا مفتاحا"
"Their effective creep ratio, in place of working it out":
  "نسبة الزحف الفعالة لها، بدلا من حسابها"

# importing/tables/cells.py
"The cell is empty, or holds an error":
  "الخلية فارغة أو فيها خطأ"
"Write its number, or 0":
  "اكتب رقمها، أو 0"
"{0} is ambiguous: the comma may mark thousands or decimals":
  "{0} يحتمل قراءتين: الفاصلة قد تكون للآلاف أو للكسر العشري"
"{0} is ambiguous: the point may mark thousands or decimals":
  "{0} يحتمل قراءتين: النقطة قد تكون للآلاف أو للكسر العشري"
"Save the table with one decimal mark and no thousands separator":
  "احفظ الجدول بعلامة عشرية واحدة ودون فاصل للآلاف"
"{0} is not a plain number":
  "{0} ليس رقما مجردا"
"Write the number alone, and its unit in the header":
  "اكتب الرقم وحده، واكتب وحدته في العنوان"

# importing/tables/conventions.py
"Give a unit of force and one of length, like 'kN, m', and then that of moments if it is not their product":
  "اذكر وحدة قوة ووحدة طول، مثل 'kN, m'، ثم وحدة العزوم إن لم تكن حاصل ضربهما"
"is a second unit of {0}":
  "وحدة {0*} ثانية"
"is not a unit of force, length or moment":
  "ليست وحدة قوة ولا طول ولا عزم"
"{0} lacks a unit of force or of length":
  "{0} تنقصه وحدة قوة أو وحدة طول"

# importing/tables/diagrams.py
"Column {0} has two clear heights":
  "للعمود {0} ارتفاعان صافيان"
"Give the same one in each of its rows":
  "اذكر الارتفاع نفسه في كل صفوفه"
"Case {0} of column {1} does not reach the ends that its other cases do":
  "الحالة {0} للعمود {1} لا تبلغ الطرفين اللذين تبلغهما حالاته الأخرى"
"Export the whole table again":
  "صدر الجدول كاملا من جديد"
"Case {0} of column {1} has {2} but no {3}":
  "الحالة {0} للعمود {1} فيها {2} وليس فيها {3}"
"Export both":
  "صدرهما معا"
"Column {0} has no row for {1}":
  "ليس للعمود {0} صف يخص {1+}"
"Export every case for every column, with zeros where it has no force":
  "صدر كل حالة لكل عمود، بأصفار حيث لا توجد قوة"

# importing/tables/exported_files.py
"No header {0} is found to stand for {1}":
  "لم يوجد العنوان {0} ليقوم مقام {1}"
"Spell it as the table does, or leave it out":
  "اكتبه كما في الجدول، أو احذفه"
"Save the table as .xlsx, or as CSV in UTF-8":
  "احفظ الجدول بصيغة .xlsx، أو CSV بترميز UTF-8"
"The table of forces has no header {0}":
  "ينقص جدول القوى العنوان {0+}"
"Export the whole table again, or name its own header under 'forces.headers' (--header)":
  "صدر الجدول كاملا من جديد، أو اذكر عنوانه المقابل تحت 'forces.headers' (أو بالخيار --header)"
"line {0}":
  "السطر {0}"
"{0}, or choose it with 'sheet' (--sheet on the command line)":
  "{0+}، أو اختره بالمفتاح 'sheet' (أو بالخيار --sheet في سطر الأوامر)"
"There are several tables of forces: {0}":
  "توجد عدة جداول للقوى: {0+}"
"Keep one{0}":
  "أبق واحدا{0+}"

# importing/tables/faults.py
"sheet {0}, row {1}":
  "الورقة {0}، الصف {1}"
"sheet {0}":
  "الورقة {0}"
"There are more faults":
  "توجد أخطاء أخرى"
"Mend those above first":
  "أصلح الأخطاء السابقة أولا"

# importing/tables/keyed_text.py
"Export the file again":
  "صدر الملف من جديد"
"The file has more than {0} rows":
  "يزيد عدد صفوف الملف على {0}"
"The file is cut short: it has no {0}":
  "الملف مبتور: ليس فيه {0}"
"Export the file in other units":
  "صدر الملف بوحدات أخرى"
"The table has more than {0} keys":
  "يزيد عدد مفاتيح الجدول على {0}"
"The line is not a row of Key=value":
  "السطر ليس صفا بالصيغة Key=value"

# importing/tables/layouts.py
"Case Type": ~
"Step Type": ~
"Unique Name": ~
"Elem Station": ~
"{0} is not one of calcdoc's headers, which come first":
  "{0} ليس من عناوين calcdoc، وهي التي تكتب أولا"

# importing/tables/limits.py
"Export only the columns, cases and tables that you need":
  "صدر ما تحتاج إليه فقط من الأعمدة والحالات والجداول"

# importing/tables/merged_tables.py
"row {0}":
  "الصف {0}"
"row {0} of {1}":
  "الصف {0} من {1}"
"The tables have more than {0} rows":
  "يزيد عدد صفوف الجداول على {0}"
"The table of forces has no rows":
  "ليس في جدول القوى صفوف"
"Export it again":
  "صدره من جديد"
"The table of forces has another layout than that of {0}":
  "تنسيق جدول القوى يخالف تنسيق {0}"
"Export both from one program":
  "صدرهما من برنامج واحد"
"Only one of this table and {0} has {1}":
  "يوجد {1+} في واحد فقط من هذا الجدول و {0}"
"Give both the same headers":
  "اجعل عناوينهما واحدة"

# importing/tables/station_forces.py
"If they are steps of the case, export their step numbers too. If one is a copy, remove it":
  "إن كانت خطوات للحالة فصدر أرقام الخطوات أيضا. وإن كان أحدها نسخة فاحذفه"
"cases and steps":
  "الحالات والخطوات"
"The table has {0} {1}, more than {2}":
  "عدد {1*} في الجدول {0}، وهو أكثر من {2}"
"{0} cannot be a {1}":
  "لا يصلح {0} في حقل {1*}"
"The {0} is empty":
  "حقل {0*} فارغ"
"Give every row its {0}, in 1 to {1} characters, and remove rows of totals":
  "املأ حقل {0*} في كل صف بحروف عددها من 1 إلى {1}، واحذف صفوف المجاميع"
"Give the sway moment at both ends":
  "اذكر عزم الإزاحة عند الطرفين"
"The clear height is not positive":
  "الارتفاع الصافي غير موجب"
"Correct it":
  "صححه"
"{0} of column {1}":
  "{0} للعمود {1}"
"Case {0} has only one station":
  "للحالة {0+} محطة واحدة فقط"
"Export both ends":
  "صدر الطرفين"
"Case {0} is given twice: it is also in {1}":
  "الحالة {0+} مذكورة مرتين: فهي أيضا في {1+}"
"Case {0} has more than {1} stations":
  "يزيد عدد محطات الحالة {0+} على {1}"
"Export fewer stations":
  "صدر محطات أقل"

# importing/tables/storey_tables.py
"max drift": ~

# importing/tables/table_reader.py
"State them in the project, like 'units: kN, m' under 'forces' (--units kN,m on the command line); or put a row of units under the headers, or write them like P (kN)":
  "اذكرها في المشروع، مثل 'units: kN, m' تحت 'forces' (أو --units kN,m في سطر الأوامر)؛ أو ضع صف وحدات تحت العناوين، أو اكتبها على مثال P (kN)"
"Two headers mean {0}":
  "عنوانان معناهما {0}"
"Remove or rename one":
  "احذف أحدهما أو غير اسمه"
"No unit is given for {0}":
  "لم تذكر وحدة {0+}"
"{0} is out of range":
  "{0} خارج المدى المسموح"
"Check the number and its unit":
  "راجع الرقم ووحدته"
"The table has more than {0} rows":
  "يزيد عدد صفوف الجدول على {0}"
"Put quotes round a cell that holds the separator, such as a number with a decimal comma":
  "ضع بين علامتي اقتباس كل خلية فيها الفاصل، كرقم فيه فاصلة عشرية"
"The row has more cells than the header":
  "خلايا الصف أكثر من العناوين"
"The table is more than {0} cells wide":
  "يزيد عرض الجدول على {0} خلية"

# importing/tables/text_file.py
"A cell is far too long":
  "إحدى الخلايا طويلة جدا"
"Close the quote that opens on this line":
  "أغلق علامة الاقتباس المفتوحة في هذا السطر"
"The parts of the table do not line up":
  "أجزاء الجدول غير متحاذية"
"Export it to Excel, or on a wider page":
  "صدره إلى Excel، أو على صفحة أعرض"

# importing/tables/workbook.py
"The workbook is encrypted":
  "المصنف مشفر"
"Save a copy without a password":
  "احفظ نسخة بلا كلمة مرور"
"This old or encrypted workbook cannot be read, and may be damaged":
  "تتعذر قراءة هذا المصنف القديم أو المشفر، وقد يكون تالفا"
"Export it again, or save it as .xlsx without a password":
  "صدره من جديد، أو احفظه بصيغة .xlsx بلا كلمة مرور"
"A cell that is formatted as a date or time holds a number far too large for one":
  "في خلية منسقة تاريخا أو وقتا رقم أكبر بكثير من أن يكون كذلك"
"Format the cells as numbers":
  "نسق الخلايا أرقاما"
"The workbook is damaged, or is not an .xlsx file":
  "المصنف تالف، أو ليس ملف .xlsx"
"Export it again, or save it from Excel as .xlsx":
  "صدره من جديد، أو احفظه من Excel بصيغة .xlsx"
"The workbook unpacks to more than {0} MB":
  "يزيد حجم المصنف بعد فك ضغطه على {0} ميجابايت"
"A sheet ({0}) spans {1} rows and {2} columns, more than {3} cells":
  "تمتد إحدى الأوراق ({0}) على صفوف عددها {1} وأعمدة عددها {2}، أي أكثر من {3} خلية"
"Delete the rows and columns beyond the table, or export it again":
  "احذف الصفوف والأعمدة الواقعة خارج الجدول، أو صدره من جديد"

# importing/tables/wrong_tables.py
"'Element Forces - Columns' from ETABS or 'Element Forces - Frames' from SAP2000":
  "الجدول 'Element Forces - Columns' من ETABS أو 'Element Forces - Frames' من SAP2000"
"an ETABS model":
  "نموذج ETABS"
"the forces of wall piers":
  "قوى الحوائط (piers)"
"the forces of spandrels":
  "قوى كمرات الربط (spandrels)"
"the forces at joints, in the joints' own axes":
  "القوى عند العقد، بمحاور العقد نفسها"
"the reactions of the supports":
  "ردود أفعال الركائز"
"the forces of beams":
  "قوى الكمرات"
"the forces of braces":
  "قوى الشكالات"
"Run the analysis, and export {0} to Excel":
  "شغل التحليل، وصدر إلى Excel {0+}"
"a SAP2000 file without forces":
  "ملف SAP2000 بلا قوى"
"This is {0}, not a table of forces":
  "هذا {0+}، وليس جدول قوى"
"{0}. A model belongs under 'model'":
  "{0+}. ومكان النموذج تحت 'model'"
"{0}, and the model as .e2k or .s2k":
  "{0+}، وصدر النموذج بصيغة .e2k أو .s2k"
"No table of column forces is found on a sheet named {0}":
  "لم يوجد جدول لقوى الأعمدة في ورقة باسم {0}"
"No table of column forces is found":
  "لم يوجد جدول لقوى الأعمدة"
"{0}: the file holds {1} ({2})":
  "{0+}: الملف يحوي {1+} ({2+})"
"{0}: the file holds {1}":
  "{0+}: الملف يحوي {1+}"
"{0}: the file has only {1}":
  "{0+}: ليس في الملف إلا {1+}"
"Export {0}, or write a table with the headers storey, {1}":
  "صدر {0+}، أو اكتب جدولا عناوينه storey, {1+}"

# model/confirmations.py
"Checked by": ~

# model/sections.py
"specified cylinder":
  "المحددة للأسطوانة"
"characteristic cube":
  "المميزة للمكعب"
"characteristic cylinder":
  "المميزة للأسطوانة"
"the ties of section {0} have not been chosen yet":
  "لم يتم اختيار كانات القطاع {0} بعد"
"the bars of section {0} have not been chosen yet":
  "لم يتم اختيار أسياخ القطاع {0} بعد"

# parsing/bar_sizes.py
"Write one size, like 20 mm, Ø20, T20 or No. 8":
  "اكتب مقاسا واحدا، مثل 20 mm أو Ø20 أو T20 أو No. 8"
"#{0} is ambiguous in a metric project: it may be {1} mm, or the US bar of {2} mm":
  "المقاس #{0} يحتمل قراءتين في مشروع متري: قطر {1} مم، أو السيخ الأمريكي بقطر {2} مم"
"Write Ø{0} for {1} mm. Only for the US bar of {2} mm, give 'size: No. {3}'":
  "اكتب Ø{0} لقطر {1} مم. وللسيخ الأمريكي بقطر {2} مم وحده اكتب 'size: No. {3}'"
"An unquoted {0} starts a comment in YAML":
  "كتابة {0} دون علامتي اقتباس تبدأ تعليقا في YAML"
"{0}, and {1}":
  "{0+}، و{1+}"
"Write No. {0}, or {1} in quotes":
  "اكتب No. {0}، أو {1} بين علامتي اقتباس"
"Write {0} mm if that is the diameter":
  "اكتب {0} mm إن كان هذا هو القطر"
"{0} is not a bar size":
  "{0} ليس مقاس سيخ"
"{0} has no unit, so it may be a diameter or a bar number":
  "{0} بلا وحدة، فقد يكون قطرا أو رقم سيخ"
"Give a diameter from {0} to {1} mm":
  "اذكر قطرا من {0} إلى {1} مم"
"{0} is not a list of bars":
  "{0} ليس قائمة أسياخ"
"Write each count and size, like 4Ø22 + 2Ø16":
  "اكتب كل عدد ومقاسه، مثل 4Ø22 + 2Ø16"
"{0} is ambiguous: it may be a diameter, or the metric name of a US bar":
  "{0} يحتمل قراءتين: قد يكون قطرا، أو الاسم المتري لسيخ أمريكي"
"Write {0} mm or No. {1}":
  "اكتب {0} mm أو No. {1}"
"{0} is not a US bar size":
  "{0} ليس مقاسا أمريكيا"
"Write No. {0}, or a diameter such as {1} mm":
  "اكتب No. {0+}، أو قطرا مثل {1} mm"

# parsing/decoding.py
"Save it again as plain text in UTF-8":
  "احفظه من جديد نصا عاديا بترميز UTF-8"
"This is not a plain text file":
  "هذا ليس ملف نص عادي"
"The text is damaged here, or mixes two encodings":
  "النص تالف هنا، أو يخلط ترميزين"

# parsing/drawing_notation.py
"Write the count and the size, like 8Ø20 or 8 No. 8; or {size, along_b, along_h}; or auto":
  "اكتب العدد والمقاس، مثل 8Ø20 أو 8 No. 8؛ أو {size, along_b, along_h}؛ أو auto"
"Write the size and the spacing, like Ø10@150 mm or 5Ø8/m; or {size, spacing}; or auto":
  "اكتب المقاس والمسافة، مثل Ø10@150 mm أو 5Ø8/m؛ أو {size, spacing}؛ أو auto"
"Write the size and the pitch, like Ø10@60 mm; or {size, pitch}; or auto":
  "اكتب المقاس والخطوة، مثل Ø10@60 mm؛ أو {size, pitch}؛ أو auto"
"Add it, like 8Ø20. A # after a space starts a comment, so write 8-#8 for US bars":
  "أضفه، مثل 8Ø20. العلامة # بعد فراغ تبدأ تعليقا، فاكتب 8-#8 للأسياخ الأمريكية"
"{0} gives no size of bar":
  "{0} لا يذكر مقاس السيخ"
"{0} does not describe bars":
  "{0} لا يصف أسياخا"
"{0} does not say where the bars of each size lie":
  "{0} لا يبين مواضع أسياخ كل مقاس"
"Give {size, corner_size, along_b, along_h}, or each bar's place and size under 'at'":
  "اذكر {size, corner_size, along_b, along_h}، أو موضع كل سيخ ومقاسه تحت 'at'"
"a spiral":
  "كانة حلزونية"
"{0} does not describe {1}":
  "{0} لا يصف {1*}"
"{0} does not say how many legs run each way":
  "{0} لا يبين عدد الفروع في كل اتجاه"
"Write {size, spacing, legs_b, legs_h}":
  "اكتب {size, spacing, legs_b, legs_h}"
"The comma in {0} may part two spacings or mark a decimal":
  "قد تفصل الفاصلة في {0} بين مسافتين، وقد تكون علامة عشرية"
"Write {0}/{1} for two spacings, or {2}.{3} for one":
  "اكتب {0}/{1} لمسافتين، أو {2}.{3} لمسافة واحدة"
"{0} does not mark its bar size":
  "قطر السيخ في {0} بلا علامة تدل عليه"
"The spacings in {0} cannot be told apart":
  "لا يمكن التمييز بين المسافات في {0}"
"Give one spacing; or, for ties, that of the ends and that of the middle in one unit, like Ø10@100/200 mm":
  "اذكر مسافة واحدة؛ أو للكانات مسافة الطرفين ومسافة الوسط بوحدة واحدة، مثل Ø10@100/200 mm"
"{0} {1} or {2} {3}": ~
"The spacing in {0} has no unit, and may be {1}":
  "المسافة في {0} بلا وحدة، وقد تكون {1+}"
"Add its unit":
  "أضف وحدتها"

# parsing/expressions.py
"Write it like 1.2D + 1.6L - 0.5W":
  "اكتبه على مثال 1.2D + 1.6L - 0.5W"
"The '+-' in {0} is ambiguous":
  "الإشارة '+-' في {0} تحتمل قراءتين"
"Write ± or +/- for both signs, or - alone":
  "اكتب ± أو +/- للإشارتين، أو - وحدها"
"{0} is too long, or has more than {1} ± signs":
  "{0} طويل جدا، أو يزيد عدد إشارات ± فيه على {1}"
"Split it into several":
  "قسمه إلى عدة تراكيب"
"A load factor in {0} is out of range":
  "أحد معاملات الأحمال في {0} خارج المدى المسموح"
"Check its decimal point":
  "راجع علامته العشرية"
"{0} holds no load":
  "{0} ليس فيه حمل"
"{0} divides by zero":
  "{0} فيه قسمة على صفر"
"A bracket in {0} is not closed":
  "في {0} قوس غير مغلق"
"at {0}":
  "عند {0}"
"at its end, where a load case is missing":
  "عند نهايته، حيث تنقص حالة تحميل"
"{0} cannot be read {1}":
  "تتعذر قراءة {0} {1+}"

# parsing/files.py
"The file is larger than {0} MB":
  "يزيد حجم الملف على {0} ميجابايت"
"Make it smaller, or split the project":
  "صغره، أو قسم المشروع"
"This is a folder, not a file":
  "هذا مجلد وليس ملفا"
"Name the file itself":
  "اذكر الملف نفسه"
"This is not an ordinary file":
  "هذا ليس ملفا عاديا"
"Name a file saved on disk":
  "اذكر ملفا محفوظا على القرص"
"The file does not exist":
  "الملف غير موجود"
"Check its name and folder":
  "راجع اسمه ومجلده"
"its name is not valid":
  "اسمه غير صالح"
"The file cannot be read ({0})":
  "تتعذر قراءة الملف ({0+})"
"Check its name and permissions, and close any program that locks it":
  "راجع اسمه وصلاحياته، وأغلق أي برنامج يقفله"
"{0} is an address, and nothing is fetched":
  "{0} عنوان على الشبكة، ولا يجلب منها شيء"
"Save the file beside the project":
  "احفظ الملف بجوار المشروع"
"{0} is not a folder that can be read":
  "{0} ليس مجلدا تمكن قراءته"
"Check its name":
  "راجع اسمه"
"The folder has {0} {1} files":
  "في المجلد ملفات {1} عددها {0}"
"Keep only the templates in it":
  "أبق فيه القوالب فقط"
"{0} is not among the project's files":
  "{0} ليس من ملفات المشروع"
"Supply it with the project":
  "أرفقه بالمشروع"
"There is no folder in which to look for {0}":
  "لا يوجد مجلد يبحث فيه عن {0}"
"Give the project's folder":
  "اذكر مجلد المشروع"
"{0} lies outside the project's folder":
  "{0} يقع خارج مجلد المشروع"
"Copy the file into that folder, or allow the folder that it is in":
  "انسخ الملف إلى ذلك المجلد، أو اسمح بالمجلد الذي هو فيه"

# parsing/numbers.py
"{0} is not a finite number":
  "{0} ليس عددا محدودا"
"Write the real value":
  "اكتب القيمة الحقيقية"
"{0} does not start with a number":
  "{0} لا يبدأ برقم"
"Write the number first, in digits":
  "اكتب العدد أولا، بالأرقام"
"Write the number alone, with no unit":
  "اكتب الرقم وحده بلا وحدة"
"Write {0} or {1}": ~
"Write it with one decimal point and no other separator":
  "اكتبه بعلامة عشرية واحدة ودون أي فاصل آخر"
"Write -{0} if the brackets mean a negative number":
  "اكتب -{0} إن كان القوسان يعنيان رقما سالبا"
"Give each sign a combination of its own, or write ± before the load case in the combination":
  "اجعل لكل إشارة تركيبا، أو اكتب ± قبل حالة التحميل في التركيب"

# parsing/quantities.py
"{0} has no unit":
  "القيمة {0} بلا وحدة"
"Add a unit of {0}, such as {1}":
  "أضف وحدة {0*}، مثل {1+}"
"{0} is not a length in feet and inches":
  "{0} ليس طولا بالأقدام والبوصات"
"Write it like 13 ft 4 in":
  "اكتبه على مثال 13 ft 4 in"
"Use a unit of {0}, such as {1}":
  "استخدم وحدة {0*}، مثل {1+}"
"{0} is not a known unit":
  "{0} ليست وحدة معروفة"
"Write {0} if that is meant":
  "اكتب {0} إن كان هو المقصود"
"a unit of {0}, not":
  "وحدة {0*} وليست وحدة"
"not a unit":
  "ليست وحدة"
"{0} is {1} of {2}": ~
"{0} is ambiguous with US units: a ton may be 2000 lb, 2240 lb or 1000 kg":
  "{0} يحتمل عدة قراءات مع الوحدات الأمريكية: فالطن قد يكون 2000 lb أو 2240 lb أو 1000 kg"
"Use kip, or tf for the metric tonne":
  "استخدم kip، أو tf للطن المتري"
"Work it out to one value, or give the two ends as {top, bottom}":
  "احسبها قيمة واحدة، أو اذكر الطرفين هكذا {top, bottom}"
"Give one length. A section's sides are b and h, and ties such as 5Ø8/m stand for their whole block":
  "اذكر طولا واحدا. فضلعا القطاع هما b و h، والكانات مثل 5Ø8/m تكتب بدلا من مفاتيحها كلها"
"{0} is not one number and its unit":
  "القيمة {0} ليست رقما واحدا ووحدته"
"Work it out to one value":
  "احسبها قيمة واحدة"

# parsing/schema/annex.py
"The annex whose other values hold":
  "الملحق الذي تؤخذ منه بقية القيم"
"The partial factor of concrete":
  "معامل أمان الخرسانة"
"The partial factor of steel":
  "معامل أمان التسليح"
"The partial factor of the concrete's modulus":
  "معامل أمان مرونة الخرسانة"
"The factor on the concrete's strength in compression and bending":
  "معامل مقاومة الخرسانة في الضغط والانحناء"
"The same in shear. The recommended annex takes alpha_cc":
  "المعامل نفسه في القص. ويأخذ الملحق الموصى به قيمة alpha_cc"
"The factor on the concrete's tensile strength":
  "معامل مقاومة الخرسانة في الشد"
"The basic inclination":
  "الميل الأساسي"
"The least eccentricity that an imperfection gives":
  "أقل لامركزية لعيوب التنفيذ"
"The factor of the whole building's criterion":
  "معامل شرط اتزان المبنى كله"
"The most fck that counts in shear":
  "أكبر قيمة تحتسب من fck في القص"
"The least diameter of a longitudinal bar":
  "أقل قطر للسيخ الطولي"
"The allowance that is added to the least cover":
  "سماحية التنفيذ التي تضاف إلى أقل غطاء"
"The class for cover, before any relief for strong concrete: 4 for 50 years, and 6 for 100":
  "الفئة الإنشائية للغطاء، قبل أي تخفيض للخرسانة عالية المقاومة: 4 لعمر 50 سنة، و 6 لعمر 100"
"The least cover for durability, before the allowance, by exposure class":
  "أقل غطاء للديمومة، قبل السماحية، حسب فئة التعرض"

# parsing/schema/fields.py
"The value is empty":
  "القيمة فارغة"
"This is still to be filled in":
  "لم تملأ هذه القيمة بعد"
"Write {0}":
  "اكتب {0+}"
"a list":
  "قائمة"
"a block of keys":
  "مجموعة مفاتيح"
"Put a space after each colon":
  "ضع فراغا بعد كل نقطتين"
"Expected {0}, not {1}":
  "المطلوب {0*}، والمكتوب {1+}"
"Give its keys: {0}":
  "اذكر مفاتيحها: {0+}"
"Duplicate key: it is also given as {0}":
  "مفتاح مكرر: فهو مذكور أيضا بالاسم {0}"
"Fill it in":
  "املأها"
"Fill it in, or remove the key":
  "املأها، أو احذف المفتاح"
"The key {0} is missing":
  "المفتاح {0} ناقص"
"The keys here are {0}":
  "المفاتيح هنا هي {0+}"
"Put a space after the colon":
  "ضع فراغا بعد النقطتين"
"Put quotes round text that holds a comma. {0}":
  "ضع النص الذي فيه فاصلة بين علامتي اقتباس. {0+}"
"Unknown key {0}":
  "المفتاح {0} غير معروف"
"Add it ({0}{1})":
  "أضفه ({0}{1+})"
"Write {0} here":
  "اكتب هنا: {0*}"
"Write the items in square brackets":
  "اكتب العناصر بين قوسين مربعين"
"The list has {0} items":
  "عدد عناصر القائمة {0}"
"Give from {0} to {1}":
  "اذكر من {0} إلى {1}"
"a block of names":
  "مجموعة أسماء"
"Write each name, a colon, and then its value":
  "اكتب كل اسم ثم نقطتين ثم قيمته"
"There are {0} entries":
  "عدد البنود {0}"
"Give at most {0}":
  "لا تزد على {0}"
"The key '{0}' is missing, and {1} needs it":
  "المفتاح '{0}' ناقص، وهو لازم في حالة {1+}"
"The key '{0}' does not apply to {1}":
  "المفتاح '{0}' لا ينطبق على {1+}"
"Remove it":
  "احذفه"

# parsing/schema/frame.py
"Give {clear_height, top, bottom}; braced and sway are said of the storey. Write restrained only for a column that is held along its whole height, or not_checked":
  "اذكر {clear_height, top, bottom}؛ أما braced و sway فوصف للدور. ولا تكتب restrained إلا لعمود ممسوك على كامل ارتفاعه، أو اكتب not_checked"
"The width of the web":
  "عرض العصب"
"The overall depth":
  "العمق الكلي"
"The span between joint centres":
  "البحر بين مركزي الوصلتين"
"The beam's concrete. By default, the column's":
  "خرسانة الكمرة. وهي افتراضيا خرسانة العمود"
"Multiplies the web's inertia":
  "يضرب في عزم القصور الذاتي للعصب"
"The number of such beams at the joint":
  "عدد الكمرات المماثلة عند الوصلة"
"With 'seismic': left or right of the column. By default, two beams lie opposite each other":
  "مع 'seismic': على يسار العمود (left) أو يمينه (right). والكمرتان افتراضيا متقابلتان"
"The name of the column beyond the joint, which gives all else and its forces":
  "اسم العمود الواقع بعد الوصلة، ومنه تؤخذ سائر بياناته وقواه"
"The section of the column beyond the joint":
  "قطاع العمود الواقع بعد الوصلة"
"Its length between joint centres":
  "طوله بين مركزي الوصلتين"
"The stiffness ratio, in place of the members":
  "نسبة الجساءة، بدلا من العناصر"
"The column beyond the joint, if there is one. In a rule of 'forces', it may be from_table":
  "العمود الواقع بعد الوصلة إن وجد. ويجوز في قواعد 'forces' أن يكون from_table"
"The beams that restrain this bending":
  "الكمرات التي تقيد هذا الانحناء"
"k with sway prevented: at least 0.5":
  "المعامل k مع منع الإزاحة: لا يقل عن 0.5"
"k with sway: at least 1":
  "المعامل k مع الإزاحة: لا يقل عن 1"
"The unsupported length for bending about this axis. In a rule of 'forces', it may be from_table":
  "الارتفاع الصافي للانحناء حول هذا المحور. ويجوز في قواعد 'forces' أن يكون from_table"
"Between joint centres about this axis, where that is not the storey's height":
  "الطول بين مركزي الوصلتين حول هذا المحور، إن خالف ارتفاع الدور"
"The top end: a word, {psi} or {adjoining, beams}":
  "الطرف العلوي: كلمة، أو {psi}، أو {adjoining, beams}"
"The bottom end: a word, {psi} or {adjoining, beams}":
  "الطرف السفلي: كلمة، أو {psi}، أو {adjoining, beams}"
"Your own effective length factors, in place of the ends":
  "معاملات الطول الفعال التي تحددها، بدلا من حالة الطرفين"
"Whether load acts between the ends, which sets Cm to 1":
  "هل يؤثر حمل بين الطرفين، فيكون Cm مساويا 1"
"The floor's concrete. By default, the weakest of the beams'":
  "خرسانة السقف. وهي افتراضيا أضعف خرسانة في الكمرات"
"How the column's load passes a weaker floor: puddled, dowels, confined or none":
  "كيف ينتقل حمل العمود عبر سقف أضعف: puddled أو dowels أو confined أو none"
"The name of its storey. A column that cannot buckle about either axis needs none":
  "اسم دوره. ولا يلزم لعمود لا ينبعج حول أي من المحورين"
"The name of its section":
  "اسم قطاعه"
"The number of such columns in the storey":
  "عدد الأعمدة المماثلة في الدور"
"Its place in plan":
  "موقعه في المسقط"
"Unfactored loads, by load case":
  "أحمال التشغيل، لكل حالة تحميل"
"Factored loads, by the name of a combination":
  "الأحمال القصوى، باسم كل تركيب"
"Floors whose weight is added to the axial force of 'loads'":
  "الأسقف التي يضاف وزنها إلى القوة المحورية في 'loads'"
"Multiplies the axial force of its live load cases":
  "يضرب في القوة المحورية لحالات الحمل الحي عليه"
"The floor that the column passes through, where it is weaker":
  "السقف الذي يمر العمود خلاله، إن كان أضعف منه"
"What sets it apart in an earthquake":
  "ما يختص به في الزلازل"
"Your own word for the storey: braced or sway":
  "تصنيفك للدور: braced أو sway"
"The storey shear of one first-order analysis":
  "قص الدور من تحليل واحد من الدرجة الأولى"
"The storey's own drift under that shear":
  "الإزاحة النسبية للدور تحت ذلك القص"
"In place of drift: find it from the listed columns and their beams, cracked or gross":
  "بدلا من الإزاحة: تحسب من الأعمدة المدرجة وكمراتها، cracked أو gross"
"The sum of the columns' critical loads, if you have it":
  "مجموع الأحمال الحرجة للأعمدة، إن كان لديك"
"The lasting part of the shear":
  "الجزء الدائم من القص"
"The lateral stiffness of the walls and braces alone, as force per length":
  "الجساءة الجانبية للحوائط والشكالات وحدها، قوة لكل وحدة طول"
"The height between joint centres":
  "الارتفاع بين مركزي الوصلتين"
"The total vertical load, by load case":
  "الحمل الرأسي الكلي، لكل حالة تحميل"
"The total factored vertical load, by combination":
  "الحمل الرأسي الأقصى الكلي، لكل تركيب"
"TBDY: the seismic weight of this storey and all above it":
  "في TBDY: الوزن الزلزالي لهذا الدور وكل ما فوقه"
"Sway along x, which magnifies My: braced, sway or {shear, drift}":
  "الإزاحة في اتجاه x، وهي تكبر My: إما braced أو sway أو {shear, drift}"
"Sway along y, which magnifies Mx: braced, sway or {shear, drift}":
  "الإزاحة في اتجاه y، وهي تكبر Mx: إما braced أو sway أو {shear, drift}"
"The wall's thickness":
  "سمك الحائط"
"Its length in plan":
  "طوله في المسقط"
"The direction of its length: x or y":
  "اتجاه طوله: x أو y"
"The number of such walls":
  "عدد الحوائط المماثلة"
"The building's height above its foundation":
  "ارتفاع المبنى فوق أساساته"
"The number of storeys":
  "عدد الأدوار"
"The whole service load of the building":
  "حمل التشغيل الكلي للمبنى"
"The concrete of the walls":
  "خرسانة الحوائط"
"The shear walls":
  "حوائط القص"
"The vertical load: an expression such as D + 0.25L, or a combination's name":
  "الحمل الرأسي: صيغة مثل D + 0.25L، أو اسم تركيب"
"The deflection amplification factor":
  "معامل تكبير الإزاحة"
"The ratio of shear demand to shear capacity":
  "نسبة القص المؤثر إلى مقاومة القص"
"Eurocode's k1 or k2, in place of the members":
  "قيمة k1 أو k2 في الكود الأوروبي، بدلا من العناصر"
"Your own eccentricity for the imperfection, in place of Eurocode's":
  "لامركزية عيوب التنفيذ كما تحددها، بدلا من قيمة الكود الأوروبي"
"Your own factor c for the shape of the curvature, in Eurocode's nominal curvature":
  "المعامل c لشكل الانحناء كما تحدده، في طريقة الانحناء الاسمي بالكود الأوروبي"
"The effective creep ratio, in place of working it out":
  "نسبة الزحف الفعالة، بدلا من حسابها"

# parsing/schema/loads.py
"The kind of load, such as dead, live or wind":
  "نوع الحمل، مثل dead أو live أو wind"
"The share that stays on the column: by default 1 for dead load and earth pressure, else 0":
  "النسبة التي تدوم على العمود: وهي افتراضيا 1 للحمل الميت وضغط التربة، و 0 لغيرهما"
"The name of a group of cases, such as patterns of live load, that act one at a time":
  "اسم مجموعة حالات لا تؤثر معا، كأوضاع الحمل الحي"
"An earthquake's direction: x or y":
  "اتجاه الزلزال: x أو y"
"Whether an earthquake's forces lack signs, as a spectrum's do":
  "هل قوى الزلزال بلا إشارات، كقوى طيف الاستجابة"
"The name of a standard set of combinations":
  "اسم مجموعة قياسية من التراكيب"
"ASCE and ACI: the factor on live load that accompanies another load. ECP: its share with an earthquake":
  "في ASCE و ACI: معامل الحمل الحي المصاحب لحمل آخر. وفي ECP: نسبته مع الزلزال"
"The moment at the top":
  "العزم عند الأعلى"
"The moment at the bottom":
  "العزم عند الأسفل"
"The greatest moment between the ends, where load acts there":
  "أكبر عزم بين الطرفين، إن أثر حمل بينهما"
"The axial force. Compression is positive":
  "القوة المحورية. الضغط موجب"
"The moment about x, as {top, bottom} or one value. Positive compresses the +y face":
  "العزم حول x، بالصيغة {top, bottom} أو قيمة واحدة. والموجب يضغط الوجه +y"
"The moment about y, as {top, bottom} or one value. Positive compresses the +x face":
  "العزم حول y، بالصيغة {top, bottom} أو قيمة واحدة. والموجب يضغط الوجه +x"
"The shear along x. By default it follows from the end moments My":
  "القص في اتجاه x. ويحسب افتراضيا من عزمي الطرفين My"
"The shear along y. By default it follows from the end moments Mx":
  "القص في اتجاه y. ويحسب افتراضيا من عزمي الطرفين Mx"
"The sustained part of P. By default, all of it":
  "الجزء الدائم من P. وهو افتراضيا الحمل كله"
"The part of Mx that sway causes":
  "الجزء الناتج عن الإزاحة من Mx"
"The part of My that sway causes":
  "الجزء الناتج عن الإزاحة من My"
"The share that stays on the column: by default 1 for dead load and earth pressure, else 0, but 0.3 for live load under Eurocode":
  "النسبة الدائمة على العمود: هي 1 للحمل الميت وضغط التربة و 0 لغيرهما ما لم تحدد، و 0.3 للحمل الحي في الكود الأوروبي"
"The factor on live load that accompanies another load. ECP: its share with an earthquake":
  "معامل الحمل الحي المصاحب لحمل آخر. وفي ECP نسبته مع الزلزال"
"Write {0}. Sets differ in their factors, so write any other out by name, like {U1: 1.2D + 1.6L}":
  "اكتب {0+}. وتختلف المجموعات في معاملاتها، فاكتب تراكيب غيرها بأسمائها، مثل {U1: 1.2D + 1.6L}"

# parsing/schema/particulars.py
"The revision's letter or number":
  "حرف الإصدار أو رقمه"
"Its date, year first":
  "تاريخه، بدءا بالسنة"
"What changed":
  "ما تغير"
"Who prepared it":
  "من أعده"
"Who checked it":
  "من راجعه"
"Who approved it":
  "من اعتمده"
"The firm's name":
  "اسم المكتب"
"A PNG, JPEG or SVG file, by its path from the project's folder":
  "ملف PNG أو JPEG أو SVG، بمساره من مجلد المشروع"
"The project's name, as text or as {en, ar}":
  "اسم المشروع، نصا أو بالصيغة {en, ar}"
"The job number":
  "رقم المشروع"
"The owner or client":
  "المالك أو العميل"
"The site":
  "الموقع"
"The engineering office: its name, or {name, logo}":
  "المكتب الهندسي: اسمه، أو {name, logo}"
"Oldest first; the last is the current one":
  "الأقدم أولا؛ والأخير هو الحالي"
"Your own notes, printed in the report":
  "ملاحظاتك، وتطبع في التقرير"
"The formula for a column's flexural stiffness EI":
  "معادلة جساءة الانحناء EI للعمود"
"How sway moments are magnified":
  "طريقة تكبير عزوم الإزاحة"
"The radius of gyration: exact, or 0.3h and 0.25D":
  "نصف قطر القصور الذاتي: بدقة، أو 0.3h و 0.25D"
"With member_end, bottom moments are negated on reading":
  "مع member_end تعكس إشارة العزوم السفلية عند القراءة"
"Where the limit on second-order moments is judged":
  "موضع تطبيق حد عزوم الدرجة الثانية"
"The paper size":
  "مقاس الورق"
"The regional set of Arabic terms":
  "مجموعة المصطلحات العربية الإقليمية"
"The colour of headings and rules, such as '#1f3a5f'":
  "لون العناوين والخطوط، مثل '#1f3a5f'"
"The pale colour behind table heads":
  "اللون الفاتح خلف عناوين الجداول"
"A CSS file applied after the report's own":
  "ملف CSS يطبق بعد ملف التقرير"
"A folder of templates that replace blocks of the report":
  "مجلد قوالب تحل محل أجزاء من التقرير"
"The sizes that 'bars: auto' may use":
  "المقاسات المتاحة مع 'bars: auto'"
"The sizes that 'ties: auto' may use":
  "المقاسات المتاحة مع 'ties: auto'"
"Groups the columns that have 'bars: auto' into at most this many types":
  "يجمع الأعمدة التي لها 'bars: auto' في نماذج لا يزيد عددها على هذا"
"Groups them into as few types as this much more steel allows, such as 10 %":
  "يجمعها في أقل عدد من النماذج تسمح به هذه الزيادة في الحديد، مثل 10 %"
"Eurocode's method for slender columns. Under another code, general adds a second opinion":
  "طريقة الكود الأوروبي للأعمدة النحيفة. وفي غيره يضيف general رأيا ثانيا"

# parsing/schema/sections.py
"Concrete to {0}: the {1} strength":
  "خرسانة وفق {0+}: المقاومة {1+}"
"The concrete's modulus, in place of the code's formula":
  "معاير مرونة الخرسانة، بدلا من معادلة الكود"
"The concrete's density or unit weight, from which its modulus follows":
  "كثافة الخرسانة أو وزنها الحجمي، ومنه يحسب معاير مرونتها"
"The largest size of aggregate":
  "المقاس الأكبر للركام"
"Steel: the yield strength":
  "الحديد: إجهاد الخضوع"
"The steel's modulus":
  "معاير مرونة الحديد"
"A point has two coordinates, not {0}":
  "للنقطة إحداثيان، والمذكور {0}"
"Write it like [100 mm, 62.5 mm], with no decimal comma inside the brackets":
  "اكتبها على مثال [100 mm, 62.5 mm]، دون فاصلة عشرية داخل القوسين"
"The coordinate along x":
  "الإحداثي في اتجاه x"
"The coordinate along y":
  "الإحداثي في اتجاه y"
"This bar's size, where it differs from the others'":
  "مقاس هذا السيخ، إن خالف غيره"
"The bar size, such as 20 mm or No. 8":
  "مقاس السيخ، مثل 20 mm أو No. 8"
"Rectangle: the bars on one face of side b, corners included":
  "للمستطيل: عدد الأسياخ على وجه واحد طوله b، بما فيها أسياخ الأركان"
"Rectangle: the bars on one face of side h, corners included":
  "للمستطيل: عدد الأسياخ على وجه واحد طوله h، بما فيها أسياخ الأركان"
"Rectangle: the size of the four corner bars, where it differs":
  "للمستطيل: مقاس أسياخ الأركان الأربعة، إن اختلف"
"The number of bars. In a circle, the first is on +y":
  "عدد الأسياخ. وفي الدائرة يقع أولها على +y"
"From the face to the centre of a bar. It overrides the cover":
  "المسافة من الوجه إلى مركز السيخ. وهي تغلب الغطاء"
"Bars at points: from the centre of a rectangle or circle, or in a polygon's own coordinates":
  "أسياخ عند نقاط: من مركز المستطيل أو الدائرة، أو بإحداثيات المضلع نفسه"
"The tie size, such as 10 mm or No. 3":
  "مقاس الكانة، مثل 10 mm أو No. 3"
"The spacing along the column":
  "المسافة على طول العمود"
"The closer spacing within the end zones, in a project with 'seismic'":
  "المسافة الأصغر في منطقتي الطرفين، في مشروع فيه 'seismic'"
"The legs that end on a face of side b":
  "عدد الفروع المنتهية عند وجه طوله b"
"The legs that end on a face of side h":
  "عدد الفروع المنتهية عند وجه طوله h"
"The spiral's bar size":
  "مقاس سيخ الحلزون"
"Its pitch, centre to centre":
  "خطوته، من المركز إلى المركز"
"The shape is rectangle, circle or polygon":
  "الشكل: rectangle أو circle أو polygon"
"Rectangle: the side along x":
  "للمستطيل: الضلع في اتجاه x"
"Rectangle: the side along y, which Mx bends":
  "للمستطيل: الضلع في اتجاه y، وهو الذي يحنيه Mx"
"Circle: the diameter":
  "للدائرة: القطر"
"Polygon: its corners in order, each as [x, y]":
  "للمضلع: أركانه بالترتيب، كل منها بالصيغة [x, y]"
"Polygon: a list of holes, each a list of corners":
  "للمضلع: قائمة فتحات، كل منها قائمة أركان"
"The name of a concrete under 'materials'":
  "اسم خرسانة تحت 'materials'"
"The name of a steel under 'materials'":
  "اسم حديد تحت 'materials'"
"The steel of the ties or spiral, where it differs":
  "حديد الكانات أو الحلزون، إن اختلف"
"The clear cover to the ties":
  "الغطاء الصافي حتى الكانات"
"The longitudinal bars, or auto":
  "الأسياخ الطولية، أو auto"
"The ties, or auto":
  "الكانات، أو auto"
"Circle: a spiral in place of ties, or auto":
  "للدائرة: حلزون بدلا من الكانات، أو auto"
"The lap length provided":
  "طول الوصلة المنفذ"
"How the bars are joined: lapped at one level, staggered so that half lap at a time, or by couplers":
  "طريقة وصل الأسياخ: بالتراكب عند منسوب واحد، أو تبادليا فيوصل نصفها كل مرة، أو بوصلات ميكانيكية"
"Where the bars lap, in a project with 'seismic': at the middle of the height, or at the bottom":
  "موضع الوصلة في مشروع فيه 'seismic': منتصف الارتفاع أو أسفله"
"What the cover must protect against":
  "ما يجب أن يحمي منه الغطاء"
"The air's relative humidity, such as 50 %":
  "الرطوبة النسبية للهواء، مثل 50 %"
"The concrete's age when it is loaded, in days":
  "عمر الخرسانة عند تحميلها، بالأيام"
"The cement's class: S, N or R":
  "فئة الأسمنت: S أو N أو R"
"The concrete's final creep coefficient, or {humidity, age} from which Eurocode finds it":
  "معامل الزحف النهائي للخرسانة، أو {humidity, age} ليحسبه الكود الأوروبي منهما"
"The closer spacing within the end zones, in a project with 'seismic' or to Eurocode":
  "المسافة المكثفة في منطقتي الطرفين، في مشروع فيه 'seismic' أو وفق الكود الأوروبي"

# parsing/schema/seismic.py
"an area, or bars such as 4Ø22":
  "مساحة، أو أسياخ مثل 4Ø22"
"The class of the frames along x, which bend a column about y":
  "فئة الإطارات في اتجاه x، وهي تحني العمود حول y"
"The class of the frames along y, which bend a column about x":
  "فئة الإطارات في اتجاه y، وهي تحني العمود حول x"
"The top steel at the joint's face: an area, or bars such as 4Ø22":
  "التسليح العلوي عند وجه الوصلة: مساحة، أو أسياخ مثل 4Ø22"
"The bottom steel at the joint's face":
  "التسليح السفلي عند وجه الوصلة"
"The slab's bars that act with the top steel":
  "أسياخ البلاطة التي تعمل مع التسليح العلوي"
"The largest bar, where the steel is given as an area":
  "أكبر سيخ، إن ذكر التسليح مساحة"
"The steel of its bars. By default, the column's":
  "حديد أسياخها. وهو افتراضيا حديد العمود"
"From its top and bottom faces to the bars' centre":
  "المسافة من وجهيها العلوي والسفلي إلى مركز الأسياخ"
"From its axis to the column's":
  "المسافة من محورها إلى محور العمود"
"The width of slab that acts with it in compression":
  "عرض البلاطة الذي يعمل معها في الضغط"
"Whether its bars end in the joint. By default, if no beam lies opposite":
  "هل تنتهي أسياخها في الوصلة. وذلك افتراضيا إن لم تقابلها كمرة"
"Its strength with the top in tension, in place of that of its bars":
  "مقاومتها والشد في الأعلى، بدلا من المحسوبة من أسياخها"
"Its strength with the bottom in tension":
  "مقاومتها والشد في الأسفل"
"ACI 318: its probable strength with the top in tension":
  "في ACI 318: مقاومتها المحتملة والشد في الأعلى"
"ACI 318: its probable strength with the bottom in tension":
  "في ACI 318: مقاومتها المحتملة والشد في الأسفل"
"The storeys at whose top the beams lie, by name, pattern or range":
  "الأدوار التي تقع الكمرات في أعلاها، بالاسم أو النمط أو المدى"
"The columns beneath the joints, by label or name":
  "الأعمدة الواقعة تحت الوصلات، بالرمز أو الاسم"
"The direction in which the beams run: x or y":
  "اتجاه الكمرات: x أو y"
"Only beams of this width":
  "الكمرات التي بهذا العرض فقط"
"Only beams of this depth":
  "الكمرات التي بهذا العمق فقط"
"Its own class, such as gravity for a column outside the lateral system":
  "فئته الخاصة، مثل gravity لعمود خارج النظام المقاوم للأحمال الجانبية"
"Whether it carries a wall that stops above it":
  "هل يحمل حائطا يتوقف فوقه"
"A short column: the height that walls or spandrels leave free":
  "للعمود القصير: الارتفاع الذي تتركه الحوائط أو الكمرات حرا"
"Outside the lateral system: whether you have shown that the design drift leaves it within its strength":
  "خارج النظام المقاوم للأحمال الجانبية: هل أثبت أن الإزاحة التصميمية تبقيه ضمن مقاومته"
"The storeys that the rule covers, by name, pattern or range":
  "الأدوار التي تشملها القاعدة، بالاسم أو النمط أو المدى"
"The columns that the rule covers, by label or name":
  "الأعمدة التي تشملها القاعدة، بالرمز أو الاسم"
"The class of the frames: one word, or {along_x, along_y}":
  "فئة الإطارات: كلمة واحدة، أو {along_x, along_y}"
"The design acceleration at short periods, in g. The vertical component is 0.2 SDS times the dead load":
  "العجلة التصميمية عند الأزمنة الدورية القصيرة، بوحدة g. والمركبة الرأسية هي 0.2 SDS مضروبة في الحمل الميت"
"The vertical component as a factor on the dead load, in place of SDS":
  "المركبة الرأسية معاملا للحمل الميت، بدلا من SDS"
"ACI 318: the redundancy factor ρ":
  "في ACI 318: معامل الوفرة ρ"
"The overstrength factor: Ω0, or D":
  "معامل المقاومة الزائدة: Ω0 أو D"
"TBDY: the behaviour factor":
  "في TBDY: معامل السلوك"
"ACI 318: the seismic design category":
  "في ACI 318: فئة التصميم الزلزالي"
"The share of the other direction's earthquake that a standard set adds":
  "النسبة التي تضيفها المجموعة القياسية من زلزال الاتجاه الآخر"
"The factored loads that hold an earthquake, by name or pattern":
  "الأحمال القصوى التي تشمل زلزالا، بالاسم أو النمط"
"TBDY: whether every column of each storey is listed, as α needs":
  "في TBDY: هل أدرجت جميع أعمدة كل دور، كما يتطلب α"
"Rules that give beams their steel. A later rule overrides an earlier one, key by key":
  "القواعد التي تحدد تسليح الكمرات. والقاعدة اللاحقة تغلب السابقة مفتاحا مفتاحا"
"A CSV or XLSX file whose rows are further rules for beams":
  "ملف CSV أو XLSX صفوفه قواعد أخرى للكمرات"
"Rules that give columns the keys of a column's 'seismic'":
  "القواعد التي تحدد للأعمدة مفاتيح 'seismic' الخاصة بالعمود"

# parsing/schema/short_forms.py
"The sides of a square differ":
  "ضلعا المربع مختلفان"
"Write 'shape: rectangle', or give one side":
  "اكتب 'shape: rectangle'، أو اذكر ضلعا واحدا"
"The column's loads are given in two ways":
  "أحمال العمود مذكورة بطريقتين"
"Give every combination under 'factored_loads', or use 'loads'":
  "اذكر كل تركيب تحت 'factored_loads'، أو استخدم 'loads'"

# parsing/schema/sizing.py
"The beam's width":
  "عرض الكمرة"
"The depth whose weight counts":
  "العمق الذي يحسب وزنه"
"The length of such beams that the column carries on one floor":
  "طول ما يحمله العمود من هذه الكمرات في سقف واحد"
"Weight per length of wall":
  "وزن وحدة الطول من الحائط"
"The length of such walls that the column carries on one floor":
  "طول ما يحمله العمود من هذه الحوائط في سقف واحد"
"The number of floors carried":
  "عدد الأسقف المحمولة"
"A factor for own weight and continuity":
  "معامل للوزن الذاتي والاستمرارية"
"The area on one floor":
  "المساحة في سقف واحد"
"The slab's thickness":
  "سمك البلاطة"
"Superimposed dead load per area":
  "الحمل الميت الإضافي لوحدة المساحة"
"Live load per area":
  "الحمل الحي لوحدة المساحة"
"The beams carried":
  "الكمرات المحمولة"
"The walls carried":
  "الحوائط المحمولة"
"Further dead load on each floor":
  "حمل ميت آخر على كل سقف"
"Further live load on each floor":
  "حمل حي آخر على كل سقف"
"Of the slab and beams: by default 25 kN/m3, 2.5 tf/m3 or 150 pcf, by the project's units":
  "للبلاطة والكمرات: وهو افتراضيا 25 kN/m3 أو 2.5 tf/m3 أو 150 pcf، حسب وحدات المشروع"
"The case that takes the dead load, if there are several":
  "الحالة التي يضاف إليها الحمل الميت، إن تعددت"
"The case that takes the live load, if there are several":
  "الحالة التي يضاف إليها الحمل الحي، إن تعددت"
"The name of its concrete":
  "اسم خرسانته"
"The name of its steel":
  "اسم حديده"
"The steel ratio chosen, such as 1 %":
  "نسبة التسليح المختارة، مثل 1 %"
"The factored axial load":
  "الحمل المحوري الأقصى"
"The floors from which the load follows, in place of P":
  "الأسقف التي يحسب منها الحمل، بدلا من P"
"One side, if it is fixed. By default the column is square":
  "أحد الضلعين إن كان محددا. والعمود افتراضيا مربع"
"Sides are rounded up to a multiple of this: by default 50 mm, or 2 in":
  "تقرب الأضلاع بالزيادة إلى مضاعف هذه القيمة: وهي افتراضيا 50 mm أو 2 in"

# parsing/schema/values.py
"{0} is not positive":
  "القيمة {0} غير موجبة"
"{0} is negative":
  "القيمة {0} سالبة"
"Give a value from {0} to {1} {2}":
  "اذكر قيمة من {0} إلى {1} {2}"
"Give a number from {0} to {1}":
  "اذكر رقما من {0} إلى {1}"
"a number":
  "رقم"
"Give a whole number from {0} to {1}":
  "اذكر عددا صحيحا من {0} إلى {1}"
"{0} is not a whole number":
  "{0} ليس عددا صحيحا"
"a whole number":
  "عدد صحيح"
"{0} is not a choice here":
  "{0} ليس من الخيارات هنا"
"one word":
  "كلمة واحدة"
"{0} is a {1}, not a {2}":
  "{0} من نوع {1*}، والمطلوب {2*}"
"the name of a {0}":
  "اسم {0*}"
"Use one line of 1 to {0} characters":
  "استخدم سطرا واحدا عدد حروفه من 1 إلى {0}"
"{0} is neither true nor false":
  "{0} ليس true ولا false"
"Write true or false":
  "اكتب true أو false"
"{0} is ambiguous: the day or the month may come first":
  "{0} يحتمل قراءتين: قد يبدأ باليوم أو بالشهر"
"{0} is not a date":
  "{0} ليس تاريخا"
"Write year, month and day, like 2025-03-31":
  "اكتب السنة فالشهر فاليوم، مثل 2025-03-31"
"{0} is not a colour":
  "{0} ليس لونا"
"Give its red, green and blue in quotes, like '#1f3a5f'":
  "اذكر مقادير الأحمر والأخضر والأزرق بين علامتي اقتباس، مثل '#1f3a5f'"
"a name":
  "اسم"
"true or false":
  "true أو false"
"a date":
  "تاريخ"
"a colour":
  "لون"
"The text in English":
  "النص بالإنجليزية"
"The text in Arabic":
  "النص بالعربية"
"The text is empty":
  "النص فارغ"
"Give 'en', 'ar' or both":
  "اذكر 'en' أو 'ar' أو كليهما"
"{0} is a grade, not a stress":
  "{0} رتبة وليست إجهادا"
"Give one strength and its unit. C25/30 is 25 MPa on cylinders and 30 MPa on cubes; steel 360/520 yields at 360 MPa":
  "اذكر مقاومة واحدة ووحدتها. فالرتبة C25/30 هي 25 MPa للأسطوانة و 30 MPa للمكعب، والصلب 360/520 يخضع عند 360 MPa"

# parsing/spelling.py
"{0} and so on":
  "{0} وغيرها"
"Write {0} if that is meant; the choices are {1}":
  "اكتب {0} إن كان هو المقصود؛ والخيارات هي {1+}"
"{0}. Or define it":
  "{0+}. أو عرفه"
"Define it":
  "عرفه"
"No {0} is named {1}":
  "لا يوجد ما اسمه {1} من نوع {0*}"
"{0} under '{1}'":
  "{0+} تحت '{1}'"

# parsing/vocabulary.py
"fcd fyd fywd": ~
"That is a design strength. Give the strength before any safety factor":
  "هذه مقاومة تصميمية. اذكر المقاومة قبل أي معامل أمان"
"fyt fyst fyw fywk fyh": ~
"Give the ties' steel as a material of its own, and name it under 'tie_steel'":
  "عرف حديد الكانات مادة مستقلة، واذكر اسمها تحت 'tie_steel'"
"That is an effective length. Give 'clear_height', and the ends or k":
  "هذا طول انبعاج. اذكر الارتفاع الصافي 'clear_height'، وحالة الطرفين أو المعامل k"
"d' dc": ~
"Give the distance to a bar's centre as 'edge' under 'bars'; 'cover' is clear to the ties":
  "اذكر المسافة إلى مركز السيخ بالمفتاح 'edge' تحت 'bars'؛ أما 'cover' فهو الغطاء الصافي حتى الكانات"
"m mu md m1 m2 m3": ~
"Name the axis: Mx bends the side h, and My the side b":
  "حدد المحور: Mx يحني الضلع h، و My يحني الضلع b"
"That is a factored load. Give it under 'factored_loads'":
  "هذا حمل أقصى. اذكره تحت 'factored_loads'"
"Give it under 'loads' by load case, or as Pu, Mux and Muy if it is factored":
  "اذكره تحت 'loads' لكل حالة تحميل، أو بالرموز Pu و Mux و Muy إن كان حملا أقصى"
"m mu md": ~
"Name the axis: Mux bends the side h, and Muy the side b":
  "حدد المحور: Mux يحني الضلع h، و Muy يحني الضلع b"
"fcm fct fctk fctm fu fsu fs": ~
"That is another stress. Give the specified strength in compression, or at yield":
  "هذا إجهاد آخر. اذكر المقاومة المميزة في الضغط، أو إجهاد الخضوع"
"he le lk lo l0 klu effectivelength bucklinglength": ~
"bx by width depth size": ~
"Give b, the side along x, and h, the side along y, which Mx bends":
  "اذكر b وهو الضلع في اتجاه x، و h وهو الضلع في اتجاه y الذي يحنيه Mx"
"v vu vd q qu v2 v3": ~
"Name the direction: Vy goes with Mx, and Vx with My":
  "حدد الاتجاه: Vy يصاحب Mx، و Vx يصاحب My"
"pw ps pser pd pl": ~
"That is a service load. Give it under 'loads' by load case":
  "هذا حمل تشغيل. اذكره تحت 'loads' حسب حالة التحميل"
"p n mx my pd pl pw ps": ~
"v vu vd q qu": ~
"Name the direction: Vuy goes with Mux, and Vux with Muy":
  "حدد الاتجاه: Vuy يصاحب Mux، و Vux يصاحب Muy"

# parsing/yaml_document.py
"The file is nested more than {0} levels deep":
  "يزيد تداخل مستويات الملف على {0}"
"Remove the extra levels":
  "احذف المستويات الزائدة"
"Delete it":
  "احذفه"
"The text holds the control character U+{0}":
  "في النص حرف التحكم U+{0}"
"YAML does not allow a tab here":
  "لا يسمح YAML بحرف الجدولة (Tab) هنا"
"Use spaces instead":
  "استخدم الفراغات بدلا منه"
"it cannot be read":
  "تتعذر قراءته"
"Line up the keys of a block, put a space after each colon, and quote text that holds a colon":
  "حاذ مفاتيح المجموعة الواحدة، وضع فراغا بعد كل نقطتين، وضع النص الذي فيه نقطتان بين علامتي اقتباس"
"Remove the lines of backticks that came with the pasted text":
  "احذف أسطر العلامات ``` التي جاءت مع النص الملصق"
"Use single quotes round text that holds a backslash":
  "ضع النص الذي فيه شرطة مائلة عكسية بين علامتي اقتباس مفردتين"
"Close the bracket or quote that opens on this line, and separate its items with commas":
  "أغلق القوس أو علامة الاقتباس المفتوحة في هذا السطر، وافصل بين العناصر بفواصل"
"simple key": ~
"This is not valid YAML: {0}":
  "هذا ليس YAML صالحا: {0+}"
"A value is longer than {0} characters":
  "يزيد طول إحدى القيم على {0} حرف"
"Shorten it":
  "اختصرها"
"Delete it, or use single quotes":
  "احذفه، أو استخدم علامتي اقتباس مفردتين"
"Write {0} in quotes":
  "اكتب {0} بين علامتي اقتباس"
"The alias *{0} has no finished anchor before it":
  "الإحالة *{0} لا تسبقها علامة مكتملة"
"Mark an earlier value, outside this one, with &{0}":
  "علم قيمة سابقة، خارج هذه، بالعلامة &{0}"
"Aliases expand to far more than any project needs":
  "الإحالات تتوسع إلى أكثر بكثير مما يحتاج إليه أي مشروع"
"Use fewer nested aliases":
  "قلل الإحالات المتداخلة"
"The file holds several YAML documents":
  "في الملف عدة مستندات YAML"
"Keep one, and remove the '---'":
  "أبق واحدا، واحذف '---'"
"A key must be plain text":
  "يجب أن يكون المفتاح نصا عاديا"
"Remove the extra brackets, or quote the key":
  "احذف الأقواس الزائدة، أو ضع المفتاح بين علامتي اقتباس"
"{0} as {1} (letter case does not count)":
  "{0} بالاسم {1} (لا فرق بين الحروف الكبيرة والصغيرة)"
"Duplicate key: it is already on line {0}{1}":
  "مفتاح مكرر: فهو موجود في السطر {0}{1+}"
"Remove or rename one of the two":
  "احذف أحدهما أو غير اسمه"
"Only a block of keys can be merged":
  "لا تدمج إلا مجموعة مفاتيح"
"Write it like <<: *section":
  "اكتبه على مثال <<: *section"
"Duplicate key":
  "مفتاح مكرر"
"Merge several blocks as a list: <<: [*first, *second]":
  "ادمج عدة مجموعات في قائمة: <<: [*first, *second]"
"The YAML tag {0} is not allowed":
  "وسم YAML {0} غير مسموح به"
"Remove it, or quote text that starts with !":
  "احذفه، أو ضع النص الذي يبدأ بالعلامة ! بين علامتي اقتباس"

# reading/blocks/adjoining.py
"The column adjoins itself":
  "العمود مجاور لنفسه"
"Name the column beyond the joint, or give its section and length":
  "اذكر العمود الواقع بعد الوصلة، أو اذكر قطاعه وطوله"
"Column {0} has no storey to give its length":
  "ليس للعمود {0} دور يؤخذ منه طوله"
"Add its 'storey'":
  "أضف دوره 'storey'"

# reading/blocks/annex.py
"Add 'annex: recommended', 'annex: UK', or a block with your country's values":
  "أضف 'annex: recommended' أو 'annex: UK'، أو مجموعة مفاتيح بقيم بلدك"
"{0} leaves some values to each country, and none is chosen":
  "يترك {0} بعض القيم لكل بلد، ولم يحدد الملحق"

# reading/blocks/bar_faces.py
"{0} bars cannot lie symmetrically on a rectangle":
  "لا يمكن توزيع أسياخ عددها {0} بتماثل على مستطيل"
"Give an even number from 4 up, or each bar's place under 'at'":
  "اذكر عددا زوجيا لا يقل عن 4، أو موضع كل سيخ تحت 'at'"
"{0} bars can lie on these faces in more than one way":
  "يمكن توزيع أسياخ عددها {0} على هذه الأوجه بأكثر من طريقة"
"Write the one that is drawn, corners included: {0}":
  "اكتب التوزيع المرسوم، بما فيه أسياخ الأركان: {0+}"

# reading/blocks/beam_table.py
"Head its columns like storey, label, along, top_steel, bottom_steel":
  "اجعل عناوين أعمدته مثل storey, label, along, top_steel, bottom_steel"
"There is no table of beams with a row in it":
  "لا يوجد جدول كمرات فيه صفوف"
"{0} row {1}":
  "{0} الصف {1}"
"The row has no storey and no label":
  "ليس في الصف دور ولا اسم عمود"
"Fill in either, with * for all":
  "املأ أحدهما، والعلامة * تعني الجميع"
"Unknown header {0}":
  "العنوان {0} غير معروف"

# reading/blocks/beside_model.py
"Describe {0} too, as it stands in plan":
  "صف {0} أيضا كما يقع في المسقط"
"Some columns have this section turned by a right angle":
  "هذا القطاع مدار بزاوية قائمة في بعض الأعمدة"
"The model has no storey {0}":
  "ليس في النموذج الدور {0}"
"Give it under 'load_cases', like {0}: wind":
  "اذكره تحت 'load_cases'، مثل {0}: wind"
"The model does not say what kind of load {0} is":
  "النموذج لا يبين نوع الحمل {0}"
"The model's analysis has no P-delta":
  "تحليل النموذج لا يشمل P-delta"
"Remove this key, or analyse with P-delta":
  "احذف هذا المفتاح، أو أجر التحليل مع P-delta"

# reading/blocks/beside_table.py
"This contradicts 'sway_magnifier: {0}' under 'options'":
  "هذا يناقض 'sway_magnifier: {0}' تحت 'options'"
"Correct it, or remove that option":
  "صححه، أو احذف ذلك الخيار"
"The typed columns would not be magnified for sway either":
  "لن تكبر عزوم الإزاحة للأعمدة المكتوبة أيضا"
"Set 'sway_magnifier: second_order_forces' if their loads include P-delta; else move them elsewhere":
  "اكتب 'sway_magnifier: second_order_forces' إن شملت أحمالها P-delta؛ وإلا فانقلها إلى مشروع آخر"
"The table of forces has a column of this name":
  "في جدول القوى عمود بهذا الاسم"
"Rename this one, or skip that":
  "غير اسم هذا، أو استثن ذاك"

# reading/blocks/columns.py
"The column has both 'loads' and 'factored_loads'":
  "للعمود 'loads' و 'factored_loads' معا"
"a column with factored loads":
  "عمود له أحمال قصوى"
"Nothing is said of the floor":
  "لم يذكر شيء عن السقف"
"Add its 'concrete', a 'treatment', or both":
  "أضف خرسانته 'concrete' أو المعالجة 'treatment' أو كلتيهما"
"Only a rule of 'forces' can take this from a table":
  "لا تؤخذ هذه القيمة من جدول إلا في قواعد 'forces'"
"Type it here":
  "اكتبها هنا"
"a column that can buckle":
  "عمود قابل للانبعاج"
"The clear height is more than the height of storey {0}":
  "الارتفاع الصافي أكبر من ارتفاع الدور {0}"
"Correct one of the two; a column that passes a floor needs its own 'length' about this axis":
  "صحح إحدى القيمتين؛ والعمود الذي يتجاوز سقفا يلزمه 'length' حول هذا المحور"
"The clear height is more than the length between joint centres":
  "الارتفاع الصافي أكبر من الطول بين مركزي الوصلتين"
"Correct one of the two":
  "صحح إحدى القيمتين"
"Neither the ends nor k is given":
  "لم تذكر حالة الطرفين ولا المعامل k"
"Add 'top' and 'bottom', or k: {braced, sway}":
  "أضف 'top' و 'bottom'، أو k: {braced, sway}"
"Add it, as fixed, pinned, free, {psi} or {adjoining, beams}":
  "أضفه بإحدى الصيغ fixed أو pinned أو free أو {psi} أو {adjoining, beams}"
"The key '{0}' is missing":
  "المفتاح '{0}' ناقص"
"Both the ends and k are given":
  "ذكرت حالة الطرفين والمعامل k معا"
"Keep 'top' and 'bottom', or 'k'":
  "أبق 'top' و 'bottom'، أو 'k'"
"No value of k is given":
  "لم تذكر قيمة للمعامل k"
"Add 'braced', 'sway' or both":
  "أضف 'braced' أو 'sway' أو كليهما"
"an end whose psi is given":
  "طرف ذكرت له psi"
"The joint has no beams":
  "ليس عند الوصلة كمرات"
"Add 'beams' or 'psi'; with no restraint, write pinned":
  "أضف 'beams' أو 'psi'؛ وإن لم يوجد تقييد فاكتب pinned"
"a column that is named":
  "عمود مذكور باسمه"
"a column that is not named":
  "عمود غير مذكور باسمه"
"There is a moment about {0}, but 'about_{1}' is not_checked":
  "يوجد عزم حول {0}، لكن قيمة 'about_{1}' هي not_checked"
"Describe 'about_{0}' or make it restrained, or remove the moment":
  "صف 'about_{0}' أو اجعله restrained، أو احذف العزم"
"'{0}_sway' is a part of '{1}', which is not given":
  "'{0}_sway' جزء من '{1}'، وهو غير مذكور"
"Add '{0}', the whole moment":
  "أضف '{0}'، وهو العزم الكلي"
"the part that sway causes":
  "الجزء الناتج عن الإزاحة"
"Give the lasting part of P, with compression positive":
  "اذكر الجزء الدائم من P، والضغط موجب"
"The sustained load is a tension, but P is not":
  "الحمل الدائم شد، و P ليس كذلك"
"an end whose flexibility is given":
  "طرف أعطيت ليونته"

# reading/blocks/combinations.py
"a load that is not an earthquake":
  "حمل غير زلزالي"
"Two combinations are named {0}":
  "يوجد تركيبان باسم {0}"
"Rename one":
  "غير اسم أحدهما"
"The combination contains itself: {0}":
  "التركيب يحتوي نفسه: {0}"
"Write one of them in load cases":
  "اكتب أحدها بدلالة حالات التحميل"
"Combinations nest over {0} deep":
  "التراكيب تتداخل بعمق يزيد على {0}"
"Write some in load cases":
  "اكتب بعضها بدلالة حالات التحميل"
"The combination has too many ± signs in all":
  "مجموع إشارات ± في التركيب أكثر من المسموح"
"Check its signs":
  "راجع إشاراته"
"{0} and {1} are alternatives, and cannot act together":
  "{0} و {1} بديلان، ولا يؤثران معا"
"Write a combination for each, or remove their 'one_of'":
  "اكتب تركيبا لكل منهما، أو احذف 'one_of' منهما"
"The set {0} has no live-load factor to choose":
  "ليس في المجموعة {0} معامل للحمل الحي يمكن اختياره"
"The set {0} allows no factor below {1}":
  "المجموعة {0} لا تسمح بمعامل أقل من {1}"
"Give a number from {0} to 1":
  "اذكر رقما من {0} إلى 1"
"The set {0} has no rule here for a load of kind {1}":
  "ليس للمجموعة {0} هنا قاعدة لحمل من النوع {1}"
"Write the combinations out; the set covers {0}":
  "اكتب التراكيب صراحة؛ فالمجموعة تشمل {0+}"
"There are no load cases to combine":
  "لا توجد حالات تحميل لتركيبها"
"Add 'load_cases', or remove 'combinations'":
  "أضف 'load_cases'، أو احذف 'combinations'"
"The set gives more than {0} combinations":
  "يزيد عدد تراكيب المجموعة على {0}"
"Use fewer load cases":
  "قلل حالات التحميل"
"The other cases of this group are of kind {0}":
  "سائر حالات هذه المجموعة من النوع {0}"
"Give each kind a group of its own":
  "اجعل لكل نوع مجموعة خاصة به"

# reading/blocks/confirmations.py
"outside the project's folder":
  "خارج مجلد المشروع"
"Allow the firm's folder with --allow FOLDER, or once for all with the variable CALCDOC_ALLOW":
  "اسمح بمجلد المكتب بالخيار --allow FOLDER، أو دائما بالمتغير CALCDOC_ALLOW"

# reading/blocks/modelled.py
"The model has a column of this name":
  "في النموذج عمود بهذا الاسم"
"Rename this one":
  "غير اسم هذا"

# reading/blocks/outlines.py
"The hole is not wholly inside the outline":
  "الفتحة ليست بكاملها داخل المحيط"
"Move it clear of the faces":
  "أبعدها عن الأوجه"
"The hole overlaps or touches another":
  "الفتحة تتداخل مع أخرى أو تلامسها"
"Part them, or make them one":
  "افصل بينهما، أو اجعلهما فتحة واحدة"
"The polygon's size is out of range":
  "أبعاد المضلع خارج المدى المسموح"
"Check the units of its points":
  "راجع وحدات نقاطه"
"The polygon crosses or touches itself, or has no area":
  "المضلع يقطع نفسه أو يلامسها، أو لا مساحة له"
"List its corners in order round the edge":
  "اذكر أركانه بترتيبها على المحيط"

# reading/blocks/particulars.py
"Revision {0} is listed twice":
  "الإصدار {0} مدرج مرتين"
"Give each its own id":
  "اجعل لكل إصدار id خاصا به"
"{0} is not the image that a logo must be":
  "{0} ليس صورة تصلح شعارا"
"Save it as PNG, JPEG or SVG":
  "احفظه بصيغة PNG أو JPEG أو SVG"
"The folder holds no .html file":
  "ليس في المجلد ملف .html"
"Put the templates in it, or remove the key":
  "ضع القوالب فيه، أو احذف المفتاح"
"{0} is not text":
  "{0} ليس نصا"
"Save it as UTF-8":
  "احفظه بترميز UTF-8"

# reading/blocks/project.py
"Loads are given by case, but the project has no combinations":
  "الأحمال مذكورة لكل حالة، لكن ليس في المشروع تراكيب"
"Add 'combinations', as expressions or a standard set such as ASCE 7-16, or give 'factored_loads'":
  "أضف 'combinations' صيغا أو مجموعة قياسية مثل ASCE 7-16، أو اذكر 'factored_loads'"

# reading/blocks/sections.py
"'bars: auto'": ~
"bars at given points":
  "أسياخ عند نقاط محددة"
"a bar without a size of its own":
  "سيخ ليس له مقاس خاص"
"The section has neither a cover nor an edge distance":
  "ليس للقطاع غطاء ولا مسافة إلى مركز السيخ"
"Add 'cover', clear to the ties, or 'edge' under 'bars', from the face to a bar's centre":
  "أضف 'cover' وهو الغطاء الصافي حتى الكانات، أو 'edge' تحت 'bars' وهي المسافة من الوجه إلى مركز السيخ"
"The section has no ties or spiral":
  "ليس للقطاع كانات ولا حلزون"
"Add ties: {size, spacing}, or ties: auto":
  "أضف ties: {size, spacing}، أو ties: auto"
"The section has both ties and a spiral":
  "للقطاع كانات وحلزون معا"
"A spiral needs a circle, not a {0}":
  "الحلزون يحتاج إلى دائرة، والقطاع {0*}"
"Use 'ties' instead":
  "استخدم 'ties' بدلا منه"
"The {0} is less than the bar's own diameter":
  "قيمة {0} أقل من قطر السيخ نفسه"
"Check its unit":
  "راجع وحدتها"
"The end spacing is wider than 'spacing', or less than the bar's own diameter":
  "مسافة الطرفين أكبر من 'spacing'، أو أقل من قطر السيخ نفسه"
"Give the closer of the two spacings here":
  "اذكر هنا أصغر المسافتين"
"{0} legs do not fit side by side":
  "لا يتسع المكان لفروع متجاورة عددها {0}"
"Use fewer legs":
  "قلل عدد الفروع"
"The bars lie outside the section: the edge distance leaves them no room in a side of {0} mm":
  "الأسياخ خارج القطاع: المسافة إلى مركز السيخ لا تترك لها مكانا في ضلع طوله {0} مم"
"The bars lie outside the section: the cover leaves them no room in a side of {0} mm":
  "الأسياخ خارج القطاع: الغطاء لا يترك لها مكانا في ضلع طوله {0} مم"
"Reduce it, or enlarge the section; check the units of both":
  "قلل القيمة، أو كبر القطاع؛ وراجع وحدتيهما"
"The bar lies":
  "يقع السيخ"
"The bars lie":
  "تقع الأسياخ"
"the polygon's own coordinates":
  "نقطة أصل إحداثيات المضلع"
"the centre of the section":
  "مركز القطاع"
"Move it inwards; points are measured from {0}":
  "حركه إلى الداخل؛ فالنقاط تقاس من {0+}"
"Increase 'edge'":
  "زد قيمة 'edge'"
"{0} outside the concrete, wholly or in part":
  "{0+} خارج الخرسانة كليا أو جزئيا"
"{0} so near the face that the ties would be outside the concrete":
  "{0+} قرب الوجه بحيث تخرج الكانات من الخرسانة"
"The bar overlaps bar {0}":
  "السيخ يتداخل مع السيخ {0}"
"Move one of the two":
  "حرك أحدهما"
"The bars overlap":
  "الأسياخ متداخلة"
"Use fewer or smaller bars, or enlarge the section":
  "قلل عدد الأسياخ أو قطرها، أو كبر القطاع"
"The material has {0}":
  "المذكور للمادة: {0+}"
"no strength":
  "لا مقاومة"
"Give one strength: {0} for a concrete, or fy for a steel":
  "اذكر مقاومة واحدة: {0+} للخرسانة، أو fy للحديد"
"a steel":
  "حديد"
"a concrete":
  "خرسانة"

# reading/blocks/seismic.py
"a project that gives SDS":
  "مشروع يذكر SDS"
"{0} adds at least {1} of the other direction":
  "يضيف {0} ما لا يقل عن {1} من الاتجاه الآخر"
"Remove the key":
  "احذف المفتاح"
"Remove 'seismic'":
  "احذف 'seismic'"
"{0} has no frame of class {1} here":
  "ليس في {0} هنا إطار من الفئة {1}"
"The beam's top and bottom bars pass each other":
  "الأسياخ العلوية والسفلية للكمرة يتجاوز بعضها بعضا"
"Check 'edge' and 'h'":
  "راجع 'edge' و 'h'"
"The flange is narrower than the web":
  "الشفة أضيق من العصب"
"Give its whole width":
  "اذكر عرضها الكلي"
"The probable strength is less than the nominal":
  "المقاومة المحتملة أقل من المقاومة الاسمية"
"Check both":
  "راجع القيمتين"
"No {0} matches {1}":
  "لا يوجد {0*} يطابق {1}"

# reading/blocks/seismic_rules.py
"The rule covers no {0}":
  "القاعدة لا تشمل أي {0*}"
"Correct it, or remove it":
  "صححها أو احذفها"

# reading/blocks/sizing.py
"The load must be given once":
  "يجب ذكر الحمل مرة واحدة"
"Give either 'P' or 'tributary'":
  "اذكر إما 'P' وإما 'tributary'"
"The floors have no dead load":
  "ليس للأسقف حمل ميت"
"Add 'slab' and 'area', or 'dead_force'":
  "أضف 'slab' و 'area'، أو 'dead_force'"
"The project has no combinations to factor these loads":
  "ليس في المشروع تراكيب تحول هذه الأحمال إلى أحمال قصوى"
"Add 'combinations'":
  "أضف 'combinations'"
"No load case is of the kind {0}":
  "لا توجد حالة تحميل من النوع {0}"
"Add one to 'load_cases'":
  "أضف واحدة إلى 'load_cases'"
"Several load cases are of the kind {0}":
  "توجد عدة حالات تحميل من النوع {0}"
"Name one with '{0}_case'":
  "حدد إحداها بالمفتاح '{0}_case'"

# reading/blocks/storeys.py
"The load of {0} is given twice":
  "حمل {0} مذكور مرتين"
"Nothing is said of this direction":
  "لم يذكر شيء عن هذا الاتجاه"
"Write braced, sway or {shear, drift}":
  "اكتب braced أو sway أو {shear, drift}"
"The sustained shear is more than the shear":
  "القص الدائم أكبر من القص الكلي"
"Give a part of it":
  "اذكر جزءا منه"
"a storey whose drift is given":
  "دور ذكرت إزاحته"
"The wall is thicker than it is long":
  "سمك الحائط أكبر من طوله"
"Check both sizes":
  "راجع البعدين"
"{0} stands for several loads":
  "{0} يمثل عدة أحمال"
"Give one, without ±":
  "اذكر حملا واحدا دون ±"

# reading/blocks/unsigned_cases.py
"The table does not show that it lacks signs, so column {0} cannot take both":
  "الجدول لا يبين أنها بلا إشارات، فلا يمكن أخذ الإشارتين للعمود {0}"
"Give only its end moments, and one step of each case; or export it with its type of case":
  "اذكر عزمي طرفيه فقط، وخطوة واحدة من كل حالة؛ أو صدرها مع نوع الحالة"

# reading/confirmations_table.py
"not correct": ~
"Fill in the workbook that `calcdoc rules -o rules.xlsx` writes, and keep its heads":
  "املأ المصنف الذي يكتبه الأمر `calcdoc rules -o rules.xlsx`، وأبق عناوينه"
"This is not a table of confirmations: no row has the heads Rule and Fingerprint":
  "هذا ليس جدول تأكيدات: ليس فيه صف بالعنوانين Rule و Fingerprint"
"Save it as .xlsx, or as CSV in UTF-8":
  "احفظه بصيغة .xlsx، أو CSV بترميز UTF-8"
"Close the quote that opens in this row":
  "أغلق علامة الاقتباس المفتوحة في هذا الصف"
"No column is headed {0}":
  "ليس في الجدول عمود عنوانه {0+}"
"Two columns are headed {0}":
  "في الجدول عمودان عنوانهما {0}"
"Give a second finding a row of its own":
  "اجعل للنتيجة الثانية صفا خاصا بها"
"unit system":
  "نظام وحدات"
"{0} is not a finding":
  "{0} ليس نتيجة مراجعة"
"Write confirmed or differs, or leave it empty":
  "اكتب confirmed أو differs، أو اتركها فارغة"
"The finding confirms the rule, but the remark says {0}":
  "النتيجة تؤكد القاعدة، لكن الملاحظة تقول {0}"
"Make the finding differs, or reword the remark":
  "اجعل النتيجة differs، أو أعد صياغة الملاحظة"
"The row does not say which rule was checked: its Rule or Fingerprint is missing or altered":
  "الصف لا يبين أي قاعدة روجعت: حقل Rule أو Fingerprint ناقص أو معدل"
"Copy both from the workbook that `calcdoc rules` wrote":
  "انسخهما من المصنف الذي كتبه الأمر `calcdoc rules`"
"Say who checked the rule, when, and against which printing of the standard":
  "اذكر من راجع القاعدة، ومتى، وعلى أي طبعة من الكود"
"The confirmation has nothing under {0}":
  "ليس في التأكيد شيء تحت {0+}"
"{0} is longer than {1} characters":
  "يزيد طول {0} على {1} حرف"
"Move the rest to the remark":
  "انقل الباقي إلى الملاحظة"
"{0} has lost its letters: {1}":
  "ضاعت حروف {0}: {1}"
"Save the workbook as .xlsx, or as CSV in UTF-8":
  "احفظ المصنف بصيغة .xlsx، أو CSV بترميز UTF-8"
"{0} is not a {1}":
  "{0} ليس {1*}"

# reading/editing/project_text.py
"This change cannot be written into the file's text, so nothing was written":
  "تتعذر كتابة هذا التغيير في نص الملف، فلم يكتب شيء"
"Make it in a text editor":
  "أجره في محرر نصوص"

# reading/load.py
"A project starts with 'calcdoc: {0}'; 'calcdoc init' writes one":
  "يبدأ المشروع بالسطر 'calcdoc: {0}'؛ والأمر 'calcdoc init' يكتب مشروعا"
"There is no project file":
  "لا يوجد ملف مشروع"
"Supply it as the first of the files":
  "اجعله أول الملفات"
"The file is empty":
  "الملف فارغ"
"This is not a project: it has no keys":
  "هذا ليس مشروعا: ليس فيه مفاتيح"
"The file has format version {0}, newer than version {1}, which this reads":
  "إصدار صيغة الملف {0}، وهو أحدث من الإصدار {1} الذي يقرؤه هذا البرنامج"
"Upgrade calcdoc":
  "حدث calcdoc"

# reading/python_data.py
"The data contains itself, or is far deeper or larger than any project":
  "البيانات تحتوي نفسها، أو هي أعمق أو أكبر بكثير من أي مشروع"
"Use plain dictionaries and lists":
  "استخدم قواميس وقوائم عادية"
"The key holds a control character":
  "في المفتاح حرف تحكم"
"{0} holds a control character":
  "في {0} حرف تحكم"
"The number is not finite, or far too large":
  "العدد غير محدود، أو كبير جدا"
"Give the real value":
  "اذكر القيمة الحقيقية"
"A value of type {0} cannot be read":
  "تتعذر قراءة قيمة من النوع {0}"
"Use text, a number, a forallpeople quantity, a list or a dictionary":
  "استخدم نصا أو رقما أو كمية forallpeople أو قائمة أو قاموسا"
"{0} kg/m3": ~
"The quantity has a dimension that no key takes":
  "للكمية أبعاد لا يقبلها أي مفتاح"
"Give a length, force, moment, stress or density; a mass is not a force":
  "اذكر طولا أو قوة أو عزما أو إجهادا أو كثافة؛ والكتلة ليست قوة"

# reading/regrouping.py
"the types cannot be written into this file's text, so nothing was written":
  "تتعذر كتابة النماذج في نص هذا الملف، فلم يكتب شيء"
"Write the sections and columns out in full, without aliases or merges, and run the command again":
  "اكتب القطاعات والأعمدة كاملة دون إحالات أو دمج، ثم أعد تنفيذ الأمر"

# reading/rewriting.py
"the design cannot be written into this file's text, so nothing was written":
  "تتعذر كتابة التصميم في نص هذا الملف، فلم يكتب شيء"
"Write the section out in full, without aliases or merges, and run the command again":
  "اكتب القطاع كاملا دون إحالات أو دمج، ثم أعد تنفيذ الأمر"

# reading/schema.py
"The version of the format: start the file with 'calcdoc: {0}'":
  "إصدار الصيغة: ابدأ الملف بالسطر 'calcdoc: {0}'"
"The project's name and other particulars":
  "اسم المشروع وسائر بياناته"
"The design code: {0}":
  "كود التصميم: {0+}"
"The units printed, and the edition whose constants apply: SI, MKS or US":
  "الوحدات المطبوعة، والطبعة التي تطبق ثوابتها: SI أو MKS أو US"
"The language of the report":
  "لغة التقرير"
"Choices that the codes leave to the engineer":
  "الخيارات التي تتركها الأكواد للمهندس"
"How the report looks":
  "مظهر التقرير"
"The firm's file of the rules that it has confirmed":
  "ملف المكتب للقواعد التي أكدها"
"What automatic design may use":
  "ما يجوز للتصميم التلقائي استخدامه"
"Concretes and steels, by name":
  "أنواع الخرسانة والحديد، بأسمائها"
"Cross-sections, by name":
  "القطاعات، بأسمائها"
"The kind of each load case, by name":
  "نوع كل حالة تحميل، باسمها"
"Expressions by name, or the name of a standard set":
  "صيغ بأسمائها، أو اسم مجموعة قياسية"
"Asks for the design of columns and joints for earthquakes":
  "يطلب تصميم الأعمدة والوصلات لمقاومة الزلازل"
"Storeys, from the bottom up":
  "الأدوار، من أسفل إلى أعلى"
"Columns, by name":
  "الأعمدة، بأسمائها"
"An analysis model, which gives whatever the other blocks do not":
  "نموذج إنشائي يؤخذ منه كل ما لا تذكره سائر الأجزاء"
"A table of forces from an analysis program, and the columns in it":
  "جدول قوى من برنامج تحليل، والأعمدة التي فيه"
"The building and its walls, for the bracing index of ECP 203":
  "المبنى وحوائطه، لمعامل التقييد في ECP 203"
"Asks for the stability coefficient and P-delta analysis of each storey":
  "يطلب معامل الاتزان وتحليل P-delta لكل دور"
"Columns to size for an axial load":
  "أعمدة تحدد أبعادها لحمل محوري"
"calcdoc project": ~
"Eurocode's national values: recommended, UK, or a block that overrides some":
  "القيم الوطنية للكود الأوروبي: recommended أو UK، أو مجموعة مفاتيح تستبدل بعضها"
"The building and its walls, for the criterion of ECP 203 or Eurocode":
  "المبنى وحوائطه، لشرط التقييد في ECP 203 أو الكود الأوروبي"
"Write {0}. If your code is none of these, give its own combinations; the report claims no compliance with it":
  "اكتب {0+}. فإن لم يكن كودك منها فاكتب تراكيبه، ولا يدعي التقرير مطابقته"

# reading/starter/from_export.py
"the reason for leaving it out; it is nonlinear and holds gravity, so check it as a combination in a project of its own, or move it to load_cases if it is dead load alone":
  "سبب استثنائها؛ فهي لاخطية وتشمل الأحمال الرأسية، فتحقق منها تركيبا في مشروع مستقل، أو انقلها إلى load_cases إن كانت حملا ميتا فقط"
"a standard set such as ASCE 7-16, ECP 203 or TS 500, or expressions by name":
  "مجموعة قياسية مثل ASCE 7-16 أو ECP 203 أو TS 500، أو صيغا بأسمائها"
"fixed, pinned, free, psi, or adjoining and beams":
  "fixed أو pinned أو free أو psi، أو adjoining مع beams"
"the project's name":
  "اسم المشروع"
"its kind, which is {0}":
  "نوعها، وهو {0+}"
"{0}; if it is a factored combination, name it under forces.combinations instead":
  "{0+}؛ وإن كانت تركيب أحمال قصوى فاذكرها تحت forces.combinations بدلا من ذلك"
"each storey by name, from the bottom up, with its height, along_x and along_y":
  "كل دور باسمه، من أسفل إلى أعلى، مع height و along_x و along_y"
"the height between joint centres":
  "الارتفاع بين مركزي الوصلتين"
"{0}, along the model's {1}":
  "{0+}، في اتجاه {1} للنموذج"
"braced, sway, or its shear and drift{0}":
  "braced أو sway، أو قصه shear وإزاحته drift{0+}"
"The project combines the load cases itself":
  "المشروع يركب حالات التحميل بنفسه"
"true if the analysis included P-delta, else false":
  "true إن شمل التحليل P-delta، وإلا false"
"the unsupported length, with its unit":
  "الارتفاع الصافي، مع وحدته"
"the storey of these members; give each storey a rule of its own":
  "دور هذه العناصر؛ واجعل لكل دور قاعدة خاصة به"
"Not reinforced concrete ({0})":
  "ليس من الخرسانة المسلحة ({0})"
"the name of a section above":
  "اسم أحد القطاعات أعلاه"

# reading/starter/from_model.py
"braced or sway":
  "braced أو sway"
"{0}: The project combines the load cases itself": ~
"the yield strength, with its unit":
  "إجهاد الخضوع، مع وحدته"
"recommended or UK":
  "recommended أو UK"

# reading/starter/given_files.py
"only the forces are read, and not the model. {0}":
  "قرئت القوى فقط دون النموذج. {0+}"
"the model has columns that are not of reinforced concrete: {0}":
  "في النموذج أعمدة ليست من الخرسانة المسلحة: {0+}"

# reading/starter/given_model.py
"Storeys: {0}. Columns: {1}, of which concrete: {2}":
  "الأدوار: {0}. الأعمدة: {1}، والخرساني منها: {2}"
"Read a model of {0}. {1}":
  "قرئ نموذج {0}. {1+}"
"the model has no concrete column of a plain shape. To check one, give it a section in a rule":
  "ليس في النموذج عمود خرساني بشكل بسيط. للتحقق من عمود اذكر له قطاعا في قاعدة"
"a model holds no forces. Export {0}, and name the file under 'forces'":
  "النموذج لا يحوي قوى. صدر {0+}، واذكر الملف تحت 'forces'"
"This is a second model":
  "هذا نموذج ثان"
"Import one model at a time":
  "استورد نموذجا واحدا كل مرة"
"It names no concrete for any column":
  "لا يذكر خرسانة لأي عمود"

# reading/starter/lines.py
"{0}, with its unit":
  "{0+}، مع الوحدة"

# reading/starter/sections.py
"{0} for {1}": ~
"its strength with a unit, in braces after {0}":
  "مقاومتها مع وحدتها، بين قوسين معقوفين بعد {0+}"
"a bar size such as 20 mm or No. 8":
  "مقاس سيخ مثل 20 mm أو No. 8"
"shape: circle": ~
"the diameter":
  "القطر"
"rectangle; or circle, with diameter in place of b and h":
  "rectangle؛ أو circle مع diameter بدلا من b و h"
"the side along x":
  "الضلع في اتجاه x"
"the side along y, which Mx bends":
  "الضلع في اتجاه y، وهو الذي يحنيه Mx"
"the clear cover to the ties":
  "الغطاء الصافي حتى الكانات"
"auto, or size with along_b and along_h, or with count in a circle":
  "auto، أو size مع along_b و along_h، أو مع count في الدائرة"
"auto, or size, spacing, legs_b and legs_h":
  "auto، أو size و spacing و legs_b و legs_h"
"their number":
  "عددها"
"their spacing":
  "المسافة بينها"
"the yield strength":
  "إجهاد الخضوع"

# record/comparing/differences.py
"The report was made in Python, with no project":
  "أعد التقرير في Python دون مشروع"
"Compare reports of project files":
  "قارن تقارير أعدت من ملفات مشاريع"
"The report's stored results are damaged":
  "النتائج المخزنة في التقرير تالفة"

# record/extraction.py
"The report carries no input files":
  "التقرير لا يحمل ملفات مدخلات"
"Ask its author for the Python that made it":
  "اطلب من معده برنامج Python الذي أنشأه"
"This is a file, not a folder":
  "هذا ملف وليس مجلدا"
"Ask its author for the project's files":
  "اطلب من معده ملفات المشروع"
"It carries a file named {0}, which is not safe to write":
  "يحمل ملفا باسم {0}، وكتابته غير آمنة"
"The names {0} and {1} would clash":
  "الاسمان {0} و {1} يتعارضان"
"Name an empty folder":
  "اذكر مجلدا فارغا"
"This is a link, and nothing is written through one":
  "هذا رابط، ولا يكتب شيء عبر رابط"
"This is a file where a folder is needed":
  "هذا ملف حيث يلزم مجلد"
"A different file of this name exists, and is not overwritten":
  "يوجد ملف مختلف بهذا الاسم، ولن يكتب فوقه"

# record/opening.py
"Get another copy of it":
  "احصل على نسخة أخرى منه"
"the results are not a JSON object":
  "النتائج ليست كائن JSON"
"a key is given twice":
  "أحد المفاتيح مذكور مرتين"
"This is not a PDF":
  "هذا ليس ملف PDF"
"Name a PDF that 'calcdoc build' wrote":
  "اذكر ملف PDF كتبه الأمر 'calcdoc build'"
"The PDF is cut short":
  "ملف PDF مبتور"
"The PDF is damaged or cut short":
  "ملف PDF تالف أو مبتور"
"The PDF is encrypted, which a calcdoc report never is":
  "ملف PDF مشفر، وتقارير calcdoc لا تشفر أبدا"
"Use the original report":
  "استخدم التقرير الأصلي"
"Use the PDF that 'calcdoc build' wrote, not a printed or merged copy":
  "استخدم ملف PDF الذي كتبه الأمر 'calcdoc build'، لا نسخة مطبوعة أو مدمجة"
"This is not a calcdoc report: it carries no manifest":
  "هذا ليس تقرير calcdoc: فهو لا يحمل بيان محتويات"
"The report's manifest is damaged":
  "بيان محتويات التقرير تالف"
"The attachments would unpack to {0} MB, which is too much for this file":
  "يبلغ حجم المرفقات بعد فك ضغطها {0} ميجابايت، وهذا كثير على هذا الملف"
"it has no format":
  "ليس له صيغة"
"The record has format {0}, newer than format {1}":
  "صيغة السجل {0}، وهي أحدث من الصيغة {1}"
"The attachment {0} is not in the manifest":
  "المرفق {0} غير مذكور في بيان المحتويات"
"The manifest lists a file twice":
  "بيان المحتويات يدرج ملفا مرتين"
"The attachment {0}":
  "المرفق {0+}"
"{0} is missing":
  "{0+} مفقود"
"{0} is not the file that the manifest lists":
  "{0+} ليس الملف المدرج في بيان المحتويات"
"The manifest's input hash is not that of the attachments":
  "بصمة المدخلات في بيان المحتويات ليست بصمة المرفقات"

# record/pdf/additions.py
"the document's title or author was changed":
  "تغير عنوان المستند أو مؤلفه"
"it was saved again, with no signature or validation data added":
  "حفظ من جديد دون إضافة توقيع أو بيانات تحقق"
"fields were added, or several were filled at once":
  "أضيفت حقول، أو ملئت عدة حقول دفعة واحدة"
"the field {0} was added, and only the report's own fields may be signed":
  "أضيف الحقل {0}، ولا يجوز التوقيع إلا في حقول التقرير نفسه"
"the time-stamp {0} is not in a new and invisible field":
  "الختم الزمني {0} ليس في حقل جديد غير ظاهر"
"the field {0} was filled with something other than a signature":
  "ملئ الحقل {0} بغير توقيع"
"the stamp of {0} is hidden, or not fixed to its box":
  "ختم {0} مخفي، أو غير مثبت في خانته"
"the stamp of {0} is not confined to its box":
  "ختم {0} يتجاوز خانته"
"the whole document was replaced":
  "استبدل المستند كله"
"{0} was changed":
  "حدث تغيير في {0+}"
"the field {0}":
  "الحقل {0}"
"an attachment":
  "أحد المرفقات"
"page {0}":
  "الصفحة {0}"
"the document's structure":
  "بنية المستند"
"viewers were told to draw the fields anew":
  "طلب من برامج العرض إعادة رسم الحقول"
"the document's permissions were changed":
  "تغيرت صلاحيات المستند"
"something else was added as validation data":
  "أضيف شيء آخر على أنه بيانات تحقق"

# record/pdf/attachments.py
"the tree of attachments has no end":
  "شجرة المرفقات بلا نهاية"
"The list of attachments is not the same in every viewer":
  "قائمة المرفقات ليست واحدة في جميع برامج العرض"
"Two attachments are named {0}":
  "يوجد مرفقان باسم {0}"
"The attachment {0} goes by another name in a viewer":
  "يظهر المرفق {0} باسم آخر في أحد برامج العرض"
"The PDF's two lists of its attachments disagree":
  "قائمتا المرفقات في ملف PDF مختلفتان"
"is damaged":
  "تالف"

# record/pdf/fields.py
"/a{0} gs": ~
"{0} 0 0 {1} {2} {3} cm /Label Do": ~

# record/pdf/pages.py
"fonts, images or other resources":
  "الخطوط أو الصور أو موارد أخرى"
"annotations or signature fields":
  "التعليقات أو حقول التوقيع"
"optional content":
  "المحتوى الاختياري"
"form fields":
  "حقول النموذج"
"list of pages":
  "قائمة الصفحات"
"named destinations or scripts":
  "الوجهات المسماة أو البرامج النصية"
"size or rotation":
  "المقاس أو الدوران"
"It has {0} pages, and a rebuild has {1}":
  "عدد صفحاته {0}، وعند إعادة إنشائه {1}"
"Page {0} differs from a rebuild in its {1}":
  "الصفحة {0} تختلف عن المعاد إنشاؤها في {1*}"
"The document differs from a rebuild in its {0}":
  "المستند يختلف عن المعاد إنشاؤه في {0*}"
"The document differs from a rebuild in its title or author":
  "المستند يختلف عن المعاد إنشاؤه في عنوانه أو مؤلفه"
"The document hides objects inside others":
  "المستند يخفي كائنات داخل أخرى"
"entry {0}":
  "البند {0}"

# record/pdf/revisions.py
"the list of pages is not a tree":
  "قائمة الصفحات ليست شجرة"
"it was saved more than {0} times":
  "حفظ أكثر من {0} مرة"
"the end of a save":
  "نهاية عملية حفظ"
"a save does not point to its own cross-references":
  "إحدى عمليات الحفظ لا تشير إلى جدول مراجعها"
"a save does not follow from the one before it":
  "إحدى عمليات الحفظ لا تتبع سابقتها"
"a stream of objects is replaced":
  "استبدل أحد تدفقات الكائنات"
"an object's number is far beyond the others":
  "رقم أحد الكائنات أبعد بكثير من غيره"
"an offset is outside the file":
  "أحد المواضع خارج الملف"
"an object":
  "كائن"
"the end of an object":
  "نهاية كائن"
"the stream at byte {0} has no length":
  "التدفق عند البايت {0} بلا طول"
"the end of a stream":
  "نهاية تدفق"
"cross-references are expected at byte {0}":
  "ينتظر جدول مراجع عند البايت {0}"
"a list of objects":
  "قائمة كائنات"
"a cross-reference":
  "مرجع"
"the file's structure is packed in an unknown way":
  "بنية الملف مضغوطة بطريقة غير معروفة"
"a stream of the file's structure {0}":
  "أحد تدفقات بنية الملف {0+}"
"object {0} goes back to an earlier generation":
  "الكائن {0} يعود إلى جيل أسبق"
"a save's cross-references are not those of the objects that it holds":
  "مراجع إحدى عمليات الحفظ ليست مراجع الكائنات التي فيها"
"it was rearranged for viewing on the web":
  "أعيد ترتيبه للعرض على الويب"
"object {0} is packed in a way that viewers read differently":
  "الكائن {0} مضغوط بطريقة تختلف برامج العرض في قراءتها"
"object {0} is given twice in one save":
  "الكائن {0} مذكور مرتين في عملية حفظ واحدة"
"the file's structure has something else where a count belongs":
  "في بنية الملف شيء آخر حيث يلزم عدد"
"the cross-references have an unknown layout":
  "تنسيق جدول المراجع غير معروف"
"the cross-references are not as many as they say":
  "عدد المراجع يخالف المذكور"
"a stream of objects has an unknown layout":
  "تنسيق أحد تدفقات الكائنات غير معروف"
"object {0} is not where its stream says":
  "الكائن {0} ليس حيث يذكر تدفقه"
"a stream holds more objects than it lists":
  "في أحد التدفقات كائنات أكثر مما يدرج"
"object {0} only names another":
  "الكائن {0} ليس إلا إحالة إلى غيره"
"object {0} is not as long as it says":
  "طول الكائن {0} يخالف المذكور"
"the number of objects is misstated":
  "عدد الكائنات المذكور غير صحيح"
"a save hides objects inside others":
  "إحدى عمليات الحفظ تخفي كائنات داخل أخرى"
"object {0} is named, and does not exist":
  "الكائن {0} مذكور وغير موجود"

# record/pdf/syntax.py
"{0} is expected at byte {1}":
  "ينتظر {0+} عند البايت {1}"
"a value":
  "قيمة"
"a bracket is out of place at byte {0}":
  "قوس في غير موضعه عند البايت {0}"
"a string has no end":
  "أحد النصوص بلا نهاية"
"a dictionary is not made of names and values":
  "أحد القواميس ليس مكونا من أسماء وقيم"
"a dictionary names {0} twice":
  "أحد القواميس يذكر {0} مرتين"
"is cut short":
  "مبتور"
"is larger than it should be":
  "أكبر مما ينبغي"

# record/signing/keys.py
"Export the key and its certificate together as a .p12 or .pfx file":
  "صدر المفتاح وشهادته معا في ملف .p12 أو .pfx"
"This is not a PKCS#12 file":
  "هذا ليس ملف PKCS#12"
"The passphrase is wrong, or the file is damaged":
  "عبارة المرور خاطئة، أو الملف تالف"
"Type the passphrase again":
  "اكتب عبارة المرور من جديد"
"The file does not hold both a private key and its certificate":
  "الملف لا يحوي المفتاح الخاص وشهادته معا"
"Export them together":
  "صدرهما معا"
"Use an RSA key of at least {0} bits, or an EC key":
  "استخدم مفتاح RSA لا يقل عن {0} بت، أو مفتاح EC"
"The key is too weak, or of a kind that PDF readers cannot check":
  "المفتاح ضعيف، أو من نوع لا تستطيع قارئات PDF التحقق منه"
"The certificate {0}":
  "الشهادة {0+}"
"Use a certificate that is valid for signing today":
  "استخدم شهادة صالحة للتوقيع اليوم"

# record/signing/sign.py
"{0} is not a role":
  "{0} ليس صفة توقيع"
"Use prepared, checked or approved":
  "استخدم prepared أو checked أو approved"
"This cannot go on a stamp":
  "لا يمكن وضع هذا في الختم"
"Give 1 to {0} characters":
  "اكتب حروفا عددها من 1 إلى {0}"
"This is not a server's address":
  "هذا ليس عنوان خادم"
"Start it with http:// or https://":
  "ابدأه بالبادئة http:// أو https://"
"A draft cannot be signed":
  "لا يمكن توقيع مسودة"
"Build the report again without --draft":
  "أنشئ التقرير من جديد دون --draft"
"This copy is for stamping on paper, and has no signature fields":
  "هذه النسخة للختم على الورق، وليس فيها حقول توقيع"
"Build the report again without --paper-stamps":
  "أنشئ التقرير من جديد دون --paper-stamps"
"Run 'calcdoc verify' on it, and build it again":
  "نفذ عليه 'calcdoc verify'، وأنشئه من جديد"
"The report does not verify. {0}":
  "التقرير لا يجتاز التحقق. {0+}"
"Nobody has signed the report, and it says that other versions made it, so it cannot be verified here":
  "لم يوقع أحد التقرير، وهو يذكر أن إصدارات أخرى أنشأته، فلا يمكن التحقق منه هنا"
"Build it again, or read its pages and sign with --allow-other-version":
  "أنشئه من جديد، أو اقرأ صفحاته ووقعه مع --allow-other-version"
"The report has no field for {0}":
  "ليس في التقرير حقل للصفة {0}"
"Build it again":
  "أنشئه من جديد"
"The new signature would not hold: {0}":
  "لن يصح التوقيع الجديد: {0+}"
"Check the key and the server":
  "راجع المفتاح والخادم"
"The role {0} is signed already, by {1}":
  "سبق التوقيع بالصفة {0}، والموقع {1}"
"Choose another role, or sign a fresh build":
  "اختر صفة أخرى، أو وقع نسخة جديدة"
"The signer of {0} locked the report against further signatures":
  "الموقع بالصفة {0} أقفل التقرير أمام أي توقيع آخر"
"Sign a fresh build, and have it signed again without the lock":
  "وقع نسخة جديدة، واطلب توقيعها من جديد دون قفل"
"Put them right, or sign with --allow-failed":
  "عالجها، أو وقع مع --allow-failed"
"Checks that the report does not fail FAIL in this release, in {0}":
  "تحققات لا يعدها التقرير مخفقة هي غير محققة في هذا الإصدار، في {0+}"
"The report has failed checks":
  "في التقرير تحققات غير محققة"

# record/signing/stamp.py
"The name and licence do not fit in the stamp":
  "الختم لا يتسع للاسم ورقم القيد"
"Shorten them":
  "اختصرهما"
"The seal cannot be drawn":
  "يتعذر رسم الختم"
"Save it as PNG, JPEG, or SVG that refers to no other file":
  "احفظه بصيغة PNG أو JPEG، أو SVG لا يحيل إلى ملف آخر"

# record/signing/time_server.py
"or sign without a time-stamp":
  "أو وقع دون ختم زمني"
"Set {0}_proxy to an address such as http://proxy:8080, or name the server in no_proxy":
  "اضبط {0}_proxy على عنوان مثل http://proxy:8080، أو اذكر الخادم في no_proxy"
"The proxy is not an HTTP proxy":
  "الوكيل ليس وكيل HTTP"
"The server refused a time-stamp: {0}":
  "رفض الخادم إصدار ختم زمني: {0+}"
"Ask its operator, {0}":
  "اسأل مشغله، {0+}"
"it came without its certificate":
  "وصل دون شهادته"
"{0} through the proxy {1}":
  "{0} عبر الوكيل {1}"
"Give your account in the address, as https://NAME:PASSWORD@SERVER":
  "اذكر حسابك في العنوان، على مثال https://NAME:PASSWORD@SERVER"
"Give your account in the proxy's variable":
  "اذكر حسابك في متغير الوكيل"
"Check the address and your right to use it":
  "راجع العنوان وحقك في استخدامه"
"The request{0} was refused with HTTP {1}{2}":
  "رفض الطلب{0+} بالرمز HTTP {1}{2}"
"No secure connection could be made{0}":
  "تعذر إنشاء اتصال آمن{0+}"
"Check the server's certificate, {0}":
  "راجع شهادة الخادم، {0+}"
"The server did not answer{0}":
  "لم يرد الخادم{0+}"
"Check the address and the connection, {0}":
  "راجع العنوان والاتصال، {0+}"
"The server gave no usable time-stamp{0}":
  "لم يعط الخادم ختما زمنيا صالحا{0+}"
"Check the address, {0}":
  "راجع العنوان، {0+}"

# record/signing/tokens.py
"Have it unlocked with its maker's program":
  "اطلب فك قفلها ببرنامج الشركة الصانعة"
"The PIN is wrong":
  "الرقم السري خاطئ"
"Check it before you try again: a few wrong PINs lock a token":
  "تأكد منه قبل إعادة المحاولة: فبضع محاولات خاطئة تقفل وحدة التوقيع"
"The token is locked":
  "وحدة التوقيع مقفلة"
"The PIN has expired":
  "انتهت صلاحية الرقم السري"
"Change it with the token's own program":
  "غيره ببرنامج وحدة التوقيع"
"The token was removed":
  "نزعت وحدة التوقيع"
"Plug it in again":
  "صلها من جديد"
"The token reports a fault ({0})":
  "وحدة التوقيع تبلغ عن خلل ({0})"
"Check it with its maker's program":
  "افحصها ببرنامج الشركة الصانعة"
"Name the .dll, .so or .dylib of the token's driver, made for the same processor as Python":
  "اذكر ملف .dll أو .so أو .dylib لمشغل وحدة التوقيع، المعد لمعالج Python نفسه"
"This cannot be loaded as a PKCS#11 library":
  "يتعذر تحميل هذا على أنه مكتبة PKCS#11"
"No token is found":
  "لم توجد وحدة توقيع"
"Plug it in, and check that this library is its driver's":
  "صلها، وتأكد أن هذه المكتبة هي مكتبة مشغلها"
"{0} (serial {1})":
  "{0} (الرقم التسلسلي {1})"
"More than one {0} could sign":
  "يوجد أكثر من {0*} يمكن التوقيع بها"
"Choose {0} with {1}":
  "اختر {0+} بالخيار {1}"
"The PIN is empty, so it was not tried":
  "الرقم السري فارغ، فلم يجرب"
"Give the token's PIN":
  "اذكر الرقم السري لوحدة التوقيع"
"The token holds no certificate with its signing key":
  "ليس في وحدة التوقيع شهادة مع مفتاح توقيعها"
"Ask its issuer for one":
  "اطلب شهادة من جهة إصدارها"

# record/verifying/answers.py
"And {0} more":
  "و {0} غيرها"

# record/verifying/certificates.py
"Name a certificate in PEM, DER or PKCS#7 (.p7b), not the key or its .p12":
  "اذكر شهادة بصيغة PEM أو DER أو PKCS#7 (.p7b)، لا المفتاح ولا ملفه .p12"
"This is not a certificate":
  "هذه ليست شهادة"
"a block is cut short":
  "أحد الأجزاء مبتور"

# record/verifying/integrity.py
"The file breaks the rules of PDF, so viewers may not show the same pages: {0}":
  "الملف يخالف قواعد PDF، فقد لا تعرض البرامج الصفحات نفسها: {0+}"
"The file's structure is damaged, so its signatures cannot be read":
  "بنية الملف تالفة، فتتعذر قراءة توقيعاته"
"The file is not as it was when {0} signed":
  "الملف ليس كما كان عند توقيع {0}"
"After it was built":
  "بعد إنشائه"
"After {0} signed":
  "بعد توقيع {0}"
"{0}, validation data was added with no signature to validate":
  "{0+}، أضيفت بيانات تحقق دون توقيع تخصه"
"The signatures were not each added to the file as it was built: it was edited or saved again":
  "لم تضف التوقيعات واحدا واحدا إلى الملف كما أنشئ: فقد عدل أو حفظ من جديد"
"The signature {0} covers only part of the file":
  "التوقيع {0} لا يغطي إلا جزءا من الملف"
"{0} was signed although {1} had locked it":
  "تم توقيع {0} مع أن {1} كان قد أقفله"
"1 byte was":
  "بايت واحد"
"{0} bytes were":
  "{0} بايت"
"{0} added after the last signature, {1}":
  "أضيف {0+} بعد التوقيع الأخير، {1}"
"Bytes were added to the end of the file":
  "أضيفت بايتات إلى نهاية الملف"
"It is not signed":
  "التقرير غير موقع"
"Nothing but signatures, time-stamps and validation data was added after it was built":
  "لم يضف بعد إنشائه إلا توقيعات وأختام زمنية وبيانات تحقق"
"Nothing but signatures was added after it was built":
  "لم يضف بعد إنشائه إلا توقيعات"
"The manifest is not the same in every viewer":
  "بيان المحتويات ليس واحدا في جميع برامج العرض"
"They match the manifest ({0} listed)":
  "تطابق بيان المحتويات (وعدد المدرج فيه {0})"

# record/verifying/rechecking.py
"the project":
  "المشروع"
"no section has that many bars":
  "لا يوجد قطاع بهذا العدد من الأسياخ"

# record/verifying/reproduction.py
"They are damaged":
  "هي تالفة"
"Not compared: {0}":
  "لم تجر المقارنة: {0+}"
"It says that other versions made it, and this release differs":
  "يذكر أن إصدارات أخرى أنشأته، وهذا الإصدار يعطي غير ذلك"
"It says that it was calculated in Python, which is never run from a PDF":
  "يذكر أنه حسب في Python، ولا يشغل برنامج من ملف PDF أبدا"
"Its inputs cannot all be read":
  "تتعذر قراءة بعض مدخلاته"
"Its project cannot be calculated":
  "يتعذر حساب مشروعه"
"The stored results cannot be read":
  "تتعذر قراءة النتائج المخزنة"
"The attachment {0} is not a file that the project reads":
  "المرفق {0} ليس ملفا يقرؤه المشروع"
"The file {0} is attached under the name {1}":
  "الملف {0} مرفق بالاسم {1}"
"The manifest's status is {0}, and that of the stored results is not":
  "الحالة في بيان المحتويات {0}، وحالة النتائج المخزنة غير ذلك"
"Its chapters in Python ({0}) cannot be recalculated":
  "تتعذر إعادة حساب فصوله المكتوبة في Python ({0})"
"The project gives the stored results":
  "المشروع يعطي النتائج المخزنة"
"The results that are stored agree, and this release gives more":
  "النتائج المخزنة متفقة، وهذا الإصدار يعطي نتائج إضافية"
"The attached project gives the stored results":
  "المشروع المرفق يعطي النتائج المخزنة"
"{0} is not stored":
  "{0} غير مخزن"
"{0} is stored, and recalculating does not give it":
  "{0} مخزن، وإعادة الحساب لا تعطيه"
"{0} is stored as {1}, and recalculating gives {2}":
  "{0} مخزن بالقيمة {1}، وإعادة الحساب تعطي {2}"
"Not compared: there is no calculation to rebuild them from":
  "لم تجر المقارنة: لا يوجد حساب يعاد إنشاؤها منه"
"Not compared: the project has templates, which are never run from a PDF":
  "لم تجر المقارنة: للمشروع قوالب، ولا تشغل القوالب من ملف PDF أبدا"
"Not compared: it says that some chapters were written in Python":
  "لم تجر المقارنة: يذكر أن بعض الفصول كتبت في Python"
"They cannot be rebuilt from the manifest and the attachments":
  "تتعذر إعادة إنشائها من بيان المحتويات والمرفقات"
"A rebuild here differs, for that reason or because it was edited before it was signed":
  "إعادة الإنشاء هنا تعطي غير ذلك، لهذا السبب أو لأنه عدل قبل توقيعه"
"They are the same as a rebuild from the attached project":
  "تطابق ما يعاد إنشاؤه من المشروع المرفق"
"The project has its own style sheet, which can hide or add text":
  "للمشروع ملف تنسيق خاص، وقد يخفي نصا أو يضيفه"
"The page of changes is the manifest's word; 'calcdoc diff' checks it against the earlier report":
  "صفحة التغييرات منقولة عن بيان المحتويات؛ والأمر 'calcdoc diff' يقارنها بالتقرير السابق"
"the manifest contradicts itself":
  "بيان المحتويات يناقض نفسه"

# record/verifying/signatures.py
"it has been altered":
  "تم تعديله"
"its time-stamp has been altered":
  "تم تعديل ختمه الزمني"
"{0}, and no trusted time-stamp shows that it signed before then":
  "{0+}، ولا يوجد ختم زمني موثوق يثبت أن التوقيع سبق ذلك"
"the bytes that were signed have been altered":
  "تم تعديل البايتات الموقعة"
"the signature itself has been altered, or is not that certificate's":
  "تم تعديل التوقيع نفسه، أو هو ليس لتلك الشهادة"

# record/verifying/trust.py
"a web server":
  "خادم ويب"
"signing programs":
  "توقيع البرامج"
"an OCSP server":
  "خادم OCSP"
"expired on {0}":
  "انتهت صلاحيتها في {0}"
"is not valid until {0} UTC":
  "لا تسري قبل {0} UTC"
"is not meant for signing: its keyUsage has neither digitalSignature nor nonRepudiation":
  "ليست معدة للتوقيع: فليس في keyUsage لها digitalSignature ولا nonRepudiation"
"is not meant for signing documents: its extendedKeyUsage is for {0}":
  "ليست معدة لتوقيع المستندات: فحقل extendedKeyUsage لها يخص {0*}"
"is not meant for signing documents: its extendedKeyUsage names only other purposes":
  "ليست معدة لتوقيع المستندات: فحقل extendedKeyUsage لها لا يذكر إلا أغراضا أخرى"
"it was made with {0}, which can be forged; have it made again with SHA-256":
  "أنشئ بالخوارزمية {0}، ويمكن تزويرها؛ اطلب إعادته بالخوارزمية SHA-256"
"its key or a certificate of its chain is too weak to rely on":
  "مفتاحه أو إحدى شهادات سلسلته أضعف من أن يعتمد عليه"
"no certificate was given with --trust":
  "لم تذكر شهادة بالخيار --trust"
"its certificate {0}":
  "شهادته {0+}"
"its certificate is neither one given with --trust nor validly issued by one":
  "شهادته ليست مما ذكر بالخيار --trust ولا صادرة عن إحداها إصدارا صحيحا"
"its certificate's issuer is an authority only for {0}":
  "جهة إصدار شهادته مخولة فقط فيما يخص {0*}"
"no certificate was given with --trust-timestamp":
  "لم تذكر شهادة بالخيار --trust-timestamp"
"its certificate is not meant for time-stamps":
  "شهادته ليست معدة للأختام الزمنية"
"its certificate {0}, and no trusted document time-stamp renews it":
  "شهادته {0+}، ولا يجددها ختم زمني موثوق للمستند"
"its certificate is neither one that was given for time-stamps nor validly issued by one":
  "شهادته ليست مما ذكر للأختام الزمنية ولا صادرة عن إحداها إصدارا صحيحا"

# record/verifying/verify.py
"It is what was signed":
  "هو ما تم توقيعه"
"The file is not, byte for byte, as calcdoc built it: it was edited or saved again":
  "الملف لا يطابق ما أنشأه calcdoc بايتا ببايت: فقد عدل أو حفظ من جديد"
"It is not signed, and is byte for byte what its attachments build":
  "غير موقع، ويطابق ما تنشئه مرفقاته بايتا ببايت"

# record/versions.py
"{0} without its subsetter": ~

# report/chapters/plan.py
"the project has no column {0}":
  "ليس في المشروع العمود {0}"
"Name one of its columns":
  "اذكر أحد أعمدته"
"{0}, such as {1}":
  "{0+}، مثل {1+}"
"Give a column's name or mark{0}; * stands for any text and ? for one character":
  "اذكر اسم عمود أو رمزه{0+}؛ والعلامة * تمثل أي نص و ? حرفا واحدا"
"no column matches {0}":
  "لا يوجد عمود يطابق {0}"

# report/document.py
"Leave each equation its room, and give any picture as the logo or as a data: address":
  "اترك لكل معادلة مكانها، واجعل أي صورة شعارا أو عنوانا من النوع data:"
"the pages cannot be set with the firm's look ({0})":
  "يتعذر تنسيق الصفحات بمظهر المكتب ({0+})"
"it is damaged":
  "هو تالف"

# report/exports/folder.py
"no column with loads is there to report on":
  "لا يوجد عمود له أحمال لإعداد تقرير عنه"
"Build one report of the project":
  "أنشئ تقريرا واحدا للمشروع"

# report/exports/plain_text.py
"in {0}":
  "في {0+}"

# report/html/logo.py
"Save it again as PNG, JPEG or plain SVG":
  "احفظه من جديد بصيغة PNG أو JPEG أو SVG بسيطة"
"{0} cannot be drawn: {1}":
  "يتعذر رسم {0}: {1+}"
"it has too many pixels":
  "نقاطه أكثر من المسموح"
"it is cut short":
  "هو مبتور"
"it is not an SVG drawing":
  "ليس رسم SVG"
"it refers to another file or an address":
  "يحيل إلى ملف آخر أو إلى عنوان"

# report/html/templating.py
"firm template":
  "قالب المكتب"
"Use only the values that the original block uses":
  "استخدم فقط القيم التي يستخدمها الجزء الأصلي"
"{0}, line {1}: {2}":
  "{0}، السطر {1}: {2+}"
"the report has no template {0}":
  "ليس في التقرير القالب {0}"
"Name it one of {0}":
  "سمه بأحد الأسماء {0+}"
"Mend the template":
  "أصلح القالب"
"Its blocks are {0}":
  "أجزاؤه هي {0+}"
"{0} holds no block, so it would change nothing":
  "ليس في {0} أي جزء، فلن يغير شيئا"
"{0} has no block {1}":
  "ليس في {0} الجزء {1}"

# report/language.py
"Table {}": ~

# report/pdf/font_files.py
"fonts need a temporary folder whose path has only English letters. Name one in TMPDIR":
  "تحتاج الخطوط إلى مجلد مؤقت مساره بحروف إنجليزية فقط. حدد مجلدا في TMPDIR"

# report/pdf/fonts.py
"the font {0} cannot be loaded. Install calcdoc again":
  "يتعذر تحميل الخط {0}. ثبت calcdoc من جديد"

# report/pdf/pango.py
"Install MSYS2 and run `pacman -S mingw-w64-ucrt-x86_64-pango` in its UCRT64 shell":
  "ثبت MSYS2 ونفذ `pacman -S mingw-w64-ucrt-x86_64-pango` في طرفيته UCRT64"
"Run `brew install pango`":
  "نفذ `brew install pango`"
"Run `sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`, or `sudo dnf install pango`":
  "نفذ `sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`، أو `sudo dnf install pango`"
"a PDF needs the Pango library, which was not found. {0}":
  "يحتاج ملف PDF إلى مكتبة Pango، ولم توجد. {0+}"

# report/pdf/parallel/page_bodies.py
"a page of a chapter is hidden":
  "إحدى صفحات فصل مخفية"

# report/pdf/rendering.py
"the report reads nothing outside itself":
  "التقرير لا يقرأ شيئا من خارجه"
"a gradient has a colour that cannot be turned into RGB":
  "في أحد التدرجات لون يتعذر تحويله إلى RGB"

# report/rule_book/pages.py
"when {0} ({1})": ~
"when {0}": ~

# report/settings.py
"{0} is not a language of the report":
  "{0} ليست من لغات التقرير"
"Use en, ar or both":
  "استخدم en أو ar أو both"
"{0} cannot name an appendix":
  "لا يصلح {0} اسما لملحق"
"Give one letter, such as B":
  "اذكر حرفا واحدا، مثل B"
"Give a whole number from 1 to {0}":
  "اذكر عددا صحيحا من 1 إلى {0}"
"{0} cannot be the first page's number":
  "لا يصلح {0} رقما للصفحة الأولى"
"{0} is not a level of detail":
  "{0} ليس مستوى تفصيل"
"Use summary, sheet, standard or full":
  "استخدم summary أو sheet أو standard أو full"
"{0} cannot select columns":
  "لا يصلح {0} لاختيار الأعمدة"
"Give names or patterns, such as C1*":
  "اذكر أسماء أو أنماطا، مثل C1*"

# worksheets/formulas.py
"{0} is not a plain function":
  "{0} ليست دالة عادية"
"Put @formula directly above a def":
  "ضع @formula فوق def مباشرة"
"Rewrite it":
  "أعد كتابتها"
"empirical= names {0}, which it does not have":
  "يذكر empirical= الرمز {0}، وهو ليس فيها"
"Name its own symbols":
  "اذكر رموزها هي"
"lambda {0}: {1}": ~
"Give it {0}":
  "مرر لها {0+}"
"it divides by zero":
  "فيها قسمة على صفر"
"its result is not a real number":
  "نتيجتها ليست عددا حقيقيا"
"Check the values that it is given":
  "راجع القيم الممررة لها"
"its result, {0}, has a unit already":
  "لنتيجتها {0} وحدة أصلا"
"Leave the result out of empirical=":
  "لا تذكر النتيجة في empirical="
"empirical= gives no unit for {0}":
  "لا يذكر empirical= وحدة للرمز {0}"
"Add the unit that the formula expects it in":
  "أضف الوحدة التي تتوقعها المعادلة له"
"The formula has no title":
  "ليس للمعادلة عنوان"
"Write @formula(\"Its title\")":
  "اكتب @formula(\"Its title\")"
"empirical= gives each symbol its unit":
  "يحدد empirical= وحدة كل رمز"
"Write it like {\"f_c\": \"MPa\", \"E_c\": \"MPa\"}":
  "اكتبه على مثال {\"f_c\": \"MPa\", \"E_c\": \"MPa\"}"

# worksheets/functions.py
"{0} is negative, and has no square root":
  "القيمة {0} سالبة، وليس لها جذر تربيعي"
"Check its sign":
  "راجع إشارتها"
"A right angle has no tangent":
  "ليس للزاوية القائمة ظل"
"Check the angle":
  "راجع الزاوية"
"{0} is not an angle":
  "{0} ليست زاوية"
"Give one such as quantity(\"30 deg\") or quantity(\"0.5 rad\")":
  "اذكر زاوية مثل quantity(\"30 deg\") أو quantity(\"0.5 rad\")"
"{0}({1}) does not exist":
  "{0}({1}) غير معرفة"
"Give it a ratio of two sides":
  "مرر لها نسبة بين ضلعين"

# worksheets/pictures.py
"A figure cannot be {0} wide":
  "لا يصح أن يكون عرض الشكل {0}"
"Give a width such as \"80 mm\"":
  "اذكر عرضا مثل \"80 mm\""
"A {0} is not a picture":
  "النوع {0} ليس صورة"
"Give a matplotlib Figure, or a file's path":
  "مرر Figure من matplotlib، أو مسار ملف"
"The SVG drawing has no size":
  "ليس لرسم SVG مقاس"
"Give it a viewBox, or a width and a height":
  "اذكر له viewBox، أو عرضا وارتفاعا"

# worksheets/quantities.py
"For its number, divide it by its unit, as in b / quantity(\"1 mm\")":
  "للحصول على رقمها اقسمها على وحدتها، مثل b / quantity(\"1 mm\")"
"An exponent has a unit":
  "للأس وحدة"
"{0} in a fractional power of SI base units":
  "{0} بقوة كسرية من وحدات SI الأساسية"
"{0} cannot be {1} {2}":
  "لا يمكن {1+} بين {0} و {2}"
"Give both the same dimension":
  "اجعل أبعادهما واحدة"
"Give it a unit, or declare the units of an empirical formula with empirical=":
  "اذكر له وحدة، أو حدد وحدات المعادلة التجريبية في empirical="
"The bare number {0} cannot be {1} {2}":
  "لا يمكن {1+} بين الرقم المجرد {0} و {2}"
"Declare the units that the formula is written in, as in empirical={\"f_c\": \"MPa\", \"E_c\": \"MPa\"}":
  "حدد الوحدات التي كتبت بها المعادلة، مثل empirical={\"f_c\": \"MPa\", \"E_c\": \"MPa\"}"
"The result has a fractional power of a unit, such as the root of a stress":
  "في النتيجة قوة كسرية لوحدة، كجذر إجهاد"
"The bare number {0}":
  "الرقم المجرد {0}"
"{0} cannot be given in {1}":
  "لا يمكن التعبير عن {0+} بوحدة {1}"
"Check the value and its unit":
  "راجع القيمة ووحدتها"
"A negative number is raised to a fractional power":
  "عدد سالب مرفوع إلى قوة كسرية"
"{0} is not a number or a quantity":
  "{0} ليس رقما ولا كمية"
"Give a number, or one such as quantity(\"450 mm\")":
  "اذكر رقما، أو كمية مثل quantity(\"450 mm\")"
"A value is {0}, which is not a finite number":
  "إحدى القيم {0}، وهي ليست عددا محدودا"
"Check what it was worked out from":
  "راجع ما حسبت منه"

# worksheets/scripts.py
"This is not a Python script":
  "هذا ليس برنامج Python"
"Name an existing .py file":
  "اذكر ملف .py موجودا"
"Make a calcdoc.Worksheet in it, outside any `if __name__ == \"__main__\"`":
  "أنشئ فيه calcdoc.Worksheet، خارج أي `if __name__ == \"__main__\"`"
"The script makes no worksheet":
  "البرنامج لا ينشئ ورقة حساب"
"Correct this line, and save the file as UTF-8":
  "صحح هذا السطر، واحفظ الملف بترميز UTF-8"
"Put the exit under `if __name__ == \"__main__\"`":
  "ضع الخروج تحت `if __name__ == \"__main__\"`"
"The script exits before its end":
  "البرنامج يخرج قبل نهايته"
"Correct this line":
  "صحح هذا السطر"

# worksheets/text.py
"{0} is not a text":
  "{0} ليس نصا"
"Give \"text\", or (\"English\", \"Arabic\")":
  "اذكر \"text\"، أو (\"English\", \"Arabic\")"
"The clause {0} is not a text":
  "البند {0} ليس نصا"
"Put it in quotes, as in \"16.5.2\"":
  "ضعه بين علامتي اقتباس، مثل \"16.5.2\""
"{0} is not a symbol":
  "{0} ليس رمزا"
"Write a name such as V_u, f_prime_c or phi_M_n":
  "اكتب اسما مثل V_u أو f_prime_c أو phi_M_n"

# worksheets/unit_names.py
"Write a unit such as mm, kN.m, kN/m2, mm2/m, deg or %":
  "اكتب وحدة مثل mm أو kN.m أو kN/m2 أو mm2/m أو deg أو %"
"{0} is not the name of a unit":
  "{0} ليس اسم وحدة"
"The power in {0} is ambiguous":
  "الأس في {0} يحتمل قراءتين"
"Part the units, as in kN.m2":
  "افصل بين الوحدات، مثل kN.m2"
"The unit {0} is ambiguous":
  "الوحدة {0} تحتمل قراءتين"
