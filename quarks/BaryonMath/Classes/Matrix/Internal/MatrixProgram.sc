// The jobs that BaryonMathProgram does for a large matrix. Each takes Arrays of rows,
// and answers nil when sclang has to do the work: for a small matrix, a Complex one or a doubtful one.
MatrixProgram {
	// sclang's time for a multiplication and an addition.
	const stepSeconds = 4e-8;

	*run { |job, steps, matrices, settings|
		var seconds = steps * stepSeconds;
		if(seconds <= BaryonMathProgram.threshold) { ^nil };
		if(matrices.every { |rows| rows.first.size > 0 and: { rows.every(this.isReal(_)) } }.not) { ^nil };
		^BaryonMathProgram.prRun(job, seconds, { if(settings.isNil) { matrices } { matrices ++ [settings] } })
	}

	*isReal { |row| ^BaryonMathArrays.areFiniteReals(row) or: { row.every { |x| x.isKindOf(SimpleNumber) and: { x - x == 0 } } } }

	*steps { |rows| ^rows.size.asFloat * rows.first.size * min(rows.size, rows.first.size) }

	*product { |a, b| ^this.run(\product, 0.6 * a.size * b.size * b.first.size, [a, b]) !? (_.first) }

	*solve { |rows, sides| ^this.run(\solve, this.steps(rows) / 2 + (2.0 * rows.size * rows.size * sides.first.size), [rows, sides]) !? (_.first) }

	*det { |rows|
		^this.run(\solve, this.steps(rows) / 2, [rows], []) !? { |reply| MatrixScalar.timesTwoTo(*reply[1][0]) }
	}

	*qr { |rows, count| ^this.run(\qr, this.steps(rows) * 3, [rows], [count]) }

	// [solution, condition number]
	*fit { |rows, sides|
		^this.run(\fit, this.steps(rows) * (2 * sides.first.size / rows.first.size.max(1) + 1), [rows, sides]) !? { |reply| [reply[0], reply[1][0][0]] }
	}

	*svd { |rows, vectors| ^this.run(\svd, this.svdSteps(rows, vectors), [rows], [#[nil, \thin, \full].indexOf(vectors)]) }

	// Whether the signs of the singular vectors follow the program's rule, so that they are the same without it.
	*settlesSigns { |rows, vectors|
		^this.svdSteps(rows, vectors) * stepSeconds > min(BaryonMathProgram.threshold, BaryonMathProgram.prUsualThreshold)
	}

	*svdSteps { |rows, vectors|
		var longer = max(rows.size, rows.first.size), shorter = min(rows.size, rows.first.size);
		^this.steps(rows) * switch(vectors, nil, { 3 }, \thin, { 10 }, { 2 * longer / shorter.max(1) + 8 })
	}

	*symmetricEigen { |rows, wantsVectors|
		^this.run(\symmetricEigen, this.steps(rows) * if(wantsVectors) { 8 } { 3 }, [rows], [wantsVectors.binaryValue])
	}
}
