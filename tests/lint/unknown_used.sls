# flags: --rules course
# Under the course rules an UNKNOWN operand is a warning.
res = total * 2 + 1;
