# A record names each field once.
r = {x: 1, y: 2, x: 3};
