# `++` takes only numbers, though `+` takes strings.
if (1 < 2) n = "one"; else n = 1;
n++;
