# `res` is the result, and a read may be anywhere.
RES = 1;
at = 0;
v[at] = 1;
flag = true;
count = 0;
count++;
print(flag ? v : [2]);
