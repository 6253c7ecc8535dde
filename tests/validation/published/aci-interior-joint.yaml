# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "A design office's note on an interior joint, as github.com/project-alpha-development/concretedesignpy gives it"
values:
  - {label: "Vu, kN", value: 1775, at: columns/C1/seismic/about_x/top/joint_shear}
  - label: "φVn, kN"
    value: 2753
    at: columns/C1/seismic/about_x/top/joint_capacity
    because:
      en: The note takes the joint as confined, but its beams cover less than three quarters of each face.
      ar: تعد المذكرة العقدة مطوقة، مع أن كمراتها تغطي أقل من ثلاثة أرباع كل وجه.
