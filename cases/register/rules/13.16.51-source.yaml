rules:
  source-clause/format:
    gist: >-
      The SOURCE clause of a report entry is SOURCE IS or SOURCES ARE, one or more identifiers or arithmetic
      expressions, and an optional ROUNDED.
    2002: 13.16.51.1 GF
    2014:
      number: 13.18.53.1 GF
      change: ROUNDED in a SOURCE clause can have a MODE phrase.
      feature: rounded-modes
    2023: 13.18.53.2 GF
  source-clause/plural-keyword:
    gist: In a report entry, SOURCES means the same as SOURCE.
    2002: 13.16.51.2 SR1
    2014: 13.18.53.2 SR1
    2023: 13.18.53.3 SR1
  source-clause/valid-move:
    gist: An identifier in a SOURCE clause without ROUNDED must be one that MOVE could send to the printable item.
    2002: 13.16.51.2 SR2
    2014: 13.18.53.2 SR2
    2023: 13.18.53.3 SR2
  source-clause/expression-needs-numeric-item:
    gist: A report item whose SOURCE clause has an arithmetic expression or ROUNDED must be numeric or numeric-edited.
    2002: 13.16.51.2 SR3
    2014: 13.18.53.2 SR3
    2023: 13.18.53.3 SR3
  source-clause/report-section-operands:
    gist: >-
      A report's SOURCE clause, even within an expression, can name data of any section, but from the report section
      only LINE-COUNTER, PAGE-COUNTER or a sum counter of the current report.
    2002: 13.16.51.2 SR4
    2014: 13.18.53.2 SR4
    2023: 13.18.53.3 SR4
  source-clause/rounded-identifier:
    gist: An identifier in a SOURCE clause with ROUNDED counts as an arithmetic expression.
    2002: 13.16.51.2 SR5
    2014: 13.18.53.2 SR5
    2023: 13.18.53.3 SR5
  source-clause/operand-count:
    gist: >-
      A report's SOURCE clause with several operands must be in or under a repeating entry, and have as many operands
      as that entry has repetitions, or as that number multiplied by the repetitions of one or more successive
      enclosing entries.
    2002: 13.16.51.2 SR6
    2014: 13.18.53.2 SR6
    2023: 13.18.53.3 SR6
  source-clause/expressions-parenthesized:
    gist: >-
      When a report's SOURCE clause lists several operands and any is an arithmetic expression, each operand must be in
      parentheses.
    2002: 13.16.51.2 SR7
    2014: 13.18.53.2 SR7
    2023: 13.18.53.3 SR7
  source-clause/not-variable-length:
    gist: The identifier in a SOURCE clause must not be a variable-length group.
    feature: variable-length-groups
    2014: 13.18.53.2 SR8
    2023: 13.18.53.3 SR8
  source-clause/identifier-moved:
    gist: An identifier in a SOURCE clause without ROUNDED reaches the printable item as if by MOVE.
    2002: 13.16.51.3 GR1
    2014: 13.18.53.3 GR1
    2023: 13.18.53.4 GR1
  source-clause/expression-computed:
    gist: >-
      An expression in a SOURCE clause is evaluated into the printable item as if by COMPUTE at each printing, with
      rounding if the clause says ROUNDED.
    2002: 13.16.51.3 GR2
    2014:
      number: 13.18.53.3 GR2
      change: The implicit COMPUTE of a SOURCE clause rounds in the mode that the clause names.
      feature: rounded-modes
    2023: 13.18.53.4 GR2
  source-clause/when-applied:
    gist: >-
      SOURCE fills its item before the report line is printed; in an entry without COLUMN it does nothing except supply
      a SUM clause that names the entry.
    2002: 13.16.51.3 GR3
    2014: 13.18.53.3 GR3
    2023: 13.18.53.4 GR3
  source-clause/operands-in-rotation:
    gist: >-
      Several SOURCE operands go to the item's repetitions in turn, across and then down, starting over when they run
      out; a suppressed repetition still uses up its operand.
    2002: 13.16.51.3 GR4
    2014: 13.18.53.3 GR4
    2023: 13.18.53.4 GR4
