# The comments of the starter project. The Arabic is model-written.
schema:
  en: 'For completion in an editor such as VS Code, run this once in the same folder:'
  ar: 'للإكمال التلقائي في المحرر، نفّذ هذا الأمر مرة واحدة في المجلد نفسه:'
start:
  en: Replace these values with your own. Every quantity has a unit. Indent with spaces, not tabs.
  ar: ضع قيمك مكان هذه القيم. اكتب كل كمية مع وحدتها، وأزح الأسطر بالمسافات لا بمفتاح الجدولة.
project:
  en: The cover. A text is one line, or en and ar. You may add client, location and notes.
  ar: بيانات الغلاف. يُكتب النص بلغة واحدة أو باللغتين.
revisions:
  en: Oldest first. Each may also have a date (2030-01-31), prepared, checked and approved.
  ar: الإصدارات من الأقدم إلى الأحدث.
annex:
  en: "Your country's values: recommended, UK, or a block such as {base: recommended, alpha_cc: 0.85}."
  ar: 'قيم الملحق الوطني: recommended أو UK، أو قيم بلدك مثل {alpha_cc: 0.85}'
creep:
  en: Creep follows from the air's humidity and the age at loading, in days. You may give its coefficient instead.
  ar: يحسب الزحف من رطوبة الهواء ومن العمر عند التحميل بالأيام، ويجوز إعطاء معامله مباشرة.
exposure:
  en: The exposure class sets the least cover. XC1 is dry and indoors.
  ar: فئة التعرض تحدد أقل غطاء. الفئة XC1 للأماكن الداخلية الجافة.
units:
  en: 'The units printed: SI, MKS or US. You may type in any.'
  ar: نظام الوحدات في التقرير. يجوز الإدخال بأي وحدة.
language:
  en: en, ar or both.
  ar: 'لغة التقرير: en أو ar أو both'
fc:
  en: fc is the concrete's specified cylinder strength.
  ar: المقاومة الأسطوانية للخرسانة، وإجهاد خضوع حديد التسليح.
fcu:
  en: fcu is the concrete's characteristic cube strength.
  ar: المقاومة المميزة لمكعب الخرسانة، وإجهاد خضوع حديد التسليح.
fck:
  en: fck is the concrete's characteristic cylinder strength.
  ar: المقاومة الأسطوانية المميزة للخرسانة، وإجهاد خضوع حديد التسليح.
sides:
  en: b lies along x, and h along y.
  ar: الضلع b في اتجاه x، والضلع h في اتجاه y
cover:
  en: Clear cover to the ties.
  ar: الغطاء الخرساني الصافي حتى الكانات.
bars:
  en: "The bars on one face, corners included: 8 in all. 'bars: auto' has them chosen."
  ar: 'عدد الأسياخ على الوجه الواحد مع سيخي الركنين: ثمانية في المجموع. لاختيارها تلقائياً اكتب auto'
ties:
  en: The legs that end on a face of each side.
  ar: الكانات، وعدد فروعها التي تنتهي عند كل وجه.
combinations:
  en: Add those of wind and earthquake if the column carries them.
  ar: تراكيب الأحمال. أضف تراكيب الرياح والزلازل إن كان العمود يقاومها.
storeys:
  en: From the bottom up, with heights between joint centres. Write braced only if walls or braces hold the storey.
  ar: الأدوار من الأسفل إلى الأعلى، والارتفاع بين مراكز الوصلات. لا يُعدّ الدور مقيداً إلا بحوائط قص أو شكالات.
about_x:
  en: Bending about x, across the depth h.
  ar: الانحناء حول المحور x، وعمق القطاع فيه h
about_y:
  en: Bending about y, across the width b.
  ar: الانحناء حول المحور y، وعمق القطاع فيه b
ends:
  en: An end is fixed, pinned or free, or the column and the beams that meet there.
  ar: النهاية مثبتة (fixed) أو مفصلية (pinned) أو حرة (free)، أو توصف بالعمود والكمرات الملتقية عندها.
loads:
  en: Unfactored loads, by case. Compression is positive. Add My as Mx is written.
  ar: أحمال التشغيل لكل حالة تحميل. الضغط موجب.
signs:
  en: Equal signs at top and bottom mean single curvature; these are in double curvature.
  ar: اتفاق إشارتي العزمين العلوي والسفلي يعني انحناءً مفرداً، واختلافهما كما هنا يعني انحناءً مزدوجاً.
