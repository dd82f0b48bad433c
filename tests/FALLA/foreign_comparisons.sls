# Comparisons from other languages.
a = 1;
if (a <= 2) a = 2;
if (a >= 2) a = 3;
b = a = = 1;
c = a <> 1;
d = a === 1;
