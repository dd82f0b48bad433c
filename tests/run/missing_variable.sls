# The failure points to the variable.
if (1 > 2) bonus = 5;
print(100 + bonus * 2);
