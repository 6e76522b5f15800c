// Jacobi's elliptic functions for one modulus, by Landen's transformation. The complementary
// modulus is carried along, because sharp filters have a modulus that rounds to 1.
ZPlaneElliptic {
	var moduli;

	// Answers nil when the transition band is too narrow to represent.
	*prototype { |order, pass, stop|
		var ratio = pass / stop, complement = sqrt((1 - ratio) * (1 + ratio)), ripple = this.new(ratio, complement);
		// The degree equation fixes the ratio of the two quarter periods.
		var periods = this.new(complement, ratio).quarterPeriod / ripple.quarterPeriod / order;
		var modulus, functions, shift, places, poles, zeros;
		if(periods < 0.02) { ^nil };
		modulus = this.modulusOf(periods);
		functions = this.new(modulus, this.modulusOf(periods.reciprocal));
		shift = ripple.imaginaryArcSn(pass.reciprocal) / order;
		places = ZPlanePrototype.angles(order);
		poles = places.collect { |place| functions.sn(place, shift) * Complex(0.0, 1.0) };
		zeros = places.reject(_ == 0).collect { |place| Complex(0.0, (modulus * functions.sn(place, 0.0).real).reciprocal) };
		^ZPlanePrototype(poles, zeros, ZPlanePrototype.rippleLevel(order, pass))
	}

	*modulusOf { |periods|
		var nome = exp(-pi * periods), product = 1.0, odd = nome;
		while { odd > 1e-18 } {
			product = product * (1 + (odd * nome)) / (1 + odd);
			odd = odd * nome.squared;
		};
		^4 * exp(-0.5pi * periods) * product.squared.squared
	}

	*new { |modulus, complement|
		var moduli = [modulus];
		while { modulus > 1e-150 } {
			modulus = (modulus / (1 + complement)).squared;
			complement = 2 * complement.sqrt / (1 + complement);
			moduli = moduli.add(modulus);
		};
		^super.newCopyArgs(moduli)
	}

	quarterPeriod { ^(moduli.drop(1) + 1).product * 0.5pi }

	// The argument is real + i * imag, scaled so that a quarter period is pi / 2.
	sn { |real, imag|
		^moduli.drop(1).reverse.inject(Complex(real.sin * imag.cosh, real.cos * imag.sinh), { |w, k|
			w * (1 + k) / (w.squared * k + 1)
		})
	}

	// The imag for which sn(0, imag) is i * height.
	imaginaryArcSn { |height|
		moduli.doAdjacentPairs { |k, next| height = 2 * height / ((1 + next) * (1 + hypot(1, height * k))) };
		^ZPlanePrototype.asinh(height)
	}
}
