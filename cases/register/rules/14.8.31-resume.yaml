rules:
  resume/format:
    gist: RESUME is followed by an optional AT, and then by NEXT STATEMENT or a procedure-name.
    2002: 14.8.31.1 GF
    2014: 14.9.31.1 GF
    2023: 14.9.33.2 GF
  resume/only-in-declarative:
    gist: RESUME is not allowed anywhere outside the declaratives.
    2002: 14.8.31.2 SR1
    2014: 14.9.31.2 SR1
    2023:
      number: 14.9.33.3 SR1
      change: RESUME NEXT STATEMENT may also stand in a WHEN phrase of an exception-checking PERFORM.
      gist: >-
        RESUME is allowed only in the declaratives or, with NEXT STATEMENT, in a WHEN phrase of an exception-checking
        PERFORM.
      feature: exception-checking-perform
  resume/not-in-global-declarative:
    gist: RESUME may not be written in a declarative whose USE statement says GLOBAL.
    2002: 14.8.31.2 SR2
    2014: 14.9.31.2 SR2
    2023: 14.9.33.3 SR2
  resume/target-outside-declaratives:
    gist: A procedure that RESUME names must be in the same program, function or method, outside its declaratives.
    2002: 14.8.31.2 SR3
    2014: 14.9.31.2 SR3
    2023: 14.9.33.3 SR3
  resume/during-global-declarative:
    gist: A RESUME that is reached while a global declarative is running acts as CONTINUE.
    2002: 14.8.31.3 GR1
    2014: 14.9.31.3 GR1
    2023: 14.9.33.4 GR1
  resume/next-statement:
    gist: >-
      RESUME NEXT STATEMENT goes on just after the statement that led to the declarative, unless that statement's rules
      differ; if nondeclarative code performed the declarative, it goes to the end of the performed procedures.
    2002: 14.8.31.3 GR2
    2014: 14.9.31.3 GR2
    2023: 14.9.33.4 GR2
  resume/after-exception:
    gist: >-
      In a declarative that an exception led to, RESUME NEXT STATEMENT goes on just after the statement that was
      executing, unless that statement's rules differ.
    2014: 14.9.31.3 GR2.a
    2023: 14.9.33.4 GR2.a
  resume/after-raising-statement:
    gist: >-
      For an exception that was not propagated from an activated program, function or method, RESUME NEXT STATEMENT
      goes on after the statement that raised it.
    2002: 14.8.31.3 GR2.a
    2014: 14.9.31.3 GR2.a.1
    2023: 14.9.33.4 GR2.a.1
  resume/after-activating-statement:
    gist: >-
      For a propagated exception, RESUME NEXT STATEMENT goes on after the CALL or INVOKE, or the statement with the
      function or inline invocation, that activated the program, function or method from which the exception came.
    2002: 14.8.31.3 GR2.b
    2014: 14.9.31.3 GR2.a.2
    2023: 14.9.33.4 GR2.a.2
  resume/after-innermost-statement:
    gist: >-
      When an exception arises in a nested statement, RESUME NEXT STATEMENT goes on after the innermost statement, and
      not after one that contains it.
    2002: 14.8.31.3 GR2.c
    2014: 14.9.31.3 GR2.a.3
    2023: 14.9.33.4 GR2.a.3
  resume/after-performed-declarative:
    gist: >-
      In a declarative that a PERFORM outside the declaratives is running, RESUME NEXT STATEMENT goes to the end of the
      performed procedures.
    2014: 14.9.31.3 GR2.b
    2023: 14.9.33.4 GR2.b
  resume/at-procedure:
    gist: RESUME with a procedure-name passes control to that procedure just as GO TO would.
    2002: 14.8.31.3 GR3
    2014: 14.9.31.3 GR3
    2023: 14.9.33.4 GR3
