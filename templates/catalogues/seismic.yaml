# Design for earthquakes: what all codes share.
notice.redundancy_assumed:
  en: "The redundancy factor is taken as {factor}. Give 'redundancy' under 'seismic' if less is justified."
  ar: "أخذ معامل التكرارية مساويا {factor}. اذكر redundancy ضمن seismic إذا جاز أقل من ذلك."
combinations.unsigned:
  en: "The forces of {cases} have no signs. The axial force and each bending act with either sign, in double curvature."
  ar: "قوى الحالات {cases} بلا إشارات. تؤخذ القوة المحورية وكل من العزمين بالإشارتين، وبانحناء مزدوج."
combinations.seismic:
  en: "Each earthquake case is multiplied by {redundancy}, and acts with {orthogonal} of the other direction's, with all signs. The vertical component adds {vertical} to the factor on dead load, or takes it away."
  ar: "تضرب كل حالة زلزال في {redundancy}، وتؤثر مع {orthogonal} من زلزال الاتجاه الآخر بجميع الإشارات. وتضيف المركبة الرأسية {vertical} إلى معامل الحمل الميت أو تطرحها منه."
