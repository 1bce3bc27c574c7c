' Every digit of N!, in blocks of 7 from the top.
' Read the digits after each point: 0.0024329 0.0200817 0.6640000 is 20!.
' Steps are blocks, 8 to one, so even the line numbers are short.
' Memory ends at 543!. More memory is safe to 1000!, where a product fills a cell.
1 "A" INPUT "N=";A:IF A=INT ABS A LET B=6,F=1:GOTO 3
2 GOTO 1
' Multiply the blocks A(6) to A(B), lowest first, by A. C is the carry.
3 IF A>1 LET C=0:FOR D=6 TO B:E=AA(D)+C,C=INT (E/[E]7),A(D)=E-[E]7C:NEXT D:A=A-1,A(B+1)=C,B=B+SGN C:GOTO 3
' As a fraction, a block keeps its leading zeros.
4 FOR D=B TO 6 STEP -1:PRINT USING "##.#######";A(D)/[E]7:NEXT D
