' N! as on paper, with one digit in each cell.
' It shows 10 digits at a time, from the top: read the digits after each point.
10 "A" A=-1:INPUT "N (0-100)? ";A
20 IF (A<>INT ABS A)+(A>100) GOTO 10
' The digits are A(6) to A(B), units first. They start as 1.
30 B=6,F=1
40 IF A<2 GOTO 80
' Multiply each digit by A: write the units down, and carry the rest in C.
50 C=0:FOR D=6 TO B:E=AA(D)+C,C=INT .1E,A(D)=E-10C:NEXT D
' What is left of the carry makes new digits.
60 IF C LET B=B+1,E=C,C=INT .1E,A(B)=E-10C:GOTO 60
70 A=A-1:GOTO 40
' Gather digits in E, and show them whenever a multiple of 10 is still to come.
80 E=0:FOR D=B TO 6 STEP -1:E=10E+A(D),C=(D-6)/10
90 IF C=INT C PRINT USING "##.##########";E/[E]10:E=0
100 NEXT D
