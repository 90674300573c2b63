import { Refusal } from '@gridhull/contracts';
import { parseJson } from './parse-json';

it.each(['utf8', 'utf16le'])('reads %s with a byte-order mark', (encoding) => {
  expect(parseJson(Buffer.from('\uFEFF{"a":"é"}', encoding))).toEqual({ a: 'é' });
});

it.each([
  ['{\n"a": 1,\n}', /line 3, column 1: .*remove a comma/],
  ['{\r\n"a": 1\r\n"b": 2}', /line 3.*comma is missing/],
  ['{\n"a": NaN}', /line 2, column 6/],
  ['{\n// note\n}', /line 2.*no comments/],
  ['{"file":\n"C:\\data"}', /line 2.*backslash/],
  ['{"a": [1,\n2', /line 2.*closing \]/],
  [' \n', /empty/],
])('names the fault in %j', (text, message) => {
  expect(() => parseJson(Buffer.from(text))).toThrow(message);
});

it('refuses endless open brackets', () => {
  expect(() => parseJson(Buffer.from('['.repeat(100_000)))).toThrow(Refusal);
});

it('counts nesting outside text only', () => {
  const nested = (depth) => `${'['.repeat(depth)}"\\"${'{'.repeat(40)}\\\\"${']'.repeat(depth)}`;
  expect(parseJson(Buffer.from(nested(32)))).toEqual(JSON.parse(nested(32)));
  expect(() => parseJson(Buffer.from(`\n${nested(33)}`))).toThrow('more than 32 deep at line 2');
});
