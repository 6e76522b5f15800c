"""A machine with three SuperColliders, of which the piece allows only the last, beside a machine with one."""

import shutil

from fixtures import write
from timing import BARYON, Home, medians, within


def supercolliders(bench):
    machines = {"one": Home(bench.scratch), "three": Home(bench.scratch)}
    for version in ("3.98.0", "3.99.0"):
        # These two are only ever asked for their versions.
        folder = bench.scratch / f"SuperCollider-{version}"
        write(folder, {"sclang": f"#!/bin/sh\necho sclang {version}\n"})
        (folder / "sclang").chmod(0o755)
        machines["three"].environment["PATH"] = f"{folder}:{machines['three'].environment['PATH']}"
    trials = {}
    for name, home in machines.items():
        piece = home.project(
            {"baryon.yaml": 'dependencies: [{name: SCClassLibrary, version: "<3.98"}]', "a.scd": "0.exit"}
        )
        home.run(piece, BARYON, "install")
        for verb, command in (
            ("install", (BARYON, "install")),
            ("run", (BARYON, "run", "a.scd")),
            ("sclang", (shutil.which("sclang"), "-l", "sclang_conf.yaml", "a.scd")),
        ):
            trials[f"{verb}_{name}"] = lambda home=home, piece=piece, command=command: home.run(piece, *command)
    t = medians(bench.rounds * 4, **trials)
    within("idle `install`, with three SuperColliders", t["install_three"], "with one", t["install_one"])
    within("what `run` adds", t["run_three"] - t["sclang_three"], "with one", t["run_one"] - t["sclang_one"])


PARTS = {"supercolliders": supercolliders}
