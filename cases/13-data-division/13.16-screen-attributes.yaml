cases:
  - id: screen-blink
    title: BLINK marks its own item, in DISPLAY and in ACCEPT
    rules: [blink/format, blink/characters-blink]
    data: |
      01 A PIC XX VALUE "EF".
    screen: |
      01 SHOWN.
         05 VALUE "AB" BLINK.
         05 VALUE "CD".
      01 ASKED LINE 2 PIC XX USING A BLINK.
    procedure: |
      DISPLAY SHOWN
      ACCEPT ASKED
    keys: <ENTER>
    expect:
      screen:
        lines: |
          1|ABCD
          2|EF
        attributes: |
          1.1-2|BLINK
          1.3-4|PLAIN
          2.1-2|BLINK

  - id: screen-blink-on-group
    title: BLINK on a group marks each item in it
    rules: [blink/on-group]
    screen: |
      01 FORM.
         05 BLINK.
            10 VALUE "A".
            10 VALUE "B".
         05 VALUE "C".
    procedure: |
      DISPLAY FORM
    expect:
      screen:
        lines: |
          1|ABC
        attributes: |
          1.1-2|BLINK
          1.3|PLAIN

  - id: screen-highlight
    title: HIGHLIGHT marks its own item, in DISPLAY and in ACCEPT
    rules: [highlight/format, highlight/highest-intensity]
    data: |
      01 A PIC XX VALUE "EF".
    screen: |
      01 SHOWN.
         05 VALUE "AB" HIGHLIGHT.
         05 VALUE "CD".
      01 ASKED LINE 2 PIC XX USING A HIGHLIGHT.
    procedure: |
      DISPLAY SHOWN
      ACCEPT ASKED
    keys: <ENTER>
    expect:
      screen:
        lines: |
          1|ABCD
          2|EF
        attributes: |
          1.1-2|HIGHLIGHT
          1.3-4|PLAIN
          2.1-2|HIGHLIGHT

  - id: screen-highlight-on-group
    title: HIGHLIGHT on a group marks each item in it
    rules: [highlight/on-group]
    screen: |
      01 FORM.
         05 HIGHLIGHT.
            10 VALUE "A".
            10 VALUE "B".
         05 VALUE "C".
    procedure: |
      DISPLAY FORM
    expect:
      screen:
        lines: |
          1|ABC
        attributes: |
          1.1-2|HIGHLIGHT
          1.3|PLAIN

  - id: screen-lowlight
    title: LOWLIGHT marks its own item, in DISPLAY and in ACCEPT
    rules: [lowlight/format, lowlight/lowest-intensity]
    data: |
      01 A PIC XX VALUE "EF".
    screen: |
      01 SHOWN.
         05 VALUE "AB" LOWLIGHT.
         05 VALUE "CD".
      01 ASKED LINE 2 PIC XX USING A LOWLIGHT.
    procedure: |
      DISPLAY SHOWN
      ACCEPT ASKED
    keys: <ENTER>
    expect:
      screen:
        lines: |
          1|ABCD
          2|EF
        attributes: |
          1.1-2|LOWLIGHT
          1.3-4|PLAIN
          2.1-2|LOWLIGHT

  - id: screen-lowlight-on-group
    title: LOWLIGHT on a group marks each item in it
    rules: [lowlight/on-group]
    screen: |
      01 FORM.
         05 LOWLIGHT.
            10 VALUE "A".
            10 VALUE "B".
         05 VALUE "C".
    procedure: |
      DISPLAY FORM
    expect:
      screen:
        lines: |
          1|ABC
        attributes: |
          1.1-2|LOWLIGHT
          1.3|PLAIN

  - id: screen-reverse-video
    title: REVERSE-VIDEO marks its own item, in DISPLAY and in ACCEPT
    rules: [reverse-video/format, reverse-video/colors-exchanged]
    data: |
      01 A PIC XX VALUE "EF".
    screen: |
      01 SHOWN.
         05 VALUE "AB" REVERSE-VIDEO.
         05 VALUE "CD".
      01 ASKED LINE 2 PIC XX USING A REVERSE-VIDEO.
    procedure: |
      DISPLAY SHOWN
      ACCEPT ASKED
    keys: <ENTER>
    expect:
      screen:
        lines: |
          1|ABCD
          2|EF
        attributes: |
          1.1-2|REVERSE-VIDEO
          1.3-4|PLAIN
          2.1-2|REVERSE-VIDEO

  - id: screen-reverse-video-on-group
    title: REVERSE-VIDEO on a group marks each item in it
    rules: [reverse-video/on-group]
    screen: |
      01 FORM.
         05 REVERSE-VIDEO.
            10 VALUE "A".
            10 VALUE "B".
         05 VALUE "C".
    procedure: |
      DISPLAY FORM
    expect:
      screen:
        lines: |
          1|ABC
        attributes: |
          1.1-2|REVERSE-VIDEO
          1.3|PLAIN

  - id: screen-underline
    title: UNDERLINE marks its own item, in DISPLAY and in ACCEPT
    rules: [underline/format, underline/characters-underlined]
    data: |
      01 A PIC XX VALUE "EF".
    screen: |
      01 SHOWN.
         05 VALUE "AB" UNDERLINE.
         05 VALUE "CD".
      01 ASKED LINE 2 PIC XX USING A UNDERLINE.
    procedure: |
      DISPLAY SHOWN
      ACCEPT ASKED
    keys: <ENTER>
    expect:
      screen:
        lines: |
          1|ABCD
          2|EF
        attributes: |
          1.1-2|UNDERLINE
          1.3-4|PLAIN
          2.1-2|UNDERLINE

  - id: screen-underline-on-group
    title: UNDERLINE on a group marks each item in it
    rules: [underline/on-group]
    screen: |
      01 FORM.
         05 UNDERLINE.
            10 VALUE "A".
            10 VALUE "B".
         05 VALUE "C".
    procedure: |
      DISPLAY FORM
    expect:
      screen:
        lines: |
          1|ABC
        attributes: |
          1.1-2|UNDERLINE
          1.3|PLAIN

  - id: screen-bell-sounds-once
    title: The bell sounds once in a DISPLAY, however many entries ask for it
    rules: [bell/sounds-once]
    screen: |
      01 FORM.
         05 VALUE "A" BELL.
         05 VALUE "B" BELL.
    procedure: |
      DISPLAY FORM
    expect:
      screen:
        lines: |
          1|AB
        bells: 1

  - id: screen-bell-only-for-its-item
    title: The bell is silent if its item is not displayed
    rules: [bell/sounds-once]
    screen: |
      01 FORM.
         05 QUIET VALUE "A".
         05 VALUE "B" BELL.
    procedure: |
      DISPLAY QUIET
    expect:
      screen:
        lines: |
          1|A
        bells: 0

  - id: screen-bell-on-group
    title: BELL on a group sounds for an item in it
    rules: [bell/on-group]
    screen: |
      01 FORM BELL.
         05 PART VALUE "A".
    procedure: |
      DISPLAY PART
    expect:
      screen:
        lines: |
          1|A
        bells: 1
