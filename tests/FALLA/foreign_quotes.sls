# Single and curly quotes.
a = 'one';
b = “two”;
print(a + b);
