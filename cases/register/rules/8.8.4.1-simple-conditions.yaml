rules:
  simple-condition/kinds:
    gist: >-
      A simple condition is a relation, boolean, class, condition-name, switch-status, sign or omitted-argument test,
      and putting it in parentheses does not change its truth value.
    2002: 8.8.4.1 P1
  relation-condition/numeric-pair:
    gist: A relation condition may compare any numeric operand with any other numeric operand.
    2002: 8.8.4.1.1 R1
  relation-condition/alphabetic-pair:
    gist: A relation condition may compare two alphabetic operands, which it treats as alphanumeric.
    2002: 8.8.4.1.1 R2
  relation-condition/alphanumeric-pair:
    gist: A relation condition may compare any two operands of class alphanumeric.
    2002: 8.8.4.1.1 R3
  relation-condition/boolean-pair:
    gist: A relation condition may compare one boolean operand with another boolean operand.
    2002: 8.8.4.1.1 R4
  relation-condition/national-pair:
    gist: A relation condition may compare any two operands of class national.
    2002: 8.8.4.1.1 R5
  relation-condition/integer-with-characters:
    gist: A relation condition may compare a numeric integer with an operand of class alphanumeric or national.
    2002: 8.8.4.1.1 R6
  relation-condition/mixed-character-classes:
    gist: >-
      A relation condition may compare alphabetic, alphanumeric and national operands with one another in any pairing.
    2002: 8.8.4.1.1 R7
  relation-condition/index-operands:
    gist: >-
      A relation condition may have an index-name or an index data item as an operand, in the pairings defined for
      indexes.
    2002: 8.8.4.1.1 R8
  relation-condition/object-pair:
    gist: A relation condition may compare one object reference with another object reference.
    2002: 8.8.4.1.1 R9
  relation-condition/pointer-pair:
    gist: A relation condition may compare two data-pointers or two program-pointers, but not one of each.
    2002: 8.8.4.1.1 R10
  relation-condition/strongly-typed-pair:
    gist: A relation condition may compare two strongly-typed groups that are of the same type.
    2002: 8.8.4.1.1 R11
  relation-condition/not-only-literals:
    gist: A relation condition cannot be made of literals alone; it needs at least one operand of another kind.
    2002: 8.8.4.1.1 P1
  relation-condition/group-as-elementary:
    gist: >-
      In a comparison, an alphanumeric, national or bit group acts as one elementary alphanumeric, national or bit item,
      whatever it contains.
    2002: 8.8.4.1.1 P2
  relation-condition/format:
    gist: >-
      A relation condition joins two identifiers, literals, arithmetic expressions or index-names by a relational
      operator; boolean expressions, pointers and object references allow only EQUAL and NOT EQUAL.
    2002: 8.8.4.1.1.1 GF
  relation-condition/same-strong-type:
    gist: A strongly-typed group can be compared only with another item of the same type.
    2002: 8.8.4.1.1.2 SR1
  relation-condition/identifier-classes:
    gist: >-
      Outside boolean, pointer and object comparisons, each identifier in a relation condition must be alphabetic,
      alphanumeric, national, numeric or a strongly-typed group.
    2002: 8.8.4.1.1.2 SR2
  relation-condition/literal-classes:
    gist: Outside boolean comparisons, each literal in a relation condition must be alphanumeric, national or numeric.
    2002: 8.8.4.1.1.2 SR3
  relation-condition/unordered-strong-types:
    gist: >-
      Strongly-typed groups that hold a boolean item, a pointer or an object reference can be tested only as equal or
      unequal, not as greater or less.
    2002: 8.8.4.1.1.2 SR4
  relation-condition/pointer-or-object-category:
    gist: >-
      A data-pointer, a program-pointer or an object reference can be compared only with an operand of that same
      category.
    2002: 8.8.4.1.1.2 SR5
  comparison/numeric:
    gist: >-
      Numeric operands compare by algebraic value, whatever their usage or number of digits, and zero equals zero
      whatever its sign.
    2002: 8.8.4.1.1.3 P1
  comparison/eligible-integers:
    gist: >-
      A numeric operand can be compared with an alphanumeric or national one only if it is an integer literal or an
      integer item of usage display or national.
    2002: 8.8.4.1.1.4 P1
  comparison/integer-as-characters:
    gist: >-
      An integer compared with an alphanumeric or national operand is treated as if first moved to an item of that class
      with one position per digit, and then compares as characters.
    2002: 8.8.4.1.1.4 P2
  comparison/alphanumeric-with-national:
    gist: >-
      An alphanumeric operand compared with a national one is first converted, as by MOVE, to the same number of
      national characters, and then compares as national.
    2002: 8.8.4.1.1.5 P1
  comparison/alphanumeric:
    gist: >-
      Alphanumeric operands compare by the alphanumeric program collating sequence in force, using the locale's method
      if that sequence comes from a locale.
    2002: 8.8.4.1.1.6 P1
  comparison/alphanumeric-equal-length:
    gist: >-
      Without a locale, alphanumeric operands of equal length are ordered by their leftmost differing characters in the
      collating sequence, and are equal if none differ or both are empty.
    2002: 8.8.4.1.1.6.1 R1
  comparison/alphanumeric-padding:
    gist: Without a locale, the shorter of two alphanumeric operands is compared as if padded on the right with spaces.
    2002: 8.8.4.1.1.6.1 R2
  comparison/alphanumeric-by-locale:
    gist: >-
      Under a locale's collating sequence, alphanumeric operands lose their trailing spaces, keeping one if all spaces,
      and LC_COLLATE orders them; a character that it does not cover raises EC-LOCALE-INCOMPATIBLE.
    2002: 8.8.4.1.1.6.2 P1
  comparison/boolean:
    gist: Two boolean operands compare by their boolean values, even when their usages differ.
    2002: 8.8.4.1.1.7 P1
  comparison/boolean-equal-length:
    gist: Boolean operands of equal length are equal if they agree in every position, or if both are empty.
    2002: 8.8.4.1.1.7 R1
  comparison/boolean-padding:
    gist: The shorter of two boolean operands is compared as if padded on the right with boolean zeros.
    2002: 8.8.4.1.1.7 R2
  comparison/national:
    gist: >-
      National operands compare by the national program collating sequence in force, using the locale's method if that
      sequence comes from a locale.
    2002: 8.8.4.1.1.8 P1
  comparison/national-equal-length:
    gist: >-
      Without a locale, national operands of equal length are ordered by their leftmost differing characters in the
      national collating sequence, and are equal if none differ or both are empty.
    2002: 8.8.4.1.1.8.1 R1
  comparison/national-padding:
    gist: >-
      Without a locale, the shorter of two national operands is compared as if padded on the right with national spaces.
    2002: 8.8.4.1.1.8.1 R2
  comparison/national-by-locale:
    gist: >-
      Under a locale's collating sequence, national operands lose their trailing spaces, keeping one if all spaces, and
      LC_COLLATE orders them; a character that it does not cover raises EC-LOCALE-INCOMPATIBLE.
    2002: 8.8.4.1.1.8.2 P1
  comparison/strongly-typed-groups:
    gist: >-
      Strongly-typed groups compare one elementary item at a time in the order declared, each pair by the rules for its
      class, and the first unequal pair decides.
    2002: 8.8.4.1.1.9 P1
  comparison/two-index-names:
    gist: Two index-names compare by the occurrence numbers that they stand for, even if their tables differ.
    2002: 8.8.4.1.1.10 R1
  comparison/index-name-with-number:
    gist: An index-name compares with a numeric item or literal by the occurrence number that the index stands for.
    2002: 8.8.4.1.1.10 R2
  comparison/index-data-item:
    gist: >-
      An index data item can be compared only with an index-name or another index data item, and their stored values are
      compared unconverted.
    2002: 8.8.4.1.1.10 R3
  comparison/object-references:
    gist: Two object references are equal exactly when they refer to the very same object.
    2002: 8.8.4.1.1.11 P1
  comparison/pointers:
    gist: Two pointers compare as equal when both hold the same address.
    2002: 8.8.4.1.1.12 P1
  boolean-condition/format:
    gist: A boolean condition consists of a boolean expression, with or without NOT before it.
    2002: 8.8.4.1.2.1 GF
  boolean-condition/single-position:
    gist: A boolean expression can serve as a condition only if each item in it is one boolean position long.
    2002: 8.8.4.1.2.2 SR1
  boolean-condition/truth-value:
    gist: A boolean expression used as a condition is true when its value is 1, and false when it is 0.
    2002: 8.8.4.1.2.3 GR1
  boolean-condition/not:
    gist: NOT before a boolean expression used as a condition makes the condition true for 0 and false for 1.
    2002: 8.8.4.1.2.3 GR2
  class-condition/format:
    gist: >-
      A class condition consists of an identifier, optional IS and NOT, and NUMERIC, ALPHABETIC, ALPHABETIC-LOWER,
      ALPHABETIC-UPPER, BOOLEAN, an alphabet-name or a class-name.
    2002: 8.8.4.1.3.1 GF
  class-condition/excluded-classes:
    gist: A class condition cannot test an index data item, an object reference or a pointer.
    2002: 8.8.4.1.3.2 SR1
  class-condition/numeric-operand:
    gist: The NUMERIC test needs an item that is either of category numeric or of usage display or national.
    2002: 8.8.4.1.3.2 SR2
  class-condition/character-operand:
    gist: >-
      Every class test but NUMERIC needs an item of usage display or national, and a function that it tests must be
      alphanumeric or national.
    2002: 8.8.4.1.3.2 SR3
  class-condition/boolean-operand:
    gist: The BOOLEAN class test cannot be applied to a numeric or numeric-edited item.
    2002: 8.8.4.1.3.2 SR4
  class-condition/alphabetic-operand:
    gist: >-
      The three ALPHABETIC tests and a class-name test cannot be applied to a boolean, numeric or numeric-edited item.
    2002: 8.8.4.1.3.2 SR5
  class-condition/alphabet-not-locale:
    gist: An alphabet that is defined by a locale cannot be named in a class condition.
    2002: 8.8.4.1.3.2 SR6
  class-condition/zero-length-item:
    gist: A zero-length item belongs to no class, so every class test on it without NOT is false.
    2002: 8.8.4.1.3.3 GR1
  class-condition/membership:
    gist: >-
      A class test on an item of nonzero length is true when its whole content belongs to the class named: valid numeric
      data, letters, boolean values, or an alphabet's or class-name's characters.
    2002: 8.8.4.1.3.3 GR2
  class-condition/numeric:
    gist: >-
      NUMERIC is true of a numeric item whose digits and sign are valid for its usage and description, and of any other
      item only if it holds nothing but digits.
    2002: 8.8.4.1.3.3 GR2.a
  class-condition/numeric-item:
    gist: >-
      NUMERIC is true of a display or national numeric item that holds digits, signed just as described, and of a
      numeric item of another usage that holds a valid representation within any PICTURE's range.
    2002: 8.8.4.1.3.3 GR2.a.1
  class-condition/alphabetic:
    gist: >-
      ALPHABETIC is true of an item that holds only spaces and the letters A to Z in either case or, where a locale
      classifies characters, only what its LC_CTYPE calls alphabetic.
    2002: 8.8.4.1.3.3 GR2.b
  class-condition/alphabetic-lower:
    gist: >-
      ALPHABETIC-LOWER is true of an item that holds only spaces and the letters a to z or, where a locale classifies
      characters, only what its LC_CTYPE calls lower-case letters.
    2002: 8.8.4.1.3.3 GR2.c
  class-condition/alphabetic-upper:
    gist: >-
      ALPHABETIC-UPPER is true of an item that holds only spaces and the capitals A to Z or, where a locale classifies
      characters, only what its LC_CTYPE calls upper-case letters.
    2002: 8.8.4.1.3.3 GR2.d
  class-condition/boolean:
    gist: The BOOLEAN class test is true of an item that holds nothing but the boolean values 0 and 1.
    2002: 8.8.4.1.3.3 GR2.e
  class-condition/alphabet-name:
    gist: >-
      A class test with an alphabet-name is true when every character of the item is in that alphabet's coded character
      set.
    2002: 8.8.4.1.3.3 GR2.f
  class-condition/class-name:
    gist: >-
      A class test with a class-name is true when every character of the item is among those that its CLASS clause in
      SPECIAL-NAMES lists.
    2002: 8.8.4.1.3.3 GR2.g
  class-condition/not:
    gist: A class condition with NOT is true exactly when the test without NOT would be false.
    2002: 8.8.4.1.3.3 GR3
  condition-name-condition/ranges:
    gist: >-
      A condition-name with THROUGH ranges is true when its variable lies in any one of them (DR-45), both ends
      included.
    2002: 8.8.4.1.4.2 R1
  condition-name-condition/comparison-rules:
    gist: >-
      A condition-name's values are compared with its conditional variable just as the operands of a relation condition
      would be.
    2002: 8.8.4.1.4.2 R2
  condition-name-condition/any-value:
    gist: A condition-name is true when its conditional variable equals any one of the values listed for it.
    2002: 8.8.4.1.4.2 R3
  switch-status-condition/truth-value:
    gist: >-
      A switch's condition-name is true when the switch is in the on or off position that SPECIAL-NAMES ties to that
      name.
    2002: 8.8.4.1.5.2 P1
  sign-condition/format:
    gist: A sign condition consists of an arithmetic expression, optional IS and NOT, and POSITIVE, NEGATIVE or ZERO.
    2002: 8.8.4.1.6.1 GF
  sign-condition/truth-value:
    gist: >-
      POSITIVE is true of a value above zero, NEGATIVE of one below zero and ZERO of zero itself, and NOT before the
      word makes the opposite test.
    2002: 8.8.4.1.6.2 R1
