# A realistic program: sorts a vector in place.
v=[5,2,8,1,9,3];
for(i=1;i<length(v);i++){key=v[i];j=i;
while(j>0 AND v[j-1]>key){v[j]=v[j-1];j--;}
v[j]=key;}
print(v);
