// It allows no style of any kind, and no markup from strings.
const policy = [
  "default-src 'none'",
  "script-src 'self'",
  'img-src data:',
  'connect-src http://127.0.0.1:* ws://127.0.0.1:*',
  "require-trusted-types-for 'script'",
  'trusted-types worker',
].join('; ')

export default { preview: { headers: { 'content-security-policy': policy } } }
