rules:
  page/format:
    gist: >-
      The PAGE clause gives a report's page length in lines, its width in columns or both, then optional HEADING, FIRST
      DETAIL, LAST CONTROL HEADING, LAST DETAIL and FOOTING line numbers.
    2002: 13.16.37.1 GF
    2014: 13.18.39.1 GF
    2023: 13.18.39.2 GF
  page/abbreviations:
    gist: In the PAGE clause, DE can replace DETAIL after FIRST or LAST, and CH can replace CONTROL HEADING after LAST.
    2002: 13.16.37.2 SR1
    2014: 13.18.39.2 SR1
    2023: 13.18.39.3 SR1
  page/length-or-width-required:
    gist: A PAGE clause must give at least one of the page length and the page width.
    2002: 13.16.37.2 SR2
    2014: 13.18.39.2 SR2
    2023: 13.18.39.3 SR2
  page/regions-need-limit:
    gist: >-
      A PAGE clause that gives no page length must not have a HEADING, FIRST DETAIL, LAST CONTROL HEADING, LAST DETAIL
      or FOOTING phrase.
    2002: 13.16.37.2 SR3
    2014: 13.18.39.2 SR3
    2023: 13.18.39.3 SR3
  page/phrase-order:
    gist: >-
      The phrases of the PAGE clause that mark out regions, from HEADING to FOOTING, are accepted in whatever order they
      are written.
    2002: 13.16.37.2 SR4
    2014: 13.18.39.2 SR4
    2023: 13.18.39.3 SR4
  page/maximum-limit:
    gist: The page length in a PAGE clause can be at most 9999 lines.
    2002: 13.16.37.2 SR5
    2014: 13.18.39.2 SR5
    2023: 13.18.39.3 SR5
  page/regions-ascend:
    gist: >-
      In the PAGE clause, HEADING, FIRST DETAIL, LAST CONTROL HEADING, LAST DETAIL, FOOTING and the page limit must be
      positive and must never decrease in that sequence.
    2002: 13.16.37.2 SR6
    2014: 13.18.39.2 SR6
    2023: 13.18.39.3 SR6
  page/lines-and-regions:
    gist: >-
      The lines of each report page count from 1, and the PAGE clause divides them into regions that confine each report
      group according to its type.
    2002: 13.16.37.3 GR1
    2014: 13.18.39.3 GR1
    2023: 13.18.39.4 GR1
  page/region-bounds:
    gist: >-
      The numbers in the PAGE clause set the page's length and width, the first lines for headings and body groups, and
      the last lines for control headings, details and control footings.
    2002: 13.16.37.3 GR2
    2014: 13.18.39.3 GR2
    2023: 13.18.39.4 GR2
  page/limit:
    gist: >-
      No report line is printed below the page limit of the PAGE clause; a report without a limit is one endless page.
    2002: 13.16.37.3 GR2.a
    2014: 13.18.39.3 GR2.a
    2023: 13.18.39.4 GR2.a
  page/width:
    gist: The COLUMNS number of the PAGE clause is the greatest width that a line of the report can have.
    2002: 13.16.37.3 GR2.b
    2014: 13.18.39.3 GR2.b
    2023: 13.18.39.4 GR2.b
  page/heading:
    gist: >-
      HEADING in the PAGE clause is the top line available to a report heading or page heading, and nothing is printed
      above it.
    2002: 13.16.37.3 GR2.c
    2014: 13.18.39.3 GR2.c
    2023: 13.18.39.4 GR2.c
  page/first-detail:
    gist: >-
      FIRST DETAIL in the PAGE clause is the top line available to body groups; a page heading, or a report heading that
      shares its page, must end above it.
    2002: 13.16.37.3 GR2.d
    2014: 13.18.39.3 GR2.d
    2023: 13.18.39.4 GR2.d
  page/last-control-heading:
    gist: No line of a control heading is printed below the LAST CONTROL HEADING line of the PAGE clause.
    2002: 13.16.37.3 GR2.e
    2014: 13.18.39.3 GR2.e
    2023: 13.18.39.4 GR2.e
  page/last-detail:
    gist: No line of a detail is printed below the LAST DETAIL line of the PAGE clause.
    2002: 13.16.37.3 GR2.f
    2014: 13.18.39.3 GR2.f
    2023: 13.18.39.4 GR2.f
  page/footing:
    gist: >-
      FOOTING in the PAGE clause is the bottom line available to control footings; a page footing, or a report footing
      that shares its page, must start below it.
    2002: 13.16.37.3 GR2.g
    2014: 13.18.39.3 GR2.g
    2023: 13.18.39.4 GR2.g
  page/region-defaults:
    gist: >-
      When a PAGE clause has a page limit, an omitted HEADING is 1, an omitted FIRST DETAIL equals HEADING, and an
      omitted LAST CONTROL HEADING, LAST DETAIL or FOOTING takes the first that is written of LAST DETAIL, FOOTING and
      the limit.
    2002: 13.16.37.3 GR3
    2014: 13.18.39.3 GR3
    2023: 13.18.39.4 GR3
  page/default-heading:
    gist: A PAGE clause with a page limit but no HEADING phrase acts as if it said HEADING 1.
    2002: 13.16.37.3 GR3.a
    2014: 13.18.39.3 GR3.a
    2023: 13.18.39.4 GR3.a
  page/default-first-detail:
    gist: In a PAGE clause with a page limit but no FIRST DETAIL phrase, FIRST DETAIL is the HEADING line.
    2002: 13.16.37.3 GR3.b
    2014: 13.18.39.3 GR3.b
    2023: 13.18.39.4 GR3.b
  page/default-last-control-heading:
    gist: >-
      When the PAGE clause omits LAST CONTROL HEADING, it takes the first that is written of LAST DETAIL, FOOTING and
      the page limit.
    2002: 13.16.37.3 GR3.c
    2014: 13.18.39.3 GR3.c
    2023: 13.18.39.4 GR3.c
  page/default-last-detail:
    gist: When the PAGE clause omits LAST DETAIL, it takes the FOOTING line if one is written, or else the page limit.
    2002: 13.16.37.3 GR3.d
    2014: 13.18.39.3 GR3.d
    2023: 13.18.39.4 GR3.d
  page/default-footing:
    gist: When the PAGE clause omits FOOTING, it takes the LAST DETAIL line if one is written, or else the page limit.
    2002: 13.16.37.3 GR3.e
    2014: 13.18.39.3 GR3.e
    2023: 13.18.39.4 GR3.e
  page/report-heading-footing-region:
    gist: >-
      A report heading or footing alone on its page can use every line from HEADING to the page limit; otherwise it
      keeps to the page heading's or page footing's region.
    2002: 13.16.37.3 GR4
    2014: 13.18.39.3 GR4
    2023: 13.18.39.4 GR4
  page/default-width:
    gist: A report whose PAGE clause gives no width is 999 columns wide.
    2002: 13.16.37.3 GR5
    2014: 13.18.39.3 GR5
    2023: 13.18.39.4 GR5
