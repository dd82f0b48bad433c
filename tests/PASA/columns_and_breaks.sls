# Tables typed with tabs or on the point, a continued comment in one, and breaks after `=`.
tabs = [1,		20,	3,
		400,	5,	60];
km = [
	[0,		395,	1200],
	[395,	0,		7]
];
prices = [
      1.5,
     20.25,
    300.0
];
mixed = [
    [  1.5,   20   ],
    [300.25,   4.75]
];
layers = [
    [ # first layer
      # in metres
        1,   20,
        300, 4
    ],
    [5]
];
explanation_for_the_student =
    "this sentence is so long that it only fits when it has a whole line to itself, like this";
short =
    "fits anyhow";
can_break_elsewhere =
    "the first half of a long sentence, which is joined to" + " the second half of the same sentence";
