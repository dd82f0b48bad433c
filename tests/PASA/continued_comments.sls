total=0; # the sum so far,
         # without the extras
# This one is about the loop.
for(i=0;i<3;i++){   # each round
                    # adds one
  total+=i;         # and this goes on
  v=[1,  # first
         # and more of it
     2];
}
{ # a bare block,
  # indented further than its comment
  print(total);
}
