rules:
  exit/format:
    gist: >-
      EXIT stands alone, or is followed by PROGRAM, METHOD or FUNCTION with an optional RAISING phrase, by PERFORM with
      an optional CYCLE, or by PARAGRAPH or SECTION.
    2002: 14.8.13.1 GF
  exit/alone-in-paragraph:
    gist: A plain EXIT must be the only statement in its paragraph.
    2002: 14.8.13.2 SR1
  exit/not-in-global-declarative:
    gist: >-
      EXIT PROGRAM, EXIT METHOD and EXIT FUNCTION must not be written in a declarative whose USE statement says GLOBAL.
    2002: 14.8.13.2 SR2
  exit/raising-exception-name:
    gist: >-
      EXIT RAISING EXCEPTION must name a specific exception, not a family, and an EC-USER one must also be listed after
      RAISING in the procedure division header.
    2002: 14.8.13.2 SR3
  exit/raised-object-sends:
    gist: The identifier after RAISING in an EXIT statement is only read, never changed.
    2002: 14.8.13.2 SR4
  exit/raised-object-listed:
    gist: >-
      The identifier after RAISING in EXIT must be an object reference, not universal, whose class or interface is
      covered by RAISING in the procedure division header.
    2002: 14.8.13.2 SR5
  exit/raised-class-listed:
    gist: >-
      When EXIT raises a reference declared with a class, that class or a superclass must be after RAISING in the header
      of the same source element, agreeing on FACTORY.
    2002: 14.8.13.2 SR5.a
  exit/raised-interface-listed:
    gist: >-
      When EXIT raises a reference declared with an interface, that interface must conform to one after RAISING in the
      header of the same source element.
    2002: 14.8.13.2 SR5.b
  exit/raised-active-class-listed:
    gist: >-
      When EXIT raises an ACTIVE-CLASS reference, the class that contains the statement, or a superclass, must be after
      RAISING in the procedure division header.
    2002: 14.8.13.2 SR5.c
  exit/raised-object-not-universal:
    gist: The identifier after RAISING in an EXIT statement must not be a universal object reference.
    2002: 14.8.13.2 SR5.d
  exit/raising-last-in-declarative:
    gist: EXIT with RAISING LAST EXCEPTION is allowed only within the declaratives.
    2002: 14.8.13.2 SR6
  exit/program-placement:
    gist: EXIT PROGRAM can be written only in a program, not in a function or method.
    2002: 14.8.13.2 SR7
  exit/method-placement:
    gist: EXIT METHOD can be written only in a method, not in a program or function.
    2002: 14.8.13.2 SR8
  exit/function-placement:
    gist: EXIT FUNCTION can be written only in a function, not in a program or method.
    2002: 14.8.13.2 SR9
  exit/perform-placement:
    gist: EXIT PERFORM can be written only among the statements of an inline PERFORM.
    2002: 14.8.13.2 SR10
  exit/section-placement:
    gist: EXIT SECTION must not be written in code that belongs to no section.
    2002: 14.8.13.2 SR11
  exit/plain-has-no-effect:
    gist: A plain EXIT does nothing, and merely gives a paragraph-name a place in the code.
    2002: 14.8.13.3 GR1
  exit/during-global-declarative:
    gist: >-
      An EXIT PROGRAM, METHOD or FUNCTION that runs while a GLOBAL declarative of the same source element is in progress
      sets EC-FLOW-GLOBAL-EXIT.
    2002: 14.8.13.3 GR2
  exit/raising:
    gist: >-
      EXIT with RAISING returns any result and then raises the exception in the activator, provided that the activator
      has checking enabled for it.
    2002: 14.8.13.3 GR3
  exit/raising-named-exception:
    gist: EXIT RAISING EXCEPTION with an exception-name passes that very exception condition to the activator.
    2002: 14.8.13.3 GR3.a
  exit/raising-object:
    gist: EXIT RAISING with an object reference makes that object the activator's current exception object.
    2002: 14.8.13.3 GR3.b
  exit/raising-last:
    gist: >-
      EXIT RAISING LAST EXCEPTION passes the currently raised exception, if there is one, to the activator, but an
      EC-USER one missing from the header's RAISING phrase becomes EC-RAISING-NOT-SPECIFIED.
    2002: 14.8.13.3 GR3.c
  exit/return-to-other-language:
    gist: >-
      The implementor defines how execution goes on when EXIT PROGRAM, METHOD or FUNCTION returns to code that is not
      COBOL.
    untestable: implementor-defined
    reason: It needs a caller that is not COBOL, and then any behaviour conforms.
    2002: 14.8.13.3 GR4
  exit/program-not-called:
    gist: In a program that nothing called, EXIT PROGRAM acts as CONTINUE and raises nothing, even with RAISING.
    2002: 14.8.13.3 GR5
  exit/program:
    gist: >-
      EXIT PROGRAM in a called program returns to the CALL with any RETURNING value, leaves the caller unchanged apart
      from shared data and files, and cancels the program if it is INITIAL.
    2002: 14.8.13.3 GR6
  exit/method:
    gist: >-
      EXIT METHOD ends the method and returns to the invocation, with the content of any RETURNING item as the result.
    2002: 14.8.13.3 GR7
  exit/function:
    gist: >-
      EXIT FUNCTION ends the function and returns to the statement that used it, with the content of the RETURNING item
      as the result.
    2002: 14.8.13.3 GR8
  exit/perform:
    gist: EXIT PERFORM without CYCLE leaves the innermost inline PERFORM and goes on after its END-PERFORM.
    2002: 14.8.13.3 GR9
  exit/perform-cycle:
    gist: >-
      EXIT PERFORM CYCLE skips to just before the END-PERFORM of the innermost inline PERFORM, so only the current
      iteration ends.
    2002: 14.8.13.3 GR10
  exit/paragraph:
    gist: >-
      EXIT PARAGRAPH skips to the end of the current paragraph, where any pending return, such as that of a PERFORM,
      still takes place.
    2002: 14.8.13.3 GR11
  exit/section:
    gist: >-
      EXIT SECTION skips to a point after the section's last paragraph, where a pending return for the section, such as
      that of a PERFORM, still takes place.
    2002: 14.8.13.3 GR12
