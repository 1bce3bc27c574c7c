' Long multiplication of two numbers of up to 150 digits each.
' Type each in groups of 5 from the top: 1234567 is 12, 34567, then ENTER alone.
' The product comes in groups of 5 too: read the digits after each point.
10 "A" CLEAR:B=10,F=[E]5:PAUSE "GROUPS OF 5, THEN ENTER"
' ENTER alone skips the rest of its line, and so leaves the loop.
20 INPUT "X: ";E:GOSUB 200:GOTO 20
30 IF C=0 GOTO 20
40 A=B,C=0
50 INPUT "Y: ";E:GOSUB 200:GOTO 50
60 IF C=0 GOTO 50
' X is A(11) to A(A), and Y follows it up to A(B).
' Add one row for each group of X to the product, which grows upward from A(71).
70 FOR D=A TO 11 STEP -1:C=0,H=71+A-D
' At most 99999*99999+99999+99999: just the 10 digits that a cell holds.
80 FOR G=B TO A+1 STEP -1:E=A(D)A(G)+A(H)+C,C=INT (E/F),A(H)=E-CF,H=H+1:NEXT G
90 A(H)=C:NEXT D
' Pass over empty groups at the top.
100 IF (A(H)=0)*(H>71) LET H=H-1:GOTO 100
110 FOR D=H TO 71 STEP -1:PRINT USING "##.#####";A(D)/F:NEXT D:END
' Keep the group E. C counts the groups of this number.
200 IF (E<>INT ABS E)+(E>=F) BEEP 1:PAUSE "0 TO 99999, PLEASE":RETURN
210 IF C=30 BEEP 1:PAUSE "FULL: PRESS ENTER":RETURN
220 B=B+1,C=C+1,A(B)=E:RETURN
