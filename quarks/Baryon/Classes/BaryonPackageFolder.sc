// Where an installed package keeps its help and its examples.
BaryonPackageFolder {
	var <path;

	*new { |path| ^super.newCopyArgs(path) }

	// The page that the author names, else that of the class with the package's name, else the first. As SCDoc names it.
	helpPage {
		var pages = this.prPages(path, 3);
		var wanted = [this.prNamedPage, path.basename].reject(_.isNil).collect(_.toLower);
		^wanted.collect { |name| pages.detect { |page| page.toLower == name or: { page.basename.toLower == name } } }.detect(_.notNil)
			?? { pages.detect { |page| page.beginsWith("Classes/").not } } ? pages.first
	}

	// A file to read, for a package that has no help pages.
	readme { ^this.prEntries(path).detect { |entry| entry.basename.toLower.beginsWith("readme") } }

	// A folder of examples, else the package's own when code lies about in it.
	examples {
		^this.prFolders(path).detect { |folder| "^(example|demo|tutorial).*".matchRegexp(folder.basename.toLower) }
			?? { if(this.prEntries(path).any(_.endsWith(".scd"))) { path } }
	}

	prNamedPage {
		var file = this.prEntries(path).detect { |entry| entry.basename == "baryon.yaml" }
			?? { this.prEntries(path).detect(_.endsWith(".quark")) };
		var found = file !? { try { File.readAllString(file) } { "" }.findRegexp("(?:^|\\W)(?:sc)?help'?: *[\"']?([\\w/ .-]+)") };
		^if(found.size > 1) { found[1][1] }
	}

	// A collection such as sc3-plugins has a HelpSource in each of its folders.
	prPages { |folder, depth|
		var folders = this.prFolders(folder);
		var source = folders.detect { |each| each.basename == "HelpSource" };
		if(source.notNil) {
			^this.prFolders(source).collect { |kind|
				this.prEntries(kind).select(_.endsWith(".schelp")).collect { |file| kind.basename ++ "/" ++ file.basename.drop(-7) }
			}.flatten(1)
		};
		// A bank of samples has hundreds of folders, and no help.
		if(depth > 1 and: { folders.size < 100 }) {
			folders.do { |each| var pages = this.prPages(each, depth - 1); if(pages.notEmpty) { ^pages } }
		};
		^[]
	}

	prFolders { |folder| ^this.prEntries(folder).select { |entry| entry.last.isPathSeparator }.collect(_.drop(-1)) }

	// A folder's name ends in a separator.
	prEntries { |folder|
		var literal = if(BaryonLauncher.onWindows) { folder } {
			folder.as(Array).collect { |char| if("[]{}*?\\".includes(char)) { "\\" ++ char } { char.asString } }.join
		};
		^(literal +/+ "*").pathMatch
	}
}
