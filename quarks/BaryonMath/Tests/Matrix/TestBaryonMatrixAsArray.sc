TestBaryonMatrixAsArray : TestBaryonMatrixCase {
	sample { ^Matrix[[1, 5, 2], [7, -4, 2]] }

	test_comparingLooksAtElements {
		var m = this.sample;
		this.assertSame([m.maxItem, m.minItem, m.maxIndex, m.minIndex, m.sumabs, m.product], [7, -4, [1, 0], [1, 1], 21, -560]);
		this.assertEquals([m.median, m.histo(2)], [2, [2, 4]]);
		this.assertEquals([m.maxItem(_.sum), m.minIndex(_.sum)], [[1, 5, 2], 1], "a function sees rows");
		this.assertEquals([m.includes(5.0), m.includes(6), m.indexOf(2), m.indexOf([7, -4, 2]), m.occurrencesOf(2)], [true, false, [0, 2], 1, 2]);
		this.assertEquals([Matrix.new.maxItem, Matrix.new.maxIndex, Matrix.new.median, Matrix.new.product], [nil, nil, nil, 1]);
		this.assertEquals(Matrix[[100000, 100000]].product, 1e10);
	}

	test_scalingAnswersAMatrix {
		var m = Matrix[[1, 2], [3, 5]];
		this.assertSame(m.normalize, Matrix[[0.0, 0.25], [0.5, 1.0]]);
		this.assertEquals(Matrix[[-2000000000, 0, 2000000000]].normalize(-1, 1), Matrix[[-1, 0, 1]]);
		this.assertEquals(Matrix.newClear(0, 2).normalize.shape, [0, 2]);
		this.assertSame(m.clip(2, [2, 4]), Matrix[[2, 2], [3, 4]]);
		this.assertSame(m.blend(m * 3, 0.5), m * 2.0);
		this.assertSame(m.madd(2, 1), Matrix[[3, 5], [7, 11]]);
		this.assertSame(m.replace(5, 0), Matrix[[1, 2], [3, 0]]);
		this.assertSame(m.reshape(1, 4), Matrix[[1, 2, 3, 5]]);
	}

	test_rearrangedRowsAreWholeAndUnshared {
		[
			[\mirror], [\mirror1], [\mirror2], [\dupEach], [\stutter], [\pyramid], [\permute, 1], [\perfectShuffle], [\wrapExtend, 5],
			[\foldExtend, 5], [\clipExtend, 5], [\extend, 4], [\extend, 4, [1, 2, 3]], [\growClear, 2], [\shift, -1], [\overWrite, [[0, 0, 0]], 1]
		].do { |call|
			var m = this.sample, result = m.perform(*call), rows = result.prRows ++ m.prRows;
			this.assert(
				result.isKindOf(Matrix) and: { rows.every { |row| row.size == 3 } } and: { rows.as(IdentitySet).size == rows.size } and: { m == this.sample },
				call.asString
			)
		}
	}

	test_changesInPlaceKeepTheRows {
		this.assertSame(this.sample.clipPut(9, -9, 0).foldPut(2, 3, 8), Matrix[[1, 8, 2], [0, -4, 2]]);
		this.assertSame(this.sample.move(0, 1), this.sample.reverse);
		this.assertSame(this.sample.putSeries(0, 1, 1, 0), Matrix.newClear(2, 3));
		this.assertSame(this.sample.removing([1, 5, 2]), Matrix[[7, -4, 2]]);
	}

	test_whatHasNoMeaningIsRefused {
		var m = this.sample;
		this.assertThrows(\argument, "use inverse", { m.invert });
		this.assertThrows(\argument, "give a function", { m.sort });
		this.assertThrows(\shape, "use flat", { m.windex });
		this.assertThrows(\shape, "do not fill 2x2", { m.reshape(2, 2) });
		this.assertThrows(\shape, "expected 3 elements", { m.extend(3, [1]) });
		this.assertThrows(\element, "no order", { this.complex.normalize });
		this.assertThrows(\notFinite, "NaN", { Matrix[[1, 0 / 0]].maxItem });
		this.assertThrows(\element, "add up to 0", { Matrix[[1, -1]].normalizeSum });
	}

	test_extremeOperands {
		this.assertEquals([Matrix[[-2147483648]].neg, Matrix[[-2147483648]].abs], Matrix[[2147483648.0]].dup);
		this.assertEquals(Matrix[[1, 1], [0, 1]].matrixPower(-3e9), Matrix[[1, -3e9], [0, 1]]);
		this.assertThrows(\notFinite, "too large", { Matrix[[1, 1], [1, 0]].matrixPower(1e9) });
		this.assertThrows(\argument, "finite real number", { Matrix[[1]].matrixPower(inf) });
		this.assertThrows(\element, "nil", { this.sample / nil });
		this.assertThrows(\argument, "upperTriangle", { this.sample.upperTriangle(\a) });
	}

	test_theHelpNamesEveryKindOfError {
		var page = File.readAllString(TestBaryonHelp.root +/+ "HelpSource/Classes/MatrixError.schelp");
		var thrown = TestBaryonHelp.filesIn("Classes", ".sc").collect { |path|
			File.readAllString(path).findRegexp("MatrixCheck\\.fail\\(\\\\(\\w+)").clump(2).collect { |match| match[1][1] }
		}.flatten(1);
		this.assert(thrown.includesEqual("shape"), "the kinds are found");
		this.assertEquals((thrown ++ ["inconsistent", "notDiagonalizable"]).reject { |kind| page.contains("## code::\\" ++ kind ++ "::") }, []);
	}
}
