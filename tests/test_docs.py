"""The manual's examples run, and its links lead somewhere.

A `pycon` block is a doctest. A `python` block is a script, and an `sh` block that calls curl is run by bash: both
find a running server in $RUDDERWEB and a manager's token in $TOKEN. A file's blocks of one kind run as one.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys

import pytest

from tests.servers import ROOT, need

MANUAL = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def examples(kind, holding=""):
    found = {
        str(path.relative_to(ROOT)): re.findall(rf"^```{kind}\n(.*?)^```", path.read_text(), re.S | re.M)
        for path in MANUAL
    }
    joined = {name: "\n".join(block for block in blocks if holding in block) for name, blocks in found.items()}
    return [pytest.param(code, id=name) for name, code in joined.items() if code]


def run(command, server, folder):
    environment = os.environ | {"RUDDERWEB": server.url, "TOKEN": server.token, "PYTHONPATH": str(ROOT)}
    done = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]


@pytest.mark.parametrize("code", examples("pycon"))
def test_a_python_session_gives_what_it_shows(code):
    session = doctest.DocTestParser().get_doctest(code, {}, "manual", None, 0)

    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session).failed == 0


@pytest.mark.parametrize("code", examples("python"))
def test_a_script_runs(code, server, tmp_path):
    run([sys.executable, "-c", code], server, tmp_path)

    assert all(file.read_bytes().startswith(b"%PDF") for file in tmp_path.glob("*.pdf"))


@pytest.mark.parametrize("code", examples("sh", holding="curl"))
def test_requests_by_curl_are_accepted(code, server, tmp_path):
    need(shutil.which("curl"), "curl")
    strict = 'set -euo pipefail; curl() { command curl --silent --show-error --fail "$@"; }\n'
    run(["bash", "-c", strict + code], server, tmp_path)


def test_every_link_leads_to_a_file_and_every_page_is_linked_to():
    links = {
        (path.parent / target).resolve()
        for path in MANUAL
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", path.read_text())
    }

    assert [str(path) for path in links if not path.exists()] == []
    assert [str(path) for path in MANUAL[1:] if path not in links] == []
