# A comment inside a statement stays where it was, and the statement goes on below.
m=[ # rows
[1,2], # first
# second
[3,4] # last
];
if # odd place
(m[0][0]>0 # positive
AND true
# on its own line
){p={x:1, # across
y:2 # down
}. # field
x # end
;}
