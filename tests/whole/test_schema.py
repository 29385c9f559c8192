"""Schemathesis sends a running server what its own OpenAPI schema allows, and what it forbids."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.whole.release import RELEASED
from tests.whole.test_released import installation_of

pytestmark = pytest.mark.slow

CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
JOBS = {"simulations": "run", "sweeps": "sweep", "best-rudders": "search", "calibrations": "calibration"}


def configuration(ids):
    """Ids that exist, so that requests get past the 404."""
    lines = ["[parameters]", *(f'"path.{name}" = {json.dumps(value)}' for name, value in ids.items())]
    for prefix, job in JOBS.items():
        lines += ["[[operations]]", f'include-path-regex = "^/api/v1/{prefix}/"']
        lines += [f'parameters = {{ "path.job_id" = "{ids[job]}" }}']
    return "\n".join(lines)


def test_no_request_is_a_server_error_and_every_answer_matches_the_schema(tmp_path):
    site, kept = installation_of(max(RELEASED.glob("[0-9]*")), tmp_path)
    (tmp_path / "schemathesis.toml").write_text(configuration(kept["ids"] | {"name": "blade.svg", "kind": "csv"}))
    site.start()
    try:
        command = [
            *(Path(sys.executable).with_name("schemathesis"), "run", f"{site.url}/api/v1/schema/?format=json"),
            *("--header", f"Authorization: Token {site.add_manager()}", "--checks", CHECKS),
            *os.environ.get("SCHEMATHESIS_EFFORT", "--phases examples,fuzzing --max-examples 15 --seed 1").split(),
            *("--suppress-health-check", "all", "--max-redirects", "0", "--no-shrink", "--no-color"),
        ]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    finally:
        site.stop()

    assert done.returncode == 0, done.stdout[-20_000:] + done.stderr[-2000:]
    assert "Traceback" not in site.log
