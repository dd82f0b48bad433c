# For FLOAT as for INT.
zero = 0;
print(1.5 / zero);
