/** Hands the browser a file named after `name`. */
export function download(name: string, extension: 'csv' | 'json', text: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([text], { type: extension === 'csv' ? 'text/csv' : 'application/json' }),
  );
  link.download = `${name.replace(/[^\p{L}\p{N}]+/gu, '-').toLowerCase()}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
