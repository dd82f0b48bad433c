# Vectors go item by item, records by field name, and false before true.
print([[1, 9] < [2], [1] < [1, 0], [2] > [1, 9], [1, 2] != [1, 2]]);
print([{b: 1, a: 2} > {b: 2, a: 1}, {a: 1, b: 2} == {b: 2, a: 1}]);
print([false < true, "Z" < "a", "ab" < "b", "a" == "a"]);
