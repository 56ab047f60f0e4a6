cli-usage =
    reduktor: selects standard gear reducers

    reduktor                         the Telegram bot (with BOT_TOKEN), or a terminal chat
    reduktor select TEXT [--json]    select a reducer
    reduktor drive TEXT [--json]     calculate a drive
    reduktor check TEXT [--json]     check a reducer
    reduktor decode TEXT [--json]    explain a designation
    reduktor report TEXT --out FILE.docx
    reduktor batch FILE [--out FILE.xlsx] [--json]

    With --json and no text, requests are read from standard input, one a line.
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
terminal-intro =
    BOT_TOKEN is not set, so the bot runs here in the terminal.
    For Telegram, get a token from @BotFather (/newbot) and start with BOT_TOKEN=token.
    A button: #1, #2… Reply to a card: #reply text. A file: #file path. Leave: #quit.
terminal-no-button = There is no such button. The last message has: { $range }. There are also #reply, #file and #quit.
