"""Indexing a directory of quarks, and looking things up in the index."""

import random
import re

import fixtures
from server import Handler, Server
from timing import BARYON, Home, medians, row, within

QUARKS, CLASSES, SOUND = 300, 30, 300_000

# Two quarks define Twin, so `add --for` ends with its look-up.
PIECE = {"old.scd": "Pbind(\\freq, Part7q12.new, \\amp, Part3q250.kr); Twin.new; // Part1q1\n" * 50}
ENDS_UNDECIDED = ("sh", "-c", '"$@"; [ $? = 3 ]', "sh")


class CountingHandler(Handler):
    def begin(self, status, headers):
        self.server.requests.append(self.path)
        super().begin(status, headers)


def serve(folder):
    noise = random.Random(4)
    for q in range(QUARKS):
        names = [f"Part{c}q{q}" for c in range(CLASSES)] + ["Twin"] * (q < 2)
        tree = {f"Classes/{name}.sc": fixtures.class_source(noise, name, 2000) for name in names}
        summary = " ".join(fixtures.prose(noise, 70).split()) + " reverb" * (q % 30 == 0)
        tree.update({f"Found{q}.quark": f'(summary: "{summary}")', "sounds/kit.wav": noise.randbytes(SOUND)})
        fixtures.repository(folder / f"Found{q}", [tree])


def directory(url, count):
    return "".join(f"Found{q}={url}git/Found{q}\n" for q in range(count))


def tenfold(saved):
    """A saved index with nine more of each quark, under other names and with other classes."""
    heading, *lines = saved.splitlines(keepends=True)
    copies = [
        re.sub(r"(Found|\dq)(\d+)", lambda found: f"{found[1]}{int(found[2]) + QUARKS * copy}", line)
        for copy in range(10)
        for line in lines
    ]
    return heading.replace(f" {QUARKS} ", f" {QUARKS * 10} ") + "".join(copies)


def finding(bench):
    serve(bench.served / "git")
    server = Server(bench.served, 0.05)
    server.RequestHandlerClass = CountingHandler
    home = Home(bench.scratch, directory(server.url, QUARKS))
    saved = home.path / "saved"
    for label in (f"`index` of {QUARKS} quarks over HTTP, 50 ms added to each request", "the second time"):
        server.sent, server.requests = 0, []
        seconds, _ = home.run(home.path, BARYON, "index", "--strict", "--save", saved)
        traffic = f"{len(server.requests)} requests, {server.sent / 1e6:.1f} MB"
        row(label, f"{seconds:.1f} s, {traffic}", f"their sounds {QUARKS * SOUND / 1e6:.0f} MB")
    larger = Home(bench.scratch, directory(server.url, QUARKS * 10))
    larger.run(larger.project({"saved": tenfold(saved.read_text())}), BARYON, "index", "saved")
    for user, count in ((home, QUARKS), (larger, QUARKS * 10)):
        folder = user.project(PIECE)
        t = medians(
            bench.rounds * 4,
            search=lambda: user.run(folder, BARYON, "search", "reverb"),
            lookup=lambda: user.run(folder, *ENDS_UNDECIDED, BARYON, "add", "--for", "old.scd"),
            bare=bench.bare,
        )
        within(f"`search` in {count:,} quarks", t["search"], "bare JVM", t["bare"])
        within("the look-up of `add --for` in them", t["lookup"], "bare JVM", t["bare"])


PARTS = {"finding": finding}
