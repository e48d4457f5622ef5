// SeaweedFS's S3 server, on loopback alone and reporting to nobody.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { execute, freePort } from '../../support/cli.js';
import { PATIENTLY } from '../../support/replica.js';
import { scratchDirectory } from '../../support/service.js';

export const KEYS = {
  AWS_ACCESS_KEY_ID: 'key-of-this-test',
  AWS_SECRET_ACCESS_KEY: 'secret-of-this-test',
  // So that the AWS library asks nobody else for keys.
  AWS_EC2_METADATA_DISABLED: 'true',
  // This server has no certificate, and Litestream 0.5.10 fails on any bucket while a bundle is named here.
  AWS_CA_BUNDLE: '',
};

/** Gives the address of a new bucket. */
export async function startBucket() {
  const folder = scratchDirectory();
  const credentials = [{ accessKey: KEYS.AWS_ACCESS_KEY_ID, secretKey: KEYS.AWS_SECRET_ACCESS_KEY }];
  const identities = [{ name: 'test', credentials, actions: ['Admin', 'Read', 'Write', 'List'] }];
  writeFileSync(join(folder, 's3.json'), JSON.stringify({ identities }));
  const settings = {
    dir: folder,
    ip: '127.0.0.1',
    'ip.bind': '127.0.0.1',
    'master.telemetry': false,
    'master.peers': 'none',
    'master.volumeSizeLimitMB': 256,
    'volume.minFreeSpace': '10MiB',
    'filer.localSocket': join(folder, 'filer.sock'),
    s3: true,
    's3.config': join(folder, 's3.json'),
    's3.localSocket': join(folder, 's3.sock'),
    's3.port.iceberg': 0,
  };
  for (const part of ['master', 'volume', 'filer', 's3'])
    for (const port of ['port', 'port.grpc']) settings[`${part}.${port}`] = await freePort();
  const flags = Object.entries(settings).map(([name, value]) => `-${name}=${value}`);
  const weed = spawn('weed', [`-logdir=${folder}`, 'server', ...flags], { cwd: folder, stdio: 'ignore' });
  const exited = once(weed, 'exit');
  const stop = async () => {
    weed.kill('SIGKILL');
    await exited;
  };
  onTestFinished(stop);

  const endpoint = `http://127.0.0.1:${settings['s3.port']}`;
  const signed = [
    '--aws-sigv4',
    'aws:amz:us-east-1:s3',
    '--user',
    `${KEYS.AWS_ACCESS_KEY_ID}:${KEYS.AWS_SECRET_ACCESS_KEY}`,
  ];
  const makeBucket = () => execute('curl', ['-sSf', '--noproxy', '*', ...signed, '-X', 'PUT', `${endpoint}/books`]);
  await expect.poll(makeBucket, { ...PATIENTLY, interval: 500 }).toMatchObject({ code: 0 });
  return { at: (path) => `s3://books/${path}?region=us-east-1&endpoint=${endpoint}`, stop };
}
