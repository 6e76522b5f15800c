"""A screen, a sound card and SuperCollider's IDE, driven by real mouse and key events."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import time
from pathlib import Path

PATIENCE = 60
WINDOW = "BaryonWindow.current"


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
            "PATH": os.environ["PATH"],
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

    def __init__(self, desktop, home, settings):
        self.desktop = desktop
        self.home = home
        self.preferences = home / ".config/SuperCollider/sc_ide_conf.yaml"
        self.variables = {"HOME": str(home), "PROBE_FOLDER": str(home), "PROBE_SERVER_PORT": str(free_port())}
        for folder in (self.preferences.parent, home / ".baryon", home / "Music"):
            folder.mkdir(parents=True)
        (home / ".baryon/baryon_settings.yaml").write_text(settings)
        shutil.copy(Path(__file__).with_name("probe.scd"), self.preferences.with_name("startup.scd"))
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

    def click(self, view, x="v.bounds.width / 2", y="v.bounds.height / 2"):
        """Clicks a view of Baryon's window, once it can be clicked."""
        self.until(f"var v = {view}; v.visible and: v.enabled")
        self.desktop.front("^Baryon$")
        place = self.ask(f"var v = {view}; v.mapToGlobal(Point({x}, {y})).asArray.asInteger.join($ )")
        self.desktop.click(*place.split())

    def choose(self, menu, label):
        self.until(f'{menu}.items.includesEqual("{label}")')
        index = int(self.ask(f'{menu}.items.indexOfEqual("{label}")'))
        self.click(menu)
        self.desktop.keys("Home", *["Down"] * index, "Return")

    def press(self, label):
        """Clicks a button at the head or the foot of the window."""
        buttons = f"({WINDOW}.buttons ++ {WINDOW}.activity.buttons)"
        self.click(f'{buttons}.detect {{ |b| b.string.beginsWith("{label}") }}')

    @contextlib.contextmanager
    def recompiling(self):
        """Waits for the recompile that its body causes, after which the window is back."""
        before = self.ask("Library.at(\\probe, \\compiled)")
        yield
        self.until(f"Library.at(\\probe, \\compiled) != {before} and: {{ ScIDE.connected }}")
        self.until(f"{WINDOW}.notNil")
        self.desktop.front("^Baryon$")

    def menu(self, *keys):
        self.desktop.front("SuperCollider IDE")
        self.desktop.keys(*keys)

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
        """Quit Interpreter, then Boot Interpreter. On a busy machine Reboot Interpreter only does the first."""
        process = Path("/proc", self.ask("thisProcess.pid"))
        self.menu("alt+l", "Home", "Return")
        wait_for("the interpreter to quit", lambda: not process.exists())
        self.menu("alt+l", "Home", "Return")

    def quit(self):
        self.menu("ctrl+q")
        self.desktop.front("^Unsaved Documents$")
        self.desktop.keys("alt+d")
        wait_for("the IDE to quit", lambda: self.process.poll() is not None)
