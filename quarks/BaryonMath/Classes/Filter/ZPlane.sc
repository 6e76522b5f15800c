// Poles and zeros that can be edited. It keeps conjugates together and the two lists equally long;
// the arithmetic is FilterCoef's. Dependants hear \filter after every change.
ZPlane {
	var roots, <>function, <real, <norm = true, <sampleRate, scale = 1.0, <delay = 0;
	var filter, window, player, logScale = 0.0;

	*new { |poles, zeros, function, real = true|
		var method = "ZPlane.new";
		^super.newCopyArgs((), function, SignalCheck.flag(method, "real", real))
		.prLoad(ZPlaneRoots.check(method, "poles", poles), ZPlaneRoots.check(method, "zeros", zeros))
	}

	*fromCoefs { |a, b = #[1]|
		^this.prFrom(FilterCoef.prFromCoefs("ZPlane.fromCoefs", a, b))
	}

	*fromSOS { |sections| ^this.prFrom(FilterCoef.fromSOS(sections)) }

	poles { ^roots[\poles].collect(_.copy) }

	zeros { ^roots[\zeros].collect(_.copy) }

	poles_ { |places| this.prLoad(ZPlaneRoots.check("ZPlane:poles_", "poles", places), roots[\zeros]) }

	zeros_ { |places| this.prLoad(roots[\poles], ZPlaneRoots.check("ZPlane:zeros_", "zeros", places)) }

	addPole { |index, location| this.prAdd("ZPlane:addPole", \poles, index, location) }

	addZero { |index, location| this.prAdd("ZPlane:addZero", \zeros, index, location) }

	setPole { |index, location| this.prSet("ZPlane:setPole", \poles, index, location) }

	setZero { |index, location| this.prSet("ZPlane:setZero", \zeros, index, location) }

	removePole { |index| ^this.prRemove("ZPlane:removePole", \poles, index) }

	removeZero { |index| ^this.prRemove("ZPlane:removeZero", \zeros, index) }

	removeAllPoles { this.poles = [] }

	removeAllZeros { this.zeros = [] }

	gain { ^this.prFilter.prGain("ZPlane:gain") }

	gain_ { |value|
		scale = SignalCheck.number("ZPlane:gain_", "gain", value);
		logScale = 0.0;
		this.norm = false
	}

	norm_ { |flag|
		norm = SignalCheck.flag("ZPlane:norm_", "norm", flag);
		this.prChanged
	}

	sampleRate_ { |rate|
		sampleRate = rate !? { SignalCheck.positive("ZPlane:sampleRate_", "sampleRate", rate) };
		filter = filter !? { filter.copy.sampleRate_(sampleRate) };
		this.changed(\filter)
	}

	isStable { ^this.prFilter.isStable }

	calc { |norm| ^this.prFilter.prCalc("ZPlane:calc", norm) }

	calcImpResp { |size = 512, norm| ^this.prFilter.prImpulse("ZPlane:calcImpResp", size, norm) }

	asSOS { |norm| ^this.prFilter.prSections("ZPlane:asSOS", norm) }

	asFilterCoef { ^this.prFilter.copy }

	asZPlane { ^this }

	copy { ^this.shallowCopy.prDetach }

	printOn { |stream|
		stream << "a ZPlane (poles: " << roots[\poles].size << ", zeros: " << roots[\zeros].size << ")"
	}

	// Always by the roots, since the coefficients of a high order no longer tell where they were.
	storeOn { |stream|
		var factors = (logScale.abs / 500).ceil.asInteger;
		var isProduct = delay > 0 or: { scale.isKindOf(Complex) } or: { factors > 0 };
		if(isProduct) { stream << "(" };
		stream << "ZPlane(" <<<* [this.poles, this.zeros, nil, real] << ")";
		if(isProduct) {
			stream << ".norm_(false) * FilterCoef.fromCoefs(" <<< (0.dup(delay) ++ if(scale.isKindOf(Complex)) { scale.asPolar } { scale }) << ")";
			factors.do { stream << " * " <<< exp(logScale / factors) };
			stream << ").norm_(" << norm << ")"
		} {
			if(scale != 1) { stream << ".gain_(" <<< scale << ")" };
			if(norm.not or: { scale != 1 }) { stream << ".norm_(" << norm << ")" }
		};
		sampleRate !? { stream << ".sampleRate_(" <<< sampleRate << ")" }
	}

	*prFrom { |coef|
		^this.new(real: coef.prHasRealCoefs).prScale(coef.prScale, coef.delay, coef.norm, coef.prLogScale)
		.prLoad(coef.poles, coef.zeros).sampleRate_(coef.sampleRate)
	}

	prScale { |argScale, argDelay, argNorm, argLogScale|
		scale = argScale;
		logScale = argLogScale;
		delay = argDelay;
		norm = argNorm;
	}

	// A design knows the gain that puts its peak at 1, so there is no need to search until it is edited.
	prDesigned { |gain, rate|
		scale = gain;
		this.sampleRate = rate;
		this.prFilter.prInit(gain, 0, gain.abs.log.neg)
	}

	prDetach {
		roots = roots.copy;
		window = player = nil;
	}

	prFilter {
		^filter ?? {
			filter = FilterCoef(roots[\poles], roots[\zeros], real, norm).prInit(scale, delay).prLogScale_(logScale).sampleRate_(sampleRate)
		}
	}

	prRoots { |kind| ^roots[kind] }

	prLoad { |poles, zeros|
		roots[\poles] = if(real) { ZPlaneRoots.withConjugates(poles) } { poles };
		roots[\zeros] = if(real) { ZPlaneRoots.withConjugates(zeros) } { zeros };
		this.prSettle
	}

	prAdd { |method, kind, index, location|
		var size = roots[kind].size;
		this.prInsert(kind, SignalCheck.count(method, "index", index ? size, 0, size), ZPlaneRoots.checkOne(method, "location", location))
	}

	prInsert { |kind, index, root|
		roots[kind] = roots[kind].keep(index) ++ this.prWithConjugate(root) ++ roots[kind].drop(index);
		this.prSettle
	}

	prSet { |method, kind, index, location|
		this.prMove(kind, this.prIndex(method, kind, index), ZPlaneRoots.checkOne(method, "location", location));
		this.prSettle
	}

	// A real root that leaves the axis gains a conjugate, and a pair that reaches it becomes one root.
	prMove { |kind, index, root|
		var list = roots[kind].copy, partner = this.prPartner(kind, index), mirror = this.prWithConjugate(root)[1];
		list[index] = root;
		case
		{ partner == index } { mirror !? { list = list.insert(index + 1, mirror) } }
		{ mirror.notNil } { list[partner] = mirror }
		{ list.removeAt(partner) };
		roots[kind] = list
	}

	prRemove { |method, kind, index|
		var at = this.prIndex(method, kind, index), partner = this.prPartner(kind, at);
		roots[kind] = roots[kind].reject { |root, i| i == at or: { i == partner } };
		this.prSettle;
		^if(partner < at) { at - 1 } { at }
	}

	prIndex { |method, kind, index|
		var size = roots[kind].size;
		if(size == 0) { SignalCheck.fail(method, "there are no %", kind) };
		^SignalCheck.count(method, "index", index ? (size - 1), 0, size - 1)
	}

	prPartner { |kind, index| ^if(real) { ZPlaneRoots.partners(roots[kind])[index] ? index } { index } }

	prWithConjugate { |root| ^if(real) { ZPlaneRoots.withConjugates([root]) } { [root] } }

	prSettle {
		var poles, zeros;
		#poles, zeros = ZPlaneRoots.cancel(roots[\poles], roots[\zeros]);
		roots.putPairs([\poles, poles, \zeros, zeros]);
		this.prBalance
	}

	prBalance {
		var placed = roots.collect { |list| list.count { |root| ZPlaneRoots.isOrigin(root).not } };
		var order = max(placed[\poles], placed[\zeros] + delay);
		roots[\poles] = ZPlaneRoots.resize(roots[\poles], order);
		roots[\zeros] = ZPlaneRoots.resize(roots[\zeros], order - delay);
		this.prChanged
	}

	prChanged {
		filter = nil;
		this.changed(\filter)
	}
}
