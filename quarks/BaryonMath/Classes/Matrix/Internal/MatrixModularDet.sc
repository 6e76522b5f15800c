// The exact determinant of whole numbers, from its remainders modulo several primes.
// The primes are below 2 ** 26, so a Float holds the product of two remainders exactly.
MatrixModularDet {
	const primes = #[
		67108859.0, 67108837.0, 67108819.0, 67108777.0, 67108763.0, 67108757.0,
		67108753.0, 67108747.0, 67108739.0, 67108729.0, 67108721.0, 67108709.0
	];

	// Answers nil when Hadamard's bound on the determinant is beyond the reach of the primes.
	*of { |rows|
		var bits = rows.sum { |row| MatrixKernel.length(row).max(1).log2 } + 2;
		var fits = rows.every { |row| MatrixKernel.maxAbs(row) < (MatrixScalar.exactLimit / 2) };
		var digits = [];
		if(fits.not or: { bits > (primes.size * 25) }) { ^nil };
		// Garner's mixed-radix digits, centred on 0 so that the sign comes out too.
		primes.keep((bits / 25).ceil.asInteger).do { |prime|
			var digit = this.prDetModulo(rows, prime);
			digits.do { |earlier, i| digit = (digit - earlier) * this.prInverse(primes[i], prime) % prime };
			digits = digits.add(if(digit * 2 > prime) { digit - prime } { digit });
		};
		^digits.size.collect { |i| digits.size - 1 - i }.inject(0.0, { |sum, i| sum * primes[i] + digits[i] })
	}

	*prDetModulo { |source, prime|
		var rows = source.collect(_ % prime), n = rows.size, det = 1.0;
		n.do { |k|
			var pivot = k, i = n, j, inverse, factor, row, top;
			while { pivot < n and: { rows[pivot][k] == 0 } } { pivot = pivot + 1 };
			if(pivot == n) { ^0.0 };
			if(pivot != k) { rows.swap(k, pivot); det = det.neg };
			top = rows[k];
			det = det * top[k] % prime;
			inverse = this.prInverse(top[k], prime);
			while { (i = i - 1) > k } {
				row = rows[i];
				factor = row[k] * inverse % prime;
				j = n;
				while { (j = j - 1) > k } { row[j] = (row[j] - (factor * top[j])) % prime }
			}
		};
		^det
	}

	// The extended Euclidean algorithm.
	*prInverse { |value, prime|
		var a = value % prime, b = prime, x = 1.0, y = 0.0, quotient, next;
		while { b != 0 } {
			quotient = floor(a / b);
			next = a - (quotient * b); a = b; b = next;
			next = x - (quotient * y); x = y; y = next;
		};
		^x % prime
	}
}
