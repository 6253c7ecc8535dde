import os
import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder

from tests.support.discovery import ROOT


def test_the_wheel_alone_makes_a_report_in_another_folder(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    installed = tmp_path / "installed"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(installed)
    script = (
        "import calcdoc, calcdoc.cli, calcdoc.assets as assets\n"
        "print(assets.TEMPLATES)\n"
        "calcdoc.cli.application.make_application()(['init', 'column.yaml'], standalone_mode=False)\n"
        "calcdoc.cli.application.make_application()(['rules', 'TS 500', '-o', 'rules.html'], standalone_mode=False)\n"
        "calcdoc.cli.main(['build', 'column.yaml', '--detail', 'summary'])"
    )
    environment = os.environ | {"PYTHONPATH": str(installed)}
    run = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, capture_output=True, check=True)
    assert run.stdout.decode().startswith(str(installed))
    assert (tmp_path / "column.pdf").read_bytes().startswith(b"%PDF")
    assert b"Every validation example agrees" in (tmp_path / "rules.html").read_bytes()
    assert {path.name for path in (installed / "calcdoc" / "templates" / "fonts").glob("*OFL.txt")} == {
        f"{family}-OFL.txt" for family in ("Amiri", "FiraSans", "STIX")
    }
