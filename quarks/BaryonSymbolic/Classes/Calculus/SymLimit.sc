// The value that an antiderivative approaches at a bound, or nil. Where it cannot simply be put in,
// the bound is moved to t = oo and only the fastest-growing part of each sum is followed.
SymLimit {
	var t, logarithm, domain;

	// The result holds for every value in the domain of the other variables.
	*of { |expression, x, point, otherBound, domain|
		var t = SymSymbol.prFresh([expression, point]), side;
		domain = domain ?? { SymDomain.new };
		if(point.isScalar.not) { ^this.attempt { this.atInfinity(expression.prPut(x, t * point.direction), t, domain) } };
		side = domain.signOf(if(otherBound.isScalar) { otherBound - point } { otherBound }) ? 1;
		^this.attempt { this.inside(expression, x, point) }
		?? { this.attempt { this.atInfinity(expression.prPut(x, point + (side / t)), t, domain) } }
	}

	// nil for a power of 0 with a variable in its exponent, whose sign decides.
	*inside { |expression, x, point|
		var value = expression.prPut(x, point);
		^if(value.prContains { |part| part.class === SymPower and: { part.base.prIsNought } }.not) { value }
	}

	// A caught error leaves operands behind on sclang's stack, so this uses a stack of its own.
	*attempt { |function|
		var outcome;
		Routine({ outcome = function.try { |error| error } }, 4096).next;
		if(outcome.isException and: { outcome.isKindOf(SymError).not }) { outcome.throw };
		^if(outcome.isException.not) { outcome }
	}

	*atInfinity { |expression, t, domain| ^super.newCopyArgs(t, SymSymbol.prFresh([expression, t]), domain).limit(expression) }

	// Logarithms that grow alike may cancel, so ln(t) is carried along as a variable.
	limit { |expression|
		var total = SymRational.zero, next;
		expression.terms.do { |term|
			next = this.ofLogarithm(term) ?? { this.ofTerm(term) };
			if(next.isNil) { ^nil };
			total = total + next;
		};
		if(total.prHas(logarithm)) { total = total.normalize };
		^if(total.prHas(logarithm).not) { total }
	}

	ofLogarithm { |term|
		var parts = SymIntegrator(t).separate(term);
		var inner = if(parts[1].prIsCall(\ln)) { this.exactLeading(parts[1].operands[0]) };
		^if(inner.notNil and: { inner.isPowerLaw }) { parts[0] * (inner.power * logarithm + inner.amount.log) }
	}

	ofTerm { |term|
		var lead = if(term.prHas(t)) { this.leading(term) } { ^term };
		^lead !? { switch(lead.trend(t, domain), -1, { SymRational.zero }, 0, { lead.amount }) }
	}

	// An amount that is 0 for some value leaves only a bound, which is of no use below a fraction bar or in a logarithm.
	exactLeading { |expression|
		^this.leading(expression) !? { |lead| if(lead.amount.isNil or: { lead.amount.isConstant } or: { domain.isNonZero(lead.amount) }) { lead } }
	}

	leading { |expression|
		var parts;
		if(expression.prHas(t).not) { ^SymGrowth(expression) };
		if(expression === t) { ^SymGrowth(1, 0, 1) };
		if(expression.class === SymPower) { ^this.ofPower(expression) };
		if(expression.class === SymCall) { ^if(expression.orders.isNil and: { expression.operands.size == 1 }) { this.ofCall(expression) } };
		if(expression.class === SymHeld) { ^nil };
		parts = expression.operands.collect { |operand| this.leading(operand) };
		if(parts.includes(nil)) { ^nil };
		^if(expression.class === SymProduct) { parts.reduce('*') } { SymGrowth.ofSum(parts, t, domain) }
	}

	ofPower { |power|
		var exponent;
		if(power.exponent.isRational and: { power.exponent > 0 }) { ^this.leading(power.base) !? (_.raisedTo(power.exponent)) };
		if(power.exponent.prHas(t).not) {
			^this.exactLeading(power.base) !? { |lead|
				if(power.exponent.isRational or: { lead.amount.notNil and: { domain.signOf(lead.amount) == 1 } }) { lead.raisedTo(power.exponent) }
			}
		};
		if(power.base.prHas(t)) { ^nil };
		exponent = (power.exponent * power.base.log).expand;
		if(SymUnivariate.isRational(exponent, t, false).not) { ^this.limit(exponent) !? { |value| SymGrowth(value.exp) } };
		^SymGrowth(exponent.prPut(t, SymRational.zero).exp, exponent - exponent.prPut(t, SymRational.zero))
	}

	ofCall { |call|
		var name = call.name, inner = this.exactLeading(call.operands[0]), trend = inner !? (_.trend(t, domain)), value, sign;
		if(trend.isNil or: { inner.amount.isNil }) { ^nil };
		if(trend != 0 and: { name == \ln }) { ^if(inner.isPowerLaw) { SymGrowth(inner.power, 0, 0, 1) } };
		if(trend < 0 and: { #[\sin, \tan, \asin, \atan, \sinh, \tanh].includes(name) }) { ^inner };
		if(trend <= 0) {
			value = if(trend < 0) { SymRational.zero } { inner.amount }.prCall(name);
			^if(value.prIsNought.not) { SymGrowth(value) }
		};
		sign = domain.signOf(inner.amount) ?? { ^nil };
		^switch(name,
			\atan, { SymGrowth(SymConstant.prPi / 2 * sign) },
			\tanh, { SymGrowth(sign) },
			\sin, { SymGrowth(nil) },
			\cos, { SymGrowth(nil) }
		)
	}
}

// amount * exp(exponent) * t**power * ln(t)**logPower, for large t. With no amount, it is only a bound.
SymGrowth {
	var <amount, <exponent, <power, <logPower;

	*new { |amount, exponent = 0, power = 0, logPower = 0|
		^super.newCopyArgs(amount !? (_.asSym), exponent.asSym, power.asSym, logPower.asSym)
	}

	*ofSum { |parts, t, domain|
		var best = parts[0], order;
		parts.drop(1).do { |part|
			order = (part * SymGrowth(1, best.exponent.neg, best.power.neg, best.logPower.neg)).trend(t, domain);
			if(order.isNil) { ^nil };
			if(order > 0) { best = part };
			if(order == 0) { best = best.withAmount(best.amount !? { part.amount !? { best.amount + part.amount } }) };
		};
		^if(best.amount.isNil or: { best.amount.isZero.not }) { best }
	}

	withAmount { |value| ^SymGrowth(value, exponent, power, logPower) }
	isPowerLaw { ^amount.notNil and: { exponent.prIsNought } and: { logPower.prIsNought } }
	raisedTo { |n| ^if(amount.notNil or: { n > 0 }) { SymGrowth(amount !? { amount ** n }, exponent * n, power * n, logPower * n) } }

	* { |that|
		^SymGrowth(amount !? { that.amount !? { amount * that.amount } }, exponent + that.exponent, power + that.power, logPower + that.logPower)
	}

	// 1 if it grows, -1 if it dies away, 0 if neither, and nil if that is not known.
	trend { |t, domain|
		if(exponent.prIsNought.not) { ^domain.signOf(SymUnivariate.of(exponent, t).leading.real) };
		if(power.prIsNought.not) { ^domain.signOf(power) };
		^if(logPower.prIsNought) { 0 } { domain.signOf(logPower) }
	}
}
