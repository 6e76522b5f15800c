// The look that the parts of Baryon's window share. It follows the system's light or dark palette.
BaryonStyle {
	*text { ^QtGUI.palette.windowText }
	*faint { ^this.text.blend(QtGUI.palette.window, 0.38) }
	*accent { ^this.prReadable(Color(0.16, 0.42, 0.78)) }
	*good { ^this.prReadable(Color(0.1, 0.5, 0.28)) }
	*attention { ^this.prReadable(Color(0.72, 0.42, 0)) }
	*bad { ^this.prReadable(Color(0.75, 0.18, 0.16)) }
	*tint { |color| ^QtGUI.palette.base.blend(color, 0.1) }

	*font { |size = 13, bold = false| ^Font(Font.defaultSansFace, size, bold) }

	// Qt would take a description that looks like HTML for HTML.
	*label { |text = "", color, font|
		^StaticText().setProperty(\textFormat, 0).setProperty(\indent, 4)
			.font_(font ? this.font).stringColor_(color ? this.text).string_(text)
	}

	// Text that can be scrolled and copied.
	*page {
		^TextView().editable_(false).canFocus_(false).font_(this.font).setProperty(\frameShape, 0)
	}

	// Only Tab gives it the focus. After a click the focus would wander on, and the space bar might stop the sound.
	*button { |text, action|
		^Button().font_(this.font).states_([[text]]).action_({ action.value }).setProperty(\focusPolicy, 1)
			.minSize_(Size(text.bounds(this.font(13, true)).width.asInteger.min(420) + 20, 28))
	}

	*mainButton { |text, action|
		^this.highlight(this.button(text, action).font_(this.font(13, true)), true)
	}

	// A choice is label -> function. With `hasMain`, the first is the one to click.
	*buttons { |choices, hasMain = false|
		^choices.asArray.collect { |choice, index|
			this.perform(if(hasMain and: { index == 0 }) { \mainButton } { \button }, this.short(choice.key), choice.value)
		}
	}

	// It changes only once it is open. Qt's own follows the wheel, the arrow keys and a dropped number.
	*menu {
		^PopUpMenu().font_(this.font).minHeight_(28).canFocus_(false).mouseWheelAction_({ true }).canReceiveDragHandler_({ false })
	}

	// A button with colours of its own does not turn grey when it is disabled.
	*highlight { |button, flag|
		^button.states_([[button.string] ++ if(flag) { [Color.white, Color(0.16, 0.42, 0.78)] }])
	}

	// Without its commit, and empty for a quark that has never had a version.
	*version { |text| ^text.split($+).first !? { |plain| if(plain == "0.0.0") { "" } { plain } } }

	// A package's folder reads as its name, and the home as ~.
	*short { |text|
		var packages = \BaryonProjectStartup.asClass !? { |startup| startup.packagesFolder.withTrailingSlash };
		packages !? { text = text.replace(packages, "") };
		^if(Platform.userHomeDir.size > 1) { text.replace(Platform.userHomeDir.withTrailingSlash, "~/") } { text }
	}

	*prReadable { |color| ^if(this.text.red > 0.5) { color.blend(Color.white, 0.4) } { color } }
}
