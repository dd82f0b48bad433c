# How each kind of value is spelled.
print(3); print(3.5); print(4.); print(-.25); print(0.1 + 0.2); print(10.0^21); print(1 < 2);
print("tab\there, \"quoted\", back\\slash\nsecond line");
print([4, 6]); print([[1], [2.5]]); print({b: "x\"\n", a: [true]});
print("n = " + 1 + 2.0 + (1 + 2)); print(1 + 2 + "3");
