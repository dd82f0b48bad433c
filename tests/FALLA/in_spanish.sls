# flags: --lang es
# Messages, labels and help are all translated.
listo = true;
año = 1 + listo;
print(lisot AND true)
