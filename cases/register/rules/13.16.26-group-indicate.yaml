rules:
  group-indicate/format:
    gist: The GROUP INDICATE clause is the word GROUP, optionally followed by INDICATE.
    2002: 13.16.26.1 GF
    2014: 13.18.28.1 GF
    2023: 13.18.28.2 GF
  group-indicate/where-allowed:
    gist: >-
      GROUP INDICATE is allowed only in a DETAIL group, on an elementary entry that has COLUMN and either SOURCE or
      VALUE.
    2002: 13.16.26.2 SR1
    2014: 13.18.28.2 SR1
    2023: 13.18.28.3 SR1
  group-indicate/first-time-only:
    gist: >-
      An item with GROUP INDICATE is present only the first time its detail group is generated after an INITIATE, a page
      advance or a control break.
    2002: 13.16.26.3 GR1
    2014: 13.18.28.3 GR1
    2023: 13.18.28.4 GR1
  group-indicate/after-initiate:
    gist: >-
      An item with GROUP INDICATE is printed the first time its detail group is generated after the report's INITIATE.
    2002: 13.16.26.3 GR1.a
    2014: 13.18.28.3 GR1.a
    2023: 13.18.28.4 GR1.a
  group-indicate/after-page-advance:
    gist: >-
      In a report with pages, an item with GROUP INDICATE is printed the first time its detail group is generated after
      each page advance.
    2002: 13.16.26.3 GR1.b
    2014: 13.18.28.3 GR1.b
    2023: 13.18.28.4 GR1.b
  group-indicate/after-control-break:
    gist: >-
      In a report with CONTROL, an item with GROUP INDICATE is printed the first time its detail group is generated
      after each control break.
    2002: 13.16.26.3 GR1.c
    2014: 13.18.28.3 GR1.c
    2023: 13.18.28.4 GR1.c
