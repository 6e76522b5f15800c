// Jacobi's method: sweeps of rotations, each of which clears one pair of off-diagonal elements.
MatrixJacobi {
	var <rows, tolerance, <z;

	// Overwrites the rows.
	*new { |selector, rows, tolerance|
		^super.newCopyArgs(rows, tolerance, MatrixKernel.identity(rows.size, rows.size)).prIterate(selector)
	}

	prIterate { |selector|
		var sweeps = 0;
		while { this.prSweep } {
			MatrixIteration.checkSteps(selector, sweeps);
			sweeps = sweeps + 1;
		}
	}

	// Answers whether anything was left to rotate.
	prSweep {
		var rotated = false;
		rows.size.do { |q|
			q.do { |p|
				// Measuring against the two diagonal elements keeps small eigenvalues accurate.
				if(rows[p][q].abs > max(tolerance * rows[p][p].abs.sqrt * rows[q][q].abs.sqrt, 1e-290)) {
					this.prClear(p, q);
					rotated = true;
				}
			}
		};
		^rotated
	}

	prClear { |p, q|
		var n = rows.size, size = rows[p][q].abs, a = rows[p][p].real, d = rows[q][q].real, half = (a - d) * 0.5;
		var tangent = size * MatrixScalar.phaseOf(half) / (half.abs + hypot(half, size)), cosine = hypot(tangent, 1).reciprocal;
		var rotation = MatrixRotation(cosine, MatrixScalar.phaseOf(rows[p][q]) * (tangent * cosine));
		rotation.applyToRows(rows[p], rows[q], 0, n).applyToCols(rows, p, q, 0, n).applyToCols(z, p, q, 0, n);
		rows[p][p] = a + (tangent * size);
		rows[q][q] = d - (tangent * size);
		rows[p][q] = 0.0;
		rows[q][p] = 0.0;
	}
}
