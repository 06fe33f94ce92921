rules:
  pop-directive/format:
    gist: The POP directive takes either the name of a directive or ALL.
    feature: push-pop
    2023: 7.3.20.2 GF
  pop-directive/directive-name:
    gist: POP can name any compiler directive except EVALUATE, IF, PAGE, POP and PUSH.
    feature: push-pop
    2023: 7.3.20.3 SR1
  pop-directive/position-of-named:
    gist: A POP that names a directive may stand only where that directive may.
    feature: push-pop
    2023: 7.3.20.3 SR2
  pop-directive/position-of-all:
    gist: >-
      POP ALL may stand only inside a compilation unit, between clauses or, in the procedure division, between
      statements.
    feature: push-pop
    2023: 7.3.20.3 SR3
  pop-directive/not-in-checking-perform:
    gist: A POP directive cannot stand inside an exception-checking PERFORM statement.
    feature: push-pop
    2023: 7.3.20.3 SR4
  pop-directive/restores-state:
    gist: >-
      POP with a directive's name restores the state that a PUSH saved for it and that has not yet been popped,
      including every variable in the case of DEFINE.
    feature: push-pop
    2023: 7.3.20.4 GR1
    ambiguity: >-
      It is not said whether a compilation variable that was first defined after the PUSH is still defined after the
      POP.
    reading: In the reference it is not, since it was no part of the saved state. No case judges it.
  pop-directive/nothing-pushed:
    gist: A POP of a directive that has no saved state does nothing, and the compiler must be able to warn of it.
    feature: push-pop
    2023: 7.3.20.4 GR2
  pop-directive/all:
    gist: POP ALL restores every directive whose state was saved by a PUSH and has not yet been popped.
    feature: push-pop
    2023: 7.3.20.4 GR3
