' Up to 600 decimals of pi, in blocks of 6.
' It works out pi = 2 + 1/3 (2 + 2/5 (2 + 3/7 (2 + ...))) from the inside.
10 "A" CLEAR:INPUT "DECIMALS (1-600)? ";A
20 IF (A<1)+(A>600)+(A<>INT A) GOTO 10
' H is the whole part, A(9) to A(A) are the blocks, and one more guards them.
' Each bracket halves the error, so 20 brackets make a block.
30 A=8-INT (-A/6),B=20*(A-7),F=[E]6
' Multiply by B and divide by 2B+1 in one pass, with the remainder in C.
' The deeper the bracket, the fewer of its blocks matter.
40 C=0,G=2B+1:FOR D=8 TO A+1-INT (B/20):E=CF+BA(D),A(D)=INT (E/G),C=E-GA(D):NEXT D
50 H=H+2,B=B-1:IF B GOTO 40
' A block may have grown past 6 digits. Carry once, at the end.
60 C=0:FOR D=A+1 TO 8 STEP -1:E=A(D)+C,C=INT (E/F),A(D)=E-CF:NEXT D
70 BEEP 1:PRINT USING;"[PI]=";H
80 FOR D=9 TO A:PRINT USING "##.######";A(D)/F:NEXT D
