# Only a whole word is a keyword, and names are case-sensitive.
iffy=1;order=2;android=iffy+order;falseAlarm=true;doble_2=android;Order="other";ending=order*2;
