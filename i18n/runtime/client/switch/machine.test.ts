import fc from 'fast-check';
import { expect, test } from 'vitest';
import { step } from './machine';
import { isPending } from '../tab';

const EVENTS = {
  sv: { type: 'choose', choice: 'sv' },
  de: { type: 'choose', choice: 'de' },
  browser: { type: 'choose', choice: null },
  there: { type: 'rest', isThere: true },
  elsewhere: { type: 'rest', isThere: false },
  'saved-sv': { type: 'answer', saved: 'sv' },
  'saved-de': { type: 'answer', saved: 'de' },
  'saved-browser': { type: 'answer', saved: null },
  navigated: { type: 'answer' },
  lost: { type: 'give up', isThere: false },
  'lost-there': { type: 'give up', isThere: true },
};

const after = (names) =>
  names.reduce((it, name) => step(it, EVENTS[name]), { phase: 'idle', tries: 0 });

test.each([
  ['a plain switch', 'sv elsewhere saved-sv there', 'changed sv'],
  ['it waits for a link that was followed first', 'sv', 'waiting sv'],
  [
    'a link during it: the new page is switched too',
    'sv elsewhere saved-sv elsewhere',
    'sending sv',
  ],
  ['the language of the page is saved as well', 'sv there', 'sending sv'],
  [
    'a page that was fetched ahead is saved after it shows',
    'sv elsewhere navigated there',
    'sending sv',
  ],
  [
    'a choice is saved, and then the page is fetched',
    'sv elsewhere saved-sv elsewhere navigated there',
    'changed sv',
  ],
  ["the browser's language", 'browser elsewhere saved-browser there', 'changed null'],
  [
    "no answer counts as saving the browser's language",
    'browser elsewhere navigated there',
    'sending null',
  ],
  ['a second choice before the first is sent', 'sv de elsewhere saved-de there', 'changed de'],
  ['a second choice waits for the answer', 'sv elsewhere de', 'sending de'],
  [
    'the answer to the first does not save the second',
    'sv elsewhere de saved-sv there',
    'sending de',
  ],
  ['a lost request', 'sv elsewhere lost', 'failed sv'],
  ['a lost request, where the page has come anyway', 'sv elsewhere lost-there', 'changed sv'],
  ['a late answer', 'sv elsewhere lost saved-sv there', 'failed sv'],
  ['another try after a failure', 'sv elsewhere lost de', 'waiting de'],
  ['a page that never changes', `sv ${'elsewhere saved-sv '.repeat(5)}elsewhere`, 'failed sv'],
  ['time is up after the end', 'sv elsewhere saved-sv there lost', 'changed sv'],
])('%s', (_, events, expected) => {
  const { phase, choice } = after(events.split(' '));
  expect(`${phase} ${choice}`).toBe(expected);
});

test('whatever happens, the last choice stands, and giving up ends the wait', () => {
  const property = fc.property(fc.array(fc.constantFrom(...Object.keys(EVENTS))), (names) => {
    const last = names.map((name) => EVENTS[name]).findLast(({ type }) => type === 'choose');
    expect(after(names).choice).toBe(last?.choice);
    expect(isPending(after([...names, 'lost']))).toBe(false);
  });
  fc.assert(property, { seed: 24, numRuns: 1000 });
});
