"""Installed outside the checkout, `rudderweb serve` does the main job."""

import subprocess
import sys
import sysconfig
import urllib.request

import pytest

from tests.servers import ROOT, Server

pytestmark = pytest.mark.slow


def run(*command):
    subprocess.run([str(part) for part in command], check=True, cwd="/")


def installed(source, folder):
    """A new environment that holds only Rudderweb, and borrows the libraries of this one."""
    pip = [sys._base_executable, "-m", "pip", "--python", folder / "venv"]
    run(sys.executable, "-m", "venv", "--without-pip", folder / "venv")
    if source == "wheel":
        run(*pip, "wheel", "--quiet", "--no-deps", "--wheel-dir", folder, ROOT)
    run(*pip, "install", "--quiet", "--no-deps", next(folder.glob("*.whl"), f"git+{ROOT.as_uri()}"))
    packages = next(folder.glob("venv/lib/*/site-packages"))
    (packages / "libraries.pth").write_text(sysconfig.get_path("purelib"))
    return folder / "venv/bin/rudderweb"


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_a_boat_is_sized_priced_simulated_and_reported(source, tmp_path):
    site = Server(tmp_path / "data", [str(installed(source, tmp_path))], PYTHONPATH="").start()
    try:
        design = site.call("designs/", {"boat": {"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.4}})[1]
        costs = site.call(f"{design['url']}costs/")[1]
        turn = site.finished(site.call("simulations/", {"design": design["id"]})[1])
        with urllib.request.urlopen(f"{site.url}/designs/{design['id']}/") as page:
            assert "Kemudi baru Anda" in page.read().decode()
        with urllib.request.urlopen(f"{design['url']}report/?format=pdf") as report:
            assert report.read().startswith(b"%PDF")
    finally:
        site.stop()

    assert float(costs["model_1"]["price_idr"]) > 0
    assert turn["status"] == "done"
    assert "createsuperuser" in site.log
