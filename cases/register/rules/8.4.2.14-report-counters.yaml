rules:
  report-counter/format:
    gist: >-
      A report counter is written as PAGE-COUNTER or LINE-COUNTER, optionally followed by IN or OF and the report-name.
    2002: 8.4.2.14.1 GF
    2014: 8.4.2.15.1 GF
    2023: 8.4.3.15.2 GF
  report-counter/where-allowed:
    gist: >-
      PAGE-COUNTER and LINE-COUNTER may stand wherever an integer item may in the procedure division, but in the report
      section only in a SOURCE clause.
    2002: 8.4.2.14.2 SR1
    2014: 8.4.2.15.2 SR1
    2023: 8.4.3.15.3 SR1
  report-counter/qualification:
    gist: >-
      When there are several reports, PAGE-COUNTER and LINE-COUNTER must be qualified by a report-name in the procedure
      division; in the report section the qualifier is needed for another report's counter, and optional for the
      report's own.
    untestable: definition
    reason: It asks nothing beyond the rules to which it leads.
    2002: 8.4.2.14.2 SR2
    2014: 8.4.2.15.2 SR2
    2023: 8.4.3.15.3 SR2
  report-counter/line-counter-not-receiving:
    gist: LINE-COUNTER cannot be the receiving operand of any statement.
    2002: 8.4.2.14.2 SR3
    2014: 8.4.2.15.2 SR3
    2023: 8.4.3.15.3 SR3
  report-counter/description:
    gist: Each report has its own PAGE-COUNTER and LINE-COUNTER, both of which are unsigned numeric integer items.
    2002: 8.4.2.14.3 GR1
    2014: 8.4.2.15.3 GR1
    2023: 8.4.3.15.4 GR1
  report-counter/page-counter-value:
    gist: >-
      PAGE-COUNTER becomes 1 at INITIATE, rises by 1 at each page advance, and returns to 1 when a group with NEXT GROUP
      and RESET is printed.
    2002: 8.4.2.14.3 GR2
    2014: 8.4.2.15.3 GR2
    2023: 8.4.3.15.4 GR2
  report-counter/line-counter-reset:
    gist: A report's LINE-COUNTER becomes zero at INITIATE, and again at every page advance.
    2002: 8.4.2.14.3 GR3
    2014: 8.4.2.15.3 GR3
    2023: 8.4.3.15.4 GR3
  report-counter/line-counter-value:
    gist: >-
      LINE-COUNTER holds the number of the line being printed, and after a report group that of its last line, unless
      the group's NEXT GROUP clause changes it.
    2002: 8.4.2.14.3 GR4
    2014: 8.4.2.15.3 GR4
    2023: 8.4.3.15.4 GR4
  report-counter/unprinted-groups:
    gist: >-
      A dummy report group, or one that SUPPRESS keeps from printing, leaves PAGE-COUNTER and LINE-COUNTER as they were.
    2002: 8.4.2.14.3 GR5
    2014: 8.4.2.15.3 GR5
    2023: 8.4.3.15.4 GR5
