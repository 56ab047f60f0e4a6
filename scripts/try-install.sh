#!/usr/bin/env bash
# Installs the package outside the checkout and uses it as a user would.
# With no argument it packs the checkout; an argument is what to install instead, such as a git URL.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset BOT_TOKEN DATA_DIR REDIS_URL WEBHOOK_URL

package=${1:-$work/$(cd "$root" && npm pack --silent --pack-destination "$work" | tail -n 1)}
cd "$work"
echo '{ "private": true, "type": "module" }' >package.json
npm install --no-audit --no-fund "$package"
reduktor=$work/node_modules/.bin/reduktor

duty='серия Ч 400 Нм 1500/47 об/мин 14 ч 12 пусков средние толчки'

printf '%s\n' "$duty" '#5' | "$reduktor" --lang ru >chat.txt
grep -q 'Ч-125М-31,5' chat.txt
ls data/files/*.docx >/dev/null

"$reduktor" report "$duty" --out note.docx >/dev/null
[ "$(head -c 2 note.docx)" = PK ]

cat >use.ts <<'TS'
import { type SelectAnswer, select, selectRequestSchema } from 'reduktor-bot';

const answer: SelectAnswer = select(selectRequestSchema.parse({ series: 'Ч', torque: 400, inputSpeed: 1500, outputSpeed: 47 }));
if (answer.status !== 'selected' || answer.best.ratio !== 31.5) throw new Error('The library selected nothing');
// @ts-expect-error: the types must be real ones, which refuse a torque in words.
select({ torque: 'much' });
TS
"$root/node_modules/.bin/tsc" --strict --module nodenext --target es2022 use.ts
node use.js

echo 'The installed package chats, writes a note and imports with its types.'
