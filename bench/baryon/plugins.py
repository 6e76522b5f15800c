"""All of sc3-plugins, as Debian builds it, from a zip file."""

import shutil
import subprocess

from timing import BARYON, CHECKOUT, Home, medians, within


def plugins(bench):
    subprocess.run([CHECKOUT / "scripts/fetch-sc3-plugins"], check=True)
    archive = shutil.make_archive(bench.scratch / "sc3-plugins-Linux", "zip", CHECKOUT / "target", "sc3-plugins")
    empty = bench.scratch / "Empty"
    empty.mkdir()

    def cold(*command):
        def trial():
            home = Home(bench.scratch)
            return home.run(home.project(), *command)

        return trial

    t = medians(
        bench.rounds,
        ours=cold(BARYON, "add", archive),
        unzip=cold("unzip", "-q", archive),
        empty=cold(BARYON, "add", empty),
    )
    within("cold `add` of all sc3-plugins", t["ours"], "`unzip` and `add` of an empty folder", t["unzip"] + t["empty"])


PARTS = {"plugins": plugins}
