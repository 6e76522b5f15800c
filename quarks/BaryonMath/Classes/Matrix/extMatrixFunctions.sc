// Functions of a whole matrix. exp, log and ** work on its elements.
+ Matrix {
	matrixExp { ^MatrixFunction(\matrixExp, this).exp }

	matrixLog { ^MatrixFunction(\matrixLog, this).log }
}
