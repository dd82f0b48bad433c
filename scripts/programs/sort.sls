# Insertion sort of pseudo-random numbers.
size = 4000;
v[0] = 1;
for(i = 1; i < size; i++)
	v[i] = (v[i - 1] * 1103 + 12345) % 65537;
for(i = 1; i < size; i++){
	key = v[i];
	j = i;
	while(j > 0 AND v[j - 1] > key){
		v[j] = v[j - 1];
		j--;
	}
	v[j] = key;
}
print([v[0], v[size / 2], v[size - 1]]);
