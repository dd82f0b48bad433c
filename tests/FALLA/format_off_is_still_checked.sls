# A region that is kept as typed has the same rules.
# fmt: off
a   =   1 + true;
