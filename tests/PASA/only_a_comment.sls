# A comment alone is a program.
