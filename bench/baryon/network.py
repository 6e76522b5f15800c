"""Sounds in Git LFS, and the rows with a network beside the Baryon that EARLIER_BARYON names."""

import hashlib
import json
import multiprocessing
import os
import random
import shutil

import fixtures
import samples
from server import Handler, Server
from timing import BARYON, Home, faster, medians, row, within

POINTER = "version https://git-lfs.github.com/spec/v1\noid sha256:%s\nsize %d\n"


class LfsHandler(Handler):
    def do_POST(self):
        if not self.path.endswith("/objects/batch"):
            return self.do_GET()
        asked = json.loads(self.rfile.read(int(self.headers["Content-Length"])))["objects"]
        links = [{**each, "actions": {"download": {"href": f"{self.server.url}lfs/{each['oid']}"}}} for each in asked]
        answer = json.dumps({"objects": links}).encode()
        self.begin(200, {"Content-Type": "application/vnd.git-lfs+json", "Content-Length": len(answer)})
        self.wfile.write(answer)


def serve_lfs(served):
    noise, tree = random.Random(3), {".gitattributes": "*.wav filter=lfs -text\n"}
    for n in range(samples.FILES):
        sound = samples.sound(noise, quiet=True)
        oid = hashlib.sha256(sound).hexdigest()
        fixtures.write(served, {f"lfs/{oid}": sound})
        tree[f"kit{n // 10}/{n}.wav"] = POINTER % (oid, len(sound))
    fixtures.repository(served / "git/Large", [tree])


def lfs(bench):
    serve_lfs(bench.served)
    server, peaks = Server(bench.served), []
    server.RequestHandlerClass = LfsHandler
    url = f"{server.url}git/Large"

    def once(*command):
        home = Home(bench.scratch, f"Large={url}\n")
        home.run(home.path, "git", "lfs", "install", "--skip-repo")
        timed = home.run(home.project(), *command)
        assert {file.stat().st_size for file in home.path.rglob("1999.wav")} == {samples.SIZE}
        shutil.rmtree(home.path)
        return timed

    def ours():
        peaks.append(once(BARYON, "add", "Large"))
        return peaks[-1]

    t = medians(bench.rounds, ours=ours, git=lambda: once("git", "clone", url))
    faster("cold `add` of 400 MB in 2,000 sounds in Git LFS", t["ours"], "`git clone` with git-lfs", t["git"])
    row("its memory", f"{max(megabytes for _, megabytes in peaks):.0f} MB")
    shutil.rmtree(bench.served / "lfs")


def network(bench):
    earlier = os.environ.get("EARLIER_BARYON")
    if not earlier:
        return row("the rows with a network, beside an earlier Baryon", "needs EARLIER_BARYON")
    with multiprocessing.get_context("fork").Pool(1) as pool:
        pool.apply(samples.serve, (bench.served / "git/Sounds", True))
    slow, url = Server(bench.served, 0.05).url, bench.server.url
    for label, name, make in (
        ("cold `add`, from local git", "Quark0", bench.home),
        ("the same over HTTP, 50 ms added to each request", "Quark0", lambda: bench.home(slow)),
        ("cold install, from a registry over HTTP", "Quark0", lambda: Home(bench.scratch, registry=url + "registry/")),
        ("400 MB of sounds from git", "Sounds", lambda: Home(bench.scratch, f"Sounds={url}git/Sounds\n")),
    ):

        def add(launcher):
            home = make()
            timed = home.run(home.project(), launcher, "add", name)
            shutil.rmtree(home.path)
            return timed

        t = medians(bench.rounds, ours=lambda: add(BARYON), earlier=lambda: add(earlier))
        within(label, t["ours"], "earlier Baryon", t["earlier"])
    shutil.rmtree(bench.served / "git/Sounds")


PARTS = {"lfs": lfs, "network": network}
