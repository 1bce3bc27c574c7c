' The prime factors of a number of up to 10 digits, with their powers.
10 "A" N=0:INPUT "NUMBER? ";N
20 IF (N<2)+(N>=[E]10)+(N<>INT N) PAUSE "WHOLE, 2 TO 9999999999":GOTO 10
30 M=N:USING "###########":D=2:GOSUB 100:D=3:GOSUB 100
' Every other prime is next to a multiple of 6: try 5, 7, 11, 13, 17, ...
40 D=5,S=2
50 IF DD>N GOTO 80
60 IF N=D*INT (N/D) GOSUB 100
70 D=D+S,S=6-S:GOTO 50
' What has no factor up to its root is prime.
80 IF N=M PRINT N;" IS PRIME":END
90 IF N>1 PRINT N;" "
95 END
' Divide D out of N as often as it goes, and show it. A prime is not its own factor.
100 P=0:IF D=M RETURN
110 IF N=D*INT (N/D) LET N=N/D,P=P+1:GOTO 110
120 IF P=1 PRINT D;" "
130 IF P>1 PRINT D;" ^";USING "###";P:USING "###########"
140 RETURN
