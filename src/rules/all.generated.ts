// Written by `npm run generate` from src/rules/ and docs/rules/. Do not edit it.
import type { Rule } from './rule.js';
import { rule as fieldAsMethod } from './field-as-method.js';
import { rule as storedFunction } from './stored-function.js';
import { rule as privateFieldCall } from './private-field-call.js';
import { rule as associatedFunction } from './associated-function.js';
import { rule as traitNotInScope } from './trait-not-in-scope.js';
import { rule as wrappedReceiver } from './wrapped-receiver.js';
import { rule as unknownMethod } from './unknown-method.js';
import { rule as unknownAssociatedItem } from './unknown-associated-item.js';
import { rule as ambiguousMethod } from './ambiguous-method.js';
import { rule as privateMethod } from './private-method.js';
import { rule as methodAsField } from './method-as-field.js';
import { rule as privateField } from './private-field.js';
import { rule as unknownField } from './unknown-field.js';
import { rule as syntaxError } from './syntax-error.js';

export const ALL_RULES: readonly Rule[] = [
  fieldAsMethod,
  storedFunction,
  privateFieldCall,
  associatedFunction,
  traitNotInScope,
  wrappedReceiver,
  unknownMethod,
  unknownAssociatedItem,
  ambiguousMethod,
  privateMethod,
  methodAsField,
  privateField,
  unknownField,
  syntaxError,
];
