# A lost quote or bracket gives one error, whatever else it upsets in its statement.
people = [{name: "Ana, age: 20}, {name: "Luis Gómez", age: 21}];
points = [x: 1}, {x: 2}];
for (i 0; i < length(people)); i++) print(i + 1);
