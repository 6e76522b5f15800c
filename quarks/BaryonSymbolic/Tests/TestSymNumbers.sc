TestSymNumbers : SymTestCase {
	test_integersGrowPast32And53Bits {
		this.assertPrints(2147483647.asSym + 1, "2147483648");
		this.assertPrints(-2147483648.asSym.neg, "2147483648");
		this.assertPrints("2**53 + 1", "9007199254740993");
		this.assertPrints("2**200", "1606938044258990275541962092341162602522202993782792835301376");
		this.assertPrints("25!", "15511210043330985984000000");
		this.assertSame("10**40 + 7 - 10**40", 7);
	}

	test_fractionsAreInLowestTerms {
		this.assertPrints(SymRational(6, -4), "-3/2");
		this.assertPrints("1/3 + 1/6", "1/2");
		this.assertPrints("6**40/2**41", "12157665459056928801/2");
		this.assertPrints(Sym.sum((1..30).collect { |n| SymRational(1, n) }), "9304682830147/2329089562800");
		this.assertPrints(0.asSym * -1, "0");
	}

	test_divisionAndGcdObeyTheirLaws {
		thisThread.randSeed = 1;
		300.do {
			var a = SymTestFormulas.whole(70), b = SymTestFormulas.whole(40), c = SymTestFormulas.whole(30);
			var rest = a % b, common = gcd(a * c, b * c);
			this.assertSame(a.div(b) * b + rest, a);
			this.assert(rest.abs < b.abs and: { rest * b >= 0 }, "% mod % is %".format(a, b, rest), false);
			this.assertSame(common, a.gcd(b) * c.abs);
			this.assert((a * c / common).isWhole and: { gcd(a * c / common, b * c / common) == 1 }, "gcd of % and %".format(a, b), false);
			this.assertSame((a + b) * (a - b), a.squared - b.squared);
			this.assertSame((a / b + (c / a)) * a * b, a.squared + (b * c));
			this.assertSame(a.asString, a);
		}
	}

	test_floatsBecomeWhatWasTyped {
		[0.1, "1/10", 1/3, "1/3", -2.5e-7, "-1/4000000", 2pi, "2*pi", pi / 3, "pi/3", 1e20, "10**20", Complex(1, 0.5), "1 + i/2"].pairsDo { |a, b|
			this.assertSame(a, b)
		};
		thisThread.randSeed = 2;
		100.do {
			var value = 1.0.rand2.sin * (10 ** 30.rand2);
			this.assertEquals(value.asSym.asFloat, value, report: false);
		}
	}

	test_conversionsBack {
		this.assertClose("(10**400 + 1)/(3*10**400)".asSym.asFloat, 1/3, 1e-15);
		this.assertEquals("-7/2".asSym.asInteger, -3);
		this.assertSame(["-7/2".asSym.floor, "-7/2".asSym.ceil, "-7/2".asSym.frac, "7/3".asSym.round], [-4, -3, 0.5, 2]);
		this.assertRefused({ "2**31".asSym.asInteger }, "32 bits");
		this.assert(3 == 3.asSym and: { 0.5.asSym == 0.5 } and: { Set[3].includes(3.asSym) }, "equal to plain numbers");
	}

	test_rootsOfFractionsHaveOneForm {
		this.assertSame("sqrt(8)", "2*sqrt(2)");
		this.assertSame("sqrt(2)*sqrt(6)", "2*sqrt(3)");
		this.assertSame("1/sqrt(2)", "sqrt(1/2)");
		this.assertSame("sqrt(-12)", "2*i*sqrt(3)");
		this.assertSame("4**(1/3)*2**(1/3)", 2);
		this.assertSame("sqrt(3*1000000007**2)", "1000000007*sqrt(3)");
		this.assertSame("sqrt(1000003*1000033)*sqrt(1000003)", "1000003*sqrt(1000033)");
		this.assertSame("i**1000003", "-i");
	}

	test_constantsAreOrdered {
		this.assert("sqrt(2) + sqrt(3)".asSym > pi and: { "22/7".asSym > pi } and: { 2 < \e.asSym }, "order");
		this.assertRefused({ \x.asSym < 1 }, "cannot tell");
		this.assertRefused({ \i.asSym < 1 }, "cannot tell");
	}

	test_badNumbersAreRefused {
		this.assertRefused("1/0", "division by zero");
		this.assertRefused("0**(-1)", "division by zero");
		this.assertRefused({ 5.asSym % 0 }, "division by zero");
		this.assertRefused("9**9**9", "limit");
		this.assertRefused("1e999999999", "limit");
		this.assertRefused("oo - oo", "not a number");
		this.assertRefused({ (0 / 0).asSym }, "nan");
		this.assertRefused({ nil.asSym }, "cannot be made");
		this.assertRefused({ SymRational(\x, 2) }, "not a fraction");
	}
}
