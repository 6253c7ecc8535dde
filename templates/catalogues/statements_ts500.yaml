# TS 500 and TBDY: what the rule book says where a rule is unclear without words. Model-written, in both languages.
# Rewording the English lapses the confirmations of its rule.

ts.own.strength.check.statement:
  en: 'Plane sections stay plane, and the concrete crushes at a strain of 0.003. It takes no tension, and a uniform $0.85 f_{cd}$ over a depth $k_1 c$, less the area of the bars there. Steel is elastic up to $f_{yd}$ and then plastic. Safety lies in the materials'' factors, so no further one applies, and the axial force is capped at $N_{max}$. $U$ is the demand over the strength, along the ray from the origin through $(N_d, M_x, M_y)$.'
  ar: 'يبقى القطاع مستويا، ويبلغ الانفعال الأقصى للخرسانة 0.003. ويهمل شد الخرسانة، ويؤخذ ضغطها منتظما بقيمة $0.85 f_{cd}$ على عمق $k_1 c$ بعد طرح مساحة الأسياخ فيه. والتسليح مرن حتى $f_{yd}$ ثم لدن. والأمان في معاملات المواد فلا يطبق غيرها، ولا تتجاوز القوة المحورية $N_{max}$. والنسبة $U$ هي المطلوب على المقاومة، على الشعاع المار من نقطة الأصل بالنقطة $(N_d, M_x, M_y)$.'
  levant: 'يبقى المقطع مستويا، ويبلغ التشوه النسبي الأقصى للبيتون 0.003. ويهمل شد البيتون، ويؤخذ ضغطه منتظما بقيمة $0.85 f_{cd}$ على عمق $k_1 c$ بعد طرح مساحة القضبان فيه. والتسليح مرن حتى $f_{yd}$ ثم لدن. والأمان في عاملات المواد فلا يطبق غيرها، ولا تتجاوز القوة المحورية $N_{max}$. والنسبة $U$ هي المطلوب على المقاومة، على الشعاع المار من نقطة الأصل بالنقطة $(N_d, M_x, M_y)$.'
ts.block_ratio.statement:
  en: 'It is 0.85 up to $f_{ck}$ of 25 MPa, and the formula holds above that.'
  ar: 'يساوي 0.85 حتى مقاومة $25\,\mathrm{MPa}$، وتسري المعادلة لما فوقها.'
ts.own.detailing.bar_count.statement:
  en: '6 in a circle, and 4 in any other section.'
  ar: 'ستة في الدائرة، وأربعة في غيرها.'
ts.least_thickness.statement:
  en: 'The lesser value is for the wall of a hollow section, and the greater for a leg of an I, T or L.'
  ar: 'القيمة الصغرى لجدار القطاع المفرغ، والكبرى لضلع من أشكال I أو T أو L.'
  levant: 'القيمة الصغرى لجدار المقطع المفرغ، والكبرى لضلع من أشكال I أو T أو L.'
ts.own.detailing.most_steel_at_laps.statement:
  en: 'It is checked for bars of up to 30 mm, as larger ones may not be lapped. Both bars of a lap count.'
  ar: 'يفحص للأسياخ حتى قطر $30\,\mathrm{mm}$، إذ لا توصل الأكبر منها بالتراكب. ويحسب طرفا الوصلة معا.'
  levant: 'يفحص للقضبان حتى قطر $30\,\mathrm{mm}$، إذ لا توصل الأكبر منها بالتراكب. ويحسب طرفا الوصلة معا.'
ts.own.detailing.crowded_laps.statement:
  en: 'Where the project names no splice, twice the steel ratio is held against 6 %.'
  ar: 'إذا لم يذكر المشروع نوع الوصلات قورن ضعف نسبة التسليح بالحد 6 بالمئة.'
ts.braced_factor.statement:
  en: '$\alpha_1$ is the smaller of the two ends'' ratios. A fixed end has 0.'
  ar: 'النسبة $\alpha_1$ هي الصغرى من نسبتي الطرفين، وللطرف المثبت صفر.'
ts.sway_factor.statement:
  en: 'The form with 20 holds where $\alpha_m$ is under 2, and that with 0.9 from 2 upwards.'
  ar: 'تسري صيغة 20 إذا قلت $\alpha_m$ عن 2، وصيغة 0.9 ابتداء من 2.'
ts.end_ratio.statement:
  en: '$M_2$ is the larger end moment, and is positive. The ratio is positive in single curvature and negative in double curvature.'
  ar: 'العزم $M_2$ هو الأكبر من عزمي الطرفين، وهو موجب. والنسبة موجبة في الانحناء المفرد وسالبة في الانحناء المزدوج.'
ts.own.slenderness.limit.statement:
  en: '$M_1/M_2$ is positive in single curvature. It is 1 with load between the ends, or with no end moments.'
  ar: 'النسبة $M_1/M_2$ موجبة في الانحناء المفرد. وتؤخذ 1 إذا وجد حمل بين الطرفين أو انعدم عزماهما.'
ts.own.slenderness.slender.statement:
  en: 'The limit is 22 in a storey that sways and for a cantilever. Any other column takes the limit of a braced column.'
  ar: 'الحد 22 في الدور غير المقيد وللعمود الكابولي. ولغيرهما حد العمود المقيد.'
  levant: 'الحد 22 في الطابق غير المقيد وللعمود الكابولي. ولغيرهما حد العمود المقيد.'
ts.own.slenderness.moment_factor.statement:
  en: 'It is for a braced column with no load between its ends. $M_1/M_2$ is positive in single curvature.'
  ar: 'يستخدم للعمود المقيد الذي لا حمل بين طرفيه. والنسبة $M_1/M_2$ موجبة في الانحناء المفرد.'
ts.rigidity.statement:
  en: 'The form with the bars'' $I_s$ is used, unless the project asks for the gross section alone.'
  ar: 'تستخدم الصيغة التي فيها $I_s$ للأسياخ، ما لم يطلب المشروع القطاع الكلي وحده.'
  levant: 'تستخدم الصيغة التي فيها $I_s$ للقضبان، ما لم يطلب المشروع المقطع الكلي وحده.'
ts.sway_creep_ratio.statement:
  en: 'It is the storey''s sustained shear over its whole shear, and 0 if no lateral load is sustained. A column with a free end takes its own creep ratio if that is greater.'
  ar: 'هي قص الدور الدائم على قصه الكلي، وتساوي صفرا إذا لم يوجد حمل جانبي دائم. ويأخذ العمود ذو الطرف الحر نسبة زحفه إن كانت أكبر.'
  levant: 'هي قص الطابق الدائم على قصه الكلي، وتساوي صفرا إذا لم يوجد حمل جانبي دائم. ويأخذ العمود ذو الطرف الحر نسبة زحفه إن كانت أكبر.'
ts.combined_magnifier.statement:
  en: 'In a storey that sways, the product applies where $l_n / i$ exceeds the limit for multiplying, and otherwise the larger of the two.'
  ar: 'في الدور غير المقيد يؤخذ حاصل الضرب إذا تجاوزت $l_n / i$ حد الضرب، وإلا فالأكبر من المعاملين.'
  levant: 'في الطابق غير المقيد يؤخذ حاصل الضرب إذا تجاوزت $l_n / i$ حد الضرب، وإلا فالأكبر من العاملين.'
ts.own.shear.check.statement:
  en: 'Each direction is checked alone. A warning is given where both pass and their ratios add up to more than 1.5.'
  ar: 'يفحص كل اتجاه وحده. ويصدر تنبيه إذا تحقق الاتجاهان وتجاوز مجموع نسبتيهما 1.5.'
ts.cracking_shear.statement:
  en: 'It holds in compression. A circle has $b_w = D$ and $d = 0.8 D$. In any other section, $d$ reaches the centroid of the bars that lie beyond 2/3 of its depth, for the worse sign of moment.'
  ar: 'يسري في الضغط. وللدائرة $b_w = D$ و $d = 0.8 D$. وفي غيرها يقاس $d$ إلى مركز الأسياخ الواقعة بعد $2/3$ من العمق، لأسوأ إشارتي العزم.'
  levant: 'يسري في الضغط. وللدائرة $b_w = D$ و $d = 0.8 D$. وفي غيرها يقاس $d$ إلى مركز القضبان الواقعة بعد $2/3$ من العمق، لأسوأ إشارتي العزم.'
ts.shear_spacing.statement:
  en: 'The limit is $0.5 d$ where the shear exceeds $V_{cr}$, and $0.25 d$ where $V_d$ exceeds $3 V_{cr}$. Up to $V_{cr}$ neither applies. A circle has $d = 0.8 D$.'
  ar: 'الحد $0.5 d$ إذا تجاوز القص $V_{cr}$، و $0.25 d$ إذا تجاوز $V_d$ القيمة $3 V_{cr}$. ولا يطبق أي منهما حتى $V_{cr}$. وللدائرة $d = 0.8 D$.'
ts.own.detailing.cover.statement:
  en: 'It is 20 mm indoors, 25 mm in weather or corrosive surroundings, and 50 mm in water or soil or against the ground.'
  ar: 'الغطاء $20\,\mathrm{mm}$ داخل المبنى، و $25\,\mathrm{mm}$ مع العوامل الجوية أو الوسط المسبب للصدأ، و $50\,\mathrm{mm}$ مع الماء أو التربة أو الصب عليها.'
ts.close_bars.statement:
  en: 'It applies where the cover to the main bars is under the largest bar''s diameter, or their clear spacing under 1.5 diameters.'
  ar: 'يطبق إذا قل الغطاء حتى الأسياخ الطولية عن قطر أكبرها، أو قلت المسافة الصافية بينها عن 1.5 من القطر.'
  levant: 'يطبق إذا قل الغطاء حتى القضبان الطولية عن قطر أكبرها، أو قلت المسافة الصافية بينها عن 1.5 من القطر.'
ts.spaced_bars.statement:
  en: 'It applies where the cover to the main bars is at least the largest bar''s diameter, and their clear spacing at least 1.5 diameters.'
  ar: 'يطبق إذا بلغ الغطاء حتى الأسياخ الطولية قطر أكبرها، وبلغت المسافة الصافية بينها 1.5 من القطر.'
  levant: 'يطبق إذا بلغ الغطاء حتى القضبان الطولية قطر أكبرها، وبلغت المسافة الصافية بينها 1.5 من القطر.'
ts.own.detailing.lap_needed.statement:
  en: 'It is for ribbed bars of up to 30 mm, taken to be those with $f_{yk}$ of 400 MPa or more. $k_c$ is 1.2 for thin cover or a clear spacing under 1.5 diameters, and otherwise 1.'
  ar: 'يحسب للأسياخ ذات النتوءات حتى قطر $30\,\mathrm{mm}$، وتعد كذلك إذا بلغ $f_{yk}$ القيمة $400\,\mathrm{MPa}$. والمعامل $k_c$ يساوي 1.2 إذا رق الغطاء أو قلت المسافة الصافية عن 1.5 من القطر، وإلا فهو 1.'
  levant: 'يحسب للقضبان ذات النتوءات حتى قطر $30\,\mathrm{mm}$، وتعد كذلك إذا بلغ $f_{yk}$ القيمة $400\,\mathrm{MPa}$. والعامل $k_c$ يساوي 1.2 إذا رق الغطاء أو قلت المسافة الصافية عن 1.5 من القطر، وإلا فهو 1.'
ts.no_laps.statement:
  en: 'Bars over 30 mm fail only a column whose bars are said to be lapped.'
  ar: 'لا يعد العمود غير آمن بسبب قطر فوق $30\,\mathrm{mm}$ إلا إذا نص المشروع على وصلات بالتراكب.'
  levant: 'لا يعد العمود غير محقق بسبب قطر فوق $30\,\mathrm{mm}$ إلا إذا نص المشروع على وصلات بالتراكب.'
ts.plain_bars.statement:
  en: 'This is said where $f_{yk}$ is under 400 MPa.'
  ar: 'يذكر هذا إذا قل $f_{yk}$ عن $400\,\mathrm{MPa}$.'
ts.seismic.strong_concrete.statement:
  en: 'Above $f_{ck}$ of 50 MPa, strength is reported as not checked.'
  ar: 'إذا تجاوزت $f_{ck}$ القيمة $50\,\mathrm{MPa}$ ذكر أن المقاومة لم تفحص.'
ts.own.seismic.least_side.statement:
  en: 'The greater value is a circle''s diameter, and the lesser any other section''s side.'
  ar: 'القيمة الكبرى لقطر الدائرة، والصغرى لضلع غيرها.'
ts.own.seismic.hoop_ratio.statement:
  en: 'The form with 0.45 is a circle''s, and that with 0.3 a rectangle''s. $k_h$ is 1, or 2/3 where the greatest seismic axial force is at most $0.2 A_c f_{ck}$. With limited ductility it is 0.5, unless the column is short.'
  ar: 'صيغة 0.45 للدائرة، وصيغة 0.3 للمستطيل. والمعامل $k_h$ يساوي 1، أو $2/3$ إذا لم تتجاوز أكبر قوة محورية في الزلزال $0.2 A_c f_{ck}$. ومع الممطولية المحدودة يساوي 0.5 ما لم يكن العمود قصيرا.'
  levant: 'صيغة 0.45 للدائرة، وصيغة 0.3 للمستطيل. والعامل $k_h$ يساوي 1، أو $2/3$ إذا لم تتجاوز أكبر قوة محورية في الزلزال $0.2 A_c f_{ck}$. ومع الممطولية المحدودة يساوي 0.5 ما لم يكن العمود قصيرا.'
ts.seismic.leg_spacing.statement:
  en: 'It is measured between the legs'' centres, and may be 25 hoop diameters. An outer leg lies half a bar and half a hoop beyond the corner bar''s centre.'
  ar: 'تقاس بين محاور الأفرع، وحدها 25 مرة من قطر الفرع. ويبعد الفرع الخارجي عن مركز سيخ الركن نصف مجموع قطريهما.'
  levant: 'تقاس بين محاور الأفرع، وحدها 25 مرة من قطر الفرع. ويبعد الفرع الخارجي عن مركز قضيب الركن نصف مجموع قطريهما.'
ts.own.seismic.strong_column.statement:
  en: 'It is checked at each joint of a frame of high ductility, in each plane: the columns must reach 1.2 times the beams'' strength. It is waived at the roof and between lightly loaded columns, and a storey with enough strong columns may have weak ones.'
  ar: 'يفحص عند كل عقدة في الإطار عالي الممطولية وفي كل مستوى، فيجب أن تبلغ الأعمدة 1.2 من مقاومة الكمرات. ويعفى منه عند السطح وبين الأعمدة خفيفة الحمل، ويسمح بأعمدة ضعيفة في الدور إذا كفت أعمدته القوية.'
  levant: 'يفحص عند كل عقدة في الإطار عالي الممطولية وفي كل مستوى، فيجب أن تبلغ الأعمدة 1.2 من مقاومة الجوائز. ويعفى منه عند السطح وبين الأعمدة خفيفة الحمل، ويسمح بأعمدة ضعيفة في الطابق إذا كفت أعمدته القوية.'
ts.seismic.roof_joint.statement:
  en: 'The strong-column rule is waived at the top of a column with none above it.'
  ar: 'يعفى من شرط العمود القوي أعلى عمود لا عمود فوقه.'
ts.multiply.statement:
  en: 'The limit is the slenderness above which the magnifiers are multiplied. It is asked of a slender column in compression, in a storey that sways.'
  ar: 'الحد هو النحافة التي يضرب بعدها المعاملان. ويبحث هذا للعمود النحيف المضغوط في الدور غير المقيد.'
  levant: 'الحد هو النحافة التي يضرب بعدها العاملان. ويبحث هذا للعمود النحيف المضغوط في الطابق غير المقيد.'
ts.seismic.light_columns.statement:
  en: 'Each column at the joint must have a greatest seismic axial force of at most $0.1 A_c f_{ck}$.'
  ar: 'يشترط ألا تتجاوز أكبر قوة محورية في الزلزال $0.1 A_c f_{ck}$ في كل عمود عند العقدة.'
ts.seismic.share.statement:
  en: 'It is found where a joint fails and all the storey''s columns are listed. A column is strong if all its joints pass or are waived, or if its axial force is at most $0.1 A_c f_{ck}$.'
  ar: 'تحسب إذا لم تتحقق عقدة وذكرت أعمدة الدور كلها. والعمود قوي إذا تحققت عقده كلها أو أعفيت، أو لم تتجاوز قوته المحورية $0.1 A_c f_{ck}$.'
  levant: 'تحسب إذا لم تتحقق عقدة وذكرت أعمدة الطابق كلها. والعمود قوي إذا تحققت عقده كلها أو أعفيت، أو لم تتجاوز قوته المحورية $0.1 A_c f_{ck}$.'
ts.seismic.least_share.statement:
  en: 'With at least this share, the storey''s weak joints are allowed.'
  ar: 'إذا بلغت النسبة هذا الحد سمح بالعقد الضعيفة في الدور.'
  levant: 'إذا بلغت النسبة هذا الحد سمح بالعقد الضعيفة في الطابق.'
ts.seismic.no_share.statement:
  en: 'This is said where a joint fails and the storey''s share cannot be found.'
  ar: 'يذكر هذا إذا لم تتحقق عقدة وتعذر حساب نسبة الدور.'
  levant: 'يذكر هذا إذا لم تتحقق عقدة وتعذر حساب نسبة الطابق.'
ts.seismic.weak_allowed.statement:
  en: 'The strong columns then have their seismic moments and shears divided by $\alpha_i$.'
  ar: 'تقسم عندئذ عزوم الزلزال وقوى قصه في الأعمدة القوية على $\alpha_i$.'
ts.seismic.hinge_moment.statement:
  en: 'It serves for the column, and for the beams'' sum at a joint whose columns reach 1.2 times their strength.'
  ar: 'يستخدم للعمود، ولمجموع الكمرات عند عقدة تبلغ أعمدتها 1.2 من مقاومتها.'
  levant: 'يستخدم للعمود، ولمجموع الجوائز عند عقدة تبلغ أعمدتها 1.2 من مقاومتها.'
ts.own.seismic.end_moment.statement:
  en: 'The beams limit the moment only at a joint whose columns reach 1.2 times their strength.'
  ar: 'لا تحد الكمرات العزم إلا عند عقدة تبلغ أعمدتها 1.2 من مقاومتها.'
  levant: 'لا تحد الجوائز العزم إلا عند عقدة تبلغ أعمدتها 1.2 من مقاومتها.'
ts.own.seismic.share.statement:
  en: 'It is used where the beams limit the end moment: at a joint whose columns reach 1.2 times their strength.'
  ar: 'تستخدم حيث تحد الكمرات عزم الطرف، أي عند عقدة تبلغ أعمدتها 1.2 من مقاومتها.'
  levant: 'تستخدم حيث تحد الجوائز عزم الطرف، أي عند عقدة تبلغ أعمدتها 1.2 من مقاومتها.'
ts.own.seismic.reading.share.statement:
  en: 'This holds at a joint whose columns reach 1.2 times the beams'' strength.'
  ar: 'يسري هذا عند عقدة تبلغ أعمدتها 1.2 من مقاومة الكمرات.'
  levant: 'يسري هذا عند عقدة تبلغ أعمدتها 1.2 من مقاومة الجوائز.'
ts.own.seismic.design_shear.statement:
  en: '$V_p$ is the shear at hinging, and $V_d$ that of the analysis. It need not exceed $V_D$, the shear with overstrength, unless the column is short or no overstrength is given.'
  ar: 'القص $V_p$ عند تكون المفاصل، و $V_d$ من التحليل. ولا يلزم تجاوز قص المقاومة الزائدة $V_D$ إلا إذا كان العمود قصيرا أو لم يعط معاملها.'
  levant: 'القص $V_p$ عند تكون المفاصل، و $V_d$ من التحليل. ولا يلزم تجاوز قص المقاومة الزائدة $V_D$ إلا إذا كان العمود قصيرا أو لم يعط عاملها.'
ts.seismic.amplified_shear.statement:
  en: 'With limited ductility, this is the design shear of any column that is not short. It is no less than that of the analysis.'
  ar: 'مع الممطولية المحدودة هذا هو القص التصميمي لكل عمود غير قصير، ولا يقل عن قص التحليل.'
ts.own.seismic.joint_strength.statement:
  en: '$\gamma_j$ is 1.7 where beams cover 0.75 of each of the four faces, and otherwise 1.'
  ar: 'المعامل $\gamma_j$ يساوي 1.7 إذا غطت الكمرات 0.75 من كل وجه من الأوجه الأربعة، وإلا فهو 1.'
  levant: 'العامل $\gamma_j$ يساوي 1.7 إذا غطت الجوائز 0.75 من كل وجه من الأوجه الأربعة، وإلا فهو 1.'
ts.seismic.hoops_continue.statement:
  en: 'They are at most 150 mm apart in a confined joint of high ductility, and 100 mm in any other. They run into a foundation by the column''s least side.'
  ar: 'لا تزيد المسافة بينها على $150\,\mathrm{mm}$ في العقدة المحصورة عالية الممطولية، وعلى $100\,\mathrm{mm}$ في غيرها. وتمتد داخل الأساس بقدر أصغر ضلع للعمود.'
