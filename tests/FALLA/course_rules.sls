# flags: --rules course
# What the course rules refuse and the classic ones allow.
begin = 1;
print(BEGIN + end);
label = "n = " + 1;
if (true) {
	# nothing yet
}
