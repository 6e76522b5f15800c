// Numerical integration by the tanh-sinh rule, which copes with a singularity at a bound.
// The interval is first divided at its break points, and a piece on which the rule does not settle is halved.
SymQuadrature {
	const maxEvaluations = 20000;
	var integrand, x, values, evaluations = 0, <bulk = 0.0;

	*new { |integrand, x, values| ^super.newCopyArgs(integrand, x, values) }

	// nil when the integral diverges or cannot be had to about 7 digits of bulk, the integral of the absolute value.
	between { |from, to|
		var pending, total = 0.0, piece, part, middle, points;
		if(from.isNaN or: { to.isNaN }) { ^nil };
		if(from > to) { ^this.between(to, from) !? (_.neg) };
		if(from == to) { ^0.0 };
		points = SymBreakPoints(integrand, x, values, from, to).all;
		if(points.isEmpty and: { from == -inf } and: { to == inf }) { points = [0.0] };
		pending = ([from] ++ points ++ [to]).slide(2).clump(2);
		if(pending.any { |ends| this.divergesAt(ends[0], ends[1]) or: { this.divergesAt(ends[1], ends[0]) } }) { ^nil };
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
		^if(bulk > 0) { total }
	}

	// Near a pole, the value times the distance does not shrink with the distance. A weak pole shows in nothing else.
	// Around a double zero a divisor rounds to 0, so the distance grows until there is a value.
	divergesAt { |point, other|
		var unit = (other - point).sign * max(point.abs, min((other - point).abs, 1));
		if(point.abs == inf) { ^this.overflowsTowards(point, other) };
		#[1e-13, 1e-6].do { |share|
			var step = unit * share, sizes;
			if(step.abs * 1000 > (other - point).abs) { ^false };
			sizes = [1, 100].collect { |count| this.valueAt(step * count + point).abs * count };
			if(sizes.sum < inf) { ^sizes[0] > (sizes[1] * 0.8) };
		};
		^false
	}

	overflowsTowards { |infinity, start|
		var sizes = (0..8).collect { |k| this.valueAt(10 ** k * infinity.sign + start).abs }, first = sizes.indexOfEqual(inf);
		^first.notNil and: { first > 1 } and: { sizes[first - 1] > sizes[first - 2] } and: { sizes.last == inf }
	}

	valueAt { |point|
		evaluations = evaluations + 1;
		^SymEvaluator(values.copy.put(x, point), false).valueOf(integrand)
	}

	middleOf { |from, to| ^case { to == inf } { from + from.abs + 1 } { from == -inf } { to - to.abs - 1 } { from + to / 2 } }

	// Poles of opposite sign can cancel in the sum. They do not in a sum that weighs the two halves differently.
	onPiece { |from, to|
		var step = 1.0, sum = 0.0, lopsided = 0.0, size = 0.0, tail = 0.0, tailAt = 0, previous, samples, scale;
		5.do { |level|
			previous = [sum, lopsided] * step;
			step = step / 2;
			forBy(if(level == 0) { 0.0 } { step }, 4.0, if(level == 0) { step } { step * 2 }) { |u|
				samples = this.samplesAt(u, from, to);
				if(samples.any(_.isNil)) { ^nil };
				samples.do { |sample| sum = sum + sample; size = size + sample.abs };
				if(samples.size == 2) { lopsided = lopsided + (samples[0] - samples[1] * u.tanh) };
				if(samples.size == 2 and: { u > tailAt }) { tailAt = u; tail = samples.sum(_.abs) };
				if(samples.size == 1 and: { u == 4.0 }) { tail = max(tail, samples[0].abs) };
			};
			if((size < inf).not) { ^nil };
			scale = size * step + (bulk * 1e-3);
			if(level > 1 and: { ([sum, lopsided] * step - previous).abs.every { |change, k| change <= (scale * #[3e-8, 1e-3][k]) } } and: { tail <= (scale * 1e-4) }) {
				bulk = bulk + (size * step);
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
				value = this.valueAt(point);
				// Far out, parts overflow although the whole has died away.
				if(SymNumerics.isFinite(value)) { samples = samples.add(value * weight * stretch) } {
					if(u < 1.4 or: { to - from < inf and: { u < 2.5 } }) { samples = samples.add(nil) }
				}
			}
		};
		^samples
	}
}
