import { createRequire } from 'node:module';
import { dirname } from 'node:path';

// Found from the package's root, which is the same whether this runs from source or from the build.
export const PACKAGE_ROOT = dirname(createRequire(import.meta.url).resolve('fundbook/package.json'));
