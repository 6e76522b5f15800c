// An eigenvalue with its multiplicity and its eigenvectors.
SymEigenspace {
	var <eigenvalue, <multiplicity, <prField, <prVectors;

	*prNew { |eigenvalue, multiplicity, field, vectors| ^super.newCopyArgs(eigenvalue, multiplicity, field, vectors) }

	basis { ^prVectors.collect { |x| prField.valueOf(x) } }
	dimension { ^prVectors.cols }

	asString { ^"eigenvalue % (multiplicity %, dimension %)".format(eigenvalue, multiplicity, this.dimension) }
	printOn { |stream| stream << this.asString }

	// For a real eigenvalue only, since the field takes its variable to be real.
	prOrthogonal { ^if(this.dimension == 1) { prVectors.flop.prRows } { SymGramSchmidt(prVectors, prField).vectors } }
	prUnit { |vector| ^SymGramSchmidt.unit(vector, prField) }
}
