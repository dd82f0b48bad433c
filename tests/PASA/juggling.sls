# INT joins with FLOAT, also inside vectors and records, whose field order does not matter.
v=[1,2.5];m=[[1],[0.5]];points=[{x:1,y:"a"},{y:"b",x:2.5}];
pick=true?[1]:[1.5];same=v==[1] AND {x:1,y:2}!={y:2.5,x:0} AND "a"<"b";
label="n = "+1+2.5;label=1+label;
