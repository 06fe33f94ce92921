rules:
  run-unit/organization:
    gist: >-
      A run unit runs independently and consists of compiled modules, whose programs, functions and methods can activate
      one another and pass parameters.
    2002: 14.5.1 P1
  run-unit/other-language-modules:
    gist: The implementor defines how COBOL modules work with modules from other languages in the same run unit.
    untestable: implementor-defined
    reason: No other language need be supported at all.
    2002: 14.5.1 P2
  active-state/any-instance:
    gist: >-
      A program, function or method can have several instances running through recursion, and counts as active while any
      one of them is.
    2002: 14.5.2.1.1 P1
  active-state/function:
    gist: >-
      An instance of a function is active from its activation until it executes GOBACK, STOP or an explicit or implicit
      EXIT FUNCTION.
    2002: 14.5.2.1.1 P2
  active-state/method:
    gist: >-
      An instance of a method is active from its activation until it executes GOBACK, STOP or an explicit or implicit
      EXIT METHOD.
    2002: 14.5.2.1.1 P3
  active-state/program:
    gist: >-
      An instance of a program is active from when it is started or called until a STOP, its own GOBACK or, if it was
      called, its explicit or implicit EXIT PROGRAM.
    2002: 14.5.2.1.1 P4
  active-state/fresh-control-state:
    gist: >-
      Each activation of a program, function or method begins with no PERFORM in progress and with its initial program
      collating sequences.
    2002: 14.5.2.1.1 P5
  initial-state/automatic-and-initial-data:
    gist: >-
      Automatic data, such as local-storage, and the data of an initial program are initialized again on every
      activation.
    2002: 14.5.2.1.2.1 P1
  initial-state/first-activation:
    gist: >-
      Static data is initialized when its program, function or method is activated for the first time in the run unit.
    2002: 14.5.2.1.2.1 R1
  initial-state/after-initial-container:
    gist: >-
      A nested program's static data is initialized again on its first call after each activation of an INITIAL program
      that contains it at any depth.
    2002: 14.5.2.1.2.1 R2
  initial-state/after-cancel:
    gist: >-
      A program's static data is initialized again on its first call after a CANCEL of it or of a program that contains
      it.
    2002: 14.5.2.1.2.1 R3
  initial-state/internal-data:
    gist: >-
      In the initial state, internal working-storage, local-storage and communication items have the values that their
      VALUE clauses give.
    2002: 14.5.2.1.2.1 R4
  initial-state/files-not-open:
    gist: In the initial state of a program, function or method, none of its internal files is open.
    2002: 14.5.2.1.2.1 R5
  initial-state/screen-attributes:
    gist: In the initial state, screen items have the attributes written in their screen descriptions.
    2002: 14.5.2.1.2.1 R6
  initial-state/based-items-null:
    gist: In the initial state, every BASED item has a null address.
    2002: 14.5.2.1.2.1 R7
  initial-state/collating-sequences-first:
    gist: >-
      The alphanumeric and national program collating sequences of a program, function or method are settled before its
      data is initialized.
    2002: 14.5.2.1.2.1 P2
  last-used-state/static-and-external-data:
    gist: >-
      Static data keeps its last values between activations unless it is due to be initialized, and external data keeps
      them for the whole run; no other data does.
    2002: 14.5.2.1.2.2 P1
  initial-state/new-object:
    gist: >-
      A newly created object has its internal data, files and screen attributes initialized just as those of a program
      in its initial state are.
    2002: 14.5.2.2 P1
  initial-state/object-collating-sequences-first:
    gist: >-
      The alphanumeric and national program collating sequences of an object are settled before its data is initialized.
    2002: 14.5.2.2 P2
  returned-result/content-of-returning-item:
    gist: >-
      The result of a program, function or method is whatever the RETURNING item of its procedure division header holds
      when it returns.
    2002: 14.5.5 P1
  returned-result/call-and-invoke:
    gist: After a CALL or INVOKE returns, the result is in the item named by that statement's RETURNING phrase.
    2002: 14.5.5 P2
  returned-result/function-and-inline-invocation:
    gist: >-
      After a function or an inline method invocation returns, the result is in the temporary item that the reference
      stands for.
    2002: 14.5.5 P3
