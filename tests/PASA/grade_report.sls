# A realistic program: averages marks and prints a report.
students=[{name:"ana pérez",marks:[8,9.5,7]},{name:"luis gómez",marks:[4,5,6.5]}];
passed=0;
for(i=0;i<length(students);i++){
  marks=students[i].marks;sum=0.0;
  for(j=0;j<length(marks);j++)sum+=marks[j];
  average=sum/length(marks); # never empty
  if(average>6 OR average==6){passed++;verdict="passes";}else verdict="fails";
  print(capitalizar(students[i].name)+" "+verdict);
}
res=passed;
