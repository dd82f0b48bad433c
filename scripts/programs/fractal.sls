# Floating point: the points of a grid that lie in the Mandelbrot set.
inside = 0;
for(row = 0; row < 300; row++)
	for(column = 0; column < 300; column++){
		x = 0.0;
		y = 0.0;
		for(round = 0; round < 60 AND x * x + y * y < 4; round++){
			next = x * x - y * y + column / 100.0 - 2;
			y = 2 * x * y + row / 150.0 - 1;
			x = next;
		}
		if(round == 60)
			inside++;
	}
print(inside);
