# One global map: the latest assignment in the text decides, whatever the control flow.
x=1;x="text";capitalizar(x);
if(false){inner=[1];}print(inner[0]+1);
n=1;n+="th";length(n);begin=1;END=Begin+1;
