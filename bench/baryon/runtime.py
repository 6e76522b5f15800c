"""The self-contained archive, with its Java 25 and AOT cache, beside the checkout on its own Java."""

import platform
import subprocess

from timing import BARYON, CHECKOUT, faster, medians


def runtime(bench):
    system = f"{platform.system().replace('Darwin', 'macos')}-{platform.machine()}"
    made = subprocess.run([CHECKOUT / "scripts/archive", system], check=True, capture_output=True, text=True)
    subprocess.run(["tar", "-xzf", made.stdout.splitlines()[-1], "-C", bench.scratch], check=True)
    launchers = {"own": next(bench.scratch.glob("baryon-*/baryon")), "plain": BARYON}

    def first(launcher):
        home = bench.home(bench.server.url)
        return home.run(home.project(), launcher, "add", "Quark0")

    t = medians(bench.rounds * 2, **{name: lambda at=at: first(at) for name, at in launchers.items()})
    faster("first `add`, with the archive's own Java", t["own"], "Java 17", t["plain"])

    def idle(launcher):
        home = bench.home()
        folder = home.project()
        home.run(folder, launcher, "add", "Quark0")
        return lambda: home.run(folder, launcher, "install")

    t = medians(bench.rounds * 4, **{name: idle(at) for name, at in launchers.items()})
    faster("`install` with nothing to do, with it", t["own"], "Java 17", t["plain"])


PARTS = {"runtime": runtime}
