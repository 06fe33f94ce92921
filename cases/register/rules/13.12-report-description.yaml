rules:
  report-description/format:
    gist: An RD entry consists of a report-name, optional GLOBAL, CODE, CONTROL and PAGE clauses, and a period.
    2002: 13.12.1 GF
    2014: 13.14.1 GF
    2023: 13.14.2 GF
  report-description/named-by-one-file:
    gist: The report that an RD entry describes must be named in exactly one REPORT clause of an FD entry.
    2002: 13.12.2 SR1
    2014: 13.14.2 SR1
    2023: 13.14.3 SR1
  report-description/clause-order:
    gist: The clauses of an RD entry can come in any order after the report-name.
    2002: 13.12.2 SR2
    2014: 13.14.2 SR2
    2023: 13.14.3 SR2
  report-description/global:
    gist: >-
      GLOBAL in an RD entry makes the report global, together with its groups, sum counters, PAGE-COUNTER and
      LINE-COUNTER.
    2002: 13.12.3 GR1
    2014: 13.14.3 GR1
    2023: 13.14.4 GR1
