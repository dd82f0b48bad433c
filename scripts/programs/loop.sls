# A numeric loop.
total = 0;
x = 0.0;
for(i = 0; i < 3000000; i++){
	total = (total + i * i) % 1000003;
	x += i * 0.5;
}
print(total);
print(x);
