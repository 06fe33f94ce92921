cases:
  - id: call-arguments-go-by-position
    title: Arguments meet parameters by position, whatever their names
    rules: [14.8.4.3 GR2, 14.8.4.3 GR3.f, 14.1.3 GR2, 14.1.3 GR11, 14.5.1 P1]
    data: |
      01 A PIC 9 VALUE 1.
      01 B PIC 9 VALUE 2.
    procedure: |
      CALL "SUB" USING A B
      DISPLAY "BACK"
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 A PIC 9.
      01 B PIC 9.
      PROCEDURE DIVISION USING B A.
      DISPLAY "A=" A " B=" B.
      END PROGRAM SUB.
    expect:
      stdout: |
        A=2 B=1
        BACK

  - id: call-identifies-operands-first
    title: A subscript that the called program changes moves neither argument nor result
    rules: [14.8.4.3 GR3.a, 14.8.4.3 GR4, 14.5.5 P1, 14.5.5 P2]
    data: |
      01 I PIC 9 VALUE 1.
      01 T VALUE "....".
         05 E PIC X OCCURS 4.
    procedure: |
      CALL "SUB" USING I E (I) RETURNING E (I + 1)
      DISPLAY T
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 J PIC 9.
      01 L PIC X.
      01 R PIC X.
      PROCEDURE DIVISION USING J L RETURNING R.
      MOVE 3 TO J
      MOVE "A" TO L
      MOVE "R" TO R.
      END PROGRAM SUB.
    expect:
      stdout: |
        AR..

  - id: call-not-made-after-a-bad-subscript
    title: An exception in an argument goes to the declarative, not to the phrase
    rules: [14.8.4.3 GR3.a, 14.8.4.3 GR3.g]
    directives: |
      >>TURN EC-BOUND-SUBSCRIPT CHECKING ON
    data: |
      01 I PIC 9 VALUE 3.
      01 T VALUE "ABCDEF".
         05 E PIC X(3) OCCURS 2.
    declaratives: |
      HANDLER SECTION.
      USE AFTER EXCEPTION CONDITION EC-BOUND-SUBSCRIPT.
      DISPLAY "RAISED"
      STOP RUN.
    procedure: |
      CALL "SUB" USING E (I)
          ON EXCEPTION DISPLAY "PHRASE"
      END-CALL
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION USING L.
      DISPLAY L.
      END PROGRAM SUB.
    expect:
      stdout: |
        RAISED

  - id: call-by-identifier
    title: The content of an identifier names the program, each time anew
    rules: [14.8.4.3 GR3.b]
    data: |
      01 A PIC X(3).
    procedure: |
      MOVE "SUB" TO A
      PERFORM 2 TIMES
          CALL A
          MOVE "TWO" TO A
      END-PERFORM
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB".
      END PROGRAM SUB.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. TWO.
      PROCEDURE DIVISION.
      DISPLAY "TWO".
      END PROGRAM TWO.
    expect:
      stdout: |
        SUB
        TWO

  - id: call-by-national-name
    title: A national literal or item names a program
    rules: [14.8.4.2 SR1, 14.8.4.2 SR2, 14.8.4.3 GR3.b]
    requires: [national-devices]
    data: |
      01 A PIC N(3) VALUE N"SUB".
    procedure: |
      CALL N"SUB"
      CALL A
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB".
      END PROGRAM SUB.
    expect:
      stdout: |
        SUB
        SUB

  - id: call-by-prototype-name
    title: A prototype alone names the program
    rules: [14.8.4.3 GR3.b, 14.8.4.3 GR7, 14.8.4.1 GF, 10.5.3 GR1, 12.2.7.3 GR10.b, 14.1.2 SR4, 13.6.2 SR1]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB IS PROTOTYPE.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION USING L.
      END PROGRAM SUB.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY. PROGRAM SUB.
      PROCEDURE DIVISION.
      CALL SUB USING "XY"
      STOP RUN.
      END PROGRAM MAIN.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION USING L.
      INSPECT L REPLACING ALL SPACE BY "."
      DISPLAY L.
      END PROGRAM SUB.
    expect:
      stdout: |
        XY.

  - id: call-name-as-prototype
    title: With AS, the literal names the program and the prototype describes it
    rules: [14.8.4.3 GR3.b, 14.8.4.3 GR7]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SHAPE IS PROTOTYPE.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9(3).
      PROCEDURE DIVISION USING BY VALUE L.
      END PROGRAM SHAPE.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      ENVIRONMENT DIVISION.
      CONFIGURATION SECTION.
      REPOSITORY. PROGRAM SHAPE.
      PROCEDURE DIVISION.
      CALL "SUB" AS SHAPE USING 2 + 3
      STOP RUN.
      END PROGRAM MAIN.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9(3).
      PROCEDURE DIVISION USING BY VALUE L.
      DISPLAY L.
      END PROGRAM SUB.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SHAPE.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC 9(3).
      PROCEDURE DIVISION USING BY VALUE L.
      DISPLAY "SHAPE".
      END PROGRAM SHAPE.
    expect:
      stdout: |
        005

  - id: call-missing-program-on-exception
    title: A program that cannot be found takes ON EXCEPTION
    rules: [14.8.4.3 GR3.b, 14.8.4.3 GR3.g]
    data: |
      01 A PIC X(7) VALUE "NOWHERE".
    procedure: |
      CALL A
          ON EXCEPTION DISPLAY "EXCEPTION" END-DISPLAY
          NOT ON EXCEPTION DISPLAY "CALLED"
      END-CALL
    expect:
      stdout: |
        EXCEPTION

  - id: call-missing-program-on-overflow
    title: A program that cannot be found takes ON OVERFLOW
    rules: [14.8.4.3 GR3.g, 14.8.4.1 GF]
    data: |
      01 A PIC X(7) VALUE "NOWHERE".
    procedure: |
      CALL A ON OVERFLOW DISPLAY "OVERFLOW" END-CALL
    expect:
      stdout: |
        OVERFLOW

  - id: call-missing-program-declarative
    title: Without the phrase, EC-PROGRAM-NOT-FOUND goes to its declarative
    rules: [14.8.4.3 GR3.b, 14.8.4.3 GR3.g]
    directives: |
      >>TURN EC-PROGRAM-NOT-FOUND CHECKING ON
    data: |
      01 A PIC X(7) VALUE "NOWHERE".
    declaratives: |
      HANDLER SECTION.
      USE AFTER EXCEPTION CONDITION EC-PROGRAM-NOT-FOUND.
      DISPLAY "RAISED"
      STOP RUN.
    procedure: |
      CALL A NOT ON EXCEPTION DISPLAY "CALLED" END-CALL
    expect:
      stdout: |
        RAISED

  - id: call-phrase-comes-before-declarative
    title: With the phrase, no declarative runs
    rules: [14.8.4.3 GR3.g]
    directives: |
      >>TURN EC-PROGRAM-NOT-FOUND CHECKING ON
    data: |
      01 A PIC X(7) VALUE "NOWHERE".
    declaratives: |
      HANDLER SECTION.
      USE AFTER EXCEPTION CONDITION EC-PROGRAM-NOT-FOUND.
      DISPLAY "RAISED"
      STOP RUN.
    procedure: |
      CALL A
          ON EXCEPTION DISPLAY "EXCEPTION" END-DISPLAY
          NOT ON EXCEPTION DISPLAY "CALLED"
      END-CALL
    expect:
      stdout: |
        EXCEPTION

  - id: call-zero-length-name
    title: A zero-length item names no program
    rules: [14.8.4.3 GR3.b]
    data: |
      01 N PIC 9 VALUE 3.
      01 A.
         05 PIC X OCCURS 0 TO 3 DEPENDING ON N.
    procedure: |
      MOVE "SUB" TO A
      MOVE 0 TO N
      CALL A
          ON EXCEPTION DISPLAY "EXCEPTION" END-DISPLAY
          NOT ON EXCEPTION DISPLAY "CALLED"
      END-CALL
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB".
      END PROGRAM SUB.
    expect:
      stdout: |
        EXCEPTION

  - id: call-success-takes-not-on-exception
    title: After a return, NOT ON EXCEPTION runs
    rules: [14.8.4.3 GR3.h]
    procedure: |
      CALL "SUB"
          ON EXCEPTION DISPLAY "EXCEPTION" END-DISPLAY
          NOT ON EXCEPTION DISPLAY "CALLED"
      END-CALL
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB".
      END PROGRAM SUB.
    expect:
      stdout: |
        SUB
        CALLED

  - id: call-propagated-condition-skips-the-phrase
    title: A condition that the called program raises goes to a declarative
    rules: [14.8.4.3 GR3.h, 14.1.3 GR12, 14.1.1 GF]
    directives: |
      >>TURN EC-USER-OOPS CHECKING ON
    declaratives: |
      HANDLER SECTION.
      USE AFTER EXCEPTION CONDITION EC-USER-OOPS.
      DISPLAY "RAISED"
      STOP RUN.
    procedure: |
      CALL "SUB"
          ON EXCEPTION DISPLAY "EXCEPTION" END-DISPLAY
          NOT ON EXCEPTION DISPLAY "CALLED"
      END-CALL
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION RAISING EC-USER-OOPS.
      GOBACK RAISING EXCEPTION EC-USER-OOPS.
      END PROGRAM SUB.
    expect:
      stdout: |
        RAISED

  - id: call-length-mismatch-is-raised
    title: With checking on both sides, a mismatch keeps the program from being called
    rules: [14.8.4.3 GR3.d, 14.7 P2, 14.7.1.2.1 R5]
    directives: |
      >>TURN EC-PROGRAM-ARG-MISMATCH CHECKING ON
    data: |
      01 A PIC X(5) VALUE "ABCDE".
      01 WHOM PIC X(3) VALUE "SUB".
    declaratives: |
      HANDLER SECTION.
      USE AFTER EXCEPTION CONDITION EC-PROGRAM-ARG-MISMATCH.
      DISPLAY "RAISED"
      STOP RUN.
    procedure: |
      CALL WHOM USING A
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L PIC X(3).
      PROCEDURE DIVISION USING L.
      DISPLAY L.
      END PROGRAM SUB.
    expect:
      stdout: |
        RAISED

  - id: call-active-program-is-refused
    title: Calling an active program that is not recursive raises EC-PROGRAM-RECURSIVE-CALL
    rules: [14.8.4.3 GR3.e]
    directives: |
      >>TURN EC-PROGRAM-RECURSIVE-CALL CHECKING ON
    procedure: |
      CALL "SUB"
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB"
      CALL "TWO".
      END PROGRAM SUB.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. TWO.
      PROCEDURE DIVISION.
      DECLARATIVES.
      HANDLER SECTION.
      USE AFTER EXCEPTION CONDITION EC-PROGRAM-RECURSIVE-CALL.
      DISPLAY "RAISED"
      STOP RUN.
      END DECLARATIVES.
      WORK SECTION.
      CALL "SUB".
      END PROGRAM TWO.
    expect:
      stdout: |
        SUB
        RAISED

  - id: call-active-program-is-not-entered
    title: An active program that is not recursive is not entered again
    rules: [11.9.3 GR4, 8.6.5 P5, 14.5.2.1.1 P4]
    requires: [abnormal-termination]
    directives: |
      >>TURN EC-PROGRAM-RECURSIVE-CALL CHECKING ON
    procedure: |
      CALL "SUB"
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB"
      CALL "TWO".
      END PROGRAM SUB.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. TWO.
      PROCEDURE DIVISION.
      CALL "SUB".
      END PROGRAM TWO.
    expect:
      abnormal: EC-PROGRAM-RECURSIVE-CALL
      twin: { text: CALL "SUB"., repair: CONTINUE. }
      stdout: |
        SUB

  - id: call-manner-carries-on
    title: In format 2, BY CONTENT and BY REFERENCE hold until the next
    rules: [14.8.4.3 GR5, 14.1.3 GR8, 14.1.3 GR9]
    data: |
      01 A PIC X VALUE "A".
      01 B PIC X VALUE "B".
      01 C PIC X VALUE "C".
      01 D PIC X VALUE "D".
      01 E PIC X VALUE "E".
    procedure: |
      CALL "SUB" USING A BY CONTENT B C BY REFERENCE D E
      DISPLAY A B C D E
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 V PIC X.
      01 W PIC X.
      01 X PIC X.
      01 Y PIC X.
      01 Z PIC X.
      PROCEDURE DIVISION USING V W X Y Z.
      MOVE "*" TO V W X Y Z.
      END PROGRAM SUB.
    expect:
      stdout: |
        *BC**

  - id: call-null-pointer
    title: A null program-pointer raises EC-PROGRAM-PTR-NULL
    rules: [14.8.4.3 GR3.b]
    directives: |
      >>TURN EC-PROGRAM-PTR-NULL CHECKING ON
    data: |
      01 P USAGE PROGRAM-POINTER.
    declaratives: |
      HANDLER SECTION.
      USE AFTER EXCEPTION CONDITION EC-PROGRAM-PTR-NULL.
      DISPLAY "RAISED"
      STOP RUN.
    procedure: |
      SET P TO NULL
      CALL P
    expect:
      stdout: |
        RAISED

  - id: call-passes-an-address
    title: An address-identifier is an argument, and is only sent
    rules: [14.8.4.2 SR3, 14.8.4.2 SR4]
    data: |
      01 A PIC X(3) VALUE "ABC".
    procedure: |
      CALL "SUB" AS NESTED USING ADDRESS OF A
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      DATA DIVISION.
      LINKAGE SECTION.
      01 L USAGE POINTER.
      01 B PIC X(3) BASED.
      PROCEDURE DIVISION USING L.
      SET ADDRESS OF B TO L
      DISPLAY B.
      END PROGRAM SUB.
    expect:
      stdout: |
        ABC
