// The bands of an equaliser. They keep their own gain, so a boost is a boost.
+ ZPlane {
	*peak { |freq = 1200, rq = 1, db = 0, sampleRate| ^ZPlaneBiquad("ZPlane.peak", freq, sampleRate).peak(rq, db) }

	*notch { |freq = 1200, rq = 1, sampleRate| ^ZPlaneBiquad("ZPlane.notch", freq, sampleRate).notch(rq) }

	*allpass { |freq = 1200, rq = 1, sampleRate| ^ZPlaneBiquad("ZPlane.allpass", freq, sampleRate).allpass(rq) }

	*lowShelf { |freq = 1200, rs = 1, db = 0, sampleRate| ^ZPlaneBiquad("ZPlane.lowShelf", freq, sampleRate).shelf(rs, db, true) }

	*highShelf { |freq = 1200, rs = 1, db = 0, sampleRate| ^ZPlaneBiquad("ZPlane.highShelf", freq, sampleRate).shelf(rs, db, false) }
}
