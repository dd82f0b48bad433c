# The classic rules allow a block that holds only comments.
if(true){ # nothing yet
}
