' Up to 250 decimals of e, in blocks of 6, each shown as it is found.
' e = 2 + 1/2 (1 + 1/3 (1 + 1/4 (1 + ...))), so its fraction is .1111...
' in a notation whose places count in 2s, 3s, 4s and so on.
10 "A" CLEAR:INPUT "DECIMALS (1-250)? ";A
20 IF (A<1)+(A>250)+(A<>INT A) GOTO 10
' Place D is A(D+5). Take B places, until B! has 12 digits to spare.
30 B=1,F=[E]6
40 B=B+1,A(B+5)=1,E=E+LOG B:IF E<A+12 GOTO 40
50 PRINT "E=2."
' Multiply the fraction by a million. What is carried out of it is the next block.
60 C=0:FOR D=B TO 2 STEP -1:E=FA(D+5)+C,C=INT (E/D),A(D+5)=E-CD:NEXT D
70 PRINT USING "##.######";C/F:A=A-6:IF A GOTO 60
