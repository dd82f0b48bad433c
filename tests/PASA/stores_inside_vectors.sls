# A stored value joins with what the vector holds.
v=[1];v[0]=0.5;v[1]=2;
items=[{price:1.5}];items[0].price=2;items[1]={price:3};items[0].price*=2;
i=1;w=[1];x=w[-1+i]+w[--i]+w[-0];
