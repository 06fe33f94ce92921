rules:
  select-when/format:
    gist: The SELECT WHEN clause of a record description is those two words followed by a condition-name or by OTHER.
    2002: 13.16.49.1 GF
    2014: 13.18.51.1 GF
    2023: 13.18.51.2 GF
  select-when/records-only:
    gist: >-
      SELECT WHEN is allowed only on level 1 records of the file, working-storage, local-storage and linkage sections.
    2002: 13.16.49.2 SR1
    2014: 13.18.51.2 SR1
    2023: 13.18.51.3 SR1
  select-when/all-records-or-none:
    gist: Either every record description of a file has a SELECT WHEN clause or none has.
    2002: 13.16.49.2 SR2
    2014: 13.18.51.2 SR2
    2023: 13.18.51.3 SR2
  select-when/condition-used-once:
    gist: Two record descriptions of one file must not name the same condition-name in SELECT WHEN.
    2002: 13.16.49.2 SR3
    2014: 13.18.51.2 SR3
    2023: 13.18.51.3 SR3
  select-when/variables-agree:
    gist: >-
      The conditional variables behind all the SELECT WHEN clauses of a file must agree in their position within the
      record, their usage and their size.
    2002: 13.16.49.2 SR4
    2014: 13.18.51.2 SR4
    2023: 13.18.51.3 SR4
  select-when/variable-first-with-format:
    gist: >-
      In a file with a FORMAT clause, the variable that SELECT WHEN tests must be the record's first elementary item.
    2002: 13.16.49.2 SR5
    2014: 13.18.51.2 SR5
    2023: 13.18.51.3 SR5
  select-when/other-last:
    gist: Only the last record description of a file can say SELECT WHEN OTHER.
    2002: 13.16.49.2 SR6
    2014: 13.18.51.2 SR6
    2023: 13.18.51.3 SR6
  select-when/when-evaluated:
    gist: >-
      For a file with CODE-SET or FORMAT, SELECT WHEN clauses are evaluated on READ and, as corrected by defect report
      DR-14, on only those WRITE and REWRITE statements that have the FILE phrase.
    2002: 13.16.49.3 GR1
    2014: 13.18.51.3 GR1
    2023: 13.18.51.4 GR1
  select-when/when-ignored:
    gist: >-
      SELECT WHEN does nothing outside the file section and, as corrected by defect report DR-14, nothing within it for
      statements other than READ, WRITE FILE and REWRITE FILE.
    2002: 13.16.49.3 GR2
    2014: 13.18.51.3 GR2
    2023: 13.18.51.4 GR2
  select-when/first-true-selected:
    gist: >-
      A file's SELECT WHEN conditions are tried in the order written, with OTHER always true, and the first that holds
      picks the record description by which CODE-SET and FORMAT convert the record.
    2002: 13.16.49.3 GR3
    2014: 13.18.51.3 GR3
    2023: 13.18.51.4 GR3
  select-when/none-selected:
    gist: If no SELECT WHEN clause of a file matches the record, the input-output statement fails with I-O status 45.
    2002: 13.16.49.3 GR4
    2014: 13.18.51.3 GR4
    2023: 13.18.51.4 GR4
  select-when/without-code-set-or-format:
    gist: >-
      The implementor defines whether SELECT WHEN has any effect for a file with neither CODE-SET nor FORMAT, on READ
      and, as corrected by defect report DR-14, on WRITE FILE and REWRITE FILE.
    2002: 13.16.49.3 GR5
    2014: 13.18.51.3 GR5
    2023: 13.18.51.4 GR5
