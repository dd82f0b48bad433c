# Numbers are never rewritten, whatever their size.
a=0042;b=2.500;c=.25;d=7.;e=98765432109876543210987654321;f=a-0.5;g=a -.5;
