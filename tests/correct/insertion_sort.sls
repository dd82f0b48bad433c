words = ["pear", "apple", "fig", "kiwi", "banana"];
for (i = 1; i < length(words); i++) {
    key = words[i];
    j = i - 1;
    while (j > -1 AND words[j] > key) {
        words[j + 1] = words[j];
        j--;
    }
    words[j + 1] = key;
}
longest = "";
for (i = 0; i < length(words); i++) {
    if (length(words[i]) > length(longest)) {
        longest = words[i];
    }
}
print(words);
print("Longest: \"" + longest + "\"");
