// A long answer, in the place of the table of packages. Each of its entries has its own buttons.
BaryonReportPane {
	var onVisible;
	var <view, <headline, <entries, <buttons, scroller, buttonBox;

	// The function gets whether the pane is shown.
	*new { |onVisible| ^super.newCopyArgs(onVisible).prInit }

	prInit {
		headline = BaryonStyle.label("", font: BaryonStyle.font(16, true));
		scroller = ScrollView().hasHorizontalScroller_(false).canFocus_(false);
		buttonBox = View().layout_(HLayout().margins_(0));
		view = View().layout_(VLayout(headline, [scroller, stretch: 1], buttonBox).margins_(0)).visible_(false)
	}

	// An entry has a title and lines, and may have a color and choices. Choices are label -> function.
	show { |color, title, argEntries, choices|
		var canvas = View().background_(QtGUI.palette.window).layout_(VLayout().margins_(6).spacing_(6));
		var last = BaryonStyle.buttons(choices.asArray ++ ["Close" -> { this.hide }], choices.size > 0);
		entries = argEntries;
		buttons = [];
		headline.stringColor_(color).string_(title);
		entries.do { |entry| canvas.layout.add(this.prEntry(entry)) };
		canvas.layout.add(View(), 1);
		scroller.canvas = canvas;
		buttonBox.children.do(_.remove);
		last.do { |button| buttonBox.layout.add(button) };
		buttonBox.layout.add(View(), 1);
		buttons = last ++ buttons;
		// The focus must not wander to a button when the search field goes.
		view.visible_(true).canFocus_(true).focus;
		onVisible.value(true)
	}

	hide {
		if(view.visible) { onVisible.value(false) };
		view.visible = false
	}

	prEntry { |entry|
		var own = BaryonStyle.buttons(entry[\choices]);
		var texts = [BaryonStyle.label(BaryonStyle.short(entry[\title]), entry[\color], BaryonStyle.font(13, true))];
		if(entry[\lines].size > 0) { texts = texts.add(BaryonStyle.label(BaryonStyle.short(entry[\lines].join("\n")))) };
		texts.do { |label| label.setProperty(\textInteractionFlags, 1).minWidth_(1) };
		buttons = buttons ++ own;
		^View().background_(QtGUI.palette.base).layout_(HLayout(
			[VLayout(*texts).spacing_(4), stretch: 1], *own.collect { |button| [button, align: \top] }
		).margins_(10))
	}
}
