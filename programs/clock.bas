' A 24-hour clock that ticks every two seconds at real speed.
' The machine has no timer: the clock is the time that its own statements take.
' Change anything from line 100 on, and it will gain or lose.
10 "A" A$="0",B$="1",C$="2",D$="3",E$="4",F$="5",G$="6",H$="7",I$="8",J$="9"
20 K$=":0",L$=":1",M$=":2",N$=":3",O$=":4",P$=":5":USING "###########"
30 Q=-1:INPUT "HOUR (0-23)? ";Q
40 IF (Q<>INT ABS Q)+(Q>23) GOTO 30
50 R=-1:INPUT "MINUTE (0-59)? ";R
60 IF (R<>INT ABS R)+(R>59) GOTO 50
70 S=-1:INPUT "SECOND (0-59)? ";S
80 IF (S<>INT ABS S)+(S>59) GOTO 70
' T and U point at the tens and units of the second. V$ and W$ spell the minute.
90 X=INT .1S,T=X+11,U=S-10X+1:GOTO 130
' Y is worked out only to use up time: a little at each tick, the rest each minute.
100 PAUSE Q;V$;W$;A$(T);A$(U):U=U+2,Y=U+U:IF U<11 GOTO 100
110 U=U-10,T=T+1:IF T<17 GOTO 100
120 T=11,R=R+1,Y=TTT/U/U/U/U:IF R=60 LET R=0,Q=(Q+1)*(Q<23)
130 X=INT .1R,V$=A$(X+11),W$=A$(R-10X+1):GOTO 100
