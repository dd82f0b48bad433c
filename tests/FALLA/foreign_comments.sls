# Comments from other languages.
a = 1; // a note
/* two
   lines */
b = a + 1;
