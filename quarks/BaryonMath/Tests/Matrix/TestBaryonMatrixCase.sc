// What the Matrix tests share: a fixed seed, matrices to try, and assertions.
TestBaryonMatrixCase : UnitTest {
	const epsilon = 2.220446049250313e-16;

	setUp { thisThread.randSeed = 1987 }

	// The matrices for which the tests hold values from NumPy 2.4 and SciPy 1.17.
	general { ^Matrix[[4, 1, -2, 2], [1, 2, 0, 1], [3, 0, 3, -2], [2, -5, -2, -1]] }

	tall { ^Matrix[[1, 2, 3], [4, 5, 6], [7, 8, 10], [1, 0, -1]] }

	complex {
		^Matrix[[Complex(1, 2), 2, Complex(0, -1)], [3, Complex(0, 1), Complex(1, -1)], [0.5, Complex(2, 1), 4]]
	}

	hilbert { |n| ^Matrix.fill(n, n, { |i, j| 1 / (i + j + 1) }) }

	randomComplex { |rows, cols| ^Matrix.fill(rows, cols, { Complex(1.0.rand2, 1.0.rand2) }) }

	ofRank { |rows, cols, rank| ^Matrix.rand(rows, rank) * Matrix.rand(rank, cols) }

	cycle { |n| ^Matrix.newIdentity(n).rotate(1) }

	disguised { |matrix|
		var q = Matrix.rand(matrix.rows, matrix.rows).qr[0];
		^q * matrix * q.flop
	}

	regularCases {
		^[
			"0x0" -> Matrix.new, "1x1" -> Matrix[[-3]], "Complex 1x1" -> Matrix[[Complex(3, -4)]],
			"random 2x2" -> Matrix.rand(2, 2), "random 13x13" -> Matrix.rand(13, 13),
			"Complex" -> this.randomComplex(6, 6), "mixed" -> this.complex, "whole" -> this.general,
			"large Integers" -> Matrix.rand(5, 5, -1000000000, 1000000000),
			"Hilbert" -> this.hilbert(10), "zero pivot" -> Matrix[[0, 1.5, 2], [0, 0, 3], [4, 5, 6]],
			"tiny pivot" -> Matrix[[1e-20, 1], [1, 1]],
			"badly scaled" -> Matrix.fill(6, 6, { |i, j| 1.0.rand2 * (1e6 ** (i - j)) }),
			"graded" -> Matrix.fill(6, 6, { |i, j| 1.0.rand2 * (1e3 ** (i + j)) }),
			"huge" -> (Matrix.rand(4, 4) * 1e300), "tiny" -> (Matrix.rand(4, 4) * 1e-290),
			"huge Complex" -> (this.randomComplex(3, 3) * 1e300),
			"cycle" -> this.cycle(7), "Complex cycle" -> (this.cycle(4) * Complex(0, 1)),
			"repeated eigenvalues" -> this.disguised(Matrix.newDiagonal([2, 2, 2, -1, -1])),
			"defective" -> this.disguised(Matrix[[2, 1, 0, 0], [0, 2, 1, 0], [0, 0, 2, 1], [0, 0, 0, 2]]),
			"repeated pair" -> Matrix[[0, -1, 1, 0], [1, 0, 0, 1], [0, 0, 0, -1], [0, 0, 1, 0]],
			"nearly uncoupled" -> Matrix[[0, 1, 0, 0], [1, 0, 1e-8, 0], [0, -1e-8, 0, 1], [0, 0, 1, 0]]
		]
	}

	singularCases {
		^[
			"zeros" -> Matrix.newClear(3, 3), "ones" -> Matrix.fill(24, 24, 1), "rank 4" -> this.ofRank(7, 7, 4),
			"tenths" -> (Matrix.withFlatArray(3, 3, (1..9)) / 10), "nilpotent" -> Matrix[[0, 1, 0], [0, 0, 1], [0, 0, 0]],
			"Complex rank 2" -> (this.randomComplex(3, 2) * this.randomComplex(2, 3))
		]
	}

	squareCases { ^this.regularCases ++ this.singularCases }

	allCases {
		^this.squareCases ++ [
			"0x3" -> Matrix.newClear(0, 3), "3x0" -> Matrix.newClear(3, 0), "row" -> Matrix.rand(1, 5), "column" -> Matrix.rand(5, 1),
			"tall" -> Matrix.rand(9, 4), "wide" -> Matrix.rand(4, 9), "tall rank 2" -> this.ofRank(8, 5, 2),
			"wide rank 2" -> this.ofRank(5, 8, 2), "Complex tall" -> this.randomComplex(6, 3), "Complex wide" -> this.randomComplex(3, 6)
		] ++ Array.fill(12, { |i| "sparse" + i -> Matrix.fill(rrand(2, 7), rrand(2, 7), { #[0, 0, 0, 1, -1].choose }) })
	}

	// The function answers a Boolean, or an Array of them, for each matrix, and must leave it unchanged.
	assertForAll { |cases, claim, function|
		var faults = cases.collect { |case|
			var before = case.value.deepCopy;
			var failed = function.value(case.value).asArray.add(case.value == before).indicesOfEqual(false);
			failed !? { "% (check %)".format(case.key, failed) }
		};
		this.assertEquals(faults.reject(_.isNil), [], claim)
	}

	// Within 10 n epsilon times the scale, which is the norm of the expected matrix unless given.
	isClose { |actual, expected, scale|
		^actual.shape == expected.shape
		and: { (actual - expected).norm <= ((scale ?? { expected.norm }) * (10 * epsilon * expected.shape.maxItem)) }
	}

	hasOrthonormalCols { |q| ^this.isClose(q.conjugateFlop * q, Matrix.newIdentity(q.cols), 1) }

	assertNear { |actual, expected, tolerance = 1e-12, message = ""|
		var a = [actual].flat, e = [expected].flat;
		this.assert(
			a.size == e.size and: { a.every { |x, i| (x - e[i]).abs <= tolerance } },
			message, details: "got %\nexpected %".format(actual, expected)
		)
	}

	// == alone would accept a plain Array, and a Float for an Integer.
	assertSame { |actual, expected, message = ""|
		this.assertEquals(actual.asCompileString, expected.asCompileString, message)
	}

	assertThrows { |kind, words, function|
		var error;
		try(function) { |caught| error = caught };
		this.assert(
			error.isKindOf(MatrixError) and: { error.kind == kind } and: { error.what.contains(words) },
			"throws" + words, details: error !? (_.errorString) ? "nothing was thrown"
		)
	}
}
