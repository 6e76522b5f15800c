// A chain of real rotations of neighbouring columns, as one QR step makes them. Applying the chain
// to a row at a time keeps the shared column in a variable, which halves the reads and writes.
MatrixSweep {
	var cosines, sines, <length;

	*new { |size| ^super.newCopyArgs(Array.newClear(size), Array.newClear(size)) }

	// Makes rotation k the one that turns [a, b] into [length, 0].
	clear { |k, a, b|
		length = hypot(a, b);
		cosines[k] = if(length == 0) { 1.0 } { a / length };
		sines[k] = if(length == 0) { 0.0 } { b / length };
	}

	cosine { |k| ^cosines[k] }

	sine { |k| ^sines[k] }

	// Rotation k acts on columns k and k + 1, for lo <= k < hi.
	applyTo { |rows, lo, hi|
		var i = 0;
		while { i + 3 < rows.size } {
			this.prApplyToFour(lo, hi, rows[i], rows[i + 1], rows[i + 2], rows[i + 3]);
			i = i + 4;
		};
		while { i < rows.size } {
			this.prApplyToOne(lo, hi, rows[i]);
			i = i + 1;
		}
	}

	prApplyToOne { |k, hi, row|
		var x = row[k], y;
		while { k < hi } {
			y = row[k + 1];
			row[k] = x * cosines[k] + (y * sines[k]);
			x = y * cosines[k] - (x * sines[k]);
			k = k + 1;
		};
		row[k] = x;
	}

	prApplyToFour { |k, hi, r0, r1, r2, r3|
		var x0 = r0[k], x1 = r1[k], x2 = r2[k], x3 = r3[k], y, c, s, next;
		while { k < hi } {
			c = cosines[k];
			s = sines[k];
			next = k + 1;
			y = r0[next]; r0[k] = x0 * c + (y * s); x0 = y * c - (x0 * s);
			y = r1[next]; r1[k] = x1 * c + (y * s); x1 = y * c - (x1 * s);
			y = r2[next]; r2[k] = x2 * c + (y * s); x2 = y * c - (x2 * s);
			y = r3[next]; r3[k] = x3 * c + (y * s); x3 = y * c - (x3 * s);
			k = next;
		};
		r0[k] = x0; r1[k] = x1; r2[k] = x2; r3[k] = x3;
	}
}
