// A limit on the work that a search may do. It counts steps, not time, so that a result does not
// depend on the machine or on what else is running. A step is about one multiplication of digits.
SymEffort {
	classvar <spent = 0.0, deadline = inf;

	*spend { |steps| if((spent = spent + steps) > deadline) { SymEffortSpent.new.throw } }

	// nil if the function needs more steps than that.
	*within { |steps, function|
		var outer = deadline, outcome;
		deadline = min(outer, spent + steps);
		Routine({ outcome = function.try { |error| error } }, 4096).next;
		deadline = outer;
		if(outcome.isException.not) { ^outcome };
		if(outcome.class !== SymEffortSpent or: { spent > outer }) { outcome.throw };
		^nil
	}
}

// Not a SymError, which a rule may catch in order to try the next.
SymEffortSpent : Error { }
