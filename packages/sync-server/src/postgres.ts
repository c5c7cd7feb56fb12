export { type PostgresClient, type PostgresOptions, postgres } from './storage/postgres.ts'
