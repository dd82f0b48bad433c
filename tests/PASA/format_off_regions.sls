# What lies between the two directives, or up to the end of the block, stays as typed.
a=1;
  # fmt: off
identity = [[1, 0],

            [0, 1]];   # aligned
  # fmt: on
if(a>0){b=2;
# fmt: off
   c  =  3;  if(true){
# fmt: on
d=4;}   }
e=5; # fmt: off
f=6;
#fmt:off
g   =   7;


