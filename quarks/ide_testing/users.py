"""The two people of docs/guide.md, and what each does in the IDE."""

import shutil
import subprocess
import time
import zipfile

from ide_testing.desktop import ANSWER, WINDOW, Ide, wait_for
from ide_testing.sources import ROWS, SC3_PLUGINS, TONE, TRAP, sound, write

HEADLINE = f"{WINDOW}.activity.headline.string"
DETAILS = f"{WINDOW}.details"
REPORT = f"{WINDOW}.report.entries.collect {{ |each| ([each[\\title]] ++ each[\\lines]).join($\\n) }}.join($\\n)"
PIECE = "Night Bus"
START = time.monotonic()

SETUP = ANSWER + '~startedBy = \\piece;\nSuperDirt.start("mine");\n'
MAIN = """OSCFunc({ |message| ~heard = message[3] }, '/heard');
s.waitForBoot {
	while { SuperDirt.bus.isNil } { 0.1.wait };
	{
		var sound = DFM1.ar(InFeedback.ar(SuperDirt.bus), 4000, noiselevel: 0) ! SuperDirt.orbits;
		SendReply.kr(Impulse.kr(10), '/heard', Amplitude.kr(sound[0]));
		sound
	}.play
};
"""


def check(what, seen, wanted):
    if seen != wanted:
        raise AssertionError(f"{what}: expected {wanted!r}, and saw {seen!r}")
    print(f"ok {what} ({time.monotonic() - START:.0f} s)", flush=True)


def check_has(what, text, *parts):
    check(what, text if any(part not in text for part in parts) else parts, parts)


class User(Ide):
    def __init__(self, desktop, sources, download, screenshots):
        super().__init__(desktop, desktop.folder / type(self).__name__.lower())
        self.sources = sources
        self.download = download
        self.screenshots = screenshots
        self.extensions = self.home / ".local/share/SuperCollider/Extensions"
        self.piece = self.home / "Music" / PIECE
        self.quarks = sources.install_as_quarks_does(self.home, "SuperDirt", "Vowel", "Dirt-Samples")

    def keep_to_loopback(self):
        write(self.home, {".baryon/baryon_settings.yaml": self.sources.settings()})

    def photograph(self, name, title="^Baryon$"):
        if self.screenshots:
            time.sleep(1)
            window = self.desktop.find(title)[-1] if title else "root"
            self.desktop.run("import", "-window", window, self.screenshots / f"{name}.png")

    def terminal(self, *words, status=0):
        environment = {**self.desktop.environment, **self.variables}
        ended = subprocess.run([self.download / "baryon", *words], env=environment, capture_output=True, text=True)
        if ended.returncode != status:
            raise AssertionError(f"baryon {words} exits with {ended.returncode}: {ended.stderr}")
        return ended.stdout

    def evaluate_file(self, name, photograph=None):
        self.until(f'ScIDE.currentPath.asString.basename == "{name}"')
        self.open_language_menu()
        if photograph:
            self.photograph(photograph, None)
        self.desktop.keys("f")

    def search(self, text, name=None):
        self.click(f"{WINDOW}.packages.field")
        self.desktop.keys("ctrl+a")
        self.desktop.type(text)
        self.until(f'{WINDOW}.packages.field.string == "{text}"')
        if name:
            self.until(f'{DETAILS}.title.string == "{name}"')

    def press_in_details(self, key):
        self.click(f"{DETAILS}.buttons[\\{key}]")

    def outcome(self):
        """What the foot of the window says when the command that a click has started is over."""
        self.until(f"{WINDOW}.commands.job.notNil and: {{ {WINDOW}.commands.job !== Library.at(\\probe, \\job) }}")
        self.until(f"{WINDOW}.commands.isBusy.not")
        return self.ask(f"{HEADLINE} ++ $\\n ++ {WINDOW}.activity.page.string")

    def click(self, view, *place):
        self.ask(f"Library.put(\\probe, \\job, {WINDOW}.commands.job ? 0)")
        super().click(view, *place)

    def recompile(self):
        with self.recompiling():
            self.press("Recompile")

    def state(self):
        return self.ask("[Baryon.project !? (_.basename), SuperDirt.version, ~startedBy].join($|)")


class Composer(User):
    """Has SuperDirt from Quarks, with a bank of samples of their own in it, and sc3-plugins in Extensions."""

    def set_up(self):
        write(self.quarks, {"Dirt-Samples/mine/0.wav": sound(TONE)})
        shutil.copytree(SC3_PLUGINS, self.extensions / "SC3plugins", ignore=shutil.ignore_patterns("Stk*", "AY*.so"))
        self.sources.release_superdirt("1.7.4", "numOrbits", "2023-06-20", "Rename orbits, and soften the filter")
        self.keep_to_loopback()
        self.start("scide", self.download / "Install.scd")
        with self.recompiling():
            self.evaluate_file("Install.scd", "install")
        self.until(f"{WINDOW}.catalog.rows.size > {ROWS}")
        check("Install.scd opens the window", self.ask(f"{WINDOW}.projectMenu.item"), "Everyday packages")

    def look_around(self):
        self.search("sc3", "sc3-plugins")
        seen = self.ask(f"{DETAILS}.subtitle.string + {DETAILS}.buttons[\\addIt].visible")
        check("what is in Extensions is installed", seen, "Installed in your Extensions folder false")
        self.search("baryonmath", "BaryonMath")
        self.until(f'{DETAILS}.page.string.contains("Licence")')
        check_has("a musician's words", self.ask(f"{DETAILS}.page.string"), "Needs SuperCollider 3.", " or later")
        self.search("qqq", "Nothing was found")
        check("a search without a hit offers nothing", self.ask(f"{DETAILS}.buttons.any(_.visible)"), "false")
        self.search("zith", "Zither")
        self.until(f'{DETAILS}.page.string.contains("exit")')
        check("a description stays text", self.ask(f"{DETAILS}.page.string").split("\n")[0], TRAP)

    def add_packages(self):
        self.search("superdirt", "SuperDirt")
        check("what Quarks has is installed", self.ask(f"{DETAILS}.subtitle.string"), "Installed by Quarks")
        self.until(f'{DETAILS}.page.string.contains("Tidal")')
        self.photograph("outside")
        self.press_in_details("takeIt")
        check_has("Baryon takes it over", self.outcome(), "Done", "SuperDirt 1.7.3")
        self.search("granular", "Gravel")
        self.press_in_details("addIt")
        self.until(f'"Gravel: .*[0-9] [kM]B.*".matchRegexp({WINDOW}.activity.page.string)')
        self.photograph("progress")
        self.click(f"{WINDOW}.packages.field")
        self.desktop.keys("ctrl+a", "BackSpace")
        self.until(f"{WINDOW}.packages.table.numItems > {ROWS}")
        check("the window answers during a download", self.ask(HEADLINE), "Adding Gravel...")
        self.sources.server.hurry.set()
        self.until(f'{HEADLINE}.beginsWith("Done")')
        window = self.desktop.front("^Baryon$")
        self.desktop.run("xdotool", "windowsize", "--sync", window, 980, 620, "windowmove", "--sync", window, 200, 60)
        self.until(f"{WINDOW}.window.bounds.width == 980 and: {{ {WINDOW}.window.bounds.left > 190 }}")
        bounds = self.ask(f"{WINDOW}.window.bounds")
        self.recompile()
        check("the window keeps its place and size", self.ask(f"{WINDOW}.window.bounds"), bounds)
        self.evaluate('SuperDirt.start("mine");')
        self.until("SuperDirt.level > 0.1")
        check("SuperDirt plays the user's own sample", self.ask("SuperDirt.version + Gravel"), "1.7.3 Gravel")

    def open_a_package(self):
        self.search("superdirt", "SuperDirt")
        self.press_in_details("itsFolder")
        opened = self.home / "opened"
        check_has(
            "its folder opens", wait_for("the folder", lambda: opened.exists() and opened.read_text()), "/SuperDirt"
        )
        self.click_for_dialog(f"{DETAILS}.buttons[\\itsExamples]")
        self.pick("first.scd")
        self.until('Document.allDocuments.any { |each| each.title == "first.scd" }')
        self.press_in_details("itsHelp")
        page = 'SCDoc.helpTargetDir +/+ "Classes/SuperDirt.html"'
        self.until(f'File.readAllString({page}).contains("Stand-in")')
        check_has("and so do its examples and its help", self.ask(f"File.readAllString({page})"), "Stand-in 1.7.3")
        self.until(f"{DETAILS}.versions.items.size == 4")
        check_has(
            "versions have dates", self.ask(f"{DETAILS}.versions.items"), "1.7.2,  9 May 2020", "2021,  installed"
        )
        self.search("vowel", "Vowel")
        self.choose(f"{DETAILS}.versions", "1.0.0")
        self.press_in_details("changeIt")
        check_has("a version that is the same is no success", self.outcome(), "Vowel has not changed")

    def check_the_set_up(self):
        self.press("Check set-up")
        self.outcome()
        said = self.ask(f"{WINDOW}.report.headline.string ++ $\\n ++ {REPORT}")
        check_has("a missing UGen is named", said, "no plugin for", "AY")
        check("and nothing false is said", [words for words in ("No faults", "Document") if words in said], [])
        self.press("Close")

    def start_a_piece(self):
        self.press("New piece")
        self.pick(self.piece)
        self.until(f'{HEADLINE}.beginsWith("Which")')
        self.photograph("new-piece")
        with self.recompiling():
            self.press("My everyday packages")
        check("the piece has the everyday packages", self.state(), f"{PIECE}|1.7.3|everyday")
        self.point_at(f"{WINDOW}.projectMenu")
        self.desktop.run("xdotool", "click", 4, "click", 4, "key", "Up", "key", "Home")
        self.search("vowel", "Vowel")
        seen = self.ask(f"{WINDOW}.projectMenu.item + {WINDOW}.commands.job + {WINDOW}.activity.view.visible")
        check("wheel and arrows do not switch piece", seen, f"Piece: {PIECE} nil false")
        write(self.piece, {"setup.scd": SETUP, "piece.scd": MAIN})
        for key, file in (("main", "piece.scd"), ("startup", "setup.scd")):
            self.choose(f"{WINDOW}.header.fileMenus[\\{key}]", "Choose")
            self.pick(file)
            check_has(f"the {key} file is chosen", self.outcome(), "is now " + file)
        self.recompile()
        self.until("SuperDirt.level > 0.1")
        check("the start-up file starts SuperDirt", self.state(), f"{PIECE}|1.7.3|piece")
        if self.screenshots:
            self.choose(f"{WINDOW}.packages.shelves", "Installed")
            self.until(f'{WINDOW}.catalog.at("SuperDirt")[\\outdated].notNil')
            self.click(f"{WINDOW}.packages.table", 60, 33)
            self.desktop.keys("End", "Up")
            self.until(f"{DETAILS}.buttons[\\updateIt].visible and: {{ {DETAILS}.versions.visible }}")
            self.photograph("window")
        self.choose(f"{WINDOW}.projectMenu", "Everyday packages")
        self.until(f'{HEADLINE}.beginsWith("Switch to")')
        check("a switch asks first while the server runs", self.ask(f"{WINDOW}.commands.job"), "nil")
        self.press("Cancel")

    def update_and_undo(self):
        self.press("Update all")
        self.outcome()
        told = ("1.7.3 (2 Nov 2021) to 1.7.4 (20 Jun 2023)", "soften the filter", "orbits goes, and piece.scd uses it")
        check_has("what an update would change", self.ask(REPORT), *told)
        self.photograph("changes")
        self.press("Update all now")
        check_has("the update", self.outcome(), "Changed SuperDirt from 1.7.3 to 1.7.4")
        write(self.piece, {"setup.scd": ANSWER + "~startedBy = \\piece;\nSuperDirt.orbits;\n"})
        self.recompile()
        check("the window is back after a start-up file that throws", self.state(), f"{PIECE}|1.7.4|piece")
        write(self.piece, {"setup.scd": SETUP})
        self.press("History")
        self.outcome()
        self.photograph("history")
        self.press("Undo")
        check_has("the undo", self.outcome(), "Changed SuperDirt from 1.7.4 to 1.7.3")

    def bundle(self):
        self.zip = self.home / f"{PIECE}.zip"
        self.press("Pack for a tour")
        check_has("a piece that needs Extensions is not packed", self.outcome(), "DFM1")
        self.press("Bundle")
        self.pick(self.zip)
        check_has("nor bundled", self.outcome(), "DFM1", "Go on anyway")
        self.photograph("refused")
        self.press("Add sc3-plugins")
        check_has("a button gives it its own plugins", self.outcome(), "Added sc3-plugins")
        self.press("Bundle")
        self.pick(self.zip)
        check_has("the bundle", self.outcome(), "Bundled as " + self.zip.name)

    def pack(self):
        self.press("Pack for a tour")
        check_has("the packing", self.outcome(), "Packed.")
        self.recompile()
        check("the undo has brought the old version back", self.state(), f"{PIECE}|1.7.3|piece")

    def switch_in_a_terminal(self):
        """The IDE has started with the everyday packages, and has read its preferences only then."""
        other = self.piece.with_name("Dawn")
        write(other, {"baryon.yaml": "startup: setup.scd\n", "setup.scd": ANSWER})
        write(self.home, {".config/SuperCollider/startup.scd": ANSWER + "s.boot;\nnil.broken;\n"})
        self.terminal("-C", other, "use")
        self.reboot()
        self.until(f'Baryon.project == "{other}" and: {{ ScIDE.connected }}')
        check("Reboot Interpreter follows `baryon use`", self.ask("'SuperDirt'.asClass"), "nil")
        server = f"scsynth -u {self.variables['PROBE_SERVER_PORT']} "
        wait_for("the old start-up file's server to quit", lambda: not self.desktop.run("pgrep", "-f", server))
        self.quit()
        check_has("the IDE keeps the piece when it quits", self.preferences.read_text(), str(other))


class Performer(User):
    """Has a newer SuperDirt from Quarks, no Baryon and no network."""

    def receive(self, composer):
        self.sources.close()
        with zipfile.ZipFile(composer.zip) as bundle:
            bundle.extractall(self.home / "Downloads")
        shutil.copytree(composer.piece, self.piece, copy_function=shutil.copyfile)
        shutil.rmtree(composer.home)

    def play_the_bundle(self):
        (start,) = self.home.glob("Downloads/*/Start.scd")
        configuration = self.preferences.with_name("sclang_conf.yaml")
        theirs = configuration.read_bytes()
        self.start("scide", start)
        check("the performer has another SuperDirt", self.ask("SuperDirt.version + 'Baryon'.asClass"), "1.7.4 nil")
        with self.recompiling(window=False):
            self.evaluate_file("Start.scd")
        self.until("(~heard ? 0) > 0.05")
        check("the bundle plays its sample through its plugin", self.ask("SuperDirt.version"), "1.7.3")
        self.open(start.with_name("Stop.scd"))
        with self.recompiling(window=False):
            self.evaluate_file("Stop.scd")
        check("the performer's own set-up is back", self.ask("SuperDirt.version + ~startedBy"), "1.7.4 everyday")
        check("and was never changed", configuration.read_bytes(), theirs)

    def upgrade_baryon(self):
        self.keep_to_loopback()
        self.terminal("add", "--global", "--everywhere", "Baryon", "^0.1.0")
        check_has("the first release is installed", self.terminal("list", "--global"), "0.1.0")
        self.open(self.download / "Install.scd")
        with self.recompiling():
            self.evaluate_file("Install.scd")
        check("Install.scd brings the newest", self.ask("Baryon.respondsTo(\\undo)"), "true")

    def open_the_packed_piece(self):
        with self.recompiling():
            self.press("Open piece")
            self.pick(self.piece)
        self.until("SuperDirt.level > 0.1")
        check("the packed piece plays with no network", self.state(), f"{PIECE}|1.7.3|piece")

    def mend(self):
        shutil.rmtree(self.ask('Quarks.at("Vowel").localPath'))
        self.press("Check set-up")
        self.outcome()
        check_has("the fault is named", self.ask(REPORT), "Vowel", 'Click "Install what is missing"')
        self.photograph("doctor")
        self.press("Install what is missing")
        self.outcome()
        check("its button mends it", self.ask('File.exists(Quarks.at("Vowel").localPath +/+ "Vowel.sc")'), "true")
        write(self.extensions, {"Stray.sc": "Vowel {}"})
        said = self.terminal("doctor", "-C", self.piece, status=7)
        check_has("doctor names the file that stops the library", said, str(self.extensions / "Stray.sc"))
