# Updates the fields of a vector of records.
for(i = 0; i < 1000; i++)
	balls[i] = {x: i, speed: i % 7 + 1, bounces: 0};
for(step = 0; step < 2000; step++)
	for(i = 0; i < length(balls); i++){
		balls[i].x += balls[i].speed;
		if(balls[i].x > 1000 OR balls[i].x < 0){
			balls[i].speed = -balls[i].speed;
			balls[i].bounces++;
		}
	}
print(balls[500].bounces);
