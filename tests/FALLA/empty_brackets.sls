# No vector, record or block may be empty.
v = [];
r = {};
if (true) {}
