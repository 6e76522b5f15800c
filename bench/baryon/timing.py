"""Times whole processes, each in a throwaway home, and prints the rows of the table."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from fixtures import write

CHECKOUT = Path(__file__).resolve().parents[2]
BARYON = CHECKOUT / "baryon"
QUARKS = ".local/share/SuperCollider/downloaded-quarks"


class Home:
    """A user with nothing cached, whose every source is local."""

    def __init__(self, scratch, directory="", registry=None):
        self.path = Path(tempfile.mkdtemp(dir=scratch))
        write(self.path, {f"{QUARKS}/quarks/directory.txt": directory})
        self.environment = {
            "PATH": os.environ["PATH"],
            "HOME": str(self.path),
            "LANG": "C.UTF-8",
            "BARYON_QUARKS_DIRECTORY": str(self.path / QUARKS / "quarks/directory.txt"),
            "BARYON_REGISTRIES": str(registry or "[]"),
            "QT_QPA_PLATFORM": "offscreen",
            "QTWEBENGINE_DISABLE_SANDBOX": "1",
            "npm_config_update_notifier": "false",
            "DO_NOT_TRACK": "1",
        }

    def project(self, files=None):
        folder = Path(tempfile.mkdtemp(dir=self.path))
        write(folder, files or {})
        return folder

    def run(self, folder, *command):
        """Seconds of wall time, and peak resident megabytes."""
        with tempfile.TemporaryFile() as log:
            start = time.perf_counter()
            process = subprocess.Popen(
                command, cwd=folder, env=self.environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log
            )
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
            process.returncode = os.waitstatus_to_exitcode(status)
            if status:
                log.seek(0)
                sys.exit(f"{command} failed:\n{log.read().decode(errors='replace')[-3000:]}")
        return seconds, usage.ru_maxrss / 1000


def medians(rounds, **trials):
    """Each trial's median seconds. The trials take turns, after a round that does not count."""
    seen = {name: [] for name in trials}
    for _ in range(rounds + 1):
        for name, trial in trials.items():
            os.sync()
            seen[name].append(trial()[0])
    return {name: statistics.median(times[1:]) for name, times in seen.items()}


def row(label, ours, peer="", ratio=""):
    print(f"| {label} | {ours} | {peer} | {ratio} |", flush=True)


def faster(label, ours, peer, theirs):
    row(label, f"{ours * 1000:.0f} ms", f"{peer} {theirs * 1000:.0f} ms", f"{theirs / ours:.2f} times as fast")


def within(label, ours, peer, theirs):
    row(label, f"{ours * 1000:.0f} ms", f"{peer} {theirs * 1000:.0f} ms", f"{ours / theirs:.2f} times as long")
