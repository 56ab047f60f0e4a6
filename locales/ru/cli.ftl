cli-usage =
    reduktor — подбор стандартных редукторов

    reduktor                          бот Telegram (с BOT_TOKEN) или чат в терминале
    reduktor select ТЕКСТ [--json]    подобрать редуктор
    reduktor drive ТЕКСТ [--json]     рассчитать привод
    reduktor check ТЕКСТ [--json]     проверить редуктор
    reduktor decode ТЕКСТ [--json]    расшифровать обозначение
    reduktor part ТЕКСТ [--json]      рассчитать цепь, ремень, муфту или шпонку
    reduktor report ТЕКСТ --out ФАЙЛ.docx [--title-page] [--contents] [--frame]
        надписи: --student, --group, --supervisor, --code, --institution, --department, --topic, --city
    reduktor batch ФАЙЛ [--out ФАЙЛ.xlsx] [--json]
    reduktor variants ТЕКСТ --count ЧИСЛО [--seed НАБОР] --out ФАЙЛ.xlsx
    reduktor catalog add ФАЙЛ --series ИМЯ --type ТИП [--layout ВАЛЫ] [--origin ИСТОЧНИК] [--json]
        таблица завода как серия в CATALOG_DIR; ТИП: worm, helical, bevel-helical, bevel; ВАЛЫ: parallel, right-angle, coaxial
    reduktor catalog list             загруженные серии
    reduktor catalog remove ИМЯ       удалить серию
    reduktor export ФАЙЛ             выгрузить все данные бота
    reduktor import ФАЙЛ             загрузить их в SQLite или Redis

    С --json и без текста запросы читаются со стандартного ввода, по одному в строке.
    --explain показывает, почему каждое число прочитано именно так.
    --lang ru или en задаёт язык, --version печатает версию.
cli-bad-usage = { $reason } Справка: reduktor --help
cli-unknown-command = Нет команды «{ $command }».
cli-unknown-option = Неверный параметр: { $option }.
cli-needs-text = После команды нужен текст задания.
cli-needs-file = Нужно имя одного файла.
cli-needs-out = Нужен параметр --out с файлом { $extension }.
cli-overwrites = Ответы записались бы поверх исходного файла: задайте другой --out.
cli-file-error = Не удалось открыть { $file }: { $reason }
cli-saved = Сохранено: { $file }
cli-export-done = Из { $store } в { $file } сохранено записей: { $records }, ждущих ответа сообщений: { $updates }.
cli-import-done = Из { $file } в { $store } загружено записей: { $records }, ждущих ответа сообщений: { $updates }.
cli-export-nothing = Базы { $file } нет: проверьте DATA_DIR или REDIS_URL.
cli-export-overwrites = Выгрузка затёрла бы саму базу: укажите другой файл.
cli-import-foreign = { $file } — не файл команды reduktor export. Данные не изменены.
cli-import-damaged = В { $file } повреждена строка { $line }. Данные не изменены.
cli-import-short = { $file } оборван или потерял строки. Данные не изменены.
terminal-intro =
    BOT_TOKEN не задан, поэтому бот работает здесь, в терминале.
    Для Telegram получите токен у @BotFather (/newbot) и запустите с BOT_TOKEN=токен.
    Кнопка: #1, #2… Ответ на карточку: #reply текст. Файл: #file путь. Выход: #quit.
    Перенос строки в сообщении: \n.
terminal-no-button = Такой кнопки нет. Кнопки последнего сообщения: { $range }. Ещё есть #reply, #file и #quit.
evidence-key = ✓ принято   ? почти равно принятому, будет вопрос   ✗ мешает незнакомое слово
evidence-unused = не учитывать
evidence-usual = обычный смысл такой величины
evidence-word = «{ $word }»
evidence-word-against = «{ $word }» говорит о другом
evidence-word-other = «{ $word }» в расчёт не входит
evidence-likely = правдоподобное значение
evidence-unlikely = маловероятное значение
evidence-held = так было задано раньше
evidence-asked = об этом спросили
evidence-beside-motor = рядом данные двигателя
evidence-of-gearmotor = речь о мотор-редукторе
evidence-of-motors = в этих единицах указывают двигатели
evidence-torque-given = нагрузка уже задана моментом
evidence-input-side = назван только входной вал
evidence-at-output-speed = дана при выходной частоте
evidence-only-speed = единственная частота при передаточном числе
evidence-after-designation = стоит сразу за обозначением
evidence-plus-minus = стоит после ±
evidence-velocity-given = скорость ленты уже задана
evidence-pull-given = задано тяговое усилие
evidence-unknown-word = незнакомое слово «{ $word }»
