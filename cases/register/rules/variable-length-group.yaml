rules:
  variable-length-group/needs-compatible-group:
    gist: >-
      A group that holds a dynamic-length item or a dynamic-capacity table is no alphanumeric item, and can be moved to,
      moved from or compared with only a compatible group.
    feature: variable-length-groups
    2014: 8.5.1.9 P1
    2023: 8.5.1.12.1 P1
  variable-length-group/redefinitions-ignored:
    gist: >-
      Items with a REDEFINES clause, and all within them, do not count in deciding whether two groups are compatible.
    feature: variable-length-groups
    2014: 8.5.1.9 P2
    2023: 8.5.1.12.1 P2
  variable-length-group/fixed-groups-compatible:
    gist: Any two groups of fixed length are compatible, unless they are strongly typed with different types.
    feature: variable-length-groups
    2014: 8.5.1.9 P3
    2023: 8.5.1.12.1 P3
  variable-length-group/tables-correspond:
    gist: >-
      Two groups are compatible only if each dynamic-capacity table in either has a table at the corresponding place in
      the other.
    feature: variable-length-groups
    2014: 8.5.1.9 R1
    2023: 8.5.1.12.1 R1
  variable-length-group/tables-match:
    gist: Two groups are compatible only if each pair of their corresponding tables has matching elements.
    feature: variable-length-groups
    2014: 8.5.1.9 R2
    2023: 8.5.1.12.1 R2
  variable-length-group/items-correspond:
    gist: >-
      Two groups are compatible only if each dynamic-length item in either has a dynamic-length item at the
      corresponding place in the other.
    ambiguity: >-
      The rule asks for a partner for each dynamic-length item, while the rules of MOVE empty such an item in the excess
      of a longer receiver.
    reading: >-
      Only an item within a table element that is filled with spaces is emptied so; any other needs a partner. No case
      hangs on it.
    feature: variable-length-groups
    2014: 8.5.1.9 R3
    2023: 8.5.1.12.1 R3
  variable-length-group/item-position:
    gist: Dynamic-length items of two groups correspond when they start at the same byte offset in their groups.
    feature: variable-length-groups
    2014: 8.5.1.9.1 P1
    2023: 8.5.1.12.2 P1
  variable-length-group/table-position:
    gist: >-
      Tables of two groups correspond when one is of dynamic capacity and both lie at the same byte offset; a dynamic
      table beyond the end of the shorter group is paired with spaces.
    feature: variable-length-groups
    2014: 8.5.1.9.1 P2
    2023: 8.5.1.12.2 P2
  variable-length-group/items-always-match:
    gist: >-
      Any two dynamic-length items match, and each counts as having no length when offsets are worked out for
      compatibility.
    feature: variable-length-groups
    2014: 8.5.1.9.2 P1
    2023: 8.5.1.12.3 P1
  variable-length-group/matching-elements:
    gist: Corresponding tables of two groups match when their elements have the same length in bytes and are compatible.
    feature: variable-length-groups
    2014: 8.5.1.9.2 P2
    2023: 8.5.1.12.3 P2
  variable-length-group/length-against-other-table:
    gist: >-
      In judging compatibility, a dynamic-capacity table that corresponds to a fixed or OCCURS DEPENDING table counts as
      being as long as that table.
    feature: variable-length-groups
    2014: 8.5.1.9.2 P3
    2023: 8.5.1.12.3 P3
  variable-length-group/length-of-dynamic-pair:
    gist: In judging compatibility, two matching dynamic-capacity tables each count as being one element long.
    feature: variable-length-groups
    2014: 8.5.1.9.2 P4
    2023: 8.5.1.12.3 P4
