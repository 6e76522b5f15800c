"""A throwaway Windows under Wine, with Baryon's archive unpacked in it and a user whose name is outside its code page."""

import contextlib
import fcntl
import os
import pty
import re
import select
import shutil
import struct
import subprocess
import tempfile
import termios
import time
from pathlib import Path

USER = "Иван 音"
CMD = "C:\\windows\\system32\\cmd.exe"
SECONDS = 180


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())


class Windows:
    def __init__(self):
        self.root = Path(tempfile.mkdtemp(prefix="baryon-wine-"))
        self.drive = self.root / "prefix/drive_c"
        self.home = self.drive / "users" / USER
        self.environment = {
            "PATH": os.environ["PATH"],
            "LOCPATH": os.environ["LOCPATH"],
            "LANG": "en_US.UTF-8",
            "HOME": str(self.root),
            "WINEPREFIX": str(self.root / "prefix"),
            "WINEDEBUG": "-all",
            # No Mono and no Gecko, which Wine would offer to download.
            "WINEDLLOVERRIDES": "mscoree,mshtml=;winemenubuilder.exe=d",
        }

    def start(self):
        # While one program runs, Wine does not start Windows anew for each command.
        streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        self.keeper = subprocess.Popen(["wine", CMD], env=self.environment, **streams)
        assert self.keeper.stdout.readline(), "Wine does not start"
        self.environment["WINEDLLOVERRIDES"] += ";explorer.exe=d"
        (self.home / "AppData/Local/Temp").mkdir(parents=True)
        tools = self.drive / "Zoë's R&D tools"
        subprocess.run(["unzip", "-q", os.environ["ARCHIVE"], "-d", tools], check=True)
        (self.app,) = tools.iterdir()
        self.supercollider = self.drive / "Program Files/SuperCollider-3.13.0"
        (self.supercollider / "plugins").mkdir(parents=True)
        shutil.copytree("/usr/share/SuperCollider/SCClassLibrary", self.supercollider / "SCClassLibrary")
        for program in ("sclang.exe", "scsynth.exe"):
            shutil.copy(os.environ["STAND_IN"], self.supercollider / program)

    def stop(self):
        for option in ("--kill", "--wait"):
            subprocess.run(["wineserver", option], env=self.environment)
        self.keeper.communicate()
        shutil.rmtree(self.root)

    def path(self, path):
        return "C:\\" + str(path.relative_to(self.drive)).replace("/", "\\")

    def cmd(self, line, variables):
        """The command and environment that have cmd run a line. It travels in a variable, where nothing requotes it."""
        user = {
            "USERPROFILE": self.home,
            "LOCALAPPDATA": self.home / "AppData/Local",
            "TEMP": self.home / "AppData/Local/Temp",
            "TMP": self.home / "AppData/Local/Temp",
        }
        # Wine would put its own values in the place of the inherited ones.
        script = "".join(f'@set "{name}=%OWN_{name}%"\r\n' for name in user) + "@%LINE%\r\n@exit %errorlevel%\r\n"
        if not (self.drive / "type.cmd").exists():
            write(self.drive, {"type.cmd": script})
        own = {f"OWN_{name}": self.path(path) for name, path in user.items()}
        environment = {**self.environment, **own, "WINEPATH": self.path(self.app), "LINE": line, **variables}
        return ["wine", CMD, "/c", "C:\\type.cmd"], environment

    def type(self, line, folder, variables):
        """The exit code of a line of cmd, and all that it printed."""
        command, environment = self.cmd(line, variables)
        with tempfile.TemporaryFile() as output:
            streams = {"stdin": subprocess.DEVNULL, "stdout": output, "stderr": output}
            code = subprocess.run(command, env=environment, cwd=folder, timeout=SECONDS, **streams).returncode
            output.seek(0)
            return code, output.read().decode(errors="replace").replace("\r\n", "\n")

    def in_console(self, words, folder, variables, ctrl_c_after=None):
        """What a console shows for Baryon with these arguments. Wine's cmd would not outlive a Ctrl-C."""
        command, environment = ["wine", self.app / "baryon.exe", *words], {**self.environment, **variables}
        ours, theirs = pty.openpty()
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 200, 200, 0, 0))
        streams = {"stdin": theirs, "stdout": theirs, "stderr": theirs}
        process = subprocess.Popen(["setsid", "--ctty", *command], env=environment, cwd=folder, **streams)
        os.close(theirs)
        shown, deadline = b"", time.monotonic() + SECONDS
        # Reading fails once the last program has left the terminal.
        with open(ours, "r+b", buffering=0) as terminal, contextlib.suppress(OSError):
            while True:
                assert select.select([terminal], [], [], max(0, deadline - time.monotonic()))[0], shown
                shown = re.sub(rb"\x1b\[\?25[hl]", b"", shown + terminal.read(4096))
                if ctrl_c_after and ctrl_c_after.encode() in shown:
                    terminal.write(b"\x03")
                    ctrl_c_after = None
        process.wait(SECONDS)
        return shown.decode(errors="replace")
