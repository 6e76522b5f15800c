"""A screen, a sound card and SuperCollider's IDE, driven by real mouse and key events."""

import contextlib
import os
import re
import signal
import socket
import subprocess
import time
from pathlib import Path

PATIENCE = 120
FILE_DIALOG = "^(Save As|Find Directory|Open)$"
WINDOW = "BaryonWindow.current"
PROBE = Path(__file__).resolve().with_name("probe.scd")
# The first line of every start-up file.
ANSWER = '"PROBE".getenv.load;\n'


def wait_for(what, look):
    """Gives the first true value of look()."""
    deadline = time.monotonic() + PATIENCE
    while not (seen := look()):
        if time.monotonic() > deadline:
            raise AssertionError("timed out waiting for " + what)
        time.sleep(0.1)
    return seen


def free_port():
    with socket.socket(type=socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class Desktop:
    def __init__(self, folder):
        self.folder = folder
        self.children = []
        self.environment = {
            "PATH": f"{folder}/bin:{os.environ['PATH']}",
            "HOME": str(folder),
            "TMPDIR": str(folder),
            "XDG_RUNTIME_DIR": str(folder),
            "LANG": "C.UTF-8",
            "QT_QPA_PLATFORM": "xcb",
            "QTWEBENGINE_DISABLE_SANDBOX": "1",
            "QTWEBENGINE_CHROMIUM_FLAGS": "--disable-gpu --disable-background-networking",
            # JACK has few slots for server names and reclaims a slot only for the same name.
            "JACK_DEFAULT_SERVER": "baryon-ide-test",
            "JACK_NO_START_SERVER": "1",
            "JACK_NO_AUDIO_RESERVATION": "1",
        }

    def start(self):
        # In place of a file manager, this notes what it was asked to show.
        (self.folder / "bin").mkdir()
        (self.folder / "bin/xdg-open").write_text('#!/bin/sh\nprintf %s "$1" >"$HOME/opened"\n')
        (self.folder / "bin/xdg-open").chmod(0o755)
        screen = self.spawn("Xvfb -displayfd 1 -screen 0 1200x760x24 -dpi 96 -nolisten tcp".split(), subprocess.PIPE)
        self.environment["DISPLAY"] = ":" + screen.stdout.readline().decode().strip()
        self.spawn(["openbox"])
        self.spawn("jackd --no-realtime --name baryon-ide-test --timeout 5000 -d dummy -r 48000 -p 2048".split())

    def spawn(self, command, output=None, **variables):
        """Starts a program in a process group of its own, so that its children end with it."""
        with open(self.folder / "log", "ab") as log:
            child = subprocess.Popen(
                command,
                env={**self.environment, **variables},
                cwd=self.folder,
                stdin=subprocess.DEVNULL,
                stdout=output or log,
                stderr=log,
                start_new_session=True,
            )
        self.children.append(child)
        return child

    def stop(self):
        for child in reversed(self.children):
            with contextlib.suppress(ProcessLookupError, subprocess.TimeoutExpired):
                os.killpg(child.pid, signal.SIGTERM)
                child.wait(5)
            with contextlib.suppress(ProcessLookupError):
                os.killpg(child.pid, signal.SIGKILL)

    def run(self, *words):
        words = [str(word) for word in words]
        return subprocess.run(words, env=self.environment, capture_output=True, text=True, timeout=PATIENCE).stdout

    def keys(self, *keys):
        self.run("xdotool", "key", "--delay", 60, *keys)

    def type(self, text):
        self.run("xdotool", "type", "--delay", 8, text)

    def click(self, x, y):
        self.run("xdotool", "mousemove", x, y, "click", 1)

    def find(self, title):
        return self.run("xdotool", "search", "--onlyvisible", "--name", title).split()

    def front(self, title):
        window = wait_for("a window named " + title, lambda: self.find(title))[-1]
        self.run("xdotool", "windowactivate", "--sync", window)
        return window


class Ide:
    """The IDE of one user. Questions go to its interpreter through probe.scd, and change nothing."""

    def __init__(self, desktop, home):
        self.desktop = desktop
        self.home = home
        self.preferences = home / ".config/SuperCollider/sc_ide_conf.yaml"
        self.variables = {"HOME": str(home), "PROBE": str(PROBE), "PROBE_SERVER_PORT": str(free_port())}
        for folder in (self.preferences.parent, home / "Music"):
            folder.mkdir(parents=True)
        self.preferences.with_name("startup.scd").write_text(ANSWER + "~startedBy = \\everyday;\n")
        # Quarks would otherwise fetch the public directory.
        quarks = home / ".local/share/SuperCollider/downloaded-quarks/quarks"
        quarks.mkdir(parents=True)
        (quarks / "directory.txt").touch()

    def start(self, *command):
        self.process = self.desktop.spawn([str(word) for word in command], **self.variables)
        self.until("ScIDE.connected")

    def ask(self, code):
        question, answer = self.home / "question", self.home / "answer"

        def answered():
            if answer.exists() and (text := answer.read_text(encoding="utf-8")).endswith("\n."):
                return text
            # A recompile can take the question with it.
            if not question.exists() and time.monotonic() > self.asked + 3:
                self.put(code)

        answer.unlink(missing_ok=True)
        self.put(code)
        return wait_for("an answer to " + code, answered)[:-2]

    def put(self, code):
        (self.home / "draft").write_text(code, encoding="utf-8")
        (self.home / "draft").rename(self.home / "question")
        self.asked = time.monotonic()

    def until(self, condition):
        wait_for(condition, lambda: self.ask(condition) == "true")

    def point_at(self, view, x="v.bounds.width / 2", y="v.bounds.height / 2"):
        """Moves the mouse to a view of Baryon's window, once that can be clicked and has come to rest."""
        where = f"var v = {view}; if(v.visible and: v.enabled) {{ v.mapToGlobal(Point({x}, {y})).asArray.asInteger.join($ ) }}"

        def at_rest():
            place = self.ask(where)
            if re.fullmatch(r"\d+ \d+", place):
                self.desktop.front("^Baryon$")
                self.desktop.run("xdotool", "mousemove", *place.split())
                return self.ask(where) == place

        wait_for(view, at_rest)

    def click(self, view, *place):
        self.point_at(view, *place)
        self.desktop.run("xdotool", "click", 1)

    def choose(self, menu, label):
        found = f'{menu}.items.detectIndex(_.beginsWith("{label}"))'
        self.until(found + ".notNil")
        index = int(self.ask(found))
        self.click(menu)
        self.desktop.keys("Home", *["Down"] * index, "Return")

    def press(self, label):
        """Clicks the first button that is shown with this label, outside the details of a package."""
        buttons = f"({WINDOW}.activity.buttons ++ {WINDOW}.report.buttons ++ {WINDOW}.buttons)"
        self.click(f'{buttons}.detect {{ |b| b.visible and: {{ b.string.beginsWith("{label}") }} }}')

    def click_for_dialog(self, view):
        """Clicks once more if no file dialog comes, since the window may redraw between the aim and the click."""
        self.click(view)
        deadline = time.monotonic() + 20
        wait_for("a file dialog", lambda: self.desktop.find(FILE_DIALOG) or time.monotonic() > deadline)
        if not self.desktop.find(FILE_DIALOG):
            print(f"note: the first click on {view} opened no dialog", flush=True)
            self.click(view)

    def pick(self, path):
        """Answers the file dialog that has just been asked for."""
        self.desktop.front(FILE_DIALOG)
        self.desktop.keys("ctrl+a")
        self.desktop.type(str(path))
        self.desktop.keys("Return")
        wait_for("the dialog to close", lambda: not self.desktop.find(FILE_DIALOG))

    @contextlib.contextmanager
    def recompiling(self, window=True):
        """Waits for the recompile that its body causes, and then for Baryon's window."""
        before = self.ask("Library.at(\\probe, \\compiled)")
        if (errors := self.ask("Library.at(\\probe, \\errors)")) != "nil":
            raise AssertionError(errors + " errors have reached the post window")
        yield
        self.until(f"Library.at(\\probe, \\compiled) != {before} and: {{ ScIDE.connected }}")
        if window:
            self.until(f"{WINDOW}.notNil")
            self.desktop.front("^Baryon$")

    def open(self, file):
        """A second scide hands the file to the one that is running."""
        self.desktop.spawn(["scide", str(file)], **self.variables)
        self.desktop.front(f"^{file.name} .*SuperCollider IDE")

    def menu(self, *keys):
        self.desktop.front("SuperCollider IDE")
        self.desktop.keys(*keys)

    def open_language_menu(self):
        """Keys that come before the menu is on the screen get lost."""
        windows = ("xdotool", "search", "--onlyvisible", "--class", "scide")
        self.desktop.front("SuperCollider IDE")
        before = self.desktop.run(*windows)
        self.desktop.keys("alt+l")
        wait_for("the Language menu", lambda: self.desktop.run(*windows) != before)

    def evaluate(self, line):
        """Types a line into a new document, and evaluates it."""
        documents = self.ask("Document.allDocuments.size")
        self.menu("ctrl+n")
        self.until(f"Document.allDocuments.size > {documents}")

        # A busy IDE drops keys while its completion menu opens.
        def typed():
            self.desktop.keys("Escape", "ctrl+a")
            self.desktop.type(line)
            time.sleep(0.3)
            return self.ask("Document.current.string") == line

        wait_for("the line " + line, typed)
        self.desktop.keys("shift+Return")

    def reboot(self):
        """Language > Reboot Interpreter. When sclang is slow to quit, the IDE leaves the booting to its user."""
        process = Path("/proc", self.ask("thisProcess.pid"))
        self.open_language_menu()
        self.desktop.keys("Down", "Return")
        wait_for("the interpreter to quit", lambda: not process.exists())
        time.sleep(1)
        if not self.desktop.run("pgrep", "--parent", self.process.pid, "sclang"):
            print("the machine is busy, so Boot Interpreter has to follow", flush=True)
            self.open_language_menu()
            self.desktop.keys("Return")

    def quit(self):
        self.menu("ctrl+q")
        self.desktop.front("^Unsaved Documents$")
        self.desktop.keys("alt+d")
        wait_for("the IDE to quit", lambda: self.process.poll() is not None)
