(
// Written by Baryon for a bundle. Choose Evaluate File in the Language menu.
// This changes none of your files and settings. README.txt says how to go back to your own set-up.
var title = @TITLE@;
var included = @INCLUDED@;
var excluded = @EXCLUDED@;
var real = { |path| if(File.exists(path)) { File.realpath(path) } ? path };
var folder = thisProcess.nowExecutingPath !? { |path| real.(path.absolutePath).dirname };
var inside = { |path| path.split($/).reject(_.isEmpty).inject(folder, { |parent, name| parent +/+ name }) };
var extensions = [Platform.userExtensionDir, Platform.systemExtensionDir];

if(folder.isNil or: { included.any { |path| File.exists(inside.(path)).not } }) {
	("The packages of" + title + "are not beside this file. Unpack the whole zip file, and open Start.scd from there.").error
} {
	LanguageConfig.includePaths.do { |path| LanguageConfig.removeIncludePath(path) };
	LanguageConfig.excludePaths.do { |path| LanguageConfig.removeExcludePath(path) };
	LanguageConfig.tryPerform(\excludeDefaultPaths_, false);
	included.do { |path| LanguageConfig.addIncludePath(inside.(path)) };
	(excluded.collect(inside) ++ extensions ++ extensions.collect(real)).do { |path| LanguageConfig.addExcludePath(path) };
	"BARYON_BUNDLE_PLAY".setenv("yes");
	("Starting" + title).postln;
	thisProcess.recompile
}
)
