cases:
  - id: screen-auto-moves-on
    title: A full AUTO field passes the cursor to the next input field
    rules: [auto/acts-in-accept, auto/skips-to-next-field]
    data: |
      01 A PIC XX.
      01 B PIC XX.
    screen: |
      01 FORM.
         05 PIC XX TO A AUTO.
         05 VALUE "/".
         05 PIC XX TO B.
    procedure: |
      ACCEPT FORM
      DISPLAY A " " B
    keys: ABCD<ENTER>
    expect:
      stdout: |
        AB CD

  - id: screen-auto-on-group
    title: AUTO on a group applies to each input field, and the last ends the input
    rules: [auto/on-group, auto/last-field-ends-accept]
    data: |
      01 A PIC XX.
      01 N PIC 99.
    screen: |
      01 FORM AUTO.
         05 PIC XX TO A.
         05 PIC 99 TO N.
    procedure: |
      ACCEPT FORM NOT ON EXCEPTION DISPLAY A " " N END-ACCEPT
    keys: AB12
    expect:
      stdout: |
        AB 12

  - id: screen-auto-on-output
    title: AUTO on an output field does nothing
    rules: [auto/input-fields-only]
    data: |
      01 A PIC X.
    screen: |
      01 FORM.
         05 PIC X TO A.
         05 PIC X FROM "B" AUTO.
    procedure: |
      ACCEPT FORM ON EXCEPTION DISPLAY "FUNCTION KEY" END-ACCEPT
    keys: A<F1>
    expect:
      stdout: |
        FUNCTION KEY

  - id: screen-auto-in-a-part
    title: An AUTO field that is accepted alone has no next field
    rules: [auto/acts-in-accept, auto/last-field-ends-accept]
    data: |
      01 A PIC XX.
      01 B PIC XX VALUE "AS".
    screen: |
      01 FORM.
         05 PART PIC XX TO A AUTO.
         05 PIC XX TO B.
    procedure: |
      ACCEPT PART
      DISPLAY A B
    keys: OK
    expect:
      stdout: |
        OKAS

  - id: screen-secure-hides-keys
    title: What is keyed into a SECURE field is transferred, but never shows
    rules: [secure/data-hidden]
    data: |
      01 A PIC X(4).
    screen: |
      01 FORM.
         05 VALUE "PIN".
         05 PIC X(4) TO A SECURE.
    procedure: |
      ACCEPT FORM
      DISPLAY A
    keys: WXYZ<ENTER>
    expect:
      stdout: |
        WXYZ
      screen:
        lines: |
          1|PIN

  - id: screen-secure-has-the-cursor
    title: The cursor appears in a SECURE field
    rules: [secure/data-hidden]
    data: |
      01 A PIC X(4).
    screen: |
      01 FORM LINE 2 COLUMN 3 PIC X(4) TO A SECURE.
    procedure: |
      ACCEPT FORM
    keys: <ENTER>
    expect:
      screen:
        lines: ''
        cursor: '2.3'

  - id: screen-secure-keeps-the-screen
    title: Under a SECURE field with USING, the screen stays as it was
    rules: [secure/data-hidden]
    data: |
      01 A PIC XX VALUE "AB".
    screen: |
      01 OLD VALUE "--".
      01 FORM PIC XX USING A SECURE.
    procedure: |
      DISPLAY OLD
      ACCEPT FORM
    keys: X<ENTER>
    expect:
      screen:
        lines: |
          1|--

  - id: screen-secure-on-group
    title: SECURE on a group hides its input fields only
    rules: [secure/on-group]
    data: |
      01 A PIC XX.
    screen: |
      01 FORM SECURE.
         05 VALUE "PIN".
         05 PIC XX TO A.
         05 PIC XX TO A.
    procedure: |
      ACCEPT FORM
    keys: A<TAB>B<ENTER>
    expect:
      screen:
        lines: |
          1|PIN

  - id: screen-display-ignores-secure
    title: DISPLAY shows a SECURE field
    rules: [secure/accept-only]
    data: |
      01 A PIC XX VALUE "AB".
    screen: |
      01 FORM PIC XX USING A SECURE.
    procedure: |
      DISPLAY FORM
    expect:
      screen:
        lines: |
          1|AB
