for (int i = 0; i < 3; i++) print(i);
v = {1, 2};
switch (i) {
	case 1: print(v); break;
}
