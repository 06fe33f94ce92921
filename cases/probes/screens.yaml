# What a program can tell of the terminal. The cursor locator is LLLCCC.
cases:
  - id: probe-screen-conversion
    title: What keying 1.5 puts into PIC 99V99
    rules: [implementor-defined/accept-conversion]
    special-names: |
      CURSOR IS SPOT
      CRT STATUS IS KEY-STATUS
    data: |
      01 SPOT PIC 9(6) VALUE 0.
      01 KEY-STATUS PIC X(4).
      01 HOLDER.
         05 AMOUNT PIC 99V99 VALUE 0.
    screen: |
      01 FORM LINE 1 COLUMN 1 PIC Z9.99 TO AMOUNT.
    procedure: |
      ACCEPT FORM
          ON EXCEPTION CONTINUE
      END-ACCEPT
      DISPLAY "[" HOLDER "]"
    keys: 1.5<ENTER>
    expect:
      probe: Which digits does the item hold?

  - id: probe-screen-overlap
    title: What two overlapping input fields receive
    rules: [implementor-defined/accept-overlapping-fields]
    special-names: |
      CURSOR IS SPOT
      CRT STATUS IS KEY-STATUS
    data: |
      01 SPOT PIC 9(6) VALUE 0.
      01 KEY-STATUS PIC X(4).
      01 ONE PIC XXX VALUE SPACES.
      01 TWO PIC XXX VALUE SPACES.
    screen: |
      01 FORM.
         05 LINE 1 COLUMN 1 PIC XXX TO ONE.
         05 LINE 1 COLUMN 3 PIC XXX TO TWO.
    procedure: |
      ACCEPT FORM
          ON EXCEPTION CONTINUE
      END-ACCEPT
      DISPLAY ONE " " TWO " " KEY-STATUS
    keys: ABC<TAB>DEF<ENTER>
    expect:
      probe: What does each hold, and what is the CRT status?

  - id: probe-screen-inconsistent-data
    title: Keying 1A2 into a numeric field
    rules: [implementor-defined/accept-screen-verification]
    special-names: |
      CURSOR IS SPOT
      CRT STATUS IS KEY-STATUS
    data: |
      01 SPOT PIC 9(6) VALUE 0.
      01 KEY-STATUS PIC X(4).
      01 AMOUNT PIC 999 VALUE 0.
    screen: |
      01 FORM LINE 1 COLUMN 1 PIC 999 TO AMOUNT.
    procedure: |
      ACCEPT FORM
          ON EXCEPTION CONTINUE
      END-ACCEPT
      DISPLAY AMOUNT " " KEY-STATUS
    keys: 1A2<ENTER>
    expect:
      probe: What does the item hold, and what is the CRT status?

  - id: probe-screen-cursor-keys
    title: Where the next-field key leads from the last field
    rules: [implementor-defined/cursor-keys]
    special-names: |
      CURSOR IS SPOT
      CRT STATUS IS KEY-STATUS
    data: |
      01 SPOT PIC 9(6) VALUE 0.
      01 KEY-STATUS PIC X(4).
      01 ONE PIC XXX VALUE SPACES.
      01 TWO PIC XXX VALUE SPACES.
    screen: |
      01 FORM.
         05 LINE 1 COLUMN 1 PIC XXX TO ONE.
         05 LINE 2 COLUMN 1 PIC XXX TO TWO.
    procedure: |
      ACCEPT FORM
          ON EXCEPTION CONTINUE
      END-ACCEPT
      DISPLAY SPOT
    keys: <TAB><TAB><ENTER>
    expect:
      probe: Where is the cursor?

  - id: probe-screen-function-key
    title: What the first context-dependent key does
    rules: [implementor-defined/function-keys]
    special-names: |
      CURSOR IS SPOT
      CRT STATUS IS KEY-STATUS
    data: |
      01 SPOT PIC 9(6) VALUE 0.
      01 KEY-STATUS PIC X(4).
      01 ONE PIC XXX.
    screen: |
      01 FORM LINE 1 COLUMN 1 PIC XXX TO ONE.
    procedure: |
      ACCEPT FORM
          ON EXCEPTION CONTINUE
      END-ACCEPT
      DISPLAY KEY-STATUS
    keys: <CONTEXT-1>
    expect:
      probe: What is the CRT status?

  - id: probe-screen-secure-cursor
    title: Where the cursor is after two keys in a SECURE field
    rules: [implementor-defined/secure-field-cursor]
    special-names: |
      CURSOR IS SPOT
      CRT STATUS IS KEY-STATUS
    data: |
      01 SPOT PIC 9(6) VALUE 0.
      01 KEY-STATUS PIC X(4).
      01 ONE PIC X(5).
    screen: |
      01 FORM LINE 1 COLUMN 1 PIC X(5) TO ONE SECURE.
    procedure: |
      ACCEPT FORM
          ON EXCEPTION CONTINUE
      END-ACCEPT
      DISPLAY SPOT
    keys: AB<ENTER>
    expect:
      probe: Where is the cursor?

  - id: probe-screen-national-columns
    title: Where the cursor is after two keys in a national field
    rules: [implementor-defined/screen-national-columns]
    special-names: |
      CURSOR IS SPOT
      CRT STATUS IS KEY-STATUS
    data: |
      01 SPOT PIC 9(6) VALUE 0.
      01 KEY-STATUS PIC X(4).
      01 ONE PIC N(5).
    screen: |
      01 FORM LINE 1 COLUMN 1 PIC N(5) TO ONE.
    procedure: |
      ACCEPT FORM
          ON EXCEPTION CONTINUE
      END-ACCEPT
      DISPLAY SPOT
    keys: AB<ENTER>
    expect:
      probe: Where is the cursor?
