// The substitution t = tan(angle) leaves terms atan(p*t + q) in an antiderivative, which fall back by pi
// at each pole of the tangent.
SymTangentJumps {
	var call, angle, slope, offset;

	// nil for anything but such an arctangent.
	*new { |call, x|
		var tangent, t = SymSymbol.prFresh([call]), inner;
		if(call.prIsCall(\atan).not) { ^nil };
		call.prContains { |part| part.prIsCall(\tan) and: { part.prHas(x) } and: { tangent = part; true } };
		if(tangent.isNil or: { SymIntegrator(x).slopeOf(tangent.operands[0]).isNil }) { ^nil };
		inner = call.operands[0].prSubstitute(Dictionary[tangent -> t]);
		^if(inner.prHas(x).not and: { SymIntegrator(t).slopeOf(inner).notNil }) {
			super.newCopyArgs(call, tangent.operands[0], inner.diff(t), inner.prPut(t, SymRational.zero))
		}
	}

	// The rise between constant bounds without the falls, or nil.
	rise { |x, from, to|
		var direction = slope.prSign, ends = [from, to].collect { |bound| (angle.prPut(x, bound) / SymConstant.prPi).normalize };
		if(direction.isNil or: { offset.prSign.isNil } or: { ends.any { |end| end.prSign.isNil } }) { ^nil };
		^[from, to].collect { |bound, i|
			var isPole = (ends[i] + SymRational.half).isWhole;
			if(isPole) { ends[i] * direction * SymConstant.prPi } {
				call.prPut(x, bound) + (ends[i].asFloat.round * direction * SymConstant.prPi)
			}
		}.reverse.reduce('-')
	}

	// The same derivative with no falls: the angle, plus how far the arctangent is ahead of it.
	// That difference is the argument of 1 + w*exp(-2*i*angle) for a w inside the unit circle, so it never jumps.
	smooth { |domain|
		var sign = domain.signOf(slope) ?? { ^call }, p = slope * sign, q = offset * sign, sine = (angle * 2).sin, cosine = (angle * 2).cos;
		var real = (1 - p.squared + q.squared).normalize, imag = p * q * 2, size = ((p + 1).squared + q.squared).normalize;
		^((imag * cosine - (real * sine)) / (real * cosine + (imag * sine) + size)).atan + angle * sign
	}
}
