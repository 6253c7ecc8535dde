# A building's report.
schedule.title:
  en: Column schedule
  ar: جدول الأعمدة
schedule.text:
  en: Marks that are alike in every storey make one type, which is detailed for the worst of them. Brackets hold the bars, or the tie legs, on a face of side $b$ and of side $h$, corners included. Cover is clear, to the ties. Levels are from the base of the lowest storey.
  ar: تجمع الرموز المتماثلة في جميع الأدوار في نموذج واحد يفصل لأسوئها. وبين القوسين عدد الأسياخ أو أفرع الكانات على الضلع $b$ ثم الضلع $h$ شاملا الأركان. والغطاء صاف حتى الكانات، والمناسيب من قاعدة أدنى الأدوار.
  levant: تجمع الرموز المتماثلة في جميع الطوابق في نموذج واحد يفصل لأسوئها. وبين القوسين عدد القضبان أو فروع الأساور على الضلع $b$ ثم الضلع $h$ شاملا الزوايا. والتغطية صافية حتى الأساور، والمناسيب من قاعدة أدنى الطوابق.
schedule.map:
  en: Utilisation map
  ar: خريطة الاستغلال
  levant: خريطة نسب الاستثمار
schedule.map.text:
  en: Each cell is the column's greatest utilisation of strength, rounded up. A cross marks a column that fails any check; a cross alone, one that is unstable or has no result.
  ar: تبين كل خانة أكبر استغلال لمقاومة العمود مقرباً إلى الأعلى. وعلامة الضرب لعمود لا يحقق أحد الاشتراطات، وترد وحدها إذا كان غير متزن أو بلا نتيجة.
  levant: تبين كل خانة أكبر استثمار لمقاومة العمود مقرباً إلى الأعلى. وعلامة الضرب لعمود لا يحقق أحد الاشتراطات، وترد وحدها إذا كان غير مستقر أو بلا نتيجة.
schedule.key:
  en: Key
  ar: الدليل
schedule.results:
  en: Results for each column
  ar: نتائج كل عمود
schedule.results.text:
  en: The forces are those of the combination and place that govern strength, with second-order effects.
  ar: القوى هي قوى التركيب والموضع الحاكمين للمقاومة، شاملةً تأثيرات الدرجة الثانية.
schedule.failed_checks:
  en: Fails in
  ar: غير محقق في
schedule.by_section:
  en: The governing column of each section
  ar: العمود الحاكم لكل قطاع
  levant: العمود الحاكم لكل مقطع
schedule.number:
  en: Columns
  ar: العدد
schedule.failing:
  en: Failing
  ar: غير محقق
schedule.detail.standard:
  en: Every column was checked in every combination. Full steps follow for the governing column of each section and for failures; where many fail for one cause, for the worst of each section.
  ar: جرى التحقق من كل عمود في جميع التراكيب. وترد الخطوات كاملةً للعمود الحاكم لكل قطاع وللأعمدة غير المحققة، فإن كثرت لسبب واحد فلأسوئها في كل قطاع.
  levant: جرى التحقق من كل عمود في جميع التراكيب. وترد الخطوات كاملةً للعمود الحاكم لكل مقطع وللأعمدة غير المحققة، فإن كثرت لسبب واحد فلأسوئها في كل مقطع.
schedule.detail.summary:
  en: This is a summary. Every column was checked in every combination, but the steps are not printed.
  ar: هذا ملخص. جرى التحقق من كل عمود في جميع التراكيب، ولم تطبع خطوات الحساب.
schedule.detail.sheet:
  en: Every column was checked in every combination, and has one page here. The steps are not printed.
  ar: تمت مراجعة كل عمود في جميع التراكيب، وله هنا صفحة واحدة. ولم تطبع خطوات الحساب.
schedule.selection:
  en: 'A selection only: {shown} of {count} columns'
  ar: 'جزء مختار فقط: {shown} من أصل {count} من الأعمدة'
schedule.selection.text:
  en: 'This report shows only a selection: {shown} of the project''s {count} columns. The verdict, the failed checks and what was not checked are those of the whole project.'
  ar: 'يعرض هذا التقرير جزءاً مختاراً فقط: {shown} من أصل {count} من أعمدة المشروع. أما النتيجة والاشتراطات غير المحققة وما لم يتم التحقق منه فتخص المشروع كله.'
schedule.whole_project:
  en: Whole project
  ar: المشروع كله
schedule.failing_columns:
  en: 'Failing columns: {failed} of {count}'
  ar: 'الأعمدة غير المحققة: {failed} من أصل {count}'
schedule.likewise:
  en: 'Others with the same cause: {count}'
  ar: 'غيرها للسبب نفسه: {count}'
schedule.every_column:
  en: All {count} columns
  ar: جميع الأعمدة، وعددها {count}
schedule.listed.column:
  en: 'The columns below: {count}'
  ar: الأعمدة التالية، وعددها {count}
schedule.listed.storey:
  en: 'The storeys below: {count}'
  ar: الأدوار التالية، وعددها {count}
  levant: الطوابق التالية، وعددها {count}
schedule.listed.section:
  en: 'The sections below: {count}'
  ar: القطاعات التالية، وعددها {count}
  levant: المقاطع التالية، وعددها {count}
schedule.more_warnings:
  en: 'More warnings of this kind: {count}'
  ar: 'تنبيهات أخرى من هذا النوع: {count}'
schedule.storeys:
  en: Sway of the storeys
  ar: انزياح الأدوار
  levant: انزياح الطوابق
schedule.storeys.text:
  en: Each storey is shown in its worst combination, and in any that governs a column whose steps are printed.
  ar: يعرض كل دور في أسوأ تراكيبه، وفي كل تركيب حاكم لعمود طبعت خطواته.
  levant: يعرض كل طابق في أسوأ تراكيبه، وفي كل تركيب حاكم لعمود طبعت خطواته.
schedule.class:
  en: Class
  ar: التصنيف
schedule.total_load:
  en: Total load
  ar: الحمل الكلي
schedule.stability_index:
  en: Stability index
  ar: معامل الاتزان
  levant: دليل الاستقرار
schedule.critical_load:
  en: Critical load
  ar: الحمل الحرج
schedule.magnifier:
  en: Sway magnifier
  ar: معامل تكبير الانزياح
  levant: عامل تكبير الانزياح
schedule.some_combinations:
  en: The table shows the most critical {shown} of {count} combinations. All were checked.
  ar: يعرض الجدول أحرج {shown} من أصل {count} من التراكيب، وقد جرى التحقق منها جميعاً.
schedule.no_storey:
  en: Columns without a storey
  ar: أعمدة بلا دور محدد
  levant: أعمدة بلا طابق محدد
