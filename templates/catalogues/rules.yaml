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
