# A literal is only a failure if it is reached.
if (false) print(99999999999999999999);
print(1 + 99999999999999999999);
