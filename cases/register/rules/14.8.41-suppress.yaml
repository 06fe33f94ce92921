rules:
  suppress/format:
    gist: The SUPPRESS statement is the word SUPPRESS, optionally followed by PRINTING.
    2002: 14.8.41.1 GF
    2014: 14.9.41.1 GF
    2023: 14.9.45.2 GF
  suppress/only-before-reporting:
    gist: SUPPRESS is not allowed outside a USE BEFORE REPORTING declarative.
    2002: 14.8.41.2 SR1
    2014: 14.9.41.2 SR1
    2023: 14.9.45.3 SR1
  suppress/only-own-group:
    gist: SUPPRESS affects just the report group named by the USE BEFORE REPORTING declarative in which it is written.
    2002: 14.8.41.3 GR1
    2014: 14.9.41.3 GR1
    2023: 14.9.45.4 GR1
  suppress/only-this-time:
    gist: >-
      SUPPRESS holds back a report group on this occasion only, and the group prints next time unless it is suppressed
      again.
    2002: 14.8.41.3 GR2
    2014: 14.9.41.3 GR2
    2023: 14.9.45.4 GR2
  suppress/what-is-inhibited:
    gist: >-
      SUPPRESS cancels a report group's lines, page advance, NEXT GROUP clause and changes to LINE-COUNTER, but not the
      control break processing for a detail.
    2002: 14.8.41.3 GR3
    2014: 14.9.41.3 GR3
    2023: 14.9.45.4 GR3
  suppress/no-lines-printed:
    gist: None of a report group's lines is printed when SUPPRESS is executed for it.
    2002: 14.8.41.3 GR3.a
    2014: 14.9.41.3 GR3.a
    2023: 14.9.45.4 GR3.a
  suppress/no-page-advance:
    gist: A report group for which SUPPRESS is executed causes no page advance.
    2002: 14.8.41.3 GR3.b
    2014: 14.9.41.3 GR3.b
    2023: 14.9.45.4 GR3.b
  suppress/no-next-group:
    gist: The NEXT GROUP clause of a report group has no effect when SUPPRESS is executed for that group.
    2002: 14.8.41.3 GR3.c
    2014: 14.9.41.3 GR3.c
    2023: 14.9.45.4 GR3.c
  suppress/line-counter-unchanged:
    gist: A report group for which SUPPRESS is executed leaves LINE-COUNTER as it was.
    2002: 14.8.41.3 GR3.d
    2014: 14.9.41.3 GR3.d
    2023: 14.9.45.4 GR3.d
  suppress/control-breaks-unaffected:
    gist: Control breaks are still detected and processed for a detail group for which SUPPRESS is executed.
    2002: 14.8.41.3 GR3.e
    2014: 14.9.41.3 GR3.e
    2023: 14.9.45.4 GR3.e
