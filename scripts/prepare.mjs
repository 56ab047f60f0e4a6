// Builds on install. For a global install from git, npm leaves the build tools out, so they are fetched first.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const npm = (command) => execSync(`npm ${command} --global=false --prefix=. --silent`, { stdio: 'inherit' });

if (process.env.npm_config_global === 'true' && !existsSync('node_modules/typescript')) {
  // Otherwise npm links to its temporary clone, deletes the clone, and reports success.
  if (process.env.npm_config_install_links !== 'true') {
    console.error('A global install from git needs: npm install --global --install-links git+URL');
    process.exit(1);
  }
  npm('ci --include=dev --ignore-scripts');
}
npm('run build');
