# Builds lines of text from numbers, piece by piece.
total = 0;
for(i = 0; i < 20000; i++){
	line = "";
	for(j = 0; j < 20; j++)
		line = line + (i + j) + ", ";
	total += length(line);
}
print(total);
