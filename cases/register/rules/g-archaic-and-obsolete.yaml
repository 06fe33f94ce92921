rules:
  archaic/continued-word:
    gist: >-
      Splitting a COBOL word across a continuation line in fixed-form source is archaic: still valid, but discouraged in
      new programs.
    2002: G.1 R1
    2014: F.1 R1
    2023:
      removed: Continuing a word was removed.
  archaic/move-figurative-to-numeric:
    gist: >-
      A MOVE of HIGH-VALUE, LOW-VALUE, QUOTE or an ALL literal to a numeric item is archaic: still valid, but
      discouraged in new programs.
    2002: G.1 R2
    2014:
      number: F.1 R2
      change: A MOVE of QUOTE to a numeric item is obsolete, where it was archaic.
      gist: >-
        A MOVE of HIGH-VALUE, LOW-VALUE or an ALL literal to a numeric item is archaic: still valid, but discouraged in
        new programs.
    2023:
      removed: Such a MOVE was removed, except that of ALL digits to an integer, which is obsolete.
  archaic/next-sentence:
    gist: >-
      NEXT SENTENCE in IF and SEARCH is archaic: still valid, but new programs should use CONTINUE and scope
      terminators.
    2002: G.1 R3
    2014: F.1 R3
    2023: F.1 R2
  archaic/call-on-overflow:
    gist: "The ON OVERFLOW phrase of CALL is archaic: still valid, but new programs should write ON EXCEPTION."
    2002: G.1 R4
    2014: F.1 R4
    2023:
      removed: CALL ... ON OVERFLOW was removed.
  archaic/copy-replacing-identifier:
    gist: >-
      An identifier as an operand of COPY ... REPLACING is archaic: still valid, but it is matched as mere text, so new
      programs should write pseudo-text.
    2002: G.1 R5
    2014: F.1 R5
    2023:
      removed: COPY ... REPLACING operands other than pseudo-text were removed.
  obsolete/communication-facility:
    gist: >-
      The communication facility, with its CD entries and statements such as SEND and RECEIVE, is obsolete and due for
      removal from the next edition.
    2002: G.2 R1
    2014:
      removed: The communication facility was removed.
  obsolete/debugging-lines:
    gist: >-
      Debugging lines and WITH DEBUGGING MODE are obsolete and due for removal from the next edition, since conditional
      compilation does their work.
    2002: G.2 R2
    2014:
      removed: Debugging lines were removed.
  obsolete/padding-character:
    gist: The PADDING CHARACTER clause of a file control entry is obsolete and due for removal from the next edition.
    2002: G.2 R3
    2014:
      removed: The PADDING CHARACTER clause was removed.
  obsolete/flag-85:
    gist: The FLAG-85 directive is obsolete and due for removal from the next edition.
    2014: F.2 R1
    2023:
      removed: The FLAG-85 directive was removed.
  obsolete/standard-arithmetic:
    gist: ARITHMETIC IS STANDARD is obsolete and due for removal from the next edition.
    2014:
      number: F.2 R2
      slip: >-
        The list leaves out FLAG-NATIVE-ARITHMETIC, which a note to the directive calls obsolete and which 2023 removes
        as such.
      reading: The directive is obsolete along with standard arithmetic. No case demands a warning for it.
    2023:
      removed: ARITHMETIC IS STANDARD was removed.
  obsolete/move-quote-to-numeric:
    gist: A MOVE of QUOTE to a numeric item is obsolete and due for removal from the next edition.
    2014: F.2 R3
    2023:
      removed: A MOVE of QUOTE to a numeric item was removed.
  archaic/exit-program:
    gist: "EXIT PROGRAM is archaic: still valid, but new programs should write GOBACK."
    2023: F.1 R1
  obsolete/flag-02:
    gist: The FLAG-02 directive is obsolete and due for removal from the next edition.
    feature: flag-02
    2023: F.2 R1
  obsolete/move-all-digits:
    gist: >-
      A MOVE to an integer item of an ALL literal made of digits, or of ALL with a symbolic character for a digit, is
      obsolete and due for removal from the next edition.
    2023: F.2 R2
  obsolete/standard-binary:
    gist: ARITHMETIC IS STANDARD-BINARY is obsolete, though its removal from the next edition is not yet decided.
    feature: standard-binary
    2023: F.2 R3
  obsolete/fixed-continuation-indicator:
    gist: >-
      Continuing a line of fixed-form source with a hyphen in column 7 is obsolete and due for removal from the next
      edition.
    2023: F.2 R4
  obsolete/validate:
    gist: The VALIDATE facility is obsolete, though its removal from the next edition is not yet decided.
    2023: F.2 R5
