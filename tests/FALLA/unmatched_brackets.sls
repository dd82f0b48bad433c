# Closing brackets with nothing to close.
a = (1 + 2));
}
b = 1];
