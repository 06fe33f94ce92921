rules:
  set/format:
    gist: >-
      SET has forms that assign or step indexes and data-pointers, set switches, condition-names and screen attributes,
      assign object references and program-pointers, set or save locales, and clear the last exception.
    2002: 14.8.35.1 GF
  set/index-receiver:
    gist: A data item that receives an index value in SET must be an index data item or an integer.
    2002: 14.8.35.2 SR1
  set/index-sender:
    gist: In SET for indexes, a sending identifier that is not an arithmetic expression must be an index data item.
    2002: 14.8.35.2 SR2
  set/no-expression-to-index-item:
    gist: SET may not give an index data item the value of an arithmetic expression, not even a single number.
    2002: 14.8.35.2 SR3
  set/integer-needs-index-name:
    gist: SET can give a numeric data item its value only from an index-name.
    2002: 14.8.35.2 SR4
  set/switch-can-be-altered:
    gist: >-
      A mnemonic-name in SET TO ON or OFF must stand for an external switch that can be changed; the implementor defines
      which switches those are.
    2002: 14.8.35.2 SR5
  set/condition-name-has-variable:
    gist: A condition-name in SET TO TRUE or FALSE must belong to a conditional variable, and not to a switch.
    2002: 14.8.35.2 SR6
  set/false-needs-false-phrase:
    gist: SET TO FALSE is allowed only for a condition-name whose VALUE clause has a FALSE phrase.
    2002: 14.8.35.2 SR7
  set/object-receiver:
    gist: >-
      When SET assigns an object reference, each receiver must be an item of class object that is allowed to be changed.
    2002: 14.8.35.2 SR8
  set/object-sender:
    gist: When SET assigns to an object reference, a sending identifier must be an object reference other than SUPER.
    2002: 14.8.35.2 SR9
  set/interface-receiver:
    gist: >-
      SET may give a reference typed by an interface only NULL, or a reference whose type is, inherits or implements
      that interface.
    2002: 14.8.35.2 SR10
  set/interface-from-interface:
    gist: >-
      SET may give a reference typed by an interface the value of one typed by the same interface or by one that
      inherits from it.
    2002: 14.8.35.2 SR10.a
  set/interface-from-class:
    gist: >-
      SET may give a reference typed by an interface the value of one typed by a class if that class's instances, or
      with FACTORY its factory, implement the interface.
    2002: 14.8.35.2 SR10.b
  set/interface-from-active-class:
    gist: >-
      SET may give a reference typed by an interface the value of an ACTIVE-CLASS reference if the enclosing class's
      instances, or with FACTORY its factory, implement the interface.
    2002: 14.8.35.2 SR10.c
  set/interface-from-self:
    gist: >-
      SET may assign SELF to a reference typed by an interface if the factory or instance definition that holds the
      statement has an IMPLEMENTS clause for that interface.
    ambiguity: >-
      This part and SR11 ask for an IMPLEMENTS clause that names the interface, where the others let it be implemented
      through inheritance.
    reading: The reference allows inheritance throughout. In the cases the clause names it, or nothing implements it.
    2002: 14.8.35.2 SR10.d
  set/interface-from-null:
    gist: SET may assign NULL to any object reference that is typed by an interface.
    2002: 14.8.35.2 SR10.e
  set/interface-from-class-name:
    gist: >-
      SET may assign a class-name to a reference typed by an interface only if that class's factory has an IMPLEMENTS
      clause for the interface.
    2002: 14.8.35.2 SR11
  set/class-receiver:
    gist: >-
      SET may give a reference typed by a class only NULL, or a reference to that class or a subclass that agrees on
      FACTORY; an ONLY receiver needs an ONLY sender of the same class.
    2002: 14.8.35.2 SR12
  set/class-from-class:
    gist: >-
      In SET between references typed by classes, both must agree on FACTORY, and the sender's class is the receiver's
      or a subclass; an ONLY receiver needs an ONLY sender of the same class.
    2002: 14.8.35.2 SR12.a
  set/class-from-active-class:
    gist: >-
      SET may assign an ACTIVE-CLASS reference to one typed, without ONLY, by the enclosing class or a superclass, if
      both agree on FACTORY.
    2002: 14.8.35.2 SR12.b
  set/class-from-self:
    gist: >-
      SET may assign SELF to a reference typed, without ONLY, by the enclosing class or a superclass; the receiver must
      have FACTORY in a factory method and lack it in an instance method.
    2002: 14.8.35.2 SR12.c
  set/class-from-null:
    gist: SET may assign NULL to any object reference that is typed by a class.
    2002: 14.8.35.2 SR12.d
  set/class-from-class-name:
    gist: >-
      SET may assign a class-name to a reference typed by a class only if that is FACTORY OF the named class or a
      superclass; the open report D-13 would bar a superclass under ONLY.
    ambiguity: It lets a subclass go to a reference with ONLY, which 13.16.58.3 GR14.d says cannot hold it.
    reading: The reference accepts it. No case does it.
    2002: 14.8.35.2 SR13
  set/active-class-receiver:
    gist: >-
      SET may give an ACTIVE-CLASS reference only NULL, or else SELF or another ACTIVE-CLASS reference that agrees with
      it in being a factory or an instance.
    2002: 14.8.35.2 SR14
  set/active-class-from-active-class:
    gist: SET may assign one ACTIVE-CLASS reference to another if both have FACTORY or neither has.
    2002: 14.8.35.2 SR14.a
  set/active-class-from-self:
    gist: >-
      SET may assign SELF to an ACTIVE-CLASS reference that has FACTORY in a factory method, or to one without FACTORY
      in an instance method.
    2002: 14.8.35.2 SR14.b
  set/active-class-from-instance-self:
    gist: SET may assign SELF to an ACTIVE-CLASS reference without FACTORY only within an instance method.
    2002: 14.8.35.2 SR14.b.1
  set/active-class-from-factory-self:
    gist: SET may assign SELF to a FACTORY OF ACTIVE-CLASS receiver only within a factory method (DR-48).
    2002: 14.8.35.2 SR14.b.2
  set/active-class-from-null:
    gist: SET may assign NULL to any ACTIVE-CLASS object reference.
    2002: 14.8.35.2 SR14.c
  set/attribute-named-once:
    gist: One SET ATTRIBUTE statement may not name the same screen attribute twice.
    2002: 14.8.35.2 SR15
  set/highlight-excludes-lowlight:
    gist: One SET ATTRIBUTE statement may name HIGHLIGHT or LOWLIGHT, but not both.
    2002: 14.8.35.2 SR16
  set/data-pointer-operands:
    gist: >-
      When SET assigns a data address, the sender must be a data-pointer, and so must each receiver that is not written
      with ADDRESS OF.
    2002: 14.8.35.2 SR17
  set/address-of-needs-based-item:
    gist: SET ADDRESS OF can change the address only of a based item.
    2002: 14.8.35.2 SR18
  set/restricted-data-pointers:
    gist: >-
      If either side of a SET of data addresses is a restricted pointer, or the receiver is a strongly-typed based item,
      both sides must have one type, except that a restricted pointer may receive NULL.
    2002: 14.8.35.2 SR19
  set/program-pointer-operands:
    gist: When SET assigns a program address, the sender and every receiver must be program-pointers.
    2002: 14.8.35.2 SR20
  set/restricted-program-pointers:
    gist: >-
      SET may give a restricted program-pointer only NULL, or a program-pointer whose prototype has the same signature
      as its own.
    2002: 14.8.35.2 SR21
  set/stepped-pointer-category:
    gist: A data item that SET moves UP BY or DOWN BY an amount must be a data-pointer.
    2002: 14.8.35.2 SR22
  set/no-stepping-strong-pointer:
    gist: SET UP BY and DOWN BY may not be applied to a data-pointer that is restricted to a STRONG type.
    2002: 14.8.35.2 SR23
  set/user-default-source:
    gist: >-
      SET LOCALE USER-DEFAULT must take its new value from a locale-name or a pointer to a saved locale, and not from
      USER-DEFAULT or SYSTEM-DEFAULT.
    2002: 14.8.35.2 SR24
  set/locale-name-declared:
    gist: A locale-name in SET LOCALE must be declared by a LOCALE clause in SPECIAL-NAMES.
    2002: 14.8.35.2 SR25
  set/locale-source-is-pointer:
    gist: An identifier after TO in SET LOCALE must be an elementary data-pointer item.
    2002: 14.8.35.2 SR26
  set/locale-saved-in-pointer:
    gist: The item in which SET TO LOCALE saves a locale must be an elementary data-pointer.
    2002: 14.8.35.2 SR27
  set/index-belongs-to-table:
    gist: For SET, an index-name belongs to the table whose OCCURS clause lists it after INDEXED BY.
    untestable: definition
    reason: It says what the rules that follow mean by an index's table.
    2002: 14.8.35.3 GR1
  set/index-assignment:
    gist: >-
      SET for indexes gives every receiver the value that the sender had at the start, and identifies each receiving
      item just before changing it.
    ambiguity: Part b has an index data item receive, yet stores into index-name-1.
    reading: The index data item receives the value.
    2002: 14.8.35.3 GR2
  set/index-name-receives:
    gist: >-
      SET points an index-name at the occurrence given by an expression or another table's index, and copies an index
      data item or same-table index unconverted; an expression that is no valid subscript changes nothing.
    2002: 14.8.35.3 GR2.a
  set/index-item-receives:
    gist: SET copies an index-name or an index data item into an index data item without conversion.
    2002: 14.8.35.3 GR2.b
  set/integer-receives:
    gist: SET of an integer item to an index-name stores the occurrence number to which the index points.
    2002: 14.8.35.3 GR2.c
  set/index-arithmetic:
    gist: >-
      SET UP BY or DOWN BY moves each index-name by the number of occurrences that the amount had at the start of the
      statement.
    2002: 14.8.35.3 GR3
  set/index-step-is-integer:
    gist: >-
      If SET steps an index by an amount that is not an integer, EC-BOUND-SUBSCRIPT is set and the index keeps its
      value.
    2002: 14.8.35.3 GR3.a
  set/index-step-within-table:
    gist: >-
      SET UP BY or DOWN BY moves an index by that many occurrences; if the result is no valid subscript for its table,
      EC-BOUND-SUBSCRIPT is set and the index keeps its value.
    ambiguity: >-
      13.16.36.3 GR2 has an index hold values well outside its table, and names SET among the statements that change it.
    reading: Cases leave the table only with checking on. With checking off, the reference stores the value.
    2002: 14.8.35.3 GR3.b
  set/switch:
    gist: SET TO ON or OFF changes each named external switch, so that its condition-names then test as that status.
    2002: 14.8.35.3 GR4
  set/condition-true:
    gist: >-
      SET TO TRUE stores the condition-name's first VALUE literal in its variable as a VALUE clause would, using the
      current length of a group with a table, and leaving a zero-length variable alone.
    2002: 14.8.35.3 GR5
  set/condition-false:
    gist: >-
      SET TO FALSE stores the condition-name's FALSE literal in its variable as a VALUE clause would, using the current
      length of a group with a table, and leaving a zero-length variable alone.
    2002: 14.8.35.3 GR6
  set/several-condition-names:
    gist: SET with several condition-names acts as one SET for each, in written order.
    2002: 14.8.35.3 GR7
  set/object-assignment:
    gist: SET from an object reference makes each receiver, in written order, refer to the sender's object.
    2002: 14.8.35.3 GR8
  set/factory-object-assignment:
    gist: SET from a class-name makes each receiver, in written order, refer to that class's factory object.
    2002: 14.8.35.3 GR9
  set/screen-attributes:
    gist: >-
      SET ATTRIBUTE turns the named attributes of a screen item on or off, and later ACCEPT and DISPLAY statements for
      that item use the newest settings.
    2002: 14.8.35.3 GR10
  set/data-pointer-assignment:
    gist: >-
      SET stores the sending address in each receiving data-pointer in written order, identifying each just before
      changing it.
    2002: 14.8.35.3 GR11
  set/based-item-address:
    gist: SET ADDRESS OF places each named based item, in written order, at the sending address.
    2002: 14.8.35.3 GR12
  set/program-pointer-assignment:
    gist: >-
      SET stores the sending program address in each receiving program-pointer in written order, identifying each just
      before changing it.
    2002: 14.8.35.3 GR13
  set/effect-on-addressed-program:
    gist: The implementor defines what happens to a program when SET stores its address in a program-pointer.
    untestable: implementor-defined
    reason: Any effect conforms.
    2002: 14.8.35.3 GR14
  set/stepping-null-pointer:
    gist: SET UP BY or DOWN BY on a data-pointer that is NULL sets EC-DATA-PTR-NULL.
    2002: 14.8.35.3 GR15
  set/pointer-step-is-integer:
    gist: >-
      If SET steps a data-pointer by an amount that is not an integer, EC-SIZE-ADDRESS is set and the pointer keeps its
      value.
    2002: 14.8.35.3 GR16
  set/pointer-arithmetic:
    gist: >-
      SET UP BY or DOWN BY moves each data-pointer, identified just before its turn, by that many bytes; an address
      outside the implementor's range sets EC-RANGE-PTR and leaves the pointer unchanged.
    2002: 14.8.35.3 GR17
  set/invalid-locale-pointer:
    gist: SET LOCALE from a pointer that does not refer to a saved locale fails and sets EC-LOCALE-INVALID-PTR.
    2002: 14.8.35.3 GR18
  set/user-default-locale:
    gist: SET LOCALE USER-DEFAULT makes the locale given after TO the user default locale.
    2002: 14.8.35.3 GR19
  set/locale-category:
    gist: >-
      SET LOCALE with a category switches that category of the current locale to the one in a named, saved, user default
      or system default locale.
    2002: 14.8.35.3 GR20
  set/category-from-named-or-saved:
    gist: SET LOCALE of a category TO a locale-name or a pointer takes that category from the named or saved locale.
    2002: 14.8.35.3 GR20.a
  set/category-from-user-default:
    gist: SET LOCALE of a category TO USER-DEFAULT takes that category from the user default locale.
    2002: 14.8.35.3 GR20.b
  set/category-from-system-default:
    gist: SET LOCALE of a category TO SYSTEM-DEFAULT takes that category from the system default locale.
    2002: 14.8.35.3 GR20.c
  set/locale-missing:
    gist: SET LOCALE to a locale-name whose locale is unavailable sets EC-LOCALE-MISSING.
    untestable: implementor-defined
    reason: The implementor says which locale names are allowed, so a program cannot name one that is sure to be absent.
    2002: 14.8.35.3 GR21
  set/locale-category-persists:
    gist: A category switched by SET LOCALE stays so throughout the run unit, until another SET changes that category.
    2002: 14.8.35.3 GR22
  set/save-current-locale:
    gist: SET TO LOCALE LC_ALL saves the current locale and makes the receiving pointer refer to what was saved.
    2002: 14.8.35.3 GR23
  set/save-user-default-locale:
    gist: >-
      SET TO LOCALE USER-DEFAULT saves the user default locale and makes the receiving pointer refer to what was saved.
    2002: 14.8.35.3 GR24
  set/last-exception-off:
    gist: SET LAST EXCEPTION TO OFF clears the last exception status and makes EXCEPTION-OBJECT null.
    2002: 14.8.35.3 GR25
