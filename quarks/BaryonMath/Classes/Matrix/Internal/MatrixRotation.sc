// Givens' G = [[c, s], [-s*, c]], with c real.
MatrixRotation {
	var <c, <s;

	*new { |c, s| ^super.newCopyArgs(c, s) }

	// The rotation that turns [a, b] into [r, 0].
	*clearing { |a, b|
		var factor = 2 ** MatrixScalar.exponentOf(max(a.abs, b.abs)).neg, length;
		if(b == 0) { ^this.new(1.0, 0.0) };
		a = a * factor;
		b = b * factor;
		length = hypot(a.abs, b.abs);
		^this.new(a.abs / length, MatrixScalar.phaseOf(a) * MatrixScalar.conjugate(b) / length)
	}

	// Multiplies the rows x and y by G from the left, for from <= k < to.
	applyToRows { |x, y, from, to|
		var cosine = c, sine = s, back = MatrixScalar.conjugate(s), a, b;
		while { from < to } {
			a = x[from];
			b = y[from];
			x[from] = a * cosine + (b * sine);
			y[from] = b * cosine - (a * back);
			from = from + 1;
		}
	}

	// Multiplies the columns i and j by G* from the right, in rows[from] up to rows[to - 1].
	applyToCols { |rows, i, j, from, to|
		var cosine = c, sine = s, back = MatrixScalar.conjugate(s), row, a, b;
		while { from < to } {
			row = rows[from];
			a = row[i];
			b = row[j];
			row[i] = a * cosine + (b * back);
			row[j] = b * cosine - (a * sine);
			from = from + 1;
		}
	}
}
