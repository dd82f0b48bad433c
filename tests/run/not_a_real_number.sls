# There is no NaN and no infinity.
print(-8.0^0.5);
