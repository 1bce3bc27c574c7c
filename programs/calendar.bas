' The Gregorian calendar, a week to a line, from any month onward.
10 "A" Y=0:INPUT "YEAR (1583-9999)? ";Y
20 IF (Y<1583)+(Y>9999)+(Y<>INT Y) GOTO 10
30 X=0:INPUT "MONTH (1-12)? ";X
40 IF (X<1)+(X>12)+(X<>INT X) GOTO 30
' No mask shows a number as blanks, so days are spelt from these tens and units.
50 A$(27)="  ",A$(28)=" 1",A$(29)=" 2",A$(30)=" 3"
60 A$(31)="0",A$(32)="1",A$(33)="2",A$(34)="3",A$(35)="4"
70 A$(36)="5",A$(37)="6",A$(38)="7",A$(39)="8",A$(40)="9"
80 A$(41)="JAN",A$(42)="FEB",A$(43)="MAR",A$(44)="APR"
90 A$(45)="MAY",A$(46)="JUN",A$(47)="JUL",A$(48)="AUG"
100 A$(49)="SEP",A$(50)="OCT",A$(51)="NOV",A$(52)="DEC"
' S is the date of the first Monday shown, 1 or less. T is the month's length.
110 PRINT USING "######";"      ";A$(X+40);Y:PRINT " MO TU WE TH FR SA SU"
120 GOSUB 300:T=W,S=1-W+7*INT (W/7),X=X+1:GOSUB 300:T=W-T
' A week is A$ to N$, two cells to a day.
130 FOR Z=1 TO 13 STEP 2:A$(Z)="  ",A$(Z+1)=" "
140 IF (S>0)*(S<=T) LET U=INT .1S,A$(Z)=A$(U+27),A$(Z+1)=A$(S-10U+31)
150 S=S+1:NEXT Z:PRINT A$;B$;C$;D$;E$;F$;G$;H$;I$;J$;K$;L$;M$;N$:IF S<=T GOTO 130
160 IF X=13 LET X=1,Y=Y+1
170 GOTO 110
' W is the days from a Monday long ago to the first of month X.
' Counting years from March puts the leap day last.
300 U=Y-(X<3),V=X+12*(X<3)
310 W=365U+INT (U/4)-INT (U/100)+INT (U/400)+INT (30.6V-89.4):RETURN
