rules:
  report-clause/format:
    gist: The REPORT clause of an FD is REPORT IS or REPORTS ARE followed by one or more report-names.
    2002: 13.16.44.1 GF
    2014: 13.18.46.1 GF
    2023: 13.18.46.2 GF
  report-clause/names-have-descriptions:
    gist: Every name in a REPORT clause, in whatever order, must have an RD entry in the same source element.
    2002: 13.16.44.2 SR1
    2014: 13.18.46.2 SR1
    2023: 13.18.46.3 SR1
  report-clause/one-file-per-report:
    gist: A report must not be named in more than one REPORT clause.
    2002: 13.16.44.2 SR2
    2014: 13.18.46.2 SR2
    2023: 13.18.46.3 SR2
  report-clause/file-statements:
    gist: >-
      The procedure division can name a file that has a REPORT clause only in OPEN OUTPUT, OPEN EXTEND, CLOSE and USE.
    2002: 13.16.44.2 SR3
    2014: 13.18.46.2 SR3
    2023:
      number: 13.18.46.3 SR3
      change: A report file can also be named in the WHEN phrase of an exception-checking PERFORM.
      feature: exception-checking-perform
  report-clause/reports-share-file:
    gist: All the reports listed in one REPORT clause can be written to that same file.
    2002: 13.16.44.3 GR1
    2014: 13.18.46.3 GR1
    2023: 13.18.46.4 GR1
  report-clause/no-open-close-while-active:
    gist: A report's file must not be opened or closed between the INITIATE and the TERMINATE of that report.
    2002: 13.16.44.3 GR2
    2014: 13.18.46.3 GR2
    2023: 13.18.46.4 GR2
