# Makes many small records and vectors, and keeps the best.
best = {score: 0, at: [0, 0]};
for(i = 0; i < 500000; i++){
	entry = {score: i * 37 % 10007, at: [i / 100, i % 100]};
	if(entry.score > best.score)
		best = entry;
}
print(best.at[0] + best.at[1]);
