rules:
  raise/format:
    gist: RAISE is followed either by EXCEPTION and an exception-name, or by an identifier for an exception object.
    2002: 14.8.28.1 GF
    2014: 14.9.28.1 GF
    2023: 14.9.29.2 GF
  raise/lowest-level-name:
    gist: >-
      RAISE EXCEPTION must name one specific condition, a level-3 exception-name, and not a family such as EC-SIZE or
      EC-ALL.
    2002: 14.8.28.2 SR1
    2014: 14.9.28.2 SR1
    2023: 14.9.29.3 SR1
  raise/object-reference:
    gist: The identifier in RAISE must be an object reference other than NULL and SUPER.
    2002: 14.8.28.2 SR2
    2014: 14.9.28.2 SR2
    2023: 14.9.29.3 SR2
  raise/object-only-sends:
    gist: The object reference in RAISE is a sending operand, so it need not be one that can be changed.
    2002: 14.8.28.2 SR3
    2014: 14.9.28.2 SR3
    2023: 14.9.29.3 SR3
  raise/only-among-checked-statements:
    gist: >-
      Within an exception-checking PERFORM, RAISE may stand only among the checked statements, and not in a WHEN or
      FINALLY phrase.
    feature: exception-checking-perform
    2023: 14.9.29.3 SR4
  raise/exception-name:
    gist: RAISE EXCEPTION raises the named condition and makes EXCEPTION-OBJECT null.
    2002: 14.8.28.3 GR1
    2014: 14.9.28.3 GR1
    2023: 14.9.29.4 GR1
  raise/exception-object:
    gist: RAISE with an object reference makes EXCEPTION-OBJECT refer to that object.
    2002: 14.8.28.3 GR2
    2014: 14.9.28.3 GR2
    2023: 14.9.29.4 GR2
  raise/no-declarative:
    gist: If no declarative applies, RAISE of a non-fatal condition or of an object acts as CONTINUE.
    2002: 14.8.28.3 GR3
    2014: 14.9.28.3 GR1
    2023: 14.9.29.4 GR1
  raise/unhandled-non-fatal:
    gist: RAISE of a non-fatal exception condition acts as CONTINUE if no declarative applies to it.
    2002: 14.8.28.3 GR3.a
    2014: 14.9.28.3 GR1
    2023: 14.9.29.4 GR1
  raise/unhandled-object:
    gist: RAISE of an exception object acts as CONTINUE if no declarative applies to it.
    2002: 14.8.28.3 GR3.b
    2014: 14.9.28.3 GR2
    2023: 14.9.29.4 GR2
