// Covers every help page and example file of the package.
// Code that plays or opens a window is only compiled. A line "code; // -> text" must give that text,
// apart from spaces. A class with no page is internal.
TestSymHelp : SymTestCase {
	*package { ^this.filenameSymbol.asString.dirname.dirname }
	*files { |folder| ^PathName(this.package +/+ folder).deepFiles.collect(_.fullPath) }
	*tree { |path| ^SCDoc.perform(if(path.endsWith(".ext.schelp")) { \parseFilePartial } { \parseFileFull }, path) }

	*collect { |node, ids|
		^node.children.asArray.inject(if(ids.includes(node.id)) { [node] } { [] }) { |found, child| found ++ this.collect(child, ids) }
	}

	// Runs in another sclang, because SCDoc only posts its warnings.
	*renderInto { |folder|
		SCDoc.helpTargetDir = folder;
		SCDoc.indexAllDocuments;
		this.files("HelpSource").do { |path|
			var entry = SCDoc.documents[path.findRegexp("HelpSource.(.*?)(\\.ext)?\\.schelp$")[1][1]], tree;
			("page:" + path).postln;
			tree = this.tree(path);
			(this.collect(tree, [\LINK]) ++ this.collect(tree, [\RELATED]).collect(_.children).flatten(1)).do { |link|
				var target = link.text.split($#)[0];
				if(target.notEmpty and: { target.contains("://").not } and: { SCDoc.documents[target].isNil }) { ("no page" + target).warn };
			};
			if(entry.isUndocumentedClass) { SCDoc.renderUndocClass(entry) } { SCDoc.parseAndRender(entry) };
		};
		"all rendered".postln;
	}

	test_theHelpRendersWithoutWarnings {
		var folder = (PathName.tmp +/+ "baryon-symbolic-help-%".format(thisProcess.pid)).mkdir;
		var script = folder +/+ "render.scd", config = folder +/+ "sclang_conf.yaml", lines;
		var packages = [Matrix.filenameSymbol.asString.findRegexp("^(.*).Classes.")[1][1], TestSymHelp.package, folder];
		// A user's startup file may boot a server.
		File.use(folder +/+ "noStartup.sc", "w", _.write("+ Platform { loadStartupFiles { } }"));
		File.use(config, "w") { |file| file << "includePaths: " << packages.collect { |path| "'%'".format(path.replace("'", "''")) } };
		File.use(script, "w") { |file| file << "try { TestSymHelp.renderInto(" <<< folder << ") } { |error| error.errorString.postln }; 0.exit" };
		lines = ["SCLANG".getenv ? "sclang", "-l", config, script].unixCmdGetStdOut.split($\n);
		File.deleteAll(folder);
		lines = lines.drop(lines.detectIndex(_.beginsWith("page:")) ? 0);
		this.assert(lines.includesEqual("all rendered"), "every page is rendered", details: lines.join("\n"));
		this.assert(lines.every { |line| "WARNING|ERROR".matchRegexp(line).not }, "SCDoc has no warnings", details: lines.join("\n"));
	}

	test_everyPublicMethodHasHelp {
		var entries = Set.new, pages = Set.new, missing = [], prefix = TestSymHelp.package +/+ "Classes";
		TestSymHelp.files("HelpSource" +/+ "Classes").do { |path|
			var name = path.basename.split($.)[0];
			pages.add(name);
			TestSymHelp.collect(TestSymHelp.tree(path), [\CMETHOD, \CPRIVATE, \IMETHOD, \IPRIVATE]).do { |node|
				var owner = if(node.id.asString[0] == $C) { "Meta_" ++ name } { name };
				TestSymHelp.collect(node, [\METHODNAMES, \CPRIVATE, \IPRIVATE])[0].children.do { |word| entries.add(owner ++ ":" ++ word.text) }
			}
		};
		Class.allClasses.select { |class|
			class.filenameSymbol.asString.beginsWith(prefix).not or: { pages.includes(class.name.asString.replace("Meta_", "")) }
		}.do { |class|
			class.methods.do { |method|
				var isPublic = method.filenameSymbol.asString.beginsWith(prefix) and: { "^(pr[A-Z].*|initClass|printOn|storeOn)$".matchRegexp(method.name.asString).not };
				if(isPublic and: { ([class] ++ class.superclasses).every { |each| entries.includes("%:%".format(each.name, method.name.asGetter)).not } }) {
					missing = missing.add(method)
				}
			}
		};
		this.assert(entries.includes("SymExpr:diff"), "the help is read");
		this.assertEquals(missing, [], "methods with no help");
	}

	test_theExamplesRun {
		var space = SymVectorSpace.default;
		TestSymHelp.files("HelpSource").do { |path|
			Environment.use { TestSymHelp.collect(TestSymHelp.tree(path), [\CODEBLOCK]).do { |block| this.runCode(block.text, path) } }
		};
		TestSymHelp.files("Examples").do { |path| Environment.use { this.runCode(File.readAllString(path), path) } };
		SymVectorSpace.default = space;
	}

	*check { |value, expected|
		var squeezed = { |text| text.reject(_.isSpace) };
		if(squeezed.(value.asString) != squeezed.(expected)) { Error("got %, but the help says %".format(value, expected)).throw }
	}

	// Parentheses on lines of their own divide the code, as they do in the IDE.
	runCode { |code, path|
		var lines = code.split($\n).collect { |line|
			var found = line.findRegexp("^(.+);\\s*// -> (.+)$");
			if(found.isEmpty) { line } { "TestSymHelp.check({ % }.value, %);".format(found[1][1], found[2][1].escapeChar($\\).escapeChar($").quote) }
		};
		lines.separate { |a, b| a == ")" or: { b == "(" } }.collect(_.join("\n")).do { |piece|
			var function = "{ %\n}".format(if(piece.beginsWith("(\n") and: { piece.endsWith("\n)") }) { piece.drop(1).drop(-1) } { piece }).interpret;
			var error = if("\\.(play|plot|gui|front|boot)\\b".matchRegexp(piece).not) { this.errorOf(function) };
			this.assert(function.notNil and: { error.isNil }, "%: %\n%".format(path.basename, error !? (_.errorString), piece), false);
		}
	}
}
