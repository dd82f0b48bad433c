# A store into a variable is not a read, and neither is a field of the same name.
unused = 1;
unused = 2;
filled[0] = 1;
r = {unused: 1};
print(r.unused);
