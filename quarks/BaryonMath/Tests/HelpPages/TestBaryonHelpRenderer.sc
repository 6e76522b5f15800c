// Renders the package's help in a second sclang, whose output the test can read.
TestBaryonHelpRenderer {
	*outputOfSecondSclang {
		var folder = PathName.tmp +/+ "baryon-help-%-%".format(thisProcess.pid, UniqueID.next);
		var config = folder +/+ "sclang_conf.yaml", script = folder +/+ "render.scd", output;
		folder.mkdir;
		protect {
			File.use(config, "w", _.write("includePaths: ['%']\n".format(TestBaryonHelp.root.replace("'", "''"))));
			File.use(script, "w", _.write("TestBaryonHelpRenderer.renderAndExit(thisProcess.nowExecutingPath.dirname)"));
			output = ["SCLANG".getenv ? "sclang", "-l", config, script].unixCmdGetStdOut.split($\n);
		} {
			File.deleteAll(folder)
		};
		// What comes before is sclang starting up.
		^output.drop(output.indexOfEqual("indexing") ? 0)
	}

	*renderAndExit { |folder|
		"indexing".postln;
		try {
			SCDoc.helpTargetDir = (folder +/+ "Help").mkdir;
			SCDoc.indexAllDocuments;
			TestBaryonHelp.pages.do { |path| this.render(path, folder +/+ "page.html") };
		} { |error|
			error.errorString.postln
		};
		0.exit
	}

	*render { |path, target|
		var key = path.drop((TestBaryonHelp.root +/+ "HelpSource").size + 1).replace(".ext.schelp", "").replace(".schelp", "");
		var entry = SCDoc.documents[key.replace("\\", "/")] ?? { Error("SCDoc did not index" + path).throw };
		this.checkLinks(path);
		SCDoc.renderer.renderToFile(target, entry, SCDoc.parseDoc(entry));
		("rendered" + key).postln;
	}

	// SCDoc itself notices a broken link only when someone follows it.
	*checkLinks { |path|
		var tree = TestBaryonHelp.parse(path);
		var links = TestBaryonHelp.nodesIn(tree, [\LINK]) ++ TestBaryonHelp.nodesIn(tree, [\RELATED]).collect(_.children).flatten;
		links.collect { |link| link.text.split($#).first }.do { |page|
			if(page.notEmpty and: { page.contains("://").not } and: { SCDoc.documents[page].isNil }) {
				"% links to %, which does not exist".format(path, page).warn
			}
		}
	}
}
