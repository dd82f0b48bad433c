# Logical and arithmetic operators from other languages.
ok = true&&false;
ok = ok || !ok;
n = 2 ** 3;
n %= 2;
