# A body without braces goes one level in, and `else` belongs to the nearest `if`.
n=3;if(n>0)if(n>1)n=1;else n=2;
while(n>0)for(;n>5;)do n--;while(n>9);
if(n==0)do{n++;}while(n<2);else if(n==1){n=5;}else n=6;
