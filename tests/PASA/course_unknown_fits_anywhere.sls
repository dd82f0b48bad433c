# flags: --rules course
# Under the course rules UNKNOWN is an operand like any other.
a=u*2+w;a++;if(u AND a>1)s=u+"text";capitalizar(s);v=[u,1];n=v[u]+length(u);t=u?1:w;
