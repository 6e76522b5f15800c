MatrixError : Error {
	var <kind, <selector;

	*new { |kind, selector, message|
		var separator = if(selector.asString.first.isAlpha) { ":" } { " " };
		^super.new("Matrix%%: %".format(separator, selector, message)).prInit(kind, selector)
	}

	prInit { |argKind, argSelector|
		kind = argKind;
		selector = argSelector;
	}
}
