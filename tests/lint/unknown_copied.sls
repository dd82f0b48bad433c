# UNKNOWN may be copied, but the run stops there. One missing value is one warning.
nombre = "Ana";
a = nombr;
r = {x: 1};
print([r.y]);
print(nombre);
