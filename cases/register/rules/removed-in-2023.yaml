rules:
  removed-in-2023/error-prone-elements:
    gist: >-
      COBOL 2023 drops a MOVE of an alphanumeric figurative constant to a numeric or numeric-edited item (except ALL
      with digits only to an integer), words split across continuation lines, CALL ... ON OVERFLOW, COPY ... REPLACING
      operands other than pseudo-text, EXIT METHOD, EXIT FUNCTION and CLOSE WITH LOCK.
    2023: E.2 R1
  removed-in-2023/obsolete-elements:
    gist: >-
      COBOL 2023 drops the FLAG-85 and FLAG-NATIVE-ARITHMETIC directives, ARITHMETIC IS STANDARD, and a MOVE of QUOTE to
      a numeric or numeric-edited item.
    2023: E.2 R21
