# A `return` with no value leaves `res` as the result.
print("first");
RES = [1.5];
return;
res = 2;
