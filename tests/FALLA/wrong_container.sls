# Only vectors have positions, and only records have fields.
word = "abc";
a = word[0];
point = {x: 1};
b = point[0];
n = 1;
n.x = 2;
point.x[0] += 1;
