import test from 'ava';
import { adoptChoices } from './choice-sets.js';

test('a thread has the set that it adopts, and cannot change it', async (t) => {
  adoptChoices('contrary');
  const { SPACE_CODE } = await import('./choices.js');
  t.is(SPACE_CODE, 0x40);
  t.throws(() => adoptChoices('usual'), { message: /contrary choices already/ });
});
