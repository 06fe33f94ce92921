rules:
  complex-condition/logical-operators:
    gist: >-
      AND is true only when both its conditions are, OR is true when at least one is, and NOT is true when its condition
      is false.
    2002: 8.8.4.2 P1
  complex-condition/format-negated:
    gist: >-
      A negated condition consists of NOT and one condition, which cannot itself start with NOT unless it is in
      parentheses.
    2002: 8.8.4.2.1.1 GF
  complex-condition/format-combined:
    gist: A combined condition consists of two or more conditions with AND or OR between each two.
    2002: 8.8.4.2.2.1 GF
  complex-condition/precedence:
    gist: >-
      In a complex condition, NOT binds most tightly, then AND, then OR, unless parentheses, which must balance, group
      the conditions differently.
    2002: 8.8.4.2.3 P1
  abbreviated-relation/omitted-subject:
    gist: >-
      In relations joined by AND or OR with no parentheses among them, one after the first may leave out a subject that
      it shares with the previous one.
    2002: 8.8.4.2.4 R1
  abbreviated-relation/omitted-operator:
    gist: >-
      In relations joined by AND or OR with no parentheses among them, one after the first may leave out both subject
      and operator if it shares them with the previous one.
    2002: 8.8.4.2.4 R2
  abbreviated-relation/format:
    gist: >-
      An abbreviated combined relation is a full relation followed one or more times by AND or OR, an optional NOT or
      relational operator, and an object, with no grouping parentheses among them.
    ambiguity: 8.8.4.2.4 bars parentheses from the sequence without saying which kind, which would bar even a subscript.
    reading: Only those that group conditions are barred. An operand may have its own.
    2002: 8.8.4.2.4.1 GF
  abbreviated-relation/not-boolean:
    gist: A comparison of boolean operands cannot start an abbreviated combined relation condition.
    2002: 8.8.4.2.4.2 SR1
  abbreviated-relation/valid-expansion:
    gist: >-
      An abbreviated relation must become a valid sequence of conditions, logical operators and parentheses when its
      omitted subjects and operators are filled in.
    2002: 8.8.4.2.4.2 SR2
  abbreviated-relation/no-double-not:
    gist: An abbreviated combined relation condition cannot contain NOT NOT or NOT IS NOT.
    2002: 8.8.4.2.4.2 SR3
  abbreviated-relation/implied-parts:
    gist: >-
      An abbreviated relation takes the most recently written subject and, if it lacks one, relational operator; these
      carry on only until the next complete simple condition.
    2002: 8.8.4.2.4.3 GR1
  abbreviated-relation/meaning-of-not:
    gist: >-
      In an abbreviated relation, NOT before GREATER, LESS or EQUAL is part of that operator, but before an OR EQUAL
      operator or an object it negates just that one relation.
    2002: 8.8.4.2.4.3 GR2
  abbreviated-relation/not-before-extended:
    gist: >-
      In an abbreviated relation, NOT before >=, <= or their spelt-out forms negates only that one relation, and does
      not carry on to later objects.
    ambiguity: >-
      The general format has no place for NOT before an extended operator, yet this rule gives it a meaning there.
    reading: It is allowed, since the rule could otherwise never apply.
    2002: 8.8.4.2.4.3 GR2.a
  abbreviated-relation/not-before-simple:
    gist: >-
      In an abbreviated relation, NOT before GREATER, LESS, EQUAL or their symbols is part of the operator, and so
      carries on to later objects.
    2002: 8.8.4.2.4.3 GR2.b
  abbreviated-relation/not-before-object:
    gist: >-
      In an abbreviated relation, NOT directly before an object negates only the relation formed from that object and
      the implied subject and operator.
    2002: 8.8.4.2.4.3 GR2.c
  complex-condition/short-circuit:
    gist: >-
      Conditions joined by AND, or by OR, are evaluated from left to right, and the rest are skipped as soon as the
      outcome is known.
    2002: 8.8.4.3 R1
  complex-condition/operands-on-demand:
    gist: >-
      An arithmetic expression or function within a complex condition is evaluated only if and when the simple condition
      that holds it is reached.
    2002: 8.8.4.3 R2
