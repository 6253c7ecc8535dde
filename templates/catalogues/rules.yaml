report.sources:
  en: Sources of the rules
  ar: مصادر القواعد
report.sources.text:
  en: 'No standard was read directly: the rules come from secondary sources. Those listed below were used in this report and are not confirmed by a source that can be named. The signing engineer should check each against the standard.'
  ar: لم يتم الرجوع إلى نص أي كود مباشرة، فالقواعد مأخوذة من مصادر ثانوية. والقواعد المدرجة أدناه استخدمت في هذه الحسابات ولم يؤكدها مصدر يمكن ذكره، وعلى المهندس الذي يوقع التقرير مطابقة كل منها مع نص الكود.
report.sources.all_confirmed:
  en: No standard was read directly. Every rule that this report cites was confirmed in a secondary source.
  ar: لم يتم الرجوع إلى نص أي كود مباشرة. وكل قاعدة مذكورة في هذه الحسابات أكدها مصدر ثانوي.
report.sources.arabic:
  en: The Arabic wording was written by a language model, and no practising engineer has reviewed it.
  ar: النص العربي كتبه نموذج لغوي، ولم يراجعه مهندس ممارس.
report.sourcing.seen:
  en: Seen in a source that cannot be named
  ar: وردت في مصدر يتعذر تحديده
report.sourcing.implementation:
  en: Found only in another program
  ar: وردت في برنامج آخر فقط
report.sourcing.memory:
  en: From a language model's memory
  ar: من ذاكرة نموذج لغوي
report.sourcing.confirmed:
  en: Found in a named secondary source
  ar: وردت في مصدر ثانوي معروف
report.sources.by_firm:
  en: 'Of the {used} rules that this calculation uses, {count} were checked against the standard and confirmed, as the file of confirmations among its inputs records:'
  ar: 'عدد القواعد المستخدمة في هذه الحسابات {used}، طوبق منها {count} مع نص الكود وتأكدت صحتها، وفق سجل المطابقة المرفق بالمدخلات:'
report.sources.not_covered:
  en: No confirmation covers the numerical solvers, the geometry of sections, or how the program reads the input and carries forces from check to check. The validation examples test those.
  ar: لا تشمل المطابقة الحلول العددية ولا حساب الخواص الهندسية ولا قراءة البرنامج للمدخلات ونقله القوى بين الفحوص، فهذه تختبرها أمثلة التحقق.
report.sources.by: {en: Checked by, ar: راجعها}
report.sources.printing: {en: Printing, ar: الطبعة}
report.sources.clauses: {en: Clauses, ar: البنود}
report.sources.remark: {en: Remark, ar: ملاحظة}
report.sources.in_part:
  en: '* Only some of the rules under this clause.'
  ar: '* بعض قواعد هذا البند فقط.'
report.sources.others:
  en: 'readings and rules of statics: {count}'
  ar: 'تفسيرات وقواعد استاتيكية: {count}'
report.sources.disputed:
  en: This calculation uses rules that were checked and found to DIFFER from the standard
  ar: تستخدم هذه الحسابات قواعد روجعت فوجدت مختلفة عن نص الكود
report.sources.lapsed:
  en: These rules have changed since they were confirmed, so their confirmations have lapsed
  ar: تغيرت هذه القواعد بعد مطابقتها، فسقطت مطابقتها
report.sources.rest.text:
  en: The other rules come from secondary sources. Those listed below are not confirmed by a source that can be named. The signing engineer should check each against the standard.
  ar: باقي القواعد مأخوذة من مصادر ثانوية. والمدرجة أدناه لم يؤكدها مصدر يمكن ذكره، وعلى المهندس الذي يوقع التقرير مطابقة كل منها مع نص الكود.
report.sources.rest.all_confirmed:
  en: The other rules were not confirmed against the standard. Each that cites a clause was found in a secondary source.
  ar: باقي القواعد لم تتأكد مطابقتها لنص الكود. وكل قاعدة منها لها بند وردت في مصدر ثانوي.

# Warnings about a firm's confirmations
notice.confirmation_lapsed:
  en: 'Confirmations have lapsed, because their rules have changed: {count} ({clauses}), in rows {rows} of the file. `calcdoc rules` lists them for a new check (confirmation_lapsed).'
  ar: 'سقطت مطابقات لتغير قواعدها، وعددها {count} ({clauses})، في الصفوف {rows} من السجل. تلزم مراجعتها من جديد.'
notice.rule_disputed:
  en: 'Rules in use were found to differ from the standard: {count} ({clauses}), in rows {rows} of the file of confirmations (rule_disputed).'
  ar: 'قواعد مستخدمة وجدت مختلفة عن نص الكود، وعددها {count} ({clauses})، في الصفوف {rows} من سجل المطابقة.'
notice.confirmation_incomplete:
  en: 'Rows with a name but no finding confirm nothing: {count} ({clauses}), in rows {rows} of the file of confirmations. Write confirmed or differs (confirmation_incomplete).'
  ar: 'صفوف فيها اسم بلا نتيجة فلا تعد مطابقة، وعددها {count} ({clauses})، وهي الصفوف {rows} من سجل المطابقة. اكتب مطابق أو مختلف.'
notice.confirmation_in_future:
  en: 'Confirmations that are dated in the future do not count: {count} ({clauses}), in rows {rows} of the file. Correct the date (confirmation_in_future).'
  ar: 'مطابقات تاريخها في المستقبل فلا يعتد بها، وعددها {count} ({clauses})، في الصفوف {rows} من السجل. صحح التاريخ.'
notice.confirmation_of_other_edition:
  en: 'Confirmations whose printing names another edition or standard do not count: {count} ({clauses}), in rows {rows} of the file. Check the rules against the right one, or correct the printing (confirmation_of_other_edition).'
  ar: 'مطابقات تذكر طبعتها إصدارا آخر أو كودا آخر فلا يعتد بها، وعددها {count} ({clauses})، في الصفوف {rows} من السجل. راجع القواعد على الإصدار الصحيح أو صحح الطبعة.'
notice.confirmation_unknown:
  en: 'Findings on rules that this release does not have count for nothing: {count}, in rows {rows} of the file of confirmations (confirmation_unknown).'
  ar: 'نتائج عن قواعد ليست في هذا الإصدار فلا يعتد بها، وعددها {count}، في الصفوف {rows} من سجل المطابقة.'
notice.confirmations_of_other_code:
  en: 'The file of confirmations has no finding on {code} (confirmations_of_other_code).'
  ar: 'ليس في سجل المطابقة أي نتيجة عن {code}.'

# The rule book
rules.kind: {en: Rule book and record of verification, ar: دليل القواعد وسجل التحقق من البرنامج}
rules.subject.code:
  en: Every rule that calcdoc {version} applies under this code
  ar: كل القواعد التي يطبقها البرنامج في الإصدار {version} وفق هذا الكود
rules.subject.project:
  en: The rules that calcdoc {version} applies to this project
  ar: القواعد التي يطبقها البرنامج في الإصدار {version} على هذا المشروع
rules.introduction: {en: How to use this book, ar: طريقة استخدام الدليل}
rules.introduction.purpose:
  en: calcdoc's rules come from secondary sources; no standard was read directly. Hold each rule against your own copy of the standard, and record what you find in the workbook, under the rule's number. A project that names the workbook then reports who confirmed which rules.
  ar: قواعد البرنامج مأخوذة من مصادر ثانوية، ولم يتم الرجوع إلى نص أي كود مباشرة. راجع كل قاعدة على نسختك من الكود، وسجل النتيجة في ملف الجداول أمام رقم القاعدة. وكل مشروع يشير إلى هذا الملف يذكر تقريره من راجع كل قاعدة.
rules.introduction.reading:
  en: Formulas are set as a report prints them. The statement under a rule says when it applies; a language model wrote it, and it is not the standard's wording. Anything after "when", and any further constants, come straight from the program, in N and mm unless a unit is given, with three dots for what depends on the project. A confirmation lapses when the rule's formula, constants, conditions, inputs, statement or clause change.
  ar: المعادلات معروضة كما تطبع في التقرير. والشرح تحت القاعدة يبين متى تطبق، وقد كتبه نموذج لغوي وليس هو نص الكود. وما ورد بالإنجليزية من شروط وثوابت فمأخوذ من البرنامج مباشرة، بالنيوتن والمليمتر ما لم تذكر وحدة، والنقاط الثلاث لما يتوقف على المشروع. وتسقط المطابقة إذا تغيرت معادلة القاعدة أو ثوابتها أو شروطها أو مدخلاتها أو شرحها أو بندها.
rules.workbook.fill:
  en: On the first sheet, fill in the yellow cells of each rule that you check. The finding is confirmed or differs. A confirmation needs your name, the date and the printing of the standard. Leave the Code, Units, Rule and Fingerprint as they are. For a second finding on a rule, copy its row.
  ar: املأ في الورقة الأولى الخلايا الصفراء لكل قاعدة تراجعها. والنتيجة إما مطابق أو مختلف. وتحتاج المطابقة إلى اسمك والتاريخ وطبعة الكود. لا تغير الكود والوحدات والقاعدة والبصمة. ولتسجيل نتيجة ثانية لقاعدة انسخ صفها.
rules.workbook.use:
  en: Name this file in a project, after the key confirmations. Every report of that project carries the whole file, with its remarks.
  ar: اذكر اسم هذا الملف في المشروع بعد المفتاح confirmations. ويرفق الملف كاملا بملاحظاته مع كل تقرير للمشروع.
rules.sourcing: {en: Sourcing, ar: المصدر}
rules.sourcing.reading: {en: calcdoc's reading of the code, ar: تفسير البرنامج للكود}
rules.sourcing.statics: {en: No clause is cited, ar: بلا بند}
rules.count: {en: Rules, ar: عدد القواعد}
rules.count.confirmed: {en: Confirmed by the firm, ar: أكدها المكتب}
rules.attention: {en: Rules that need attention, ar: قواعد تحتاج إلى مراجعة}
rules.number: {en: 'No.', ar: رقم}
rules.standing: {en: Standing, ar: الحالة}
rules.state.confirmed: {en: Confirmed, ar: مطابقة للكود}
rules.state.disputed: {en: Found to DIFFER from the standard, ar: وجدت مختلفة عن الكود}
rules.state.lapsed: {en: LAPSED. The rule has changed since it was confirmed, ar: سقطت المطابقة لتغير القاعدة بعدها}
rules.state.begun: {en: No finding yet, ar: بلا نتيجة بعد}
rules.state.postdated: {en: 'NOT COUNTED. The date is in the future', ar: لا يعتد بها لأن تاريخها في المستقبل}
rules.state.misplaced: {en: 'NOT COUNTED. The printing is of another edition', ar: لا يعتد بها لأن الطبعة من إصدار آخر}
rules.state.superseded: {en: About the rule before it changed, ar: عن القاعدة قبل تغيرها}
rules.standard_set: {en: Load combinations, ar: تراكيب الأحمال}
rules.seismic_set: {en: Load combinations in design for earthquakes, ar: تراكيب الأحمال في التصميم للزلازل}
rules.seismic_additions: {en: 'The earthquake in a combination: two directions, and the vertical component', ar: 'الزلزال في التركيب: الاتجاهان والمركبة الرأسية'}
rules.us_bars: {en: Nominal diameters and areas of US bars, ar: الأقطار والمساحات الاسمية لمقاسات التسليح الأمريكية}
rules.of_code: {en: 'Rules of {code}', ar: 'قواعد الكود {code}'}
rules.borrowed: {en: Rules of other standards, ar: قواعد من أكواد أخرى}
rules.readings: {en: Readings of the code, ar: تفسيرات الكود}
rules.statics: {en: 'Statics, geometry and other rules without a clause', ar: قواعد الاستاتيكا والأبعاد وغيرها مما لا بند له}
rules.outcomes: {en: '{yes} (If not: {no})', ar: '{yes} (وإلا: {no})'}
rules.inputs: {en: Values that it may be given, ar: قيم قد تعوض فيها}
rules.constants: {en: 'Further constants: {constants}', ar: 'ثوابت أخرى: {constants}'}

# The record of verification
rules.validation: {en: Verification of the program, ar: التحقق من البرنامج}
rules.validation.text:
  en: Each example was calculated afresh, on this computer, as this book was written. A published value agrees if it is within {tolerance}, since publications read charts and round. Where a publication differs for a known reason, the result is held to an independent value instead. The published values come from transcriptions without their drawings.
  ar: أعيد حساب كل مثال على هذا الجهاز عند إصدار هذا الدليل. وتعد القيمة المنشورة متفقة إذا لم يتجاوز الفرق {tolerance}، لأن المراجع تقرأ من المنحنيات وتقرب الأرقام. وإذا اختلف المرجع لسبب معروف قورنت النتيجة بقيمة مستقلة. والقيم المنشورة مأخوذة من نصوص منقولة بلا رسوماتها.
rules.validation.passed: {en: Every validation example agrees, ar: كل أمثلة التحقق متفقة}
rules.validation.failed: {en: 'Validation examples that DO NOT agree: {count}', ar: 'أمثلة تحقق غير متفقة: {count}'}
rules.validation.none: {en: This code has no validation example, ar: لا توجد أمثلة تحقق لهذا الكود}
rules.validation.counts:
  en: '{examples} examples and {values} values, by calcdoc {version}'
  ar: 'عدد الأمثلة {examples} وعدد القيم {values}، بالإصدار {version}'
rules.validation.editions:
  en: '{counts}. Examples to {code} itself: {own}. The others are to its other editions.'
  ar: '{counts}. وعدد الأمثلة وفق {code} نفسه {own}، والباقي وفق إصداراته الأخرى.'
rules.source_head: {en: Source, ar: المرجع}
rules.example: {en: Example, ar: المثال}
rules.values: {en: Values, ar: عدد القيم}
rules.quantity: {en: Quantity, ar: الكمية}
rules.published: {en: Published, ar: القيمة المنشورة}
rules.expected: {en: Expected, ar: المتوقع}
rules.found: {en: Calculated, ar: المحسوب}
rules.difference: {en: Difference, ar: الفرق}
rules.verdict: {en: Verdict, ar: الحكم}
rules.explanation: {en: Explanation, ar: السبب}
rules.agrees: {en: Agrees, ar: متفقة}
rules.explained: {en: 'Differs, as explained', ar: مختلفة لسبب مبين}
rules.disagrees: {en: DOES NOT AGREE, ar: غير متفقة}
rules.independent: {en: Independent values, ar: القيم المستقلة}
rules.independent.text:
  en: A language model worked these out apart from calcdoc, in kN, mm and kN·m. Formulas must agree within 0.02 % and strengths within 0.2 %, or within 0.5 % and 1 % where the answer has three figures. Each example shows its greatest difference; the workbook lists every value.
  ar: حسب نموذج لغوي هذه القيم بمعزل عن البرنامج، بالكيلونيوتن والمليمتر، والعزوم بالكيلونيوتن متر. والفرق المسموح 0.02 بالمئة للمعادلات و 0.2 بالمئة للمقاومات، أو 0.5 و 1 بالمئة إذا كانت الإجابة من ثلاثة أرقام. ويعرض لكل مثال أكبر فرق، وفي ملف الجداول كل القيم.
