"""The blocks `project`, `options`, `report` and `design`."""

from typing import Annotated, Any, Literal, get_origin, get_type_hints

from calcdoc.model.project import Appearance, Options
from calcdoc.parsing.schema.fields import BlockEntry, Chosen, Either, Listed, optional, required
from calcdoc.parsing.schema.sections import MainBar, TieBar
from calcdoc.parsing.schema.values import (
    TEXT,
    Bilingual,
    Colour,
    Count,
    Date,
    Name,
    PlainText,
    Wording,
    literal,
    number,
)


class RevisionEntry(BlockEntry):
    id: Name = required("The revision's letter or number.")
    date: Date | None = optional("Its date, year first.")
    description: Wording | None = optional("What changed.")
    prepared: Wording | None = optional("Who prepared it.")
    checked: Wording | None = optional("Who checked it.")
    approved: Wording | None = optional("Who approved it.")


class FirmEntry(BlockEntry):
    name: Wording | None = optional("The firm's name.")
    logo: PlainText | None = optional("A PNG, JPEG or SVG file, by its path from the project's folder.")


Firm = Annotated[str | Bilingual | FirmEntry, Either(TEXT, Annotated[Any, Chosen({"en", "ar"}, Bilingual, FirmEntry)])]


class ParticularsEntry(BlockEntry):
    name: Wording = required("The project's name, as text or as {en, ar}.")
    number: Wording | None = optional("The job number.")
    client: Wording | None = optional("The owner or client.")
    location: Wording | None = optional("The site.")
    firm: Firm | None = optional("The engineering office: its name, or {name, logo}.")
    revisions: Annotated[list[RevisionEntry], Listed()] | None = optional("Oldest first; the last is the current one.")
    notes: Annotated[list[Wording], Listed()] | None = optional("Your own notes, printed in the report.")


_HINTS = get_type_hints(Options) | get_type_hints(Appearance)
_OPTIONS = {name: literal(words) for name, words in _HINTS.items() if get_origin(words) is Literal}


class OptionsEntry(BlockEntry):
    stiffness: Annotated[str, _OPTIONS["stiffness"]] = optional(
        "The formula for a column's flexural stiffness EI.", Options.stiffness
    )
    sway_magnifier: Annotated[str, _OPTIONS["sway_magnifier"]] = optional(
        "How sway moments are magnified.", Options.sway_magnifier
    )
    gyration: Annotated[str, _OPTIONS["gyration"]] = optional(
        "The radius of gyration: exact, or 0.3h and 0.25D.", Options.gyration
    )
    moment_signs: Annotated[str, _OPTIONS["moment_signs"]] = optional(
        "With member_end, bottom moments are negated on reading.", Options.moment_signs
    )
    second_order_limit: Annotated[str, _OPTIONS["second_order_limit"]] = optional(
        "Where the limit on second-order moments is judged.", Options.second_order_limit
    )
    second_order: Annotated[str, _OPTIONS["second_order"]] = optional(
        "Eurocode's method for slender columns. Under another code, general adds a second opinion.",
        Options.second_order,
    )


class LookEntry(BlockEntry):
    paper: Annotated[str, _OPTIONS["paper"]] = optional("The paper size.", Appearance.paper)
    arabic_terms: Annotated[str, _OPTIONS["arabic_terms"]] = optional(
        "The regional set of Arabic terms.", Appearance.arabic_terms
    )
    colour: Colour | None = optional("The colour of headings and rules, such as '#1f3a5f'.")
    tint: Colour | None = optional("The pale colour behind table heads.")
    stylesheet: PlainText | None = optional("A CSS file applied after the report's own.")
    templates: PlainText | None = optional("A folder of templates that replace blocks of the report.")


class DesignEntry(BlockEntry):
    bar_sizes: Annotated[list[MainBar], Listed(1, 30)] | None = optional("The sizes that 'bars: auto' may use.")
    tie_sizes: Annotated[list[TieBar], Listed(1, 30)] | None = optional("The sizes that 'ties: auto' may use.")
    types: Count | None = optional("Groups the columns that have 'bars: auto' into at most this many types.")
    extra_steel: Annotated[float, number(0, 1)] | None = optional(
        "Groups them into as few types as this much more steel allows, such as 10 %."
    )
