// One package: what it is, and the buttons that add, update and remove it.
BaryonDetailsPane {
	var onCommand;
	var <view, <title, subtitle, <page, <versions, <buttons, <row, about, isBusy = false;

	// The function gets what to show while the command runs, and the command's words.
	*new { |onCommand| ^super.newCopyArgs(onCommand).prInit }

	prInit {
		title = BaryonStyle.label("", font: BaryonStyle.font(20, true));
		subtitle = BaryonStyle.label("", BaryonStyle.faint);
		page = BaryonStyle.page;
		versions = PopUpMenu().font_(BaryonStyle.font).minHeight_(28).action_ { this.prShowButtons };
		buttons = (
			\addIt: BaryonStyle.mainButton("Add", { this.prRun("Adding", "add", this.prChosenVersion) }),
			\changeIt: BaryonStyle.mainButton("Use this version", { this.prRun("Changing", "add", this.prChosenVersion) }),
			\updateIt: BaryonStyle.mainButton("Update", { this.prRun("Updating", "update") }),
			\removeIt: BaryonStyle.button("Remove", { this.prRun("Removing", "remove") })
		);
		view = View().fixedWidth_(320).background_(QtGUI.palette.base).layout_(VLayout(
			title, subtitle, [page, stretch: 1], versions, HLayout(*buttons.atAll(#[addIt, changeIt, updateIt, removeIt]))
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
		if(isSame.not) {
			versions.items = [if(row.notNil and: { row[\installed].isNil }) { "Newest version" } { "Other versions" }]
				++ (about !? (_[\versions]))
		};
		this.prShowButtons
	}

	busy_ { |flag| isBusy = flag; this.prShowButtons }

	prWelcome {
		^"Search for a package, select it, and click Add.\n\n"
			"A piece is a folder with packages of its own. It keeps their exact versions, on any machine.\n\n"
			"Everyday packages are those that SuperCollider has when no piece is chosen."
	}

	prState {
		var installed = row[\installed];
		^case
		{ installed.isNil } { "Not installed" }
		{ installed[\status] == "missing" } { "Its files are missing" }
		{ (installed[\version] ? "") + if(installed[\direct]) { "is installed" } { "came with another package" } }
	}

	prFacts {
		var info = about ? ();
		var line = { |label, values| if(values.size > 0) { label ++ ":" + values.join(", ") } };
		var text = { |label, value| if(value.size > 0) { label ++ ":" + value } };
		var classes = row[\classes].asArray;
		^[
			[info[\description], row[\description]].detect { |each| each.size > 0 },
			row[\outdated] !? { |newer|
				"The newest version is" + newer[\newest]
				++ if(newer[\fits] == row[\installed][\version]) { ", but this one was asked for. You can choose another below." } { "." }
			},
			line.("By", info[\authors]),
			line.("Needs", info[\dependencies].asArray.collect { |each| each[\name] ? each[\git] ? each[\path] }),
			line.("Needed by", info[\needed_by]),
			line.("Classes", classes.keep(30) ++ if(classes.size > 30) { ["and % more".format(classes.size - 30)] }),
			text.("Licence", info[\license]),
			[info[\url], info[\location]].detect { |each| each.asString.beginsWith("http") }
		].reject(_.isNil)
	}

	prChosenVersion { ^if(versions.value ? 0 > 0) { versions.item } }

	prShowButtons {
		var installed = row !? (_[\installed]);
		var isOwn = installed.notNil and: { installed[\direct] };
		var chosen = this.prChosenVersion;
		var fits = row !? (_[\outdated]) !? (_[\fits]);
		buttons[\addIt].visible = row.notNil and: { installed.isNil };
		buttons[\changeIt].visible = installed.notNil and: { chosen.notNil };
		buttons[\updateIt].visible = chosen.isNil and: { fits.notNil } and: { fits != installed[\version] };
		buttons[\removeIt].visible = isOwn;
		buttons.do { |button| button.enabled = isBusy.not };
		buttons.atAll(#[addIt, changeIt, updateIt]).do { |button| BaryonStyle.highlight(button, isBusy.not) };
		versions.visible = versions.items.size > 1
	}

	prRun { |doing, verb, version|
		onCommand.value(doing + row[\name], [verb] ++ BaryonJob.operands([row[\name]] ++ (version !? ["=" ++ version])))
	}
}
