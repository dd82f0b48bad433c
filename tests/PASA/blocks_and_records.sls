# A `{` opens a block, unless a name and `:` follow it.
{x=1;{x=2;}}
{x:1}.x;while(false){y:2}.y;
if(x>1){x=0;}else{x=1;}do{x++;}while(x<3);
