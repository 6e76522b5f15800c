// Forms that overwrite the receiver, for code that holds on to one matrix. Each works out its whole result
// first, so an error leaves the receiver as it was.
+ Matrix {
	replaceWith { |matrix| this.prBecome(\replaceWith, matrix) }

	collectInPlace { |function| this.prBecome(\collectInPlace, this.collect(function)) }

	addInPlace { |that| this.prBecome(\addInPlace, this.prElementwise(\addInPlace, '+', that)) }

	subInPlace { |that| this.prBecome(\subInPlace, this.prElementwise(\subInPlace, '-', that)) }

	mulInPlace { |that| this.prBecome(\mulInPlace, this.prTimes(\mulInPlace, that)) }

	premulInPlace { |matrix|
		this.prBecome(\premulInPlace, MatrixCheck.matrix(\premulInPlace, matrix).prTimesMatrix(\premulInPlace, this))
	}

	negInPlace { this.prBecome(\negInPlace, this.neg) }

	flopInPlace { this.prBecome(\flopInPlace, MatrixCheck.square(\flopInPlace, this).flop) }

	inverseInPlace { this.prBecome(\inverseInPlace, this.inverse) }

	symmetrize {
		MatrixCheck.square(\symmetrize, this).collectInPlace { |x, i, j| if(i > j) { this[j, i] } { x } }
	}

	// The solution replaces b, and the receiver stays as it is.
	solveInPlace { |b|
		var x = this.solve(b);
		if(b.isKindOf(Matrix)) { ^b.replaceWith(x) };
		x.size.do { |i| b[i] = x[i] };
		^b
	}

	luInPlace {
		var lu = MatrixRowOrder.factor(\luInPlace, this);
		this.prBecome(\luInPlace, MatrixElements.result(\luInPlace, lu.rows, this.cols));
		^lu.pivots
	}

	qrInPlace {
		var q, r;
		#q, r = this.qr;
		this.prBecome(\qrInPlace, r);
		^q
	}

	prBecome { |selector, matrix|
		MatrixCheck.sameShape(selector, this, matrix).asArray.do { |row, i| this.prSetRow(i, row) }
	}
}
