# `return` ends the script, and its value wins over `res`.
res = "unused";
for (i = 0; true; i++) if (i > 2) return {i: i};
