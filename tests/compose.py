"""The services of docker-compose.yml, run by their own commands as plain processes on loopback.

Only what a container engine supplies is stood in for: host names, ports, the volume and where programs are found.
"""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import yaml

from tests.servers import ROOT, Redis, Server, family_of, is_listening, kill_all, wait_for

SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
BESIDE_WEB = [name for name, service in SERVICES.items() if "build" in service and name != "web"]


class Compose(Server):
    def __init__(self, folder, postgres, **environment):
        super().__init__(folder, **environment)
        self.postgres, self.running = postgres, []
        self.redis = Redis(shlex.split(SERVICES["redis"]["command"])[1:])
        database = postgres.new_database().rpartition("/")[2]
        self._outside = {
            "database:5432/rudderweb": f"127.0.0.1:{postgres.port}/{database}",
            "redis:6379": f"127.0.0.1:{self.redis.port}",
            "web:8000": f"127.0.0.1:{self.port}",
            "0.0.0.0": "127.0.0.1",
            "8000": str(self.port),
            "5432": str(postgres.port),
            "6379": str(self.redis.port),
            "/data/": f"{self.folder}/",
        }
        self._programs = {
            "rudderweb": self.program,
            "celery": [sys.executable, "-m", "celery"],
            "python": [sys.executable],
            "pg_isready": [str(Path(postgres.programs, "pg_isready"))],
        }
        declared = {name: self._local(value) for name, value in SERVICES["web"]["environment"].items()}
        self.environment |= declared | {"PYTHONPATH": str(ROOT)}

    def _local(self, text):
        return re.sub("|".join(map(re.escape, self._outside)), lambda found: self._outside[found[0]], text)

    def _command(self, words):
        return [*self._programs.get(words[0], words[:1]), *map(self._local, words[1:])]

    def launch(self, name):
        """Start one more container of a service."""
        with (self.folder / "serve.log").open("a") as log:
            command = self._command(shlex.split(SERVICES[name]["command"]))
            self.running.append(
                (name, subprocess.Popen(command, env=self.environment, cwd="/", stdout=log, stderr=log))
            )
        return self.running[-1][1]

    def is_healthy(self, name):
        form, *words = SERVICES[name]["healthcheck"]["test"]
        command = self._command(["sh", "-c", *words] if form == "CMD-SHELL" else words)
        return subprocess.run(command, capture_output=True).returncode == 0

    def start(self):
        self.folder.mkdir(parents=True, exist_ok=True)
        self.redis.start()
        self.process = self.launch("web")
        wait_for(lambda: self.process.poll() is not None or is_listening(self.port), "the server")
        assert self.process.poll() is None, self.log
        for name in BESIDE_WEB:
            self.launch(name)
        return self

    def containers(self, name):
        return [process for service, process in self.running if service == name and process.poll() is None]

    def processes(self):
        return family_of(self.redis.process, *(process for _name, process in self.running))

    def stop(self):
        kill_all(self.processes())
        for _name, process in self.running:
            process.wait()
