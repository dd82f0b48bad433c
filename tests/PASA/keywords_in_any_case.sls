# Keywords, built-ins and system variables match in any case, and keep their spelling.
IF(True aNd NOT FALSE)Print(LENGTH("sí"));Else RES=2;
Res=1;total=res+1;WHILE(false)ReTuRn total;
