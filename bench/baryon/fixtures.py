"""Seeded packages, written as git repositories, registry releases and npm tarballs."""

import hashlib
import io
import json
import random
import subprocess
import tarfile
import zipfile

WORDS = "var arg this nil true if while do collect value freq amp pan env gate out bus rate size add put at".split()


def write(folder, files):
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())


def prose(noise, size):
    words = [noise.choice(WORDS) + str(noise.randrange(300)) for _ in range(size // 7)]
    return "\n".join(" ".join(words[i : i + 10]) for i in range(0, len(words), 10))


def class_source(noise, name, size):
    methods = (
        f'\tm{i} {{ |a, b = {noise.random():.5f}| var c = a * b; // {prose(noise, 40)}\n\t\t^[c, "{prose(noise, 40)}"] }}\n'
        for i in range(size // 140)
    )
    return f"{name} {{\n{''.join(methods)}}}\n"


def trees(packages=13, files=850, size=11_000_000):
    """By name, each package's files and needs: a third classes, most of the rest help, and a few sounds."""
    noise = random.Random(1)
    each = size // files
    made = {}
    for p in range(packages):
        name, tree = f"Quark{p}", {}
        for f in range(p, files, packages):
            if f % 20 == 19:
                tree[f"sounds/{f}.wav"] = noise.randbytes(each * 6)
            elif f % 3 == 0:
                tree[f"Classes/Bench{f}.sc"] = class_source(noise, f"Bench{f}", each // 2)
            else:
                tree[f"HelpSource/part{f % 4}/{f}.schelp"] = prose(noise, each * 7 // 8)
        made[name] = (tree, [f"Quark{q}" for q in range(4 * p + 1, min(4 * p + 5, packages))])
    return made


def git(folder, *words, data=None):
    environment = {"GIT_CONFIG_GLOBAL": "/dev/null", "GIT_CONFIG_NOSYSTEM": "1", "PATH": "/usr/local/bin:/usr/bin:/bin"}
    subprocess.run(["git", "-C", folder, *words], input=data, env=environment, check=True, capture_output=True)


def repository(folder, commits, deltas=True):
    """A bare, packed repository of these commits, each a map of the files that it changes."""
    folder.mkdir(parents=True)
    git(folder, "init", "--bare", "-b", "master")
    stream = io.BytesIO()
    for number, files in enumerate(commits):
        stream.write(
            f"commit refs/heads/master\ncommitter B <b@example.invalid> {1500000000 + number * 3600} +0000\n".encode()
        )
        stream.write(b"data 1\nc\n")
        for path, content in files.items():
            content = content if isinstance(content, bytes) else content.encode()
            stream.write(f"M 100644 inline {path}\ndata {len(content)}\n".encode() + content + b"\n")
    git(folder, "fast-import", "--quiet", *([] if deltas else ["--depth=0"]), data=stream.getvalue())
    if deltas:
        git(folder, "repack", "-adf")


def quark_repository(folder, name, tree, needs):
    """With a history: forty earlier commits, each of which has another draft of one text file."""
    noise = random.Random(name)
    texts = [path for path in tree if not path.endswith(".wav")]
    drafts = [{noise.choice(texts): prose(noise, 9000)} for _ in range(40)]
    quark = {f"{name}.quark": f'(name: "{name}", version: "1.0", dependencies: {json.dumps(needs)})'}
    repository(folder, [*drafts, {**tree, **quark}])


def release(registry, name, tree, needs):
    archive = registry / f"files/{name}.zip"
    archive.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as out:
        out.writestr("baryon.yaml", f"name: {name}\nversion: 1.0.0\n")
        for path, content in tree.items():
            out.writestr(path, content)
    list_release(registry, name, archive, needs)


def list_release(registry, name, archive, needs):
    with archive.open("rb") as content:
        digest = hashlib.file_digest(content, "sha256").hexdigest()
    entry = {"version": "1.0.0", "url": f"files/{archive.name}", "sha256": digest, "size": archive.stat().st_size}
    entry["dependencies"] = {need: "^1" for need in needs}
    write(registry, {f"packages/{name.lower()}.json": json.dumps({"name": name, "releases": [entry]})})


def tarball(path, name, tree):
    path.parent.mkdir(parents=True, exist_ok=True)
    with tarfile.open(path, "w:gz") as out:
        for file, content in {**tree, "package.json": json.dumps({"name": name.lower(), "version": "1.0.0"})}.items():
            content = content if isinstance(content, bytes) else content.encode()
            entry = tarfile.TarInfo(f"package/{file}")
            entry.size = len(content)
            out.addfile(entry, io.BytesIO(content))


def graph(registry, packages, releases):
    """Metadata alone. Each release needs up to four later packages, and one need in ten rules out the newest."""
    noise = random.Random(2)
    each = -(-releases // packages)
    for p in range(packages):
        later = {q for q in (2 * p + 1, 2 * p + 2, *noise.sample(range(packages), 2)) if p < q < packages}
        entries = []
        for minor in range(each):
            needs = {f"P{q}": f">=1.{noise.randrange(minor // 2 + 1)}.0" for q in later}
            needs = {q: f"{r} <1.{each - 2}.0" if noise.random() < 0.1 else r for q, r in needs.items()}
            entries.append({"version": f"1.{minor}.0", "url": "none.zip", "sha256": "0" * 64, "dependencies": needs})
        write(registry, {f"packages/p{p}.json": json.dumps({"name": f"P{p}", "releases": entries})})
