# Section 6-8 of ECP 203. The Arabic is model-written.
ecp.seismic.unconfirmed:
  en: The rules for earthquakes come from another program's reading of the edition of 2020, or from memory. None is confirmed, for that edition or any other.
  ar: قواعد الزلازل مأخوذة من قراءة برنامج آخر لطبعة 2020 أو من الذاكرة. ولم يتأكد أي منها لتلك الطبعة أو لغيرها.
ecp.seismic.bars_on_face:
  en: Bars on a face
  ar: عدد الأسياخ في الوجه
  levant: عدد القضبان في الوجه
ecp.seismic.bars_on_face.remedy:
  en: Use at least three bars on each face.
  ar: استخدم ثلاثة أسياخ على الأقل في كل وجه.
  levant: استخدم ثلاثة قضبان على الأقل في كل وجه.
ecp.seismic.under_wall:
  en: No source gives the rules for a column under a discontinued wall.
  ar: لا يوجد مصدر لقواعد العمود الواقع تحت حائط غير مستمر.
  levant: لا يوجد مصدر لقواعد العمود الواقع تحت جدار غير مستمر.
ecp.seismic.no_shear_rule:
  en: No source gives the code's formula for the shear at the ends' strengths.
  ar: لا يوجد مصدر لمعادلة الكود للقص المقابل لمقاومة الطرفين.
ecp.seismic.no_ratio_rule:
  en: No source confirms the code's ratio of the columns' strength to the beams'.
  ar: لا يوجد مصدر يؤكد نسبة مقاومة الأعمدة إلى مقاومة الكمرات في الكود.
  levant: لا يوجد مصدر يؤكد نسبة مقاومة الأعمدة إلى مقاومة الجوائز في الكود.
ecp.seismic.no_joint_rule:
  en: No source gives the code's coefficients for a joint's shear.
  ar: لا يوجد مصدر لمعاملات الكود لقص العقدة.
ecp.seismic.no_ring_rule:
  en: No source gives the amount of circular hoops.
  ar: لا يوجد مصدر لكمية الكانات الدائرية.
  levant: لا يوجد مصدر لكمية الأساور الدائرية.
