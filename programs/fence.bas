' Fencing with cards, against the machine. The first to 3 touches wins.
'   ..>....<......  5: 1 3 5     you are >, the gap is 5, and you hold 1, 3 and 5
' Play a card to step forward that far, or its negative to step back.
' A card equal to the gap is a lunge. It touches, unless the other holds the same
' card and spends it to parry. To step off your end of the strip loses a touch.
10 "A" CLEAR:INPUT "GAME (1-9999)? ";R
20 IF (R<1)+(R>9999)+(R<>INT R) GOTO 10
30 Z=19:GOSUB 600
' You stand at P and hold A(19) to A(21). I stand at Q and hold A(22) to A(24).
' A(27) and A(28) are the score.
40 P=2,Q=13:FOR Z=19 TO 24:GOSUB 600:NEXT Z:PAUSE "EN GARDE!"
' Your turn. Between pictures, the cells of the strip serve as scratch.
100 FOR Z=1 TO 14:A$(Z)=".":NEXT Z:A$(P)=">",A$(Q)="<",O=Q-P
110 PRINT USING "###";A$;B$;C$;D$;E$;F$;G$;H$;I$;J$;K$;L$;M$;N$;O;":";USING "##";S;T;U
120 INPUT "CARD (- FOR BACK)? ";Y:GOTO 140
130 GOTO 110
140 IF Y>O PAUSE "THAT WOULD PASS ME":GOTO 100
150 A=ABS Y,Z=19:GOSUB 500:IF B=0 PAUSE "YOU HAVE NO SUCH CARD":GOTO 100
160 IF Y<O LET P=P+Y:GOTO 190
170 Z=22:GOSUB 500:IF B PAUSE "YOU LUNGE. I PARRY":GOTO 200
180 PAUSE "YOU LUNGE. TOUCHE!":Z=27:GOTO 400
190 IF P<1 PAUSE "YOU FALL OFF THE END":Z=28:GOTO 400
' My turn. I lunge whenever I can, and never look at your cards.
200 O=Q-P,A=O,Z=22:GOSUB 500:IF B=0 GOTO 230
210 Z=19:GOSUB 500:IF B PAUSE "I LUNGE. YOU PARRY":GOTO 100
220 PAUSE "I LUNGE. TOUCHE!":Z=28:GOTO 400
' Weigh each step E, and keep the best in Y. The gap D is good if it is out of
' reach, or if I keep a card to parry with. Ground is worth a little.
230 F=-99:FOR Z=22 TO 24:FOR C=-1 TO 1 STEP 2:E=CA(Z),D=O-E
240 G=E+9*((D>5)+(D=V)+(D=W)+(D=X)-(D=A(Z)))-50*(Q-E>14)
250 IF (D>0)*(G>F) LET F=G,Y=E
260 NEXT C:NEXT Z:A=ABS Y,Z=22:GOSUB 500:Q=Q-Y
270 IF Q>14 PAUSE "I FALL OFF THE END":Z=27:GOTO 400
280 IF Y PAUSE "I ADVANCE";A:GOTO 100
290 PAUSE "I RETREAT";A:GOTO 100
' A touch for the side whose score is A(Z).
400 BEEP 1:A(Z)=A(Z)+1,A=A(27),B=A(28):PRINT "YOU";A;", ME";B:IF A(Z)<3 GOTO 40
410 IF A>B BEEP 3:PRINT "YOU WIN. WELL FOUGHT!":END
420 PRINT "I WIN. SALUTE!":END
' If the hand that starts at A(Z) holds the card A, spend it and draw. B says so.
500 B=3
510 IF A(Z)<>A LET Z=Z+1,B=B-1:IF B GOTO 510
520 IF B=0 RETURN
' There is no RND. Step R round a cycle of 259200, and draw A(Z) from 1 to 5.
600 R=7141R+54773,R=R-259200*INT (R/259200),A(Z)=1+INT (R/51840):RETURN
