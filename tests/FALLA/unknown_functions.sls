# The error lists the five functions, and suggests one that is near.
root = sqrt(4);
n = lenght("abc");
if (n > 1) { n = 1; } elif (n > 0) { n = 0; } else { n = 2; }
