// Runs each line of the file named by the argument, and posts its result as JSON.
var json, number = { |x| case { x.isNaN } { "NaN" } { x.abs == inf } { if(x > 0) { "Infinity" } { "-Infinity" } } { x.asStringPrec(17) } };
json = { |x|
	case
	{ x.isString or: { x.isKindOf(Symbol) } } { x.asString.escapeChar($\\).escapeChar($").replace("\n", " ").quote }
	{ x.isArray } { "[" ++ Array.newFrom(x).collect(json).join(",") ++ "]" }
	{ x.isFloat } { number.value(x) }
	{ x.class === Complex } { "{\"real\":%,\"imag\":%}".format(json.value(x.real), json.value(x.imag)) }
	{ x.asString }
};
// A caught error leaves operands on the stack, so each attempt gets a Routine of its own.
~attempt = { |function|
	var result;
	Routine({
		result = function.try { |error|
			case { error.isKindOf(MatrixError) } { error.kind } { error.isKindOf(SymError) } { \refused } { error.errorString }
		}
	}, 4096).next;
	result
};
protect {
	File.readAllString(thisProcess.argv[0]).split($\n).do { |line| ("result " ++ json.value(~attempt.value { line.compile.value })).postln };
} {
	0.exit
}
