# The four functions that give a value.
print(capitalizar("hOLA  ñANDÚ, ¿qué TAL? o'neil 3RD")); print([length("año😀\n"), length([1, 2, 3])]);
print([colineales([1, 2], [-2, -4]), colineales([0.1, 0.2], [0.3, 0.6]), colineales([0, 0], [1, 2]), colineales([1.5, 2], [0, 0])]);
print([colineales([1, 2], [2, 5]), colineales([1], [1, 0]), colineales([1, 0], [0, 1.0])]);
print(multiplicacionEscalar([1, -3], 2)); print(multiplicacionEscalar([1, -3], 0.5));
print(multiplicacionEscalar([1, -3], 1.5, true)); print(multiplicacionEscalar([1, -3], 1.5, false));
