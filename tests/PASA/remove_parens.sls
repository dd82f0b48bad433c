# flags: --remove-parens
# Only the pairs that change the tree are left.
a=(1);b=((a+1))*(a)-(a*2);c=(a-b)-(a-b);d=-(-a)+(-a)^(2);e=(a>b)?(a,b):(b=1);
(a)=(b=2);v=[(a=1),((a,b))];f=(v)[(a+1)]+({x:(1)}).x;if((NOT(a>b)))return(a);
a,(b=3);g=( # kept
a);
# fmt: off
h=(1);
