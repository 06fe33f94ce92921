rules:
  linage-counter/format:
    gist: >-
      The counter of lines on the page of a file with LINAGE is written as LINAGE-COUNTER, optionally followed by IN or
      OF and the file-name.
    2002: 8.4.2.13.1 GF
    2014: 8.4.2.14.1 GF
    2023: 8.4.3.14.2 GF
  linage-counter/only-in-statements:
    gist: LINAGE-COUNTER cannot be used anywhere but in statements of the procedure division.
    2002: 8.4.2.13.2 SR1
    2014: 8.4.2.14.2 SR1
    2023: 8.4.3.14.3 SR1
  linage-counter/not-receiving:
    gist: LINAGE-COUNTER cannot be the receiving operand of any statement.
    2002: 8.4.2.13.2 SR2
    2014: 8.4.2.14.2 SR2
    2023: 8.4.3.14.3 SR2
  linage-counter/qualification:
    gist: LINAGE-COUNTER must be qualified by its file-name when several files have a LINAGE clause.
    2002: 8.4.2.13.2 SR3
    2014: 8.4.2.14.2 SR3
    2023: 8.4.3.14.3 SR3
  linage-counter/description:
    gist: >-
      LINAGE-COUNTER is an unsigned numeric integer item, sized for the page size that the file's LINAGE clause gives.
    2002: 8.4.2.13.3 GR1
    2014: 8.4.2.14.3 GR1
    2023: 8.4.3.14.4 GR1
  linage-counter/value:
    gist: >-
      LINAGE-COUNTER holds the current line within the page body: OPEN OUTPUT and each new page set it to 1, and WRITE
      adds the lines that it advances.
    untestable: definition
    reason: It only points to 13.16.32.3 GR7.
    2002: 8.4.2.13.3 GR2
    2014: 8.4.2.14.3 GR2
    2023: 8.4.3.14.4 GR2
