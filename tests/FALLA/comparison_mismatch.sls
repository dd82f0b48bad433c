# Only types that join can be compared.
a = 1 == "1";
b = 1 < 2 < 3;
c = {x: 1} == {y: 1};
