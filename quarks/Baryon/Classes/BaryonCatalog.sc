// The rows of the window: what could be added, what the project has, and what of that is outdated.
BaryonCatalog {
	var available, installed, outside, outdated, rows, relatedText, relatedNames;

	available_ { |packages| available = packages; rows = nil }
	installed_ { |packages| installed = packages; rows = nil }
	outside_ { |packages| outside = packages; rows = nil }
	outdated_ { |packages| outdated = packages; rows = nil }

	// What `baryon search` has found for a text. It knows the other forms of a word.
	relate { |text, packages|
		relatedText = text;
		relatedNames = packages.collect { |package| package[\name].toLower }
	}

	// Whether SuperCollider has the package, from Baryon, from Quarks or in Extensions.
	*isPresent { |row| ^row[\installed].notNil or: { row[\outside].notNil } }

	// The project's packages first, and then by name.
	rows { ^rows ?? { rows = this.prMerge } }

	at { |name| ^this.rows.detect { |row| row[\name] == name } }

	// The rows that have every word, those with the text in their name first. A shelf is all, installed or outdated.
	find { |text, shelf = \all|
		var words = text.toLower.split($ ).reject(_.isEmpty);
		var related = if(text == relatedText) { relatedNames } { [] };
		var ranks = Array.fill(5, { List.new });
		this.rows.do { |row|
			case
			{ shelf == \installed and: { BaryonCatalog.isPresent(row).not } } { nil }
			{ shelf == \outdated and: { row[\outdated].isNil } } { nil }
			{ words.every { |word| row[\text].contains(word) } } { ranks[this.prRank(row[\key], words.first)].add(row) }
			{ related.includesEqual(row[\key]) } { ranks.last.add(row) }
		};
		^ranks.collect(_.asArray).flatten(1)
	}

	prRank { |name, word|
		^case { word.isNil or: { name == word } } { 0 } { name.beginsWith(word) } { 1 } { name.contains(word) } { 2 } { 3 }
	}

	prMerge {
		var byName = Dictionary.new;
		var rowFor = { |package|
			var key = package[\name].toLower;
			byName[key] ?? { byName[key] = (name: package[\name], key: key, text: key, description: ""); byName[key] }
		};
		var sorted;
		available.do { |package|
			var row = rowFor.(package);
			row[\description] = package[\description] ? "";
			row[\isListed] = true;
			row[\classes] = package[\classes];
			row[\text] = ([package[\name], row[\description]] ++ package[\classes]).join(" ").toLower
		};
		installed.do { |package| rowFor.(package)[\installed] = package };
		outside.do { |package| rowFor.(package)[\outside] = package };
		outdated.do { |package| byName[package[\name].toLower] !? { |row| row[\outdated] = row[\installed] !? package } };
		sorted = byName.atAll(byName.keys.asArray.sort);
		^sorted.select { |row| BaryonCatalog.isPresent(row) } ++ sorted.reject { |row| BaryonCatalog.isPresent(row) }
	}
}
