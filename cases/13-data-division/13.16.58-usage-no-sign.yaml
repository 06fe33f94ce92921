cases:
  - id: usage-no-sign-needs-2023
    title: WITH NO SIGN needs COBOL 2023
    rules: [usage/format]
    data: |
      01 A PIC 9(4) PACKED-DECIMAL WITH NO SIGN.
    expect:
      violation: { text: 'DECIMAL WITH NO SIGN', repair: 'DECIMAL' }
    changed:
      2023:
        accepted: true

  - id: usage-no-sign-holds-every-digit
    title: An item with no sign holds every digit, and takes the absolute value
    rules: [usage/packed-decimal]
    since: 2023
    data: |
      01 A PIC 9(4) PACKED-DECIMAL NO SIGN.
      01 B PIC 9(3)V99 PACKED-DECIMAL WITH NO SIGN VALUE 100.
      01 SHOWN-A PIC 9(4).
      01 SHOWN-B PIC 999.99.
    procedure: |
      MOVE -9876 TO A
      SUBTRACT 223.45 FROM B
      MOVE A TO SHOWN-A
      MOVE B TO SHOWN-B
      DISPLAY SHOWN-A " " SHOWN-B
    expect:
      stdout: |
        9876 123.45

  - id: usage-no-sign-of-31-digits
    title: An item with no sign holds 31 digits, and is numeric
    rules: [usage/packed-decimal]
    since: 2023
    data: |
      01 A PIC 9(31) PACKED-DECIMAL NO SIGN
          VALUE 1234567890123456789012345678901.
    procedure: |
      ADD 1 TO A
      IF A NUMERIC AND A = 1234567890123456789012345678902
          DISPLAY "YES"
      END-IF
    expect:
      stdout: |
        YES

  - id: usage-no-sign-takes-no-storage
    title: Without a sign, some number of digits takes fewer bytes
    rules: [usage/packed-decimal]
    since: 2023
    data: |
      01 BARE.
         05 PIC 9(2) PACKED-DECIMAL NO SIGN.
         05 PIC 9(4) PACKED-DECIMAL NO SIGN.
         05 PIC 9(8) PACKED-DECIMAL NO SIGN.
         05 PIC 9(16) PACKED-DECIMAL NO SIGN.
      01 WITH-SIGN.
         05 PIC S9(2) PACKED-DECIMAL.
         05 PIC S9(4) PACKED-DECIMAL.
         05 PIC S9(8) PACKED-DECIMAL.
         05 PIC S9(16) PACKED-DECIMAL.
    procedure: |
      IF FUNCTION BYTE-LENGTH (BARE)
          < FUNCTION BYTE-LENGTH (WITH-SIGN)
          DISPLAY "YES"
      END-IF
    expect:
      stdout: |
        YES

  - id: usage-no-sign-with-s
    title: An item with no sign has no S
    rules: [picture/no-sign-excludes-s]
    data: |
      01 A PIC S9(4) PACKED-DECIMAL WITH NO SIGN.
    expect:
      violation: { text: 'S9(4)', repair: '9(4)' }
