' Every digit of N!, in blocks of 7 from the top.
' The blocks are A(7) to A(B), lowest first. C is the carry.
10 "A" INPUT "N=";A:B=7,G=1,F=[E]7
20 IF A>1 LET C=0:FOR D=7 TO B:E=AA(D)+C,C=INT (E/F),A(D)=E-CF:NEXT D:A=A-1,A(B+1)=C,B=B+SGN C:GOTO 20
30 FOR D=B TO 7 STEP -1:PRINT USING "##.#######";A(D)/F:NEXT D
