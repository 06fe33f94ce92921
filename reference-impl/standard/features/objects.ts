import type { Rows } from './row.js';

/** The parts of object orientation. */
export const OBJECTS = {
  'active-class-result': {
    title: 'an ACTIVE-CLASS reference as a property, or as the result of an inline invocation',
    2002: 'required',
    2014: 'absent',
    partOf: 'objects',
  },
  'class-inheritance': { title: 'a class that inherits', 2002: 'required', partOf: 'objects' },
  'inheriting-own-expansion': {
    title: 'a superclass that is expanded with its own subclass',
    2014: 'required',
    partOf: 'objects',
  },
  'inline-invocation': { title: 'an inline method invocation', 2002: 'required', partOf: 'objects' },
  interfaces: { title: 'an interface definition', 2002: 'required', partOf: 'objects' },
  'invocation-operator': {
    title: 'the invocation operator',
    2002: 'required',
    partOf: 'objects',
    added: 'new-in-2002/object-orientation',
  },
  'method-overloading': { title: 'overloading the name of a method', 2014: 'optional' },
  'multiple-class-inheritance': {
    title: 'inheriting from several classes',
    2002: 'required',
    partOf: 'multiple-inheritance',
  },
  'multiple-inheritance': { title: 'multiple inheritance', 2002: 'required', 2014: 'optional', partOf: 'objects' },
  'multiple-interface-inheritance': {
    title: 'inheriting from several interfaces',
    2002: 'required',
    partOf: 'multiple-inheritance',
  },
  'object-views': { title: 'an object-view', 2002: 'required', partOf: 'objects' },
  'overloading-resolution': {
    title: 'the choice among overloaded methods that all match',
    2014: 'processor-dependent',
    partOf: 'method-overloading',
    dependent: 'processor-dependent/overloading-resolution',
  },
  'parameterized-classes': { title: 'a parameterized class or interface', 2002: 'required', partOf: 'objects' },
  'property-clause': { title: 'the PROPERTY clause', 2002: 'required', partOf: 'objects' },
  'use-exception-object': { title: 'USE AFTER EXCEPTION OBJECT', 2002: 'required', partOf: 'objects' },
} as const satisfies Rows;
