# Integer `/` and `%` in a `while`.
steps = 0;
for(start = 1; start < 40000; start++){
	n = start;
	while(n != 1){
		if(n % 2 == 0)
			n = n / 2;
		else
			n = 3 * n + 1;
		steps++;
	}
}
print(steps);
