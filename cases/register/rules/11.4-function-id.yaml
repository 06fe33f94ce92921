rules:
  function-id/format:
    gist: >-
      FUNCTION-ID gives the function's name and optionally AS with a literal, followed in a prototype by IS PROTOTYPE.
    2002: 11.4.1 GF
  function-id/as-literal:
    gist: The literal after AS in FUNCTION-ID must be alphanumeric or national, and cannot be a figurative constant.
    2002: 11.4.2 SR1
  function-id/externalized-name:
    gist: >-
      FUNCTION-ID names the function, and the operating environment knows the function by the AS literal instead, if
      there is one.
    2002: 11.4.3 GR1
  function-id/prototype-name:
    gist: >-
      FUNCTION-ID with PROTOTYPE names a function prototype, which the operating environment knows by the AS literal
      instead, if there is one.
    2002: 11.4.3 GR2
