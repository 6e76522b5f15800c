TestBaryonPackageFolder : UnitTest {
	var root, folder;

	setUp {
		root = PathName.tmp +/+ "baryon [live] " ++ Date.seed.asHexString;
		folder = BaryonPackageFolder(root +/+ "Fern")
	}

	tearDown { File.deleteAll(root) }

	write { |name, text = ""|
		File.mkdir((folder.path +/+ name).dirname);
		File.use(folder.path +/+ name, "w", _.write(text))
	}

	test_theAuthorsPageComesFirst {
		this.write("README.md");
		this.assertEquals([folder.helpPage, folder.readme], [nil, folder.path +/+ "README.md"]);
		this.write("sc/HelpSource/Classes/Acorn.schelp");
		this.assertEquals(folder.helpPage, "Classes/Acorn");
		this.write("sc/HelpSource/Guides/Fronds.schelp");
		this.assertEquals(folder.helpPage, "Guides/Fronds");
		this.write("sc/HelpSource/Classes/Fern.schelp");
		this.assertEquals(folder.helpPage, "Classes/Fern");
		this.write("Fern.quark", "(summary: \"Ferns\", schelp: \"Acorn\")");
		this.assertEquals(folder.helpPage, "Classes/Acorn");
		this.write("baryon.yaml", "name: Fern\nhelp: Guides/Fronds\n");
		this.assertEquals(folder.helpPage, "Guides/Fronds")
	}

	test_examplesAreAFolderOrLooseCode {
		this.write("Fern.sc");
		this.assertEquals(folder.examples, nil);
		this.write("try.scd");
		this.assertEquals(folder.examples, folder.path);
		this.write("Examples/a.scd");
		this.assertEquals(folder.examples, folder.path +/+ "Examples")
	}
}
