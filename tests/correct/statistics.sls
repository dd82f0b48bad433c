notas=[7,4,9,10,2,6,8];
suma=0;
minimo=notas[0];
maximo=0;
for(i=0;i<length(notas);i++){
   suma+=notas[i];
   if(notas[i]<minimo) minimo=notas[i];
   if(notas[i]>maximo) maximo=notas[i];
}
promedio=1.0*suma/length(notas);
desvio=0.0;
for(i=0;i<length(notas);i++)
   desvio+=(notas[i]-promedio)^2;
desvio=(desvio/length(notas))^0.5;
print("min "+minimo+", max "+maximo);
print("promedio: "+promedio+" (desvio "+desvio+")");
