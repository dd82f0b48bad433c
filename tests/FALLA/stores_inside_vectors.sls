# Inside a vector a value must join, no field is added, and no field widens.
flags = [true];
flags[0] = 1;
items = [{price: 1}];
items[0].name = "tea";
items[0].price = 1.5;
items[1] = {price: 2.5};
fresh[0].n = 1;
