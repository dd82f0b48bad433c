# A wrong call shows the signature.
print();
print "hi";
print(1, 2);
a = length(5);
b = capitalizar(["a"]);
c = colineales([1], ["a"]);
d = multiplicacionEscalar([1]);
e = multiplicacionEscalar([1], 2, 1);
