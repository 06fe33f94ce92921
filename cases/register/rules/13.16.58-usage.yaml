rules:
  usage/format:
    gist: >-
      After an optional USAGE IS, the clause names a binary, floating-point, BIT, COMPUTATIONAL, DISPLAY, INDEX,
      NATIONAL, PACKED-DECIMAL, OBJECT REFERENCE, POINTER or PROGRAM-POINTER usage, the last three optionally
      restricted.
    2002: 13.16.58.1 GF
  usage/excluded-levels:
    gist: An entry at level 66 or 88 must not have a USAGE clause.
    2002: 13.16.58.2 SR1
  usage/agrees-with-group:
    gist: An item inside a group that has a USAGE clause can repeat that usage but must not state a different one.
    2002: 13.16.58.2 SR2
  usage/numeric-picture:
    gist: >-
      An elementary item with usage BINARY, COMPUTATIONAL or PACKED-DECIMAL, its own or its group's, must have a numeric
      PICTURE.
    2002: 13.16.58.2 SR3
  usage/bit-picture:
    gist: An elementary item with usage BIT, its own or its group's, must have a boolean PICTURE.
    2002: 13.16.58.2 SR4
  usage/comp-abbreviation:
    gist: In a USAGE clause, COMP means the same as COMPUTATIONAL.
    2002: 13.16.58.2 SR5
  usage/in-report:
    gist: A USAGE clause in a report group must say DISPLAY or NATIONAL.
    2002: 13.16.58.2 SR6
  usage/program-pointer-contexts:
    gist: >-
      A program-pointer can be named only in CALL, INITIALIZE, INVOKE, SET, a relation condition, a procedure division
      header, or the arguments of a function or inline method invocation.
    2002: 13.16.58.2 SR7
  usage/data-pointer-contexts:
    gist: >-
      A data-pointer can be named only in CALL, INITIALIZE, INVOKE, SET, FREE, ALLOCATE's RETURNING phrase, a relation
      condition, a procedure division header, or the arguments of a function or inline method invocation.
    2002: 13.16.58.2 SR8
  usage/index-item-contexts:
    gist: >-
      A USAGE INDEX item can be named only in SEARCH, SET, a relation condition, the arguments of an intrinsic function
      or inline method invocation, or the USING phrase of CALL, INVOKE or a procedure division header.
    ambiguity: >-
      Its list has neither RETURNING nor the arguments of a user-defined function, although a function's header may take
      an index. 2023 has the same list.
    reading: >-
      An index is no returning item. The reference lets one be a function's argument, as it could be a CALL's, and no
      case hangs on that.
    2002: 13.16.58.2 SR9
  usage/no-condition-names:
    gist: An index data item, an object reference or a pointer must not have level 88 condition-names.
    2002: 13.16.58.2 SR10
  usage/national-picture:
    gist: >-
      An elementary item with usage NATIONAL, its own or its group's, must have a boolean, national, national-edited,
      numeric or numeric-edited PICTURE.
    2002: 13.16.58.2 SR11
  usage/default:
    gist: >-
      An elementary item with no USAGE clause on itself or a containing group is NATIONAL if its PICTURE has an N, and
      otherwise DISPLAY.
    2002: 13.16.58.2 SR12
  usage/default-national:
    gist: An item with no applicable USAGE clause has usage NATIONAL if its written or implied PICTURE has an N.
    2002: 13.16.58.2 SR12.a
  usage/default-display:
    gist: An item with no applicable USAGE clause has usage DISPLAY if its PICTURE has no N.
    2002: 13.16.58.2 SR12.b
  usage/pointer-and-object-placement:
    gist: >-
      USAGE OBJECT REFERENCE, POINTER and PROGRAM-POINTER are allowed only on an elementary item that is at level 1 or
      inside a STRONG type declaration.
    2002: 13.16.58.2 SR13
  usage/no-object-reference-in-file:
    gist: No item of the file section can have USAGE OBJECT REFERENCE.
    2002: 13.16.58.2 SR14
  usage/active-class-placement:
    gist: >-
      USAGE OBJECT REFERENCE ACTIVE-CLASS is allowed only in the data of a factory or instance, or in a method's linkage
      or local-storage section.
    2002: 13.16.58.2 SR15
  usage/in-screen:
    gist: A USAGE clause in the screen section must say DISPLAY or NATIONAL.
    2002: 13.16.58.2 SR16
  usage/restricted-pointer-needs-typedef:
    gist: USAGE POINTER TO a type is allowed only in an entry that has a TYPEDEF clause.
    2002: 13.16.58.2 SR17
  usage/restricted-program-pointer-needs-typedef:
    gist: USAGE PROGRAM-POINTER TO a prototype is allowed only in an entry that has a TYPEDEF clause.
    2002: 13.16.58.2 SR18
  usage/n-picture-is-national:
    gist: An item whose written or implied PICTURE has an N can be given no USAGE but NATIONAL.
    2002: 13.16.58.2 SR19
  usage/on-group:
    gist: A USAGE clause on a group sets the usage of the elementary items inside, not that of the group as a whole.
    2002: 13.16.58.3 GR1
  usage/representation-only:
    gist: >-
      USAGE decides how an item is stored and not how it can be used, except where a statement limits the usages of its
      operands.
    2002: 13.16.58.3 GR2
  usage/format-validation:
    gist: >-
      VALIDATE marks an item invalid on format if its content does not suit its PICTURE, SIGN and USAGE by the
      implementor's rules, and skips indexes, object references and pointers.
    2002: 13.16.58.3 GR3
  usage/binary:
    gist: >-
      USAGE BINARY stores a number in base 2, in a form that the implementor defines, with room for every value that its
      PICTURE allows.
    2002: 13.16.58.3 GR4
  usage/bit:
    gist: USAGE BIT stores each position of a boolean item as one bit, aligned by the rules for bit items.
    2002: 13.16.58.3 GR5
  usage/computational:
    gist: The implementor defines the base, format, alignment, sign and range of values of a USAGE COMPUTATIONAL item.
    untestable: implementor-defined
    reason: Even the range of values is the implementor's.
    2002: 13.16.58.3 GR6
  usage/display:
    gist: >-
      USAGE DISPLAY stores alphanumeric characters on a character boundary, all of one implementor-defined size that is
      no larger than a national character.
    2002: 13.16.58.3 GR7
  usage/national:
    gist: >-
      USAGE NATIONAL stores national characters on a character boundary, all of one implementor-defined size that is a
      whole multiple of an alphanumeric character.
    2002: 13.16.58.3 GR8
  usage/index:
    gist: >-
      A USAGE INDEX item has class and category index, and holds a value that stands for an occurrence number in a form
      that the implementor defines.
    2002: 13.16.58.3 GR9
  usage/packed-decimal:
    gist: >-
      USAGE PACKED-DECIMAL stores a number in base 10 with the least storage per digit, in a form that the implementor
      defines, with room for every value that its PICTURE allows.
    2002: 13.16.58.3 GR10
  usage/binary-integer-ranges:
    gist: >-
      BINARY-CHAR, BINARY-SHORT, BINARY-LONG and BINARY-DOUBLE hold integers of at least 8, 16, 32 and 64 bits, though
      the most negative is not required, and each signed one holds all values of the one before.
    2002: 13.16.58.3 GR11
  usage/floating-point-ranges:
    gist: >-
      FLOAT-SHORT, FLOAT-LONG and FLOAT-EXTENDED are signed floating-point usages of implementor-defined size and range,
      and each holds all values of the one before.
    2002: 13.16.58.3 GR12
  usage/binary-and-float-layout:
    gist: >-
      The implementor defines the form and length of the usages BINARY-CHAR to BINARY-DOUBLE and FLOAT-SHORT to
      FLOAT-EXTENDED, but SIGNED and UNSIGNED variants must match in length and alignment.
    2002: 13.16.58.3 GR13
  usage/object-reference:
    gist: >-
      A USAGE OBJECT REFERENCE item holds null or a reference to an object that suits the interface, class or
      ACTIVE-CLASS in its description, if any.
    2002: 13.16.58.3 GR14
  usage/object-reference-size:
    gist: >-
      The implementor defines how much storage a USAGE OBJECT REFERENCE item takes, and it can differ from one such item
      to another.
    2002: 13.16.58.3 GR14.a
  usage/universal-object-reference:
    gist: USAGE OBJECT REFERENCE with no further phrase declares a universal reference, which can refer to any object.
    2002: 13.16.58.3 GR14.b
  usage/interface-object-reference:
    gist: USAGE OBJECT REFERENCE with an interface-name can refer only to objects that implement that interface.
    2002: 13.16.58.3 GR14.c
  usage/class-object-reference:
    gist: >-
      USAGE OBJECT REFERENCE with a class-name refers to instances of that class, or with FACTORY to its factory object,
      and admits subclasses unless it says ONLY.
    2002: 13.16.58.3 GR14.d
  usage/active-class-object-reference:
    gist: >-
      USAGE OBJECT REFERENCE ACTIVE-CLASS refers to instances, or with FACTORY the factory object, of the class of the
      object on which the method was invoked.
    2002: 13.16.58.3 GR14.e
  usage/pointer:
    gist: >-
      A USAGE POINTER item holds a data address in a form that the implementor defines; with TO a type, it holds only
      NULL or the address of an item of that type.
    2002: 13.16.58.3 GR15
  usage/program-pointer:
    gist: >-
      A USAGE PROGRAM-POINTER item holds, in a form that the implementor defines, the address of an outermost COBOL
      program or of a program in another supported language.
    2002: 13.16.58.3 GR16
  usage/restricted-program-pointer:
    gist: >-
      A USAGE PROGRAM-POINTER item with TO a prototype holds only NULL or the address of a program whose signature
      matches that prototype.
    2002: 13.16.58.3 GR17
