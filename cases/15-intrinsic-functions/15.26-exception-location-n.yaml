cases:
  - id: function-exception-location-n-argument-count
    title: EXCEPTION-LOCATION-N with an argument is a violation
    rules: [function-exception-location-n/format]
    data: |
      01 WIDE-RESULT PIC N(40).
    procedure: |
      MOVE FUNCTION EXCEPTION-LOCATION-N (1) TO WIDE-RESULT
    expect:
      violation:
        text: FUNCTION EXCEPTION-LOCATION-N (1)
        repair: FUNCTION EXCEPTION-LOCATION-N

  - id: function-exception-location-n-not-asked-for
    title: Without LOCATION, EXCEPTION-LOCATION-N is one space or else the saved location
    rules: [function-exception-location-n/location-not-saved]
    directives: |
      >>TURN EC-USER-OTHER CHECKING ON
    data: |
      01 HEAD PIC X(9).
    procedure: |
      RAISE EXCEPTION EC-USER-OTHER
      MOVE FUNCTION DISPLAY-OF (FUNCTION EXCEPTION-LOCATION-N)
          TO HEAD
      DISPLAY "[" HEAD "]"
      IF FUNCTION LENGTH (FUNCTION EXCEPTION-LOCATION-N) = 1
          DISPLAY "ONE CHARACTER"
      END-IF
    expect:
      one-of:
        - |
          [         ]
          ONE CHARACTER
        - |
          [TESTCASE;]

  - id: function-exception-location-n-no-exception
    title: Before any exception, EXCEPTION-LOCATION-N is one space
    rules: [function-exception-location-n/no-exception]
    directives: |
      >>TURN EC-USER-OTHER CHECKING ON WITH LOCATION
    procedure: |
      DISPLAY "[" FUNCTION DISPLAY-OF (FUNCTION EXCEPTION-LOCATION-N) "]"
    expect:
      stdout: |
        [ ]

  - id: function-exception-location-n-paragraph-of-section
    title: EXCEPTION-LOCATION-N names the paragraph and its section, as they were written
    rules: [function-exception-location-n/location-string]
    source: |
      >>TURN EC-USER-OTHER CHECKING ON WITH LOCATION
      IDENTIFICATION DIVISION.
      PROGRAM-ID. Locator.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 HEAD PIC X(34).
      PROCEDURE DIVISION.
      Main-Part SECTION.
      First-Step.
          RAISE EXCEPTION EC-USER-OTHER
          MOVE FUNCTION DISPLAY-OF (FUNCTION EXCEPTION-LOCATION-N) TO HEAD
          DISPLAY "[" HEAD "]"
          STOP RUN.
    expect:
      stdout: |
        [Locator; First-Step OF Main-Part; ]

  - id: function-exception-location-n-paragraph
    title: EXCEPTION-LOCATION-N names the paragraph, where there are no sections
    rules: [function-exception-location-n/location-string]
    source: |
      >>TURN EC-USER-OTHER CHECKING ON WITH LOCATION
      IDENTIFICATION DIVISION.
      PROGRAM-ID. Locator.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 HEAD PIC X(21).
      PROCEDURE DIVISION.
      First-Step.
          RAISE EXCEPTION EC-USER-OTHER
          MOVE FUNCTION DISPLAY-OF (FUNCTION EXCEPTION-LOCATION-N) TO HEAD
          DISPLAY "[" HEAD "]"
          STOP RUN.
    expect:
      stdout: |
        [Locator; First-Step; ]

  - id: function-exception-location-n-section
    title: EXCEPTION-LOCATION-N names the section, where there is no paragraph
    rules: [function-exception-location-n/location-string]
    source: |
      >>TURN EC-USER-OTHER CHECKING ON WITH LOCATION
      IDENTIFICATION DIVISION.
      PROGRAM-ID. Locator.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 HEAD PIC X(20).
      PROCEDURE DIVISION.
      Main-Part SECTION.
          RAISE EXCEPTION EC-USER-OTHER
          MOVE FUNCTION DISPLAY-OF (FUNCTION EXCEPTION-LOCATION-N) TO HEAD
          DISPLAY "[" HEAD "]"
          STOP RUN.
    expect:
      stdout: |
        [Locator; Main-Part; ]

  - id: function-exception-location-n-no-procedure
    title: EXCEPTION-LOCATION-N names the program alone, where there is no procedure-name
    rules: [function-exception-location-n/location-string]
    source: |
      >>TURN EC-USER-OTHER CHECKING ON WITH LOCATION
      IDENTIFICATION DIVISION.
      PROGRAM-ID. Locator.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 HEAD PIC X(11).
      PROCEDURE DIVISION.
          RAISE EXCEPTION EC-USER-OTHER
          MOVE FUNCTION DISPLAY-OF (FUNCTION EXCEPTION-LOCATION-N) TO HEAD
          DISPLAY "[" HEAD "]"
          STOP RUN.
    expect:
      stdout: |
        [Locator; ; ]
