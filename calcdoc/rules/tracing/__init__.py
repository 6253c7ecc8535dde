"""Finds a code's rules, and the constants behind each, by following its procedures' source down every branch.

No project reaches every rule, and a limit is often a number in a procedure, so neither running examples nor listing
objects would do. The edition and the unit system are known here, and whatever a project would give is not.
"""
