v = [
    - # a sign
        1.5, 2
];
t = (
        # why
        a + b # sum
    )
    * 2;
print(
    "first "
    + a
    + ", second "
    + b
    + ", third "
    + c
    + ", fourth "
    + d
    + ", fifth "
    + e
);
m = [
    [a, b],
    [c, d],
    [e, f]
];
if (a)
    b = 1;
else
    b = 2;
