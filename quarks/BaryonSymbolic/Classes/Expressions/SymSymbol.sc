SymSymbol : SymExpr {
	classvar named;
	var <name, text;

	*new { |name| ^this.prFrom(name, \SymSymbol) }

	*prNamed { |name|
		named = named ?? { IdentityDictionary.new };
		^named[name] ?? {
			named[name] = super.newCopyArgs(nil, name, name.asString);
			named[name]
		}
	}

	*prFrom { |thing, caller|
		var symbol = thing !? { thing.asSym };
		if(symbol.isKindOf(SymSymbol).not) { SymError("%: % is not a variable", caller, thing).throw };
		^symbol
	}

	// A variable that occurs in none of the expressions.
	*prFresh { |expressions|
		var count = 0, symbol;
		while {
			count = count + 1;
			symbol = this.prNamed(("u" ++ count).asSymbol);
			expressions.any { |expression| expression.prContains { |part| part === symbol } }
		};
		^symbol
	}

	isConstant { ^false }
	prHas { |symbol| ^this === symbol }
	prCollectVariables { |found| found.add(name) }
	prOrder { ^0 }
	prHash { ^name.hash }
	prText { ^text }
	prCompareSame { |that| ^text.compare(that.prText) }
}

SymConstant : SymExpr {
	classvar piConstant, <e, <i;
	var <name, position;

	*initClass {
		i = super.newCopyArgs(nil, \i, 0);
		piConstant = super.newCopyArgs(nil, \pi, 1);
		e = super.newCopyArgs(nil, \e, 2);
	}

	// pi is a keyword, so it cannot be the name of a method that is written in the usual way.
	*prPi { ^piConstant }

	prOrder { ^8 }
	prHash { ^name.hash }
	prPosition { ^position }
	prSign { ^if(name != \i) { 1 } }
	prCompareSame { |that| ^position - that.prPosition }
}

// A bound for integrals. It is not a number, so it takes no part in arithmetic.
SymInfinity : SymExpr {
	var <direction;

	*positive { ^super.newCopyArgs(nil, 1) }

	neg { ^SymInfinity.newCopyArgs(nil, direction.neg) }
	isScalar { ^false }
	prPlus { ^this.prRefuse }
	prTimes { ^this.prRefuse }
	prTimesOnLeft { ^this.prRefuse }
	prPower { ^this.prRefuse }
	prAsExponentOf { ^this.prRefuse }
	prRefuse { SymError("oo is not a number: it can only be a bound of an integral").throw }
	prOrder { ^10 }
	prSign { ^direction }
	prCompareSame { |that| ^direction - that.direction }
	prPrintWith { |printer| ^printer.infinity(direction) }
}
