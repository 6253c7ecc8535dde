# The drawn schedule, the key plans and the quantities.
schedule.line.section: {en: Section, ar: القطاع, levant: المقطع}
schedule.line.bars: {en: Bars, ar: الأسياخ, levant: القضبان}
schedule.line.ties: {en: Ties, ar: الكانات, levant: الأساور}
schedule.line.end_ties: {en: End ties, ar: كانات الطرفين, levant: أساور الطرفين}
schedule.line.end_zone: {en: End zone, ar: منطقة التكثيف}
schedule.line.lap: {en: Lap, ar: طول الوصلة, levant: طول التراكب}
schedule.line.lap_start: {en: Lap starts at, ar: بداية الوصلة, levant: بداية التراكب}
schedule.line.cover: {en: Cover, ar: الغطاء, levant: التغطية}
schedule.line.concrete: {en: Concrete, ar: الخرسانة, levant: البيتون}
schedule.line.steel: {en: Steel, ar: صلب التسليح, levant: فولاذ التسليح}
schedule.line.tie_steel: {en: Tie steel, ar: صلب الكانات, levant: فولاذ الأساور}
schedule.line.joint_ties: {en: Joint ties, ar: كانات العقدة, levant: أساور العقدة}
schedule.line.lap_ties: {en: Ties at lap, ar: كانات الوصلة, levant: أساور التراكب}
schedule.line.lighter_foot: {en: Lighter foot, ar: تسليح أسفل أقل}
schedule.whole_height: {en: whole height, ar: كامل الارتفاع}
schedule.zones: {en: 'top {top}, bottom {bottom}', ar: 'أعلى {top}، أسفل {bottom}'}
schedule.on_faces: {en: '($b$: {b}, $h$: {h})', ar: '($b$: {b}, $h$: {h})'}
schedule.polygon: {en: polygon, ar: مضلع}
schedule.spiral: {en: spiral, ar: حلزونية, levant: حلزوني}
schedule.not_drawn: {en: not all drawn, ar: لم ترسم كلها}
schedule.splice.couplers: {en: couplers, ar: وصلات ميكانيكية}
schedule.splice.staggered: {en: staggered, ar: بالتبادل}
schedule.splice.unknown: {en: not given, ar: غير محدد}
schedule.splice.too_long: {en: does not fit, ar: لا يتسع له الموضع}

schedule.note.hooks:
  en: Ties are drawn with hooks of 135° and a straight tail of {diameters} diameters, at least {least}, and run on through the joints.
  ar: رسمت الكانات بخطافات بزاوية 135° وطرف مستقيم طوله {diameters} أمثال القطر ولا يقل عن {least}، وتستمر خلال العقد.
  levant: رسمت الأساور بعكفات بزاوية 135° وطرف مستقيم طوله {diameters} أمثال القطر ولا يقل عن {least}، وتستمر خلال العقد.
schedule.note.zones:
  en: End ties fill an end zone above the floor and another below the deepest beam, and the joint unless it has its own.
  ar: توضع كانات الطرفين في منطقة تكثيف فوق الأرضية وأخرى تحت أعمق الكمرات، وفي العقدة ما لم تذكر لها كانات.
  levant: توضع أساور الطرفين في منطقة تكثيف فوق الأرضية وأخرى تحت أعمق الجوائز، وفي العقدة ما لم تذكر لها أساور.
schedule.note.throughout:
  en: Where the length or the place of the end zones is not known, or beams meet a column between floors, the end ties fill its whole height.
  ar: إذا لم يعرف طول منطقة التكثيف أو موضعها أو اتصلت كمرات بالعمود بين الأرضيتين استمرت كانات الطرفين بكامل ارتفاعه.
  levant: إذا لم يعرف طول منطقة التكثيف أو موضعها أو اتصلت جوائز بالعمود بين الأرضيتين استمرت أساور الطرفين بكامل ارتفاعه.
schedule.note.laps:
  en: Bars are lapped in every storey, from the floor unless a height above it is given. The lap is the longer of those that the bars above and below need, rounded up to {step}, or the project's own.
  ar: توصل الأسياخ في كل دور بدءا من الأرضية ما لم يذكر ارتفاع فوقها. وطول الوصلة أكبر ما تحتاجه الأسياخ العليا والسفلى مقربا إلى الأعلى لأقرب {step}، أو الطول المعطى في المشروع.
  levant: تتراكب القضبان في كل طابق بدءا من الأرضية ما لم يذكر ارتفاع فوقها. وطول التراكب أكبر ما تحتاجه القضبان العليا والسفلى مقربا إلى الأعلى لأقرب {step}، أو الطول المعطى في المشروع.
schedule.note.foot:
  en: Below a lap that starts above the floor, a column has the bars of the storey below. Its checks use its own bars.
  ar: تحت الوصلة التي تبدأ أعلى من الأرضية تكون أسياخ العمود هي أسياخ الدور الأسفل، أما التحقق فبأسياخه هو.
  levant: تحت التراكب الذي يبدأ أعلى من الأرضية تكون قضبان العمود هي قضبان الطابق الأسفل، أما التحقق فبقضبانه هو.
schedule.note.lighter_foot:
  en: A lighter foot has less steel from below than the column above its lap. The column's verdict counts it.
  ar: حيث يرد «تسليح أسفل أقل» يكون التسليح القادم من الأسفل أقل من تسليح العمود فوق التراكب، وقد روعي ذلك في نتيجة العمود.
schedule.note.staggered:
  en: Where laps are staggered, every other bar is lapped one lap higher than is given here.
  ar: حيث تكون الوصلات بالتبادل يوصل نصف الأسياخ أعلى مما يرد هنا بطول وصلة.
  levant: حيث يكون التراكب بالتبادل يتراكب نصف القضبان أعلى مما يرد هنا بطول تراكب.
schedule.note.anchorage:
  en: Anchorage in the foundation and at the roof, and cranks or dowels where a section changes, are left to the engineer.
  ar: يترك للمهندس تحديد التثبيت في الأساس وعند السطح، والتكسيح أو الأشاير عند تغير القطاع.
  levant: يترك للمهندس تحديد الإرساء في الأساس وعند السطح، والتكسيح أو التشاريك عند تغير المقطع.

schedule.plans: {en: Key plans, ar: المساقط الدليلية}
schedule.plan: {en: 'Key plan of {name}', ar: 'المسقط الدليلي: {name}'}
schedule.plans.text:
  en: Each column has its mark and, where there is room, its utilisation, and is shaded as in the map. Sections are enlarged. A column that fails is crossed and ringed; one that is not checked has a broken ring.
  ar: يحمل كل عمود رمزه ومعامل استغلاله حيث يتسع المكان، ويظلل كما في الخريطة، والقطاعات مكبرة. وللعمود غير الآمن علامة ضرب ودائرة، ولما لم يراجع دائرة متقطعة.
  levant: يحمل كل عمود رمزه ونسبة استثماره حيث يتسع المكان، ويظلل كما في الخريطة، والمقاطع مكبرة. وللعمود غير الآمن علامة ضرب ودائرة، ولما لم يراجع دائرة متقطعة.
schedule.plans.some:
  en: Plans are shown for the worst {shown} of {count} storeys. The full report and the CAD drawing have them all.
  ar: تعرض المساقط لأسوأ {shown} من أصل {count} من الأدوار، وترد كلها في التقرير الكامل وفي ملف الرسم.
  levant: تعرض المساقط لأسوأ {shown} من أصل {count} من الطوابق، وترد كلها في التقرير الكامل وفي ملف الرسم.
schedule.plans.unplaced:
  en: 'Columns that have no place in plan, and are not drawn there: {count}'
  ar: 'أعمدة ليس لها موضع في المسقط فلم ترسم فيه: {count}'
schedule.plans.none:
  en: There is no key plan, as no column has a place in plan. Places come from an analysis model.
  ar: لا يوجد مسقط دليلي لأن مواضع الأعمدة غير معروفة، وهي تؤخذ من نموذج التحليل.

schedule.quantities: {en: Quantities, ar: حصر الكميات}
schedule.top_level: {en: Top level, ar: المنسوب العلوي}
schedule.all_steel: {en: All steel, ar: مجموع التسليح}
schedule.steel_rate: {en: Steel rate, ar: معدل التسليح}
schedule.total: {en: Total, ar: المجموع}
schedule.quantities.method:
  en: Concrete is the gross section from floor to floor. A bar runs from the start of its lap to the end of the lap above, or to the cover below the top. Starter bars count above the floor only. A tie is measured on its centre line with its hooks, and a storey has one more tie than spaces; a spiral has {turns} extra turns. Steel weighs {density}, and nothing is added for waste.
  ar: تحسب الخرسانة بكامل القطاع من أرضية إلى أرضية. ويمتد السيخ من بداية وصلته إلى نهاية الوصلة التي فوقه أو إلى الغطاء تحت أعلى العمود. وتحسب الأشاير فوق الأرضية فقط. وتقاس الكانة على محورها مع خطافيها، وعدد الكانات في الدور يزيد واحدا على عدد المسافات، وللحلزون {turns} لفات إضافية. وكثافة الصلب {density} دون إضافة هالك.
  levant: يحسب البيتون بكامل المقطع من أرضية إلى أرضية. ويمتد القضيب من بداية تراكبه إلى نهاية التراكب الذي فوقه أو إلى التغطية تحت أعلى العمود. وتحسب التشاريك فوق الأرضية فقط. وتقاس الإسوارة على محورها مع عكفتيها، وعدد الأساور في الطابق يزيد واحدا على عدد التباعدات، وللحلزون {turns} لفات إضافية. وكثافة الفولاذ {density} دون إضافة هدر.
schedule.quantities.without_height:
  en: 'Columns left out, as they have no storey to give their height: {count}'
  ar: 'أعمدة لم تحسب إذ ليس لها دور يحدد ارتفاعها: {count}'
  levant: 'أعمدة لم تحسب إذ ليس لها طابق يحدد ارتفاعها: {count}'
schedule.quantities.without_laps:
  en: 'Columns whose laps are left out, as none is calculated and the section gives none: {count}'
  ar: 'أعمدة لم تحسب وصلاتها لأن طول الوصلة غير محسوب ولا معطى في القطاع: {count}'
  levant: 'أعمدة لم يحسب تراكبها لأن طوله غير محسوب ولا معطى في المقطع: {count}'
schedule.quantities.estimated_ties:
  en: 'Columns whose ties are estimated from the outline, as their layout is not given: {count}'
  ar: 'أعمدة قدرت كاناتها من محيط القطاع لأن توزيعها غير معطى: {count}'
  levant: 'أعمدة قدرت أساورها من محيط المقطع لأن توزيعها غير معطى: {count}'

schedule.piece.bar: {en: Main bar, ar: سيخ طولي, levant: قضيب طولي}
schedule.piece.starter: {en: Starter (above the floor only), ar: إشارة (فوق الأرضية فقط), levant: تشريكة (فوق الأرضية فقط)}
schedule.piece.hoop: {en: Closed tie, ar: كانة مغلقة, levant: إسوارة مغلقة}
schedule.piece.cross_tie: {en: Cross-tie, ar: رباط عرضي, levant: شنكل}
schedule.piece.ring: {en: Circular tie, ar: كانة دائرية, levant: إسوارة دائرية}
schedule.piece.spiral: {en: Spiral, ar: كانة حلزونية, levant: تسليح حلزوني}
schedule.piece.estimated: {en: Ties (estimated), ar: كانات (تقديرية), levant: أساور (تقديرية)}

# The CAD drawing.
cad.sections: {en: Sections and ties, ar: القطاعات والكانات, levant: المقاطع والأساور}
cad.elevations: {en: Elevations, ar: القطاعات الطولية, levant: المقاطع الطولية}
cad.tie:
  en: '{count} {size} in each set, cut length {length}, tails {tail}'
  ar: '{count} {size} في كل مجموعة، طول القطع {length}، طرف الخطاف {tail}'
  levant: '{count} {size} في كل مجموعة، طول القص {length}، طرف العكفة {tail}'
cad.spiral: {en: '{size}, pitch {pitch}', ar: '{size}، الخطوة {pitch}'}
cad.revision: {en: 'Revision {id}', ar: 'الإصدار {id}'}
cad.input: {en: 'Input {hash}', ar: 'المدخلات {hash}'}
cad.units:
  en: 'Everything is drawn full size. Dimensions: {length}. Levels: {level}.'
  ar: 'الرسم كله بالمقاس الحقيقي. الأبعاد: {length}. المناسيب: {level}.'
cad.fails:
  en: NOT FOR CONSTRUCTION. The project fails a check; see the calculation report.
  ar: غير صالح للتنفيذ. المشروع لا يحقق أحد الاشتراطات؛ راجع تقرير الحسابات.
cad.omissions:
  en: 'Checks that were not made, which the calculation report lists: {count}'
  ar: 'اشتراطات لم يتم التحقق منها، وترد في تقرير الحسابات: {count}'
cad.no_checks: {en: No check was made., ar: لم يجر أي تحقق.}
cad.some_elevations:
  en: Elevations are drawn for {shown} of the {count} types, the most numerous first.
  ar: رسمت القطاعات الطولية لعدد {shown} من أصل {count} من النماذج، بدءا بأكثرها عددا.
  levant: رسمت المقاطع الطولية لعدد {shown} من أصل {count} من النماذج، بدءا بأكثرها عددا.

# Grouping into types.
types.grouped:
  en: The automatic columns are grouped into types, and those that need about the same steel share this section. Its bars are chosen among those that lap with the storeys above and below, where any of them pass.
  ar: جمعت الأعمدة المصممة آليا في نماذج، وتشترك في هذا القطاع الأعمدة المتقاربة في حاجتها إلى التسليح. واختيرت أسياخه مما يمكن وصله بالدورين الأعلى والأسفل متى حقق الاشتراطات.
  levant: جمعت الأعمدة المصممة آليا في نماذج، وتشترك في هذا المقطع الأعمدة المتقاربة في حاجتها إلى التسليح. واختيرت قضبانه مما يمكن تراكبه مع الطابقين الأعلى والأسفل متى حقق الاشتراطات.
types.grouped_for:
  en: The automatic columns are grouped into types, for {spent} more steel than a type for each mark. Those that need about the same steel share this section. Its bars are chosen among those that lap with the storeys above and below, where any of them pass.
  ar: جمعت الأعمدة المصممة آليا في نماذج بزيادة في التسليح قدرها {spent} عن نموذج لكل رمز. وتشترك في هذا القطاع الأعمدة المتقاربة في حاجتها إلى التسليح. واختيرت أسياخه مما يمكن وصله بالدورين الأعلى والأسفل متى حقق الاشتراطات.
  levant: جمعت الأعمدة المصممة آليا في نماذج بزيادة في التسليح قدرها {spent} عن نموذج لكل رمز. وتشترك في هذا المقطع الأعمدة المتقاربة في حاجتها إلى التسليح. واختيرت قضبانه مما يمكن تراكبه مع الطابقين الأعلى والأسفل متى حقق الاشتراطات.
types.too_few:
  en: 'Types asked for: {asked}. The fewest possible is {count}, as the marks differ in their sections or storeys.'
  ar: 'عدد النماذج المطلوب {asked}، وأقل عدد ممكن {count} لاختلاف الرموز في قطاعاتها أو أدوارها.'
  levant: 'عدد النماذج المطلوب {asked}، وأقل عدد ممكن {count} لاختلاف الرموز في مقاطعها أو طوابقها.'
types.not_grouped:
  en: The columns are not grouped into types, as some section has no design that passes. Mend that first.
  ar: لم تجمع الأعمدة في نماذج لأن أحد القطاعات ليس له تصميم محقق، فيلزم تصحيحه أولا.
  levant: لم تجمع الأعمدة في نماذج لأن أحد المقاطع ليس له تصميم محقق، فيلزم تصحيحه أولا.
types.no_loads:
  en: The columns are not grouped into types, as none has loads yet.
  ar: لم تجمع الأعمدة في نماذج إذ ليس لأي منها أحمال بعد.
unused.no_automatic_bars:
  en: No column has automatic bars, so there is nothing to group.
  ar: ليس لأي عمود أسياخ تصمم آليا، فلا يوجد ما يجمع في نماذج.
  levant: ليس لأي عمود قضبان تصمم آليا، فلا يوجد ما يجمع في نماذج.
