export const codeOf = (error: unknown): string => String((Object(error) as { code?: unknown }).code ?? '');

/** SQLite reports a quota or a size limit as a failed write. 53100 is PostgreSQL's `disk_full`. */
export const isDiskFull = (error: unknown): boolean =>
  /^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL|SQLITE_IOERR_(WRITE|SHMSIZE)|53100)$/.test(codeOf(error));

export const isDamaged = (error: unknown): boolean => /^SQLITE_(NOTADB|CORRUPT)/.test(codeOf(error));

export const isFileFault = (error: unknown): boolean =>
  isDiskFull(error) ||
  isDamaged(error) ||
  /^(EACCES|EPERM|EROFS|EEXIST|ENOENT|ENOTDIR|EISDIR|SQLITE_(CANTOPEN|READONLY))/.test(codeOf(error));

/** A store that is locked, restarting or cut off. pg gives no code for a connection that ends or times out. */
export const isOutOfReach = (error: unknown): boolean =>
  /^(SQLITE_BUSY|ECONNREFUSED|ETIMEDOUT|57P0[123]$|53300$|08\w{3}$)/.test(codeOf(error)) ||
  (error instanceof Error &&
    /^(Connection terminated|timeout exceeded when trying to connect)/.test(error.message));
