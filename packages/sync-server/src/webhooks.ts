export { type WebhookOptions, webhook } from './consumers/webhook.ts'
