"""Undo, a long history, and bundles."""

import os
import random
import shutil
import subprocess

import fixtures
from timing import BARYON, Home, medians, row, within


def undo(bench):
    """Each undo brings all the packages back, after a `remove` that is not timed."""
    home = bench.home()
    folder = home.project()
    home.run(folder, BARYON, "add", "Quark0")
    files = {name: (folder / name).read_bytes() for name in ("baryon.yaml", "baryon.lock")}

    def back():
        home.run(folder, BARYON, "remove", "Quark0")
        os.sync()
        return home.run(folder, BARYON, "undo")

    t = medians(bench.rounds * 3, undo=back, checkout=lambda: home.run(home.project(files), BARYON, "install"))
    within("`undo` that brings 13 packages back", t["undo"], "new checkout", t["checkout"])


def long_history(bench):
    home = bench.home()
    short, long = home.project(), home.project()
    for folder in (short, long):
        home.run(folder, BARYON, "add", "Quark1")
    for number in range(2, 1001):
        shutil.copy(long / ".baryon/history/1", long / f".baryon/history/{number}")

    def add(folder):
        timed = home.run(folder, BARYON, "add", "Quark2")
        home.run(folder, BARYON, "remove", "Quark2")
        return timed

    t = medians(bench.rounds * 3, long=lambda: add(long), short=lambda: add(short))
    within("`add` after 1,000 changes", t["long"], "after a few", t["short"])
    t = medians(
        bench.rounds * 4,
        long=lambda: home.run(long, BARYON, "install"),
        short=lambda: home.run(short, BARYON, "install"),
    )
    within("`install` with nothing to do, after 1,000 changes", t["long"], "after a few", t["short"])


def bundle(bench):
    """400 MB in 2,000 sounds, first as the piece's own and then as a package's."""
    noise = random.Random(5)
    sounds = {f"kit{n // 10}/{n}.wav": noise.randbytes(200_000) for n in range(2000)}
    registry = bench.scratch / "bundled"
    fixtures.release(registry, "Kit", sounds, [])
    home = Home(bench.scratch, registry=registry)
    own = home.project({"baryon.yaml": "", **sounds})
    del sounds
    packaged = home.project({"baryon.yaml": "dependencies: [Kit]\n"})
    out, peaks = home.path / "out.zip", []

    def writing(folder, *command):
        out.unlink(missing_ok=True)
        # A child that is forked from this process counts its size, so GNU time forks the one that is measured.
        seconds, _ = home.run(folder, "time", "-f", "%M", "-o", home.path / "peak", *command)
        peaks.append(int((home.path / "peak").read_text()) / 1000)
        return seconds, peaks[-1]

    for label, folder in (("of its own", own), ("in a package", packaged)):
        peaks.clear()
        t = medians(
            bench.rounds,
            ours=lambda: writing(folder, BARYON, "bundle", out),
            zip=lambda: writing(own, "zip", "-0qr", out, "."),
        )
        within(f"`bundle` with 400 MB of sounds {label}, in {max(peaks):.0f} MB", t["ours"], "`zip -0`", t["zip"])
    shutil.rmtree(home.path)
    shutil.rmtree(registry)


def huge_bundle(bench):
    """One sound of 4.5 GB, so that the files after it lie beyond 4 GB too."""
    home = Home(bench.scratch)
    folder = home.project({"baryon.yaml": "main: piece.scd\n", "piece.scd": "0.exit", "long.wav": ""})
    os.truncate(folder / "long.wav", 4_500_000_000)
    seconds, _ = home.run(folder, BARYON, "bundle", home.path / "out.zip")
    subprocess.run(["unzip", "-tqq", home.path / "out.zip"], check=True)
    row("`bundle` of 4.5 GB, which `unzip -t` then passes", f"{seconds:.1f} s")
    shutil.rmtree(home.path)


PARTS = {"undo": undo, "long-history": long_history, "bundle": bundle, "huge-bundle": huge_bundle}
