const TYPES = { csv: 'text/csv', json: 'application/json', ts: 'text/x-typescript', c: 'text/x-c' };

/** Hands the browser a file named after `name`. */
export function download(name: string, extension: keyof typeof TYPES, text: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: TYPES[extension] }));
  link.download = `${name.replace(/[^\p{L}\p{N}]+/gu, '-').toLowerCase()}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
