# Spaces around every operator. The styles differ on `^` and on record fields.
n=1;n+=2;n-=1;n*=3;n/=2;n=n%2^n/ 4*5-6+7;n ++;-- n;
ok=n<1 OR n>2 AND n==3 OR n!=4;p={ x : n , y:ok ? { z : 1 } : {z:2} };
n=ok?n,2:p . y . z;v=[ n , ( n ) ];v [ 0 ] ++ ;ok=NOT(ok);
