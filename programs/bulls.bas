' Bulls and cows: find a secret of 4 different digits, 1 to 9, in 8 guesses.
' A bull is a digit in its right place. A cow is a right digit in a wrong place.
' ENTER alone goes through your clues again, and 0 gives up.
10 "A" R=0:INPUT "GAME (1-9999)? ";R
20 IF (R<1)+(R>9999)+(R<>INT R) GOTO 10
30 GOSUB 400
' A(1) to A(9) say where each digit stands in the secret S, or 0.
40 FOR Z=1 TO 9:A(Z)=0:NEXT Z:S=0,N=0:FOR Z=1 TO 4
50 GOSUB 400:IF A(X) GOTO 50
60 A(X)=Z,S=10S+X:NEXT Z:PAUSE "I HAVE 4 DIGITS, 1 TO 9"
70 INPUT "GUESS? ";Q:GOTO 100
80 IF N FOR Z=1 TO N:GOSUB 300:NEXT Z
90 GOTO 70
100 IF Q=0 GOTO 200
110 IF (Q<1234)+(Q>9876)+(Q<>INT Q) GOTO 190
' Take the guess apart from the right. J, K and L hold the digits already met.
120 T=Q,U=0,V=0,J=0,K=0,L=0,Z=4
130 W=INT .1T,X=T-10W,T=W:IF X*(X-J)*(X-K)*(X-L)=0 GOTO 190
140 L=K,K=J,J=X,U=U+(A(X)=Z),V=V+SGN A(X),Z=Z-1:IF Z GOTO 130
' Keep the guess, its bulls and its cows.
150 N=N+1,A(N+26)=Q,A(N+34)=U,A(N+42)=V-U
160 IF U=4 BEEP 3:PRINT USING "##";"CRACKED IN";N;"!":GOTO 40
170 Z=N:GOSUB 300:IF N<8 GOTO 70
180 GOTO 200
190 BEEP 1:PAUSE "4 DIFFERENT DIGITS, NO 0":GOTO 70
200 PRINT USING "#####";"IT WAS";S:GOTO 40
' Show clue Z.
300 T=A(Z+26),U=A(Z+34),V=A(Z+42)
310 PRINT USING "##";Z;")";USING "#####";T;" ";USING "##";U;" BULL";V;" COW":RETURN
' There is no RND. Step R round a cycle of 259200, and draw X from 1 to 9.
400 R=7141R+54773,R=R-259200*INT (R/259200),X=1+INT (R/28800):RETURN
