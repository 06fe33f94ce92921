rules:
  special-names/format:
    gist: >-
      SPECIAL-NAMES holds optional switch, feature and device clauses, then ALPHABET, SYMBOLIC CHARACTERS, LOCALE, ORDER
      TABLE, CLASS, CURRENCY SIGN, DECIMAL-POINT, CURSOR and CRT STATUS clauses, and a period.
    ambiguity: >-
      The format gives the clauses one order and no rule frees it, although it puts ALPHABET before the LOCALE clause
      that it can refer to.
    reading: >-
      Cases keep the order and none demands a diagnostic for another. The reference warns of another order and goes on.
    2002: 12.2.6.1 GF
  special-names/in-class:
    gist: >-
      The SPECIAL-NAMES paragraph of a class itself, outside its factory and instance definitions, must not have CURSOR
      or CRT STATUS.
    2002: 12.2.6.2 SR1
  special-names/in-factory-or-object:
    gist: SPECIAL-NAMES in a factory or instance definition may have no clause but CURSOR and CRT STATUS.
    2002: 12.2.6.2 SR2
  special-names/in-interface:
    gist: >-
      SPECIAL-NAMES in an interface definition may have no clause but ALPHABET, CURRENCY SIGN, DECIMAL-POINT and LOCALE.
    2002: 12.2.6.2 SR3
  special-names/screen-items-are-global:
    gist: In a program that has nested programs, the items named by CURSOR and CRT STATUS must be GLOBAL.
    2002: 12.2.6.2 SR4
  special-names/switch-mnemonic-use:
    gist: The mnemonic-name that SPECIAL-NAMES gives to a switch may be used in no statement but SET.
    2002: 12.2.6.2 SR5
  special-names/feature-mnemonic-use:
    gist: >-
      The mnemonic-name that SPECIAL-NAMES gives to a feature may be used only in WRITE and SEND, and the implementor
      may restrict it further.
    2002: 12.2.6.2 SR6
  special-names/device-mnemonic-use:
    gist: >-
      The mnemonic-name that SPECIAL-NAMES gives to a device may be used only in ACCEPT and DISPLAY, and the implementor
      may restrict it further.
    2002: 12.2.6.2 SR7
  special-names/available-system-names:
    gist: The implementor defines which switch-names, feature-names and device-names SPECIAL-NAMES accepts.
    untestable: implementor-defined
    reason: No name is sure to be on the list, or off it.
    2002: 12.2.6.2 SR8
  order-table/name-use:
    gist: A name declared by ORDER TABLE may be used nowhere but in the STANDARD-COMPARE function.
    2002: 12.2.6.2 SR9
  special-names/locale-and-table-literals:
    gist: >-
      A literal that identifies a locale in the LOCALE clause, or a table in ORDER TABLE, must be alphanumeric or
      national.
    2002: 12.2.6.2 SR10
  special-names/no-symbolic-character-literal:
    gist: >-
      A symbolic-character must not serve as a literal in the ALPHABET, CLASS, LOCALE or ORDER TABLE clause of
      SPECIAL-NAMES.
    2002: 12.2.6.2 SR11
  special-names/thru:
    gist: In the ALPHABET and CLASS clauses of SPECIAL-NAMES, THRU means the same as THROUGH.
    2002: 12.2.6.2 SR12
  alphabet/alphanumeric-by-default:
    gist: An ALPHABET clause that says neither FOR ALPHANUMERIC nor FOR NATIONAL defines an alphanumeric alphabet.
    2002: 12.2.6.2 SR13
  alphabet/literals:
    gist: >-
      An ALPHABET clause made of literals lists no character twice, and uses valid native ordinals or literals of its
      own class, which are single characters with THROUGH or ALSO.
    2002: 12.2.6.2 SR14
  alphabet/no-character-twice:
    gist: The literals and ranges of an ALPHABET clause must not include any character more than once.
    2002: 12.2.6.2 SR14.a
  alphabet/alphanumeric-literals:
    gist: >-
      An alphanumeric ALPHABET takes unsigned ordinals within the native set, or alphanumeric literals (one character
      long with THROUGH or ALSO), and lists no more characters than that set has.
    2002: 12.2.6.2 SR14.b
  alphabet/national-literals:
    gist: >-
      A national ALPHABET takes unsigned ordinals within the native national set, or national literals (one character
      long with THROUGH or ALSO), and lists no more characters than that set has.
    2002: 12.2.6.2 SR14.c
  alphabet/available-code-names:
    gist: The implementor defines which code-names, if any, the ALPHABET clause accepts.
    untestable: implementor-defined
    reason: No name is sure to be on the list, or off it.
    2002: 12.2.6.2 SR15
  symbolic-characters/names-and-ordinals:
    gist: >-
      SYMBOLIC CHARACTERS pairs distinct names one for one with ordinals that exist in the native set or in a non-locale
      alphabet of the right class, alphanumeric by default.
    2002: 12.2.6.2 SR16
  symbolic-characters/no-name-twice:
    gist: A name may be declared only once among all the SYMBOLIC CHARACTERS clauses of a SPECIAL-NAMES paragraph.
    2002: 12.2.6.2 SR16.a
  symbolic-characters/paired-by-position:
    gist: SYMBOLIC CHARACTERS matches its names with its integers in the order written, first with first and so on.
    2002: 12.2.6.2 SR16.b
  symbolic-characters/equal-counts:
    gist: SYMBOLIC CHARACTERS must give exactly as many integers as names.
    2002: 12.2.6.2 SR16.c
  symbolic-characters/alphanumeric-by-default:
    gist: SYMBOLIC CHARACTERS without FOR ALPHANUMERIC or FOR NATIONAL defines alphanumeric characters.
    2002: 12.2.6.2 SR16.d
  symbolic-characters/alphanumeric-ordinal:
    gist: >-
      Each integer of an alphanumeric SYMBOLIC CHARACTERS clause must be a position in the native alphanumeric set or,
      with IN, in the named alphabet, which must be an alphanumeric character set.
    2002: 12.2.6.2 SR16.e
  symbolic-characters/national-ordinal:
    gist: >-
      Each integer of a national SYMBOLIC CHARACTERS clause must be a position in the native national set or, with IN,
      in the named alphabet, which must be a national character set.
    2002: 12.2.6.2 SR16.f
  symbolic-characters/no-locale-alphabet:
    gist: The alphabet after IN in SYMBOLIC CHARACTERS must not be one defined with LOCALE.
    2002: 12.2.6.2 SR16.g
  special-names/class-operands:
    gist: >-
      A CLASS clause of SPECIAL-NAMES is alphanumeric by default, and takes valid ordinals, literals of its own class,
      and after IN a non-locale alphabet of that class.
    2002: 12.2.6.2 SR17
  special-names/class-alphanumeric-by-default:
    gist: >-
      A CLASS clause of SPECIAL-NAMES without FOR ALPHANUMERIC or FOR NATIONAL defines a class of alphanumeric
      characters.
    2002: 12.2.6.2 SR17.a
  special-names/class-alphanumeric-operands:
    gist: >-
      An alphanumeric CLASS in SPECIAL-NAMES takes alphanumeric literals (one character long with THROUGH) or unsigned
      ordinals within the native set or the alphanumeric IN alphabet, and no more characters than that set has.
    2002: 12.2.6.2 SR17.b
  special-names/class-national-operands:
    gist: >-
      A national CLASS in SPECIAL-NAMES takes national literals (one character long with THROUGH) or unsigned ordinals
      within the native national set or the national IN alphabet, and no more characters than that set has.
    2002: 12.2.6.2 SR17.c
  special-names/class-no-locale-alphabet:
    gist: The alphabet after IN in a CLASS clause of SPECIAL-NAMES must not be one defined with LOCALE.
    2002: 12.2.6.2 SR17.d
  currency-sign/string-literal:
    gist: >-
      The currency string of CURRENCY SIGN must be written as an alphanumeric or national literal, never as a figurative
      constant.
    2002: 12.2.6.2 SR18
  currency-sign/string-as-symbol:
    gist: >-
      Without PICTURE SYMBOL, the CURRENCY SIGN literal must be one character, and not a digit, a space, a letter that
      pictures use, or certain punctuation.
    2002: 12.2.6.2 SR19
  currency-sign/sign-not-digit:
    gist: Without PICTURE SYMBOL, the CURRENCY SIGN literal must not be a digit.
    2002: 12.2.6.2 SR19.a
  currency-sign/sign-not-picture-letter:
    gist: >-
      Without PICTURE SYMBOL, the CURRENCY SIGN literal must not be a space or, in either case, A, B, C, D, E, N, P, R,
      S, V, X or Z.
    2002: 12.2.6.2 SR19.b
  currency-sign/sign-not-punctuation:
    gist: >-
      Without PICTURE SYMBOL, the CURRENCY SIGN literal must not be a plus, minus, comma, period, asterisk, slash,
      semicolon, parenthesis, quotation mark or equals sign.
    2002: 12.2.6.2 SR19.c
  currency-sign/string-with-symbol:
    gist: >-
      With PICTURE SYMBOL, a currency string can be of any length, but must not be all spaces or hold a digit, plus,
      minus, comma, period or asterisk.
    2002: 12.2.6.2 SR20
  currency-sign/string-not-blank:
    gist: A currency string declared with PICTURE SYMBOL must not be made up of spaces alone.
    2002: 12.2.6.2 SR20.a
  currency-sign/string-characters:
    gist: >-
      A currency string declared with PICTURE SYMBOL may hold any character but a digit, plus, minus, comma, period or
      asterisk.
    2002: 12.2.6.2 SR20.b
  alphabet/locale-is-declared:
    gist: A locale-name in an ALPHABET clause must be declared by a LOCALE clause of SPECIAL-NAMES.
    2002: 12.2.6.2 SR21
  currency-sign/symbol-literal:
    gist: >-
      The PICTURE SYMBOL of CURRENCY SIGN must be a one-character alphanumeric literal, not a figurative constant, and
      different from every other PICTURE SYMBOL.
    2002: 12.2.6.2 SR22
  currency-sign/symbol-characters:
    gist: >-
      The PICTURE SYMBOL of CURRENCY SIGN can be any character but a digit, a space, a letter that pictures use, or
      certain punctuation.
    2002: 12.2.6.2 SR23
  currency-sign/symbol-not-digit:
    gist: The PICTURE SYMBOL of a CURRENCY SIGN clause must not be a digit.
    2002: 12.2.6.2 SR23.a
  currency-sign/symbol-not-picture-letter:
    gist: >-
      The PICTURE SYMBOL of CURRENCY SIGN must not be a space or, in either case, A, B, C, D, E, N, P, R, S, V, X or Z.
    2002: 12.2.6.2 SR23.b
  currency-sign/symbol-not-punctuation:
    gist: >-
      The PICTURE SYMBOL of CURRENCY SIGN must not be a plus, minus, comma, period, asterisk, slash, semicolon,
      parenthesis, quotation mark or equals sign.
    2002: 12.2.6.2 SR23.c
  currency-sign/class-decides-usage:
    gist: >-
      The symbol of an alphanumeric currency string may appear only in numeric-edited items of usage display, and that
      of a national string only in those of usage national.
    2002: 12.2.6.2 SR24
  special-names/cursor-item:
    gist: >-
      The CURSOR item must be in working-storage or local-storage, and be an unsigned six-digit display integer or an
      alphanumeric group of two unsigned three-digit display integers.
    2002: 12.2.6.2 SR25
  special-names/crt-status-item:
    gist: The CRT STATUS item must be a four-character alphanumeric item in working-storage or local-storage.
    2002: 12.2.6.2 SR26
  special-names/empty-paragraph:
    gist: An empty SPECIAL-NAMES paragraph may be written with one period or with two.
    2002: 12.2.6.2 SR27
  special-names/scope:
    gist: >-
      The clauses of SPECIAL-NAMES, and the names and currency symbols that they declare, also hold in every source unit
      nested inside, at any depth.
    2002: 12.2.6.3 GR1
  special-names/switch-conditions:
    gist: >-
      SPECIAL-NAMES can give condition-names to the ON and OFF states of an implementor's external switch, and testing
      them tells the switch's state.
    2002: 12.2.6.3 GR2
  special-names/setting-a-switch:
    gist: >-
      SET changes an external switch through the mnemonic-name that SPECIAL-NAMES gives it; the implementor says which
      switches can be set.
    2002: 12.2.6.3 GR3
  special-names/switch-scope:
    gist: >-
      The implementor defines how far each external switch reaches, such as a program or the run unit, and any way to
      set it from outside COBOL.
    untestable: implementor-defined
    reason: Any scope conforms.
    2002: 12.2.6.3 GR4
  special-names/locale-clause:
    gist: >-
      The LOCALE clause of SPECIAL-NAMES gives a name to the locale that an external name or literal identifies; the
      implementor says which of these are allowed.
    2002: 12.2.6.3 GR5
  alphabet/native-order:
    gist: >-
      The implementor defines the ordinal position of each character in the native alphanumeric and national character
      sets.
    untestable: implementor-defined
    reason: Any order conforms.
    2002: 12.2.6.3 GR6
  alphabet/meaning:
    gist: >-
      An ALPHABET clause names a character set and a collating sequence, except that LOCALE gives only a sequence, and
      UTF-8 and UTF-16 give only a set.
    2002: 12.2.6.3 GR7
  alphabet/for-alphanumeric:
    gist: >-
      The character set and collating sequence of an ALPHABET clause are alphanumeric when it says FOR ALPHANUMERIC or
      gives no class.
    2002: 12.2.6.3 GR7.a
  alphabet/for-national:
    gist: The character set and collating sequence of an ALPHABET clause are national when it says FOR NATIONAL.
    2002: 12.2.6.3 GR7.b
  alphabet/iso-646:
    gist: >-
      A STANDARD-1 alphabet is the international version of ISO/IEC 646, and STANDARD-2 a version that the implementor
      picks; both collate in that code's order.
    2002: 12.2.6.3 GR7.c
  alphabet/native:
    gist: A NATIVE alphabet is the native character set and collating sequence of its class, alphanumeric or national.
    2002: 12.2.6.3 GR7.d
  alphabet/locale:
    gist: >-
      A LOCALE alphabet is the collating sequence of the locale that it names or, if it names none, of the locale
      current whenever the sequence is used.
    2002: 12.2.6.3 GR7.e
  alphabet/ucs-4:
    gist: >-
      A UCS-4 alphabet is that encoding of ISO/IEC 10646 and collates in code point order; the implementor maps it to
      native national characters.
    2002: 12.2.6.3 GR7.f
  alphabet/utf-8:
    gist: >-
      A UTF-8 alphabet is that encoding of ISO/IEC 10646, mapped to native national characters as UCS-4 is, and has no
      collating sequence.
    2002: 12.2.6.3 GR7.g
  alphabet/utf-16:
    gist: >-
      A UTF-16 alphabet is that encoding of ISO/IEC 10646, which the implementor maps to native national characters, and
      has no collating sequence.
    2002: 12.2.6.3 GR7.h
  alphabet/alphanumeric-code-name:
    gist: >-
      The implementor defines the ordinals, collating order and native equivalents of the characters of an alphanumeric
      ALPHABET given by a code-name.
    2002: 12.2.6.3 GR7.i
  alphabet/national-code-name:
    gist: >-
      The implementor defines the ordinals, collating order and native equivalents of the characters of a national
      ALPHABET given by a code-name.
    2002: 12.2.6.3 GR7.j
  alphabet/literal-order:
    gist: >-
      An ALPHABET of literals ranks characters as listed, with THROUGH giving a native range in either direction and
      ALSO giving equal rank; unlisted characters come after, in native order.
    2002: 12.2.6.3 GR7.k
  alphabet/high-value:
    gist: >-
      Outside SPECIAL-NAMES, HIGH-VALUE is the character ranked highest in the program collating sequence, or the last
      one listed if several tie.
    2002: 12.2.6.3 GR8
  alphabet/low-value:
    gist: >-
      Outside SPECIAL-NAMES, LOW-VALUE is the character ranked lowest in the program collating sequence, or the first
      one listed if several tie.
    2002: 12.2.6.3 GR9
  special-names/high-and-low-value:
    gist: >-
      Within SPECIAL-NAMES, HIGH-VALUE and LOW-VALUE are the extremes of the native collating sequence, the national one
      under FOR NATIONAL and otherwise the alphanumeric one.
    2002: 12.2.6.3 GR10
  symbolic-characters/meaning:
    gist: >-
      Each name in SYMBOLIC CHARACTERS is a figurative constant for the character at the given position in the native
      set or in the alphabet after IN.
    2002: 12.2.6.3 GR11
  symbolic-characters/figurative-constant:
    gist: A name declared by SYMBOLIC CHARACTERS acts as a figurative constant.
    2002: 12.2.6.3 GR11.a
  symbolic-characters/alphanumeric-value:
    gist: >-
      An alphanumeric symbolic-character stands for the character at its ordinal position in the native alphanumeric
      set, or in the alphabet after IN.
    2002: 12.2.6.3 GR11.b
  symbolic-characters/national-value:
    gist: >-
      A national symbolic-character stands for the character at its ordinal position in the native national set, or in
      the alphabet after IN.
    2002: 12.2.6.3 GR11.c
  special-names/class-members:
    gist: >-
      A CLASS of SPECIAL-NAMES consists of just the characters that it lists, and THROUGH takes in a range of native
      characters written in either direction.
    2002: 12.2.6.3 GR12
  special-names/class-ordinal:
    gist: >-
      An integer in a CLASS clause of SPECIAL-NAMES stands for the character at that position in the native set, or in
      the alphabet after IN.
    2002: 12.2.6.3 GR12.a
  special-names/class-literal:
    gist: A nonnumeric literal in a CLASS clause of SPECIAL-NAMES puts each of its characters in the class.
    2002: 12.2.6.3 GR12.b
  currency-sign/meaning:
    gist: >-
      CURRENCY SIGN gives the string that editing inserts and de-editing removes; pictures denote it by the PICTURE
      SYMBOL, or else by the string itself, in either letter case.
    2002: 12.2.6.3 GR13
  decimal-point/is-comma:
    gist: >-
      DECIMAL-POINT IS COMMA makes the comma the decimal separator in numeric literals, pictures and edited values, and
      the period the grouping separator, except in locale pictures.
    2002: 12.2.6.3 GR14
  decimal-point/in-literals:
    gist: Under DECIMAL-POINT IS COMMA, numeric literals are written with a comma as their decimal separator.
    2002: 12.2.6.3 GR14.a
  decimal-point/in-pictures:
    gist: >-
      Under DECIMAL-POINT IS COMMA, pictures and edited values use a comma for the decimal separator and a period for
      grouping; pictures with LOCALE are unaffected.
    2002: 12.2.6.3 GR14.b
  special-names/cursor-position:
    gist: >-
      The CURSOR item tells a screen ACCEPT where to put the cursor, and receives the cursor's final position if the
      ACCEPT succeeds.
    2002: 12.2.6.3 GR15
  special-names/crt-status-updated:
    gist: Each screen ACCEPT stores its CRT status in the item that the CRT STATUS clause names.
    2002: 12.2.6.3 GR16
  order-table/meaning:
    gist: >-
      ORDER TABLE gives a name to the ISO/IEC 14651 ordering table that its literal identifies; the implementor says
      which literals are allowed.
    2002: 12.2.6.3 GR17
