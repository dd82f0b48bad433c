# Branches and items must join.
a = true ? 1 : "one";
v = [1, 2.5, "three"];
w = [{x: 1}, {y: 1}];
