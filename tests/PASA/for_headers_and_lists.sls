# The start and step of a `for` are optional lists, and the step is checked after the body.
for(i=0,j=9;i<j;i++,j--)print(i);
for(;i>0;late++)late=i--;
a=1,b="two";c=(print(a),b);d=(a=5)+1;a,(b=2);
