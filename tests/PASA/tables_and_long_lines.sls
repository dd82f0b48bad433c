# flags: --no-typecheck


# Stock
stock = [{item:"bolt",sizes:[4,6,8]},

         {item:"nut",sizes:[4,6]}];   # so far
identity = [1,0,   # first row
            0,-1

            # nothing below
];
primes = [2,3,5,7,11,13,17,19,23,29,31,37,41,43,47,53,59,61,67,71,73,79,83,89,97,101,103,107,109,113,127];
print([{name:"a very long name indeed",age:20},{name:"another very long name",age:21},{name:"b",age:2}]);
for(position=0;position<length(stock) AND NOT found AND attempts<maximum_attempts AND ready;position++){ # each

  label = stock[position].sizes[0]>5 ? "a large size, for "+stock[position].item : "a small size, for "+stock[position].item;
  if(position>0 AND # not the first
     position<9) print("the item at position "+position+" of the stock is called "+stock[position].item+", sadly");

  else{same=colineales(multiplicacionEscalar(stock[position].sizes,factor,true),stock[position+1].sizes_in_inches);}

} # end for
grid  =  [1,   2];   # fmt: skip as drawn
if(a)   b  =  1; # fmt: skip
# fmt: off until the end
c  =  2;
