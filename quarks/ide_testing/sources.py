"""A quarks directory and a release page on loopback, with a small stand-in for SuperDirt, laid out like it."""

import http.server
import io
import json
import math
import os
import platform
import random
import struct
import subprocess
import threading
import wave
import zipfile
from pathlib import Path

SUPERDIRT = """SuperDirt {
	classvar <level = 0, <bus;
	*version { ^"%s" }
	*%s { ^2 }
	*start { |bank = "bd"|
		var sample = this.filenameSymbol.asString.dirname +/+ "../../Dirt-Samples" +/+ bank +/+ "0.wav";
		Server.default.waitForBoot {
			var buffer = Buffer.read(Server.default, sample);
			bus = Bus.audio;
			OSCFunc({ |message| level = message[3] }, '/level');
			Server.default.sync;
			{
				var sound = PlayBuf.ar(1, buffer, loop: 1);
				SendReply.kr(Impulse.kr(10), '/level', Amplitude.kr(sound));
				Out.ar(bus, sound)
			}.play;
			"SuperDirt: listening on port 57120".postln
		}
	}
}
"""
HELP = "class:: SuperDirt\nsummary:: Stand-in %s\ncategories:: Live coding\n\ndescription::\nPlays a sample.\n"
TRAP = '<b>"); 0.exit; ("</b> \\ % $(x) é'
ROWS = 318
CHECKOUT = Path(__file__).resolve().parents[2]
SC3_PLUGINS = CHECKOUT / "target/sc3-plugins"
RELEASES = "/repos/supercollider/sc3-plugins/releases"
TONE = b"".join(struct.pack("<h", int(12000 * math.sin(frame / 20))) for frame in range(24000))


def sound(frames):
    data = io.BytesIO()
    with wave.open(data, "wb") as file:
        file.setparams((1, 2, 48000, 0, "NONE", ""))
        file.writeframes(frames)
    return data.getvalue()


def write(folder, files):
    for path, content in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(content if isinstance(content, bytes) else content.encode())


def plugin_release():
    """One of Debian's sc3-plugins. For the systems that are not run here, another plugin stands in."""
    others = str(CHECKOUT / "quarks/released/files/BaryonMath-0.2.0-scsynth-3.9-%s.scx")
    assets = {}
    for system, name, binary in (
        ("Linux-" + platform.machine(), "TJUGens.so", SC3_PLUGINS / "plugins/TJUGens.so"),
        ("macOS", "TJUGens.scx", others % "osx-11-arm64"),
        ("Windows-64bit", "TJUGens.scx", others % "windows-7-x86_64"),
    ):
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w") as archive:
            archive.write(SC3_PLUGINS / "classes/TJUGens/TJUGens.sc", "SC3plugins/TJUGens/TJUGens.sc")
            archive.write(binary, "SC3plugins/TJUGens/" + name)
        folder = "/supercollider/sc3-plugins/releases/download/Version-3.13.0"
        assets[f"{folder}/sc3-plugins-3.13.0-{system}.zip"] = data.getvalue()
    listed = [
        {"name": Path(path).name, "size": len(data), "browser_download_url": "https://github.com" + path}
        for path, data in assets.items()
    ]
    release = {"tag_name": "Version-3.13.0", "draft": False, "prerelease": False, "assets": listed}
    return {**assets, RELEASES: json.dumps([release]).encode()}


class Sources:
    def __init__(self, folder):
        self.folder = folder
        self.server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), Forge)
        self.server.folder = folder
        self.server.pages = plugin_release()
        self.server.hurry = threading.Event()
        threading.Thread(target=self.server.serve_forever, daemon=True).start()
        self.commit("Vowel", {"Vowel.sc": "Vowel {}", "Vowel.quark": '(summary: "Formant tables", version: "1.0.0")'})
        self.commit("Zither", {"Zither.quark": '(summary: "%s")' % TRAP.replace("\\", "\\\\").replace('"', '\\"')})
        self.commit("Dirt-Samples", {"Dirt-Samples.quark": '(summary: "Samples")', "bd/0.wav": sound(TONE)})
        recordings = {f"{seed}.wav": sound(random.Random(seed).randbytes(500_000)) for seed in range(16)}
        about = '(summary: "Granulation of field recordings", dependencies: ["Vowel"])'
        self.commit("Gravel", {"Gravel.quark": about, "Gravel.sc": "Gravel {}", **recordings})
        self.release_superdirt("1.7.2", "orbits", "2020-05-09", "Release")
        self.release_superdirt("1.7.3", "orbits", "2021-11-02", "Release")
        names = ["Dirt-Samples", "Gravel", "SuperDirt", "Vowel", "Zither"]
        names += [f"Quark{number}" for number in range(ROWS - len(names))]
        self.directory = folder / "directory.txt"
        self.directory.write_text("".join(f"{name}=https://quarks.example/{name}\n" for name in names))

    def release_superdirt(self, version, method, day, subject):
        about = 'summary: "The sound engine of TidalCycles", dependencies: ["Vowel", "Dirt-Samples"]'
        files = {
            "SuperDirt.quark": f'(name: "SuperDirt", version: "{version}", {about})',
            "classes/SuperDirt.sc": SUPERDIRT % (version, method),
            "HelpSource/Classes/SuperDirt.schelp": HELP % version,
            "examples/first.scd": "SuperDirt.start;\n",
        }
        self.commit("SuperDirt", files, day, subject)
        self.git(self.folder / "SuperDirt", "tag", "v" + version)

    def settings(self):
        """Baryon's settings, which send every request to this server."""
        hosts = ("quarks.example", "github.com", "api.github.com")
        mirrors = {f"https://{host}/": f"http://127.0.0.1:{self.server.server_port}/" for host in hosts}
        return f"quarks_directory: '{self.directory}'\nregistries: []\nmirrors: {json.dumps(mirrors)}\n"

    def install_as_quarks_does(self, home, *names):
        quarks = home / ".local/share/SuperCollider/downloaded-quarks"
        for name in names:
            self.git(quarks, "clone", self.folder / name)
            self.git(quarks / name, "remote", "set-url", "origin", "https://quarks.example/" + name)
        paths = json.dumps([str(quarks / name) for name in names])
        write(home, {".config/SuperCollider/sclang_conf.yaml": f"includePaths: {paths}\nexcludePaths: []\n"})
        return quarks

    def commit(self, name, files, day="2019-03-14", subject="Release"):
        write(self.folder / name, files)
        for words in (["init", "-b", "main"], ["add", "."], ["commit", "-m", subject]):
            self.git(self.folder / name, *words, day=day)

    def git(self, folder, *words, day="2019-03-14"):
        settings = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "core.compression=0"]
        environment = {"PATH": os.environ["PATH"], "HOME": str(self.folder)}
        environment |= dict.fromkeys(("GIT_AUTHOR_DATE", "GIT_COMMITTER_DATE"), day + "T12:00:00Z")
        subprocess.run(["git", *settings, *words], cwd=folder, env=environment, check=True, capture_output=True)

    def close(self):
        self.server.shutdown()
        self.server.server_close()


class Forge(http.server.BaseHTTPRequestHandler):
    """Fixed pages, and git's own HTTP backend. A large answer trickles until the test has seen its progress."""

    def do_GET(self):
        path, _, query = self.path.partition("?")
        if path in self.server.pages:
            self.answer(200, {}, self.server.pages[path])
        elif (self.server.folder / path.split("/")[1]).is_dir():
            self.answer(*self.git(path, query))
        else:
            self.answer(404, {}, b"")

    def git(self, path, query):
        environment = {
            "PATH": os.environ["PATH"],
            "GIT_PROJECT_ROOT": str(self.server.folder),
            "GIT_HTTP_EXPORT_ALL": "1",
            "GIT_PROTOCOL": self.headers.get("Git-Protocol", ""),
            "HTTP_CONTENT_ENCODING": self.headers.get("Content-Encoding", ""),
            "CONTENT_TYPE": self.headers.get("Content-Type", ""),
            "REQUEST_METHOD": self.command,
            "PATH_INFO": path,
            "QUERY_STRING": query,
        }
        request = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        backend = [
            "git",
            "-c",
            "uploadpack.allowFilter=true",
            "-c",
            "uploadpack.allowAnySHA1InWant=true",
            "http-backend",
        ]
        answer = subprocess.run(backend, input=request, env=environment, capture_output=True).stdout
        head, _, body = answer.partition(b"\r\n\r\n")
        headers = dict(line.split(": ", 1) for line in head.decode().split("\r\n"))
        return int(headers.pop("Status", "200").split()[0]), headers, body

    def answer(self, status, headers, body):
        self.send_response(status)
        for name, value in {**headers, "Content-Length": len(body)}.items():
            self.send_header(name, value)
        self.end_headers()
        try:
            for start in range(0, len(body), 60_000):
                self.wfile.write(body[start : start + 60_000])
                if start > 3_000_000:
                    self.server.hurry.wait(1)
        except ConnectionError:
            pass  # The window cancels a question whose answer it no longer needs.

    do_POST = do_GET

    def log_message(self, *arguments):
        pass
