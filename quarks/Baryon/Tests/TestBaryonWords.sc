TestBaryonWords : UnitTest {
	test_supercolliderIsNeededByName {
		var needs = { |range| BaryonWords.needs([(name: "SCClassLibrary", version: range), (name: "SCServer", version: range)]) };
		this.assertEquals(needs.(">=3.12"), ["Needs SuperCollider 3.12 or later"]);
		this.assertEquals(needs.(">=3.9.0, <3.14"), ["Needs SuperCollider 3.9 or later, and before 3.14"]);
		this.assertEquals(needs.("3.13 || 3.14"), ["Needs SuperCollider 3.13, or 3.14"]);
		this.assertEquals(needs.("*"), []);
		this.assertEquals(needs.(nil), []);
		this.assertEquals(BaryonWords.needs([(name: "Vowel"), (git: "https://example.org/A")]), ["Needs Vowel, https://example.org/A"])
	}

	test_aButtonSaysWhatItDoes {
		[
			["install"] -> "Install what is missing",
			["-C", "/a/b", "update"] -> "Update all",
			["add", "--global", "Fern", "Moss"] -> "Add Fern Moss",
			["add", "Elm", "--exclude", "Note.sc"] -> "Add Elm without Note.sc",
			["add", "--for", "/a/old.scd"] -> "Add what old.scd needs",
			BaryonWords.unquote("startup '/Night Bus/set up.scd'") -> "Use the start-up file set up.scd",
			["verify", "--repair"] -> "Repair the packages"
		].do { |each| this.assertEquals(BaryonWords.label(each.key), each.value) }
	}

	test_aHintNamesItsButton {
		this.assertEquals(
			BaryonWords.hint("run `baryon add 'A B'`, or `baryon config offline true`", [["add", "A B"]]),
			"Click \"Add A B\", or \"baryon config offline true\""
		)
	}

	test_aRecentTimeIsGivenByItsDistance {
		var noon = 1709208000;
		[
			"2024-02-29T11:59:30Z" -> "Just now", "2024-02-29T11:59:00.5Z" -> "1 minute ago",
			"2024-02-28T09:00:00Z" -> "27 hours ago", "2023-12-08T09:00:00Z" -> "8 Dec 2023"
		].do { |each| this.assertEquals(BaryonWords.time(each.key, noon), each.value) }
	}
}
