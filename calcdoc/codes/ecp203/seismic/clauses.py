"""The clauses cited. The one source is another program, which reads the edition of 2020."""

from calcdoc.sheet.clauses import Clause, Sourcing

_EDITION = "ECP 203-2020"

END_ZONE = Clause("6-8-1-3", Sourcing.IMPLEMENTATION, _EDITION)
LIMITED = Clause("6-8-2-2-3", Sourcing.IMPLEMENTATION, _EDITION)
ADEQUATE = Clause("6-8-2-3-2", Sourcing.IMPLEMENTATION, _EDITION)
HOOP_AREA = Clause("Eq. 6-63", Sourcing.IMPLEMENTATION, _EDITION)
RECALLED = Clause("6-8", Sourcing.MEMORY)
JOINTS = Clause("6-6", Sourcing.MEMORY)
