source: "JRC 89037, Eurocode 2: Background and Applications, column B2, as transcribed in swiftugandan/structural-workbench"
values:
  - {label: "l0/l", value: 0.775, at: columns/B2/combinations/U/about_x/k}
  - label: "λ"
    value: 22.5
    at: columns/B2/combinations/U/about_x/slenderness
    because:
      en: "A slip: its own l0 of 3100 mm over i = 144.3 mm is 21.5."
      ar: "خطأ حسابي: طوله الفعال 3100 mm على نصف قطر القصور 144.3 mm يعطي 21.5."
  - label: "NEd·ei, kN·m"
    value: 43.84
    at: columns/B2/combinations/U/about_x/M_imperfection
    because:
      en: "It takes ei from the clear height, in place of the effective length."
      ar: "يحسب لامركزية عيوب التنفيذ من الارتفاع الصافي بدلا من الطول الفعال."
  - label: "NEd·e0, kN·m"
    value: 109.6
    at: columns/B2/combinations/U/about_x/M_min
    because:
      en: "It takes h/20, in place of the greater of h/30 and 20 mm."
      ar: "يأخذ h/20 بدلا من الأكبر من h/30 و20 mm."
