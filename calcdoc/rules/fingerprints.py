"""The rules' fingerprints, kept between runs, since finding them takes longer than checking a project."""

import hashlib
import json
import os
import sys
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path

from calcdoc.assets import CATALOGUES
from calcdoc.files import write_atomically
from calcdoc.model.problems import InputError
from calcdoc.rules.forms import RuleName
from calcdoc.sheet.clauses import Citation, Sourcing


@cache
def fingerprints(code: str, units: str) -> Mapping[RuleName, str]:
    """A kept file serves only the very source and catalogues that wrote it. Without one, nothing is lost but time."""
    name = f"rules-{hashlib.sha256(f'{code} {units}'.encode()).hexdigest()[:12]}.json"
    with suppress(OSError, RuntimeError, ValueError, LookupError, TypeError):
        source, rows = json.loads((_folder() / name).read_bytes())
        if source == _source_digest():
            return {RuleName(key, cited and _citation(*cited)): fingerprint for key, cited, fingerprint in rows}
    from calcdoc.rules.book import rule_book

    found = {rule.name: rule.fingerprint for rule in rule_book(code, units).values()}
    with suppress(OSError, RuntimeError, InputError):
        _folder().mkdir(parents=True, exist_ok=True)
        kept = _source_digest(), [(*rule, fingerprint) for rule, fingerprint in found.items()]
        write_atomically(_folder() / name, json.dumps(kept).encode())
    return found


def _citation(standard: str, number: str, sourcing: int) -> Citation:
    return Citation(standard, number, Sourcing(sourcing))


def _folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache", "calcdoc")


@cache
def _source_digest() -> str:
    digest = hashlib.sha256(sys.version.encode())
    for path in (*sorted(Path(__file__).parents[1].rglob("*.py")), *sorted(CATALOGUES.glob("*.yaml"))):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()
