# Warnings about a table of forces
notice.skip_matches_nothing:
  en: '{key}: no case in the table of forces matches this.'
  ar: '{key}: لا توجد في جدول القوى حالة تطابق هذا الاسم.'
notice.nonlinear_cases_added:
  en: 'The results of nonlinear cases are added as if they were linear: {cases}. Check that this holds.'
  ar: 'جمعت نتائج حالات لاخطية كما لو كانت خطية: {cases}. تحقق من صحة ذلك.'
notice.angle_differs:
  en: 'The angle in a rule is not that of the analysis model. Columns concerned: {count}, such as {column}.'
  ar: 'الزاوية المعطاة في القواعد تخالف زاوية نموذج التحليل. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.section_differs:
  en: '{key}: its shape or its sides, as they stand in plan, are not those of the analysis model. Columns concerned: {count}, such as {column}.'
  ar: '{key}: شكل القطاع أو أبعاده في المسقط الأفقي تخالف ما في نموذج التحليل. عدد الأعمدة المعنية: {count}، ومنها {column}.'
  levant: '{key}: شكل المقطع أو أبعاده في المسقط الأفقي تخالف ما في نموذج التحليل. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.section_both_ways:
  en: '{key}: both turned and unturned columns use this section. An angle turns the forces and not the section, so check that b lies along x in all of them.'
  ar: '{key}: هذا القطاع مستخدم لأعمدة لها زاوية دوران وأخرى بلا دوران. الزاوية تدير القوى لا القطاع، فتحقق من أن الضلع b في اتجاه x فيها جميعاً.'
  levant: '{key}: هذا المقطع مستخدم لأعمدة لها زاوية دوران وأخرى بلا دوران. الزاوية تدير القوى لا المقطع، فتحقق من أن الضلع b في اتجاه x فيها جميعاً.'
notice.no_adjoining_column:
  en: 'No column of the same label is checked in the next storey, so the joint is taken to have none. Columns concerned: {count}, such as {column}.'
  ar: 'لا يوجد في الدور المجاور عمود مشمول بالتحقق يحمل الرمز نفسه، فاعتبرت العقدة بلا عمود مجاور. عدد الأعمدة المعنية: {count}، ومنها {column}.'
  levant: 'لا يوجد في الطابق المجاور عمود مشمول بالتحقق يحمل الرمز نفسه، فاعتبرت العقدة بلا عمود مجاور. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.height_differs:
  en: '{key}: the analysis model has {height}.'
  ar: '{key}: الارتفاع في نموذج التحليل {height}.'
notice.second_order_drifts:
  en: '{key}: the stability index needs first-order drifts. Those of a P-delta analysis overstate it.'
  ar: '{key}: يحسب معامل الاتزان من إزاحات الدرجة الأولى، وإزاحات تحليل الدرجة الثانية تعطي قيمة أكبر من الحقيقية.'
  levant: '{key}: يحسب دليل الاستقرار من إزاحات الدرجة الأولى، وإزاحات تحليل الدرجة الثانية تعطي قيمة أكبر من الحقيقية.'
notice.no_drift_in_table:
  en: '{key}: the table has no shear and drift for this storey, so its stability index is not found.'
  ar: '{key}: ليس في الجدول قص وإزاحة لهذا الدور، فلم يحسب معامل الاتزان له.'
  levant: '{key}: ليس في الجدول قص وإزاحة لهذا الطابق، فلم يحسب دليل الاستقرار له.'
notice.table_encoding_guessed:
  en: The table of forces is not in UTF-8, and was read as {encoding}. Check its names.
  ar: جدول القوى ليس بترميز UTF-8، وقد قرئ بترميز {encoding}. تحقق من الأسماء فيه.
notice.labels_are_dates:
  en: The spreadsheet has turned some names into dates, such as {label}, and they are printed so. Format those cells as text and export again.
  ar: حول برنامج الجداول بعض الأسماء إلى تواريخ، مثل {label}، وستطبع كذلك. اجعل تنسيق تلك الخلايا نصاً وأعد التصدير.
notice.headers_not_read:
  en: 'These headers of the table of forces are not known, and their cells are not read: {headers}.'
  ar: 'هذه العناوين في جدول القوى غير معروفة، ولم تقرأ خلاياها: {headers}.'
notice.columns_skipped:
  en: 'Members of the table that are not checked: {count}, such as {column}. The reason given: {reason}'
  ar: 'عدد عناصر الجدول التي لم يتم التحقق منها: {count}، ومنها {column}. السبب المذكور: {reason}'
notice.torsion_not_checked:
  en: Torsion is not checked. The largest in the table of forces is {moment}, in column {column} under {case}.
  ar: لم يتم التحقق من اللي. أكبر عزم لي في جدول القوى {moment}، في العمود {column} تحت {case}.
  levant: لم يتم التحقق من الفتل. أكبر عزم فتل في جدول القوى {moment}، في العمود {column} تحت {case}.
notice.storeys_without_columns:
  en: 'No column is checked in these storeys: {storeys}.'
  ar: 'لم يتم التحقق من أي عمود في هذه الأدوار: {storeys}.'
  levant: 'لم يتم التحقق من أي عمود في هذه الطوابق: {storeys}.'
notice.table_keeps_its_signs:
  en: '{key}: this applies to typed loads only. The moments in the table of forces are read as diagram values.'
  ar: '{key}: يسري هذا الخيار على الأحمال المكتوبة في ملف المشروع فقط، أما عزوم جدول القوى فتقرأ بإشارات مخطط العزوم.'
notice.imported_always_in_tension:
  en: 'Columns of the table that are in tension under dead load, or in every combination: {count}, such as {column}. Check the sign of P.'
  ar: 'عدد أعمدة الجدول المعرضة للشد تحت الحمل الميت أو في كل التراكيب: {count}، ومنها {column}. تحقق من إشارة P.'
notice.imported_tiny_load:
  en: 'Columns of the table whose load is less than their own weight: {count}, such as {column}. Check the table''s units.'
  ar: 'عدد أعمدة الجدول التي يقل حملها عن وزنها الذاتي: {count}، ومنها {column}. تحقق من وحدات الجدول.'
notice.imported_short_clear_height:
  en: 'Columns of the table whose clear height is less than a third of their storey''s height: {count}, such as {column}. Check both.'
  ar: 'عدد أعمدة الجدول التي يقل الارتفاع الصافي لها عن ثلث ارتفاع الدور: {count}، ومنها {column}. تحقق من القيمتين.'
  levant: 'عدد أعمدة الجدول التي يقل طولها الحر عن ثلث ارتفاع الطابق: {count}، ومنها {column}. تحقق من القيمتين.'
notice.cells_as_fractions:
  en: '{key}: cells that are read as fractions: {count}, such as {cell}. If they hold two values, give each its own header.'
  ar: '{key}: عدد الخلايا التي قرئت كسورا: {count}، ومنها {cell}. فإن كان في الخلية قيمتان فاجعل لكل منهما عنوانا.'
notice.table_has_own_units:
  en: '{key}: the table gives other units of its own, and those are used: {units}.'
  ar: '{key}: يذكر الجدول وحدات أخرى، وهي التي استخدمت: {units}.'
notice.lateral_cases_hold_gravity:
  en: 'These lateral cases already hold gravity, so the combinations add it again or reverse it: {cases}. Each is a combination: name it under forces.combinations.'
  ar: 'هذه الحالات الجانبية تشمل الأحمال الرأسية، فتضيفها التراكيب مرة ثانية أو تعكسها: {cases}. كل منها تركيب أحمال، فاذكره تحت forces.combinations.'
notice.load_cases_as_combinations:
  en: '{key}: these are load cases in the table, and are checked with no further factor: {cases}.'
  ar: '{key}: هذه حالات تحميل في الجدول، وقد جرى التحقق منها دون ضربها في أي معامل: {cases}.'
notice.combinations_hold_more:
  en: 'These skipped combinations have forces that the table''s load cases cannot make, so some case was not exported: {cases}.'
  ar: 'في هذه التراكيب المستبعدة قوى لا تنتج عن حالات التحميل الواردة في الجدول، فبعض الحالات ناقص من الجدول: {cases}.'
notice.walls_need_global_x:
  en: '{key}: the walls'' x and y are the project''s, and the model''s X is taken as its y. State global_x under forces to confirm it.'
  ar: '{key}: اتجاها الحوائط x وy هما اتجاها المشروع، وقد اعتبر المحور X في النموذج هو y. أكد ذلك بكتابة global_x تحت forces.'
  levant: '{key}: اتجاها الجدران x وy هما اتجاها المشروع، وقد اعتبر المحور X في النموذج هو y. أكد ذلك بكتابة global_x تحت forces.'
notice.not_concrete:
  en: 'The analysis model has the shape {shape}, which is not of reinforced concrete alone. Skip these columns, or correct the model. Columns concerned: {count}, such as {column}.'
  ar: 'شكل القطاع في نموذج التحليل {shape}، وهو ليس من الخرسانة المسلحة وحدها. استبعد هذه الأعمدة أو صحح النموذج. عدد الأعمدة المعنية: {count}، ومنها {column}.'
  levant: 'شكل المقطع في نموذج التحليل {shape}، وهو ليس من البيتون المسلح وحده. استبعد هذه الأعمدة أو صحح النموذج. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.drawn_downwards:
  en: 'Compression grows with the station, so the first station is taken as the top. To confirm it, give a rule drawn: downwards. Columns concerned: {count}, such as {column}.'
  ar: 'يزداد الضغط مع بعد المحطة، فاعتبرت المحطة الأولى أعلى العمود. أكد ذلك بكتابة drawn: downwards في إحدى القواعد. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.seems_drawn_downwards:
  en: 'A rule says that the first station is the bottom, but compression grows away from it. Columns concerned: {count}, such as {column}.'
  ar: 'تنص إحدى القواعد على أن المحطة الأولى أسفل العمود، لكن الضغط يزداد بالابتعاد عنها. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.ends_reversed:
  en: 'The end that is described as pinned or free takes moment in the table, and the other takes none. Top and bottom may be reversed. Columns concerned: {count}, such as {column}.'
  ar: 'الطرف الموصوف بأنه مفصلي أو حر يحمل عزماً في الجدول، والطرف الآخر لا يحمل عزماً. قد يكون الأعلى والأسفل معكوسين. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.fixed_end_without_moment:
  en: 'An end that is described as fixed takes no moment in any load, so the analysis model has a pin there. Columns concerned: {count}, such as {column}.'
  ar: 'طرف موصوف بأنه مثبت لا يحمل عزماً تحت أي حمل، فهو مفصلي في نموذج التحليل. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.pieces_joined:
  en: 'Forces run on unchanged from one member to another inside a storey, so they are checked as one column, named after the lowest. Columns concerned: {count}, such as {column}.'
  ar: 'تستمر القوى دون تغير من عنصر إلى آخر داخل الدور، فجرى التحقق منهما كعمود واحد يحمل اسم العنصر الأسفل. عدد الأعمدة المعنية: {count}، ومنها {column}.'
  levant: 'تستمر القوى دون تغير من عنصر إلى آخر داخل الطابق، فجرى التحقق منهما كعمود واحد يحمل اسم العنصر الأسفل. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.checked_over_whole_run:
  en: 'Moment and shear run on unchanged across a joint, so nothing holds the column there. About that axis it is checked over its whole length. Columns concerned: {count}, such as {column}.'
  ar: 'يستمر العزم والقص دون تغير عبر عقدة، فلا شيء يسند العمود عندها. لذا جرى التحقق منه حول ذلك المحور على كامل طوله. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.runs_on_unchecked:
  en: 'Moment and shear run on unchanged across a joint, so nothing holds the column there, and its stability is not checked. Check the whole as a typed column. Columns concerned: {count}, such as {column}.'
  ar: 'يستمر العزم والقص دون تغير عبر عقدة، فلا شيء يسند العمود عندها، ولم يتم التحقق من اتزانه. أدخل العمود كاملاً في ملف المشروع للتحقق منه. عدد الأعمدة المعنية: {count}، ومنها {column}.'
  levant: 'يستمر العزم والقص دون تغير عبر عقدة، فلا شيء يسند العمود عندها، ولم يتم التحقق من استقراره. أدخل العمود كاملاً في ملف المشروع للتحقق منه. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.length_stops_at_unheld_joint:
  en: 'The typed length is used, but it stops at a joint across which moment and shear run on unchanged. Check what holds the column there. Columns concerned: {count}, such as {column}.'
  ar: 'استخدم الطول المكتوب، لكنه ينتهي عند عقدة يستمر عبرها العزم والقص دون تغير. تحقق مما يسند العمود عندها. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.part_of_storey:
  en: 'The stations cover only a part of the storey''s height, so stability is not checked. If both ends are held, give each axis its length or type its clear height. Columns concerned: {count}, such as {column}.'
  ar: 'تغطي المحطات جزءاً من ارتفاع الدور فقط، فلم يتم التحقق من الاتزان. إن كان الطرفان مسنودين فاكتب لكل محور طوله أو الارتفاع الصافي. عدد الأعمدة المعنية: {count}، ومنها {column}.'
  levant: 'تغطي المحطات جزءاً من ارتفاع الطابق فقط، فلم يتم التحقق من الاستقرار. إن كان الطرفان مسنودين فاكتب لكل محور طوله أو الطول الحر. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.stations_cover_part:
  en: 'The stations cover only a part of the typed clear height, so the table may lack the largest moment, and the column counts as loaded between its ends. Columns concerned: {count}, such as {column}.'
  ar: 'تغطي المحطات جزءاً من الارتفاع الصافي المكتوب فقط، فقد لا يحوي الجدول أكبر عزم، ويعد العمود محملاً بين طرفيه. عدد الأعمدة المعنية: {count}، ومنها {column}.'
  levant: 'تغطي المحطات جزءاً من الطول الحر المكتوب فقط، فقد لا يحوي الجدول أكبر عزم، ويعد العمود محملاً بين طرفيه. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.passes_a_floor:
  en: 'The stations reach well beyond the storey''s height, so stability is not checked. Give each axis its length. Columns concerned: {count}, such as {column}.'
  ar: 'تمتد المحطات إلى أبعد من ارتفاع الدور بكثير، فلم يتم التحقق من الاتزان. اكتب لكل محور طوله. عدد الأعمدة المعنية: {count}، ومنها {column}.'
  levant: 'تمتد المحطات إلى أبعد من ارتفاع الطابق بكثير، فلم يتم التحقق من الاستقرار. اكتب لكل محور طوله. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.clear_height_below_table:
  en: 'The typed clear height is well below the length that the table''s stations cover. Check it. Columns concerned: {count}, such as {column}.'
  ar: 'الارتفاع الصافي المكتوب أقل بكثير من الطول الذي تغطيه محطات الجدول. تحقق منه. عدد الأعمدة المعنية: {count}، ومنها {column}.'
  levant: 'الطول الحر المكتوب أقل بكثير من الطول الذي تغطيه محطات الجدول. تحقق منه. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.only_end_stations:
  en: 'The shears show a load between the ends, where the table has no station. It is taken to act at one point, which gives the largest moment. Export more stations. Columns concerned: {count}, such as {column}.'
  ar: 'تدل قوى القص على حمل بين الطرفين، وليس في الجدول محطة بينهما. اعتبر الحمل مركزاً في نقطة، وهذا يعطي أكبر عزم. أعد التصدير بمحطات أكثر. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.no_middle_moment:
  en: 'Load acts between the ends, but the table gives no moment there. Add Mx_middle or My_middle to it. Columns concerned: {count}, such as {column}.'
  ar: 'يؤثر حمل بين الطرفين، لكن الجدول لا يعطي العزم بينهما. أضف إليه Mx_middle أو My_middle. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.shears_contradict_moments:
  en: 'The table''s shears are too small for its end moments, or have no signs. They are given the sign and the least size that the moments call for. Columns concerned: {count}, such as {column}.'
  ar: 'قوى القص في الجدول أصغر مما يقتضيه عزما الطرفين، أو هي بلا إشارات، فأخذت بالإشارة وبأقل قيمة يقتضيها العزمان. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.member_end_signs:
  en: 'The table''s shears agree with the sum of the end moments, not with their difference. It may have the signs of a member''s ends, which turn single curvature into double. If so, negate its bottom moments.'
  ar: 'قوى القص في الجدول توافق مجموع عزمي الطرفين لا الفرق بينهما. فقد تكون إشاراته إشارات طرفي العنصر، وهي تقلب الانحناء المفرد مزدوجاً. إن صح ذلك فاعكس إشارة العزوم السفلية.'
notice.storeys_seem_reversed:
  en: '{key}: the columns carry more in each later storey. List the storeys from the bottom up.'
  ar: '{key}: تزداد أحمال الأعمدة مع ترتيب الأدوار. اكتب الأدوار من الأسفل إلى الأعلى.'
  levant: '{key}: تزداد أحمال الأعمدة مع ترتيب الطوابق. اكتب الطوابق من الأسفل إلى الأعلى.'
notice.partial_export:
  en: '{key}: the sum of the table''s columns may be less than the storey''s load, which would understate sway. {reason} Export Story Forces and write from_table, or type the storeys'' loads.'
  ar: '{key}: قد يقل مجموع أعمدة الجدول عن حمل الدور، فيقل أثر الإزاحة الجانبية عن حقيقته. {reason} استخرج جدول Story Forces واكتب from_table، أو اكتب أحمال الأدوار.'
  levant: '{key}: قد يقل مجموع أعمدة الجدول عن حمل الطابق، فيقل أثر الإزاحة الجانبية عن حقيقته. {reason} استخرج جدول Story Forces واكتب from_table، أو اكتب أحمال الطوابق.'
notice.storey_rows_differ:
  en: '{key}: the storey tables give storey {storey} twice under {case}, with different values. The greatest load and drift and the least shear are taken. Keep the rows of one analysis and one tower.'
  ar: '{key}: ورد الدور {storey} مرتين في جداول الأدوار تحت {case} بقيم مختلفة، فأخذ أكبر حمل وأكبر إزاحة وأصغر قص. أبق صفوف تحليل واحد وبرج واحد.'
  levant: '{key}: ورد الطابق {storey} مرتين في جداول الطوابق تحت {case} بقيم مختلفة، فأخذ أكبر حمل وأكبر إزاحة وأصغر قص. أبق صفوف تحليل واحد وبرج واحد.'
notice.drift_step_lacking:
  en: '{key}: Story Drifts lacks the row that goes with the greatest shear of storey {storey} under {case}, so the storey may seem far stiffer than it is. Export all its rows.'
  ar: '{key}: ينقص جدول Story Drifts الصف المقابل لأكبر قص في الدور {storey} تحت {case}، فقد يبدو الدور أجسأ كثيراً من حقيقته. صدر صفوفه كلها.'
  levant: '{key}: ينقص جدول Story Drifts الصف المقابل لأكبر قص في الطابق {storey} تحت {case}، فقد يبدو الطابق أجسأ كثيراً من حقيقته. صدر صفوفه كلها.'
notice.stations_start_twice:
  en: 'A case has two rows at the first station, so two objects or two analyses may be read as one column. Export the Unique Name too, from one analysis. Columns concerned: {count}, such as {column}.'
  ar: 'لإحدى الحالات صفان عند المحطة الأولى، فقد يقرأ عنصران أو تحليلان على أنهما عمود واحد. صدر الحقل Unique Name أيضاً، ومن تحليل واحد. عدد الأعمدة المعنية: {count}، ومنها {column}.'
notice.story_forces_low:
  en: '{key}: Story Forces gives storey {storey} less than its columns carry under {case}. Check its sign and its rows.'
  ar: '{key}: يعطي جدول Story Forces للدور {storey} حملاً أقل مما تحمله أعمدته تحت {case}. تحقق من إشارته وصفوفه.'
  levant: '{key}: يعطي جدول Story Forces للطابق {storey} حملاً أقل مما تحمله أعمدته تحت {case}. تحقق من إشارته وصفوفه.'
forces.partial.story_forces:
  en: 'Under {case}, storey {storey} carries {total} in Story Forces, and its columns carry {summed}.'
  ar: 'حمل الدور {storey} تحت {case} في جدول Story Forces هو {total}، ومجموع أعمدته {summed}.'
  levant: 'حمل الطابق {storey} تحت {case} في جدول Story Forces هو {total}، ومجموع أعمدته {summed}.'
forces.partial.piers:
  en: 'The export has the forces of wall piers too.'
  ar: 'يحوي ملف النتائج قوى حوائط أيضاً.'
  levant: 'يحوي ملف النتائج قوى جدران أيضاً.'
forces.partial.absent_column:
  en: 'The model has a column {column}, and the table has no forces for it.'
  ar: 'في النموذج عمود {column} ليس له قوى في الجدول.'
forces.partial.less_than_above:
  en: 'The columns of storey {storey} carry less than those above it.'
  ar: 'تحمل أعمدة الدور {storey} أقل مما تحمله الأعمدة التي فوقها.'
  levant: 'تحمل أعمدة الطابق {storey} أقل مما تحمله الأعمدة التي فوقها.'
forces.partial.lone_column:
  en: 'Storey {storey} has only one column.'
  ar: 'ليس في الدور {storey} إلا عمود واحد.'
  levant: 'ليس في الطابق {storey} إلا عمود واحد.'
forces.partial.out_of_balance:
  en: 'Under dead load, the shears of the columns of storey {storey} do not cancel.'
  ar: 'قوى القص في أعمدة الدور {storey} غير متزنة تحت الحمل الميت.'
  levant: 'قوى القص في أعمدة الطابق {storey} غير متزنة تحت الحمل الميت.'
forces.partial.typed_column:
  en: 'The typed column {column} is not in the sum.'
  ar: 'العمود {column} المكتوب في ملف المشروع غير داخل في المجموع.'

# Why a column's stability and strength are not checked
forces.length.runs_on:
  en: 'About {axis}, its forces run on unchanged into {column}, so the two buckle together.'
  ar: 'تستمر قواه حول المحور {axis} دون تغير إلى {column}، فينبعج العنصران معاً.'
forces.length.part_of_storey:
  en: 'Its stations cover only a part of the storey''s height, and nothing shows that both its ends are held.'
  ar: 'تغطي محطاته جزءاً من ارتفاع الدور فقط، ولا دليل على أن طرفيه مسنودان.'
  levant: 'تغطي محطاته جزءاً من ارتفاع الطابق فقط، ولا دليل على أن طرفيه مسنودان.'
forces.length.passes_a_floor:
  en: 'Its stations reach well beyond the storey''s height, and nothing shows that a floor holds it.'
  ar: 'تمتد محطاته إلى أبعد من ارتفاع الدور بكثير، ولا دليل على أن سقفاً يسنده.'
  levant: 'تمتد محطاته إلى أبعد من ارتفاع الطابق بكثير، ولا دليل على أن سقفاً يسنده.'
forces.length.no_middle_moment:
  en: 'Load between its ends bends it about {axis}, and the table does not give that moment.'
  ar: 'يحنيه حول المحور {axis} حمل بين طرفيه، ولا يعطي الجدول هذا العزم.'

# The design basis
forces.title:
  en: Forces from the analysis
  ar: القوى من التحليل الإنشائي
forces.source:
  en: The forces are read from {file}, {layout}, in {units}.
  ar: قرئت القوى من الملف {file}، وهو {layout}، بالوحدات {units}.
forces.source_sheet:
  en: The forces are read from sheet {sheet} of {file}, {layout}, in {units}.
  ar: قرئت القوى من الورقة {sheet} في الملف {file}، وهو {layout}، بالوحدات {units}.
forces.source_other:
  en: 'Other tables of the analysis are read from {file}.'
  ar: 'قرئت جداول أخرى للتحليل من الملف {file}.'
forces.units_stated:
  en: 'Where a table gives no units, they are those that the engineer states.'
  ar: 'حيث لا يذكر الجدول وحداته، أخذت الوحدات التي حددها المهندس.'
forces.headers:
  en: 'The engineer states which of the table''s headers stand for those of this layout, with its signs: {names}.'
  ar: 'حدد المهندس عناوين الجدول التي تقابل عناوين هذا التنسيق وتتبع إشاراته: {names}.'
forces.layout.etabs:
  en: a table in the layout of ETABS
  ar: جدول بتنسيق ETABS
forces.layout.sap2000:
  en: a table in the layout of SAP2000
  ar: جدول بتنسيق SAP2000
forces.layout.plain:
  en: a table of end forces
  ar: جدول لقوى الأطراف
forces.account:
  en: Account of the table's rows
  ar: بيان صفوف الجدول
forces.account.fate:
  en: Use
  ar: الاستخدام
forces.account.names:
  en: Cases or members
  ar: الحالات أو العناصر
forces.account.reason:
  en: The engineer's reason
  ar: السبب الذي ذكره المهندس
forces.account.rows:
  en: Rows
  ar: عدد الصفوف
forces.rows.used:
  en: Used
  ar: مستخدمة
forces.rows.modal:
  en: 'Skipped: mode shapes, which are not loads'
  ar: 'مستبعدة: أشكال أنماط وليست أحمالاً'
forces.rows.case:
  en: 'Skipped: cases left out'
  ar: 'مستبعدة: حالات غير مشمولة'
forces.rows.unfactored:
  en: 'Skipped: load cases, since the table''s own combinations are checked'
  ar: 'مستبعدة: حالات تحميل، لأن التحقق يجري على تراكيب الجدول نفسه'
forces.rows.column:
  en: 'Skipped: members that are not checked'
  ar: 'مستبعدة: عناصر لم يتم التحقق منها'
forces.rows.heading:
  en: 'Skipped: repeated headers and remarks'
  ar: 'مستبعدة: عناوين مكررة وملاحظات'
forces.rows.unneeded:
  en: 'Skipped: cases and combinations of the model that are not needed for strength'
  ar: 'مستبعدة: حالات وتراكيب في النموذج لا تلزم للمقاومة'
forces.rows.beam:
  en: 'Skipped: beams and braces'
  ar: 'مستبعدة: كمرات وعناصر تكتيف'
  levant: 'مستبعدة: جوائز وعناصر تكتيف'
forces.rows.not_concrete:
  en: 'Skipped: columns that are not of concrete'
  ar: 'مستبعدة: أعمدة من غير الخرسانة'
  levant: 'مستبعدة: أعمدة من غير البيتون'
forces.rows.shape:
  en: 'Skipped: columns whose section is not described'
  ar: 'مستبعدة: أعمدة لم يوصف قطاعها'
  levant: 'مستبعدة: أعمدة لم يوصف مقطعها'
forces.pieces:
  en: 'The model has these columns in pieces, and each is checked as one: {names}.'
  ar: 'هذه الأعمدة مجزأة في النموذج، وجرى التحقق من كل منها كعمود واحد: {names}.'
forces.axes.y:
  en: The model's X is this report's y, and its Y is x. In a column that is not turned, M3 is $M_x$ and M2 is $M_y$.
  ar: المحور X في النموذج هو المحور y في هذا التقرير، والمحور Y هو x. وفي العمود غير المدار يكون M3 هو $M_x$ ويكون M2 هو $M_y$.
forces.axes.x:
  en: The model's X and Y are this report's x and y. In a column that is not turned, M3 is $M_y$ and M2 is $M_x$.
  ar: المحوران X وY في النموذج هما x وy في هذا التقرير. وفي العمود غير المدار يكون M3 هو $M_y$ ويكون M2 هو $M_x$.
forces.stations:
  en: The sign of P is reversed so that compression is positive. The first station is taken as the bottom, and the last as the top.
  ar: عكست إشارة P ليكون الضغط موجباً. واعتبرت المحطة الأولى أسفل العمود والأخيرة أعلاه.
forces.downward:
  en: 'These columns are drawn downwards, so their first station is the top instead: {names}.'
  ar: 'هذه الأعمدة مرسومة من الأعلى إلى الأسفل، فمحطتها الأولى أعلاها: {names}.'
forces.joined:
  en: 'Nothing meets these members where one ends and the next begins, so each set is checked as one column: {names}.'
  ar: 'لا يتصل بهذه العناصر شيء عند التقائها، فجرى التحقق من كل مجموعة منها كعمود واحد: {names}.'
forces.unheld:
  en: 'About an axis in which nothing holds a joint, these columns take the length and the ends of all the members that bend together: {names}. Where the diagram is straight, they take the end moments of the whole too.'
  ar: 'حول المحور الذي لا تسند فيه العقدة، أخذ لهذه الأعمدة طول جميع العناصر التي تنحني معاً وطرفاها: {names}. وأخذ لها كذلك عزما هذين الطرفين إذا كان مخطط العزوم مستقيماً.'
forces.turned:
  en: 'The forces of these columns are turned with their local axes: {names}.'
  ar: 'أديرت قوى هذه الأعمدة تبعاً لمحاورها المحلية: {names}.'
forces.both_ends:
  en: The axial load of a combination is the largest compression along the column. The least is checked too, with the end moments.
  ar: الحمل المحوري لكل تركيب هو أكبر ضغط على طول العمود، ويتم التحقق كذلك من أصغره مع عزوم الطرفين.
forces.first_order:
  en: The engineer states that the forces come from a first-order analysis.
  ar: يقرر المهندس أن القوى ناتجة عن تحليل من الدرجة الأولى.
forces.second_order:
  en: The engineer states that the forces include the P-delta effects of sway.
  ar: يقرر المهندس أن القوى تشمل تأثيرات الدرجة الثانية الناتجة عن الإزاحة الجانبية.
forces.factored:
  en: The table's combinations are taken as already factored. Their factors are not checked.
  ar: أخذت تراكيب الجدول على أنها مضروبة في معاملات الأحمال، ولم يتم التحقق من تلك المعاملات.
  levant: أخذت تراكيب الجدول على أنها مضروبة في عوامل الأحمال، ولم يتم التحقق من تلك العوامل.
forces.all_sustained:
  en: The table does not give their sustained part, so all of the axial load is taken as sustained, which is on the safe side.
  ar: لا يعطي الجدول الجزء الدائم منها، فتم اعتبار الحمل المحوري كله دائماً، وهذا في جانب الأمان.
forces.identical_pairs:
  en: 'The Max and Min rows are identical, so their forces act together, in: {names}.'
  ar: 'صفوف Max وMin متطابقة، فقواها متزامنة، في: {names}.'
forces.envelopes:
  en: 'These are envelopes, whose forces do not act together: {names}.'
  ar: 'هذه مغلفات لا تتزامن قواها: {names}.'
forces.unsigned:
  en: 'These results have no sign, so each force is taken with both: {names}.'
  ar: 'هذه النتائج بلا إشارة، فأخذت كل قوة بالإشارتين: {names}.'
forces.permutations:
  en: 'The greatest and the least axial load are each checked with the extreme end moments about both axes, in single and in double curvature, and with the greatest shears. The first such load bears the combination''s name, and the others add #2, #3 and so on. A section that is not symmetric is checked for every sign.'
  ar: 'يتم التحقق من أكبر حمل محوري ومن أصغره، كل مع القيم الحدية لعزوم الطرفين حول المحورين، بانحناء مفرد وبانحناء مزدوج، ومع أكبر قوى قص. يحمل أول هذه الأحمال اسم التركيب، ويضاف إلى أسماء البقية الرمز # ورقم. ويتم التحقق من القطاع غير المتماثل بجميع الإشارات.'
  levant: 'يتم التحقق من أكبر حمل محوري ومن أصغره، كل مع القيم الحدية لعزوم الطرفين حول المحورين، بانحناء مفرد وبانحناء مزدوج، ومع أكبر قوى قص. يحمل أول هذه الأحمال اسم التركيب، ويضاف إلى أسماء البقية الرمز # ورقم. ويتم التحقق من المقطع غير المتماثل بجميع الإشارات.'
forces.stepped:
  en: 'Each step of these cases is checked on its own: {names}. The first bears the combination''s name, and the others add @ and the step.'
  ar: 'يتم التحقق من كل خطوة من هذه الحالات على حدة: {names}. تحمل الأولى اسم التركيب، ويضاف إلى أسماء البقية الرمز @ ورقم الخطوة.'
forces.interpolated:
  en: 'Moments between the stations are found from the shears in: {names}.'
  ar: 'حسبت العزوم بين المحطات من قوى القص في: {names}.'
forces.reduced:
  en: 'The factored loads of these columns hold the engineer''s reduction of live load, in the axial force alone: {names}.'
  ar: 'تشمل الأحمال القصوى لهذه الأعمدة تخفيض المهندس للأحمال الحية، في القوة المحورية وحدها: {names}.'
  levant: 'تشمل الحمولات المصعدة لهذه الأعمدة تخفيض المهندس للحمولات الحية، في القوة المحورية وحدها: {names}.'
forces.peaked:
  en: 'A moment between the ends can govern in: {names}. A further load, marked #mid, has the largest moment over the whole length.'
  ar: 'قد يحكم عزم بين الطرفين في: {names}. لذا أضيف حمل يحمل العلامة mid ويؤثر فيه أكبر عزم على كامل الطول.'
forces.bowed:
  en: 'The moment diagram shows a load between the ends, and these columns are checked as carrying one: {names}.'
  ar: 'يدل مخطط العزوم على وجود حمل بين الطرفين، فجرى التحقق على هذا الأساس من الأعمدة: {names}.'
forces.clear_heights:
  en: Clear heights that are taken from the table are the same about both axes.
  ar: الارتفاع الصافي المأخوذ من الجدول واحد حول المحورين.
  levant: الطول الحر المأخوذ من الجدول واحد حول المحورين.
forces.heightened:
  en: 'The table''s length stops at the deepest beam. About the axis whose beams are shallower, the difference in depth is added to the clear height of: {names}.'
  ar: 'ينتهي الطول في الجدول عند أعمق الكمرات. وحول المحور ذي الكمرات الأقل عمقاً أضيف فرق العمق إلى الارتفاع الصافي في: {names}.'
  levant: 'ينتهي الطول في الجدول عند أعمق الجوائز. وحول المحور ذي الجوائز الأقل عمقاً أضيف فرق العمق إلى الطول الحر في: {names}.'
forces.storey_loads.from_table:
  en: Each storey's total load is that at its bottom in the table Story Forces.
  ar: الحمل الكلي لكل دور هو الحمل عند أسفله في جدول Story Forces.
  levant: الحمولة الكلية لكل طابق هي الحمولة عند أسفله في جدول Story Forces.
forces.storey_loads.sum_of_columns:
  en: Each storey's total load is the sum of its columns in the table. The engineer thereby states that no wall or other member carries load.
  ar: الحمل الكلي لكل دور هو مجموع أحمال أعمدته في الجدول، وبذلك يقرر المهندس أنه لا توجد حوائط أو عناصر أخرى حاملة.
  levant: الحمولة الكلية لكل طابق هي مجموع حمولات أعمدته في الجدول، وبذلك يقرر المهندس أنه لا توجد جدران أو عناصر أخرى حاملة.
forces.drifts:
  en: 'Storey shears and drifts are those of the tables Story Forces and Story Drifts under: {names}. The largest ratio of drift to shear is used. Of Max and Min rows, the greater drift goes with the greater shear.'
  ar: 'تم أخذ قص الأدوار وإزاحاتها من جدولي Story Forces وStory Drifts تحت: {names}. واستخدمت أكبر نسبة للإزاحة إلى القص. وفي صفوف Max وMin قرنت الإزاحة الأكبر بالقص الأكبر.'
  levant: 'تم أخذ قص الطوابق وإزاحاتها من جدولي Story Forces وStory Drifts تحت: {names}. واستخدمت أكبر نسبة للإزاحة إلى القص. وفي صفوف Max وMin قرنت الإزاحة الأكبر بالقص الأكبر.'
forces.typed_storeys:
  en: 'Figures typed in the project stand in place of the table''s for: {names}.'
  ar: 'استخدمت القيم المكتوبة في ملف المشروع بدلاً من قيم الجدول في: {names}.'
forces.no_torsion_check:
  en: Torsion is not checked.
  ar: لم يتم التحقق من اللي.
  levant: لم يتم التحقق من الفتل.
forces.and_more:
  en: '{names} and {count} more'
  ar: '{names} وغيرها وعددها {count}'
