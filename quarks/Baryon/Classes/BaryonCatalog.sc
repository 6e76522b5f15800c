// The rows of the window: what could be added, what the project has, and what of that is outdated.
BaryonCatalog {
	var available, installed, outdated, rows;

	available_ { |packages| available = packages; rows = nil }
	installed_ { |packages| installed = packages; rows = nil }
	outdated_ { |packages| outdated = packages; rows = nil }

	// The project's packages first, and then by name.
	rows { ^rows ?? { rows = this.prMerge } }

	at { |name| ^this.rows.detect { |row| row[\name] == name } }

	// The rows that have every word, those with the text in their name first. A shelf is all, installed or outdated.
	find { |text, shelf = \all|
		var words = text.toLower.split($ ).reject(_.isEmpty);
		var ranks = Array.fill(4, { List.new });
		this.rows.do { |row|
			if((shelf == \all or: { row[shelf].notNil }) and: { words.every { |word| row[\text].contains(word) } }) {
				ranks[this.prRank(row[\key], words.first)].add(row)
			}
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
			row[\classes] = package[\classes];
			row[\text] = ([package[\name], row[\description]] ++ package[\classes]).join(" ").toLower
		};
		installed.do { |package| rowFor.(package)[\installed] = package };
		outdated.do { |package| byName[package[\name].toLower] !? { |row| row[\outdated] = row[\installed] !? package } };
		sorted = byName.atAll(byName.keys.asArray.sort);
		^sorted.select { |row| row[\installed].notNil } ++ sorted.select { |row| row[\installed].isNil }
	}
}
