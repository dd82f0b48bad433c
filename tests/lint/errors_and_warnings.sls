# Errors are reported too, and are not repeated as warnings.
a = 1 + true;
print(a * 2 / 0);
