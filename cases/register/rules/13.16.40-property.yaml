rules:
  property-clause/format:
    gist: The PROPERTY clause is the word PROPERTY, optionally WITH NO GET or WITH NO SET, and optionally IS FINAL.
    2002: 13.16.40.1 GF
    2014: 13.18.42.1 GF
    2023: 13.18.42.2 GF
  property-clause/object-working-storage-only:
    gist: Only items in the working-storage section of a factory or instance definition can have a PROPERTY clause.
    2002: 13.16.40.2 SR1
    2014: 13.18.42.2 SR1
    2023: 13.18.42.3 SR1
  property-clause/not-in-table:
    gist: An item that has OCCURS, or lies within a table, must not have a PROPERTY clause.
    2002: 13.16.40.2 SR2
    2014: 13.18.42.2 SR2
    2023: 13.18.42.3 SR2
  property-clause/unique-elementary-item:
    gist: An item with a PROPERTY clause must be elementary, and its name must be unique without qualification.
    2002: 13.16.40.2 SR3
    2014: 13.18.42.2 SR3
    2023: 13.18.42.3 SR3
  property-clause/name-not-inherited:
    gist: An item with a PROPERTY clause must not share its name with a property of any superclass.
    2002: 13.16.40.2 SR4
    2014: 13.18.42.2 SR4
    2023: 13.18.42.3 SR4
  property-clause/constant-has-no-set:
    gist: A PROPERTY clause in a CONSTANT RECORD must say WITH NO SET.
    feature: constant-record
    2014: 13.18.42.2 SR5
    2023: 13.18.42.3 SR5
  property-clause/not-active-class:
    gist: An object reference described with ACTIVE-CLASS must not have a PROPERTY clause.
    2014: 13.18.42.2 SR6
    2023: 13.18.42.3 SR6
  property-clause/implicit-get-method:
    gist: >-
      Unless it says NO GET, a PROPERTY clause gives the object a get method that returns a copy of the item, with the
      item's description; the content of an edited item is not edited again.
    2002: 13.16.40.3 GR1
    2014: 13.18.42.3 GR1
    2023:
      number: 13.18.42.4 GR1
      change: The implicit GET method of a message-tag property copies it by SET.
      feature: messaging
  property-clause/implicit-set-method:
    gist: >-
      Unless it says NO SET, a PROPERTY clause gives the object a set method that copies a parameter, described like
      the item, into the item; the content of an edited item is not edited again.
    2002: 13.16.40.3 GR2
    2014: 13.18.42.3 GR2
    2023:
      number: 13.18.42.4 GR2
      change: The implicit SET method of a message-tag property copies it by SET.
      feature: messaging
  property-clause/final-methods:
    gist: >-
      The get and set methods that come from a PROPERTY clause with FINAL are final methods, which no subclass can
      override.
    2002: 13.16.40.3 GR3
    2014: 13.18.42.3 GR3
    2023: 13.18.42.4 GR3
