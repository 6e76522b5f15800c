TestBaryonHelp : UnitTest {
	test_thePagesParseAndNameEveryMethod {
		var source = Baryon.filenameSymbol.asString.dirname.dirname +/+ "HelpSource";
		var page = File.readAllString(source +/+ "Classes/Baryon.schelp");
		["Classes/Baryon", "Guides/BaryonWindow"].do { |name|
			this.assert(SCDoc.parseFileFull(source +/+ name ++ ".schelp").notNil, name)
		};
		Baryon.class.methods.collect { |method| method.name.asGetter.asString }.reject { |name| "^pr[A-Z].*".matchRegexp(name) }.do { |name|
			this.assert(page.contains("method::" + name ++ "\n"), name)
		}
	}
}
