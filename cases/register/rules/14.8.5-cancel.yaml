rules:
  cancel/format:
    gist: >-
      CANCEL is followed by one or more programs, each given as an identifier, a literal or a program prototype name.
    2002: 14.8.5.1 GF
    2014: 14.9.5.1 GF
    2023: 14.9.5.2 GF
  cancel/target-item-class:
    gist: A data item that names a program in CANCEL must be alphanumeric or national.
    2002: 14.8.5.2 SR1
    2014: 14.9.5.2 SR1
    2023: 14.9.5.3 SR1
  cancel/target-literal-class:
    gist: A literal that names a program in CANCEL must be alphanumeric or national.
    2002: 14.8.5.2 SR2
    2014:
      number: 14.9.5.2 SR2
      change: The literal that names the program in a CANCEL must not be empty.
      feature: zero-length-literals
    2023: 14.9.5.3 SR2
  cancel/prototype-declared:
    gist: A program prototype named in CANCEL must be declared in the REPOSITORY paragraph.
    2002: 14.8.5.2 SR3
    2014: 14.9.5.2 SR3
    2023: 14.9.5.3 SR3
  cancel/target:
    gist: CANCEL takes the name of the program from a data item's content, a literal or a program prototype.
    2002: 14.8.5.3 GR1
    2014: 14.9.5.3 GR1
    2023: 14.9.5.4 GR1
  cancel/target-by-item:
    gist: CANCEL of a data item cancels the program whose name the item holds.
    2002: 14.8.5.3 GR1.a
    2014: 14.9.5.3 GR1.a
    2023: 14.9.5.4 GR1.a
  cancel/target-by-literal:
    gist: CANCEL of a literal cancels the program whose name the literal spells.
    2002: 14.8.5.3 GR1.b
    2014: 14.9.5.3 GR1.b
    2023: 14.9.5.4 GR1.b
  cancel/target-by-prototype:
    gist: CANCEL of a program prototype name cancels the program that the prototype stands for.
    2002: 14.8.5.3 GR1.c
    2014: 14.9.5.3 GR1.c
    2023: 14.9.5.4 GR1.c
  cancel/name-scope:
    gist: >-
      CANCEL reaches only programs whose names are visible where it is written: any outermost program, but a nested one
      generally only from its direct container or, if it is COMMON, from other programs within that container.
    2002: 14.8.5.3 GR2
    2014: 14.9.5.3 GR2
    2023: 14.9.5.4 GR2
  cancel/next-call-initial:
    gist: CANCEL detaches a program from the run unit, so that the next CALL finds it in its initial state.
    2002: 14.8.5.3 GR3
    2014: 14.9.5.3 GR3
    2023: 14.9.5.4 GR3
  cancel/contained-programs:
    gist: CANCEL of a program also cancels every program nested in it, taking them in reverse source order.
    2002: 14.8.5.3 GR4
    2014: 14.9.5.3 GR4
    2023: 14.9.5.4 GR4
  cancel/active-program:
    gist: >-
      CANCEL must not reach an active program; if both programs have checking on, EC-PROGRAM-CANCEL-ACTIVE is raised
      and nothing is cancelled, and otherwise the implementor defines the result.
    2002: 14.8.5.3 GR5
    2014: 14.9.5.3 GR5
    2023: 14.9.5.4 GR5
  cancel/restored-only-by-call:
    gist: A program removed by CANCEL rejoins the run unit only when it is called again.
    2002: 14.8.5.3 GR6
    2014: 14.9.5.3 GR6
    2023: 14.9.5.4 GR6
  cancel/program-not-called:
    gist: >-
      CANCEL of a program that has never been called, or is already cancelled, does nothing, and the next statement
      runs.
    2002: 14.8.5.3 GR7
    2014: 14.9.5.3 GR7
    2023: 14.9.5.4 GR7
  cancel/external-data-kept:
    gist: CANCEL leaves the content of the program's EXTERNAL records as it is.
    2002: 14.8.5.3 GR8
    2014: 14.9.5.3 GR8
    2023: 14.9.5.4 GR8
  cancel/files-closed:
    gist: >-
      CANCEL gives each open internal file of the program a plain CLOSE, even if some of these fail, and runs no USE
      procedure for them.
    2002: 14.8.5.3 GR9
    2014: 14.9.5.3 GR9
    2023:
      number: 14.9.5.4 GR9
      change: The implicit CLOSE statements of CANCEL run no WHEN phrase of an exception-checking PERFORM either.
      feature: exception-checking-perform
  cancel/other-language-program:
    gist: The implementor defines what CANCEL does to a program that is not written in COBOL.
    untestable: implementor-defined
    reason: Any effect conforms.
    2002: 14.8.5.3 GR10
    2014: 14.9.5.3 GR10
    2023: 14.9.5.4 GR10
  cancel/stale-program-pointer:
    gist: A CALL through a program-pointer that was set before its program was cancelled has an undefined result.
    untestable: undefined
    reason: Any result conforms.
    2002: 14.8.5.3 GR11
    2014: 14.9.5.3 GR11
    2023: 14.9.5.4 GR11
  cancel/zero-length-name:
    gist: CANCEL does nothing when the item that names the program has zero length.
    2002: 14.8.5.3 GR12
    2014: 14.9.5.3 GR12
    2023: 14.9.5.4 GR12
