# What each built-in takes and gives.
v=[1,2];print({a:v});n=length(v)+length("abc");s=capitalizar("ana")+"!";
if(colineales(v,[0.5,1]))w=multiplicacionEscalar(v,1.5);
i=v[multiplicacionEscalar(v,2)[0]]+v[multiplicacionEscalar(w,0.5,true)[0]];
n>0?print(1):(print(2));
