# Form feed, vertical tab and no-break space separate tokens. 
a =1+	2;
