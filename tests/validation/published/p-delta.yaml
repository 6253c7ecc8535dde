# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "Jiravacharadet, Advanced RC Structures: Slender Column 3"
values:
  - label: "θ, lowest storey"
    value: 0.06912
    at: storeys/L1/along_x/theta
    because: &theta
      en: The published θ takes the floor's elevation and force for the storey's height and shear, and divides elastic drifts by Cd.
      ar: يستخدم المرجع منسوب السقف وقوته بدلا من ارتفاع الدور وقوة القص فيه، ويقسم الإزاحات المرنة على معامل تكبير الإزاحة.
  - {label: "θmax", value: 0.2, at: storeys/L1/along_x/theta_max}
  - label: "Second-order drift, cm"
    value: 1.96
    at: storeys/L1/along_x/drift_second_order
    because: &cycles
      en: The published iteration loads each storey with one floor's weight, and stops at its second cycle.
      ar: يحمل المرجع كل دور بوزن سقف واحد، ويتوقف عند الدورة الثانية.
