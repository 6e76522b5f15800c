# Reads "<ours|peer> <operation> <size> <seconds>" and prints the tables.
{ seconds[$1, $2, $3] = $4 }
$1 == "peer" { compared[++comparisons] = $2 " " $3 }
$1 == "ours" && $3 == 32 { grown[++growths] = $2 }

END {
	if (comparisons) printf "%-20s %12s %12s %14s\n", "operation", "ours (ms)", "peer (ms)", "times as fast"
	for (i = 1; i <= comparisons; i++) {
		split(compared[i], task)
		ours = seconds["ours", task[1], task[2]]
		peer = seconds["peer", task[1], task[2]]
		printf "%-20s %12.3f %12.3f %14.1f\n", compared[i] "x" task[2], ours * 1000, peer * 1000, peer / ours
	}
	printf "\n%-16s %10s %10s %10s %16s %10s\n", "ours (ms)", "32x32", "64x64", "128x128", "64x64 products", "exponent"
	for (i = 1; i <= growths; i++) {
		name = grown[i]
		printf "%-16s %10.1f %10.1f %10.1f %16.1f %10.2f\n", name,
			seconds["ours", name, 32] * 1000, seconds["ours", name, 64] * 1000, seconds["ours", name, 128] * 1000,
			seconds["ours", name, 64] / seconds["ours", "product", 64],
			log(seconds["ours", name, 128] / seconds["ours", name, 64]) / log(2)
	}
}
