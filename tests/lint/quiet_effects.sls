# An effect anywhere in the statement counts.
n = 1;
n > 0 ? print(n) : print(0);
n > 0 AND (n = 2) > 1;
-n++;
;
