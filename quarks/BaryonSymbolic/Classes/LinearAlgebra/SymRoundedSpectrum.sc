// The eigenvalues and eigenvectors of a matrix of Floats, where rounding has parted eigenvalues that are one.
// They are found numerically and then made exact.
SymRoundedSpectrum : SymSpectrum {
	var numbers, groups;

	// nil if no two eigenvalues are one.
	*new { |numbers, exact, variable|
		var groups = this.groupsIn(numbers);
		^if(groups.size < numbers.rows) { super.newCopyArgs(exact, variable, nil, numbers, groups).factor }
	}

	*noiseIn { |numbers| ^numbers.norm * numbers.rows * 32 * MatrixScalar.epsilon }

	*shiftedNumbers { |numbers, value| ^numbers.collect { |x, i, j| if(i == j) { x - value } { x } } }

	// Two eigenvalues are one if the points between them are eigenvalues too, to within rounding.
	*groupsIn { |numbers|
		var noise = this.noiseIn(numbers), reach = numbers.norm / 10, groups = [];
		var areOne = { |a, b|
			(a - b).abs <= reach and: { #[0.41, 0.63].every { |share| this.shiftedNumbers(numbers, b - a * share + a).singularValues.last <= noise } }
		};
		numbers.eigenvalues.do { |value|
			var near = groups.select { |group| areOne.value(group.minItem { |other| (other - value).abs }, value) };
			groups = groups.reject { |group| near.includes(group) } ++ [near.flatten(1) ++ [value]];
		};
		^groups
	}

	// A basis in the form that exact elimination gives, of at least and at most so many vectors.
	*vectorsOf { |numbers, value, least, most|
		var shifted = this.shiftedNumbers(numbers, value), noise = this.noiseIn(numbers);
		var count = shifted.singularValues.count(_ <= noise).clip(least, most);
		var dependence = SymDependence(shifted, numbers.rows - count, noise);
		^SymSteps.prWithout { SymEchelon(dependence.imposeOn(shifted.asSym)).nullspace }
	}

	factor {
		var noise = SymRoundedSpectrum.noiseIn(numbers), part = { |x| if(x.abs <= noise) { SymRational.zero } { SymRounding.exact(x, numbers.norm * 16) } };
		factors = groups.collect { |group|
			var mean = group.sum / group.size, value = part.value(mean.imag) * SymConstant.i + part.value(mean.real);
			[SymUnivariate([value.neg, 1]), group.size, [value]]
		}
	}

	vectorsFor { |value|
		^SymRoundedSpectrum.vectorsOf(numbers, value.valueWith, 1, factors.detect { |factor| factor[2][0] == value }[1])
	}
}
