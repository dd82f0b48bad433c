# A field that was added on another path.
r = {x: 1};
if (1 > 2) r.y = 2;
print(r.y);
