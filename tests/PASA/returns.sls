# `return` takes an optional list.
if(false)return;if(false)return(1);if(false)return-1;return 1,"last";
