// Fraction-free elimination of whole numbers held in Floats. Every step is exact,
// so a determinant of 0 is 0 and a solution is rounded only by its final division.
MatrixBareiss {
	var rows, <det, lastPivot = 1.0;

	*areWhole { |rows|
		^rows.every { |row| row.every { |x| x.isFloat and: { x.frac == 0 } } }
	}

	// Answers nil unless all elements are whole and every step fits in 53 bits.
	*new { |rows, sides|
		if(this.areWhole(rows).not or: { sides.notNil and: { this.areWhole(sides).not } }) { ^nil };
		^super.newCopyArgs(rows.collect { |row, i| row ++ (sides !? { sides[i] } ? []) }).prEliminate(sides.notNil)
	}

	solution { ^this.prSidesOver(lastPivot) }

	// When the sides were the identity.
	adjugate { ^this.prSidesOver(lastPivot / det) }

	// Adding 0.0 turns -0.0 into 0.0.
	prSidesOver { |divisor|
		^rows.collect { |row| row.drop(rows.size).collect { |x| x / divisor + 0.0 } }
	}

	prEliminate { |alsoAbove|
		var n = rows.size, sign = 1;
		n.do { |k|
			var pivot = k;
			while { pivot < n and: { rows[pivot][k] == 0 } } { pivot = pivot + 1 };
			if(pivot == n) { det = 0.0; ^this };
			if(pivot != k) { rows.swap(k, pivot); sign = sign.neg };
			rows.do { |row, i|
				if(i > k or: { alsoAbove and: { i < k } }) {
					if(this.prCombine(row, rows[k], k).not) { ^nil }
				}
			};
			lastPivot = rows[k][k];
		};
		det = lastPivot * sign;
	}

	prCombine { |row, source, k|
		var pivot = source[k], factor = row[k], j = row.size, limit = MatrixScalar.exactLimit, kept, removed;
		while { (j = j - 1) > k } {
			kept = row[j] * pivot;
			removed = source[j] * factor;
			if(kept.abs + removed.abs >= limit) { ^false };
			row[j] = (kept - removed) / lastPivot;
		};
		^true
	}
}
