cases:
  - id: sign-separate
    title: A separate sign is a plus or a minus in the first or last position
    rules: [sign-clause/format, sign-clause/separate-position, sign-clause/separate-characters]
    data: |
      01 G.
         05 A PIC S99 SIGN IS LEADING SEPARATE CHARACTER.
         05 B PIC S99 TRAILING SEPARATE.
    procedure: |
      MOVE -12 TO A B
      DISPLAY G
      MOVE 345 TO A B
      DISPLAY G
    expect:
      stdout: |
        -1212-
        +4545+

  - id: sign-of-group
    title: A group's clause applies to its signed items alone
    rules: [sign-clause/items-affected]
    data: |
      01 G SIGN LEADING SEPARATE.
         05 A PIC S9 VALUE -1.
         05 B PIC 9 VALUE 2.
         05 C PIC X VALUE "C".
    procedure: |
      DISPLAY G
    expect:
      stdout: |
        -12C

  - id: sign-inner-clause-wins
    title: The clause of an inner group or of the item itself wins
    rules: [sign-clause/inner-group-prevails, sign-clause/elementary-item-prevails]
    data: |
      01 G SIGN LEADING SEPARATE.
         05 H SIGN TRAILING SEPARATE.
            10 A PIC S9 VALUE -1.
            10 B PIC S9 VALUE +2 SIGN LEADING SEPARATE.
         05 C PIC S9 VALUE -3.
    procedure: |
      DISPLAY G
    expect:
      stdout: |
        1-+2-3

  - id: sign-by-default
    title: With no clause, S still gives a sign
    rules: [sign-clause/default-representation]
    data: |
      01 A PIC S9.
    procedure: |
      MOVE -3 TO A
      IF A < 0
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: sign-shares-a-digit
    title: Without SEPARATE the sign takes no position, and leaves the other digits alone
    rules: [sign-clause/embedded-position]
    data: |
      01 G.
         05 A PIC S999 SIGN LEADING VALUE -123.
         05 B PIC S999 SIGN TRAILING VALUE -456.
      01 SHOWN PIC 99.
    procedure: |
      COMPUTE SHOWN = FUNCTION LENGTH (G)
      DISPLAY SHOWN
      DISPLAY G (2:4)
    expect:
      stdout: |
        06
        2345

  - id: sign-is-converted
    title: Items with different forms of sign are compared and added by value
    rules: [sign-clause/automatic-conversion]
    data: |
      01 A PIC S99 SIGN LEADING VALUE -12.
      01 B PIC S99 SIGN TRAILING SEPARATE VALUE -12.
      01 E PIC -99.
    procedure: |
      IF A = B
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
      ADD A B GIVING E
      DISPLAY E
    expect:
      stdout: |
        YES
        -24

  - id: sign-national
    title: A separate sign of a national item is a national character
    rules: [sign-clause/display-or-national, sign-clause/separate-characters]
    data: |
      01 G GROUP-USAGE NATIONAL SIGN LEADING SEPARATE.
         05 A PIC S99 VALUE -12.
    procedure: |
      IF G = "-12"
          DISPLAY "YES"
      ELSE
          DISPLAY "NO"
      END-IF
    expect:
      stdout: |
        YES

  - id: sign-needs-s
    title: SIGN needs a picture with S
    rules: [sign-clause/signed-item-or-group]
    data: |
      01 A PIC 9 SIGN LEADING.
    expect:
      violation:
        text: 01 A PIC 9 SIGN LEADING.
        repair: 01 A PIC S9 SIGN LEADING.

  - id: sign-on-bit-group
    title: A bit group cannot have a SIGN clause
    rules: [sign-clause/signed-item-or-group]
    data: |
      01 G GROUP-USAGE BIT SIGN LEADING.
         05 A PIC 1.
    expect:
      violation:
        text: 01 G GROUP-USAGE BIT SIGN LEADING.
        repair: 01 G GROUP-USAGE BIT.

  - id: sign-needs-characters
    title: SIGN needs usage display or national
    rules: [sign-clause/display-or-national]
    data: |
      01 A PIC S9 COMP SIGN LEADING.
    expect:
      violation:
        text: 01 A PIC S9 COMP SIGN LEADING.
        repair: 01 A PIC S9 DISPLAY SIGN LEADING.

  - id: sign-with-code-set
    title: In a file with CODE-SET a sign must be separate
    rules: [sign-clause/separate-with-code-set, code-set/without-select-when]
    special-names: |
      ALPHABET ASCII-SET IS STANDARD-1
    file-control: |
      SELECT F ASSIGN TO {{assign:DATA}}
    file-section: |
      FD F CODE-SET IS ASCII-SET.
      01 R.
         05 A PIC S9 SIGN LEADING.
    expect:
      violation:
        text: 05 A PIC S9 SIGN LEADING.
        repair: 05 A PIC S9 SIGN LEADING SEPARATE.
