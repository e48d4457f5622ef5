// A file or folder that this user may not write, which is no sign of damage.

export const DENIED =
  "The data folder, or a file in it, is read-only or closed to this user. SQLite must write beside a file even to read it. This says nothing against the books. Run the command as the service's own user, or on a copy of the whole folder.";

export const isDenied = (error: unknown): boolean =>
  /^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/.test(String((error as { code?: string }).code));
