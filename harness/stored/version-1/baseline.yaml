formatVersion: 1
failures:
  - case: bundled-correction
    implementation: our-cobol
    verdict: fail
    reason: DR-42 is planned for release 5 # Our own words.
  - case: count-without-delimiter
    implementation: our-cobol
    verdict: fail
    reason: accepted the violation, and gave no warning of it
