"""The container files, as far as they can be checked without an engine. tests/faults runs their commands."""

import re
import subprocess
import sys
import tomllib

from tests.compose import SERVICES
from tests.servers import ROOT


def test_the_compose_file_meets_the_compose_specification():
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec"]
    done = subprocess.run([*command, ROOT / "docker-compose.yml"], capture_output=True, text=True)

    assert done.returncode == 0, done.stdout + done.stderr


def test_no_secret_has_a_default():
    settings = [pair for service in SERVICES.values() for pair in service.get("environment", {}).items()]
    secrets = [value for name, value in settings if re.search("PASSWORD|SECRET", name)]

    assert secrets
    assert all(re.fullmatch(r"\$\{\w+:\?[^}]+\}", value) for value in secrets)


def test_only_the_tls_proxy_faces_the_network():
    ports = {name: service.get("ports", []) for name, service in SERVICES.items()}

    assert {name for name in ports if any(not port.startswith("127.0.0.1:") for port in ports[name])} == {"tls"}


def test_the_image_is_not_run_as_root_and_is_given_all_that_the_package_needs():
    wheel = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["hatch"]["build"]["targets"]["wheel"]
    let_in = set(re.findall(r"^!(.+)", (ROOT / ".dockerignore").read_text(), re.MULTILINE))

    assert re.findall(r"^USER (.+)", (ROOT / "Dockerfile").read_text(), re.MULTILINE) == ["rudderweb"]
    assert let_in >= {*wheel["packages"], *wheel["force-include"], "pyproject.toml", "constraints.txt", "README.md"}
