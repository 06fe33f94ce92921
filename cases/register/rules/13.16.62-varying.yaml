rules:
  varying-clause/format:
    gist: >-
      The VARYING clause of a report or data description entry names one or more counters, each with an optional FROM
      expression and an optional BY expression.
    2002: 13.16.62.1 GF
    2014: 13.18.64.1 GF
    2023: 13.18.64.2 GF
  varying-clause/entry-repeats:
    gist: >-
      An entry with a VARYING clause must also have OCCURS or, in a report group, a LINE or COLUMN clause with several
      operands.
    2002: 13.16.62.2 SR1
    2014: 13.18.64.2 SR1
    2023: 13.18.64.3 SR1
  varying-clause/counter-name-scope:
    gist: >-
      A VARYING clause's counter is visible only in its entry and those under it, and its name can be defined again only
      by a VARYING clause outside that entry.
    2002: 13.16.62.2 SR2
    2014: 13.18.64.2 SR2
    2023: 13.18.64.3 SR2
  varying-clause/counter-not-in-from:
    gist: >-
      A VARYING clause's counter must not appear in that clause's FROM expression, but can appear in its BY expression
      and in either expression of a subordinate entry.
    2002: 13.16.62.2 SR3
    2014: 13.18.64.2 SR3
    2023: 13.18.64.3 SR3
  varying-clause/counter:
    gist: >-
      Each counter of a VARYING clause is a separate temporary integer, big enough for every value that it is expected
      to take.
    2002: 13.16.62.3 GR1
    2014: 13.18.64.3 GR1
    2023: 13.18.64.4 GR1
  varying-clause/validate-only-outside-reports:
    gist: Outside the report section, a VARYING clause affects no statement but VALIDATE.
    2002: 13.16.62.3 GR2
    2014: 13.18.64.3 GR2
    2023: 13.18.64.4 GR2
  varying-clause/counter-values:
    gist: >-
      As a report or each stage of VALIDATE goes through an item's repetitions, its VARYING counter starts at the FROM
      value and steps by the BY value, both 1 by default.
    2002: 13.16.62.3 GR3
    2014: 13.18.64.3 GR3
    2023: 13.18.64.4 GR3
  varying-clause/first-value:
    gist: >-
      For the first repetition of a report or data item with a VARYING clause, the clause's counter is set to the FROM
      value, or to 1 without FROM.
    2002: 13.16.62.3 GR3.a
    2014: 13.18.64.3 GR3.a
    2023: 13.18.64.4 GR3.a
  varying-clause/increment:
    gist: >-
      For each repetition after the first of a report or data item with a VARYING clause, the clause's counter goes up
      by the BY value, or by 1 without BY.
    2002: 13.16.62.3 GR3.b
    2014: 13.18.64.3 GR3.b
    2023: 13.18.64.4 GR3.b
  varying-clause/value-lasts-for-occurrence:
    gist: >-
      The counter of a report or data item's VARYING clause keeps one value for as long as the matching occurrence of
      that item is being processed.
    2002: 13.16.62.3 GR4
    2014: 13.18.64.3 GR4
    2023: 13.18.64.4 GR4
  varying-clause/non-integer-in-report:
    gist: >-
      If FROM or BY in a report's VARYING clause gives a non-integer, EC-REPORT-VARYING is set, the GENERATE fails and
      the print line is undefined.
    2002: 13.16.62.3 GR5
    2014:
      number: 13.18.64.3 GR5
      change: >-
        A non-integer in a report's VARYING clause now makes INITIATE and TERMINATE unsuccessful too, and not only
        GENERATE.
      gist: >-
        If FROM or BY in a report's VARYING clause gives a non-integer, EC-REPORT-VARYING is set, the INITIATE, GENERATE
        or TERMINATE fails and the print line is undefined.
    2023: 13.18.64.4 GR5
  varying-clause/non-integer-in-validate:
    gist: >-
      If FROM or BY in a data item's VARYING clause gives a non-integer, EC-VALIDATE-VARYING is set, the VALIDATE fails
      and its receiving items are undefined.
    2002: 13.16.62.3 GR6
    2014: 13.18.64.3 GR6
    2023: 13.18.64.4 GR6
