       IDENTIFICATION DIVISION.
       PROGRAM-ID. TESTCASE.
       PROCEDURE DIVISION.
           DISPLAY "HERE"
           .
           STOP RUN.
