# Primes below a limit, by trial division
limit = 40;
count = 0;
for (n = 2; n < limit; n++) {
    isPrime = true;
    d = 2;
    while (d * d < n + 1 AND isPrime) {
        if (n % d == 0) {
            isPrime = false;
        }
        d++;
    }
    if (isPrime) {
        primes[count] = n;
        count++;
    }
}
line = "";
for (i = 0; i < count; i++) {
    line += primes[i] + (i < count - 1 ? ", " : ".");
}
print(line);
