# What statics asks beside every design code's own method. The Arabic is model-written.
span.free_moment:
  en: Moment that load between the ends adds at mid-height
  ar: العزم الذي تضيفه الأحمال بين الطرفين في منتصف الارتفاع
  levant: العزم الذي تضيفه الحمولات بين الطرفين في منتصف الارتفاع
span.peak_moment:
  en: Greatest moment between the ends
  ar: أكبر عزم بين الطرفين
span.mid_height_moment:
  en: Moment at mid-height
  ar: العزم في منتصف الارتفاع
span.no_moments:
  en: Load acts between the ends, but no moment {axis} is given. Give the middle moment.
  ar: تؤثر أحمال بين الطرفين ولم يعط أي عزم {axis}. أعط العزم الأوسط.
  levant: تؤثر حمولات بين الطرفين ولم يعط أي عزم {axis}. أعط العزم الأوسط.
reading.load_between_ends:
  en: Load between the ends is taken as uniform. Each case's moment is the parabola through its end moments that peaks at its middle moment, and the cases add up.
  ar: تعد الأحمال بين الطرفين منتظمة التوزيع. فعزم كل حالة قطع مكافئ يمر بعزمي الطرفين وقمته العزم الأوسط، ثم تجمع الحالات.
  levant: تعد الحمولات بين الطرفين منتظمة التوزيع. فعزم كل حالة قطع مكافئ يمر بعزمي الطرفين وقمته العزم الأوسط، ثم تجمع الحالات.
reading.deflection_shear:
  en: 'The code does not say what a slender column''s deflection adds to its shear. By statics, it adds the slope of the second-order moment, taken as half a sine wave over the effective length, or over twice the clear height if less.'
  ar: 'لا يذكر الكود ما يضيفه انحراف العمود النحيف إلى القص. وبحسب الاتزان يضاف ميل عزم الدرجة الثانية، بفرضه نصف موجة جيبية على الطول الفعال، أو على ضعف الارتفاع الصافي إن كان أقل.'
shear.from_deflection:
  en: 'Shear from the deflection'
  ar: 'القص الناتج عن الانحراف'
shear.resultant_of_parts:
  en: 'Resultant of the two directions'
  ar: 'محصلة الاتجاهين'
shear.with_deflection:
  en: 'Shear with second-order effects'
  ar: 'القص مع تأثيرات الدرجة الثانية'

# A column between its ends
between_ends.leans:
  en: 'Both ends are pinned, so the column leans on the others: it adds load to the sway storey and no stiffness, and is checked as braced.'
  ar: 'الطرفان مفصليان، فيستند العمود إلى غيره: يضيف إلى الدور حملاً ولا يضيف جساءة، ويتحقق منه بوصفه مقيداً.'
  levant: 'الطرفان مفصليان، فيستند العمود إلى غيره: يضيف إلى الطابق حملاً ولا يضيف صلابة، ويتحقق منه بوصفه مقيداً.'
between_ends.title:
  en: The same column between its ends, as if braced
  ar: العمود نفسه بين طرفيه كأنه مقيد
between_ends.governs.yes:
  en: The column's bow between its ends governs over its sway
  ar: تقوس العمود بين طرفيه هو الحاكم لا انزياحه
between_ends.governs.no:
  en: Sway governs over the column's bow between its ends
  ar: الانزياح هو الحاكم لا تقوس العمود بين طرفيه
reading.between_ends:
  en: A column in a sway storey must also hold between its ends as a braced one, under its own sustained load. Removing bracing cannot strengthen it.
  ar: يجب أن يتحمل عمود الدور المنزاح بين طرفيه أيضاً كما لو كان مقيداً، تحت حمله الدائم، فإزالة التقييد لا تزيده مقاومة.
  levant: يجب أن يتحمل عمود الطابق المنزاح بين طرفيه أيضاً كما لو كان مقيداً، تحت حمله الدائم، فإزالة التقييد لا تزيده مقاومة.
cantilever.swaying_moment:
  en: Part of the base's gravity moment that bends the column over
  ar: جزء عزم القاعدة من الأحمال الرأسية الذي يميل العمود
  levant: جزء عزم القاعدة من الحمولات الشاقولية الذي يميل العمود
cantilever.base_moment:
  en: Base moment with the sway that gravity causes
  ar: عزم القاعدة مع الانزياح الناتج عن الأحمال الرأسية
  levant: عزم القاعدة مع الانزياح الناتج عن الحمولات الشاقولية
reading.gravity_sway:
  en: A column that stands on its base in a sway storey is bent over by its gravity moments too. The part that does so takes the storey's magnifier under gravity, with creep.
  ar: العمود القائم على قاعدته في دور منزاح تميله عزوم الأحمال الرأسية أيضاً، فيكبر الجزء المسبب لذلك بمعامل تكبير الدور تحت هذه الأحمال مع الزحف.
  levant: العمود القائم على قاعدته في طابق منزاح تميله عزوم الحمولات الرأسية أيضاً، فيكبر الجزء المسبب لذلك بعامل تكبير الطابق تحت هذه الحمولات مع الزحف.

# A sway storey under gravity
gravity.critical_load:
  en: Critical load of the storey, without creep
  ar: الحمل الحرج للدور دون الزحف
  levant: الحمولة الحرجة للطابق دون الزحف
gravity.title:
  en: Sidesway buckling under gravity, in combination {name}
  ar: الانبعاج الجانبي تحت الأحمال الرأسية، في التركيب {name}
  levant: التحنيب الجانبي تحت الحمولات الشاقولية، في التركيب {name}
gravity.critical_load_by_drift:
  en: Critical load of the storey by its drift, without creep
  ar: الحمل الحرج للدور من انزياحه، دون الزحف
  levant: الحمولة الحرجة للطابق من انزياحه، دون الزحف
gravity.load:
  en: Total vertical load
  ar: مجموع الأحمال الرأسية
  levant: مجموع الحمولات الشاقولية
gravity.listed_load:
  en: Vertical load of the listed columns alone
  ar: الأحمال الرأسية للأعمدة المذكورة وحدها
  levant: الحمولات الشاقولية للأعمدة المذكورة وحدها
gravity.sustained_share:
  en: Sustained share of that load
  ar: النسبة الدائمة منها
gravity.critical_load_with_creep:
  en: Critical load with creep
  ar: الحمل الحرج مع الزحف
  levant: الحمولة الحرجة مع الزحف
gravity.stable:
  en: Stability of the storey under gravity, with creep
  ar: استقرار الدور تحت الأحمال الرأسية مع الزحف
  levant: استقرار الطابق تحت الحمولات الشاقولية مع الزحف
gravity.stable.remedy:
  en: The storey buckles sideways under its lasting load. Enlarge its columns, stiffen its beams, or brace it. Check that the project lists all its columns.
  ar: يتعرض الدور للانبعاج الجانبي تحت أحماله الدائمة. زد أبعاد أعمدته أو جساءة كمراته أو قيده، وتأكد من أن المشروع يذكر أعمدته كلها.
  levant: يتعرض الطابق للتحنيب الجانبي تحت حمولاته الدائمة. زد أبعاد أعمدته أو صلابة جوائزه أو اسنده، وتأكد من أن المشروع يذكر أعمدته كلها.
gravity.magnifier:
  en: Magnifier of any sway under that load
  ar: معامل تكبير أي انزياح تحت هذه الأحمال
  levant: عامل تكبير أي انزياح تحت هذه الحمولات
gravity.soft:
  en: Under the lasting vertical load of {combination}, storey {storey} magnifies any sway {magnifier} times. An older edition of ACI 318 allowed 2.5. Consider stiffening it.
  ar: تحت الأحمال الدائمة في التركيب {combination} يتضاعف أي انزياح للدور {storey} بمعامل {magnifier}، وكان الحد في إصدار سابق من ACI 318 هو 2.5. انظر في زيادة جساءته.
  levant: تحت الحمولات الدائمة في التركيب {combination} يتضاعف أي انزياح للطابق {storey} بعامل {magnifier}، وكان الحد في إصدار سابق من ACI 318 هو 2.5. انظر في زيادة صلابته.
gravity.unknown:
  en: In {combinations}, the whole storey's load or stiffness is not known, so its sidesway buckling is not checked. Give its total load, and either its drift or all its columns.
  ar: أحمال الدور كله أو جساءته غير معلومة في التراكيب {combinations}، فلم يتم التحقق من انبعاجه الجانبي. أعط مجموع أحماله، ومعه انزياحه أو أعمدته كلها.
  levant: حمولات الطابق كله أو صلابته غير معلومة في التراكيب {combinations}، فلم يتم التحقق من تحنيبه الجانبي. أعط مجموع حمولاته، ومعه انزياحه أو أعمدته كلها.
bracing.ratio:
  en: Second-order over first-order storey moment, by the bracing alone
  ar: نسبة عزم الدرجة الثانية للدور إلى عزم الدرجة الأولى، من عناصر التقييد وحدها
  levant: نسبة عزم الدرجة الثانية للطابق إلى عزم الدرجة الأولى، من عناصر التقييد وحدها
bracing.bounded:
  en: Stability of the storey, by the stiffness of its bracing
  ar: استقرار الدور حسب جساءة عناصر التقييد
  levant: استقرار الطابق حسب صلابة عناصر التقييد
bracing.bounded.remedy:
  en: The storey buckles sideways. Stiffen the bracing.
  ar: يتعرض الدور للانبعاج الجانبي. زد جساءة عناصر التقييد.
  levant: يتعرض الطابق للتحنيب الجانبي. زد صلابة عناصر التقييد.
bracing.stiff_enough:
  en: Stiffness of the bracing under the storey's load
  ar: جساءة عناصر التقييد تحت أحمال الدور
  levant: صلابة عناصر التقييد تحت حمولات الطابق
bracing.stiff_enough.remedy:
  en: Stiffen the bracing.
  ar: زد جساءة عناصر التقييد.
  levant: زد صلابة عناصر التقييد.
bracing.too_soft:
  en: The storey is taken as braced, but its bracing alone gives a stability ratio of {ratio}, above 0.05. Give its shear and drift, so that its sway can be checked.
  ar: يعد الدور مقيداً، لكن عناصر تقييده وحدها تعطي نسبة استقرار {ratio} وهي أكبر من 0.05. أعط قوة قصه وانزياحه ليمكن التحقق منه.
  levant: يعد الطابق مقيداً، لكن عناصر تقييده وحدها تعطي نسبة استقرار {ratio} وهي أكبر من 0.05. أعط قوة قصه وانزياحه ليمكن التحقق منه.

# Turned axes
turned.title:
  en: Turned axes $x'$ and $y'$
  ar: المحوران المداران $x'$ و $y'$
turned.principal_angle:
  en: Angle of the principal axes, anticlockwise from $x$ and $y$
  ar: زاوية المحورين الرئيسيين عن $x$ و $y$ عكس عقارب الساعة
turned.angle:
  en: Angle of the axes, anticlockwise from $x$ and $y$
  ar: زاوية المحورين عن $x$ و $y$ عكس عقارب الساعة
turned.about_x:
  en: about $x'$
  ar: حول المحور $x'$
turned.about_y:
  en: about $y'$
  ar: حول المحور $y'$
turned.framed_as:
  en: '{axis}, with the framing given {given}'
  ar: '{axis}، بشروط الأطراف المعطاة {given}'
turned.moments:
  en: Factored moments, resolved to this axis
  ar: العزوم القصوى بعد تحليلها إلى هذا المحور
  levant: العزوم المصعدة بعد تحليلها إلى هذا المحور
turned.tables:
  en: Where the axes were turned, these tables give the moments about $x$ and $y$, and the factors of the turned axis that is magnified most.
  ar: حيث أدير المحوران تعطي هذه الجداول العزوم حول $x$ و $y$، ومعها معاملات المحور المدار الأكبر تكبيراً.
  levant: حيث أدير المحوران تعطي هذه الجداول العزوم حول $x$ و $y$، ومعها عاملات المحور المدار الأكبر تكبيراً.
reading.principal_axes:
  en: 'A slender section whose principal axes are not $x$ and $y$ is magnified about its principal axes: with the framing given about $x$, and again with that about $y$.'
  ar: 'القطاع النحيف الذي لا ينطبق محوراه الرئيسيان على $x$ و $y$ تكبر عزومه حول محوريه الرئيسيين: مرة بشروط الأطراف المعطاة حول $x$ ومرة بالمعطاة حول $y$.'
  levant: 'المقطع النحيف الذي لا ينطبق محوراه الرئيسيان على $x$ و $y$ تكبر عزومه حول محوريه الرئيسيين: مرة بشروط الأطراف المعطاة حول $x$ ومرة بالمعطاة حول $y$.'
reading.round_column:
  en: A round column that is framed alike both ways has no axes of its own. In each combination they are turned so that its greatest moment acts about $x'$.
  ar: ليس للعمود الدائري المتماثل الأطراف في الاتجاهين محاور خاصة، فيدار المحوران في كل تركيب ليؤثر أكبر عزومه حول $x'$.

# Further checks of strength
further.worst_point:
  en: Governing point, in combination {name}
  ar: النقطة الحاكمة، في التركيب {name}
further.with_magnifier:
  en: Strength with the storey's magnifier
  ar: المقاومة مع معامل تكبير الدور
  levant: المقاومة مع عامل تكبير الطابق
further.with_magnifier.remedy:
  en: Add steel, enlarge the section, or stiffen the storey.
  ar: زد التسليح أو أبعاد القطاع أو جساءة الدور.
  levant: زد التسليح أو أبعاد المقطع أو صلابة الطابق.
further.would_fail:
  en: The code lets this column go without its storey's magnifier, but the column sways with the storey all the same. With the magnifier its utilisation is {utilisation}. Strengthen it, or stiffen the storey.
  ar: يجيز الكود إغفال معامل تكبير الدور لهذا العمود، لكنه ينزاح مع الدور في كل حال، ونسبة استغلاله مع هذا المعامل {utilisation}. قو العمود أو زد جساءة الدور.
  levant: يجيز الكود إغفال عامل تكبير الطابق لهذا العمود، لكنه ينزاح مع الطابق في كل حال، ونسبة استغلاله مع هذا العامل {utilisation}. قو العمود أو زد صلابة الطابق.
further.with_drift:
  en: Strength with the magnifier from the storey's drift
  ar: المقاومة مع معامل التكبير المحسوب من انزياح الدور
  levant: المقاومة مع عامل التكبير المحسوب من انزياح الطابق
further.with_drift.remedy:
  en: Add steel, enlarge the section, or stiffen the storey.
  ar: زد التسليح أو أبعاد القطاع أو جساءة الدور.
  levant: زد التسليح أو أبعاد المقطع أو صلابة الطابق.
further.with_drift.would_fail:
  en: The storey's own drift gives a greater magnifier than its critical load does. With that magnifier the column's utilisation is {utilisation}. Strengthen it, or stiffen the storey.
  ar: يعطي انزياح الدور معامل تكبير أكبر مما يعطيه مجموع الأحمال الحرجة، ونسبة استغلال العمود مع هذا المعامل {utilisation}. قو العمود أو زد جساءة الدور.
  levant: يعطي انزياح الطابق عامل تكبير أكبر مما يعطيه مجموع الحمولات الحرجة، ونسبة استغلال العمود مع هذا العامل {utilisation}. قو العمود أو زد صلابة الطابق.
further.with_drift.would_exceed:
  en: The storey's own drift gives a greater magnifier than its critical load does, and with it the second-order moments would exceed their limit in combination {name}. Stiffen the storey.
  ar: يعطي انزياح الدور معامل تكبير أكبر مما يعطيه مجموع الأحمال الحرجة، ومعه تتجاوز عزوم الدرجة الثانية حدها في التركيب {name}. زد جساءة الدور.
  levant: يعطي انزياح الطابق عامل تكبير أكبر مما يعطيه مجموع الحمولات الحرجة، ومعه تتجاوز عزوم الدرجة الثانية حدها في التركيب {name}. زد صلابة الطابق.
further.framed_alike:
  en: Strength about axes turned to the greatest moment
  ar: المقاومة حول محورين في اتجاه أكبر عزم
further.framed_alike.remedy:
  en: Add steel, or enlarge the section.
  ar: زد التسليح أو أبعاد القطاع.
  levant: زد التسليح أو أبعاد المقطع.
further.framed_alike.would_fail:
  en: This round column holds about the given axes. About axes turned to its greatest moment, with the better of its two framings both ways, its utilisation is {utilisation}. Strengthen it.
  ar: يحقق هذا العمود الدائري المقاومة حول المحورين المعطيين، لكن نسبة استغلاله {utilisation} حول محورين في اتجاه أكبر عزم، مع أفضل حالتي تقييده في الاتجاهين. قو العمود.
further.framed_alike.would_exceed:
  en: About axes turned to its greatest moment, with the better of its two framings both ways, this round column's second-order moments would exceed their limit in combination {name}. Enlarge the section.
  ar: تتجاوز عزوم الدرجة الثانية لهذا العمود الدائري حدها في التركيب {name} حول محورين في اتجاه أكبر عزم، مع أفضل حالتي تقييده في الاتجاهين. زد أبعاد القطاع.
  levant: تتجاوز عزوم الدرجة الثانية لهذا العمود الدائري حدها في التركيب {name} حول محورين في اتجاه أكبر عزم، مع أفضل حالتي تقييده في الاتجاهين. زد أبعاد المقطع.
further.other_limits:
  en: Second-order moments found another way
  ar: عزوم الدرجة الثانية بطريقة أخرى
further.swayed_minimum:
  en: Strength with the minimum moment magnified by sway under gravity
  ar: المقاومة مع تكبير العزم الأدنى بالانزياح تحت الأحمال الرأسية
  levant: المقاومة مع تكبير العزم الأدنى بالانزياح تحت الحمولات الشاقولية
further.exempt:
  en: 'Strength with the second-order effects that the simplified rules neglect'
  ar: 'المقاومة مع تأثيرات الدرجة الثانية التي تهملها القواعد المبسطة'
further.exempt.remedy:
  en: 'Add steel, or enlarge the section.'
  ar: 'زد التسليح أو كبر القطاع.'
  levant: 'زد التسليح أو كبر المقطع.'
further.exempt.would_fail:
  en: 'The code''s simplified rules pass this column, but by the general method its utilisation is {utilisation}. Add steel, or enlarge the section.'
  ar: 'تجيز قواعد الكود المبسطة هذا العمود، لكن نسبة استغلاله بالطريقة العامة {utilisation}. زد التسليح أو كبر القطاع.'
  levant: 'تجيز قواعد الكود المبسطة هذا العمود، لكن نسبة استثماره بالطريقة العامة {utilisation}. زد التسليح أو كبر المقطع.'
further.swayed_minimum.remedy:
  en: The column stands on its base, and an accidental eccentricity bends it over. Enlarge the section, or brace the storey.
  ar: يعمل العمود ككابولي، فتميله أي لامركزية عارضة. زد أبعاد القطاع أو قيد الدور جانبياً.
  levant: يعمل العمود كظفر، فتميله أي لامركزية عارضة. زد أبعاد المقطع أو قيد الطابق جانبياً.
further.without_sway:
  en: Strength without the relief that sway gives
  ar: المقاومة دون التخفيف الذي يحدثه الانزياح
further.without_sway.remedy:
  en: The column passes only because sway lowers its moments, which cannot be relied on. Add steel, or enlarge the section.
  ar: لا يحقق العمود المقاومة إلا لأن الانزياح يخفض عزومه، ولا يعول على ذلك. زد التسليح أو أبعاد القطاع.
  levant: لا يحقق العمود المقاومة إلا لأن الانزياح يخفض عزومه، ولا يعول على ذلك. زد التسليح أو أبعاد المقطع.

# A floor of weaker concrete
floor.ratio:
  en: Strength of the column's concrete over the floor's
  ar: نسبة مقاومة خرسانة العمود إلى مقاومة خرسانة السقف
  levant: نسبة مقاومة بيتون العمود إلى مقاومة بيتون السقف
floor.is_weaker.yes:
  en: The floor is so much weaker that the joint needs a check of its own
  ar: السقف أضعف إلى حد يلزم معه التحقق من العقدة
floor.is_weaker.no:
  en: The floor is strong enough to pass the column's load
  ar: مقاومة السقف تكفي لنقل قوة العمود
floor.own_strength:
  en: 'Strength in the joint: the floor''s'
  ar: 'المقاومة في العقدة: مقاومة السقف'
floor.confined_strength:
  en: Strength in a joint that is confined on four sides
  ar: المقاومة في عقدة محصورة من جهاتها الأربع
floor.not_confined:
  en: An edge or corner column is not confined on four sides.
  ar: العمود الطرفي أو الركني ليس محصوراً من جهاته الأربع.
floor.check:
  en: Strength of the column where it passes through the floor
  ar: مقاومة العمود حيث يخترق السقف
floor.check.remedy:
  en: Place the column's concrete in the floor around it, or add dowels and spirals.
  ar: صب خرسانة العمود في السقف حوله، أو أضف أشاير وكانات حلزونية.
  levant: صب بيتون العمود في السقف حوله، أو أضف تشاريك وتسليحاً حلزونياً.
floor.needs_treatment:
  en: 'With the floor''s weaker concrete, the utilisation in the joint is {utilisation}. Say under floor_concrete how the load passes the floor: puddled, dowels, or confined.'
  ar: 'نسبة الاستغلال في العقدة بخرسانة السقف الأضعف {utilisation}. بين بالمفتاح floor_concrete كيف تنتقل القوة عبر السقف: بصب خرسانة العمود فيه، أو بالأشاير، أو بالحصر من أربع جهات.'
  levant: 'نسبة الاستثمار في العقدة ببيتون السقف الأضعف {utilisation}. بين بالمفتاح floor_concrete كيف تنتقل القوة عبر السقف: بصب بيتون العمود فيه، أو بالتشاريك، أو بالحصر من أربع جهات.'
floor.puddled:
  en: The column's concrete is placed in the floor, to 600 mm beyond its faces. The drawings must say so.
  ar: تصب خرسانة العمود في السقف حتى 600 mm خارج أوجهه، ويجب بيان ذلك في اللوحات.
  levant: يصب بيتون العمود في السقف حتى 600 mm خارج أوجهه، ويجب بيان ذلك في المخططات.
floor.dowels:
  en: Dowels and spirals carry the column's load through the weaker floor. They must be designed separately.
  ar: تنقل الأشاير والكانات الحلزونية قوة العمود عبر السقف الأضعف، ويجب تصميمها على حدة.
  levant: تنقل التشاريك والتسليح الحلزوني قوة العمود عبر السقف الأضعف، ويجب تصميمها على حدة.
floor.unknown:
  en: The floor's concrete is not given. Name it under floor_concrete.
  ar: لم تحدد خرسانة السقف. اذكرها بالمفتاح floor_concrete.
  levant: لم يحدد بيتون السقف. اذكره بالمفتاح floor_concrete.

# Inputs that were not used
unused.nothing_automatic:
  en: No section is designed automatically.
  ar: لا يصمم أي قطاع آلياً.
  levant: لا يصمم أي مقطع آلياً.
unused.no_sway:
  en: The storey does not sway in this direction.
  ar: لا ينزاح الدور في هذا الاتجاه.
  levant: لا ينزاح الطابق في هذا الاتجاه.
unused.not_in_code:
  en: The design code makes no use of it.
  ar: لا يستخدمه كود التصميم.
unused.weight_alone:
  en: It only shows whether the concrete is lightweight. Neither the modulus nor a strength follows from it.
  ar: تدل فقط على ما إذا كانت الخرسانة خفيفة الوزن، ولا يحسب منها معامل المرونة ولا المقاومة.
  levant: تدل فقط على ما إذا كان البيتون خفيف الوزن، ولا يحسب منها عامل المرونة ولا المقاومة.
unused.whole_moment:
  en: The code's method takes the whole moment, and the storey has no magnifier to apply to this part.
  ar: تأخذ طريقة الكود العزم كاملاً، وليس للدور معامل تكبير يطبق على هذا الجزء.
  levant: تأخذ طريقة الكود العزم كاملاً، وليس للطابق عامل تكبير يطبق على هذا الجزء.
unused.no_column:
  en: No column has this section, so it is not checked.
  ar: ليس لأي عمود هذا القطاع، فلم يتم التحقق منه.
  levant: ليس لأي عمود هذا المقطع، فلم يتم التحقق منه.
unused.bars_placed:
  en: The bars are placed by their centres, and the cover follows from them.
  ar: مواضع الأسياخ معطاة بمراكزها، ومنها يحسب الغطاء.
  levant: مواضع القضبان معطاة بمراكزها، ومنها تحسب سماكة التغطية.
unused.no_sway_effects:
  en: No effect of sway is worked out for this storey.
  ar: لا يحسب لهذا الدور أي أثر للانزياح.
  levant: لا يحسب لهذا الطابق أي أثر للانزياح.
unused.no_storey_load:
  en: No load is known to which this drift could be applied.
  ar: لا توجد أحمال معلومة يطبق عليها هذا الانزياح.
  levant: لا توجد حمولات معلومة يطبق عليها هذا الانزياح.
unused.no_drift:
  en: No drift is given with it.
  ar: لم يعط معه انزياح.
unused.no_critical_load:
  en: The storey's magnifier does not come from its columns' stiffness.
  ar: لا يحسب معامل تكبير الدور من جساءة أعمدته.
  levant: لا يحسب عامل تكبير الطابق من صلابة أعمدته.
unused.no_live_load:
  en: The column has no live load case.
  ar: ليس للعمود حالة أحمال حية.
  levant: ليس للعمود حالة حمولات حية.
unused.depth_alone:
  en: The code classes a joint by the depth of its beams alone. Their other sizes and the adjoining column are not used.
  ar: يصنف الكود العقدة بعمق الكمرات وحده، ولا تستخدم أبعادها الأخرى ولا العمود المجاور.
  levant: يصنف الكود العقدة بعمق الجوائز وحده، ولا تستخدم أبعادها الأخرى ولا العمود المجاور.
