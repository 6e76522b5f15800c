// A named operation on whole expressions, such as diff or grad. It acts as soon as it is called.
SymOperator {
	classvar all;
	var <name, usage, summary, counts, action, <isBuiltIn = true;

	*at { |name|
		name = name.asSymbol;
		^this.prAll[SymNames.aliases[name] ? name]
	}

	*prAll {
		if(all.isNil) {
			all = IdentityDictionary.new;
			(this.prCalculus ++ this.prGeometry).do { |row| all[row[0]] = super.newCopyArgs(*row) };
		};
		^all
	}

	// name, arguments, summary, the numbers of arguments allowed (nil for any), and the action
	*prCalculus {
		^[
			[\diff, "f, x, n", "nth derivative of f by x", #[1, 2, 3], { |f, x, n| f.diff(x, n ? 1) }],
			[\int, "f, x, a, b", "integral of f by x, from a to b", #[1, 2, 3, 4], { |f ... rest|
				if(rest.size == 2) { f.integrate(nil, *rest) } { f.integrate(*rest) }
			}],
			[\laplace, "f, t, s", "Laplace transform of f", #[3], { |f, t, s| f.laplace(t, s) }],
			[\fourier, "f, t, w", "Fourier transform of f", #[3], { |f, t, w| f.fourier(t, w) }],
			[\invfourier, "f, w, t", "inverse Fourier transform of f", #[3], { |f, w, t| f.inverseFourier(w, t) }],
			[\root, "p, x, n", "root number n of the polynomial p, counted from 0", #[3], { |p, x, n| SymRoots.numbered(p, x, n) }],
			[\lmd, "f, x, ...", "the function that gives f", nil, { |f ... names| SymLambda(f, if(names.notEmpty) { names }) }],
			[\re, "z", "real part", #[1], _.real],
			[\im, "z", "imaginary part", #[1], _.imag],
			[\log2, "x", "logarithm to base 2", #[1], _.log2],
			[\log10, "x", "logarithm to base 10", #[1], _.log10]
		]
	}

	*prGeometry {
		^[
			[\d, "f", "differential of f by all its variables", #[1], _.differential],
			[\xd, "f", "exterior derivative", #[1], _.exteriorDerivative],
			[\hodge, "f", "Hodge star", #[1], _.hodge],
			[\flat, "v", "the form that belongs to a vector", #[1], _.lowerIndices],
			[\sharp, "f", "the vector that belongs to a form", #[1], _.raiseIndices],
			[\grad, "f", "gradient", #[1], _.grad],
			[\curl, "v", "curl", #[1], _.curl],
			[\div, "v", "divergence", #[1], _.divergence],
			[\laplacian, "f", "Laplacian", #[1], _.laplacian],
			[\codiff, "f", "codifferential", #[1], _.codifferential],
			[\vector, "name, space", "a named vector", #[1, 2], { |v, space| SymVectorSpace.prFrom(space).vector(v) }],
			[\form, "name, degree, space", "a named form", #[1, 2, 3], { |f, n, space| SymVectorSpace.prFrom(space).form(f, n ? 1) }],
			[\partial, "x", "the basis vector of the coordinate x", #[1], { |x| SymGenerator(\vector, SymSymbol.prFrom(x, \partial).name) }],
			[\adjoint, "a", "adjoint of a bra, a ket or an operator", #[1], _.adjoint],
			[\op, "name, space", "a named linear operator", #[1, 2], { |a, space| SymVectorSpace.prFrom(space).operator(a) }]
		]
	}

	// A body that is text is parsed at each call, because its operators must see the arguments.
	*prDefine { |name, parameters, body|
		var action = body, text = if(body.isFunction) { "defined by a function" } { body.asString };
		name = SymNames.freeName(name, \defineOperator);
		parameters = SymLambda(0, parameters ? #[]).parameters;
		if(body.isFunction.not) {
			this.prCheckAcyclic(name, text);
			action = { |... arguments| SymParser(text, IdentityDictionary.newFrom([parameters, arguments].lace(arguments.size * 2))).parse };
		};
		Sym.undefine(name);
		all[name] = super.newCopyArgs(name, parameters.join(", "), text, [parameters.size], action, false);
		^all[name]
	}

	*prCheckAcyclic { |name, text|
		text.findRegexp("[A-Za-z_][A-Za-z0-9_]*(?=\\s*\\()").do { |found|
			var called = found[1].asSymbol, operator = this.at(called);
			if(called == name) { SymError("defineOperator: % is defined by itself", name).throw };
			if(operator.notNil and: { operator.isBuiltIn.not }) { this.prCheckAcyclic(name, operator.prSummary) };
		}
	}

	*prRemove { |name|
		if(this.at(name).notNil and: { this.at(name).isBuiltIn }) { SymError("undefine: % is built in", name).throw };
		all.removeAt(name);
	}

	*prNames { ^this.prAll.keys.asArray.sort }

	description { ^"%(%): %".format(name, usage, summary) }
	value { |... arguments| ^this.valueArray(arguments) }
	printOn { |stream| stream << name << "(" << usage << ")" }

	valueArray { |arguments|
		if(this.prAccepts(arguments.size).not) { SymError("% cannot take % argument(s)", this, arguments.size).throw };
		^action.valueArray(arguments.collect(_.asSym)).asSym
	}

	prSummary { ^summary }
	prAccepts { |count| ^if(counts.isNil) { count.inclusivelyBetween(1, 33) } { counts.includes(count) } }
}
