# flags: --flat-else-if
# A chain stays at one level, unless a comment lies between `else` and `if`.
n=1;if(n<0){s="negative";}else if(n==0){s="zero";}else if(n<9)s="small";else # rare
if(n<99)s="medium";else s="large";
