talle = alturaEnCentimetros > 190 ? "extra grande" : alturaEnCentimetros > 170 ? "mediano" : alturaEnCentimetros > 150 ? "chico" : "infantil";
signo = n < 0 ? # below zero
	-1 : n > 0 ? 1 : 0;
unNombreBastanteLargoParaUnaTablaDeValores[indice][otro] = otroNombreBastanteLargoParaOtraTablaDeValores[indice][otro];
suma = primero[i - 1] + segundo[i + 1] + tercero[i * 2] + cuarto[i / 2] + quinto[i % 2] + sexto[i + 3] + septimo[i + 4];
v[a + # why
	b] = 1;
a = 1; # one
bb = 22; # two
if (a > 0) {
	a = 0;
}
;
if (a > 0)
	b = 1;
c=2; # fmt: skip
while (a < 3) {
	a++;
}
# fmt: skip
# Where each comment between statements goes.
a = 1; #after a statement
if (a > 0) {
	# after an opening brace
	a = 2;
	# before a closing brace
}
# after a closing brace
# before else
else
	# after else
{
	a = 3;
}
while (a > 5)
	# after a header
	a--; # after a body
do
	# after do
{
	a++;
}
# before while
while (a < 9); # after a do loop
for (; false; )
	# before an empty body
	;
# at the end
# A comment inside a statement stays where it was, and the statement goes on below.
m = [ # rows
	[1, 2], # first
	# second
	[3, 4] # last
];
if # odd place
	(m[0][0] > 0 # positive
	AND true
	# on its own line
) {
	p = {x:1, # across
		y:2 # down
	}. # field
		x # end
		;
}
# A realistic program: averages marks and prints a report.
students = [{name:"ana pérez", marks:[8, 9.5, 7]}, {name:"luis gómez", marks:[4, 5, 6.5]}];
passed = 0;
for (i = 0; i < length(students); i++) {
	marks = students[i].marks;
	sum = 0.0;
	for (j = 0; j < length(marks); j++)
		sum += marks[j];
	average = sum / length(marks); # never empty
	if (average > 6 OR average == 6) {
		passed++;
		verdict = "passes";
	} else
		verdict = "fails";
	print(capitalizar(students[i].name) + " " + verdict);
}
res = passed;
# flags: --no-typecheck
# Stock
stock = [{item:"bolt", sizes:[4, 6, 8]}, {item:"nut", sizes:[4, 6]}]; # so far
identity = [1, 0, # first row
	0, -1
	# nothing below
];
primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 101, 103, 107, 109, 113, 127];
print([{name:"a very long name indeed", age:20}, {name:"another very long name", age:21}, {name:"b", age:2}]);
for (position = 0; position < length(stock) AND NOT found AND attempts < maximum_attempts AND ready; position++) {
	# each
	label = stock[position].sizes[0] > 5 ? "a large size, for " + stock[position].item : "a small size, for " + stock[position].item;
	if (position > 0 AND # not the first
		position < 9)
		print("the item at position " + position + " of the stock is called " + stock[position].item + ", sadly");
	else {
		same = colineales(multiplicacionEscalar(stock[position].sizes, factor, true), stock[position + 1].sizes_in_inches);
	}
}
# end for
grid  =  [1,   2]; # fmt: skip as drawn
if(a)   b  =  1; # fmt: skip
# fmt: off until the end
c  =  2;
