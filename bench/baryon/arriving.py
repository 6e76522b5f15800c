"""A user who has quarks and Extensions already."""

import multiprocessing
import shutil
import subprocess

import fixtures
from finding import CountingHandler
from fixtures import write
from samples import serve
from server import Server
from timing import BARYON, CHECKOUT, QUARKS, Home, medians, row, within

CONFIGURATION = ".config/SuperCollider/sclang_conf.yaml"


def include(home, names):
    write(home.path, {CONFIGURATION: "includePaths:\n" + "".join(f"  - {home.path / QUARKS / n}\n" for n in names)})


def takeover(bench):
    # In a process of its own, since the peak memory of this one counts towards that of all it starts.
    with multiprocessing.get_context("fork").Pool(1) as pool:
        pool.apply(serve, (bench.served / "git/Sounds", True))
    fixtures.repository(bench.served / "git/Empty", [{"Empty.quark": "()"}])
    server = Server(bench.served)
    server.RequestHandlerClass, server.requests = CountingHandler, []
    directory = f"Sounds={server.url}git/Sounds\nEmpty={bench.served.as_uri()}/git/Empty\n"
    checkout = bench.scratch / "Sounds"
    fixtures.git(bench.scratch, "clone", "-q", str(bench.served / "git/Sounds"), str(checkout))
    fixtures.git(checkout, "remote", "set-url", "origin", f"{server.url}git/Sounds")

    def ours():
        home = Home(bench.scratch, directory)
        checkout.rename(home.path / QUARKS / "Sounds")
        include(home, ["Sounds"])
        timed = home.run(home.path, BARYON, "add", "--global", "Sounds")
        (home.path / QUARKS).with_name("quarks-before-baryon").joinpath("Sounds").rename(checkout)
        shutil.rmtree(home.path)
        return timed

    def copy_and_add():
        home = Home(bench.scratch, directory)
        seconds = home.run(home.path, "cp", "-r", checkout, "copy")[0]
        seconds += home.run(home.path, BARYON, "add", "--global", "Empty")[0]
        shutil.rmtree(home.path)
        return (seconds,)

    t = medians(bench.rounds, ours=ours, peer=copy_and_add)
    within("taking over 400 MB in 2,000 sounds", t["ours"], "`cp -r` and an empty `add`", t["peer"])
    row("its requests", len(server.requests))
    shutil.rmtree(checkout)
    shutil.rmtree(bench.served / "git/Sounds")


def outside(bench):
    subprocess.run([CHECKOUT / "scripts/fetch-sc3-plugins"], check=True)
    homes = [bench.home(), bench.home()]
    for home in homes:
        home.run(home.path, BARYON, "add", "--global", "Quark0")
    plain, full = homes
    names = [f"Outside{n}" for n in range(50)]
    write(full.path / QUARKS, {f"{name}/{name}.sc": f"{name} {{}}" for name in names})
    lines = "".join(f"  - {full.path / QUARKS / name}\n" for name in names)
    configuration = full.path / CONFIGURATION
    configuration.write_text(configuration.read_text().replace("includePaths:\n", "includePaths:\n" + lines))
    shutil.copytree(CHECKOUT / "target/sc3-plugins", (full.path / QUARKS).with_name("Extensions") / "SC3plugins")
    t = medians(
        bench.rounds * 4,
        ours=lambda: full.run(full.path, BARYON, "list", "--global"),
        plain=lambda: plain.run(plain.path, BARYON, "list", "--global"),
    )
    within("`list` with 50 quarks and sc3-plugins outside", t["ours"], "without them", t["plain"])


PARTS = {"takeover": takeover, "outside": outside}
