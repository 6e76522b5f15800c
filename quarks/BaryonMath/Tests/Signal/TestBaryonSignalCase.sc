// What the signal and filter tests share. Their fixed values come from SciPy 1.10 and its NumPy.
TestBaryonSignalCase : UnitTest {
	setUp { thisThread.randSeed = 1822 }

	noise { |size| ^Signal.fill(size, { 1.0.rand2 }) }

	// Any nesting of Arrays, Signals and Complex numbers, as one list of reals.
	reals { |value|
		if(value.isKindOf(Complex) or: { value.isKindOf(Polar) }) { ^this.reals(value.real) ++ this.reals(value.imag) };
		^if(value.isSequenceableCollection) { value.as(Array).collect(this.reals(_)).flatten(1) } { [value] }
	}

	// The tolerance is relative to the largest expected value, or absolute if all are 0.
	isNear { |actual, expected, tolerance = 1e-9|
		var got = this.reals(actual), wanted = this.reals(expected), scale = wanted.abs.maxItem;
		var limit = tolerance * if(scale == 0) { 1 } { scale };
		^got.size == wanted.size and: { got.every { |value, i| (value - wanted[i]).abs <= limit } }
	}

	assertNear { |actual, expected, message, tolerance = 1e-9|
		var isNear = this.isNear(actual, expected, tolerance);
		this.assert(isNear, message, details: if(isNear.not) { "got %\nexpected %".format(actual, expected) })
	}

	assertNearAsFloats { |actual, expected, message| this.assertNear(actual, expected, message, 1e-5) }

	// Takes pairs: words that the error must hold, then a function that must throw it.
	assertRefusals { |... pairs|
		pairs.pairsDo { |words, function|
			var said = "nothing was thrown";
			try(function) { |error| said = error.errorString };
			this.assert(said.contains(words), "refused with:" + words, details: said)
		}
	}
}
