//! The sentences that lint shares with other stages. Those of one check are in its own file.

messages! {
    assign_on_every_path() =>
        "give it a value before the branch or loop, or in every branch",
        "dale un valor antes del condicional o del ciclo, o en todas las ramas";
    keep_one_type() =>
        "give it the same type on every path, or use another variable for the other type",
        "dale el mismo tipo en todas las ramas, o usa otra variable para el otro tipo";
    governs_one_statement(keyword) =>
        "without braces, this `{keyword}` governs only one statement",
        "sin llaves, este `{keyword}` abarca una sola sentencia";
    one_side_is_another() =>
        "one of the two is probably meant to be something else",
        "probablemente uno de los dos debía ser otra cosa";
}
