# Both operands are underlined, with the place where the variable got its type.
done = false;
count = 1 + done;
print(count * 2);
text = "a" - "b";
joined = [1] + [2];
both = true AND 1;
name = "Ana";
name *= 2;
