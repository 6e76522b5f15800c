"""What a second project costs: its own copies of the small files, and links to the sounds."""

import os
import random
import shutil

import fixtures
from timing import BARYON, Home, medians, row, within

FILES, SIZE = 2000, 200_000


def disk_used(folder):
    """Bytes in blocks, with each file counted once however many names it has."""
    found = (os.lstat(os.path.join(at, name)) for at, folders, files in os.walk(folder) for name in folders + files)
    return sum({stat.st_ino: stat.st_blocks * 512 for stat in found}.values())


def disk(bench):
    noise = random.Random(4)
    registry = bench.scratch / "sounds"
    fixtures.release(registry, "Kit", {f"kit{n // 10}/{n}.wav": noise.randbytes(SIZE) for n in range(FILES)}, [])
    home = Home(bench.scratch, registry=registry)
    home.run(home.project(), BARYON, "add", "Kit")
    first = disk_used(home.path)
    home.run(home.project(), BARYON, "add", "Kit")
    row("disk for a second project with 400 MB in 2,000 sounds", f"{(disk_used(home.path) - first) / 1e6:.1f} MB")
    shutil.rmtree(home.path)
    shutil.rmtree(registry)


def earlier(bench):
    """A new checkout on a warm repository, against the launcher that EARLIER_BARYON names, if it is set."""
    if "EARLIER_BARYON" not in os.environ:
        return
    registry = bench.scratch / "earlier"
    for name, (tree, needs) in fixtures.trees().items():
        fixtures.release(registry, name, tree, needs)

    def checkout(launcher):
        home = Home(bench.scratch, registry=registry)
        first = home.project()
        home.run(first, launcher, "add", "Quark0")
        files = {name: (first / name).read_bytes() for name in ("baryon.yaml", "baryon.lock")}
        return lambda: home.run(home.project(files), launcher, "install")

    t = medians(bench.rounds * 3, ours=checkout(BARYON), theirs=checkout(os.environ["EARLIER_BARYON"]))
    within("new checkout, warm repository", t["ours"], "earlier Baryon", t["theirs"])


PARTS = {"disk": disk, "earlier": earlier}
