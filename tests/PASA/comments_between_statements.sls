# Where each comment between statements goes.


   a=1;#after a statement   
if(a>0){ # after an opening brace
a=2;
      # before a closing brace
} # after a closing brace
# before else
else # after else
{a=3;}
while(a>5) # after a header
a--; # after a body
do # after do
{a++;}
# before while
while(a<9); # after a do loop
for(;false;) # before an empty body
;
# at the end
