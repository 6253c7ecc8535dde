# Warnings about a project's input, and notes on its load combinations. The Arabic is model-written.

notice.unusual:
  en: "{key}: {value} is outside the usual range of {low} to {high}. Check the number and its unit."
  ar: "{key}: القيمة {value} خارج المدى المعتاد من {low} إلى {high}. تحقق من الرقم ووحدته."
notice.bar_number_ten:
  en: "{key}: No. 10 is read as the US bar of 32.3 mm. For a diameter of 10 mm write 10 mm, and for the metric No. 10 of 9.5 mm, write No. 3."
  ar: "{key}: قرئ المقاس رقم 10 على أنه السيخ الأمريكي بقطر 32.3 مم. لقطر 10 مم اكتب 10 mm، وللسيخ المتري رقم 10 بقطر 9.5 مم استخدم المقاس رقم 3."
  levant: "{key}: قرئ المقاس رقم 10 على أنه القضيب الأمريكي بقطر 32.3 مم. لقطر 10 مم اكتب 10 mm، وللقضيب المتري رقم 10 بقطر 9.5 مم استخدم المقاس رقم 3."
notice.bar_number_as_us:
  en: "{key}: the size is read as the US bar No. {number}, of {diameter} mm. For a diameter, write {number} mm."
  ar: "{key}: قرئ المقاس على أنه السيخ الأمريكي رقم {number} بقطر {diameter} مم. إن كان المقصود قطر {number} مم فاكتبه بوحدته."
  levant: "{key}: قرئ المقاس على أنه القضيب الأمريكي رقم {number} بقطر {diameter} مم. إن كان المقصود قطر {number} مم فاكتبه بوحدته."
notice.bar_number_as_diameter:
  en: "{key}: no US bar has the number {number}, so it is read as a diameter of {number} mm."
  ar: "{key}: لا يوجد مقاس أمريكي رقمه {number}، فقرئ على أنه قطر {number} مم."
notice.spacing_in_cm:
  en: "{key}: the spacing has no unit, and is read as {spacing}."
  ar: "{key}: المسافة مكتوبة دون وحدة، وقرئت {spacing}."
  levant: "{key}: التباعد مكتوب دون وحدة، وقرئ {spacing}."
notice.read_as_fraction:
  en: "{key}: {typed} is read as a fraction, which is {value}. If it is two values, give each under its own key."
  ar: "{key}: قرئت {typed} كسرا قيمته {value}. فإن كانت قيمتين فاذكر كلا منهما تحت مفتاحها."
notice.point_as_decimal:
  en: "{key}: the point in {typed} is read as a decimal one. If it marks thousands, write {whole}."
  ar: "{key}: قرئت النقطة في {typed} فاصلة عشرية. فإن كانت للآلاف فاكتب {whole}."
notice.bars_laid_out:
  en: "{key}: the {count} bars are spread round the section, with {along_b} on each face of side $b$ and {along_h} on each face of side $h$, corners included. If they are drawn otherwise, give along_b and along_h."
  ar: "{key}: وزعت الأسياخ وعددها {count} على محيط القطاع: {along_b} على كل وجه طوله $b$ و {along_h} على كل وجه طوله $h$، بما فيها أسياخ الأركان. إن اختلف الرسم فاذكر along_b و along_h."
  levant: "{key}: وزعت القضبان وعددها {count} على محيط المقطع: {along_b} على كل وجه طوله $b$ و {along_h} على كل وجه طوله $h$، بما فيها قضبان الزوايا. إن اختلف الرسم فاذكر along_b و along_h."
notice.corner_bars:
  en: "{key}: the four bars of {size} are put at the corners."
  ar: "{key}: وضعت الأسياخ الأربعة من المقاس {size} في الأركان."
  levant: "{key}: وضعت القضبان الأربعة من المقاس {size} في الزوايا."
notice.storey_partly_listed:
  en: "The listed columns of storey {storey} ({count} in all) carry {listed} in {combination}, only {share} of the storey's {total}, yet they alone resist its sway here. That is the likely cause of its failure. List every column, using count for those alike, or give the storey's critical_load."
  ar: "الأعمدة المدرجة في الدور {storey} (وعددها {count}) تحمل {listed} في التركيب {combination}، أي {share} فقط من حمل الدور البالغ {total}، وهي وحدها التي تقاوم إزاحته في هذا الحساب. هذا هو السبب المرجح لعدم تحققه. أدرج جميع الأعمدة مستخدما count للمتماثل منها، أو اذكر critical_load للدور."
  levant: "الأعمدة المدرجة في الطابق {storey} (وعددها {count}) تحمل {listed} في التركيب {combination}، أي {share} فقط من حمولة الطابق البالغة {total}، وهي وحدها التي تقاوم انزياحه في هذا الحساب. هذا هو السبب المرجح لعدم تحققه. أدرج جميع الأعمدة مستخدما count للمتماثل منها، أو اذكر critical_load للطابق."
notice.cover_not_kept:
  en: "{key}: the bars as placed leave a cover of only {cover}, less than the one stated."
  ar: "{key}: مواضع الأسياخ تترك غطاءً خرسانياً قدره {cover} فقط، وهو أقل من الغطاء المذكور."
  levant: "{key}: مواضع القضبان تترك سماكة تغطية قدرها {cover} فقط، وهي أقل من السماكة المذكورة."
notice.short_clear_height:
  en: "{key}: the clear height is less than a third of the storey's height. Check both."
  ar: "{key}: الارتفاع الصافي أقل من ثلث ارتفاع الدور. تحقق من القيمتين."
  levant: "{key}: الطول الحر أقل من ثلث ارتفاع الطابق. تحقق من القيمتين."
notice.always_in_tension:
  en: "{key}: the column is in tension under its dead load, or in every combination. Check the signs: compression is positive."
  ar: "{key}: العمود في حالة شد تحت حمله الميت أو في جميع التراكيب. تحقق من الإشارات: الضغط موجب."
  levant: "{key}: العمود في حالة شد تحت حمولته الميتة أو في جميع التراكيب. تحقق من الإشارات: الضغط موجب."
notice.tiny_load:
  en: "{key}: the largest axial load is only {load}. Check its unit."
  ar: "{key}: أكبر حمل محوري هو {load} فقط. تحقق من وحدته."
  levant: "{key}: أكبر قوة محورية هي {load} فقط. تحقق من وحدتها."
notice.sustained_above_total:
  en: "{key}: the sustained load is more than the whole axial load. That is right only where another load lifts the column."
  ar: "{key}: الحمل الدائم أكبر من الحمل المحوري الكلي. لا يصح ذلك إلا إذا سبب حمل آخر شداً في العمود."
  levant: "{key}: الحمولة المستديمة أكبر من القوة المحورية الكلية. لا يصح ذلك إلا إذا سببت حمولة أخرى شداً في العمود."
notice.case_in_no_combination:
  en: "{key}: this load case carries load but is in no combination, so its effect is not checked."
  ar: "{key}: لحالة التحميل هذه أحمال لكنها لا تدخل في أي تركيب، فلم يتم التحقق من أثرها."
  levant: "{key}: لحالة التحميل هذه حمولات لكنها لا تدخل في أي تركيب، فلم يتم التحقق من أثرها."
notice.total_omits_case:
  en: "{key}: the storey's totals leave out load case {case}, which its columns carry."
  ar: "{key}: مجموع أحمال الدور لا يشمل حالة التحميل {case} التي تحملها أعمدته."
  levant: "{key}: مجموع حمولات الطابق لا يشمل حالة التحميل {case} التي تحملها أعمدته."
notice.large_factor:
  en: "{key}: a load factor of {factor} is unusually large. Check its decimal point."
  ar: "{key}: معامل زيادة الحمل {factor} أكبر من المعتاد. تحقق من العلامة العشرية."
  levant: "{key}: عامل التصعيد {factor} أكبر من المعتاد. تحقق من الفاصلة العشرية."
notice.live_share_assumed:
  en: "{key}: a share of {factor} of the live load is assumed to act with the earthquake, as for dwellings. Other buildings need a larger live_factor."
  ar: "{key}: يفترض أن نسبة {factor} من الحمل الحي تؤثر مع الزلزال، كما في المباني السكنية. تحتاج المباني الأخرى إلى قيمة أكبر للمفتاح live_factor."
  levant: "{key}: يفترض أن نسبة {factor} من الحمولة الحية تؤثر مع الزلزال، كما في الأبنية السكنية. تحتاج الأبنية الأخرى إلى قيمة أكبر للمفتاح live_factor."
notice.live_factor_below_sustained:
  en: "{key}: live load accompanies other loads with a factor of {factor}, yet more than that of case {name} is sustained. Storage needs a live_factor of 1."
  ar: "{key}: يصاحب الحمل الحي غيره بمعامل {factor}، لكن الجزء الدائم من الحالة {name} أكبر من ذلك. تحتاج المخازن إلى القيمة 1 للمفتاح live_factor."
  levant: "{key}: تصاحب الحمولة الحية غيرها بعامل {factor}، لكن الجزء الدائم من الحالة {name} أكبر من ذلك. تحتاج المستودعات إلى القيمة 1 للمفتاح live_factor."
notice.set_of_another_code:
  en: "{key}: the load factors of {standard} were not written for use with the strengths of {code}."
  ar: "{key}: لم توضع معاملات الأحمال في {standard} لتستخدم مع المقاومات المحسوبة وفق {code}."
  levant: "{key}: لم توضع عوامل التصعيد في {standard} لتستخدم مع المقاومات المحسوبة وفق {code}."
notice.revision_order:
  en: "{key}: this revision is dated before one listed above it. The last one listed is taken as current."
  ar: "{key}: تاريخ هذا الإصدار أسبق من تاريخ إصدار مذكور قبله. يعد آخر إصدار في القائمة هو الحالي."
notice.text_cut_short:
  en: "{key}: {comment} is read as a comment. Put the whole text in quotes to keep it."
  ar: "{key}: قرئ {comment} على أنه تعليق. ضع النص كله بين علامتي تنصيص للاحتفاظ به."
notice.encoding_guessed:
  en: "The project file is not in UTF-8, and was read as {encoding}. Check its names, and save it as UTF-8."
  ar: "ملف المشروع ليس بترميز UTF-8، وقد قرئ بترميز {encoding}. تحقق من الأسماء فيه واحفظه بترميز UTF-8."

combinations.standard:
  en: "The combinations are those of {standard}. Gravity cases of one kind act together; each wind, earthquake or temperature case acts alone, with both signs; and an accompanying variable load is taken both present and absent."
  ar: "تراكيب الأحمال مأخوذة من {standard}. تؤثر حالات الأحمال الرأسية من النوع الواحد معاً، وتؤثر كل حالة رياح أو زلازل أو حرارة منفردة وبالإشارتين، ويؤخذ الحمل المتغير المصاحب مرة موجوداً ومرة غائباً."
  levant: "تراكيب الأحمال مأخوذة من {standard}. تؤثر حالات الحمولات الشاقولية من النوع الواحد معاً، وتؤثر كل حالة رياح أو زلازل أو حرارة منفردة وبالإشارتين، وتؤخذ الحمولة المتغيرة المرافقة مرة موجودة ومرة غائبة."
combinations.alternatives:
  en: Of the cases {cases}, those of one group act one at a time.
  ar: من الحالات {cases} لا تؤثر من كل مجموعة إلا حالة واحدة في المرة.
combinations.wind.service:
  en: "The set assumes that the wind loads given are at service level."
  ar: "تفترض هذه التراكيب أن أحمال الرياح المعطاة هي عند مستوى التشغيل."
  levant: "تفترض هذه التراكيب أن حمولات الرياح المعطاة هي عند مستوى الاستثمار."
combinations.wind.strength:
  en: "The set assumes that the wind loads given are at strength level. Service-level wind would need 1.6 times these factors."
  ar: "تفترض هذه التراكيب أن أحمال الرياح المعطاة هي عند مستوى المقاومة القصوى. أما رياح مستوى التشغيل فتحتاج إلى ضرب معاملاتها في 1.6."
  levant: "تفترض هذه التراكيب أن حمولات الرياح المعطاة هي عند مستوى المقاومة القصوى. أما رياح مستوى الاستثمار فتحتاج إلى ضرب عواملها في 1.6."
combinations.earthquake:
  en: "Each earthquake case is taken as given, at strength level. No vertical component, redundancy factor, overstrength or combination of directions is added."
  ar: "تؤخذ كل حالة زلازل كما أعطيت، عند مستوى المقاومة القصوى، دون إضافة مركبة رأسية أو معامل وفرة أو معامل مقاومة زائدة أو جمع بين الاتجاهين."
  levant: "تؤخذ كل حالة زلازل كما أعطيت، عند مستوى المقاومة القصوى، دون إضافة مركبة شاقولية أو عامل وفرة أو عامل مقاومة زائدة أو جمع بين الاتجاهين."
combinations.roof_as_live:
  en: "Roof live load takes the factors of live load."
  ar: "يأخذ الحمل الحي على السطح معاملات الحمل الحي."
  levant: "تأخذ الحمولة الحية على السطح عوامل الحمولة الحية."
