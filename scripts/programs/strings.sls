# Joins and compares short strings.
words = ["sol", "luna", "mar", "rio", "cielo"];
count = 0;
for(i = 0; i < 1000000; i++){
	pair = words[i % 5] + "-" + words[i / 5 % 5];
	if(pair == "luna-mar" OR pair < "m")
		count += length(pair);
}
print(count);
