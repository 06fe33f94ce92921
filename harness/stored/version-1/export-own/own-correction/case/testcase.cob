       IDENTIFICATION DIVISION.
       PROGRAM-ID. TESTCASE.
       PROCEDURE DIVISION.
           DISPLAY "A" "B"
           .
           DISPLAY "*END OF CASE*"
           STOP RUN.
