// Householder QR, which overwrites the columns with those of R.
MatrixQR {
	var <columns, height, reflectors;

	*new { |columns, height| ^super.newCopyArgs(columns, height).prFactor }

	qColumns { |count| ^MatrixReflector.accumulate(reflectors, height, count) }

	rRows { |count| ^MatrixKernel.transpose(columns, count) }

	// Overwrites the sides with Q* times them.
	project { |sides|
		reflectors.do { |reflector| reflector.applyToColumns(sides, 0) };
		^sides
	}

	prFactor {
		reflectors = Array.fill(min(height, columns.size), { |k|
			var reflector = MatrixReflector(columns[k], k);
			reflector.applyToColumns(columns, k + 1);
			reflector.clear(columns[k])
		})
	}
}
