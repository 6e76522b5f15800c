// The foot of the window: a command's progress, then what came of it, with buttons for what to do next.
BaryonActivityPane {
	var <view, <headline, <page, bar, buttonBox, <buttons, <fraction;

	*new { ^super.new.prInit }

	prInit {
		headline = BaryonStyle.label("", font: BaryonStyle.font(14, true));
		page = BaryonStyle.page;
		bar = UserView().fixedHeight_(8).frameRate_(20).drawFunc_ { this.prDrawBar };
		buttonBox = View().layout_(HLayout().margins_(0));
		view = View().layout_(VLayout(headline, bar, page, buttonBox).margins_([14, 10, 14, 10]).spacing_(6));
		this.hide
	}

	hide {
		view.visible = false;
		bar.animate = false
	}

	// Choices are label -> function. The first is the one to click.
	say { |color, title, text = "", choices|
		var lines = BaryonStyle.short(text).split($\n).sum { |line| line.size div: 125 + 1 };
		view.background = BaryonStyle.tint(color);
		page.background = view.background;
		headline.stringColor_(color).string_(BaryonStyle.short(title));
		page.string_(BaryonStyle.short(text)).fixedHeight_(lines.min(8) * 17 + 12).visible_(text.notEmpty);
		bar.animate_(false).visible_(false);
		buttonBox.children.do(_.remove);
		buttons = BaryonStyle.buttons(choices, choices.size > 1);
		buttons.do { |button| buttonBox.layout.add(button) };
		buttonBox.layout.add(View(), 1);
		view.visible = true
	}

	work { |title, onCancel|
		this.say(BaryonStyle.accent, title ++ "...", "Starting", ["Cancel" -> onCancel]);
		fraction = nil;
		bar.visible_(true).animate_(true)
	}

	// Of several downloads, the largest is the one that the user waits for.
	progress { |steps|
		var step = steps.maxItem { |each| each[\bytes].asFloat };
		var others = if(steps.size > 1) { "  (and % more)".format(steps.size - 1) } { "" };
		fraction = step !? (_[\fraction]) !? (_.asFloat);
		page.string = if(step.isNil) { "Working" } { step[\label] ++ ":" + step[\text] ++ others }
	}

	prDrawBar {
		var whole = bar.bounds.moveTo(0, 0);
		var filled = if(fraction.notNil) { whole.copy.width_(whole.width * fraction) } {
			whole.copy.width_(whole.width * 0.2).left_(Main.elapsedTime.fold(0, 1.6) * 0.5 * whole.width)
		};
		Pen.fillColor_(BaryonStyle.accent.copy.alpha_(0.2)).addRoundedRect(whole, 4, 4).fill;
		Pen.fillColor_(BaryonStyle.accent).addRoundedRect(filled, 4, 4).fill
	}
}
