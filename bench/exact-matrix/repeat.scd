// Arguments: a method, a matrix as text, and how often to repeat the method after a first call.
var method = thisProcess.argv[0].asSymbol;
try {
	var matrix = Matrix.fromString(thisProcess.argv[1]);
	[matrix.perform(method)].flat.do { |element| ("element " ++ element.asString).postln };
	thisProcess.argv[2].asInteger.do { matrix.perform(method) };
} { |error|
	error.errorString.postln
};
0.exit
