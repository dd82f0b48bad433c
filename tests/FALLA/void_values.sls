# What `print` gives can only be discarded.
a = print(1);
b = true ? print(1) : 2;
v = [print(1)];
return print(1);
