// The equations a * x = sides, of any shape.
SymLinearSystem {
	var a, sides, <echelon;

	*new { |a, sides| ^super.newCopyArgs(a, sides, SymEchelon.ofPair(a, sides)) }

	*normal { |a, sides|
		var field = SymField.new, adjoint = a.conjugateFlop;
		SymSteps.prNote(["Multiply both sides by the conjugate transpose, for the normal equations"]);
		^this.new(field.product(adjoint, a), field.product(adjoint, sides))
	}

	isConsistent { ^echelon.isConsistent(a.cols) }
	freeCols { ^echelon.freeCols(a.cols) }
	particular { ^echelon.particular(a.cols) }

	require { |selector, problem, subject|
		if(this.isConsistent.not) { MatrixCheck.fail(\inconsistent, selector, problem, (subject ? a).prShapeString) }
	}

	// The unknowns that are free stand for themselves.
	general { |unknowns|
		if(this.freeCols.isEmpty) { ^this.particular };
		^SymField.new.tidy(echelon.nullspace(a.cols) * unknowns.slice(this.freeCols) + this.particular)
	}

	generalNamed { |selector, name|
		^this.general(SymUnknowns.besides(selector, [a, sides], a.cols, sides.cols, name))
	}

	// The general x with x * a = sides.
	*fromLeft { |selector, a, sides, name, problem|
		var system = this.new(a.flop, sides.flop).require(selector, problem, a);
		^system.general(SymUnknowns.besides(selector, [a, sides], sides.rows, a.rows, name).flop).flop
	}
}
