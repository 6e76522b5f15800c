"""A first install from a Maven repository, beside Maven fetching the same archives."""

import shutil
from pathlib import Path

from fixtures import write
from timing import BARYON, Home, faster, medians

# The lightest goal that resolves a project's dependencies. It has nothing to compile.
GOAL = "org.apache.maven.plugins:maven-compiler-plugin:3.14.1:compile"
SETTINGS = (
    "<settings><mirrors><mirror><id>own</id><mirrorOf>central</mirrorOf><url>%s</url></mirror></mirrors></settings>"
)
POM = """<project><modelVersion>4.0.0</modelVersion><groupId>x</groupId><artifactId>x</artifactId><version>1</version>
<repositories><repository><id>bench</id><url>%s</url></repository></repositories><dependencies>%s</dependencies></project>"""
NEED = "<dependency><groupId>quarks</groupId><artifactId>%s</artifactId><version>1.0.0</version><type>zip</type></dependency>"


def maven(bench):
    author = Home(bench.scratch)
    for name, (tree, needs) in bench.trees.items():
        manifest = f"name: {name}\nversion: 1.0.0\ndependencies: [{', '.join(needs)}]\n"
        folder = author.project({**tree, "baryon.yaml": manifest})
        author.run(folder, BARYON, "publish", f"maven+{(bench.served / 'm2').as_uri()}")
    url = bench.server.url + "m2"
    project = author.project({"pom.xml": POM % (url, "".join(NEED % name.lower() for name in bench.trees))})
    # Maven's own plugin comes from the libraries that built Baryon, in the round that does not count.
    write(project, {"settings.xml": SETTINGS % (Path.home() / ".m2/repository").as_uri()})

    def theirs():
        shutil.rmtree(project / "fetched/quarks", ignore_errors=True)
        options = "-B -s settings.xml -gs settings.xml -Dmaven.repo.local=fetched".split()
        timed = author.run(project, "mvn", *options, GOAL)
        assert len(list(project.glob("fetched/quarks/*/*/*.zip"))) == len(bench.trees)
        return timed

    t = medians(bench.rounds, ours=lambda: bench.add(Home(bench.scratch, registry="maven+" + url)), mvn=theirs)
    faster("first install, from a Maven repository", t["ours"], "mvn", t["mvn"])


PARTS = {"maven": maven}
