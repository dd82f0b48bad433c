# A variable or field with no value cannot be an operand. A near name is suggested.
contador = 0;
a = contdor + 1;
person = {nombre: "Ana"};
b = capitalizar(person.nombr);
copy = missing;
if (copy) total += 1;
v = [1, other];
c = true ? 1 : another;
# Each was reported above, and is one mistake.
print(contdor * 2 + length(person.nombr));
