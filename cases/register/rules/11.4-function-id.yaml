rules:
  function-id/format:
    gist: >-
      FUNCTION-ID gives the function's name and optionally AS with a literal, followed in a prototype by IS PROTOTYPE.
    2002: 11.4.1 GF
    2014: 11.5.1 GF
    2023: 11.5.2 GF
  function-id/as-literal:
    gist: The literal after AS in FUNCTION-ID must be alphanumeric or national, and cannot be a figurative constant.
    2002: 11.4.2 SR1
    2014:
      number: 11.5.2 SR1
      change: The literal cannot be one of the new zero-length literals.
      gist: >-
        The literal after AS in FUNCTION-ID must be alphanumeric or national, and can be neither a figurative constant
        nor empty.
      feature: zero-length-literals
    2023: 11.5.3 SR1
  function-id/externalized-name:
    gist: >-
      FUNCTION-ID names the function, and the operating environment knows the function by the AS literal instead, if
      there is one.
    2002: 11.4.3 GR1
    2014: 11.5.3 GR1
    2023: 11.5.4 GR1
  function-id/prototype-name:
    gist: >-
      FUNCTION-ID with PROTOTYPE names a function prototype, which the operating environment knows by the AS literal
      instead, if there is one.
    2002: 11.4.3 GR2
    2014: 11.5.3 GR2
    2023: 11.5.4 GR2
