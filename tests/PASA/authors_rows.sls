# flags: --no-typecheck
# Under `keep-rows`, the author's breaks, tables and guards stay.
print("Name:  " + name + "\n" +
      "Total: " + total);
print("The order of " + customer + " has " + length(lines) + " lines, weighs " + grams / 1000 + " kg and goes to " + town);
due = price * count
      + shipping -
      discount;
fits = age > 17 AND age < 70 # of working age
  AND height > 150 AND weight >
  50;
if (low > 0 AND high >
9) print(1);
twice = (
# both sides
left + right
) * 2;
same = colineales(first,
   second);
sign = n < 0 ? -1 :
  1;
for (i = 0;
     i < 3; i++) sum += i;
turn = [cos, -sin,
        sin, cos];
hours = [
  # Mon  Tue
  [   8,  10],

  # half days
  [   4,   4]
];
marks = [ 1,  2,  3,   # first term
         10, 20, 30];  # second term
towns = [{name: "Ushuaia", km: 3040},
         {name: "Luján",   km:   68}];
if (n<0) n=0;       # floor
if (n>100) return;  # ceiling
else n++;
if(n>50)n=50;
do n--; while (n > 0);
