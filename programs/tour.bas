' A short tour of what makes this BASIC its own. ENTER shows each next sight.
' A string at the start of a line is a label. In DEF mode, SHFT A starts here.
10 "A" CLEAR:USING:DEGREE:PRINT "PRINT WAITS FOR ENTER"
20 PAUSE "PAUSE DOES NOT":BEEP 1
' Products need no sign, and bind tighter than division.
30 A=3,B=4:PRINT "A=";A;" B=";B
40 X=2AB:PRINT "2AB=";X
50 X=24/AB:PRINT "24/AB=";X
' The root, pi and the exponent mark are keys, and take one step each.
60 X=[SQR](AA+BB):PRINT "[SQR](AA+BB)=";X
70 X=[E]3[PI]:PRINT "[E]3[PI]=";X
' Numbers are decimal: 10 digits in a cell, 12 on the way there.
80 X=.1+.2-.3:PRINT ".1+.2-.3=";X
90 X=[SQR]2*[SQR]2:PRINT "[SQR]2*[SQR]2=";X
100 X=[SQR]2,Y=XX:PRINT "X=[SQR]2, XX=";Y
' There is one array, and the letters are its first 26 cells.
110 A(2)=7:PRINT "A(2)=7 MAKES B=";B
' Any cell can hold text instead: 7 characters of it.
120 C$="POCKETFUL":PRINT "POCKETFUL KEEPS ";C$
' A comparison is 1 or 0, and IF takes anything above 0 as true.
130 X=(A<B)+(B=7):PRINT "(A<B)+(B=7)=";X
' NEXT tests before it adds, so a loop may overshoot.
140 FOR I=1 TO 10 STEP 4:NEXT I:PRINT "1 TO 10 STEP 4 ENDS ";I
' A mask cuts, and never rounds. A comma halves the display.
150 X=2/3:PRINT USING "##.##";"2/3 IN ##.## IS";X:USING
160 X=DMS 1.5:PRINT "DMS 1.5",X
' ENTER alone at an INPUT skips the rest of the line.
170 INPUT "YOUR NAME, OR ENTER? ";N$:GOTO 190
180 N$="NOBODY"
' A jump may go to a label that is kept in a cell.
190 L$="HELLO":GOSUB L$
200 PRINT "IN DEF MODE: 12 SHFT S":END
210 "HELLO" PRINT "HELLO, ";N$:RETURN
' AREAD takes what is on the display, which makes SHFT S a new function key.
220 "S" AREAD X:Y=XX:PRINT X;" SQUARED IS ";Y
