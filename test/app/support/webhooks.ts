import { createHmac, generateKeyPairSync, randomUUID } from 'node:crypto';
import { REPOSITORY } from '../../github/support/fake-github.js';

export const PRIVATE_KEY = generateKeyPairSync('rsa', { modulusLength: 2048 })
  .privateKey.export({ type: 'pkcs1', format: 'pem' })
  .toString();
export const SECRETS = { APP_ID: '11', PRIVATE_KEY, WEBHOOK_SECRET: 'webhook-secret-for-tests' };

export async function deliver(
  port: number,
  event: string,
  payload: object,
  { id = randomUUID() as string, secret = SECRETS.WEBHOOK_SECRET } = {},
) {
  const body = JSON.stringify({ installation: { id: 3 }, repository: REPOSITORY, ...payload });
  const signature = `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`;
  const headers = {
    'content-type': 'application/json',
    'x-github-event': event,
    'x-github-delivery': id,
    'x-hub-signature-256': signature,
  };
  const response = await fetch(`http://127.0.0.1:${port}/api/github/webhooks`, { method: 'POST', headers, body });
  return { status: response.status, text: await response.text() };
}
