// One package: what it is, and the buttons that add, update and remove it, and that open its help and files.
BaryonDetailsPane {
	var onCommand, <>onVersion, <>onHelp, <>isPiece = false;
	var <view, <title, <subtitle, <page, <versions, <buttons, <row, about, files, isBusy = false;

	// The function gets what to show while the command runs, and the command's words.
	*new { |onCommand| ^super.newCopyArgs(onCommand).prInit }

	prInit {
		title = BaryonStyle.label("", font: BaryonStyle.font(20, true));
		subtitle = BaryonStyle.label("", BaryonStyle.faint);
		page = BaryonStyle.page;
		versions = BaryonStyle.menu.action_ { this.prShowButtons };
		buttons = (
			\addIt: BaryonStyle.mainButton("Add", { this.prRun("Adding", "add", this.prChosenVersion) }),
			\takeIt: BaryonStyle.button("Let Baryon look after it", { this.prRun("Taking over", "add") }),
			\changeIt: BaryonStyle.mainButton("Use this version", { onVersion.value(row[\name], this.prChosenVersion) }),
			\updateIt: BaryonStyle.mainButton("Update", { this.prRun("Updating", "update") }),
			\removeIt: BaryonStyle.button("Remove", { this.prRun("Removing", "remove") }),
			\itsHelp: BaryonStyle.button("Help", { files[\page] !? { onHelp.value(files[\page]) } ?? { files[\readme].openDocument } }),
			\itsExamples: BaryonStyle.button("Examples...", { FileDialog(_.openDocument, {}, 1, 0, true, files[\examples]) }),
			\itsFolder: BaryonStyle.button("Folder", { files[\path].openOS })
		);
		view = View().fixedWidth_(320).background_(QtGUI.palette.base).layout_(VLayout(
			title, subtitle, [page, stretch: 1], HLayout(*buttons.atAll(#[itsHelp, itsExamples, itsFolder])), versions,
			HLayout(*buttons.atAll(#[addIt, takeIt, changeIt, updateIt, removeIt]))
		).margins_(14));
		this.show(nil)
	}

	// `about` is what `baryon info` says of the row, once it has answered.
	show { |argRow, argAbout|
		var isSame = row.notNil and: { argRow.notNil } and: { row[\name] == argRow[\name] } and: { about === argAbout };
		row = argRow;
		about = argAbout;
		title.string = if(row.isNil) { "Baryon" } { row[\name] };
		subtitle.string = if(row.isNil) { "Packages for SuperCollider" } { this.prState };
		page.string = if(row.isNil) { this.prWelcome } { this.prFacts.join("\n\n") };
		if(isSame.not) { versions.items = this.prVersions };
		if(isSame.not or: { this.prPath != files[\path] }) { this.prFindFiles };
		this.prShowButtons
	}

	showNothingFound { |text|
		this.show(nil);
		title.string = "Nothing was found";
		subtitle.string = "";
		page.string = "No package matches" + text.quote ++ ".\n\nTry another word, or paste a package's web address."
	}

	busy_ { |flag| isBusy = flag; this.prShowButtons }

	prWelcome {
		^"Search for a package, select it, and click Add.\n\n"
			"A piece is a folder with packages of its own. It keeps their exact versions, on any machine.\n\n"
			"Everyday packages are those that SuperCollider has when no piece is chosen."
	}

	prState {
		var installed = row[\installed];
		var date = installed !? (_[\date]) !? { |each| " (" ++ BaryonWords.day(each) ++ ")" } ? "";
		^case
		{ BaryonCatalog.isPresent(row).not } { "Not installed" }
		{ installed.isNil } {
			switch(row[\outside][\by], "quarks", "Installed by Quarks", "extensions", "Installed in your Extensions folder", "Installed for every piece")
		}
		{ installed[\status] == "missing" } { "Its files are missing" }
		{ (installed[\version] ? "") ++ date + if(installed[\direct]) { "is installed" } { "came with another package" } }
	}

	prFacts {
		var info = about ? ();
		var line = { |label, values| if(values.size > 0) { label + values.join(", ") } };
		^[
			[info[\description], row[\description]].detect { |each| each.size > 0 },
			row[\outdated] !? { |newer|
				"The newest version is" + newer[\newest]
				++ if(newer[\fits] == row[\installed][\version]) { ", but this one was asked for. You can choose another below." } { "." }
			},
			this.prAdvice,
			line.("By", info[\authors]),
			BaryonWords.needs(info[\dependencies]).join("\n"),
			line.("Needed by", info[\needed_by]),
			line.("Classes:", BaryonWords.some(row[\classes], 30)),
			if(info[\license].size > 0) { "Licence:" + info[\license] },
			[info[\url], info[\location]].detect { |each| each.asString.beginsWith("http") }
		].select { |each| each.size > 0 }
	}

	prAdvice {
		^case
		{ this.prOffer == \takeIt } { "It works as it is. Baryon can look after it instead: its version and your own files stay, and you can undo an update." }
		{ this.prOffer == \addIt and: { row[\outside].notNil } } { "It will not travel with the piece. Add gives the piece a copy of its own." }
	}

	// The button for a package that Baryon has not installed. What is in Extensions is never moved.
	prOffer {
		^case
		{ row.isNil or: { row[\installed].notNil } } { nil }
		{ row[\outside].isNil } { \addIt }
		{ row[\outside][\by] == "everywhere" } { nil }
		{ isPiece } { if(row[\isListed].notNil) { \addIt } }
		{ row[\outside][\by] == "quarks" } { \takeIt }
	}

	prVersions {
		var installed = row !? (_[\installed]) !? (_[\version]);
		var dates = about !? (_[\dates]) ? ();
		^[if(this.prOffer == \addIt) { "Newest version" } { "Other versions" }] ++ (about !? (_[\versions])).asArray.collect { |version|
			[version, dates[version.asSymbol] !? { |date| BaryonWords.day(date) }, if(version == installed) { "installed" }].reject(_.isNil).join(",  ")
		}
	}

	prChosenVersion { ^if(versions.value ? 0 > 0) { about[\versions][versions.value - 1] } }

	prPath { ^row !? { row[\installed] ? row[\outside] } !? (_[\path]) }

	prFindFiles {
		var path = this.prPath;
		var folder = path !? { BaryonPackageFolder(path) };
		files = if(folder.isNil) { () } { (\path: path, \page: folder.helpPage, \readme: folder.readme, \examples: folder.examples) }
	}

	prShowButtons {
		var installed = row !? (_[\installed]);
		var chosen = this.prChosenVersion;
		var fits = row !? (_[\outdated]) !? (_[\fits]);
		#[addIt, takeIt].do { |key| buttons[key].visible = this.prOffer == key };
		buttons[\changeIt].visible = installed.notNil and: { chosen.notNil } and: { chosen != installed[\version] };
		buttons[\updateIt].visible = chosen.isNil and: { fits.notNil } and: { fits != installed[\version] };
		buttons[\removeIt].visible = installed.notNil and: { installed[\direct] };
		buttons[\itsHelp].visible = (files[\page] ? files[\readme]).notNil;
		buttons[\itsExamples].visible = files[\examples].notNil;
		buttons[\itsFolder].visible = files[\path].notNil;
		buttons.do { |button| button.enabled = isBusy.not };
		buttons.atAll(#[addIt, changeIt, updateIt]).do { |button| BaryonStyle.highlight(button, isBusy.not) };
		versions.visible = versions.items.size > 1 and: { installed.notNil or: { this.prOffer == \addIt } }
	}

	prRun { |doing, verb, version|
		onCommand.value(doing + row[\name], [verb] ++ BaryonJob.operands([row[\name]] ++ (version !? ["=" ++ version])))
	}
}
