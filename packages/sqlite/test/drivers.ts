/** Every driver that the running Node has. */
export const drivers = process.getBuiltinModule('node:sqlite')
  ? (['node:sqlite', 'libsql'] as const)
  : (['libsql'] as const);
