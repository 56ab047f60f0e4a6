cli-usage =
    reduktor: selects standard gear reducers

    reduktor                         the Telegram bot (with BOT_TOKEN), or a terminal chat
    reduktor select TEXT [--json]    select a reducer
    reduktor drive TEXT [--json]     calculate a drive
    reduktor check TEXT [--json]     check a reducer
    reduktor decode TEXT [--json]    explain a designation
    reduktor part TEXT [--json]      size a chain, a belt, a coupling or a key
    reduktor report TEXT --out FILE.docx [--title-page] [--contents] [--frame]
        names: --student, --group, --supervisor, --code, --institution, --department, --topic, --city
    reduktor batch FILE [--out FILE.xlsx] [--json]
    reduktor variants TEXT --count N [--seed S] --out FILE.xlsx
    reduktor catalog add FILE --series NAME --type TYPE [--layout SHAFTS] [--origin SOURCE] [--json]
        a maker’s table as a series in CATALOG_DIR; TYPE: worm, helical, bevel-helical, bevel; SHAFTS: parallel, right-angle, coaxial
    reduktor catalog list             the imported series
    reduktor catalog remove NAME      remove one
    reduktor export FILE             save all of the bot’s data
    reduktor import FILE             load them into SQLite or Redis

    With --json and no text, requests are read from standard input, one a line.
    --explain shows why each figure was read as it was.
    --lang ru or en sets the language; --version prints the version.
cli-bad-usage = { $reason } See reduktor --help
cli-unknown-command = There is no command “{ $command }”.
cli-unknown-option = Bad option: { $option }.
cli-needs-text = The command needs the text of a request.
cli-needs-file = One file name is needed.
cli-needs-out = --out with a { $extension } file is needed.
cli-overwrites = The answers would overwrite the source file: give another --out.
cli-file-error = Cannot open { $file }: { $reason }
cli-saved = Saved: { $file }
cli-export-done = Saved from { $store } to { $file }. Records: { $records }; waiting updates: { $updates }.
cli-import-done = Loaded from { $file } into { $store }. Records: { $records }; waiting updates: { $updates }.
cli-export-nothing = There is no database at { $file }: check DATA_DIR or REDIS_URL.
cli-export-overwrites = The export would overwrite the database itself: name another file.
cli-import-foreign = { $file } was not made by reduktor export. Nothing was changed.
cli-import-damaged = Line { $line } of { $file } is damaged. Nothing was changed.
cli-import-short = { $file } is cut short or has lost lines. Nothing was changed.
terminal-intro =
    BOT_TOKEN is not set, so the bot runs here in the terminal.
    For Telegram, get a token from @BotFather (/newbot) and start with BOT_TOKEN=token.
    A button: #1, #2… Reply to a card: #reply text. A file: #file path. Leave: #quit.
    A line break inside a message: \n.
terminal-no-button = There is no such button. The last message has: { $range }. There are also #reply, #file and #quit.
evidence-key = ✓ taken   ? nearly as good, so asked about   ✗ barred by an unknown word
evidence-unused = leave out
evidence-usual = the usual meaning of such a figure
evidence-word = “{ $word }”
evidence-word-against = “{ $word }” speaks of another
evidence-word-other = “{ $word }” is no input
evidence-likely = a likely value
evidence-unlikely = an unlikely value
evidence-held = given so before
evidence-asked = it was asked for
evidence-beside-motor = beside a motor’s figures
evidence-of-gearmotor = the unit is a gearmotor
evidence-of-motors = motors are rated in this unit
evidence-torque-given = a torque already gives the load
evidence-input-side = only the input shaft is named
evidence-at-output-speed = given at the output speed
evidence-only-speed = the only speed beside a ratio
evidence-after-designation = right after a designation
evidence-plus-minus = after a ± sign
evidence-velocity-given = the belt’s velocity is given
evidence-pull-given = a pull is given
evidence-unknown-word = unknown word “{ $word }”
