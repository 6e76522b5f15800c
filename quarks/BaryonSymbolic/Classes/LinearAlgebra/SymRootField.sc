// Arithmetic in which a variable stands for a root of a polynomial that has no repeated root.
// Elements are remainders by that polynomial, so the root's own formula, if it has one, is not needed
// until the end. Should the polynomial turn out to have factors, the one with the root takes its place.
SymRootField : SymField {
	var <modulus, variable, root, isIrreducible;

	*new { |modulus, variable, root, isIrreducible| ^super.newCopyArgs(modulus, variable, root, isIrreducible) }

	*gcd { |a, b|
		while { b.isZero.not } { #a, b = [b, a.mod(b)] };
		^a.monic
	}

	simplify { |x| ^if(x.isRational) { x } { this.remainderOf(x).at(variable) } }

	vanishes { |x|
		var rest = this.remainderOf(x), common;
		if(isIrreducible or: { rest.degree < 1 }) { ^rest.isZero };
		common = SymRootField.gcd(modulus, rest);
		if(common.degree == 0) { ^false };
		modulus = [common, modulus.div(common)].minItem { |factor| this.sizeAtRoot(factor) };
		^modulus === common
	}

	reciprocal { |x|
		this.vanishes(x);
		^this.remainderOf(x).inverseModulo(modulus).at(variable)
	}

	valueOf { |x| ^this.polish(x.prPut(variable, root)) }
	rootOf { |x| ^if(modulus.degree <= 2) { this.valueOf(x).sqrt.normalize } { this.valueOf(x).sqrt } }
	over { |x, divisor| ^this.valueOf(x) / divisor }
	isFree { |x| ^false }

	// Multiplying out the formula for a cubic or quartic root only makes it longer.
	polish { |x| ^if(modulus.degree <= 2 or: { this.isPlain(root) }) { x.normalize } { x } }

	remainderOf { |x| ^SymUnivariate.of(x, variable).mod(modulus) }

	sizeAtRoot { |factor|
		var value = factor.at(root);
		^this.probeFor(value.variables).valueOf(value).abs
	}
}
