import type { Fault } from '@gridhull/contracts';

interface Labelled {
  path: string;
  label: string;
}

/** Words for the API's names where no one field on the screen stands for them. */
const WORDS = new Map(
  Object.entries({
    feedIn: 'feed-in',
    levelSlope: 'level slope k',
    linearCost: 'linear cost',
    marginalCost: 'marginal cost',
    netMetering: 'net metering',
    pv: 'PV',
    quadraticCost: 'quadratic cost',
    rampLimit: 'ramp limit',
    exportPrice: 'export price',
  }),
);

/** Text in quotes is the user's. An API name is a dotted path or a word in camel case. */
const QUOTE_OR_NAME = /"[^"]*"|\b[a-z]+(?:[A-Z]\w*|(?:\.\w+)+)\b/g;
/** Advice that only fits a study written as JSON, and what the screen says in its place. */
const PHRASES: [RegExp, string][] = [
  [
    /no stored forecast has the id "[^"]*"; it may have been deleted/,
    'the forecast was deleted, or is stored on another server',
  ],
  [/move the window inside the data/, 'under “When”, choose days that the data has'],
  [/set fill to .*/, 'choose how to fill the gaps'],
];
const WARNED_PATH = /^(?:load|pv|actual|grid|tariffs?|breakEven|generators|homes)(?:\.\w+)*(?=: )/;

export const sentence = (message: string): string => message.charAt(0).toUpperCase() + message.slice(1);

/** `tariffs.0.exportPrice` reads "Tariff 1, export price". */
export function pathInWords(path: string): string {
  const words = path
    .split('.')
    .map((key) => WORDS.get(key) ?? key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`))
    .join(', ')
    .replace(/s?, (\d+)/g, (_, index: string) => ` ${Number(index) + 1}`);
  return sentence(words);
}

/** A study's warning starts with the path of its field. */
export const warningInWords = (warning: string): string => warning.replace(WARNED_PATH, pathInWords);

/** The label of the field that `name` means, looked for beside the field at fault and then further out. */
function labelOf(name: string, field: string, fields: Labelled[]): string | undefined {
  const keys = field.split('.');
  for (let depth = keys.length; depth >= 0; depth--) {
    const path = [...keys.slice(0, depth), name].join('.');
    const found = fields.find((other) => other.path === path);
    if (found) return found.label;
  }
  const [only, ...others] = fields.filter(({ path }) => path.endsWith(`.${name}`));
  return others.length === 0 && !WORDS.has(name) ? only?.label : undefined;
}

/** A fault's message, with the form's labels in place of the API's names. */
export function messageInWords({ field = '', message }: Fault, fields: Labelled[] = []): string {
  const rephrased = PHRASES.reduce((text, [phrase, words]) => text.replace(phrase, words), message);
  return rephrased.replace(QUOTE_OR_NAME, (name) => {
    const label = labelOf(name, field, fields);
    return label ? `“${label}”` : (WORDS.get(name) ?? name);
  });
}

/** A fault that has no field on the screen to stand beside. */
export function faultInWords(fault: Fault, fields?: Labelled[]): string {
  const message = messageInWords(fault, fields);
  return fault.field ? `${pathInWords(fault.field)}: ${message}` : sentence(message);
}
