cases:
  - id: end-marker-missing-before-a-function
    title: A program that precedes another unit needs its marker
    rules: [end-marker/when-required]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      PROCEDURE DIVISION.
      DISPLAY "MAIN"
      STOP RUN.
      IDENTIFICATION DIVISION.
      FUNCTION-ID. TWICE.
      DATA DIVISION.
      LINKAGE SECTION.
      01 N PIC 9(4).
      01 R PIC 9(4).
      PROCEDURE DIVISION USING N RETURNING R.
      COMPUTE R = 2 * N.
      END FUNCTION TWICE.
    expect:
      violation:
        text: "STOP RUN.\nIDENTIFICATION DIVISION."
        repair: "STOP RUN.\nEND PROGRAM MAIN.\nIDENTIFICATION DIVISION."

  - id: end-marker-missing-in-a-container
    title: A program that contains another needs its marker
    rules: [end-marker/when-required]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      PROCEDURE DIVISION.
      CALL "SUB"
      STOP RUN.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB".
      END PROGRAM SUB.
    expect:
      violation:
        text: END PROGRAM SUB.
        repair: "END PROGRAM SUB.\nEND PROGRAM MAIN."

  - id: end-marker-names-another-program
    title: END PROGRAM must name its program
    rules: [end-marker/program-name]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      PROCEDURE DIVISION.
      DISPLAY "MAIN"
      STOP RUN.
      END PROGRAM NOBODY.
    expect:
      violation:
        text: END PROGRAM NOBODY
        repair: END PROGRAM MAIN

  - id: end-markers-cross
    title: The inner program must end first
    rules: [end-marker/inner-program-first]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      PROCEDURE DIVISION.
      CALL "SUB"
      STOP RUN.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB.
      PROCEDURE DIVISION.
      DISPLAY "SUB".
      END PROGRAM MAIN.
      END PROGRAM SUB.
    expect:
      violation:
        text: "END PROGRAM MAIN.\nEND PROGRAM SUB."
        repair: "END PROGRAM SUB.\nEND PROGRAM MAIN."

  - id: end-marker-of-the-wrong-kind
    title: A function does not end with END PROGRAM
    rules: [end-marker/format]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      PROCEDURE DIVISION.
      DISPLAY "MAIN"
      STOP RUN.
      END PROGRAM MAIN.
      IDENTIFICATION DIVISION.
      FUNCTION-ID. TWICE.
      DATA DIVISION.
      LINKAGE SECTION.
      01 N PIC 9(4).
      01 R PIC 9(4).
      PROCEDURE DIVISION USING N RETURNING R.
      COMPUTE R = 2 * N.
      END PROGRAM TWICE.
    expect:
      violation:
        text: END PROGRAM TWICE
        repair: END FUNCTION TWICE

  - id: end-marker-names-another-function
    title: END FUNCTION must name its function
    rules: [end-marker/function-name]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      PROCEDURE DIVISION.
      DISPLAY "MAIN"
      STOP RUN.
      END PROGRAM MAIN.
      IDENTIFICATION DIVISION.
      FUNCTION-ID. TWICE.
      DATA DIVISION.
      LINKAGE SECTION.
      01 N PIC 9(4).
      01 R PIC 9(4).
      PROCEDURE DIVISION USING N RETURNING R.
      COMPUTE R = 2 * N.
      END FUNCTION NOBODY.
    expect:
      violation:
        text: FUNCTION NOBODY
        repair: FUNCTION TWICE

  - id: end-marker-names-another-program-prototype
    title: END PROGRAM must name its prototype
    rules: [end-marker/program-prototype-name]
    source: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. SUB IS PROTOTYPE.
      PROCEDURE DIVISION.
      END PROGRAM NOBODY.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      PROCEDURE DIVISION.
      DISPLAY "MAIN"
      STOP RUN.
      END PROGRAM MAIN.
    expect:
      violation:
        text: PROGRAM NOBODY
        repair: PROGRAM SUB

  - id: end-marker-names-another-function-prototype
    title: END FUNCTION must name its prototype
    rules: [end-marker/function-prototype-name]
    source: |
      IDENTIFICATION DIVISION.
      FUNCTION-ID. F IS PROTOTYPE.
      DATA DIVISION.
      LINKAGE SECTION.
      01 R PIC X.
      PROCEDURE DIVISION RETURNING R.
      END FUNCTION NOBODY.
      IDENTIFICATION DIVISION.
      PROGRAM-ID. MAIN.
      PROCEDURE DIVISION.
      DISPLAY "MAIN"
      STOP RUN.
      END PROGRAM MAIN.
    expect:
      violation:
        text: FUNCTION NOBODY
        repair: FUNCTION F

  - id: end-marker-ends-the-unit
    title: Control does not run on into the next unit
    rules: [end-marker/ends-unit]
    procedure: |
      CALL "SUB"
      DISPLAY "BACK"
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
        BACK
