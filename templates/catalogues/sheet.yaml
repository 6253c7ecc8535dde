# A column's one page.
sheet.deciding.pass:
  en: Closest check
  ar: الأقرب لحده
sheet.deciding.fail:
  en: Worst check
  ar: الأشد تجاوزاً
sheet.deciding.not_checked:
  en: Left open
  ar: البند المعلق
sheet.fails_around:
  en: Its own checks hold, but another that bears on it fails
  ar: اشتراطاته مستوفاة، لكن اشتراطاً يتعلق به غير آمن
sheet.count:
  en: Columns like it
  ar: عدد الأعمدة
sheet.tie_steel:
  en: Tie steel
  ar: صلب الكانات
  levant: فولاذ الأساور
sheet.lap:
  en: Lap needed
  ar: طول الوصلة
  levant: طول التراكب
sheet.combination:
  en: Governs strength
  ar: التركيب الحاكم
sheet.turned:
  en: Axes turned by
  ar: دوران المحاور
sheet.axial:
  en: Axial force
  ar: القوة المحورية
sheet.moment:
  en: Moment with it
  ar: العزم المصاحب
sheet.bending:
  en: Bending about
  ar: الانحناء حول
  levant: الانعطاف حول
sheet.frame:
  en: Frame
  ar: الإطار
sheet.frame.braced:
  en: Braced
  ar: مقيد
  levant: مسند
sheet.frame.sway:
  en: Sway
  ar: غير مقيد
  levant: منزاح
sheet.frame.leaning:
  en: Leaning
  ar: مستند
sheet.frame.cantilever:
  en: Cantilever
  ar: كابولي
  levant: ظفر
sheet.frame.restrained:
  en: Restrained
  ar: ممسوك
sheet.frame.not_checked:
  en: Not checked
  ar: لم يراجع
sheet.clear_height:
  en: Clear height
  ar: الارتفاع الصافي
sheet.length_factor:
  en: Length factor
  ar: معامل الطول
  levant: عامل الطول
sheet.slenderness:
  en: Slenderness
  ar: النحافة
sheet.slenderness_limit:
  en: Short up to
  ar: حد القصير
sheet.top:
  en: Top moment
  ar: العزم العلوي
sheet.bottom:
  en: Bottom moment
  ar: العزم السفلي
sheet.middle:
  en: Between the ends
  ar: بين الطرفين
sheet.sway_magnifier:
  en: Sway magnifier
  ar: تكبير الإزاحة
sheet.magnifier:
  en: Magnifier
  ar: معامل التكبير
  levant: عامل التكبير
sheet.added_moment:
  en: Added moment
  ar: العزم الإضافي
sheet.minimum_moment:
  en: Least moment
  ar: العزم الأدنى
sheet.design_moment:
  en: Design moment
  ar: عزم التصميم
sheet.sides:
  en: Demand and limit
  ar: القيمة والحد
sheet.no_shear:
  en: No shear
  ar: لا يوجد قص
sheet.short:
  en: Short column
  ar: عمود قصير
sheet.in_tension:
  en: In tension
  ar: معرض للشد
sheet.unstable:
  en: Unstable
  ar: غير مستقر
sheet.couplers:
  en: Couplers
  ar: وصلات ميكانيكية
