"""The Windows archive from end to end, typed as in cmd. `check`, beside this file, prepares and runs it."""

import contextlib
import hashlib
import http.server
import json
import os
import re
import shutil
import subprocess
import threading
import unittest
import zipfile
from functools import partial
from pathlib import Path

from wine import Windows, write

windows = Windows()
SOUND = bytes(range(256)) * 8192
STAND_IN = Path(os.environ["STAND_IN"]).read_bytes()


def setUpModule():
    unittest.addModuleCleanup(windows.stop)
    windows.start()


class QuietServer(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *words):
        pass


class WindowsTest(unittest.TestCase):
    def setUp(self):
        self.root = windows.home / f"Музыка {len(list(windows.home.iterdir()))}"
        self.project = self.root / "pièce"
        self.project.mkdir(parents=True)
        write(self.root, {"directory.txt": "", "registry/index.json": '{"packages": []}'})
        self.variables = {
            "BARYON_HOME": windows.path(self.root / "home"),
            "BARYON_QUARKS_DIRECTORY": windows.path(self.root / "directory.txt"),
            "BARYON_REGISTRIES": json.dumps([windows.path(self.root / "registry")]),
        }

    def release(self, name, version="1.0.0", files=None, needs=()):
        archive = self.root / f"registry/{name}-{version}.zip"
        with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as out:
            own = {"baryon.yaml": f"name: {name}\nversion: {version}\n", f"{name}.sc": f"{name} {{}}\n"}
            for path, content in {**own, **(files or {})}.items():
                out.writestr(path, content)
        listing = self.root / f"registry/packages/{name.lower()}.json"
        known = json.loads(listing.read_text())["releases"] if listing.exists() else []
        entry = {"version": version, "url": archive.name, "sha256": hashlib.sha256(archive.read_bytes()).hexdigest()}
        entry["dependencies"] = {need: "^1" for need in needs}
        write(listing.parent, {listing.name: json.dumps({"name": name, "releases": [*known, entry]})})

    def type(self, line, code=0, **variables):
        status, said = windows.type(line, self.project, {**self.variables, **variables})
        self.assertEqual(status, code, f"{line}\n{said}")
        self.assertNotRegex(said, r"Exception|\tat |fault of its own")
        return said

    def paste(self, said, word):
        """Types the command with this word that a message offers."""
        offered = [command for command in re.findall(r"`(baryon [^`]*)`", said) if word in command]
        self.assertTrue(offered, said)
        return self.type(offered[0])

    def read(self, name):
        return (self.project / name).read_text()

    def serve(self, folder):
        server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietServer, directory=folder))
        threading.Thread(target=server.serve_forever).start()
        self.addCleanup(server.server_close)
        self.addCleanup(server.shutdown)
        return f"http://127.0.0.1:{server.server_port}/"

    @contextlib.contextmanager
    def holding(self, file):
        environment = {**windows.environment, "HOLD": windows.path(file)}
        command = ["wine", windows.supercollider / "scsynth.exe"]
        with subprocess.Popen(command, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as program:
            self.assertEqual(program.stdout.readline().strip(), b"held")
            yield

    def installed(self, name):
        """Each project's copy of a file."""
        return sorted(path for path in self.root.rglob(name) if ".projects" in path.parts)

    def test_the_main_job_with_any_text_as_arguments(self):
        self.assertIn("+ BaryonMath", self.type("baryon.cmd add BaryonMath"))
        self.assertGreater(next((windows.app / "lib").glob("classes-*.jsa")).stat().st_size, 1 << 20)
        write(self.project, {"пьеса.scd": "EXIT 200"})
        # With this option, Java refuses to start without its class-data archive.
        said = self.type('baryon run пьеса.scd * "音 ^&<" "" "a""b" "C:\\x y\\"', 200, JAVA_TOOL_OPTIONS="-Xshare:on")
        self.assertIn('pièce\\\\пьеса.scd", ["*", "音 ^&<", "", "a\\"b", "C:\\\\x y\\\\"]', said)
        self.assertRegex(said, r"includePaths:(?s:.*)Иван 音.*BaryonMath")

    def test_sclang_gets_a_configuration_that_lies_elsewhere(self):
        self.release("Tone")
        self.type("baryon add --global Tone")
        self.assertIn("Tone", (windows.home / "AppData/Local/SuperCollider/sclang_conf.yaml").read_text())
        self.project = windows.drive
        write(self.project, {"end.scd": "EXIT 0"})
        self.assertRegex(self.type("baryon run --global end.scd"), r"includePaths:(?s:.*)Tone")
        self.type("baryon remove --global Tone")

    def test_a_run_that_goes_wrong_ends_with_an_error(self):
        write(self.project, {"baryon.yaml": "", "crash.scd": "EXIT 0xC0000005"})
        self.assertRegex(self.type("baryon.cmd run crash.scd", 1), r"sclang crashed\n.*0xC0000005")
        self.assertIn("cannot open the script", self.type("baryon run crash.scd", 1, SCLANG_LOSES_SCRIPT="1"))

    def test_a_range_that_lost_its_caret_is_noticed(self):
        self.release("Tone", "1.0.0")
        self.release("Tone", "1.1.0")
        said = self.type("baryon add Tone@^1.0.0")
        self.assertIn("version: 1.0.0", said)
        self.paste(said, "add Tone")
        self.assertIn("^1.0.0", self.read("baryon.yaml"))

    def test_a_hint_can_be_pasted(self):
        self.release("Clash", files={"Zoë's old & new/Pattern.sc": "Pattern {}\n"})
        self.paste(self.type('baryon add Clash "^1.0"', 7), "--exclude")
        self.assertIn("^1.0", self.read("baryon.yaml"))
        self.assertEqual(self.installed("Pattern.sc"), [])

    def test_a_path_that_windows_forbids_is_an_error(self):
        self.assertIn("a|b", self.type('baryon -C "a|b" install', 2))
        self.assertIn("a?b", self.type('baryon add "./a?b"', 2))
        write(self.project, {"baryon.yaml": "dependencies:\n  - path: a<b\n"})
        self.assertIn("a<b", self.type("baryon install", 2))

    def test_names_that_windows_forbids_are_left_out_of_a_quark(self):
        quark = self.root / "Old"
        write(quark, {"Old.quark": "(version: 1.0)", "Old.sc": "Old {}", "a:b.txt": "", "aux.txt": "", "what?": ""})
        identity = ["-c", "user.name=A", "-c", "user.email=a@example.invalid"]
        for words in (["init"], ["add", "."], [*identity, "commit", "-m", "a"], ["update-server-info"]):
            subprocess.run(["git", *words], cwd=quark, env=windows.environment, check=True, capture_output=True)
        write(self.root, {"directory.txt": f"Old={self.serve(quark / '.git')}\n"})
        self.assertIn("a:b.txt", self.type("baryon add Old"))
        self.type("baryon verify")
        self.type("baryon remove Old")
        self.type("baryon clean --forget-undo")
        self.assertEqual(list((self.root / "home").rglob("Old.sc")), [])

    def test_removing_a_shared_sound_leaves_it_read_only_for_the_others(self):
        self.release("Drums", files={"kick.wav": SOUND})
        self.type("baryon add Drums")
        self.type("baryon -C ..\\other add Drums")
        self.type("baryon remove Drums")
        (sound,) = self.installed("kick.wav")
        self.assertGreater(sound.stat().st_nlink, 1)
        self.assertEqual(sound.stat().st_mode & 0o222, 0)

    def test_a_loaded_plugin_holds_up_no_other_project(self):
        plugin = STAND_IN + SOUND
        self.release("Hum", files={"Platform/Plugins/hum-1.0-scsynth-3.13-windows-7-x86_64.scx": plugin})
        self.type("baryon add Hum")
        (loaded,) = (path for path in self.installed("*.scx") if ".baryon" in path.parts)
        self.type("baryon -C ..\\other add Hum")
        with self.holding(loaded):
            self.type("baryon -C ..\\other remove Hum")
            self.type("baryon remove Hum")
        self.type("baryon install")
        self.assertEqual(self.installed("*.scx"), [])

    def test_an_open_file_is_named_with_what_to_quit(self):
        self.release("Tone")
        write(self.project, {"baryon.yaml": "", "sclang_conf.yaml": ""})
        with self.holding(self.project / "sclang_conf.yaml"):
            self.assertRegex(self.type("baryon add Tone", 1), r"sclang_conf.yaml(?s:.*)hint: quit")
        self.assertEqual(self.read("baryon.yaml"), "")

    def test_a_manifest_is_read_in_the_machines_code_page(self):
        write(self.root, {"Звуки/Near.sc": "Near {}\n"})
        write(self.project, {"baryon.yaml": "dependencies:\n  - {name: Near, path: ../Звуки}\n".encode("cp1251")})
        self.assertNotIn("UTF-8", self.type("baryon install", LANG="ru_RU.UTF-8"))
        self.assertIn("Звуки", self.read("sclang_conf.yaml"))
        self.assertIn("Save the file as UTF-8", self.type("baryon lock"))

    def test_paths_over_260_characters(self):
        deep = "/".join(["a folder with a rather long name"] * 8)
        self.release("Deep", files={f"{deep}/kick.wav": SOUND, f"{deep}/Far.sc": "Far {}\n"})
        self.assertIn("259", self.type(f'baryon -C "{deep}" add Deep'))
        self.assertEqual(self.installed("kick.wav")[0].read_bytes(), SOUND)
        self.assertIn("shorter path", self.type(f'baryon -C "{deep}" run', 1))
        self.type(f'baryon -C "{deep}" remove Deep')

    def test_the_console(self):
        self.release("Leaf")
        self.release("Tree", needs=["Leaf"])
        self.type("baryon add Tree")
        self.assertIn("Tree 1.0.0\n\\-- Leaf 1.0.0", self.type("baryon list --tree"))
        shown = windows.in_console(["add", "./нет"], self.project, self.variables)
        self.assertRegex(shown, r"\x1b\[1;31merror.*pièce\\нет")

    def test_ctrl_c_lets_the_server_close_its_recording(self):
        write(self.project, {"baryon.yaml": "", "piece.scd": "RECORD"})
        shown = windows.in_console(["run", "piece.scd"], self.project, self.variables, ctrl_c_after="57110.")
        self.assertTrue((self.project / "closed.wav").exists(), shown)

    def test_the_launcher_says_what_is_wrong_with_java(self):
        self.project = windows.drive / "plain"
        write(self.project, {"bare/lib/baryon.jar": "", "java.exe": STAND_IN})
        shutil.copy(windows.app / "baryon.exe", self.project / "bare")
        # Neither a java.exe in the project nor one in a relative entry of the PATH may be started.
        self.assertIn("needs Java 17", self.type("bare\\baryon.exe list", 1, WINEPATH="."))
        self.assertIn("older than Java 17", self.type("bare\\baryon.exe list", 1, WINEPATH="C:\\plain"))

    def test_java_starts_when_the_launcher_is_blocked(self):
        """Wine has no Smart App Control, so the launcher is a program that Windows ends with that policy's code."""
        app = shutil.copytree(windows.app, windows.drive / "Zoë's R&D (blocked)", copy_function=os.link)
        line = f'"{windows.path(app)}\\baryon.cmd"'
        (app / "baryon.exe").unlink()
        write(app, {"baryon.exe": STAND_IN})
        self.assertIn("+ BaryonMath", self.type(f"{line} add BaryonMath"))
        (app / "baryon.exe").unlink()
        write(self.project, {"пьеса.scd": "EXIT 200"})
        self.type(f"{line} --encoded x{b'run'.hex()} x{'пьеса.scd'.encode().hex()}", 200)
        shutil.rmtree(app / "runtime")
        self.assertIn("no Java to start", self.type(f"{line} list", 1))

    def test_an_old_piece_gets_its_own_supercollider(self):
        releases = []
        for version in ("3.14.0", "3.12.2"):
            name = f"SuperCollider-{version}-win64.zip"
            (self.root / "page").mkdir(exist_ok=True)
            with zipfile.ZipFile(self.root / "page" / name, "w") as out:
                for program in ("sclang", "scsynth", "scide"):
                    out.writestr(f"SuperCollider/{program}.exe", STAND_IN)
                out.writestr("SuperCollider/SCClassLibrary/Core.sc", "Object {} AppClock {} Quark {}")
            asset = {"name": name, "browser_download_url": f"https://github.com/{name}"}
            releases.append({"tag_name": f"Version-{version}", "assets": [asset]})
        write(self.root, {"page/repos/supercollider/supercollider/releases": json.dumps(releases)})
        page = self.serve(self.root / "page")
        self.variables["BARYON_MIRRORS"] = json.dumps({"https://github.com/": page, "https://api.github.com/": page})
        write(self.project, {"baryon.yaml": 'dependencies: [{name: SCServer, version: "<3.13"}]', "a.scd": "EXIT 9"})

        self.assertIn("sclang-runtime 3.12.2", self.type("baryon install --install-components"))

        self.assertIn("sclang-runtime\\3.12.2\\sclang.exe", self.type("baryon run --offline a.scd", 9))
        self.assertIn("sha256", self.read("baryon.lock"))

    def test_baryon_itself_may_lie_outside_the_code_page(self):
        app = shutil.copytree(windows.app, self.root / "app", copy_function=os.link)
        self.assertIn("+ BaryonMath", self.type(f'"{windows.path(app)}\\baryon.cmd" add BaryonMath'))


if __name__ == "__main__":
    unittest.main(verbosity=2)
