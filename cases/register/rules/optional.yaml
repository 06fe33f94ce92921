rules:
  optional/screen-handling:
    gist: >-
      An implementation need not provide the screen section, ACCEPT and DISPLAY of screens, SET of screen attributes,
      CURSOR, CRT STATUS and the EC-SCREEN conditions, unless it claims to.
    answer: Supported.
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014:
      number: A.4.1 P1
      slip: The group leaves out the SECURE clause, and gives the wrong clause number for DISPLAY.
      reading: SECURE is optional with the screen section, as 2023 says.
    2023:
      number: A.4.2 P1
      slip: The group gives the wrong clause number for DISPLAY.
      reading: The DISPLAY statement is meant.
  optional/standard-arithmetic:
    gist: An implementation need not provide ARITHMETIC IS STANDARD, unless it claims to.
    answer: Supported.
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014:
      number: A.4.2 P1
      slip: >-
        The list of changes calls standard arithmetic processor-dependent, but only the list of optional elements has
        it.
      reading: It is optional.
    2023:
      removed: ARITHMETIC IS STANDARD was removed.
  optional/commit:
    gist: >-
      An implementation need not provide APPLY COMMIT, COMMIT, ROLLBACK and their exception conditions, unless it claims
      to.
    feature: commit
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2023: A.4.3 P1
    answer: Supported.
  optional/dynamic-capacity-tables:
    gist: >-
      An implementation need not provide dynamic-capacity tables, SET of their capacity and their exception conditions,
      unless it claims to.
    feature: dynamic-capacity-tables
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014: A.4.3 P1
    2023: A.4.4 P1
  optional/dynamic-length-items:
    gist: An implementation need not provide the DYNAMIC LENGTH clause, unless it claims to.
    feature: dynamic-length-items
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014:
      number: A.4.4 P1
      slip: The group gives the clause number of ANY LENGTH for DYNAMIC LENGTH.
      reading: The DYNAMIC LENGTH clause is meant, and ANY LENGTH stays required.
    2023: A.4.5 P1
  optional/extended-letters:
    gist: An implementation need not provide extended letters in user-defined words, unless it claims to.
    answer: Supported.
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014: A.4.5 P1
    2023: A.4.6 P1
  optional/sharing-and-locking:
    gist: >-
      An implementation need not provide file sharing and record locking, with SHARING, LOCK MODE and
      EC-I-O-FILE-SHARING, unless it claims to.
    answer: Supported.
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014:
      number: A.4.6 P1
      slip: The group does not name UNLOCK, RETRY or the lock phrases of the input-output statements.
      reading: They are optional too, as rules that go with record locking.
    2023:
      number: A.4.7 P1
      slip: The group does not name UNLOCK, RETRY or the lock phrases of the input-output statements.
      reading: They are optional too, as rules that go with record locking.
  optional/format-and-select-when:
    gist: An implementation need not provide the FORMAT and SELECT WHEN clauses, unless it claims to.
    answer: Supported.
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014: A.4.7 P1
    2023: A.4.8 P1
  optional/locales:
    gist: >-
      An implementation need not provide locales, with their clauses, phrases, functions and exception conditions, or
      FUNCTION STANDARD-COMPARE, unless it claims to.
    answer: Supported.
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014:
      number: A.4.8 P1
      slip: The group names the LOCALE keyword of TEST-NUMVAL-C, but not that of NUMVAL-C.
      reading: It is optional in both functions.
    2023:
      number: A.4.9 P1
      slip: The group names the LOCALE keyword of TEST-NUMVAL-C, but not that of NUMVAL-C.
      reading: It is optional in both functions.
  optional/object-orientation:
    gist: >-
      An implementation need not provide multiple inheritance of classes or of interfaces, or the overloading of
      methods, unless it claims to.
    answer: Multiple inheritance and overloading are supported.
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014: A.4.9 P1
    2023: A.4.10 P1
  optional/report-writer:
    gist: >-
      An implementation need not provide the report writer, with its section, clauses, statements and exception
      conditions, unless it claims to.
    answer: Supported.
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014:
      number: A.4.10 P1
      slip: >-
        The group lists the LINAGE clause, which is no part of the report writer, and leaves out the LINE clause, which
        is.
      reading: LINE is meant, and LINAGE stays required.
    2023:
      number: A.4.11 P1
      slip: >-
        The group lists the LINAGE clause, which is no part of the report writer, and leaves out the LINE clause, which
        is.
      reading: LINE is meant, and LINAGE stays required.
  optional/resume:
    gist: An implementation need not provide the RESUME statement, unless it claims to.
    answer: Supported.
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014: A.4.11 P1
    2023: A.4.12 P1
  optional/write-file:
    gist: An implementation need not provide WRITE FILE and REWRITE FILE, unless it claims to.
    answer: Supported.
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014: A.4.12 P1
    2023: A.4.13 P1
  optional/validate:
    gist: >-
      An implementation need not provide the VALIDATE statement, with its clauses and exception conditions, unless it
      claims to.
    answer: Supported.
    untestable: implementor-defined
    reason: The implementor says whether it claims the element, and need not warn of one that it lacks.
    2014:
      number: A.4.13 P1
      slip: The group gives the clause number of VARYING for the VALIDATE statement.
      reading: The statement is meant.
    2023:
      number: A.4.14 P1
      slip: The group gives the clause number of VARYING for the VALIDATE statement.
      reading: The statement is meant.
