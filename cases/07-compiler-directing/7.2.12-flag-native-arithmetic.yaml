cases:
  - id: flag-native-arithmetic-on
    title: Under standard arithmetic, an operand that forces native arithmetic is flagged
    rules: [flag-native-arithmetic-directive/mechanism, flag-native-arithmetic-directive/on]
    directives: |
      >>FLAG-NATIVE-ARITHMETIC ON
    options: ARITHMETIC IS STANDARD
    data: |
      01 SIZED USAGE BINARY-LONG VALUE 1.
      01 PLAIN PIC 9 VALUE 1.
    procedure: |
      ADD SIZED TO PLAIN
    expect:
      flagged:
        as: directive
        text: ADD SIZED
        repair: ADD 1

  - id: flag-native-arithmetic-off
    title: OFF ends the flagging
    rules: [flag-native-arithmetic-directive/off, flag-native-arithmetic-directive/on]
    directives: |
      >>FLAG-NATIVE-ARITHMETIC ON
    options: ARITHMETIC IS STANDARD
    data: |
      01 SIZED USAGE BINARY-LONG VALUE 1.
      01 PLAIN PIC 9 VALUE 1.
    procedure: |
      ADD SIZED TO PLAIN
    expect:
      flagged:
        as: directive
        text: ADD SIZED
        repair: |-
          >>FLAG-NATIVE-ARITHMETIC OFF
          ADD SIZED

  - id: flag-native-arithmetic-starts-off
    title: Without the directive nothing is flagged
    rules: [flag-native-arithmetic-directive/default, flag-native-arithmetic-directive/on]
    options: ARITHMETIC IS STANDARD
    data: |
      01 SIZED USAGE BINARY-LONG VALUE 1.
      01 PLAIN PIC 9 VALUE 1.
    procedure: |
      >>FLAG-NATIVE-ARITHMETIC ON
      ADD SIZED TO PLAIN
    expect:
      flagged:
        as: directive
        text: |-
          >>FLAG-NATIVE-ARITHMETIC ON
          ADD SIZED
        repair: ADD SIZED

  - id: flag-native-arithmetic-needs-standard-arithmetic
    title: Under native arithmetic nothing is flagged
    rules: [flag-native-arithmetic-directive/native-mode, flag-native-arithmetic-directive/on]
    source: |
      >>FLAG-NATIVE-ARITHMETIC ON
      IDENTIFICATION DIVISION.
      PROGRAM-ID. TESTCASE.
      OPTIONS. ARITHMETIC IS STANDARD.
      DATA DIVISION. WORKING-STORAGE SECTION. 01 SIZED USAGE BINARY-LONG VALUE 1.
      PROCEDURE DIVISION. ADD 1 TO SIZED.
    expect:
      flagged:
        as: directive
        text: |-
          STANDARD.
          DATA DIVISION. WORKING-STORAGE SECTION. 01 SIZED USAGE BINARY-LONG VALUE 1.
          PROCEDURE DIVISION. ADD
        repair: |-
          NATIVE.
          DATA DIVISION. WORKING-STORAGE SECTION. 01 SIZED USAGE BINARY-LONG VALUE 1.
          PROCEDURE DIVISION. ADD
