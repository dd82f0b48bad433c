# Storing through indexes and fields creates them, and outside vectors a field may change type.
grid[0][0]=1;user.address.city="Salta";user.marks[2]=7;user.address=0;
(user).age=20;(grid[0])[1]=2.5;((n))=user.address+user.marks[0];
