rules:
  inspect/format:
    gist: >-
      INSPECT names an item and then TALLYING, REPLACING, both in that order, or CONVERTING; an operand may have one
      BEFORE and one AFTER phrase, in either order.
    2002: 14.8.21.1 GF
  inspect/inspected-item-usage:
    gist: >-
      INSPECT can examine only an alphanumeric or national group, or an elementary item whose usage is display or
      national.
    2002: 14.8.21.2 SR1
  inspect/operand-usage:
    gist: >-
      Items that INSPECT uses as search values, replacements, delimiters or CONVERTING operands must be elementary, with
      usage display or national.
    2002: 14.8.21.2 SR2
  inspect/literals:
    gist: >-
      INSPECT takes no numeric literal, and an ALL figurative constant only after TO; a figurative search value or
      delimiter is one character, national or boolean (ZERO only) if the inspected item is, and otherwise alphanumeric.
    2002: 14.8.21.2 SR3
  inspect/operands-of-one-class:
    gist: >-
      If one INSPECT operand other than a counter is a national literal or elementary item, all such operands must be
      national; if one is boolean, all must be boolean.
    ambiguity: A numeric item of usage national is of class numeric, yet GR3.c inspects it as national.
    reading: Such an item counts as national here.
    2002: 14.8.21.2 SR4
  inspect/counter-is-numeric:
    gist: The counter of INSPECT TALLYING must be an elementary numeric item.
    2002: 14.8.21.2 SR5
  inspect/replacing-literal-sizes:
    gist: >-
      In INSPECT REPLACING, a literal search value and its literal replacement must be equally long, except that a
      figurative replacement is fitted to the search value.
    2002: 14.8.21.2 SR6
  inspect/characters-literal-size:
    gist: A literal after CHARACTERS BY in INSPECT REPLACING must be a single character.
    2002: 14.8.21.2 SR7
  inspect/tallied-item-only-sends:
    gist: >-
      When INSPECT has only a TALLYING phrase, the inspected item is a sending operand, so it need not be one that can
      be changed.
    2002: 14.8.21.2 SR8
  inspect/converting-literal-sizes:
    gist: >-
      When both operands of INSPECT CONVERTING are literals, they must be equally long, unless the one after TO is a
      figurative constant.
    2002: 14.8.21.2 SR9
  inspect/inspected-length:
    gist: >-
      INSPECT takes the length of the inspected item as it would for a sender; before DR-42 moved that point, this rule
      also ended the statement on a zero-length item.
    2002: 14.8.21.3 GR1
  inspect/empty-item:
    gist: Under DR-42, INSPECT of a zero-length item succeeds at once, changing neither the item nor any counter.
    2002: 14.8.21.3 GR1a
  inspect/empty-item-changes-nothing:
    gist: When INSPECT examines a zero-length item, that item and the TALLYING counters keep their contents (DR-42).
    2002: 14.8.21.3 GR1a.a
  inspect/empty-item-succeeds:
    gist: INSPECT of a zero-length item counts as a successful statement (DR-42).
    2002: 14.8.21.3 GR1a.b
  inspect/empty-item-ends-statement:
    gist: When INSPECT examines a zero-length item, control goes straight to the end of the statement (DR-42).
    2002: 14.8.21.3 GR1a.c
  inspect/left-to-right:
    gist: INSPECT scans the inspected item from its first character to its last, whatever the item's class.
    2002: 14.8.21.3 GR2
  inspect/items-seen-as-characters:
    gist: >-
      INSPECT sees every item other than a counter as a string of characters: edited and numeric items as alphanumeric
      or national by their usage, and signed ones without the sign.
    2002: 14.8.21.3 GR3
  inspect/character-items:
    gist: >-
      INSPECT sees an alphabetic, alphanumeric, boolean or national item as a string of characters of that item's own
      category.
    2002: 14.8.21.3 GR3.a
  inspect/display-items-as-alphanumeric:
    gist: INSPECT sees an edited or unsigned numeric item of usage display as if an alphanumeric item redefined it.
    2002: 14.8.21.3 GR3.b
  inspect/national-usage-as-national:
    gist: >-
      INSPECT sees an edited or unsigned numeric item of usage national as if an item of category national redefined it.
    2002: 14.8.21.3 GR3.c
  inspect/signed-items:
    gist: >-
      INSPECT sees only the unsigned digits of a signed numeric item, leaving out any separate sign position, and an
      inspected item keeps its sign.
    2002: 14.8.21.3 GR3.d
  inspect/items-act-as-literals:
    gist: >-
      A data item that INSPECT uses as a search value, replacement, delimiter or CONVERTING operand acts just as a
      literal with the same content would.
    2002: 14.8.21.3 GR4
  inspect/identified-once:
    gist: >-
      INSPECT identifies all its items, evaluating subscripts and reference modifiers, just once and before it does
      anything else.
    2002: 14.8.21.3 GR5
  inspect/each-match-acted-on:
    gist: >-
      Each time that INSPECT matches a search value in the inspected item, TALLYING counts the match or REPLACING
      substitutes the replacement for it.
    2002: 14.8.21.3 GR6
  inspect/comparison-cycle:
    gist: >-
      At each position INSPECT tries its search values in written order, moving past the first that matches or else on
      by one character, until the inspected item is used up.
    2002: 14.8.21.3 GR7
  inspect/operands-in-written-order:
    gist: >-
      INSPECT tries its search values in written order at the current position; one matches if the characters there are
      equal to it and any LEADING or FIRST restriction is met.
    2002: 14.8.21.3 GR7.a
  inspect/no-match-advances-one:
    gist: >-
      When no search value of INSPECT matches at the current position, the scan moves one character right and starts
      again with the first search value.
    2002: 14.8.21.3 GR7.b
  inspect/resumes-after-match:
    gist: >-
      After INSPECT tallies or replaces a match, the scan goes on just past the matched characters, starting again with
      the first search value.
    2002: 14.8.21.3 GR7.c
  inspect/ends-at-last-character:
    gist: >-
      INSPECT stops scanning once the last character of the inspected item has been part of a match or has been tried as
      the start of one.
    2002: 14.8.21.3 GR7.d
  inspect/characters-matches-any:
    gist: >-
      The CHARACTERS phrase of INSPECT takes its turn among the search values as one that matches any single character.
    2002: 14.8.21.3 GR7.e
  inspect/before-and-after:
    gist: >-
      BEFORE and AFTER confine an INSPECT operand to the part of the inspected item that precedes or follows the first
      occurrence of a delimiter.
    2002: 14.8.21.3 GR8
  inspect/no-delimiter:
    gist: >-
      An INSPECT operand with no BEFORE or AFTER phrase, or with a zero-length delimiter, applies from the first
      character of the inspected item to the last.
    2002: 14.8.21.3 GR8.a
  inspect/before-initial:
    gist: >-
      An INSPECT operand with BEFORE applies only left of the delimiter's first occurrence, which is located before
      scanning begins; if the delimiter is absent, the operand applies throughout.
    2002: 14.8.21.3 GR8.b
  inspect/after-initial:
    gist: >-
      An INSPECT operand with AFTER applies only right of the delimiter's first occurrence, which is located before
      scanning begins; if the delimiter is absent, the operand never applies.
    2002: 14.8.21.3 GR8.c
  inspect/tallying-adjective-carries-over:
    gist: In INSPECT TALLYING, the word ALL or LEADING governs every search value after it, up to the next such word.
    2002: 14.8.21.3 GR9
  inspect/counter-not-initialized:
    gist: INSPECT TALLYING adds to whatever its counter already holds, and does not clear it first.
    2002: 14.8.21.3 GR10
  inspect/tallying:
    gist: >-
      INSPECT TALLYING adds one to the counter for each match under ALL, each match of the opening run under LEADING,
      and each character matched under CHARACTERS.
    2002: 14.8.21.3 GR11
  inspect/tallying-all:
    gist: INSPECT TALLYING with ALL adds one to the counter for every match of the search value.
    2002: 14.8.21.3 GR11.a
  inspect/tallying-leading:
    gist: >-
      INSPECT TALLYING with LEADING counts the matches in one unbroken run, which must begin where the search value
      first becomes eligible.
    2002: 14.8.21.3 GR11.b
  inspect/tallying-characters:
    gist: >-
      INSPECT TALLYING with CHARACTERS adds one to the counter for each character in its range that no earlier operand
      has matched.
    2002: 14.8.21.3 GR11.c
  inspect/counter-overlap:
    gist: >-
      The result of INSPECT TALLYING is undefined if a counter shares storage with the inspected item, a search value or
      a delimiter.
    untestable: undefined
    reason: Any result is allowed when the operands share storage.
    2002: 14.8.21.3 GR12
  inspect/replacement-size:
    gist: >-
      In INSPECT REPLACING, a replacement whose size differs from its search value's sets EC-RANGE-INSPECT-SIZE, with
      undefined results; a figurative replacement takes the size needed.
    2002: 14.8.21.3 GR13
  inspect/characters-item-size:
    gist: >-
      An item after CHARACTERS BY in INSPECT that is not exactly one character long sets EC-RANGE-INSPECT-SIZE, with
      undefined results.
    2002: 14.8.21.3 GR14
  inspect/replacing-adjective-carries-over:
    gist: >-
      In INSPECT REPLACING, the word ALL, FIRST or LEADING governs every search value after it, up to the next such
      word.
    2002: 14.8.21.3 GR15
  inspect/replacing:
    gist: >-
      INSPECT REPLACING changes each matched character under CHARACTERS, each match under ALL, the opening run of
      matches under LEADING, and the leftmost match under FIRST.
    2002: 14.8.21.3 GR16
  inspect/replacing-characters:
    gist: >-
      INSPECT REPLACING with CHARACTERS puts the replacement in each position of its range that no earlier operand has
      matched.
    2002: 14.8.21.3 GR16.a
  inspect/replacing-all:
    gist: INSPECT REPLACING with ALL substitutes the replacement for every match of the search value.
    2002: 14.8.21.3 GR16.b
  inspect/replacing-leading:
    gist: >-
      INSPECT REPLACING with LEADING replaces the matches in one unbroken run, which must begin where the search value
      first becomes eligible.
    2002: 14.8.21.3 GR16.c
  inspect/replacing-first:
    gist: >-
      Each FIRST operand of INSPECT REPLACING replaces only its own leftmost match, even if another FIRST operand has
      the same search value.
    2002: 14.8.21.3 GR16.d
  inspect/replacing-overlap:
    gist: >-
      The result of INSPECT REPLACING is undefined if a search value, replacement or delimiter shares storage with the
      inspected item.
    untestable: undefined
    reason: Any result is allowed when the operands share storage.
    2002: 14.8.21.3 GR17
  inspect/tallying-then-replacing:
    gist: >-
      INSPECT with both TALLYING and REPLACING acts as a tallying statement followed by a replacing one, with the items
      of both identified once, before the tallying.
    2002: 14.8.21.3 GR18
  inspect/converting:
    gist: >-
      INSPECT CONVERTING acts as one REPLACING with an ALL operand for each character listed before TO, whose
      replacement is the character in the same position after TO.
    2002: 14.8.21.3 GR19
  inspect/converting-overlap:
    gist: >-
      The result of INSPECT CONVERTING is undefined if either list of characters, or a delimiter, shares storage with
      the inspected item.
    untestable: undefined
    reason: Any result is allowed when the operands share storage.
    2002: 14.8.21.3 GR20
  inspect/converting-sizes:
    gist: >-
      If the operands before and after TO in INSPECT CONVERTING differ in size, EC-RANGE-INSPECT-SIZE is set, with
      undefined results; a figurative constant after TO takes the size needed.
    2002: 14.8.21.3 GR21
  inspect/converting-repeated-character:
    gist: >-
      When INSPECT CONVERTING lists a character more than once before TO, its first position there decides what it
      becomes.
    2002: 14.8.21.3 GR22
