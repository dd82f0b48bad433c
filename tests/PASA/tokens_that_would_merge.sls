# Signs that would become `++` or `--` keep a space between them.
k=2;a=- -k;b=+ +k;c=- --k;d=+ ++k;e=-+-k;f=k- -k;g=k-- -k;h=k++ + ++k;
