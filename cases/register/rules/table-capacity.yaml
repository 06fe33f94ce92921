rules:
  table-capacity/logical-and-physical:
    gist: >-
      A table's logical capacity is the number of its occurrences whose content is defined, and its physical capacity
      the number for which storage is allocated.
    untestable: definition
    reason: It only defines terms that other rules use.
    2014: 8.5.1.6 P1
    2023: 8.5.1.3.3 P1
  table-capacity/fixed:
    gist: >-
      A table whose OCCURS clause has neither DEPENDING nor DYNAMIC is a fixed-capacity table, whose one capacity is
      settled at compile time.
    untestable: definition
    reason: It only defines terms that other rules use.
    2014: 8.5.1.6.1 P1
    2023: 8.5.1.7 P1
  table-capacity/occurs-depending:
    gist: >-
      An OCCURS DEPENDING table has a physical capacity that is settled at compile time, and a logical one that may vary
      at run time.
    untestable: definition
    reason: It only defines terms that other rules use.
    2014: 8.5.1.6.2 P1
    2023: 8.5.1.8 P1
