# Each error shows where its type came in, and speaks of the part that matters.
marks = [6, 9];
half = 0.5;
half = half * 2;
step = 4 * half;
mid = 1;
mid += step;
pos = mid > 2 ? mid : 0;
print(marks[pos]);
print(marks[2 * 0.5]);
p = {name: "Ana", age: "21"};
q = p;
q.city = "Salta";
print(q.age - 1);
words = [capitalizar("a")];
print(marks == words);
mixed = ["Ana", 21];
print(marks[0] > 5 ? 1 : "no");
