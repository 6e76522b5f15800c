"""A quark of sounds, the size of Dirt-Samples, from a git server."""

import multiprocessing
import random
import shutil

import fixtures
from server import Server
from timing import BARYON, Home, faster, medians, row

FILES, SIZE = 2000, 200_000


def sound(noise, quiet):
    """16-bit noise. At full level it does not compress; the quiet one shrinks by a fifth, as recordings do."""
    samples = bytearray(noise.randbytes(SIZE))
    if quiet:
        samples[1::2] = samples[1::2].translate(bytes((n % 8 - 4) % 256 for n in range(256)))
    return bytes(samples)


def serve(folder, quiet):
    noise = random.Random(3)
    fixtures.repository(folder, [{f"kit{n // 10}/{n}.wav": sound(noise, quiet) for n in range(FILES)}], deltas=False)


def samples(bench):
    certificate = bench.scratch / "certificate.pem"
    secure = Server(bench.served, certificate=certificate)
    for name, quiet, server, label in (
        ("Noise", False, bench.server, "that do not compress"),
        ("Quiet", True, bench.server, "that compress"),
        ("Secure", True, secure, "that compress, over HTTPS"),
    ):
        # In a process of its own, since the peak memory of this one counts towards that of all it starts.
        with multiprocessing.get_context("fork").Pool(1) as pool:
            pool.apply(serve, (bench.served / "git" / name, quiet))
        url, peaks = f"{server.url}git/{name}", []

        def once(*command):
            home = Home(bench.scratch, f"{name}={url}\n")
            home.environment["GIT_SSL_CAINFO"] = str(certificate)
            timed = home.run(home.project(), *command)
            shutil.rmtree(home.path)
            return timed

        def ours():
            peaks.append(once(BARYON, "add", name))
            return peaks[-1]

        t = medians(bench.rounds, ours=ours, git=lambda: once("git", "clone", url))
        faster(f"cold `add` of 400 MB in 2,000 sounds {label}", t["ours"], "`git clone`", t["git"])
        row("its memory", f"{max(megabytes for _, megabytes in peaks):.0f} MB")
        shutil.rmtree(bench.served / "git" / name)


PARTS = {"samples": samples}
