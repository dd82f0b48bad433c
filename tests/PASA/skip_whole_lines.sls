x=1;  y=2; # fmt: skip
if(x>y){ x=y; }  else { y=x; } # fmt: skip
while(x<3){
  x++; } # slsfmt: allow W0506 # fmt: skip
if(x>0){y=1;} # fmt: skip # slsfmt: allow W0506
else{y=2;}
z=3; # not a # fmt: skip
