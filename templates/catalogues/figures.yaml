# Lettering inside the figures. Keep it short: a figure is half a page wide.
drawing.bars: {en: Bars, ar: الأسياخ, levant: القضبان}
drawing.ties: {en: Ties, ar: الكانات, levant: الأساور}
drawing.ties_not_drawn: {en: Ties (not drawn), ar: الكانات (غير مرسومة), levant: الأساور (غير مرسومة)}
drawing.spiral: {en: Spiral, ar: كانة حلزونية, levant: تسليح حلزوني}
drawing.cover: {en: Cover, ar: الغطاء, levant: التغطية}
drawing.dimensions: {en: Dimensions, ar: الأبعاد}

drawing.section: {en: Section, ar: القطاع, levant: المقطع}
drawing.neutral_axis: {en: Neutral axis, ar: محور التعادل, levant: المحور المحايد}
drawing.strain: {en: Strain, ar: الانفعال, levant: التشوه النسبي}
drawing.stress_and_forces: {en: Stress and forces, ar: الإجهاد والقوى}

drawing.braced: {en: Braced, ar: مقيد جانبياً, levant: مسند جانبياً}
drawing.sway: {en: Sway, ar: غير مقيد جانبياً, levant: منزاح جانبياً}
drawing.minimum: {en: From the minimum, ar: من العزم الأدنى}
drawing.top: {en: Top, ar: الأعلى}
drawing.bottom: {en: Bottom, ar: الأسفل}

drawing.end.fixed: {en: Fixed, ar: تثبيت كلي, levant: وثاقة تامة}
drawing.end.partly_fixed: {en: Partly fixed, ar: تثبيت جزئي, levant: وثاقة جزئية}
drawing.end.pinned: {en: Pinned, ar: طرف مفصلي, levant: مفصل}
drawing.end.free: {en: Free end, ar: طرف حر}
drawing.own_factor: {en: Given length factor, ar: معامل طول معطى, levant: عامل طول معطى}
drawing.restrained: {en: Restrained against buckling, ar: مقيد ضد الانبعاج, levant: ممنوع من التحنيب}
drawing.beams: {en: Beams, ar: الكمرات, levant: الجوائز}
drawing.column: {en: Column, ar: العمود}
drawing.transverse_load: {en: Transverse load, ar: حمل عرضي, levant: حمولة عرضية}
drawing.about: {en: "Bending about {axis}", ar: "الانحناء حول {axis}", levant: "الانعطاف حول {axis}"}
drawing.first_order: {en: First order, ar: الدرجة الأولى}
drawing.second_order: {en: Second order, ar: الدرجة الثانية}
drawing.unstable: {en: Unstable, ar: غير متزن, levant: غير مستقر}

drawing.axial_force: {en: Axial force, ar: الحمل المحوري, levant: القوة المحورية}
drawing.moment: {en: Moment, ar: عزم الانحناء, levant: عزم الانعطاف}
drawing.nominal_strength: {en: Nominal strength, ar: المقاومة الاسمية}
drawing.design_strength: {en: Design strength, ar: المقاومة التصميمية}
drawing.demand: {en: Design forces, ar: القوى التصميمية}
drawing.governing: {en: Governing, ar: الحالة الحاكمة, levant: التركيب الأخطر}
drawing.fails: {en: Fails, ar: غير آمن}
drawing.off_scale: {en: Beyond the scale, ar: خارج المقياس}
drawing.no_strength: {en: No bending strength at this load, ar: لا مقاومة للعزوم عند هذه القوة المحورية}
drawing.steel_ratio: {en: Steel ratio, ar: نسبة التسليح}
drawing.design_point: {en: Design point, ar: نقطة التصميم}
drawing.provided: {en: Provided, ar: الفعلي, levant: المستعمل}

drawing.displacement: {en: "Displacement along {axis}", ar: "الإزاحة باتجاه {axis}", levant: "الانزياح باتجاه {axis}"}
drawing.storey_drift: {en: Storey drift, ar: الإزاحة النسبية للدور, levant: الانزياح الطابقي}
drawing.stability: {en: Stability coefficient, ar: معامل الاتزان, levant: دليل الاستقرار}
drawing.negligible: {en: Negligible, ar: حد الإهمال}
drawing.limit: {en: Limit, ar: الحد الأقصى}

drawing.compression_positive: {en: Compression is positive, ar: الضغط موجب}
drawing.single_curvature: {en: "Single curvature: like signs", ar: "انحناء مفرد: إشارتان متماثلتان", levant: "انحناء باتجاه واحد: إشارتان متماثلتان"}
drawing.double_curvature: {en: "Double curvature: unlike signs", ar: "انحناء مزدوج: إشارتان مختلفتان", levant: "انحناء باتجاهين: إشارتان مختلفتان"}
drawing.positive_mx: {en: "Positive $M_x$ compresses the $+y$ face", ar: "العزم $M_x$ الموجب يضغط الوجه $+y$"}
drawing.positive_my: {en: "Positive $M_y$ compresses the $+x$ face", ar: "العزم $M_y$ الموجب يضغط الوجه $+x$"}
