// Splits a real filter into second-order sections. Each pair of poles gets the zeros nearest to it,
// and the sharpest pair comes last, unless that order would magnify rounding errors.
ZPlaneSections {
	var poles, zeros;

	*of { |poles, zeros, delay|
		var order = max(poles.size, zeros.size + delay).max(1).roundUp(2).asInteger;
		// A sample of delay is a zero at infinity.
		var lists = [
			ZPlaneRoots.upperAndReal(ZPlaneRoots.resize(poles, order)),
			ZPlaneRoots.upperAndReal(ZPlaneRoots.resize(zeros, order - delay)) ++ inf.dup(delay)
		];
		// Copies, because sclang's collector can lose an object that removeAt moves within its only Array.
		var pairing = super.newCopyArgs(*lists.collect(_.copy));
		^ZPlaneStageOrder.sections(Array.fill(order div: 2, { pairing.next }).reverse)
	}

	// The sections in the order of the earlier ones whose poles are nearest.
	*matching { |earlier, sections|
		var left = sections.copy;
		if(earlier.size != sections.size) { ^sections };
		^earlier.collect { |old| left.removeAt(left.minIndex { |new| absdif(old[4], new[4]) + absdif(old[5], new[5]) }) }
	}

	next {
		var fromCircle = { |root| (1 - root.abs).abs };
		var pole = this.take(poles, fromCircle);
		var fromPole = { |root| (root - pole).abs };
		^this.quadratic(this.take(zeros, fromPole), zeros, fromPole) ++ this.quadratic(pole, poles, fromCircle)
	}

	take { |roots, distance, among|
		^roots.removeAt((among ?? { Array.iota(roots.size) }).minItem { |i| distance.value(roots[i]) })
	}

	// A complex root goes with its conjugate, a real one with the best of the real ones left.
	quadratic { |root, others, distance|
		var first, second;
		if(root.isKindOf(Complex)) { ^[1.0, -2 * root.real, root.real.sumsqr(root.imag)] };
		first = this.linear(root);
		second = this.linear(this.take(others, distance, others.selectIndices(_.isFloat)));
		^[first[0] * second[0], (first[0] * second[1]) + (first[1] * second[0]), first[1] * second[1]]
	}

	linear { |root| ^if(root == inf) { [0.0, 1.0] } { [1.0, root.neg] } }
}
