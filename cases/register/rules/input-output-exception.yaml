rules:
  input-output-exception/when-phrase:
    gist: >-
      An input-output exception that no phrase of the statement, such as AT END or INVALID KEY, takes can be handled by
      a WHEN phrase of an active PERFORM that names the exception, the file or its open mode.
    feature: exception-checking-perform
    2023: 9.1.12 R1
  input-output-exception/use-procedure:
    gist: >-
      An input-output exception that no phrase of the statement, such as AT END or INVALID KEY, takes can be handled by
      a USE procedure for the file, its open mode or the exception-name.
    2023: 9.1.12 R2
  input-output-exception/first-match-only:
    gist: >-
      When both a WHEN phrase of PERFORM and a USE procedure match an input-output exception, only the WHEN phrase runs.
    feature: exception-checking-perform
    2023: 9.1.12 P1
