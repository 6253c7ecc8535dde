# The workbench's screens. The Arabic is model-written.

# The bar and the menu
app.language: {en: English, ar: العربية}
app.needs_script: {en: The workbench needs JavaScript., ar: تحتاج هذه الصفحة إلى تشغيل JavaScript في المتصفح.}
app.skip: {en: Skip the menu, ar: تخط القائمة}
app.menu: {en: Screens, ar: الصفحات}
app.menu.input: {en: Describe, ar: الإدخال}
app.menu.check: {en: Check, ar: المراجعة}
app.menu.finish: {en: Finish, ar: الإصدار}
app.undo: {en: Undo (Ctrl+Z), ar: تراجع (Ctrl+Z)}
app.redo: {en: Redo (Ctrl+Y), ar: إعادة (Ctrl+Y)}
app.close: {en: Close, ar: إغلاق}
app.pages: {en: Pages of the report, ar: صفحات التقرير}
app.preparing: {en: Setting the pages…, ar: يجري إعداد الصفحات…}
app.stopped:
  en: The workbench has stopped, so nothing here is up to date and changes are not saved. Start it again, and open its new address.
  ar: توقف البرنامج، فما يظهر هنا غير محدث ولن تحفظ التعديلات. شغله من جديد وافتح عنوانه الجديد.
app.calculating: {en: Calculating…, ar: يجري الحساب…}
app.calculating.why: {en: There is no verdict until it is done., ar: لا نتيجة قبل اكتماله.}
app.no_verdict: {en: 'No verdict. To put right: {count}', ar: 'لا نتيجة. مدخلات تحتاج إلى تصحيح: {count}'}
app.no_verdict.why:
  en: Nothing is calculated while a value is missing or cannot be used.
  ar: لا يجري الحساب ما دامت قيمة ناقصة أو غير صالحة.
app.no_verdict.text:
  en: The file cannot be read as a project. Put it right in a text editor; this page follows each save.
  ar: تتعذر قراءة الملف. صححه في محرر نصوص، وستتجدد هذه الصفحة عند الحفظ.
app.saved_as: {en: Saved as, ar: حفظ باسم}
app.all: {en: All, ar: الكل}
app.screen.start: {en: Start or open, ar: إنشاء أو فتح}
app.screen.project: {en: Project, ar: المشروع}
app.screen.project.help:
  en: The code, the units, and what goes on the cover. Every change is saved as you make it.
  ar: الكود والوحدات وبيانات الغلاف. يحفظ كل تعديل فور إدخاله.
app.screen.materials: {en: Materials, ar: المواد}
app.screen.materials.help:
  en: A material with a yield strength is a steel, and any other a concrete.
  ar: ما له إجهاد خضوع فهو صلب، وما سواه خرسانة.
  levant: ما له حد سيلان فهو فولاذ، وما سواه بيتون.
app.screen.sections: {en: Sections, ar: القطاعات, levant: المقاطع}
app.screen.sections.help:
  en: A change to a section is a change to every column that has it.
  ar: تعديل القطاع يسري على كل عمود يستعمله.
  levant: تعديل المقطع يسري على كل عمود يستعمله.
app.screen.loads: {en: Load cases, ar: حالات التحميل}
app.screen.loads.help:
  en: The cases and how they combine. The loads themselves are typed with each column.
  ar: الحالات وتراكيبها. أما الأحمال نفسها فتدخل في صفحة كل عمود.
app.loads.as_checked: {en: The combinations as they are checked, ar: التراكيب كما يجري التحقق منها}
app.screen.storeys: {en: Storeys, ar: الأدوار, levant: الطوابق}
app.screen.storeys.help: {en: List them from the bottom up., ar: رتبها من الأسفل إلى الأعلى.}
app.screen.analysis: {en: Model and forces, ar: النموذج والقوى}
app.screen.analysis.help:
  en: Columns and forces from an analysis program.
  ar: الأعمدة والقوى المأخوذة من برنامج التحليل.
app.screen.more: {en: Further design, ar: تصميم إضافي}
app.screen.more.help:
  en: Each of these is left out until you fill it in.
  ar: لا يدخل أي منها في الحساب حتى تملأ بياناته.
app.screen.building: {en: Columns, ar: الأعمدة}
app.screen.to_do: {en: To do, ar: المهام}
app.screen.report: {en: Report, ar: التقرير}
app.screen.records: {en: Sign and verify, ar: التوقيع والتحقق}
app.screen.records.help:
  en: A PDF report carries its own inputs, so anyone can verify it or compare it.
  ar: يحمل ملف التقرير مدخلاته، فيستطيع أي شخص التحقق منه ومقارنته.
app.screen.rules: {en: Confirm rules, ar: مطابقة القواعد}
app.screen.rules.help:
  en: The rules come from secondary sources, and each report says so. If you hold the standard you can check them, and reports then say who confirmed which.
  ar: القواعد مأخوذة من مراجع ثانوية، ويذكر كل تقرير ذلك. إن توفر لديك نص الكود فطابقها عليه، ليذكر التقرير من طابقها.

# Forms
app.name: {en: Name, ar: الاسم}
app.new_name: {en: New name, ar: اسم جديد}
app.add: {en: Add, ar: إضافة}
app.of_model: {en: From the model, ar: من النموذج}
app.more: {en: More…, ar: المزيد…}
app.less: {en: Fewer, ar: أقل}
app.instead: {en: '{label} instead', ar: 'أو: {label}'}
app.instead.ends: {en: Describe the ends instead, ar: 'أو: وصف الطرفين'}
app.instead.joint: {en: Describe the joint instead, ar: 'أو: وصف العقدة'}
app.paste:
  en: You can paste cells from Excel, with or without their names and heads.
  ar: يمكنك لصق خلايا من Excel، مع أسماء الصفوف ورؤوس الأعمدة أو دونها.
app.code.new_factors:
  en: 'The load combinations were the template''s, and are now those for {new}.'
  ar: 'كانت تراكيب الأحمال تراكيب القالب، وصارت الآن تراكيب {new}.'
app.code.check_factors:
  en: 'The load combinations were chosen under {old}, and have not changed. Check their factors against {new}, under Load cases.'
  ar: 'اختيرت تراكيب الأحمال وفق {old} ولم تتغير. راجع معاملاتها على {new} في صفحة حالات التحميل.'
app.tool.remove: {en: Remove, ar: حذف}
app.tool.copy: {en: Duplicate, ar: تكرار}
app.tool.move_up: {en: Move up, ar: نقل إلى أعلى}
app.tool.attach: {en: Choose a file…, ar: اختر ملفاً…}

# A column
app.column: {en: Column, ar: العمود}
app.column.material: {en: 'Material {name}', ar: 'المادة {name}'}
app.column.sharing:
  en: 'Columns with this section: {count}. A change here applies to them all.'
  ar: 'الأعمدة التي تستعمل هذا القطاع: {count}. والتعديل هنا يسري عليها جميعاً.'
  levant: 'الأعمدة التي تستعمل هذا المقطع: {count}. والتعديل هنا يسري عليها جميعاً.'
app.column.own_section: {en: Copy for this column, ar: نسخة لهذا العمود}
app.column.shared_material:
  en: For every column that has it.
  ar: تسري على كل عمود يستعملها.
app.column.in_storey:
  en: 'Columns in this storey: {count}. A change here applies to them all.'
  ar: 'أعمدة هذا الدور: {count}. والتعديل هنا يسري عليها جميعاً.'
  levant: 'أعمدة هذا الطابق: {count}. والتعديل هنا يسري عليها جميعاً.'
app.column.signs.diagram:
  en: Equal signs at top and bottom mean single curvature.
  ar: اتفاق إشارتي العزمين العلوي والسفلي يعني انحناء مفرداً.
app.column.signs.member_end:
  en: This project has member-end signs, so equal signs at top and bottom mean double curvature.
  ar: يستعمل هذا المشروع إشارات طرفي العنصر، فاتفاق إشارتي العزمين العلوي والسفلي يعني انحناء مزدوجاً.
app.column.of_table:
  en: Its loads come from the table of forces. A change here becomes a rule for this column alone.
  ar: أحماله من جدول القوى. وكل تعديل هنا يصير قاعدة خاصة بهذا العمود.
app.column.of_model:
  en: The model gives this. Whatever you type here takes the place of the model's value.
  ar: بياناته من النموذج. وما تدخله هنا يحل محل قيمة النموذج.
app.column.every_step: {en: Every step of this column, ar: كل خطوات حساب هذا العمود}
app.results: {en: Results, ar: النتائج}
app.choose_bars: {en: Choose the bars, ar: اختر التسليح}

# A building
app.building.add: {en: Add a column, ar: إضافة عمود}
app.building.map: {en: Utilisation of strength, ar: معامل استغلال المقاومة, levant: نسبة استثمار المقاومة}
app.building.plan: {en: 'Plan of {name}', ar: 'مسقط {name}'}
app.building.find: {en: Find, ar: بحث}
app.building.shown: {en: '{shown} of {count}', ar: '{shown} من {count}'}
app.building.chosen: {en: 'For those ticked:', ar: 'للأعمدة المحددة:'}
app.building.key: {en: What to change, ar: ما يراد تعديله}
app.building.value: {en: New value, ar: القيمة الجديدة}
app.building.apply: {en: Apply, ar: تطبيق}
app.building.changed: {en: 'Columns changed: {count}', ar: 'الأعمدة المعدلة: {count}'}
app.to_do.problems: {en: To fill in or put right, ar: للإكمال أو التصحيح}
app.to_do.show: {en: Show, ar: عرض}
app.to_do.nothing: {en: 'Nothing is left to do. Next:', ar: 'لم تبق مهام. الخطوة التالية:'}

# Starting
app.start.title:
  en: Reinforced concrete columns, from sketch to signed report
  ar: الأعمدة الخرسانية، من المعطيات إلى التقرير الموقع
  levant: الأعمدة البيتونية، من المعطيات إلى التقرير الموقع
app.start.folder: {en: Your work is saved in, ar: يحفظ عملك في}
app.start.new: {en: A new project, ar: مشروع جديد}
app.start.template: {en: Start from, ar: ابدأ من}
app.start.template.rectangle: {en: A rectangular column, ar: عمود مستطيل}
app.start.template.rectangle.help:
  en: In a braced frame, under dead and live load.
  ar: في إطار مقيد، تحت حمل ميت وحمل حي.
app.start.template.circle: {en: A round column, ar: عمود دائري}
app.start.template.circle.help:
  en: In a braced frame, under dead and live load.
  ar: في إطار مقيد، تحت حمل ميت وحمل حي.
app.start.template.section: {en: A section alone, ar: قطاع فقط, levant: مقطع فقط}
app.start.template.section.help:
  en: Under factored loads, with no slenderness.
  ar: تحت أحمال قصوى، دون تأثير النحافة.
app.start.create: {en: Create the project, ar: أنشئ المشروع}
app.start.bring_in: {en: From your files, ar: من ملفاتك}
app.start.drop:
  en: Drop files here, or choose them
  ar: أسقط الملفات هنا أو اخترها
app.start.drop.help:
  en: An ETABS or SAP2000 model with its forces, a table of forces alone, a project, or an earlier report.
  ar: نموذج من ETABS أو SAP2000 مع قواه، أو جدول قوى وحده، أو مشروع، أو تقرير سابق.
app.start.table_options:
  en: For a table without units, or with several sheets
  ar: لجدول بلا وحدات، أو متعدد الأوراق
app.start.open: {en: In this folder, ar: في هذا المجلد}
app.start.examples: {en: A worked example, ar: مثال محلول}
app.start.open_copy: {en: Open a copy, ar: افتح نسخة}
app.start.warning: {en: Warning, ar: تنبيه}

# Finishing
app.report.detail: {en: Depth, ar: مستوى التفصيل}
app.report.detail.summary: {en: Summary, ar: ملخص}
app.report.detail.summary.help: {en: A row for each column., ar: صف لكل عمود.}
app.report.detail.sheet: {en: Sheet, ar: صفحة واحدة}
app.report.detail.sheet.help: {en: One page for each column., ar: صفحة لكل عمود.}
app.report.detail.standard: {en: Standard, ar: قياسي}
app.report.detail.standard.help:
  en: That page, and the steps that govern.
  ar: تلك الصفحة، ثم الخطوات الحاكمة.
app.report.detail.full: {en: Full, ar: كامل}
app.report.detail.full.help: {en: Every step., ar: كل الخطوات.}
app.report.columns:
  en: 'Only these columns, such as C1*'
  ar: 'أعمدة بعينها، مثل C1*'
app.report.earlier: {en: List the changes since, ar: اذكر التغييرات منذ}
app.report.draft: {en: Mark it as a draft, ar: وسمه مسودة}
app.report.paper_stamps: {en: For stamping on paper, ar: للختم على الورق}
app.report.per_column: {en: A PDF for each column, ar: ملف PDF لكل عمود}
app.report.per_column.written:
  en: 'Reports written: {count}, in the folder {name}'
  ar: 'التقارير الصادرة: {count}، في المجلد {name}'
app.report.pdf: {en: Write the PDF, ar: أصدر ملف PDF}
app.report.xlsx: {en: Excel workbook, ar: جدول Excel}
app.report.dxf: {en: CAD drawing (DXF), ar: لوحة الأعمدة (DXF)}
app.report.html: {en: Web page, ar: صفحة ويب}
app.report.no_pango:
  en: Writing or signing a PDF needs the Pango library, which this computer lacks. Everything else works. Install it as below, then start the workbench again.
  ar: إصدار ملف PDF وتوقيعه يحتاجان إلى مكتبة Pango، وهي غير مثبتة على هذا الجهاز. كل ما سواهما يعمل. ثبتها كما يلي، ثم أعد تشغيل البرنامج.
app.records.none: {en: There is no PDF in this folder yet., ar: لا يوجد في المجلد ملف PDF بعد.}
app.records.add: {en: Add a report…, ar: أضف تقريراً…}
app.records.unread:
  en: This is not a report that can be read here.
  ar: هذا الملف ليس تقريراً يمكن قراءته هنا.
app.records.current:
  en: This report was made from the project as it now is.
  ar: صدر هذا التقرير من المشروع بحالته الحالية.
app.records.outdated:
  en: This report was made from other inputs than the project now has.
  ar: صدر هذا التقرير من مدخلات غير مدخلات المشروع الحالية.
app.records.failed: {en: The report has failed checks., ar: في التقرير بنود غير آمنة.}
app.records.draft: {en: The report is a draft., ar: التقرير مسودة.}
app.sign: {en: Sign, ar: التوقيع}
app.sign.key:
  en: Your certificate (.p12 or .pfx)
  ar: شهادتك الرقمية (p12 أو pfx)
app.sign.with: {en: Your key is, ar: مكان مفتاحك}
app.sign.with.file: {en: In a file, ar: في ملف}
app.sign.with.token: {en: On a token or smart card, ar: على توكن أو بطاقة ذكية}
app.sign.driver:
  en: The PKCS#11 library of the token's driver, by its whole path
  ar: المسار الكامل لمكتبة PKCS#11 المرفقة بتعريف التوكن
app.sign.pin: {en: PIN, ar: الرقم السري}
app.sign.token: {en: Token's label, ar: اسم التوكن}
app.sign.certificate: {en: Certificate's label, ar: اسم الشهادة}
app.sign.if_several: {en: Only if there are several, ar: عند وجود أكثر من واحد}
app.sign.passphrase: {en: Passphrase, ar: كلمة المرور}
app.sign.role: {en: Sign as, ar: صفة التوقيع}
app.sign.name: {en: Name on the stamp, ar: الاسم على الختم}
app.sign.name.usual: {en: The certificate's, ar: كما في الشهادة}
app.sign.licence: {en: Licence number, ar: رقم القيد, levant: رقم العضوية}
app.sign.seal: {en: Picture of your seal, ar: صورة الختم}
app.sign.timestamp:
  en: Time-stamp server, if you use one
  ar: خادم الختم الزمني، إن وجد
app.sign.allow_failed: {en: Sign although a check fails, ar: وقع رغم وجود بند غير آمن}
app.sign.allow_unproven:
  en: 'Sign although it cannot be fully verified: I have read its pages'
  ar: وقع رغم تعذر التحقق الكامل، فقد قرأت صفحاته
app.sign.help:
  en: The key and its passphrase or PIN are used once, on this computer, and are not kept.
  ar: يستعمل المفتاح وكلمة مروره أو رقمه السري مرة واحدة على هذا الجهاز، ولا يحتفظ بهما.
app.sign.do: {en: Stamp and sign, ar: اختم ووقع}
app.role.prepared: {en: Prepared by, ar: إعداد}
app.role.checked: {en: Checked by, ar: مراجعة}
app.role.approved: {en: Approved by, ar: اعتماد}
app.verify: {en: Verify, ar: التحقق}
app.verify.help:
  en: Whether it is what was signed, and whether calculating it again gives the same results and pages.
  ar: هل هو ما وقع عليه، وهل تعطي إعادة الحساب النتائج والصفحات نفسها.
app.verify.trust:
  en: Certificates that you trust, to prove a signer's name
  ar: الشهادات التي تثق بها، لإثبات اسم الموقع
app.verify.do: {en: Verify the report, ar: تحقق من التقرير}
app.verify.sound: {en: The record is sound., ar: السجل سليم.}
app.verify.unproven:
  en: NOT FULLY VERIFIED. No fault was found, but not everything could be checked.
  ar: لم يكتمل التحقق. لم يظهر عيب، لكن تعذر فحص بعض أجزائه.
app.verify.unsound:
  en: NOT SOUND. Do not rely on this copy or sign it. Ask its author for the original.
  ar: السجل غير سليم. لا تعتمد على هذه النسخة ولا توقعها، واطلب الأصل من معدها.
app.verify.fails_now:
  en: 'Passed then, FAILS now: {owner}'
  ar: 'كان آمناً وهو الآن غير آمن: {owner}'
app.verify.not_rechecked:
  en: 'Section {name} was not checked again, since this release chooses other bars.'
  ar: 'لم تعد مراجعة القطاع {name}، لأن هذا الإصدار يختار تسليحاً آخر.'
  levant: 'لم تعد مراجعة المقطع {name}، لأن هذا الإصدار يختار تسليحاً آخر.'
app.verify.unsigned:
  en: It is not signed, so nothing shows who made it.
  ar: غير موقع، فلا دليل على من أعده.
app.verify.trusted:
  en: '{signer}. The signature is intact and trusted.'
  ar: '{signer}. التوقيع سليم وموثوق.'
app.verify.untrusted:
  en: '{signer}. The signature is intact, but no certificate that you trust proves the name.'
  ar: '{signer}. التوقيع سليم، لكن الاسم غير مثبت بشهادة تثق بها.'
app.verify.broken: {en: '{signer}. The signature is BROKEN.', ar: '{signer}. التوقيع غير سليم.'}
app.verify.changes: {en: The file is unchanged, ar: سلامة الملف من التعديل}
app.verify.attachments: {en: The attached inputs are whole, ar: سلامة المدخلات المرفقة}
app.verify.recalculation: {en: Calculating again gives the same results, ar: مطابقة النتائج عند إعادة الحساب}
app.verify.pages: {en: The pages are those of these results, ar: مطابقة الصفحات للنتائج}
app.verify.pass: {en: 'yes', ar: نعم}
app.verify.fail: {en: 'NO', ar: لا}
app.verify.not_checked: {en: not checked, ar: لم تفحص}
app.compare: {en: Compare, ar: المقارنة}
app.compare.help:
  en: What has changed in the inputs and the results, from an earlier report or project to this one.
  ar: ما تغير في المدخلات والنتائج، من تقرير أو مشروع سابق إلى المشروع الحالي.
app.compare.do: {en: Show the changes, ar: اعرض التغييرات}
app.rules.write: {en: 1. Write the rule book, ar: ١. أصدر كتاب القواعد}
app.rules.write.help:
  en: It comes with a workbook that has a row for each rule.
  ar: ومعه جدول بيانات فيه صف لكل قاعدة.
app.rules.of_project: {en: The rules that this project uses, ar: قواعد هذا المشروع}
app.rules.of_code: {en: The whole code, ar: قواعد الكود كلها}
app.rules.fill: {en: 2. Check each rule against the standard, ar: ٢. راجع كل قاعدة على نص الكود}
app.rules.fill.help:
  en: In the workbook, write confirmed or differs beside each rule that you check, with your name, the date, and the printing of the standard.
  ar: اكتب في الجدول «مطابق» أو «مختلف» أمام كل قاعدة راجعتها، مع اسمك والتاريخ وطبعة الكود.
app.rules.attach: {en: 3. Give it to the project, ar: ٣. أرفقه بالمشروع}
app.rules.attach.help:
  en: Each report then carries the whole workbook, with its remarks.
  ar: سيحمل كل تقرير الجدول كاملاً، بما فيه من ملاحظات.
app.rules.findings: {en: 'Findings read: {count}', ar: 'نتائج المطابقة المقروءة: {count}'}

# Why something was not done
app.refusal.problems: {en: That could not be done., ar: تعذر تنفيذ ذلك.}
app.refusal.changed_outside:
  en: The project changed meanwhile, so that was not saved. The page now shows the project as it is; try again.
  ar: تغير المشروع في أثناء ذلك، فلم يحفظ ما طلبته. تعرض الصفحة الآن حالته الحالية، فأعد المحاولة.
app.refusal.read_only:
  en: The project's file is read-only, so the change was not saved.
  ar: ملف المشروع للقراءة فقط، فلم يحفظ التعديل.
app.refusal.no_project: {en: No project is open., ar: لا يوجد مشروع مفتوح.}
app.refusal.has_problems:
  en: The project has values to put right first. They are listed under To do.
  ar: في المشروع قيم يجب تصحيحها أولاً، وتجدها في صفحة المهام.
app.refusal.no_such_place: {en: That is no longer in the project., ar: لم يعد ذلك موجوداً في المشروع.}
app.refusal.no_such_file:
  en: 'The workbench''s folder has no such file: {name}'
  ar: 'لا يوجد في مجلد العمل هذا الملف: {name}'
app.refusal.file_needed: {en: Choose a file first., ar: اختر ملفاً أولاً.}
app.refusal.same_names:
  en: Two of the files have one name. Rename one.
  ar: لملفين الاسم نفسه. غير اسم أحدهما.
app.refusal.too_large:
  en: 'That is too much at once. Give at most {count} files, of {size} MB in all.'
  ar: 'هذا أكثر من المسموح. الحد الأقصى {count} ملف، ومجموع أحجامها {size} ميغابايت.'
app.refusal.name_needed: {en: Give it a name., ar: أدخل اسماً.}
app.refusal.name_taken:
  en: 'The name {name} is taken. Choose another.'
  ar: 'الاسم {name} مستعمل. اختر اسماً آخر.'
app.refusal.nothing_chosen:
  en: Tick some columns, and give the value.
  ar: حدد بعض الأعمدة، وأدخل القيمة.
app.refusal.needs_forces:
  en: The model has no forces yet. Add them under Model and forces.
  ar: ليس للنموذج قوى بعد. أضفها من صفحة النموذج والقوى.
app.refusal.from_shared_rule:
  en: This comes from a rule that other columns share. Give another value, or change the rule under Model and forces.
  ar: هذه القيمة من قاعدة مشتركة مع أعمدة أخرى. أدخل قيمة غيرها، أو عدل القاعدة في صفحة النموذج والقوى.
app.refusal.paste_too_long:
  en: 'Nothing was pasted: there are more rows than load cases. Put each case''s name in the first column.'
  ar: لم يلصق شيء، فالصفوف أكثر من حالات التحميل. ضع اسم كل حالة في العمود الأول.
app.refusal.paste_too_wide:
  en: 'Nothing was pasted: there are more columns than the grid shows from that cell on.'
  ar: لم يلصق شيء، فالأعمدة أكثر مما يعرضه الجدول بدءاً من هذه الخلية.
app.refusal.paste_no_numbers:
  en: 'Nothing was pasted: no row has numbers.'
  ar: لم يلصق شيء، فليس في الصفوف أرقام.
app.refusal.paste_unknown_head:
  en: 'Nothing was pasted: the head {head} is not one of the grid''s. Use its own heads, or copy the numbers alone.'
  ar: 'لم يلصق شيء، فالرأس {head} ليس من رؤوس الجدول. استعمل رؤوسه، أو انسخ الأرقام وحدها.'
app.refusal.paste_name_repeated:
  en: 'Nothing was pasted: {name} has more than one row. Give each one row, with its moments at the top and the bottom. To take an export as it is, choose it under Model and forces.'
  ar: 'لم يلصق شيء، فالاسم {name} له أكثر من صف. اجعل لكل اسم صفاً واحداً فيه العزمان العلوي والسفلي. ولاستعمال جدول القوى كما هو، اختره من صفحة النموذج والقوى.'
app.refusal.paste_unknown_case:
  en: 'Nothing was pasted: {name} is not a load case. Add or rename one under Load cases, or copy the numbers alone.'
  ar: 'لم يلصق شيء، فالاسم {name} ليس من حالات التحميل. أضف حالة أو غير اسمها في صفحة حالات التحميل، أو انسخ الأرقام وحدها.'
app.refusal.paste_name_missing:
  en: 'Nothing was pasted: a row has no name.'
  ar: لم يلصق شيء، فأحد الصفوف بلا اسم.
app.refusal.paste_names_elsewhere:
  en: 'Nothing was pasted: rows with names fill the grid from its first column. Paste them there, or copy their heads too.'
  ar: لم يلصق شيء، فالصفوف ذات الأسماء تملأ الجدول من عموده الأول. الصقها هناك، أو انسخ معها رؤوس الأعمدة.
app.refusal.paste_one_value:
  en: 'Nothing was pasted: this field takes one cell.'
  ar: لم يلصق شيء، فهذه الخانة تقبل خلية واحدة.
app.refusal.no_pango:
  en: A PDF needs the Pango library, which this computer lacks.
  ar: يحتاج ملف PDF إلى مكتبة Pango، وهي غير مثبتة على هذا الجهاز.
app.refusal.no_driver:
  en: Give the whole path of the .dll, .so or .dylib that the token's driver installed among this computer's programs.
  ar: أدخل المسار الكامل للمكتبة التي ثبتها تعريف التوكن ضمن برامج هذا الجهاز، وامتدادها dll أو so أو dylib.
app.refusal.no_pkcs11:
  en: 'Signing with a token needs a package that this computer lacks. Install it, then start the workbench again: pip install "pyhanko[pkcs11]"'
  ar: 'يحتاج التوقيع بالتوكن إلى حزمة غير مثبتة على هذا الجهاز. ثبتها ثم أعد تشغيل البرنامج: pip install "pyhanko[pkcs11]"'
app.refusal.not_for_signing:
  en: A draft, or a copy for stamping on paper, cannot be signed. Write the PDF again without that choice.
  ar: لا توقع المسودة ولا النسخة المعدة للختم على الورق. أصدر التقرير من جديد دون هذا الخيار.
app.refusal.has_failed:
  en: The report has failed checks. Put them right, or tick the box to sign it all the same.
  ar: في التقرير بنود غير آمنة. عالجها، أو حدد خيار التوقيع رغم ذلك.
app.refusal.unproven:
  en: The report cannot be fully verified here. Verify it to see why, read its pages, and tick the box to sign it all the same.
  ar: يتعذر التحقق الكامل من التقرير هنا. تحقق منه لتعرف السبب، واقرأ صفحاته، ثم حدد خيار التوقيع رغم ذلك.
