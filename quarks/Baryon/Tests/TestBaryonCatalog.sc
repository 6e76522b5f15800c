TestBaryonCatalog : UnitTest {
	var catalog;

	setUp {
		catalog = BaryonCatalog.new;
		catalog.available = [
			(name: "Arp", description: "Dirty chords", classes: []),
			(name: "SuperDirt", description: "", classes: ["DirtOrbit"]),
			(name: "Dirt-Samples", description: "", classes: []),
			(name: "dirt", description: "", classes: [])
		];
		catalog.installed = [(name: "superdirt", version: "1.0.0"), (name: "Mine", version: "0.1.0")];
		catalog.outdated = [(name: "SuperDirt", newest: "2.0.0"), (name: "Arp", newest: "2.0.0")]
	}

	names { |text, shelf = \all| ^catalog.find(text, shelf).collect(_[\name]) }

	test_theProjectsPackagesComeFirst {
		this.assertEquals(this.names(""), ["Mine", "SuperDirt", "Arp", "dirt", "Dirt-Samples"])
	}

	test_namesComeBeforeDescriptions {
		this.assertEquals(this.names(" DIRT "), ["dirt", "Dirt-Samples", "SuperDirt", "Arp"])
	}

	test_everyWordMustOccur {
		this.assertEquals(this.names("orbit super"), ["SuperDirt"]);
		this.assertEquals(this.names("orbit chords"), [])
	}

	test_whatQuarksInstalledCountsAsInstalled {
		catalog.outside = [(name: "dirt-samples", by: "quarks"), (name: "Zed", by: "extensions")];
		this.assertEquals(this.names("", \installed), ["Dirt-Samples", "Mine", "SuperDirt", "Zed"])
	}

	test_otherFormsOfAWordComeLast {
		catalog.relate("orbit", [(name: "Arp"), (name: "SuperDirt")]);
		this.assertEquals(this.names("orbit"), ["SuperDirt", "Arp"]);
		this.assertEquals(this.names("orbits"), [])
	}

	test_onlyAnInstalledPackageIsOutdated {
		this.assertEquals(this.names("", \installed), ["Mine", "SuperDirt"]);
		this.assertEquals(this.names("", \outdated), ["SuperDirt"])
	}
}
