"""Runs cases in sclang and on the servers, through comparing.scd, and compares what comes of them."""

import json
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import warnings
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.io import wavfile

HERE = Path(__file__).resolve().parent
PACKAGE = HERE.parent / "BaryonMath"
RATE = 48000
FRAMES = 1024


@dataclass
class Case:
    """sclang code, and the numbers that it must give, to a tolerance relative to the largest of them."""

    group: str
    name: str
    code: str
    expected: np.ndarray
    tolerance: float
    data: tuple = ()
    server: bool = False


def reals(values):
    values = np.ravel(values)
    return np.ascontiguousarray(values).view(float) if np.iscomplexobj(values) else values.astype(float)


def execute(command, env):
    """sclang stays up after a library that does not compile, so its output is watched."""
    lines = []
    command = ["timeout", "900"] + [str(word) for word in command]
    pipes = dict(stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    with subprocess.Popen(command, env=env, text=True, errors="replace", **pipes) as process:
        for line in process.stdout:
            lines.append(line)
            if line.startswith("ERROR") or "has not been compiled" in line:
                process.terminate()
    if process.returncode or any("is silent" in line or "FAILURE" in line for line in lines):
        sys.exit(f"{command[2]} failed:\n{''.join(lines[-30:])}")


def run(cases, noise, folder):
    """Yields each case with what came of it: once for sclang, or once for each server."""
    plugins = folder / "plugins"
    plugins.mkdir()
    for binary in (PACKAGE / "Platform" / "Plugins").glob(f"*-linux-*-{platform.machine()}.so"):
        shutil.copy(binary, plugins)
    homes = dict.fromkeys(["HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"], str(folder))
    env = dict(os.environ, **homes, SC_PLUGIN_PATH=str(plugins))
    env.update(QT_QPA_PLATFORM="offscreen", QTWEBENGINE_DISABLE_SANDBOX="1")
    wavfile.write(folder / "noise.wav", RATE, noise.astype(np.float32))
    listed = []
    for i, case in enumerate(cases):
        for j, values in enumerate(case.data):
            reals(values).astype("<f8").tofile(folder / f"{i}.{j}")
        data = [f"{i}.{j}" for j in range(len(case.data))]
        listed.append(dict(name=case.name, code=case.code, data=data, server=case.server))
    (folder / "cases.json").write_text(json.dumps(listed))
    (folder / "sclang_conf.yaml").write_text(json.dumps({"includePaths": [str(PACKAGE / "Classes")]}))
    execute(["sclang", "-l", folder / "sclang_conf.yaml", HERE / "comparing.scd", folder], env)
    yield from ((case, np.fromfile(folder / f"{i}.out", "<f8")) for i, case in enumerate(cases) if not case.server)
    played = [case for case in cases if case.server]
    for server in [["scsynth"], ["supernova", "-T", 1]] if played else []:
        render = ["-N", folder / "score.osc", "_", folder / "out.wav", RATE, "WAV", "float"]
        execute(server + ["-D", 0, "-i", 0, "-o", len(played)] + render, env)
        yield from zip(played, wavfile.read(folder / "out.wav")[1][:FRAMES].T)


def compare(cases, noise):
    """Prints the largest difference in each group, and exits with 1 if a case is off."""
    warnings.simplefilter("ignore", wavfile.WavFileWarning)
    errors, failed = defaultdict(list), False
    with tempfile.TemporaryDirectory() as folder:
        for case, actual in run(cases, noise, Path(folder)):
            expected = reals(case.expected)
            error = np.abs(actual - expected).max() / np.abs(expected).max() if len(actual) == len(expected) else np.inf
            errors[case.group].append(error)
            if not error <= case.tolerance:
                failed = True
                print(f"FAILED {case.name}: off by {error:.1e}, where {case.tolerance:.0e} is allowed")
    for group, values in errors.items():
        print(f"{group:48}{len(values):4} cases, off by at most {np.max(values):.0e}")
    sys.exit(failed)
