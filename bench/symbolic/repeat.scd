// Arguments: a method, a formula, and how often to repeat the method after a first call.
var method = thisProcess.argv[0].asSymbol;
try {
	var expression = thisProcess.argv[1].asSym;
	("result " ++ expression.perform(method).asString).postln;
	thisProcess.argv[2].asInteger.do { expression.perform(method) };
} { |error|
	error.errorString.postln
};
0.exit
