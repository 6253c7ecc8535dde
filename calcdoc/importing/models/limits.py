"""The largest model that is read. Each limit is well above a tower of 10,000 columns."""

from calcdoc.importing.tables.faults import TableError, refusal

MOST_LINES = 3_000_000
LONGEST_LINE = 100_000
LONGEST_NAME = 80
MOST_MEMBERS = 500_000
MOST_PANELS = 500_000
MOST_CORNERS = 1000
MOST_STOREYS = 1000
MOST_COMBINATIONS = 2000
DEEPEST_NESTING = 20
MOST_AT_A_JOINT = 100
# In mm. Survey coordinates are large, but a member or a floor is not.
FARTHEST, LONGEST_MEMBER = 1e11, 1e6
# Looks at one part near another, for each part of the model and in all. A building needs under a tenth of these.
LOOKS_PER_PART, FREE_LOOKS = 1000, 2_000_000


def too_many(noun: str, most: int) -> TableError:
    return refusal(f"The model has more than {most:,} {noun}", "Split it into several models")
