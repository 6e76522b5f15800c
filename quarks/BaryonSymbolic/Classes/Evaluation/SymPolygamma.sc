// The digamma function and its derivatives, for real arguments.
SymPolygamma {
	const bernoulli = #[0.16666666666666666, -0.033333333333333333, 0.023809523809523808, -0.033333333333333333, 0.075757575757575760, -0.25311355311355310, 1.1666666666666667];

	// nan at a pole.
	*at { |order, x|
		var scale = (order + 1.0).tgamma * if(order.even) { -1 } { 1 }, sum = 0.0;
		if(x.isNaN or: { x == -inf } or: { x <= 0 and: { x.frac == 0 } }) { ^0 / 0 };
		if(x < -50) { ^this.reflected(order, x) };
		while { x < (order * 2 + 15) } {
			sum = sum + (x ** (order + 1).neg);
			x = x + 1;
		};
		^(sum + this.tail(order + 1, x)) * scale
	}

	// The sum of (x + k)**(-power) over all k from 0, by Euler and Maclaurin. For the power 1, its finite part.
	*tail { |power, x|
		var sum = if(power == 1) { x.log.neg } { x ** (1 - power) / (power - 1) } + (x ** power.neg / 2);
		var term = x ** (power + 1).neg * power / 2;
		bernoulli.do { |number, k|
			sum = sum + (number * term);
			term = term * (power + (2 * k) + 1) * (power + (2 * k) + 2) / ((2 * k + 3) * (2 * k + 4)) / x.squared;
		};
		^sum
	}

	// The reflection formula has a periodic term, which is read off at the fractional part.
	*reflected { |order, x|
		var sign = if(order.even) { 1 } { -1 };
		^this.at(order, 1 - x) - this.at(order, 1 - x.frac) * sign + this.at(order, x.frac)
	}
}
