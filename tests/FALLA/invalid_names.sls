# An accent or a leading underscore is one mistake, however often the name is used.
año = 2016;
print(año + 1);
_hidden = año;
