# A string may hold anything, span lines and escape any character.
s="  # no comment;  { \"quoted\" } ¿qué? 😀 \\";
if(true){poem="first   
      second
";t=poem+"\
";}
