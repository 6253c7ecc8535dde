# ACI 318: what the rule book says where a rule is unclear without words. Model-written, in both languages.
# Rewording the English lapses the confirmations of its rule.

aci.own.strength.check.statement:
  en: 'Plane sections stay plane, and the concrete crushes at a strain of 0.003. It takes no tension, and a uniform $0.85 f''_c$ over a depth $\beta_1 c$, less the area of the bars there. Steel is elastic up to $f_y$ and then plastic, in tension and compression. The nominal strength is multiplied by $\phi$, which follows the strain of the furthest bar, and the axial force is capped at $\phi P_{n,max}$. $U$ is the demand over the design strength, along the ray from the origin through $(P_u, M_x, M_y)$.'
  ar: 'يبقى القطاع مستويا، ويبلغ الانفعال الأقصى للخرسانة 0.003. ويهمل شد الخرسانة، ويؤخذ ضغطها منتظما بقيمة $0.85 f''_c$ على عمق $\beta_1 c$ بعد طرح مساحة الأسياخ فيه. والتسليح مرن حتى $f_y$ ثم لدن، في الشد والضغط. وتضرب المقاومة الاسمية في المعامل $\phi$ الذي يتبع الانفعال في أبعد سيخ، ولا تتجاوز القوة المحورية $\phi P_{n,max}$. والنسبة $U$ هي المطلوب على المقاومة التصميمية، على الشعاع المار من نقطة الأصل بالنقطة $(P_u, M_x, M_y)$.'
  levant: 'يبقى المقطع مستويا، ويبلغ التشوه النسبي الأقصى للبيتون 0.003. ويهمل شد البيتون، ويؤخذ ضغطه منتظما بقيمة $0.85 f''_c$ على عمق $\beta_1 c$ بعد طرح مساحة القضبان فيه. والتسليح مرن حتى $f_y$ ثم لدن، في الشد والضغط. وتضرب المقاومة الاسمية في العامل $\phi$ الذي يتبع التشوه النسبي في أبعد قضيب، ولا تتجاوز القوة المحورية $\phi P_{n,max}$. والنسبة $U$ هي المطلوب على المقاومة التصميمية، على الشعاع المار من نقطة الأصل بالنقطة $(P_u, M_x, M_y)$.'
aci.braced_length_factor.statement:
  en: '$k$ is the root, from 0.5 to 1, of $a x^2 + b (1 - x \cot x) + (2/x) \tan(x/2) = 1$, where $a = \psi_A \psi_B / 4$, $b = (\psi_A + \psi_B) / 2$ and $x = \pi / k$. A fixed end has $\psi = 0$, and a pinned one $\psi = \infty$.'
  ar: 'المعامل $k$ هو الجذر الواقع بين 0.5 و 1 للمعادلة $a x^2 + b (1 - x \cot x) + (2/x) \tan(x/2) = 1$ حيث $a = \psi_A \psi_B / 4$ و $b = (\psi_A + \psi_B) / 2$ و $x = \pi / k$. وللطرف المثبت $\psi = 0$ وللمفصلي $\psi = \infty$.'
  levant: 'العامل $k$ هو الجذر الواقع بين 0.5 و 1 للمعادلة $a x^2 + b (1 - x \cot x) + (2/x) \tan(x/2) = 1$ حيث $a = \psi_A \psi_B / 4$ و $b = (\psi_A + \psi_B) / 2$ و $x = \pi / k$. وللطرف المثبت $\psi = 0$ وللمفصلي $\psi = \infty$.'
aci.sway_length_factor.statement:
  en: '$k$ is the root, from 1 upwards, of $\psi_A \psi_B x^2 - 36 = 6 (\psi_A + \psi_B) x \cot x$, where $x = \pi / k$. A fixed end has $\psi = 0$, and a pinned or free one $\psi = \infty$. It serves in a storey that sways, and for a cantilever in any storey.'
  ar: 'المعامل $k$ هو الجذر الذي لا يقل عن 1 للمعادلة $\psi_A \psi_B x^2 - 36 = 6 (\psi_A + \psi_B) x \cot x$ حيث $x = \pi / k$. وللطرف المثبت $\psi = 0$ وللمفصلي أو الحر $\psi = \infty$. ويستخدم في الدور غير المقيد، وللعمود الكابولي دائما.'
  levant: 'العامل $k$ هو الجذر الذي لا يقل عن 1 للمعادلة $\psi_A \psi_B x^2 - 36 = 6 (\psi_A + \psi_B) x \cot x$ حيث $x = \pi / k$. وللطرف المثبت $\psi = 0$ وللمفصلي أو الحر $\psi = \infty$. ويستخدم في الطابق غير المقيد، وللعمود الكابولي دائما.'
aci.end_ratio.statement:
  en: '$M_2$ is the larger end moment, and is positive. The ratio is negative in single curvature and positive in double curvature.'
  ar: 'العزم $M_2$ هو الأكبر من عزمي الطرفين، وهو موجب. والنسبة سالبة في الانحناء المفرد وموجبة في الانحناء المزدوج.'
aci.own.slenderness.limit.statement:
  en: '$M_1/M_2$ is negative in single curvature. It is $-1$ with load between the ends, or with no end moments.'
  ar: 'النسبة $M_1/M_2$ سالبة في الانحناء المفرد. وتؤخذ $-1$ إذا وجد حمل بين الطرفين أو انعدم عزماهما.'
aci.own.slenderness.slender.statement:
  en: 'The limit is 22 in a storey that sways and for a cantilever, with the sway $k$. Any other column takes the limit of a braced column, with the braced $k$.'
  ar: 'الحد 22 في الدور غير المقيد وللعمود الكابولي، مع المعامل $k$ لغير المقيد. ولغيرهما حد العمود المقيد مع معامله.'
  levant: 'الحد 22 في الطابق غير المقيد وللعمود الكابولي، مع العامل $k$ لغير المقيد. ولغيرهما حد العمود المقيد مع عامله.'
aci.own.slenderness.moment_factor.statement:
  en: '$M_1/M_2$ is that of the end moments after sway, and is negative in single curvature. With no end moments it is $-1$. $C_m$ has no lower limit.'
  ar: 'النسبة $M_1/M_2$ لعزمي الطرفين بعد الإزاحة، وهي سالبة في الانحناء المفرد، وتؤخذ $-1$ إذا انعدم العزمان. وليس للمعامل $C_m$ حد أدنى.'
  levant: 'النسبة $M_1/M_2$ لعزمي الطرفين بعد الإزاحة، وهي سالبة في الانحناء المفرد، وتؤخذ $-1$ إذا انعدم العزمان. وليس للعامل $C_m$ حد أدنى.'
aci.own.slenderness.critical_load.statement:
  en: 'Magnifying along the length takes the braced $k$. The storey''s sum, and a cantilever, take the sway $k$.'
  ar: 'يستخدم معامل المقيد $k$ في التكبير على طول العمود، ومعامل غير المقيد في مجموع الدور وللعمود الكابولي.'
  levant: 'يستخدم عامل المقيد $k$ في التكبير على طول العمود، وعامل غير المقيد في مجموع الطابق وللعمود الكابولي.'
aci.own.slenderness.design_moment.statement:
  en: '$M_2$ is the greatest moment after sway, at an end or between the ends. The minimum moment of a column with a free end takes its own magnifier $\delta_c$, if that gives more.'
  ar: 'العزم $M_2$ أكبر عزم بعد الإزاحة، عند طرف أو بين الطرفين. ويضرب العزم الأدنى للعمود ذي الطرف الحر في معامله $\delta_c$ إذا أعطى قيمة أكبر.'
  levant: 'العزم $M_2$ أكبر عزم بعد الإزاحة، عند طرف أو بين الطرفين. ويضرب العزم الأدنى للعمود ذي الطرف الحر في عامله $\delta_c$ إذا أعطى قيمة أكبر.'
aci.second_order_ratio.statement:
  en: '$M_I$ is the first-order moment at the place of $M$. The form with $\delta_c$ is for a column with a free end whose magnified minimum moment governs.'
  ar: 'العزم $M_I$ عزم الدرجة الأولى في موضع $M$. وصيغة $\delta_c$ للعمود ذي الطرف الحر إذا حكم عزمه الأدنى المكبر.'
aci.lateral_stiffness.statement:
  en: 'Each listed column counts as fixed at both ends, with its gross section. A warning is given if they carry under 0.5 of the storey''s load.'
  ar: 'يعد كل عمود مذكور مثبت الطرفين وبكامل أبعاده. ويصدر تنبيه إذا حملت هذه الأعمدة أقل من 0.5 من حمل الدور.'
  levant: 'يعد كل عمود مذكور مثبت الطرفين وبكامل أبعاده. ويصدر تنبيه إذا حملت هذه الأعمدة أقل من 0.5 من حمل الطابق.'
aci.rigidity.statement:
  en: 'The project''s option for stiffness chooses the form: with the bars'' $I_{se}$, with the gross section alone, or refined with $I_e$. A storey''s sum takes $\beta_{ds}$ in place of $\beta_{dns}$.'
  ar: 'يختار المشروع صيغة الجساءة: بإدخال $I_{se}$ للأسياخ، أو بالقطاع الكلي وحده، أو المدققة باستخدام $I_e$. وفي مجموع الدور يحل $\beta_{ds}$ محل $\beta_{dns}$.'
  levant: 'يختار المشروع صيغة القساوة: بإدخال $I_{se}$ للقضبان، أو بالمقطع الكلي وحده، أو المدققة باستخدام $I_e$. وفي مجموع الطابق يحل $\beta_{ds}$ محل $\beta_{dns}$.'
aci.sustained_shear_ratio.statement:
  en: 'It is the storey''s sustained shear over its whole shear, and at most 1. It is 0 if no lateral load is sustained.'
  ar: 'هي قص الدور الدائم على قصه الكلي، ولا تتجاوز 1. وتساوي صفرا إذا لم يوجد حمل جانبي دائم.'
  levant: 'هي قص الطابق الدائم على قصه الكلي، ولا تتجاوز 1. وتساوي صفرا إذا لم يوجد حمل جانبي دائم.'
aci.moment_after_sway.statement:
  en: 'It applies at each end of a slender column in a storey that sways, unless the moments come from a second-order analysis. The form with $\delta_c$ is for a column with a free end, whose gravity moments sway too.'
  ar: 'تطبق عند طرفي العمود النحيف في الدور غير المقيد، ما لم تكن العزوم من تحليل من الدرجة الثانية. وصيغة $\delta_c$ للعمود ذي الطرف الحر، لأن عزوم أحماله الرأسية تزيحه أيضا.'
  levant: 'تطبق عند طرفي العمود النحيف في الطابق غير المقيد، ما لم تكن العزوم من تحليل من الدرجة الثانية. وصيغة $\delta_c$ للعمود ذي الطرف الحر، لأن عزوم أحماله الرأسية تزيحه أيضا.'
aci.index_applies.statement:
  en: 'Where the project magnifies by the stability index, a greater magnifier fails the storey and leaves its columns'' strength not checked.'
  ar: 'إذا اختار المشروع التكبير بمعامل الاتزان وتجاوز التكبير هذا الحد كان الدور غير آمن ولم تفحص مقاومة أعمدته.'
  levant: 'إذا اختار المشروع التكبير بعامل الاستقرار وتجاوز التكبير هذا الحد كان الطابق غير محقق ولم تفحص مقاومة أعمدته.'
aci.larger_sway_magnifier.statement:
  en: 'It applies to a compressed column with a free end in a storey that sways. The column''s own magnifier is here without creep. A storey with no magnifier counts as 1.'
  ar: 'يطبق على العمود المضغوط ذي الطرف الحر في الدور غير المقيد، ومعامل العمود هنا بلا زحف. وإذا لم يوجد معامل للدور عد 1.'
  levant: 'يطبق على العمود المضغوط ذي الطرف الحر في الطابق غير المقيد، وعامل العمود هنا بلا زحف. وإذا لم يوجد عامل للطابق عد 1.'
aci.storey_magnifier.statement:
  en: 'A slender column takes its storey''s magnifier in the same combination, or 1 if there is none.'
  ar: 'يأخذ العمود النحيف معامل تكبير الدور في التركيب نفسه، أو 1 إن لم يوجد.'
  levant: 'يأخذ العمود النحيف عامل تكبير الطابق في التركيب نفسه، أو 1 إن لم يوجد.'
aci.sway_magnifier.statement:
  en: 'The project''s option chooses the form with $Q$, which needs $Q < 1$, or that with the storey''s critical load. It is found for each combination that has a lateral load.'
  ar: 'يختار المشروع صيغة $Q$، وشرطها $Q < 1$، أو صيغة الحمل الحرج للدور. ويحسب المعامل لكل تركيب فيه حمل جانبي.'
  levant: 'يختار المشروع صيغة $Q$، وشرطها $Q < 1$، أو صيغة الحمل الحرج للطابق. ويحسب العامل لكل تركيب فيه حمل جانبي.'
aci.reduced_area.statement:
  en: 'It is tried where the steel ratio is from 0.5 % up to 1 %, the column is stable, the bars are not chosen by calcdoc, and the project has no earthquake case.'
  ar: 'تجرب إذا كانت نسبة التسليح من 0.5 بالمئة إلى ما دون 1 بالمئة، وكان العمود متزنا، ولم يختر البرنامج تسليحه، ولم تكن في المشروع حالة زلزال.'
aci.on_reduced_area.statement:
  en: 'If the reduced area carries every combination, the minimum steel ratio counts as met.'
  ar: 'إذا تحملت المساحة المخفضة كل التراكيب عدت نسبة التسليح الدنيا محققة.'
aci.reduced_area_too_weak.statement:
  en: 'The bars must then be 1 % of the whole area.'
  ar: 'يجب عندئذ أن يبلغ التسليح 1 بالمئة من المساحة كلها.'
aci.own.detailing.most_steel_at_laps.statement:
  en: 'It is checked for bars of up to 36 mm, as larger ones may not be lapped. Both bars of a lap count, so laps at one level double the ratio that is held against 8 %.'
  ar: 'يفحص للأسياخ حتى قطر $36\,\mathrm{mm}$، إذ لا توصل الأكبر منها بالتراكب. ويحسب طرفا الوصلة معا، فتتضاعف النسبة التي تقارن بالحد 8 بالمئة إذا كانت الوصلات عند منسوب واحد.'
  levant: 'يفحص للقضبان حتى قطر $36\,\mathrm{mm}$، إذ لا توصل الأكبر منها بالتراكب. ويحسب طرفا الوصلة معا، فتتضاعف النسبة التي تقارن بالحد 8 بالمئة إذا كانت الوصلات عند منسوب واحد.'
aci.own.detailing.crowded_laps.statement:
  en: 'Where the project names no splice, twice the steel ratio is held against 8 %.'
  ar: 'إذا لم يذكر المشروع نوع الوصلات قورن ضعف نسبة التسليح بالحد 8 بالمئة.'
aci.no_laps.statement:
  en: 'This holds for bars over 36 mm. It fails only a column whose bars are said to be lapped.'
  ar: 'يسري هذا على الأسياخ التي يزيد قطرها على $36\,\mathrm{mm}$. ولا يعد العمود غير آمن إلا إذا نص المشروع على وصلات بالتراكب.'
  levant: 'يسري هذا على القضبان التي يزيد قطرها على $36\,\mathrm{mm}$. ولا يعد العمود غير محقق إلا إذا نص المشروع على وصلات بالتراكب.'
aci.ties_along_laps.statement:
  en: 'This is said from a yield strength of 550 MPa (5600 kgf/cm², 80000 psi).'
  ar: 'يذكر هذا إذا بلغ إجهاد الخضوع $550\,\mathrm{MPa}\ (5600\,\mathrm{kgf/cm^2},\ 80000\,\mathrm{psi})$.'
  levant: 'يذكر هذا إذا بلغ إجهاد السيلان $550\,\mathrm{MPa}\ (5600\,\mathrm{kgf/cm^2},\ 80000\,\mathrm{psi})$.'
aci.own.detailing.lap_needed.statement:
  en: 'The tension lap counts if the gross section has tension anywhere, if $f_y$ exceeds 550 MPa (5600 kgf/cm², 80000 psi), or if the column has the detailing of a special frame. Otherwise the compression lap is enough.'
  ar: 'تعتبر وصلة الشد إذا وجد شد في أي موضع من القطاع الكلي، أو تجاوز $f_y$ القيمة $550\,\mathrm{MPa}\ (5600\,\mathrm{kgf/cm^2},\ 80000\,\mathrm{psi})$، أو كانت للعمود تفاصيل الإطار الخاص. وفيما عدا ذلك تكفي وصلة الضغط.'
  levant: 'تعتبر وصلة الشد إذا وجد شد في أي موضع من المقطع الكلي، أو تجاوز $f_y$ القيمة $550\,\mathrm{MPa}\ (5600\,\mathrm{kgf/cm^2},\ 80000\,\mathrm{psi})$، أو كانت للعمود تفاصيل الإطار الخاص. وفيما عدا ذلك تكفي وصلة الضغط.'
aci.confinement.statement:
  en: '$c_b$ is the least distance from a bar''s centre to a face, or half that to another bar''s centre. Laps take no credit for ties; $K_{tr}$ counts only in a special frame''s check of bond.'
  ar: 'البعد $c_b$ أقل مسافة من مركز سيخ إلى الوجه، أو نصف المسافة إلى مركز سيخ آخر. ولا يحسب أثر الكانات في الوصلات، وإنما يدخل $K_{tr}$ في فحص التماسك للإطار الخاص.'
  levant: 'البعد $c_b$ أقل مسافة من مركز قضيب إلى الوجه، أو نصف المسافة إلى مركز قضيب آخر. ولا يحسب أثر الأساور في الوصلات، وإنما يدخل $K_{tr}$ في فحص التماسك للإطار الخاص.'
aci.development.statement:
  en: '$\psi_s$ is 0.8 for bars of up to 19.1 mm, and 1 for larger ones. In an edition that has $\psi_g$, it is 1 up to $f_y$ of 420 MPa (4200 kgf/cm², 60000 psi), 1.15 up to 550 MPa (5600 kgf/cm², 80000 psi), and 1.3 above; in any other it is 1.'
  ar: 'المعامل $\psi_s$ يساوي 0.8 للأسياخ حتى قطر $19.1\,\mathrm{mm}$ ويساوي 1 لما فوقه. وفي الإصدار الذي فيه $\psi_g$ يكون 1 حتى إجهاد خضوع $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$، و 1.15 حتى $550\,\mathrm{MPa}\ (5600\,\mathrm{kgf/cm^2},\ 80000\,\mathrm{psi})$، و 1.3 لما فوقه، وفي غيره يكون 1.'
  levant: 'العامل $\psi_s$ يساوي 0.8 للقضبان حتى قطر $19.1\,\mathrm{mm}$ ويساوي 1 لما فوقه. وفي الإصدار الذي فيه $\psi_g$ يكون 1 حتى إجهاد سيلان $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$، و 1.15 حتى $550\,\mathrm{MPa}\ (5600\,\mathrm{kgf/cm^2},\ 80000\,\mathrm{psi})$، و 1.3 لما فوقه، وفي غيره يكون 1.'
aci.compression_lap.statement:
  en: 'The form without a subtraction holds up to $f_y$ of 420 MPa (4200 kgf/cm², 60000 psi), and the other above it.'
  ar: 'الصيغة التي بلا طرح حتى إجهاد خضوع $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$، والأخرى لما فوقه.'
  levant: 'الصيغة التي بلا طرح حتى إجهاد سيلان $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$، والأخرى لما فوقه.'
aci.lap_in_weak_concrete.statement:
  en: 'It applies where $f''_c$ is under 21 MPa (210 kgf/cm², 3000 psi).'
  ar: 'تطبق إذا قلت $f''_c$ عن $21\,\mathrm{MPa}\ (210\,\mathrm{kgf/cm^2},\ 3000\,\mathrm{psi})$.'
aci.needs_ties.statement:
  en: '$\phi$ is 0.75, so the threshold is $0.375 V_c$.'
  ar: 'المعامل $\phi$ يساوي 0.75، فيكون الحد $0.375 V_c$.'
  levant: 'العامل $\phi$ يساوي 0.75، فيكون الحد $0.375 V_c$.'
aci.own.shear.minimum_check.statement:
  en: 'It is asked for where the shear exceeds half of $\phi V_c$. $\phi$ is 0.75, or 0.6 where a special frame''s column would fail in shear before bending.'
  ar: 'يطلب إذا تجاوز القص نصف $\phi V_c$. والمعامل $\phi$ يساوي 0.75، أو 0.6 إذا كان عمود الإطار الخاص ينهار بالقص قبل الانحناء.'
  levant: 'يطلب إذا تجاوز القص نصف $\phi V_c$. والعامل $\phi$ يساوي 0.75، أو 0.6 إذا كان عمود الإطار الخاص ينهار بالقص قبل الانعطاف.'
aci.shear_spacing.statement:
  en: 'It is checked wherever the minimum shear steel is asked for.'
  ar: 'يفحص كلما طلب الحد الأدنى لتسليح القص.'
aci.shear_spacing_limit.statement:
  en: 'The limit with $d/2$ is the usual one. That with $d/4$ applies where the ties must carry more than half of $V_{s,max}$, that is where $V_u / \phi - V_c$ exceeds it. $\phi$ is 0.75, or 0.6 where a special frame''s column would fail in shear before bending.'
  ar: 'الحد المعتاد هو ذو $d/2$. ويطبق ذو $d/4$ إذا لزم أن تحمل الكانات أكثر من نصف $V_{s,max}$، أي إذا تجاوزه $V_u / \phi - V_c$. والمعامل $\phi$ يساوي 0.75، أو 0.6 إذا كان عمود الإطار الخاص ينهار بالقص قبل الانحناء.'
  levant: 'الحد المعتاد هو ذو $d/2$. ويطبق ذو $d/4$ إذا لزم أن تحمل الأساور أكثر من نصف $V_{s,max}$، أي إذا تجاوزه $V_u / \phi - V_c$. والعامل $\phi$ يساوي 0.75، أو 0.6 إذا كان عمود الإطار الخاص ينهار بالقص قبل الانعطاف.'
aci.ties_count.statement:
  en: 'The limit here is the usual one, with $d/2$. Ties further apart carry no shear.'
  ar: 'الحد هنا هو المعتاد ذو $d/2$. والكانات الأبعد من ذلك لا تحمل قصا.'
  levant: 'الحد هنا هو المعتاد ذو $d/2$. والأساور الأبعد من ذلك لا تحمل قصا.'
shear.circle_web.statement:
  en: 'A circle has $b_w = D$ and $d = 0.8 D$. In any other section, $d$ reaches the centroid of the bars that lie beyond 2/3 of its depth, for the worse sign of moment. Those bars are $A_s$.'
  ar: 'للدائرة $b_w = D$ و $d = 0.8 D$. وفي غيرها يقاس $d$ إلى مركز الأسياخ الواقعة بعد $2/3$ من العمق، لأسوأ إشارتي العزم، ومساحتها هي $A_s$.'
  levant: 'للدائرة $b_w = D$ و $d = 0.8 D$. وفي غيرها يقاس $d$ إلى مركز القضبان الواقعة بعد $2/3$ من العمق، لأسوأ إشارتي العزم، ومساحتها هي $A_s$.'
aci.web_steel_ratio.statement:
  en: '$A_s$ is the steel in the furthest third of the depth. In a circle it is the least, in any direction, that lies more than $D/6$ beyond the centre.'
  ar: 'المساحة $A_s$ هي التسليح في الثلث الأبعد من العمق. وفي الدائرة هي أقل تسليح، في أي اتجاه، يبعد عن المركز أكثر من $D/6$.'
aci.own.shear.concrete.statement:
  en: '$N_u$ is the least compressive axial force of the combination, and is negative in tension. Where there are two forms, that which cannot fall below zero is for tension.'
  ar: 'القوة $N_u$ هي الأقل ضغطا في التركيب، وهي سالبة في الشد. وحيث توجد صيغتان فالتي لا تقل عن الصفر للشد.'
aci.concrete_shear_stress.statement:
  en: 'The larger is taken only where the ties reach the minimum, and $\lambda_s$ is then 1. With fewer ties, $v_b$ alone is used, with its size effect.'
  ar: 'تؤخذ الكبرى فقط إذا بلغت الكانات الحد الأدنى، ويكون $\lambda_s$ عندئذ 1. وإن قلت عنه استخدم $v_b$ وحده مع أثر الحجم.'
  levant: 'تؤخذ الكبرى فقط إذا بلغت الأساور الحد الأدنى، ويكون $\lambda_s$ عندئذ 1. وإن قلت عنه استخدم $v_b$ وحده مع أثر الحجم.'
aci.biaxial_shear.statement:
  en: 'It is checked where the shear in each direction exceeds half its design strength.'
  ar: 'يفحص إذا تجاوز القص في كل من الاتجاهين نصف مقاومته التصميمية.'
aci.shears_interact.statement:
  en: 'It is asked where the section carries shear in both directions.'
  ar: 'يبحث هذا إذا تعرض القطاع لقص في الاتجاهين.'
  levant: 'يبحث هذا إذا تعرض المقطع لقص في الاتجاهين.'
aci.shear_ratio_sum.statement:
  en: 'Each direction''s shear is divided by its own design strength.'
  ar: 'يقسم قص كل اتجاه على مقاومته التصميمية.'
aci.tension_lap.statement:
  en: 'It counts if the gross section has tension anywhere, if $f_y$ exceeds 550 MPa (5600 kgf/cm², 80000 psi), or if the column has the detailing of a special frame.'
  ar: 'تعتبر إذا وجد شد في أي موضع من القطاع الكلي، أو تجاوز $f_y$ القيمة $550\,\mathrm{MPa}\ (5600\,\mathrm{kgf/cm^2},\ 80000\,\mathrm{psi})$، أو كانت للعمود تفاصيل الإطار الخاص.'
  levant: 'تعتبر إذا وجد شد في أي موضع من المقطع الكلي، أو تجاوز $f_y$ القيمة $550\,\mathrm{MPa}\ (5600\,\mathrm{kgf/cm^2},\ 80000\,\mathrm{psi})$، أو كانت للعمود تفاصيل الإطار الخاص.'
aci.own.seismic.lap_fit.statement:
  en: 'The lap must fit within the middle 0.5 of the lesser clear height. If it does not, a column fails where its bars are said to be lapped or are chosen by calcdoc, and is otherwise not checked.'
  ar: 'يجب أن تقع الوصلة في الجزء الأوسط بطول 0.5 من الارتفاع الصافي الأصغر. وإن لم يتسع لها فالعمود غير آمن إذا نص المشروع على الوصلات أو اختار البرنامج التسليح، وإلا لم يفحص.'
  levant: 'يجب أن تقع الوصلة في الجزء الأوسط بطول 0.5 من الارتفاع الصافي الأصغر. وإن لم يتسع لها فالعمود غير محقق إذا نص المشروع على الوصلات أو اختار البرنامج التسليح، وإلا لم يفحص.'
aci.own.seismic.lap_too_long.statement:
  en: 'This is said where the lap exceeds 0.5 of the clear height, and the project does not say how its bars are joined.'
  ar: 'يذكر هذا إذا تجاوزت الوصلة 0.5 من الارتفاع الصافي ولم يبين المشروع طريقة وصل الأسياخ.'
  levant: 'يذكر هذا إذا تجاوزت الوصلة 0.5 من الارتفاع الصافي ولم يبين المشروع طريقة وصل القضبان.'
aci.capped_concrete.statement:
  en: 'Shear and bond use no more than 68.89 MPa (702.25 kgf/cm², 10000 psi), which limits $\sqrt{f''_c}$.'
  ar: 'لا يستخدم في القص والتماسك أكثر من $68.89\,\mathrm{MPa}\ (702.25\,\mathrm{kgf/cm^2},\ 10000\,\mathrm{psi})$، وهو ما يحد $\sqrt{f''_c}$.'
aci.capped_yield.statement:
  en: 'A stronger steel counts with the value shown. That is 420 MPa (4200 kgf/cm², 60000 psi) for ties in shear, and 690 MPa (7000 kgf/cm², 100000 psi) for spirals and confining hoops. An edition that allows 550 MPa (5600 kgf/cm², 80000 psi) in special frames allows it for their ties in shear too, and limits $f_y$ to it in $P_o$.'
  ar: 'يحسب التسليح الأقوى بالقيمة المبينة، وهي $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$ للكانات في القص، و $690\,\mathrm{MPa}\ (7000\,\mathrm{kgf/cm^2},\ 100000\,\mathrm{psi})$ للحلزون وكانات الحصر. والإصدار الذي يسمح بالقيمة $550\,\mathrm{MPa}\ (5600\,\mathrm{kgf/cm^2},\ 80000\,\mathrm{psi})$ في الإطارات الخاصة يسمح بها في قصها أيضا، ويحد بها $f_y$ في $P_o$.'
  levant: 'يحسب التسليح الأقوى بالقيمة المبينة، وهي $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$ للأساور في القص، و $690\,\mathrm{MPa}\ (7000\,\mathrm{kgf/cm^2},\ 100000\,\mathrm{psi})$ للحلزون وأساور الحصر. والإصدار الذي يسمح بالقيمة $550\,\mathrm{MPa}\ (5600\,\mathrm{kgf/cm^2},\ 80000\,\mathrm{psi})$ في الإطارات الخاصة يسمح بها في قصها أيضا، ويحد بها $f_y$ في $P_o$.'
aci.own.detailing.bar_count.statement:
  en: '6 within a spiral, and 4 within ties, circular ones included.'
  ar: 'ستة داخل الحلزون، وأربعة داخل الكانات ولو كانت دائرية.'
  levant: 'ستة داخل الحلزون، وأربعة داخل الأساور ولو كانت دائرية.'
aci.own.material.concrete_modulus.statement:
  en: 'The form with $w_c$ is used where the project gives a density. A modulus that it gives replaces both.'
  ar: 'تستخدم صيغة $w_c$ إذا أعطى المشروع الكثافة. وإذا أعطى معامل المرونة حل محل الصيغتين.'
  levant: 'تستخدم صيغة $w_c$ إذا أعطى المشروع الكثافة. وإذا أعطى عامل المرونة حل محل الصيغتين.'
aci.lightweight.statement:
  en: 'It applies at a density of up to 2160 kg/m³ (135 lb/ft³), whatever the aggregate. Otherwise $\lambda$ is 1.'
  ar: 'يطبق إذا لم تتجاوز الكثافة $2160\,\mathrm{kg/m^3}\ (135\,\mathrm{lb/ft^3})$، أيا كان الركام. وإلا فإن $\lambda$ يساوي 1.'
aci.own.detailing.cover.statement:
  en: 'The least value holds indoors, and the greatest for concrete cast against the ground. In weather, water, soil or corrosive surroundings, ties of up to 16 mm take the least value, and larger ones the middle value.'
  ar: 'القيمة الصغرى داخل المبنى، والكبرى عند الصب على التربة مباشرة. ومع العوامل الجوية أو الماء أو التربة أو الوسط المسبب للصدأ تؤخذ الصغرى للكانات حتى قطر $16\,\mathrm{mm}$ والوسطى لما فوقه.'
  levant: 'القيمة الصغرى داخل المبنى، والكبرى عند الصب على التربة مباشرة. ومع العوامل الجوية أو الماء أو التربة أو الوسط المسبب للصدأ تؤخذ الصغرى للأساور حتى قطر $16\,\mathrm{mm}$ والوسطى لما فوقه.'
aci.own.detailing.cover_to_bars.statement:
  en: 'In weather, water, soil or corrosive surroundings, bars of up to 16 mm take the lesser value, and larger ones the greater.'
  ar: 'مع العوامل الجوية أو الماء أو التربة أو الوسط المسبب للصدأ تؤخذ القيمة الصغرى للأسياخ حتى قطر $16\,\mathrm{mm}$ والكبرى لما فوقه.'
  levant: 'مع العوامل الجوية أو الماء أو التربة أو الوسط المسبب للصدأ تؤخذ القيمة الصغرى للقضبان حتى قطر $16\,\mathrm{mm}$ والكبرى لما فوقه.'
aci.reduction.statement:
  en: '$\phi_c$ is 0.75 with a spiral and 0.65 with ties. $\phi$ rises in a straight line from it at the yield strain to 0.9 at $\epsilon_{tc}$. An edition that fixes $\epsilon_{tc}$ takes 0.005, unless the steel yields later than that.'
  ar: 'المعامل $\phi_c$ يساوي 0.75 مع الحلزون و 0.65 مع الكانات. ويزداد $\phi$ خطيا منه عند بدء الخضوع إلى 0.9 عند $\epsilon_{tc}$. والإصدار الذي يثبت $\epsilon_{tc}$ يأخذه 0.005، ما لم يتأخر الخضوع عن ذلك.'
  levant: 'العامل $\phi_c$ يساوي 0.75 مع الحلزون و 0.65 مع الأساور. ويزداد $\phi$ خطيا منه عند بدء السيلان إلى 0.9 عند $\epsilon_{tc}$. والإصدار الذي يثبت $\epsilon_{tc}$ يأخذه 0.005، ما لم يتأخر السيلان عن ذلك.'
aci.tension_controlled.statement:
  en: '$\epsilon_t$ is the strain of the furthest bar. An edition that fixes $\epsilon_{tc}$ takes 0.005, unless the steel yields later than that.'
  ar: 'الرمز $\epsilon_t$ هو الانفعال في أبعد سيخ. والإصدار الذي يثبت $\epsilon_{tc}$ يأخذه 0.005، ما لم يتأخر الخضوع عن ذلك.'
  levant: 'الرمز $\epsilon_t$ هو التشوه النسبي في أبعد قضيب. والإصدار الذي يثبت $\epsilon_{tc}$ يأخذه 0.005، ما لم يتأخر السيلان عن ذلك.'
aci.block_ratio.statement:
  en: 'It is 0.85 up to $f''_c$ of 28 MPa (280 kgf/cm², 4000 psi), and 0.65 from 55 MPa (560 kgf/cm², 8000 psi). The formula holds between them.'
  ar: 'يساوي 0.85 حتى مقاومة $28\,\mathrm{MPa}\ (280\,\mathrm{kgf/cm^2},\ 4000\,\mathrm{psi})$، ويساوي 0.65 ابتداء من $55\,\mathrm{MPa}\ (560\,\mathrm{kgf/cm^2},\ 8000\,\mathrm{psi})$. وتسري المعادلة بينهما.'
aci.axial_cap.statement:
  en: 'The form with 0.85 and $\phi_c = 0.75$ is for a spiral, and that with 0.8 and $\phi_c = 0.65$ for ties.'
  ar: 'صيغة 0.85 مع $\phi_c = 0.75$ للحلزون، وصيغة 0.8 مع $\phi_c = 0.65$ للكانات.'
  levant: 'صيغة 0.85 مع $\phi_c = 0.75$ للحلزون، وصيغة 0.8 مع $\phi_c = 0.65$ للأساور.'
aci.tie_gap.statement:
  en: 'The clear distance is at least 4/3 of the aggregate''s size. The value shown is for a project that gives no size.'
  ar: 'لا تقل المسافة الصافية عن $4/3$ من مقاس الركام. والقيمة المبينة لمشروع لم يحدد المقاس.'
aci.seismic.hoop_gap.statement:
  en: 'In the end zones too, the clear distance is at least 4/3 of the aggregate''s size. The value shown is for a project that gives no size.'
  ar: 'في منطقتي التكثيف أيضا لا تقل المسافة الصافية عن $4/3$ من مقاس الركام. والقيمة المبينة لمشروع لم يحدد المقاس.'
aci.least_spiral_gap.statement:
  en: 'The size of aggregate shown is taken where the project gives none.'
  ar: 'يؤخذ مقاس الركام المبين إذا لم يحدده المشروع.'
aci.own.detailing.tie_size.statement:
  en: 'The smaller tie serves for main bars of up to 32.3 mm, and the larger for any above that.'
  ar: 'القطر الأصغر للأسياخ الطولية حتى قطر $32.3\,\mathrm{mm}$، والأكبر لما فوقه.'
  levant: 'القطر الأصغر للقضبان الطولية حتى قطر $32.3\,\mathrm{mm}$، والأكبر لما فوقه.'
aci.bars_far_apart.statement:
  en: 'It is judged on each face that has more than 2 bars, by the clear distance between neighbours.'
  ar: 'يحكم بذلك في كل وجه فيه أكثر من سيخين، بالمسافة الصافية بين المتجاورين.'
  levant: 'يحكم بذلك في كل وجه فيه أكثر من قضيبين، بالمسافة الصافية بين المتجاورين.'
aci.own.detailing.legs.statement:
  en: 'On a face with more than 2 bars, every bar needs a leg if they are far apart. Otherwise the corners and every other bar do: half the bars, rounded down, and one more. Bars on one ring need none.'
  ar: 'في الوجه الذي فيه أكثر من سيخين يلزم فرع لكل سيخ إذا تباعدت الأسياخ. وإلا ربط الركنان وسيخ من كل اثنين، أي نصف العدد مقربا إلى الأقل زائدا واحدا. ولا تلزم أفرع للأسياخ الموزعة على حلقة واحدة.'
  levant: 'في الوجه الذي فيه أكثر من قضيبين يلزم فرع لكل قضيب إذا تباعدت القضبان. وإلا ربط الركنان وقضيب من كل اثنين، أي نصف العدد مقربا إلى الأقل زائدا واحدا. ولا تلزم أفرع للقضبان الموزعة على حلقة واحدة.'
aci.seismic.ordinary_ties.statement:
  en: 'In the joint they are no further apart than in the column, nor than 200 mm (20 cm, 8 in).'
  ar: 'لا تزيد المسافة بينها في العقدة على مسافتها في العمود، ولا على $200\,\mathrm{mm}\ (20\,\mathrm{cm},\ 8\,\mathrm{in})$.'
aci.seismic.lightweight.statement:
  en: 'It applies to any concrete whose $\lambda$ is under 1.'
  ar: 'يطبق كلما كان $\lambda$ أقل من 1.'
aci.seismic.deep_beam.statement:
  en: 'This is said in an intermediate or ordinary frame, of the deepest beam at the joint.'
  ar: 'يذكر هذا في الإطار المتوسط أو العادي، حسب أكبر عمق للكمرات عند العقدة.'
  levant: 'يذكر هذا في الإطار المتوسط أو العادي، حسب أكبر عمق للجوائز عند العقدة.'
aci.own.seismic.end_spacing_limit.statement:
  en: '$d_b$ is the smallest bar. In a special frame $n_d$ is 6. An edition that spaces hoops by grade takes 5 for $f_y$ above 420 MPa (4200 kgf/cm², 60000 psi), and in an intermediate frame then takes the form with $6 d_b$.'
  ar: 'القطر $d_b$ لأصغر سيخ. وفي الإطار الخاص $n_d$ يساوي 6. والإصدار الذي يربط المسافة برتبة التسليح يأخذ 5 إذا تجاوز $f_y$ القيمة $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$، ويأخذ عندئذ في الإطار المتوسط صيغة $6 d_b$.'
  levant: 'القطر $d_b$ لأصغر قضيب. وفي الإطار الخاص $n_d$ يساوي 6. والإصدار الذي يربط المسافة برتبة التسليح يأخذ 5 إذا تجاوز $f_y$ القيمة $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$، ويأخذ عندئذ في الإطار المتوسط صيغة $6 d_b$.'
aci.own.seismic.middle_spacing_limit.statement:
  en: '$d_b$ is the smallest bar, and $n_d$ is 6. An edition that spaces hoops by grade takes 5 for $f_y$ above 420 MPa (4200 kgf/cm², 60000 psi), except in a column outside the lateral system that stays within its strength.'
  ar: 'القطر $d_b$ لأصغر سيخ، و $n_d$ يساوي 6. والإصدار الذي يربط المسافة برتبة التسليح يأخذ 5 إذا تجاوز $f_y$ القيمة $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$، إلا لعمود خارج جملة مقاومة الزلازل لا تتجاوز مقاومته.'
  levant: 'القطر $d_b$ لأصغر قضيب، و $n_d$ يساوي 6. والإصدار الذي يربط المسافة برتبة التسليح يأخذ 5 إذا تجاوز $f_y$ القيمة $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$، إلا لعمود خارج جملة مقاومة الزلازل لا تتجاوز مقاومته.'
aci.own.seismic.design_shear.statement:
  en: '$V_p$ is the shear at hinging, and $V_u$ that of the analysis. A special frame, and a column outside the lateral system, take probable moments with $1.25 f_y$, limited by the beams''. Other frames take nominal moments, and need not exceed $V_\Omega$, the shear with overstrength, unless the column is short.'
  ar: 'القص $V_p$ عند تكون المفاصل، و $V_u$ من التحليل. وللإطار الخاص والعمود الخارج عن جملة مقاومة الزلازل تؤخذ العزوم المحتملة بإجهاد $1.25 f_y$ ولا تتجاوز ما تنقله الكمرات. ولغيرهما العزوم الاسمية، ولا يلزم تجاوز قص المقاومة الزائدة $V_\Omega$ إلا في العمود القصير.'
  levant: 'القص $V_p$ عند تكون المفاصل، و $V_u$ من التحليل. وللإطار الخاص والعمود الخارج عن جملة مقاومة الزلازل تؤخذ العزوم المحتملة بإجهاد $1.25 f_y$ ولا تتجاوز ما تنقله الجوائز. ولغيرهما العزوم الاسمية، ولا يلزم تجاوز قص المقاومة الزائدة $V_\Omega$ إلا في العمود القصير.'
aci.own.seismic.hinge_shear.statement:
  en: 'Probable moments take $1.25 f_y$, and nominal ones $f_y$, with no reduction factor. A free end has none.'
  ar: 'تحسب العزوم المحتملة بإجهاد $1.25 f_y$ والاسمية بإجهاد $f_y$، بلا معامل تخفيض. ولا عزم عند الطرف الحر.'
  levant: 'تحسب العزوم المحتملة بإجهاد $1.25 f_y$ والاسمية بإجهاد $f_y$، بلا عامل تخفيض. ولا عزم عند الطرف الحر.'
aci.seismic.light_roof.statement:
  en: 'It is asked at the top of a column with none above it, where the columns do not reach 1.2 times the beams'' strength or that is not known. The threshold is $A_g f''_c / 10$.'
  ar: 'يبحث هذا أعلى عمود لا عمود فوقه، إذا لم تبلغ مقاومة الأعمدة 1.2 من مقاومة الكمرات أو لم يعرف ذلك. والحد هو $A_g f''_c / 10$.'
  levant: 'يبحث هذا أعلى عمود لا عمود فوقه، إذا لم تبلغ مقاومة الأعمدة 1.2 من مقاومة الجوائز أو لم يعرف ذلك. والحد هو $A_g f''_c / 10$.'
aci.own.seismic.waived.statement:
  en: 'The strong-column rule''s 1.2 is waived where the greatest seismic axial force is under $0.1 A_g f''_c$.'
  ar: 'يعفى من النسبة 1.2 بين الأعمدة والكمرات إذا قلت أكبر قوة محورية في الزلزال عن $0.1 A_g f''_c$.'
  levant: 'يعفى من النسبة 1.2 بين الأعمدة والجوائز إذا قلت أكبر قوة محورية في الزلزال عن $0.1 A_g f''_c$.'
aci.own.seismic.strong_column.statement:
  en: 'It is checked at each joint of a special frame, in each plane, with nominal strengths: the columns must reach 1.2 times the beams''. An edition may waive it at the roof, under an axial force of less than $0.1 A_g f''_c$.'
  ar: 'يفحص عند كل عقدة في الإطار الخاص وفي كل مستوى بالمقاومات الاسمية، فيجب أن تبلغ الأعمدة 1.2 من مقاومة الكمرات. وقد يعفي منه الإصدار عند السطح إذا قلت القوة المحورية عن $0.1 A_g f''_c$.'
  levant: 'يفحص عند كل عقدة في الإطار الخاص وفي كل مستوى بالمقاومات الاسمية، فيجب أن تبلغ الأعمدة 1.2 من مقاومة الجوائز. وقد يعفي منه الإصدار عند السطح إذا قلت القوة المحورية عن $0.1 A_g f''_c$.'
aci.seismic.held_spacing.statement:
  en: 'The lesser limit holds where the axial force is heavy or the concrete strong, so that every bar must be held. Otherwise the greater holds.'
  ar: 'يسري الحد الأصغر إذا كبرت القوة المحورية أو مقاومة الخرسانة فوجب ربط كل سيخ. وإلا سرى الحد الأكبر.'
  levant: 'يسري الحد الأصغر إذا كبرت القوة المحورية أو مقاومة البيتون فوجب ربط كل قضيب. وإلا سرى الحد الأكبر.'
aci.seismic.half_ratio.statement:
  en: 'A column outside the lateral system that stays within its strength needs 0.5 of the greatest ratio, and only under a heavy load.'
  ar: 'العمود الخارج عن جملة مقاومة الزلازل الذي لا تتجاوز مقاومته يلزمه 0.5 من أكبر نسبة، وذلك عند الحمل الكبير فقط.'
seismic.required_ratio.statement:
  en: 'It is the greatest of the ratios that apply.'
  ar: 'هي أكبر النسب التي تنطبق.'
aci.seismic.ratio_under_load.statement:
  en: 'It applies only where the axial force is heavy or the concrete strong. The form with $k_n$ is a rectangle''s, and the other a circle''s.'
  ar: 'تطبق فقط إذا كبرت القوة المحورية أو مقاومة الخرسانة. وصيغة $k_n$ للمستطيل، والأخرى للدائرة.'
  levant: 'تطبق فقط إذا كبرت القوة المحورية أو مقاومة البيتون. وصيغة $k_n$ للمستطيل، والأخرى للدائرة.'
aci.own.seismic.hoop_ratio.statement:
  en: 'The form with 0.45 is a circle''s, and that with 0.3 a rectangle''s.'
  ar: 'صيغة 0.45 للدائرة، وصيغة 0.3 للمستطيل.'
aci.seismic.held_bars_factor.statement:
  en: '$n_l$ counts the bars that legs hold round the perimeter: 2 for each leg, less the 4 corners that are counted twice.'
  ar: 'العدد $n_l$ للأسياخ التي تربطها الأفرع على المحيط، وهو اثنان لكل فرع، ناقصا 4 للأركان المحسوبة مرتين.'
  levant: 'العدد $n_l$ للقضبان التي تربطها الأفرع على المحيط، وهو اثنان لكل فرع، ناقصا 4 للأركان المحسوبة مرتين.'
aci.seismic.carries_wall.statement:
  en: 'It is asked of a column under a discontinued wall. In any frame, the hoops in a joint are at most 200 mm (20 cm, 8 in) apart.'
  ar: 'يبحث هذا للعمود الواقع تحت جدار منقطع. وفي كل إطار لا تزيد المسافة بين الكانات في العقدة على $200\,\mathrm{mm}\ (20\,\mathrm{cm},\ 8\,\mathrm{in})$.'
  levant: 'يبحث هذا للعمود الواقع تحت جدار منقطع. وفي كل إطار لا تزيد المسافة بين الأساور في العقدة على $200\,\mathrm{mm}\ (20\,\mathrm{cm},\ 8\,\mathrm{in})$.'
aci.seismic.deep_cover.statement:
  en: 'This is said where the cover outside the hoops exceeds 100 mm (10 cm, 4 in).'
  ar: 'يذكر هذا إذا تجاوز الغطاء خارج الكانات $100\,\mathrm{mm}\ (10\,\mathrm{cm},\ 4\,\mathrm{in})$.'
  levant: 'يذكر هذا إذا تجاوز الغطاء خارج الأساور $100\,\mathrm{mm}\ (10\,\mathrm{cm},\ 4\,\mathrm{in})$.'
aci.own.seismic.light_load.statement:
  en: 'The axial force is the least of the seismic combinations, and the threshold is $A_g f''_c / 20$.'
  ar: 'القوة المحورية هي الصغرى في تراكيب الزلازل، والحد هو $A_g f''_c / 20$.'
aci.seismic.passing_bars.statement:
  en: '$n_d$ is 20, or 26 for beam bars above 420 MPa (4200 kgf/cm², 60000 psi). In lightweight concrete it is 26, or $20/0.75 = 26.6667$ in an edition that divides by $\lambda$.'
  ar: 'العدد $n_d$ يساوي 20، أو 26 إذا تجاوز إجهاد خضوع تسليح الكمرات $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$. ومع الركام الخفيف يساوي 26، أو $20/0.75 = 26.6667$ في الإصدار الذي يقسم على $\lambda$.'
  levant: 'العدد $n_d$ يساوي 20، أو 26 إذا تجاوز إجهاد سيلان تسليح الجوائز $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$. ومع الركام الخفيف يساوي 26، أو $20/0.75 = 26.6667$ في الإصدار الذي يقسم على $\lambda$.'
aci.seismic.strong_in_lightweight.statement:
  en: 'The joint fails if such a bar''s $f_y$ exceeds 420 MPa (4200 kgf/cm², 60000 psi).'
  ar: 'تعد العقدة غير آمنة إذا تجاوز إجهاد الخضوع لهذه الأسياخ $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$.'
  levant: 'تعد العقدة غير محققة إذا تجاوز إجهاد السيلان لهذه القضبان $420\,\mathrm{MPa}\ (4200\,\mathrm{kgf/cm^2},\ 60000\,\mathrm{psi})$.'
aci.seismic.joint_stress.statement:
  en: 'The five forms are in rising order. An edition that rates a joint by continuity starts at the first, and goes up one for each of a column beyond, a beam beyond and two confining cross beams. Any other starts at the second, and goes up one for each confined pair of opposite faces. An ordinary frame goes up one more, so by 4 at most and others by 3. A beam confines a face if it covers 0.75 of it.'
  ar: 'الصيغ الخمس مرتبة تصاعديا. فالإصدار الذي يصنف العقدة بالاستمرار يبدأ بالأولى ويصعد درجة لكل من استمرار العمود واستمرار الكمرات والحصر العرضي من الجهتين. وغيره يبدأ بالثانية ويصعد درجة لكل وجهين متقابلين محصورين. ويصعد الإطار العادي درجة أخرى، فأقصى الصعود 4 درجات له و 3 لغيره. والوجه محصور إذا غطت الكمرات 0.75 منه.'
  levant: 'الصيغ الخمس مرتبة تصاعديا. فالإصدار الذي يصنف العقدة بالاستمرار يبدأ بالأولى ويصعد درجة لكل من استمرار العمود واستمرار الجوائز والحصر العرضي من الجهتين. وغيره يبدأ بالثانية ويصعد درجة لكل وجهين متقابلين محصورين. ويصعد الإطار العادي درجة أخرى، فأقصى الصعود 4 درجات له و 3 لغيره. والوجه محصور إذا غطت الجوائز 0.75 منه.'
aci.own.seismic.joint_strength.statement:
  en: '$\phi$ is 0.85 in a special frame, and 0.75 in any other.'
  ar: 'المعامل $\phi$ يساوي 0.85 في الإطار الخاص و 0.75 في غيره.'
  levant: 'العامل $\phi$ يساوي 0.85 في الإطار الخاص و 0.75 في غيره.'
aci.seismic.hook_length.statement:
  en: 'It is for the largest bar of a beam that ends in a special frame''s joint. The form with 0.75 is for lightweight concrete.'
  ar: 'يحسب لأكبر سيخ في الكمرات المنتهية في عقدة إطار خاص. وصيغة 0.75 للركام الخفيف.'
  levant: 'يحسب لأكبر قضيب في الجوائز المنتهية في عقدة إطار خاص. وصيغة 0.75 للركام الخفيف.'
aci.seismic.hooked_bars.statement:
  en: 'A beam''s bars are taken as hooked if it is the only one in its plane, unless the project says otherwise.'
  ar: 'تعد أسياخ الكمرات منتهية بخطاف إذا جاءت العقدة من جهة واحدة، ما لم ينص المشروع على غير ذلك.'
  levant: 'تعد قضبان الجوائز منتهية بخطاف إذا جاءت العقدة من جهة واحدة، ما لم ينص المشروع على غير ذلك.'
aci.own.shear.design_strength.statement:
  en: '$\phi$ is 0.75. For the shear at hinging in a special frame it is 0.6 where $V_n$ is under the shear at the nominal moments.'
  ar: 'المعامل $\phi$ يساوي 0.75. وفي قص تكون المفاصل بالإطار الخاص يساوي 0.6 إذا قل $V_n$ عن القص عند العزوم الاسمية.'
  levant: 'العامل $\phi$ يساوي 0.75. وفي قص تكون المفاصل بالإطار الخاص يساوي 0.6 إذا قل $V_n$ عن القص عند العزوم الاسمية.'
aci.seismic.no_orthogonal.statement:
  en: 'This is said where a standard set adds under 0.3 of the other direction, in category C or above, or with no category.'
  ar: 'يذكر هذا إذا أضافت التراكيب القياسية أقل من 0.3 من الاتجاه الآخر، في الفئة C فما فوقها أو إذا لم تذكر الفئة.'
aci.seismic.category.statement:
  en: 'An ordinary frame is allowed up to category B, and an intermediate one up to C.'
  ar: 'يسمح بالإطار العادي حتى الفئة B، وبالمتوسط حتى الفئة C.'
aci.seismic.under_wall.statement:
  en: 'The column''s strength is checked again in the seismic combinations, with the overstrength factor in place of redundancy.'
  ar: 'يعاد فحص مقاومة العمود في تراكيب الزلازل، بمعامل المقاومة الزائدة بدل معامل الوفرة.'
  levant: 'يعاد فحص مقاومة العمود في تراكيب الزلازل، بعامل المقاومة الزائدة بدل عامل الوفرة.'
aci.own.seismic.bars_pull.statement:
  en: '$k_y$ is 1.25 in a special frame, and 1 in any other.'
  ar: 'المعامل $k_y$ يساوي 1.25 في الإطار الخاص و 1 في غيره.'
  levant: 'العامل $k_y$ يساوي 1.25 في الإطار الخاص و 1 في غيره.'
