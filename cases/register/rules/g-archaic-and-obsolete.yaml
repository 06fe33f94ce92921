rules:
  archaic/continued-word:
    gist: >-
      Splitting a COBOL word across a continuation line in fixed-form source is archaic: still valid, but discouraged in
      new programs.
    2002: G.1 R1
  archaic/move-figurative-to-numeric:
    gist: >-
      A MOVE of HIGH-VALUE, LOW-VALUE, QUOTE or an ALL literal to a numeric item is archaic: still valid, but
      discouraged in new programs.
    2002: G.1 R2
  archaic/next-sentence:
    gist: >-
      NEXT SENTENCE in IF and SEARCH is archaic: still valid, but new programs should use CONTINUE and scope
      terminators.
    2002: G.1 R3
  archaic/call-on-overflow:
    gist: "The ON OVERFLOW phrase of CALL is archaic: still valid, but new programs should write ON EXCEPTION."
    2002: G.1 R4
  archaic/copy-replacing-identifier:
    gist: >-
      An identifier as an operand of COPY ... REPLACING is archaic: still valid, but it is matched as mere text, so new
      programs should write pseudo-text.
    2002: G.1 R5
  obsolete/communication-facility:
    gist: >-
      The communication facility, with its CD entries and statements such as SEND and RECEIVE, is obsolete and due for
      removal from the next edition.
    2002: G.2 R1
  obsolete/debugging-lines:
    gist: >-
      Debugging lines and WITH DEBUGGING MODE are obsolete and due for removal from the next edition, since conditional
      compilation does their work.
    2002: G.2 R2
  obsolete/padding-character:
    gist: The PADDING CHARACTER clause of a file control entry is obsolete and due for removal from the next edition.
    2002: G.2 R3
