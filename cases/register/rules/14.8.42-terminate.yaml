rules:
  terminate/format:
    gist: TERMINATE is followed by the names of one or more reports.
    2002: 14.8.42.1 GF
    2014: 14.9.42.1 GF
    2023: 14.9.46.2 GF
  terminate/report-has-rd-entry:
    gist: Each report that TERMINATE names must have an RD entry in the report section.
    2002: 14.8.42.2 SR1
    2014: 14.9.42.2 SR1
    2023: 14.9.46.3 SR1
  terminate/outer-report-needs-global-file:
    gist: >-
      A contained program may TERMINATE a report of a containing program only if the FD entry of that report's file says
      GLOBAL.
    2002: 14.8.42.2 SR2
    2014: 14.9.42.2 SR2
    2023: 14.9.46.3 SR2
  terminate/one-report-in-checking-perform:
    gist: Within an exception-checking PERFORM, a TERMINATE may name only one report.
    feature: exception-checking-perform
    2023: 14.9.46.3 SR3
  terminate/report-is-active:
    gist: TERMINATE of a report that is not active sets EC-REPORT-INACTIVE and does nothing else.
    2002: 14.8.42.3 GR1
    2014: 14.9.42.3 GR1
    2023: 14.9.46.4 GR1
  terminate/nothing-generated:
    gist: >-
      If no GENERATE was executed for a report since its INITIATE, TERMINATE just makes it inactive and processes no
      report group.
    2002: 14.8.42.3 GR2
    2014: 14.9.42.3 GR2
    2023: 14.9.46.4 GR2
  terminate/final-footings:
    gist: >-
      If a report had a GENERATE since its INITIATE, TERMINATE prints all its control footings and its report footing,
      with the control items meanwhile holding the values that the last GENERATE saved.
    2002: 14.8.42.3 GR3
    2014: 14.9.42.3 GR3
    2023: 14.9.46.4 GR3
  terminate/prior-control-values:
    gist: >-
      Before TERMINATE prints the footings of a report that had a GENERATE, it gives the control data items the values
      that the last GENERATE saved.
    2002: 14.8.42.3 GR3.a
    2014: 14.9.42.3 GR3.a
    2023: 14.9.46.4 GR3.a
  terminate/control-footings:
    gist: >-
      TERMINATE of a report that had a GENERATE prints every control footing from minor to major, as for a break at the
      highest level.
    2002: 14.8.42.3 GR3.b
    2014: 14.9.42.3 GR3.b
    2023: 14.9.46.4 GR3.b
  terminate/report-footing:
    gist: >-
      TERMINATE of a report that had a GENERATE prints its report footing, if it has one, after the control footings.
    2002: 14.8.42.3 GR3.c
    2014: 14.9.42.3 GR3.c
    2023: 14.9.46.4 GR3.c
  terminate/control-values-restored:
    gist: >-
      After printing the footings, TERMINATE gives the control data items back the values that they held when it began.
    2002: 14.8.42.3 GR3.d
    2014: 14.9.42.3 GR3.d
    2023: 14.9.46.4 GR3.d
  terminate/several-reports:
    gist: >-
      TERMINATE of several reports acts as one TERMINATE for each in written order; RESUME NEXT STATEMENT in a
      declarative goes on with the next report.
    2002: 14.8.42.3 GR4
    2014: 14.9.42.3 GR4
    2023: 14.9.46.4 GR4
  terminate/continues-after-non-fatal:
    gist: After a non-fatal exception, TERMINATE carries on with whichever report item, line or group comes next.
    2002: 14.8.42.3 GR5
    2014: 14.9.42.3 GR5
    2023: 14.9.46.4 GR5
  terminate/file-stays-open:
    gist: TERMINATE leaves the report's file open.
    2002: 14.8.42.3 GR6
    2014: 14.9.42.3 GR6
    2023: 14.9.46.4 GR6
