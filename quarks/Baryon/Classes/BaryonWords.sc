// The command line's answers, in a musician's words.
BaryonWords {
	*sentence { |text| ^(text.keep(1).toUpper ++ text.drop(1)).replace("`", "\"") }

	*count { |number, noun| ^number.asString + noun ++ if(number == 1) { "" } { "s" } }

	// The first few, and how many are left out.
	*some { |lines, most|
		^lines.asArray.keep(most) ++ if(lines.size > most) { ["and % more".format(lines.size - most)] }
	}

	// One of the changes that `add` lists.
	*change { |change|
		var from = change[\from] !? (_[\version]), to = change[\to] !? (_[\version]);
		^case
		{ change[\from].isNil } { ["Added", change[\name], BaryonStyle.version(to ? "")].reject(_.isEmpty).join(" ") }
		{ change[\to].isNil } { "Removed" + change[\name] }
		{ "Changed" + change[\name] + "from" + from + "to" + to }
	}

	// "2021-11-02" as "2 Nov 2021".
	*day { |text|
		var parts = text.keep(10).split($-).collect(_.asInteger);
		var months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split($ );
		^[parts[2], months[parts[1] - 1], parts[0]].join(" ")
	}

	// A time in UTC. sclang cannot put it into the user's zone, so a recent one is given by its distance.
	*time { |text, now|
		var fields = text.findRegexp("[0-9]+").collect { |found| found[1].asInteger };
		var minutes = ((now ?? { Date.getDate.rawSeconds }) - this.prSeconds(*fields) / 60).floor.asInteger;
		^case
		{ minutes < 1 } { "Just now" }
		{ minutes < 60 } { this.count(minutes, "minute") + "ago" }
		{ minutes < (48 * 60) } { this.count(minutes div: 60, "hour") + "ago" }
		{ this.day(text) }
	}

	// A line for the SuperCollider that a package needs, and a line for the packages.
	*needs { |dependencies|
		var isPart = { |each| #["scclasslibrary", "sclang-runtime", "scserver", "sccoreugens"].includesEqual(each[\name].asString.toLower) };
		var ranges = dependencies.asArray.select(isPart).collect { |each| this.range(each[\version] ? "") }.reject(_.isEmpty);
		var names = dependencies.asArray.reject(isPart).collect { |each| each[\name] ? each[\git] ? each[\path] }.reject(_.isNil);
		^this.distinct(ranges).collect("Needs SuperCollider " ++ _) ++ if(names.notEmpty) { ["Needs" + names.join(", ")] }
	}

	*range { |text|
		^text.findRegexp("(>=|<=|!=|[<>^~=]|) *([0-9][0-9A-Za-z.-]*)").clump(3).collect { |found|
			var version = found[2][1];
			if(version.endsWith(".0") and: { version.count(_ == $.) == 2 } and: { #[">=", "^", "<"].includesEqual(found[1][1]) }) {
				version = version.drop(-2)
			};
			switch(found[1][1],
				">=", { version + "or later" }, "^", { version + "or later" }, ">", { "after" + version },
				"<=", { version + "or earlier" }, "<", { "before" + version }, "!=", { "not" + version },
				{ version }
			)
		}.join(if(text.contains("||")) { ", or " } { ", and " })
	}

	// What a button that runs these words says.
	*label { |words|
		var rest = if(words.first == "-C") { words.drop(2) } { words };
		var valued = #["--exclude", "--tag", "--branch", "--commit", "--before", "--subdir", "--repo", "--platform", "-C"];
		var names = rest.select { |word, index| index > 0 and: { word.beginsWith("-").not } and: { valued.includesEqual(rest[index - 1]).not } };
		var has = { |flag| rest.includesEqual(flag) };
		var after = { |flags, lead| rest.detectIndex { |word| flags.includesEqual(word) } !? { |index| lead + rest[index + 1] } ? "" };
		var what = names.join(" ");
		^switch(rest.first,
			"add", {
				case
				{ has.("--keep-going") } { "Add what was found" }
				{ has.("--for") } { "Add what" + names.collect(_.basename).join(", ") + "needs" }
				{ "Add" + what ++ after.(#["--tag", "--branch", "--commit"], " at") ++ after.(#["--exclude"], " without") }
			},
			"remove", { "Remove" + what },
			"update", { if(names.isEmpty) { "Update all" } { "Update" + what } },
			"install", { "Install what is missing" },
			"lock", { "Choose versions that fit" },
			"init", { "Make the folder a piece" },
			"use", { if(has.("--global")) { "Switch to everyday packages" } { "Switch to this piece" } },
			"import", { if(has.("--undo")) { "Give them back to Quarks" } { "Let Baryon look after my quarks" } },
			"verify", { if(has.("--repair")) { "Repair the packages" } { "Check the packages" } },
			"clean", { if(has.("--force")) { "Delete all unused versions" } { "Free unused space" } },
			"index", { "Fetch all descriptions" },
			"doctor", { if(has.("--global")) { "Check everyday set-up" } { "Check set-up" } },
			"startup", { if(has.("--unset")) { "Use no start-up file" } { "Use the start-up file" + what.basename } },
			"main", { if(has.("--unset")) { "Use no main file" } { "Use the main file" + what.basename } },
			{ this.sentence(rest.join(" ")) }
		)
	}

	// The words of a command as a shell would be given it.
	*unquote { |line|
		^line.findRegexp("(?:'[^']*'|\"[^\"]*\"|\\S)+").collect { |found| found[1].reject { |char| "'\"".includes(char) } }
	}

	// A hint, in which each command that has a button goes by that button's label.
	*hint { |text, commands|
		var bare = { |line| line.reject { |char| "'\"\\".includes(char) } };
		var parts = text.split($`);
		parts.do { |part, index|
			var words = if(index.odd) { commands.asArray.detect { |each| bare.("baryon" + each.join(" ")) == bare.(part) } };
			words !? {
				var before = parts[index - 1];
				parts[index] = this.label(words);
				if(before.toLower.endsWith("run ")) { parts[index - 1] = before.drop(-4) ++ "click " };
				if(before.endsWith(": ")) { parts[index - 1] = before ++ "click " }
			}
		};
		^this.sentence(parts.join("`"))
	}

	*distinct { |items| ^items.asArray.inject([], { |seen, each| if(seen.includesEqual(each)) { seen } { seen ++ [each] } }) }

	// Since 1970. The year is counted from March, so that a leap day is its last.
	*prSeconds { |year, month, day, hour, minute, second|
		var years = if(month < 3) { year - 1 } { year };
		var days = (years * 365) + (years div: 4) - (years div: 100) + (years div: 400) + (month + 9 % 12 * 153 + 2 div: 5) + day - 719469;
		^days * 24.0 + hour * 60 + minute * 60 + second
	}
}
