// Sets Baryon up in SuperCollider.
//
// Open the Language menu and choose Evaluate File. Baryon's window opens after a few seconds.
// From then on, this line opens it:  Baryon.gui
//
// Leave this folder where it is. If you move it, or get a newer Baryon, evaluate this file again.
(
var onWindows = thisProcess.platform.name == \windows;
var here = thisProcess.nowExecutingPath !? (_.dirname);
var real = { |path| if(path.size > 0 and: { File.exists(path) }) { File.realpath(path) } };
var usual = Platform.userConfigDir +/+ "sclang_conf.yaml";
var started = real.(LanguageConfig.currentPath);

// In a piece that two machines share, the second one's file lies in .baryon.
var project = started !? { if(started.dirname.basename == ".baryon") { started.dirname.dirname } { started.dirname } };
var inProject = project.notNil and: { File.exists(project +/+ "baryon.lock") };

// In a checkout, the launcher is one folder up.
var launcher = here !? {
	[here, here.dirname].collect { |folder|
		if(onWindows) { ["baryon.exe", "baryon.cmd"] } { ["baryon"] }.collect(folder +/+ _)
	}.flatten(1).detect { |path| File.exists(path) and: { File.type(real.(path)) == \regular } }
};

// The sclang that is running need not be the first on the PATH.
var sclang = real.(switch(thisProcess.platform.name,
	\osx, { Platform.resourceDir.dirname +/+ "MacOS/sclang" },
	\windows, { Platform.resourceDir +/+ "sclang.exe" },
	{ "/proc/self/exe" }
));

// Windows' Smart App Control refuses the unsigned baryon.exe, and lets the signed java.exe start.
var windowsProgram = {
	var folder = launcher.dirname;
	var java = [folder +/+ "runtime", "JAVA_HOME".getenv].select(_.isString).collect(_ +/+ "bin" +/+ "java.exe").detect(File.exists(_));
	var starts = { #[0, 2].includes(("cd . &&" + launcher.quote + "--probe <NUL >NUL 2>NUL").systemCmd) };
	if(java.isNil or: { launcher.endsWith(".cmd") } or: starts) { launcher.quote } {
		[
			java, "-XX:VMOptionsFile=" ++ (folder +/+ "lib" +/+ "java.options"), "-Dbaryon.terminal=false",
			"-Dbaryon.bundled=" ++ (folder +/+ "registry"), "-cp", folder +/+ "lib" +/+ "baryon.jar", "baryon.cli.Main"
		].collect(_.quote).join(" ")
	}
};

// No text passes Windows' cmd unchanged, so the words travel in hex.
var command = { |step|
	var words = (sclang !? ["--use-sclang=" ++ sclang]) ++ step;
	var encoded = words.collect { |word| "x" ++ word.ascii.collect { |byte| (byte & 255).asHexString(2) }.join };
	if(onWindows) { "cd . &&" + windowsProgram.value + "--encoded" + encoded.join(" ") + "<NUL 2>&1" } {
		["/bin/sh", "-c", "exec /bin/sh \"$@\" </dev/null 2>&1", "sh", launcher] ++ words
	}
};

// A recompile uses the paths in memory, not the file.
var load = { |file|
	var paths = file.parseYAMLFile;
	LanguageConfig.includePaths.do { |path| LanguageConfig.removeIncludePath(path) };
	LanguageConfig.excludePaths.do { |path| LanguageConfig.removeExcludePath(path) };
	paths["includePaths"].do { |path| LanguageConfig.addIncludePath(path) };
	paths["excludePaths"].do { |path| LanguageConfig.addExcludePath(path) };
	"BARYON_OPEN_WINDOW".setenv("yes");
	thisProcess.recompile
};

var finish = {
	if(inProject or: { started.isNil } or: { started == real.(usual) }) { load.(started ? usual) } {
		("Baryon is set up in" + usual ++ ", but SuperCollider has started with" + started
			++ ".\nChoose the first under Preferences, Interpreter, and then evaluate: Baryon.gui").warn
	}
};

var run = { |steps|
	if(steps.isEmpty) { finish.defer } {
		command.(steps.first).unixCmd { |status|
			if(status == 0) { run.(steps.drop(1)) } { "Baryon is not set up. The lines above say why.".error }
		}
	}
};

// An earlier Install.scd allowed only the updates of its own version.
var steps = [["add", "--global", "--everywhere", "--quiet", "Baryon", ">=0.2.0"]];
if(\Baryon.asClass.notNil) { steps = steps.add(["update", "--global", "--quiet", "Baryon"]) };
if(inProject) { steps = steps.add(["-C", project, "install", "--quiet"]) };

if(launcher.isNil) {
	"Install.scd has to stay in Baryon's folder. Unpack the whole download, and open this file from there.".error
} {
	run.(steps);
	"Setting up Baryon..."
}
)
