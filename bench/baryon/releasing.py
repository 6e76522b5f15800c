"""What tags cost those who add a quark, and what `release` adds to an author's tests."""

import random

import fixtures
from finding import CountingHandler
from server import Server
from timing import BARYON, Home, medians, row, within

TAGS = 200
AUTHOR = ("-c", "user.name=B", "-c", "user.email=b@example.invalid")


def history(manifest):
    """A commit for each version, and one of unfinished work."""
    noise = random.Random(26)
    commits = [{f"Classes/Part{n}.sc": fixtures.class_source(noise, f"Part{n}", 4000) for n in range(50)}]
    for n in range(TAGS):
        described = {"baryon.yaml": f"name: Fern\nversion: 1.{n}.0\n"} if manifest else {}
        commits.append({"Fern.quark": f'(version: "1.{n}.0")', "NEWS": fixtures.prose(noise, 2000), **described})
    return [*commits, {"NEWS": "unfinished"}]


def tags(bench):
    server = Server(bench.served)
    server.RequestHandlerClass = CountingHandler
    for kind, label in (("Released", "Baryon releases"), ("Legacy", "tags and no manifest")):
        requests = {}

        def add(name):
            server.requests = []
            timed = bench.add(Home(bench.scratch, f"Fern={server.url}git/{kind}{name}\n"), "Fern")
            requests[name] = len(server.requests)
            return timed

        for name in ("Tagged", "Plain"):
            fixtures.repository(bench.served / "git" / (kind + name), history(kind == "Released"))
        for n in range(TAGS):
            tag = ("tag", "-m", "release", f"v1.{n}.0", f"master~{TAGS - n}")
            fixtures.git(bench.served / f"git/{kind}Tagged", *AUTHOR, *tag)
        t = medians(bench.rounds, tagged=lambda: add("Tagged"), plain=lambda: add("Plain"))
        within(f"first `add` of a quark with {TAGS} {label}", t["tagged"], "without tags", t["plain"])
        row("", f"{requests['Tagged']} requests", f"{requests['Plain']} requests")


def release(bench):
    home = Home(bench.scratch)
    folder, starts = home.path / "Fern", home.path / "starts"
    sclang = home.project({"sclang": f'#!/bin/sh\n[ "$1" = -v ] || echo >>{starts}\nexec sclang "$@"\n'}) / "sclang"
    sclang.chmod(0o755)
    home.environment["BARYON_USE_SCLANG"] = str(sclang)
    home.run(home.path, BARYON, "-C", folder, "init", "--package")
    for words in (["init"], ["add", "."], ["commit", "-m", "c"]):
        fixtures.git(folder, *AUTHOR, *words)
    counts = {}

    def run(*words):
        starts.write_text("")
        timed = home.run(folder, BARYON, *words)
        counts[words[0]] = len(starts.read_text())
        return timed

    t = medians(bench.rounds, test=lambda: run("test"), release=lambda: run("release", "--dry-run"))
    within("`release --dry-run` of a new package", t["release"], "`test`", t["test"])
    row("", f"{counts['release']} starts of sclang", f"{counts['test']} start")


PARTS = {"tags": tags, "release": release}
