"""The JSON Schema, the reference page and the example projects agree with the reader."""

import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from calcdoc.importing import schema
from calcdoc.reading.load import load_data
from calcdoc.reading.schema import json_schema

ROOT = Path(__file__).parents[2]
REFERENCE = (ROOT / "docs" / "reference" / "project-file.md").read_text(encoding="utf-8")
FORCES_REFERENCE = (ROOT / "docs" / "reference" / "forces.md").read_text(encoding="utf-8")
SEISMIC_KEYS = Path(__file__).with_name("every-seismic-key.yaml").read_text(encoding="utf-8")
EUROCODE_KEYS = Path(__file__).with_name("every-eurocode-key.yaml").read_text(encoding="utf-8")
SCHEMA = json_schema()
BLOCKS = [SCHEMA, *SCHEMA["$defs"].values()]


def _within(node):
    yield node
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from _within(child)


def _as_an_editor_reads(text):
    return json.loads(json.dumps(yaml.safe_load(text), default=str))


def test_the_schema_is_valid_and_describes_every_key():
    jsonschema.Draft202012Validator.check_schema(SCHEMA)
    assert all(key["description"] for block in BLOCKS for key in block["properties"].values())


def test_the_sample_uses_every_key(sample):
    used = {key for node in _within(yaml.safe_load(sample.text)) if isinstance(node, dict) for key in node}
    tested_apart = {"logo", "stylesheet", "templates", "standard", "live_factor", "estimate", "vertical"}
    tested_apart |= {"forces", "model", "confirmations", "beam_table"}
    used |= {
        key
        for node in _within(list(map(yaml.safe_load, (SEISMIC_KEYS, EUROCODE_KEYS))))
        if isinstance(node, dict)
        for key in node
    } - tested_apart
    typed = [block for name, block in SCHEMA["$defs"].items() if not hasattr(schema, name)]
    assert {key for block in (SCHEMA, *typed) for key in block["properties"]} - used == tested_apart


def test_the_schema_accepts_the_example_projects(sample):
    texts = [path.read_text(encoding="utf-8") for path in (ROOT / "projects").rglob("*.yaml")]
    validator = jsonschema.Draft202012Validator(SCHEMA)
    for text in [
        sample.text,
        SEISMIC_KEYS,
        EUROCODE_KEYS,
        *(text for text in texts if re.search("^calcdoc:", text, re.MULTILINE)),
    ]:
        assert [error.message for error in validator.iter_errors(_as_an_editor_reads(text))] == []


@pytest.mark.parametrize("edit", [("cover:", "covre:"), ("400 mm", "400"), ("refined", "fine"), ("units: SI", "")])
def test_the_schema_refuses_slips(sample, edit):
    assert not jsonschema.Draft202012Validator(SCHEMA).is_valid(_as_an_editor_reads(sample.edited(edit)))


def test_the_reference_has_a_table_for_each_block():
    def keys(table):
        cells = "".join(row.split("|")[1] for row in table.splitlines()[2:])
        return sorted(re.findall(r"`(\w+)`", cells)), sorted(re.findall(r"\*\*`(\w+)`", cells))

    pages = REFERENCE + FORCES_REFERENCE
    documented = [keys(table) for table in re.findall(r"^\| Key.*\n(?:\|.*\n)+", pages, re.MULTILINE)]
    assert sorted(documented) == sorted((sorted(b["properties"]), sorted(b.get("required", ()))) for b in BLOCKS)


def test_the_reference_names_every_choice():
    choices = {word for node in _within(SCHEMA) if isinstance(node, dict) for word in node.get("enum", ())}
    assert {word for word in choices if f"`{word}`" not in REFERENCE + FORCES_REFERENCE} == set()


def test_the_examples_of_the_reference_load():
    whole, *pieces = map(yaml.safe_load, re.findall(r"```yaml\n(.*?)```", REFERENCE, re.DOTALL))
    assert pieces
    for piece in [{}, *pieces]:
        sections = whole["sections"] | piece.get("sections", {})
        assert load_data(whole | piece | {"sections": sections}).notices == ()
