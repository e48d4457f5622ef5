// Where a replica is: a folder, or a place in an S3 bucket. An address holds no credentials, so it may be logged.
import { isAbsolute, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface ReplicaAddress {
  shown: string;
  /** A bucket has none. */
  folder?: string;
  /** As Litestream's configuration has it. */
  settings: { type: 'file' | 's3'; path: string; [more: string]: string | boolean };
}

const USAGE = 'Give a folder, or s3://BUCKET/PATH, with ?region=REGION and &endpoint=URL if they are needed.';

/** No message repeats the text, which may hold a secret. */
function refuseAddress(cause: string, remedy: string = USAGE): never {
  throw new Error(`The replica's address ${cause}. ${remedy}`);
}

function urlFrom(text: string): URL {
  // A secret key may hold a slash, and is then not parsed as a password.
  if (text.includes('@'))
    refuseAddress('holds a name or a password', 'Give the keys in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.');
  return URL.canParse(text) ? new URL(text) : refuseAddress('cannot be read');
}

function inFolder(path: string, directory: string): ReplicaAddress {
  const folder = resolve(path);
  const way = relative(resolve(directory), folder);
  if (way.split('/')[0] !== '..' && !isAbsolute(way))
    refuseAddress('is inside the data directory, and would be lost with it', 'Give a folder on another machine.');
  return {
    shown: folder,
    folder,
    settings: { type: 'file', path: folder },
  };
}

function inBucket({ host: bucket, pathname, searchParams }: URL): ReplicaAddress {
  const { region = 'us-east-1', endpoint, ...others } = Object.fromEntries(searchParams);
  const path = pathname.split('/').filter(Boolean).join('/');
  if (!/^[a-z\d][a-z\d.-]*$/.test(bucket)) refuseAddress('names no bucket');
  if (!/^[\w./-]*$/.test(path)) refuseAddress('has more in its path than letters, digits and . _ - /');
  if (Object.keys(others).length > 0) refuseAddress('has a setting other than region and endpoint');
  if (endpoint !== undefined && !/^https?:$/.test(urlFrom(endpoint).protocol))
    refuseAddress('has an endpoint that does not begin with https:// or http://');
  return {
    shown: `s3://${join(bucket, path)}`,
    settings: { type: 's3', bucket, path, region, ...(endpoint && { endpoint, 'force-path-style': true }) },
  };
}

export function parseReplica(text: string, directory: string): ReplicaAddress {
  if (text.trim() === '') refuseAddress('is empty');
  if (!/^[a-z][a-z\d+.-]*:/i.test(text)) return inFolder(text, directory);
  const url = urlFrom(text);
  if (url.protocol === 'file:' && url.host === '') return inFolder(fileURLToPath(url), directory);
  return url.protocol === 's3:' ? inBucket(url) : refuseAddress('is neither a folder nor a bucket');
}
