rules:
  code/format:
    gist: The CODE clause of an RD entry takes a literal or an identifier, optionally after IS.
    2002: 13.16.12.1 GF
    2014: 13.18.12.1 GF
    2023: 13.18.12.2 GF
  code/literal-is-alphanumeric:
    gist: A literal in a report's CODE clause must be alphanumeric.
    2002: 13.16.12.2 SR1
    2014: 13.18.12.2 SR1
    2023: 13.18.12.3 SR1
  code/item-description:
    gist: An item named in a report's CODE clause must be alphanumeric and of fixed length.
    2002: 13.16.12.2 SR2
    2014:
      number: 13.18.12.2 SR2
      change: The item in a report's CODE clause cannot be a dynamic-length item or a variable-length group either.
      feature: variable-length-groups
    2023: 13.18.12.3 SR2
  code/all-reports-or-none:
    gist: The reports written to one file must all have a CODE clause, or all lack one.
    2002: 13.16.12.2 SR3
    2014: 13.18.12.2 SR3
    2023: 13.18.12.3 SR3
  code/prefixes-each-record:
    gist: The value of a report's CODE clause is put at the start of every record written for that report.
    2002: 13.16.12.3 GR1
    2014: 13.18.12.3 GR1
    2023: 13.18.12.4 GR1
  code/takes-no-columns:
    gist: >-
      The characters of a report's CODE clause count toward the size of each record, but take up none of the columns of
      the line that the report describes.
    2002: 13.16.12.3 GR2
    2014: 13.18.12.3 GR2
    2023: 13.18.12.4 GR2
  code/when-evaluated:
    gist: >-
      An item named in a report's CODE clause is read as each body group begins, during the page advance if there is
      one, and that value starts every record written until the next reading.
    2002: 13.16.12.3 GR3
    2014: 13.18.12.3 GR3
    2023: 13.18.12.4 GR3
