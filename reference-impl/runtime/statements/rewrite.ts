import type { BoundRewrite } from '../../semantics/statements/rewrite.js';
import type { Context } from '../context.js';
import { compileEncoder } from '../files/conversion.js';
import { compileRequest } from '../files/operands.js';
import { compileConclusion } from '../files/outcome.js';
import { compileRecordArea, compileRelease } from '../files/records.js';
import type { Action } from '../transfers.js';

// 14.8.33.3
export function compileRewrite(statement: BoundRewrite, context: Context): Action {
  const { file, phrases } = statement;
  const { attributes } = file.description;
  const connector = context.runUnit.files.of(file);
  const area = compileRecordArea(file, context);
  // rewrite/sequential-size-must-match
  const release = compileRelease(statement, context, attributes.organization === 'SEQUENTIAL');
  const encode = compileEncoder(statement, context);
  const request = compileRequest(file, statement, { encode }, attributes.access !== 'SEQUENTIAL', context);
  const conclude = compileConclusion(file, context, { phrases, condition: 'EC-I-O-INVALID-KEY' });
  return () => {
    const size = release();
    return conclude(connector.rewrite(area(), size, request()));
  };
}
