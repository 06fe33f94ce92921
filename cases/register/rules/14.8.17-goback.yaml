rules:
  goback/format:
    gist: GOBACK stands alone or has a RAISING phrase with an exception-name, an object reference or LAST EXCEPTION.
    ambiguity: The syntax rules that EXIT has for the phrase are not repeated for GOBACK.
    reading: GOBACK acts as an EXIT with the phrase, so the reference holds it to them. No case does.
    2002: 14.8.17.1 GF
    2014: 14.9.17.1 GF
    2023:
      number: 14.9.18.2 GF
      change: GOBACK can have the status phrase of STOP.
      gist: >-
        GOBACK has an optional RAISING phrase with an exception-name, an object reference or LAST EXCEPTION, and an
        optional ERROR or NORMAL status phrase.
      feature: goback-status
  goback/not-in-global-declarative:
    gist: GOBACK must not be written in a declarative whose USE statement says GLOBAL.
    2002: 14.8.17.2 SR1
    2014: 14.9.17.2 SR1
    2023: 14.9.18.3 SR1
  goback/raising-exception-name:
    gist: >-
      GOBACK RAISING EXCEPTION must name a specific exception, not a family, and an EC-USER one must also be listed
      after RAISING in the procedure division header.
    2014:
      number: 14.9.17.2 SR2
      unlisted: true
      slip: This rule and the one on the raised object speak of an EXIT statement.
      reading: GOBACK is meant.
    2023: 14.9.18.3 SR2
  goback/raised-object-sends:
    gist: The identifier after RAISING in GOBACK is only read, never changed.
    2014: 14.9.17.2 SR3
    2023: 14.9.18.3 SR3
  goback/raised-object-listed:
    gist: >-
      The identifier after RAISING in GOBACK must be an object reference, not universal, whose class or interface is
      covered by RAISING in the procedure division header.
    2014:
      number: 14.9.17.2 SR4
      unlisted: true
    2023: 14.9.18.3 SR4
  goback/raised-class-listed:
    gist: >-
      When GOBACK raises a reference declared with a class, that class or a superclass must be after RAISING in the
      procedure division header of the same source element, agreeing on FACTORY.
    2014:
      number: 14.9.17.2 SR4.a
      unlisted: true
    2023: 14.9.18.3 SR4.a
  goback/raised-interface-listed:
    gist: >-
      When GOBACK raises a reference declared with an interface, that interface must conform to one after RAISING in
      the procedure division header of the same source element.
    2014:
      number: 14.9.17.2 SR4.b
      unlisted: true
    2023: 14.9.18.3 SR4.b
  goback/raised-active-class-listed:
    gist: >-
      When GOBACK raises an ACTIVE-CLASS reference, the class that contains the statement, or a superclass, must be
      after RAISING in the procedure division header.
    2014:
      number: 14.9.17.2 SR4.c
      unlisted: true
    2023:
      number: 14.9.18.3 SR4.c
      change: >-
        When GOBACK raises an ACTIVE-CLASS reference, the reference and the header's RAISING phrase must now agree on
        FACTORY.
      gist: >-
        When GOBACK raises an ACTIVE-CLASS reference, the class that contains the statement, or a superclass, must be
        after RAISING in the procedure division header, agreeing on FACTORY.
  goback/raised-object-not-universal:
    gist: The identifier after RAISING in GOBACK must not be a universal object reference.
    2014:
      number: 14.9.17.2 SR4.d
      unlisted: true
    2023: 14.9.18.3 SR4.d
  goback/raising-last-in-declarative:
    gist: GOBACK with RAISING LAST EXCEPTION is allowed only within the declaratives.
    2014:
      number: 14.9.17.2 SR5
      unlisted: true
    2023:
      number: 14.9.18.3 SR5
      change: GOBACK with RAISING LAST EXCEPTION is also allowed in a WHEN phrase of an exception-checking PERFORM.
      feature: exception-checking-perform
  goback/status-item:
    gist: >-
      The item in the ERROR or NORMAL status phrase of GOBACK must be an integer, or have usage DISPLAY or NATIONAL.
    feature: goback-status
    2023: 14.9.18.3 SR6
  goback/status-literal-is-integer:
    gist: A numeric literal in the ERROR or NORMAL status phrase of GOBACK must be an integer.
    feature: goback-status
    2023: 14.9.18.3 SR7
  goback/status-literal-not-empty:
    gist: The literal in the ERROR or NORMAL status phrase of GOBACK must have at least one character.
    feature: goback-status
    2023: 14.9.18.3 SR8
  goback/called-program:
    gist: >-
      GOBACK in a called program returns to the caller with any RETURNING value, and raises there what its RAISING
      phrase names, just as EXIT PROGRAM does.
    2002: 14.8.17.3 GR1
    2014: 14.9.17.3 GR1
    2023: 14.9.18.4 GR1
  goback/return-to-caller:
    gist: >-
      GOBACK in a called program returns to the CALL with any RETURNING value, leaves the caller unchanged apart from
      shared data and files, and cancels the program if it is INITIAL.
    2023: 14.9.18.4 GR2
  goback/main-program:
    gist: >-
      GOBACK in a program that nothing called ends the run unit as a plain STOP RUN does, and its RAISING phrase is
      ignored.
    2002: 14.8.17.3 GR2
    2014: 14.9.17.3 GR2
    2023:
      number: 14.9.18.4 GR3
      change: GOBACK in a main program passes its status phrase on, as STOP does.
      feature: goback-status
  goback/function:
    gist: >-
      GOBACK in a function returns its result to the statement that used the function, and raises there what its
      RAISING phrase names, just as EXIT FUNCTION does.
    2002: 14.8.17.3 GR3
    2014: 14.9.17.3 GR3
    2023:
      number: 14.9.18.4 GR5
      change: EXIT FUNCTION is gone, and the rule now itself says how GOBACK leaves a function.
      gist: >-
        GOBACK in a function ends it and returns to the statement that used it, with the content of the RETURNING item
        as the result.
      slip: The effect of RAISING is now stated only for a called program, and not for a function or a method.
      reading: RAISING has the same effect in a program, a function and a method.
  goback/method:
    gist: >-
      GOBACK in a method returns to the invocation with any result, and raises there what its RAISING phrase names,
      just as EXIT METHOD does.
    2002: 14.8.17.3 GR4
    2014: 14.9.17.3 GR4
    2023:
      number: 14.9.18.4 GR4
      change: EXIT METHOD is gone, and the rule now itself says how GOBACK leaves a method.
      gist: >-
        GOBACK in a method ends it and returns to the invocation, with the content of any RETURNING item as the result.
  goback/during-global-declarative:
    gist: A GOBACK that runs while a GLOBAL declarative of the same program is in progress sets EC-FLOW-GLOBAL-GOBACK.
    2002: 14.8.17.3 GR5
    2014: 14.9.17.3 GR5
    2023: 14.9.18.4 GR6
  goback/error-status:
    gist: >-
      GOBACK WITH ERROR in a main program has the operating system report that the run unit failed, if it is able to.
    untestable: implementor-defined
    reason: Whether and how the operating system shows an error termination is outside the standard.
    feature: goback-status
    2023: 14.9.18.4 GR7
  goback/normal-status:
    gist: >-
      GOBACK WITH NORMAL in a main program has the operating system report that the run unit ended normally, if it is
      able to.
    feature: goback-status
    2023: 14.9.18.4 GR8
  goback/default-status:
    gist: >-
      GOBACK without ERROR or NORMAL in a main program is reported as a normal end, unless the implementor's own means
      have signaled a failure.
    feature: goback-status
    2023: 14.9.18.4 GR9
  goback/status-value:
    gist: >-
      GOBACK in a main program passes the value in its status phrase to the operating system, within limits that the
      implementor defines.
    untestable: implementor-defined
    reason: The implementor says which values are allowed, and the system what becomes of them.
    feature: goback-status
    2023: 14.9.18.4 GR10
