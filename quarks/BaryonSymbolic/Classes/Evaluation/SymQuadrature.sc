// Numerical integration by the tanh-sinh rule, which copes with a singularity at a bound.
// An interval on which the rule does not settle is halved.
SymQuadrature {
	const maxEvaluations = 20000;
	var integrand, x, values, evaluations = 0, bulkSoFar = 0.0;

	*new { |integrand, x, values| ^super.newCopyArgs(integrand, x, values) }

	// nil when the integral diverges or cannot be had to about 7 digits.
	between { |from, to|
		var pending, total = 0.0, piece, part, middle;
		if(from.isNaN or: { to.isNaN }) { ^nil };
		if(from > to) { ^this.between(to, from) !? (_.neg) };
		pending = if(from == -inf and: { to == inf }) { [[from, 0.0], [0.0, to]] } { [[from, to]] };
		while { pending.notEmpty } {
			if(evaluations > maxEvaluations) { ^nil };
			piece = pending.pop;
			part = this.onPiece(piece[0], piece[1]);
			if(part.notNil) { total = total + part } {
				middle = this.middleOf(piece[0], piece[1]);
				if(middle <= piece[0] or: { middle >= piece[1] }) { ^nil };
				pending = pending ++ [[piece[0], middle], [middle, piece[1]]];
			}
		};
		// Nothing but zeros means that the integrand underflowed wherever it was looked at.
		^if(bulkSoFar > 0 or: { from == to }) { total }
	}

	middleOf { |from, to| ^case { to == inf } { from + from.abs + 1 } { from == -inf } { to - to.abs - 1 } { from + to / 2 } }

	onPiece { |from, to|
		var step = 1.0, sum = 0.0, bulk = 0.0, tail = 0.0, tailAt = 0, previous, samples, scale;
		5.do { |level|
			previous = sum * step;
			step = step / 2;
			forBy(if(level == 0) { 0.0 } { step }, 4.0, if(level == 0) { step } { step * 2 }) { |u|
				samples = this.samplesAt(u, from, to);
				if(samples.any(_.isNil)) { ^nil };
				samples.do { |sample| sum = sum + sample; bulk = bulk + sample.abs };
				if(samples.size == 2 and: { u > tailAt }) { tailAt = u; tail = samples.sum(_.abs) };
				if(samples.size == 1 and: { u == 4.0 }) { tail = max(tail, samples[0].abs) };
			};
			scale = bulk * step + (bulkSoFar * 1e-3);
			if(level > 1 and: { (sum * step - previous).abs <= (scale * 3e-8) } and: { tail <= (scale * 1e-4) }) {
				bulkSoFar = bulkSoFar + (bulk * step);
				^sum * step
			};
		};
		^nil
	}

	// The weighted values at the two points that lie u from the middle, leaving out one that has
	// rounded to its bound. A value that is not finite is nil.
	samplesAt { |u, from, to|
		var near = 1 / ((u.sinh * pi).exp + 1), weight = pi * u.cosh * near * (1 - near), samples = [];
		if(u == 0) { weight = weight / 2 };
		[[near, 1 - near], [1 - near, near]].do { |shares|
			var point, stretch, value;
			case
			{ to == inf } { point = from + (shares[0] / shares[1]); stretch = shares[1].squared.reciprocal }
			{ from == -inf } { point = to - (shares[0] / shares[1]); stretch = shares[1].squared.reciprocal }
			{ stretch = to - from; point = if(shares[0] < 0.5) { from + (stretch * near) } { to - (stretch * near) } };
			if(point > from and: { point < to }) {
				evaluations = evaluations + 1;
				value = SymEvaluator(values.copy.put(x, point), false).valueOf(integrand);
				// Far out, parts overflow although the whole has died away.
				if(SymNumerics.isFinite(value)) { samples = samples.add(value * weight * stretch) } {
					if(u < 1.4 or: { to - from < inf and: { u < 2.5 } }) { samples = samples.add(nil) }
				}
			}
		};
		^samples
	}
}
