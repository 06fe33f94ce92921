rules:
  background-color/format:
    gist: The BACKGROUND-COLOR clause takes an identifier or an integer, optionally after IS.
    2002: 13.16.4.1 GF
    2014: 13.18.4.1 GF
    2023: 13.18.4.2 GF
  background-color/item-is-unsigned-integer:
    gist: >-
      An item named in BACKGROUND-COLOR must be an unsigned integer in the file, working-storage, local-storage or
      linkage section.
    2002: 13.16.4.2 SR1
    2014: 13.18.4.2 SR1
    2023: 13.18.4.3 SR1
  background-color/literal-range:
    gist: An integer written in BACKGROUND-COLOR must be between 0 and 7.
    2002: 13.16.4.2 SR2
    2014: 13.18.4.2 SR2
    2023: 13.18.4.3 SR2
  background-color/item-range:
    gist: An item named in BACKGROUND-COLOR must hold 0 to 7 whenever ACCEPT or DISPLAY uses the screen item.
    2002: 13.16.4.3 GR1
    2014: 13.18.4.3 GR1
    2023: 13.18.4.4 GR1
  background-color/selects-color:
    gist: The operand of BACKGROUND-COLOR is the number of the color shown behind the screen item's characters.
    2002: 13.16.4.3 GR2
    2014: 13.18.4.3 GR2
    2023: 13.18.4.4 GR2
  background-color/on-group:
    gist: BACKGROUND-COLOR on a screen group holds for every elementary item within the group.
    2002: 13.16.4.3 GR3
    2014: 13.18.4.3 GR3
    2023: 13.18.4.4 GR3
  background-color/default:
    gist: >-
      The implementor defines a screen item's background color when BACKGROUND-COLOR is absent or its value is outside 0
      to 7.
    untestable: implementor-defined
    reason: Any default color conforms.
    2002: 13.16.4.3 GR4
    2014: 13.18.4.3 GR4
    2023: 13.18.4.4 GR4
  bell/format:
    gist: The BELL clause of a screen entry is that single word, with no operand.
    2002: 13.16.6.1 GF
    2014: 13.18.6.1 GF
    2023: 13.18.6.2 GF
  bell/sounds-once:
    gist: >-
      A screen DISPLAY that takes in items with BELL sounds the terminal's tone at its start, just once however many
      items have the clause.
    2002: 13.16.6.2 GR1
    2014: 13.18.6.2 GR1
    2023: 13.18.6.3 GR1
  bell/on-group:
    gist: BELL on a screen group holds for every elementary item within the group.
    2002: 13.16.6.2 GR2
    2014: 13.18.6.2 GR2
    2023: 13.18.6.3 GR2
  blank/format:
    gist: The BLANK clause of a screen entry is either BLANK LINE or BLANK SCREEN.
    2002: 13.16.7.1 GF
    2014: 13.18.7.1 GF
    2023: 13.18.7.2 GF
  blank/line:
    gist: With BLANK LINE, DISPLAY clears the screen item's whole line before it shows the item.
    2002: 13.16.7.2 GR1
    2014: 13.18.7.2 GR1
    2023: 13.18.7.3 GR1
  blank/screen:
    gist: >-
      With BLANK SCREEN, DISPLAY clears the screen to the background color then in force, and puts the cursor at the top
      left, before it shows the item.
    2002: 13.16.7.2 GR2
    2014: 13.18.7.2 GR2
    2023: 13.18.7.3 GR2
  blank/default-background:
    gist: >-
      BLANK SCREEN with a BACKGROUND-COLOR on the same item, or on a group over it, makes that color the screen's
      default background until another BLANK SCREEN with that clause changes it.
    2002: 13.16.7.2 GR3
    2014: 13.18.7.2 GR3
    2023: 13.18.7.3 GR3
  blank/default-foreground:
    gist: >-
      BLANK SCREEN with a FOREGROUND-COLOR on the same item, or on a group over it, makes that color the screen's
      default foreground until another BLANK SCREEN with that clause changes it.
    2002: 13.16.7.2 GR4
    2014: 13.18.7.2 GR4
    2023: 13.18.7.3 GR4
  blank/ignored-by-accept:
    gist: BLANK LINE and BLANK SCREEN clear nothing during a screen ACCEPT.
    2002: 13.16.7.2 GR5
    2014: 13.18.7.2 GR5
    2023: 13.18.7.3 GR5
  blink/format:
    gist: The BLINK clause of a screen entry is that single word, with no operand.
    2002: 13.16.9.1 GF
    2014: 13.18.9.1 GF
    2023: 13.18.9.2 GF
  blink/on-group:
    gist: BLINK on a screen group holds for every elementary item within the group.
    2002: 13.16.9.2 GR1
    2014: 13.18.9.2 GR1
    2023: 13.18.9.3 GR1
  blink/characters-blink:
    gist: The characters of a screen item with BLINK flash when ACCEPT or DISPLAY shows the item.
    2002: 13.16.9.2 GR2
    2014: 13.18.9.2 GR2
    2023: 13.18.9.3 GR2
  erase/format:
    gist: The ERASE clause takes END OF LINE, END OF SCREEN, EOL or EOS, the words END OF being optional.
    2002: 13.16.19.1 GF
    2014: 13.18.21.1 GF
    2023: 13.18.21.2 GF
  erase/eol:
    gist: ERASE EOL means the same as ERASE END OF LINE.
    2002: 13.16.19.2 SR1
    2014: 13.18.21.2 SR1
    2023: 13.18.21.3 SR1
  erase/eos:
    gist: ERASE EOS means the same as ERASE END OF SCREEN.
    2002: 13.16.19.2 SR2
    2014: 13.18.21.2 SR2
    2023: 13.18.21.3 SR2
  erase/clears-from-item:
    gist: >-
      Before showing a screen item with ERASE, DISPLAY clears from the item's position to the end of the line or of the
      screen, as the clause says.
    2002: 13.16.19.3 GR1
    2014: 13.18.21.3 GR1
    2023: 13.18.21.4 GR1
  erase/ignored-by-accept:
    gist: The ERASE clause clears nothing during a screen ACCEPT.
    2002: 13.16.19.3 GR2
    2014: 13.18.21.3 GR2
    2023: 13.18.21.4 GR2
  foreground-color/format:
    gist: The FOREGROUND-COLOR clause takes an identifier or an integer, optionally after IS.
    2002: 13.16.21.1 GF
    2014: 13.18.23.1 GF
    2023: 13.18.23.2 GF
  foreground-color/item-is-unsigned-integer:
    gist: >-
      An item named in FOREGROUND-COLOR must be an unsigned integer in the file, working-storage, local-storage or
      linkage section.
    2002: 13.16.21.2 SR1
    2014: 13.18.23.2 SR1
    2023: 13.18.23.3 SR1
  foreground-color/literal-range:
    gist: An integer written in FOREGROUND-COLOR must be between 0 and 7.
    2002: 13.16.21.2 SR2
    2014: 13.18.23.2 SR2
    2023: 13.18.23.3 SR2
  foreground-color/item-range:
    gist: An item named in FOREGROUND-COLOR must hold 0 to 7 whenever ACCEPT or DISPLAY uses the screen item.
    2002: 13.16.21.3 GR1
    2014: 13.18.23.3 GR1
    2023: 13.18.23.4 GR1
  foreground-color/selects-color:
    gist: The operand of FOREGROUND-COLOR is the number of the color in which the screen item's characters are shown.
    2002: 13.16.21.3 GR2
    2014: 13.18.23.3 GR2
    2023: 13.18.23.4 GR2
  foreground-color/on-group:
    gist: FOREGROUND-COLOR on a screen group holds for every elementary item within the group.
    2002: 13.16.21.3 GR3
    2014: 13.18.23.3 GR3
    2023: 13.18.23.4 GR3
  foreground-color/default:
    gist: >-
      The implementor defines a screen item's foreground color when FOREGROUND-COLOR is absent or its value is outside 0
      to 7.
    untestable: implementor-defined
    reason: Any default color conforms.
    2002: 13.16.21.3 GR4
    2014: 13.18.23.3 GR4
    2023: 13.18.23.4 GR4
  highlight/format:
    gist: The HIGHLIGHT clause of a screen entry is that single word, with no operand.
    2002: 13.16.28.1 GF
    2014: 13.18.30.1 GF
    2023: 13.18.30.2 GF
  highlight/on-group:
    gist: HIGHLIGHT on a screen group holds for every elementary item within the group.
    2002: 13.16.28.2 GR1
    2014: 13.18.30.2 GR1
    2023: 13.18.30.3 GR1
  highlight/highest-intensity:
    gist: ACCEPT and DISPLAY show a screen item with HIGHLIGHT in the brightest form of its foreground color.
    2002: 13.16.28.2 GR2
    2014: 13.18.30.2 GR2
    2023: 13.18.30.3 GR2
  lowlight/format:
    gist: The LOWLIGHT clause of a screen entry is that single word, with no operand.
    2002: 13.16.34.1 GF
    2014: 13.18.36.1 GF
    2023: 13.18.36.2 GF
  lowlight/on-group:
    gist: LOWLIGHT on a screen group holds for every elementary item within the group.
    2002: 13.16.34.2 GR1
    2014: 13.18.36.2 GR1
    2023: 13.18.36.3 GR1
  lowlight/lowest-intensity:
    gist: ACCEPT and DISPLAY show a screen item with LOWLIGHT in the dimmest form of its foreground color.
    2002: 13.16.34.2 GR2
    2014: 13.18.36.2 GR2
    2023: 13.18.36.3 GR2
  reverse-video/format:
    gist: The REVERSE-VIDEO clause of a screen entry is that single word, with no operands.
    2002: 13.16.46.1 GF
    2014: 13.18.48.1 GF
    2023: 13.18.48.2 GF
  reverse-video/on-group:
    gist: REVERSE-VIDEO on a screen group affects every elementary item in the group.
    2002: 13.16.46.2 GR1
    2014: 13.18.48.2 GR1
    2023: 13.18.48.3 GR1
  reverse-video/colors-exchanged:
    gist: >-
      ACCEPT and DISPLAY show a REVERSE-VIDEO screen item with its foreground and background colors swapped, or in
      inverse on a monochrome terminal.
    2002: 13.16.46.2 GR2
    2014: 13.18.48.2 GR2
    2023: 13.18.48.3 GR2
  underline/format:
    gist: The UNDERLINE clause of a screen entry is that single word, with no operands.
    2002: 13.16.57.1 GF
    2014: 13.18.59.1 GF
    2023: 13.18.59.2 GF
  underline/on-group:
    gist: UNDERLINE on a screen group affects every elementary item in the group.
    2002: 13.16.57.2 GR1
    2014: 13.18.59.2 GR1
    2023: 13.18.59.3 GR1
  underline/characters-underlined:
    gist: ACCEPT and DISPLAY show every character of a screen item with the UNDERLINE clause underlined.
    2002: 13.16.57.2 GR2
    2014: 13.18.59.2 GR2
    2023: 13.18.59.3 GR2
