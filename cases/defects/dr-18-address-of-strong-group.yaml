cases:
  - id: dr-18-address-suits-restricted-pointer
    title: The address of a strongly-typed group goes to a pointer restricted to its type
    rules: [data-address/restricted-pointer, data-address/strongly-typed-group, usage/pointer]
    defects: [DR-18]
    data: |
      01 T TYPEDEF STRONG.
         05 X1 PIC X VALUE "S".
      01 T-POINTER TYPEDEF USAGE POINTER TO T.
      01 S TYPE T.
      01 B TYPE T BASED.
      01 P TYPE T-POINTER.
    procedure: |
      SET P TO ADDRESS OF S
      SET ADDRESS OF B TO P
      DISPLAY X1 OF B
    expect:
      stdout: |
        S

  - id: dr-18-address-is-restricted
    title: The address of a strongly-typed group does not go to a pointer that is not restricted
    rules: [data-address/restricted-pointer, set/restricted-data-pointers]
    defects: [DR-18]
    data: |
      01 T TYPEDEF STRONG.
         05 X1 PIC X.
      01 T-POINTER TYPEDEF USAGE POINTER TO T.
      01 S TYPE T.
      01 P USAGE POINTER.
      01 Q TYPE T-POINTER.
    procedure: |
      SET P TO ADDRESS OF S
    expect:
      violation:
        text: SET P TO ADDRESS OF S
        repair: SET Q TO ADDRESS OF S

  - id: dr-18-inner-group-needs-own-type
    title: A group within a strong type has an address only if it has a strong type of its own
    rules: [data-address/strongly-typed-group]
    defects: [DR-18]
    data: |
      01 T TYPEDEF STRONG.
         05 X1 PIC X.
      01 U TYPEDEF STRONG.
         05 TYPED TYPE T.
         05 PLAIN.
            10 X2 PIC X.
      01 S TYPE U.
    procedure: |
      IF ADDRESS OF PLAIN = NULL
          CONTINUE
      END-IF
    expect:
      violation:
        text: IF ADDRESS OF PLAIN = NULL
        repair: IF ADDRESS OF TYPED = NULL
