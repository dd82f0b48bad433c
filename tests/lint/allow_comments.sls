# A comment covers its own line or the code below it, for the codes that it names.
a = 1; # slsfmt: allow W0506
b = 1;
# slsfmt: allow W0506, W0509 because it is an exercise
# and other comments may lie between
c = 1 / 0;
d = 1 / 0; # slsfmt: allow W0509
if (true > false){
	# slsfmt: allow W0510
	print(1);
}
