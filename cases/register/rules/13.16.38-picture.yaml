rules:
  picture/format:
    gist: >-
      The PICTURE clause is PICTURE or PIC and a character-string, which for locale editing is followed by LOCALE, an
      optional locale-name and a SIZE.
    2002: 13.16.38.1 GF
  picture/elementary-only:
    gist: A group item must not have a PICTURE clause.
    2002: 13.16.38.2 SR1
  picture/valid-symbols:
    gist: A PICTURE string must be made only of picture symbols, combined in an order that the precedence rules permit.
    2002: 13.16.38.2 SR2
  picture/case-insensitive:
    gist: A letter in a PICTURE string means the same in lower case as in upper case.
    2002: 13.16.38.2 SR3
  picture/maximum-length:
    gist: A PICTURE string can be at most 50 characters long as written (30 in COBOL 1985).
    2002: 13.16.38.2 SR4
  picture/pic-abbreviation:
    gist: The PICTURE clause can be written with the short keyword PIC.
    2002: 13.16.38.2 SR5
  picture/digit-count:
    gist: >-
      The PICTURE of a numeric or numeric-edited item must have at least 1 digit position and at most 31 (18 in COBOL
      1985).
    2002: 13.16.38.2 SR6
  picture/repetition-count:
    gist: >-
      A positive unsigned integer or constant-name in parentheses repeats the PICTURE symbol before it; for a
      constant-name, the digits of its value count toward the string's length limit.
    2002: 13.16.38.2 SR7
  picture/final-comma-or-period:
    gist: >-
      A PICTURE string whose last symbol is a comma or period must end its entry, with the separator period directly
      after it.
    2002: 13.16.38.2 SR8
  picture/data-position-required:
    gist: >-
      A PICTURE without LOCALE needs an A, N, X, Z, 1, 9 or asterisk, or else two or more of the same plus, minus or
      currency symbol.
    2002: 13.16.38.2 SR9
  picture/single-use-symbols:
    gist: A PICTURE string must not repeat CR, DB, E, S, V or the decimal point.
    2002: 13.16.38.2 SR10
  picture/decimal-point-is-comma:
    gist: Under DECIMAL-POINT IS COMMA, the comma and the period swap their roles and their rules in a PICTURE string.
    2002: 13.16.38.2 SR11
  picture/p-at-one-end:
    gist: All the Ps of a PICTURE must stand together, at the left or the right end of its digit positions.
    2002: 13.16.38.2 SR12
  picture/p-excludes-period:
    gist: A PICTURE string must not contain both P and an actual decimal point.
    2002: 13.16.38.2 SR13
  picture/s-first:
    gist: No symbol can come before S in a PICTURE string.
    2002: 13.16.38.2 SR14
  picture/v-adjoins-p:
    gist: In a PICTURE with both V and P, the V must stand directly before or directly after the run of Ps.
    2002: 13.16.38.2 SR15
  picture/v-excludes-period:
    gist: A PICTURE string must not contain both V and an actual decimal point.
    2002: 13.16.38.2 SR16
  picture/z-excludes-asterisk:
    gist: A PICTURE string must not contain both Z and an asterisk.
    2002: 13.16.38.2 SR17
  picture/blank-when-zero-exclusions:
    gist: The PICTURE of an item with BLANK WHEN ZERO must contain no S and no asterisk.
    2002: 13.16.38.2 SR18
  picture/one-kind-of-sign:
    gist: >-
      A PICTURE can use only one of plus, minus, CR and DB, not counting the plus in the exponent of a floating-point
      edited item.
    2002: 13.16.38.2 SR19
  picture/one-fixed-sign-and-currency:
    gist: A PICTURE can have at most one fixed currency symbol and at most one fixed editing sign.
    2002: 13.16.38.2 SR20
  picture/sign-at-an-end:
    gist: A fixed plus or minus must be the first or the last symbol of its PICTURE string.
    2002: 13.16.38.2 SR21
  picture/cr-db-last:
    gist: No symbol can come after CR or DB in a PICTURE string.
    2002: 13.16.38.2 SR22
  picture/currency-position:
    gist: >-
      A currency symbol must start its PICTURE, after at most a plus or minus, or end it, before at most a plus, minus,
      CR or DB.
    ambiguity: Its note takes in floating strings, yet table 11 lets a simple insertion come before one.
    reading: The reference applies it only to a fixed currency symbol. No case depends on it.
    2002: 13.16.38.2 SR23
  picture/one-floating-or-suppression-string:
    gist: >-
      A PICTURE can have only one string in all of floating plus signs, floating minus signs, floating currency symbols,
      asterisks or Zs.
    2002: 13.16.38.2 SR24
  picture/floating-currency-uniform:
    gist: A floating currency string in a PICTURE must not mix different currency symbols.
    2002: 13.16.38.2 SR25
  picture/floating-starts-before-point:
    gist: A floating insertion string in a PICTURE must begin to the left of the decimal point.
    2002: 13.16.38.2 SR26
  picture/national-excludes-a-x:
    gist: The PICTURE of an item with USAGE NATIONAL must contain no A and no X.
    2002: 13.16.38.2 SR27
  picture/locale-digit-required:
    gist: A PICTURE with the LOCALE phrase must have a Z or a 9 in its string.
    2002: 13.16.38.2 SR28
  picture/locale-single-use-symbols:
    gist: A PICTURE with the LOCALE phrase must not repeat the plus, the period or the currency symbol.
    2002: 13.16.38.2 SR29
  picture/locale-sign-currency-position:
    gist: >-
      In a PICTURE with the LOCALE phrase, neither the plus nor the currency symbol can come after the decimal point.
    2002: 13.16.38.2 SR30
  picture/locale-name-declared:
    gist: A locale-name in a PICTURE clause must be declared by a LOCALE clause of SPECIAL-NAMES.
    2002: 13.16.38.2 SR31
  picture/positions-follow-usage:
    gist: >-
      The character positions that a PICTURE describes are national under usage NATIONAL and alphanumeric under usage
      DISPLAY.
    2002: 13.16.38.3 GR1
  picture/inserted-characters-follow-usage:
    gist: >-
      The characters that PICTURE editing inserts or substitutes come from the runtime character set, and are national
      in an item of usage NATIONAL and alphanumeric otherwise.
    2002: 13.16.38.3 GR2
  picture/categories:
    gist: >-
      A PICTURE makes its item alphabetic, alphanumeric, alphanumeric-edited, boolean, national, national-edited,
      numeric or numeric-edited, and BLANK WHEN ZERO makes the item numeric-edited.
    2002: 13.16.38.3 GR3
  picture/item-size:
    gist: An item has as many character or boolean positions as its PICTURE has symbols that stand for such positions.
    2002: 13.16.38.3 GR4
  picture/alphabetic:
    gist: An item is alphabetic when its PICTURE has no symbol but A.
    2002: 13.16.38.3 GR5
  picture/alphanumeric:
    gist: An item is alphanumeric when its PICTURE uses only A, X and 9, and either has an X or mixes A with 9.
    2002: 13.16.38.3 GR6
  picture/alphanumeric-edited:
    gist: An item is alphanumeric-edited when its PICTURE has an A or X together with a B, 0 or slash.
    2002: 13.16.38.3 GR7
  picture/boolean:
    gist: An item is boolean when its PICTURE has no symbol but 1.
    2002: 13.16.38.3 GR8
  picture/national:
    gist: An item is of category national when its PICTURE has no symbol but N.
    2002: 13.16.38.3 GR9
  picture/national-edited:
    gist: An item is national-edited when its PICTURE has an N together with a B, 0 or slash.
    2002: 13.16.38.3 GR10
  picture/numeric:
    gist: An item is numeric when its PICTURE has one or more 9s and otherwise only P, S and V.
    2002: 13.16.38.3 GR11
  picture/numeric-edited:
    gist: >-
      An item is numeric-edited when its PICTURE has digit positions with suppression or insertion symbols, or is a
      significand and an exponent joined by E.
    2002: 13.16.38.3 GR12
  picture/fixed-point-edited:
    gist: >-
      A PICTURE is fixed-point numeric-edited when it has a Z, an asterisk, a floating sign or currency string, or a 9
      together with an insertion, sign or currency symbol.
    2002: 13.16.38.3 GR12.a
  picture/floating-point-edited:
    gist: >-
      A floating-point edited PICTURE is a numeric or numeric-edited significand without floating insertion or zero
      suppression, then E, a plus and one to three 9s.
    ambiguity: Any numeric picture may be the significand, yet table 11 lets no S, V or P stand before E.
    reading: Both must hold, so the reference refuses S, V and P there. No case depends on it.
    2002: 13.16.38.3 GR12.b
  picture/symbol-meanings:
    gist: >-
      PICTURE symbols stand for data positions or editing characters and count in the item's size, except that P and V
      only place the decimal point and S counts only with SIGN SEPARATE.
    2002: 13.16.38.3 GR13
  picture/p-in-numeric-operand:
    gist: Where an operation needs a numeric sender, each P in the sender's PICTURE counts as a zero digit.
    2002: 13.16.38.3 GR13.a
  picture/p-in-elementary-move:
    gist: In an elementary move from a numeric item, each P in the sender's PICTURE is sent as a zero digit.
    2002: 13.16.38.3 GR13.b
  picture/p-in-de-editing:
    gist: >-
      In a move from a numeric-edited item to a numeric or numeric-edited one, each P in the sender's PICTURE counts as
      a zero digit.
    2002: 13.16.38.3 GR13.c
  picture/p-in-numeric-comparison:
    gist: When two numeric operands are compared, each P in either PICTURE counts as a zero digit.
    2002: 13.16.38.3 GR13.d
  picture/format-validation:
    gist: >-
      VALIDATE's format stage checks each position of a display or national item against what its PICTURE symbol allows;
      for other usages the implementor defines the check, and surplus storage must be zero.
    ambiguity: >-
      It is silent on BLANK WHEN ZERO, on a minus with a zero, and on the period of a zero that is wholly suppressed. It
      may or may not let an insertion character stand among suppressed zeros.
    reading: The reference goes by what editing gives, with or without BLANK WHEN ZERO. No case hangs on these.
    2002: 13.16.38.3 GR14
  picture/locale-category:
    gist: An item whose PICTURE has the LOCALE phrase is a fixed-point numeric-edited item.
    2002: 13.16.38.3 GR15
  picture/locale-size:
    gist: An item whose PICTURE has the LOCALE phrase has as many character positions as its SIZE phrase says.
    2002: 13.16.38.3 GR16
  picture/locale-symbol-meanings:
    gist: >-
      In a PICTURE with LOCALE, 9 is a digit and Z a suppressible digit, while the period, plus and currency symbol call
      for the locale's decimal separator, sign and currency string.
    2002: 13.16.38.3 GR17
  picture/locale-format-validation:
    gist: >-
      VALIDATE's format stage checks an item whose PICTURE has the LOCALE phrase against the locale's character classes
      and monetary conventions.
    2002: 13.16.38.3 GR18
  picture/editing-kinds:
    gist: >-
      PICTURE editing is either insertion, which is simple, special, fixed or floating, or the replacement of leading
      zeros by spaces or asterisks.
    untestable: definition
    reason: It only names the kinds, which rules 3 to 7 describe.
    2002: 13.16.38.4 R1
  picture/editing-by-category:
    gist: >-
      Alphanumeric-edited and national-edited items get only simple insertion, fixed-point numeric-edited items every
      kind of editing, a floating-point edited significand simple, special and fixed insertion, and other items none.
    2002: 13.16.38.4 R2
  picture/simple-insertion:
    gist: Editing puts a space, zero, slash or comma at each position where the PICTURE has B, 0, a slash or a comma.
    2002: 13.16.38.4 R3
  picture/special-insertion:
    gist: Editing puts the decimal point character at the position where the PICTURE has its period.
    2002: 13.16.38.4 R4
  picture/fixed-insertion:
    gist: >-
      A fixed currency or sign symbol is edited where it stands in the PICTURE: plus shows either sign, while minus, CR
      and DB show for negative values and are otherwise spaces.
    2002: 13.16.38.4 R5
  picture/floating-insertion:
    gist: >-
      Two or more plus, minus or currency symbols in a PICTURE, with the simple insertions among or just after them,
      float one sign or currency string up to the digits of the truncated value.
    2002: 13.16.38.4 R6
  picture/floating-over-leading-digits:
    gist: >-
      A floating sign or currency string is placed, after spaces, just before the first nonzero digit, the end of the
      floating symbols or the decimal point, whichever comes first.
    2002: 13.16.38.4 R6.a
  picture/floating-over-all-digits:
    gist: >-
      When floating symbols fill every digit position of a PICTURE, zero is edited as all spaces, and for other values
      floating stops at the decimal point.
    2002: 13.16.38.4 R6.b
  picture/zero-suppression:
    gist: >-
      A run of Zs or asterisks in a PICTURE turns leading zeros into spaces or asterisks, and takes in the simple
      insertion symbols among or just after it.
    2002: 13.16.38.4 R7
  picture/suppression-of-leading-digits:
    gist: >-
      Zero suppression by Z or asterisk ends at the first nonzero digit, the end of the suppression symbols or the
      decimal point, whichever comes first.
    2002: 13.16.38.4 R7.a
  picture/suppression-of-all-digits:
    gist: >-
      When Z or asterisk fills every digit position, zero is edited as all spaces, or as all asterisks apart from the
      decimal point; for other values suppression stops at the point.
    2002: 13.16.38.4 R7.b
  picture/floating-point-edited-zero:
    gist: >-
      A floating-point edited item shows the value zero with all digits zero and positive signs, in both significand and
      exponent.
    2002: 13.16.38.4 R8
  picture/locale-currency:
    gist: >-
      For a PICTURE with LOCALE, the locale's LC_MONETARY category supplies the currency string and decides where it
      goes.
    2002: 13.16.38.4 R9
  picture/locale-blank-when-zero:
    gist: An item with both BLANK WHEN ZERO and a LOCALE picture shows zero as spaces, whatever the locale would give.
    2002: 13.16.38.4 R10
  picture/locale-selection:
    gist: >-
      An item with a LOCALE picture is edited and de-edited by the locale that its PICTURE clause names, or by the
      current locale if it names none.
    2002: 13.16.38.4 R11
  picture/locale-separators:
    gist: >-
      For a PICTURE with LOCALE, the locale's LC_MONETARY category supplies the decimal and grouping separators and the
      size of digit groups.
    2002: 13.16.38.4 R12
  picture/locale-sign:
    gist: When a PICTURE with LOCALE has a plus, the locale decides how positive and negative values are marked.
    2002: 13.16.38.4 R13
  picture/locale-result-fitting:
    gist: >-
      Locale editing first aligns the value on the decimal point and formats it in full, then fits the result to the
      item's SIZE by padding or cutting on the left.
    2002: 13.16.38.4 R14
  picture/locale-short-result:
    gist: A locale-edited result that is shorter than the item's SIZE is placed at the right, with spaces before it.
    2002: 13.16.38.4 R14.a
  picture/locale-long-result:
    gist: >-
      A locale-edited result that is longer than the item's SIZE loses characters on the left, and EC-LOCALE-SIZE is set
      if any is other than a zero or suppressed zero.
    2002: 13.16.38.4 R14.b
  picture/locale-zero-suppression:
    gist: A run of Zs in a PICTURE with LOCALE turns leading zeros into spaces.
    2002: 13.16.38.4 R15
  picture/locale-suppression-of-leading-digits:
    gist: >-
      In a PICTURE with LOCALE, zero suppression ends at the first nonzero digit, the end of the Zs or the decimal
      point, whichever comes first.
    2002: 13.16.38.4 R15.a
  picture/locale-suppression-of-all-digits:
    gist: >-
      When Z fills every digit position of a PICTURE with LOCALE, zero is edited as all spaces, and for other values
      suppression stops at the decimal point.
    2002: 13.16.38.4 R15.b
  picture/symbol-precedence:
    gist: >-
      In a PICTURE without LOCALE, each symbol can come only after certain others, adjacent or not: for example, no Z or
      floating symbol follows a 9, and nothing follows a trailing sign.
    2002: 13.16.38.5 P1
  picture/locale-symbol-precedence:
    gist: >-
      The symbols of a PICTURE with LOCALE must run in the order plus, currency symbol, digits and period, with no Z
      anywhere after a 9.
    2002: 13.16.38.5 P2
