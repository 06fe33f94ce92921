rules:
  removed-in-2014/obsolete-elements:
    gist: >-
      COBOL 2014 drops the communication facility, debugging lines with WITH DEBUGGING MODE, and the PADDING CHARACTER
      clause; a compiler that keeps one as an extension must be able to warn of it.
    2014: E.2 R19
    2023: 4.2.10 P1
