# Counts the primes below a limit with the sieve of Eratosthenes.
limit = 3000000;
crossed[limit - 1] = false;
count = 0;
for(i = 2; i < limit; i++)
	if(NOT crossed[i]){
		count++;
		for(j = i * i; j < limit; j += i)
			crossed[j] = true;
	}
print(count);
