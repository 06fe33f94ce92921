rules:
  any-length/format:
    gist: The ANY LENGTH clause is those two words, both required, with no operand.
    2002: 13.16.2.1 GF
    2014: 13.18.2.1 GF
    2023: 13.18.2.2 GF
  any-length/where-allowed:
    gist: >-
      ANY LENGTH is allowed only on an elementary level 1 linkage item, in a function, a nested program, or a method
      other than a property method.
    2002: 13.16.2.2 SR1
    2014: 13.18.2.2 SR2
    2023: 13.18.2.3 SR2
  any-length/in-program-or-method:
    gist: >-
      In a nested program or a method, an ANY LENGTH item must be a BY REFERENCE parameter or the returning item of the
      procedure division header.
    2002: 13.16.2.2 SR2
    2014: 13.18.2.2 SR3
    2023: 13.18.2.3 SR3
  any-length/as-reference-parameter:
    gist: An ANY LENGTH item that is a parameter of a nested program or a method must be received BY REFERENCE.
    2002: 13.16.2.2 SR2.a
    2014: 13.18.2.2 SR3.a
    2023: 13.18.2.3 SR3.a
  any-length/as-returning-item:
    gist: An ANY LENGTH item of a nested program or a method may be the RETURNING item instead of a parameter.
    2002: 13.16.2.2 SR2.b
    2014: 13.18.2.2 SR3.b
    2023: 13.18.2.3 SR3.b
  any-length/in-function:
    gist: In a function, an ANY LENGTH item must be a BY REFERENCE parameter of the procedure division header.
    2002: 13.16.2.2 SR3
    2014: 13.18.2.2 SR4
    2023: 13.18.2.3 SR4
  any-length/picture:
    gist: An ANY LENGTH item must have a PICTURE that is a single X, N or 1.
    2002: 13.16.2.2 SR4
    2014: 13.18.2.2 SR1
    2023: 13.18.2.3 SR1
  any-length/length-from-caller:
    gist: An ANY LENGTH item takes the length of the caller's matching argument or returning item, even if that is zero.
    2002: 13.16.2.3 GR1
    2014: 13.18.2.3 GR1
    2023: 13.18.2.4 GR1
  any-length/zero-length:
    gist: An ANY LENGTH item has length zero when the caller's matching argument or returning item does.
    2002: 13.16.2.3 GR1.a
    2014: 13.18.2.3 GR1.a
    2023: 13.18.2.4 GR1.a
  any-length/symbol-repeated:
    gist: >-
      An ANY LENGTH item acts as if its picture symbol were repeated to the length of the caller's matching argument or
      returning item.
    2002: 13.16.2.3 GR1.b
    2014: 13.18.2.3 GR1.b
    2023: 13.18.2.4 GR1.b
