# flags: --max-steps 5000
n = 1;
while (n > 0)
	for (i = 0; i < 50; i++) n += i;
