# Each is reported at the end of the token before it, and the next statement is still read.
a = 1
b = a + 1
int c = 2;
do b++; while (b < c)
