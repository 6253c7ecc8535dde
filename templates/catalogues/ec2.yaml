# Eurocode 2. The Arabic is model-written.
ec2.annex:
  en: 'National values: {name}'
  ar: 'القيم الوطنية: {name}'
ec2.annex.recommended:
  en: 'recommended'
  ar: 'الموصى بها'
ec2.annex.UK:
  en: 'UK annex'
  ar: 'الملحق البريطاني'
ec2.override:
  en: 'The engineer replaces the annex''s value ({key}) with {value}.'
  ar: 'استبدل المهندس بقيمة الملحق ({key}) القيمة {value}.'
ec2.concrete_factor:
  en: 'Partial factor of concrete'
  ar: 'معامل أمان الخرسانة'
  levant: 'عامل أمان البيتون'
ec2.steel_factor:
  en: 'Partial factor of steel'
  ar: 'معامل أمان التسليح'
  levant: 'عامل أمان التسليح'
ec2.modulus_factor:
  en: 'Partial factor of the concrete''s modulus'
  ar: 'معامل أمان مرونة الخرسانة'
  levant: 'عامل أمان مرونة البيتون'
ec2.long_term_factor:
  en: 'Factor for long-term effects on compression'
  ar: 'معامل التأثيرات طويلة الأمد في الضغط'
  levant: 'عامل التأثيرات طويلة الأمد في الضغط'
ec2.long_term_in_shear:
  en: 'Factor for long-term effects in shear'
  ar: 'معامل التأثيرات طويلة الأمد في القص'
  levant: 'عامل التأثيرات طويلة الأمد في القص'
ec2.tension_factor:
  en: 'Factor for long-term effects on tension'
  ar: 'معامل التأثيرات طويلة الأمد في الشد'
  levant: 'عامل التأثيرات طويلة الأمد في الشد'
ec2.basic_inclination:
  en: 'Basic inclination'
  ar: 'الميل الأساسي'
ec2.building_factor:
  en: 'Factor of the whole building''s criterion'
  ar: 'معامل شرط المبنى كاملا'
  levant: 'عامل شرط المبنى كاملا'
ec2.cover_deviation:
  en: 'Allowance for deviation of the cover'
  ar: 'سماحية التنفيذ في الغطاء'
ec2.least_bar_allowed:
  en: 'Least diameter allowed for a bar'
  ar: 'أقل قطر مسموح للأسياخ'
  levant: 'أقل قطر مسموح للقضبان'
ec2.strut_in_tension:
  en: 'Greatest $\cot\theta$ under tension'
  ar: 'أكبر قيمة $\cot\theta$ مع الشد'
ec2.strongest_in_shear:
  en: 'Greatest strength that counts in shear'
  ar: 'أكبر مقاومة تحتسب في القص'
ec2.fire:
  en: 'Fire resistance is not checked.'
  ar: 'لم يتم التحقق من مقاومة الحريق.'
ec2.earthquakes:
  en: 'Eurocode 8 is not applied: ductility, capacity design and seismic detailing are not checked.'
  ar: 'لم يطبق الكود الأوروبي الثامن، فلم يتم التحقق من الممطولية والتصميم بالسعة والتفاصيل الزلزالية.'
check.fire:
  en: 'Fire resistance'
  ar: 'مقاومة الحريق'
check.shear_tension:
  en: 'Bar tension from shear'
  ar: 'شد الأسياخ بسبب القص'
  levant: 'شد القضبان بسبب القص'
check.lap_links:
  en: 'Links at laps'
  ar: 'الكانات عند الوصلات'
  levant: 'الأساور عند الوصلات'
ec2.combinations.live_factor:
  en: 'Live load accompanies another load with $\psi_{0}$ of {factor}. A case''s sustained share is its $\psi_{2}$. Storage needs 1 and 0.8; assembly areas, shops and car parks need a $\psi_{2}$ of 0.6.'
  ar: 'يصاحب الحمل الحي غيره بمعامل $\psi_{0}$ قدره {factor}، ونسبة الجزء الدائم من الحالة هي معاملها $\psi_{2}$. وللمخازن 1 و0.8، ولأماكن التجمع والمتاجر ومواقف السيارات $\psi_{2}$ قدره 0.6.'
  levant: 'يصاحب الحمل الحي غيره بعامل $\psi_{0}$ قدره {factor}، ونسبة الجزء الدائم من الحالة هي عاملها $\psi_{2}$. وللمخازن 1 و0.8، ولأماكن التجمع والمتاجر ومواقف السيارات $\psi_{2}$ قدره 0.6.'
ec2.combinations.unconfirmed:
  en: 'Expression (6.10) and the recommended factors were seen only in other programs; (6.10a), (6.10b) and the UK''s factors are unconfirmed. Snow is for sites up to 1000 m. No accidental situation is included.'
  ar: 'لم تشاهد الصيغة (6.10) والمعاملات الموصى بها إلا في برامج أخرى، ولم تتأكد الصيغتان (6.10a) و(6.10b) ولا المعاملات البريطانية. والثلج لمواقع حتى ارتفاع 1000 متر. ولا تشمل التراكيب حالات الحوادث.'
ec2.option.second_order.nominal_curvature:
  en: 'Slender columns by nominal curvature'
  ar: 'الأعمدة النحيفة بطريقة التقوس الاسمي'
ec2.option.second_order.nominal_stiffness:
  en: 'Slender columns by nominal stiffness'
  ar: 'الأعمدة النحيفة بطريقة الجساءة الاسمية'
  levant: 'الأعمدة النحيفة بطريقة الصلابة الاسمية'
ec2.option.second_order.general:
  en: 'Columns by the general method, a nonlinear analysis of each'
  ar: 'الأعمدة بالطريقة العامة، وهي تحليل لاخطي لكل عمود'
ec2.concrete_strength:
  en: 'Characteristic cylinder strength'
  ar: 'المقاومة الأسطوانية المميزة'
ec2.steel_strength:
  en: 'Characteristic yield strength'
  ar: 'إجهاد الخضوع المميز'
  levant: 'حد السيلان المميز'
ec2.design_strength:
  en: 'Design compressive strength'
  ar: 'مقاومة الضغط التصميمية'
ec2.mean_strength:
  en: 'Mean cylinder strength'
  ar: 'متوسط المقاومة الأسطوانية'
ec2.design_modulus:
  en: 'Design modulus of the concrete'
  ar: 'معامل المرونة التصميمي للخرسانة'
  levant: 'عامل المرونة التصميمي للبيتون'
ec2.tensile_strength:
  en: 'Mean tensile strength'
  ar: 'متوسط مقاومة الشد'
ec2.high_tensile_strength:
  en: 'Mean tensile strength, $2.12\,\mathrm{ln}(1 + f/10)$ for the mean strength $f$'
  ar: 'متوسط مقاومة الشد، $2.12\,\mathrm{ln}(1 + f/10)$ حيث $f$ متوسط المقاومة'
ec2.design_tensile_strength:
  en: 'Design tensile strength'
  ar: 'مقاومة الشد التصميمية'
ec2.ultimate_strain:
  en: 'Ultimate strain in a section'
  ar: 'الانفعال الأقصى في القطاع'
  levant: 'التشوه الأقصى في المقطع'
ec2.peak_strain:
  en: 'Strain at the parabola''s peak'
  ar: 'الانفعال عند ذروة القطع المكافئ'
  levant: 'التشوه عند ذروة القطع المكافئ'
ec2.exponent:
  en: 'Exponent of the parabola'
  ar: 'أس القطع المكافئ'
ec2.analysis_peak_strain:
  en: 'Strain at the peak stress, for the analysis'
  ar: 'الانفعال عند ذروة الإجهاد في التحليل'
  levant: 'التشوه عند ذروة الإجهاد في التحليل'
ec2.analysis_ultimate_strain:
  en: 'Ultimate strain, for the analysis'
  ar: 'الانفعال الأقصى في التحليل'
  levant: 'التشوه الأقصى في التحليل'
ec2.initial_modulus:
  en: 'Initial slope of the curve of stress'
  ar: 'الميل الابتدائي لمنحنى الإجهاد'
ec2.design_yield:
  en: 'Design yield strength'
  ar: 'إجهاد الخضوع التصميمي'
  levant: 'حد السيلان التصميمي'
ec2.tension_strength:
  en: 'Strength in pure tension'
  ar: 'المقاومة في الشد الخالص'
ec2.squash_stress:
  en: 'Stress of the bars in uniform compression'
  ar: 'إجهاد الأسياخ في الضغط المنتظم'
  levant: 'إجهاد القضبان في الضغط المنتظم'
ec2.squash_load:
  en: 'Strength in uniform compression'
  ar: 'المقاومة في الضغط المنتظم'
ec2.sizing_area:
  en: 'Area needed, with a margin for the least eccentricity'
  ar: 'المساحة اللازمة مع هامش للامركزية الدنيا'
ec2.strength_on_ray:
  en: 'Strength along the ray'
  ar: 'المقاومة على شعاع الحمل'
ec2.weakest_concrete:
  en: 'Weakest class covered, C12'
  ar: 'أدنى رتبة يشملها الكود، C12'
ec2.weakest_concrete.remedy:
  en: 'Use stronger concrete.'
  ar: 'ارفع مقاومة الخرسانة.'
  levant: 'ارفع مقاومة البيتون.'
ec2.strongest_concrete:
  en: 'Strongest class covered, C90'
  ar: 'أعلى رتبة يشملها الكود، C90'
ec2.strongest_concrete.remedy:
  en: 'Design with a strength of no more than 90 MPa.'
  ar: 'صمم بمقاومة لا تتجاوز 90 MPa.'
ec2.weakest_steel:
  en: 'Weakest steel covered'
  ar: 'أضعف تسليح يشمله الكود'
ec2.weakest_steel.remedy:
  en: 'Use ribbed steel of at least 400 MPa.'
  ar: 'استعمل تسليحا ذا نتوءات لا تقل مقاومته عن 400 MPa.'
ec2.strongest_steel:
  en: 'Strongest steel covered'
  ar: 'أقوى تسليح يشمله الكود'
ec2.strongest_steel.remedy:
  en: 'Design with a yield strength of no more than 600 MPa.'
  ar: 'صمم بمقاومة تسليح لا تتجاوز 600 MPa.'
ec2.given_creep:
  en: 'Final creep coefficient, as given'
  ar: 'معامل الزحف النهائي كما أعطي'
  levant: 'عامل الزحف النهائي كما أعطي'
ec2.creep_conditions:
  en: 'Humidity, and age at loading in days'
  ar: 'الرطوبة والعمر عند التحميل بالأيام'
ec2.assumed_creep_conditions:
  en: 'Humidity, and age at loading in days: assumed, as none is given'
  ar: 'الرطوبة والعمر عند التحميل بالأيام: قيم مفترضة لعدم تحديدها'
ec2.caution.assumed_creep:
  en: 'Column {column} is slender, and its creep rests on an assumed humidity of 50 % and loading at 28 days. Give the concrete''s creep.'
  ar: 'العمود {column} نحيف، وحسب زحفه بافتراض رطوبة 50 بالمئة وتحميل بعد 28 يوما. حدد زحف الخرسانة.'
  levant: 'العمود {column} نحيف، وحسب زحفه بافتراض رطوبة 50 بالمئة وتحميل بعد 28 يوما. حدد زحف البيتون.'
ec2.notional_size:
  en: 'Notional size'
  ar: 'السمك الاعتباري'
ec2.humidity_factor:
  en: 'Effect of humidity on creep'
  ar: 'أثر الرطوبة في الزحف'
ec2.age_by_cement:
  en: 'Age at loading, adjusted for the cement'
  ar: 'العمر عند التحميل معدلا لنوع الأسمنت'
ec2.creep_coefficient:
  en: 'Final creep coefficient'
  ar: 'معامل الزحف النهائي'
  levant: 'عامل الزحف النهائي'
ec2.quasi_permanent:
  en: 'Quasi-permanent force and greatest moment, unfactored'
  ar: 'القوة وأكبر عزم من الأحمال شبه الدائمة دون تصعيد'
ec2.lasting_moment:
  en: 'Quasi-permanent moment'
  ar: 'العزم شبه الدائم'
ec2.effective_creep:
  en: 'Effective creep ratio'
  ar: 'نسبة الزحف الفعالة'
ec2.own_creep:
  en: 'Effective creep ratio: the engineer''s own value'
  ar: 'نسبة الزحف الفعالة كما حددها المهندس'
ec2.beam_stiffness:
  en: 'Bending stiffness of a cracked beam'
  ar: 'جساءة الكمرة بعد التشرخ'
  levant: 'صلابة الجائز بعد التشرخ'
ec2.braced_flexibility:
  en: 'Flexibility of the end, braced'
  ar: 'ليونة الطرف في العمود المقيد'
ec2.sway_flexibility:
  en: 'Flexibility of the end, unbraced'
  ar: 'ليونة الطرف في العمود غير المقيد'
ec2.own_flexibility:
  en: 'Flexibility of the end, as given'
  ar: 'ليونة الطرف كما أعطيت'
ec2.rigid_end:
  en: 'The flexibility given is under the 0.1 that the code advises, and is used as given.'
  ar: 'الليونة المعطاة أقل من 0.1 التي يوصي بها الكود، وقد استعملت كما هي.'
ec2.hinged_end:
  en: 'The end turns freely'
  ar: 'الطرف حر الدوران'
  levant: 'الطرف حر الطابقان'
ec2.fixed_end:
  en: 'Flexibility of a fixed end'
  ar: 'ليونة الطرف المثبت'
ec2.braced_factor:
  en: 'Effective length factor, braced'
  ar: 'معامل الطول الفعال للعمود المقيد'
  levant: 'عامل الطول الفعال للعمود المقيد'
ec2.braced_hinged_factor:
  en: 'Effective length factor, braced, with one end hinged'
  ar: 'معامل الطول الفعال للعمود المقيد وأحد طرفيه مفصلي'
  levant: 'عامل الطول الفعال للعمود المقيد وأحد طرفيه مفصلي'
ec2.both_ends_hinged:
  en: 'Effective length factor, braced, with both ends hinged'
  ar: 'معامل الطول الفعال للعمود المقيد وطرفاه مفصليان'
  levant: 'عامل الطول الفعال للعمود المقيد وطرفاه مفصليان'
ec2.sway_factor:
  en: 'Effective length factor, unbraced'
  ar: 'معامل الطول الفعال للعمود غير المقيد'
  levant: 'عامل الطول الفعال للعمود غير المقيد'
ec2.sway_hinged_factor:
  en: 'Effective length factor, unbraced, with one end free to turn'
  ar: 'معامل الطول الفعال للعمود غير المقيد وأحد طرفيه حر الدوران'
  levant: 'عامل الطول الفعال للعمود غير المقيد وأحد طرفيه حر الطابقان'
ec2.unit_length_factor:
  en: 'Effective length factor, braced: taken as 1, as none is given'
  ar: 'معامل الطول الفعال للعمود المقيد: يؤخذ 1 لعدم تحديده'
  levant: 'عامل الطول الفعال للعمود المقيد: يؤخذ 1 لعدم تحديده'
ec2.cantilever:
  en: 'The braced storey does not hold this column, which has a free end or its own $k$ for sway. It is unbraced.'
  ar: 'لا يمسك الدور المقيد هذا العمود، فله طرف حر أو قيمة $k$ معطاة للانزياح، لذلك يعد غير مقيد.'
  levant: 'لا يمسك الطابق المقيد هذا العمود، فله طرف حر أو قيمة $k$ معطاة للانزياح، لذلك يعد غير مقيد.'
ec2.factor_with_leaning:
  en: 'Effective length factor with the load that leans on the column'
  ar: 'معامل الطول الفعال مع الحمل المتكئ على العمود'
  levant: 'عامل الطول الفعال مع الحمل المتكئ على العمود'
ec2.effective_length:
  en: 'Effective length'
  ar: 'طول الانبعاج'
  levant: 'طول التحنيب'
ec2.height_factor:
  en: 'Reduction of the inclination for height'
  ar: 'تخفيض الميل بحسب الارتفاع'
ec2.imperfection:
  en: 'Eccentricity from the imperfection'
  ar: 'لامركزية عيوب التنفيذ'
ec2.own_imperfection:
  en: 'Imperfection: the engineer''s own value'
  ar: 'لامركزية عيوب التنفيذ كما حددها المهندس'
ec2.least_imperfection:
  en: 'Least imperfection of the annex'
  ar: 'أقل لامركزية لعيوب التنفيذ في الملحق'
ec2.imperfection_with_leaning:
  en: 'Imperfection with the load that leans on the column'
  ar: 'لامركزية عيوب التنفيذ مع الحمل المتكئ'
ec2.imperfection_moment:
  en: 'Moment from the imperfection'
  ar: 'عزم عيوب التنفيذ'
ec2.end_moments:
  en: 'End moments, the larger made positive'
  ar: 'عزما الطرفين، والأكبر موجب'
ec2.greatest_moment:
  en: 'Greatest moment, with load between the ends'
  ar: 'أكبر عزم مع الحمل بين الطرفين'
ec2.larger_moment:
  en: 'Larger first-order moment'
  ar: 'أكبر عزمي الدرجة الأولى'
ec2.smaller_moment:
  en: 'Smaller first-order moment'
  ar: 'أصغر عزمي الدرجة الأولى'
ec2.moment_ratio:
  en: 'Ratio of the first-order moments'
  ar: 'نسبة عزمي الدرجة الأولى'
ec2.unbraced_ratio:
  en: 'Moment ratio of an unbraced column'
  ar: 'نسبة العزمين للعمود غير المقيد'
ec2.bowed_ratio:
  en: 'Moment ratio where the imperfection or load between the ends leads'
  ar: 'نسبة العزمين حين تغلب عيوب التنفيذ أو الحمل بين الطرفين'
ec2.relative_axial_force:
  en: 'Relative axial force'
  ar: 'القوة المحورية النسبية'
ec2.mechanical_ratio:
  en: 'Mechanical steel ratio'
  ar: 'نسبة التسليح الميكانيكية'
ec2.slenderness_limit:
  en: 'Slenderness limit'
  ar: 'حد النحافة'
ec2.swayed_moment:
  en: 'Moment after the storey''s sway'
  ar: 'العزم بعد انزياح الدور'
  levant: 'العزم بعد انزياح الطابق'
ec2.without_imperfection:
  en: 'Without the imperfection'
  ar: 'دون عيوب التنفيذ'
ec2.equivalent_moment:
  en: 'Equivalent first-order moment'
  ar: 'عزم الدرجة الأولى المكافئ'
ec2.bar_gyration:
  en: 'Radius of gyration of the bars'
  ar: 'نصف قطر القصور الذاتي للأسياخ'
  levant: 'نصف قطر العطالة للقضبان'
ec2.curvature_depth:
  en: 'Effective depth for the curvature'
  ar: 'العمق الفعال لحساب التقوس'
ec2.axial_correction:
  en: 'Correction for the axial force'
  ar: 'تصحيح القوة المحورية'
ec2.creep_correction:
  en: 'Correction for creep'
  ar: 'تصحيح الزحف'
ec2.curvature_factor:
  en: 'Factor for the shape of the curvature'
  ar: 'معامل توزيع التقوس'
  levant: 'عامل توزيع التقوس'
ec2.own_curvature_factor:
  en: 'Factor for the shape of the curvature: the engineer''s own value'
  ar: 'معامل توزيع التقوس كما حدده المهندس'
  levant: 'عامل توزيع التقوس كما حدده المهندس'
ec2.deflection:
  en: 'Second-order deflection'
  ar: 'إزاحة الدرجة الثانية'
ec2.added_moment:
  en: 'Nominal second-order moment'
  ar: 'عزم الدرجة الثانية الاسمي'
ec2.second_order_moment:
  en: 'Moment with second-order effects'
  ar: 'العزم مع تأثيرات الدرجة الثانية'
ec2.elastic_buckling_load:
  en: 'Buckling load of the uncracked column, with creep'
  ar: 'حمل انبعاج العمود غير المتشرخ مع الزحف'
  levant: 'حمل تحنيب العمود غير المتشرخ مع الزحف'
ec2.below_elastic:
  en: 'Stability of the uncracked column'
  ar: 'استقرار العمود غير المتشرخ'
ec2.below_elastic.remedy:
  en: 'Enlarge the section, shorten the column or brace it.'
  ar: 'زد أبعاد القطاع أو قلل طول العمود أو قيده جانبيا.'
  levant: 'زد أبعاد المقطع أو قلل طول العمود أو قيده جانبيا.'
ec2.below_squash:
  en: 'Axial force within the range of the method'
  ar: 'القوة المحورية ضمن مجال الطريقة'
ec2.below_squash.remedy:
  en: 'Add steel, enlarge the section, or use stronger concrete.'
  ar: 'زد التسليح أو أبعاد القطاع أو مقاومة الخرسانة.'
  levant: 'زد التسليح أو أبعاد المقطع أو مقاومة البيتون.'
ec2.unsymmetrical:
  en: 'Nominal curvature needs a symmetrical section and bars, so nominal stiffness is used.'
  ar: 'تشترط طريقة التقوس الاسمي تماثل القطاع وتسليحه، لذلك استعملت طريقة الجساءة الاسمية.'
  levant: 'تشترط طريقة التقوس الاسمي تماثل المقطع وتسليحه، لذلك استعملت طريقة الصلابة الاسمية.'
ec2.concrete_share:
  en: 'Share of the concrete''s stiffness that counts'
  ar: 'الجزء المحتسب من جساءة الخرسانة'
  levant: 'الجزء المحتسب من صلابة البيتون'
ec2.rigidity:
  en: 'Nominal stiffness'
  ar: 'الجساءة الاسمية'
  levant: 'الصلابة الاسمية'
ec2.stable:
  en: 'Stability of the column'
  ar: 'استقرار العمود'
ec2.stable.remedy:
  en: 'Add steel, enlarge the section, shorten the column or brace it.'
  ar: 'زد التسليح أو أبعاد القطاع، أو قلل طول العمود أو قيده جانبيا.'
  levant: 'زد التسليح أو أبعاد المقطع، أو قلل طول العمود أو قيده جانبيا.'
ec2.sway_shape_factor:
  en: 'Factor for the shape of the moment, unbraced'
  ar: 'معامل توزيع العزم للعمود غير المقيد'
  levant: 'عامل توزيع العزم للعمود غير المقيد'
ec2.even_moment:
  en: 'Factor for a constant or equivalent moment'
  ar: 'معامل العزم الثابت أو المكافئ'
  levant: 'عامل العزم الثابت أو المكافئ'
ec2.general_method:
  en: 'The whole member, by the general method'
  ar: 'العمود كاملا بالطريقة العامة'
ec2.creep_in_analysis:
  en: 'Creep of the whole member'
  ar: 'زحف العنصر كله'
ec2.analysed_moments:
  en: 'Greatest design moments'
  ar: 'أكبر العزوم التصميمية'
ec2.scaled_moments:
  en: 'The column cannot carry the load. Its moments at the limit, in proportion to the load'
  ar: 'لا يتحمل العمود الحمل. عزومه عند الحد مكبرة بنسبة الحمل'
ec2.moments_with_other_framing:
  en: 'Design moments with the other framing'
  ar: 'العزوم التصميمية بظروف التثبيت الأخرى'
ec2.member_stable:
  en: 'Load at instability'
  ar: 'الحمل عند فقد الاستقرار'
ec2.member_stable.remedy:
  en: 'Add steel, enlarge the section, shorten the column or brace it.'
  ar: 'زد التسليح أو أبعاد القطاع، أو قلل طول العمود أو قيده جانبيا.'
  levant: 'زد التسليح أو أبعاد المقطع، أو قلل طول العمود أو قيده جانبيا.'
ec2.member_strong:
  en: 'Resistance of the member'
  ar: 'مقاومة العمود'
ec2.member_strong.remedy:
  en: 'Add steel, enlarge the section, or use stronger concrete.'
  ar: 'زد التسليح أو أبعاد القطاع أو مقاومة الخرسانة.'
  levant: 'زد التسليح أو أبعاد المقطع أو مقاومة البيتون.'
ec2.stable_to_the_limit:
  en: 'The column stays stable until its critical section reaches its limit.'
  ar: 'يبقى العمود مستقرا حتى يبلغ القطاع الحرج حده.'
  levant: 'يبقى العمود مستقرا حتى يبلغ المقطع الحرج حده.'
ec2.not_converged:
  en: 'The analysis did not converge, so the column cannot be passed. Use a simplified method, or change the section.'
  ar: 'لم يتقارب التحليل، فلا يمكن قبول العمود. استعمل طريقة مبسطة أو غير القطاع.'
  levant: 'لم يتقارب التحليل، فلا يمكن قبول العمود. استعمل طريقة مبسطة أو غير المقطع.'
ec2.building:
  en: 'Second-order effects of the whole building'
  ar: 'تأثيرات الدرجة الثانية للمبنى كاملا'
ec2.building_size:
  en: 'Height, storeys and service load of the building'
  ar: 'ارتفاع المبنى وعدد مستوياته وحمل التشغيل عليه'
ec2.building_load:
  en: 'Design vertical load, with the greatest load factor'
  ar: 'الحمل الرأسي التصميمي بأكبر معامل حمل'
  levant: 'الحمل الرأسي التصميمي بأكبر عامل حمل'
ec2.greatest_storey_load:
  en: 'Design vertical load, the greatest of any storey'
  ar: 'الحمل الرأسي التصميمي، وهو الأكبر على أي مستوى'
ec2.walls:
  en: 'Walls {direction}'
  ar: 'الحوائط {direction}'
  levant: 'الجدران {direction}'
ec2.no_walls:
  en: 'No wall is listed in this direction.'
  ar: 'لم تذكر حوائط في هذا الاتجاه.'
  levant: 'لم تذكر جدران في هذا الاتجاه.'
ec2.no_walls_listed:
  en: 'The storey is declared braced, but no wall is listed in this direction, so the building''s second-order effects are not checked.'
  ar: 'أعلن الدور مقيدا ولم تذكر حوائط في هذا الاتجاه، فلم يتم التحقق من تأثيرات الدرجة الثانية للمبنى.'
  levant: 'أعلن الطابق مقيدا ولم تذكر جدران في هذا الاتجاه، فلم يتم التحقق من تأثيرات الدرجة الثانية للمبنى.'
ec2.wall_inertia:
  en: 'Moment of inertia of a wall'
  ar: 'عزم القصور الذاتي لحائط'
  levant: 'عزم العطالة لجدار'
ec2.walls_inertia:
  en: 'Moment of inertia of the walls'
  ar: 'عزم القصور الذاتي للحوائط'
  levant: 'عزم العطالة للجدران'
ec2.negligible_load:
  en: 'Greatest load whose effects may be neglected'
  ar: 'أكبر حمل يجوز إهمال تأثيراته'
ec2.stiff_walls.yes:
  en: 'The building''s second-order effects may be neglected'
  ar: 'يجوز إهمال تأثيرات الدرجة الثانية للمبنى'
ec2.stiff_walls.no:
  en: 'The building''s second-order effects must be included'
  ar: 'يلزم احتساب تأثيرات الدرجة الثانية للمبنى'
ec2.walls_ratio:
  en: 'Vertical load over the walls'' buckling load'
  ar: 'نسبة الحمل الرأسي إلى حمل انبعاج الحوائط'
  levant: 'نسبة الحمل الرأسي إلى حمل تحنيب الجدران'
ec2.braced_by_walls:
  en: 'The walls resist the sway and are stiff enough, so the columns are braced.'
  ar: 'تقاوم الحوائط الانزياح بجساءة كافية، فالأعمدة مقيدة.'
  levant: 'تقاوم الجدران الانزياح بصلابة كافية، فالأعمدة مقيدة.'
ec2.taken_as_sway:
  en: 'Nothing shows that other members resist the sway, so the columns are unbraced, however small the drift.'
  ar: 'لا دليل على أن عناصر أخرى تقاوم الانزياح، فالأعمدة غير مقيدة مهما صغرت الإزاحة.'
ec2.second_order_forces:
  en: 'The forces are of second order, and are not magnified. The columns keep their unbraced length, as that analysis is not known to hold cracking, creep and imperfections.'
  ar: 'القوى من الدرجة الثانية فلا تكبر. وتبقى الأعمدة بطولها غير المقيد، إذ لا يعلم أن ذلك التحليل شمل التشرخ والزحف وعيوب التنفيذ.'
ec2.sway_matters.yes:
  en: 'The storey''s second-order effects must be included'
  ar: 'يلزم احتساب تأثيرات الدرجة الثانية في الدور'
  levant: 'يلزم احتساب تأثيرات الدرجة الثانية في الطابق'
ec2.sway_matters.no:
  en: 'The storey''s second-order effects may be neglected'
  ar: 'يجوز إهمال تأثيرات الدرجة الثانية في الدور'
  levant: 'يجوز إهمال تأثيرات الدرجة الثانية في الطابق'
ec2.storey_stable:
  en: 'Stability of the storey'
  ar: 'استقرار الدور'
  levant: 'استقرار الطابق'
ec2.storey_stable.remedy:
  en: 'The storey buckles sideways. Stiffen it, or brace it.'
  ar: 'يفقد الدور استقراره جانبيا. زد جساءة عناصره أو قيده.'
  levant: 'يفقد الطابق استقراره جانبيا. زد صلابة عناصره أو قيده.'
ec2.storey_magnifier:
  en: 'Magnifier of the horizontal forces'
  ar: 'معامل تكبير القوى الأفقية'
  levant: 'عامل تكبير القوى الأفقية'
ec2.others_take_forces:
  en: 'The walls, beams and foundations must be designed for the magnified horizontal forces too.'
  ar: 'يجب تصميم الحوائط والكمرات والأساسات للقوى الأفقية المكبرة أيضا.'
  levant: 'يجب تصميم الجدران والجوائز والأساسات للقوى الأفقية المكبرة أيضا.'
ec2.leaning_factor:
  en: 'Load that sways with the columns, over their own'
  ar: 'نسبة الحمل المنزاح مع الأعمدة إلى حملها'
ec2.support_unknown:
  en: 'Load leans on members that are not listed with loads in compression, so their resistance to its sway is not checked.'
  ar: 'يتكئ حمل على عناصر لم تذكر بأحمال ضغط، فلم يتم التحقق من مقاومتها لانزياحه.'
ec2.nothing_resists:
  en: 'No listed column resists the storey''s sway. List those that do, give the drift, or brace the storey.'
  ar: 'لا يقاوم انزياح الدور أي عمود مذكور. اذكر الأعمدة المقاومة أو حدد الإزاحة أو قيد الدور.'
  levant: 'لا يقاوم انزياح الطابق أي عمود مذكور. اذكر الأعمدة المقاومة أو حدد الإزاحة أو قيد الطابق.'
ec2.caution.unlisted_load:
  en: 'Storey {storey} carries more than its listed columns, so they hold up {factor} times their own load against sway. List every column, or give the drift.'
  ar: 'يحمل الدور {storey} أكثر من أعمدته المذكورة، فهي تقاوم انزياح حملها مضروبا في {factor}. اذكر الأعمدة كلها أو حدد الإزاحة.'
  levant: 'يحمل الطابق {storey} أكثر من أعمدته المذكورة، فهي تقاوم انزياح حملها مضروبا في {factor}. اذكر الأعمدة كلها أو حدد الإزاحة.'
ec2.ring_width:
  en: 'Width of a circle, $0.8 D$'
  ar: 'عرض الدائرة، $0.8 D$'
ec2.ring_depth:
  en: 'Effective depth of a circle'
  ar: 'العمق الفعال للدائرة'
ec2.hoop_area:
  en: 'Effective area of a circular link'
  ar: 'المساحة الفعالة للكانات الدائرية'
  levant: 'المساحة الفعالة للأساور الدائرية'
ec2.size_factor:
  en: 'Size factor'
  ar: 'معامل الحجم'
  levant: 'عامل الحجم'
ec2.tension_ratio:
  en: 'Ratio of the tension steel'
  ar: 'نسبة تسليح الشد'
ec2.basic_shear_stress:
  en: 'Shear stress of concrete without axial force'
  ar: 'إجهاد قص الخرسانة دون قوة محورية'
  levant: 'إجهاد قص البيتون دون قوة محورية'
ec2.axial_stress:
  en: 'Mean axial stress'
  ar: 'متوسط الإجهاد المحوري'
ec2.cracked_share:
  en: 'Reduction for cracking in shear'
  ar: 'معامل التخفيض للتشرخ في القص'
  levant: 'عامل التخفيض للتشرخ في القص'
ec2.concrete_shear:
  en: 'Shear strength without links'
  ar: 'مقاومة القص دون كانات'
  levant: 'مقاومة القص دون أساور'
ec2.no_concrete_shear:
  en: 'The tension leaves the concrete no shear strength'
  ar: 'لا يترك الشد للخرسانة مقاومة قص'
  levant: 'لا يترك الشد للبيتون مقاومة قص'
ec2.needs_links.yes:
  en: 'The links must carry the whole shear'
  ar: 'يجب أن تحمل الكانات القص كله'
  levant: 'يجب أن تحمل الأساور القص كله'
ec2.needs_links.no:
  en: 'The concrete alone carries the shear'
  ar: 'تكفي مقاومة الخرسانة وحدها للقص'
  levant: 'تكفي مقاومة البيتون وحدها للقص'
ec2.strut_share:
  en: 'Reduction of the struts under high compression'
  ar: 'تخفيض مقاومة الدعامات مع الضغط العالي'
ec2.strut_slope:
  en: 'Slope of the struts, $\cot\theta$'
  ar: 'ميل الدعامات، $\cot\theta$'
ec2.strut_shear:
  en: 'Shear that crushes the struts'
  ar: 'القص الذي يهشم الدعامات'
ec2.shear_spacing:
  en: 'Spacing of links that carry shear'
  ar: 'مسافة الكانات الحاملة للقص'
  levant: 'مسافة الأساور الحاملة للقص'
ec2.shear_spacing.remedy:
  en: 'Set the links closer.'
  ar: 'قلل المسافة بين الكانات.'
  levant: 'قلل المسافة بين الأساور.'
ec2.shear_tension:
  en: 'The links carry the shear, which adds tension to the bars. That tension and its anchorage are not checked.'
  ar: 'تحمل الكانات القص فيزيد الشد في الأسياخ. لم يتم التحقق من هذا الشد ولا من إرسائه.'
  levant: 'تحمل الأساور القص فيزيد الشد في القضبان. لم يتم التحقق من هذا الشد ولا من إرسائه.'
ec2.section_and_materials:
  en: 'Section and materials'
  ar: 'القطاع والمواد'
  levant: 'المقطع والمواد'
ec2.proportions:
  en: 'Proportions of a column'
  ar: 'نسبة بعدي العمود'
ec2.proportions.remedy:
  en: 'Design it as a wall.'
  ar: 'صممه كحائط.'
  levant: 'صممه كجدار.'
ec2.wall:
  en: 'The section is over four times as long as it is thick, so it is a wall. The rules for walls are not checked.'
  ar: 'يزيد طول القطاع على أربعة أمثال سمكه فيعد من الحوائط، ولم يتم التحقق من اشتراطاتها.'
  levant: 'يزيد طول المقطع على أربعة أمثال سمكه فيعد من الجدران، ولم يتم التحقق من اشتراطاتها.'
ec2.least_steel:
  en: 'Least area of bars'
  ar: 'أقل مساحة للأسياخ'
  levant: 'أقل مساحة للقضبان'
ec2.enough_steel:
  en: 'Minimum steel'
  ar: 'الحد الأدنى للتسليح'
ec2.enough_steel.remedy:
  en: 'Add bars, or use larger ones.'
  ar: 'زد عدد الأسياخ أو قطرها.'
  levant: 'زد عدد القضبان أو قطرها.'
ec2.corner_bars:
  en: 'Corners that have a bar, of all corners'
  ar: 'الأركان المسلحة من مجموع الأركان'
ec2.corner_bars.remedy:
  en: 'Put a bar in every corner.'
  ar: 'ضع تسليحا في كل ركن.'
ec2.least_bar:
  en: 'Least bar size'
  ar: 'أقل قطر للأسياخ'
  levant: 'أقل قطر للقضبان'
ec2.least_bar.remedy:
  en: 'Use larger bars.'
  ar: 'زد قطر الأسياخ.'
  levant: 'زد قطر القضبان.'
ec2.least_link:
  en: 'Least link size'
  ar: 'أقل قطر للكانات'
  levant: 'أقل قطر للأساور'
ec2.end_spacing_limit:
  en: 'Greatest spacing near beams and slabs, and at laps'
  ar: 'أكبر مسافة قرب الكمرات والبلاطات وعند الوصلات'
  levant: 'أكبر مسافة قرب الجوائز والبلاطات وعند الوصلات'
ec2.end_spacing:
  en: 'Link spacing at the ends and laps'
  ar: 'تباعد الكانات عند الطرفين والوصلات'
  levant: 'تباعد الأساور عند الطرفين والوصلات'
ec2.end_spacing.remedy:
  en: 'Set the links closer there, with end_spacing.'
  ar: 'قلل مسافة الكانات هناك بالمفتاح end_spacing.'
  levant: 'قلل مسافة الأساور هناك بالمفتاح end_spacing.'
ec2.held_bars:
  en: 'Distance to a held bar'
  ar: 'البعد عن سيخ مربوط'
  levant: 'البعد عن قضيب مربوط'
ec2.held_bars.remedy:
  en: 'Add cross-ties.'
  ar: 'أضف كانات داخلية.'
  levant: 'أضف أساور داخلية.'
ec2.nominal_cover:
  en: 'Nominal cover needed'
  ar: 'الغطاء الاسمي اللازم'
ec2.structural_class:
  en: 'Structural class'
  ar: 'الفئة الإنشائية'
ec2.durability_cover:
  en: 'Least cover for durability'
  ar: 'أقل غطاء للديمومة'
ec2.own_durability_cover:
  en: 'Least cover for durability, as given'
  ar: 'أقل غطاء للديمومة كما أعطي'
ec2.cover_on_ground:
  en: 'Cover where cast against the ground'
  ar: 'الغطاء عند الصب على التربة'
ec2.cover_on_ground.remedy:
  en: 'Increase the cover.'
  ar: 'زد الغطاء.'
ec2.no_exposure_class:
  en: 'The section has no exposure class, so its cover for durability is not checked. Give one, such as XC1.'
  ar: 'لم تحدد فئة تعرض القطاع، فلم يتم التحقق من غطاء الديمومة. حدد فئة مثل XC1.'
  levant: 'لم تحدد فئة تعرض المقطع، فلم يتم التحقق من غطاء الديمومة. حدد فئة مثل XC1.'
ec2.national_cover:
  en: 'The UK takes the cover for {exposure} from BS 8500, which is not checked. Give it under the annex''s durability_cover.'
  ar: 'يؤخذ غطاء الفئة {exposure} في بريطانيا من BS 8500، ولم يتم التحقق منه. حدده في الملحق بالمفتاح durability_cover.'
ec2.bond_strength:
  en: 'Design bond stress'
  ar: 'إجهاد التماسك التصميمي'
ec2.anchorage:
  en: 'Basic anchorage length'
  ar: 'طول الإرساء الأساسي'
ec2.large_bars:
  en: 'Bars above 32 mm have further rules, and are usually not lapped. Those are not checked.'
  ar: 'للأسياخ فوق 32 mm اشتراطات إضافية، ولا توصل عادة بالتراكب. لم يتم التحقق منها.'
  levant: 'للقضبان فوق 32 mm اشتراطات إضافية، ولا توصل عادة بالتراكب. لم يتم التحقق منها.'
ec2.lap_links:
  en: 'Links in the outer thirds of a lap'
  ar: 'الكانات في الثلثين الطرفيين من الوصلة'
  levant: 'الأساور في الثلثين الطرفيين من الوصلة'
ec2.enough_lap_links:
  en: 'Links at a lap'
  ar: 'الكانات عند الوصلة'
  levant: 'الأساور عند الوصلة'
ec2.enough_lap_links.remedy:
  en: 'Add links at the lap.'
  ar: 'أضف كانات عند الوصلة.'
  levant: 'أضف أساور عند الوصلة.'
ec2.links_beyond_lap:
  en: 'The drawings must show a link within four bar diameters beyond each end of a lap.'
  ar: 'يجب أن تبين الرسومات كانات على بعد لا يتجاوز أربعة أقطار خارج كل من طرفي الوصلة.'
  levant: 'يجب أن تبين الرسومات أساور على بعد لا يتجاوز أربعة أقطار خارج كل من طرفي الوصلة.'
ec2.more_lap_links:
  en: 'The regular links are too few at a lap. The drawings must show {count} of {size} in each outer third, and one within four bar diameters beyond each end.'
  ar: 'الكانات المعتادة لا تكفي عند الوصلة. يجب أن تبين الرسومات {count} بقطر {size} في كل ثلث طرفي، وواحدة على بعد لا يتجاوز أربعة أقطار خارج كل طرف.'
  levant: 'الأساور المعتادة لا تكفي عند الوصلة. يجب أن تبين الرسومات {count} بقطر {size} في كل ثلث طرفي، وواحدة على بعد لا يتجاوز أربعة أقطار خارج كل طرف.'
ec2.own.strength.block_area:
  en: 'Area that carries the concrete''s force at $f_{cd}$'
  ar: 'المساحة التي تحمل قوة الخرسانة عند الإجهاد $f_{cd}$'
  levant: 'المساحة التي تحمل قوة البيتون عند الإجهاد $f_{cd}$'
ec2.own.reading.utilisation:
  en: 'Utilisation is the demand over the design strength along the demand''s own ray through the origin. Nothing is rounded before a comparison.'
  ar: 'معامل الاستغلال هو نسبة القوى المؤثرة إلى المقاومة التصميمية على الخط الواصل بينها وبين نقطة الأصل. ولا تقرب أي قيمة قبل المقارنة.'
  levant: 'نسبة الاستثمار هي نسبة القوى المؤثرة إلى قدرة التحمل التصميمية على الخط الواصل بينها وبين المبدأ. ولا تقرب أي قيمة قبل المقارنة.'
ec2.own.gravity.critical_load_by_drift:
  en: 'Critical load of the storey by its drift'
  ar: 'الحمل الحرج للدور من انزياحه'
  levant: 'الحمولة الحرجة للطابق من انزياحه'
ec2.own.column.results_together:
  en: 'Worst points: $U = N_{Ed} / N_{\mathrm{ray}}$'
  ar: 'أسوأ النقاط: $U = N_{Ed} / N_{\mathrm{ray}}$'
demand.magnified_x:
  en: 'Along the length, imperfection about $x$'
  ar: 'على الطول، والعيوب حول $x$'
demand.magnified_y:
  en: 'Along the length, imperfection about $y$'
  ar: 'على الطول، والعيوب حول $y$'
demand.magnified_x_turned:
  en: 'Along the length, imperfection about $x''$'
  ar: 'على الطول، والعيوب حول $x''$'
demand.magnified_y_turned:
  en: 'Along the length, imperfection about $y''$'
  ar: 'على الطول، والعيوب حول $y''$'
demand.swayed_end:
  en: 'End, with second-order effects'
  ar: 'الطرف مع تأثيرات الدرجة الثانية'
sheet.imperfection_moment:
  en: 'Imperfection'
  ar: 'عيوب التنفيذ'
unused.not_in_method:
  en: 'The method for slender columns makes no use of it.'
  ar: 'لا تستعمله طريقة حساب الأعمدة النحيفة.'
ec2.reading.section:
  en: 'Concrete follows the parabola and rectangle, and steel has a flat top branch. There is no separate cap on the axial force.'
  ar: 'يتبع إجهاد الخرسانة القطع المكافئ والمستطيل، والتسليح مرن ثم تام اللدونة. ولا حد مستقل للقوة المحورية.'
  levant: 'يتبع إجهاد البيتون القطع المكافئ والمستطيل، والتسليح مرن ثم تام اللدونة. ولا حد مستقل للقوة المحورية.'
ec2.reading.flexibility:
  en: 'A joint''s ratio counts the adjoining column, with beams at half their stiffness. The flexibility is half of it if braced, a sixth if not, and at least 0.1.'
  ar: 'تشمل نسبة العقدة العمود المجاور، وتؤخذ الكمرات بنصف قيمتها. والليونة نصف النسبة في العمود المقيد وسدسها في غيره، ولا تقل عن 0.1.'
  levant: 'تشمل نسبة العقدة العمود المجاور، وتؤخذ الجوائز بنصف قيمتها. والليونة نصف النسبة في العمود المقيد وسدسها في غيره، ولا تقل عن 0.1.'
ec2.reading.imperfection:
  en: 'The imperfection is that of one member, by its clear height, and adds to both end moments. The least eccentricity is a floor on the final moment, never an addition.'
  ar: 'عيوب التنفيذ لعنصر واحد بارتفاعه الصافي، وتضاف إلى عزمي الطرفين. واللامركزية الدنيا حد أدنى للعزم النهائي ولا تضاف إليه.'
ec2.reading.creep:
  en: 'The quasi-permanent load is each case times its sustained share. Its greatest moment counts wherever it acts, and the ratio to the design moment is at most 1. Creep is never neglected. Variable loads are left out where they relieve it.'
  ar: 'الحمل شبه الدائم هو مجموع الحالات مضروبة في نسب أجزائها الدائمة. ويؤخذ أكبر عزومه أينما وقع، ولا تزيد نسبته إلى العزم التصميمي على 1. ولا يهمل الزحف. وتهمل الأحمال المتغيرة حين تخففه.'
ec2.reading.factored_creep:
  en: 'With factored loads, the sustained share of the axial force stands for that of the moments.'
  ar: 'مع الأحمال المصعدة تؤخذ نسبة الجزء الدائم من القوة المحورية نسبة للعزوم أيضا.'
ec2.reading.curvature:
  en: 'The factor on the curvature falls from 10 to 8 as the analysed moments become even. A braced column also takes half the added moment at its lesser end. The load must stay below the uncracked buckling load.'
  ar: 'ينخفض معامل التقوس من 10 إلى 8 كلما انتظمت عزوم التحليل. ويأخذ العمود المقيد نصف العزم الإضافي عند طرفه الأصغر أيضا. ويجب أن يقل الحمل عن حمل الانبعاج دون تشرخ.'
  levant: 'ينخفض عامل التقوس من 10 إلى 8 كلما انتظمت عزوم التحليل. ويأخذ العمود المقيد نصف العزم الإضافي عند طرفه الأصغر أيضا. ويجب أن يقل الحمل عن حمل التحنيب دون تشرخ.'
ec2.reading.stiffness:
  en: 'The stiffness counts the bars. A braced column magnifies its equivalent moment, and an unbraced one its greatest.'
  ar: 'تحتسب الأسياخ في الجساءة. ويكبر العزم المكافئ في العمود المقيد، وأكبر عزم في غيره.'
  levant: 'تحتسب القضبان في الصلابة. ويكبر العزم المكافئ في العمود المقيد، وأكبر عزم في غيره.'
ec2.reading.general_method:
  en: 'An equivalent column of the effective length is analysed about both axes, without tension in the concrete, with the imperfection each way about each axis. Its forces grow together up to instability or a limit of strain. Its ends are checked as sections too.'
  ar: 'يحلل عمود مكافئ بالطول الفعال حول المحورين، دون شد في الخرسانة، وبعيوب التنفيذ في الاتجاهين حول كل محور. وتزاد قواه معا حتى فقد الاستقرار أو بلوغ حد الانفعال. ويتحقق من مقاومة طرفيه أيضا.'
  levant: 'يحلل عمود مكافئ بالطول الفعال حول المحورين، دون شد في البيتون، وبعيوب التنفيذ في الاتجاهين حول كل محور. وتزاد قواه معا حتى فقد الاستقرار أو بلوغ حد التشوه. ويتحقق من مقاومة طرفيه أيضا.'
ec2.reading.limit_in_analysis:
  en: 'The general method analyses short columns too. The slenderness limit only decides whether deflection adds to the shear.'
  ar: 'تحلل الطريقة العامة الأعمدة القصيرة أيضا، ولا يحدد حد النحافة إلا إضافة أثر الانحراف إلى القص.'
ec2.reading.before_creep:
  en: 'Creep can strengthen a stocky column, so one whose utilisation is above 0.85 is also analysed without it, and the worse counts.'
  ar: 'قد يزيد الزحف مقاومة العمود القصير، فإذا جاوزت نسبته 0.85 حلل دون الزحف أيضا وأخذ الأسوأ.'
ec2.reading.demands:
  en: 'Strength is checked on the exact biaxial surface at each end, and with both axes'' second-order moments together. The imperfection and the least eccentricity act about one axis at a time.'
  ar: 'يتحقق من المقاومة على السطح الدقيق حول المحورين عند كل طرف، وبعزمي الدرجة الثانية معا. وتؤثر عيوب التنفيذ واللامركزية الدنيا حول محور واحد في كل مرة.'
ec2.reading.storey:
  en: 'Sway counts once: by the unbraced length, or by magnified forces with the braced one. A drift must come from cracked sections with creep, and the horizontal loads must hold the frame''s imperfection.'
  ar: 'يحتسب الانزياح مرة واحدة: بالطول غير المقيد، أو بالقوى المكبرة مع الطول المقيد. ويجب حساب الإزاحة مع التشرخ والزحف، وأن تشمل الأحمال الأفقية عيوب تنفيذ الإطار.'
ec2.reading.leaning:
  en: 'Load on members that do not resist sway leans on those that do, and lengthens them. Without a drift, only the listed columns resist.'
  ar: 'يتكئ حمل العناصر غير المقاومة للانزياح على المقاومة له فيزيد طولها الفعال. وإن لم تعط الإزاحة فلا يقاوم إلا ما ذكر من الأعمدة.'
ec2.reading.walls:
  en: 'The walls are taken as separate rectangles, fixed at the base, uniform over the height and nearly symmetrical in plan, with little shear deformation.'
  ar: 'تعد الحوائط مستطيلات منفصلة مثبتة عند قاعدتها، منتظمة على الارتفاع وشبه متماثلة في المسقط، وأثر القص فيها صغير.'
  levant: 'تعد الجدران مستطيلات منفصلة مثبتة عند قاعدتها، منتظمة على الارتفاع وشبه متماثلة في المسقط، وأثر القص فيها صغير.'
ec2.reading.shear:
  en: 'The lever arm is $0.9 d$ despite the axial force, and the struts take their best slope. The code has no rule for two shears, so each direction is checked alone.'
  ar: 'ذراع العزم $0.9 d$ رغم القوة المحورية، وتأخذ الدعامات أفضل ميل. ولا قاعدة في الكود لقصين معا، فيتحقق من كل اتجاه وحده.'
ec2.reading.round_shear:
  en: 'The code has no rule for circles. The web is $0.8 D$ wide, the depth runs to the centroid of half the ring but at most $0.8 D$, and a circular link counts for $\pi/4$ of two legs.'
  ar: 'لا قاعدة في الكود للدوائر. يؤخذ العرض $0.8 D$، والعمق حتى مركز نصف الحلقة بما لا يزيد على $0.8 D$، وتحتسب الكانات الدائرية بنسبة $\pi/4$ من فرعين.'
  levant: 'لا قاعدة في الكود للدوائر. يؤخذ العرض $0.8 D$، والعمق حتى مركز نصف الحلقة بما لا يزيد على $0.8 D$، وتحتسب الأساور الدائرية بنسبة $\pi/4$ من فرعين.'
ec2.reading.links:
  en: 'The closer spacing holds at both ends, over the section''s larger side, and along every lap. Any bar may be in compression. A spiral counts as circular links.'
  ar: 'تسري المسافة الأقرب عند الطرفين بطول أكبر بعدي القطاع، وعلى طول كل وصلة. ويجوز أن يقع أي سيخ في الضغط. ويعامل الحلزون معاملة الكانات الدائرية.'
  levant: 'تسري المسافة الأقرب عند الطرفين بطول أكبر بعدي المقطع، وعلى طول كل وصلة. ويجوز أن يقع أي قضيب في الضغط. ويعامل الحلزون معاملة الأساور الدائرية.'
ec2.reading.laps:
  en: 'A lap takes the full design yield stress, good bond and the factor 1.5, with no relief for cover or links.'
  ar: 'تحسب الوصلة بكامل إجهاد الخضوع التصميمي وتماسك جيد ومعامل 1.5، دون تخفيض للغطاء أو الكانات.'
  levant: 'تحسب الوصلة بكامل حد السيلان التصميمي وتماسك جيد وعامل 1.5، دون تخفيض للغطاء أو الأساور.'

exposure.X0: {en: X0, ar: X0}
exposure.XC1: {en: XC1, ar: XC1}
exposure.XC2: {en: XC2, ar: XC2}
exposure.XC3: {en: XC3, ar: XC3}
exposure.XC4: {en: XC4, ar: XC4}
exposure.XD1: {en: XD1, ar: XD1}
exposure.XD2: {en: XD2, ar: XD2}
exposure.XD3: {en: XD3, ar: XD3}
exposure.XS1: {en: XS1, ar: XS1}
exposure.XS2: {en: XS2, ar: XS2}
exposure.XS3: {en: XS3, ar: XS3}

# Symbols
ec2.symbol.A_c:
  en: 'Gross area of the concrete'
  ar: 'مساحة الخرسانة الكلية'
  levant: 'مساحة البيتون الكلية'
ec2.symbol.A_cc:
  en: 'Area that carries the concrete''s force at $f_{cd}$'
  ar: 'المساحة التي تحمل قوة الخرسانة عند الإجهاد $f_{cd}$'
  levant: 'المساحة التي تحمل قوة البيتون عند الإجهاد $f_{cd}$'
ec2.symbol.a_h:
  en: 'Distance from a bar to the nearest one that is held'
  ar: 'بعد السيخ عن أقرب سيخ مربوط'
  levant: 'بعد القضيب عن أقرب قضيب مربوط'
ec2.symbol.A_s:
  en: 'Area of the longitudinal bars'
  ar: 'مساحة الأسياخ الطولية'
  levant: 'مساحة القضبان الطولية'
ec2.symbol.A_s_min:
  en: 'Least area of bars'
  ar: 'أقل مساحة للأسياخ'
  levant: 'أقل مساحة للقضبان'
ec2.symbol.A_sl:
  en: 'Area of the bars in the furthest third'
  ar: 'مساحة الأسياخ في الثلث الأبعد'
  levant: 'مساحة القضبان في الثلث الأبعد'
ec2.symbol.A_sw:
  en: 'Area of the link legs'
  ar: 'مساحة فروع الكانات'
  levant: 'مساحة فروع الأساور'
ec2.symbol.A_sw_min:
  en: 'Least area of the link legs'
  ar: 'أقل مساحة لفروع الكانات'
  levant: 'أقل مساحة لفروع الأساور'
ec2.symbol.alpha:
  en: 'Exponent for the class of cement'
  ar: 'أس نوع الأسمنت'
ec2.symbol.alpha_6:
  en: 'Factor for the share of bars lapped'
  ar: 'معامل نسبة الأسياخ الموصولة'
  levant: 'عامل نسبة القضبان الموصولة'
ec2.symbol.alpha_cc:
  en: 'Factor for long-term effects on compression'
  ar: 'معامل التأثيرات طويلة الأمد في الضغط'
  levant: 'عامل التأثيرات طويلة الأمد في الضغط'
ec2.symbol.alpha_cc_V:
  en: 'Factor for long-term effects in shear'
  ar: 'معامل التأثيرات طويلة الأمد في القص'
  levant: 'عامل التأثيرات طويلة الأمد في القص'
ec2.symbol.alpha_ct:
  en: 'Factor for long-term effects on tension'
  ar: 'معامل التأثيرات طويلة الأمد في الشد'
  levant: 'عامل التأثيرات طويلة الأمد في الشد'
ec2.symbol.alpha_cw:
  en: 'Reduction of the struts under high compression'
  ar: 'تخفيض مقاومة الدعامات مع الضغط العالي'
ec2.symbol.alpha_h:
  en: 'Reduction of the inclination for height'
  ar: 'تخفيض الميل بحسب الارتفاع'
ec2.symbol.c_0:
  en: 'Factor for the shape of the moment'
  ar: 'معامل توزيع العزم'
  levant: 'عامل توزيع العزم'
ec2.symbol.c_b:
  en: 'Least cover for bond'
  ar: 'أقل غطاء للتماسك'
ec2.symbol.c_dur:
  en: 'Least cover for durability'
  ar: 'أقل غطاء للديمومة'
ec2.symbol.c_nom:
  en: 'Nominal cover needed'
  ar: 'الغطاء الاسمي اللازم'
ec2.symbol.c_r:
  en: 'Factor for the shape of the curvature'
  ar: 'معامل توزيع التقوس'
  levant: 'عامل توزيع التقوس'
ec2.symbol.d_r:
  en: 'Effective depth for the curvature'
  ar: 'العمق الفعال لحساب التقوس'
ec2.symbol.Delta_c_dev:
  en: 'Allowance for deviation of the cover'
  ar: 'سماحية التنفيذ في الغطاء'
ec2.symbol.E_c0:
  en: 'Initial slope of the curve of stress'
  ar: 'الميل الابتدائي لمنحنى الإجهاد'
ec2.symbol.E_cd:
  en: 'Design modulus of the concrete'
  ar: 'معامل المرونة التصميمي للخرسانة'
  levant: 'عامل المرونة التصميمي للبيتون'
ec2.symbol.E_cm:
  en: 'Mean modulus of the concrete'
  ar: 'متوسط معامل مرونة الخرسانة'
  levant: 'متوسط عامل مرونة البيتون'
ec2.symbol.e_0:
  en: 'Least eccentricity'
  ar: 'أقل لامركزية'
ec2.symbol.e_i_min:
  en: 'Least imperfection of the annex'
  ar: 'أقل لامركزية لعيوب التنفيذ في الملحق'
ec2.symbol.e_is:
  en: 'Imperfection with the load that leans on the column'
  ar: 'لامركزية عيوب التنفيذ مع الحمل المتكئ'
ec2.symbol.epsilon_c1:
  en: 'Strain at the peak stress, for the analysis'
  ar: 'الانفعال عند ذروة الإجهاد في التحليل'
  levant: 'التشوه عند ذروة الإجهاد في التحليل'
ec2.symbol.epsilon_c2:
  en: 'Strain at the parabola''s peak'
  ar: 'الانفعال عند ذروة القطع المكافئ'
  levant: 'التشوه عند ذروة القطع المكافئ'
ec2.symbol.epsilon_cu1:
  en: 'Ultimate strain, for the analysis'
  ar: 'الانفعال الأقصى في التحليل'
  levant: 'التشوه الأقصى في التحليل'
ec2.symbol.epsilon_cu2:
  en: 'Ultimate strain in a section'
  ar: 'الانفعال الأقصى في القطاع'
  levant: 'التشوه الأقصى في المقطع'
ec2.symbol.epsilon_yd:
  en: 'Design yield strain'
  ar: 'انفعال الخضوع التصميمي'
  levant: 'تشوه السيلان التصميمي'
ec2.symbol.eta_s:
  en: 'Load that sways with the columns, over their own'
  ar: 'نسبة الحمل المنزاح مع الأعمدة إلى حملها'
ec2.symbol.f_bd:
  en: 'Design bond stress'
  ar: 'إجهاد التماسك التصميمي'
ec2.symbol.f_cd:
  en: 'Design compressive strength'
  ar: 'مقاومة الضغط التصميمية'
ec2.symbol.f_cd_V:
  en: 'Design compressive strength in shear'
  ar: 'مقاومة الضغط التصميمية في القص'
ec2.symbol.f_ck:
  en: 'Characteristic cylinder strength'
  ar: 'المقاومة الأسطوانية المميزة'
ec2.symbol.f_ck_b:
  en: 'Strength that counts in bond, at most 60 MPa'
  ar: 'المقاومة المعتبرة في التماسك، بحد أقصى 60 MPa'
ec2.symbol.f_ck_V:
  en: 'Greatest strength that counts in shear'
  ar: 'أكبر مقاومة تحتسب في القص'
ec2.symbol.f_cm:
  en: 'Mean cylinder strength'
  ar: 'متوسط المقاومة الأسطوانية'
ec2.symbol.f_cm_b:
  en: 'Mean strength that counts in bond'
  ar: 'متوسط المقاومة المعتبر في التماسك'
ec2.symbol.f_ctd:
  en: 'Design tensile strength'
  ar: 'مقاومة الشد التصميمية'
ec2.symbol.f_ctm:
  en: 'Mean tensile strength'
  ar: 'متوسط مقاومة الشد'
ec2.symbol.F_k:
  en: 'Service load of the building'
  ar: 'حمل التشغيل على المبنى'
ec2.symbol.F_lim:
  en: 'Greatest load whose effects may be neglected'
  ar: 'أكبر حمل يجوز إهمال تأثيراته'
ec2.symbol.F_V:
  en: 'Design vertical load of the building'
  ar: 'الحمل الرأسي التصميمي للمبنى'
ec2.symbol.f_yd:
  en: 'Design yield strength'
  ar: 'إجهاد الخضوع التصميمي'
  levant: 'حد السيلان التصميمي'
ec2.symbol.f_yk:
  en: 'Characteristic yield strength'
  ar: 'إجهاد الخضوع المميز'
  levant: 'حد السيلان المميز'
ec2.symbol.f_ywd:
  en: 'Design yield strength of the links'
  ar: 'إجهاد الخضوع التصميمي للكانات'
  levant: 'حد السيلان التصميمي للأساور'
ec2.symbol.f_ywk:
  en: 'Yield strength of the links'
  ar: 'إجهاد الخضوع للكانات'
  levant: 'حد السيلان للأساور'
ec2.symbol.gamma_c:
  en: 'Partial factor of concrete'
  ar: 'معامل أمان الخرسانة'
  levant: 'عامل أمان البيتون'
ec2.symbol.gamma_cE:
  en: 'Partial factor of the concrete''s modulus'
  ar: 'معامل أمان مرونة الخرسانة'
  levant: 'عامل أمان مرونة البيتون'
ec2.symbol.gamma_s:
  en: 'Partial factor of steel'
  ar: 'معامل أمان التسليح'
  levant: 'عامل أمان التسليح'
ec2.symbol.h_0:
  en: 'Notional size'
  ar: 'السمك الاعتباري'
ec2.symbol.h_max:
  en: 'Larger side of the section'
  ar: 'أكبر بعدي القطاع'
  levant: 'أكبر بعدي المقطع'
ec2.symbol.i:
  en: 'Radius of gyration'
  ar: 'نصف قطر القصور الذاتي'
  levant: 'نصف قطر العطالة'
ec2.symbol.I_c:
  en: 'Moment of inertia of the concrete'
  ar: 'عزم القصور الذاتي للخرسانة'
  levant: 'عزم العطالة للبيتون'
ec2.symbol.i_s:
  en: 'Radius of gyration of the bars'
  ar: 'نصف قطر القصور الذاتي للأسياخ'
  levant: 'نصف قطر العطالة للقضبان'
ec2.symbol.I_s:
  en: 'Moment of inertia of the bars'
  ar: 'عزم القصور الذاتي للأسياخ'
  levant: 'عزم العطالة للقضبان'
ec2.symbol.I_w:
  en: 'Moment of inertia of a wall'
  ar: 'عزم القصور الذاتي لحائط'
  levant: 'عزم العطالة لجدار'
ec2.symbol.k_1:
  en: 'Flexibility of the top'
  ar: 'ليونة الطرف العلوي'
ec2.symbol.k_2:
  en: 'Flexibility of the bottom'
  ar: 'ليونة الطرف السفلي'
ec2.symbol.K_cr:
  en: 'Share of the concrete''s stiffness that counts'
  ar: 'الجزء المحتسب من جساءة الخرسانة'
  levant: 'الجزء المحتسب من صلابة البيتون'
ec2.symbol.k_d:
  en: 'Size factor'
  ar: 'معامل الحجم'
  levant: 'عامل الحجم'
ec2.symbol.k_e:
  en: 'Flexibility of an end'
  ar: 'ليونة الطرف'
ec2.symbol.K_phi:
  en: 'Correction for creep'
  ar: 'تصحيح الزحف'
ec2.symbol.K_r:
  en: 'Correction for the axial force'
  ar: 'تصحيح القوة المحورية'
ec2.symbol.k_s:
  en: 'Effective length factor with the load that leans on the column'
  ar: 'معامل الطول الفعال مع الحمل المتكئ على العمود'
  levant: 'عامل الطول الفعال مع الحمل المتكئ على العمود'
ec2.symbol.k_V:
  en: 'Factor of the whole building''s criterion'
  ar: 'معامل شرط المبنى كاملا'
  levant: 'عامل شرط المبنى كاملا'
ec2.symbol.L:
  en: 'Height of the building'
  ar: 'ارتفاع المبنى'
ec2.symbol.l_b_rqd:
  en: 'Basic anchorage length'
  ar: 'طول الإرساء الأساسي'
ec2.symbol.l_cl:
  en: 'Clear height'
  ar: 'الارتفاع الصافي'
ec2.symbol.l_w:
  en: 'Length of a wall'
  ar: 'طول الحائط'
  levant: 'طول الجدار'
ec2.symbol.lambda_:
  en: 'Slenderness ratio'
  ar: 'نسبة النحافة'
ec2.symbol.lambda_lim:
  en: 'Slenderness limit'
  ar: 'حد النحافة'
ec2.symbol.M_01:
  en: 'Smaller first-order moment'
  ar: 'أصغر عزمي الدرجة الأولى'
ec2.symbol.M_02:
  en: 'Larger first-order moment'
  ar: 'أكبر عزمي الدرجة الأولى'
ec2.symbol.M_0e:
  en: 'Equivalent first-order moment'
  ar: 'عزم الدرجة الأولى المكافئ'
ec2.symbol.M_0Eqp:
  en: 'Quasi-permanent moment with the imperfection'
  ar: 'العزم شبه الدائم مع عيوب التنفيذ'
ec2.symbol.M_2:
  en: 'Nominal second-order moment'
  ar: 'عزم الدرجة الثانية الاسمي'
ec2.symbol.M_A:
  en: 'Larger analysed moment'
  ar: 'أكبر عزمي التحليل'
ec2.symbol.M_B:
  en: 'Smaller analysed moment, positive in single curvature'
  ar: 'أصغر عزمي التحليل، موجب في الانحناء المفرد'
ec2.symbol.M_Ed:
  en: 'Design moment'
  ar: 'العزم التصميمي'
ec2.symbol.M_Ed_r:
  en: 'Resultant design moment'
  ar: 'محصلة العزم التصميمي'
ec2.symbol.M_Ed_x:
  en: 'Design moment about $x$'
  ar: 'العزم التصميمي حول $x$'
ec2.symbol.M_Ed_y:
  en: 'Design moment about $y$'
  ar: 'العزم التصميمي حول $y$'
ec2.symbol.M_end:
  en: 'Greatest moment before or after sway'
  ar: 'أكبر عزم قبل الانزياح أو بعده'
ec2.symbol.M_i:
  en: 'Moment from the imperfection'
  ar: 'عزم عيوب التنفيذ'
ec2.symbol.M_II:
  en: 'Moment with second-order effects'
  ar: 'العزم مع تأثيرات الدرجة الثانية'
ec2.symbol.M_II_0:
  en: 'That moment while the imperfection acts about the other axis'
  ar: 'العزم نفسه حين تؤثر عيوب التنفيذ حول المحور الآخر'
ec2.symbol.M_qp:
  en: 'Greatest quasi-permanent moment'
  ar: 'أكبر عزم شبه دائم'
ec2.symbol.M_ray:
  en: 'Moment over the utilisation'
  ar: 'العزم مقسوما على نسبة الاستغلال'
  levant: 'العزم مقسوما على نسبة الاستثمار'
ec2.symbol.M_sw:
  en: 'Greatest moment after the storey''s sway, with the imperfection'
  ar: 'أكبر عزم بعد انزياح الدور مع عيوب التنفيذ'
  levant: 'أكبر عزم بعد انزياح الطابق مع عيوب التنفيذ'
ec2.symbol.n:
  en: 'Relative axial force'
  ar: 'القوة المحورية النسبية'
ec2.symbol.N:
  en: 'Axial force, compression positive'
  ar: 'القوة المحورية، والضغط موجب'
ec2.symbol.N_B:
  en: 'Buckling load with the nominal stiffness'
  ar: 'حمل الانبعاج بالجساءة الاسمية'
  levant: 'حمل التحنيب بالصلابة الاسمية'
ec2.symbol.n_c:
  en: 'Exponent of the parabola'
  ar: 'أس القطع المكافئ'
ec2.symbol.N_E:
  en: 'Buckling load of the uncracked column, with creep'
  ar: 'حمل انبعاج العمود غير المتشرخ مع الزحف'
  levant: 'حمل تحنيب العمود غير المتشرخ مع الزحف'
ec2.symbol.N_Ed:
  en: 'Design axial force'
  ar: 'القوة المحورية التصميمية'
ec2.symbol.N_Ed_max:
  en: 'Greatest design axial force'
  ar: 'أكبر قوة محورية تصميمية'
ec2.symbol.N_qp:
  en: 'Quasi-permanent axial force'
  ar: 'القوة المحورية شبه الدائمة'
ec2.symbol.N_ray:
  en: 'Axial strength on the load''s ray'
  ar: 'المقاومة المحورية على شعاع الحمل'
ec2.symbol.N_Rd:
  en: 'Axial strength of the section on the load''s ray'
  ar: 'المقاومة المحورية للقطاع على شعاع الحمل'
  levant: 'المقاومة المحورية للمقطع على شعاع الحمل'
ec2.symbol.N_Rd_m:
  en: 'Axial resistance of the whole member'
  ar: 'المقاومة المحورية للعمود كاملا'
ec2.symbol.n_s:
  en: 'Number of storeys'
  ar: 'عدد مستويات المبنى'
ec2.symbol.N_sus:
  en: 'Sustained part of the factored axial force'
  ar: 'الجزء الدائم من القوة المحورية المصعدة'
ec2.symbol.nu:
  en: 'Reduction for cracking in shear'
  ar: 'معامل التخفيض للتشرخ في القص'
  levant: 'عامل التخفيض للتشرخ في القص'
ec2.symbol.omega:
  en: 'Mechanical steel ratio'
  ar: 'نسبة التسليح الميكانيكية'
ec2.symbol.phi_0:
  en: 'Final creep coefficient'
  ar: 'معامل الزحف النهائي'
  levant: 'عامل الزحف النهائي'
ec2.symbol.phi_ef_m:
  en: 'Effective creep ratio in the analysis: the greater of the two axes'', or 0 where that is worse'
  ar: 'نسبة الزحف الفعالة في التحليل: كبرى نسبتي المحورين، أو 0 إن كان أسوأ'
ec2.symbol.phi_l_min:
  en: 'Least diameter allowed for a bar'
  ar: 'أقل قطر مسموح للأسياخ'
  levant: 'أقل قطر مسموح للقضبان'
ec2.symbol.phi_max:
  en: 'Largest bar diameter'
  ar: 'أكبر قطر للأسياخ'
  levant: 'أكبر قطر للقضبان'
ec2.symbol.phi_min:
  en: 'Smallest bar diameter'
  ar: 'أصغر قطر للأسياخ'
  levant: 'أصغر قطر للقضبان'
ec2.symbol.phi_rh:
  en: 'Effect of humidity on creep'
  ar: 'أثر الرطوبة في الزحف'
ec2.symbol.phi_w:
  en: 'Diameter of the links'
  ar: 'قطر الكانات'
  levant: 'قطر الأساور'
ec2.symbol.phi_w_min:
  en: 'Least link size'
  ar: 'أقل قطر للكانات'
  levant: 'أقل قطر للأساور'
ec2.symbol.r_0:
  en: 'Ratio of the analysed end moments'
  ar: 'نسبة عزمي التحليل عند الطرفين'
ec2.symbol.r_m:
  en: 'Ratio of the first-order moments'
  ar: 'نسبة عزمي الدرجة الأولى'
ec2.symbol.r_s:
  en: 'Radius of the ring of bars'
  ar: 'نصف قطر حلقة الأسياخ'
  levant: 'نصف قطر حلقة القضبان'
ec2.symbol.RH:
  en: 'Relative humidity'
  ar: 'الرطوبة النسبية'
ec2.symbol.rho_l:
  en: 'Ratio of the tension steel'
  ar: 'نسبة تسليح الشد'
ec2.symbol.S:
  en: 'Structural class'
  ar: 'الفئة الإنشائية'
ec2.symbol.s_end:
  en: 'Link spacing near beams and slabs, and at laps'
  ar: 'مسافة الكانات قرب الكمرات والبلاطات وعند الوصلات'
  levant: 'مسافة الأساور قرب الجوائز والبلاطات وعند الوصلات'
ec2.symbol.s_end_max:
  en: 'Greatest spacing near beams and slabs, and at laps'
  ar: 'أكبر مسافة قرب الكمرات والبلاطات وعند الوصلات'
  levant: 'أكبر مسافة قرب الجوائز والبلاطات وعند الوصلات'
ec2.symbol.sigma_cp:
  en: 'Mean axial stress'
  ar: 'متوسط الإجهاد المحوري'
ec2.symbol.sigma_s:
  en: 'Stress of the bars in uniform compression'
  ar: 'إجهاد الأسياخ في الضغط المنتظم'
  levant: 'إجهاد القضبان في الضغط المنتظم'
ec2.symbol.sum_A_t:
  en: 'Links in the outer thirds of a lap'
  ar: 'الكانات في الثلثين الطرفيين من الوصلة'
  levant: 'الأساور في الثلثين الطرفيين من الوصلة'
ec2.symbol.sum_I_w:
  en: 'Moment of inertia of the walls'
  ar: 'عزم القصور الذاتي للحوائط'
  levant: 'عزم العطالة للجدران'
ec2.symbol.sum_N_Ed:
  en: 'Total design load on a storey'
  ar: 'مجموع الحمل التصميمي على الدور'
  levant: 'مجموع الحمل التصميمي على الطابق'
ec2.symbol.sum_N_held:
  en: 'Load that the columns hold against sway'
  ar: 'الحمل الذي تقاوم الأعمدة انزياحه'
ec2.symbol.sum_N_own:
  en: 'Those columns'' own load'
  ar: 'حمل تلك الأعمدة نفسها'
ec2.symbol.t:
  en: 'Slope of the struts, $\cot\theta$'
  ar: 'ميل الدعامات، $\cot\theta$'
ec2.symbol.t_0:
  en: 'Age at loading, adjusted for the cement'
  ar: 'العمر عند التحميل معدلا لنوع الأسمنت'
ec2.symbol.t_load:
  en: 'Age at loading, in days'
  ar: 'العمر عند التحميل بالأيام'
ec2.symbol.t_max:
  en: 'Greatest $\cot\theta$'
  ar: 'أكبر قيمة $\cot\theta$'
ec2.symbol.t_max_t:
  en: 'Greatest $\cot\theta$ under tension'
  ar: 'أكبر قيمة $\cot\theta$ تحت الشد'
ec2.symbol.t_w:
  en: 'Thickness of a wall'
  ar: 'سمك الحائط'
  levant: 'سمك الجدار'
ec2.symbol.theta_0:
  en: 'Basic inclination'
  ar: 'الميل الأساسي'
ec2.symbol.u:
  en: 'Perimeter that dries'
  ar: 'المحيط المعرض للجفاف'
ec2.symbol.v_c:
  en: 'Shear stress of concrete without axial force'
  ar: 'إجهاد قص الخرسانة دون قوة محورية'
  levant: 'إجهاد قص البيتون دون قوة محورية'
ec2.symbol.V_Ed:
  en: 'Design shear'
  ar: 'قوة القص التصميمية'
ec2.symbol.V_Ed_y:
  en: 'Design shear along $y$'
  ar: 'القص التصميمي في اتجاه $y$'
ec2.symbol.V_Ed_x:
  en: 'Design shear along $x$'
  ar: 'القص التصميمي في اتجاه $x$'
ec2.symbol.V_Rd:
  en: 'Shear strength'
  ar: 'مقاومة القص'
ec2.symbol.V_Rd_c:
  en: 'Shear strength without links'
  ar: 'مقاومة القص دون كانات'
  levant: 'مقاومة القص دون أساور'
ec2.symbol.V_Rd_max:
  en: 'Shear that crushes the struts'
  ar: 'القص الذي يهشم الدعامات'
ec2.symbol.V_Rd_s:
  en: 'Shear carried by the links'
  ar: 'القص الذي تحمله الكانات'
  levant: 'القص الذي تحمله الأساور'
