cases:
  - id: continue-after-needs-2023
    title: CONTINUE AFTER needs COBOL 2023
    rules: [continue/format]
    procedure: |
      CONTINUE AFTER 0 SECONDS
      DISPLAY "NEXT"
    expect:
      violation: { text: 'CONTINUE AFTER 0 SECONDS', repair: 'CONTINUE' }
    changed:
      2023:
        stdout: |
          NEXT

  - id: continue-after-pauses
    title: CONTINUE AFTER pauses for the value of its expression
    rules: [continue/after]
    data: |
      01 STAMP.
         05 HH PIC 99.
         05 MM PIC 99.
         05 SS PIC 99V99.
      01 BEGAN PIC 9(5)V99.
      01 SPENT PIC S9(6)V99.
      01 N PIC S9 VALUE 3.
    procedure: |
      ACCEPT STAMP FROM TIME
      COMPUTE BEGAN = HH * 3600 + MM * 60 + SS
      CONTINUE AFTER N - 2 SECONDS
      ACCEPT STAMP FROM TIME
      COMPUTE SPENT = HH * 3600 + MM * 60 + SS - BEGAN
      IF SPENT < 0 ADD 86400 TO SPENT END-IF
      IF SPENT > 0.9 DISPLAY "YES" ELSE DISPLAY "NO" END-IF
    expect:
      stdout: |
        YES

  - id: continue-after-negative-time
    title: A negative time makes no pause, and without checking runs no declarative
    rules: [continue/negative-time-is-zero, continue/negative-time-unchecked]
    data: |
      01 STAMP.
         05 HH PIC 99.
         05 MM PIC 99.
         05 SS PIC 99V99.
      01 BEGAN PIC 9(5)V99.
      01 SPENT PIC S9(6)V99.
      01 N PIC S9 VALUE -9.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-CONTINUE-LESS-THAN-ZERO.
          DISPLAY "RAISED".
    procedure: |
      ACCEPT STAMP FROM TIME
      COMPUTE BEGAN = HH * 3600 + MM * 60 + SS
      CONTINUE AFTER N SECONDS
      ACCEPT STAMP FROM TIME
      COMPUTE SPENT = HH * 3600 + MM * 60 + SS - BEGAN
      IF SPENT < 0 ADD 86400 TO SPENT END-IF
      IF SPENT < 8 DISPLAY "YES" ELSE DISPLAY "NO" END-IF
    expect:
      stdout: |
        YES

  - id: continue-after-negative-time-checked
    title: A negative time raises a non-fatal condition, and zero does not
    rules: [continue/negative-time-checked]
    directives: |
      >>TURN EC-CONTINUE-LESS-THAN-ZERO CHECKING ON
    data: |
      01 N PIC S9 VALUE 0.
    declaratives: |
      HANDLER SECTION.
          USE AFTER EXCEPTION CONDITION EC-CONTINUE-LESS-THAN-ZERO.
          DISPLAY "RAISED".
    procedure: |
      CONTINUE AFTER N SECONDS
      DISPLAY "ZERO"
      CONTINUE AFTER N - 1 SECONDS
      DISPLAY "NEGATIVE"
    expect:
      stdout: |
        ZERO
        RAISED
        NEGATIVE

  - id: continue-after-needs-a-number
    title: The time must be an arithmetic expression
    rules: [continue/format]
    since: 2023
    data: |
      01 T PIC X VALUE "0".
      01 N PIC 9 VALUE 0.
    procedure: |
      CONTINUE AFTER T SECONDS
    expect:
      violation: { text: 'AFTER T', repair: 'AFTER N' }

  - id: continue-after-needs-seconds
    title: The word SECONDS is required
    rules: [continue/format]
    since: 2023
    procedure: |
      CONTINUE AFTER 0.
    expect:
      violation: { text: 'AFTER 0.', repair: 'AFTER 0 SECONDS.' }

  - id: continue-implied-does-not-pause
    title: The CONTINUE that an empty paragraph implies does not repeat an earlier pause
    rules: [continue/implicit]
    data: |
      01 STAMP.
         05 HH PIC 99.
         05 MM PIC 99.
         05 SS PIC 99V99.
      01 BEGAN PIC 9(5)V99.
      01 SPENT PIC S9(6)V99.
      01 N PIC S9 VALUE 1.
    procedure: |
      CONTINUE AFTER N SECONDS
      ACCEPT STAMP FROM TIME
      COMPUTE BEGAN = HH * 3600 + MM * 60 + SS
      PERFORM HOLLOW 20 TIMES
      ACCEPT STAMP FROM TIME
      COMPUTE SPENT = HH * 3600 + MM * 60 + SS - BEGAN
      IF SPENT < 0 ADD 86400 TO SPENT END-IF
      IF SPENT < 15 DISPLAY "YES" ELSE DISPLAY "NO" END-IF
      STOP RUN.
      HOLLOW.
      FINISH.
      CONTINUE
    expect:
      stdout: |
        YES
