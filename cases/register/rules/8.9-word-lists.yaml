rules:
  reserved-word/list:
    gist: The words on the standard's list of reserved words, and no others, are reserved throughout COBOL source.
    2002: 8.9 P1
  context-sensitive-word/keyword-in-context:
    gist: >-
      A context-sensitive word, such as CYCLE or RECURSIVE, is a keyword where its construct's format allows it, and a
      user-defined word everywhere else.
    2002: 8.10 P1
  context-sensitive-word/exception-names:
    gist: >-
      Exception-names are special only after RAISE, RAISING and USE EXCEPTION and in the TURN directive, so elsewhere
      they can be user-defined words.
    2002: 8.10 P2
  cobol-word/intrinsic-function-names:
    gist: The standard lists the words that name intrinsic functions, from ABS to YEAR-TO-YYYY.
    untestable: definition
    reason: It only lists the functions that clause 15 specifies.
    2002: 8.11 P1
  compiler-directive/reserved-words:
    gist: >-
      The standard's list of compiler-directive words, together with every exception-name, is reserved inside compiler
      directives.
    2002: 8.12 P1
