import { createRequire } from 'node:module'

interface LibsqlStatement {
  all(...params: unknown[]): unknown[]
  run(...params: unknown[]): unknown
  iterate(...params: unknown[]): Iterable<unknown>
}

interface LibsqlDatabase {
  prepare(sql: string): LibsqlStatement
  exec(sql: string): void
  close(): void
}

/** libsql takes a lone object for named parameters, even null or bytes. In an array they are values. */
function toArguments(params: unknown[]): unknown[] {
  return params[0] === null || ArrayBuffer.isView(params[0]) ? [params] : params
}

/** Opens a file with the `libsql` package, whose statements then take their values as those of `node:sqlite` do. */
export function openLibsql(file: string): LibsqlDatabase {
  const Database: new (file: string) => LibsqlDatabase = createRequire(import.meta.url)('libsql')
  const database = new Database(file)
  return {
    prepare(sql) {
      const statement = database.prepare(sql)
      return {
        all: (...params) => statement.all(...toArguments(params)),
        run: (...params) => statement.run(...toArguments(params)),
        iterate: (...params) => statement.iterate(...toArguments(params)),
      }
    },
    exec: (sql) => database.exec(sql),
    close: () => database.close(),
  }
}
