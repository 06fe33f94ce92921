rules:
  push-directive/format:
    gist: The PUSH directive takes either the name of a directive or ALL.
    feature: push-pop
    2023: 7.3.22.2 GF
  push-directive/directive-name:
    gist: PUSH can name any compiler directive except EVALUATE, IF, PAGE, POP and PUSH.
    feature: push-pop
    2023: 7.3.22.3 SR1
  push-directive/position-of-named:
    gist: A PUSH that names a directive may stand only where that directive may.
    feature: push-pop
    2023: 7.3.22.3 SR2
  push-directive/position-of-all:
    gist: >-
      PUSH ALL may stand only inside a compilation unit, between clauses or, in the procedure division, between
      statements.
    feature: push-pop
    2023: 7.3.22.3 SR3
  push-directive/not-in-checking-perform:
    gist: A PUSH directive cannot stand inside an exception-checking PERFORM statement.
    feature: push-pop
    2023: 7.3.22.3 SR4
  push-directive/saves-state:
    gist: PUSH with a directive's name saves the present state of that directive.
    feature: push-pop
    2023: 7.3.22.4 GR1
  push-directive/all:
    gist: PUSH ALL saves the state of every directive except EVALUATE, IF, PAGE, POP and PUSH.
    feature: push-pop
    2023: 7.3.22.4 GR2
  push-directive/stays-in-effect:
    gist: >-
      A directive stays in effect after PUSH saves it, and all its instances are saved, such as every variable of
      DEFINE.
    feature: push-pop
    2023: 7.3.22.4 GR3
