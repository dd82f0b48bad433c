# An `else` alone, and one cut off by a stray `;`.
else print(0);
if (true) { print(1); }; else print(2);
