// Orders the stages of a cascade. A rounding error between two stages is as large as the peak of those
// before it, and grows by the peak of those after it. With a comb's poles in the order of their angles,
// that is 1e25 times the peak of the whole. So stages are picked to keep the product of the two peaks low.
ZPlaneStageOrder {
	// An order is kept while it magnifies errors less than this, or while no other is far better.
	const harmless = 1e5, farBetter = 100;
	// A level is the logarithm of a stage's power at each frequency, raised by this so that it is positive.
	// Signal:peak then finds the highest, and the constant cancels out.
	const offset = 100;
	var levels, total;

	// Rows of [b0, b1, b2, a0, a1, a2].
	*sections { |sections|
		var halves, lows, highs, middles, power;
		if(sections.size < 3) { ^sections };
		halves = this.grid(sections.size, 0) ++ sections.collect { |s|
			2 * atan2((s[3] + s[4] + s[5]).abs.sqrt, (s[3] - s[4] + s[5]).abs.sqrt)
		} / 2;
		#lows, highs, middles = [halves.cos.squared, halves.sin.squared, sin(2 * halves)].collect(_.as(Signal));
		power = { |coefs|
			var c = coefs / max(coefs.abs.maxItem, 1e-300);
			// Signal:sumsqr crashes sclang.
			log(squared(lows * c.sum - (highs * (c[0] - c[1] + c[2]))) + squared(middles * (c[0] - c[2])) + 1e-36)
		};
		^sections[this.of(sections.collect { |s| power.value(s.keep(3)) - power.value(s.drop(3)) })]
	}

	// Pairs of [pole, zero], as Polars.
	*rootPairs { |pairs|
		var omegas = this.grid(pairs.size, -pi) ++ pairs.collect { |pair| pair[0].theta };
		var power = { |root|
			var r = if(root.rho > 1) { root.rho.reciprocal } { root.rho };
			omegas.collect { |omega| log((1 - r).squared + (sin(root.theta - omega * 0.5).squared * 4 * r) + 1e-36) }.as(Signal)
		};
		if(pairs.size < 3) { ^pairs };
		^pairs[this.of(pairs.collect { |pair| power.value(pair[1]) - power.value(pair[0]) })]
	}

	*grid { |count, from| ^Array.interpolation(3 * count + 16, from, pi) }

	*of { |levels| ^super.newCopyArgs(levels.collect(_ + offset)).choose }

	choose {
		var given = Array.iota(levels.size), givenLoss, balanced;
		total = levels.reduce('+');
		givenLoss = this.lossOf(given);
		if(givenLoss < harmless.log) { ^given };
		balanced = this.balanced;
		^if(this.lossOf(balanced) + farBetter.log < givenLoss) { balanced } { given }
	}

	// The logarithm of the most that this order magnifies an error.
	lossOf { |order|
		var before = Signal.newClear(total.size);
		^order.maxValue { |i| before = before + levels[i]; this.peaksAround(before) } - total.peak / 2
	}

	peaksAround { |before| ^before.peak + (total - before).peak }

	balanced {
		var left = Array.iota(levels.size), before = Signal.newClear(total.size);
		^Array.fill(levels.size, {
			var next = left.removeAt(left.minIndex { |i| this.peaksAround(before + levels[i]) });
			before = before + levels[next];
			next
		})
	}
}
