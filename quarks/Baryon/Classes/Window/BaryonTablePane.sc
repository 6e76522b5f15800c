// The search field and the table of packages.
BaryonTablePane {
	var catalog, onSelect;
	var <view, <field, <shelves, <table, <count, <indexButton, <rows, <>onSearch, selectedName, isFilling = false, note = "";

	// The function gets a row, or nil when there is none.
	*new { |catalog, onSelect| ^super.newCopyArgs(catalog, onSelect).prInit }

	prInit {
		field = TextField().font_(BaryonStyle.font).minHeight_(30);
		field.setProperty(\placeholderText, "Search by name, description or class, or paste a web address");
		field.connectFunction('textChanged(QString)', { selectedName = nil; this.refresh; onSearch.value(field.string) });
		shelves = BaryonStyle.menu.minHeight_(30).items_(["All", "Installed", "Outdated"]);
		shelves.action = { this.refresh };
		table = TreeView().font_(BaryonStyle.font).columns_(["Package", "Installed", "Description"]);
		table.setProperty(\rootIsDecorated, false).setProperty(\uniformRowHeights, true);
		table.setProperty(\alternatingRowColors, true).setColumnWidth(0, 160).setColumnWidth(1, 110);
		table.setProperty(\styleSheet, "QTreeView::item { height: 22px }");
		table.onItemChanged = { if(isFilling.not) { this.prSelect(table.currentItem !? { |item| rows[item.index] }) } };
		count = BaryonStyle.label("Loading...", BaryonStyle.faint, BaryonStyle.font(12));
		indexButton = BaryonStyle.button("Fetch all descriptions", nil).visible_(false);
		view = View().layout_(VLayout(
			HLayout([field, stretch: 1], shelves), table, HLayout([count, stretch: 1], indexButton)
		).margins_(0))
	}

	// Until there is an index, most quarks are known only by name. nil hides the button.
	offerIndex { |action| indexButton.action_(action).visible_(action.notNil) }

	// What goes on in the background, beside the count.
	note_ { |text|
		note = text;
		count.string = this.prCount
	}

	refresh {
		var index;
		rows = catalog.find(field.string, #[all, installed, outdated][shelves.value]);
		if(rows.isEmpty and: { shelves.value == 0 }) { rows = this.prTypedRow };
		count.string = this.prCount;
		index = rows.detectIndex { |row| row[\name] == selectedName } ?? { if(field.string.notEmpty and: rows.notEmpty) { 0 } };
		isFilling = true;
		table.clear;
		rows.do { |row| this.prAdd(row) };
		index !? { table.currentItem = table.itemAt(index) };
		isFilling = false;
		this.prSelect(index !? { rows[index] })
	}

	prSelect { |row|
		selectedName = row !? (_[\name]);
		onSelect.value(row)
	}

	// `add` also takes an address or a folder, which no list has.
	prTypedRow {
		var typed = field.string.split($ ).reject(_.isEmpty).join(" ");
		var isPlace = typed.any { |char| "/\\".includes(char) };
		^if(isPlace) { [(name: typed, description: "Add will look for a package there.", isTyped: true)] } { [] }
	}

	prAdd { |row|
		var package = row[\installed];
		var version = package !? { [BaryonStyle.version(package[\version] ? ""), "yes"].detect(_.notEmpty) };
		var trouble = package !? {
			case { package[\status] == "missing" } { "missing" } { row[\outdated].notNil } { version ++ ", outdated" }
		};
		var outside = row[\outside] !? { |each| switch(each[\by], "quarks", "by Quarks", "extensions", "in Extensions", "yes") };
		var item = table.addItem([row[\name], trouble ? version ? outside ? "", row[\description].replace("\n", " ")]);
		if(BaryonCatalog.isPresent(row)) { item.setTextColor(1, if(trouble.isNil) { BaryonStyle.good } { BaryonStyle.attention }) }
	}

	prCount {
		var outdated = catalog.rows.count { |row| row[\outdated].notNil };
		if(rows.size == 0 and: { field.string.notEmpty }) { ^"Nothing was found." + note };
		^"% of % packages, % installed%. %".format(
			rows.size, catalog.rows.size, catalog.rows.count { |row| BaryonCatalog.isPresent(row) },
			if(outdated > 0) { ", % outdated".format(outdated) } { "" }, note
		)
	}
}
