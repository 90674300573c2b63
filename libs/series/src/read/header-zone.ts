import { isTimeZone } from '../time/zone';
import type { Row } from './rows';

export interface HeaderZone {
  /** The zone that the file names. */
  timeZone?: string;
  /** A zone in the file that is not one IANA zone, such as EST. */
  zoneHint?: string;
}

/** Names that fix both the offset and the clock changes. */
const NAMED_ZONES: [RegExp, string][] = [
  [/\b(CET ?\/ ?CEST|MEZ ?\/ ?MESZ)\b/, 'Europe/Brussels'],
  [/\bEET ?\/ ?EEST\b/, 'Europe/Athens'],
  [/\bWET ?\/ ?WEST\b/, 'Europe/Lisbon'],
  [/\bGMT ?\/ ?BST\b/, 'Europe/London'],
  [/\b(EST ?\/ ?EDT|EPT)\b/, 'America/New_York'],
  [/\b(CST ?\/ ?CDT|CPT)\b/, 'America/Chicago'],
  [/\b(MST ?\/ ?MDT|MPT)\b/, 'America/Denver'],
  [/\b(PST ?\/ ?PDT|PPT)\b/, 'America/Los_Angeles'],
  [/\bJST\b/, 'Asia/Tokyo'],
];

export function zoneIn(text: string): HeaderZone {
  const named =
    text.match(/[A-Z][a-z]+(\/[A-Z][\w+-]+)+/g)?.find(isTimeZone) ??
    NAMED_ZONES.find(([name]) => name.test(text))?.[1];
  if (named) return { timeZone: named };
  const [utc, sign, hours, minutes = '00'] =
    /(?<![a-z])(?:utc|gmt)(?![a-z]|\/)(?: ?([+-])(\d\d?):?(\d\d)?)?/i.exec(
      text.replace(/([a-z])(UTC|Utc|GMT)/, '$1 $2'),
    ) ?? [];
  if (!utc) return { zoneHint: /\b(CES?T|EES?T|MES?Z|BST|A?[ECMPW][SD]T)\b/.exec(text)?.[0] };
  // The Etc zones carry the opposite sign.
  const timeZone = sign ? `Etc/GMT${sign === '+' ? '-' : '+'}${Number(hours)}` : 'UTC';
  return minutes === '00' && isTimeZone(timeZone) ? { timeZone } : { zoneHint: utc };
}

/** The zone in the time's heading, or else in a remark about the times. An export's own time stamp is no such remark. */
export function findZone(heading: string, remarks: Row[]): HeaderZone {
  const own = zoneIn(heading);
  if (own.timeZone ?? own.zoneHint) return own;
  const remark =
    remarks
      .map(({ cells }) => cells.join(' '))
      .find((text) => /time ?zone|zeitzone|tijdzone|fuseau|time(stamp)?s (are )?in\b/i.test(text)) ?? '';
  const zone = zoneIn(remark);
  // "(UTC+01:00) Amsterdam" names a zone by its winter offset.
  return zone.timeZone?.startsWith('Etc/') && /\d\) ?\p{L}/u.test(remark) ? { zoneHint: remark } : zone;
}
