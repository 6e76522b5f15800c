// The places where a test's fate is decided, redirected to BaryonTestRunner. Compiled for `baryon test` only.

+ Platform {
	// A startup file may boot a server or open windows, and differs from one machine to the next.
	loadStartupFiles { }
}

+ Integer {
	exit { BaryonTestRunner.current !? { |runner| runner.noteExit(this) } }
}

+ Nil {
	handleError { |error|
		BaryonTestRunner.noteError(error);
		this.halt
	}
}

+ UnitTest {
	baryonTestMethod_ { |method| currentMethod = method }

	failed { |method, message, report = true, details|
		failures = failures.add(UnitTestResult(this, method, message, details));
		BaryonTestRunner.current !? { |runner| runner.noteFailure(message, details) }
	}
}

+ AppClock {
	*baryonTestQueue { ^scheduler.queue }
	*baryonTestDue { ^scheduler.baryonTestDue }
	*baryonTestWatch { scheduler.baryonTestWatch }
}

+ Scheduler {
	// What has left the queue for this turn of the clock and is not awake yet.
	baryonTestDue { ^expired.clump(2).collect(_.last).reject(_.isNil) }

	baryonTestWatch {
		wakeup = { |item|
			var thread = thisThread, outer = thread.exceptionHandler, delta;
			expired.indexOf(item) !? { |index| expired[index] = nil };
			block { |escape|
				thread.exceptionHandler = { |error| BaryonTestRunner.noteError(error); escape.value };
				delta = item.awake(beats, seconds, clock)
			};
			thread.exceptionHandler = outer;
			if(delta.isNumber) { this.sched(delta, item) }
		}
	}
}
