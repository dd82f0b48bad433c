# Signs, `NOT` and `++` on the wrong type.
a = -"text";
b = NOT 1 < 2;
flag = true;
flag++;
