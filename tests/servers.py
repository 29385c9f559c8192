"""Real processes on loopback: Rudderweb itself, Redis and PostgreSQL."""

import json
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

ROOT = Path(__file__).resolve().parent.parent
PASSWORD = "a long test password"


def need(program, what):
    """Skip for want of a program, but never in CI."""
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")
    return program


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for(condition, what, seconds=300):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}"
        time.sleep(0.05)
    return value


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def family_of(*processes):
    parents = [psutil.Process(process.pid) for process in processes if process.poll() is None]
    return [member for parent in parents for member in (parent, *parent.children(recursive=True))]


def is_gone(process):
    with suppress(psutil.NoSuchProcess):
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    return True


def kill_all(processes):
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            process.kill()
    wait_for(lambda: all(map(is_gone, processes)), "the processes to end")


class Redis:
    def __init__(self, options=("--save", "")):
        self.program, self.options = need(shutil.which("redis-server"), "Redis"), options
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"

    def start(self):
        command = [self.program, *self.options, "--bind", "127.0.0.1", "--port", str(self.port)]
        self.process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        wait_for(lambda: is_listening(self.port), "Redis")
        return self

    def stop(self):
        self.process.kill()
        self.process.wait()


class Postgres:
    def __init__(self):
        found = shutil.which("pg_ctl") or max(Path("/usr/lib/postgresql").glob("*/bin/pg_ctl"), default=None)
        self.programs = Path(need(found, "PostgreSQL")).resolve().parent
        self.port, self.databases = free_port(), 0
        self.folder = tempfile.mkdtemp(prefix="rudderweb-postgres-")
        # PostgreSQL refuses to run as root.
        self.user = "postgres" if os.geteuid() == 0 else None
        if self.user:
            shutil.chown(self.folder, self.user)
        self._run("initdb", "-D", self.folder, "-U", "rudderweb", "-A", "trust", "-E", "UTF8", "--no-sync")

    def _run(self, program, *arguments):
        command = [self.programs / program, *arguments]
        subprocess.run(command, user=self.user, cwd="/", check=True, stdout=subprocess.DEVNULL)

    def start(self, durable=False):
        options = f"-p {self.port} -h 127.0.0.1 -k {self.folder} {'' if durable else '-F'}"
        self._run("pg_ctl", "-D", self.folder, "-o", options, "-l", f"{self.folder}/log", "-w", "start")
        return self

    def stop(self):
        self._run("pg_ctl", "-D", self.folder, "-m", "immediate", "-w", "stop")

    def new_database(self):
        """The URL of an empty database."""
        self.databases += 1
        name = f"test{self.databases}"
        self._run("createdb", "-h", "127.0.0.1", "-p", str(self.port), "-U", "rudderweb", name)
        return f"postgres://rudderweb@127.0.0.1:{self.port}/{name}"


class Server:
    """`rudderweb serve` on a data folder of its own."""

    def __init__(self, folder, program=(sys.executable, str(ROOT / "manage.py")), **environment):
        self.folder, self.program, self.port = Path(folder), list(program), free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        ours = ("DJANGO_SETTINGS_MODULE", "DATABASE_URL", "REDIS_URL", "RUDDERWEB_")
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
        self.environment = inherited | {"RUDDERWEB_DATA_DIR": str(folder), **environment}

    def attempt(self, *arguments, **environment):
        """Run a management command, which may fail."""
        command = [*self.program, *map(str, arguments)]
        return subprocess.run(command, env=self.environment | environment, cwd="/", capture_output=True, text=True)

    def manage(self, *arguments, **environment):
        done = self.attempt(*arguments, **environment)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def start(self):
        self.folder.mkdir(parents=True, exist_ok=True)
        with (self.folder / "serve.log").open("a") as log:
            command = [*self.program, "serve", "--port", str(self.port)]
            self.process = subprocess.Popen(command, env=self.environment, cwd="/", stdout=log, stderr=log)
        wait_for(lambda: self.process.poll() is not None or is_listening(self.port), "the server")
        assert self.process.poll() is None, self.log
        return self

    def stop(self):
        self.process.terminate()
        self.process.wait(30)

    def processes(self):
        """Ours, with all that they started."""
        return family_of(self.process)

    def kill(self):
        """As in a power cut: nothing gets to tidy up."""
        kill_all(self.processes())
        self.process.wait()  # its other threads, and so its port, outlive the first for a moment

    @property
    def log(self):
        return (self.folder / "serve.log").read_text()

    def add_manager(self, name="manager"):
        """Make a manager's account with PASSWORD, and give its token."""
        arguments = ["--noinput", "--username", name, "--email", f"{name}@example.org"]
        self.manage("createsuperuser", *arguments, DJANGO_SUPERUSER_PASSWORD=PASSWORD)
        return self.manage("drf_create_token", name).split()[2]

    def call(self, route, body=None, token=None, method=None):
        """The status and JSON of one API request."""
        address = route if route.startswith("http") else f"{self.url}/api/v1/{route}"
        headers = {"Content-Type": "application/json"} | ({"Authorization": f"Token {token}"} if token else {})
        data = None if body is None else json.dumps(body).encode()
        try:
            answer = urllib.request.urlopen(urllib.request.Request(address, data, headers, method=method), timeout=60)
        except urllib.error.HTTPError as refusal:
            answer = refusal
        with answer:
            return answer.status, json.loads(answer.read() or "null")

    def wait_for_workers(self):
        wait_for(lambda: self.call(f"{self.url}/healthz/")[1].get("worker"), "the workers")

    def wait_until_idle(self):
        count = "print(Job.objects.filter(finished_at=None).count())"
        wait_for(lambda: self.manage("shell", "--verbosity=0", "-c", count).strip() == "0", "every job to end")

    def finished(self, job):
        """Poll a job until it has ended."""

        def ended():
            answer = self.call(job["url"])[1]
            return answer if answer["status"] not in ("queued", "running") else None

        return wait_for(ended, "the job")
