// What a test has put on the clocks, so that its forked routines are seen to their end.
BaryonTestWork {
	var earlier, routines;

	*new { ^super.newCopyArgs(IdentitySet.new, IdentitySet.new).init }

	init {
		this.scheduledDo { |item| earlier.add(item) }
	}

	await { |limit, isOver|
		var deadline = Main.elapsedTime + limit;
		while { isOver.value.not and: { Main.elapsedTime < deadline } and: { this.isPending(deadline) } } { 0.002.wait }
	}

	// A routine that waits for a condition is on no clock, so routines are remembered until they end.
	isPending { |deadline|
		var pending = false;
		this.scheduledDo { |item, time|
			if(earlier.includes(item).not and: { item !== thisThread } and: { this.isBackground(item).not }) {
				case
				{ time > deadline } { routines.remove(item) }
				{ item.isKindOf(Routine) } { routines.add(item) }
				{ item.isKindOf(PauseStream) } { pending = pending or: { item.isPlaying } }
				{ pending = true }
			}
		};
		^pending or: { routines.any { |routine| routine.isPlaying or: { routine.state == 0 } } }
	}

	isBackground { |item|
		var function = if(item.isKindOf(Routine)) { item.slotAt(\func) } { item };
		var def = if(function.isKindOf(Function)) { function.def };
		while { def.notNil and: { def.context.notNil } } { def = def.context };
		^def.isKindOf(Method) and: { #[\ServerStatusWatcher, \SkipJack].includes(def.ownerClass.name) }
	}

	scheduledDo { |action|
		var each = { |queue, clock|
			// After one number of its own, a queue holds a time, an item and a serial number for each entry.
			queue.asArray.drop(1).clump(3).do { |entry| action.value(entry[1], clock.beats2secs(entry[0])) }
		};
		each.(thisProcess.prSchedulerQueue, SystemClock);
		each.(AppClock.baryonTestQueue.slotAt(\array), AppClock);
		AppClock.baryonTestDue.do { |item| action.value(item, 0) };
		TempoClock.all.do { |clock| if(clock.isRunning) { each.(clock.queue, clock) } }
	}
}
