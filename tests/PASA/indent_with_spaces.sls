# flags: --indent 2
# Each level is two spaces, also where a statement goes on after a comment.
if(true){while(false)v=[1, # one
2];}
