import type { Response } from 'express';

/** Sends a table as a file named after a stored item. Express encodes the name for the header. */
export function sendCsv(response: Response, name: string, csv: string): void {
  response.attachment(`${name.replace(/[\p{Cc}\p{Cs}/\\:*?"<>|]+/gu, '-')}.csv`).send(csv);
}
