# Single words that fill the blanks of ar.yaml, and messages that libraries or the system word. Model-written.

# The terminal
error: خطأ
warning: تنبيه
pass: محقق
FAIL: غير محقق
Column: العمود
Columns: الأعمدة
Storey: الدور
Section: القطاع
Bars: الأسياخ
Governing: الحاكم
Utilisation: الاستغلال
Verdict: النتيجة
Failing: غير المحقق
Worst: الأسوأ
"column {0}": "العمود {0}"
"storey {0}": "الدور {0}"
"section {0}": "القطاع {0}"
"Likewise {0}": "وكذلك {0+}"
"{0} ({1})": "{0*} ({1*})"
"{0} -> {1}": "من {0*} إلى {1*}"
"added ({0})": "أضيف ({0+})"
"column {0}, {1}: {2}": "العمود {0}، {1*}: {2*}"
"storey {0}, {1}: {2}": "الدور {0}، {1*}: {2*}"
"{0} pass": "{0} محقق"
"{0} FAIL": "{0} غير محقق"
"Inputs:": "المدخلات:"
"Results:": "النتائج:"
utilisation: الاستغلال
verdict: النتيجة

# Verifying and signing
"yes": نعم
"no": لا
"NO": لا
ok: سليم
sound: سليم
unproven: غير مثبت
UNSOUND: غير سليم
"{0} sound": "{0} سليم"
"{0} unproven": "{0} غير مثبت"
"{0} UNSOUND": "{0} غير سليم"
BROKEN: تالف
trusted: موثوق
"intact, NOT trusted": سليم وغير موثوق
NOT trusted: غير موثوق
FAILS NOW: غير محقق الآن
NOT RECHECKED: لم يعد التحقق
"PASSED THEN, FAILS NOW: {0}": "كان محققا وهو الآن غير محقق: {0+}"
draft: مسودة
Trusted: موثوق
Reproduced: أعيد إنتاجه
Checks: التحققات
File: الملف
"Files: {0} ({1})": "الملفات: {0} ({1+})"
Changes: التغييرات
Attachments: المرفقات
Recalculation: إعادة الحساب
Pages: الصفحات
Bytes: البايتات
"Certificate: {0}": "الشهادة: {0}"
"Time-stamp: {0}, {1}": "الختم الزمني: {0}، {1*}"
prepared: الإعداد
checked: المراجعة
approved: الاعتماد
passphrase: عبارة المرور
PIN: الرقم السري
token: وحدة توقيع
certificate: شهادة
content: المحتوى
"{0} confirmed": "المؤكد {0}"
"{0} disputed": "المختلف عليه {0}"
"{0} postdated": "المؤرخ بتاريخ لاحق {0}"
"{0} misplaced": "الموضوع في غير محله {0}"
"{0} lapsed": "الساقط {0}"

# Sentences that the source puts together from several templates
"{0} is a unit of {1}, not of {2}": "{0} وحدة {1*} وليست وحدة {2*}"
"{0} is not a unit of {1}": "{0} ليست وحدة {1*}"
"{0} is not a unit of force, length or moment": "{0} ليست وحدة قوة ولا طول ولا عزم"
"{0} is a second unit of {1}": "{0} وحدة {1*} ثانية"
"Wrote {0}: no check fails, but some columns are not shown to carry their load, {1} not checked":
  "تمت كتابة {0}: لا يوجد تحقق غير محقق، لكن لم يثبت أن بعض الأعمدة تتحمل أحمالها، وعدد ما لم يتم التحقق منه {1}"
"fc for {0}, fcu for {1} or fck for {2}": "fc مع {0+}، أو fcu مع {1+}، أو fck مع {2+}"
"{0}. Or define it under '{1}'": "{0+}. أو عرفه تحت '{1}'"
"through the proxy {0}": "عبر الوكيل {0}"
"{0} is damaged": "{0+} تالف"
"{0} is cut short": "{0+} مبتور"
"{0} is larger than it should be": "{0+} أكبر مما ينبغي"

# Nouns in blanks
number: عدد
percentage: نسبة مئوية
angle: زاوية
length: طول
area: مساحة
volume: حجم
moment of inertia: عزم قصور ذاتي
force: قوة
moment: عزم
stress: إجهاد
flexural rigidity: جساءة انحناء
force per length: قوة لكل وحدة طول
density: كثافة
unit weight: وزن حجمي
span: بحر
floor area: مساحة سقف
line load: حمل خطي
floor load: حمل سقف
text: نص
concrete: خرسانة
steel: حديد
section: قطاع
storey: دور
column: عمود
beam: كمرة
label: اسم عمود
case: حالة
step: خطوة
combination: تركيب
code: كود
ties: كانات
storeys: الأدوار
columns: الأعمدة
members: العناصر
joints: العقد
sections: القطاعات
lines: الأسطر
fixed: مثبت
pinned: مفصلي
hinged: مفصلي
free: حر
rectangle: مستطيل
circle: دائرة
polygon: مضلع
a rectangle: مستطيل
a circle: دائرة
a polygon: مضلع
report: التقرير
export: ملف التصدير
a PDF: ملف PDF
a CSV file: ملف CSV
a CAD drawing: رسم CAD
a SAP2000 model: نموذج SAP2000
added to: الجمع
compared with: المقارنة

# The command line's library
"Invalid value for {0}: {1}": "قيمة غير صالحة في {0}: {1+}"
"Invalid value: {0}": "قيمة غير صالحة: {0+}"
"Missing argument {0}": "ينقص الأمر {0}"
"Missing option {0}": "ينقص الخيار {0}"
"Missing command": "لم يذكر أمر"
"No such option: {0}": "لا يوجد الخيار {0}"
"No such option: {0} (Possible options: {1})": "لا يوجد الخيار {0} (ربما تقصد {1})"
"No such command {0}": "لا يوجد الأمر {0+}"
"Did you mean {0}?": "هل تقصد {0}؟"
"Option {0} requires an argument": "الخيار {0} يحتاج إلى قيمة"
"Got unexpected extra argument{0} ({1})": "في الأمر زيادة غير متوقعة ({1})"
"{0} is not a valid {1}": "{0} ليس قيمة صالحة من النوع {1}"
"{0} is not in the range {1}": "{0} خارج المدى {1}"

# The system
No such file or directory: لا يوجد ملف أو مجلد بهذا الاسم
Permission denied: لا توجد صلاحية
Access is denied: لا توجد صلاحية
Is a directory: هذا مجلد
Not a directory: هذا ليس مجلدا
File exists: الملف موجود
File too large: الملف كبير جدا
File name too long: اسم الملف طويل جدا
No space left on device: لم تبق مساحة على القرص
Read-only file system: القرص للقراءة فقط
Address already in use: العنوان مستخدم

# The YAML parser
"expected {0} or {1}, but got {2}": "المطلوب {0} أو {1}، والموجود {2}"
"found unknown escape character {0}": "الحرف {0} غير معروف بعد الشرطة المائلة العكسية"
mapping values are not allowed here: لا يسمح بنقطتين في هذا الموضع
"did not find expected {0} or {1}": "لم يوجد {0} ولا {1} حيث يلزم"
"could not find expected {0}": "لم يوجد {0} حيث يلزم"
did not find expected key: لم يوجد مفتاح حيث يلزم
did not find expected node content: لم توجد قيمة حيث تلزم
did not find expected '-' indicator: لم توجد العلامة '-' حيث تلزم
mapping values are not allowed in this context: لا يسمح بنقطتين في هذا الموضع
block sequence entries are not allowed in this context: لا يسمح بعنصر قائمة في هذا الموضع
found character that cannot start any token: يوجد حرف لا يصح أن تبدأ به قيمة
found unexpected end of stream: انتهى الملف قبل أوانه
found unknown escape character: يوجد حرف غير معروف بعد الشرطة المائلة العكسية
