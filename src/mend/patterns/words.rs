//! The words of other languages that more than one rule knows.

/// A list may name others.
const LISTS: [(&str, &str); 11] = [
    ("INT_TYPE", "int|long"),
    ("FLOAT_TYPE", "float|double"),
    ("STRING_TYPE", "string"),
    ("BOOL_TYPE", "bool|boolean"),
    (
        "TYPE",
        "INT_TYPE|FLOAT_TYPE|STRING_TYPE|BOOL_TYPE|integer|short|char|str|unsigned|signed|byte|\
         auto|number|real|entero|cadena|logico|lógico|caracter|booleano",
    ),
    ("DECLARER", "var|let|const|final|static|local|val|dim|global"),
    ("ELIF", "elif|elsif|elseif|sinosi"),
    ("HEADER_END", ":|then|entonces|do|hacer"),
    (
        "BLOCK_END",
        "end|fin|endif|endwhile|endfor|fi|done|wend|finsi|finmientras|finpara|finsegun|finalgoritmo|finproceso",
    ),
    ("APPEND", "push|append|add|push_back|agregar"),
    ("SIZE", "len|size|count|strlen|longitud|largo|tamaño|tamanio"),
];

/// The words between the `|`s of `alternatives`, with the words of a list for its name.
pub fn spelt_out(alternatives: &'static str) -> Vec<&'static str> {
    let mut all = Vec::new();
    for word in alternatives.split('|') {
        match LISTS.iter().find(|&&(name, _)| name == word) {
            Some((_, list)) => all.extend(spelt_out(list)),
            None => all.push(word),
        }
    }
    all
}

pub fn is_one_of(word: &str, alternatives: &'static str) -> bool {
    spelt_out(alternatives).iter().any(|each| word.eq_ignore_ascii_case(each))
}
