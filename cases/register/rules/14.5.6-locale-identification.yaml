rules:
  locale-identification/user-default-at-start:
    gist: A run unit starts with the user default locale current for every locale category.
    2002: 14.5.6 R1
    2014: 14.6.6 R1
    2023:
      number: 14.6.6 R1
      change: >-
        The rule takes in what was a note: the implementor defines whether COBOL and other languages see each other's
        changes of locale.
  locale-identification/character-classification:
    gist: >-
      When a program, function or method under a CHARACTER CLASSIFICATION clause is activated, LC_CTYPE of the locale
      that the clause selects is taken for class tests and the UPPER-CASE and LOWER-CASE functions.
    2002: 14.5.6 R2
    2014: 14.6.6 R2
    2023: 14.6.6 R2
  locale-identification/set-switches-categories:
    gist: >-
      SET LOCALE changes the run unit's current locale for the categories that it names and leaves the others as they
      were.
    2002: 14.5.6 R3
    2014: 14.6.6 R3
    2023: 14.6.6 R3
  locale-identification/program-collating-sequence:
    gist: When the PROGRAM COLLATING SEQUENCE alphabet is tied to a locale, comparisons follow that locale's LC_COLLATE.
    2002: 14.5.6 R4
    2014: 14.6.6 R4
    2023: 14.6.6 R4
  locale-identification/sort-and-merge:
    gist: >-
      A SORT or MERGE whose COLLATING SEQUENCE alphabet is tied to a locale orders by that locale's LC_COLLATE, and
      ignores any switch of locale while it runs.
    2002: 14.5.6 R5
    2014: 14.6.6 R5
    2023: 14.6.6 R5
  locale-identification/editing:
    gist: >-
      An item with a LOCALE picture is edited and de-edited by LC_MONETARY of the locale it names, or else of the locale
      current at that moment.
    2002: 14.5.6 R6
    2014: 14.6.6 R6
    2023: 14.6.6 R6
  locale-identification/locale-compare:
    gist: >-
      The LOCALE-COMPARE function uses LC_COLLATE of the locale given as its argument, or else of the current locale.
    2002: 14.5.6 R7
    2014: 14.6.6 R7
    2023: 14.6.6 R7
  locale-identification/locale-date-and-time:
    gist: >-
      The LOCALE-DATE and LOCALE-TIME functions use LC_TIME of the locale given as their argument, or else of the
      current locale.
    2002: 14.5.6 R8
    2014: 14.6.6 R8
    2023: 14.6.6 R8
  locale-identification/persists-after-return:
    gist: >-
      A locale that a COBOL program, function or method leaves current when it returns stays current for its activator,
      category by category.
    2002: 14.5.6 R9
    2014: 14.6.6 R9
    2023: 14.6.6 R9
