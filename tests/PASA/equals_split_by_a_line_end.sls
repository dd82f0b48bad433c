# `=`, one line end and `=` are read as `==`.
same=1=
=1;
