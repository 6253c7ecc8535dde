"""`python -m calcdoc.messages.missing` prints the templates that have no Arabic, ready to add to the catalogue."""

import json
import sys

from calcdoc.messages.finding import untranslated

if __name__ == "__main__":
    missing = untranslated()
    for template, place in missing.items():
        print(f'# {place}\n{json.dumps(template, ensure_ascii=False)}: ""')
    sys.exit(bool(missing))
