rules:
  report-group/format:
    gist: >-
      A report group entry is a level-number with optional name, TYPE, NEXT GROUP, LINE, COLUMN, PICTURE, USAGE, SIGN,
      JUSTIFIED, BLANK WHEN ZERO, PRESENT WHEN, GROUP INDICATE, OCCURS, VARYING, and one of SOURCE, SUM and VALUE.
    2002: 13.13.1 GF
    2014: 13.15.1 GF
    2023: 13.15.2 GF
  report-group/only-in-report-section:
    gist: Entries that describe report groups are not allowed outside the REPORT SECTION.
    2002: 13.13.2 SR1
    2014: 13.15.2 SR1
    2023: 13.15.3 SR1
  report-group/clause-order:
    gist: >-
      In a report group entry, any data-name or FILLER must come right after the level-number, and the other clauses can
      come in any order.
    2002: 13.13.2 SR2
    2014: 13.15.2 SR2
    2023: 13.15.3 SR2
  report-group/level-range:
    gist: The level-number of a report group entry must be between 1 and 49.
    2002: 13.13.2 SR3
    2014: 13.15.2 SR3
    2023: 13.15.3 SR3
  report-group/starts-at-level-one:
    gist: The first report group entry after an RD must be at level 1.
    2002: 13.13.2 SR4
    2014: 13.15.2 SR4
    2023: 13.15.3 SR4
  report-group/type-at-level-one:
    gist: Every level 1 report group entry must have a TYPE clause, and no lower entry may have one.
    2002: 13.13.2 SR5
    2014: 13.15.2 SR5
    2023: 13.15.3 SR5
  report-group/next-group-at-level-one:
    gist: Within a report group, only the level 1 entry may have a NEXT GROUP clause.
    2002: 13.13.2 SR6
    2014: 13.15.2 SR6
    2023: 13.15.3 SR6
  report-group/uses-of-name:
    gist: >-
      A report group entry needs a data-name if GENERATE, USE BEFORE REPORTING, SUM or its UPON phrase refers to it, or
      if it qualifies a sum counter; the name may have no other use.
    2002: 13.13.2 SR7
    2014: 13.15.2 SR7
    2023: 13.15.3 SR7
  report-group/no-nested-line:
    gist: A report group entry with a LINE clause must not lie under another entry that has one.
    2002: 13.13.2 SR8
    2014: 13.15.2 SR8
    2023: 13.15.3 SR8
  report-group/column-needs-line:
    gist: An elementary report entry with COLUMN must have a LINE clause itself or lie under an entry that has one.
    2002: 13.13.2 SR9
    2014: 13.15.2 SR9
    2023: 13.15.3 SR9
  report-group/column-needs-content:
    gist: An elementary report entry with COLUMN must also have SOURCE, VALUE or SUM.
    2002: 13.13.2 SR10
    2014: 13.15.2 SR10
    2023: 13.15.3 SR10
  report-group/elementary-only-clauses:
    gist: In a report group, only elementary entries may have PICTURE, COLUMN, SOURCE, VALUE, SUM or GROUP INDICATE.
    2002: 13.13.2 SR11
    2014: 13.15.2 SR11
    2023: 13.15.3 SR11
  report-group/source-or-sum-needs-picture:
    gist: An elementary report entry with SOURCE or SUM must have a PICTURE clause.
    2002: 13.13.2 SR12
    2014: 13.15.2 SR12
    2023: 13.15.3 SR12
  report-group/value-needs-column:
    gist: An elementary report entry with VALUE must have a COLUMN clause.
    2002: 13.13.2 SR13
    2014: 13.15.2 SR13
    2023: 13.15.3 SR13
  report-group/implied-picture:
    gist: >-
      An elementary report entry whose VALUE is an alphanumeric, boolean or national literal needs no PICTURE, and gets
      one of that kind and length.
    2002: 13.13.2 SR14
    2014:
      number: 13.15.2 SR14
      change: A VALUE literal of length zero implies no PICTURE in a report entry.
      feature: zero-length-literals
    2023: 13.15.3 SR14
  report-group/implied-alphanumeric-picture:
    gist: >-
      A report entry with an alphanumeric VALUE and no PICTURE gets a picture of one X for each character of the
      literal.
    2002: 13.13.2 SR14.a
    2014: 13.15.2 SR14.a
    2023: 13.15.3 SR14.a
  report-group/implied-boolean-picture:
    gist: A report entry with a boolean VALUE and no PICTURE gets a picture of one 1 for each position of the literal.
    2002: 13.13.2 SR14.b
    2014: 13.15.2 SR14.b
    2023: 13.15.3 SR14.b
  report-group/implied-national-picture:
    gist: A report entry with a national VALUE and no PICTURE gets a picture of one N for each character of the literal.
    2002: 13.13.2 SR14.c
    2014: 13.15.2 SR14.c
    2023: 13.15.3 SR14.c
  report-group/blank-or-justified-needs-column:
    gist: A report entry with BLANK WHEN ZERO or JUSTIFIED must have a COLUMN clause.
    2002: 13.13.2 SR15
    2014: 13.15.2 SR15
    2023: 13.15.3 SR15
  report-group/present-when-operands:
    gist: >-
      The PRESENT WHEN condition of a report entry must not use LINE-COUNTER, PAGE-COUNTER, a sum counter or any other
      item of the report section.
    2002: 13.13.2 SR16
    2014: 13.15.2 SR16
    2023: 13.15.3 SR16
  report-group/indicate-excludes-present-when:
    gist: A report entry must not have both GROUP INDICATE and PRESENT WHEN.
    2002: 13.13.2 SR17
    2014: 13.15.2 SR17
    2023: 13.15.3 SR17
  report-group/extent:
    gist: A report group consists of one level 1 entry of the report section and everything under it.
    2002: 13.13.3 GR1
    2014: 13.15.3 GR1
    2023: 13.15.4 GR1
  report-group/data-clauses:
    gist: >-
      USAGE, PICTURE, BLANK WHEN ZERO and JUSTIFIED are written and act in a report entry as in ordinary data, apart
      from added restrictions, such as that the usage must be DISPLAY or NATIONAL.
    2002: 13.13.3 GR2
    2014: 13.15.3 GR2
    2023: 13.15.4 GR2
  report-group/repeating-entry:
    gist: >-
      A report entry repeats as many times as its OCCURS maximum, or once for each operand of its LINE or COLUMN
      clause, and the items under it repeat with it.
    untestable: definition
    reason: The rule asks nothing beyond the rules for OCCURS, LINE and COLUMN.
    2002: 13.13.3 GR3
    2014: 13.15.3 GR3
    2023: 13.15.4 GR3
