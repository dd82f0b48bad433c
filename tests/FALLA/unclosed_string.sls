# The error points to the quote that opened the string, though a later quote could close it.
greeting = "hello;
name = "Ana";
print("bye);
print(greeting + name);
