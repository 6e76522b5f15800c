"""A quarks directory on loopback, with a small stand-in for SuperDirt that is laid out like the real one."""

import http.server
import math
import os
import random
import struct
import subprocess
import threading
import wave

SUPERDIRT = """SuperDirt {
	classvar <level = 0;
	*version { ^"%s" }
	*start {
		var sample = this.filenameSymbol.asString.dirname +/+ "../../Dirt-Samples/bd/0.wav";
		Server.default.waitForBoot {
			var buffer = Buffer.read(Server.default, sample);
			OSCFunc({ |message| level = message[3] }, '/level');
			Server.default.sync;
			{
				var sound = PlayBuf.ar(1, buffer, loop: 1);
				SendReply.kr(Impulse.kr(10), '/level', Amplitude.kr(sound));
				sound
			}.play;
			"SuperDirt: listening on port 57120".postln
		}
	}
}
"""
HELP = "class:: SuperDirt\nsummary:: Stand-in %s\ncategories:: Live coding\n\ndescription::\nPlays a sample.\n"
TRAP = '<b>"); 0.exit; ("</b> \\ % $(x) é'
ROWS = 318


class Sources:
    def __init__(self, folder):
        self.folder = folder
        self.server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), SlowGit)
        self.server.folder = folder
        self.server.hurry = threading.Event()
        threading.Thread(target=self.server.serve_forever, daemon=True).start()
        self.commit("Vowel", {"Vowel.sc": "Vowel {}", "Vowel.quark": '(summary: "Formant tables for vowel sounds")'})
        self.commit("Zither", {"Zither.quark": '(summary: "%s")' % TRAP.replace("\\", "\\\\").replace('"', '\\"')})
        self.samples()
        for version in ("1.7.3", "1.7.4"):
            about = 'summary: "The sound engine of TidalCycles", dependencies: ["Vowel", "Dirt-Samples"]'
            files = {
                "SuperDirt.quark": f'(name: "SuperDirt", version: "{version}", {about})',
                "classes/SuperDirt.sc": SUPERDIRT % version,
                "HelpSource/Classes/SuperDirt.schelp": HELP % version,
            }
            self.commit("SuperDirt", files)
            self.git("SuperDirt", "tag", "v" + version)
        names = ["Dirt-Samples", "SuperDirt", "Vowel", "Zither"]
        names += [f"Quark{number}" for number in range(ROWS - len(names))]
        self.directory = folder / "directory.txt"
        self.directory.write_text("".join(f"{name}=https://quarks.example/{name}\n" for name in names))

    def settings(self):
        """Baryon's settings, which send every request to this server."""
        mirror = f"'https://quarks.example/': 'http://127.0.0.1:{self.server.server_port}/'"
        return f"quarks_directory: '{self.directory}'\nregistries: []\nmirrors: {{{mirror}}}\n"

    def samples(self):
        (self.folder / "Dirt-Samples/bd").mkdir(parents=True)
        tone = b"".join(struct.pack("<h", int(12000 * math.sin(frame / 20))) for frame in range(24000))
        for index, frames in enumerate([tone] + [random.Random(seed).randbytes(500_000) for seed in range(16)]):
            with wave.open(str(self.folder / f"Dirt-Samples/bd/{index}.wav"), "wb") as sound:
                sound.setparams((1, 2, 48000, 0, "NONE", ""))
                sound.writeframes(frames)
        self.commit("Dirt-Samples", {"Dirt-Samples.quark": '(summary: "Samples for SuperDirt")'})

    def commit(self, name, files):
        for path, text in files.items():
            (self.folder / name / path).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name / path).write_text(text, encoding="utf-8")
        for words in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Release"]):
            self.git(name, *words)

    def git(self, name, *words):
        settings = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "core.compression=0"]
        environment = {"PATH": os.environ["PATH"], "HOME": str(self.folder)}
        subprocess.run(
            ["git", *settings, *words], cwd=self.folder / name, env=environment, check=True, capture_output=True
        )

    def close(self):
        self.server.shutdown()
        self.server.server_close()


class SlowGit(http.server.BaseHTTPRequestHandler):
    """git's own HTTP backend. A large answer trickles until the test has seen its progress."""

    def do_GET(self):
        path, _, query = self.path.partition("?")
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
        answer = subprocess.run(["git", "http-backend"], input=request, env=environment, capture_output=True).stdout
        head, _, body = answer.partition(b"\r\n\r\n")
        headers = dict(line.split(": ", 1) for line in head.decode().split("\r\n"))
        self.send_response(int(headers.pop("Status", "200").split()[0]))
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
