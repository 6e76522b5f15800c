// The second-order filters of an equaliser, with the responses of the BEQSuite UGens. Each is an analogue
// filter for 1 radian a second, [s^2, s, 1] over [s^2, s, 1], taken through the bilinear transform.
ZPlaneBiquad {
	var method, freq, sampleRate, warp;

	*new { |method, freq, sampleRate|
		var rate = SignalCheck.sampleRate(method, sampleRate);
		var omega = SignalCheck.edges(method, SignalCheck.positive(method, "freq", freq), \lowpass, rate)[0];
		^super.newCopyArgs(method, freq, rate, tan(omega / 2))
	}

	peak { |rq, db|
		var width = this.width(rq), root = this.rootOfGain(db);
		^this.from([1, width * root, 1], [1, width / root, 1])
	}

	notch { |rq| ^this.from([1, 0, 1], [1, this.width(rq), 1]) }

	allpass { |rq| ^this.from([1, this.width(rq).neg, 1], [1, this.width(rq), 1]) }

	shelf { |rs, db, isLow|
		var root = this.rootOfGain(db), spread = root + root.reciprocal;
		var square = spread * (SignalCheck.positive(method, "rs", rs) - 1) + 2, terms;
		if(square <= 0) { SignalCheck.fail(method, "a shelf of % dB needs rs above %, not %", db, 1 - (2 / spread), rs) };
		terms = [1, sqrt(root * square), root];
		if(isLow.not) { terms = terms.reverse };
		^this.from(terms * root, terms.reverse)
	}

	width { |rq| ^SignalCheck.positive(method, "rq", rq) }

	rootOfGain { |db| ^(SignalCheck.number(method, "db", db, -200, 200) / 2).dbamp }

	from { |numerator, denominator|
		var coef = FilterCoef.prFromCoefs(method, this.digital(numerator), this.digital(denominator));
		if(coef.poles.any { |pole| pole.rho >= (1 - 1e-11) }) {
			SignalCheck.fail(method, "this filter at % Hz is too sharp for double precision", freq)
		};
		^coef.asZPlane.sampleRate_(sampleRate)
	}

	digital { |terms| ^([1, -2, 1] * terms[0]) + ([1, 0, -1] * terms[1] * warp) + ([1, 2, 1] * terms[2] * warp.squared) }
}
