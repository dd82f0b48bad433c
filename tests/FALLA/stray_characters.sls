# Characters that are no part of SLS.
price = 5 @ 2;
total = 3 – 1;
print(price + total);
