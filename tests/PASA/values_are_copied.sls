# Changing a copy does not change the type of the original.
a={n:1};b=a;b.n="text";c=a.n*2;
rows=[{n:1}];row=rows[0];row.n=true;d=rows[0].n-1;a.self=a;
