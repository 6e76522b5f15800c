TestBaryonMatrixText : TestBaryonMatrixCase {
	test_sourceCodeRebuildsEveryDigit {
		var cases = this.allCases ++ ["odd elements" -> Matrix[[inf, -inf, 1e22, 3.0], [\name, "a \"b\"", -7, 0.1]]];
		this.assertForAll(cases, "asCompileString", { |a|
			var rebuilt = a.asCompileString.interpret;
			[rebuilt.class == Matrix, rebuilt == a]
		})
	}

	test_archiving {
		var path = PathName.tmp +/+ "baryon-matrix-%-%.txt".format(thisProcess.pid, UniqueID.next), read;
		var matrices = [this.complex, Matrix.newClear(0, 3), Matrix.rand(40, 40), Matrix[[\name, Point(1, 2)]]];
		matrices.writeArchive(path);
		read = Object.readArchive(path);
		File.delete(path);
		this.assert(read == matrices, "an archive keeps every element");
	}

	test_tables {
		this.assertEquals(Matrix[[1, 200], [-30, 4]].asTable, "  1  200\n-30    4");
		this.assertEquals(Matrix[[1.23456, 7]].asTable(0.01), "1.23  7");
		this.assertEquals(Matrix[[1], [2]].asString.reject(_ == $ ), "Matrix[\n\t[1],\n\t[2]\n]");
		this.assertEquals(Matrix.newClear(0, 3).asString, "Matrix.newClear(0, 3)");
	}

	test_latex {
		this.assertEquals(Matrix[[1, 0.5], [-2.0, 1e-20]].asLaTeX, "\\begin{pmatrix} 1 & 0.5 \\\\ -2 & 1 \\times 10^{-20} \\end{pmatrix}");
		this.assertEquals(Matrix[[Complex(pi, -2), inf]].asLaTeX("bmatrix", 0.01), "\\begin{bmatrix} 3.14 - 2i & \\infty \\end{bmatrix}");
		this.assertEquals(Matrix[["a&b_\\"]].asLaTeX, "\\begin{pmatrix} \\text{a\\&b\\_\\textbackslash{}} \\end{pmatrix}");
	}
}
