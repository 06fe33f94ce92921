rules:
  run-unit/organization:
    gist: >-
      A run unit runs independently and consists of compiled modules, whose programs, functions and methods can activate
      one another and pass parameters.
    2002: 14.5.1 P1
    2014: 14.6.1 P1
    2023: 14.6.1 P1
  run-unit/other-language-modules:
    gist: The implementor defines how COBOL modules work with modules from other languages in the same run unit.
    untestable: implementor-defined
    reason: No other language need be supported at all.
    2002: 14.5.1 P2
    2014: 14.6.1 P2
    2023: 14.6.1 P2
  active-state/any-instance:
    gist: >-
      A program, function or method can have several instances running through recursion, and counts as active while any
      one of them is.
    2002: 14.5.2.1.1 P1
    2014: 14.6.2.1.1 P1
    2023: 14.6.2.2 P1
  active-state/function:
    gist: >-
      An instance of a function is active from its activation until it executes GOBACK, STOP or an explicit or implicit
      EXIT FUNCTION.
    2002: 14.5.2.1.1 P2
    2014: 14.6.2.1.1 P2
    2023:
      number: 14.6.2.2 P2
      change: EXIT FUNCTION is gone, so only GOBACK and STOP end a function's activity.
      gist: >-
        An instance of a function is active from its activation until it executes an explicit or implicit GOBACK, or
        STOP.
  active-state/method:
    gist: >-
      An instance of a method is active from its activation until it executes GOBACK, STOP or an explicit or implicit
      EXIT METHOD.
    2002: 14.5.2.1.1 P3
    2014: 14.6.2.1.1 P3
    2023:
      number: 14.6.2.2 P3
      change: EXIT METHOD is gone, so only GOBACK and STOP end a method's activity.
      gist: >-
        An instance of a method is active from its activation until it executes an explicit or implicit GOBACK, or STOP.
  active-state/program:
    gist: >-
      An instance of a program is active from when it is started or called until a STOP, its own GOBACK or, if it was
      called, its explicit or implicit EXIT PROGRAM.
    2002: 14.5.2.1.1 P4
    2014: 14.6.2.1.1 P4
    2023: 14.6.2.2 P4
  active-state/fresh-control-state:
    gist: >-
      Each activation of a program, function or method begins with no PERFORM in progress and with its initial program
      collating sequences.
    2002: 14.5.2.1.1 P5
    2014: 14.6.2.1.1 P5
    2023: 14.6.2.2 P5
  initial-state/automatic-and-initial-data:
    gist: >-
      Automatic data, such as local-storage, and the data of an initial program are initialized again on every
      activation.
    2002: 14.5.2.1.2.1 P1
    2014: 14.6.2.1.2.1 P1
    2023: 14.6.2.3.2 P1
  initial-state/first-activation:
    gist: >-
      Static data is initialized when its program, function or method is activated for the first time in the run unit.
    2002: 14.5.2.1.2.1 R1
    2014: 14.6.2.1.2.1 R1
    2023: 14.6.2.3.2 R1
  initial-state/after-initial-container:
    gist: >-
      A nested program's static data is initialized again on its first call after each activation of an INITIAL program
      that contains it at any depth.
    2002: 14.5.2.1.2.1 R2
    2014: 14.6.2.1.2.1 R2
    2023: 14.6.2.3.2 R2
  initial-state/after-cancel:
    gist: >-
      A program's static data is initialized again on its first call after a CANCEL of it or of a program that contains
      it.
    2002: 14.5.2.1.2.1 R3
    2014: 14.6.2.1.2.1 R3
    2023: 14.6.2.3.2 R3
  initial-state/internal-data:
    gist: >-
      When a program, function or method is put in its initial state, its internal working-storage, local-storage and
      communication items have the values that their VALUE clauses give.
    2002: 14.5.2.1.2.1 R4
    2014:
      number: 14.6.2.1.2.1 R4
      change: The rule no longer covers the communication section, which was removed.
      gist: >-
        When a program, function or method is put in its initial state, its internal working-storage and local-storage
        items have the values that their VALUE clauses give.
      slip: The subclause has two lists that both start at 1.
      reading: We number them on as one list.
    2023: 14.6.2.3.2 R5
  initial-state/files-not-open:
    gist: In the initial state of a program, function or method, none of its internal files is open.
    2002: 14.5.2.1.2.1 R5
    2014: 14.6.2.1.2.1 R5
    2023: 14.6.2.3.2 R6
  initial-state/screen-attributes:
    gist: >-
      When a program, function or method is put in its initial state, its screen items have the attributes written in
      their screen descriptions.
    2002: 14.5.2.1.2.1 R6
    2014: 14.6.2.1.2.1 R6
    2023: 14.6.2.3.2 R7
  initial-state/based-items-null:
    gist: When a program, function or method is put in its initial state, each of its BASED items has a null address.
    2002: 14.5.2.1.2.1 R7
    2014: 14.6.2.1.2.1 R7
    2023: 14.6.2.3.2 R8
  initial-state/collating-sequences-first:
    gist: >-
      The alphanumeric and national program collating sequences of a program, function or method are settled before its
      data is initialized.
    2002: 14.5.2.1.2.1 P2
    2014: 14.6.2.1.2.1 P2
    2023: 14.6.2.3.2 P2
  initial-state/fill-character:
    gist: >-
      Under an INITIALIZE clause in OPTIONS, the storage of the sections that it covers is filled with its fill
      character before any VALUE clause is applied.
    feature: options-initialize
    2023: 14.6.2.3.2 R4
  initial-state/dynamic-table-capacity:
    gist: >-
      In its initial state a dynamic-capacity table has its minimum capacity, unless it is an elementary entry with
      VALUE, and with INITIALIZED its elements are initialized.
    ambiguity: >-
      The rule gives a table of groups its minimum capacity, while the rules of VALUE let a clause in a subordinate
      entry raise it.
    reading: The rules of VALUE prevail, as the more particular. No case hangs on it.
    feature: dynamic-capacity-tables
    2014: 14.6.2.1.2.1 R8
    2023: 14.6.2.3.2 R9
  initial-state/dynamic-length-zero:
    gist: In its initial state, a dynamic-length item that has no VALUE clause is empty.
    feature: dynamic-length-items
    2014: 14.6.2.1.2.1 R9
    2023: 14.6.2.3.2 R10
  last-used-state/static-and-external-data:
    gist: >-
      Static data keeps its last values between activations unless it is due to be initialized, and external data keeps
      them for the whole run; no other data does.
    2002: 14.5.2.1.2.2 P1
    2014: 14.6.2.1.2.2 P1
    2023: 14.6.2.3.3 P1
  initial-state/new-object:
    gist: >-
      A newly created object starts as a program in its initial state does: its internal data has the values of its
      VALUE clauses, its internal files are not open, and its screen items have their declared attributes.
    2002: 14.5.2.2 P1
    2014: 14.6.2.2 P1
    2023: 14.6.2.4 P1
  initial-state/object-collating-sequences-first:
    gist: >-
      The alphanumeric and national program collating sequences of an object are settled before its data is initialized.
    2002: 14.5.2.2 P2
    2014: 14.6.2.2 P2
    2023: 14.6.2.4 P2
  returned-result/content-of-returning-item:
    gist: >-
      The result of a program, function or method is whatever the RETURNING item of its procedure division header holds
      when it returns.
    2002: 14.5.5 P1
    2014: 14.6.5 P1
    2023: 14.6.5 P1
  returned-result/call-and-invoke:
    gist: After a CALL or INVOKE returns, the result is in the item named by that statement's RETURNING phrase.
    2002: 14.5.5 P2
    2014: 14.6.5 P2
    2023: 14.6.5 P2
  returned-result/function-and-inline-invocation:
    gist: >-
      After a function or an inline method invocation returns, the result is in the temporary item that the reference
      stands for.
    2002: 14.5.5 P3
    2014: 14.6.5 P3
    2023: 14.6.5 P3
