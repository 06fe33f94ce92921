rules:
  generate/format:
    gist: The GENERATE statement names either one detail group or one report.
    2002: 14.8.15.1 GF
    2014: 14.9.15.1 GF
    2023: 14.9.16.2 GF
  generate/names-a-detail:
    gist: A data-name in GENERATE must be that of a report group of TYPE DETAIL, optionally qualified by its report.
    2002: 14.8.15.2 SR1
    2014: 14.9.15.2 SR1
    2023: 14.9.16.3 SR1
  generate/report-needs-control:
    gist: GENERATE can name a whole report only if that report has a CONTROL clause.
    2002: 14.8.15.2 SR2
    2014: 14.9.15.2 SR2
    2023: 14.9.16.3 SR2
  generate/outer-detail-global:
    gist: GENERATE can name a detail of a containing program only if both the report's RD and its file's FD say GLOBAL.
    2002: 14.8.15.2 SR3
    2014: 14.9.15.2 SR3
    2023: 14.9.16.3 SR3
  generate/outer-report-file-global:
    gist: GENERATE can name a report of a containing program only if the FD of the report's file says GLOBAL.
    2002: 14.8.15.2 SR4
    2014: 14.9.15.2 SR4
    2023: 14.9.16.3 SR4
  generate/detail-printed:
    gist: GENERATE of a detail prints that detail once, after dealing with any control break and page advance.
    2002: 14.8.15.3 GR1
    2014: 14.9.15.3 GR1
    2023: 14.9.16.4 GR1
  generate/summary-reporting:
    gist: GENERATE of a report-name does everything that GENERATE of a detail would, but prints no detail.
    2002: 14.8.15.3 GR2
    2014: 14.9.15.3 GR2
    2023: 14.9.16.4 GR2
  generate/control-break-detection:
    gist: >-
      In a report with a CONTROL clause, each GENERATE saves the control items and compares them with their earlier
      values to find control breaks.
    2002: 14.8.15.3 GR3
    2014: 14.9.15.3 GR3
    2023: 14.9.16.4 GR3
  generate/first-execution:
    gist: >-
      The first GENERATE after INITIATE prints, where they exist, the report heading, the page heading, all control
      headings from major to minor, and then the detail.
    2002: 14.8.15.3 GR4
    2014: 14.9.15.3 GR4
    2023: 14.9.16.4 GR4
  generate/first-report-heading:
    gist: >-
      The first GENERATE starts by printing any report heading; if that has its own page, a new page follows and
      PAGE-COUNTER goes up by 1, or becomes 1 under WITH RESET.
    2002: 14.8.15.3 GR4.a
    2014: 14.9.15.3 GR4.a
    2023: 14.9.16.4 GR4.a
  generate/first-page-heading:
    gist: >-
      The first GENERATE after INITIATE prints any page heading after the report heading and before the control
      headings.
    2002: 14.8.15.3 GR4.b
    2014: 14.9.15.3 GR4.b
    2023: 14.9.16.4 GR4.b
  generate/first-control-headings:
    gist: >-
      The first GENERATE after INITIATE prints all the report's control headings, from major to minor, after the page
      heading.
    2002: 14.8.15.3 GR4.c
    2014: 14.9.15.3 GR4.c
    2023: 14.9.16.4 GR4.c
  generate/first-detail:
    gist: >-
      The first GENERATE after INITIATE prints its detail after all the headings, unless it names the report instead.
    2002: 14.8.15.3 GR4.d
    2014: 14.9.15.3 GR4.d
    2023: 14.9.16.4 GR4.d
  generate/later-executions:
    gist: >-
      Each GENERATE after the first prints the control footings and headings for any control break, and then the detail.
    2002: 14.8.15.3 GR5
    2014: 14.9.15.3 GR5
    2023: 14.9.16.4 GR5
  generate/control-break-groups:
    gist: >-
      A GENERATE after the first that finds a control break prints the control footings and then the control headings
      for the break's level and all lower ones.
    2002: 14.8.15.3 GR5.a
    2014: 14.9.15.3 GR5.a
    2023: 14.9.16.4 GR5.a
  generate/later-detail:
    gist: >-
      A GENERATE after the first prints its detail after any control break groups, unless it names the report instead.
    2002: 14.8.15.3 GR5.b
    2014: 14.9.15.3 GR5.b
    2023: 14.9.16.4 GR5.b
  generate/page-advance:
    gist: >-
      When a body group after the first does not fit its page, the report prints the page footing, starts a new page,
      evaluates CODE, updates PAGE-COUNTER, zeroes LINE-COUNTER and prints the page heading.
    2002: 14.8.15.3 GR6
    2014: 14.9.15.3 GR6
    2023: 14.9.16.4 GR6
  generate/advance-page-footing:
    gist: A page advance in a report begins by printing the page footing, if there is one, on the old page.
    2002: 14.8.15.3 GR6.a
    2014: 14.9.15.3 GR6.a
    2023: 14.9.16.4 GR6.a
  generate/advance-new-page:
    gist: A page advance in a report moves to the next physical page once any page footing is printed.
    2002: 14.8.15.3 GR6.b
    2014: 14.9.15.3 GR6.b
    2023: 14.9.16.4 GR6.b
  generate/advance-code-evaluated:
    gist: >-
      A page advance in a report evaluates the identifier of the CODE clause again, after moving to the new page and
      before the page heading.
    2002: 14.8.15.3 GR6.c
    2014: 14.9.15.3 GR6.c
    2023: 14.9.16.4 GR6.c
  generate/advance-page-counter:
    gist: >-
      A page advance in a report adds 1 to PAGE-COUNTER, or sets it to 1 after a group with NEXT GROUP NEXT PAGE WITH
      RESET.
    2002: 14.8.15.3 GR6.d
    2014: 14.9.15.3 GR6.d
    2023: 14.9.16.4 GR6.d
  generate/advance-line-counter:
    gist: A page advance in a report sets LINE-COUNTER to zero before the page heading is printed.
    2002: 14.8.15.3 GR6.e
    2014: 14.9.15.3 GR6.e
    2023: 14.9.16.4 GR6.e
  generate/advance-page-heading:
    gist: A page advance in a report ends by printing the page heading, if there is one, on the new page.
    2002: 14.8.15.3 GR6.f
    2014: 14.9.15.3 GR6.f
    2023: 14.9.16.4 GR6.f
  generate/inactive-report:
    gist: GENERATE for a report that has not been initiated, or has been terminated, sets EC-REPORT-INACTIVE.
    2002: 14.8.15.3 GR7
    2014: 14.9.15.3 GR7
    2023: 14.9.16.4 GR7
  generate/after-non-fatal-exception:
    gist: After a non-fatal exception, GENERATE carries on with whichever report item, line or group comes next.
    2002: 14.8.15.3 GR8
    2014: 14.9.15.3 GR8
    2023: 14.9.16.4 GR8
