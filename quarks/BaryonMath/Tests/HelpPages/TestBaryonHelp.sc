/*
Checks all the help of this package. (sclang would not compile a folder named Help.) The conventions:

Rendering. SCDoc must render every page without a warning, and every link must lead to a page.
This runs in a second sclang ($SCLANG, or else the one on the PATH), as SCDoc only posts its warnings.

Coverage. Every class has a page, and every method is on the page of its class or in that class's
.ext.schelp. Exempt are classes in a folder named Internal, methods named prSomething, methods listed
under private::, and those that SCDoc never asks for, such as init and printOn.

Examples. Every code:: block and every file in Examples/ is run, in the order of its page.
- A region from a line "(" to a line ")" runs as one piece, as it would in the IDE, and so does each
  stretch between regions. End the statements of a stretch with semicolons.
- A piece that needs a server or a window is only compiled, and so is the rest of its block. That is one
  which sends play, plot, scope, gui, front, boot or waitForBoot, uses "s." or Buffer, Bus, Synth or Window,
  or has a comment that starts "// needs a server" or "// needs a window".
- A line of the form "expression; // => value" must give that value, to three decimal places.
*/
TestBaryonHelp : UnitTest {
	*root { ^this.filenameSymbol.asString.dirname.dirname.dirname }

	*filesIn { |folder, ending|
		^PathName(this.root +/+ folder).deepFiles.collect(_.fullPath).select(_.endsWith(ending)).sort
	}

	*pages { ^this.filesIn("HelpSource", ".schelp") }

	// The nodes with one of these ids, in the order of the page.
	*nodesIn { |node, ids|
		var found = if(ids.includes(node.id)) { [node] } { [] };
		node.children.do { |child| found = found ++ this.nodesIn(child, ids) };
		^found
	}

	*parse { |path|
		var tree = if(path.endsWith(".ext.schelp")) { SCDoc.parseFilePartial(path) } { SCDoc.parseFileFull(path) };
		^tree ?? { Error("SCDoc cannot parse" + path).throw }
	}

	test_everyPageRendersWithoutWarnings {
		var output = TestBaryonHelpRenderer.outputOfSecondSclang;
		var complaints = output.select { |line| line.contains("WARNING") or: { line.contains("ERROR") } };
		this.assert(complaints.isEmpty, "SCDoc has no complaints", details: output.join("\n"));
		this.assertEquals(output.count(_.beginsWith("rendered ")), TestBaryonHelp.pages.size, "every page is rendered");
	}

	test_everyPublicMethodIsDocumented {
		var methods = Class.allClasses.collect { |class| class.methods.asArray }.flatten.select { |method| this.isPublic(method) };
		var documented = IdentityDictionary.new;
		var missing = methods.reject { |method|
			var class = method.ownerClass;
			documented[class] = documented[class] ?? { this.documentedNames(class) };
			documented[class].includes(method.name.asGetter)
		};
		this.assert(methods.includes(Matrix.findMethod(\det)), "the package's methods are found");
		missing = missing.collect { |method| "%:%".format(method.ownerClass, method.name) };
		this.assert(missing.isEmpty, "every public method is documented", details: missing.join("\n"));
	}

	test_everyPublicClassHasAPage {
		var classes = Class.allClasses.select { |class| class.isMetaClass.not and: { this.isPublicFile(class.filenameSymbol) } };
		this.assert(classes.includes(Matrix), "the package's classes are found");
		this.assertEquals(classes.select { |class| this.pageOf(class).isNil }, [], "classes without a page");
	}

	test_helpExamplesRun {
		TestBaryonHelp.pages.do { |path|
			this.assertExamplesRun(path, TestBaryonHelp.nodesIn(TestBaryonHelp.parse(path), [\CODEBLOCK]).collect(_.text))
		}
	}

	test_exampleFilesRun {
		TestBaryonHelp.filesIn("Examples", ".scd").do { |path| this.assertExamplesRun(path, [File.readAllString(path)]) }
	}

	test_faultyExamplesAreReported {
		["[1, 2].sum; // => 4", "(\nError(\"on purpose\").throw\n)"].do { |block|
			this.assertEquals(TestBaryonHelpExamples.faultsIn([block]).size, 1, block)
		};
		this.assertEquals(TestBaryonHelpExamples.faultsIn(["// needs a server\nnil.explode;"]), [], "only compiled");
	}

	assertExamplesRun { |path, blocks|
		var faults = TestBaryonHelpExamples.faultsIn(blocks, path);
		this.assert(faults.isEmpty, "the examples of % run".format(path.basename), details: faults.join("\n"))
	}

	isPublicFile { |symbol|
		var path = symbol.asString;
		^path.beginsWith(TestBaryonHelp.root +/+ "Classes") and: { PathName(path).allFolders.includesEqual("Internal").not }
	}

	isPublic { |method|
		var class = method.ownerClass;
		^this.isPublicFile(method.filenameSymbol)
		and: { PathName(class.filenameSymbol.asString).allFolders.includesEqual("Internal").not }
		and: { "^pr[A-Z]".matchRegexp(method.name.asString).not }
		and: { #[categories, init, checkInputs, new1, argNamesInputsOffset, initClass, storeArgs, storeOn, printOn].includes(method.name).not }
	}

	pageOf { |class|
		var name = class.name.asString.replace("Meta_", "");
		^[".schelp", ".ext.schelp"].collect { |ending| TestBaryonHelp.root +/+ "HelpSource" +/+ "Classes" +/+ name ++ ending }
		.detect { |path| File.exists(path) }
	}

	documentedNames { |class|
		var path = this.pageOf(class) ?? { ^[] };
		var ids = if(class.isMetaClass) { #[\CMETHOD, \CPRIVATE, \CCOPYMETHOD] } { #[\IMETHOD, \IPRIVATE, \ICOPYMETHOD] };
		^TestBaryonHelp.nodesIn(TestBaryonHelp.parse(path), ids).collect { |node|
			switch(ids.indexOf(node.id),
				0, { node.children[0].children.collect(_.text) },
				1, { node.children.collect(_.text) },
				2, { [node.text.split($ ).last.drop(1)] }
			)
		}.flatten.collect { |name| name.asSymbol.asGetter }
	}
}
