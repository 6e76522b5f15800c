// A function applied to arguments. With orders, it is that partial derivative of the function.
SymCall : SymCompound {
	var <name, <operands, <orders;

	*prNew { |name, operands, orders| ^super.new.prInit(name, operands, orders) }

	*prOf { |name, operands, orders|
		var function = SymFunction.at(name);
		if(function.notNil) { function.prCheckCount(operands.size) };
		if(operands.isEmpty) { SymError("%: a function needs an argument", name).throw };
		if(name == \exp) { ^operands[0].exp };
		if(name == \sqrt) { ^operands[0].sqrt };
		if(name == \abs and: { operands[0].isScalar.not }) { ^operands[0].prNorm };
		if(name == \ln and: { operands[0].class === SymQuaternion }) { ^operands[0].log };
		if(name == \conj) { ^operands[0].conjugate };
		operands.do { |operand| if(operand.isScalar.not) { SymError("%: % is not a scalar", name, operand).throw } };
		if(orders.isNil and: { function.notNil } and: { function.isBuiltIn }) {
			^SymExactValues.of(name, operands[0]) ?? { this.prNew(name, operands) }
		};
		^this.prNew(name, operands, orders)
	}

	prInit { |symbol, arguments, counts|
		name = symbol;
		operands = arguments;
		orders = counts;
		this.prMeasure(arguments);
	}

	prFunction { ^SymFunction.at(name) }
	prOrder { ^1 }
	prIsCall { |symbol| ^name == symbol and: { orders.isNil } }
	prWithOperands { |arguments| ^SymCall.prOf(name, arguments, orders) }
	prHash { ^super.prHash bitXor: name.hash }

	prCompareSame { |that|
		var order;
		if(name != that.name) { ^name.asString.compare(that.name.asString) };
		order = super.prCompareSame(that);
		^if(order != 0 or: { orders == that.orders }) { order } { orders.asCompileString.compare(that.orders.asCompileString) }
	}
}
