cases:
  - id: choice-case-function-mapping
    title: The case of letters beyond A to Z
    rules: [implementor-defined/case-function-mapping]
    procedure: |
      IF FUNCTION UPPER-CASE (N"é") = N"É"
          DISPLAY "YES" ELSE DISPLAY "NO" END-IF
    expect:
      probe: Does UPPER-CASE give the capital of a national letter with an accent?

  - id: choice-special-character-codes
    title: The codes of the editing characters
    rules: [implementor-defined/special-character-codes]
    data: |
      01 SYMBOLS PIC X(8) VALUE "0+-*/,.$".
      01 I PIC 9.
      01 SHOWN PIC Z(5)9.
    procedure: |
      PERFORM VARYING I FROM 1 BY 1 UNTIL I > 8
          COMPUTE SHOWN = FUNCTION ORD (SYMBOLS (I:1)) - 1
          DISPLAY SYMBOLS (I:1) SHOWN
      END-PERFORM
    expect:
      probe: Which codes do they have, in decimal?

  - id: choice-formatted-time-accuracy
    title: The accuracy of FORMATTED-CURRENT-DATE
    rules: [implementor-defined/formatted-time-accuracy]
    data: |
      01 FRACTION PIC X(6).
    procedure: |
      MOVE FUNCTION FORMATTED-CURRENT-DATE
          ("YYYY-DDDThh:mm:ss.sssssssss") (22:6) TO FRACTION
      IF FRACTION = ZEROS
          DISPLAY "NO" ELSE DISPLAY "YES" END-IF
    expect:
      probe: Is the time finer than a millisecond?

  - id: choice-seconds-past-midnight-precision
    title: The precision of SECONDS-PAST-MIDNIGHT
    rules: [implementor-defined/seconds-past-midnight-precision]
    data: |
      01 NOW PIC 9(5)V9(9).
    procedure: |
      COMPUTE NOW = FUNCTION SECONDS-PAST-MIDNIGHT
      IF NOW (9:6) = ZEROS
          DISPLAY "NO" ELSE DISPLAY "YES" END-IF
    expect:
      probe: Is the time finer than a millisecond?

  - id: choice-time-fraction-digits
    title: The decimal places of a time format
    rules: [implementor-defined/time-fraction-digits]
    procedure: |
      DISPLAY FUNCTION FORMATTED-TIME ("hh:mm:ss.ssssssssssss"
          1.123456789012)
    expect:
      probe: What does a format with twelve places give?

  - id: choice-module-name-form
    title: The form of a name from MODULE-NAME
    rules: [implementor-defined/module-name-form]
    procedure: |
      CALL "Outside"
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. Inside AS "Outside".
      PROCEDURE DIVISION.
          DISPLAY FUNCTION MODULE-NAME (CURRENT)
          GOBACK.
      END PROGRAM Inside.
    expect:
      probe: How is a program named whose source says Inside AS "Outside"?

  - id: choice-module-name-length
    title: The length of the result of MODULE-NAME
    rules: [implementor-defined/module-name-fixed-length]
    data: |
      01 SHOWN PIC Z(5)9.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (FUNCTION MODULE-NAME
          (CURRENT))
      DISPLAY SHOWN
    expect:
      probe: How long is the result for a name of eight characters?

  - id: choice-module-name-nested-activator
    title: MODULE-NAME of a contained program that called
    rules: [implementor-defined/module-name-nested-activator]
    procedure: |
      CALL "INNER"
    contained: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. INNER.
      PROCEDURE DIVISION.
          CALL "CALLED"
          GOBACK.
      END PROGRAM INNER.
    units: |
      IDENTIFICATION DIVISION.
      PROGRAM-ID. CALLED.
      PROCEDURE DIVISION.
          DISPLAY FUNCTION MODULE-NAME (ACTIVATING)
          GOBACK.
      END PROGRAM CALLED.
    expect:
      probe: Which is named, the contained program INNER or the outermost one?

  - id: choice-smallest-algebraic-usages
    title: SMALLEST-ALGEBRAIC of a floating-point item
    rules: [implementor-defined/smallest-algebraic-usages]
    data: |
      01 ITEM USAGE FLOAT-SHORT.
      01 SHOWN PIC +9.9E+999.
    procedure: |
      COMPUTE SHOWN = FUNCTION SMALLEST-ALGEBRAIC (ITEM)
      DISPLAY SHOWN
    expect:
      probe: What does it give for FLOAT-SHORT under native arithmetic?

  - id: choice-case-mapping-of-words
    title: The case of extended letters in words
    rules: [implementor-defined/case-mapping]
    data: |
      01 café PIC X(3) VALUE "YES".
    procedure: |
      DISPLAY CAFÉ
    expect:
      probe: Is a word with a small letter with an accent found by its capital?

  - id: choice-compile-time-arithmetic
    title: The precision of compile-time arithmetic
    rules: [implementor-defined/compile-time-arithmetic]
    procedure: |
      >>IF 1 / 3 * 3 = 1
      DISPLAY "YES"
      >>ELSE
      DISPLAY "NO"
      >>END-IF
    expect:
      probe: Does 1 / 3 * 3 equal 1?
