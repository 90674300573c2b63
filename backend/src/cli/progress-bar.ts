const WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

const roughly = (seconds: number): string =>
  seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;

/** Draws on one line of a terminal, and writes nothing to a file or a pipe. */
export function progressBar(stream: NodeJS.WriteStream): { show(share: number): void; clear(): void } {
  const start = Date.now();
  const draw = (line: string): void => {
    if (stream.isTTY) stream.write(CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1));
  };
  return {
    show(share) {
      const bar = '#'.repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, '-');
      const seconds = (Date.now() - start) / 1000;
      const left = share > 0 ? `, about ${roughly((seconds * (1 - share)) / share)} left` : '';
      draw(`[${bar}] ${Math.floor(share * 100)}%${left}`);
    },
    clear: () => draw(''),
  };
}
