' N! in one piece on the 1976 teletype, with no leading zeros.
' For the dartmouth model. F(1) to F(T) are blocks of 6 digits, lowest first.
10 DIM F(428)
20 PRINT "N (0-1000)";
30 INPUT N
40 IF N<>INT(ABS(N)) THEN 20
50 IF N>1000 THEN 20
60 LET T=1
70 LET F(1)=1
' Here FOR tests before its first pass, so 0 and 1 need no care.
100 FOR K=2 TO N
110 LET C=0
120 FOR I=1 TO T
130 LET P=K*F(I)+C
140 LET C=INT(P/1000000)
150 LET F(I)=P-1000000*C
160 NEXT I
170 IF C=0 THEN 200
180 LET T=T+1
190 LET F(T)=C
200 NEXT K
' Take each block apart. S, the sum of the digits so far, is 0 among leading zeros.
300 LET S=0
310 FOR I=T TO 1 STEP -1
320 LET P=F(I)
330 FOR K=1 TO 6
340 LET D=INT(P/100000)
350 LET P=10*(P-100000*D)
360 LET S=S+D
370 IF S=0 THEN 390
380 GOSUB 500
390 NEXT K
400 NEXT I
410 PRINT
420 GOTO 999
' A number is typed between blanks, so type the digit D as text.
500 ON D+1 GOTO 600,610,620,630,640,650,660,670,680,690
600 PRINT "0";
605 RETURN
610 PRINT "1";
615 RETURN
620 PRINT "2";
625 RETURN
630 PRINT "3";
635 RETURN
640 PRINT "4";
645 RETURN
650 PRINT "5";
655 RETURN
660 PRINT "6";
665 RETURN
670 PRINT "7";
675 RETURN
680 PRINT "8";
685 RETURN
690 PRINT "9";
695 RETURN
999 END
