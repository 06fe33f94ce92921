# The known failures of GnuCOBOL 3.2. A reason is the harness's own words, or is model-written from the rule.
formatVersion: 1
edition: 2014
failures:
  - case: floating-comment-needs-a-space-before
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: floating-comment-after-continuation-indicator
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: floating-indicator-split-across-lines
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: floating-continuation-then-fixed
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: floating-continuation-on-a-fixed-continuation-line
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: floating-continuation-needs-the-same-symbol
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: fixed-national-literal-needs-floating-continuation
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: fixed-separator-split-across-lines
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: free-line-of-256-positions
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: free-hexadecimal-literal-continued
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ."
    refused: true
    stamp: 55e0816a
  - case: free-continued-line-without-content
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected -"
    refused: true
    stamp: 21faefc8
  - case: text-copy-may-complete-a-replace-statement
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Word or Literal, expecting BY"
    refused: true
    stamp: 3dab158c
  - case: text-source-format-counts-in-a-false-path
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DISPLAY, expecting SECTION or ."
    refused: true
    stamp: da1438c8
  - case: text-variable-in-a-constant-entry
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: copy-match-heeds-the-case-of-literals
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL lets COPY REPLACING match "a" with "A", where letter case counts inside an alphanumeric literal.
    stamp: 14e4be73
  - case: copy-match-ignores-the-quotation-symbol
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL does not let COPY REPLACING match a literal in apostrophes with the same value in quotation marks, where the choice of quotation symbol must not matter.
    stamp: 14e4be73
  - case: copy-match-deletes-part-of-a-word
    implementation: gnucobol3
    verdict: crash
    reason: "the compiler crashed: cobc: aborting compile of testcase.cob at line 8 (unknown: unknown)"
    stamp: 76eed58f
  - case: copy-match-ends-with-the-library-text
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: invalid symbol '#' - skipping word"
    refused: true
    stamp: ce277b7e
  - case: copy-inside-copy
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: copy-needs-a-space-before
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: copy-sought-text-is-not-only-a-comma
    implementation: gnucobol3
    verdict: timeout
    reason: the compiler was stopped for taking more than 2048 MB of memory
    stamp: b22e72b9
  - case: copy-continuation-in-pseudo-text
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL leaves the library text unreplaced when the literals of the pseudo-text are continued, where a continued literal is one text-word and must match.
    stamp: 14e4be73
  - case: copy-identifier-operand-is-archaic
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: copy-identifier-subscript-is-simple
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: copy-operand-is-not-the-word-copy
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: copy-partial-word-is-no-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: copy-with-replacing-holds-no-copy
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: copy-nested-has-no-replacing
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: replace-match-heeds-the-case-of-literals
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL lets REPLACE match "a" with "A", where letter case counts inside an alphanumeric literal.
    stamp: 14e4be73
  - case: replace-match-ignores-the-quotation-symbol
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL does not let REPLACE match a literal in apostrophes with the same value in quotation marks, where the choice of quotation symbol must not matter.
    stamp: 14e4be73
  - case: replace-match-deletes-part-of-a-word
    implementation: gnucobol3
    verdict: crash
    reason: "the compiler crashed: cobc: aborting compile of testcase.cob at line 7 (unknown: unknown)"
    stamp: ece9dc09
  - case: replace-match-ends-with-its-scope
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: replace-needs-pseudo-text
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: replace-needs-a-space-before
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: replace-sought-text-is-not-only-a-semicolon
    implementation: gnucobol3
    verdict: timeout
    reason: the compiler was stopped after 30 s
    stamp: 1f0e29f2
  - case: replace-partial-word-is-no-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: replace-directive-in-pseudo-text
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: directive-in-the-program-text-area
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: directive-inside-a-continued-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: leap-second-inside-a-unit
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: propagate-inside-a-unit
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: leap-second-on-in-a-formatted-time
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL rejects the time 235960 under LEAP-SECOND ON, where the directive allows 60 in the seconds.
    stamp: 14e4be73
  - case: leap-second-off-in-a-numeric-time
    implementation: gnucobol3
    verdict: fail
    reason: the run ended normally, and must end abnormally
    stamp: d0c4fe35
  - case: evaluate-directive-first-match
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-range
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-other
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-no-match
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-lone-literal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-arithmetic
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-boolean
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-strings
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-true
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-true-other
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-true-no-match
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-nests
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-text-is-replaced
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-subject-on-its-line
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-object-on-its-line
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-text-on-a-new-line
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-other-on-one-line
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-other-text-on-a-new-line
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-end-on-a-new-line
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-one-category
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-range-is-numeric
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-other-comes-last
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: evaluate-directive-in-one-text
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the EVALUATE directive (gate-evaluate-directive: the output differs)"
    stamp: fbde5256
  - case: flag-85-is-obsolete
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-inside-a-statement
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: flag-85-between-two-operands
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: flag-85-inside-a-clause
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: flag-85-de-editing
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-all
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-corresponding
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-divide
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-move
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-function-argument
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-numval
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-set
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-standard-1
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-standard-2
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-zero-length
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-off
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-85-starts-off
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-native-arithmetic-inside-a-statement
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: flag-native-arithmetic-function-argument
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-native-arithmetic-on
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-native-arithmetic-off
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-native-arithmetic-starts-off
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-native-arithmetic-needs-standard-arithmetic
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: if-directive-in-one-text
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: propagate-on-is-implied
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: propagate-off
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: propagate-starts-off
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: source-format-first-line-in-free-form
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: invalid indicator 'C' at column 7"
    refused: true
    stamp: 1f6a84a6
  - case: source-format-first-line-in-fixed-form
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected >, expecting SECTION or ."
    refused: true
    stamp: fb12b269
  - case: turn-takes-names-files-and-phrases
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected end of line, expecting OFF or ON or WITH or LOCATION"
    refused: true
    stamp: 16c2a3b2
  - case: turn-names-need-not-be-used
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: turn-exception-name-with-two-files
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: invalid exception-name: F2"
    refused: true
    stamp: 96cf7634
  - case: turn-file-name-twice
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: invalid exception-name: TWO-FILE"
    refused: true
    stamp: 304b3c2e
  - case: turn-starts-off
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: turn-inside-a-statement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: turn-ec-all
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: turn-a-level-2-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: turn-follows-the-source-not-the-run
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: turn-for-one-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: turn-off
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: compile-time-precedence
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an arithmetic operator in a directive (gate-compile-time-arithmetic: refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal)"
    stamp: 54298ca7
  - case: compile-time-has-31-digits
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an arithmetic operator in a directive (gate-compile-time-arithmetic: refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal)"
    stamp: 54298ca7
  - case: compile-time-result-is-truncated
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an arithmetic operator in a directive (gate-compile-time-arithmetic: refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal)"
    stamp: 54298ca7
  - case: compile-time-keeps-intermediate-fractions
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an arithmetic operator in a directive (gate-compile-time-arithmetic: refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal)"
    stamp: 54298ca7
  - case: compile-time-no-exponentiation
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an arithmetic operator in a directive (gate-compile-time-arithmetic: refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal)"
    stamp: 54298ca7
  - case: compile-time-operands-are-numeric
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an arithmetic operator in a directive (gate-compile-time-arithmetic: refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal)"
    stamp: 54298ca7
  - case: compile-time-no-division-by-zero
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an arithmetic operator in a directive (gate-compile-time-arithmetic: refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal)"
    stamp: 54298ca7
  - case: compile-time-stays-in-range
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an arithmetic operator in a directive (gate-compile-time-arithmetic: refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal)"
    stamp: 54298ca7
  - case: compile-time-boolean-operands
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected =, expecting end of line or Variable or Literal"
    refused: true
    stamp: ee83b938
  - case: compile-time-boolean-operators
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal"
    refused: true
    stamp: f526560c
  - case: compile-time-boolean-precedence
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal"
    refused: true
    stamp: f526560c
  - case: compile-time-numbers-compare-by-value
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: compile-time-strings-have-no-order
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: compile-time-unequal-symbol
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Variable, expecting end of line"
    refused: true
    stamp: 858452d8
  - case: compile-time-boolean-condition
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: invalid IF directive"
    refused: true
    stamp: bed1a013
  - case: compile-time-complex-conditions
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected OR, expecting end of line"
    refused: true
    stamp: e35fde2d
  - case: compile-time-condition-is-not-abbreviated
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected OR, expecting end of line"
    refused: true
    stamp: 09645f63
  - case: compile-time-defined-name-is-not-reserved
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: define-expression
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without an arithmetic operator in a directive (gate-compile-time-arithmetic: refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal)"
    stamp: 3967f73b
  - case: define-same-value-again
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: duplicate DEFINE directive 'LEVEL'"
    refused: true
    stamp: f34b4e46
  - case: define-name-is-not-reserved
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: define-name-move-to-same-name
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: define-name-flag-85
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: define-boolean-expression
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected Variable, expecting OFF or PARAMETER or Literal"
    refused: true
    stamp: 30063ba7
  - case: define-name-is-no-exception-name
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: flag-02-ec-program-exceptions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: flag-02-i-o-status-07
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-02-range-exception-for-index
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-02-terminate-with-varying
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: flag-02-off
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-02-starts-off
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: flag-02-needs-an-option
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: flag-02-inside-a-statement
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: character-set-has-one-space
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: character-set-has-one-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: repertoire-extended-letters-are-listed
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: repertoire-special-character-is-inner
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: repertoire-gains-supplementary-letters
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: repertoire-extended-letters-fold
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'été' is not defined"
    refused: true
    stamp: 0474b641
  - case: repertoire-case-pairs-of-2014
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'Aș' is not defined"
    refused: true
    stamp: edeb93fe
  - case: word-needs-separators
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: word-reserved-since-2002
    implementation: gnucobol3
    verdict: inconclusive
    reason: said nothing that diagnoses the violation
    stamp: fa559e40
  - case: word-needs-a-letter
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: word-in-arithmetic-range-reserved-since-2014
    implementation: gnucobol3
    verdict: inconclusive
    reason: said nothing that diagnoses the violation
    stamp: fa559e40
  - case: word-nearest-to-zero-reserved-since-2014
    implementation: gnucobol3
    verdict: inconclusive
    reason: said nothing that diagnoses the violation
    stamp: fa559e40
  - case: words-freed-in-2014
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: optional period used"
    refused: true
    stamp: 0b2c1897
  - case: literal-is-not-empty
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: literal-has-one-sign
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: literal-boolean-of-8192-positions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: numeric field cannot be larger than 38 digits"
    refused: true
    stamp: 4e99c285
  - case: literal-national-of-8192-characters
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: only literals with the same category can be concatenated"
    refused: true
    stamp: c562a869
  - case: empty-literal-has-length-zero
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-hexadecimal-literal-adds-nothing
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-boolean-literal-adds-nothing
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-moves-as-space
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-boolean-literal-moves-as-zero
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-is-not-displayed
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-is-strung-as-nothing
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-after-all
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-implies-no-picture
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a picture that is implied by the VALUE clause (gate-implied-picture: refused a conforming program: PICTURE clause required for 'ITEM')"
    stamp: 14089e08
  - case: empty-literal-implies-no-screen-picture
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-implies-no-report-picture
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-in-from-clause
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-in-validate-status
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-in-class-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-in-assign
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-as-external-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-in-repository
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-as-program-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-as-function-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-as-interface-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-as-method-name
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: empty-literal-is-invoked
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: empty-literal-as-invoke-argument
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-is-called
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-is-canceled
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-as-program-address
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-in-inspect
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-as-string-delimiter
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-as-unstring-delimiter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: empty-literal-is-released
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-is-searched-for
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-as-stop-status
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-in-max
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-in-min
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-in-ord-max
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-in-ord-min
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: empty-literal-in-national-of
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: 5b13d5ff
  - case: literal-boolean-value
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: literal-boolean-hexadecimal
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: literal-boolean-is-a-category-of-its-own
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: literal-boolean-is-not-empty
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: literal-boolean-of-164-positions
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: numeric field cannot be larger than 38 digits"
    refused: true
    stamp: c94cb37f
  - case: literal-boolean-characters-only
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: numeric field cannot be larger than 38 digits"
    refused: true
    stamp: 4e99c285
  - case: literal-boolean-hexadecimal-digits-only
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: numeric field cannot be larger than 38 digits"
    refused: true
    stamp: 4e99c285
  - case: literal-national-value
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: literal-national-is-a-category-of-its-own
    implementation: gnucobol3
    verdict: inconclusive
    reason: said nothing that diagnoses the violation
    stamp: fa559e40
  - case: literal-national-is-not-empty
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a zero-length literal (gate-zero-length-literals: the output differs)"
    stamp: ba5c266c
  - case: figurative-all-zero-is-not-numeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: figurative-all-zero-is-no-numeric-value
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: figurative-all-takes-a-concatenation
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected &, expecting TO"
    refused: true
    stamp: 19a10dd8
  - case: figurative-long-all-is-not-for-numbers
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: figurative-in-a-concatenation
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: only literals with the same category can be concatenated"
    refused: true
    stamp: 2f86d93a
  - case: separator-comma-needs-a-space
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: separator-semicolon-needs-a-space
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: separator-period-needs-a-space
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: separator-opening-delimiter-after-a-word
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: separator-opening-delimiter-after-a-right-parenthesis
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: separator-closing-delimiter-before-a-word
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: separator-literals-cannot-touch
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: separator-opening-pseudo-text-delimiter-needs-a-space
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: separator-closing-pseudo-text-delimiter-before-a-word
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: qualification-is-implied-within-a-group
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'N' is ambiguous; needs qualification"
    refused: true
    stamp: 71f16f66
  - case: qualification-of-linage-counter-beside-a-global-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: subscript-index-of-another-table
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: subscript-all-stands-for-every-occurrence
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the subscript ALL (gate-all-subscript: refused a conforming program: syntax error, unexpected ALL)"
    stamp: f428fd14
  - case: subscript-with-a-fraction
    implementation: gnucobol3
    verdict: fail
    reason: the run ended normally, and must end abnormally
    stamp: d0c4fe35
  - case: null-replaces-pointers
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DATA-POINTER"
    refused: true
    stamp: 940d335d
  - case: null-is-not-moved
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: null-does-not-receive
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: address-of-strong-part
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: address-of-bit-by-variable
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: address-of-unaligned-bit
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: address-of-restricted-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-pointer-activates-its-function
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-needs-2014
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-without-arguments
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-named-by-an-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-is-copied-and-compared
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-is-null
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-is-initialized
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-is-passed
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-null-is-activated
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-to-a-missing-function
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-to-another-signature
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-address-of-another-signature
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-from-a-program-pointer
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-name-is-numeric
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-prototype-is-not-declared
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-address-receives
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-needs-parentheses
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-other-item-as-function
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: function-pointer-arguments-conform
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-needs-a-prototype
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-inside-a-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-has-no-picture
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-passes-by-content
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-by-value-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-bit-argument-off-a-byte
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-is-of-class-pointer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-replaced-by-literal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-replaced-by-data-pointer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: function-pointer-is-not-validated
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: program-address-numeric-identifier
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: program-address-numeric-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: program-address-three-ways
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: redefinition of 'SUB'"
    refused: true
    stamp: 64f684a2
  - case: program-address-is-restricted
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected Identifier, expecting program name"
    refused: true
    stamp: c34522ed
  - case: program-address-not-found
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: program-address-called-with-a-prototype
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting program name"
    refused: true
    stamp: 7ae6ae02
  - case: report-counter-line-counter-cannot-receive
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-counter-a-condition-cannot-name-a-counter
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-counter-line-counter-of-two-reports-needs-a-qualifier
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without several reports in one file (gate-several-reports: refused a conforming program: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL)"
    stamp: 68987e21
  - case: report-counter-page-counter-of-two-reports-needs-a-qualifier
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without several reports in one file (gate-several-reports: refused a conforming program: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL)"
    stamp: 68987e21
  - case: function-identifier-parenthesis-starts-arguments
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ), expecting : or - or +"
    refused: true
    stamp: 951fbf70
  - case: function-identifier-parenthesis-after-no-arguments
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: FUNCTION 'PI' has wrong number of arguments"
    refused: true
    stamp: c9a5c2c4
  - case: function-identifier-parenthesis-after-data-name
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'WHOLE' cannot be subscripted"
    refused: true
    stamp: 13ba57ce
  - case: function-identifier-numeric-is-no-integer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected intrinsic function name, expecting Identifier"
    refused: true
    stamp: ad627608
  - case: function-identifier-numeric-is-no-integer-argument
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-identifier-exception-in-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-user-omitted-needs-optional
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected OMITTED"
    refused: true
    stamp: 8fc0f7d6
  - case: function-user-omitted-condition
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected OMITTED"
    refused: true
    stamp: 1775cdab
  - case: function-user-omitted-referenced-since-2014
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-FUNCTION-ARG-OMITTED (gate-detecting-ec-function-arg-omitted: refused a conforming program: syntax error, unexpected OMITTED)"
    stamp: 14157b42
  - case: function-user-by-value-class
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-user-by-value
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-user-conformance
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-user-by-content
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-user-returning-description
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-user-left-to-right
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-user-not-found-since-2014
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-FUNCTION-NOT-FOUND (gate-detecting-ec-function-not-found: the output differs)"
    stamp: 68fa6cc3
  - case: function-user-propagates
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: function-user-bit-argument-variable-position
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-user-bit-argument-variable-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: 'GIVEN' ANY LENGTH must be PIC X, PIC U, PIC N or PIC 1"
    refused: true
    stamp: 77168fea
  - case: function-user-bit-argument-not-aligned
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-activates-itself-in-a-report
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without an expression in a SOURCE or SUM clause (gate-report-expressions: refused a conforming program: syntax error, unexpected +, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8)"
    stamp: 1f0b67b5
  - case: function-result-compares-as-strong-type
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: modification-of-a-binary-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: modification-of-a-strong-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: modification-of-a-number-in-a-strong-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: modification-of-a-numeric-function
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: modification-by-an-alphanumeric-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: modification-of-national-positions
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: modification-of-a-national-number
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: invalid MOVE statement"
    refused: true
    stamp: dfdc02ed
  - case: modification-of-bits
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: length of 'BITS' out of bounds: 3"
    refused: true
    stamp: 8dc447fe
  - case: modification-with-a-fraction
    implementation: gnucobol3
    verdict: fail
    reason: the run ended normally, and must end abnormally
    stamp: d0c4fe35
  - case: modification-is-not-justified
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL aligns a MOVE to a reference-modified JUSTIFIED item on the right, where the modified item has no JUSTIFIED clause and fills from the left.
    stamp: 14e4be73
  - case: modification-is-not-national-edited
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: reference-modification-from-1-is-not-justified
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL aligns a MOVE to a reference-modified JUSTIFIED item on the right, where the modified item has no JUSTIFIED clause and fills from the left.
    stamp: 14e4be73
  - case: reference-modification-of-last-position-is-not-justified
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL stores a space when one character is moved to the last position of a JUSTIFIED item, where that position is an unjustified item of its own and takes the character.
    stamp: 14e4be73
  - case: inline-invocation-gives-the-result
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inline-invocations-chain-on-an-instance
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inline-invocation-with-omitted
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inline-invocation-receives
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inline-invocation-on-a-universal-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inline-invocation-on-null
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inline-invocation-without-a-result
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inline-invocation-of-any-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inline-invocation-of-active-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inline-invocation-resumes-at-the-next-statement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: invocation-operator-without-spaces
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-gives-a-description
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-limits-the-methods
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-as-a-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-as-a-factory
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-as-a-sibling-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-as-a-sibling-factory
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-as-a-class-only
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-as-a-factory-only
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-as-an-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-as-universal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-of-a-number
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-of-null
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: view-receives
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: null-refers-to-no-object
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: null-receives
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exception-object-receives
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exception-object-is-universal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exception-object-is-shared
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: self-is-the-invoked-object
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: self-searches-from-the-object
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: super-searches-above-its-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: super-of-a-named-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: super-of-another-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: super-is-ambiguous
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: self-in-a-program
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: self-receives
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: super-is-sent
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: super-is-a-function-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: self-is-not-universal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: sending-property-invokes-get
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: receiving-property-invokes-set
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: updated-property-invokes-both
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-is-varied
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-method-is-overridden
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: property-is-not-in-the-repository
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-of-a-universal-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-of-null
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: instance-property-of-a-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: alphanumeric-property-in-arithmetic
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-methods-differ
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-of-a-null-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: identification-invokes-before-it-modifies
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: scope-paragraph-is-not-inherited
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: scope-record-key-name-of-a-global-file
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'BOTH-KEYS' is not defined"
    refused: true
    stamp: a72ff30a
  - case: scope-linage-counter-of-a-global-file
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: invalid LINAGE-COUNTER usage"
    refused: true
    stamp: aacbdcf2
  - case: scope-common-program-does-not-see-itself
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: redefinition of program name 'SUB'"
    refused: true
    stamp: 4c45a701
  - case: alignment-lone-bit-items
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: offset of 'B' out of bounds: 9"
    refused: true
    stamp: b3c43c21
  - case: alignment-alphanumeric-subgroup
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: alignment-bit-subgroup
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: alignment-filler-after-last-item
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: alignment-filler-after-nested-bits
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: alignment-bit-record-has-no-filler
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: alignment-national-subgroups
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: dynamic-table-holds-an-element
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: subscript of 'T' out of bounds: 1"
    refused: true
    stamp: f60edc4b
  - case: dynamic-table-starts-empty
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-starts-at-minimum
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-initial-elements
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-grows-to-subscript
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-grows-by-arithmetic
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-grows-by-unstring
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-store-within-capacity
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-sender-beyond-capacity
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-sender-beyond-capacity-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-receiver-subscript-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: dynamic-table-without-limit
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-tables-nest
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-in-file-section
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-intermediate-elements
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-rest-of-new-element
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-outgrows-unchecked
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-overflow-raised-once
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-length-holds-a-value
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DYNAMIC"
    refused: true
    stamp: fd19c045
  - case: dynamic-length-follows-sender
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-starts-empty
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-value
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-figurative
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-emptied
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-from-integer
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-sends-as-fixed
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-compares-as-fixed
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-modified-keeps-length
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-modifier-beyond-length
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-moved-to-itself
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-copies-are-apart
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-limit-truncates
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-national
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-optional-words
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-inspected
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: dynamic-length-unstring-receiver
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-string-sender
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: dynamic-length-empty-is-zero-length
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-condition-name
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-in-file-starts-empty
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: dynamic-length-structure-prefixed
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-structure-signed-short
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-structure-delimited
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-structure-prefixed-and-delimited
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-short-prefix-range
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-structure-in-contained
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: dynamic-length-structure-undeclared
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-limit-beyond-structure
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-picture-of-two
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-numeric-picture
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-with-occurs
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: dynamic-length-justified
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: variable-item-leaves-neighbours
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-item-neighbour-address
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-items-last-used
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-items-after-cancel
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-items-in-initial-program
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-items-in-local-storage
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-items-of-objects
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: dynamic-tables-empty-group
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: variable-group-redefined
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-redefines
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: dynamic-length-redefined
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: dynamic-length-renamed
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-based
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-value
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-condition-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-group-usage
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: dynamic-length-constant
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-constant
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: dynamic-length-address
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: dynamic-table-element-address
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: dynamic-length-neighbour-address
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: dynamic-length-types-differ
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-to-elementary
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-from-figurative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-compared-with-literal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-table-without-partner
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-table-elsewhere
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-elements-differ
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-item-without-partner
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-item-elsewhere
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-items-always-match
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-redefinition-ignored
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-fixed-elements-compatible
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-after-dynamic-pair
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-after-fixed-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: dynamic-table-move-replaces
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-move-surplus
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-move-from-fixed
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-move-from-depending
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-move-to-minimum
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-move-by-element
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-move-nested
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-table-move-overflows
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: variable-group-longer-sender
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-longer-receiver
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: dynamic-table-space-filled
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-tables-compare-by-element
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: dynamic-tables-surplus-against-spaces
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: variable-groups-compare-after-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-groups-compare-items-in-pairs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-groups-compare-incompatible
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-modified
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: variable-group-class-test
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: alphabetic-item-is-not-alphanumeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: category-by-picture
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected BOOLEAN"
    refused: true
    stamp: 67f93df4
  - case: category-national-edited
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 02ab3ac0
  - case: category-national-number-edited-class
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: category-boolean-function
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 86dfadcb
  - case: category-national-function
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function NATIONAL-OF (gate-function-national-of: refused a conforming program: syntax error, unexpected FUNCTION NATIONAL-OF)"
    stamp: 6795c632
  - case: category-alphabetic-parameter-for-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: category-alphabetic-result-for-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: types-same-layout-other-name
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: types-inner-group-is-strong
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: types-other-picture
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: types-currency-by-string
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: types-decimal-point-must-agree
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: zero-length-record
    implementation: gnucobol3
    verdict: fail
    reason: "the run ended abnormally: libcob: error: record overflow (status = 44) for file F ('DATA')"
    stamp: 346b1016
  - case: operators-boolean
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 86dfadcb
  - case: operator-concatenation-needs-spaces
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: operator-extended-takes-no-not
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: operator-unequal-symbol-takes-no-not
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: expression-powers-left-to-right
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: expression-zero-base
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: expression-negative-base-exception
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: expression-negative-base-exception-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL goes on without EC-SIZE-EXPONENTIATION after raising -4 to the power 0.5 with checking on, where a negative base needs an integer exponent.
    stamp: d0c4fe35
  - case: standard-arithmetic-sum
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-difference
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-product
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-quotient
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-normalized
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-largest
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-smallest
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-overflow-exception
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: standard-arithmetic-underflow-exception
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: standard-arithmetic-comparison-rounds
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-argument-rounds
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: standard-arithmetic-store-rounds
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-rounded-rounds-once
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-rounding-causes-size-error
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-power-two
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-power-three
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-power-four
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-power-negative
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-zero-to-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: standard-arithmetic-add-order
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-subtract-order
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: standard-arithmetic-default-rounding-in-store
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS NEAREST-AWAY-FROM-ZERO (gate-intermediate-nearest-away-from-zero: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 15d90291
  - case: standard-arithmetic-default-rounding-in-comparison
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS NEAREST-AWAY-FROM-ZERO (gate-intermediate-nearest-away-from-zero: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 15d90291
  - case: standard-arithmetic-default-rounding-of-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS NEAREST-AWAY-FROM-ZERO (gate-intermediate-nearest-away-from-zero: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 15d90291
  - case: standard-binary-precision
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL keeps a 1 that is added to 2 ** 114 under STANDARD-BINARY, where an intermediate result has only 113 bits and loses it.
    stamp: 14e4be73
  - case: standard-binary-product
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL keeps a long product exact under STANDARD-BINARY, where it must be rounded to 113 bits.
    stamp: 14e4be73
  - case: standard-binary-quotient
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL does not round a recurring quotient to 113 bits, as STANDARD-BINARY requires before the next operation.
    stamp: 14e4be73
  - case: standard-binary-operand-conversion
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL gets 0.30 from 0.3 * 1 under STANDARD-BINARY, where the operand becomes the nearest binary value, which is below 0.3 and truncates to 0.29.
    stamp: 14e4be73
  - case: standard-binary-comparison
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL finds 0.1 + 0.2 equal to 0.3 under STANDARD-BINARY, where both sides are compared as 113-bit binary values, which differ.
    stamp: 14e4be73
  - case: standard-binary-largest
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL gives no size error for an intermediate result of 2 ** 16384 under STANDARD-BINARY, where a value too large for the 128-bit format is one.
    stamp: 14e4be73
  - case: standard-binary-smallest
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL gives no size error for an intermediate result of 2 ** -16496 under STANDARD-BINARY, where a value too near zero for the 128-bit format is one.
    stamp: 14e4be73
  - case: standard-binary-overflow-raises
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: standard-binary-underflow-raises
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: standard-binary-add-order
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL gives the exact total in any order of operands under STANDARD-BINARY, where they are added as written and each partial sum is rounded to 113 bits.
    stamp: 14e4be73
  - case: standard-binary-zero-by-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: standard-binary-fourth-power
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL finds a fourth power equal to four factors in a row under STANDARD-BINARY, where it is the square of the square and rounding each product to 113 bits makes the two differ.
    stamp: 14e4be73
  - case: standard-binary-power-negative
    implementation: gnucobol3
    verdict: crash
    reason: the program crashed with status 139
    stamp: 5eeec8ce
  - case: standard-binary-zero-to-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: standard-binary-function-e
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-BINARY an expression with E gives other last digits than the value of 113 bits that the mode prescribes.
    stamp: 14e4be73
  - case: standard-binary-function-pi
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-BINARY an expression with PI gives other last digits than the value of 113 bits that the mode prescribes.
    stamp: 14e4be73
  - case: standard-binary-function-sqrt
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-BINARY an expression with SQRT (5) gives other last digits than the value of 113 bits that the mode prescribes.
    stamp: 14e4be73
  - case: standard-binary-function-equals-expression
    implementation: gnucobol3
    verdict: fail
    reason: In standard-binary arithmetic the sum of 0.1 and 0.2 differs from 0.3; GnuCOBOL finds them equal.
    stamp: 14e4be73
  - case: standard-binary-numval-digits
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-BINARY TEST-NUMVAL returns 0 for a string of 36 digits, where it must return the position of the 36th.
    stamp: 14e4be73
  - case: standard-binary-numval-c-digits
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-BINARY TEST-NUMVAL-C returns 0 for a string of 36 digits, where it must return the position of the 36th.
    stamp: 14e4be73
  - case: standard-binary-numval-f-digits
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-BINARY TEST-NUMVAL-F returns 0 for a string of 36 digits, where it must return the position of the 36th.
    stamp: 14e4be73
  - case: standard-binary-highest-other-radix
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: standard-binary-lowest-other-radix
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: standard-decimal-precision
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL keeps a 1 that is added to 10 ** 34 under STANDARD-DECIMAL, where an intermediate result has only 34 digits and loses it.
    stamp: 14e4be73
  - case: standard-decimal-product
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL keeps a long product exact under STANDARD-DECIMAL, where it must be rounded to 34 digits.
    stamp: 14e4be73
  - case: standard-decimal-quotient
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL does not round a recurring quotient to 34 digits, as STANDARD-DECIMAL requires before the next operation.
    stamp: 14e4be73
  - case: standard-decimal-operand-conversion
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: standard-decimal-exact-binary-operand
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL keeps a BINARY-LONG 1 that is added to 10 ** 34 under STANDARD-DECIMAL, where the sum is rounded to 34 digits whatever the usage of its operands.
    stamp: 14e4be73
  - case: standard-decimal-comparison
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: standard-decimal-largest
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL gives no size error for an intermediate result of 1E+6145 under STANDARD-DECIMAL, where a value too large for the 128-bit format is one.
    stamp: 14e4be73
  - case: standard-decimal-smallest
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL gives no size error for an intermediate result of 1E-6177 under STANDARD-DECIMAL, where a value too near zero for the 128-bit format is one.
    stamp: 14e4be73
  - case: standard-decimal-overflow-raises
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: standard-decimal-underflow-raises
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: standard-decimal-add-order
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL gives the exact total in any order of operands under STANDARD-DECIMAL, where they are added as written and each partial sum is rounded to 34 digits.
    stamp: 14e4be73
  - case: standard-decimal-zero-by-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: standard-decimal-fourth-power
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL finds a fourth power equal to four factors in a row under STANDARD-DECIMAL, where it is the square of the square and rounding each product to 34 digits makes the two differ.
    stamp: 14e4be73
  - case: standard-decimal-power-negative
    implementation: gnucobol3
    verdict: crash
    reason: the program crashed with status 134
    stamp: d395b358
  - case: standard-decimal-zero-to-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: standard-decimal-function-e
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-DECIMAL E shows digits beyond the 34th, where it must be the value rounded to 34 digits.
    stamp: 14e4be73
  - case: standard-decimal-function-pi
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-DECIMAL PI shows digits beyond the 34th, where it must be the value rounded to 34 digits.
    stamp: 14e4be73
  - case: standard-decimal-function-sqrt
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-DECIMAL SQRT (10) shows digits beyond the 34th, where it must be the value rounded to 34 digits.
    stamp: 14e4be73
  - case: standard-decimal-sqrt-argument
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-DECIMAL the square root of 1 + 4E-33 comes out just short of 1 + 2E-33, which rounding it to 34 digits must give exactly.
    stamp: 14e4be73
  - case: standard-decimal-numval-digits
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-DECIMAL TEST-NUMVAL returns 0 for a string of 35 digits, where it must return the position of the 35th.
    stamp: 14e4be73
  - case: standard-decimal-numval-c-digits
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-DECIMAL TEST-NUMVAL-C returns 0 for a string of 35 digits, where it must return the position of the 35th.
    stamp: 14e4be73
  - case: standard-decimal-numval-f-digits
    implementation: gnucobol3
    verdict: fail
    reason: Under STANDARD-DECIMAL TEST-NUMVAL-F returns 0 for a string of 35 digits, where it must return the position of the 35th.
    stamp: 14e4be73
  - case: standard-decimal-highest-other-radix
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: standard-decimal-highest-edited-range
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: standard-decimal-lowest-other-radix
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: standard-decimal-lowest-edited-range
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: boolean-operators
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-operands
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-alphanumeric-operand
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-numeric-operand
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-begins-with-operator
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-ends-with-operator
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-unclosed-parenthesis
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-two-all-literals
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-two-negations
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-two-binary-operators
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-negation-after-operand
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-parentheses
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-precedence
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-shorter-operand
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-mixed-usages
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: boolean-length-of-each-operation
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 15f2e568
  - case: concatenation-boolean-of-161-positions
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: numeric field cannot be larger than 38 digits"
    refused: true
    stamp: c94cb37f
  - case: concatenation-boolean-of-8192-positions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: only alphanumeric, utf-8, national or boolean literals may be concatenated"
    refused: true
    stamp: 65129692
  - case: concatenation-national-of-8192-positions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: invalid literal: ''"
    refused: true
    stamp: 514b8417
  - case: concatenation-joins-values
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: only literals with the same category can be concatenated"
    refused: true
    stamp: 2f86d93a
  - case: concatenation-figurative-takes-the-class
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: only alphanumeric, utf-8, national or boolean literals may be concatenated"
    refused: true
    stamp: 9adc2d27
  - case: concatenation-of-two-figuratives
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: only alphanumeric, utf-8, national or boolean literals may be concatenated"
    refused: true
    stamp: 9adc2d27
  - case: concatenation-keeps-the-class
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: only alphanumeric, utf-8, national or boolean literals may be concatenated"
    refused: true
    stamp: 9adc2d27
  - case: concatenation-stands-for-a-literal
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected &"
    refused: true
    stamp: 2d907fa7
  - case: relation-of-booleans-pads-with-zeros
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: relation-of-booleans-has-no-order
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: relation-of-a-boolean-literal-with-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: relation-of-national-items
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: relation-under-a-locale-drops-trailing-spaces
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a locale (gate-locale-alphabet: refused a conforming program: syntax error, unexpected ., expecting Identifier)"
    stamp: 0712e55a
  - case: relation-national-under-a-locale-drops-trailing-spaces
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a locale (gate-locale-alphabet: refused a conforming program: syntax error, unexpected ., expecting Identifier)"
    stamp: 0712e55a
  - case: relation-of-a-computational-item-with-characters
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: relation-of-an-index-data-item-with-a-number
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: relation-of-pointers-has-no-order
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: relation-of-two-kinds-of-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: relation-of-strong-groups
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL does not find a strongly-typed group that holds -9 less than one that holds +1, where such groups compare item by item and numbers by value.
    stamp: 14e4be73
  - case: relation-of-a-strong-group-with-another-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: relation-of-strong-groups-with-booleans
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: boolean-condition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 86dfadcb
  - case: boolean-condition-negated
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 86dfadcb
  - case: boolean-condition-of-two-positions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: incomplete expression"
    refused: true
    stamp: 5f0fb7bc
  - case: class-test-of-a-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: class-test-of-an-index
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: class-numeric-of-bits
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: class-boolean-of-bits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected BOOLEAN"
    refused: true
    stamp: 9db00f22
  - case: class-boolean-of-a-number
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected BOOLEAN"
    refused: true
    stamp: 9db00f22
  - case: class-alphabetic-of-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: class-name-of-an-edited-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: class-of-a-locale-alphabet
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a locale (gate-locale-alphabet: refused a conforming program: syntax error, unexpected ., expecting Identifier)"
    stamp: 0712e55a
  - case: class-of-an-empty-item
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: class-boolean
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected BOOLEAN"
    refused: true
    stamp: 67f93df4
  - case: class-by-alphabet
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an alphabet-name in a class condition (gate-alphabet-class-condition: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 01e511f2
  - case: sign-condition-of-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: range-follows-its-alphabet
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without an alphabet for a range (gate-range-alphabet: refused a conforming program: syntax error, unexpected IN)"
    stamp: 436ced78
  - case: range-reversed-is-empty
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-RANGE-INVALID (gate-detecting-ec-range-invalid: the output differs)"
    stamp: dc82ded7
  - case: class-farthest-from-zero
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a test for an extreme or for the arithmetic range (gate-range-tests: refused a conforming program: 'FARTHEST-FROM-ZERO' is a reserved word, but isn't supported)"
    stamp: 762089e1
  - case: class-farthest-unsigned
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a test for an extreme or for the arithmetic range (gate-range-tests: refused a conforming program: 'FARTHEST-FROM-ZERO' is a reserved word, but isn't supported)"
    stamp: 762089e1
  - case: class-farthest-float
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a test for an extreme or for the arithmetic range (gate-range-tests: refused a conforming program: 'FARTHEST-FROM-ZERO' is a reserved word, but isn't supported)"
    stamp: 762089e1
  - case: class-nearest-to-zero
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a test for an extreme or for the arithmetic range (gate-range-tests: refused a conforming program: 'FARTHEST-FROM-ZERO' is a reserved word, but isn't supported)"
    stamp: 762089e1
  - case: class-nearest-float
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a test for an extreme or for the arithmetic range (gate-range-tests: refused a conforming program: 'FARTHEST-FROM-ZERO' is a reserved word, but isn't supported)"
    stamp: 762089e1
  - case: class-range-fixed-point
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a test for an extreme or for the arithmetic range (gate-range-tests: refused a conforming program: 'FARTHEST-FROM-ZERO' is a reserved word, but isn't supported)"
    stamp: 762089e1
  - case: class-range-standard-binary
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a test for an extreme or for the arithmetic range (gate-range-tests: refused a conforming program: 'FARTHEST-FROM-ZERO' is a reserved word, but isn't supported)"
    stamp: 762089e1
  - case: class-range-standard-decimal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a test for an extreme or for the arithmetic range (gate-range-tests: refused a conforming program: 'FARTHEST-FROM-ZERO' is a reserved word, but isn't supported)"
    stamp: 762089e1
  - case: class-farthest-from-zero-needs-numeric
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a test for an extreme or for the arithmetic range (gate-range-tests: refused a conforming program: 'FARTHEST-FROM-ZERO' is a reserved word, but isn't supported)"
    stamp: 762089e1
  - case: class-in-arithmetic-range-needs-numeric
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a test for an extreme or for the arithmetic range (gate-range-tests: refused a conforming program: 'FARTHEST-FROM-ZERO' is a reserved word, but isn't supported)"
    stamp: 762089e1
  - case: class-nearest-to-zero-needs-numeric
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a test for an extreme or for the arithmetic range (gate-range-tests: refused a conforming program: 'FARTHEST-FROM-ZERO' is a reserved word, but isn't supported)"
    stamp: 762089e1
  - case: class-float-infinity-needs-float
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: class-float-not-a-number-needs-float
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: class-infinity-binary
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: class-infinity-decimal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: class-not-a-number-binary
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: class-not-a-number-decimal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: class-quiet-not-a-number-binary
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: class-quiet-not-a-number-decimal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: class-signaling-not-a-number-binary
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: class-signaling-not-a-number-decimal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: class-numeric-item-binary
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: class-numeric-item-decimal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: class-content-test-in-evaluate
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: sign-float-positive
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: sign-float-negative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: sign-float-zeros
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: sign-float-in-parentheses
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: omitted-test-of-working-storage
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: omitted-test-of-a-containers-parameter
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: omitted-is-passed-on
    implementation: gnucobol3
    verdict: fail
    reason: "the run ended abnormally: libcob: testcase.cob:15: error: LINKAGE item 'K' not passed by caller"
    stamp: 2b29126a
  - case: logical-not-twice
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: abbreviation-does-not-leave-parentheses
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: abbreviation-ends-at-a-simple-condition
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: abbreviation-of-a-boolean-relation
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: abbreviation-with-not-twice
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: abbreviation-not-before-an-extended-operator
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: not-before-a-negative-class-condition
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: invalid expression: boolean expected with logical operator"
    refused: true
    stamp: 5862a9bd
  - case: and-not-before-a-negative-relation
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: condition expression found where decimal expression was expected"
    refused: true
    stamp: cbd20676
  - case: file-invalid-key-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: "the run ended abnormally: libcob: error: record key does not exist (status = 23) for file F ('DATA')"
    stamp: 54b645f7
  - case: file-success-runs-no-use
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL gives status 00 for a WRITE that repeats an alternate key WITH DUPLICATES, where the status must be 02.
    stamp: 14e4be73
  - case: file-at-end-and-invalid-key-conditions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: sharing-no-other-is-exclusive
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: sharing-read-only-admits-readers
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: sharing-read-only-meets-writer
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: sharing-all-other-sees-changes
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: sharing-conflict-condition
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-I-O-FILE-SHARING (gate-detecting-ec-i-o-file-sharing: the output differs)"
    stamp: e3b55315
  - case: sharing-locked-record-condition
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-I-O-FILE-SHARING (gate-detecting-ec-i-o-file-sharing: the output differs)"
    stamp: e3b55315
  - case: objects-have-their-own-data
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: object-references-identify-objects
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: object-outlives-its-first-reference
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: object-references-have-no-order
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: one-factory-object-for-a-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: object-file-serves-its-methods
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: objects-have-their-own-files
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: objects-open-their-files-independently
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: new-object-has-null-references
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: object-data-starts-under-its-collating-sequence
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: method-is-recursive
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invocation-follows-the-class-at-run-time
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: factory-reference-resolves-to-factory-methods
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: factory-and-instance-methods-stay-apart
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: unrelated-classes-share-an-interface
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: factory-has-no-instance-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: instance-has-no-factory-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: expansion-substitutes-its-parameter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: expansion-refuses-another-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: expansions-have-their-own-factories
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: like-expansions-are-one-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: unlike-expansions-share-a-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: expansion-can-be-inherited
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: expansion-with-too-many-parameters
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: expansion-of-an-undeclared-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: expansion-with-an-undeclared-parameter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: expands-in-a-parameterized-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: parameter-name-outside-its-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: expansion-invokes-its-parameter
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: interface-expansion-is-implemented
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interface-expansion-refuses-another-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interface-expansion-with-too-many-parameters
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interface-expansion-with-an-undeclared-parameter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: parameterized-class-outside-repository
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: parameterized-interface-outside-repository
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: overload-by-count
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-came-with-2014
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: overload-same-signature
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: overload-by-reference-description
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-by-manner
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-omitted
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-by-returning
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-by-returned-kind
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-pointer-by-content
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-exact-content
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-literal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-literal-not-cut
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-most-exact
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-exact-superclass
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-runtime-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-override-one
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-object-by-reference
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-object-by-content
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-active-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-currency
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-decimal-point
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-locale
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-inline
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-universal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: overload-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: overload-inherited-prototype
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: conformance-parameter-any-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-parameter-blank-when-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-parameter-usage
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-result-currency-string
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-parameter-aligned
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-result-aligned
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-factory-result
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-active-class-result
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-result-sign
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-strong-type
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-optional
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-raised-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-raised-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-raised-factory
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-raised-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-group-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-allows-narrower-results
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-of-currency-strings
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-of-decimal-points
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-entry-convention
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-parameter-count
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-by-value
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-universal-parameter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-interface-parameter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-class-parameter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-only-parameter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-active-class-parameter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-parameter-picture
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-parameter-justified
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-returning-presence
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-universal-result
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-interface-result
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-class-result
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-only-result
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: subclass-inherits-methods-and-data
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: subclass-factory-has-its-own-data
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inherited-data-is-hidden
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: subclass-reuses-a-data-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: superclasses-are-searched-left-to-right
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: class-inherited-twice-has-one-copy
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: interface-inherits-prototypes
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inherited-method-implements-a-prototype
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inherited-prototype-is-not-implemented
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: subclass-implements-what-it-inherits
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: user-function-converts-a-literal
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: user-function-recursion-keeps-operands
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: user-function-argument-must-conform
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: user-function-by-value-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: user-function-bit-argument-off-a-byte
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: user-function-omitted-arguments
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected OMITTED"
    refused: true
    stamp: 1775cdab
  - case: user-function-item-goes-by-reference
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: user-function-result-is-reference-modified
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected :"
    refused: true
    stamp: 05eea2b5
  - case: end-class-names-another
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: end-interface-names-another
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: end-method-names-another
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: end-method-names-a-property
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: method-with-working-storage
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: method-with-a-file-section
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: method-with-a-report-section
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: object-with-local-storage
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: factory-with-linkage
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: class-with-a-data-division
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: method-with-a-configuration-section
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: method-with-an-input-output-section
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: object-with-a-repository
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: factory-with-a-source-computer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: class-with-a-cursor-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: object-with-a-decimal-point-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interface-with-a-class-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: object-data-is-global
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: method-data-is-global
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: prototype-with-a-statement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: object-with-a-statement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: factory-header-with-raising
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: program-with-a-method
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: class-configuration-reaches-its-methods
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: group-program-differs-from-prototype
    implementation: gnucobol3
    verdict: inconclusive
    reason: said nothing that diagnoses the violation
    stamp: fa559e40
  - case: group-function-differs-from-prototype
    implementation: gnucobol3
    verdict: inconclusive
    reason: "said nothing at the offending place, testcase.cob:16; at line 21 it said: prototype and definition of 'F' do not match"
    stamp: e893bbb4
  - case: group-prototype-with-arithmetic
    implementation: gnucobol3
    verdict: inconclusive
    reason: said nothing that diagnoses the violation
    stamp: fa559e40
  - case: group-prototype-with-object-computer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected PROCEDURE, expecting SPECIAL-NAMES"
    refused: true
    stamp: 741a8b90
  - case: method-outside-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: end-marker-missing-in-a-container
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: class-is-known-by-its-literal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: class-literal-is-numeric
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: class-literal-is-figurative
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: class-clauses-out-of-order
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: superclass-is-not-in-the-repository
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: superclass-is-an-interface
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: class-inherits-itself
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: class-inherits-its-own-expansion
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: class-parameter-listed-twice
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: final-class-is-inherited
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: final-method-meets-a-namesake
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: final-method-inherited-twice
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: superclass-named-twice
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: class-parameter-has-no-specifier
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: factory-interface-is-not-in-the-repository
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: object-implements-a-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: factory-lacks-a-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: object-lacks-a-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: classes-inherit-each-other
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: function-id-as-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: interface-literal-is-numeric
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interface-parameter-listed-twice
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interface-inherited-twice
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interface-is-final
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interface-inherits-a-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interface-inherits-itself
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interface-parameter-has-no-specifier
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: inherited-prototypes-conflict
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interfaces-inherit-each-other
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: method-is-known-by-its-literal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: method-literal-is-numeric
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: prototype-with-override
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: override-of-nothing
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: override-of-a-final-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: override-is-not-said
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: prototype-repeats-an-inherited-name
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: property-has-a-clause-and-a-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: get-method-with-a-parameter
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: get-method-of-active-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: get-method-without-a-result
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: set-method-with-two-parameters
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: set-method-with-a-result
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: set-method-of-active-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: prototype-is-final
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: method-differs-from-its-prototype
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: method-name-hides-object-data
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: hidden-object-data-is-qualified
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: two-methods-of-one-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: two-prototypes-of-one-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: method-name-is-performed
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: options-empty-one-period
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: optional period used"
    refused: true
    stamp: 0b2c1897
  - case: options-empty-two-periods
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: optional period used"
    refused: true
    stamp: 0b2c1897
  - case: entry-convention-is-cobol-by-default
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected OPTIONS, expecting END PROGRAM"
    refused: true
    stamp: a4cd557d
  - case: options-standard-arithmetic
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: options-standard-arithmetic-is-obsolete
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: options-native-arithmetic
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: options-native-by-default
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: options-entry-convention-in-contained-program
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: default-rounded-plain-phrase
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the rounding mode NEAREST-EVEN (gate-rounded-nearest-even: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 3b8d45df
  - case: default-rounded-yields-to-mode
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the rounding mode NEAREST-EVEN (gate-rounded-nearest-even: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 3b8d45df
  - case: default-rounded-is-inherited
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the rounding mode NEAREST-EVEN (gate-rounded-nearest-even: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 3b8d45df
  - case: default-rounded-needs-a-mode
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the rounding mode NEAREST-EVEN (gate-rounded-nearest-even: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 3b8d45df
  - case: intermediate-rounding-has-four-modes
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS NEAREST-EVEN (gate-intermediate-nearest-even: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 341d1b3b
  - case: intermediate-decimal-default
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL leaves the 35th digit of a sum to be cut off by the receiver under STANDARD-DECIMAL, where by default the sum is first rounded to 34 digits, a tie away from zero.
    stamp: 14e4be73
  - case: intermediate-decimal-nearest-away
    implementation: gnucobol3
    verdict: fail
    reason: "lacks INTERMEDIATE ROUNDING IS NEAREST-AWAY-FROM-ZERO (gate-intermediate-nearest-away-from-zero: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 3bbab18a
  - case: intermediate-decimal-nearest-even
    implementation: gnucobol3
    verdict: fail
    reason: "lacks INTERMEDIATE ROUNDING IS NEAREST-EVEN (gate-intermediate-nearest-even: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: aabca962
  - case: intermediate-decimal-truncation
    implementation: gnucobol3
    verdict: fail
    reason: "lacks INTERMEDIATE ROUNDING IS TRUNCATION (gate-intermediate-truncation: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: ee75979a
  - case: intermediate-decimal-prohibited
    implementation: gnucobol3
    verdict: fail
    reason: "lacks INTERMEDIATE ROUNDING IS PROHIBITED (gate-intermediate-prohibited: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 764d7619
  - case: intermediate-decimal-prohibited-quotient
    implementation: gnucobol3
    verdict: fail
    reason: "lacks INTERMEDIATE ROUNDING IS PROHIBITED (gate-intermediate-prohibited: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 764d7619
  - case: intermediate-binary-default
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL keeps the fraction of a sum that needs more than 113 bits under STANDARD-BINARY, where by default it is rounded to the nearest value and a tie to the even one.
    stamp: 14e4be73
  - case: intermediate-binary-nearest-even
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS NEAREST-EVEN (gate-intermediate-nearest-even: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 341d1b3b
  - case: intermediate-binary-truncation
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS TRUNCATION (gate-intermediate-truncation: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: f6000c07
  - case: intermediate-binary-prohibited
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SIZE-TRUNCATION (gate-detecting-ec-size-truncation: the run ended normally, and must end abnormally)"
    stamp: 187f7533
  - case: intermediate-binary-no-nearest-away
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS NEAREST-AWAY-FROM-ZERO (gate-intermediate-nearest-away-from-zero: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 15d90291
  - case: intermediate-standard-nearest-even-comparison
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS NEAREST-EVEN (gate-intermediate-nearest-even: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 341d1b3b
  - case: intermediate-standard-nearest-even-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS NEAREST-EVEN (gate-intermediate-nearest-even: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 341d1b3b
  - case: intermediate-standard-nearest-even-store
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS NEAREST-EVEN (gate-intermediate-nearest-even: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 341d1b3b
  - case: intermediate-standard-nearest-even-rounded
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS NEAREST-EVEN (gate-intermediate-nearest-even: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 341d1b3b
  - case: intermediate-standard-truncation-comparison
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS TRUNCATION (gate-intermediate-truncation: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: f6000c07
  - case: intermediate-standard-truncation-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS TRUNCATION (gate-intermediate-truncation: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: f6000c07
  - case: intermediate-standard-truncation-store
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS TRUNCATION (gate-intermediate-truncation: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: f6000c07
  - case: intermediate-standard-truncation-rounded
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS TRUNCATION (gate-intermediate-truncation: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: f6000c07
  - case: intermediate-standard-prohibited
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SIZE-TRUNCATION (gate-detecting-ec-size-truncation: the run ended normally, and must end abnormally)"
    stamp: 187f7533
  - case: program-id-as-in-a-contained-program
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: program-id-repeated-within-one-program
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: program-id-initial-within-recursive
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: program-id-recursive-within-initial
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: program-id-recursive-is-inherited
    implementation: gnucobol3
    verdict: fail
    reason: "the run ended abnormally: libcob: testcase.cob:13: error: recursive CALL from 'OUTER' to 'SUB' which is NOT RECURSIVE"
    stamp: d8851a36
  - case: classification-named
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: classification-system-default
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: classification-user-default
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: classification-national-named
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: classification-national-system-default
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: classification-national-user-default
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: classification-case-mapping
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: classification-none
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: classification-national-alone
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: classification-alphanumeric-alone
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: object-computer-national-alphabet-first
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: object-computer-alphanumeric-alphabet-for-national
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: object-computer-utf-8-as-sequence
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: object-computer-utf-16-as-sequence
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: object-computer-two-sequences
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: object-computer-native-by-default
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without an alphabet for a range (gate-range-alphabet: refused a conforming program: syntax error, unexpected IN)"
    stamp: 436ced78
  - case: object-computer-sequence-reaches-contained-program
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: screen-cursor-item-signed
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-cursor-group-uneven
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-status-item-of-three
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-status-item-numeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-status-item-not-global
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-cursor-clause-in-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: special-names-switch-in-display
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: special-names-symbolic-in-class
    implementation: gnucobol3
    verdict: crash
    reason: "the compiler crashed: cobc: aborting compile of testcase.cob at line 11 (PROGRAM-ID: TESTCASE)"
    stamp: f6e91aa7
  - case: special-names-national-literal-by-default
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: special-names-alphabet-long-range-end
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: special-names-national-alphabet-alphanumeric-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: special-names-symbolic-ordinal-too-large
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: special-names-symbolic-in-national-alphabet
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: special-names-national-symbolic-in-alphanumeric-alphabet
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: special-names-symbolic-in-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a locale (gate-locale-alphabet: refused a conforming program: syntax error, unexpected ., expecting Identifier)"
    stamp: 0712e55a
  - case: special-names-class-national-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: special-names-class-ordinal-too-large
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: special-names-national-class-alphanumeric-literal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: type does not match alphabet"
    refused: true
    stamp: cc2398ca
  - case: special-names-class-in-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a locale (gate-locale-alphabet: refused a conforming program: syntax error, unexpected ., expecting Identifier)"
    stamp: 0712e55a
  - case: special-names-currency-figurative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: special-names-currency-string-blank
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: special-names-currency-string-period
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 2eb0618a
  - case: special-names-alphabet-undefined-locale
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a locale (gate-locale-alphabet: refused a conforming program: syntax error, unexpected ., expecting Identifier)"
    stamp: 6c62ee55
  - case: special-names-currency-symbol-long
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 2eb0618a
  - case: special-names-currency-symbol-twice-from-2014
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: special-names-currency-symbol-digit
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: special-names-currency-symbol-picture-letter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: special-names-currency-symbol-special
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: special-names-currency-of-another-usage
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: currency-hexadecimal-without-symbol
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: currency-symbol-hexadecimal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 2eb0618a
  - case: currency-symbol-national
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 2eb0618a
  - case: currency-repeated-alike
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 2eb0618a
  - case: currency-symbols-differ-in-case
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: currency-sign-then-same-symbol
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: currency-dollar-stays
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: currency-dollar-redefined
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: special-names-high-value-follows-sequence
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: special-names-symbolic-national
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: special-names-class-in-alphabet
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: special-names-class-national
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: type does not match alphabet"
    refused: true
    stamp: 4566a094
  - case: special-names-currency-strings
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: special-names-currency-symbol-in-small-letter
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: invalid PICTURE character 'F'"
    refused: true
    stamp: cd84a60c
  - case: class-name-is-not-in-the-repository
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interface-name-is-not-in-the-repository
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: definitions-name-themselves
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: two-classes-of-one-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: two-interfaces-of-one-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: own-class-specifier-is-ignored
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: own-interface-specifier-is-ignored
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: class-is-unknown
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: class-literal-is-unknown
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: interface-is-unknown
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-is-unknown
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-name-reaches-contained-programs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: repository-intrinsic-name-as-data-name
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: repository-all-takes-every-name
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: repository-unknown-program
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: redefinition of 'SUB'"
    refused: true
    stamp: d0e98c9f
  - case: repository-own-program
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: redefinition of 'SUB'"
    refused: true
    stamp: 64f684a2
  - case: repository-earlier-program
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected +"
    refused: true
    stamp: 7a7a2d1b
  - case: repository-user-function-hides-intrinsic
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected AS, expecting intrinsic function name or INTRINSIC"
    refused: true
    stamp: a8755483
  - case: select-assign-figurative
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: select-using-numeric-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: select-using-own-record
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: select-indexed-sort-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: select-relative-sort-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: select-sort-file-with-status
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: select-random-file-in-sort
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: select-multiple-locks-sequential-access
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: fifteen-record-locks
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL lets a second file connector read records that the first has locked, where each such READ must fail with status 51.
    stamp: 14e4be73
  - case: key-prime-numeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: key-prime-sources-of-two-categories
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: key-prime-name-has-category
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: key-alternate-numeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: key-alternate-at-same-byte
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: key-alternate-name-has-category
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: key-sequence-first-is-national
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: key-sequence-second-is-alphanumeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: key-sequence-of-other-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: key-sequence-of-other-files-key
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: key-sequence-of-key-twice
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: same-external-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: same-report-file-in-record-clause
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: same-sort-file-in-file-clause
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: same-file-in-two-clauses
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: same-sort-clause-without-sort-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: same-record-clause-with-part-of-area
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: same-sort-clause-with-part-of-area
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-rd-groups-keep-to-their-regions
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-rd-a-contained-program-uses-a-global-report
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: GLOBAL is not allowed with RD"
    refused: true
    stamp: c666789b
  - case: report-entry-type-is-only-at-level-1
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-entry-next-group-is-only-at-level-1
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-entry-a-line-cannot-hold-a-line
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-entry-a-column-needs-a-line
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-entry-a-column-needs-content
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-entry-a-group-has-no-column
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-entry-value-needs-a-column
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-entry-justified-needs-a-column
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-entry-group-indicate-excludes-present-when
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-entry-a-statement-cannot-name-a-printable-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-level-77-needs-a-name
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-typedef-excludes-redefines
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-typedef-comes-first
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-global-needs-level-1
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-implied-alphanumeric-picture
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a picture that is implied by the VALUE clause (gate-implied-picture: refused a conforming program: PICTURE clause required for 'ITEM')"
    stamp: 14089e08
  - case: entry-implied-boolean-picture
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a picture that is implied by the VALUE clause (gate-implied-picture: refused a conforming program: PICTURE clause required for 'ITEM')"
    stamp: 14089e08
  - case: entry-implied-national-picture
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a picture that is implied by the VALUE clause (gate-implied-picture: refused a conforming program: PICTURE clause required for 'ITEM')"
    stamp: 14089e08
  - case: entry-pointer-takes-no-value
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-index-takes-no-value
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-same-as-takes-no-value
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-typedef-needs-level-1
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-any-length-takes-no-justified
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-locale-excludes-sign
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-condition-name-on-renaming
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-condition-name-on-mixed-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-condition-name-on-justified-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-condition-name-on-index
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-condition-name-on-any-length
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: entry-condition-name-on-strong-type
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-using-with-from
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-value-with-to
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-global-below-level-1
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-global-filler
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-group-with-blank-line
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-group-with-erase
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-sign-with-locale
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-implied-national-picture
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: invalid VALUE clause"
    refused: true
    stamp: ac9b019c
  - case: screen-value-against-usage
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-background-signed-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-background-alphanumeric-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-background-eight
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-foreground-signed-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-foreground-alphanumeric-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-foreground-eight
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-column-signed-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-column-fractional-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-first-column-plus
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-first-column-minus
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-line-signed-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-line-fractional-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-first-line-plus
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-first-line-minus
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-from-screen-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-to-screen-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-using-screen-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-from-invalid-move
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-to-invalid-move
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-using-cannot-receive
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-using-cannot-send
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-from-subscripted-in-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: 'A' requires one subscript"
    refused: true
    stamp: 67a10585
  - case: screen-to-subscripted-in-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: 'A' requires one subscript"
    refused: true
    stamp: 67a10585
  - case: screen-using-subscripted-in-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: 'A' requires one subscript"
    refused: true
    stamp: 67a10585
  - case: record-key-dynamic-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: alternate-key-dynamic-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: file-status-dynamic-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: screen-from-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: screen-to-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: screen-using-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: report-code-dynamic-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: report-control-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: report-source-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: aligned-needs-a-bit-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: aligned-item-starts-a-byte
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ALIGNED"
    refused: true
    stamp: a07faaac
  - case: aligned-group-starts-a-byte
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: aligned-absent-packs-occurrences
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: class-clause-needs-a-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: class-clause-on-numeric-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: class-clause-on-boolean-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: class-clause-only-for-validate
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: class-clause-after-format-failure
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: class-clause-standard-classes
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: class-clause-class-name
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: class-clause-alphabet-name
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: class-clause-on-group
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: class-clause-on-variable-group
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: report-code-a-numeric-code-is-refused
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-code-a-numeric-item-is-no-code
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-code-all-reports-of-a-file-have-a-code
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without several reports in one file (gate-several-reports: refused a conforming program: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL)"
    stamp: 68987e21
  - case: report-code-the-code-is-evaluated-for-each-detail
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: code-set-first-is-national
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: code-set-second-is-alphanumeric
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FOR"
    refused: true
    stamp: c89da507
  - case: code-set-embedded-sign
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: code-set-embedded-sign-with-select-when
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: code-set-national-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: code-set-display-item
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected FOR"
    refused: true
    stamp: c89da507
  - case: code-set-converts-whole-record
    implementation: gnucobol3
    verdict: crash
    reason: "the compiler crashed: error: 'null' undeclared (first use in this function)"
    stamp: 04d64d8d
  - case: code-set-utf-8
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function DISPLAY-OF (gate-function-display-of: refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF)"
    stamp: 4977d1ca
  - case: code-set-by-usage
    implementation: gnucobol3
    verdict: crash
    reason: "the compiler crashed: error: 'null' undeclared (first use in this function)"
    stamp: 04d64d8d
  - case: code-set-with-format
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 610874a8
  - case: report-column-relative-columns-count-from-the-last-printed-item
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-column-operands-rotate-over-multiple-lines-and-columns
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a multiple LINE clause (gate-multiple-line: the report OUT differs)"
    stamp: dd4284d1
  - case: report-column-are-needs-a-plural
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-column-is-needs-a-singular
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-column-a-column-is-within-the-width
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-column-columns-ascend
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-column-items-do-not-overlap
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-column-an-absolute-item-ends-within-the-width
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-column-a-relative-item-ends-within-the-width
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-column-several-columns-exclude-occurs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: report-column-overlapping-items-raise-a-condition
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-REPORT-COLUMN-OVERLAP (gate-detecting-ec-report-column-overlap: the output differs)"
    stamp: da8dd966
  - case: report-column-a-line-too-wide-is-truncated-and-printed
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-REPORT-PAGE-WIDTH (gate-detecting-ec-report-page-width: the output differs)"
    stamp: cb37f2e1
  - case: report-control-breaks-print-footings-and-headings-in-order
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-control-terminate-shows-prior-values-and-restores-them
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-control-only-the-named-part-breaks
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a control group that does not name its control (gate-unnamed-control: the report OUT differs)"
    stamp: d6b27ec1
  - case: report-control-a-modifier-is-literal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a control that is reference-modified (gate-reference-modified-control: the compiler crashed: error: 'f_3' undeclared (first use in this function); did you mean 'f_5'?)"
    stamp: e94c401f
  - case: report-control-no-control-twice
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-control-a-control-has-a-fixed-length
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: control-item-subscripted
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: default-needs-an-operand
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-on-pointer
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-on-index-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-literal-cannot-be-moved
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-item-cannot-be-moved
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-for-invalid-or-blank-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-not-for-content-failure
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-for-blank-group
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-not-for-group-with-invalid-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-for-blank-national-group
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-serves-later-references
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-only-for-validate
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-from-identifier
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-as-by-initialize
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-none-keeps-destination
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-none-still-gives-a-value
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: default-none-on-group
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: destination-needs-an-identifier
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: destination-cannot-receive-the-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: destination-is-a-status-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: destination-holds-a-status-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: destination-of-global-item-is-local
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: destination-of-global-item-has-local-subscript
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: destination-only-within-the-operand
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: destination-of-group-gets-actual-content
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: destination-by-counter
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: destination-subscript-stays
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: destination-several-in-order
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: any-length-in-an-outermost-program
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: any-length-returning-item
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: any-length-with-value
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'P' ANY LENGTH has invalid definition"
    refused: true
    stamp: 25dc9463
  - case: external-name-twice
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: external-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: external-strong-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: format-word-twice
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 0084ad40
  - case: format-records-without-select-when
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 0084ad40
  - case: format-redefines
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 0084ad40
  - case: format-renames-in-sender
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 0084ad40
  - case: format-index-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 0084ad40
  - case: format-character
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 0084ad40
  - case: format-bit
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 0084ad40
  - case: format-numeric
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 0084ad40
  - case: format-unselected-items
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 0084ad40
  - case: format-selected-record
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 0084ad40
  - case: format-without-record
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 0084ad40
  - case: format-external-file
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 0084ad40
  - case: global-at-level-77
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: global-local-storage-and-linkage
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: GLOBAL not allowed here"
    refused: true
    stamp: 45853dbc
  - case: global-file-with-same-record-area
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: global-record-with-same-record-area
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: global-record-of-a-local-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-indicate-the-item-shows-after-a-break-or-a-new-page
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-indicate-only-a-detail-has-it
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: group-usage-bit-is-elementary
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-bit-in-expression
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-bit-is-implied
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-bit-variable-length
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-national-is-elementary
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-national-is-implied
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: group-usage-national-is-not-edited
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-national-inspect
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-corresponding
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-initialize
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-needs-a-group
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-not-strong
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-bit-takes-no-usage
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-bit-needs-boolean
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-bit-needs-bits
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-national-takes-no-usage
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-national-needs-national
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-national-holds-no-bit-group
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: group-usage-national-sign-is-separate
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: ac2cac94
  - case: invalid-clause-needs-when
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: invalid-clause-on-pointer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: invalid-clause-on-index-item
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: invalid-clause-only-for-validate
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: invalid-clause-marks-its-subject
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: justified-boolean
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'A' cannot have JUSTIFIED RIGHT clause"
    refused: true
    stamp: df2a863a
  - case: justified-national
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: justified-cuts-an-integer-on-the-left
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: linage-signed-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: linage-footing-below-page
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: linage-bad-values
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: linage-counter-is-global
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: invalid LINAGE-COUNTER usage"
    refused: true
    stamp: aacbdcf2
  - case: linage-counter-is-external
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: linage-counter-as-receiver
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: linage-bad-footing-raises
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: report-line-a-distance-is-within-the-page
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-line-without-pages-lines-are-relative
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-line-lines-ascend
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-line-a-detail-is-not-above-its-region
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-line-a-detail-is-not-below-its-region
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-line-trailing-lines-keep-within-the-limit
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-line-no-absolute-line-after-a-relative
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-line-next-page-is-only-first
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-line-next-page-is-on-the-first-operand
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a multiple LINE clause (gate-multiple-line: the report OUT differs)"
    stamp: dd4284d1
  - case: report-line-absolute-operands-come-first
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a multiple LINE clause (gate-multiple-line: the report OUT differs)"
    stamp: dd4284d1
  - case: report-line-operands-ascend
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a multiple LINE clause (gate-multiple-line: the report OUT differs)"
    stamp: ce803a71
  - case: report-line-several-lines-exclude-occurs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a multiple LINE clause (gate-multiple-line: the report OUT differs)"
    stamp: dd4284d1
  - case: report-line-a-report-heading-has-no-next-page
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-line-or-page-needs-relative-lines
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-line-absolute-lines-and-next-page-advance
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-line-a-group-that-does-not-fit-moves-whole
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-line-plus-0-overprints
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-line-overlapping-lines-raise-a-condition
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-REPORT-LINE-OVERLAP (gate-detecting-ec-report-line-overlap: the output differs)"
    stamp: 88807f7b
  - case: report-line-a-group-too-long-raises-a-condition
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-REPORT-PAGE-LIMIT (gate-detecting-ec-report-page-limit: the output differs)"
    stamp: 0d7aceab
  - case: report-next-a-distance-is-within-the-page
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-next-without-pages-it-is-relative
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-next-a-report-footing-has-none
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-next-a-page-footing-has-no-next-page
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-next-a-report-heading-stays-above-the-body
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-next-a-detail-stays-in-the-body
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-next-a-page-footing-moves-down
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-next-a-distance-stays-above-the-body
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-next-a-distance-stays-on-the-page
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-next-a-line-already-passed-is-saved-for-the-next-page
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-next-reset-numbers-the-next-page-1
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without WITH RESET (gate-next-group-reset: refused a conforming program: syntax error, unexpected WITH, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8)"
    stamp: 507f884d
  - case: report-next-a-report-heading-has-a-page-to-itself
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-next-it-moves-the-report-footing
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-next-it-is-ignored-below-the-level-of-the-break
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: occurs-dynamic-capacities-equal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: occurs-dynamic-capacity-too-large
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: occurs-dynamic-capacity-name-taken
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: occurs-dynamic-capacity-subscripted
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: occurs-dynamic-capacity-qualified
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: occurs-dynamic-capacity-moved-to
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: occurs-dynamic-capacity-added-to
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: occurs-dynamic-capacity-as-subscript
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: occurs-key-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: value-unbounded-table-without-to
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: value-unbounded-table-two-outer
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: value-sets-initial-capacity
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: value-below-minimum-capacity
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: value-without-to-expected-capacity
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: value-greatest-initial-capacity
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: value-carries-at-expected-capacity
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: ec5b7c7a
  - case: report-occurs-depending-counts-the-repetitions
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: f9a1eda4
  - case: report-occurs-to-needs-depending
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: report-occurs-an-absolute-column-needs-step
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: f9a1eda4
  - case: report-occurs-step-keeps-items-apart
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: report-occurs-nothing-follows-depending
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: screen-three-dimensions
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-table-of-other-size
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: 'A' requires one subscript"
    refused: true
    stamp: 67a10585
  - case: screen-table-of-other-dimensions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: 'A' requires one subscript"
    refused: true
    stamp: 67a10585
  - case: screen-table-that-varies
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: 'A' requires one subscript"
    refused: true
    stamp: 67a10585
  - case: occurs-qualified-names
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: a subscripted data-item cannot be used here"
    refused: true
    stamp: f8f73960
  - case: occurs-key-outside-table
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: occurs-element-as-second-key
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: occurs-key-in-inner-table
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: occurs-key-with-occurs
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: occurs-index-name-in-move
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: occurs-boolean-key
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: occurs-eight-dimensions
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: occurs-count-is-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: occurs-count-outside-table
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: occurs-external-count
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: occurs-index-range
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: occurs-count-above-bounds
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-BOUND-ODO (gate-detecting-ec-bound-odo: the run ended normally, and must end abnormally)"
    stamp: 5e2a607d
  - case: occurs-count-above-bounds-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-BOUND-ODO (gate-detecting-ec-bound-odo: the run ended normally, and must end abnormally)"
    stamp: 5e2a607d
  - case: occurs-count-below-bounds
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-BOUND-ODO (gate-detecting-ec-bound-odo: the run ended normally, and must end abnormally)"
    stamp: 5e2a607d
  - case: report-page-the-default-width-is-999
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-page-at-most-9999-lines
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: PAGE LIMIT lines > 999"
    refused: true
    stamp: 396b0e34
  - case: picture-trailing-sign-after-p
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: P must be at start or end of PICTURE string"
    refused: true
    stamp: b9b6ec7f
  - case: picture-trailing-sign-after-floating-fraction
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: a trailing currency symbol cannot follow a floating currency symbol string which is before the decimal point"
    refused: true
    stamp: ab9c9544
  - case: picture-floating-pair-around-insertion
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: PICTURE string must contain at least one of the set A, N, U, X, Z, 1, 9 and *; or at least two of the set +, - and the currency symbol"
    refused: true
    stamp: c96d18f7
  - case: picture-fixed-minus-before-currency
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: picture-fixed-currency-holds-no-digit
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: picture-truncated-digit-ends-no-suppression
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: picture-slant-in-floating-string
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: picture-zero-in-asterisk-string
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: picture-floating-string-past-v
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: picture-truncated-digit-ends-no-floating-string
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: picture-fixed-currency-outlasts-truncation
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: picture-national-positions
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: picture-category-boolean
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected BOOLEAN"
    refused: true
    stamp: 67f93df4
  - case: picture-category-national
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: picture-size-of-editing-symbols
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: picture-size-of-currency-string
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: picture-floating-point-edited
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: 4b8ad4c5
  - case: picture-significand-with-suppression
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: 4b8ad4c5
  - case: picture-significand-with-floating-insertion
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: 4b8ad4c5
  - case: picture-exponent-with-minus
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: 4b8ad4c5
  - case: picture-exponent-without-sign
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: 4b8ad4c5
  - case: picture-exponent-of-four-digits
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: 4b8ad4c5
  - case: picture-exponent-of-five-digits
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: 4b8ad4c5
  - case: picture-exponent-shows-four-digits
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: 4b8ad4c5
  - case: picture-significand-of-36-digits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: picture-significand-of-37-digits
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: 4b8ad4c5
  - case: editing-of-significand
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: editing-fixed-currency
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: editing-fixed-currency-string
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: editing-floating-currency-string
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: editing-two-currencies
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: editing-floating-over-insertions
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: editing-floating-after-truncation
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: editing-suppression-over-insertions
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: editing-floating-point-zero
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: 4b8ad4c5
  - case: picture-locale-plus-twice
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-locale-currency-twice
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-locale-sign-right-of-point
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-locale-currency-right-of-point
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-locale-comma
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-category-locale
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: picture-size-locale
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: editing-locale-ignores-currency-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: editing-locale-blank-when-zero
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: editing-locale-named-or-current
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: editing-locale-separators
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: editing-locale-right-justified
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: editing-locale-size-exception
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: editing-locale-size-exception-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL prints two characters for a LOCALE item of SIZE 1 and raises nothing, where the result is cut to its size and losing a nonzero digit raises EC-LOCALE-SIZE.
    stamp: d0c4fe35
  - case: editing-locale-z-everywhere
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: picture-of-64-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-locale-of-32-digits
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-of-32-digits
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-of-32-edited-digits
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-p-counts-towards-31
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-ends-in-comma-before-a-clause
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-e-twice
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: picture-minus-with-exponent-sign
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: picture-two-different-fixed-currency-symbols
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: picture-currency-at-either-end
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: a leading currency symbol cannot follow 9"
    refused: true
    stamp: 9b5604cf
  - case: picture-floating-mixed-currencies
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: picture-floating-currency-in-both-cases
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: picture-floating-right-of-point
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-x-with-usage-national
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-a-with-usage-national
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: picture-9-after-n
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: picture-comma-after-n
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: picture-rare-orders
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: P must be at start or end of PICTURE string"
    refused: true
    stamp: b9b6ec7f
  - case: picture-currency-extended-letter-in-either-case
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: picture-check-digits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-letters
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-mixed
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-insertion
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-boolean
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-national-edited
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: picture-check-national-digits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: picture-check-separate-sign
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-zero-suppression
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-all-suppressed
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-comma-and-point
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-asterisks
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-leading-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-fixed-plus
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-fixed-minus
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-credit
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-floating-sign
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-fixed-currency
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: picture-check-floating-currency
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-exponent
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-embedded-sign
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-binary-and-packed
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: picture-check-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: present-when-at-level-1
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: present-when-at-level-77
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: present-when-within-strong-type
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: present-when-skips-the-item
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: present-when-on-the-operand
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: present-when-selects-a-redefinition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: present-when-for-each-occurrence
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: present-when-and-an-earlier-default
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: report-present-absent-entries-take-no-room
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: property-clause-defines-both-methods
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-is-not-edited-again
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-holds-an-object
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-implements-a-prototype
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-without-get-is-read
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-without-set-is-changed
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: final-property-is-overridden
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-in-a-program
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-in-a-method
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-in-a-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-of-active-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-is-a-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-needs-a-qualifier
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-repeats-an-inherited-one
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-is-based
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: property-is-a-type
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: record-table-shorter-than-range
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: record-depending-signed
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: record-last-bit-takes-a-byte
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: record-fixed-size
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: record-too-short-is-a-logic-error
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: record-greatest-size-implied
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: record-size-of-named-record
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: record-zero-length
    implementation: gnucobol3
    verdict: fail
    reason: "the run ended abnormally: libcob: error: record overflow (status = 44) for file F ('DATA')"
    stamp: 346b1016
  - case: record-outside-range
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: redefines-starts-at-the-bit
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: redefines-file-record
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: redefines-by-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: redefines-a-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: redefines-within-strong-type
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: redefines-needs-same-alignment
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: renames-variable-table
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: renames-part-of-a-byte
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-file-a-name-needs-an-rd
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without several reports in one file (gate-several-reports: refused a conforming program: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL)"
    stamp: 68987e21
  - case: report-file-a-report-has-one-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without several reports in one file (gate-several-reports: refused a conforming program: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL)"
    stamp: 68987e21
  - case: report-file-a-report-file-is-not-opened-for-input
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-file-two-reports-share-a-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without several reports in one file (gate-several-reports: refused a conforming program: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL)"
    stamp: 68987e21
  - case: report-file-close-of-an-active-report-raises-a-condition
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-REPORT-NOT-TERMINATED (gate-detecting-ec-report-not-terminated: the output differs)"
    stamp: 5a53d80f
  - case: same-as-takes-group-usage
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: item may not be subordinate to any item with USAGE clause"
    refused: true
    stamp: 55a14017
  - case: same-as-takes-group-sign
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: item may not be subordinate to any item with SIGN clause"
    refused: true
    stamp: 39d570df
  - case: same-as-table-element
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: same-as-inner-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: same-as-under-group-usage
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: same-as-item-subscripted
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: select-when-missing-in-one-record
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: 'IS-A' is not defined"
    refused: true
    stamp: 1bef5d7d
  - case: select-when-condition-twice
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: 'IS-A' is not defined"
    refused: true
    stamp: 1bef5d7d
  - case: select-when-variables-differ
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: 'IS-A' is not defined"
    refused: true
    stamp: 1bef5d7d
  - case: select-when-variable-not-first
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 610874a8
  - case: select-when-other-not-last
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: select-when-in-working-storage
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a file with no record description (gate-file-without-record: refused a conforming program: RECORD description missing or invalid)"
    stamp: 4d15b18c
  - case: select-when-read-selects-none
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'IS-A' is not defined"
    refused: true
    stamp: b3d20210
  - case: based-null-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: based-freed-storage
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: based-freed-storage-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL stores into a BASED item whose storage was freed and goes on with checking on, where a reference through an address that is no longer valid raises EC-BOUND-PTR.
    stamp: d0c4fe35
  - case: based-ended-automatic-storage
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: based-address-life-cycle
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: sign-national
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: sign-on-bit-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: sign-with-code-set
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-source-the-move-is-valid
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-source-an-expression-needs-a-number
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without an expression in a SOURCE or SUM clause (gate-report-expressions: refused a conforming program: syntax error, unexpected +, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8)"
    stamp: 1f0b67b5
  - case: report-source-a-printable-item-is-no-source
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-source-rounded-needs-a-numeric-operand
    implementation: gnucobol3
    verdict: fail
    reason: "lacks ROUNDED in the report section (gate-report-rounded: the report OUT differs)"
    stamp: f4707ed6
  - case: report-source-operands-match-repetitions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a multiple SOURCE clause (gate-multiple-source: refused a conforming program: syntax error, unexpected Identifier, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8)"
    stamp: 2f889add
  - case: report-source-expressions-need-parentheses
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without an expression in a SOURCE or SUM clause (gate-report-expressions: refused a conforming program: syntax error, unexpected +, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8)"
    stamp: 1f0b67b5
  - case: report-source-a-counter-is-no-subscript
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-source-an-operand-is-moved-or-computed
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without ROUNDED in the report section (gate-report-rounded: the report OUT differs)"
    stamp: 36a18e8f
  - case: report-sum-sums-are-printed-and-reset
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without an expression in a SOURCE or SUM clause (gate-report-expressions: refused a conforming program: syntax error, unexpected +, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8)"
    stamp: 1f0b67b5
  - case: report-sum-is-the-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without an expression in a SOURCE or SUM clause (gate-report-expressions: refused a conforming program: syntax error, unexpected +, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8)"
    stamp: 1f0b67b5
  - case: report-sum-totals-roll-forward
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without summing a report item that is no sum counter (gate-sum-of-report-item: the report OUT differs)"
    stamp: d3656b4c
  - case: report-sum-upon-adds-once-for-each-mention
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8"
    refused: true
    stamp: ab706ab2
  - case: report-sum-repetitions-are-totalled-across-and-down
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: report-sum-an-absent-counter-is-kept
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-sum-a-statement-alters-a-counter
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'TOTAL' is not a numeric name"
    refused: true
    stamp: 2e1199e6
  - case: report-sum-upon-excludes-a-report-item
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without summing a report item that is no sum counter (gate-sum-of-report-item: the report OUT differs)"
    stamp: d3656b4c
  - case: report-sum-an-addend-repeats-as-deeply
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: report-sum-repetitions-correspond
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without summing a report item that is no sum counter (gate-sum-of-report-item: the report OUT differs)"
    stamp: d3656b4c
  - case: report-sum-a-footing-takes-nothing-from-a-heading
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without summing a report item that is no sum counter (gate-sum-of-report-item: the report OUT differs)"
    stamp: d3656b4c
  - case: report-sum-an-addend-is-numeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-sum-an-expression-names-no-report-item
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without an expression in a SOURCE or SUM clause (gate-report-expressions: refused a conforming program: syntax error, unexpected +, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8)"
    stamp: 1f0b67b5
  - case: report-sum-upon-names-a-detail
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-sum-reset-names-a-higher-control
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: synchronized-not-by-itself-for-bits
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: report-type-the-name-is-a-control
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-type-one-of-two-controls-is-named
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a control group that does not name its control (gate-unnamed-control: the report OUT differs)"
    stamp: d6323a44
  - case: report-type-a-page-heading-needs-pages
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-type-one-report-heading
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-type-one-footing-for-a-control
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-type-or-page-repeats-a-heading
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: type-group-is-aligned
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: type-alignment-is-not-copied
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: type-own-value-wins
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: duplicate VALUE clause"
    refused: true
    stamp: 88fd255a
  - case: type-implied-picture-outlasts-own-value
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: duplicate VALUE clause"
    refused: true
    stamp: 88fd255a
  - case: type-based
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: illegal combination of TYPE TO with other clauses"
    refused: true
    stamp: 4f44b22b
  - case: type-leads-back-by-same-as
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: 'A' is not defined"
    refused: true
    stamp: be4378cf
  - case: type-strong-is-not-redefined
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: type-strong-shares-no-record-area
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: type-under-usage
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: type-under-sign
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: type-strong-in-plain-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: typedef-elementary-is-not-strong
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: typedef-brings-conditions-and-renamings
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'X2' is not defined"
    refused: true
    stamp: eaee2fb7
  - case: typedef-has-no-storage
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: typedef-variable-table
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'N' is ambiguous; needs qualification"
    refused: true
    stamp: 71f16f66
  - case: typedef-unused-names-an-undefined-item
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: float-binary-32-bits
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: eaa82d62
  - case: float-binary-64-bits
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: 17cb2d9b
  - case: float-binary-128-bits
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FLOAT-BINARY-128 (gate-usage-float-binary-128: refused a conforming program: 'FLOAT-BINARY-128' is a reserved word, but isn't supported)"
    stamp: 3c88c6e1
  - case: float-binary-high-order-right
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: float-decimal-16-binary-encoding
    implementation: gnucobol3
    verdict: fail
    reason: "lacks BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 61869c9e
  - case: float-decimal-16-decimal-encoding
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DECIMAL-ENCODING (gate-decimal-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 4325b380
  - case: float-decimal-34-binary-encoding
    implementation: gnucobol3
    verdict: fail
    reason: "lacks BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 61869c9e
  - case: float-decimal-34-decimal-encoding
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DECIMAL-ENCODING (gate-decimal-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 4325b380
  - case: float-decimal-high-order-right
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: b199c2fb
  - case: float-binary-clause-left
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: float-decimal-clause-left
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: b199c2fb
  - case: float-binary-clause-right
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: float-decimal-clause-right
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: b199c2fb
  - case: float-decimal-clause-binary-encoding
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: b199c2fb
  - case: float-decimal-clause-decimal-encoding
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: b199c2fb
  - case: float-phrases-prevail
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: b199c2fb
  - case: float-binary-clause-has-no-encoding
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: float-decimal-clause-needs-a-phrase
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: b199c2fb
  - case: float-binary-usage-has-no-encoding
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: float-binary-32-precision
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: eaa82d62
  - case: float-binary-64-precision
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: 17cb2d9b
  - case: float-binary-128-precision
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FLOAT-BINARY-128 (gate-usage-float-binary-128: refused a conforming program: 'FLOAT-BINARY-128' is a reserved word, but isn't supported)"
    stamp: 3c88c6e1
  - case: float-sender-is-exact
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: float-value-loses-digits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: float-value-inexact-integer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: float-value-inexact-decimal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: float-value-out-of-range
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: move-keeps-non-finite
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: move-changes-only-byte-order
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: move-between-encodings
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: b199c2fb
  - case: move-float-overflow
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: move-float-underflow
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: not-finite-arithmetic
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: not-finite-arithmetic-unhandled
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: not-finite-comparison
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: not-finite-expression
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: not-finite-move
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: not-finite-may-be-tested
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: function-highest-algebraic-float
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: function-highest-algebraic-standard-float
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-lowest-algebraic-float
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: function-lowest-algebraic-standard-float
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: active-class-in-a-program
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: object-reference-is-based
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: object-reference-in-a-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: object-reference-in-a-file-by-same-as
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: object-reference-in-a-file-by-type
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: write-file-from-an-object-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: rewrite-file-from-an-object-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: table-of-object-references
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: initialize-makes-a-reference-null
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: address-of-object-data
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: call-with-object-data-by-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: usage-program-pointer-is-not-moved
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: usage-program-restriction-needs-typedef
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected Identifier, expecting program name"
    refused: true
    stamp: c34522ed
  - case: usage-restricted-program-pointer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected Identifier, expecting program name"
    refused: true
    stamp: c34522ed
  - case: usage-differs-from-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: usage-bit-needs-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: usage-pointer-is-not-moved
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: usage-pointer-is-not-displayed
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: usage-index-is-no-operand
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: usage-index-is-not-returned
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: usage-index-is-not-displayed
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: usage-national-from-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: usage-national-categories
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: usage-by-default
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: usage-pointer-in-plain-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: usage-pointer-in-strong-type
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'NODE' is not defined"
    refused: true
    stamp: a2e4866f
  - case: usage-restriction-needs-typedef
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: usage-n-needs-national
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: usage-binary-holds-its-picture
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'A' binary field cannot be larger than 18 digits"
    refused: true
    stamp: c5603b4b
  - case: validate-status-needs-for
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-stage-twice
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-cannot-be-moved
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-in-variable-table
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-for-item-never-validated
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-reference-modified
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-for-index-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-table-for-single-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-needs-subscript
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-subscript-is-literal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-table-takes-no-subscript
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-table-of-other-size
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-of-global-item-is-local
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-short-spelling
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-only-for-its-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-error-phrase
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-no-error-phrase
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-for-several-items
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-moves-its-value
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-first-clause-wins
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-initialized-otherwise
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-for-absent-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-beyond-the-count
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-table-of-two-dimensions
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-status-table-for-one-row
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: value-zero-with-blank-when-zero
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL starts an item with BLANK WHEN ZERO and VALUE ZERO as spaces, as COBOL 2023 asks, where before that edition the clause has no effect on the initial value.
    stamp: 14e4be73
  - case: report-value-literals-match-repetitions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a multiple VALUE clause (gate-multiple-value: the report OUT differs)"
    stamp: b9512f24
  - case: value-valid-outside-level-88
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: value-valid-and-invalid
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: value-valid-numeric-range-descends
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: value-valid-character-range-descends
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: value-valid-with-are
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: values-valid-with-is
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: value-valid-is-a-condition-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: value-valid-only-with-the-phrase
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: value-valid-when
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: value-invalid-when
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: value-valid-union
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: value-invalid-union
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: value-valid-range-in-alphabet
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: value-on-strong-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: value-too-long-for-national-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: value-boolean-needs-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: value-too-long-for-bit-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: value-table-format-on-condition-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: 22d07731
  - case: value-under-group-value
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: value-of-group-has-its-category
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: value-of-group-with-justified
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: value-of-group-with-computational
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: value-table-format-needs-table
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: ec5b7c7a
  - case: value-subscript-is-a-literal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: ec5b7c7a
  - case: value-from-needs-each-subscript
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: ec5b7c7a
  - case: value-from-within-bounds
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: ec5b7c7a
  - case: value-to-within-bounds
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: ec5b7c7a
  - case: value-to-follows-from
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: ec5b7c7a
  - case: value-numeric-range-ascends
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: value-character-range-ascends
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without an alphabet for a range (gate-range-alphabet: refused a conforming program: syntax error, unexpected IN)"
    stamp: 436ced78
  - case: value-false-is-not-true
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: value-false-outside-numeric-range
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: value-false-outside-character-range
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without an alphabet for a range (gate-range-alphabet: refused a conforming program: syntax error, unexpected IN)"
    stamp: 436ced78
  - case: value-boolean-range
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: value-alphabet-for-numbers
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an alphabet for a range (gate-range-alphabet: refused a conforming program: syntax error, unexpected IN)"
    stamp: 2d0f43be
  - case: value-alphabet-of-other-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an alphabet for a range (gate-range-alphabet: refused a conforming program: syntax error, unexpected IN)"
    stamp: 2d0f43be
  - case: value-of-bit-and-national-groups
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: value-range-in-alphabet
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without an alphabet for a range (gate-range-alphabet: refused a conforming program: syntax error, unexpected IN)"
    stamp: 436ced78
  - case: value-table-row-by-row
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: 22d07731
  - case: value-table-repeats
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: ec5b7c7a
  - case: value-table-later-phrase-wins
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: ec5b7c7a
  - case: value-table-initialize
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: 22d07731
  - case: varying-data-item-without-occurs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-counter-is-a-data-item-too
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-counter-is-a-paragraph-too
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-counter-again-in-subordinate
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-counter-in-a-statement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-from-names-own-counter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-name-reused-by-sibling
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-only-for-validate
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: varying-from-and-by-in-validate
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-nested-counters
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-counter-at-each-stage
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-from-fraction-in-validate
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: varying-by-fraction-in-validate
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: varying-counter-of-a-type-is-a-paragraph-too
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-counter-has-no-letter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-counter-is-an-intrinsic-function-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: report-varying-counters-select-the-source
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: report-varying-the-entry-repeats
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: report-varying-the-name-is-its-own
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: report-varying-from-does-not-name-the-counter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: report-varying-a-fraction-raises-a-condition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: varying-name-is-unique-in-its-own-entry
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: report-varying-counter-is-a-paragraph-too
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: report-varying-a-fraction-in-terminate
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: blank-when-zero-blanks-everything
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: blank-when-zero-after-truncation-with-trailing-sign
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: blank-when-zero-with-v
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: constant-record-content
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-other-usages
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-of-a-type
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-stays
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-in-linkage
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-below-level-1
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: 804e8b7f
  - case: constant-record-moved-to
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-initialized
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-no-blank
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-no-synchronized
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-no-depending
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-no-dynamic-table
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: constant-record-no-locale
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-no-index
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-no-condition
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-redefined
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-redefining
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: 804e8b7f
  - case: constant-record-renamed
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-same-as
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-address
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-property
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: constant-record-external
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the CONSTANT RECORD clause (gate-constant-record: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: fca6afff
  - case: external-type-came-with-2023
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: fd-no-record-no-size
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a file with no record description (gate-file-without-record: refused a conforming program: RECORD description missing or invalid)"
    stamp: 69c7ee9f
  - case: fd-no-record-read-without-into
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a file with no record description (gate-file-without-record: refused a conforming program: RECORD description missing or invalid)"
    stamp: 69c7ee9f
  - case: fd-format-fixed-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 610874a8
  - case: fd-indexed-without-record
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a file with no record description (gate-file-without-record: refused a conforming program: RECORD description missing or invalid)"
    stamp: 4d15b18c
  - case: fd-report-file-with-record
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: fd-report-file-in-read
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: fd-sort-file-with-block
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: fd-block-range-falls
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-file-block-contains
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: linkage-differs-from-the-prototype
    implementation: gnucobol3
    verdict: inconclusive
    reason: "said nothing at the offending place, testcase.cob:16; at line 21 it said: prototype and definition of 'SUB' do not match"
    stamp: 95c4f6bb
  - case: linkage-function-parameter-receives
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-section-a-constant-may-stand-among-the-groups
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected CONSTANT, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8"
    refused: true
    stamp: 91f149c3
  - case: screen-section-in-method
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: screen-global-in-factory
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: constant-expression-is-truncated
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: constant-in-record-clause
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting Literal"
    refused: true
    stamp: 36b960d8
  - case: constant-in-earlier-divisions
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting Literal"
    refused: true
    stamp: 36b960d8
  - case: constant-length-of-later-item
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'TWICE' is not defined"
    refused: true
    stamp: 3b484626
  - case: constant-length-of-sibling
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'A' is not defined"
    refused: true
    stamp: 240456da
  - case: constant-is-not-figurative
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: constant-expression-takes-no-power
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: constant-from-variable
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: constant-defined-twice-alike
    implementation: gnucobol3
    verdict: crash
    reason: "the compiler crashed: cobc: aborting compile of testcase.cob at line 6 (PROGRAM-ID: TESTCASE)"
    stamp: c4c587d8
  - case: constant-defined-twice-otherwise
    implementation: gnucobol3
    verdict: crash
    reason: "the compiler crashed: cobc: aborting compile of testcase.cob at line 6 (PROGRAM-ID: TESTCASE)"
    stamp: c4c587d8
  - case: constant-byte-length-counts-bytes
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: variable length item not allowed here"
    refused: true
    stamp: 83dd4a1b
  - case: constant-length-counts-positions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: constant-length-of-renaming
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'R' is not defined"
    refused: true
    stamp: 215f1349
  - case: constant-length-of-element
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL gives the length of the whole table for LENGTH OF a subscripted element in a constant entry, where it is the length of that element.
    stamp: 14e4be73
  - case: constant-length-variable-subscript
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: constant-length-of-a-report-item
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'AMOUNT IN D' is not defined"
    refused: true
    stamp: fde2c651
  - case: constant-length-of-a-report-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: 'TITLE-TEXT' is not defined"
    refused: true
    stamp: ef0819c8
  - case: header-by-value-alphanumeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: header-returning-redefines
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: header-returning-is-a-parameter
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: header-raising-a-standard-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: header-raising-a-level-2-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: header-raising-an-unknown-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: header-returning-names-the-result
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: header-content-is-computed
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: header-content-is-moved
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: header-specifier-converts-in-format-2
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: redefinition of 'SUB'"
    refused: true
    stamp: 64f684a2
  - case: header-value-is-computed
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: paragraph-outside-the-sections
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: conditional-statement-in-an-imperative-place
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: identification-subscript-before-modifier
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: exception-unchecked-by-default
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: exception-runs-its-declarative
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 0d39d45a
  - case: exception-phrase-comes-first
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: exception-status-lasts
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exception-names-form-a-hierarchy
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: exception-of-a-user-is-not-fatal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exception-of-a-status-needs-checking
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: fatal-exception-taken-by-a-phrase
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: fatal-exception-ends-after-its-declarative
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 0d39d45a
  - case: fatal-exception-ends-the-run
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without detecting EC-SIZE-TRUNCATION (gate-detecting-ec-size-truncation: the run ended normally, and must end abnormally)"
    stamp: 1ca7dcc6
  - case: fatal-exception-is-propagated
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: fatal-exception-reaches-the-callers-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: declarative-that-stops-does-not-complete
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: declarative-whose-callee-stops-does-not-complete
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: incompatible-edited-number
    implementation: gnucobol3
    verdict: fail
    reason: the run ended normally, and must end abnormally
    stamp: d0c4fe35
  - case: raise-object-runs-its-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: raise-object-without-a-declarative
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 9f5984f3
  - case: use-takes-the-first-class-that-suits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: use-prefers-a-class-to-an-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exception-object-is-cleared
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: returned-object-runs-the-invokers-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: called-program-raises-by-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: unlisted-object-becomes-a-condition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: unhandled-object-becomes-a-condition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: propagate-passes-an-object-on
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exception-names-that-are-not-fatal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: exception-names-that-are-fatal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: exception-name-of-2014
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exception-names-of-2014-that-are-not-fatal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: exception-names-of-2014-that-are-fatal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: exception-name-of-2023
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exception-name-flow-global-exit-is-not-propagated
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exception-name-flow-global-goback-is-not-propagated
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exception-names-of-fatal-statuses
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: state-active-while-any-instance-is
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: state-based-address-is-null-again
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL keeps the address of a program's BASED item across CANCEL, where the next call finds the program in its initial state, with that address null.
    stamp: 14e4be73
  - case: locale-set-named
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-starts-as-user-default
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-system-default
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-set-user-default
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-other-categories-stay
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-named-item-ignores-switch
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: locale-save-and-restore
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-save-user-default
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-null-pointer
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-null-pointer-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-switch-outlasts-call
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-compare-uses-current
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: locale-date-uses-current
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: locale-named-program-sequence
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a locale (gate-locale-alphabet: refused a conforming program: syntax error, unexpected ., expecting Identifier)"
    stamp: 0712e55a
  - case: locale-current-program-sequence
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a locale (gate-locale-alphabet: refused a conforming program: syntax error, unexpected ., expecting Identifier)"
    stamp: 0712e55a
  - case: locale-sort-ignores-switch
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a locale (gate-locale-alphabet: refused a conforming program: syntax error, unexpected ., expecting Identifier)"
    stamp: 0712e55a
  - case: locale-user-default-to-default
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-undefined-name
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-from-alphanumeric-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: locale-saved-in-alphanumeric-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: alignment-floating-point-edited
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: alignment-national
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: alignment-boolean
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: size-error-phrase-overrides-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: size-error-in-item-identification
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: size-error-zero-divide-exception
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: size-error-in-condition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: size-error-truncation-exception
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SIZE-TRUNCATION (gate-detecting-ec-size-truncation: the run ended normally, and must end abnormally)"
    stamp: 187f7533
  - case: size-error-result-too-small
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: size-error-too-small-raises-truncation
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: arithmetic-composite-counts-literals
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: arithmetic-composite-beside-sized-binary
    implementation: gnucobol3
    verdict: inconclusive
    reason: gave no warning, which 3.1.1 allows where no general format or syntax rule is broken
    stamp: afb75709
  - case: arithmetic-initial-evaluation-once
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: size-error-first-floating-symbol-holds-no-digit
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: size-error-floating-string-with-insertion
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: rounded-nearest-even
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the rounding mode NEAREST-EVEN (gate-rounded-nearest-even: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 88baacef
  - case: rounded-absent
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the rounding mode NEAREST-EVEN (gate-rounded-nearest-even: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 3b8d45df
  - case: rounded-prohibited
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL gives a size error for storing 3.00 in PIC 9 with ROUNDED MODE PROHIBITED, where a value that the receiver holds exactly is stored.
    stamp: 14e4be73
  - case: rounded-prohibited-raises
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SIZE-TRUNCATION (gate-detecting-ec-size-truncation: the run ended normally, and must end abnormally)"
    stamp: 187f7533
  - case: rounded-prohibited-quotient
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL gives a size error for storing 1 / 8 in three decimal places with ROUNDED MODE PROHIBITED, where a quotient that the receiver holds exactly is stored.
    stamp: 14e4be73
  - case: rounded-nearest-even-sees-every-digit
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the rounding mode NEAREST-EVEN (gate-rounded-nearest-even: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 88baacef
  - case: rounded-mode-corresponding
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the rounding mode NEAREST-EVEN (gate-rounded-nearest-even: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 88baacef
  - case: rounded-mode-floating-edited
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: rounded-mode-float-binary
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: rounded-mode-needs-a-mode
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the rounding mode NEAREST-EVEN (gate-rounded-nearest-even: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 3b8d45df
  - case: rounded-mode-needs-rounded
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the rounding mode NEAREST-EVEN (gate-rounded-nearest-even: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 3b8d45df
  - case: rounded-mode-in-source-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without ROUNDED in the report section (gate-report-rounded: the report OUT differs)"
    stamp: 36a18e8f
  - case: rounded-mode-in-sum-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without ROUNDED in the report section (gate-report-rounded: the report OUT differs)"
    stamp: 36a18e8f
  - case: rounded-beyond-intermediate-range
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: rounded-intermediate-overflow
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: rounded-intermediate-underflow
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: size-error-fixed-point-too-small
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: size-error-float-too-large
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: size-error-float-too-small
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL gives no size error for a result of 1E-399 in a FLOAT-DECIMAL-16 item, where a result too near zero for such an item is one.
    stamp: 14e4be73
  - case: standard-decimal-adds-in-written-order
    implementation: gnucobol3
    verdict: fail
    reason: Standard-decimal arithmetic sums the operands from the left and rounds each sum to 34 digits; GnuCOBOL does not give the result in which a tiny operand after a huge one is lost.
    stamp: 14e4be73
  - case: corresponding-move-invalid-pair
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: invalid MOVE statement"
    refused: true
    stamp: dfdc02ed
  - case: corresponding-index
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: corresponding-name-not-unique
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL lets ADD CORRESPONDING add both of two items of one name, where an item whose name is not unique in its group corresponds to nothing.
    stamp: 14e4be73
  - case: corresponding-identified-once
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: corresponding-size-exception-last
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: corresponding-incompatible-last
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: retry-times-then-fails
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: retry-seconds-then-fails
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: retry-negative-limit
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: typed-argument-for-a-universal-parameter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: argument-of-another-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: argument-of-a-subclass
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: argument-with-only
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: universal-argument-by-content
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: result-into-a-subclass
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: active-class-parameter-on-an-open-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: active-class-content-of-a-subclass
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: active-class-parameter-on-self-by-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: active-class-parameter-on-self-by-content
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: new-into-a-subclass
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: active-result-of-self-into-only
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: active-result-of-an-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: active-result-of-an-open-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: active-factory-result-into-an-instance
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: dynamic-length-by-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: dynamic-length-by-content
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: dynamic-length-parameter-fixed-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: dynamic-length-returned
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: dynamic-length-returned-to-fixed
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: dynamic-length-function-result
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: variable-group-by-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-by-content
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-parameter-fixed-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-parameter-incompatible
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-call-without-prototype
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-returned
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: variable-group-returned-incompatible
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: conformance-parameter-dynamic-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-result-dynamic-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: conformance-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: overloading-by-variable-group
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: conformance-too-many-arguments
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-too-few-arguments
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-count-at-run-time
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: conformance-content-length-at-run-time
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: conformance-group-parameter-is-longer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-group-meets-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-group-by-content-is-moved
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: conformance-variable-group-lengths
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: conformance-strong-types-differ
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-strong-argument-to-plain-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-pointer-categories-by-reference
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-pointer-categories-by-value
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-restricted-pointer-by-reference
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-picture-differs
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-usage-differs
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-sign-differs
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-justified-differs
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-returning-aligned-differs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-blank-when-zero-differs
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-currency-strings
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: conformance-period-under-another-decimal-point
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: redefinition of 'SUB'"
    refused: true
    stamp: d0e98c9f
  - case: conformance-comma-under-another-decimal-point
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: redefinition of 'SUB'"
    refused: true
    stamp: d0e98c9f
  - case: conformance-locale-sizes
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-bit-group-meets-bit-item
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: conformance-national-group-meets-national-item
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: conformance-any-length-argument
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-content-number-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-content-index-needs-an-index
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-content-follows-move
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: conformance-bit-group-aligned-differs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: conformance-returning-is-missing
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-is-surplus
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-at-run-time
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-group-lengths
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-group-meets-a-number
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-strong-types-differ
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-picture-differs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-usage-differs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-sign-differs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-justified-differs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-blank-when-zero-differs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-currency-strings
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: conformance-returning-period-under-another-decimal-point
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-comma-under-another-decimal-point
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-locale-sizes
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: conformance-returning-bit-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: conformance-returning-national-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: initialize-dynamic-table
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: initialize-dynamic-table-replacing
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: search-dynamic-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: search-all-dynamic-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: search-inner-dynamic-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: search-all-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: sort-dynamic-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: sort-elements-with-dynamic-items
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: sort-table-key-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: sort-key-dynamic-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: merge-key-dynamic-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: add-corresponding-variable-groups
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: subtract-corresponding-variable-groups
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: move-corresponding-dynamic-length
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: accept-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: evaluate-range-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: string-variable-group-sender
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: string-variable-group-receiver
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: unstring-variable-group-sender
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: unstring-variable-group-receiver
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: validate-dynamic-table
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: screen-accept-at-line-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-accept-at-column-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-accept-only-output
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: accept-index-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: accept-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: accept-strongly-typed-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: accept-date-to-alphabetic
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: accept-time-to-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-display-at-line-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: screen-display-at-column-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: display-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: display-index-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: divide-divisor-once
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: divide-quotient-size-error
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: divide-remainder-rounded
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: divide-composite
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: evaluate-boolean-expressions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 86dfadcb
  - case: evaluate-condition-against-condition
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: condition expression found where decimal expression was expected"
    refused: true
    stamp: cbd20676
  - case: evaluate-range-in-alphabet
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an alphabet for a range (gate-range-alphabet: refused a conforming program: syntax error, unexpected IN)"
    stamp: 2d0f43be
  - case: evaluate-later-when-is-not-evaluated
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: evaluate-later-pair-is-not-evaluated
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: evaluate-subject-is-evaluated-once
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: evaluate-boolean-object-as-condition
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: incomplete expression"
    refused: true
    stamp: 85d90513
  - case: evaluate-boolean-subject-by-its-object
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: incomplete expression"
    refused: true
    stamp: 85d90513
  - case: evaluate-alphabet-for-numeric-range
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an alphabet for a range (gate-range-alphabet: refused a conforming program: syntax error, unexpected IN)"
    stamp: 2d0f43be
  - case: evaluate-national-alphabet-for-alphanumeric-range
    implementation: gnucobol3
    verdict: fail
    reason: "lacks an alphabet for a range (gate-range-alphabet: refused a conforming program: syntax error, unexpected IN)"
    stamp: 2d0f43be
  - case: evaluate-range-of-two-classes
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: evaluate-boolean-range
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: evaluate-incomparable-object
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: evaluate-partial-expression-for-true
    implementation: gnucobol3
    verdict: crash
    reason: "the compiler crashed: cobc: aborting compile of testcase.cob at line 7 (PROGRAM-ID: TESTCASE)"
    stamp: e7025f90
  - case: exit-shares-its-paragraph
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: exit-raising-a-level-2-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exit-raising-a-name-the-header-lacks
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exit-raising-last-outside-a-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exit-method-in-a-program
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exit-section-without-a-section
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: exit-program-in-the-range-of-a-global-declarative
    implementation: gnucobol3
    verdict: fail
    reason: the run ended normally, and must end abnormally
    stamp: d0c4fe35
  - case: exit-raising-a-named-condition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exit-raising-what-the-caller-does-not-check
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: exit-raising-last
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exit-raising-last-that-the-header-lacks
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exit-raising-last-with-none-raised
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exit-program-in-the-main-program
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: exit-program-returns-the-result
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: raise-a-number
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 9f5984f3
  - case: raise-null
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 9f5984f3
  - case: exit-raising-a-superclass
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exit-raising-an-unlisted-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exit-raising-an-unlisted-active-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exit-raising-a-universal-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exit-raising-active-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exit-raising-active-class-on-the-other-side
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exit-program-raising-an-unlisted-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: exit-program-raising-a-universal-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: goback-raising-a-number
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: goback-raising-a-superclass
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: goback-raising-an-unlisted-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: goback-raising-an-unlisted-active-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: goback-raising-a-universal-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: goback-raising-active-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: goback-raising-active-class-on-the-other-side
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: raising-an-undeclared-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: use-for-an-undeclared-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: use-for-an-undeclared-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: free-null-does-nothing
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: free-inside-an-allocation
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: free-twice
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: free-resumes-with-next-pointer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: free-needs-a-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-generate-generate-d-in-a-contained-program-needs-a-global-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: GLOBAL is not allowed with RD"
    refused: true
    stamp: 3d43dac7
  - case: report-generate-generate-r-in-a-contained-program-needs-a-global-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: GLOBAL is not allowed with RD"
    refused: true
    stamp: 3d43dac7
  - case: report-generate-only-a-detail-is-generated
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-generate-a-summary-needs-controls
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-generate-an-inactive-report-raises-a-condition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: go-to-depending-on-a-fraction
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: go-to-before-another-statement
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: go-to-depending-on-a-letter
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: goback-in-a-global-declarative
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: goback-in-the-main-program
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: goback-raising
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: goback-raising-a-level-2-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: goback-raising-a-name-the-header-lacks
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: goback-raising-last-outside-a-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: goback-in-a-method
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: goback-in-the-range-of-a-global-declarative
    implementation: gnucobol3
    verdict: fail
    reason: the run ended normally, and must end abnormally
    stamp: d0c4fe35
  - case: if-next-sentence-with-end-if
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: initialize-boolean-and-national-defaults
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: initialize-pointer-gets-null
    implementation: gnucobol3
    verdict: fail
    reason: INITIALIZE must set a pointer to NULL, both by default and under ALL TO VALUE; GnuCOBOL leaves at least one of the two pointers not null.
    stamp: 14e4be73
  - case: initialize-pointer-is-replaced
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected DATA-POINTER"
    refused: true
    stamp: 940d335d
  - case: initialize-index-item-is-skipped
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: initialize-replacing-several-categories
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a list of categories (gate-initialize-category-list: refused a conforming program: syntax error, unexpected ALPHANUMERIC, expecting BY)"
    stamp: 8cf2ae35
  - case: initialize-to-value
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: initialize-to-value-ignores-group-value
    implementation: gnucobol3
    verdict: fail
    reason: INITIALIZE TO VALUE changes only elementary items with a VALUE clause of their own; GnuCOBOL restores the group's value.
    stamp: 14e4be73
  - case: initialize-to-table-value
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: 22d07731
  - case: initialize-bit-items
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: initialize-resumes-at-next-operand
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: initialize-national-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: initialize-bit-group-replacement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: initialize-index-operand
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: initialize-literal-for-pointer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DATA-POINTER"
    refused: true
    stamp: b38d7a78
  - case: initialize-invalid-set
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DATA-POINTER"
    refused: true
    stamp: b38d7a78
  - case: initialize-renames-operand
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: initialize-category-twice
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: initialize-to-value-spares-other-categories
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: initialize-restricted-pointer-by-plain-pointer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected DATA-POINTER"
    refused: true
    stamp: b38d7a78
  - case: initialize-restricted-program-pointer-by-plain-pointer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected Identifier, expecting program name"
    refused: true
    stamp: c34522ed
  - case: initialize-to-value-selects-occurrences
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the table format of VALUE (gate-table-value: refused a conforming program: syntax error, unexpected FROM)"
    stamp: 22d07731
  - case: add-giving-one-operand
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: add-composite-simple
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: add-composite-giving
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: add-composite-corresponding
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: add-corresponding-national-groups
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: report-initiate-initiate-r-in-a-contained-program-needs-a-global-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: GLOBAL is not allowed with RD"
    refused: true
    stamp: 3d43dac7
  - case: report-initiate-an-active-report-raises-a-condition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: report-initiate-a-closed-file-raises-a-condition
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-REPORT-FILE-MODE (gate-detecting-ec-report-file-mode: the run ended normally, and must end abnormally)"
    stamp: 11384a96
  - case: inspect-computational-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: inspect-strongly-typed-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: inspect-group-operand
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: inspect-computational-delimiter
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: inspect-all-literal-replacement
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: inspect-converting-to-all-literal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without ALL after CONVERTING ... TO (gate-inspect-converting-to-all: refused a conforming program: CONVERTING operands differ in size)"
    stamp: 0f586848
  - case: inspect-space-in-boolean-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: inspect-alphanumeric-in-national-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: inspect-boolean-item
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 2 is not an alphanumeric literal"
    refused: true
    stamp: e763e1b0
  - case: inspect-national-item
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: inspect-national-edited-item
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: inspect-signed-operand
    implementation: gnucobol3
    verdict: fail
    reason: INSPECT must seek a signed numeric operand as its digits without the sign; GnuCOBOL finds no match for a negative one.
    stamp: 14e4be73
  - case: inspect-identified-once
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: inspect-position-before-operand
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: inspect-empty-delimiter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: inspect-before-delimiter-precedes-after
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: inspect-replacement-of-another-size
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: inspect-characters-by-long-item
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: inspect-characters-by-long-item-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, REPLACING CHARACTERS BY an item of two characters must raise EC-RANGE-INSPECT-SIZE; GnuCOBOL goes on without raising it.
    stamp: d0c4fe35
  - case: inspect-replacing-is-identified-first
    implementation: gnucobol3
    verdict: fail
    reason: INSPECT must evaluate the subscripts of REPLACING before it tallies; GnuCOBOL uses the subscript as TALLYING left it.
    stamp: 14e4be73
  - case: inspect-converting-to-another-size
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: inspect-tallying-all-after-characters
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: missing value between ALL/LEADING/TRAILING words"
    refused: true
    stamp: 8304cf2d
  - case: invoke-result-by-reference
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-object-data-by-reference
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-returning-an-invocation
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-bit-item-with-a-variable-subscript
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-bit-item-with-a-variable-length
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-bit-item-off-a-byte
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-group-with-active-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-text-by-value
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-text-literal-by-value
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-omits-a-required-argument
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: any-length-receiver-of-a-fixed-result
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: invoke-on-a-pointer
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-numeric-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-class-with-an-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-class-lacks-the-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-factory-lacks-the-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-instance-lacks-the-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-interface-lacks-the-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-active-factory-lacks-the-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-active-class-lacks-the-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-factory-self-lacks-the-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-instance-self-lacks-the-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-factory-super-lacks-the-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-instance-super-lacks-the-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-content-for-a-value-parameter
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-value-for-a-reference-parameter
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-argument-does-not-conform
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-universal-by-content
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-typed-with-an-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-method-in-a-number
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-null-names-its-method-by-identifier
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-passes-by-reference
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-passes-by-content
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-passes-by-value
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-passes-object-data-by-content
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-matches-by-position
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-returns-a-result
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-identifies-the-result-first
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-is-prevented-by-a-bad-argument
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-names-the-method-in-an-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-on-a-null-reference
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-of-a-missing-method-is-fatal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: universal-invocation-checks-conformance
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: universal-invocation-counts-arguments
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: universal-invocation-needs-returning
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: universal-invocation-refuses-any-length
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-omits-arguments
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: omitted-argument-is-used-in-a-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: invoke-sends-an-address
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: exit-method-and-goback-return
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: merge-absent-input-runs-use
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: merge-input-already-open
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: merge-sort-in-output-procedure
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SORT-MERGE-ACTIVE (gate-detecting-ec-sort-merge-active: the run ended normally, and must end abnormally)"
    stamp: e3a79d97
  - case: merge-out-of-sequence
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SORT-MERGE-SEQUENCE (gate-detecting-ec-sort-merge-sequence: the run ended normally, and must end abnormally)"
    stamp: b7dc2a39
  - case: merge-output-procedure-performs-sort
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SORT-MERGE-ACTIVE (gate-detecting-ec-sort-merge-active: the run ended normally, and must end abnormally)"
    stamp: e3a79d97
  - case: merge-fills-short-national-input
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: merge-fills-short-national-output
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: merge-fills-selected-input
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: merge-fills-selected-output
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: merge-numbers-relative-output
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: merge-keeps-record-sizes
    implementation: gnucobol3
    verdict: fail
    reason: MERGE must write each variable-length record with the size that it was read with; from GnuCOBOL records of 3 and 2 characters come back with 4.
    stamp: 14e4be73
  - case: merge-output-already-open
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: merge-goes-on-after-use
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: merge-indexed-output-descending
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-indexed-output-other-key
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-key-outside-record
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-key-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-key-variable-length
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-key-in-a-table
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-key-beyond-shortest-record
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-one-input-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-repeated-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-in-declaratives
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-alphabet-not-alphanumeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-alphabet-not-national
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-input-record-too-long
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-input-record-too-short
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-output-record-too-short
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-output-minimum-too-long
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-output-is-report-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-input-has-random-access
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-same-sort-area
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-same-area
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: merge-same-record-area
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: move-of-an-index
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: move-of-a-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: move-to-a-strong-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: move-sized-binary-to-characters-from-2014
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: move-table-alphabetic-may-be-moved
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: move-table-alphanumeric-may-be-moved
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: move-table-alphanumeric-edited-may-be-moved
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: move-table-boolean-may-be-moved
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: move-table-boolean-to-numeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: move-table-national-may-be-moved
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: move-table-national-edited-may-be-moved
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: move-table-national-edited-to-alphabetic
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: move-table-national-edited-to-alphanumeric
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: move-table-national-edited-to-boolean
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: move-table-national-edited-to-numeric
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: move-table-integer-may-be-moved
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: move-table-integer-to-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: move-table-noninteger-to-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: move-table-numeric-edited-may-be-moved
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: move-table-numeric-edited-to-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: move-corresponding-subscripts-once
    implementation: gnucobol3
    verdict: fail
    reason: MOVE CORRESPONDING must evaluate its subscripts once, at the start; GnuCOBOL evaluates them again after the first pair is moved.
    stamp: 14e4be73
  - case: move-boolean-to-characters
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: move-letters-to-a-number
    implementation: gnucobol3
    verdict: fail
    reason: the run ended normally, and must end abnormally
    stamp: d0c4fe35
  - case: move-to-a-boolean
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: move-de-edits-db
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: move-of-an-empty-bit-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: move-dynamic-length-item-to-itself
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: move-too-small-for-floating-edited
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: multiply-multiplier-once
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: multiply-composite
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: open-report-file-for-input
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: open-extend-random-access
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: open-extend-linage
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: open-no-rewind-relative
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: open-no-rewind-i-o
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: open-all-other-without-lock-mode
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: open-format-i-o
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 610874a8
  - case: open-goes-on-after-conflict
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: open-absent-sets-permanent-error
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: open-extend-relative
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: open-extend-indexed
    implementation: gnucobol3
    verdict: fail
    reason: After OPEN EXTEND, writing a prime key below the highest in the file must give status 21; GnuCOBOL gives 00.
    stamp: 14e4be73
  - case: open-phrase-overrides-clause
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: open-failure-keeps-file
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: perform-times-the-literal-zero
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: perform-from-an-alphanumeric-literal
    implementation: gnucobol3
    verdict: crash
    reason: "the compiler crashed: cobc: aborting compile of testcase.cob at line 8 (PROGRAM-ID: TESTCASE)"
    stamp: e3cc9ccb
  - case: perform-index-from-a-fraction
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: perform-index-by-a-fraction
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: perform-index-from-zero
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: perform-index-by-a-fractional-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: perform-fraction-from-an-index
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: perform-from-an-index-by-a-fraction
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: perform-from-an-index-by-a-fractional-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: perform-index-from-an-item-of-zero
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-RANGE-PERFORM-VARYING (gate-detecting-ec-range-perform-varying: the run ended normally, and must end abnormally)"
    stamp: 1383a548
  - case: raise-runs-the-declarative
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 9f5984f3
  - case: raise-of-a-fatal-condition
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 9f5984f3
  - case: raise-without-a-declarative
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 9f5984f3
  - case: raise-of-a-level-2-name
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 9f5984f3
  - case: raise-of-an-unknown-name
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 9f5984f3
  - case: read-into-with-several-records
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: read-into-with-one-record
    implementation: gnucobol3
    verdict: fail
    reason: READ INTO from a single fixed-length numeric record follows the rules of MOVE, which align the decimal point; GnuCOBOL turns 12.3 into 123.
    stamp: 14e4be73
  - case: read-into-strong-type
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: read-next-under-random-access
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: read-at-end-under-random-access
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: read-key-of-relative-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: read-key-is-no-key
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: read-closed-file-sets-logic-error
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: read-into-varying-is-group-move
    implementation: gnucobol3
    verdict: fail
    reason: With RECORD VARYING, READ INTO is a group move, which does no editing; GnuCOBOL edits the record into the receiver.
    stamp: 14e4be73
  - case: read-without-record-description
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a file with no record description (gate-file-without-record: refused a conforming program: RECORD description missing or invalid)"
    stamp: 4d15b18c
  - case: read-conflict-keeps-position
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: read-conflict-keeps-key-of-reference
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: read-releases-single-lock
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: read-no-lock-releases-one
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: read-ignoring-lock
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: read-advancing-on-lock
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: read-after-invalid-key
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: read-previous-sequential
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: READ PREVIOUS not allowed for this file type"
    refused: true
    stamp: 3cddb0c1
  - case: read-previous-after-open-lowest-key
    implementation: gnucobol3
    verdict: fail
    reason: Before 2023, READ PREVIOUS just after OPEN must return a record that has the lowest possible key; GnuCOBOL is at end.
    stamp: 14e4be73
  - case: read-duplicates-forwards
    implementation: gnucobol3
    verdict: fail
    reason: READ NEXT must give status 02 when the next record has the same alternate key; GnuCOBOL gives 00.
    stamp: 14e4be73
  - case: read-duplicates-backwards
    implementation: gnucobol3
    verdict: fail
    reason: READ PREVIOUS must give status 02 when the record before has the same alternate key; GnuCOBOL gives 00.
    stamp: 14e4be73
  - case: read-at-end-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: "the run ended abnormally: libcob: error: end of file (status = 10) for file F ('DATA')"
    stamp: 17602cdc
  - case: read-random-absent-file
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: allocate-rounds-up
    implementation: gnucobol3
    verdict: crash
    reason: the program crashed with status 139
    stamp: 5eeec8ce
  - case: allocate-largest-size
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: allocate-not-available
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: allocate-pointers-are-null
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: allocate-restricted-needs-typed-item
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: illegal combination of TYPE TO with other clauses"
    refused: true
    stamp: fd34fd33
  - case: allocate-strong-needs-restricted
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: illegal combination of TYPE TO with other clauses"
    refused: true
    stamp: fd34fd33
  - case: release-not-a-record
    implementation: gnucobol3
    verdict: crash
    reason: "the compiler crashed: cobc: aborting compile of testcase.cob at line 19 (PROGRAM-ID: TESTCASE)"
    stamp: e47234fc
  - case: release-outside-sort
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: release-to-other-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: release-size-out-of-range
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SORT-MERGE-RELEASE (gate-detecting-ec-sort-merge-release: the run ended normally, and must end abnormally)"
    stamp: be7a9da8
  - case: resume-outside-the-declaratives
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: resume-in-a-global-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: resume-at-a-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: resume-in-the-range-of-a-global-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: resume-at-next-statement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: resume-after-the-innermost-statement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: resume-after-a-faulty-condition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: resume-ends-a-performed-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: resume-at-a-procedure
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: return-file-has-fd
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: return-into-number-from-several
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: return-into-strong-type
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: return-outside-sort
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: return-after-at-end
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SORT-MERGE-RETURN (gate-detecting-ec-sort-merge-return: the run ended normally, and must end abnormally)"
    stamp: 5b7ad670
  - case: return-into-variable-record
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: rewrite-optional-word-record
    implementation: gnucobol3
    verdict: fail
    reason: "lacks RECORD in a REWRITE statement (gate-rewrite-record-word: refused a conforming program: syntax error, unexpected RECORD)"
    stamp: 31495e20
  - case: rewrite-no-record
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: rewrite-invalid-key-relative-sequential
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: rewrite-record-of-local-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: rewrite-sender-cannot-be-moved
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: rewrite-bit-item-with-variable-subscript
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: rewrite-bit-item-off-byte
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: rewrite-boolean-function-with-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function BOOLEAN-OF-INTEGER (gate-function-boolean-of-integer: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 91a46f52
  - case: rewrite-integer-function
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function BOOLEAN-OF-INTEGER (gate-function-boolean-of-integer: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 91a46f52
  - case: rewrite-file-from-index
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: rewrite-user-defined-integer-function
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: rewrite-user-defined-integer-function-with-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: rewrite-file-takes-size-of-sender
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a file with no record description (gate-file-without-record: refused a conforming program: RECORD description missing or invalid)"
    stamp: 4d15b18c
  - case: rewrite-locked-record
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: rewrite-single-lock
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: rewrite-multiple-locks
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: rewrite-by-relative-key
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: rewrite-changed-prime-key
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: rewrite-by-prime-key
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: rewrite-order-of-duplicates
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: search-next-sentence-with-end-search
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: search-varying-fraction
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: search-varying-subscripted-by-search-index
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: search-all-with-second-index
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: search-all-with-relative-index
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: search-all-compares-with-key
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: search-all-compares-with-searched-element
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: search-all-skips-major-key
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: search-no-match-raises-exception
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-RANGE-SEARCH-NO-MATCH (gate-detecting-ec-range-search-no-match: the output differs)"
    stamp: 0e204bc2
  - case: search-at-end-before-declarative
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-RANGE-SEARCH-NO-MATCH (gate-detecting-ec-range-search-no-match: the output differs)"
    stamp: 0e204bc2
  - case: search-index-past-end
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-RANGE-SEARCH-INDEX (gate-detecting-ec-range-search-index: the output differs)"
    stamp: ee74e771
  - case: search-varying-integer
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: search-varying-index-item
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: search-varying-other-index
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: search-all-no-match-raises-exception
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-RANGE-SEARCH-NO-MATCH (gate-detecting-ec-range-search-no-match: the output differs)"
    stamp: 0e204bc2
  - case: search-varying-item-keeps-its-distance
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: screen-set-attribute-twice
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: set-capacity-to
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-up
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-down
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-not-below-minimum
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-deletes-elements
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-beyond-expected
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-beyond-expected-unchecked
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-beyond-limit
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-negative
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-fraction
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-during-search
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-of-plain-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-literal-below-minimum
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-capacity-literal-above-expected
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: set-content-farthest
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-nearest
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-several
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-extremes-binary-32
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-extremes-binary-64
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-extremes-binary-128
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-extremes-decimal-16
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-extremes-decimal-34
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-farthest-in-range
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-farthest-item-is-narrower
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-nearest-in-range
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-nearest-item-is-narrower
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-infinity-binary
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-quiet-nan-binary
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-signaling-nan-binary
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-infinity-decimal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-quiet-nan-decimal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-signaling-nan-decimal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-needs-numeric
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-non-finite-needs-float
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-sign-of-unsigned
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-content-needs-a-content
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET CONTENT (gate-set-content: refused a conforming program: syntax error, unexpected CONTENT)"
    stamp: 2fe2a0d4
  - case: set-pointer-up-and-down
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected *"
    refused: true
    stamp: dc33d5ff
  - case: set-pointer-null-arithmetic
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: set-pointer-null-arithmetic-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, SET UP BY on a null pointer must raise EC-DATA-PTR-NULL; GnuCOBOL goes on without raising it.
    stamp: d0c4fe35
  - case: set-pointer-by-fraction
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SIZE-ADDRESS (gate-detecting-ec-size-address: the run ended normally, and must end abnormally)"
    stamp: f4493fce
  - case: set-pointer-out-of-range
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: set-address-needs-based
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: set-restricted-from-plain-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: set-strong-address-from-plain-pointer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: illegal combination of TYPE TO with other clauses"
    refused: true
    stamp: fd34fd33
  - case: set-strong-address-from-null
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: illegal combination of TYPE TO with other clauses"
    refused: true
    stamp: fd34fd33
  - case: set-untyped-address-from-restricted
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: illegal combination of TYPE TO with other clauses"
    refused: true
    stamp: fd34fd33
  - case: set-pointer-arithmetic-needs-pointers
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: set-strong-pointer-takes-no-arithmetic
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: set-active-class-that-does-not-implement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-self-that-does-not-implement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-active-class-into-only
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-self-into-only
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-self-into-a-sibling
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-factory-self-into-an-instance
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-class-into-active-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-active-factory-into-active-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-factory-self-into-active-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-copies-a-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-takes-what-suits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-takes-self-and-active-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-object-into-a-number
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-pointer-into-an-object
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-wider-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-instance-that-does-not-implement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-factory-that-does-not-implement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-universal-into-an-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-class-name-that-does-not-implement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-superclass-into-a-subclass
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-class-into-only
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-factory-into-an-instance
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-class-name-into-an-instance
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-class-name-into-a-subclass
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: set-index-to-expression
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without setting an index by anything but an integer (gate-set-index-by-expression: refused a conforming program: syntax error, unexpected +)"
    stamp: f9db521c
  - case: set-sender-is-read-once
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: set-index-to-bad-subscript
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: set-index-to-fraction
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: set-amount-is-read-once
    implementation: gnucobol3
    verdict: fail
    reason: SET UP BY must evaluate its amount once for all its indexes; GnuCOBOL evaluates it again after changing the first.
    stamp: 14e4be73
  - case: set-fractional-amount
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: set-index-leaves-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: set-index-below-table
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: set-true-is-not-justified
    implementation: gnucobol3
    verdict: fail
    reason: SET TO TRUE stores the literal as a VALUE clause does, which ignores JUSTIFIED; GnuCOBOL aligns it at the right.
    stamp: 14e4be73
  - case: set-up-by-on-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: set-fractional-receiver
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: set-alphanumeric-sender
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: set-index-item-to-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: set-integer-to-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: set-integer-to-index-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: set-device-to-on
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-absent-input-runs-use
    implementation: gnucobol3
    verdict: fail
    reason: When SORT cannot open an absent USING file, that file's USE procedure must run; GnuCOBOL does not run it.
    stamp: 14e4be73
  - case: sort-input-already-open
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: sort-sort-in-output-procedure
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SORT-MERGE-ACTIVE (gate-detecting-ec-sort-merge-active: the run ended normally, and must end abnormally)"
    stamp: e3a79d97
  - case: sort-ended-by-resume
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: sort-performed-by-input-procedure
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SORT-MERGE-ACTIVE (gate-detecting-ec-sort-merge-active: the run ended normally, and must end abnormally)"
    stamp: e3a79d97
  - case: sort-performed-by-output-procedure
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SORT-MERGE-ACTIVE (gate-detecting-ec-sort-merge-active: the run ended normally, and must end abnormally)"
    stamp: e3a79d97
  - case: sort-fills-short-national-input
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: sort-fills-short-national-output
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: sort-fills-selected-input
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: sort-fills-selected-output
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: sort-numbers-relative-output
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: sort-keeps-record-sizes
    implementation: gnucobol3
    verdict: fail
    reason: SORT must write each variable-length record with the size that it was read with; from GnuCOBOL records of 3 and 2 characters come back with 4.
    stamp: 14e4be73
  - case: sort-output-already-open
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: sort-indexed-output-descending
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-indexed-output-other-key
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-key-outside-record
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-key-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-key-variable-length
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-key-in-a-table
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-key-beyond-shortest-record
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-in-declaratives
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-alphabet-not-alphanumeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-alphabet-not-national
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-input-record-too-long
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-input-record-too-short
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-output-record-too-short
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-output-minimum-too-long
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-output-is-report-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-input-has-random-access
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-same-sort-area
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-outputs-in-same-area
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-table-national-sequence
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: sort-table-strongly-typed-key
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: sort-table-inner
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ALL"
    refused: true
    stamp: 11ad3cec
  - case: sort-table-inner-without-subscripts
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected ALL"
    refused: true
    stamp: 770f1165
  - case: sort-table-last-subscript-not-all
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected ALL"
    refused: true
    stamp: 770f1165
  - case: sort-table-key-outside
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-table-key-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-table-key-in-inner-table
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: sort-table-key-is-incompatible
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: sort-sort-in-input-procedure
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-SORT-MERGE-ACTIVE (gate-detecting-ec-sort-merge-active: the run ended normally, and must end abnormally)"
    stamp: e3a79d97
  - case: start-sequential-file-needs-an-end
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: START not allowed on SEQUENTIAL files"
    refused: true
    stamp: 556a5764
  - case: start-item-longer-than-key
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: start-ignores-locks
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: start-with-length-backwards
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: start-national-length
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: start-bad-length
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: start-sequential-ends
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: START not allowed on SEQUENTIAL files"
    refused: true
    stamp: 5f810593
  - case: start-sequential-empty
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: START not allowed on SEQUENTIAL files"
    refused: true
    stamp: 5f810593
  - case: start-key-with-subscript
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: stop-statement-after-stop
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: stop-fractional-status-item
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: stop-fractional-status-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: string-national
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: string-empty-delimiter-means-size
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: string-pointer-is-tested-before-a-move
    implementation: gnucobol3
    verdict: fail
    reason: STRING tests its pointer only before it moves a character; GnuCOBOL reports an overflow when there is none to move.
    stamp: 14e4be73
  - case: string-overflow-raises-exception
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: string-numeric-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: string-mixed-classes
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: string-boolean-literal
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: string-all-literal-sender
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: string-all-literal-delimiter
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: string-modified-receiver
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: string-edited-receiver
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: string-justified-receiver
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: string-strongly-typed-receiver
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: string-pointer-too-small
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: string-fractional-sender
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: string-scaled-delimiter
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: string-sending-and-receiving-lengths
    implementation: gnucobol3
    verdict: fail
    reason: A STRING receiver that holds its own DEPENDING item has its maximum length; GnuCOBOL uses its current length and overflows.
    stamp: 14e4be73
  - case: call-nested-in-a-function
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-nested-refuses-a-deeper-program
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-nested-refuses-an-outermost-program
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-prototype-needs-a-specifier
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: redefinition of 'SUB'"
    refused: true
    stamp: d0e98c9f
  - case: call-by-reference-to-a-value-parameter
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-by-content-to-a-value-parameter
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-by-value-to-a-reference-parameter
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-by-value-alphanumeric-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-omitted-needs-optional
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-nested-manner-does-not-carry-on
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: call-nested-uses-the-description
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected +"
    refused: true
    stamp: 7a7a2d1b
  - case: call-boolean-expression-by-content
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 86dfadcb
  - case: call-value-is-assumed
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: call-omitted-parameter-is-referenced
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: call-numeric-identifier-names-no-program
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-numeric-literal-names-no-program
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-by-reference-refuses-a-function
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-literal-argument-needs-a-prototype
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-by-value-needs-a-prototype
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-omitted-needs-a-prototype
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-overflow-with-nested
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-by-reference-is-a-receiving-use
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-returning-is-a-receiving-use
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: e84739fc
  - case: call-bit-argument-with-variable-subscript
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-bit-argument-off-a-byte
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-bit-returning-item-with-variable-subscript
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: call-bit-returning-item-off-a-byte
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: call-returning-refuses-a-function
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: e84739fc
  - case: call-restricted-pointer-as-another-prototype
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: syntax error, unexpected Identifier, expecting program name"
    refused: true
    stamp: c34522ed
  - case: call-bit-argument-of-variable-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: length of 'B' out of bounds: 4"
    refused: true
    stamp: 7dc59dfa
  - case: call-pointer-by-reference-needs-a-prototype
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-strong-group-by-reference-needs-a-prototype
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: call-bit-returning-item-of-variable-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: call-identifies-operands-first
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RETURNING phrase of a CALL statement (gate-program-returning: the program crashed with status 139)"
    stamp: 1a780e85
  - case: call-not-made-after-a-bad-subscript
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: call-by-national-name
    implementation: gnucobol3
    verdict: fail
    reason: "the run ended abnormally: libcob: error: module '' not found"
    stamp: d4056464
  - case: call-by-prototype-name
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: redefinition of 'SUB'"
    refused: true
    stamp: 64f684a2
  - case: call-name-as-prototype
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected +"
    refused: true
    stamp: 7a7a2d1b
  - case: call-missing-program-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: call-phrase-comes-before-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: call-propagated-condition-skips-the-phrase
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: call-length-mismatch-is-raised
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: call-active-program-is-refused
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: call-null-pointer
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-PROGRAM-PTR-NULL (gate-detecting-ec-program-ptr-null: the program crashed with status 139)"
    stamp: c18a9473
  - case: subtract-composite-simple
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: subtract-composite-giving
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: subtract-composite-corresponding
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: subtract-corresponding-national-groups
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: subtract-corresponding-standard-decimal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS NEAREST-EVEN (gate-intermediate-nearest-even: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 341d1b3b
  - case: report-terminate-terminate-r-in-a-contained-program-needs-a-global-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: GLOBAL is not allowed with RD"
    refused: true
    stamp: 3d43dac7
  - case: report-terminate-it-goes-on-after-a-line-too-wide
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: report-terminate-an-inactive-report-raises-a-condition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: unlock-releases-all
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: unlock-closed-file
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: unstring-literal-sender
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-numeric-sender
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-numeric-item-delimiter
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-numeric-delimiter-in
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-strongly-typed-sender
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-national-receiver-alone
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-alphanumeric-delimiter-of-national
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-edited-receiver
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-computational-receiver
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-scaled-receiver
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-strongly-typed-receiver
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-scaled-tally
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-pointer-too-small
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-delimiter-in-needs-delimited
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-count-in-needs-delimited
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-receiver-has-maximum-length
    implementation: gnucobol3
    verdict: fail
    reason: An UNSTRING receiver that holds its own DEPENDING item has its maximum length; GnuCOBOL fills only its current length.
    stamp: 14e4be73
  - case: unstring-a-constant
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: unstring-empty-delimiter-is-ignored
    implementation: gnucobol3
    verdict: fail
    reason: UNSTRING must ignore a zero-length delimiter and split at the others; GnuCOBOL fills the receivers with spaces.
    stamp: 14e4be73
  - case: unstring-only-empty-delimiters
    implementation: gnucobol3
    verdict: fail
    reason: When every delimiter has zero length, UNSTRING must split by the sizes of the receivers; GnuCOBOL fills them with spaces.
    stamp: 14e4be73
  - case: unstring-national-figurative-delimiter
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: unstring-national-positions
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: unstring-overflow-raises-exception
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: unstring-overflow-phrase-before-declarative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: report-use-it-runs-after-adding-and-before-printing
    implementation: gnucobol3
    verdict: fail
    reason: the report OUT differs
    stamp: 3d8716ff
  - case: report-use-it-names-a-report-group
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-use-it-holds-no-generate
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-use-it-alters-no-control
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: report-use-a-report-statement-in-its-range-raises-a-condition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: use-open-mode-twice
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: use-ec-for-exception-condition
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 0d39d45a
  - case: use-needed-while-active
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: use-first-of-two-that-fit
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 0d39d45a
  - case: use-open-mode-before-level-3-with-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: use-level-3-with-file-before-level-2-with-file
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 0d39d45a
  - case: use-level-2-with-file-before-level-3
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 0d39d45a
  - case: use-level-3-before-level-2
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 0d39d45a
  - case: use-level-2-before-all
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 0d39d45a
  - case: use-ec-all-takes-a-status
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 0d39d45a
  - case: use-file-twice
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: use-file-with-another-family
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 0d39d45a
  - case: use-name-and-file-twice
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 0d39d45a
  - case: use-own-before-global
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: use-nearest-global
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: validate-exception-for-each-stage
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-exception-follows-distribution
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-exception-is-not-fatal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-exception-needs-checking
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-later-condition-exists-too
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-fatal-condition-ends-the-statement
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-bad-content-is-not-incompatible
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: validate-bad-subscript-is-incompatible
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: validate-needs-an-operand
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-reference-modified
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-function
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-local-and-linkage-items
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-index-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-pointer
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-object-reference
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-holds-its-own-status
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-renaming
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-any-length
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-table-element-needs-subscript
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-national-group-by-its-items
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-bit-group-and-its-items
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-passes-over-index-and-pointer
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-operands-one-after-another
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-resume-goes-to-next-operand
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-format-before-distribution
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-distribution-before-checks
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-statuses-come-last
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-first-failed-stage-counts
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-indicators-start-valid
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-goes-on-after-a-failure
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-several-invalid-clauses
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-group-fails-with-its-parts
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-group-fails-alone
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-statuses-in-order-of-entries
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-one-occurrence
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-occurrences-independently
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-count-is-taken-once
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-short-record-has-spaces
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-default-from-earlier-item
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: validate-each-redefinition
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: validate-clauses-come-with-a-type
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: validate-clauses-beside-a-type
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: validate-global-item-in-contained-program
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: write-advancing-relative-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: write-sender-cannot-be-moved
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: write-file-from-index
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: write-file-from-number
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 610874a8
  - case: write-bit-item-with-variable-position
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: length of 'BITS' out of bounds: 24"
    refused: true
    stamp: 596f20a8
  - case: write-bit-item-off-byte
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused the legal twin: length of 'BITS' out of bounds: 24"
    refused: true
    stamp: 596f20a8
  - case: write-boolean-function-with-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function BOOLEAN-OF-INTEGER (gate-function-boolean-of-integer: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 91a46f52
  - case: write-integer-function
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: write-mnemonic-with-linage
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: write-lines-not-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: write-page-with-end-of-page
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: write-end-of-page-without-linage
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: write-record-of-local-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: write-lock-before-end-of-page
    implementation: gnucobol3
    verdict: fail
    reason: "lacks RETRY or a lock phrase before END-OF-PAGE (gate-write-lock-before-end-of-page: refused a conforming program: LOCK clause invalid here)"
    stamp: faaec470
  - case: write-lock-after-end-of-page
    implementation: gnucobol3
    verdict: fail
    reason: "lacks RETRY or a lock phrase before END-OF-PAGE (gate-write-lock-before-end-of-page: refused a conforming program: LOCK clause invalid here)"
    stamp: faaec470
  - case: write-user-defined-integer-function-with-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: write-user-defined-integer-function
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: write-file-takes-size-of-sender
    implementation: gnucobol3
    verdict: crash
    reason: "the compiler crashed: error: 'f_1' undeclared (first use in this function); did you mean 'l_1'?"
    stamp: 8d9f56cf
  - case: write-locks
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: write-keeps-position
    implementation: gnucobol3
    verdict: fail
    reason: "the run ended abnormally: libcob: error: end of file (status = 10) for file F ('DATA')"
    stamp: 17602cdc
  - case: write-above-varying-range
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: write-relative-key-too-small
    implementation: gnucobol3
    verdict: fail
    reason: A sequential WRITE whose record number does not fit the relative key must be an invalid key with status 24; GnuCOBOL reports no invalid key.
    stamp: 14e4be73
  - case: write-end-of-page-conditions
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-I-O-EOP-OVERFLOW (gate-detecting-ec-i-o-eop-overflow: the output differs)"
    stamp: 2bae0f7b
  - case: write-relative-key-zero
    implementation: gnucobol3
    verdict: fail
    reason: From 2014 a random WRITE with a relative key of zero must give status 34; GnuCOBOL gives an invalid key with status 24.
    stamp: 14e4be73
  - case: cancel-numeric-identifier
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: cancel-numeric-literal
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: cancel-several-by-identifier
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: cancel-by-prototype
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: redefinition of 'SUB'"
    refused: true
    stamp: 64f684a2
  - case: cancel-active-program
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: close-unit-of-relative-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: close-no-rewind-of-indexed-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: close-releases-locks
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: close-releases-file-lock
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: close-active-report
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-REPORT-NOT-TERMINATED (gate-detecting-ec-report-not-terminated: the output differs)"
    stamp: 5a53d80f
  - case: compute-boolean-as-move
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 86dfadcb
  - case: compute-equal-word
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: compute-boolean-rounded
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: compute-boolean-size-error
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: compute-boolean-numeric-receiver
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: delete-file-needs-2023
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: delete-sequential-file
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: delete-invalid-key-under-sequential-access
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: delete-by-relative-key
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: delete-locked-record
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: delete-releases-single-lock
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: delete-keeps-other-locks
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: delete-keeps-position
    implementation: gnucobol3
    verdict: fail
    reason: "the run ended abnormally: libcob: error: end of file (status = 10) for file F ('DATA')"
    stamp: 17602cdc
  - case: function-length-of-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: function-length-physical
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: function-byte-length-of-variable-group
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: function-byte-length-physical
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: function-byte-length-of-dynamic-length
    implementation: gnucobol3
    verdict: fail
    reason: "lacks DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: d7ddcb12
  - case: function-length-of-nested-variable-items
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: function-all-subscript-dynamic
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: function-variable-group-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: function-variable-type-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: function-boolean-type
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 86dfadcb
  - case: function-national-type
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function NATIONAL-OF (gate-function-national-of: refused a conforming program: syntax error, unexpected FUNCTION NATIONAL-OF)"
    stamp: 6795c632
  - case: function-boolean-of-integer-argument-count
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function BOOLEAN-OF-INTEGER (gate-function-boolean-of-integer: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 24fd2095
  - case: function-boolean-of-integer-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function BOOLEAN-OF-INTEGER (gate-function-boolean-of-integer: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 24fd2095
  - case: function-boolean-of-integer-length-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function BOOLEAN-OF-INTEGER (gate-function-boolean-of-integer: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 24fd2095
  - case: function-boolean-of-integer-negative
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function BOOLEAN-OF-INTEGER (gate-function-boolean-of-integer: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 24fd2095
  - case: function-boolean-of-integer-negative-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function BOOLEAN-OF-INTEGER (gate-function-boolean-of-integer: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 24fd2095
  - case: function-boolean-of-integer-length-zero
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function BOOLEAN-OF-INTEGER (gate-function-boolean-of-integer: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 24fd2095
  - case: function-boolean-of-integer-length-zero-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function BOOLEAN-OF-INTEGER (gate-function-boolean-of-integer: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 24fd2095
  - case: function-boolean-of-integer-fills
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function BOOLEAN-OF-INTEGER (gate-function-boolean-of-integer: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 24fd2095
  - case: function-boolean-of-integer-truncates
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function BOOLEAN-OF-INTEGER (gate-function-boolean-of-integer: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 24fd2095
  - case: function-byte-length-based-without-storage
    implementation: gnucobol3
    verdict: crash
    reason: the program crashed with status 139
    stamp: 5eeec8ce
  - case: function-byte-length-type
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'N' is not defined"
    refused: true
    stamp: b2e037a3
  - case: function-char-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-char-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-char-zero-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, CHAR of zero must raise EC-ARGUMENT-FUNCTION; GnuCOBOL goes on without raising it.
    stamp: d0c4fe35
  - case: function-char-beyond-the-sequence
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-char-program-sequence
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-char-shared-position
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-char-national-argument-count
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function CHAR-NATIONAL (gate-function-char-national: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: cf111fe5
  - case: function-char-national-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function CHAR-NATIONAL (gate-function-char-national: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: cf111fe5
  - case: function-char-national-zero
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function CHAR-NATIONAL (gate-function-char-national: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: cf111fe5
  - case: function-char-national-zero-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function CHAR-NATIONAL (gate-function-char-national: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: cf111fe5
  - case: function-char-national-beyond-the-sequence
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function CHAR-NATIONAL (gate-function-char-national: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: cf111fe5
  - case: function-char-national-program-sequence
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function CHAR-NATIONAL (gate-function-char-national: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: cf111fe5
  - case: function-char-national-shared-position
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function CHAR-NATIONAL (gate-function-char-national: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: cf111fe5
  - case: function-date-of-integer-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-date-of-integer-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-date-of-integer-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-date-to-yyyymmdd-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-date-to-yyyymmdd-window-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-date-to-yyyymmdd-year-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-date-to-yyyymmdd-too-large
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-date-to-yyyymmdd-too-large-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after DATE-TO-YYYYMMDD with more than 6 digits in its first argument and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-date-to-yyyymmdd-negative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-date-to-yyyymmdd-present-year-too-early
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-date-to-yyyymmdd-present-year-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-date-to-yyyymmdd-window-too-early
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-date-to-yyyymmdd-window-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-day-of-integer-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-day-of-integer-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-day-of-integer-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-boolean-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a boolean operator (gate-boolean-operators: refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator)"
    stamp: 86dfadcb
  - case: function-national-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a national-edited item (gate-national-edited-picture: refused a conforming program: invalid MOVE statement)"
    stamp: 7b0ebdce
  - case: function-incorrect-value
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-other-exception-comes-first
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-all-subscript
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the subscript ALL (gate-all-subscript: refused a conforming program: syntax error, unexpected ALL)"
    stamp: f428fd14
  - case: function-all-subscript-order
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the subscript ALL (gate-all-subscript: refused a conforming program: syntax error, unexpected ALL)"
    stamp: f428fd14
  - case: function-all-subscript-one-dimension
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the subscript ALL (gate-all-subscript: refused a conforming program: syntax error, unexpected ALL)"
    stamp: f428fd14
  - case: function-all-subscript-depending-on
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the subscript ALL (gate-all-subscript: refused a conforming program: syntax error, unexpected ALL)"
    stamp: f428fd14
  - case: function-all-subscript-reference-modified
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the subscript ALL (gate-all-subscript: refused a conforming program: syntax error, unexpected ALL)"
    stamp: f428fd14
  - case: function-all-subscript-single-argument
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the subscript ALL (gate-all-subscript: refused a conforming program: syntax error, unexpected ALL)"
    stamp: f428fd14
  - case: function-bit-group-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: function-national-group-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: intrinsic-function-trim-as-a-name
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-national-number-is-no-national-argument
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function DISPLAY-OF (gate-function-display-of: refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF)"
    stamp: 4977d1ca
  - case: function-day-to-yyyyddd-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-day-to-yyyyddd-window-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-day-to-yyyyddd-year-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-day-to-yyyyddd-too-large
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-day-to-yyyyddd-too-large-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after DAY-TO-YYYYDDD with more than 5 digits in its first argument and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-day-to-yyyyddd-negative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-day-to-yyyyddd-present-year-too-early
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-day-to-yyyyddd-present-year-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-day-to-yyyyddd-window-too-early
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-day-to-yyyyddd-window-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-display-of-argument-count
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function DISPLAY-OF (gate-function-display-of: refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF)"
    stamp: 31018df9
  - case: function-display-of-needs-national
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function DISPLAY-OF (gate-function-display-of: refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF)"
    stamp: 31018df9
  - case: function-display-of-national-substitute
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function DISPLAY-OF (gate-function-display-of: refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF)"
    stamp: 31018df9
  - case: function-display-of-converts
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function DISPLAY-OF (gate-function-display-of: refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF)"
    stamp: 31018df9
  - case: function-display-of-substitution
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function DISPLAY-OF (gate-function-display-of: refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF)"
    stamp: 31018df9
  - case: function-exception-file-no-file
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: function-exception-file-after-raise
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: function-exception-file-after-goback-raising
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: function-exception-file-n-argument-count
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function EXCEPTION-FILE-N (gate-function-exception-file-n: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: a77b71a9
  - case: function-exception-file-n-no-file
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function EXCEPTION-FILE-N (gate-function-exception-file-n: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: a77b71a9
  - case: function-exception-file-n-status-and-name
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function EXCEPTION-FILE-N (gate-function-exception-file-n: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: a77b71a9
  - case: function-exception-file-n-after-raise
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function EXCEPTION-FILE-N (gate-function-exception-file-n: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: a77b71a9
  - case: function-exception-file-n-after-goback-raising
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function EXCEPTION-FILE-N (gate-function-exception-file-n: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: a77b71a9
  - case: function-exception-location-not-asked-for
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: function-exception-location-no-exception
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: function-exception-location-n-argument-count
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function EXCEPTION-LOCATION-N (gate-function-exception-location-n: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 2ea57749
  - case: function-exception-location-n-not-asked-for
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function EXCEPTION-LOCATION-N (gate-function-exception-location-n: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 2ea57749
  - case: function-exception-location-n-no-exception
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function EXCEPTION-LOCATION-N (gate-function-exception-location-n: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 2ea57749
  - case: function-exception-location-n-paragraph-of-section
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function EXCEPTION-LOCATION-N (gate-function-exception-location-n: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 2ea57749
  - case: function-exception-location-n-paragraph
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function EXCEPTION-LOCATION-N (gate-function-exception-location-n: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 2ea57749
  - case: function-exception-location-n-section
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function EXCEPTION-LOCATION-N (gate-function-exception-location-n: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 2ea57749
  - case: function-exception-location-n-no-procedure
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function EXCEPTION-LOCATION-N (gate-function-exception-location-n: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 2ea57749
  - case: function-exception-statement-not-asked-for
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: function-exception-statement-go-to
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-exception-status-capitals
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: function-equals-equivalent-expression
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: date-conversion-integer-date-past-the-last
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-factorial-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-factorial-negative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-highest-algebraic-type-follows-arguments
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-highest-algebraic-numeric
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-integer-argument-not-rounded
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-integer-of-boolean-argument-count
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function INTEGER-OF-BOOLEAN (gate-function-integer-of-boolean: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 09b6c2ae
  - case: function-integer-of-boolean-needs-a-boolean
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function INTEGER-OF-BOOLEAN (gate-function-integer-of-boolean: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 09b6c2ae
  - case: function-integer-of-boolean-any-usage
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function INTEGER-OF-BOOLEAN (gate-function-integer-of-boolean: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 09b6c2ae
  - case: function-integer-of-boolean-unsigned
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function INTEGER-OF-BOOLEAN (gate-function-integer-of-boolean: the run ended abnormally: libcob: error: attempt to use non-implemented function)"
    stamp: 09b6c2ae
  - case: function-integer-of-date-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-integer-of-date-year-too-early
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-integer-of-date-year-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-integer-of-date-month-13
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-integer-of-date-month-0
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-integer-of-date-day-not-in-month
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-integer-of-date-day-0
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-integer-of-day-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-integer-of-day-year-too-early
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-integer-of-day-year-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-integer-of-day-day-not-in-year
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-integer-of-day-day-0
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-length-boolean
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: a non-numeric literal is expected here"
    refused: true
    stamp: a7fdcb08
  - case: function-length-national
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-length-reference-modified
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-length-groups-with-usage
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: function-length-elementary-types
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-length-variable-type
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'N' is not defined"
    refused: true
    stamp: b2e037a3
  - case: function-length-based
    implementation: gnucobol3
    verdict: crash
    reason: the program crashed with status 139
    stamp: 5eeec8ce
  - case: function-locale-compare-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-locale-compare-second-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-locale-compare-mixed-classes
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-locale-compare-undefined-locale
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-locale-compare-missing-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-locale-compare-order-of-the-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a locale (gate-locale-alphabet: refused a conforming program: syntax error, unexpected ., expecting Identifier)"
    stamp: 0712e55a
  - case: function-locale-date-undefined-locale
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-locale-date-missing-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-locale-date-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-locale-date-wrong-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-locale-date-current-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: function-locale-date-invalid
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-locale-time-undefined-locale
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-locale-time-missing-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-locale-time-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-locale-time-wrong-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-locale-time-current-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: function-locale-time-minute-60
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-locale-time-hour-25
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-locale-time-leap-seconds
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-log-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-log-negative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-log10-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-log10-negative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-lower-case-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-lower-case-zero-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-lower-case-zero-length-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after LOWER-CASE of a zero-length item and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-lower-case-national
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function DISPLAY-OF (gate-function-display-of: refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF)"
    stamp: 4977d1ca
  - case: function-lower-case-in-named-locale
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the LOCALE keyword of LOWER-CASE and UPPER-CASE (gate-case-function-locale: refused a conforming program: syntax error, unexpected LOCALE, expecting ))"
    stamp: 2a4b37d1
  - case: function-lower-case-undefined-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the LOCALE keyword of LOWER-CASE and UPPER-CASE (gate-case-function-locale: refused a conforming program: syntax error, unexpected LOCALE, expecting ))"
    stamp: 4955304c
  - case: function-lowest-algebraic-type-follows-arguments
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-lowest-algebraic-numeric
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-max-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-max-mixed-classes
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-max-national-and-alphanumeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-max-type-follows-arguments
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-max-national
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-max-strongly-typed
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-max-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-mean-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-median-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-midrange-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-min-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-min-mixed-classes
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-min-national-and-alphanumeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-min-type-follows-arguments
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-min-national
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-min-strongly-typed
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-min-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-mod-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-mod-second-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-mod-by-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-national-of-argument-count
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function NATIONAL-OF (gate-function-national-of: refused a conforming program: syntax error, unexpected FUNCTION NATIONAL-OF)"
    stamp: b44c8b5a
  - case: function-national-of-needs-alphanumeric
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function NATIONAL-OF (gate-function-national-of: refused a conforming program: syntax error, unexpected FUNCTION NATIONAL-OF)"
    stamp: b44c8b5a
  - case: function-national-of-alphanumeric-substitute
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function NATIONAL-OF (gate-function-national-of: refused a conforming program: syntax error, unexpected FUNCTION NATIONAL-OF)"
    stamp: b44c8b5a
  - case: function-national-of-converts
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function NATIONAL-OF (gate-function-national-of: refused a conforming program: syntax error, unexpected FUNCTION NATIONAL-OF)"
    stamp: b44c8b5a
  - case: function-national-of-substitution
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the function NATIONAL-OF (gate-function-national-of: refused a conforming program: syntax error, unexpected FUNCTION NATIONAL-OF)"
    stamp: b44c8b5a
  - case: function-numval-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-numval-two-signs
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-blank
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-grouping
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-32-digits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-32-digits-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after NUMVAL of 32 digits and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-numval-space-among-digits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-c-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-numval-c-edited
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-numval-c-currency-of-another-class
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-numval-c-blank-currency
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-c-digit-in-currency
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-c-cr-in-currency
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-c-anycase
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'ANYCASE' is a reserved word, but isn't supported"
    refused: true
    stamp: 081617c4
  - case: function-numval-c-case-matters
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-c-several-currencies
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the PICTURE SYMBOL phrase (gate-currency-string: the output differs)"
    stamp: 523092a9
  - case: function-numval-c-national
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-numval-c-sign-after-currency
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-c-undefined-locale
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the LOCALE keyword of NUMVAL-C and TEST-NUMVAL-C (gate-numval-c-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 11300d01
  - case: function-numval-c-missing-locale
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the LOCALE keyword of NUMVAL-C and TEST-NUMVAL-C (gate-numval-c-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 11300d01
  - case: function-numval-c-missing-locale-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the LOCALE keyword of NUMVAL-C and TEST-NUMVAL-C (gate-numval-c-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 11300d01
  - case: function-numval-c-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: function-numval-c-locale-needs-a-digit
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-c-32-digits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-c-32-digits-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after NUMVAL-C of 32 digits and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-numval-f-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-numval-f-unsigned-exponent
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-f-long-exponent
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-f-32-digits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-f-32-digits-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after NUMVAL-F of 32 digits and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-numval-f-space-in-significand
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-numval-f-space-in-significand-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after NUMVAL-F with a space among the digits before the exponent and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-numval-f-exponent-of-five-digits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-ord-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-ord-two-characters
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-ord-two-characters-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after ORD of two characters and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-ord-program-sequence
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-ord-shared-position
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-ord-national
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-ord-max-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-ord-max-mixed-classes
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-ord-max-national-and-alphanumeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-ord-max-strongly-typed
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-ord-max-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-ord-min-boolean
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-ord-min-mixed-classes
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-ord-min-national-and-alphanumeric
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-ord-min-strongly-typed
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-ord-min-pointer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-abs-type-follows-arguments
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-present-value-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-present-value-amount-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-present-value-rate-minus-one
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-present-value-rate-minus-one-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after PRESENT-VALUE with a rate of -1 and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-random-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-random-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-random-negative-seed
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-range-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-range-type-follows-arguments
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-rem-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-rem-second-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-rem-by-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-reverse-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-reverse-zero-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-reverse-zero-length-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after REVERSE of a zero-length item and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-reverse-national
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function DISPLAY-OF (gate-function-display-of: refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF)"
    stamp: 4977d1ca
  - case: function-sqrt-negative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-sqrt-argument-not-rounded
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-acos-above-one
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-acos-below-minus-one
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-standard-deviation-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-sum-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-sum-type-follows-arguments
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-test-date-yyyymmdd-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-test-day-yyyyddd-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-test-numval-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-test-numval-valid
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-test-numval-32nd-digit
    implementation: gnucobol3
    verdict: fail
    reason: TEST-NUMVAL returns 0 for a string of 33 digits, where under native arithmetic it must return the position of the 32nd.
    stamp: 14e4be73
  - case: function-test-numval-c-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-test-numval-c-valid
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-test-numval-c-first-fault
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-test-numval-c-32nd-digit
    implementation: gnucobol3
    verdict: fail
    reason: TEST-NUMVAL-C returns 0 for a string of 33 digits, where under native arithmetic it must return the position of the 32nd.
    stamp: 14e4be73
  - case: function-test-numval-c-incomplete
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-test-numval-c-currency-of-another-class
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-test-numval-c-undefined-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the LOCALE keyword of NUMVAL-C and TEST-NUMVAL-C (gate-numval-c-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 8eaa0cdd
  - case: function-test-numval-c-missing-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-test-numval-c-missing-locale-unhandled
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the LOCALE keyword of NUMVAL-C and TEST-NUMVAL-C (gate-numval-c-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 8eaa0cdd
  - case: function-test-numval-c-anycase
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'ANYCASE' is a reserved word, but isn't supported"
    refused: true
    stamp: 081617c4
  - case: function-test-numval-c-edited-argument
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-test-numval-c-digit-in-currency-string
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-test-numval-c-digit-in-currency-string-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after TEST-NUMVAL-C with a digit in the currency string and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-test-numval-f-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-test-numval-f-first-fault
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: function-test-numval-f-32nd-digit
    implementation: gnucobol3
    verdict: fail
    reason: TEST-NUMVAL-F returns 0 for a string of 33 digits, where under native arithmetic it must return the position of the 32nd.
    stamp: 14e4be73
  - case: function-upper-case-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-upper-case-zero-length
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-upper-case-zero-length-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after UPPER-CASE of a zero-length item and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-upper-case-national
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function DISPLAY-OF (gate-function-display-of: refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF)"
    stamp: 4977d1ca
  - case: function-upper-case-in-named-locale
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the LOCALE keyword of LOWER-CASE and UPPER-CASE (gate-case-function-locale: refused a conforming program: syntax error, unexpected LOCALE, expecting ))"
    stamp: 2a4b37d1
  - case: function-upper-case-undefined-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the LOCALE keyword of LOWER-CASE and UPPER-CASE (gate-case-function-locale: refused a conforming program: syntax error, unexpected LOCALE, expecting ))"
    stamp: 4955304c
  - case: function-variance-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-annuity-needs-a-number
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-annuity-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-annuity-negative-rate
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-annuity-negative-periods
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-year-to-yyyy-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-year-to-yyyy-window-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-year-to-yyyy-year-needs-an-integer
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-year-to-yyyy-too-large
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-year-to-yyyy-negative
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-year-to-yyyy-present-year-too-early
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-year-to-yyyy-present-year-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-year-to-yyyy-window-too-early
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-year-to-yyyy-window-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-asin-above-one
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-asin-below-minus-one
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-combined-datetime-date-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-combined-datetime-negative-time
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-combined-datetime-negative-time-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after COMBINED-DATETIME of a negative time and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: date-time-format-leap-second
    implementation: gnucobol3
    verdict: fail
    reason: Under LEAP-SECOND ON the seconds of a time may be 60; TEST-FORMATTED-DATETIME in GnuCOBOL rejects them.
    stamp: 14e4be73
  - case: date-time-format-numeric-time-at-midnight
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: date-time-format-numeric-time-at-midnight-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, a time of 86400 seconds without leap seconds must raise EC-ARGUMENT-FUNCTION; GnuCOBOL goes on without raising it.
    stamp: d0c4fe35
  - case: date-time-format-numeric-time-past-leap-second
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-formatted-current-date-national
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: FUNCTION 'FORMATTED-CURRENT-DATE' has invalid date/time format"
    refused: true
    stamp: 146342b7
  - case: function-formatted-date-national
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: FUNCTION 'FORMATTED-DATE' has invalid date/time format"
    refused: true
    stamp: a9682774
  - case: function-formatted-date-date-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-formatted-datetime-national
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: FUNCTION 'FORMATTED-DATETIME' has invalid date/time format"
    refused: true
    stamp: 3798b777
  - case: function-formatted-datetime-time-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-formatted-datetime-offset-of-a-day
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-formatted-datetime-offset-for-local-time
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-formatted-datetime-date-zero
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-formatted-time-national
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: FUNCTION 'FORMATTED-TIME' has invalid date/time format"
    refused: true
    stamp: e28fed99
  - case: function-formatted-time-time-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-formatted-time-time-too-late-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after FORMATTED-TIME of 86400 seconds and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-formatted-time-offset-of-a-day
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-formatted-time-offset-for-local-time
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-integer-of-formatted-date-data-of-another-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: said nothing that diagnoses the violation
    stamp: fa559e40
  - case: function-integer-of-formatted-date-no-such-date
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-integer-of-formatted-date-no-such-time
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-locale-time-from-seconds-missing-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-locale-time-from-seconds-missing-locale-unhandled
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: function-locale-time-from-seconds-time-too-late
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-locale-time-from-seconds-time-too-late-unhandled
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, the run goes on after LOCALE-TIME-FROM-SECONDS of 86400 seconds and EXCEPTION-STATUS does not show EC-ARGUMENT-FUNCTION, which that argument must raise.
    stamp: d0c4fe35
  - case: function-seconds-from-formatted-time-data-of-another-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: said nothing that diagnoses the violation
    stamp: fa559e40
  - case: function-seconds-from-formatted-time-no-such-time
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-seconds-from-formatted-time-no-such-date
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: function-test-formatted-datetime-data-of-another-class
    implementation: gnucobol3
    verdict: inconclusive
    reason: said nothing that diagnoses the violation
    stamp: fa559e40
  - case: function-trim-needs-characters
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: function-trim-national
    implementation: gnucobol3
    verdict: fail
    reason: TRIM of a national item has neither the value nor the byte length of its national characters without the outer spaces, which it must return.
    stamp: 14e4be73
  - case: new-makes-an-object-of-the-invoked-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: factoryobject-gives-the-factory-of-the-class
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: base-implements-its-interfaces
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: new-can-be-overridden
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: processor-dependent-standard-binary-arithmetic
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-standard-decimal-arithmetic
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-default-rounded
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the rounding mode NEAREST-EVEN (gate-rounded-nearest-even: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 3b8d45df
  - case: processor-dependent-intermediate-rounding
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without INTERMEDIATE ROUNDING IS NEAREST-EVEN (gate-intermediate-nearest-even: refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION)"
    stamp: 341d1b3b
  - case: processor-dependent-float-binary-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: processor-dependent-float-decimal-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: b199c2fb
  - case: processor-dependent-rounded-mode
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the rounding mode NEAREST-EVEN (gate-rounded-nearest-even: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: 3b8d45df
  - case: processor-dependent-float-binary-usages
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: processor-dependent-float-decimal-usages
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-float-binary-byte-order
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: processor-dependent-float-decimal-byte-order
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: processor-dependent-float-decimal-encoding
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: b199c2fb
  - case: processor-dependent-binary
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-binary-long
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-float
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-packed-decimal
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-no-advancing
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-code-set
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-close-unit
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-close-for-removal
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-close-no-rewind
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-delete
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-open-i-o
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-open-no-rewind
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-open-extend
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-rewrite
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-use-i-o
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-write-advancing
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-national-literal
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-national-display
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-read-previous
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-start-less
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-split-key
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-sequence-of-one-key
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-zero-length-description
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-stop-with-error
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: processor-dependent-long-exponent-in-picture
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: processor-dependent-long-significand-in-literal
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: d4a28e2a
  - case: processor-dependent-split-alternate-key
    implementation: gnucobol3
    verdict: inconclusive
    reason: the profile does not say how to ask for processor-dependent elements to be flagged
    stamp: d4c6e794
  - case: removed-all-literal-compared
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: archaic-figurative-to-number
    implementation: gnucobol3
    verdict: fail
    reason: did not flag the element
    stamp: 82e68f15
  - case: d-13-only-refuses-a-subclass-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: d-13-only-takes-its-own-class-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: dr-14-write-record-name
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'IS-A' is not defined"
    refused: true
    stamp: b3d20210
  - case: dr-14-rewrite-record-name
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'IS-A' is not defined"
    refused: true
    stamp: b3d20210
  - case: dr-14-write-file
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'IS-A' is not defined"
    refused: true
    stamp: b3d20210
  - case: dr-14-rewrite-file
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'IS-A' is not defined"
    refused: true
    stamp: b3d20210
  - case: dr-14-no-conversion
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'IS-A' is not defined"
    refused: true
    stamp: b3d20210
  - case: dr-18-address-suits-restricted-pointer
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: illegal combination of TYPE TO with other clauses"
    refused: true
    stamp: 4f44b22b
  - case: dr-18-address-is-restricted
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: dr-18-inner-group-needs-own-type
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: dr-36-giving-selection-decides-filling
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the GROUP-USAGE clause (gate-group-usage-clause: refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported)"
    stamp: 042e05d0
  - case: dr-36-types-in-every-section
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: illegal combination of TYPE TO with other clauses"
    refused: true
    stamp: 4f44b22b
  - case: dr-36-type-is-no-record-of-its-file
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: size of record 'T' (9) larger than maximum of file 'F' (2)"
    refused: true
    stamp: 8c9fe0ae
  - case: dr-36-sort-file-needs-a-record
    implementation: gnucobol3
    verdict: fail
    reason: accepted the violation, and gave no warning of it
    stamp: 5a579b91
  - case: dr-39-instance-type-serves-its-methods
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: dr-39-factory-type-describes-a-parameter
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: dr-39-factory-type-is-hidden-from-the-instance
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: unstring-empty-sender-takes-no-branch
    implementation: gnucobol3
    verdict: fail
    reason: Under DR-42 an UNSTRING of a zero-length item runs neither phrase; GnuCOBOL runs NOT ON OVERFLOW.
    stamp: 14e4be73
  - case: unstring-empty-sender-with-pointer-takes-no-branch
    implementation: gnucobol3
    verdict: fail
    reason: the output differs
    stamp: 14e4be73
  - case: unstring-empty-sender-raises-nothing
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: inspect-empty-item-succeeds
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: report-sum-rounded-needs-column
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without ROUNDED in the report section (gate-report-rounded: the report OUT differs)"
    stamp: 36a18e8f
  - case: report-sum-a-size-error-is-raised-by-the-addition
    implementation: gnucobol3
    verdict: fail
    reason: "lacks detecting EC-REPORT-SUM-SIZE (gate-detecting-ec-report-sum-size: the run ended normally, and must end abnormally)"
    stamp: ae63011c
  - case: report-sum-rounded-rounds-the-sum
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without ROUNDED in the report section (gate-report-rounded: the report OUT differs)"
    stamp: 36a18e8f
  - case: dr-48-exit-raising-a-factory
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: dr-48-own-header-allows-a-factory
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: dr-48-own-header-allows-an-interface
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: dr-48-instance-self-into-an-active-factory
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: gate-range-alphabet
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected IN"
    refused: true
    stamp: b66f6b54
  - case: gate-national-edited-picture
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: invalid MOVE statement"
    refused: true
    stamp: dfdc02ed
  - case: gate-floating-point-edited-picture
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL edits 150 into PIC +9.9E+99 as +0.0000, where a floating-point edited item shows it as +1.5E+02.
    stamp: 14e4be73
  - case: gate-implied-picture
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: PICTURE clause required for 'ITEM'"
    refused: true
    stamp: 4ef643b3
  - case: gate-table-value
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FROM"
    refused: true
    stamp: 96699829
  - case: gate-group-usage-clause
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'GROUP-USAGE' is a reserved word, but isn't supported"
    refused: true
    stamp: 430bfe63
  - case: gate-boolean-operators
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: FLAGS should be COMP-X/COMP-5 for logical operator"
    refused: true
    stamp: 78283329
  - case: gate-constant-record
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected RECORD"
    refused: true
    stamp: c3eec809
  - case: gate-alphabet-class-condition
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier"
    refused: true
    stamp: fcec6f88
  - case: gate-currency-string
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL edits the picture symbol W into the item, where the currency string EUR must take its place.
    stamp: 14e4be73
  - case: gate-locale-alphabet
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ., expecting Identifier"
    refused: true
    stamp: f2577c53
  - case: gate-set-locale
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
    refused: true
    stamp: b1d3a283
  - case: gate-detecting-ec-bound-odo
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL moves a group whose DEPENDING ON item is above the maximum and goes on with checking on, where the reference raises EC-BOUND-ODO.
    stamp: d0c4fe35
  - case: gate-detecting-ec-program-ptr-null
    implementation: gnucobol3
    verdict: crash
    reason: the program crashed with status 139
    stamp: 5eeec8ce
  - case: gate-detecting-ec-function-arg-omitted
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected OMITTED"
    refused: true
    stamp: 1775cdab
  - case: gate-detecting-ec-function-not-found
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL prints nothing, not even the line before the reference to a missing function, where EC-FUNCTION-NOT-FOUND is raised only when that reference is evaluated.
    stamp: 14e4be73
  - case: gate-detecting-ec-range-perform-varying
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, varying an index from an item that holds zero must raise EC-RANGE-PERFORM-VARYING; GnuCOBOL goes on without raising it.
    stamp: d0c4fe35
  - case: gate-detecting-ec-size-address
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, stepping a pointer by a fraction must raise EC-SIZE-ADDRESS; GnuCOBOL goes on without raising it.
    stamp: d0c4fe35
  - case: gate-detecting-ec-size-truncation
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL goes on without EC-SIZE-TRUNCATION after adding 1 to a PIC 9 item that holds 9 with checking on, where a result too large for its receiver raises that condition.
    stamp: d0c4fe35
  - case: gate-detecting-ec-sort-merge-return
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, a RETURN after the at end condition must raise EC-SORT-MERGE-RETURN; GnuCOBOL goes on without raising it.
    stamp: d0c4fe35
  - case: gate-detecting-ec-sort-merge-release
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL runs the SORT to its end after a RELEASE of a record below the minimum size with checking on, where that raises the fatal EC-SORT-MERGE-RELEASE.
    stamp: d0c4fe35
  - case: gate-detecting-ec-sort-merge-sequence
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, a MERGE of a file that is out of order must raise EC-SORT-MERGE-SEQUENCE; GnuCOBOL goes on without raising it.
    stamp: d0c4fe35
  - case: gate-detecting-ec-sort-merge-active
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, a file SORT in the range of an output procedure must raise EC-SORT-MERGE-ACTIVE; GnuCOBOL goes on without raising it.
    stamp: d0c4fe35
  - case: gate-detecting-ec-oo-null
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: gate-detecting-ec-oo-method
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: gate-detecting-ec-oo-universal
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: gate-detecting-ec-oo-conformance
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: gate-detecting-ec-report-file-mode
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, an INITIATE of a report whose file is closed must raise EC-REPORT-FILE-MODE; GnuCOBOL goes on without raising it.
    stamp: d0c4fe35
  - case: gate-detecting-ec-report-sum-size
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL goes on when a sum counter overflows with checking on, where the size error raises EC-REPORT-SUM-SIZE.
    stamp: d0c4fe35
  - case: gate-detecting-ec-report-varying
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: gate-detecting-ec-validate-varying
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: gate-detecting-ec-locale-missing
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: gate-detecting-ec-locale-invalid-ptr
    implementation: gnucobol3
    verdict: fail
    reason: "lacks SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: 22d5d130
  - case: gate-detecting-ec-range-search-no-match
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, a SEARCH that finds nothing must raise EC-RANGE-SEARCH-NO-MATCH; GnuCOBOL leaves the exception status blank.
    stamp: 14e4be73
  - case: gate-detecting-ec-range-search-index
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, a SEARCH that starts beyond its table must raise EC-RANGE-SEARCH-INDEX; GnuCOBOL leaves the exception status blank.
    stamp: 14e4be73
  - case: gate-detecting-ec-range-invalid
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, a THROUGH range that starts above its end must raise EC-RANGE-INVALID; GnuCOBOL leaves the exception status blank.
    stamp: 14e4be73
  - case: gate-detecting-ec-validate-content
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: gate-detecting-ec-validate-format
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: gate-detecting-ec-validate-relation
    implementation: gnucobol3
    verdict: fail
    reason: "lacks the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 61dd7b75
  - case: gate-detecting-ec-i-o-file-sharing
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL runs no USE procedure when a file is opened that another file connector of the program holds with SHARING WITH NO OTHER, where the OPEN must fail and raise EC-I-O-FILE-SHARING.
    stamp: 14e4be73
  - case: gate-detecting-ec-i-o-record-operation
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL runs no USE procedure when a record is read that another file connector of the program has locked, where the READ must fail and raise EC-I-O-RECORD-OPERATION.
    stamp: 14e4be73
  - case: gate-detecting-ec-i-o-eop-overflow
    implementation: gnucobol3
    verdict: fail
    reason: With checking on, a WRITE beyond the page body must raise EC-I-O-EOP-OVERFLOW; GnuCOBOL reports EC-I-O-EOP, which is for the footing area.
    stamp: 14e4be73
  - case: gate-detecting-ec-report-not-terminated
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL sets no exception status when the file of an active report is closed with checking on, where that raises EC-REPORT-NOT-TERMINATED.
    stamp: 14e4be73
  - case: gate-detecting-ec-report-column-overlap
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL sets no exception status when two items are printed in one column with checking on, where that raises EC-REPORT-COLUMN-OVERLAP.
    stamp: 14e4be73
  - case: gate-detecting-ec-report-line-overlap
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL sets no exception status when two lines of a report group fall in one place with checking on, where that raises EC-REPORT-LINE-OVERLAP.
    stamp: 14e4be73
  - case: gate-detecting-ec-report-page-limit
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL sets no exception status when a report group runs past the page limit with checking on, where that raises EC-REPORT-PAGE-LIMIT.
    stamp: 14e4be73
  - case: gate-detecting-ec-report-page-width
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL sets no exception status when a line is wider than the page with checking on, where that raises EC-REPORT-PAGE-WIDTH.
    stamp: 14e4be73
  - case: gate-detecting-ec-bound-overflow
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: gate-detecting-ec-bound-set
    implementation: gnucobol3
    verdict: fail
    reason: "lacks OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: ad602161
  - case: gate-detecting-ec-data-not-finite
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: gate-detecting-ec-data-overflow
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: gate-detecting-ec-function-ptr-null
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: gate-detecting-ec-oo-arg-omitted
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: gate-raise-statement
    implementation: gnucobol3
    verdict: fail
    reason: RAISE must make the named condition the last exception status; in GnuCOBOL EXCEPTION-STATUS does not then return that name.
    stamp: 14e4be73
  - case: gate-use-exception-condition
    implementation: gnucobol3
    verdict: fail
    reason: "With checking on, a declarative for EC-I-O-AT-END must run at the end of a file; GnuCOBOL ends the run with an error instead."
    stamp: f76a5d16
  - case: gate-resume-statement
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USE AFTER EXCEPTION CONDITION (gate-use-exception-condition: the run ended abnormally: libcob: testcase.cob:24: error: end of file (status = 10) for file F ('DATA') on READ)"
    stamp: 76676ac0
  - case: gate-user-exceptions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: gate-raising-phrase
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the RAISE statement (gate-raise-statement: the output differs)"
    stamp: 525a0f36
  - case: gate-ec-validate
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: gate-ec-validate-varying
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: gate-ec-validate-content
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: gate-ec-validate-format
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: gate-ec-validate-relation
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: gate-format-clause
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL"
    refused: true
    stamp: 01b4e46f
  - case: gate-file-without-record
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: RECORD description missing or invalid"
    refused: true
    stamp: 4ed44b94
  - case: gate-rewrite-record-word
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected RECORD"
    refused: true
    stamp: c3eec809
  - case: gate-write-lock-before-end-of-page
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: LOCK clause invalid here"
    refused: true
    stamp: 9c7c8c97
  - case: gate-function-char-national
    implementation: gnucobol3
    verdict: fail
    reason: "CHAR-NATIONAL must return the national character at the given position; GnuCOBOL compiles the call, and ends the run because the function is not implemented."
    stamp: a4b7fa37
  - case: gate-function-display-of
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF"
    refused: true
    stamp: 66dc75c3
  - case: gate-function-national-of
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected FUNCTION NATIONAL-OF"
    refused: true
    stamp: 28f6f378
  - case: gate-function-boolean-of-integer
    implementation: gnucobol3
    verdict: fail
    reason: "BOOLEAN-OF-INTEGER must return the bits of its argument; GnuCOBOL compiles the call, and ends the run because the function is not implemented."
    stamp: a4b7fa37
  - case: gate-function-integer-of-boolean
    implementation: gnucobol3
    verdict: fail
    reason: "INTEGER-OF-BOOLEAN compiles but ends the run as not implemented, where it must return 5 for B\"101\"."
    stamp: a4b7fa37
  - case: gate-all-subscript
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ALL"
    refused: true
    stamp: 11ad3cec
  - case: gate-numval-c-locale
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE"
    refused: true
    stamp: b1d3a283
  - case: gate-function-exception-location-n
    implementation: gnucobol3
    verdict: fail
    reason: "EXCEPTION-LOCATION-N compiles but ends the run as not implemented, where it must return a national space before any exception."
    stamp: a4b7fa37
  - case: gate-function-exception-file-n
    implementation: gnucobol3
    verdict: fail
    reason: "EXCEPTION-FILE-N compiles but ends the run as not implemented, where it must return two national zeros before any exception."
    stamp: a4b7fa37
  - case: gate-case-function-locale
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected LOCALE, expecting )"
    refused: true
    stamp: c12e45cf
  - case: gate-rounded-nearest-even
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier"
    refused: true
    stamp: fcec6f88
  - case: gate-intermediate-nearest-away-from-zero
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION"
    refused: true
    stamp: 9be8bade
  - case: gate-intermediate-nearest-even
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION"
    refused: true
    stamp: 9be8bade
  - case: gate-intermediate-prohibited
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION"
    refused: true
    stamp: 9be8bade
  - case: gate-intermediate-truncation
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting NEAREST-AWAY-FROM-ZERO or NEAREST-EVEN or PROHIBITED or TRUNCATION"
    refused: true
    stamp: 9be8bade
  - case: gate-usage-float-binary-32
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported"
    refused: true
    stamp: 9d1d3e04
  - case: gate-usage-float-binary-64
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported"
    refused: true
    stamp: 03798d06
  - case: gate-usage-float-binary-128
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'FLOAT-BINARY-128' is a reserved word, but isn't supported"
    refused: true
    stamp: f1e2e574
  - case: gate-non-finite-tests
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: gate-range-tests
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'FARTHEST-FROM-ZERO' is a reserved word, but isn't supported"
    refused: true
    stamp: 674f3ab5
  - case: gate-set-content
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected CONTENT"
    refused: true
    stamp: 47f0bb39
  - case: gate-high-order-left
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: gate-high-order-right
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: gate-binary-encoding
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier"
    refused: true
    stamp: fcec6f88
  - case: gate-decimal-encoding
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier"
    refused: true
    stamp: fcec6f88
  - case: gate-float-binary-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-64 (gate-usage-float-binary-64: refused a conforming program: 'FLOAT-BINARY-64' is a reserved word, but isn't supported)"
    stamp: da7c2bc3
  - case: gate-float-decimal-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without BINARY-ENCODING (gate-binary-encoding: refused a conforming program: syntax error, unexpected Identifier)"
    stamp: b199c2fb
  - case: gate-long-floating-point-forms
    implementation: gnucobol3
    verdict: fail
    reason: "lacks a floating-point numeric-edited item (gate-floating-point-edited-picture: the output differs)"
    stamp: 4b8ad4c5
  - case: gate-objects
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported"
    refused: true
    stamp: 7dba7efa
  - case: gate-usage-object-reference
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: gate-class-inheritance
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: gate-multiple-class-inheritance
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: gate-interfaces
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: gate-multiple-interface-inheritance
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: gate-parameterized-classes
    implementation: gnucobol3
    verdict: fail
    reason: "lacks object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: 2f0ae54c
  - case: gate-inline-invocation
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: gate-property-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: gate-object-views
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: gate-exit-method
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: gate-use-exception-object
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: gate-method-overloading
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: gate-program-returning
    implementation: gnucobol3
    verdict: crash
    reason: the program crashed with status 139
    stamp: 5eeec8ce
  - case: gate-usage-function-pointer
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name"
    refused: true
    stamp: 3846a9a8
  - case: gate-function-address
    implementation: gnucobol3
    verdict: fail
    reason: "lacks USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: f84c495e
  - case: gate-initialize-function-pointer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: gate-multiple-line
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL prints only the last line of a LINE clause with two operands, where the line is printed once for each.
    stamp: 3d8716ff
  - case: gate-next-page-without-line
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL prints a first detail with LINE NEXT PAGE and no integer on the last line of the page, where the first body group of a page starts at FIRST DETAIL.
    stamp: 3d8716ff
  - case: gate-multiple-source
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8"
    refused: true
    stamp: ab706ab2
  - case: gate-multiple-value
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL prints only the first literal of a report item with two columns and two values, where each repetition takes the next value.
    stamp: 3d8716ff
  - case: gate-report-occurs
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL prints a report item with OCCURS 2 STEP 2 once, where it is repeated two columns further on.
    stamp: 3d8716ff
  - case: gate-varying-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS in the report section (gate-report-occurs: the report OUT differs)"
    stamp: dc3b876a
  - case: gate-report-expressions
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected +, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8"
    refused: true
    stamp: a1175925
  - case: gate-report-rounded
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL prints 2 for a SOURCE of 2.7 with ROUNDED, where the value is rounded to 3 as in COMPUTE.
    stamp: 3d8716ff
  - case: gate-next-group-reset
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected WITH, expecting DISPLAY or DISPLAY-1 or NATIONAL or UTF-8"
    refused: true
    stamp: 279771f0
  - case: gate-unnamed-control
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL never prints a CONTROL FOOTING that names no control, where it belongs to the only control of the report.
    stamp: 3d8716ff
  - case: gate-reference-modified-control
    implementation: gnucobol3
    verdict: crash
    reason: "the compiler crashed: error: 'f_3' undeclared (first use in this function); did you mean 'f_5'?"
    stamp: ec2122da
  - case: gate-sum-of-report-item
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL prints zero for the SUM of an item of a detail group, where that item is added each time its group is generated.
    stamp: 3d8716ff
  - case: gate-several-reports
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected Identifier, expecting EXTERNAL or GLOBAL"
    refused: true
    stamp: 8e1634ff
  - case: gate-evaluate-directive
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL compiles the text of both branches of an EVALUATE directive, where only the branch that matches is kept.
    stamp: 14e4be73
  - case: gate-compile-time-arithmetic
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected =, expecting end of line or Variable or Literal"
    refused: true
    stamp: f526560c
  - case: gate-zero-length-literals
    implementation: gnucobol3
    verdict: fail
    reason: GnuCOBOL displays an empty literal as one space, where it has no characters.
    stamp: 14e4be73
  - case: gate-initialize-category-list
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected ALPHANUMERIC, expecting BY"
    refused: true
    stamp: 19c3e3f6
  - case: gate-inspect-converting-to-all
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: CONVERTING operands differ in size"
    refused: true
    stamp: a5e43000
  - case: gate-set-index-by-expression
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: syntax error, unexpected +"
    refused: true
    stamp: 7a7a2d1b
  - case: gate-validate
    implementation: gnucobol3
    verdict: fail
    reason: "refused a conforming program: 'COPIED' is not defined"
    refused: true
    stamp: 7ac617a6
  - case: gate-invalid-clause
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: gate-valid-phrase
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: gate-validation-conditions
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: probe-substitution-character
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function DISPLAY-OF (gate-function-display-of: refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF)"
    stamp: 4977d1ca
  - case: probe-national-correspondence
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function NATIONAL-OF (gate-function-national-of: refused a conforming program: syntax error, unexpected FUNCTION NATIONAL-OF)"
    stamp: 6795c632
  - case: probe-char-national-of-a-tie
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the function DISPLAY-OF (gate-function-display-of: refused a conforming program: syntax error, unexpected FUNCTION DISPLAY-OF)"
    stamp: 4977d1ca
  - case: probe-system-default-locale
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without SET of a locale (gate-set-locale: refused a conforming program: syntax error, unexpected LOCALE)"
    stamp: cacc16e7
  - case: probe-float-binary-byte-order
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: probe-nan-payload
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FLOAT-BINARY-32 (gate-usage-float-binary-32: refused a conforming program: 'FLOAT-BINARY-32' is a reserved word, but isn't supported)"
    stamp: 5f993738
  - case: probe-validate-binary
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the VALIDATE facility (gate-validate: refused a conforming program: 'COPIED' is not defined)"
    stamp: 50cfe5c8
  - case: probe-function-pointer-size
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: probe-object-reference-size
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: probe-bits-in-a-byte
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused a conforming program: numeric field cannot be larger than 38 digits"
    refused: true
    stamp: c94cb37f
  - case: probe-format-representation
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 610874a8
  - case: probe-format-restoring
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without the FORMAT clause (gate-format-clause: refused a conforming program: syntax error, unexpected FORMAT, expecting EXTERNAL or GLOBAL)"
    stamp: 610874a8
  - case: probe-select-when-alone
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused a conforming program: 'IS-KNOWN' is not defined"
    refused: true
    stamp: f7772e7f
  - case: choice-time-fraction-digits
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused a conforming program: FUNCTION 'FORMATTED-TIME' has invalid date/time format"
    refused: true
    stamp: e28fed99
  - case: choice-case-mapping-of-words
    implementation: gnucobol3
    verdict: inconclusive
    reason: "refused a conforming program: 'CAFÉ' is not defined"
    refused: true
    stamp: 31ed53f2
  - case: probe-set-function-pointer
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without USAGE FUNCTION-POINTER (gate-usage-function-pointer: refused a conforming program: syntax error, unexpected user function name, expecting intrinsic function name)"
    stamp: d5e61ee3
  - case: probe-property-method-name
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without object orientation (gate-objects: refused a conforming program: 'CLASS-ID' is a reserved word, but isn't supported)"
    stamp: db88e5b4
  - case: probe-variable-group-display
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: probe-dynamic-table-in-record
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: probe-dynamic-table-limit
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without OCCURS DYNAMIC (dynamic-table-holds-an-element: refused a conforming program: subscript of 'T' out of bounds: 1)"
    stamp: 5aa2578e
  - case: probe-dynamic-length-limit
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
  - case: probe-dynamic-length-in-record
    implementation: gnucobol3
    verdict: inconclusive
    reason: "cannot be judged without DYNAMIC LENGTH (dynamic-length-holds-a-value: refused a conforming program: syntax error, unexpected DYNAMIC)"
    stamp: f524fe39
