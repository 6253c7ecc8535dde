# Warnings about an analysis model
notice.model:
  en: '{reason}'
  ar: '{reason}'
notice.model_assumed:
  en: '{reading} Columns concerned: {count}, such as {column}.'
  ar: '{reading} عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.model_lacks_section:
  en: '{key}: no column that is checked has this section of the model, so these keys are not used.'
  ar: '{key}: لا يوجد عمود مشمول بالتحقق له هذا القطاع في النموذج، فلم تستخدم هذه المفاتيح.'
  levant: '{key}: لا يوجد عمود مشمول بالتحقق له هذا المقطع في النموذج، فلم تستخدم هذه المفاتيح.'
notice.section_resized:
  en: '{key}: its shape or its sides are not those of the analysis model, whose forces belong to the other size.'
  ar: '{key}: شكل القطاع أو أبعاده تخالف ما في نموذج التحليل، وقوى التحليل تخص الأبعاد الأخرى.'
  levant: '{key}: شكل المقطع أو أبعاده تخالف ما في نموذج التحليل، وقوى التحليل تخص الأبعاد الأخرى.'
model.no_forces:
  en: The project has a model but no table of forces, so no column's strength is checked.
  ar: في المشروع نموذج وليس فيه جدول قوى، فلم يتم التحقق من مقاومة أي عمود.
model.left_out.not_concrete:
  en: 'Columns of steel or another material are not checked. Columns concerned: {count}, such as {name}.'
  ar: 'لم يتم التحقق من الأعمدة الفولاذية أو المصنوعة من مواد أخرى. عدد الأعمدة المعنية: {count}، ومنها {name}.'
model.left_out.shape:
  en: 'A column that is neither a rectangle nor a circle is not checked until the project describes its section. Columns concerned: {count}, such as {name}.'
  ar: 'لا يتم التحقق من عمود ليس مستطيلاً ولا دائرياً حتى يوصف قطاعه في المشروع. عدد الأعمدة المعنية: {count}، ومنها {name}.'
  levant: 'لا يتم التحقق من عمود ليس مستطيلاً ولا دائرياً حتى يوصف مقطعه في المشروع. عدد الأعمدة المعنية: {count}، ومنها {name}.'
model.left_out.no_forces:
  en: 'The table has no forces for some of the model''s columns, so they are not checked. Columns concerned: {count}, such as {name}.'
  ar: 'ليس في الجدول قوى لبعض أعمدة النموذج، فلم يتم التحقق منها. عدد الأعمدة المعنية: {count}، ومنها {name}.'
model.absent_combinations:
  en: 'The table lacks some of the model''s combinations for strength, so they are not checked: {count}, such as {name}.'
  ar: ينقص الجدول بعض تراكيب المقاومة في النموذج فلم يتم التحقق منها، وعددها {count}، ومنها {name}.
model.absent_cases:
  en: 'The table lacks some of the model''s load cases, so the project''s combinations are without them: {count}, such as {name}.'
  ar: ينقص الجدول بعض حالات التحميل في النموذج فخلت منها تراكيب المشروع، وعددها {count}، ومنها {name}.
model.left_out.struts:
  en: 'Steep concrete members that are braces in the model are not checked: {count}, such as {name}.'
  ar: لم يتم التحقق من العناصر الخرسانية الشديدة الميل التي يعدها النموذج عناصر تكتيف، وعددها {count}، ومنها {name}.
  levant: لم يتم التحقق من العناصر البيتونية الشديدة الميل التي يعدها النموذج عناصر تكتيف، وعددها {count}، ومنها {name}.
model.bars_not_read:
  en: The model's own bars in section {name} cannot be read, so others are chosen. To check the model's, type them under sections.
  ar: تعذرت قراءة تسليح القطاع {name} من النموذج فاختير غيره. للتحقق من تسليح النموذج اكتبه تحت sections.
  levant: تعذرت قراءة تسليح المقطع {name} من النموذج فاختير غيره. للتحقق من تسليح النموذج اكتبه تحت sections.
model.absent_tables:
  en: 'These tables were not exported, so the model is taken to have nothing in them: {names}. If it has, export them too.'
  ar: 'لم تصدر هذه الجداول فاعتبرت خالية في النموذج: {names}. فإن لم تكن خالية فصدرها أيضاً.'
model.cut_short:
  en: The model's file lacks its closing line. Check that it was copied whole.
  ar: ينقص ملف النموذج سطره الختامي. تحقق من أنه نسخ كاملاً.
model.encoding_guessed:
  en: The model is not in UTF-8, and was read as {encoding}. Check its names.
  ar: النموذج ليس بترميز UTF-8، وقد قرئ بترميز {encoding}. تحقق من الأسماء فيه.
model.odd_stations:
  en: 'In these storeys the table''s stations do not stop where the model''s beams do: {names}. Check that the forces come from this model.'
  ar: 'لا تنتهي محطات الجدول عند كمرات النموذج في هذه الأدوار: {names}. تحقق من أن القوى من هذا النموذج.'
  levant: 'لا تنتهي محطات الجدول عند جوائز النموذج في هذه الطوابق: {names}. تحقق من أن القوى من هذا النموذج.'
model.cube_strengths:
  en: The model's code, {code}, names concrete by its cube strength. A cylinder's is taken as 0.8 of it.
  ar: كود النموذج {code} يصف الخرسانة بمقاومة المكعب، فأخذت مقاومة الأسطوانة 0.8 منها.
  levant: كود النموذج {code} يصف البيتون بمقاومة المكعب، فأخذت مقاومة الأسطوانة 0.8 منها.
model.fc_as_fcu:
  en: The model's Fc is taken as the cube strength, as for {name}. That is safe if it is a cylinder's; type fcu to use more.
  ar: أخذت قيمة Fc في النموذج على أنها مقاومة المكعب، كما في {name}. وهذا آمن إن كانت مقاومة أسطوانة، واكتب fcu لاستخدام قيمة أعلى.
model.steel_assumed:
  en: The model names no steel for section {name}, so it takes the weakest of the other sections.
  ar: لا يحدد النموذج فولاذ القطاع {name}، فأخذ له أضعف فولاذ مستخدم في غيره.
  levant: لا يحدد النموذج فولاذ المقطع {name}، فأخذ له أضعف فولاذ مستخدم في غيره.
model.cover_assumed:
  en: The model gives no cover for section {name}, so 40 mm is taken.
  ar: لا يحدد النموذج غطاء القطاع {name}، فأخذ 40 مم.
  levant: لا يحدد النموذج تغطية المقطع {name}، فأخذ 40 مم.
model.taken_as_dead:
  en: The model does not say what kind of load {name} is. It acts as gravity does, and is taken as dead load.
  ar: لا يحدد النموذج نوع الحمل {name}، وهو يؤثر كالأحمال الرأسية فاعتبر حملاً ميتاً.
model.basis.other_designs:
  en: The model flags no combination for concrete design, so those that it flags for the strength of steel or walls are checked.
  ar: لم يخصص النموذج أي تركيب لتصميم الخرسانة، فجرى التحقق من تراكيب المقاومة المخصصة للفولاذ أو الحوائط.
  levant: لم يخصص النموذج أي تركيب لتصميم البيتون، فجرى التحقق من تراكيب المقاومة المخصصة للفولاذ أو الجدران.
model.basis.unflagged:
  en: The model flags no combination for strength, so all are checked. Name those that you want under model.combinations.
  ar: لم يخصص النموذج أي تركيب للمقاومة، فجرى التحقق منها جميعاً. حدد ما تريده منها في model.combinations.
model.nothing_factored:
  en: None of the model's combinations that are checked raises a dead or live load. Check that they are factored.
  ar: ليس بين تراكيب النموذج المستخدمة ما يزيد الحمل الميت أو الحي. تحقق من أنها مصعدة.
model.factored_but_unflagged:
  en: 'Some combinations seem factored, but the model does not flag them for strength, so they are not checked: {count}, such as {name}.'
  ar: تبدو بعض التراكيب مصعدة لكن النموذج لم يخصصها للمقاومة فلم يتم التحقق منها، وعددها {count}، ومنها {name}.
model.light_p_delta:
  en: The model's P-delta analysis is based on its mass, or on less than 1.2 times its dead load, so it may understate sway. To magnify the forces as well, set forces.second_order to false.
  ar: تحليل الدرجة الثانية في النموذج مبني على كتلته أو على أقل من 1.2 من حمله الميت، فقد يقل أثر الإزاحة الجانبية عن حقيقته. لتكبير القوى أيضاً اجعل قيمة forces.second_order هي false.
model.uncracked_p_delta:
  en: No modifier softens the model's columns for cracking, so its P-delta analysis may understate sway. To magnify the forces as well, set forces.second_order to false.
  ar: لا يخفض النموذج عزم قصور أعمدته لأثر التشقق، فقد يقل أثر الإزاحة الجانبية في تحليل الدرجة الثانية عن حقيقته. لتكبير القوى أيضاً اجعل قيمة forces.second_order هي false.
  levant: لا يخفض النموذج عزم عطالة أعمدته لأثر التشقق، فقد يقل أثر الإزاحة الجانبية في تحليل الدرجة الثانية عن حقيقته. لتكبير القوى أيضاً اجعل قيمة forces.second_order هي false.
model.partly_second_order:
  en: The project says that the forces include P-delta, but the model analyses some of their cases without it.
  ar: يذكر المشروع أن القوى تشمل أثر الدرجة الثانية، لكن النموذج يحلل بعض حالاتها بدونه.
model.walls_carry_load:
  en: The model has walls or braces.
  ar: في النموذج حوائط أو عناصر تكتيف.
  levant: في النموذج جدران أو عناصر تكتيف.

# What the report says of a model
model.source:
  en: 'The columns, sections, storeys and loads come from {file}, a model of {program}. Members: {members}, of which columns: {columns}.'
  ar: 'أخذت الأعمدة وقطاعاتها والأدوار والأحمال من {file}، وهو نموذج من {program}. عدد العناصر: {members}، وعدد الأعمدة منها: {columns}.'
  levant: 'أخذت الأعمدة ومقاطعها والطوابق والأحمال من {file}، وهو نموذج من {program}. عدد العناصر: {members}، وعدد الأعمدة منها: {columns}.'
model.derived:
  en: About each axis, a column runs between the joints that a floor, a beam, a wall or a support holds in that direction. Its clear height stops at the shallowest of that direction's beams. Released and cantilever beams give no restraint, and the code's stiffnesses stand in place of the model's modifiers.
  ar: يمتد العمود حول كل محور بين العقد التي تسندها في ذلك الاتجاه بلاطات أو كمرات أو حوائط أو ركائز. وينتهي الارتفاع الصافي عند أقل كمرات ذلك الاتجاه عمقاً. ولا تقيده الكمرات المحررة ولا الكابولية، وتؤخذ الجساءة من الكود لا من معاملات النموذج.
  levant: يمتد العمود حول كل محور بين العقد التي تسندها في ذلك الاتجاه بلاطات أو جوائز أو جدران أو ركائز. وينتهي الطول الحر عند أقل جوائز ذلك الاتجاه عمقاً. ولا تقيده الجوائز المحررة ولا الظفرية، وتؤخذ القساوة من الكود لا من معاملات النموذج.
model.storeys_found:
  en: The model has no storeys. They are found from the levels at which beams and floors meet its columns, and numbered from the bottom up.
  ar: ليس في النموذج أدوار، فاستنتجت من المناسيب التي تلتقي عندها الكمرات والبلاطات بالأعمدة، ورقمت من الأسفل إلى الأعلى.
  levant: ليس في النموذج طوابق، فاستنتجت من المناسيب التي تلتقي عندها الجوائز والبلاطات بالأعمدة، ورقمت من الأسفل إلى الأعلى.
model.automatic:
  en: 'Where the model leaves a section''s bars to design, they are chosen here. Sections concerned: {count}, such as {name}.'
  ar: حيث يترك النموذج تسليح القطاع للتصميم فقد اختير هنا، وعدد هذه الحالات {count}، ومنها {name}.
  levant: حيث يترك النموذج تسليح المقطع للتصميم فقد اختير هنا، وعدد هذه الحالات {count}، ومنها {name}.
model.basis.concrete:
  en: The combinations are those that the model flags for the strength of concrete.
  ar: التراكيب هي التي خصصها النموذج لمقاومة الخرسانة.
  levant: التراكيب هي التي خصصها النموذج لمقاومة البيتون.
model.basis.chosen:
  en: The combinations are those of the model that the project names.
  ar: التراكيب هي ما حدده المشروع من تراكيب النموذج.
model.skew:
  en: 'A skew column is checked about its own axes. It sways about both if its storey sways either way, and takes the greater magnifier. It counts towards the storey''s critical load and stiffness about its weaker axis. Columns concerned: {count}, such as {name}.'
  ar: 'يتم التحقق من العمود المدار في المسقط الأفقي حول محوريه. وهو غير مقيد حولهما معاً إذا كان الدور غير مقيد في أي اتجاه، ويأخذ أكبر معاملي التكبير. ويدخل في الحمل الحرج وفي جساءة الدور بمحوره الأضعف. عدد الأعمدة المعنية: {count}، ومنها {name}.'
  levant: 'يتم التحقق من العمود المدار في المسقط الأفقي حول محوريه. وهو غير مقيد حولهما معاً إذا كان الطابق غير مقيد في أي اتجاه، ويأخذ أكبر معاملي التكبير. ويدخل في الحمل الحرج وفي قساوة الطابق بمحوره الأضعف. عدد الأعمدة المعنية: {count}، ومنها {name}.'
model.first_order:
  en: The model does not analyse every case that is used with P-delta, so the forces are taken as first-order.
  ar: لا يشمل النموذج أثر الدرجة الثانية في كل الحالات المستخدمة، فاعتبرت القوى من الدرجة الأولى.
model.second_order:
  en: The model's analysis includes P-delta, so the forces already hold the effects of sway.
  ar: يشمل تحليل النموذج أثر الدرجة الثانية، فالقوى تتضمن أثر الإزاحة الجانبية.
model.storeys:
  en: The model's columns, by storey
  ar: أعمدة النموذج حسب الدور
  levant: أعمدة النموذج حسب الطابق
model.readings:
  en: How the model was read where it left room
  ar: كيف قرئ النموذج فيما يحتمل أكثر من وجه
model.head.storey:
  en: Storey
  ar: الدور
  levant: الطابق
model.head.height:
  en: Height
  ar: الارتفاع
model.head.count:
  en: Columns
  ar: عدد الأعمدة
model.head.skew:
  en: Skew
  ar: المدارة
model.head.own_length:
  en: Of another length
  ar: ذات طول مختلف
model.head.least_clear:
  en: Least clear height
  ar: أقل ارتفاع صاف
  levant: أقل طول حر
model.head.greatest_clear:
  en: Greatest clear height
  ar: أكبر ارتفاع صاف
  levant: أكبر طول حر
model.head.reading:
  en: Reading
  ar: القراءة
model.head.such_as:
  en: Such as
  ar: منها

# Readings that follow by rule
model.assumed.skew_beams:
  en: A skew beam counts with the square of the cosine of its angle, less what couples the two axes. Its inertia's factor holds both.
  ar: تحسب الكمرات المائلة في المسقط الأفقي بمربع جيب تمام زاويتها بعد خصم أثر اقتران المحورين، ويشمل معامل عزم كل منها الأمرين.
  levant: تحسب الجوائز المائلة في المسقط الأفقي بمربع جيب تمام زاويتها بعد خصم أثر اقتران المحورين، ويشمل معامل عزم كل منها الأمرين.
model.assumed.far_end_turns:
  en: A beam whose far end is hinged, or rests on anything but a column, counts with half its stiffness.
  ar: الكمرات التي طرفها البعيد مفصلي أو يرتكز على غير عمود تحسب بنصف الجساءة.
  levant: الجوائز التي طرفها البعيد مفصلي أو يرتكز على غير عمود تحسب بنصف القساوة.
model.assumed.equivalent_adjoining:
  en: An adjoining column that stands at another angle, or is not checked, has the length that gives it its true stiffness.
  ar: العمود المجاور المختلف الزاوية أو غير المشمول بالتحقق أعطي الطول الذي يحقق له الجساءة الفعلية.
  levant: العمود المجاور المختلف الزاوية أو غير المشمول بالتحقق أعطي الطول الذي يحقق له القساوة الفعلية.
model.assumed.unheld:
  en: Nothing holds a joint about one axis, so each piece is checked with the length and the end moments of the whole.
  ar: لا شيء يسند إحدى العقد حول أحد المحورين، فجرى التحقق من كل جزء بطول العمود كله وعزمي طرفيه.
model.assumed.leaning:
  en: A column that leans by up to 1 in 10 is checked as upright, with its true length.
  ar: العمود الذي لا يزيد ميله على 1 إلى 10 يعامل كعمود رأسي بطوله الفعلي.
model.assumed.idle_beams:
  en: A cantilever, or another beam that gives no restraint, still loads its joint in an earthquake. It is listed with a factor of zero on its inertia.
  ar: الكمرات الكابولية وغيرها مما لا يقيد العقدة تحملها في الزلزال، فأدرجت بمعامل صفري لعزم القصور.
  levant: الجوائز الظفرية وغيرها مما لا يقيد العقدة تحملها في الزلزال، فأدرجت بمعامل صفري لعزم العطالة.
model.assumed.beam_steel:
  en: The beams' steel is that of their sections in the model, with the greater area of the two ends.
  ar: أخذ تسليح الكمرات من قطاعاتها في النموذج، بأكبر مساحتي الطرفين.
  levant: أخذ تسليح الجوائز من مقاطعها في النموذج، بأكبر مساحتي الطرفين.

# Safe readings
model.assumed.short_column:
  en: A landing or a deep beam leaves only part of the column free, so in an earthquake it is a short column. Its free height is the model's, unless the project's rules give any; they must then cover it.
  ar: تترك بسطة درج أو كمرة عميقة جزءاً فقط من العمود حراً، فهو في الزلزال عمود قصير. ويؤخذ ارتفاعه الحر من النموذج، إلا إذا حددت قواعد المشروع ارتفاعات حرة فيلزم حينئذ أن تشمله.
  levant: تترك استراحة درج أو جائز عميق جزءاً فقط من العمود حراً، فهو في الزلزال عمود قصير. ويؤخذ ارتفاعه الحر من النموذج، إلا إذا حددت قواعد المشروع ارتفاعات حرة فيلزم حينئذ أن تشمله.
model.assumed.slab:
  en: 'A slab without beams holds the joint, but its stiffness is not counted: the end is taken as pinned.'
  ar: البلاطة بلا كمرات تسند العقدة دون أن تحسب لها جساءة، فاعتبر الطرف مفصلياً.
  levant: البلاطة بلا جوائز تسند العقدة دون أن تحسب لها قساوة، فاعتبر الطرف مفصلياً.
model.assumed.wall:
  en: A wall at the joint holds it along the wall alone, and is not counted against its turning. The column is checked for its own forces.
  ar: الحائط عند العقدة يسندها في اتجاهه فقط ولا يحسب مقيداً لدورانها، ويتم التحقق من العمود تحت قواه وحده.
  levant: الجدار عند العقدة يسندها في اتجاهه فقط ولا يحسب مقيداً لدورانها، ويتم التحقق من العمود تحت قواه وحده.
model.assumed.springs:
  en: A support on springs is taken as held and pinned.
  ar: اعتبرت الركيزة ذات النوابض مسنودة ومفصلية.
model.assumed.other_beams:
  en: Beams that are not of concrete, or have no plain shape, hold the joint but are not counted against its turning, nor in its checks for earthquakes.
  ar: الكمرات من غير الخرسانة أو ذات الأشكال الخاصة تسند العقدة ولا تحسب مقيدة لدورانها ولا تدخل في التحقق منها للزلازل.
  levant: الجوائز من غير البيتون أو ذات الأشكال الخاصة تسند العقدة ولا تحسب مقيدة لدورانها ولا تدخل في التحقق منها للزلازل.
model.assumed.softened_beams:
  en: Beams that the model softens to under a fifth of their stiffness count for as little.
  ar: الكمرات التي خفض النموذج الجساءة فيها إلى أقل من الخمس تحسب بالقدر نفسه من التخفيض.
  levant: الجوائز التي خفض النموذج القساوة فيها إلى أقل من الخمس تحسب بالقدر نفسه من التخفيض.
model.assumed.planted:
  en: A column that stands on a beam or wall, with no column below, is taken as pinned there.
  ar: العمود المزروع على كمرات أو حوائط دون عمود تحته اعتبر مفصلياً عندها.
  levant: العمود المزروع على جوائز أو جدران دون عمود تحته اعتبر مفصلياً عندها.
model.assumed.free_top:
  en: Nothing holds the top about one axis or both, so the column is a cantilever there.
  ar: لا شيء يسند أعلى العمود حول محور أو كليهما، فهو كابولي في ذلك الاتجاه.
  levant: لا شيء يسند أعلى العمود حول محور أو كليهما، فهو ظفري في ذلك الاتجاه.
model.assumed.apart:
  en: The beams at a joint lead to nothing that the floor holds, so they are not taken to hold it.
  ar: الكمرات عند العقدة لا تتصل بشيء يسنده السقف، فلم تعتبر سانداً لها.
  levant: الجوائز عند العقدة لا تتصل بشيء يسنده السقف، فلم تعتبر سانداً لها.
model.assumed.between_floors:
  en: What meets a column between floors is not taken to hold it. Its forces count, but in an earthquake the column may act as a short one.
  ar: ما يتصل بالعمود بين سقفين لم يعتبر سانداً له. وقواه محسوبة، لكن العمود قد يعمل في الزلزال كعمود قصير.
model.assumed.unknown_adjoining:
  en: The adjoining column's stiffness is not known, so it is taken to have this column's section.
  ar: جساءة العمود المجاور غير معروفة، فأخذ له قطاع هذا العمود.
  levant: قساوة العمود المجاور غير معروفة، فأخذ له مقطع هذا العمود.

# Readings that leave a check not made
model.assumed.plane_frame:
  en: The model is analysed in one plane, so bending out of it is not checked.
  ar: النموذج محلل في مستوى واحد، فلم يتم التحقق من الانحناء خارجه.
  levant: النموذج محلل في مستوى واحد، فلم يتم التحقق من الانعطاف خارجه.
model.assumed.inclined:
  en: The column leans by more than 1 in 10, so its ends must be given in a rule. Stability and strength are not checked, unless they fail.
  ar: يزيد ميل العمود على 1 إلى 10، فيلزم تحديد طرفيه في قاعدة. لم يتم التحقق من الاتزان والمقاومة إلا إذا ظهر إخفاقهما.
  levant: يزيد ميل العمود على 1 إلى 10، فيلزم تحديد طرفيه في قاعدة. لم يتم التحقق من الاستقرار والمقاومة إلا إذا ظهر إخفاقهما.
model.assumed.released:
  en: The column is released in shear or axial force, or is hinged where nothing holds it. Stability and strength are not checked, unless they fail.
  ar: العمود محرر من القص أو القوة المحورية، أو فيه مفصل لا يسنده شيء. لم يتم التحقق من الاتزان والمقاومة إلا إذا ظهر إخفاقهما.
  levant: العمود محرر من القص أو القوة المحورية، أو فيه مفصل لا يسنده شيء. لم يتم التحقق من الاستقرار والمقاومة إلا إذا ظهر إخفاقهما.
model.assumed.hanging:
  en: Nothing in the model holds the column's foot, so its ends must be given in a rule. Stability and strength are not checked, unless they fail.
  ar: لا شيء في النموذج يسند أسفل العمود، فيلزم تحديد طرفيه في قاعدة. لم يتم التحقق من الاتزان والمقاومة إلا إذا ظهر إخفاقهما.
  levant: لا شيء في النموذج يسند أسفل العمود، فيلزم تحديد طرفيه في قاعدة. لم يتم التحقق من الاستقرار والمقاومة إلا إذا ظهر إخفاقهما.
model.assumed.unheld_top:
  en: The model does not show what holds the column's top, so its ends must be given in a rule. Stability and strength are not checked, unless they fail.
  ar: لا يبين النموذج ما يسند أعلى العمود، فيلزم تحديد طرفيه في قاعدة. لم يتم التحقق من الاتزان والمقاومة إلا إذا ظهر إخفاقهما.
  levant: لا يبين النموذج ما يسند أعلى العمود، فيلزم تحديد طرفيه في قاعدة. لم يتم التحقق من الاستقرار والمقاومة إلا إذا ظهر إخفاقهما.
model.assumed.no_end_case:
  en: The code gives no length for a cantilever that stands on beams shallower than itself, so its ends or its k must be given in a rule. Stability and strength are not checked, unless they fail.
  ar: لا يعطي الكود طول انبعاج لعمود كابولي يقوم على كمرات أقل منه عمقاً، فيلزم تحديد طرفيه أو معامل طوله في قاعدة. لم يتم التحقق من الاتزان والمقاومة إلا إذا ظهر إخفاقهما.
  levant: لا يعطي الكود طول تحنيب لعمود ظفري يقوم على جوائز أقل منه عمقاً، فيلزم تحديد طرفيه أو معامل طوله في قاعدة. لم يتم التحقق من الاستقرار والمقاومة إلا إذا ظهر إخفاقهما.
model.assumed.between_levels:
  en: The column does not stand from floor to floor, so its storey's sway may not be its own. Giving its length in a rule says that it is. Stability and strength are not checked, unless they fail.
  ar: لا يمتد العمود من سقف إلى سقف، فقد تختلف إزاحته الجانبية عن إزاحة الدور. وتحديد طوله في قاعدة إقرار بأنهما سواء. لم يتم التحقق من الاتزان والمقاومة إلا إذا ظهر إخفاقهما.
  levant: لا يمتد العمود من سقف إلى سقف، فقد تختلف إزاحته الجانبية عن إزاحة الطابق. وتحديد طوله في قاعدة إقرار بأنهما سواء. لم يتم التحقق من الاستقرار والمقاومة إلا إذا ظهر إخفاقهما.
model.assumed.leaning_with_moments:
  en: Both ends count as pinned in a storey that may sway, though they may take moment, so they must be given in a rule. Stability and strength are not checked, unless they fail.
  ar: يحسب الطرفان مفصليين وقد يكون الدور غير مقيد مع أنهما قد يحملان عزماً، فيلزم تحديدهما في قاعدة. لم يتم التحقق من الاتزان والمقاومة إلا إذا ظهر إخفاقهما.
  levant: يحسب الطرفان مفصليين وقد يكون الطابق غير مقيد مع أنهما قد يحملان عزماً، فيلزم تحديدهما في قاعدة. لم يتم التحقق من الاستقرار والمقاومة إلا إذا ظهر إخفاقهما.
model.assumed.unlike_pieces:
  en: The column buckles together with a piece that has another section or angle, or is not checked. Stability and strength are not checked, unless they fail.
  ar: يشترك العمود في الانبعاج مع جزء له قطاع آخر أو زاوية أخرى أو غير مشمول بالتحقق. لم يتم التحقق من الاتزان والمقاومة إلا إذا ظهر إخفاقهما.
  levant: يشترك العمود في التحنيب مع جزء له مقطع آخر أو زاوية أخرى أو غير مشمول بالتحقق. لم يتم التحقق من الاستقرار والمقاومة إلا إذا ظهر إخفاقهما.
model.assumed.loaded_run:
  en: The column runs on past a joint that nothing holds, and load acts on the whole between its ends. Stability and strength are not checked, unless they fail.
  ar: يستمر العمود عبر عقدة لا يسندها شيء، ويؤثر فيه حمل بين طرفيه. لم يتم التحقق من الاتزان والمقاومة إلا إذا ظهر إخفاقهما.
  levant: يستمر العمود عبر عقدة لا يسندها شيء، ويؤثر فيه حمل بين طرفيه. لم يتم التحقق من الاستقرار والمقاومة إلا إذا ظهر إخفاقهما.
model.assumed.stations:
  en: The table's stations stop well short of the column's ends in the model. Stability and strength are not checked, unless they fail.
  ar: تنتهي محطات الجدول قبل طرفي العمود في النموذج بمسافة كبيرة. لم يتم التحقق من الاتزان والمقاومة إلا إذا ظهر إخفاقهما.
  levant: تنتهي محطات الجدول قبل طرفي العمود في النموذج بمسافة كبيرة. لم يتم التحقق من الاستقرار والمقاومة إلا إذا ظهر إخفاقهما.
