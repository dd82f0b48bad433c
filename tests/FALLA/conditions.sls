# Every condition must be BOOL.
n = 3;
if (n = 2) n = 1;
while (n) n--;
do n++; while ("yes");
for (; 1.5;) n++;
m = n ? 1 : 2;
