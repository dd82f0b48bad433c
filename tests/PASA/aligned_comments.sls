a=1;        # lined up
total=100;  # with this
b=2; # not with this

if(a>0){b=3;};   # two lines
c=[1,      # first
   22222]; # second
while(false){a++;} ;
