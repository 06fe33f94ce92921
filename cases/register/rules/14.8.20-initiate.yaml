rules:
  initiate/format:
    gist: The INITIATE statement is the word INITIATE followed by one or more report-names.
    2002: 14.8.20.1 GF
    2014: 14.9.20.1 GF
    2023: 14.9.21.2 GF
  initiate/names-a-report:
    gist: Every name in an INITIATE statement must have an RD entry in the report section.
    2002: 14.8.20.2 SR1
    2014: 14.9.20.2 SR1
    2023: 14.9.21.3 SR1
  initiate/outer-report-file-global:
    gist: INITIATE can name a report of a containing program only if the FD of the report's file says GLOBAL.
    2002: 14.8.20.2 SR2
    2014: 14.9.20.2 SR2
    2023: 14.9.21.3 SR2
  initiate/one-report-in-checking-perform:
    gist: Within an exception-checking PERFORM, an INITIATE must name only one report.
    feature: exception-checking-perform
    2023: 14.9.21.3 SR3
  initiate/counters-reset:
    gist: >-
      INITIATE clears a report's sum counters and their size error indicators, and starts LINE-COUNTER at zero and
      PAGE-COUNTER at 1.
    2002: 14.8.20.3 GR1
    2014: 14.9.20.3 GR1
    2023: 14.9.21.4 GR1
  initiate/sum-counters:
    gist: INITIATE zeroes every sum counter of the report and clears the counters' size error indicators.
    2002: 14.8.20.3 GR1.a
    2014: 14.9.20.3 GR1.a
    2023: 14.9.21.4 GR1.a
  initiate/line-counter:
    gist: INITIATE starts the report's LINE-COUNTER at zero.
    2002: 14.8.20.3 GR1.b
    2014: 14.9.20.3 GR1.b
    2023: 14.9.21.4 GR1.b
  initiate/page-counter:
    gist: INITIATE starts the report's PAGE-COUNTER at 1.
    2002: 14.8.20.3 GR1.c
    2014: 14.9.20.3 GR1.c
    2023: 14.9.21.4 GR1.c
  initiate/already-active:
    gist: INITIATE of a report that is already active sets EC-REPORT-ACTIVE and does nothing else.
    2002: 14.8.20.3 GR2
    2014: 14.9.20.3 GR2
    2023: 14.9.21.4 GR2
  initiate/file-not-open:
    gist: >-
      INITIATE never opens the report's file; unless that is already open for OUTPUT or EXTEND, it sets
      EC-REPORT-FILE-MODE and leaves the report alone.
    2002: 14.8.20.3 GR3
    2014: 14.9.20.3 GR3
    2023: 14.9.21.4 GR3
  initiate/report-becomes-active:
    gist: A report is active once an INITIATE of it has succeeded.
    2002: 14.8.20.3 GR4
    2014: 14.9.20.3 GR4
    2023: 14.9.21.4 GR4
  initiate/several-reports:
    gist: >-
      INITIATE of several reports acts as one INITIATE per report in the order written, and RESUME NEXT STATEMENT in a
      declarative goes on with the next report.
    2002: 14.8.20.3 GR5
    2014: 14.9.20.3 GR5
    2023: 14.9.21.4 GR5
