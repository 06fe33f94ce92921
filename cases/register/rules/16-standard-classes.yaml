rules:
  base-class/provided:
    gist: >-
      Every implementation must supply a class named BASE, from which other classes may, but need not, inherit the means
      to create objects.
    2002: 16 P1
    2014: 16.1 P1
    2023: 16.1 P1
  base-class/interfaces:
    gist: >-
      The class BASE implements BaseFactoryInterface, with the method New, in its factory, and BaseInterface, with the
      method FactoryObject, in its instances.
    2002: 16.1 P1
    2014: 16.2 P1
    2023:
      number: 16.2 P1
      slip: The second interface is headed Interface, but its end marker and the prose call it BaseInterface.
      reading: Its name is BaseInterface.
  base-class/new-creates-object:
    gist: >-
      Invoking the factory method New of BASE makes an instance object with its data in the initial state, and hands
      back a reference to it.
    2002: 16.1.1.1 GR1
    2014: 16.2.1.1 GR1
    2023: 16.2.1.2 GR1
  base-class/new-without-resources:
    gist: >-
      When the method New of BASE lacks the resources to make an object, it returns NULL and propagates EC-OO-RESOURCE
      to its invoker.
    untestable: implementor-defined
    reason: What the resources are, and how many, is the implementor's, so no portable program can use them up.
    2002: 16.1.1.1 GR2
    2014: 16.2.1.1 GR2
    2023: 16.2.1.2 GR2
  base-class/factory-object-method:
    gist: >-
      Invoking the method FactoryObject of BASE on an instance yields a reference to the factory of the class to which
      that instance belongs.
    2002: 16.1.2.1 GR1
    2014: 16.2.2.1 GR1
    2023: 16.2.2.2 GR1
