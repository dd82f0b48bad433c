# A sieve, a `do` loop and a string built piece by piece.
limit = 30;
crossed[limit] = false;
text = "";
for (n = 2; n < limit; n++)
	if (NOT crossed[n]) {
		text += length(text) > 0 ? " " + n : "" + n;
		multiple = n;
		do crossed[(multiple += n)] = true; while (multiple < limit);
	}
res = text;
