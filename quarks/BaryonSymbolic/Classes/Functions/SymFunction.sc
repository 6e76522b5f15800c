// What is known about a named function. The formulas of a built-in one are written in x, and are
// parsed when first needed.
SymFunction {
	classvar all;
	var <name, <parameters, summary, parity, derivative, definition, <body;

	*at { |name|
		name = name.asSymbol;
		^this.prAll[SymNames.aliases[name] ? name]
	}

	*prAll {
		if(all.isNil) {
			all = IdentityDictionary.new;
			this.prBuiltIn.do { |row| all[row[0]] = super.newCopyArgs(row[0], [\x], *row.drop(1)) };
		};
		^all
	}

	// name, summary, parity, derivative, and a definition by simpler functions
	*prBuiltIn {
		^[
			[\sqrt, "square root"],
			[\exp, "exponential"],
			[\ln, "natural logarithm", nil, "1/x"],
			[\abs, "absolute value", \even, "sign(x)"],
			[\sign, "sign: -1, 0 or 1", \odd, "0"],
			[\conj, "complex conjugate"],
			[\fact, "factorial", nil, "fact(x)*digamma(x + 1)"],
			[\digamma, "digamma function, the derivative of ln(fact(x - 1))"],
			[\sin, "sine", \odd, "cos(x)", "(exp(i*x) - exp(-i*x))/(2*i)"],
			[\cos, "cosine", \even, "-sin(x)", "(exp(i*x) + exp(-i*x))/2"],
			[\tan, "tangent", \odd, "tan(x)**2 + 1", "sin(x)/cos(x)"],
			[\sec, "secant", \even, "sec(x)*tan(x)", "1/cos(x)"],
			[\csc, "cosecant", \odd, "-csc(x)*cot(x)", "1/sin(x)"],
			[\cot, "cotangent", \odd, "-cot(x)**2 - 1", "cos(x)/sin(x)"],
			[\asin, "inverse sine", \odd, "1/sqrt(1 - x**2)", "-i*ln(i*x + sqrt(1 - x**2))"],
			[\acos, "inverse cosine", nil, "-1/sqrt(1 - x**2)", "pi/2 - asin(x)"],
			[\atan, "inverse tangent", \odd, "1/(x**2 + 1)", "i*(ln(1 - i*x) - ln(1 + i*x))/2"],
			[\asec, "inverse secant", nil, "1/(x**2*sqrt(1 - 1/x**2))", "acos(1/x)"],
			[\acsc, "inverse cosecant", \odd, "-1/(x**2*sqrt(1 - 1/x**2))", "asin(1/x)"],
			[\acot, "inverse cotangent", nil, "-1/(x**2 + 1)", "atan(1/x)"],
			[\sinh, "hyperbolic sine", \odd, "cosh(x)", "(exp(x) - exp(-x))/2"],
			[\cosh, "hyperbolic cosine", \even, "sinh(x)", "(exp(x) + exp(-x))/2"],
			[\tanh, "hyperbolic tangent", \odd, "1 - tanh(x)**2", "sinh(x)/cosh(x)"],
			[\sech, "hyperbolic secant", \even, "-sech(x)*tanh(x)", "1/cosh(x)"],
			[\csch, "hyperbolic cosecant", \odd, "-csch(x)*coth(x)", "1/sinh(x)"],
			[\coth, "hyperbolic cotangent", \odd, "1 - coth(x)**2", "1/tanh(x)"],
			[\asinh, "inverse hyperbolic sine", \odd, "1/sqrt(x**2 + 1)", "ln(x + sqrt(x**2 + 1))"],
			[\acosh, "inverse hyperbolic cosine", nil, "1/(sqrt(x - 1)*sqrt(x + 1))", "ln(x + sqrt(x - 1)*sqrt(x + 1))"],
			[\atanh, "inverse hyperbolic tangent", \odd, "1/(1 - x**2)", "(ln(1 + x) - ln(1 - x))/2"],
			[\asech, "inverse hyperbolic secant", nil, "-1/(x**2*sqrt(1/x - 1)*sqrt(1/x + 1))", "acosh(1/x)"],
			[\acsch, "inverse hyperbolic cosecant", \odd, "-1/(x**2*sqrt(1 + 1/x**2))", "asinh(1/x)"],
			[\acoth, "inverse hyperbolic cotangent", nil, "1/(1 - x**2)", "atanh(1/x)"]
		]
	}

	*prDefine { |name, parameters, body|
		var lambda;
		name = SymNames.freeName(name, \define);
		lambda = SymLambda(body.asSym.evaluate, parameters);
		if(lambda.body.isScalar.not) { SymError("define: % is not a scalar; use defineOperator", lambda.body).throw };
		if(lambda.body.prContains { |part| part.class === SymCall and: { part.name == name } }) {
			SymError("define: % is defined by itself", name).throw
		};
		Sym.undefine(name);
		all[name] = super.newCopyArgs(name, lambda.parameters, lambda.body.asString, nil, nil, nil, lambda.body);
		^all[name]
	}

	*prRemove { |name|
		if(this.at(name).notNil and: { this.at(name).isBuiltIn }) { SymError("undefine: % is built in", name).throw };
		all.removeAt(name);
	}

	*prNames { ^this.prAll.keys.asArray.sort }

	isBuiltIn { ^body.isNil }
	description { ^"%(%): %".format(name, parameters.join(", "), summary) }
	value { |... arguments| ^this.valueArray(arguments) }
	valueArray { |arguments| ^SymCall.prOf(name, arguments.collect(_.asSym)) }
	printOn { |stream| stream << name << "(" << parameters.join(", ") << ")" }

	prParity { ^parity }
	prDerivative { ^derivative !? { derivative = derivative.asSym } }
	prDefinition { ^definition !? { definition = definition.asSym } }

	prCheckCount { |count|
		if(count != parameters.size) { SymError("% takes % argument(s), not %", name, parameters.size, count).throw }
	}
}
