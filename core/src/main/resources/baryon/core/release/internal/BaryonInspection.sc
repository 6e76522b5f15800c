// What `baryon release` asks sclang about a package. Each check runs as a test, and fails with a sentence.
BaryonInspection {
	classvar isIndexed = false;

	// Each use is a class's name, a space and a place.
	*classes { |uses|
		uses.do { |use|
			var name = use.keep(use.find(" "));
			if(name.asSymbol.asClass.isNil) { this.fail("% is used in %.".format(name, use.drop(name.size + 1))) }
		}
	}

	*quark { |path|
		if(thisProcess.interpreter.compileFile(path).value.isKindOf(Dictionary).not) {
			this.fail("It does not give a list of fields.")
		}
	}

	// A page is rendered as the help browser would, which needs the index for its links. The cache is kept apart.
	*help { |paths|
		var path = paths[0], isAddition = path.endsWith(".ext.schelp"), page;
		var root = if(isAddition) { SCDoc.parseFilePartial(path) } { SCDoc.parseFileFull(path) };
		if(root.isNil) { ^this.fail("% cannot be parsed.".format(path)) };
		if(isIndexed.not) {
			isIndexed = true;
			SCDoc.helpTargetDir = paths[1] +/+ "rendered";
			SCDoc.verbosity = 0;
			SCDoc.indexAllDocuments
		};
		page = SCDoc.documents.detect { |each| each.fullPath == path };
		if(page.notNil) {
			try { SCDoc.renderer.renderOnStream(CollStream.new, page, SCDoc.parseDoc(page)) } { |error|
				this.fail("% cannot be rendered: %".format(path, error.errorString))
			}
		}
	}

	*fail { |sentence|
		BaryonTestRunner.current.noteFailure(sentence)
	}
}
